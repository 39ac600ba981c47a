"""Dropping every camera that the goal does not need."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ...support.arrays import Bools, Floats, Ints, owners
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
    numbers, (likely, sure, backups) = draft.numbers, _estimated_losses(draft)
    if draft.problem.has_wide_views:
        # Use up the slack first, so that few cameras are left in doubt.
        draft = _without_spare(draft, numbers, likely, backups, allowed)[0]
    doubtful = np.flatnonzero(np.isin(numbers, draft.numbers) & _fit(sure, draft, allowed))
    while len(doubtful):
        own = backups[doubtful][:, doubtful]
        draft, waiting = _without_spare(draft, numbers[doubtful], draft.losses(numbers[doubtful]), own, allowed)
        doubtful = doubtful[waiting]
    return draft


def _fit(losses: sparse.csr_matrix, draft: Draft, allowed: Floats) -> Bools:
    """Whether each camera's losses are within the slack. A loss only grows as other cameras go."""
    is_over = losses.data > (allowed + EXACT_ENOUGH - draft.missed)[losses.indices]
    return np.bincount(owners(losses.indptr)[is_over], minlength=losses.shape[0]) == 0


def _without_spare(
    draft: Draft, numbers: Ints, losses: sparse.csr_matrix, backups: sparse.csr_matrix, allowed: Floats
) -> tuple[Draft, Bools]:
    """(Without many of these cameras, those that may still be spare). None goes with one that stands in for it."""
    price = draft.problem.catalogue.price[draft.cameras.model[np.searchsorted(draft.numbers, numbers)]]
    is_waiting, is_held, batch = _fit(losses, draft, allowed), np.zeros(len(numbers), dtype=bool), []
    slack, order = (
        allowed + EXACT_ENOUGH - draft.missed,
        np.argsort(losses[:, 0].toarray()[:, 0] / price, kind="stable"),
    )
    for camera in order[is_waiting[order]].tolist():
        own = slice(*losses.indptr[camera : camera + 2])
        if not is_held[camera] and (losses.data[own] <= slack[losses.indices[own]]).all():
            slack[losses.indices[own]] -= losses.data[own]
            is_held[backups.indices[slice(*backups.indptr[camera : camera + 2])]] = True
            batch.append(camera)
    while batch:
        fewer = draft.without(numbers[batch])
        is_short = fewer.missed > allowed + EXACT_ENOUGH
        if not is_short.any() or len(batch) == 1:
            draft, is_waiting[batch] = draft if is_short.any() else fewer, False
            break
        # The test points missed that some stood in for each other. Those in the groups that fell short have to wait.
        suspects = np.flatnonzero(losses[batch] @ is_short > 0)
        suspects = suspects[len(suspects) // 2 :] if len(suspects) > 1 else np.arange(len(batch) // 2, len(batch))
        batch = np.delete(batch, suspects).tolist()
    return draft, is_waiting & _fit(losses, draft, allowed)


def _estimated_losses(draft: Draft) -> tuple[sparse.csr_matrix, sparse.csr_matrix, sparse.csr_matrix]:
    """On test points: (camera, group) what would be missed without each, how much of that is sure, and (camera,
    camera) which stand in for each other.
    """
    problem, count = draft.problem, len(draft.cameras)
    seen = draft.design.pieces.seen
    size = int(np.clip(_POINTS_PER_CAMERA * count, _FEWEST_POINTS + problem.view_size, MOST_POINTS))
    need = np.count_nonzero(seen.viewers >= len(problem.existing), axis=1)
    points = problem.test_points(seen.patches, seen.source, need, (size, POINTS_PER_ZONE), 0)
    cover = CameraOffer.of(problem, draft.cameras, points).cover(problem)
    lack = cover.lack(np.arange(count))
    critical, doubled = sparse.diags(1.0 * (lack == 0)) @ cover.shares_by_row, cover.covers[:, lack == -1]
    likely, spread = ((cover.covers @ each).tocsr() for each in (critical, critical.power(2)))
    return likely, (likely - _SURE[problem.has_wide_views] * spread.sqrt()).tocsr(), (doubled @ doubled.T).tocsr()
