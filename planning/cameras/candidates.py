"""Candidate cameras, and which test points each of them sees."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ...support.arrays import Bools, Floats, Ints, offsets_of, rows, run_heads, shuffled
from ..optics.lenses import Lenses
from ..setcover.partial import PartialCover
from ..site.locations import Locations
from .goal import Cameras
from .points import TestPoints
from .positions import thinned
from .problem import Problem
from .sightings import Sightings

_PROBES = 24
_CAMERAS_PER_BATCH = 50_000
_COST_OF_A_CONE = 4  # in entries of the matrix, which take about as long to work out
_COST_OF_A_CAMERA = 30


@dataclass
class CameraOffer:
    cameras: Cameras
    points: TestPoints
    covers: sparse.csr_matrix  # (camera, point)

    @classmethod
    def of(cls, problem: Problem, cameras: Cameras, points: TestPoints) -> CameraOffer:
        """Cameras at one position should follow each other, so that its view is computed once."""
        is_new = run_heads(cameras.locations.triangle, *cameras.locations.xy.T)
        sightings = Sightings.of(problem, cameras.locations.take(is_new), points)
        return cls(cameras, points, _covers(problem, sightings, np.cumsum(is_new) - 1, cameras, points, False)[1])

    @classmethod
    def at(cls, problem: Problem, locations: Locations, points: TestPoints) -> CameraOffer:
        """Every way to aim a camera from here, less those that see no more than another at no higher price."""
        sightings = Sightings.of(problem, locations, points)
        has_view = np.flatnonzero(np.diff(sightings.offsets))
        if not len(has_view):
            return cls(Cameras.none(), points, sparse.csr_matrix((0, len(points)), dtype=np.float32))
        starts, level = sightings.offsets[has_view], problem.level[points.patch][sightings.point]
        furthest, least = np.maximum.reduceat(sightings.metres, starts), np.minimum.reduceat(level, starts)
        location, cameras = problem.models.aimed(locations.take(has_view), furthest, least)
        kept, covers = _covers(problem, sightings, has_view[location], cameras, points, problem.goal.redundancy == 1)
        return cls(cameras.take(kept), points, covers)

    def take(self, index: Ints) -> CameraOffer:
        return CameraOffer(self.cameras.take(index), self.points, self.covers[index])

    def plus(self, other: CameraOffer) -> CameraOffer:
        """Both are on the same points."""
        covers = sparse.vstack([self.covers, other.covers], format="csr")
        return CameraOffer(Cameras.joined([self.cameras, other.cameras]), self.points, covers)

    def cover(self, problem: Problem) -> PartialCover:
        shares = problem.shares(self.points.patch, self.points.measure)
        return PartialCover(self.covers, problem.catalogue.price[self.cameras.model], self.points.need, shares)


def affordable_locations(problem: Problem, points: TestPoints, entries: float, least: float) -> Locations:
    """As many of the problem's locations, and at least `least`, as take the work of so many entries of the matrix."""
    locations = problem.locations
    if len(locations) <= max(least, 4 * _PROBES):
        return locations
    probe = CameraOffer.at(problem, locations.take(np.sort(shuffled(len(locations))[:_PROBES])), points)
    each = (probe.covers.nnz + _COST_OF_A_CAMERA * len(probe.cameras)) / _PROBES + _COST_OF_A_CONE * problem.view_work
    return thinned(problem.plan, locations, int(max(entries / each, least)))


def _covers(
    problem: Problem, sightings: Sightings, location: Ints, cameras: Cameras, points: TestPoints, only_best: bool
) -> tuple[Ints, sparse.csr_matrix]:
    """(The cameras that are kept, their matrix). `location` is by camera, and ascends."""
    plan, level = problem.plan, problem.level[points.patch][sightings.point]
    frames, hair = plan.ground.frames(sightings.locations.xy), plan.hair[plan.floor[sightings.locations.triangle]]
    steps, price = np.vstack([sightings.step.T, np.ones(len(level))]), problem.catalogue.price[cameras.model]
    count, seen = np.zeros(len(location), dtype=np.int64), [np.empty(0, dtype=np.int32)]
    is_kept = np.ones(len(location), dtype=bool)
    for batch in problem.progress.slices(len(location), _CAMERAS_PER_BATCH):
        optics = cameras.optics.take(batch)
        lenses = Lenses.of(rows(frames, location[batch]), optics, problem.models.scene)
        radii = problem.models.radii(optics)
        starts = np.flatnonzero(run_heads(location[batch])).tolist()
        for start, stop in zip(starts, [*starts[1:], len(radii)]):
            problem.progress.check()
            here, own = location[batch.start + start], slice(batch.start + start, batch.start + stop)
            pairs = slice(*sightings.offsets[here : here + 2])
            sees = lenses.in_picture(slice(start, stop), steps[:, pairs], hair[here])
            sees &= sightings.metres[pairs] <= radii[start:stop, level[pairs] if radii.shape[1] > 1 else slice(1)]
            if only_best:
                is_kept[own] = _unbeaten(sees, price[own])
                sees = sees[is_kept[own]]
            count[own][is_kept[own]] = np.count_nonzero(sees, axis=1)
            seen.append(np.broadcast_to(sightings.point[pairs].astype(np.int32), sees.shape)[sees])
    kept, point = np.flatnonzero(is_kept), np.concatenate(seen)
    parts = np.ones(len(point), dtype=np.float32), point, offsets_of(count[kept])
    return kept, sparse.csr_matrix(parts, shape=(len(kept), len(points)))


def _unbeaten(sees: Bools, price: Floats) -> Bools:
    """The cameras that see something, and whose points no other sees at the same price or less. Of equals, one."""
    ones = sees.astype(np.float32)
    shared = ones @ ones.T
    size = shared.diagonal()
    order = np.argsort(np.lexsort((-size, price)))
    return (size > 0) & ~((shared == size[:, None]) & (order < order[:, None])).any(axis=1)
