"""The computed coverage of a design, kept up as cameras come and go."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...support.arrays import Bools, Floats, Ints, find_sorted, incidence, sum_by
from ..coverage.beams import Allowed, CameraBeams
from ..coverage.cutting import NOBODY
from ..optics.observers import Observers
from ..site.patches import Patches
from .goal import Cameras
from .points import TestPoints
from .problem import EXACT_ENOUGH, Problem


@dataclass(frozen=True)
class Pieces:
    shapes: Patches
    patch: Ints  # of all that has to be seen
    owners: Ints  # (piece, redundancy) the cameras that it is credited to, filled up with `NOBODY`
    measure: Floats

    @classmethod
    def whole(cls, problem: Problem) -> Pieces:
        patches = problem.demand.patches
        nobody = np.full((len(patches), problem.goal.redundancy), NOBODY)
        return cls(patches, np.arange(len(patches)), nobody, patches.measures(problem.plan))

    def take(self, index: Ints) -> Pieces:
        return Pieces(self.shapes.take(index), self.patch[index], self.owners[index], self.measure[index])

    def joined(self, other: Pieces) -> Pieces:
        columns = (
            np.concatenate([getattr(self, name), getattr(other, name)]) for name in ("patch", "owners", "measure")
        )
        return Pieces(Patches.joined([self.shapes, other.shapes]), *columns)

    @property
    def is_blind(self) -> Bools:
        return self.owners[:, -1] == NOBODY

    def gains(self, count: int) -> Floats:
        """For each of so many cameras: the mean, over the depths, of what it is credited with."""
        return np.mean([sum_by(owner + 1, self.measure, count + 1)[1:] for owner in self.owners.T], axis=0)

    def cut(self, problem: Problem, beams: CameraBeams, rank: Ints, allowed: Allowed | None) -> tuple[Pieces, Ints]:
        """(The parts with their rows of owners filled up, the piece that each came from)."""
        cut = beams.cut(self.shapes, problem.demand.density[self.patch], self.owners, rank, allowed, problem.progress)
        shapes = self.shapes.reshaped(cut.shape, cut.source)
        return Pieces(shapes, self.patch[cut.source], cut.owners, shapes.measures(problem.plan)), cut.source


@dataclass(frozen=True)
class Tally:
    """All that has to be seen, cut by the cameras. Each piece is credited to the first cameras that see it.

    A camera keeps its *number* while others come and go. The existing cameras have the first numbers.
    """

    problem: Problem
    beams: CameraBeams
    _added: Cameras  # also those that have gone since
    _is_present: Bools  # by number
    pieces: Pieces

    @classmethod
    def of_existing(cls, problem: Problem) -> Tally:
        pieces, existing = Pieces.whole(problem), problem.existing
        tally = cls(problem, _beams_of(problem, existing), Cameras.none(), np.ones(len(existing), dtype=bool), pieces)
        return replace(tally, pieces=tally._cut(pieces, None)) if len(existing) else tally

    @cached_property
    def numbers(self) -> Ints:
        """Of the new cameras."""
        first = len(self.problem.existing)
        return np.flatnonzero(self._is_present[first:]) + first

    @cached_property
    def cameras(self) -> Cameras:
        """The new ones."""
        return self._added.take(self.numbers - len(self.problem.existing))

    @cached_property
    def cost(self) -> float:
        return self.problem.cost(self.cameras)

    @cached_property
    def _blind(self) -> Pieces:
        return self.pieces.take(np.flatnonzero(self.pieces.is_blind))

    @cached_property
    def missed(self) -> Floats:
        """The share of each group that is not covered."""
        return self.problem.shares(self._blind.patch, self._blind.measure) @ np.ones(len(self._blind.patch))

    def meets(self, allowed: Floats) -> bool:
        return bool((self.missed <= allowed + EXACT_ENOUGH).all())

    def blind_points(self, counts: tuple[int, int], seed: int, after_existing: bool = False) -> TestPoints:
        """Test points in the blind spots. They need what is lacking now, or what was lacking `after_existing`."""
        blind = self._blind
        lacks = (blind.owners == NOBODY) | (after_existing & (blind.owners >= len(self.problem.existing)))
        return self.problem.test_points(blind.shapes, blind.patch, lacks.sum(axis=1), counts, seed)

    def gains(self) -> Floats:
        """By new camera: what it is credited with."""
        return self.pieces.gains(len(self._is_present))[self.numbers]

    def plus(self, cameras: Cameras) -> Tally:
        if not len(cameras):
            return self
        beams = self.beams.joined(_beams_of(self.problem, cameras.observers(self.problem.models.scene)))
        first, is_present = len(self._is_present), np.append(self._is_present, np.ones(len(cameras), dtype=bool))
        tally = Tally(self.problem, beams, self._added.joined(cameras), is_present, self.pieces)
        cut = tally._cut(self._blind, lambda _, camera: camera >= first)
        return replace(tally, pieces=self.pieces.take(np.flatnonzero(~self.pieces.is_blind)).joined(cut))

    def losses(self, numbers: Ints) -> Floats:
        """(Camera, group): the share that would be missed as well without each of these, which ascend."""
        pieces = self.pieces
        own = pieces.take(np.flatnonzero(np.isin(pieces.owners, numbers).any(axis=1) & ~pieces.is_blind))
        spare, source = replace(own, owners=np.full((len(own.patch), 1), NOBODY)).cut(
            self.problem,
            self.beams,
            np.arange(len(self._is_present)),
            lambda piece, camera: self._is_present[camera] & (camera > own.owners[piece, -1]),
        )
        lost = np.flatnonzero(spare.is_blind)
        place = find_sorted(numbers, own.owners[source[lost]].ravel()).reshape(len(lost), own.owners.shape[1])
        piece, depth = np.nonzero(place >= 0)
        needs = incidence(piece, place[piece, depth], (len(lost), len(numbers)))
        return (self.problem.shares(spare.patch[lost], spare.measure[lost]) @ needs).T.toarray()

    def without(self, numbers: Ints) -> Tally:
        is_present, pieces = self._is_present.copy(), self.pieces
        is_present[numbers] = False
        is_own = np.isin(pieces.owners, numbers).any(axis=1)
        own = pieces.take(np.flatnonzero(is_own))
        # Only a later camera than its last owner can see a piece, and none if it had too few.
        last = np.where(own.is_blind, len(is_present), own.owners[:, -1])
        others = np.where(np.isin(own.owners, numbers), NOBODY, own.owners)
        own = replace(
            own, owners=np.take_along_axis(others, np.argsort(others == NOBODY, axis=1, kind="stable"), axis=1)
        )
        cut = self._cut(own, lambda piece, camera: is_present[camera] & (camera > last[piece]))
        return replace(self, _is_present=is_present, pieces=pieces.take(np.flatnonzero(~is_own)).joined(cut))

    def _cut(self, pieces: Pieces, allowed: Allowed | None) -> Pieces:
        return pieces.cut(self.problem, self.beams, np.arange(len(self._is_present)), allowed)[0]


def _beams_of(problem: Problem, cameras: Observers) -> CameraBeams:
    plan, least_density = problem.plan, float(problem.models.densities[0])
    return CameraBeams.of(plan, cameras.locations, cameras.all_lenses(plan), least_density, problem.progress)
