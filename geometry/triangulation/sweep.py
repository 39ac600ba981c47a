"""Lee and Preparata's sweep: the diagonals that cut a domain into monotone pieces, in O(n log n)."""

from __future__ import annotations

from collections.abc import Iterator
from enum import IntEnum

import numpy as np

from ..arrays import Floats, Ints, group_offsets
from ..predicates import orient_at, orient_one
from ..progress import SILENT, Progress
from ..status import Status
from .domain import Domain

_VERTICES_PER_REPORT = 1 << 13


class VertexKind(IntEnum):
    START = 0
    END = 1
    SPLIT = 2
    MERGE = 3
    REGULAR = 4


def corner_kinds(xy: Floats, before: Ints, vertex: Ints, after: Ints) -> Ints:
    """The kinds of corners that have the inside on their left."""
    convex = orient_at(xy, before, vertex, after) > 0
    peak, pit = (before > vertex) & (after > vertex), (before < vertex) & (after < vertex)
    return np.select([peak & convex, pit & convex, peak, pit], list(VertexKind)[:4], VertexKind.REGULAR)


def sweep_diagonals(domain: Domain, progress: Progress = SILENT) -> tuple[Ints, Ints]:
    """The status holds the edges that have the inside to their east. Each has a helper: the last vertex to see it."""
    is_split, is_merge = (flags.tolist() for flags in domain.split_and_merge_vertices())
    x, y = domain.xy.T.tolist()
    top, bottom = domain.graph.top.tolist(), domain.graph.bottom.tolist()
    helper = list(top)
    status: Status[int] = Status()
    diagonals: list[tuple[int, int]] = []
    vertex = 0

    def is_west(edge: int) -> bool:
        upper, lower = top[edge], bottom[edge]
        return lower != vertex and orient_one(x[upper], y[upper], x[lower], y[lower], x[vertex], y[vertex]) > 0

    for vertex, ending, starting, sees_west in _events(domain):
        if vertex % _VERTICES_PER_REPORT == 0:
            progress(vertex / len(x))
        place = status.find(is_west)
        if sees_west:
            west = status.before(place)
            if is_split[vertex] or is_merge[helper[west]]:
                diagonals.append((helper[west], vertex))
            helper[west] = vertex
        for edge in status.replace(place, ending, starting):
            if helper[edge] != top[edge] and is_merge[helper[edge]]:
                diagonals.append((helper[edge], vertex))
    first, second = np.array(diagonals, dtype=np.int64).reshape(-1, 2).T
    return first, second


def _events(domain: Domain) -> Iterator[tuple[int, int, list[int], bool]]:
    """(Vertex, how many status edges end there, those that start from west to east, whether the west is inside)."""
    graph, count = domain.graph, len(domain.xy)
    ending = np.bincount(graph.bottom[domain.inside[0::2]], minlength=count)
    starting = graph.around[(graph.around & 1 == 0) & domain.inside[graph.around]]
    offsets = group_offsets(graph.origin[starting], count).tolist()
    edges = (starting >> 1).tolist()
    used = np.flatnonzero(np.diff(graph.around_offsets))
    ups = np.bincount(graph.bottom, minlength=count)[used]
    # The west is left of the last edge going up or, with none, of the last edge of all.
    last = np.where(ups > 0, graph.around_offsets[used] + ups, graph.around_offsets[used + 1]) - 1
    for vertex, ends, sees in zip(used.tolist(), ending[used].tolist(), domain.inside[graph.around[last]].tolist()):
        yield vertex, ends, edges[offsets[vertex] : offsets[vertex + 1]], sees
