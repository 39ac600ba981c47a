"""Putting observers that were drawn just inside a wall, or an obstacle as high as they are, onto its face."""

from __future__ import annotations

import numpy as np
import shapely

from ...geometry.shapes.boxes import gathered, pairs_between, segment_boxes
from ...support.arrays import Bools, Floats, Ints, largest_by
from ..site.layers import EVERY_STOREY, Layer
from ..site.locations import all_places, bearings
from ..site.plan import Plan
from ..site.scene import LowObstacles
from ..site.zones import meeting
from .lenses import Optics

_CLEARANCE = 64  # times the slack
_TURNS = np.array(sorted(range(-170, 181, 10), key=abs))  # degrees from the way that a camera faces


def onto_walls(plan: Plan, points: Layer, azimuth: Floats, reach: float) -> tuple[Layer, Ints, Floats]:
    """(The points, the items that were moved, by how many metres). `azimuth` is by item, and `reach` in metres.

    A point outside the free space goes to the nearest wall within reach. In a thin wall, the side that it faces wins.
    """
    outside = np.setdiff1d(np.arange(len(points)), all_places(plan, points)[0])
    xy = shapely.get_coordinates(points.geometries[outside])
    frames = plan.ground.frames(xy)
    margin = reach / np.maximum(np.linalg.svd(frames, compute_uv=False)[:, 1:], np.finfo(float).tiny)
    start, end = plan.ends(plan.walls)
    point, wall = gathered(pairs_between(segment_boxes(xy - margin, xy + margin), segment_boxes(start, end)))
    storey = points.storey[outside[point]]
    on_storey = (storey == EVERY_STOREY) | (storey == plan.floors.storey[plan.floor[plan.walls[wall] // 3]])
    point, wall = point[on_storey], wall[on_storey]

    along, to_point = (np.einsum("nij,nj->ni", frames[point], each - start[wall]) for each in (end[wall], xy[point]))
    share = np.clip((along * to_point).sum(axis=1) / (along * along).sum(axis=1), 0, 1)
    metres = np.hypot(*(to_point - share[:, None] * along).T)
    step = end[wall] - start[wall]
    inward = bearings(frames[point], step[:, ::-1] * [-1, 1])  # the free space is on a wall's left
    faces_away = np.cos(np.radians(azimuth[outside[point]] - inward)) < -1e-9
    near = np.flatnonzero(metres <= reach)
    best = near[largest_by(point[near], -(metres + reach * faces_away)[near])]

    moved, geometries = outside[point[best]], points.geometries.copy()
    geometries[moved] = shapely.points(start[wall[best]] + share[best, None] * step[best])
    return Layer(geometries, points.feature, points.storey), moved, metres[best]


def off_obstacles(plan: Plan, points: Layer, optics: Optics, low: LowObstacles, reach: float) -> tuple[Layer, Ints]:
    """(The points, the features that lie more than `reach` metres inside). `optics` is by feature.

    An obstacle that another camera sees over is no wall of the plan. A camera that is no higher, and stands on it or
    just in it, takes the shortest step clear of it, as nearly as it can the way that it faces.
    """
    clearance = _CLEARANCE * float(plan.slack.max(initial=0.0))

    def is_clear(some: Layer) -> Bools:
        point, item = meeting(low.layer, shapely.buffer(some.geometries, clearance / 16, quad_segs=1), some.storey)
        blocks = (low.height[item] > 0) & (low.height[item] >= optics.height[some.feature[point]])
        return np.bincount(point[blocks], minlength=len(some)) == 0

    stuck, geometries = np.flatnonzero(~is_clear(points)), points.geometries.copy()
    shortest = clearance * float(np.sqrt(plan.area_scale.max(initial=0.0)))
    for metres in (shortest, *(reach / 3.0 ** np.arange(5)[::-1])):
        if not len(stuck):
            break
        tried = points.take(np.repeat(stuck, len(_TURNS)))
        bearing = np.radians(np.nan_to_num(optics.azimuth[points.feature[stuck], None]) + _TURNS)
        xy = steps_from(plan, shapely.get_coordinates(points.geometries[stuck]), bearing, metres)
        tried.geometries = shapely.points(xy)
        free = np.intersect1d(np.flatnonzero(is_clear(tried)), all_places(plan, tried)[0])
        freed, first = np.unique(free // len(_TURNS), return_index=True)
        geometries[stuck[freed]], stuck = tried.geometries[free[first]], np.delete(stuck, freed)
    kept = np.setdiff1d(np.arange(len(points)), stuck)
    return Layer(geometries, points.feature, points.storey).take(kept), np.unique(points.feature[stuck])


def steps_from(plan: Plan, xy: Floats, bearing: Floats, metres: Floats | float) -> Floats:
    """(n * k, 2) places at these (n, k) bearings in radians from each of n points."""
    ground = np.stack([np.sin(bearing) * metres, np.cos(bearing) * metres], axis=2)
    return (xy[:, None] + np.einsum("nij,nkj->nki", np.linalg.inv(plan.ground.frames(xy)), ground)).reshape(-1, 2)
