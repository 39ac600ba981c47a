"""The overlay of any number of layers in one subdivision: subdivide, merge slivers, choose rows, trace them.

The subdivision is built once for the whole job, from batches of candidate pairs. So a huge feature is never handled
twice, a border that neighbours share is cut once, and no chunk size or thread count can change a bit of the result.
The method is the map overlay of de Berg, Cheong, van Kreveld and Overmars (2008), "Computational Geometry: Algorithms
and Applications", with a search by boxes in place of the sweep.
"""

from __future__ import annotations

import numpy as np

from ...support.arrays import (
    Bools,
    Floats,
    Ints,
    batches,
    group_offsets,
    inverse_permutation,
    owners,
    ragged_rows,
    stable_order,
    sum_by,
)
from ...support.memory import hand_back
from ...support.progress import Progress
from ...support.threads import by_slices, ordered_map
from ..shapes.flat import Polygons
from ..shapes.ground import Ground
from ..shapes.rings import Rings
from ..subdivision.slivers import sliver_hosts, thinner_than
from ..subdivision.subdividing import Subdivision
from ..subdivision.tracing import Tracer
from .hairlines import Hairlines, rough_measures
from .options import OverlayRules
from .redrawing import beside_cut_overlaps
from .rows import LazyRows, kept_faces, layer_depths, rows_of

LEAST_AREA = 1e-150  # a hairline face may measure 0, and must still carry a hairline feature's whole share


class SharedOverlay:
    """`rings` stand for the `layers`, and were subdivided. A row that is a whole feature that `may_pass` is copied.

    `face_features` says which features, numbered through all layers from their `offsets`, cover each face.
    """

    def __init__(
        self,
        layers: list[Polygons],
        rings: list[Rings],
        options: OverlayRules,
        subdivision: Subdivision,
        may_pass: list[Bools],
        progress: Progress,
    ) -> None:
        self._options, self.offsets, self.slivers_merged = options, subdivision.layer_offsets, 0
        area, perimeter = rough_measures(subdivision.dcel, options.threads)
        is_at_overlap = np.zeros(len(area), dtype=bool)
        if len(layers) == 2 and not options.moves_borders:
            is_at_overlap = beside_cut_overlaps(subdivision, area, perimeter)
        hand_back(len(subdivision.dcel.xy))
        self._tracer, self._heights = Tracer(subdivision.dcel), subdivision.heights
        self.face_features, self.max_shift = subdivision.face_features, subdivision.max_shift
        if options.sliver_width:
            self._merge_slivers(layers, subdivision, progress.part(0, 0.8))
        progress(0.8)
        self.rows = rows_of(self.face_features, self.offsets, options.operation)
        self._drop_hairlines(Hairlines(options.operation.parent_layers(layers)), area, perimeter)
        self.has_needless_vertices = sum_by(self.rows.row, is_at_overlap[self.rows.face], len(self.rows.parents)) > 0
        self._row_offsets = group_offsets(self.rows.row, len(self.rows.parents))
        self._face_counts = np.bincount(self.face_features.indices, minlength=self.offsets[-1])[: self.offsets[-1]]
        sizes = np.concatenate([each.sizes() for each in rings])
        self.collapsed = np.split((self._face_counts == 0) & (sizes > 0), self.offsets[1:-1])
        self._passes = np.concatenate(may_pass) & _is_uncut(subdivision, sizes, options.threads)

    def _drop_hairlines(self, hairlines: Hairlines, area: Floats, perimeter: Floats) -> None:
        found, count = self.rows, len(self.rows.parents)
        is_gone = hairlines.may_be(*(sum_by(found.row, each[found.face], count) for each in (area, perimeter)))
        if is_gone.any():
            thin = found.only(is_gone)
            is_gone[is_gone] = hairlines.among(
                self._tracer.trace(thin.row, thin.face, len(thin.parents))[0], thin.parents
            )
            self.rows = found.only(~is_gone)

    def _merge_slivers(self, layers: list[Polygons], subdivision: Subdivision, progress: Progress) -> None:
        width = self._options.sliver_width
        thin = np.zeros(self.face_features.shape[1], dtype=bool)
        for layer, start, stop in zip(layers, self.offsets, self.offsets[1:]):
            if len(layer) == stop - start:  # and not merged into one
                thin[start:stop] = thinner_than(layer, width, progress.quiet())
        kept = kept_faces(layer_depths(self.face_features, self.offsets), self._options.operation)
        host = sliver_hosts(subdivision, self._tracer, thin, kept, width, progress)
        self.slivers_merged = int((host != np.arange(len(host))).sum())
        self.face_features = self.face_features[host]

    def pieces(self, layers: list[Polygons]) -> LazyRows:
        """In the order of `rows`."""
        parents, face_counts = self.rows.parents, np.diff(self._row_offsets)
        source, sets = np.full(len(parents), len(layers)), []
        for side, layer in enumerate(layers):
            row = np.flatnonzero((parents[:, side] >= 0) & (source == len(layers)))
            feature = parents[row, side] + self.offsets[side]
            row = row[self._passes[feature] & (self._face_counts[feature] == face_counts[row])]
            source[row] = side
            sets.append(LazyRows.stored(parents[row], layer, parents[row, side]))
        cut = np.flatnonzero(source == len(layers))
        cost = sum_by(self.rows.row, np.diff(self._tracer.face_offsets)[self.rows.face], len(parents)).astype(np.int64)
        sets.append(LazyRows(parents[cut], cost[cut], lambda row: self._traced(cut[row])))
        return LazyRows.joined(sets, inverse_permutation(stable_order(source)))

    def _traced(self, row: Ints) -> Polygons:
        region, member = ragged_rows(self._row_offsets, row)
        polygons, vertex = self._tracer.trace(region, self.rows.face[member], len(row))
        if self._heights is not None:
            polygons.z = self._heights.on_border(vertex, self.rows.parents[row, 0][owners(polygons.vertex_offsets)])
        return polygons

    def covered_faces(self) -> tuple[Ints, LazyRows]:
        """The faces that some feature covers, and their shapes."""
        face = np.flatnonzero(np.diff(self.face_features.indptr))

        def draw(row: Ints) -> Polygons:
            return self._tracer.trace(np.arange(len(row)), face[row], len(row))[0]

        return face, LazyRows(face[:, None], np.diff(self._tracer.face_offsets)[face], draw)

    def face_areas(self, ground: Ground, progress: Progress) -> Floats:
        face, shapes = self.covered_faces()
        area = np.zeros(self.face_features.shape[0])
        area[face] = ground_areas(shapes, ground, self._options, progress)
        return area


def ground_areas(pieces: LazyRows, ground: Ground, options: OverlayRules, progress: Progress) -> Floats:
    """Never 0."""
    steps, row = list(batches(pieces.cost, options.chunk_size)), np.arange(len(pieces))
    area = np.zeros(len(pieces))
    for step, shapes in zip(steps, ordered_map(pieces.draw, (row[step] for step in steps), options.threads)):
        progress(step.start / len(pieces))
        area[step] = ground.areas(shapes.to_shapely(True))
    return np.maximum(area, LEAST_AREA)


def _is_uncut(subdivision: Subdivision, sizes: Ints, threads: int | None) -> Bools:
    """Features that gained no vertex, or whose borders no other layer meets."""
    owner, origin, half = subdivision.piece_owner, subdivision.dcel.origin, subdivision.piece_half
    is_uncut = np.bincount(owner, minlength=len(sizes)) == sizes
    if len(subdivision.layer_offsets) != 3:
        return is_uncut
    is_on, is_met = np.zeros((2, len(subdivision.dcel.xy)), dtype=bool), np.zeros(len(sizes), dtype=bool)
    layer = subdivision.feature_layer

    def mark(some: slice) -> None:
        is_on[layer[owner[some]], origin[half[some]]] = True

    def look(some: slice) -> None:
        is_met[owner[some][is_on_both[origin[half[some]]]]] = True

    by_slices(mark, len(half), threads)
    is_on_both = is_on[0] & is_on[1]
    by_slices(look, len(half), threads)
    return is_uncut | ~is_met
