"""Heights inside polygons. Their surface is the constrained Delaunay triangulation, which is exact for a plane."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...support.arrays import Floats, Ints, rows
from ...support.progress import SILENT, Progress
from ..shapes.flat import Polygons
from .domain import polygon_domain
from .mesh import Mesh
from .methods import TriangulationMethod, triangulate

_LARGE = 5_000  # vertices


class Surfaces:
    """Of polygons with Z. Only those that slope are triangulated: the large ones among the `wanted` at once, and the
    others as they are asked for. It may be shared between threads.
    """

    def __init__(self, polygons: Polygons, wanted: Ints | None = None, progress: Progress = SILENT) -> None:
        self._polygons, offsets = polygons, polygons.vertex_offsets
        self._lowest, highest = np.full((2, len(polygons)), np.nan)
        present = np.flatnonzero(np.diff(offsets))
        for extreme, found in ((np.fmin, self._lowest), (np.fmax, highest)):
            found[present] = extreme.reduceat(np.asarray(polygons.z), offsets[present])
        self.has_heights, self.slopes = ~np.isnan(highest), self._lowest < highest
        large = np.flatnonzero(self.slopes & (np.diff(offsets) >= _LARGE))
        large = large[:0] if wanted is None else np.intersect1d(large, wanted)
        self._large = {each: self._mesh(np.array([each]), progress.quiet()) for each in large.tolist()}

    def _mesh(self, features: Ints, progress: Progress) -> Mesh:
        """Its groups are the positions in `features`."""
        some = self._polygons.take(features)
        mesh = triangulate(polygon_domain(some, progress), TriangulationMethod.DELAUNAY, progress)
        return replace(mesh, group=some.part_feature[mesh.group])

    def at(self, xy: Floats, feature: Ints, slack: float = 0.0, progress: Progress = SILENT) -> Floats:
        """Each point lies in its feature, or within about the `slack` of it. NaN for a feature with no heights."""
        z, is_small = self._lowest[feature], self.slopes[feature]
        for each in self._large.keys() & set(np.unique(feature).tolist()):
            own = np.flatnonzero(feature == each)
            z[own], is_small[own] = self._large[each].drape(rows(xy, own), np.zeros_like(own), slack), False
        if is_small.any():
            small, group = np.unique(feature[is_small], return_inverse=True)
            z[is_small] = self._mesh(small, progress.quiet()).drape(xy[is_small], group, slack)
        return z
