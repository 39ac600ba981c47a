"""Checked noding: segments in, edges out that meet only at their ends.

A crossing has to be rounded to floats, which bends both segments a little, and the bent *links* can cross something
else. So the links are tested again until a round finds nothing. That last round is the check. The second round leaves
out the links of pairs that the first has proved clear (`edge_pairs`), which on real layers is nearly all. From the
third round on, a crossing takes a nearby end instead of making a new point, within a radius that starts at one unit in
the last place and doubles each round.

1. No two edges cross, overlap or touch, except at shared ends.
2. Each segment becomes a chain of edges between its own two ends, which never move.
3. The result does not depend on the order or direction of the segments, nor on the thread count.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Callable, cast

import numpy as np

from ...support.arrays import Bools, Floats, Ints, rows
from ...support.memory import hand_back
from ...support.messages import PlanformError, tr
from ...support.progress import SILENT, Progress
from ...support.threads import by_slices, ordered_map
from ..exact.predicates import cross
from ..shapes.boxes import pairs_within, segment_boxes
from ..shapes.flat import Segments
from ..shapes.slanted import cells_of, segment_pairs, segment_pairs_between
from .edge_pairs import Pairs, PairTest, gathered_cuts
from .edges import EdgeCuts, EdgeLinks, Noded, merge_segments, order_along, split

__all__ = ["Noded", "Stops", "node", "node_unless", "order_along"]

_ROUNDS_WITHOUT_SNAPPING = 2
_MOST_DOUBLINGS = 12
_MOST_ROUNDS = 200

# Hears how many cuts a batch has, and the points of those that a layer makes in itself. Says whether to give up.
Stops = Callable[[int, Floats], bool]


def node(
    segments: Segments,
    group: Ints | None = None,
    progress: Progress = SILENT,
    threads: int | None = None,
    layer: Ints | None = None,
) -> Noded:
    """Node the segments. With `group`, given for each row of `segments.xy`, each group is a plane of its own.

    With `layer`, given for each owner, a segment is also led through each vertex of another layer that is a rounding of
    a point on it. So a border that an earlier overlay cut from a layer fits that layer again, with no hairline between.
    """
    return cast(Noded, node_unless(lambda *_: False, segments, group, progress, threads, layer))


def node_unless(
    stops: Stops, segments: Segments, group: Ints | None, progress: Progress, threads: int | None, layer: Ints | None
) -> Noded | None:
    """`node`, or None as soon as `stops` says so."""
    edges = merge_segments(segments, group, threads)
    progress(0.2)
    test = PairTest(edges, None if layer is None else _layer_bits(edges, layer, segments.owner), 0.0)
    is_unclear = np.zeros(len(edges.top), dtype=bool)
    cuts = _first_cuts(edges, test, stops, is_unclear, progress.part(0.2, 0.7), threads)
    if cuts is None:
        return None
    if not len(cuts.edge):
        return edges
    edges.max_shift = _largest_shift(edges, cuts, threads)
    hand_back(len(edges.xy))
    edges, links = split(edges, cuts, threads)
    progress(0.9)
    pairs = _pairs_among(edges, _in_doubt(edges, links, is_unclear, test.shortest, threads), progress.quiet(), threads)
    for round_number in range(1, _MOST_ROUNDS):
        doublings = round_number - _ROUNDS_WITHOUT_SNAPPING
        test = PairTest(edges, None, 0.0 if doublings < 0 else 2.0 ** min(doublings, _MOST_DOUBLINGS))
        cuts = gathered_cuts(list(ordered_map(test, pairs, threads)), len(edges.xy))
        if not len(cuts.edge):
            return edges
        x, y = edges.xy[edges.top[cuts.edge[0]]].tolist()
        edges, links = split(edges, cuts, threads)
        is_fresh = _marked(links.of(links.is_cut), len(edges.top))
        edges.max_shift = max(edges.max_shift, _shift_of_pieces(edges, is_fresh, segments))
        pairs = _pairs_with(edges, is_fresh, progress.quiet(), threads)
    message = tr("The edges near ({x}, {y}) could not be noded. Snap the layer to a fine grid, and report this case.")
    raise PlanformError(message.format(x=repr(x), y=repr(y)))


def _marked(chosen: Ints, count: int) -> Bools:
    is_chosen = np.zeros(count, dtype=bool)
    is_chosen[chosen] = True
    return is_chosen


def _layer_bits(edges: Noded, layer: Ints, owner: Ints) -> Ints:
    count = int(layer.max(initial=-1)) + 1
    bits = np.zeros(len(edges.top), dtype=np.uint8 if count <= 8 else np.uint64)
    piece_layer = layer.astype(np.min_scalar_type(count))[owner][edges.piece_segment]
    for each in range(count):
        bits[edges.piece_half[piece_layer == each] >> 1] |= bits.dtype.type(1 << each % 64)
    return bits


def _first_cuts(
    edges: Noded, test: PairTest, stops: Stops, is_unclear: Bools, progress: Progress, threads: int | None
) -> EdgeCuts | None:
    """Marks in `is_unclear` the edges of the pairs that are not clear."""
    found = []
    for findings in ordered_map(test, _all_pairs(edges, is_unclear, progress, threads), threads):
        if stops(findings.cut_count, findings.within_layers):
            return None
        found.append(findings)
        is_unclear[findings.unclear] = True
    return gathered_cuts(found, len(edges.xy))


def _groups(edges: Noded, edge: Ints | slice) -> Ints | None:
    return None if edges.group is None else edges.group[edges.top[edge]]


def _all_pairs(edges: Noded, is_unclear: Bools, progress: Progress, threads: int | None) -> Iterator[Pairs]:
    def cells(edge: Ints, group: Ints | None) -> tuple[Ints, Ints]:
        is_unclear[edge] = True  # cells leave out some pairs that share an end, so those are not proved clear
        return cells_of(*edges.ends(edge), group, progress.quiet())

    boxes = np.empty((4, len(edges.top)))

    def measure(some: slice) -> None:
        boxes[:, some] = segment_boxes(*edges.ends(some))

    by_slices(measure, len(edges.top), threads)
    yield from pairs_within(boxes, _groups(edges, slice(None)), progress, threads, cells)


def _pairs_among(edges: Noded, edge: Ints, progress: Progress, threads: int | None) -> Iterator[Pairs]:
    if len(edge):
        for first, second in segment_pairs(*edges.ends(edge), _groups(edges, edge), progress, threads):
            yield edge[first], edge[second]


def _pairs_with(edges: Noded, is_fresh: Bools, progress: Progress, threads: int | None) -> Iterator[Pairs]:
    """Those that hold a fresh edge."""
    new, old = np.flatnonzero(is_fresh), np.flatnonzero(~is_fresh)
    yield from _pairs_among(edges, new, progress, threads)
    groups = _groups(edges, new), _groups(edges, old)
    for first, second in segment_pairs_between(edges.ends(new), edges.ends(old), groups, progress, threads):
        yield new[first], old[second]


def _in_doubt(edges: Noded, links: EdgeLinks, is_unclear: Bools, shortest: float, threads: int | None) -> Ints:
    """The links of all old edges that are in a pair for which the first round's proof does not hold.

    Besides the unclear pairs, those are the pairs that share a vertex with an *odd* edge: one that has a short link, or
    a link that runs up against the sweep order.
    """
    is_short = np.empty(len(edges.top), dtype=bool)

    def measure(some: slice) -> None:
        step = np.abs(np.subtract(*edges.ends(some)))
        is_short[some] = step[:, 0] + step[:, 1] <= shortest

    def old_edges_with(is_link_chosen: Bools) -> Bools:
        return _marked(np.searchsorted(links.offsets, np.flatnonzero(is_link_chosen), "right") - 1, len(is_unclear))

    by_slices(measure, len(edges.top), threads)
    link_edge = links.half >> 1
    odd = links.of(old_edges_with(is_short[link_edge] | (links.half & 1 == 1)) & links.is_cut)
    if len(odd):
        is_on_odd = _marked(np.append(edges.top[odd], edges.bottom[odd]), len(edges.xy))
        is_unclear = is_unclear | old_edges_with((is_on_odd[edges.top] | is_on_odd[edges.bottom])[link_edge])
    if not (is_unclear & links.is_cut).any():
        return odd
    return np.flatnonzero(_marked(links.of(is_unclear), len(edges.top)))


def _largest_shift(edges: Noded, cuts: EdgeCuts, threads: int | None) -> float:
    xy = np.concatenate([edges.xy, cuts.points])

    def shift(some: slice) -> float:
        return _largest_distance(rows(xy, cuts.vertex[some]), *edges.ends(cuts.edge[some]))

    return max(by_slices(shift, len(cuts.edge), threads))


def _shift_of_pieces(edges: Noded, is_fresh: Bools, segments: Segments) -> float:
    piece = np.flatnonzero(is_fresh[edges.piece_half >> 1])
    start, end = segments.ends(edges.piece_segment[piece])
    return max(_largest_distance(tip, start, end) for tip in edges.ends(edges.piece_half[piece] >> 1))


def _largest_distance(point: Floats, start: Floats, end: Floats) -> float:
    """From the points to their lines."""
    step = end - start
    return float((np.abs(cross(step, point - start)) / np.sqrt(step[:, 0] ** 2 + step[:, 1] ** 2)).max(initial=0.0))
