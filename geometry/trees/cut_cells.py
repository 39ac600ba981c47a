"""Convex cells and the fragments of segments in them, cut exactly along lines. All cells are cut at once.

A point that a cut makes is kept as the pair of lines that cross there, so side tests are exact however often a cell
is cut. Rows 2i and 2i + 1 of an array of ends belong to fragment i. A cell's corner lies on the side that leaves it.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...support.arrays import Bools, Floats, Ints, cyclic_next, owners, rows
from ...support.columns import Columns
from ..exact.arithmetic import EPSILON, as_integers, sign_of_integers
from ..exact.crossings import crossing_points, homogeneous_crossings
from ..exact.predicates import cross, orient
from ..shapes.vertices import same_points
from .kdcells import padded_bounds

GIVEN = -1  # in place of a second line, for a point whose coordinates are exact


@dataclass
class LinePoints(Columns):
    """Each lies on its `line`, where the `other` crosses it."""

    xy: Floats
    line: Ints
    other: Ints


class Lines:
    def __init__(self, start: Floats, end: Floats) -> None:
        self.start, self.end = start, end

    def _ends(self, line: Ints) -> tuple[Floats, Floats]:
        return rows(self.start, line), rows(self.end, line)

    def crossings(self, line: Ints, other: Ints) -> LinePoints:
        return LinePoints(crossing_points(*self._ends(line), *self._ends(other)), line, other)

    def whole_segments(self, line: Ints) -> LinePoints:
        """The ends of fragments that are not yet cut."""
        return LinePoints(np.hstack(self._ends(line)).reshape(-1, 2), np.repeat(line, 2), np.full(2 * len(line), GIVEN))

    def added(self, start: Floats, end: Floats) -> Ints:
        """Take in more lines, and give their numbers."""
        self.start, self.end = np.concatenate([self.start, start]), np.concatenate([self.end, end])
        return np.arange(len(self.start) - len(start), len(self.start), dtype=np.int64)

    def sides(self, points: LinePoints, cutter: Ints) -> Ints:
        """`orient` of each point against its cutter."""
        start, end = self._ends(cutter)
        side = orient(start, end, points.xy)
        made = np.flatnonzero(points.other != GIVEN)
        step, xy = (end - start)[made], points.xy[made]
        error = 8 * EPSILON * (np.abs(step[:, ::-1]) * (np.abs(xy) + np.abs(start[made]))).sum(axis=1)
        doubt = made[np.abs(cross(step, xy - start[made])) <= error]
        if len(doubt):
            corners = np.hstack([self._definitions(points.take(doubt)), start[doubt], end[doubt]])
            integers, _ = as_integers(corners.T)
            (x, y, w), (px, py, qx, qy) = homogeneous_crossings(integers[:8]), integers[8:]
            side[doubt] = sign_of_integers(((qx - px) * (y - py * w) - (qy - py) * (x - px * w)) * w)
        return side

    def turns(self, a: LinePoints, b: LinePoints, c: LinePoints) -> Ints:
        """`orient` of three points, any of which a cut may have made."""
        u, v = b.xy - a.xy, c.xy - a.xy
        area = cross(u, v)
        shift = 2 * EPSILON * (np.abs(a.xy) + np.abs(b.xy) + np.abs(c.xy))  # of u and v, from rounding the points
        error = 4 * ((np.abs(u) + np.abs(v) + shift) * shift[:, ::-1]).sum(axis=1)
        is_repeat = _are_one(a, b) | _are_one(a, c) | _are_one(b, c)
        turn = np.where(is_repeat, 0, np.sign(area)).astype(np.int8)
        doubt = np.flatnonzero((np.abs(area) <= error) & ~is_repeat)
        if len(doubt):
            integers, _ = as_integers(np.hstack([self._definitions(each.take(doubt)) for each in (a, b, c)]).T)
            (ax, ay, aw), (bx, by, bw), (cx, cy, cw) = (homogeneous_crossings(each) for each in np.split(integers, 3))
            determinant = aw * (bx * cy - by * cx) + bw * (cx * ay - cy * ax) + cw * (ax * by - ay * bx)
            turn[doubt] = sign_of_integers(determinant * aw * bw * cw)
        return turn

    def _definitions(self, points: LinePoints) -> Floats:
        """The ends of two lines through each point, as (n, 8). For a given point, a level and an upright one."""
        ends = np.hstack([*self._ends(points.line), *self._ends(points.other)])
        given = np.flatnonzero(points.other == GIVEN)
        x, y = points.xy[given].T
        zero, one = np.zeros(len(given)), np.ones(len(given))
        ends[given] = np.column_stack([zero, y, one, y, x, zero, x, one])
        return ends


def _are_one(a: LinePoints, b: LinePoints) -> Bools:
    """Whether two points are plainly the same, which saves exact arithmetic."""
    same_lines = ((a.line == b.line) & (a.other == b.other)) | ((a.line == b.other) & (a.other == b.line))
    return np.where(a.other == GIVEN, (b.other == GIVEN) & same_points(a.xy, b.xy), same_lines)


def frame(start: Floats, end: Floats) -> tuple[Lines, LinePoints]:
    """(The lines of the segments, and then of the sides of their box; the corners of that box)."""
    box = padded_bounds(np.concatenate([start, end]))[[0, 1, 2, 1, 2, 3, 0, 3]].reshape(4, 2)
    lines = Lines(start, end)
    return lines, LinePoints(box, lines.added(box, np.roll(box, -1, axis=0)), np.full(4, GIVEN))


def both_ends(fragment: Ints) -> Ints:
    return (2 * fragment[:, None] + np.arange(2)).ravel()


def cut_fragments(lines: Lines, ends: LinePoints, cell: Ints, cutter: Ints) -> tuple[LinePoints, LinePoints, Ints]:
    """(The fragments on the cuts, the others, their new cells: 2c left of the cut of cell c, 2c + 1 right of it)."""
    first, second = lines.sides(ends, np.repeat(cutter[cell], 2)).reshape(-1, 2).T
    crossed, whole = np.flatnonzero(first * second < 0), np.flatnonzero((first + second) != 0)
    middle = len(ends.line) + np.arange(len(crossed))
    start = np.concatenate([2 * whole, 2 * crossed, middle])
    end = np.concatenate([2 * whole + 1, middle, 2 * crossed + 1])
    side = np.concatenate([(first + second)[whole], first[crossed], second[crossed]])
    new_cell = 2 * cell[np.concatenate([whole, crossed, crossed])] + (side < 0)
    order = np.argsort(new_cell, kind="stable")
    points = LinePoints.joined([ends, lines.crossings(ends.line[2 * crossed], cutter[cell[crossed]])])
    on_cut = ends.take(both_ends(np.flatnonzero((first == 0) & (second == 0))))
    return on_cut, points.take(np.column_stack([start, end])[order].ravel()), new_cell[order]


def cut_cells(lines: Lines, corners: LinePoints, offsets: Ints, cutter: Ints) -> tuple[LinePoints, Ints]:
    """The corners of the cells' halves, and the half of each. A cut along the rim leaves one half without area."""
    cell = owners(offsets)
    side = lines.sides(corners, cutter[cell])
    next_side = side[cyclic_next(offsets)]
    crossed = np.flatnonzero(side * next_side < 0)
    slot = np.append(2 * np.arange(len(cell)), 2 * crossed + 1)
    points = LinePoints.joined([corners, lines.crossings(corners.line[crossed], cutter[cell[crossed]])])
    here, there = np.append(side, np.zeros_like(side[crossed])), np.append(next_side, next_side[crossed])
    cell = cell[slot >> 1]
    halves, keys = [], []
    for half, sign in enumerate((1, -1)):
        kept = np.flatnonzero(here * sign >= 0)
        own = points.take(kept)
        # Where the boundary would leave this half, it turns along the cut.
        turns = (here[kept] == 0) & (there[kept] * sign < 0)
        own.other = np.where(turns & (own.other != GIVEN), own.line, own.other)
        own.line = np.where(turns, cutter[cell[kept]], own.line)
        halves.append(own)
        keys.append((2 * cell[kept].astype(np.int64) + half) * 2 * len(slot) + slot[kept])
    key = np.concatenate(keys)
    order = np.argsort(key)
    return LinePoints.joined(halves).take(order), key[order] // (2 * len(slot))
