"""Z at the vertices of a noded graph: kept at input vertices, interpolated along segments at new ones."""

from __future__ import annotations

import numpy as np

from ...support.arrays import Bools, Floats, Ints, distinct, find_sorted, rows
from ..shapes.flat import Segments
from ..shapes.vertices import same_points, share_along
from .edges import Noded


def interpolated(segments: Segments, segment: Ints, point: Floats) -> tuple[Floats, Bools]:
    """The height of each segment at a point on it, and whether that point is one of its ends."""
    z = np.full(len(segments.xy), np.nan) if segments.z is None else segments.z
    start, end = segments.start[segment], segments.end[segment]
    start_xy, end_xy = rows(segments.xy, start), rows(segments.xy, end)
    at_start, at_end = same_points(point, start_xy), same_points(point, end_xy)
    between = z[start] + np.clip(share_along(point, start_xy, end_xy), 0, 1) * (z[end] - z[start])
    return np.where(at_start, z[start], np.where(at_end, z[end], between)), at_start | at_end


class Heights:
    """Neighbours may disagree on the height of a shared vertex, so heights are kept by vertex and owner."""

    def __init__(self, noded: Noded, segments: Segments) -> None:
        edge, segment = noded.piece_half >> 1, np.tile(noded.piece_segment, 2)
        vertex = np.append(noded.top[edge], noded.bottom[edge])
        z, is_given = interpolated(segments, segment, rows(noded.xy, vertex))
        known = np.flatnonzero(~np.isnan(z))
        self._vertex_count, self._owner_count = len(noded.xy), int(segments.owner.max(initial=0)) + 1
        key = vertex[known] * self._owner_count + segments.owner[segment[known]]
        given_first = np.argsort(~is_given[known], kind="stable")
        first = given_first[distinct(key[given_first])[0]]
        self._key, self._z, self._is_given = key[first], z[known[first]], is_given[known[first]]

    def on_border(self, vertex: Ints, owner: Ints) -> Floats:
        """NaN where the vertex is not on its owner's border, or the owner is -1."""
        is_known = (owner >= 0) & (owner < self._owner_count)
        row = find_sorted(self._key, np.where(is_known, vertex * self._owner_count + owner, -1))
        z = np.full(len(vertex), np.nan)
        z[row >= 0] = self._z[row[row >= 0]]
        return z

    def by_vertex(self) -> Floats:
        """That of the first owner that has the vertex as its own, or else of the first that passes it."""
        z, vertex = np.full(self._vertex_count, np.nan), self._key // self._owner_count
        for chosen in (np.flatnonzero(~self._is_given)[::-1], np.flatnonzero(self._is_given)[::-1]):
            z[vertex[chosen]] = self._z[chosen]
        return z


def vertex_heights(noded: Noded, segments: Segments) -> Floats | None:
    if segments.z is None:
        return None
    # Many layers have a Z that is the same everywhere, and need no table.
    z = np.nan_to_num(segments.z)
    return np.resize(z[:1], len(noded.xy)) if (z == z[:1]).all() else Heights(noded, segments).by_vertex()
