"""Points sorted by the features of another layer that they lie in or on."""

from __future__ import annotations

import numpy as np

from ...support.arrays import Bools, Floats, Ints, distinct_pairs, group_offsets, owners, rows, stable_order, sum_by
from ...support.progress import Progress
from ..exact.predicates import orient
from ..shapes.boxes import gathered
from ..shapes.flat import Segments
from ..shapes.location import locate
from ..shapes.paths import Paths
from ..shapes.rings import Rings, RingTree
from ..shapes.slanted import segment_pairs_between
from .lines import CutRows
from .rows import paired


class CutPoints:
    """As `CutLines`. A point on a border belongs to every polygon that has that border, as in QGIS."""

    def __init__(self, points: Paths, other: Rings | Segments, progress: Progress, threads: int | None) -> None:
        self._points, self._feature = points, owners(points.feature_offsets)
        if isinstance(other, Rings):
            found = locate(RingTree(other), points.xy, progress, threads)
            is_in = (found.winding > 0) | found.on_border
            self._point, self._owner = found.point[is_in], found.owner[is_in]
        else:
            self._point, self._owner = _on_segments(points.xy, other, progress)
        self._depth = np.bincount(self._point, minlength=len(points.xy))
        self.whole = np.diff(points.feature_offsets).astype(np.float64)

    def inside(self) -> CutRows:
        return self._rows(self._point, self._owner, 1 / self._depth[self._point])

    def outside(self) -> CutRows:
        return self._alone(self._depth == 0)

    def covered(self) -> CutRows:
        return self._alone(self._depth > 0)

    def _alone(self, is_wanted: Bools) -> CutRows:
        point = np.flatnonzero(is_wanted)
        return self._rows(point, np.full(len(point), -1), np.ones(len(point)))

    def _rows(self, point: Ints, owner: Ints, weight: Floats) -> CutRows:
        first, row = distinct_pairs(self._feature[point], owner + 1)
        offsets = group_offsets(row, len(first))
        paths, size = self._points.take_parts(point[stable_order(row)], offsets), np.diff(offsets).astype(np.float64)
        parents = paired(0, self._feature[point[first]], owner[first])
        return CutRows(parents, paths, size, sum_by(row, weight, len(first)))


def _on_segments(xy: Floats, segments: Segments, progress: Progress) -> tuple[Ints, Ints]:
    """The sorted, distinct pairs (point, owner of a segment that it lies on)."""
    start, end = segments.ends()

    def on_line(point: Ints, segment: Ints) -> tuple[Ints, Ints]:
        is_on = orient(rows(start, segment), rows(end, segment), rows(xy, point)) == 0
        return point[is_on], segments.owner[segment[is_on]]

    pairs = segment_pairs_between((xy, xy), (start, end), progress=progress, shared_ends=True)
    point, owner = gathered(on_line(*batch) for batch in pairs)
    first, _ = distinct_pairs(point, owner)
    return point[first], owner[first]
