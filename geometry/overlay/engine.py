"""The overlay of polygons from end to end. The work follows the result.

1. A tolerance lays the later layers on the earlier ones (`snapping`), and a grid rounds them all (`grid`).
2. Of two layers, what cannot change the result is passed through or left out (`windows`).
3. The rest goes into one subdivision (`one_subdivision`).
4. Where one of two layers overlaps itself, each row is made by itself (`redrawing`). If the subdivision would be spent
   on such overlaps, all rows are (`stacked`).
5. The rows are drawn in chunks, on threads, as they are written.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import cast

import numpy as np

from ...support.arrays import Ints, batches, no_geometries
from ...support.progress import SILENT, Progress
from ...support.threads import batch_size, ordered_map
from ..shapes.flat import Polygons
from ..shapes.rings import Rings
from ..subdivision.grid import rings_on_grid
from ..subdivision.limits import DepthLimits, SizeLimits, StackLimits
from ..subdivision.snapping import snapped_rings
from ..subdivision.subdividing import Subdivision, subdivide
from .draping import Draper, with_border_heights
from .one_subdivision import SharedOverlay
from .options import OverlayRules
from .planes import united
from .redrawing import redrawn
from .rows import LazyRows, Operation, blank_rows, row_order
from .stacked import StackedOverlay
from .windows import ClearFeatures, merged_near


class PolygonOverlay:
    """`parents` holds, for each row, its feature in each layer or -1. `polygons` yields the rows' geometries.

    As in QGIS, the rows have Z if the first layer has, and the `blank` features of each layer, which have no geometry,
    get rows like any that overlap nothing. With `all_faces`, nothing is left out of the `shared` subdivision, so that
    the features can be measured in it; it is None where each row was made by itself.
    """

    def __init__(
        self,
        layers: list[Polygons],
        options: OverlayRules,
        progress: Progress = SILENT,
        blank: list[Ints] | None = None,
        all_faces: bool = False,
    ) -> None:
        self.options, self.has_z = options, layers[0].z is not None
        self.layers = with_border_heights(layers)
        self.max_shift, self.slivers_merged = 0.0, 0
        self.shared: SharedOverlay | None = None
        self.collapsed: list[Ints] = []  # for each layer, the features too thin to keep any face
        rings, is_plain_pair = [Rings.of(layer) for layer in self.layers], len(layers) == 2 and not options.cleans
        if options.moves_borders:
            rings, progress = self._moved(rings, is_plain_pair, progress.part(0, 0.4)), progress.part(0.4, 1)
        self._on_grid = rings if options.grid_size and all_faces else None
        if not is_plain_pair:
            self.pieces = self._of_any(rings, progress)
        elif (pieces := self._of_two(rings, all_faces, progress)) is not None:
            self.pieces = pieces
        else:
            self.pieces = self._of_stacked(rings, progress.part(0.2, 1))
        self.parents = np.concatenate([self.pieces.parents, blank_rows(blank, len(layers), options.operation)])
        if options.operation.merges_second and len(layers) == 2:
            self.parents[:, 1] = -1
            self.collapsed[1] = self.collapsed[1][:0]
        self._draper = Draper(layers, self.parents, self.max_shift, progress) if self.has_z else None

    def _moved(self, rings: list[Rings], is_plain_pair: bool, progress: Progress) -> list[Rings]:
        options = self.options
        if options.tolerance:
            rings, self.max_shift = snapped_rings(rings, options.tolerance, progress.part(0, 0.5))
        if options.operation == Operation.CLIP or (options.operation.merges_second and is_plain_pair):
            rings = [rings[0], rings[1].outline()]
        if options.grid_size:
            limits = SizeLimits() if is_plain_pair else DepthLimits(rings)
            rings, shift = rings_on_grid(rings, options.grid_size, progress.part(0.5, 1), options.threads, limits)
            self.max_shift += shift
        return rings

    def _of_any(self, rings: list[Rings], progress: Progress) -> LazyRows:
        may_pass = [np.full(each.owner_count, not self.options.moves_borders) for each in rings]
        share = 0.7 if self.options.sliver_width else 0.95
        subdivision = cast(
            Subdivision, subdivide(rings, DepthLimits(rings), progress.part(0, share), self.options.threads)
        )
        shared = SharedOverlay(self.layers, rings, self.options, subdivision, may_pass, progress.part(share, 1))
        del subdivision
        self._take(shared, [np.flatnonzero(each) for each in shared.collapsed])
        return shared.pieces(self.layers)

    def _of_two(self, whole: list[Rings], all_faces: bool, progress: Progress) -> LazyRows | None:
        """In one subdivision. None if a layer proves to be stacked."""
        options, operation, is_on_grid = self.options, self.options.operation, bool(self.options.grid_size)
        rings, may_pass = whole, [not is_on_grid, not is_on_grid and not operation.merges_second]
        if operation.merges_second and not is_on_grid:
            rings = [rings[0], merged_near(*rings)]
        passed, is_complete = [], [np.ones(each.owner_count, dtype=bool) for each in rings]
        if not all_faces and not is_on_grid:
            clear = ClearFeatures(self.layers, rings, operation, may_pass, progress.part(0, 0.05), options.threads)
            passed, rings, is_complete = clear.passed, clear.rest, clear.is_complete
        limits = StackLimits(sum(len(each.xy) for each in rings))
        subdivision = subdivide(rings, limits, progress.part(0.05, 0.85), options.threads)
        if subdivision is None:
            return None
        passes = [complete & allowed for complete, allowed in zip(is_complete, may_pass)]
        shared = SharedOverlay(self.layers, rings, options, subdivision, passes, progress.part(0.85, 0.9))
        del subdivision  # much of it is no longer needed, and would add to the peak of memory
        self._take(shared, [np.flatnonzero(lost & complete) for lost, complete in zip(shared.collapsed, is_complete)])
        pieces, row = shared.pieces(self.layers), np.flatnonzero(shared.has_needless_vertices)
        if len(row):
            pieces, shift = redrawn(pieces, row, self.layers, whole, options, progress.part(0.9, 1))
            self.max_shift = max(self.max_shift, shift)
        return _in_order([pieces, *passed]) if passed else pieces

    def _of_stacked(self, rings: list[Rings], progress: Progress) -> LazyRows:
        stacked = StackedOverlay(self.layers, rings, self.options, progress)
        self.max_shift += stacked.max_shift
        self.collapsed = [stacked.collapsed(side, progress.quiet()) for side in (0, 1)]
        return _in_order(stacked.pieces)

    def _take(self, shared: SharedOverlay, collapsed: list[Ints]) -> None:
        self.shared, self.collapsed, self.slivers_merged = shared, collapsed, shared.slivers_merged
        self.max_shift += shared.max_shift

    def measured_layers(self, progress: Progress) -> list[Polygons]:
        """The features of which the rows are the pieces: on the grid, if there is one. Needs `all_faces`."""
        return self.layers if self._on_grid is None else [united(each, progress.quiet()) for each in self._on_grid]

    def __len__(self) -> int:
        return len(self.parents)

    def polygons(self, progress: Progress = SILENT) -> Iterator[Polygons]:
        """The rows' geometries, in chunks."""
        count = len(self.pieces)
        size = batch_size(int(self.pieces.cost.sum()), self.options.chunk_size, self.options.threads)
        steps = list(batches(self.pieces.cost, size))
        for step, polygons in zip(steps, ordered_map(self._drawn, steps, self.options.threads)):
            progress(step.start / count)
            yield polygons
        if len(self) > count or not count:
            yield Polygons.from_shapely(no_geometries(len(self) - count))

    def _drawn(self, some: slice) -> Polygons:
        polygons = self.pieces.draw(np.arange(some.start, some.stop))
        return polygons if self._draper is None else self._draper.draped(polygons, self.parents[some])


def _in_order(sets: list[LazyRows]) -> LazyRows:
    return LazyRows.joined(sets, row_order(np.concatenate([each.parents for each in sets])))
