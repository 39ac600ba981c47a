"""The positions on offer: in and before doorways, midway between walls, and over the floor, closest near the walls."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import shapely
from scipy.spatial import cKDTree

from ...geometry.shapes.boxes import grown, pairs_between, segment_boxes
from ...geometry.shapes.flat import POLYGONS
from ...geometry.shapes.local_frames import transformed
from ...geometry.shapes.vertices import distance_to_segment, merge_points
from ...geometry.triangulation.mesh import WALL
from ...support.arrays import Bools, Floats, Ints, distinct_pairs, rows, run_heads, shuffled, uniform
from ...support.progress import SILENT, Progress
from ..site.layers import Layer
from ..site.locations import Locations, containing
from ..site.zones import meeting
from .capture import Scanner
from .intervals import METRE, Intervals
from .walls import Walls

# In metres.
_FINEST_CELL = 0.2
_WIDEST_DOOR = 3.0
_BEFORE_DOORS = (0.05, 0.35, 0.8)
_NEAR_WALL = 1.2  # cells double in size at this distance from the walls, and again at each double of it
_JITTER = 0.004  # from the very line of a wall, rounding would decide whether all of it is seen or none
_SPARE = 0.01  # beyond the clearance, for positions that hug a wall
_SPACES_APART = 1e7

_COARSEST_LEVEL = 3
_SHRINKINGS = 8
_THROWS_PER_POSITION = 2  # at each distance
_WIDEST_THROW = 80.0  # degrees from a wall's normal


@dataclass
class StandingRoom:
    """Where a tripod may stand."""

    walls: Walls
    clearance: float
    forbidden: Layer | None = None

    def clear_locations(self, xy: Floats, floor: Ints, progress: Progress) -> Locations:
        """Those of the points that are in the free space and clear of the walls, in their order."""
        plan, walls = self.walls.plan, self.walls
        progress.check()
        point, triangle = containing(plan, xy, floor)
        once = run_heads(point)
        locations, floor = Locations(xy[point[once]], triangle[once]), floor[point[once]]
        least = max(self.clearance, _JITTER)
        reach = 1.1 * least / np.linalg.svd(plan.frames, compute_uv=False)[:, 1]
        boxes = grown(segment_boxes(locations.xy, locations.xy), reach[floor])
        is_clear = np.ones(len(locations), dtype=bool)
        for location, wall in pairs_between(boxes, segment_boxes(walls.start, walls.end), floor, walls.floor, progress):
            frames, here = rows(walls.frames, wall), rows(locations.xy, location)
            ends = (transformed(frames, rows(end, wall) - here) for end in (walls.start, walls.end))
            is_clear[location[distance_to_segment(np.zeros_like(here), *ends) < least * (1 + 1e-4)]] = False
        return locations.take(is_clear)

    def is_forbidden(self, locations: Locations) -> Bools:
        plan, found = self.walls.plan, np.zeros(len(locations), dtype=bool)
        if self.forbidden is not None:
            storey = plan.storey_of(locations.triangle)
            found[meeting(self.forbidden.parts(POLYGONS), shapely.points(locations.xy), storey)[0]] = True
        return found

    def allowed(self, locations: Locations) -> Locations:
        return locations.take(~self.is_forbidden(locations))


class FirstPositions(NamedTuple):
    doors: Locations  # links depend on these
    others: Locations  # any first part of them is itself spread over the whole plan
    forbidden: Locations


def spread_positions(
    standing: StandingRoom, facing: Intervals, scanner: Scanner, most: int, progress: Progress = SILENT
) -> FirstPositions:
    """About `most` positions before these walls."""
    walls = standing.walls
    doors = standing.clear_locations(*_in_doorways(walls), progress)
    doors = _thinned(walls, standing.allowed(doors), facing, scanner, most // 3)
    step = facing.length / (_THROWS_PER_POSITION * most)
    points = [
        _midway(walls, facing, step, scanner, progress),
        _thrown(walls, facing, step, standing.clearance + _SPARE, 0.0),
    ]
    for metres in _distances(standing, scanner):
        points.append(_thrown(walls, facing, step * max(metres / _NEAR_WALL, 1) ** 0.5, metres, _WIDEST_THROW))
    locations = Locations.joined([standing.clear_locations(*each, progress) for each in points])
    is_forbidden = standing.is_forbidden(locations)
    allowed = _thinned(walls, locations.take(~is_forbidden), facing, scanner, most - len(doors))
    forbidden = _thinned(walls, locations.take(is_forbidden), facing, scanner, most // 4)
    return FirstPositions(doors, allowed.take(shuffled(len(allowed))), forbidden)


def aimed_positions(
    standing: StandingRoom, hidden: Intervals, scanner: Scanner, most: int, progress: Progress
) -> Locations:
    """Positions from which walls that are still hidden would be captured, if nothing is in the way."""
    walls, distances = standing.walls, _distances(standing, scanner)
    distances = distances[distances >= scanner.min_range]
    step = max(hidden.length * len(distances) / (4 * most), 0.02 * METRE)
    points = [_thrown(walls, hidden, step, metres, scanner.max_incidence) for metres in distances]
    locations = Locations.joined([Locations.none(), *(standing.clear_locations(*each, progress) for each in points)])
    locations = standing.allowed(locations)
    return locations.take(shuffled(len(locations))[:most])


def nearby_positions(
    standing: StandingRoom, locations: Locations, radius: Floats, each: int, seed: int, progress: Progress
) -> Locations:
    """Up to so many positions round each location, within its radius in metres, and closest together near it."""
    plan, location = standing.walls.plan, np.repeat(np.arange(len(locations)), each)
    floor, (angle, share) = plan.floor[locations.triangle[location]], _draws(2 * len(location), seed).reshape(2, -1)
    metres = (radius[location] * np.abs(share))[:, None]
    xy = _moved(locations.xy[location], plan.frames[floor], np.ones((len(location), 2)), np.pi * angle, metres)
    return standing.allowed(standing.clear_locations(xy, floor, progress))


def _distances(standing: StandingRoom, scanner: Scanner) -> Floats:
    """From the least useful distance to the greatest, in steps of about a half."""
    least, most = max(standing.clearance + _SPARE, 1.02 * scanner.min_range, 0.1), _furthest(standing.walls, scanner)
    return np.geomspace(least, max(least, most), int(np.log(max(most / least, 1)) / 0.4) + 2)


def _furthest(walls: Walls, scanner: Scanner) -> float:
    return min(0.98 * scanner.reach, float((walls.plan.extent * np.sqrt(walls.plan.area_scale)).max()))


def _draws(count: int, seed: int) -> Floats:
    """Fixed numbers between -1 and 1."""
    return 2 * uniform(count, seed) - 1


def _axes(frames: Floats, along: Floats) -> tuple[Floats, Floats]:
    """Unit steps on the ground: (along each direction on the map, square to it and to its left on the map)."""
    ahead = transformed(frames, along)
    ahead /= np.hypot(*ahead.T)[:, None]
    return ahead, ahead[:, ::-1] * (-1, 1) * np.sign(np.linalg.det(frames))[:, None]


def _moved(xy: Floats, frames: Floats, along: Floats, angle: Floats | float, metres: Floats | float) -> Floats:
    """Each point moved to the left of a direction on the map, at an angle on the ground from its normal."""
    ahead, left = _axes(frames, along)
    step = metres * (left * np.reshape(np.cos(angle), (-1, 1)) + ahead * np.reshape(np.sin(angle), (-1, 1)))
    return xy + transformed(np.linalg.inv(frames), step + _JITTER * _draws(2 * len(xy), 1).reshape(-1, 2))


def _thrown(walls: Walls, facing: Intervals, step: float, metres: float, widest: float) -> tuple[Floats, Ints]:
    """(Point, floor) at this distance from points along the walls, at up to `widest` degrees from the normal."""
    position = facing.spaced(step)
    wall = walls.wall_at(position)
    angle = np.radians(widest) * _draws(len(wall), int(100 * metres) % 1000)
    along = walls.end[wall] - walls.start[wall]
    return _moved(walls.points(wall, position), walls.frames[wall], along, angle, metres), walls.floor[wall]


def _beside(walls: Walls, side: Ints, metres: float) -> tuple[Floats, Ints]:
    plan = walls.plan
    (start, end), floor = plan.ends(side), plan.floor[side // 3]
    return _moved((start + end) / 2, plan.frames[floor], end - start, 0.0, metres), floor


def _midway(walls: Walls, facing: Intervals, step: float, scanner: Scanner, progress: Progress) -> tuple[Floats, Ints]:
    """Points of the medial axis: a disc that touches a wall shrinks until it holds no other wall."""
    tree = _wall_tree(walls, walls.each())[0]
    position = facing.spaced(step)
    wall = walls.wall_at(position)
    xy, along, triangle = walls.points(wall, position), walls.end[wall] - walls.start[wall], walls.side[wall] // 3
    frames = walls.plan.frames[walls.floor[wall]]
    foot, normal = _in_metres(walls, xy, triangle), np.column_stack([_axes(frames, along)[1], np.zeros(len(wall))])
    radius, shrinking = np.full(len(wall), _furthest(walls, scanner)), np.arange(len(wall))
    for _ in range(_SHRINKINGS):
        progress.check()
        distance, nearest = tree.query(foot[shrinking] + radius[shrinking, None] * normal[shrinking])
        is_inside = distance < 0.999 * radius[shrinking]
        shrinking, chord = shrinking[is_inside], tree.data[nearest[is_inside]] - foot[shrinking[is_inside]]
        radius[shrinking] = (chord**2).sum(axis=1) / (2 * (chord * normal[shrinking]).sum(axis=1))
    return _moved(xy, frames, along, 0.0, radius[:, None]), walls.floor[wall]


def _in_doorways(walls: Walls) -> tuple[Floats, Ints]:
    """A doorway is a short diagonal that is the shortest diagonal of both of its triangles."""
    plan, mesh = walls.plan, walls.plan.mesh
    side = np.arange(3 * len(mesh))
    metres = np.hypot(*transformed(plan.frames[plan.floor[side // 3]], np.subtract(*plan.ends(side))).T)
    metres[mesh.across == WALL] = np.inf
    is_shortest = metres <= 1.001 * np.repeat(metres.reshape(-1, 3).min(axis=1), 3)
    door = mesh.diagonals()
    door = door[is_shortest[door] & is_shortest[mesh.across[door]] & (metres[door] <= _WIDEST_DOOR)]
    found = [_beside(walls, door, sign * each) for each in _BEFORE_DOORS for sign in (1, -1)]
    return np.concatenate([xy for xy, _ in found]), np.concatenate([floor for _, floor in found])


def _thinned(walls: Walls, locations: Locations, facing: Intervals, scanner: Scanner, most: int) -> Locations:
    """The first location in each cell of a grid that is coarser away from the walls. Those out of range go."""
    plan = walls.plan
    place, (tree, spacing) = _in_metres(walls, locations.xy, locations.triangle), _wall_tree(walls, facing)
    distance = tree.query(place)[0]
    near = np.flatnonzero(distance <= min(scanner.reach + spacing, _SPACES_APART / 2))
    level = np.clip(np.ceil(np.log2(distance[near] / _NEAR_WALL + 1e-9)), 0, _COARSEST_LEVEL).astype(np.int64)
    kind = plan.space[locations.triangle[near]] * (_COARSEST_LEVEL + 1) + level
    cell, least = min(_FINEST_CELL, scanner.reach / 10), len(np.unique(kind))
    while len(near):
        first, _ = distinct_pairs(kind, merge_points(np.floor(place[near, :2] / (cell * 2.0**level)[:, None]))[1])
        if len(first) <= max(most, 4 * least):
            return locations.take(near[np.sort(first)])
        cell *= max((len(first) / max(most, 1)) ** 0.5, 1.05)
    return Locations.none()


def _wall_tree(walls: Walls, stretches: Intervals) -> tuple[cKDTree, float]:
    """(Points along these walls, the metres between them)."""
    step = max(stretches.length / 100_000, 0.25 * METRE)
    position = stretches.take(stretches.end > stretches.start).spaced(step)
    wall = walls.wall_at(position)
    return cKDTree(_in_metres(walls, walls.points(wall, position), walls.side[wall] // 3)), step / METRE


def _in_metres(walls: Walls, xy: Floats, triangle: Ints) -> Floats:
    """East and north from the corner of each floor's box, and a third coordinate that keeps the spaces apart."""
    plan = walls.plan
    floor = plan.floor[triangle]
    flat = transformed(rows(plan.frames, floor), xy - rows(plan.boxes[:2].T, floor))
    return np.column_stack([flat, _SPACES_APART * plan.space[triangle]])
