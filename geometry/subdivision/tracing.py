"""Sets of faces to valid polygons.

Faces joined through edges make one part. At a vertex where a part's boundary meets itself, each arriving edge is
linked across the *outside* to a leaving one. Every ring then bounds one connected piece of the outside, so it is
simple, and holes touch the shell or each other only at points, as the OGC rules ask.
"""

from __future__ import annotations

import numpy as np

from ...support.arrays import (
    Ints,
    components,
    cyclic_next,
    find_sorted,
    first_rows,
    group_offsets,
    pair_order,
    ragged_rows,
    ragged_take,
    rows,
    run_heads,
    run_offsets,
    stable_order,
    walk_cycles,
)
from ..shapes.flat import Polygons
from .dcel import Dcel


class Tracer:
    """Traces regions of one subdivision. It may be shared between threads."""

    def __init__(self, dcel: Dcel) -> None:
        self.dcel = dcel
        # Positions in `dcel.around`, by face. Position order is by vertex, then by angle.
        self._by_face = stable_order(dcel.face[dcel.around])
        self.face_offsets = group_offsets(dcel.face, dcel.face_count)

    def trace(self, region: Ints, face: Ints, region_count: int) -> tuple[Polygons, Ints]:
        """The multipolygon of each region, and the DCEL vertex of each of its points.

        Region r is the union of the faces listed with it; the pairs (region, face) are distinct and sorted. Parts and
        rings come in sweep order and start at their highest vertex, so the result depends on the shape alone.
        """
        dcel = self.dcel
        member, row = ragged_rows(self.face_offsets, face)
        position = self._by_face[row]
        half = dcel.around[position]
        inner, neighbour = _within_regions(region, face, member, dcel.face[half ^ 1], dcel.face_count)
        part_count, part = (
            components(len(face), member[inner], neighbour)
            if len(inner)
            else (len(face), np.arange(len(face), dtype=np.int64))
        )
        part_region = region[first_rows(part, part_count)]

        outer = np.delete(np.arange(len(half)), inner)
        part, position = part[member[outer]], position[outer]
        order = np.argsort(part * len(dcel.around) + position, kind="stable")
        part, position, half = part[order], position[order], half[outer[order]]
        vertex = dcel.origin[half]
        walk, offsets = walk_cycles(self._successors(part, half, vertex))

        # A part's first half-edge is the westmost from its highest vertex. That is on the shell, which so comes first.
        ring_part = part[walk[offsets[:-1]]]
        shell_top = position[group_offsets(part, part_count)[:-1]]
        ring_order = pair_order(part_region[ring_part], shell_top[ring_part])
        row, ring_offsets = ragged_take(offsets, ring_order)
        vertex = vertex[walk[row]]
        part_offsets, feature_offsets = run_offsets(ring_part[ring_order]), group_offsets(part_region, region_count)
        return Polygons(rows(dcel.xy, vertex), None, ring_offsets, part_offsets, feature_offsets), vertex

    def _successors(self, part: Ints, half: Ints, vertex: Ints) -> Ints:
        """Link boundary half-edges, which are sorted by part, vertex and angle."""
        dcel = self.dcel
        end = dcel.origin[half ^ 1]
        arriving = pair_order(part, end)
        successor = np.empty(len(half), dtype=np.int64)
        successor[arriving] = np.arange(len(half))

        offsets = run_offsets(part, vertex)
        pinched = np.flatnonzero(np.diff(offsets) > 1)
        if len(pinched):
            pinch, leaving = ragged_rows(offsets, pinched)
            arriving = arriving[leaving]
            # Slots round the vertex, anticlockwise, of each edge that leaves and arrives.
            spoke = ragged_rows(dcel.around_offsets, np.unique(vertex[leaving]))[1]
            by_half = spoke[np.argsort(dcel.around[spoke])]
            slot = by_half[np.searchsorted(dcel.around[by_half], np.append(half[leaving], half[arriving] ^ 1))]
            order = np.lexsort((slot, np.tile(pinch, 2)))
            entry = np.append(leaving, arriving)[order]
            following = entry[cyclic_next(2 * group_offsets(pinch, len(pinched)))]
            arrives = order >= len(leaving)
            successor[entry[arrives]] = following[arrives]
        return successor


def _within_regions(region: Ints, face: Ints, member: Ints, across: Ints, face_count: int) -> tuple[Ints, Ints]:
    """(Half-edge, the member across it) where both sides are in one region. A member is a pair (region, face)."""
    key = region.astype(np.int64, copy=False) * face_count + face
    # Half-edges that follow each other often have the same two faces, and are looked up once.
    sought = (key - face)[member] + across
    is_new = run_heads(sought)
    neighbour = find_sorted(key, sought[np.flatnonzero(is_new)])[np.cumsum(is_new) - 1]
    inner = np.flatnonzero(neighbour >= 0)
    return inner, neighbour[inner]
