"""Points spread evenly over patches, and the test points on which cameras are compared."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ...geometry.exact.predicates import cross
from ...geometry.shapes.flat import POINTS, POLYGONS
from ...support.arrays import Floats, Ints, Lookup, cyclic_next, no_ints, rows
from ..site.locations import Locations, settle
from ..site.patches import Patches, home_locations
from ..site.plan import Plan

_GOLDEN = (5**0.5 - 1) / 2


@dataclass
class TestPoints:
    xy: Floats
    patch: Ints  # of all that has to be seen
    measure: Floats  # the square metres, metres or points that each stands for
    need: Ints  # how many more cameras have to see it
    point: Ints  # with `homes`: where each can be seen from; ascending
    homes: Locations

    def __len__(self) -> int:
        return len(self.patch)

    @classmethod
    def at(cls, plan: Plan, pieces: Patches, xy: Floats, patch: Ints, measure: Floats, need: Ints) -> TestPoints:
        """One in each piece."""
        point, homes = home_locations(plan, pieces, xy)
        homes, _ = settle(plan, homes.xy, homes.triangle)
        xy = xy.copy()
        xy[point[::-1]] = homes.xy[::-1]
        return cls(xy, patch, measure, need, point, homes)

    def take(self, index: Ints) -> TestPoints:
        point, home = Lookup(self.point, len(self)).join(index)
        columns = (self.xy[index], self.patch[index], self.measure[index], self.need[index])
        return TestPoints(*columns, point, self.homes.take(home))

    def plus(self, other: TestPoints) -> TestPoints:
        names = ("xy", "patch", "measure", "need")
        xy, patch, measure, need = (np.concatenate([getattr(self, name), getattr(other, name)]) for name in names)
        point = np.append(self.point, other.point + len(self))
        return TestPoints(xy, patch, measure, need, point, Locations.joined([self.homes, other.homes]))


def by_nearness(xy: Floats) -> Ints:
    """An order in which near points mostly follow each other: that of the leaves of a kd-tree."""
    return cKDTree(xy, 4, compact_nodes=False).indices.astype(np.int64) if len(xy) else no_ints()


def spread_points(patches: Patches, expected: Floats, seed: int = 0) -> tuple[Floats, Ints]:
    """(Points, the patch of each). A patch gets about its `expected` number, and one that is a point gets itself."""
    single = np.flatnonzero(patches.dimension == POINTS)
    order = np.flatnonzero((patches.dimension != POINTS) & (expected > 0))
    order = order[by_nearness(patches.shape.centres()[order])]
    reach = np.cumsum(expected[order])
    along = np.arange((0.5 + seed * _GOLDEN) % 1, reach[-1] if len(reach) else 0.0)
    place = np.searchsorted(reach, along)
    patch = order[place]
    part = np.clip(1 - (reach[place] - along) / expected[patch], 0, 1)
    xy = np.concatenate([_within(patches.take(patch), part), patches.take(single).shape.centres()])
    return xy, np.append(patch, single)


def _within(patches: Patches, part: Floats) -> Floats:
    """The point at this part of each patch's measure. In an area, the golden ratio gives the second coordinate."""
    shape = patches.shape
    apex = rows(shape.xy, shape.offsets[:-1])
    right = shape.xy - rows(apex, shape.owner)
    left = rows(right, cyclic_next(shape.offsets))
    areas = np.maximum(cross(right, left), 0)
    whole = np.bincount(shape.owner, areas, len(shape))
    share = areas / np.where(whole > 0, whole, 1)[shape.owner]
    reach = np.append(0, np.cumsum(share))
    wanted = reach[shape.offsets[:-1]] + part
    fan = np.clip(np.searchsorted(reach, wanted) - 1, shape.offsets[:-1], shape.offsets[1:] - 1)
    depth = np.sqrt(np.clip((wanted - reach[fan]) / np.where(share[fan] > 0, share[fan], 1), 0, 1))[:, None]
    sideways = ((np.arange(len(shape)) + 1) * _GOLDEN % 1)[:, None]
    start, end = patches.ends()
    in_area = apex + depth * (right[fan] + sideways * (left[fan] - right[fan]))
    return np.where((patches.dimension == POLYGONS)[:, None], in_area, start + part[:, None] * (end - start))
