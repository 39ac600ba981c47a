"""Regions of a plan (floor, walls, lines, points) as convex patches, each inside one triangle."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import shapely

from ...geometry.shapes.boxes import gathered, gathered_in_order, grown, pairs_between
from ...geometry.shapes.convex import Convex, HalfPlanes
from ...geometry.shapes.flat import LINES, POINTS, POLYGONS, Polygons, Segments, ring_polygons
from ...geometry.shapes.local_frames import transformed
from ...geometry.triangulation.domain import polygon_domain
from ...geometry.triangulation.mesh import WALL
from ...geometry.triangulation.methods import triangulate
from ...support.arrays import (
    Floats,
    Geometries,
    Ints,
    Lookup,
    distinct_pairs,
    no_geometries,
    rows,
    run_heads,
    sum_by,
)
from ...support.columns import Columns
from .layers import Layer
from .locations import Locations, all_places, home_triangles
from .plan import Plan
from .zones import meeting, on_storey


@dataclass
class Patches(Columns):
    """A patch on a diagonal or a vertex is seen from any of the triangles there, so each has a *home*: a set of
    triangles. Homes below the triangle count are single triangles; `shared` lists the others as (home, triangle)."""

    shape: Convex
    dimension: Ints
    triangle: Ints
    home: Ints
    shared: tuple[Ints, Ints]

    @classmethod
    def within(cls, shape: Convex, dimension: int, triangle: Ints) -> Patches:
        return cls(shape, np.full(len(shape), dimension), triangle, triangle, (triangle[:0], triangle[:0]))

    @classmethod
    def at(cls, locations: Locations) -> Patches:
        return cls.within(Convex.of(locations.xy), POINTS, locations.triangle)

    @classmethod
    def joined(cls, sets: Sequence[Patches]) -> Patches:
        home, triangle = gathered(each.shared for each in sets)
        once, _ = distinct_pairs(home, triangle)
        return replace(super().joined(sets), shared=(home[once], triangle[once]))

    def reshaped(self, shape: Convex, source: Ints) -> Patches:
        return Patches(shape, self.dimension[source], self.triangle[source], self.home[source], self.shared)

    def home_pairs(self, plan: Plan) -> tuple[Ints, Ints]:
        """(Home, triangle) for the homes in use."""
        single = np.flatnonzero(np.bincount(self.home, minlength=len(plan.mesh))[: len(plan.mesh)])
        return np.append(single, self.shared[0]), np.append(single, self.shared[1])

    def home_triangles(self, plan: Plan) -> tuple[Ints, Ints]:
        """(Patch, triangle) for each triangle of each patch's home."""
        home, triangle = self.home_pairs(plan)
        patch, pair = Lookup(home, int(home.max(initial=0)) + 1).join(self.home)
        return patch, triangle[pair]

    def measures(self, plan: Plan) -> Floats:
        """Square metres, metres, or 1 for a point."""
        frames = plan.ground.frames(self.shape.centres())
        steps = transformed(rows(frames, self.shape.owner), self.shape.steps()).T
        lengths = sum_by(self.shape.owner, np.hypot(*steps), len(self)) / 2
        areas = np.maximum(self.shape.areas(), 0) * np.abs(np.linalg.det(frames))
        return np.choose(self.dimension, [np.ones(len(self)), lengths, areas])

    def ends(self) -> tuple[Floats, Floats]:
        """The two ends of each patch that is a segment."""
        shape = self.shape
        first = rows(shape.xy, shape.offsets[:-1])
        ends = []
        for _ in range(2):
            distance = np.hypot(*(shape.xy - rows(first, shape.owner)).T)
            far = np.flatnonzero(distance == shape.extremes(distance)[1][shape.owner])
            first = rows(shape.xy, far[run_heads(shape.owner[far])])
            ends.append(first)
        return ends[1], ends[0]

    def to_shapely(self) -> Geometries:
        shapes = no_geometries(len(self))
        start, end = self.ends()
        is_point, is_line = self.dimension == POINTS, self.dimension == LINES
        shapes[is_point] = shapely.points(start[is_point])
        shapes[is_line] = shapely.linestrings(np.stack([start, end], axis=1)[is_line])
        areas = self.shape.take(np.flatnonzero(self.dimension == POLYGONS))
        shapes[self.dimension == POLYGONS] = ring_polygons(areas.xy, areas.offsets)
        return shapes


def floor_patches(plan: Plan) -> Patches:
    triangle = np.arange(len(plan.mesh))
    return Patches.within(Convex.of(*plan.corners_of(triangle)), POLYGONS, triangle)


def wall_patches(plan: Plan) -> Patches:
    """A frame is no wall."""
    (start, end), triangle = plan.ends(plan.walls), plan.walls // 3
    real = ~plan.on_frame(start + (end - start) / 2, triangle)
    return Patches.within(Convex.of(start[real], end[real]), LINES, triangle[real])


def two_sided_patches(plan: Plan) -> Patches:
    """Each thin wall once, at home in the triangles on both its sides."""
    wall = np.flatnonzero(plan.far_face > np.arange(len(plan.walls)))
    side, far_side = plan.walls[wall], plan.walls[plan.far_face[wall]]
    patches = Patches.within(Convex.of(*plan.ends(side)), LINES, side // 3)
    patches.home = len(plan.mesh) + side
    patches.shared = np.tile(patches.home, 2), np.append(side, far_side) // 3
    return patches


def zone_triangles(
    plan: Plan, zones: Layer, patches: Patches, margin: float = 0.0
) -> tuple[list[HalfPlanes], Ints, Ints]:
    """The polygons of a layer as triangles that do not overlap, and the (patch, triangle) pairs that may meet."""
    zones = zones.parts(POLYGONS)
    storeys = np.unique(plan.floors.storey)
    united = no_geometries(len(storeys))
    united[:] = [shapely.union_all(zones.geometries[on_storey(zones, each)]) for each in storeys]
    polygons = Polygons.from_shapely(shapely.buffer(united, margin, join_style="mitre") if margin else united)
    mesh = triangulate(polygon_domain(polygons))
    corners = [rows(mesh.xy, mesh.corner[k::3]) for k in range(3)]
    floor = plan.floor[patches.triangle]
    boxes, zone_boxes = grown(patches.shape.boxes(), plan.hair[floor]), Convex.of(*corners).boxes()
    zone_storey = storeys[polygons.part_feature[mesh.triangle_group]]
    patch, triangle = gathered_in_order(pairs_between(boxes, zone_boxes, plan.floors.storey[floor], zone_storey))
    return HalfPlanes.of_triangles(corners), patch, triangle


def watched_patches(plan: Plan, whole: Patches, watch: Layer) -> tuple[Patches, Ints]:
    """The part of the floor or the walls within the watched polygons, and the watched lines and points.

    Also gives the features that lie wholly outside the free space.
    """
    planes, patch, zone = zone_triangles(plan, watch, whole)
    (shape, source), _ = whole.shape.take(patch).clipped(planes, zone, plan.hair[plan.floor[whole.triangle[patch]]])
    inside = whole.reshaped(shape, patch[source])
    zones = watch.parts(POLYGONS)
    zones.geometries = shapely.buffer(zones.geometries, plan.slack.max(initial=0))
    _, zone = meeting(zones, inside.to_shapely(), plan.storey_of(inside.triangle))
    lines, line_features = line_patches(plan, watch.parts(LINES))
    points, point_features = _point_patches(plan, watch.parts(POINTS))
    found = np.concatenate([zones.feature[zone], line_features, point_features])
    return Patches.joined([inside, lines, points]), watch.other_than(found)


def line_patches(plan: Plan, lines: Layer) -> tuple[Patches, Ints]:
    """(Those in the free space, the feature of each)."""
    segments = Segments.of_lines(lines.geometries)
    shape = Convex.of(rows(segments.xy, segments.start), rows(segments.xy, segments.end))
    segment, floor = plan.near_floors(shape.boxes(), lines.storey[segments.owner])
    boxes = grown(shape.boxes()[:, segment], plan.hair[floor])
    pair, triangle = gathered_in_order(pairs_between(boxes, plan.triangle_boxes, floor, plan.floor))
    segment = segment[pair]
    sides = HalfPlanes.of_triangles(plan.corners_of(triangle))
    (shape, source), _ = shape.take(segment).clipped(sides, np.arange(len(triangle)), plan.hair[plan.floor[triangle]])
    patches = Patches.within(shape, LINES, triangle[source])
    hair = plan.hair[plan.floor[patches.triangle]]
    keep = np.hypot(*np.subtract(*patches.ends()).T) > hair
    for k, side_planes in enumerate(sides):
        side = 3 * patches.triangle + k
        twin = plan.mesh.across[side]
        on_diagonal = (shape.depth_range(side_planes, source)[1] <= hair) & (twin != WALL)
        keep &= ~on_diagonal | (side < twin)
        both = np.flatnonzero(on_diagonal & keep)
        patches.home = np.where(on_diagonal, len(plan.mesh) + side, patches.home)
        pairs = [patches.shared, (patches.home[both], side[both] // 3), (patches.home[both], twin[both] // 3)]
        patches.shared = gathered(pairs)
    return patches.take(keep), lines.feature[segments.owner[segment[source[keep]]]]


def _point_patches(plan: Plan, points: Layer) -> tuple[Patches, Ints]:
    """A point on a wall between two rooms may be seen from either."""
    item, locations = all_places(plan, points)
    first, point = distinct_pairs(item, plan.storey_of(locations.triangle))
    location, triangle = home_triangles(plan, locations)
    patches = Patches.at(locations.take(first))
    patches.home = 4 * len(plan.mesh) + np.arange(len(first))
    patches.shared = (patches.home[point[location]], triangle)
    return patches, points.feature[item]


def home_locations(plan: Plan, patches: Patches, xy: Floats) -> tuple[Ints, Locations]:
    """(Patch, unsettled location) for a point of each patch, in each triangle of its home."""
    patch, triangle = patches.home_triangles(plan)
    return patch, Locations(xy[patch], triangle)
