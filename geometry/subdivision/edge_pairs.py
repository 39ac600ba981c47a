"""Where pairs of edges must cut each other, and which pairs are *clear*: sure to be noded once that is done.

A cut moves an edge by a rounding error at most, which is far less than the `margin`. A pair is clear in two cases.

1. One edge lies to one side of the other's line, by more than the margin. Then no links of the two can meet.
2. They cross, or share an end, at an angle above `_LEAST_ANGLE`, and each other end is off the other's line by more
   than the margin. If no link of either is `shortest` or less, all their other vertices are that far off too, so the
   links meet in the common vertex alone.

Floats decide these pairs, since their error is below the margin as well. Exact predicates decide the rest.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...support.arrays import Bools, Floats, Ints, no_ints, offsets_of, rows
from ..exact.arithmetic import EPSILON
from ..exact.crossings import crossing_points, rounds_from
from ..exact.predicates import orient_at
from ..shapes.vertices import distance_to_segment, is_above, share_along
from .edges import EdgeCuts, Noded

_MARGIN = 64 * EPSILON  # of the largest coordinate
_LEAST_ANGLE = 2.0**-14

Pairs = tuple[Ints, Ints]


@dataclass
class PairCuts:
    """Of one batch of pairs."""

    touched: Ints  # with `toucher`: an edge, and an old vertex that it takes
    toucher: Ints
    crossing: Pairs
    points: Floats  # of the crossings
    unclear: Ints  # the edges of the pairs that are not clear
    within_layers: Floats  # the point of each cut that a layer makes in itself

    @property
    def cut_count(self) -> int:
        return len(self.touched) + 2 * len(self.points)


def gathered_cuts(found: list[PairCuts], vertex_count: int) -> EdgeCuts:
    first_point = vertex_count + offsets_of(np.array([len(each.points) for each in found], dtype=np.int64))
    edges, vertices = [no_ints()], [no_ints()]
    for each, start, stop in zip(found, first_point, first_point[1:]):
        edges += [each.touched, *each.crossing]
        vertices += [each.toucher, *[np.arange(start, stop)] * 2]
    points = np.concatenate([np.empty((0, 2)), *(each.points for each in found)])
    return EdgeCuts(np.concatenate(edges), np.concatenate(vertices), points + 0.0)


class PairTest:
    """`layers` has, for each edge, a bit for each layer that has it. With `snap_ulps`, crossings take nearby ends."""

    def __init__(self, edges: Noded, layers: Ints | None, snap_ulps: float) -> None:
        self._xy, self._top, self._bottom = edges.xy, edges.top, edges.bottom
        self._layers, self._snap_ulps = layers, snap_ulps
        self._margin = _MARGIN * max(edges.xy.max(initial=0.0), -edges.xy.min(initial=0.0))
        self.shortest = 4 * self._margin / _LEAST_ANGLE

    def __call__(self, pairs: Pairs) -> PairCuts:
        (first, second), clean, unclear = self._sorted_out(*pairs)
        touched, toucher, is_own, crosses = self._exactly(first[unclear], second[unclear])
        crossing = np.append(clean, unclear[crosses])
        one, other = first[crossing], second[crossing]
        ends = [rows(self._xy, end[edge]) for edge in (one, other) for end in (self._top, self._bottom)]
        points = crossing_points(*ends) if len(crossing) else np.empty((0, 2))
        if self._snap_ulps:
            points = _snapped(points, ends, self._snap_ulps)
        own_points = points[~self._is_mixed(one, other)]
        within = np.concatenate([rows(self._xy, toucher[is_own]), own_points, own_points])
        return PairCuts(touched, toucher, (one, other), points, np.append(first[unclear], second[unclear]), within)

    def _is_mixed(self, first: Ints, second: Ints) -> Bools:
        return np.zeros(len(first), dtype=bool) if self._layers is None else self._layers[first] != self._layers[second]

    def _sorted_out(self, first: Ints, second: Ints) -> tuple[Pairs, Ints, Ints]:
        """(Some of the pairs; among those, the clear ones that cross; the unclear ones)."""
        top, bottom = self._top, self._bottom
        # Most pairs are one edge and the next, which begins where the first ends. Their links keep that order.
        goes_on = (bottom[first] == top[second]) | (bottom[second] == top[first])
        rest = np.flatnonzero(~goes_on | self._is_mixed(first, second))
        first, second = first[rest], second[rest]
        a, b, c, d = top[first], bottom[first], top[second], bottom[second]
        (ax, ay), (bx, by), (cx, cy), (dx, dy) = (rows(self._xy, each).T for each in (a, b, c, d))
        ux, uy, vx, vy, wx, wy = bx - ax, by - ay, dx - cx, dy - cy, cx - ax, cy - ay
        u_size, v_size, turn = np.abs(ux) - uy, np.abs(vx) - vy, ux * vy - uy * vx
        off_c, off_a = ux * wy - uy * wx, vy * wx - vx * wy
        side_c, side_d = (_side(each, self._margin * u_size) for each in (off_c, off_c + turn))
        side_a, side_b = (_side(each, self._margin * v_size) for each in (off_a, off_a - turn))
        across_first, across_second = side_c * side_d, side_a * side_b
        is_apart = (across_first > 0) | (across_second > 0)
        is_wide = np.abs(turn) > _LEAST_ANGLE * u_size * v_size
        crosses = is_wide & (across_first < 0) & (across_second < 0)
        shares_an_end = (a == c) | (a == d) | (b == c) | (b == d)
        parts = is_wide & shares_an_end & (side_c != side_d) & (side_a != side_b)
        return (first, second), np.flatnonzero(crosses), np.flatnonzero(~(is_apart | crosses | parts))

    def _exactly(self, first: Ints, second: Ints) -> tuple[Ints, Ints, Bools, Ints]:
        """(Edge, the end of the other that it takes, whether that is within a layer; the pairs that cross)."""
        if not len(first):
            return no_ints(), no_ints(), np.zeros(0, dtype=bool), no_ints()
        # Four rows for each pair: an edge, and an end of the other.
        edge, pair = np.concatenate([first, first, second, second]), np.tile(np.arange(len(first)), 4)
        tip = np.concatenate([end[other] for other in (second, first) for end in (self._top, self._bottom)])
        top, bottom, is_mixed = self._top[edge], self._bottom[edge], self._is_mixed(first, second)
        side, apart = np.zeros(len(edge), dtype=np.int8), np.flatnonzero((tip != top) & (tip != bottom))
        side[apart] = orient_at(self._xy, top[apart], bottom[apart], tip[apart])
        takes = (side == 0) & (top < tip) & (tip < bottom)
        # Between layers, an end that is a rounding of a point on the edge will do. The next round sees what remains.
        near = apart[is_mixed[pair[apart]]]
        if len(near):
            takes[near] = rounds_from(*(rows(self._xy, each[near]) for each in (tip, top, bottom)))
        side_c, side_d, side_a, side_b = side.reshape(4, -1)
        crosses = (side_c * side_d < 0) & (side_a * side_b < 0) & ~takes.reshape(4, -1).any(axis=0)
        return edge[takes], tip[takes], ~is_mixed[pair[takes]], np.flatnonzero(crosses)


def _side(offset: Floats, margin: Floats) -> Ints:
    return (offset > margin).view(np.int8) - (offset < -margin).view(np.int8)


def _snapped(point: Floats, ends: list[Floats], ulps: float) -> Floats:
    """In place of each crossing, the end that lies nearest beside the other segment, if within the radius."""
    a, b, c, d = ends
    best = ulps * np.spacing(np.abs(np.hstack(ends)).max(axis=1, initial=0.0))
    found: Bools = np.zeros(len(point), dtype=bool)
    for tip, start, end in ((a, c, d), (b, c, d), (c, a, b), (d, a, b)):
        # Only an end beside the segment, so that both its pieces are shorter and the rounds cannot go in circles.
        beside = (share_along(tip, start, end) > 0) & (share_along(tip, end, start) > 0)
        distance = distance_to_segment(tip, start, end)
        better = beside & ((distance < best) | (found & (distance == best) & is_above(tip, point)))
        point, best, found = np.where(better[:, None], tip, point), np.where(better, distance, best), found | better
    return point
