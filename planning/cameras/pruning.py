"""Dropping every camera that the goal does not need."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ...support.arrays import Floats, Ints
from .candidates import CameraOffer
from .draft import Draft
from .problem import EXACT_ENOUGH, MOST_POINTS, POINTS_PER_ZONE

_POINTS_PER_CAMERA, _FEWEST_POINTS = 100, 1000
# Standard deviations of a random sample, which evenly spread points stay well within. The second is for wide views,
# where each check of a camera takes a good part of a second.
_SURE = (3.0, 1.0)


def pruned(draft: Draft, allowed: Floats) -> Draft:
    """The least useful go first. The computed coverage decides on each camera that is not plainly needed."""
    if not len(draft.cameras):
        return draft
    numbers, (likely, sure) = draft.numbers, _estimated_losses(draft)
    if draft.problem.has_wide_views:
        # Use up the slack first, so that few cameras are left in doubt.
        draft = _without_spare(draft, numbers, likely, allowed)
    is_doubtful = np.isin(numbers, draft.numbers) & (draft.missed + sure <= allowed + EXACT_ENOUGH).all(axis=1)
    return _without_spare(draft, numbers[is_doubtful], draft.losses(numbers[is_doubtful]), allowed)


def _without_spare(draft: Draft, numbers: Ints, losses: Floats, allowed: Floats) -> Draft:
    """Of these cameras, only those are tried whose `losses` fit. A camera's loss only grows as others go."""
    price = draft.problem.catalogue.price[draft.cameras.model[np.searchsorted(draft.numbers, numbers)]]
    order = np.argsort(losses[:, 0] / price, kind="stable")
    numbers, losses, most = numbers[order], losses[order], len(order)
    while True:
        slack = allowed + EXACT_ENOUGH - draft.missed
        fits = (losses <= slack).all(axis=1)
        numbers, losses = numbers[fits], losses[fits]
        if not len(numbers):
            return draft
        # Several go at once. Where two stood in for each other that fails, and fewer are tried.
        count = min(most, np.count_nonzero((np.cumsum(losses, axis=0) <= slack).all(axis=1)))
        fewer = draft.without(numbers[:count])
        if fewer.meets(allowed):
            draft, most = fewer, 2 * count
        elif count > 1:
            most = count // 2
            continue
        numbers, losses = numbers[count:], losses[count:]


def _estimated_losses(draft: Draft) -> tuple[Floats, Floats]:
    """(Camera, group): what would be missed without each, on test points; and how much of that is sure."""
    problem, count = draft.problem, len(draft.cameras)
    seen = draft.design.pieces.seen
    size = int(np.clip(_POINTS_PER_CAMERA * count, _FEWEST_POINTS + problem.view_size, MOST_POINTS))
    need = np.count_nonzero(seen.viewers >= len(problem.existing), axis=1)
    points = problem.test_points(seen.patches, seen.source, need, (size, POINTS_PER_ZONE), 0)
    cover = CameraOffer.of(problem, draft.cameras, points).cover(problem)
    critical = sparse.diags(1.0 * (cover.lack(np.arange(count)) == 0)) @ cover.shares_by_row
    likely, spread = ((cover.covers @ each).toarray() for each in (critical, critical.power(2)))
    return likely, np.maximum(likely - _SURE[problem.has_wide_views] * np.sqrt(spread), 0)
