"""Candidate cameras, and which test points each of them sees."""

from __future__ import annotations

from dataclasses import dataclass
from functools import reduce

import numpy as np
from scipy import sparse

from ...support.arrays import (
    Bools,
    Floats,
    Ints,
    batches,
    offsets_of,
    rows,
    run_heads,
    run_offsets,
    shuffled,
    stable_order,
)
from ..optics.lenses import Lenses, Optics
from ..setcover.partial import PartialCover
from ..site.locations import Locations
from .goal import Cameras, Heads
from .points import TestPoints
from .positions import thinned
from .problem import Problem
from .sightings import Sightings
from .variations import by_position

_PROBES = 24
_HEADS_PER_BATCH = 50_000
_SETS_PER_POSITION = 6  # of the heads of a multi-sensor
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
        return cls(cameras, points, covers_of(problem, *sightings_at(problem, cameras, points), cameras, points))

    @classmethod
    def at(
        cls, problem: Problem, locations: Locations, points: TestPoints, only_best: bool = True, turn: int = 0
    ) -> CameraOffer:
        """Ways to aim a camera from here. `only_best` drops those that see no more than another at no higher price.

        Of a long catalogue, each `turn` tries other lenses.
        """
        sightings, catalogue = Sightings.of(problem, locations, points), problem.catalogue
        if not len(sightings.point):
            return cls(Cameras.none(), points, sparse.csr_matrix((0, len(points)), dtype=np.float32))
        where, prospects = sightings.prospects(problem.plan)
        prospect, model, optics = problem.models.aimed(prospects, turn)
        offers = []
        # The heads of each multi-sensor compete among themselves.
        family = np.where(catalogue.heads[model] > 1, model, -1)
        for each in np.unique(family).tolist():
            some = np.flatnonzero(family == each)
            some = some[stable_order(prospect[some])]
            price = catalogue.price[model[some]] if (only_best and problem.goal.redundancy == 1) or each >= 0 else None
            kept, covers = _seen_by(problem, sightings, where[prospect[some]], optics.take(some), points, price)
            some, heads = some[kept], 1 if each < 0 else int(catalogue.heads[each])
            sets = np.arange(len(some))[:, None] if each < 0 else _head_sets(covers, where[prospect[some]], heads)
            own, first = optics.take(some[sets.ravel()]), some[sets[:, 0]]
            own.head[:] = np.tile(np.arange(heads), len(sets))
            cameras = Cameras(model[first], locations.take(where[prospect[first]]), Heads(own))
            offers.append(cls(cameras, points, covers if each < 0 else _by_camera(covers[sets.ravel()], cameras)))
        offer = reduce(cls.plus, offers)
        return offer if len(offers) == 1 else offer.take(by_position(offer.cameras))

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


def sightings_at(problem: Problem, cameras: Cameras, points: TestPoints) -> tuple[Sightings, Ints]:
    """(Those from the cameras' positions, the position of each camera)."""
    is_new = run_heads(cameras.locations.triangle, *cameras.locations.xy.T)
    return Sightings.of(problem, cameras.locations.take(is_new), points), np.cumsum(is_new) - 1


def covers_of(
    problem: Problem, sightings: Sightings, position: Ints, cameras: Cameras, points: TestPoints
) -> sparse.csr_matrix:
    """(Camera, point), for positions that ascend."""
    heads = cameras.heads
    return _by_camera(_seen_by(problem, sightings, position[heads.camera], heads.optics, points)[1], cameras)


def _by_camera(covers: sparse.csr_matrix, cameras: Cameras) -> sparse.csr_matrix:
    """From a row for each head."""
    if covers.shape[0] == len(cameras):
        return covers
    covers = sparse.csr_matrix(
        (covers.data, covers.indices, covers.indptr[cameras.heads.offsets]), (len(cameras), covers.shape[1])
    )
    covers.sum_duplicates()
    covers.data[:] = 1
    return covers


def _seen_by(
    problem: Problem,
    sightings: Sightings,
    location: Ints,
    heads: Optics,
    points: TestPoints,
    price: Floats | None = None,
) -> tuple[Ints, sparse.csr_matrix]:
    """(The heads that stay, their matrix). `location` is by head, and ascends. With a `price`, only the best stay."""
    plan, models, grade = problem.plan, problem.models, sightings.grade
    frames, hair = plan.ground.frames(sightings.locations.xy), plan.hair[plan.floor[sightings.locations.triangle]]
    height = sightings.height[sightings.location]
    drop = (height - models.target_heights[grade]) * (height > 0)
    rays = np.vstack([sightings.step.T, drop, np.sqrt(sightings.metres**2 + drop**2)])
    count, seen = np.zeros(len(location), dtype=np.int64), [np.empty(0, dtype=np.int32)]
    is_kept, runs = np.ones(len(location), dtype=bool), run_offsets(location)
    for batch in batches(np.diff(runs), _HEADS_PER_BATCH):
        first = runs[batch.start]
        some = slice(first, runs[batch.stop])
        optics = heads.take(some)
        lenses, radii = Lenses.of(rows(frames, location[some]), optics), models.radii(optics)
        starts = (runs[batch.start : batch.stop + 1] - first).tolist()
        for start, stop in zip(starts, starts[1:]):
            problem.progress.check()
            here, own = location[first + start], slice(first + start, first + stop)
            pairs = slice(*sightings.offsets[here : here + 2])
            sees = lenses.in_picture(slice(start, stop), rays[:, pairs], hair[here])
            sees &= sightings.metres[pairs] <= radii[start:stop, grade[pairs] if radii.shape[1] > 1 else slice(1)]
            if price is not None:
                is_kept[own] = _unbeaten(sees, price[own])
                sees = sees[is_kept[own]]
            count[own][is_kept[own]] = np.count_nonzero(sees, axis=1)
            seen.append(np.broadcast_to(sightings.point[pairs].astype(np.int32), sees.shape)[sees])
    kept, point = np.flatnonzero(is_kept), np.concatenate(seen)
    parts = np.ones(len(point), dtype=np.float32), point, offsets_of(count[kept])
    return kept, sparse.csr_matrix(parts, shape=(len(kept), len(points)))


def _head_sets(covers: sparse.csr_matrix, location: Ints, size: int) -> Ints:
    """(Set, head): a few sets of rows at each location. From each start, the row that adds most is taken next."""
    sets, runs = [np.empty((0, size), dtype=np.int64)], run_offsets(location).tolist()
    for start, stop in zip(runs, runs[1:]):
        entries = slice(covers.indptr[start], covers.indptr[stop])
        used, point = np.unique(covers.indices[entries], return_inverse=True)
        sees = np.zeros((stop - start, len(used)), dtype=np.float32)
        sees[np.repeat(np.arange(stop - start), np.diff(covers.indptr[start : stop + 1])), point] = 1
        total = sees.sum(axis=1)
        best = np.argsort(-total, kind="stable")
        chosen = [best[np.unique(np.arange(_SETS_PER_POSITION) * len(best) // (2 * _SETS_PER_POSITION))]]
        is_open = 1 - sees[chosen[0]]
        for _ in range(size - 1):
            chosen.append((is_open @ sees.T + total / (2 * len(used))).argmax(axis=1))
            is_open *= 1 - sees[chosen[-1]]
        sets.append(start + np.column_stack(chosen))
    return np.concatenate(sets)


def _unbeaten(sees: Bools, price: Floats) -> Bools:
    """The cameras that see something, and whose points no other sees at the same price or less. Of equals, one."""
    ones = sees.astype(np.float32)
    shared = ones @ ones.T
    size = shared.diagonal()
    order = np.argsort(np.lexsort((-size, price)))
    return (size > 0) & ~((shared == size[:, None]) & (order < order[:, None])).any(axis=1)
