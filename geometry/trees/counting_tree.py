"""Counting points in polygons with a binary tree of cells that stores counts and weights.

A cell that no edge of a polygon touches is wholly in or out, so one of its points is tested for all. Only along the
boundary are single points tested. Tests are exact, and a point on the boundary is not inside.

    +-------+-------+
    |   A   | B   / |     A and C are settled on this level, each by one point.
    +-------+---/---+     The edge touches B and D, so it goes on to their children.
    |   C   | /  D  |
    +-------+-------+

The kd-tree and the partition tree differ in how they halve a cell, and in the shape of a cell.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...support.arrays import Bools, Floats, Ints, batches, no_ints, ragged_rows, rows, sum_by
from ...support.progress import SILENT, Progress
from ...support.threads import ordered_map
from ..shapes.boxes import boxes_meet, segment_boxes
from ..shapes.flat import Polygons
from .enclosure import PointsByHeight

_WORK_PER_BATCH = 150_000


class _Outlines:
    """A batch of polygons, as the descent needs them."""

    def __init__(self, polygons: Polygons) -> None:
        self.boxes = polygons.boxes()
        self.edge_offsets = polygons.vertex_offsets
        self.start, self.end = polygons.xy, rows(polygons.xy, polygons.segments().end)
        self.edge_boxes = segment_boxes(self.start, self.end)


@dataclass
class _Visits:
    """The nodes of one level at which polygons are still undecided."""

    polygon: Ints
    node: Ints
    follows_edges: Bools  # until it does, a visit is pruned by the polygon's box alone
    edge: Ints  # the edges that may touch a visit's cell
    edge_visit: Ints  # and the visit of each

    def where(self, keep: Bools) -> _Visits:
        kept = keep[self.edge_visit]
        edge_visit = (np.cumsum(keep) - 1)[self.edge_visit[kept]]
        return _Visits(self.polygon[keep], self.node[keep], self.follows_edges[keep], self.edge[kept], edge_visit)

    def children(self) -> _Visits:
        node, edge_visit = ((2 * parent[:, None] + (0, 1)).ravel() for parent in (self.node, self.edge_visit))
        polygon, follows_edges, edge = (np.repeat(each, 2) for each in (self.polygon, self.follows_edges, self.edge))
        return _Visits(polygon, node, follows_edges, edge, edge_visit)


@dataclass
class Settled:
    """Nodes whose points are all inside a polygon or all not, and one point of each to tell which."""

    polygon: Ints
    node: Ints
    point: Ints
    nodes_visited: int


class CountingTree:
    """A complete binary tree in heap order: node 1 is the root, and the points are the last level.

    Points are repeated evenly to fill that level, and a repeat has count 0. Edges are not followed on the
    `LEAF_LEVELS` just above the points, where testing each point is cheaper.
    """

    LEAF_LEVELS = 0

    def __init__(self, xy: Floats, weight: Floats, progress: Progress = SILENT) -> None:
        self.levels = max((len(xy) - 1).bit_length(), self.LEAF_LEVELS)
        self._size = size = 1 << self.levels
        point = np.arange(size, dtype=np.int64) * len(xy) // size
        order = self._arrange(rows(xy, point), progress)
        is_real, point = (np.diff(point, prepend=-1) > 0)[order], point[order]
        self._points = PointsByHeight(rows(xy, point))
        self._boxes = np.empty((4, 2 * size))
        self._count = np.zeros(2 * size, dtype=np.int64)
        self._weight = np.zeros(2 * size)
        self._boxes[:, size:] = np.tile(self._points.xy.T, (2, 1))
        self._count[size:] = is_real
        self._weight[size:] = weight[point] * is_real
        for level in reversed(range(self.levels)):
            self._sum_children(level)

    def _arrange(self, xy: Floats, progress: Progress) -> Ints:
        """The order of the points on the last level."""
        raise NotImplementedError

    def _touches(self, node: Ints, start: Floats, end: Floats) -> Bools:
        """Whether the line through each start and end touches its node's cell."""
        raise NotImplementedError

    def _is_worth_following(self, node: Ints, level: int, boxes: Floats, edge_count: Ints) -> Bools:
        """Whether polygons with these boxes and numbers of edges start to take their edges down the tree here."""
        return np.ones(len(node), dtype=bool)

    def _sum_children(self, level: int) -> None:
        nodes = slice(1 << level, 2 << level)
        first, second = (slice((2 << level) + k, 4 << level, 2) for k in (0, 1))
        self._boxes[:2, nodes] = np.minimum(self._boxes[:2, first], self._boxes[:2, second])
        self._boxes[2:, nodes] = np.maximum(self._boxes[2:, first], self._boxes[2:, second])
        self._count[nodes] = self._count[first] + self._count[second]
        self._weight[nodes] = self._weight[first] + self._weight[second]

    def in_polygons(self, polygons: Polygons, progress: Progress = SILENT) -> tuple[Ints, Floats]:
        """The count and the weight in each feature; none may be empty."""
        boxes, sorted_y = polygons.boxes(), self._points.sorted_y
        heights = np.searchsorted(sorted_y, boxes[3]) - np.searchsorted(sorted_y, boxes[1])
        cost = np.diff(polygons.vertex_offsets) + 20 + 12 * heights // int(np.sqrt(self._size))

        def work(batch: slice) -> tuple[Ints, Floats]:
            return self._counted(polygons.take(np.arange(batch.start, batch.stop)), progress)

        found = [(no_ints(), np.empty(0))]
        for result in ordered_map(work, batches(cost, _WORK_PER_BATCH)):
            found.append(result)
            progress(sum(len(count) for count, _ in found) / len(polygons))
        return np.concatenate([count for count, _ in found]), np.concatenate([weight for _, weight in found])

    def _counted(self, polygons: Polygons, progress: Progress) -> tuple[Ints, Floats]:
        settled = self.descend(polygons, progress)
        inside = self._points.inside(polygons, settled.polygon, settled.point, progress)
        polygon, node = settled.polygon[inside], settled.node[inside]
        count = sum_by(polygon, self._count[node], len(polygons))
        return count.astype(np.int64), sum_by(polygon, self._weight[node], len(polygons))

    def descend(self, polygons: Polygons, progress: Progress = SILENT) -> Settled:
        """Take all polygons down the tree together, a level at a time."""
        outlines, polygon = _Outlines(polygons), np.arange(len(polygons), dtype=np.int64)
        visits = _Visits(polygon, np.ones_like(polygon), np.zeros(len(polygon), dtype=bool), no_ints(), no_ints())
        settled, visited = [], len(polygon)
        for level in range(self.levels):
            progress.check()
            if level < self.levels - self.LEAF_LEVELS:
                self._start_following(visits, outlines, level)
                self._drop_far_edges(visits, outlines)
                is_clear = visits.follows_edges & (np.bincount(visits.edge_visit, minlength=len(visits.node)) == 0)
                settled.append(self._with_first_point(visits.polygon[is_clear], visits.node[is_clear], level))
                visits = visits.where(~is_clear)
            else:
                visits.edge = visits.edge_visit = no_ints()
            visits = visits.children()
            visited += len(visits.node)
            is_near = boxes_meet(self._boxes, visits.node, outlines.boxes, visits.polygon)
            visits = visits.where(is_near & (self._count[visits.node] > 0))
        settled.append(self._with_first_point(visits.polygon, visits.node, self.levels))
        polygon, node, point = (np.concatenate(column) for column in zip(*settled))
        return Settled(polygon, node, point, visited)

    def _start_following(self, visits: _Visits, outlines: _Outlines, level: int) -> None:
        waiting = np.flatnonzero(~visits.follows_edges)
        polygon = visits.polygon[waiting]
        boxes, edge_count = outlines.boxes.take(polygon, axis=1), np.diff(outlines.edge_offsets)[polygon]
        begins = waiting[self._is_worth_following(visits.node[waiting], level, boxes, edge_count)]
        position, edge = ragged_rows(outlines.edge_offsets, visits.polygon[begins])
        visits.follows_edges[begins] = True
        visits.edge = np.append(visits.edge, edge)
        visits.edge_visit = np.append(visits.edge_visit, begins[position])

    def _drop_far_edges(self, visits: _Visits, outlines: _Outlines) -> None:
        node, edge = visits.node[visits.edge_visit], visits.edge
        near = np.flatnonzero(boxes_meet(self._boxes, node, outlines.edge_boxes, edge))
        near = near[self._touches(node[near], rows(outlines.start, edge[near]), rows(outlines.end, edge[near]))]
        visits.edge, visits.edge_visit = edge[near], visits.edge_visit[near]

    def _with_first_point(self, polygon: Ints, node: Ints, level: int) -> tuple[Ints, Ints, Ints]:
        return polygon, node, (node << self.levels - level) - self._size
