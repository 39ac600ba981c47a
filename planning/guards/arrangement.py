"""The peaks in the arrangement of the witnesses' views (Tozoni, de Rezende and de Souza, 2016).

A witness is seen from several convex *views* in one patch, as on the two sides of a column. The points that lie in a
given set of views form a convex region, and that region reaches a side of the patch or the edge of a view. Along such
a line every view is an interval, and the largest sets are where an interval's start is followed by an end. Intervals
are widened by a tolerance above their rounding error. So the views that hold any position all hold one of the peaks.
"""

from __future__ import annotations

import numpy as np

from ...geometry.exact.arithmetic import EPSILON
from ...geometry.exact.predicates import cross
from ...geometry.shapes.convex import Convex, HalfPlanes
from ...geometry.shapes.flat import POLYGONS
from ...support.arrays import (
    Floats,
    Ints,
    batches,
    cyclic_next,
    distinct,
    group_offsets,
    no_ints,
    order_within,
    ragged_rows,
    rows,
    scrambled,
    stable_order,
    sum_by,
)
from ...support.progress import Deadline
from ..site.patches import Patches
from ..site.plan import Plan

_PAIRS_PER_BATCH = 1 << 17
_TOLERANCE = 32 * EPSILON  # of a floor's extent: several times the error of a depth, which is computed from differences


def leeway(plan: Plan) -> Floats:
    """By floor, how near a view a place must be to be credited with it: the tolerance, and its own rounding."""
    return 4 * _TOLERANCE * plan.extent + plan.ulp


def peak_points(
    plan: Plan, allowed: Patches, patch: Ints, planes: list[HalfPlanes], deadline: Deadline
) -> tuple[Ints, Floats] | None:
    """(Patch, point) for the peaks in the allowed patches; None if time ran out.

    Each view has a `patch`, in ascending order, and two half-`planes`.
    """
    shape, tolerance = allowed.shape, _TOLERANCE * plan.extent[plan.floor[allowed.triangle]]
    view, pairs = np.arange(len(patch)), shape.take(patch)
    (right_least, right_most), (left_least, left_most) = (pairs.depth_range(plane, view) for plane in planes)
    slack = tolerance[patch]
    partial = (np.minimum(right_most, left_most) >= -slack) & (np.minimum(right_least, left_least) < -slack)
    cuts = [
        partial & (least < -slack) & (most > slack)
        for least, most in ((right_least, right_most), (left_least, left_most))
    ]
    lines = _Lines(allowed, [(patch[each], plane.take(view[each])) for plane, each in zip(planes, cuts)])
    patch, view = patch[partial], view[partial]
    offsets = group_offsets(patch, len(allowed))
    hashes = scrambled(view)

    found = [(no_ints(), no_ints(), np.empty((0, 2)))]
    for batch in batches(np.diff(offsets)[lines.patch] + 1, _PAIRS_PER_BATCH):
        if deadline.passed():
            return None
        line, member = ragged_rows(offsets, lines.patch[batch])
        line += batch.start
        enter, leave = lines.intervals(line, planes, view[member], tolerance[lines.patch[line]])
        real = np.flatnonzero(enter <= leave)
        line, middle, key = _peaks(
            np.arange(batch.start, batch.stop), line[real], enter[real], leave[real], hashes[member[real]]
        )
        found.append((lines.patch[line], key, rows(lines.start, line) + middle[:, None] * rows(lines.step, line)))
    patch, key, local = (np.concatenate(column) for column in zip(*found))
    # A region is found once from each of its edges, and the mean of those points lies well inside it. Regions are told
    # apart by sums of 63 random bits a view. Those owe nothing to the geometry, so among a million regions the odds
    # that any two are confused are below one in ten million.
    first, region = distinct((key + scrambled(patch, 1)) & np.iinfo(np.int64).max)
    mean = (
        np.column_stack([sum_by(region, axis, len(first)) for axis in local.T])
        / np.bincount(region, minlength=len(first))[:, None]
    )
    order = stable_order(patch[first])
    return patch[first][order], (rows(lines.origin, patch[first]) + mean)[order]


class _Lines:
    """The sides of the patches and the views' edges across them, as segments measured from each patch's origin."""

    def __init__(self, allowed: Patches, edges: list[tuple[Ints, HalfPlanes]]) -> None:
        shape = allowed.shape
        self.origin = rows(shape.xy, shape.offsets[:-1])
        local = Convex(shape.xy - rows(self.origin, shape.owner), shape.offsets)
        found = [(shape.owner, local.xy, local.steps())]
        for patch, plane in edges:
            area = np.flatnonzero(allowed.dimension[patch] == POLYGONS)
            patch, plane = patch[area], plane.take(area)
            pieces = local.take(patch)
            plane.base = plane.base - rows(self.origin, patch)
            depth = plane.depths(pieces.owner, pieces.xy)
            following = depth[cyclic_next(pieces.offsets)]
            ends = np.empty((2, len(patch), 2))
            for end, crosses in zip(ends, ((depth > 0) & (following <= 0), (depth <= 0) & (following > 0))):
                share = depth[crosses] / (depth[crosses] - following[crosses])
                end[:] = rows(pieces.xy, pieces.offsets[:-1])
                end[pieces.owner[crosses]] = pieces.xy[crosses] + share[:, None] * pieces.steps()[crosses]
            found.append((patch, ends[0], ends[1] - ends[0]))
        self.patch, self.start, self.step = (np.concatenate(column) for column in zip(*found))

    def intervals(self, line: Ints, planes: list[HalfPlanes], view: Ints, tolerance: Floats) -> tuple[Floats, Floats]:
        """The stretch of each line, between 0 and 1, that lies in its view."""
        enter, leave = np.zeros(len(line)), np.ones(len(line))
        origin, start, step = rows(self.origin, self.patch[line]), rows(self.start, line), rows(self.step, line)
        for plane in planes:
            direction = rows(plane.direction, view)
            depth = cross(direction, origin - rows(plane.base, view) + start) + tolerance
            slope = cross(direction, step)
            with np.errstate(all="ignore"):
                border = -depth / slope
            enter = np.where(slope > 0, np.maximum(enter, border), enter)
            leave = np.where(slope < 0, np.minimum(leave, border), leave)
            leave[(slope == 0) & (depth < 0)] = -1
        return enter, leave


def _peaks(lines: Ints, line: Ints, enter: Floats, leave: Floats, hashes: Ints) -> tuple[Ints, Floats, Ints]:
    """(Line, position, the sum of the hashes there) wherever the overlap of a line's intervals is greatest locally."""
    first = lines[0]
    starts_open, stays_open = enter <= 0, leave >= 1
    at_start, at_end = (np.zeros(len(lines), dtype=np.int64) for _ in range(2))
    for total, which in ((at_start, starts_open), (at_end, stays_open)):
        total += np.diff(np.append(0, np.cumsum(hashes * which))[group_offsets(line - first, len(lines))])
    event_line = np.concatenate([lines, line[~starts_open], line[~stays_open], lines])
    position = np.concatenate([np.zeros(len(lines)), enter[~starts_open], leave[~stays_open], np.ones(len(lines))])
    change = np.concatenate([at_start, hashes[~starts_open], -hashes[~stays_open], -at_end])
    is_end = np.arange(len(change)) >= len(lines) + np.count_nonzero(~starts_open)
    # At one position, starts come before ends.
    order = order_within(event_line - first, 2 * np.abs(position).view(np.int64) + is_end)
    peak = np.flatnonzero(~is_end[order[:-1]] & is_end[order[1:]])
    middle = (position[order[peak]] + position[order[peak + 1]]) / 2
    return event_line[order[peak]], middle, np.cumsum(change[order])[peak]
