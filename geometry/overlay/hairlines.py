"""Rows that are no wider than a rounding error.

Whether such a row comes about depends on every cut along its edges, however far away, and so on the method and on the
partitions. It has no area that could be measured, and is always left out.
"""

from __future__ import annotations

import numpy as np

from ...support.arrays import Bools, Floats, Ints, rows, sum_by
from ...support.threads import by_slices
from ..shapes.flat import Polygons
from ..subdivision.dcel import Dcel
from ..subdivision.rerouting import hair_at

_NEGLIGIBLE = 1e-6  # of a parent's area; a feature that is itself so thin keeps its rows
_ROUGHNESS = 64  # more than the error of `rough_measures`, in hairs


class Hairlines:
    """Judges rows whose parents are in these layers. A row's hair is that of its parents' coordinates."""

    def __init__(self, layers: list[Polygons]) -> None:
        self._layers = layers
        self._largest = max(_largest(layer.xy) for layer in layers)

    def among(self, shapes: Polygons, parents: Ints) -> Bools:
        area, perimeter = shapes.areas(), shapes.perimeters()
        is_thin, size = 2 * area <= perimeter * hair_at(self._largest), np.zeros(len(shapes))
        for layer, parent in zip(self._layers, parents.T):
            row = np.flatnonzero(is_thin & (parent >= 0))
            feature, place = np.unique(parent[row], return_inverse=True)
            whole = layer.take(feature)
            is_thin[row] = area[row] <= _NEGLIGIBLE * whole.areas()[place]
            sizes = np.maximum.reduceat(np.abs(whole.xy).max(axis=1), whole.vertex_offsets[:-1])
            size[row] = np.maximum(size[row], sizes[place])
        return is_thin & (2 * area <= perimeter * hair_at(size))

    def may_be(self, area: Floats, perimeter: Floats) -> Bools:
        """From `rough_measures`."""
        return area <= perimeter * _ROUGHNESS * hair_at(self._largest)


def _largest(xy: Floats) -> Floats:
    return np.maximum(xy.max(initial=0.0), -xy.min(initial=0.0))


def rough_measures(dcel: Dcel, threads: int | None) -> tuple[Floats, Floats]:
    """Of each face: its area, and at least its perimeter. It is much quicker than `face_measures`."""
    twice, length = np.empty((2, len(dcel.top)))

    def measure(some: slice) -> None:
        (x0, y0), (x1, y1) = (rows(dcel.xy, end[some]).T for end in (dcel.top, dcel.bottom))
        twice[some], length[some] = (x0 + x1) * (y0 - y1), np.abs(x0 - x1) + (y0 - y1)

    by_slices(measure, len(twice), threads)
    east, west = dcel.face[0::2], dcel.face[1::2]
    area = np.abs(sum_by(west, twice, dcel.face_count) - sum_by(east, twice, dcel.face_count)) / 2
    return area, sum_by(west, length, dcel.face_count) + sum_by(east, length, dcel.face_count)
