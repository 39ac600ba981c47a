"""The overlay's tolerance: borders that move are laid on borders that stay.

A moving vertex goes to the nearest fixed vertex within the tolerance, or else to the nearest point of a fixed edge,
which gains that point. Then moving edges take in the fixed vertices beside them. All of it is decided on merged
edges, so neighbours that shared a border still do.
"""

from __future__ import annotations

import numpy as np

from ...support.arrays import (
    Bools,
    Floats,
    Ints,
    Lookup,
    distinct_pairs,
    group_offsets,
    largest_by,
    ragged_rows,
    rows,
    stable_order,
    sum_by,
)
from ...support.progress import SILENT, Progress
from ..exact.arithmetic import flush_tiny
from ..exact.predicates import cross
from ..shapes.boxes import gathered, grown, pairs_within, segment_boxes
from ..shapes.flat import Segments
from ..shapes.rings import Rings
from ..shapes.vertices import merge_points, same_points, share_along
from .edges import Noded, merge_segments
from .rerouting import near, through, within_a_hair

_LEAST_AREA_KEPT = 0.25  # a feature that snapping would shrink below this share stays as it is


def snapped_rings(layers: list[Rings], tolerance: float, progress: Progress) -> tuple[list[Rings], float]:
    """The layers snapped to each other, or a single one to itself; and the largest move."""
    if len(layers) > 1:
        sets, shift = snap_layers([each.segments() for each in layers], tolerance, progress)
    else:
        classes, shift = snap_layers(apart_classes(layers[0].segments(), tolerance), tolerance, progress)
        sets = [Segments.joined(classes, [0] * len(classes))]
    return [Rings.of_segments(segments, each.owner_count) for segments, each in zip(sets, layers)], shift


def snap_layers(layers: list[Segments], tolerance: float, progress: Progress = SILENT) -> tuple[list[Segments], float]:
    """Each layer moves to the ones before it. Returns the new boundaries and the largest move."""
    done, largest = layers[:1], 0.0
    for index, layer in enumerate(layers[1:]):
        stage = progress.part(index / (len(layers) - 1), (index + 1) / (len(layers) - 1))
        done, shift = _snap_layer(done, layer, tolerance, stage)
        largest = max(largest, shift)
    return done, largest


def apart_classes(layer: Segments, tolerance: float) -> list[Segments]:
    """One layer as several, so that features near each other are in different ones."""
    present, first = np.unique(layer.owner, return_index=True)
    if not len(present):
        return [layer]
    points = rows(layer.xy, layer.start)
    low, high = np.minimum.reduceat(points, first), np.maximum.reduceat(points, first)
    one, other = gathered(pairs_within(grown(segment_boxes(low, high), tolerance)))
    later, earlier = np.maximum(one, other), np.minimum(one, other)
    neighbours, offsets = earlier[stable_order(later)].tolist(), group_offsets(later, len(present)).tolist()
    colours: list[int] = []
    for start, stop in zip(offsets, offsets[1:]):
        taken = {colours[neighbour] for neighbour in neighbours[start:stop]}
        colours.append(next(colour for colour in range(len(taken) + 1) if colour not in taken))
    colour = np.array(colours)[np.searchsorted(present, layer.owner)]
    return [layer.take(np.flatnonzero(colour == each)) for each in range(max(colours) + 1)]


def _snap_layer(
    fixed_layers: list[Segments], moving: Segments, tolerance: float, progress: Progress
) -> tuple[list[Segments], float]:
    fixed = Segments.joined(fixed_layers, [0] * len(fixed_layers))
    if not len(fixed.start) or not len(moving.start):
        return [*fixed_layers, moving], 0.0
    anchor = merge_segments(fixed)
    loose = merge_segments(moving)
    owner_count = int(moving.owner.max()) + 1
    areas = _signed_areas(moving, owner_count)
    pinned = np.zeros(owner_count, dtype=bool)
    while True:
        snap = _Snap(anchor, loose, moving, pinned, tolerance, progress)
        collapsed = (_signed_areas(snap.moved, owner_count) < _LEAST_AREA_KEPT * areas) & ~pinned
        if not collapsed.any():
            break
        pinned |= collapsed
    result, first = [], 0
    segment, point = _by_segment(anchor, snap.landing_edge, snap.landing)
    for layer in fixed_layers:
        own = (segment >= first) & (segment < first + len(layer.start))
        result.append(through(layer, layer.xy, segment[own] - first, point[own]))
        first += len(layer.start)
    return [*result, snap.moved], snap.shift


class _Snap:
    """One attempt, in which the borders of the `pinned` features stay. Here `o` moves and `#` is fixed.

    o-----------o-----------o          1. The left vertex goes to the fixed vertex beside it.
    #.....#.........#.........#        2. The middle one lands on a fixed edge, which gains that point.
                                       3. The edges take in the *magnets*: fixed vertices and landings.
    #-----#-----o---#---------#        4. So does an edge that now runs past one within a rounding error.
    """

    def __init__(
        self, anchor: Noded, loose: Noded, moving: Segments, pinned: Bools, tolerance: float, progress: Progress
    ) -> None:
        self._anchor, self._loose, self._tolerance = anchor, loose, tolerance
        self._piece_edge, self._piece_owner = loose.piece_half >> 1, moving.owner[loose.piece_segment]
        self._edge_stays = np.bincount(self._piece_edge[pinned[self._piece_owner]], minlength=len(loose.top)) > 0
        self._target, self._is_free = loose.xy.copy(), np.ones(len(loose.xy), dtype=bool)
        self._is_free[loose.top[self._edge_stays]] = self._is_free[loose.bottom[self._edge_stays]] = False

        self._move_to_vertices(progress.part(0, 0.2))
        self.landing_edge, self.landing = self._land_on_edges(progress.part(0.2, 0.4))
        magnets = np.concatenate([anchor.xy, self.landing])
        magnets = magnets[merge_points(magnets)[0]]
        taken, taking, distance = self._attracted(magnets, progress.part(0.4, 0.7))
        # A landing is rounded, so an edge that runs past one would leave a hairline face.
        passed, passing, gap = within_a_hair(magnets, *self._ends(self._target), progress.part(0.7, 1))
        passed, passing = passed[gap <= tolerance], passing[gap <= tolerance]
        self.moved = self._led(moving, magnets[np.append(taken, passed)], np.append(taking, passing))
        self.shift = float(max(np.hypot(*(self._target - loose.xy).T).max(), distance.max(initial=0.0)))

    def _ends(self, xy: Floats) -> tuple[Floats, Floats]:
        return rows(xy, self._loose.top), rows(xy, self._loose.bottom)

    def _move_to_vertices(self, progress: Progress) -> None:
        fixed = self._anchor.xy
        vertex, corner = _nearest(self._loose.xy, fixed, fixed, self._is_free, self._tolerance, progress)
        self._target[vertex], self._is_free[vertex] = fixed[corner], False

    def _land_on_edges(self, progress: Progress) -> tuple[Ints, Floats]:
        """(Fixed edge, point on it) for each vertex that lands."""
        upper, lower = self._anchor.ends()
        vertex, edge = _nearest(self._loose.xy, upper, lower, self._is_free, self._tolerance, progress)
        upper, lower = upper[edge], lower[edge]
        share = share_along(self._loose.xy[vertex], upper, lower)
        self._target[vertex] = flush_tiny(upper + share[:, None] * (lower - upper))
        return edge, self._target[vertex]

    def _attracted(self, magnets: Floats, progress: Progress) -> tuple[Ints, Ints, Floats]:
        """(Magnet, edge, distance). A feature takes a magnet once: in its nearest edge, unless an end is there."""
        magnet, edge, distance = near(magnets, *self._ends(self._loose.xy), self._tolerance, progress)
        top, bottom = (same_points(magnets[magnet], end[edge]) for end in self._ends(self._target))
        is_reached = top | bottom
        pair, owner = Lookup(self._piece_edge, len(self._loose.top)).join(edge)
        _, choice = distinct_pairs(magnet[pair], self._piece_owner[owner])
        best = np.unique(pair[largest_by(choice, np.where(is_reached, 1.0, -distance)[pair])])
        best = best[~is_reached[best] & ~self._edge_stays[edge[best]]]
        return magnet[best], edge[best], distance[best]

    def _led(self, moving: Segments, point: Floats, edge: Ints) -> Segments:
        """The moved segments, through those of their edges' points that lie between the new ends."""
        share = share_along(point, *(end[edge] for end in self._ends(self._target)))
        beside = (share > 0) & (share < 1)
        moved_xy = self._target[merge_points(moving.xy)[1]]
        return through(moving, moved_xy, *_by_segment(self._loose, edge[beside], point[beside]))


def _nearest(
    points: Floats, start: Floats, end: Floats, wanted: Bools, reach: float, progress: Progress
) -> tuple[Ints, Ints]:
    """(Point, its nearest segment) for the wanted points that have one within reach."""
    point, segment, distance = near(points[wanted], start, end, reach, progress)
    best = largest_by(point, -distance)
    return np.flatnonzero(wanted)[point[best]], segment[best]


def _by_segment(merged: Noded, edge: Ints, point: Floats) -> tuple[Ints, Floats]:
    """Hand points on merged edges to every segment of the edge, sorted by segment and along it."""
    share = share_along(point, *merged.ends(edge))
    order = np.lexsort((point[:, 0], point[:, 1], share, edge))
    piece, row = ragged_rows(group_offsets(edge, len(merged.top)), merged.piece_half >> 1)
    row = row[np.lexsort((np.where(merged.piece_half[piece] & 1, -row, row), piece))]
    return merged.piece_segment[piece], point[order[row]]


def _signed_areas(segments: Segments, owner_count: int) -> Floats:
    base = np.zeros((owner_count, 2))
    base[segments.owner] = rows(segments.xy, segments.start)
    start, end = (rows(segments.xy, row) - rows(base, segments.owner) for row in (segments.start, segments.end))
    return sum_by(segments.owner, cross(start, end), owner_count) / 2
