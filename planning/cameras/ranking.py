"""Putting cameras in the order of what they add, so that a design can be built in phases."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...support.arrays import Bools, Floats, Ints, inverse_permutation
from ...support.progress import Deadline, Progress
from ..coverage.camera_coverage import CameraCoverage
from ..coverage.coverage import SightSplit
from ..coverage.cutting import NOBODY
from ..optics.observers import Observers
from ..site.demand import Demand
from ..site.patches import Patches
from .goal import Cameras
from .problem import EXACT_ENOUGH
from .tally import Pieces, Tally

_MOST_SORTINGS = 100


class _RankedCoverage(CameraCoverage):
    """Takes the pieces as they were cut for the ranking."""

    def __init__(self, demand: Demand, cameras: Observers, pieces: Pieces, progress: Progress) -> None:
        self._pieces, self._depth = pieces, pieces.owners.shape[1]
        super().__init__(demand, cameras, self._depth, progress, in_order=True)

    def _split(self, patches: Patches, depth: int, in_order: bool, progress: Progress) -> SightSplit:
        if patches is not self.demand.patches or depth != self._depth:
            return super()._split(patches, depth, in_order, progress)
        shapes, owners = self._pieces.shapes, self._pieces.owners
        seen, rest = np.flatnonzero(~self._pieces.is_blind), np.flatnonzero(self._pieces.is_blind)
        counts = np.count_nonzero(owners[rest] != NOBODY, axis=1)
        return SightSplit(shapes.take(seen), owners[seen, -1], shapes.take(rest), counts, owners[rest].max(axis=1))


def ranked(design: Tally, deadline: Deadline) -> tuple[Cameras, CameraCoverage, Floats]:
    """(The cameras in order, the coverage with the existing ones in front, what each of all those adds).

    They are sorted by their gains, which changes the gains, until these fall or time is up.
    With redundancy, a camera's gain is the mean of what it adds at each depth, so that the first one is not worth 0.
    """
    problem, pieces, numbers, count = design.problem, design.pieces, design.numbers, len(design.beams.locations)
    order, rank = np.arange(len(numbers)), np.arange(count)
    for _ in range(_MOST_SORTINGS):
        gain = pieces.gains(count)[numbers[order]]
        if (np.diff(gain) <= EXACT_ENOUGH * gain[1:]).all() or deadline.passed():
            break
        order, before, rank = order[np.argsort(-gain, kind="stable")], rank, rank.copy()
        rank[numbers[order]] = numbers
        pieces = _credited_anew(design, pieces, before, rank)
    place, first = np.append(np.arange(count), NOBODY), len(problem.existing)
    place[numbers[order]] = first + np.arange(len(order))
    cameras, pieces = design.cameras.take(order), replace(pieces, owners=place[pieces.owners])
    observers = problem.existing.joined(cameras.observers(problem.models.scene))
    return cameras, _RankedCoverage(problem.demand, observers, pieces, problem.progress), pieces.gains(len(observers))


def _credited_anew(design: Tally, pieces: Pieces, before: Ints, rank: Ints) -> Pieces:
    """A piece can only pass to a camera that has overtaken one of its owners, so only those are asked."""
    last_before, last_now = (np.append(each, len(rank))[pieces.owners].max(axis=1) for each in (before, rank))
    is_present = np.isin(np.arange(len(rank)), design.numbers)
    # For each place in the old order, the best new place of a camera from behind it.
    best_behind = np.minimum.accumulate(np.where(is_present, rank, len(rank))[inverse_permutation(before)][::-1])[::-1]
    is_open = np.append(best_behind[1:], [len(rank)] * 2)[last_before] < last_now
    settled, index = pieces.take(np.flatnonzero(~is_open)), np.flatnonzero(is_open)
    unowned, last_before, last_now = pieces.take(index), last_before[index], last_now[index]

    def has_overtaken(piece: Ints, camera: Ints) -> Bools:
        return is_present[camera] & (before[camera] > last_before[piece]) & (rank[camera] < last_now[piece])

    unowned = replace(unowned, owners=np.full_like(unowned.owners, NOBODY))
    cut, source = unowned.cut(design.problem, design.beams, rank, has_overtaken)
    former = np.vstack([pieces.owners[index[source]], np.full_like(settled.owners, NOBODY)])
    cut = cut.joined(settled)
    owners = np.hstack([cut.owners, former])
    order = np.argsort(np.append(rank, len(rank))[owners], axis=1)[:, : cut.owners.shape[1]]
    return replace(cut, owners=np.take_along_axis(owners, order, axis=1))
