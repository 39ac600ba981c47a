"""Points in a plan. Each has a home triangle, which also says on which side of a wall or pinch it stands."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import shapely

from ...geometry.exact.arithmetic import flush_tiny
from ...geometry.exact.predicates import cross, orient
from ...geometry.shapes.boxes import gathered, gathered_in_order, pairs_between, segment_boxes
from ...geometry.shapes.flat import with_z
from ...geometry.shapes.local_frames import transformed
from ...geometry.shapes.vertices import distance_to_segment, same_points
from ...geometry.triangulation.mesh import WALL
from ...support.arrays import Bools, Floats, Geometries, Ints, distinct_pairs, largest_by, no_ints, rows
from ...support.columns import Columns
from .layers import Layer
from .plan import Plan


@dataclass
class Locations(Columns):
    xy: Floats  # (n, 2), each in its closed home triangle
    triangle: Ints

    @classmethod
    def none(cls) -> Locations:
        return cls(np.empty((0, 2)), no_ints())


def corner_locations(plan: Plan) -> Locations:
    return Locations(plan.ends(plan.walls)[0], plan.walls // 3)


def pivots(plan: Plan, spaces: Ints) -> Locations:
    """The corners that stick out into these spaces."""
    sticks_out = orient(plan.ends(plan.wall_before)[0], *plan.ends(plan.walls)) <= 0
    return corner_locations(plan).take(np.flatnonzero(sticks_out & np.isin(plan.space[plan.walls // 3], spaces)))


def points_at(plan: Plan, locations: Locations) -> Geometries:
    """With the heights of the floor, if it has any."""
    return shapely.points(with_z(locations.xy, plan.heights(locations.xy, locations.triangle)))


def sides_of(plan: Plan, xy: Floats, triangle: Ints) -> Ints:
    """(3, n): the orientation of each point to the three sides of its triangle."""
    corners = plan.corners_of(triangle)
    return np.array([orient(corners[k], corners[k - 2], xy) for k in range(3)])


def corner_at(plan: Plan, locations: Locations) -> Ints:
    """The corner of the free space on which each location stands, or -1."""
    corner = np.full(len(locations), -1)
    for k, vertex in enumerate(plan.corners_of(locations.triangle)):
        here = same_points(vertex, locations.xy)
        corner[here] = plan.corner[3 * locations.triangle[here] + k]
    return corner


def home_triangles(plan: Plan, locations: Locations) -> tuple[Ints, Ints]:
    """(Location, triangle) for all that touch a location: on its own side of the walls, unless it sees both ways."""
    location, triangle = _on_own_side(plan, locations)
    if not plan.boundary.is_two_sided:
        return location, triangle
    corner, wall = corner_at(plan, locations), wall_under(plan, locations)
    cornered, walled = np.flatnonzero(corner >= 0), np.flatnonzero(wall >= 0)
    position, side = plan.vertex_sides.join(plan.mesh.corner[plan.walls[corner[cornered]]])
    location = np.concatenate([location, cornered[position], walled])
    triangle = np.concatenate([triangle, side // 3, plan.walls[plan.far_face[wall[walled]]] // 3])
    once, _ = distinct_pairs(location, triangle)
    return location[once], triangle[once]


def wall_under(plan: Plan, locations: Locations) -> Ints:
    """The thin wall between whose ends each location stands, to within the slack, or -1."""
    wall, reach = np.full(len(locations), -1), plan.slack[plan.floor[locations.triangle]]
    for side in (3 * locations.triangle + k for k in range(3)):
        is_thin = plan.is_wall(side) & (plan.far_face[plan.corner[side]] >= 0)
        wall = np.where(
            is_thin & (distance_to_segment(locations.xy, *plan.ends(side)) <= reach), plan.corner[side], wall
        )
    return np.where(corner_at(plan, locations) < 0, wall, -1)


def _on_own_side(plan: Plan, locations: Locations) -> tuple[Ints, Ints]:
    corner = corner_at(plan, locations)
    cornered, free = np.flatnonzero(corner >= 0), np.flatnonzero(corner < 0)
    position, side = plan.corner_sides.join(corner[cornered])
    k, on_side = np.nonzero(sides_of(plan, locations.xy[free], locations.triangle[free]) == 0)
    across = plan.mesh.across[3 * locations.triangle[free[on_side]] + k]
    location = np.concatenate([cornered[position], free, free[on_side][across != WALL]])
    return location, np.concatenate([side // 3, locations.triangle[free], across[across != WALL] // 3])


def settle(plan: Plan, xy: Floats, triangle: Ints) -> tuple[Locations, Bools]:
    """Move rounded points into their triangles, by as little as will do. Says for which that worked."""
    xy = flush_tiny(xy)
    outside = np.flatnonzero((sides_of(plan, xy, triangle) < 0).any(axis=0))
    start = xy[outside]
    inward = sum(plan.corners_of(triangle[outside])) / 3 - start
    for share in 2.0 ** np.arange(-52, 1, 2):
        if not len(outside):
            break
        xy[outside] = flush_tiny(start + share * inward)
        still = (sides_of(plan, xy[outside], triangle[outside]) < 0).any(axis=0)
        outside, start, inward = outside[still], start[still], inward[still]
    settled = np.ones(len(xy), dtype=bool)
    settled[outside] = False
    return Locations(xy, triangle), settled


def as_read(plan: Plan, xy: Floats, triangle: Ints) -> Locations:
    """Rounded points of triangles, at the places where `all_places` will find them when they are read back."""
    xy = onto_corners(plan, xy, plan.slack[plan.floor[triangle]], np.arange(len(xy)), triangle)
    locations, settled = settle(plan, xy, triangle)
    # A sliver with no float inside it still has its corners.
    locations.xy[~settled] = plan.corners_of(triangle[~settled])[0]
    return locations


def containing(plan: Plan, xy: Floats, floor: Ints) -> tuple[Ints, Ints]:
    """(Point, triangle) for every closed triangle of the point's floor that holds it, sorted."""
    found = []
    for point, triangle in pairs_between(segment_boxes(xy, xy), plan.triangle_boxes, floor, plan.floor):
        inside = (sides_of(plan, rows(xy, point), triangle) >= 0).all(axis=0)
        found.append((point[inside], triangle[inside]))
    return gathered_in_order(found)


def all_places(plan: Plan, points: Layer) -> tuple[Ints, Locations]:
    """(Item, location) for each side of the walls on which a point can stand.

    A point that rounding has put just outside a wall is moved in, and one just off a corner is moved onto it.
    """
    xy = shapely.get_coordinates(points.geometries)
    item, floor = plan.near_floors(segment_boxes(xy, xy), points.storey)
    xy, reach = xy[item], plan.slack[floor]
    boxes = segment_boxes(xy - reach[:, None], xy + reach[:, None])
    point, triangle = gathered(pairs_between(boxes, plan.triangle_boxes, floor, plan.floor))
    xy = onto_corners(plan, xy, reach, point, triangle)
    inside = (sides_of(plan, xy[point], triangle) >= 0).all(axis=0)
    distance = np.where(inside, -1.0, np.inf)
    for side in (3 * triangle + k for k in range(3)):
        to_wall = np.where(plan.is_wall(side), distance_to_segment(xy[point], *plan.ends(side)), np.inf)
        distance = np.minimum(distance, to_wall)
    near = np.flatnonzero(distance <= reach[point])
    near = near[np.lexsort((triangle[near], distance[near], point[near]))]
    locations, settled = settle(plan, xy[point[near]], triangle[near])
    point, locations = point[near][settled], locations.take(settled)
    # Places on one side of the walls see the same: they face nearly one way, or are off the walls altogether.
    corner, wall = _wall_contact(plan, locations)
    first, _ = distinct_pairs(point, np.where(corner >= 0, corner, np.where(wall >= 0, plan.corner[wall], -1)) + 1)
    return item[point[first]], locations.take(first)


def onto_corners(plan: Plan, xy: Floats, reach: Floats, point: Ints, triangle: Ints) -> Floats:
    """Each point on the nearest corner of its triangles within reach. A hair beside a reflex one, it sees far less."""
    point, corner = np.tile(point, 3), np.concatenate(plan.corners_of(triangle))
    distance = np.hypot(*(corner - xy[point]).T)
    close = np.flatnonzero(distance <= reach[point])
    nearest = close[largest_by(point[close], -distance[close])]
    moved = xy.copy()
    moved[point[nearest]] = corner[nearest]
    return moved


def _wall_contact(plan: Plan, locations: Locations) -> tuple[Ints, Ints]:
    """The corner, and the side on a wall, that each location is on or within the slack of; or -1."""
    corner, wall = np.full(len(locations), -1), np.full(len(locations), -1)
    reach = 2 * plan.slack[plan.floor[locations.triangle]]
    for side in (3 * locations.triangle + k for k in range(3)):
        start, end = plan.ends(side)
        corner = np.where(np.hypot(*(start - locations.xy).T) <= reach, plan.corner[side], corner)
        wall = np.where(plan.is_wall(side) & (distance_to_segment(locations.xy, start, end) <= reach), side, wall)
    exact = corner_at(plan, locations)
    return np.where(exact >= 0, exact, corner), wall


def bearings(frames: Floats, step: Floats) -> Floats:
    """Degrees clockwise from north of steps in map units."""
    east, north = transformed(frames, step).T
    return np.degrees(np.arctan2(east, north)) % 360 % 360


def steps_from(plan: Plan, xy: Floats, bearing: Floats, metres: Floats | float) -> Floats:
    """(n * k, 2) places at these (n, k) bearings in radians from each of n points."""
    ground = np.stack([np.sin(bearing) * metres, np.cos(bearing) * metres], axis=2)
    return (xy[:, None] + np.einsum("nij,nkj->nki", np.linalg.inv(plan.ground.frames(xy)), ground)).reshape(-1, 2)


def openings(plan: Plan, locations: Locations) -> tuple[Floats, Floats]:
    """(The azimuth of the middle of the free angle at each, its size in degrees: 360 away from the walls)."""
    corner, wall = _wall_contact(plan, locations)
    frames = plan.ground.frames(locations.xy)
    leaving = np.where(corner >= 0, plan.walls[corner], wall)
    arriving = np.where(corner >= 0, plan.wall_before[corner], wall)
    on_wall = leaving >= 0
    forward, backward = (np.subtract(*plan.ends(np.where(on_wall, side, 0))) for side in (leaving, arriving))
    right, left = bearings(frames, -forward), bearings(frames, backward)
    handed = np.where(cross(frames[:, 0], frames[:, 1]) < 0, -1, 1)  # a few CRSs are mirrored
    size = (handed * (right - left)) % 360
    size = np.where(on_wall & (size > 0), size, 360.0)
    return np.where(on_wall, (right - handed * size / 2) % 360 % 360, 0.0), size


def fit_of(azimuth: Floats | float, middle: Floats, size: Floats) -> Floats:
    """How many degrees an azimuth lies inside a free angle. With no azimuth, the widest angle fits best."""
    off_axis = np.abs((azimuth - middle + 180) % 360 - 180)
    return np.where(np.isnan(off_axis), size, size / 2 - off_axis)


def locate(plan: Plan, points: Layer, azimuth: Floats) -> tuple[Ints, Locations]:
    """(Item, location): one place for each point on each storey, and more only where the plan's polygons overlap.

    On a wall or pinch, `azimuth` (by item) picks the side. Where it is NaN, the widest side is taken.
    """
    item, locations = all_places(plan, points)
    middle, size = openings(plan, locations)
    fit = fit_of(azimuth[item], middle, size)
    floor = plan.floor[locations.triangle]
    # Places on walls compete within their storey; one in the open has its polygon to itself.
    _, rivals = distinct_pairs(item, np.where(size < 360, 2 * plan.floors.storey[floor], 2 * floor + 1))
    best = largest_by(rivals, fit)
    best = best[np.sort(distinct_pairs(item[best], floor[best])[0])]
    return item[best], locations.take(best)
