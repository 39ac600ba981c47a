"""A hierarchy of cuttings of the points' dual lines, which sums the points below any line in logarithmic time.

Chazelle (1993), "Cutting hyperplanes for divide-and-conquer". His cuts are deterministic; these are random, with a
fixed seed, and the O(n^2) size and O(log n) depth are expected values.

A line is a place (slope, height) in the dual plane, and a point p is the *dual line* of all lines through p. Cells are
trapezoids between two slopes and two dual lines, so all that is stored is numbers of points:

                 ceiling: a point
            +-----------------------+        A cell holds the lines that pass above its floor point and below its
    least   |                       | most   ceiling point, with a slope between those of its two walls. Each corner
    slope   |                       | slope  is a line through one point, parallel to a line through two others.
            +-----------------------+        So every test is the exact sign of one cross product of input points.
                  floor: a point

A point *crosses* a cell if some of its lines pass above the point and some below. A cell's first crossing point cuts
it in two if it runs from wall to wall. If not, the cell is first cut by a wall where it meets the floor or ceiling.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...support.arrays import (
    Bools,
    Floats,
    Ints,
    batches,
    group_offsets,
    offsets_of,
    owners,
    ragged_ranges,
    ragged_rows,
    ragged_take,
    rows,
    scrambled,
    sum_by,
)
from ...support.progress import SILENT, Progress
from ..exact.predicates import cross_sign, orient

LEAF_POINTS = 64  # a cell that no more points cross is a leaf, and a query tests each of them
_NONE = -1
_ROWS_PER_BATCH = 100_000
_LEAST, _MOST, _FLOOR, _CEILING = 0, 1, 0, 1


@dataclass
class _Cells:
    walls: Ints  # (c, 2, 2): at the least and the most slope, two points from west to east
    bounds: Ints  # (c, 2): the floor and the ceiling point, or _NONE
    below: Floats  # (c, k): the summed values of the points below all lines of the cell
    offsets: Ints  # of the crossing points
    point: Ints  # in the order in which they cut
    sides: Ints  # (rows, 2, 2): by wall and bound, 1 where the point is above that corner's line, -1 below

    def take(self, cells: Ints) -> _Cells:
        row, offsets = ragged_take(self.offsets, cells)
        walls, bounds, below = (rows(each, cells) for each in (self.walls, self.bounds, self.below))
        return _Cells(walls, bounds, below, offsets, self.point[row], rows(self.sides, row))


class DualCuttings:
    """One hierarchy for each range of the points, which are distinct. Its root has the number of the range."""

    def __init__(self, xy: Floats, values: Floats, start: Ints, stop: Ints, progress: Progress = SILENT) -> None:
        """`values` is (n, k)."""
        self._xy = np.concatenate([xy, [(0.0, 0.0), (0.0, 1.0)]])  # the last two give the upright walls
        self._values = np.ascontiguousarray(values.T)
        self.node_count = len(start)
        cuts, leaves, done = [], [], 0.0
        waiting = [(self._whole_planes(start, stop), np.arange(len(start)), 1.0)]
        while waiting:
            progress(done)
            cells, node, share = waiting.pop()
            is_leaf = np.diff(cells.offsets) <= LEAF_POINTS
            leaf = cells.take(np.flatnonzero(is_leaf))
            leaves.append((node[is_leaf], leaf.below, np.diff(leaf.offsets), leaf.point.astype(np.uint16)))
            if is_leaf.all():
                done += share
                continue
            halves, cut = self._halves(cells.take(np.flatnonzero(~is_leaf)))
            child = self.node_count + np.arange(2 * len(cut))
            self.node_count += len(child)
            cuts.append((node[~is_leaf], child[::2], cut))
            load = np.diff(halves.offsets) + 1
            work = load.astype(np.float64) ** 2
            for batch in batches(load, _ROWS_PER_BATCH):
                some = halves if batch == slice(0, len(child)) else halves.take(np.arange(batch.start, batch.stop))
                waiting.append((some, child[batch], share * work[batch].sum() / work.sum()))
        self._store(cuts, leaves)

    def _store(self, cuts: list[tuple[Ints, Ints, Ints]], leaves: list[tuple[Ints, Floats, Ints, Ints]]) -> None:
        self._child = np.full(self.node_count, _NONE, dtype=np.int64)  # the first of two: less steep, or lower
        self._cut = np.empty((self.node_count, 2), dtype=np.int32)  # a wall's two points, or a point and _NONE
        for node, child, cut in cuts:
            self._child[node], self._cut[node] = child, cut
        node, self._below, size, self._leaf_points = (np.concatenate(column) for column in zip(*leaves))
        self._leaf, self._leaf_offsets = np.full(self.node_count, _NONE, dtype=np.int32), offsets_of(size)
        self._leaf[node] = np.arange(len(node))

    def _whole_planes(self, start: Ints, stop: Ints) -> _Cells:
        cell, point = ragged_ranges(start, stop)
        point = point[np.lexsort((scrambled(point), cell))]
        low, high = len(self._xy) - 2, len(self._xy) - 1
        walls = np.tile([(high, low), (low, high)], (len(start), 1, 1))
        sides = np.tile(np.array([1, -1], dtype=np.int8), (len(point), 2, 1))
        below = np.zeros((len(start), len(self._values)))
        return _Cells(walls, np.full((len(start), 2), _NONE), below, offsets_of(stop - start), point, sides)

    def _halves(self, cells: _Cells) -> tuple[_Cells, Ints]:
        """(The two halves of each cell, its cut)."""
        cell, cut = owners(cells.offsets), self._cuts(cells)
        is_wall = cut[:, 1] != _NONE
        on_cut = self._sides_at_cut(cells, cut, cell)
        # Half 0 gets the cut as its steeper wall or as its ceiling, and half 1 as its other wall or as its floor.
        walls, bounds, below = (np.stack([each, each], axis=1) for each in (cells.walls, cells.bounds, cells.below))
        by_wall, kept = is_wall[cell, None], []
        for half in (0, 1):
            walls[is_wall, half, 1 - half] = cut[is_wall]
            bounds[~is_wall, half, 1 - half] = cut[~is_wall, 0]
            sides = cells.sides.copy()
            np.copyto(sides[:, 1 - half], on_cut, where=by_wall)
            np.copyto(sides[:, :, 1 - half], on_cut, where=~by_wall)
            above_some = (sides[:, _LEAST, _FLOOR] > 0) | (sides[:, _MOST, _FLOOR] > 0)
            below_some = (sides[:, _LEAST, _CEILING] < 0) | (sides[:, _MOST, _CEILING] < 0)
            passed = np.flatnonzero(~above_some)
            for column, value in enumerate(self._values):
                below[:, half, column] += sum_by(cell[passed], value[cells.point[passed]], len(cut))
            crossing = np.flatnonzero(above_some & below_some)
            kept.append((2 * cell[crossing] + half, cells.point[crossing], rows(sides, crossing)))
        owner, point, sides = (np.concatenate(column) for column in zip(*kept))
        order = np.argsort(owner, kind="stable")
        walls, bounds, below = (each.reshape(2 * len(cut), *each.shape[2:]) for each in (walls, bounds, below))
        return _Cells(walls, bounds, below, group_offsets(owner, 2 * len(cut)), point[order], rows(sides, order)), cut

    def _cuts(self, cells: _Cells) -> Ints:
        first = cells.offsets[:-1]
        point, sides = cells.point[first], rows(cells.sides, first)
        meets = sides[:, _LEAST] * sides[:, _MOST] < 0  # the floor, and the ceiling
        other = np.where(meets[:, _FLOOR], cells.bounds[:, _FLOOR], cells.bounds[:, _CEILING])
        is_east = self._xy[point, 0] > self._xy[other, 0]
        wall = np.column_stack([np.where(is_east, other, point), np.where(is_east, point, other)])
        return np.where(meets.any(axis=1)[:, None], wall, np.column_stack([point, np.full(len(point), _NONE)]))

    def _sides_at_cut(self, cells: _Cells, cut: Ints, cell: Ints) -> Ints:
        """(rows, 2): each crossing point against the two corners that its cell's cut makes."""
        is_wall, size, xy = cut[:, 1] != _NONE, np.diff(cells.offsets), rows(self._xy, cells.point)
        sides = np.empty((len(cell), 2), dtype=np.int8)
        for corner, unbounded in ((0, 1), (1, -1)):
            slope = np.where(is_wall[:, None], cut, cells.walls[:, corner])
            through = np.where(is_wall, cells.bounds[:, corner], cut[:, 0])
            west, east, base = (np.repeat(self._xy[each], size, axis=0) for each in (*slope.T, through))
            sides[:, corner] = np.where((through == _NONE)[cell], unbounded, cross_sign(west, east, base, xy))
        self._order_upright_pairs(cells, cut, cell, sides)
        return sides

    def _order_upright_pairs(self, cells: _Cells, cut: Ints, cell: Ints, sides: Ints) -> None:
        """A point due north of the cutting point is above all lines through that, however steep."""
        row = np.flatnonzero((sides[:, 0] == 0) | (sides[:, 1] == 0))
        row = row[cut[cell[row], 1] == _NONE]
        east, north = (self._xy[cells.point[row]] - self._xy[cut[cell[row], 0]]).T
        sides[row[east == 0]] = np.sign(north[east == 0])[:, None]

    def locate(self, root: Ints, west: Floats, east: Floats, with_line: Bools) -> tuple[Ints, int]:
        """(The leaf of each line from `west` to `east`, the nodes visited in all).

        A line on a cut is taken as a hair higher if the points on it count as below it, and else as a hair lower.
        """
        node, query, visited = root.copy(), np.arange(len(root)), 0
        while len(query):
            visited += len(query)
            query = query[self._child[node[query]] != _NONE]
            a, b, (first, second) = rows(west, query), rows(east, query), rows(self._cut, node[query]).T
            is_wall, point = second != _NONE, rows(self._xy, first)
            # Above 0 where the wall is steeper than the line, or the point is above it.
            side = cross_sign(
                a, b, np.where(is_wall[:, None], point, a), np.where(is_wall[:, None], self._xy[second], point)
            )
            node[query] = self._child[node[query]] + ((side < 0) | ((side == 0) & with_line[query]))
        return self._leaf[node].astype(np.int64), visited

    def sums_below(self, root: Ints, west: Floats, east: Floats, with_line: Bools) -> Floats:
        """(q, k): the summed values of the root's points below each line, and on it where `with_line` is set."""
        leaf, _ = self.locate(root, west, east, with_line)
        query, row = ragged_rows(self._leaf_offsets, leaf)
        point = self._leaf_points[row].astype(np.int64)
        is_below = orient(rows(west, query), rows(east, query), rows(self._xy, point)) < with_line[query]
        query, point = query[is_below], point[is_below]
        return rows(self._below, leaf) + np.column_stack(
            [sum_by(query, each[point], len(leaf)) for each in self._values]
        )
