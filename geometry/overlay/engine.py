"""The overlay of polygons from end to end. The work follows the result.

1. A tolerance lays the later layers on the earlier ones (`snapping`).
2. Of two layers, what cannot change the result is passed through or left out (`windows`).
3. The rest goes into one subdivision (`together`).
4. If that turns out to be spent on the overlaps within one of two layers, each row is made by itself (`stacked`).
5. The rows are drawn in chunks, on threads, as they are written.
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress

import numpy as np

from ...support.arrays import Ints, batches
from ...support.progress import SILENT, Progress
from ...support.threads import batch_size, ordered_map
from ..shapes.flat import Polygons, no_geometries
from ..shapes.rings import Rings
from .draping import Draper, with_border_heights
from .lazy_rows import LazyRows
from .limits import DeepGuard, Stacked, StackGuard
from .options import Options
from .rows import Operation, blank_rows, row_order
from .snapping import snapped_rings
from .stacked import StackedOverlay
from .together import SharedOverlay
from .windows import Sorting, merged_near


class Overlay:
    """`parents` holds, for each row, its feature in each layer or -1. `polygons` yields the rows' geometries.

    As in QGIS, the rows have Z if the first layer has, and the `blank` features of each layer, which have no geometry,
    get rows like any that overlap nothing. With `all_faces`, nothing is left out of the `shared` subdivision, so that
    the features can be measured in it; it is None where each row was made by itself.
    """

    def __init__(
        self,
        layers: list[Polygons],
        options: Options,
        progress: Progress = SILENT,
        blank: list[Ints] | None = None,
        all_faces: bool = False,
    ) -> None:
        self.options, self.has_z = options, layers[0].z is not None
        self.layers = with_border_heights(layers)
        self.max_shift, self.slivers_merged = 0.0, 0
        self.shared: SharedOverlay | None = None
        self.collapsed: list[Ints] = []  # for each layer, the features too thin to keep any face
        self._may_pass = [not options.moves_borders] * len(layers)
        rings = [Rings.of(layer) for layer in self.layers]
        if len(layers) == 2 and not options.cleans:
            with suppress(Stacked):  # a handler would hold on to the subdivision, through the traceback
                self.pieces = self._of_two(rings, all_faces, progress)
            if self.shared is None:
                self.pieces = self._of_stacked(rings, progress.part(0.2, 1))
        else:
            self.pieces = self._of_any(rings, progress)
        self.parents = np.concatenate([self.pieces.parents, blank_rows(blank, len(layers), options.operation)])
        if options.operation.merges_second and len(layers) == 2:
            self.parents[:, 1] = -1
            self.collapsed[1] = self.collapsed[1][:0]
        self._draper = Draper(layers, self.parents, self.max_shift, progress) if self.has_z else None

    def _of_any(self, rings: list[Rings], progress: Progress) -> LazyRows:
        if self.options.tolerance:
            rings, self.max_shift = snapped_rings(rings, self.options.tolerance, progress.part(0, 0.3))
            progress = progress.part(0.3, 1)
        if self.options.operation == Operation.CLIP:
            rings, self._may_pass[1] = [rings[0], rings[1].outline()], False
        may_pass = [np.full(each.owner_count, passes) for each, passes in zip(rings, self._may_pass)]
        shared = SharedOverlay(self.layers, rings, self.options, DeepGuard(rings), may_pass, progress)
        self._take(shared, [np.flatnonzero(each) for each in shared.collapsed])
        return shared.pieces(self.layers)

    def _of_two(self, rings: list[Rings], all_faces: bool, progress: Progress) -> LazyRows:
        operation, may_pass = self.options.operation, list(self._may_pass)
        if operation.merges_second:
            rings, may_pass[1] = [rings[0], merged_near(rings[0], rings[1], 2 * self.options.grid_size)], False
        passed, passed_area, is_complete = [], 0.0, [np.ones(each.owner_count, dtype=bool) for each in rings]
        if not all_faces and not self.options.grid_size:
            sorting = Sorting(self.layers, rings, operation, may_pass, progress.part(0, 0.05), self.options.threads)
            passed, passed_area = sorting.passed, sorting.passed_area
            rings, is_complete = sorting.rest, sorting.is_complete
        guard = StackGuard(sum(len(each.xy) for each in rings), operation, passed_area)
        passes = [complete & allowed for complete, allowed in zip(is_complete, may_pass)]
        shared = SharedOverlay(self.layers, rings, self.options, guard, passes, progress.part(0.05, 1))
        self._take(shared, [np.flatnonzero(lost & complete) for lost, complete in zip(shared.collapsed, is_complete)])
        return _in_order([shared.pieces(self.layers), *passed]) if passed else shared.pieces(self.layers)

    def _of_stacked(self, rings: list[Rings], progress: Progress) -> LazyRows:
        stacked = StackedOverlay(self.layers, rings, self.options, self._may_pass, progress)
        self.max_shift, self.collapsed = stacked.max_shift, stacked.collapsed
        return _in_order(stacked.pieces)

    def _take(self, shared: SharedOverlay, collapsed: list[Ints]) -> None:
        self.shared, self.collapsed, self.slivers_merged = shared, collapsed, shared.slivers_merged
        self.max_shift += shared.max_shift

    def __len__(self) -> int:
        return len(self.parents)

    def polygons(self, progress: Progress = SILENT) -> Iterator[Polygons]:
        """The rows' geometries, in chunks."""
        count = len(self.pieces)
        steps = list(
            batches(
                self.pieces.cost, batch_size(int(self.pieces.cost.sum()), self.options.chunk_size, self.options.threads)
            )
        )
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
