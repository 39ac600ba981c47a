"""Where the segments of lines meet the edges of another layer, and what changes there.

Winding numbers are those of the lines nudged as in `nudge_side`, where they cross every edge cleanly or miss it.
A stretch that runs on an edge is counted apart, so it does not matter to which side the nudge takes it.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial

import numpy as np

from ...support.arrays import Floats, Ints, Lookup, no_ints, rows
from ...support.progress import Progress
from ...support.threads import ordered_map
from ..exact.crossings import crossing_points, rounds_from
from ..exact.predicates import nudge_side, orient
from ..shapes.boxes import CoarseMask, segment_boxes
from ..shapes.flat import Segments
from ..shapes.slanted import segment_pairs_between
from ..shapes.vertices import is_above
from ..subdivision.edges import merge_segments
from ..subdivision.limits import SizeLimits

WINDING, ALONG, AGAINST = 0, 1, 2  # the counts: round the line; of edges under it that run its way, and the other way
_SHORTEST_ULPS = 1024
_MASK_CELLS = 256

Ends = tuple[Floats, Floats]
Found = tuple[Ints, Ints, Floats, Ints, Ints]  # two edges, a point, the change of winding, and that of running along


@dataclass
class Contacts:
    vertex: Ints  # at which the line's segment starts
    owner: Ints  # of the edge
    point: Floats
    change: Ints  # (n, 3) of the counts, from here on


class _Merged:
    """The segments as distinct edges, which all run down. A border that two features share is met once."""

    def __init__(self, segments: Segments, threads: int | None) -> None:
        merged = merge_segments(segments, None, threads)
        self.ends = merged.ends()
        self.pieces = Lookup(merged.piece_half >> 1, len(merged.top))
        self.segment, self.way = merged.piece_segment, (1 - 2 * (merged.piece_half & 1)).astype(np.int8)


def contacts_of(lines: Segments, edges: Segments, progress: Progress, threads: int | None) -> Contacts:
    edges = _near(edges, lines)
    own, other = _Merged(lines, threads), _Merged(edges, threads)
    pairs = segment_pairs_between(own.ends, other.ends, progress=progress, threads=threads, shared_ends=True)
    found, limits = [(no_ints(), no_ints(), np.empty((0, 2)), np.empty((0, 3), dtype=np.int8))], SizeLimits()
    for first, second, point, winding, along in ordered_map(partial(_in_pairs, own.ends, other.ends), pairs, threads):
        limits.stops_at_cuts(int((own.pieces.counts(first) * other.pieces.counts(second)).sum()), np.empty((0, 2)))
        row, line = own.pieces.join(first)
        repeat, edge = other.pieces.join(second[row])
        row, line = row[repeat], line[repeat]
        way = own.way[line] * other.way[edge]
        along = along[row] * own.way[line]
        change = np.column_stack([winding[row] * way, along * (way > 0), along * (way < 0)])
        found.append((lines.start[own.segment[line]], edges.owner[other.segment[edge]], rows(point, row), change))
    return Contacts(*(np.concatenate(column) for column in zip(*found)))


def _near(edges: Segments, lines: Segments) -> Segments:
    """Without most of the edges that are far from a few lines."""
    if not 0 < 8 * len(lines.start) < len(edges.start):
        return edges
    line_boxes, boxes = (segment_boxes(*each.ends()) for each in (lines, edges))
    near = np.flatnonzero(CoarseMask(line_boxes, min(_MASK_CELLS, int(np.sqrt(len(edges.start))))).touches(boxes))
    return edges.take(near) if 4 * len(near) < len(edges.start) else edges


def _in_pairs(lines: Ends, edges: Ends, pairs: tuple[Ints, Ints]) -> Found:
    first, second = pairs
    a, b, c, d = rows(lines[0], first), rows(lines[1], first), rows(edges[0], second), rows(edges[1], second)
    side_c, side_d = orient(a, b, c), orient(a, b, d)
    reach = np.flatnonzero(side_c * side_d <= 0)
    first, second, a, b, c, d, side_c, side_d = (rows(each, reach) for each in (*pairs, a, b, c, d, side_c, side_d))
    side_a, side_b = orient(c, d, a), orient(c, d, b)
    in_line = (side_c == 0) & (side_d == 0)
    across, along = np.flatnonzero((side_a * side_b <= 0) & ~in_line), np.flatnonzero(in_line)
    sides = [side[across] for side in (side_a, side_b, side_c, side_d)]
    point, winding = _across([rows(each, across) for each in (a, b, c, d)], sides)
    # Edges of one line whose boxes meet run on each other from the lower of their tops to the higher of their bottoms.
    a, b, c, d = (rows(each, along) for each in (a, b, c, d))
    points = np.concatenate([point, np.where(is_above(a, c)[:, None], c, a), np.where(is_above(d, b)[:, None], d, b)])
    pair, runs = np.concatenate([across, along, along]), np.repeat([0, 1, -1], [len(across), len(along), len(along)])
    return first[pair], second[pair], points, np.pad(winding, (0, 2 * len(along))), runs.astype(np.int8)


def _across(ends: list[Floats], sides: list[Ints]) -> tuple[Floats, Ints]:
    """(Point, change of winding) for segments ab that meet their edges cd in one point.

    Each end has its side of the other's line.
    """
    a, b, c, d = ends
    point = np.empty_like(a)
    proper = np.flatnonzero(sides[0] * sides[1] * sides[2] * sides[3])
    point[proper] = _crossings(*(rows(each, proper) for each in ends))
    for end, side in zip(ends, sides):
        on_line = np.flatnonzero(side == 0)
        point[on_line] = end[on_line]
    line_tie, edge_tie = nudge_side(c, d), -nudge_side(a, b)
    side_a, side_b, side_c, side_d = (
        np.where(side == 0, tie, side) for side, tie in zip(sides, (line_tie, line_tie, edge_tie, edge_tie))
    )
    return point, side_b * ((side_a != side_b) & (side_c != side_d))


def _crossings(a: Floats, b: Floats, c: Floats, d: Floats) -> Floats:
    """An end that an earlier overlay rounded from this edge is the crossing itself, and leaves no stub beyond it."""
    point = crossing_points(a, b, c, d)
    reach = _SHORTEST_ULPS * np.spacing(np.abs(point).max(initial=0.0))
    for end in (a, b):
        close = np.flatnonzero(np.abs(point[:, 0] - end[:, 0]) <= 2 * reach)
        size = np.abs(end[close]).max(axis=1)
        close = close[np.abs(point[close] - end[close]).max(axis=1) <= _SHORTEST_ULPS * np.spacing(size)]
        if len(close):
            close = close[rounds_from(end[close], c[close], d[close])]
            point[close] = end[close]
    return point
