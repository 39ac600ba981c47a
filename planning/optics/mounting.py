"""Finding drawn points in a plan. One just inside a wall, or an obstacle as high as it is, goes onto its face."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
import shapely

from ...geometry.shapes.boxes import gathered, pairs_between, segment_boxes
from ...geometry.shapes.flat import POINTS
from ...geometry.shapes.local_frames import transformed
from ...geometry.shapes.vertices import distance_to_segment
from ...support.arrays import Bools, Floats, Ints, Lookup, largest_by, no_ints
from ..site.layers import Layer, share_a_storey
from ..site.locations import all_places, bearings, fit_of, locate, steps_from
from ..site.plan import Plan
from ..site.scene import LowObstacles, Scene
from ..site.zones import meeting
from .lenses import Optics
from .observers import Observers

_DEEPEST_IN_WALL = 0.1  # metres
_MOST_ANGLES = 4  # that are tried at one point
_CLEARANCE = 64  # times the slack
_TURNS = np.array(sorted(range(-170, 181, 10), key=abs))  # degrees from the way that a camera faces


class Mounted(NamedTuple):
    """All but `observers` and `metres` are features."""

    observers: Observers
    buried: Ints  # in an obstacle
    moved: Ints  # onto a wall
    metres: float  # the furthest that one was moved
    outside: Ints  # with a point outside the free space


def mounted(plan: Plan, scene: Scene, layer: Layer, optics: Optics) -> Mounted:
    """`optics` is by feature."""
    points, buried, moved, metres = layer.parts(POINTS), no_ints(), no_ints(), np.empty(0)
    if scene.low.height.any():
        points, buried = _off_obstacles(plan, points, optics, scene.low)
    item, locations = locate(plan, points, optics.azimuth[points.feature])
    if len(np.unique(item)) < len(points) and len(plan.mesh):
        points, moved, metres = _onto_walls(plan, points, optics.azimuth[points.feature])
        item, locations = locate(plan, points, optics.azimuth[points.feature])
    feature = points.feature[item]
    return Mounted(
        Observers(locations, feature, optics.take(feature), scene),
        buried,
        np.unique(points.feature[moved]),
        float(metres.max(initial=0.0)),
        np.unique(np.delete(points.feature, item)),
    )


def _onto_walls(plan: Plan, points: Layer, azimuth: Floats) -> tuple[Layer, Ints, Floats]:
    """(The points, the items that were moved, by how many metres). `azimuth` is by item.

    A point just outside the free space goes to the nearest wall. In a thin wall, the side that it faces wins.
    """
    outside = np.setdiff1d(np.arange(len(points)), all_places(plan, points)[0])
    xy = shapely.get_coordinates(points.geometries[outside])
    frames = plan.ground.frames(xy)
    margin = _DEEPEST_IN_WALL / np.maximum(np.linalg.svd(frames, compute_uv=False)[:, 1:], np.finfo(float).tiny)
    start, end = plan.ends(plan.walls)
    point, wall = gathered(pairs_between(segment_boxes(xy - margin, xy + margin), segment_boxes(start, end)))
    on_storey = share_a_storey(points.storey[outside[point]], plan.storey_of(plan.walls[wall] // 3))
    point, wall = point[on_storey], wall[on_storey]

    along, to_point = (transformed(frames[point], each - start[wall]) for each in (end[wall], xy[point]))
    share = np.clip((along * to_point).sum(axis=1) / (along * along).sum(axis=1), 0, 1)
    metres = np.hypot(*(to_point - share[:, None] * along).T)
    step = end[wall] - start[wall]
    inward = bearings(frames[point], step[:, ::-1] * [-1, 1])  # the free space is on a wall's left
    faces_away = np.cos(np.radians(azimuth[outside[point]] - inward)) < -1e-9
    near = np.flatnonzero(metres <= _DEEPEST_IN_WALL)
    best = near[largest_by(point[near], -(metres + _DEEPEST_IN_WALL * faces_away)[near])]

    moved, geometries = outside[point[best]], points.geometries.copy()
    geometries[moved] = shapely.points(start[wall[best]] + share[best, None] * step[best])
    return Layer(geometries, points.feature, points.storey), moved, metres[best]


def _off_obstacles(plan: Plan, points: Layer, optics: Optics, low: LowObstacles) -> tuple[Layer, Ints]:
    """(The points, the features that lie too deep inside). `optics` is by feature.

    An obstacle that another camera sees over is no wall of the plan. A camera that is no higher, and stands on it or
    just in it, takes the shortest step clear of it: into the middle of the free angle that it faces, from where it sees
    what it would see from a wall's corner, or else as nearly as it can the way that it faces.
    """
    clearance = _CLEARANCE * float(plan.slack.max(initial=0.0))

    def is_clear(some: Layer) -> Bools:
        point, item = meeting(low.layer, shapely.buffer(some.geometries, clearance / 16, quad_segs=1), some.storey)
        blocks = (low.height[item] > 0) & (low.height[item] >= optics.height[some.feature[point]])
        return np.bincount(point[blocks], minlength=len(some)) == 0

    stuck, geometries = np.flatnonzero(~is_clear(points)), points.geometries.copy()
    shortest = clearance * float(np.sqrt(plan.area_scale.max(initial=0.0)))
    for metres in (shortest, *(_DEEPEST_IN_WALL / 3.0 ** np.arange(5)[::-1])):
        if not len(stuck):
            break
        bearing = np.nan_to_num(optics.azimuth[points.feature[stuck], None]) + _TURNS
        if metres == shortest:
            bearing = np.hstack([_free_angles(plan, low, points.take(stuck), optics, clearance / 16), bearing])
        tried = points.take(np.repeat(stuck, bearing.shape[1]))
        xy = steps_from(plan, shapely.get_coordinates(points.geometries[stuck]), np.radians(bearing), metres)
        tried.geometries = shapely.points(xy)
        free = np.intersect1d(np.flatnonzero(is_clear(tried)), all_places(plan, tried)[0])
        freed, first = np.unique(free // bearing.shape[1], return_index=True)
        geometries[stuck[freed]], stuck = tried.geometries[free[first]], np.delete(stuck, freed)
    kept = np.setdiff1d(np.arange(len(points)), stuck)
    return Layer(geometries, points.feature, points.storey).take(kept), np.unique(points.feature[stuck])


def _free_angles(plan: Plan, low: LowObstacles, points: Layer, optics: Optics, near: float) -> Floats:
    """(Point, angle): the middle azimuths of the angles between the edges that meet there, the best fit first."""
    xy, optics = shapely.get_coordinates(points.geometries), optics.take(points.feature)
    (start, end), owner = map(np.concatenate, zip(low.edge_ends, plan.ends(plan.walls))), low.edge_owner
    top = np.append(low.height[owner], np.full(len(plan.walls), np.inf))
    storey = np.append(low.layer.storey[owner], plan.storey_of(plan.walls // 3))
    point, edge = gathered(pairs_between(segment_boxes(xy - near, xy + near), segment_boxes(start, end)))
    meets = (distance_to_segment(xy[point], start[edge], end[edge]) <= near) & (top[edge] >= optics.height[point])
    meets &= share_a_storey(storey[edge], points.storey[point])
    point, step = np.tile(point[meets], 2), np.concatenate([each[edge[meets]] for each in (start, end)])
    step -= xy[point]
    is_ray = np.hypot(*step.T) > 2 * near
    point, ray = point[is_ray], bearings(plan.ground.frames(xy[point[is_ray]]), step[is_ray])

    found, rays = np.repeat(np.nan_to_num(optics.azimuth)[:, None], _MOST_ANGLES, axis=1), Lookup(point, len(xy))
    for each in np.unique(point):
        sides = np.unique(ray[rays.of(each)])
        size = np.diff(sides, append=sides[0] + 360)
        best = np.argsort(-fit_of(optics.azimuth[each], sides + size / 2, size), kind="stable")[:_MOST_ANGLES]
        found[each, : len(best)] = (sides + size / 2)[best]
    return found
