"""What walks see, judged from their lines alone, as a check of coverage would judge them."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
import shapely

from ...geometry.shapes.flat import ring_areas
from ...geometry.shapes.vertices import merge_points
from ...support.arrays import Bools, Lookup
from ...support.progress import Progress
from ..site.layers import Layer
from ..site.locations import Locations, corner_at, corner_locations, pivots
from ..site.patches import Patches, floor_patches
from ..site.plan import Plan
from ..tracks.fans import outlooks
from ..tracks.sight import TrackSight, within_limit
from ..tracks.tracks import Tracks

_SPUR = 300  # slacks


class Inspector:
    def __init__(self, plan: Plan, progress: Progress) -> None:
        self.plan, self._progress, self._floor = plan, progress, floor_patches(plan)
        self._pivots = pivots(plan, np.arange(plan.space_count))
        self._outlooks = within_limit(outlooks(plan, self._pivots, None, progress))
        place = merge_points(corner_locations(plan).xy)[1] + len(plan.walls) * plan.storey_of(plan.walls // 3)
        _, place, sharing = np.unique(place, return_inverse=True, return_counts=True)
        self._is_two_sided = np.append(sharing[place] > 1, False)  # by corner, and then for no corner

    def space_of(self, path: Locations) -> int:
        return int(self.plan.space[path.triangle[0]])

    def pivots_of(self, space: int) -> Locations:
        return self._pivots.take(self.plan.space[self._pivots.triangle] == space)

    def floor_of(self, spaces: Sequence[int]) -> Patches:
        return self._floor.take(np.isin(self.plan.space, spaces))

    def length(self, path: Locations) -> float:
        frame = self.plan.frames[self.plan.floor[path.triangle[0]]]
        return float(np.hypot(*(frame @ np.diff(path.xy, axis=0).T)).sum())

    def marked(self, path: Locations, stops: Locations) -> Locations:
        """The closed path as it is written: anticlockwise, and with a minute step into the room at each stop on a thin
        wall, since a line does not say on which side of the wall it stops."""
        if ring_areas(path.xy, np.array([0, len(path)]))[0] < 0:
            path = path.take(slice(None, None, -1))
        plan, corner = self.plan, corner_at(self.plan, path)
        is_marked = self._is_two_sided[corner] & np.isin(corner, corner_at(plan, stops))
        is_marked[-1] = False
        node = np.repeat(np.arange(len(path)), np.where(is_marked, 3, 1))
        spur, path = np.searchsorted(node, np.flatnonzero(is_marked)) + 1, path.take(node)
        inward = sum(plan.corners_of(path.triangle[spur])) / 3 - path.xy[spur]
        share = np.minimum(_SPUR * plan.slack[plan.floor[path.triangle[spur]]] / np.hypot(*inward.T), 1)
        path.xy[spur] += share[:, None] * inward
        return path

    def missed(self, paths: list[Locations]) -> list[Patches]:
        """What each path misses of its own space. No two are in one space."""
        spaces = [self.space_of(path) for path in paths]
        rest = self._sight(paths).split(self.floor_of(spaces), progress=self._progress).blind.patches
        by_space = Lookup(self.plan.space[rest.triangle], self.plan.space_count)
        return [rest.take(by_space.of(space)) for space in spaces]

    def who_sees(self, points: Locations, paths: list[Locations]) -> Bools:
        """(Point, path)."""
        return self._sight(paths).who_sees(points, self.plan.hair, self._progress).toarray()

    def _sight(self, paths: list[Locations]) -> TrackSight:
        lines = np.array([shapely.LineString(path.xy) for path in paths], dtype=object)
        floor = self.plan.floor[np.array([path.triangle[0] for path in paths], dtype=np.int64)]
        layer = Layer(lines, np.arange(len(paths)), self.plan.floors.storey[floor])
        tracks = Tracks.located(self.plan, layer, None, self._progress)
        # Where the plan's polygons overlap, a walk must see its space by itself.
        return TrackSight(tracks.kept_to(floor), self._progress, self._outlooks)
