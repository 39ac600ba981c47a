"""Gaps beside obstacles that are too wide to be rounding, and too narrow to be meant."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...geometry.exact.predicates import cross
from ...geometry.shapes.boxes import gathered, grown, pairs_between, segment_boxes
from ...geometry.shapes.vertices import share_along
from ...support.arrays import Floats, Ints, largest_by
from .plan import Plan

WIDEST_NARROW_GAP = 0.01  # metres
_MOST_SHARE = 0.01  # of a floor's extent, in case the plan's unit is not known
_LEAST_ANGLE = np.radians(10)  # a corner that juts out less is a point on a curve or on a straight wall


class NarrowGaps(NamedTuple):
    floor: Ints
    xy: Floats
    metres: Floats


def narrow_gaps_of(plan: Plan) -> NarrowGaps:
    """The corners that jut out to within a centimetre of a wall that they face, the narrowest gap first."""
    wall = np.flatnonzero(plan.has_obstacles[plan.floor[plan.walls // 3]])
    floor, xy = plan.floor[plan.walls[wall] // 3], plan.ends(plan.walls[wall])[0]
    start, end = (plan.to_metres(each, floor) for each in plan.ends(plan.walls[wall]))
    back = plan.to_metres(plan.ends(plan.wall_before[wall])[0], floor) - start
    ahead, handed = end - start, np.sign(np.linalg.det(plan.frames))[floor]
    is_wall_end = plan.far_face[wall] == plan.corner[plan.wall_before[wall]]
    opening = np.where(is_wall_end, 2 * np.pi, _angles(ahead, back, handed))
    jutting = np.flatnonzero(opening > np.pi + _LEAST_ANGLE)

    widest = np.minimum(WIDEST_NARROW_GAP, _MOST_SHARE * plan.extent * plan.scale)[floor]
    boxes = grown(segment_boxes(start, start), widest)[:, jutting]
    corner, other = gathered(pairs_between(boxes, segment_boxes(start, end), floor[jutting], floor))
    corner = jutting[corner]
    share = np.clip(share_along(start[corner], start[other], end[other]), 0, 1)
    gap = start[other] + share[:, None] * ahead[other] - start[corner]
    metres, angle = np.hypot(*gap.T), _angles(ahead[corner], gap, handed[corner])
    is_faced = (angle > _LEAST_ANGLE) & (angle < opening[corner] - _LEAST_ANGLE)
    narrow = np.flatnonzero(is_faced & (metres < widest[corner]) & (metres > plan.hair_metres[floor[corner]]))
    narrow = narrow[largest_by(corner[narrow], -metres[narrow])]
    narrow = narrow[np.argsort(metres[narrow], kind="stable")]
    return NarrowGaps(floor[corner[narrow]], xy[corner[narrow]], metres[narrow])


def _angles(first: Floats, second: Floats, handed: Floats) -> Floats:
    """From the first direction round to the second, through the free space. A few CRSs are mirrored."""
    return np.arctan2(handed * cross(first, second), (first * second).sum(axis=1)) % (2 * np.pi)
