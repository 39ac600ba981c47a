"""The overlay of two layers of which at least one holds lines or points.

What two features share has at most the lower of their dimensions. A feature loses nothing to one of a lower dimension.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import Union, cast

import numpy as np

from ...support.arrays import Bools, Ints, batches, group_offsets, no_ints, offsets_of, owners, rows, sum_by
from ...support.progress import SILENT, Progress
from ..shapes.flat import LINES, POLYGONS, Polygons, Segments
from ..shapes.ground import Ground
from ..shapes.paths import Paths
from ..shapes.rings import Rings
from ..shapes.vertices import same_points
from ..subdivision.grid import snap_rounded
from ..subdivision.limits import SizeLimits
from ..subdivision.snapping import snap_layers
from .lines import CutLines, CutRows, without_specks
from .options import OverlayRules
from .points import CutPoints
from .rows import Operation, blank_rows, paired
from .shares import Shares

Layer = Union[Polygons, Paths]


def dimension_of(layer: Layer) -> int:
    return layer.dimension if isinstance(layer, Paths) else POLYGONS


class MixedOverlay:
    """As `PolygonOverlay`. `groups` are the rows of the first layer's dimension, or with `any_dimension` all rows.

    With `ground`, the rows are measured, for `shares`.
    """

    def __init__(
        self,
        layers: list[Layer],
        options: OverlayRules,
        progress: Progress = SILENT,
        blank: list[Ints] | None = None,
        ground: Ground | None = None,
        any_dimension: bool = False,
    ) -> None:
        self.options, self.has_z, self.max_shift, self.slivers_merged = options, layers[0].z is not None, 0.0, 0
        self._layers, self._ground = [layers[0], layers[1] if self.has_z else replace(layers[1], z=None)], ground
        self._dimensions, self._any_dimension = [dimension_of(layer) for layer in layers], any_dimension
        self._shapes = self._prepared(progress.part(0, 0.4))
        self.collapsed = [_collapsed(layer, shapes) for layer, shapes in zip(layers, self._shapes)]
        self._cutters: dict[int, CutLines | CutPoints] = {}
        self._progress = progress.part(0.4 * options.moves_borders, 1)
        self.groups = list(self._groups(options.operation))
        wanted = [any_dimension or each == self._dimensions[0] for each in self._dimensions]
        blank = None if blank is None else [each if keeps else no_ints() for each, keeps in zip(blank, wanted)]
        self._blank = blank_rows(blank, 2, options.operation)
        self.parents = np.concatenate([*(group.parents for group in self.groups), self._blank])
        if options.operation.merges_second:
            self.parents[:, 1] = -1

    def _prepared(self, progress: Progress) -> list[Rings | Paths]:
        """Snapped and put on the grid, as the options ask."""
        shapes = [Rings.of(each) if isinstance(each, Polygons) else _usable(each) for each in self._layers]
        if not self.options.tolerance and not self.options.grid_size:
            return shapes
        sets = [each.segments() if isinstance(each, Rings) else _numbered_segments(each) for each in shapes]
        if self.options.tolerance:
            sets, self.max_shift = snap_layers(sets, self.options.tolerance, progress.part(0, 0.5))
        if self.options.grid_size:
            count = int(sets[0].owner.max(initial=0)) + 1
            both, size, threads = Segments.joined(sets, [0, count]), self.options.grid_size, self.options.threads
            both, shift = snap_rounded(both, size, progress.part(0.5, 1), threads, SizeLimits(), None)
            self.max_shift += shift
            sets = [_chosen(both, both.owner < count, 0), _chosen(both, both.owner >= count, count)]
        return [_rerouted(each, segments) for each, segments in zip(shapes, sets)]

    def _cutter(self, side: int) -> CutLines | CutPoints:
        if side not in self._cutters:
            own, other, threads = cast(Paths, self._shapes[side]), self._shapes[1 - side], self.options.threads
            if isinstance(other, Rings) and self.options.operation.merges_second and own.dimension == LINES:
                other = other.outline()
            edges = other if isinstance(other, Rings) else other.segments()
            if own.dimension == LINES:
                self._cutters[side] = CutLines(own, edges, self._ground, self._progress, threads)
            else:
                self._cutters[side] = CutPoints(own, edges, self._progress, threads)
        return self._cutters[side]

    def _groups(self, operation: Operation) -> Iterator[CutRows]:
        lower = int(self._dimensions[1] < self._dimensions[0])
        if operation.keeps_shared and (self._any_dimension or not lower):
            cutter = self._cutter(lower)
            is_clip = operation == Operation.CLIP and not lower
            yield _group(lower, cutter.covered() if is_clip else cutter.inside())
            if self._any_dimension and isinstance(cutter, CutLines):
                yield _group(lower, cutter.touches())
        for side in (0, 1):
            if operation.keeps_alone(side) and (self._any_dimension or self._dimensions[side] == self._dimensions[0]):
                is_higher = self._dimensions[side] > self._dimensions[1 - side]
                yield self._whole(side) if is_higher else _group(side, self._cutter(side).outside())

    def _whole(self, side: int) -> CutRows:
        """Features that nothing of their own dimension can cut. Their sizes are NaN."""
        layer = self._layers[side]
        feature = np.flatnonzero(np.diff(layer.feature_offsets))
        shapes = layer.as_drawn(feature) if isinstance(layer, Polygons) else layer.take(feature)
        return CutRows(paired(side, feature, -1), shapes, *np.full((2, len(feature)), np.nan))

    def __len__(self) -> int:
        return len(self.parents)

    def chunks(self) -> Iterator[Layer]:
        """The rows' geometries."""
        for group in self.groups:
            for step in batches(np.diff(group.shapes.vertex_offsets) + 10, self.options.chunk_size):
                yield group.shapes.take(np.arange(step.start, step.stop))
        if len(self._blank):
            nothing = self._layers[0].take(no_ints())
            yield replace(nothing, feature_offsets=np.zeros(len(self._blank) + 1, dtype=np.int64))

    def shares(self) -> Shares:
        """By length, or by the number of points. A feature of a higher dimension is shared among all that it holds."""
        size, divided = (
            np.concatenate([*(getattr(group, name) for group in self.groups), np.full(len(self._blank), np.nan)])
            for name in ("size", "divided_size")
        )
        plain, of_total = np.full((2, len(self), 2), np.nan)
        for side in (0, 1):
            row = np.flatnonzero(self.parents[:, side] >= 0)
            parent, is_cut = self.parents[row, side], ~np.isnan(size[row])
            if self._dimensions[side] > self._dimensions[1 - side] or side not in self._cutters:
                whole, part = sum_by(parent[is_cut], size[row][is_cut], len(self._layers[side])), size
            else:
                whole, part = self._cutters[side].whole, divided
            whole = np.where(whole > 0, whole, 1)[parent]
            plain[row, side] = np.where(is_cut, size[row] / whole, 1)
            # A whole feature that also has pieces has given them all of its amount.
            has_pieces = np.bincount(parent[is_cut], size[row][is_cut], len(self._layers[side]))[parent] > 0
            of_total[row, side] = np.where(is_cut, part[row] / whole, ~has_pieces)
        return Shares(plain, of_total)


def _group(side: int, cuts: CutRows) -> CutRows:
    """With the parents in the order of the layers."""
    return replace(cuts, parents=cuts.parents[:, ::-1]).take(np.lexsort(cuts.parents.T)) if side else cuts


def _usable(paths: Paths) -> Paths:
    return without_specks(paths) if paths.dimension == LINES else paths


def _collapsed(layer: Layer, shapes: Rings | Paths) -> Ints:
    if isinstance(shapes, Rings):
        return no_ints()
    return np.flatnonzero((np.diff(layer.feature_offsets) > 0) & (np.diff(shapes.feature_offsets) == 0))


def _numbered_segments(paths: Paths) -> Segments:
    """Owned by part. The number of each vertex travels as its height, so that Z and M can be looked up afterwards."""
    segments = paths.segments()
    return replace(
        segments, z=np.arange(len(paths.xy), dtype=np.float64), owner=owners(paths.part_offsets)[segments.start]
    )


def _chosen(segments: Segments, is_wanted: Bools, first_owner: int) -> Segments:
    start, end, owner = segments.start[is_wanted], segments.end[is_wanted], segments.owner[is_wanted]
    return replace(segments, start=start, end=end, owner=owner - first_owner)


def _rerouted(old: Rings | Paths, segments: Segments) -> Rings | Paths:
    if isinstance(old, Rings):
        return Rings.of_segments(segments, old.owner_count)
    offsets, vertex = group_offsets(segments.owner, len(old.part_offsets) - 1), segments.start
    if old.dimension == LINES:
        vertex = np.insert(vertex, offsets[1:], segments.end[offsets[1:] - 1])
        offsets = offsets + np.arange(len(offsets))
        xy, is_kept = rows(segments.xy, vertex), np.ones(len(vertex), dtype=bool)
        is_kept[1:] = ~same_points(xy[1:], xy[:-1])
        is_kept[offsets[:-1]] = True
        vertex, offsets = vertex[is_kept], offsets_of(is_kept)[offsets]
    place, number = np.asarray(segments.z)[vertex], np.arange(len(old.xy))
    z, m = (each if each is None or not len(each) else np.interp(place, number, each) for each in (old.z, old.m))
    return _usable(replace(old, xy=rows(segments.xy, vertex), z=z, m=m, part_offsets=offsets))
