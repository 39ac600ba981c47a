"""The places of one space at which a walk may turn, and the shortest paths between them."""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from ...geometry.shapes.boxes import gathered
from ...geometry.shapes.local_frames import transformed
from ...support.arrays import Bools, Floats, Ints, rows
from ...support.progress import Progress
from ..site.locations import Locations
from ..site.plan import Plan
from .pairs import PointIndex

_GRAIN = 2.0**-24  # metres; sums of such distances are exact, so that rounding does not choose between equal tours


def sight_graph(plan: Plan, nodes: Locations, progress: Progress) -> sparse.csr_matrix:
    """The metres between the nodes that see each other."""
    first, second = gathered(PointIndex.of_locations(plan, nodes).seen_from(nodes, None, progress))
    step = rows(nodes.xy, second) - rows(nodes.xy, first)
    metres = np.hypot(*transformed(rows(plan.frames, plan.floor[nodes.triangle[first]]), step).T)
    return sparse.csr_matrix((np.maximum(metres, 1e-12), (first, second)), shape=(len(nodes), len(nodes)))


class WalkingGraph:
    """The first `pivot_count` nodes are the corners round which paths bend."""

    def __init__(self, plan: Plan, nodes: Locations, pivot_count: int, progress: Progress) -> None:
        self.nodes, self._index, self._progress = nodes, PointIndex.of_locations(plan, nodes), progress
        count, graph = len(nodes), sight_graph(plan, nodes, progress)
        graph = graph.maximum(graph.T).tocsr()
        # Paths go on only from pivots, which spares most edges. So each node has a second number, to start from.
        parts = [graph[:pivot_count], sparse.csr_matrix((count - pivot_count, count)), graph]
        self._graph = sparse.vstack(parts, format="csr")
        self._graph.resize(2 * count, 2 * count)
        self._trees: dict[int, tuple[Floats, Ints]] = {}

    def __len__(self) -> int:
        return len(self.nodes)

    def distances(self, sources: Ints) -> Floats:
        """(Source, node) in metres."""
        return np.array([self._tree(source)[0] for source in sources.tolist()])

    def path(self, start: int, goal: int) -> list[int]:
        """Its nodes, with both ends."""
        parents, path = self._tree(goal)[1], [start]
        while path[-1] != goal:
            path.append(int(parents[path[-1]]) % len(self))
        return path if len(path) > 1 else path * 2

    def who_sees(self, points: Locations) -> Bools:
        """(Point, node)."""
        seen = np.zeros((len(points), len(self)), dtype=bool)
        seen[gathered(self._index.seen_from(points, None, self._progress))] = True
        return seen

    def _tree(self, source: int) -> tuple[Floats, Ints]:
        if source not in self._trees:
            self._progress.check()
            distance, parent = csgraph.dijkstra(self._graph, True, source + len(self), True)
            distance[source] = 0
            self._trees[source] = np.round(distance[: len(self)] / _GRAIN) * _GRAIN, parent[: len(self)].copy()
        return self._trees[source]
