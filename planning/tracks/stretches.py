"""Lines in a plan. A *track* is one feature on one storey, and a *stretch* is a straight piece of it in one triangle.

As with points, what comes within the plan's slack of a corner or a wall is on it.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import shapely

from ...geometry.exact.predicates import cross
from ...geometry.shapes.boxes import gathered, grown, pairs_between, segment_boxes
from ...geometry.shapes.flat import LINES, simple_parts
from ...geometry.shapes.vertices import distance_to_segment, same_points
from ...support.arrays import Bools, Floats, Ints, no_ints, rows
from ...support.columns import Columns
from ...support.progress import SILENT, Progress
from ..site.layers import Layer
from ..site.locations import Locations, corner_at, onto_corners
from ..site.plan import Plan

OPEN = -1  # in place of a wall


@dataclass
class Legs:
    """The straight segments of the lines, in order. None is without length."""

    start: Floats
    end: Floats
    line: Ints  # the single part that each belongs to
    track: Ints

    @classmethod
    def of(cls, layer: Layer) -> Legs:
        lines, track = simple_parts(layer.geometries, LINES)
        xy, line = shapely.get_coordinates(lines, return_index=True)
        first = np.flatnonzero((line[:-1] == line[1:]) & ~same_points(xy[:-1], xy[1:]))
        return cls(xy[first], xy[first + 1], line[first].astype(np.int64), track[line[first]])

    def at(self, leg: Ints, share: Floats) -> Floats:
        start, end = rows(self.start, leg), rows(self.end, leg)
        return np.where((share == 1)[:, None], end, start + share[:, None] * (end - start))


@dataclass
class Stretches(Columns):
    leg: Ints
    triangle: Ints
    wall: Ints  # the side along which it runs, or OPEN
    low: Floats  # where it starts, as a share of the leg
    high: Floats
    start: Floats  # (n, 2)
    end: Floats

    @classmethod
    def none(cls) -> Stretches:
        return cls(no_ints(), no_ints(), no_ints(), np.empty(0), np.empty(0), np.empty((0, 2)), np.empty((0, 2)))


def stretches_of(plan: Plan, legs: Legs, storey: Ints, progress: Progress = SILENT) -> Stretches:
    """In order along each leg. Along a wall with floor on both sides there is one on each. `storey` is by leg."""
    boxes = segment_boxes(legs.start, legs.end)
    near, floor = plan.near_floors(boxes, storey)
    found = []
    for pair, triangle in pairs_between(
        grown(boxes[:, near], plan.slack[floor]), plan.triangle_boxes, floor, plan.floor
    ):
        progress.check()
        found += [_across(plan, legs, near[pair], triangle), _along_walls(plan, legs, near[pair], triangle)]
    stretches = Stretches.joined(found)
    reach, every = _on_wall(plan, stretches.triangle), np.arange(len(stretches))
    stretches.start = onto_corners(plan, stretches.start, reach, every, stretches.triangle)
    stretches.end = onto_corners(plan, stretches.end, reach, every, stretches.triangle)
    slack = plan.slack[plan.floor[stretches.triangle]]
    # A line that ends on a wall may poke through it by a rounding error, and must see nothing of the other side.
    is_trace = (stretches.wall == OPEN) & _hugs_a_wall(plan, stretches)
    is_trace |= (stretches.wall != OPEN) & (np.hypot(*(stretches.end - stretches.start).T) <= 2 * slack)
    stretches = stretches.take(~is_trace & ~same_points(stretches.start, stretches.end))
    return stretches.take(np.lexsort((stretches.triangle, stretches.low, stretches.leg)))


def _in_leg_frame(legs: Legs, leg: Ints, xy: Floats) -> tuple[Floats, Floats]:
    """(The share of the leg at which each point lies, its distance to the left)."""
    step, offset = rows(legs.end, leg) - rows(legs.start, leg), xy - rows(legs.start, leg)
    square = (step * step).sum(axis=1)
    return (offset * step).sum(axis=1) / square, cross(step, offset) / np.sqrt(square)


def _across(plan: Plan, legs: Legs, leg: Ints, triangle: Ints) -> Stretches:
    share, left = np.array([_in_leg_frame(legs, leg, xy) for xy in plan.corners_of(triangle)]).transpose(1, 0, 2)
    left[np.abs(left) <= plan.slack[plan.floor[triangle]]] = 0
    next_share, next_left = np.roll(share, -1, axis=0), np.roll(left, -1, axis=0)
    # This form is symmetric in the two corners, so neighbouring triangles agree on the crossing to the last bit.
    with np.errstate(divide="ignore", invalid="ignore"):
        crossing = (share * np.abs(next_left) + next_share * np.abs(left)) / (np.abs(left) + np.abs(next_left))
    meets = np.concatenate([np.sign(left) * np.sign(next_left) < 0, left == 0])
    shares = np.concatenate([crossing, share])
    low = np.maximum(np.where(meets, shares, np.inf).min(axis=0), 0)
    high = np.minimum(np.where(meets, shares, -np.inf).max(axis=0), 1)
    some = np.flatnonzero(low < high)
    leg, low, high = leg[some], low[some], high[some]
    return Stretches(leg, triangle[some], np.full(len(leg), OPEN), low, high, legs.at(leg, low), legs.at(leg, high))


def _along_walls(plan: Plan, legs: Legs, leg: Ints, triangle: Ints) -> Stretches:
    sides = [3 * triangle + k for k in range(3)]
    leg, wall = gathered((leg[plan.is_wall(side)], side[plan.is_wall(side)]) for side in sides)
    corners = plan.ends(wall)
    low, high = np.clip(np.sort([_in_leg_frame(legs, leg, xy)[0] for xy in corners], axis=0), 0, 1)
    start, end = legs.at(leg, low), legs.at(leg, high)
    gap = np.maximum(distance_to_segment(start, *corners), distance_to_segment(end, *corners))
    stretches = Stretches(leg, wall // 3, wall, low, high, start, end)
    return stretches.take((low < high) & (gap <= _on_wall(plan, wall // 3)))


def _on_wall(plan: Plan, triangle: Ints) -> Floats:
    """A little over the slack, so that a corner that `_across` puts on a leg is on it here too."""
    return 1.5 * plan.slack[plan.floor[triangle]]


def _near_walls(plan: Plan, xy: Floats, triangle: Ints) -> Bools:
    """(3, n): whether each point is on each side of its triangle, and that side is a wall."""
    reach, sides = _on_wall(plan, triangle), [3 * triangle + k for k in range(3)]
    return np.array([plan.is_wall(side) & (distance_to_segment(xy, *plan.ends(side)) <= reach) for side in sides])


def _hugs_a_wall(plan: Plan, stretches: Stretches) -> Bools:
    start, end = (_near_walls(plan, xy, stretches.triangle) for xy in (stretches.start, stretches.end))
    return (start & end).any(axis=0)


def contacts(plan: Plan, xy: Floats, triangle: Ints) -> Ints:
    """For the ends of stretches, a number for the corner or the face of a wall that each is on, or OPEN."""
    near, corner = _near_walls(plan, xy, triangle), corner_at(plan, Locations(xy, triangle))
    wall = np.where(near.any(axis=0), len(plan.walls) + 3 * triangle + near.argmax(axis=0), OPEN)
    return np.where(corner >= 0, corner, wall)
