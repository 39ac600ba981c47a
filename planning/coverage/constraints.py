"""What a placement is asked for: where guards may stand, and what they must see."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ...geometry.shapes.boxes import grown
from ...geometry.shapes.convex import HalfPlanes
from ...geometry.shapes.flat import POINTS, POLYGONS
from ...geometry.shapes.vertices import merge_points
from ...support.arrays import Floats, Ints, distinct_pairs, group_offsets, no_ints, ragged_ranges, rows
from ...support.messages import InputError, tr
from ...support.progress import SILENT, Progress
from ..site.layers import Layer
from ..site.locations import Locations, all_places, corner_at, corner_locations, settle
from ..site.patches import Patches, floor_patches, two_sided_patches, wall_patches, watched_patches, zone_triangles
from ..site.plan import Plan
from .cutting import Beams, Cutter
from .pieces import Pieces


class Positions(IntEnum):
    CORNERS = 0
    WALLS = 1
    ANYWHERE = 2
    CANDIDATES = 3


class Target(IntEnum):
    FLOOR = 0
    WALLS = 1


@dataclass
class Constraints:
    positions: Positions = Positions.CORNERS
    candidates: Layer | None = None  # allowed as well, whatever `positions` is
    forbidden: Layer | None = None
    target: Target = Target.FLOOR
    watch: Layer | None = None

    def __post_init__(self) -> None:
        if self.positions == Positions.CANDIDATES and self.candidates is None:
            raise InputError(tr("The positions are set to candidates only. Give a layer of candidate points."))

    @property
    def is_plain(self) -> bool:
        """The whole floor, from all corners."""
        return self == Constraints()

    @property
    def is_whole_floor(self) -> bool:
        return self.watch is None and self.target == Target.FLOOR

    def allows_every_corner(self, plan: Plan) -> bool:
        """Then everything can be seen."""
        return self.forbidden is None and self.positions != Positions.CANDIDATES and not plan.boundary.is_frame

    def required(self, plan: Plan) -> tuple[Patches, Ints]:
        """(What has to be seen, the watched features that lie outside the free space)."""
        whole = wall_patches(plan) if self.target == Target.WALLS else floor_patches(plan)
        return (whole, no_ints()) if self.watch is None else watched_patches(plan, whole, self.watch)

    def points(self, plan: Plan, progress: Progress = SILENT) -> Locations:
        """The allowed corners and candidates."""
        locations = Locations.none() if self.positions == Positions.CANDIDATES else corner_locations(plan)
        if self.candidates is not None:
            locations = Locations.joined([locations, all_places(plan, self.candidates.parts(POINTS))[1]])
        locations = locations.take(~plan.on_frame(locations.xy, locations.triangle))
        if self.forbidden is None:
            return locations
        left = self.permitted(plan, Patches.at(locations), progress)
        return distinct_locations(plan, Locations(left.shape.xy, left.triangle))

    def candidates_outside(self, plan: Plan) -> Ints:
        """The features among the candidates that lie outside the free space."""
        if self.candidates is None:
            return no_ints()
        points = self.candidates.parts(POINTS)
        return self.candidates.other_than(points.feature[all_places(plan, points)[0]])

    def allowed(self, plan: Plan, progress: Progress = SILENT) -> Patches | None:
        """The stretches of wall or floor on which a guard may stand anywhere."""
        if self.positions not in (Positions.WALLS, Positions.ANYWHERE):
            return None
        whole = wall_patches(plan) if self.positions == Positions.WALLS else floor_patches(plan)
        if plan.boundary.is_two_sided:
            whole = Patches.joined([whole, two_sided_patches(plan)])
        if plan.boundary.is_frame:
            whole = _off_the_frame(plan, whole)
        return self.permitted(plan, whole, progress)

    def permitted(self, plan: Plan, patches: Patches, progress: Progress) -> Patches:
        """A zone includes its border, so it is grown by a little more than rounding can move a point."""
        if self.forbidden is None or not len(patches):
            return patches
        planes, patch, triangle = zone_triangles(plan, self.forbidden, patches, float(plan.slack.max(initial=0.0)))
        count = len(planes[0].base)
        offsets = group_offsets(patch, len(patches))
        cutter = Cutter(plan, Beams(np.arange(count), np.arange(count), planes), Pieces.whole(patches))
        return cutter.cut(triangle, offsets[:-1], offsets[1:], progress).blind.patches


def _off_the_frame(plan: Plan, patches: Patches) -> Patches:
    floor = plan.floor[patches.triangle]
    low, high = (grown(plan.boxes, -2 * plan.slack)[axes].T for axes in (slice(2), slice(2, 4)))
    headings = ((low, (1.0, 0.0)), (high, (0.0, 1.0)), (high, (-1.0, 0.0)), (low, (0.0, -1.0)))
    planes = [HalfPlanes(base, np.tile(heading, (len(base), 1))) for base, heading in headings]
    return patches.reshaped(*patches.shape.clipped(planes, floor, plan.hair[floor])[0])


def distinct_locations(plan: Plan, locations: Locations) -> Locations:
    corner = corner_at(plan, locations)
    first, _ = distinct_pairs(
        np.where(corner >= 0, corner, len(plan.walls) + locations.triangle), merge_points(locations.xy)[1]
    )
    return locations.take(first)


def locations_along(plan: Plan, patches: Patches, spacing: Floats) -> Locations:
    """The vertices of the patches, and points along their sides at most `spacing` (by patch, in map units) apart."""
    shape, steps = patches.shape, patches.shape.steps()
    count = np.maximum(np.ceil(np.hypot(*steps.T) / spacing[shape.owner]), 1).astype(np.int64)
    # A segment has two sides, there and back, and one is enough.
    count[shape.offsets[1:][patches.dimension != POLYGONS] - 1] = 1
    vertex, index = ragged_ranges(np.zeros_like(count), count)
    xy = rows(shape.xy, vertex) + (index / count[vertex])[:, None] * rows(steps, vertex)
    locations, settled = settle(plan, xy, patches.triangle[shape.owner[vertex]])
    return distinct_locations(plan, locations.take(settled))
