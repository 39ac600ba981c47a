"""Cutting the outline of a view down to a range and a field of view."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...geometry.exact.predicates import cross
from ...support.arrays import Bools, Floats, Ints, cyclic_next, group_offsets, ragged_ranges, rows, run_heads
from ...support.columns import Columns
from ..optics.lenses import ARC_STEP, TURN, Lenses

_LEAST_ANGLE = 1e-12


@dataclass
class Sectors(Columns):
    source: Ints  # the angle that each was cut from
    start: Floats
    stop: Floats
    own_start: Bools  # whether it still starts where its source does
    own_stop: Bools

    def cut(self, owner: Ints, angle: Floats) -> Sectors:
        """Cut at those of the angles that lie inside their sectors. Pieces stay in order."""
        inside = (angle > self.start[owner] + _LEAST_ANGLE) & (angle < self.stop[owner] - _LEAST_ANGLE)
        owner, start = np.append(np.arange(len(self.source)), owner[inside]), np.append(self.start, angle[inside])
        order = np.lexsort((start, owner))
        owner, start = owner[order], start[order]
        is_first, is_last = run_heads(owner), run_heads(owner[::-1])[::-1]
        stop = np.where(is_last, self.stop[owner], np.roll(start, -1))
        return Sectors(
            self.source[owner], start, stop, is_first & self.own_start[owner], is_last & self.own_stop[owner]
        )

    def cut_into_steps(self, chosen: Bools) -> Sectors:
        first = np.ceil(self.start / ARC_STEP).astype(np.int64)
        owner, step = ragged_ranges(first, np.where(chosen, np.ceil(self.stop / ARC_STEP).astype(np.int64), first))
        return self.cut(owner, step * ARC_STEP)


def in_field(lenses: Lenses, viewer: Ints, right: Floats, left: Floats) -> Sectors:
    """The parts within the field of view of angles, at most half a turn wide, between steps on the ground."""
    start = np.arctan2(right[:, 1], right[:, 0]) % TURN
    size = np.abs(np.arctan2(cross(right, left), (right * left).sum(axis=1)))
    source = np.repeat(np.arange(len(viewer)), 2)
    start = (start[:, None] - (0, TURN)).ravel()
    stop, width = start + size[source], lenses.width[viewer[source]]
    sectors = Sectors(source, np.maximum(start, 0), np.minimum(stop, width), start >= 0, stop <= width)
    is_whole = sectors.own_start & sectors.own_stop
    return sectors.take(sectors.stop - sectors.start > np.where(is_whole, 0, _LEAST_ANGLE))


def limited_outline(
    xy: Floats, lenses: Lenses, viewer: Ints, start: Floats, end: Floats
) -> tuple[Ints, Floats, Floats]:
    """Limit stretches of wall to their viewers' lenses. Returns (source stretch, start, end) in order round each."""
    right, left = (lenses.to_ground(viewer, point - rows(xy, viewer)) for point in (start, end))
    along = left - right
    depth = cross(right, left) / np.maximum(np.hypot(*along.T), 1e-300)  # from the viewer to the wall's line
    normal = np.arctan2(-along[:, 0], along[:, 1])
    seen = np.flatnonzero(depth > 0)
    sectors = in_field(lenses, viewer[seen], right[seen], left[seen])
    sectors.source = seen[sectors.source]

    def wall_distance(source: Ints, angle: Floats) -> Floats:
        return depth[source] / np.maximum(np.cos(angle - normal[source]), 1e-200)

    for sign in (-1, 1):
        source = sectors.source
        crossing = np.flatnonzero(depth[source] < lenses.range[viewer[source]])
        source = source[crossing]
        sectors = sectors.cut(
            crossing, (normal[source] + sign * np.arccos(depth[source] / lenses.range[viewer[source]])) % TURN
        )
    middle = (sectors.start + sectors.stop) / 2
    sectors = sectors.cut_into_steps(wall_distance(sectors.source, middle) > lenses.range[viewer[sectors.source]])
    sectors = sectors.take(np.lexsort((sectors.start, viewer[sectors.source])))

    source, owner, points = sectors.source, viewer[sectors.source], []
    for angle, is_own, given, step in (
        (sectors.start, sectors.own_start, start, right),
        (sectors.stop, sectors.own_stop, end, left),
    ):
        furthest = np.maximum(np.hypot(*right.T), np.hypot(*left.T))[source]
        metres = np.where(is_own, np.hypot(*step.T)[source], np.minimum(wall_distance(source, angle), furthest))
        point = rows(xy, owner) + lenses.to_map(owner, angle, np.minimum(metres, lenses.range[owner]))
        points.append(np.where((is_own & (metres <= lenses.range[owner]))[:, None], given[source], point))
    return _closed_at_viewer(xy, owner, sectors, *points)


def _closed_at_viewer(
    xy: Floats, owner: Ints, sectors: Sectors, start: Floats, end: Floats
) -> tuple[Ints, Floats, Floats]:
    """Where the next sector does not go on from this one, the outline returns to the viewer."""
    following = cyclic_next(group_offsets(owner, len(xy)))
    is_last = following <= np.arange(len(owner))
    gap = np.flatnonzero(sectors.start[following] + TURN * is_last - sectors.stop > 1e-7)
    # Two ends that differ only by rounding would make a tiny notch.
    size = np.abs(end - rows(xy, owner)).max(axis=1, initial=0.0)
    meet = np.abs(start[following] - end).max(axis=1, initial=0.0) <= 1e-9 * size
    end = np.where(meet[:, None], start[following], end)
    at_viewer = xy[owner[gap]]
    source = np.insert(sectors.source, gap + 1, sectors.source[gap])
    return source, np.insert(start, gap + 1, at_viewer, axis=0), np.insert(end, gap + 1, at_viewer, axis=0)
