"""Putting cameras in the order of what they add, so that a design can be built in phases."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...support.arrays import Bools, Ints, inverse_permutation
from ...support.progress import Deadline
from ..coverage.design import Design
from ..coverage.pieces import NOBODY, Pieces
from .draft import Draft
from .goal import Cameras
from .problem import EXACT_ENOUGH

_MOST_SORTINGS = 100


def ranked(draft: Draft, deadline: Deadline) -> tuple[Cameras, Design]:
    """(The new cameras in order, the design with them in that order behind the existing ones).

    They are sorted by their gains, which changes the gains, until these fall or time is up.
    With redundancy, a camera's gain is the mean of what it adds at each depth, so that the first one is not worth 0.
    """
    design, pieces, numbers = draft.design, draft.design.pieces, draft.numbers
    order, rank = np.arange(len(numbers)), np.arange(len(design.sight))
    for _ in range(_MOST_SORTINGS):
        gain = pieces.gains(design.plan, len(rank))[numbers[order]]
        if (np.diff(gain) <= EXACT_ENOUGH * gain[1:]).all() or deadline.passed():
            break
        order, before, rank = order[np.argsort(-gain, kind="stable")], rank, rank.copy()
        rank[numbers[order]] = numbers
        pieces = _credited_anew(draft, pieces, before, rank)
    existing = np.flatnonzero(draft.problem.existing.is_first_head)
    return draft.cameras.take(order), design.in_order(np.append(existing, numbers[order]), pieces)


def _credited_anew(draft: Draft, pieces: Pieces, before: Ints, rank: Ints) -> Pieces:
    """A piece can only pass to a camera that has overtaken one of its viewers, so only those are asked."""
    design, is_new = draft.design, np.isin(np.arange(len(rank)), draft.numbers)
    last_before, last_now = (np.append(each, len(rank))[pieces.viewers].max(axis=1) for each in (before, rank))
    # For each place in the old order, the best new place of a camera from behind it.
    best_behind = np.minimum.accumulate(np.where(is_new, rank, len(rank))[inverse_permutation(before)][::-1])[::-1]
    is_open = np.append(best_behind[1:], [len(rank)] * 2)[last_before] < last_now
    settled, asked = pieces.take(~is_open), pieces.take(is_open)
    last_before, last_now, depth = last_before[is_open], last_now[is_open], pieces.viewers.shape[1]

    def has_overtaken(piece: Ints, camera: Ints) -> Bools:
        return is_new[camera] & (before[camera] > last_before[piece]) & (rank[camera] < last_now[piece])

    level = design.demand.level[asked.source]
    cut = design.sight.cut(Pieces.whole(asked.patches, depth), level, rank, has_overtaken, design.progress)
    former = np.vstack([asked.viewers[cut.source], np.full_like(settled.viewers, NOBODY)])
    pieces = Pieces.joined([replace(cut, source=asked.source[cut.source]), settled])
    viewers = np.hstack([pieces.viewers, former])
    order = np.argsort(np.append(rank, len(rank))[viewers], axis=1)[:, :depth]
    return replace(pieces, viewers=np.take_along_axis(viewers, order, axis=1))
