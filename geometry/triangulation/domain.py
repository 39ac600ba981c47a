"""What a triangulator works on: noded edges that know which of their sides are inside."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...support.arrays import Bools, Floats, Ints, distinct_pairs, owners, rows
from ...support.progress import SILENT, Progress
from ..shapes.flat import Polygons
from ..subdivision.dcel import Dcel, Graph, link_edges
from ..subdivision.heights import vertex_heights
from ..subdivision.noding import node


@dataclass
class Domain:
    """An edge with the inside on both sides is a wall. Every edge has it on at least one."""

    graph: Graph
    inside: Bools  # (2e,) whether the left of each half-edge is to be triangulated
    group: Ints  # (v,) the polygon or space of each vertex
    z: Floats | None = None  # (v,)

    @property
    def xy(self) -> Floats:
        return self.graph.xy

    def split_and_merge_vertices(self) -> tuple[Bools, Bools]:
        """Vertices with the inside above them and no edge going up; and likewise below and down."""
        graph = self.graph
        count = len(graph.xy)
        used = np.flatnonzero(np.diff(graph.around_offsets))
        # With all edges going one way, the open side is left of the last of them.
        opens_inside = np.zeros(count, dtype=bool)
        opens_inside[used] = self.inside[graph.around[graph.around_offsets[used + 1] - 1]]
        has_up, has_down = np.bincount(graph.bottom, minlength=count) > 0, np.bincount(graph.top, minlength=count) > 0
        return opens_inside & ~has_up, opens_inside & ~has_down

    def with_diagonals(self, first: Ints, second: Ints, progress: Progress = SILENT) -> Domain:
        """The domain with more walls, which must cross nothing. Its first edges are this one's."""
        top, bottom = np.minimum(first, second), np.maximum(first, second)
        new, _ = distinct_pairs(top, bottom)
        top, bottom = np.append(self.graph.top, top[new]), np.append(self.graph.bottom, bottom[new])
        inside = np.append(self.inside, np.ones(2 * len(new), dtype=bool))
        return Domain(link_edges(self.xy, top, bottom, progress), inside, self.group, self.z)


def polygon_domain(polygons: Polygons, progress: Progress = SILENT) -> Domain:
    """Each part is a group. Noding finds the places where a ring touches another in the middle of an edge."""
    segments = polygons.exploded().segments()
    noded = node(segments, owners(polygons.ring_offsets[polygons.part_offsets]), progress.part(0, 0.8), threads=1)
    inside = np.zeros(2 * len(noded.top), dtype=bool)
    inside[noded.piece_half] = True
    z = vertex_heights(noded, segments)
    graph = link_edges(noded.xy, noded.top, noded.bottom, progress.part(0.8, 1))
    return Domain(graph, inside, np.asarray(noded.group), z)


def inner_domain(dcel: Dcel, face_is_inside: Bools, group: Ints) -> tuple[Domain, Ints]:
    """The domain of some faces, and the DCEL vertex of each of its own."""
    inside = face_is_inside[dcel.face].reshape(-1, 2)
    edge = np.flatnonzero(inside[:, 0] | inside[:, 1])
    used, vertex = np.unique(np.append(dcel.top[edge], dcel.bottom[edge]), return_inverse=True)
    graph = link_edges(rows(dcel.xy, used), vertex[: len(edge)], vertex[len(edge) :])
    return Domain(graph, inside[edge].ravel(), group[used]), used
