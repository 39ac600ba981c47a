"""The cameras of EXISTING. A pinned one is kept where it is, but has still to be bought."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterator
from dataclasses import replace
from itertools import count

import numpy as np

from ...planning.cameras.goal import CameraGoal
from ...support.messages import InputError, name_some, tr
from .reading import CameraInput
from .roster import EXISTING, PINNED, PROPOSED, Roster

_NOTHING = 1e-9  # less than any price; a limit of 0 would mean none


def kept_roster(listed: Roster, inputs: CameraInput, is_priced: bool) -> Roster:
    """Each is existing or pinned, and has a label of its own. One that an earlier run proposed is not yet bought."""
    status = np.where(np.isin(listed.status, (PINNED, PROPOSED)), PINNED, EXISTING).astype(object)
    roster = replace(listed, status=status)
    roster = replace(roster, label=np.array(_labels(roster.take(roster.is_first)), dtype=object)[roster.camera])
    proposed = roster.label[roster.is_first & (listed.status == PROPOSED)].tolist()
    if proposed:
        message = tr(
            "These cameras of EXISTING are only proposed, so they are pinned: kept, and billed. Set the status to "
            '"existing" for those that are installed: {names}'
        )
        inputs.job.inform(message.format(names=name_some(proposed)))
    unpriced = roster.label[roster.is_billed & np.isnan(roster.price)].tolist()
    if unpriced and is_priced:
        message = tr("The cost leaves out these pinned cameras, which have no price: {names}")
        inputs.caution(message.format(names=name_some(unpriced)))
    return roster


def free_labels(prefix: str, taken: Collection[str]) -> Iterator[str]:
    labels = (f"{prefix}{number}" for number in count(1))
    return (label for label in labels if label not in taken)


def _labels(cameras: Roster) -> list[str]:
    """With no name, they are E1, E2 or P1, P2 and so on. That also tells apart those of one name."""
    uses, labels = Counter(cameras.label), []
    free = {EXISTING: free_labels("E", uses), PINNED: free_labels("P", uses)}
    for name, status in zip(cameras.label, cameras.status):
        labels.append(name if name and uses[name] == 1 else f"{name} {next(free[status])}".strip())
    return labels


def goal_beside(goal: CameraGoal, kept: Roster) -> CameraGoal:
    """For the new cameras, which have what the pinned ones leave of the budget and of the money."""
    cameras, cost = int(kept.is_billed.sum()), kept.cost
    budget = None if goal.budget is None else goal.budget - cameras
    money = None if goal.max_cost is None else round(goal.max_cost - cost, 9)
    message = tr(
        "{setting} = {limit} is less than the {used} that the pinned or proposed cameras of EXISTING use. Raise it, or "
        'set the status to "existing" for those that are installed.'
    )
    if budget is not None and budget < 0:
        raise InputError(message.format(setting="BUDGET", limit=goal.budget, used=cameras))
    if money is not None and money < 0:
        raise InputError(message.format(setting="MAX_COST", limit=f"{goal.max_cost:.12g}", used=f"{cost:.12g}"))
    return replace(goal, budget=budget or None, max_cost=_NOTHING if 0 in (budget, money) else money)
