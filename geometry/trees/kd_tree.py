"""The kd-tree that counts points: it halves them by x and by y in turn, and a cell is the box of its points.

Bentley (1975), "Multidimensional binary search trees used for associative searching". It is quick to build. An
upright line crosses O(sqrt n) cells, but a slanted one may cross them all.
"""

from __future__ import annotations

import numpy as np

from ...support.arrays import Bools, Floats, Ints
from ...support.progress import Progress
from ..shapes.boxes import lines_meet_boxes
from .counting_tree import CountingTree

_POINTS_PER_EDGE = 8  # with fewer points than this in a cell, following a polygon's edges down the tree does not pay


class KdTree(CountingTree):
    LEAF_LEVELS = 2

    def _arrange(self, xy: Floats, progress: Progress) -> Ints:
        order, coordinates = np.arange(len(xy), dtype=np.int64), np.ascontiguousarray(xy.T)
        for level in range(self.levels - self.LEAF_LEVELS):
            progress(level / self.levels)
            cells = order.reshape(1 << level, -1)
            halves = np.argpartition(coordinates[level % 2][cells], cells.shape[1] // 2, axis=1)
            order = np.take_along_axis(cells, halves, axis=1).ravel()
        return order

    def _touches(self, node: Ints, start: Floats, end: Floats) -> Bools:
        return lines_meet_boxes(start, end, self._boxes.take(node, axis=1))

    def _is_worth_following(self, node: Ints, level: int, boxes: Floats, edge_count: Ints) -> Bools:
        cells = self._boxes.take(node, axis=1)
        is_small = (cells[2:] - cells[:2] <= 2 * (boxes[2:] - boxes[:2])).all(axis=0)
        return is_small & (self._size >> level > _POINTS_PER_EDGE * edge_count)
