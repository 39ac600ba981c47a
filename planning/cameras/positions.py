"""Where a new camera may stand."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np
import shapely

from ...geometry.exact.predicates import cross
from ...geometry.shapes.boxes import gathered, pairs_between, segment_boxes
from ...geometry.shapes.flat import LINES, POINTS, POLYGONS
from ...geometry.shapes.vertices import merge_points
from ...support.arrays import Floats, Ints, cyclic_next, distinct_pairs, largest_by, no_ints, rows, shuffled
from ...support.progress import Progress
from ..coverage.constraints import Constraints, Positions, distinct_locations, locations_along
from ..site.layers import Layer
from ..site.locations import Locations, all_places, settle
from ..site.patches import Patches, floor_patches, wall_patches, watched_patches
from ..site.plan import Plan
from ..site.zones import meeting
from .points import by_nearness, spread_points

MOUNT_REACH = 0.1  # metres; a mount that misses the free space stands for the walls this near to it
NO_MOUNT = -1
_BISECTIONS = 8
_MOST_INNER = 200_000


@dataclass
class Stands:
    """The allowed positions: single points, stretches of wall or line, and pieces of floor."""

    plan: Plan
    patches: Patches
    moved_mounts: Ints  # the features that stand for the walls near them
    unused_mounts: Ints  # those that offer no position
    mounts: Layer = field(default_factory=Layer.empty)
    mount_height: Floats = field(default_factory=lambda: np.empty(0))  # by item; infinite for no limit

    @classmethod
    def of(
        cls,
        plan: Plan,
        constraints: Constraints,
        mounts: Layer | None,
        progress: Progress,
        height: Floats | None = None,
    ) -> Stands:
        """`height` is by item of the mounts, and NaN where there is no limit."""
        if mounts is not None:
            patches, moved, unused = _on_mounts(plan, constraints, mounts)
            limit = np.full(len(mounts), np.inf) if height is None else np.nan_to_num(height, nan=np.inf)
            return cls(plan, constraints.permitted(plan, patches, progress), moved, unused, mounts, limit)
        sets = [Patches.at(constraints.points(plan, progress)), constraints.allowed(plan, progress)]
        if constraints.positions == Positions.ANYWHERE:
            sets.append(replace(constraints, positions=Positions.WALLS).allowed(plan, progress))
        return cls(plan, Patches.joined([each for each in sets if each is not None]), no_ints(), no_ints())

    @cached_property
    def _mount_areas(self) -> Layer:
        """Round all the positions that each mount offers."""
        slack, is_moved = float(self.plan.slack.max(initial=0.0)), np.isin(self.mounts.feature, self.moved_mounts)
        margin = 4 * slack + is_moved * _reach_in_map_units(self.plan)
        shapes = shapely.buffer(self.mounts.geometries, margin, cap_style="square", join_style="mitre")
        return replace(self.mounts, geometries=shapes)

    def mount_of(self, locations: Locations) -> Ints:
        """The highest item of the mounts at each location, or `NO_MOUNT`."""
        points, found = shapely.points(locations.xy), np.full(len(locations), NO_MOUNT)
        point, item = meeting(self._mount_areas, points, self.plan.storey_of(locations.triangle))
        highest = largest_by(point, self.mount_height[item])
        found[point[highest]] = item[highest]
        return found

    def heights(self, locations: Locations, wanted: float) -> Floats:
        """How high a camera goes at each location."""
        if not (self.mount_height < wanted).any():
            return np.full(len(locations), wanted)
        return np.minimum(np.append(self.mount_height, np.inf)[self.mount_of(locations)], wanted)

    def spaced(self, reach: float) -> Locations:
        """The single points; and points on the rest, as close as cameras that `reach` so many metres need them."""
        plan, patches = self.plan, self.patches
        points, lines, areas = (patches.take(patches.dimension == each) for each in (POINTS, LINES, POLYGONS))
        metre = 1 / np.sqrt(plan.area_scale)[plan.floor]
        size = np.sqrt(np.bincount(plan.space, plan.mesh.areas()))[plan.space]
        spacing = np.maximum(np.minimum(size / 12, reach / 5 * metre), min(1.0, reach / 5) * metre * (size > 4 * metre))
        sets = [Locations(points.shape.centres(), points.triangle)]
        if len(lines):
            sets.append(locations_along(plan, lines, spacing[lines.triangle]))
        if len(areas):
            # Further apart in the open, where a step changes the view less.
            cells = np.maximum(areas.shape.areas(), 0) / (1.5 * spacing[areas.triangle]) ** 2
            xy, patch = spread_points(areas, cells * min(1.0, _MOST_INNER / max(cells.sum(), 1.0)))
            locations, settled = settle(plan, xy, areas.triangle[patch])
            sets.append(locations.take(settled))
            # A small mount, or a scrap between forbidden zones, would otherwise get no point.
            bare = np.flatnonzero(~np.isin(plan.space[areas.triangle], plan.space[lines.triangle]))
            sets.append(locations_along(plan, areas.take(bare), 1.5 * spacing[areas.triangle[bare]]))
        locations = distinct_locations(plan, Locations.joined(sets))
        return locations.take(by_nearness(locations.xy))

    def nearest(self, xy: Floats, cell: Ints, within: Floats, cells: Ints | None = None) -> tuple[Ints, Locations]:
        """(Point, the nearest allowed position in its cell), where one is about `within` map units.

        `cells` is by triangle, and by default the spaces.
        """
        plan, patches, margin = self.plan, self.patches, within[:, None]
        boxes = segment_boxes(xy - margin, xy + margin)
        point, patch = gathered(
            pairs_between(
                boxes, patches.shape.boxes(), cell, (plan.space if cells is None else cells)[patches.triangle]
            )
        )
        closest = _closest(patches.take(patch), rows(xy, point))
        best = largest_by(point, -np.hypot(*(closest - rows(xy, point)).T))
        locations, settled = settle(plan, closest[best], patches.triangle[patch[best]])
        return point[best][settled], locations.take(settled)


def _closest(patches: Patches, xy: Floats) -> Floats:
    """The point of each patch that is closest to its own one of these."""
    shape = patches.shape
    step, offset = shape.steps(), rows(xy, shape.owner) - shape.xy
    share = np.clip((step * offset).sum(axis=1) / np.maximum((step * step).sum(axis=1), 1e-300), 0, 1)[:, None]
    on_side = np.where(share == 1, rows(shape.xy, cyclic_next(shape.offsets)), shape.xy + share * step)
    side = largest_by(shape.owner, -np.hypot(*(offset - share * step).T))
    is_inside = (patches.dimension == POLYGONS) & (shape.extremes(cross(step, offset))[0] > 0)
    return np.where(is_inside[:, None], xy, on_side[side])


def thinned(plan: Plan, locations: Locations, most: int) -> Locations:
    """At most about this many locations, evenly spread: one in each cell of a grid, in each space."""
    # In any order that follows the map, the first in each cell would be on the same side of its column or corridor.
    order, kept = shuffled(len(locations)), np.arange(len(locations))
    xy, space = locations.xy[order], plan.space[locations.triangle[order]]
    small, large = np.log(plan.extent.max(initial=1.0) * np.array([1e-5, 2]))
    # Bisection on the size of a cell. Even the smallest space keeps a few locations.
    largest = np.sqrt(np.bincount(plan.space, plan.mesh.areas()))[space, None] / 1.5
    for _ in range(_BISECTIONS if len(locations) > most else 0):
        cell = np.minimum(np.exp((small + large) / 2), largest)
        first, _ = distinct_pairs(space, merge_points(np.floor(xy / cell))[1])
        if len(first) > most:
            small = (small + large) / 2
        else:
            large = (small + large) / 2
        if len(first) <= most or len(kept) > most:
            kept = np.sort(order[first])
    return locations.take(kept)


def _reach_in_map_units(plan: Plan) -> float:
    return MOUNT_REACH / float(np.sqrt(plan.area_scale.max(initial=1e-300)))


def _on_mounts(plan: Plan, constraints: Constraints, mounts: Layer) -> tuple[Patches, Ints, Ints]:
    """(The positions on or in the mounts, the features that were moved onto walls, those that give no position)."""
    slack = float(plan.slack.max(initial=0.0))
    if constraints.positions == Positions.CANDIDATES:
        given = constraints.points(plan)
        on_mount, _ = meeting(mounts.grown(slack, "square"), shapely.points(given.xy), plan.storey_of(given.triangle))
        return Patches.at(given.take(np.unique(on_mount))), no_ints(), no_ints()
    points, lines, areas = (mounts.parts(dimension) for dimension in (POINTS, LINES, POLYGONS))
    item, poles = all_places(plan, points)
    strips = Layer.joined([lines.grown(slack, "flat"), areas.grown(slack, "flat")])
    walls, off_walls = watched_patches(plan, wall_patches(plan), strips)
    walls = walls.take(np.flatnonzero(np.hypot(*np.subtract(*walls.ends()).T) > 8 * slack))
    if constraints.positions == Positions.WALLS:
        areas = areas.take(np.isin(areas.feature, off_walls))
    inside, outside = watched_patches(plan, floor_patches(plan), Layer.joined([lines, areas]))
    found = [points.feature[item], strips.other_than(off_walls), Layer.joined([lines, areas]).other_than(outside)]
    apart = mounts.take(~np.isin(mounts.feature, np.concatenate(found)))
    near, unused = watched_patches(plan, wall_patches(plan), apart.grown(_reach_in_map_units(plan), "square"))
    return Patches.joined([Patches.at(poles), walls, inside, near]), apart.other_than(unused), unused
