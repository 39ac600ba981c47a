"""Distinct edges between distinct vertices, the segments that run along them, and how they are split."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...support.arrays import (
    Bools,
    Floats,
    Ints,
    distinct_pairs,
    group_offsets,
    offsets_of,
    pair_order,
    ragged_rows,
    rows,
    run_heads,
)
from ...support.threads import by_slices
from ..shapes.flat import Segments
from ..shapes.vertices import merge_into, merge_points, places_along, sweep_order


@dataclass
class Noded:
    """Edges, and the *pieces* that tie them to the input: one for each pass of a segment along an edge."""

    xy: Floats  # (v, 2) distinct vertices in sweep order
    group: Ints | None  # (v,)
    top: Ints  # (e,) the upper vertex; edges are distinct and sorted by (top, bottom)
    bottom: Ints  # (e,)
    piece_segment: Ints  # (p,) ascending
    piece_half: Ints  # (p,) 2 * edge where the segment runs down it, 2 * edge + 1 where it runs up
    max_shift: float = 0.0  # the furthest that a vertex lies from a segment that now passes through it

    def ends(self, edge: Ints | slice = np.s_[:]) -> tuple[Floats, Floats]:
        """(The upper points, the lower points) of some of the edges, or of all."""
        return rows(self.xy, self.top[edge]), rows(self.xy, self.bottom[edge])


@dataclass
class EdgeCuts:
    """Each edge is to be led through a vertex. The new `points` are numbered on from the old vertices."""

    edge: Ints
    vertex: Ints
    points: Floats


@dataclass
class EdgeLinks:
    """What became of the edges. Old edge i is the links `offsets[i]:offsets[i + 1]`, from its top to its bottom."""

    offsets: Ints
    half: Ints  # by link: the new half-edge

    @property
    def is_cut(self) -> Bools:
        """By old edge."""
        return np.diff(self.offsets) > 1

    def of(self, is_chosen: Bools) -> Ints:
        """The new edges of some old ones."""
        return self.half[ragged_rows(self.offsets, np.flatnonzero(is_chosen))[1]] >> 1


def merge_segments(segments: Segments, group: Ints | None = None, threads: int | None = 1) -> Noded:
    """Merge equal points (`group` is by row of `segments.xy`) and equal segments, and drop those of no length.

    The pieces get the integer type of `segments.start`, which a large job makes a narrow one.
    """
    distinct_rows, vertex = merge_points(segments.xy, group, threads)
    narrow = segments.start.dtype
    start, end = vertex[segments.start], vertex[segments.end]
    del vertex
    segment = np.flatnonzero(start != end)
    if len(segment) < len(start):
        start, end = start[segment], end[segment]
    top, bottom, half = _merged_edges(start, end, threads)
    vertex_group = None if group is None else group[distinct_rows]
    segment, half = segment.astype(narrow, copy=False), half.astype(narrow, copy=False)
    return Noded(rows(segments.xy, distinct_rows) + 0.0, vertex_group, top, bottom, segment, half)


def _merged_edges(start: Ints, end: Ints, threads: int | None) -> tuple[Ints, Ints, Ints]:
    """(Top, bottom) of the distinct edges, and the half-edge from each start to its end. Uses up both arrays."""
    runs_up = start > end
    turned = np.flatnonzero(runs_up)
    start[turned], end[turned] = end[turned], start[turned]
    del turned
    first, half = distinct_pairs(start, end, threads)
    half <<= 1
    half += runs_up
    return start[first], end[first], half


def order_along(edge: Ints, point: Floats, step: Floats) -> Ints:
    """The rows of the distinct (edge, point) pairs, by edge and then in the direction `step` of each row's edge."""
    order = sweep_order(places_along(point, step), edge)
    return order[run_heads(edge[order], point[order, 0], point[order, 1])]


def split(old: Noded, cuts: EdgeCuts, threads: int | None) -> tuple[Noded, EdgeLinks]:
    xy, group, number = _with_new_vertices(old, cuts, threads)
    top, bottom = number[old.top], number[old.bottom]
    edge, vertex = _in_order_along(xy, top, bottom, cuts.edge, number[cuts.vertex])
    del number

    offsets = group_offsets(edge, len(top)) + np.arange(len(top) + 1)
    start, end = np.empty((2, offsets[-1]), dtype=np.int64)
    ending_at_cut = edge + np.arange(len(edge))
    start[offsets[:-1]], start[ending_at_cut + 1] = top, vertex
    end[offsets[1:] - 1], end[ending_at_cut] = bottom, vertex
    del top, bottom, edge, vertex, ending_at_cut
    top, bottom, half = _merged_edges(start, end, threads)
    del start, end

    links = EdgeLinks(offsets, half)
    return Noded(xy, group, top, bottom, *_followed(old, links, threads), old.max_shift), links


def _with_new_vertices(old: Noded, cuts: EdgeCuts, threads: int | None) -> tuple[Floats, Ints | None, Ints]:
    """(All vertices, their groups, the new number of each old vertex and new point)."""
    if old.group is None:
        xy, number = merge_into(old.xy, cuts.points, threads)
        return xy, None, number
    xy, group = np.concatenate([old.xy, cuts.points]), np.append(old.group, np.zeros(len(cuts.points), dtype=np.int64))
    group[cuts.vertex] = old.group[old.top[cuts.edge]]
    first, number = merge_points(xy, group)
    return rows(xy, first), group[first], number


def _in_order_along(xy: Floats, top: Ints, bottom: Ints, edge: Ints, vertex: Ints) -> tuple[Ints, Ints]:
    """The distinct cuts that are no end of their edge, by edge and from its top to its bottom."""
    order = pair_order(edge, vertex)
    edge, vertex = edge[order], vertex[order]
    inner = np.flatnonzero(run_heads(edge, vertex) & (vertex != top[edge]) & (vertex != bottom[edge]))
    edge, vertex, x = edge[inner], vertex[inner], xy[:, 0]
    # Sweep order is right unless it goes against the edge from side to side, as it can between cuts of one height.
    later = np.flatnonzero(edge[1:] == edge[:-1]) + 1
    own, ahead = edge[later], x[vertex[later]] - x[vertex[later - 1]]
    goes_back = np.where(x[bottom[own]] < x[top[own]], ahead > 0, ahead < 0)
    if goes_back.any():
        row = np.flatnonzero(np.isin(edge, own[goes_back]))
        step = rows(xy, bottom[edge[row]]) - rows(xy, top[edge[row]])
        vertex[row] = vertex[row[order_along(edge[row], rows(xy, vertex[row]), step)]]
    return edge, vertex


def _followed(old: Noded, links: EdgeLinks, threads: int | None) -> tuple[Ints, Ints]:
    """Each piece gives way to one for each link of its edge, in its own direction."""
    offsets = offsets_of(np.diff(links.offsets)[old.piece_half >> 1])
    segment, half = (np.empty(offsets[-1], dtype=old.piece_half.dtype) for _ in range(2))

    def follow(some: slice) -> None:
        own, place = old.piece_half[some], slice(offsets[some.start], offsets[some.stop])
        piece, link = ragged_rows(links.offsets, own >> 1)
        segment[place], half[place] = old.piece_segment[some][piece], links.half[link] ^ (own & 1)[piece]

    by_slices(follow, len(old.piece_half), threads)
    return segment, half
