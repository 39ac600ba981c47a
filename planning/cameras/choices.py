"""Sharing out what may be missed: a task's cheaper designs miss more, and each copy may take another of them."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...support.arrays import Floats, Ints
from .draft import Draft
from .goal import Cameras
from .problem import EXACT_ENOUGH


class Choice(NamedTuple):
    cost: float
    missed: float  # of all that the task has to see
    cameras: Cameras


class Choices:
    """Designs that meet their zones, and that no other beats in both cost and coverage. The cheapest comes first."""

    def __init__(self, allowed: Floats) -> None:
        self._allowed, self.kept = np.append(1.0, allowed[1:]), list[Choice]()

    def note(self, draft: Draft) -> None:
        if draft.meets(self._allowed):
            known, self.kept = [*self.kept, Choice(draft.cost, float(draft.missed[0]), draft.cameras)], []
            for each in sorted(known, key=lambda each: each[:2]):
                if not self.kept or each.missed < self.kept[-1].missed - EXACT_ENOUGH:
                    self.kept.append(each)


def shared_out(tasks: Sequence[Choices], copies: Ints, sizes: Floats, allowance: float) -> list[Ints]:
    """By task: the choice of each copy, so that the `sizes` times what they miss add up to the `allowance`.

    All start with their cheapest, and the step that covers most for its price is taken next.
    """
    chosen = [np.zeros(count, dtype=np.int64) for count in copies]
    excess = float(copies * sizes @ [each.kept[0].missed for each in tasks]) - allowance
    while excess > EXACT_ENOUGH:
        steps = []  # (the price of what is gained, task, from, to, the gain of a copy)
        for task, choices in enumerate(tasks):
            now = int(chosen[task].min())
            for later, each in enumerate(choices.kept[now + 1 :], now + 1):
                gain = sizes[task] * (choices.kept[now].missed - each.missed)
                steps.append(((each.cost - choices.kept[now].cost) / min(gain, excess), task, now, later, gain))
        if not steps:
            break
        _, task, now, later, gain = min(steps)
        moved = np.flatnonzero(chosen[task] == now)[: max(int(excess / gain), 1)]
        chosen[task][moved], excess = later, excess - gain * len(moved)
    return chosen
