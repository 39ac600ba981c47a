"""Counting points with a range tree whose levels are linked by fractional cascading.

The tree halves the points by x, and each node keeps its points sorted by y. Cascading carries a position in that
order from a node to its children without a new search. Each level is one array, with all west children before all
east ones, which is the layout of a wavelet matrix. All queries descend together, so one level exists at a time.

Chazelle and Guibas (1986), "Fractional cascading: I. A data structuring technique".
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ...support.arrays import Floats, Ints, batches, distinct, inverse_permutation, offsets_of, ragged_ranges, sum_by
from ...support.progress import SILENT, Progress
from ..exact.arithmetic import digits_of
from ..shapes.flat import Polygons
from .enclosure import PointsByHeight

_PAIRS_PER_BATCH = 500_000


@dataclass
class _Level:
    """The children of the nodes that split on one `bit` of the points' ranks in x."""

    bit: int
    order: Ints  # for each position here, the position on the level above
    rank: Ints  # in x, of the point at each position
    west_before: Ints  # how many points before each position on the level above go west

    def west(self, position: Ints) -> Ints:
        return self.west_before[position]

    def east(self, position: Ints) -> Ints:
        return self.west_before[-1] + position - self.west_before[position]


class RangeTree:
    def __init__(self, xy: Floats, weight: Floats) -> None:
        self._xy, self._weight = xy, weight
        self._by_x, self._by_y = np.argsort(xy[:, 0]), np.argsort(xy[:, 1])

    def in_rectangles(self, boxes: Floats, progress: Progress = SILENT) -> tuple[Ints, Floats]:
        """The count and the finite weight strictly inside each of the (4, n) boxes."""
        west, south, east, north = self._ranks(boxes)
        # Each box is the points west of its east side, less those up to its west side.
        limit, low, high = np.append(east, west), np.tile(south, 2), np.tile(north, 2)
        digits = digits_of(self._weight[self._by_y])
        count, totals = np.zeros(len(limit), dtype=np.int64), np.zeros((len(digits), len(limit)))
        for level in self._levels(progress):
            digits = [digit[level.order] for digit in digits]
            takes_west = limit >> level.bit & 1 == 1
            west_low, west_high = level.west(low), level.west(high)
            count += takes_west * (west_high - west_low)
            for digit, total in zip(digits, totals):
                weight_before = np.append(0, np.cumsum(digit[: level.west_before[-1]]))
                total += takes_west * (weight_before[west_high] - weight_before[west_low])
            low = np.where(takes_west, level.east(low), west_low)
            high = np.where(takes_west, level.east(high), west_high)
        by_digit = np.subtract(*np.split(totals, 2, axis=1))
        return np.subtract(*np.split(count, 2)), by_digit[::-1].sum(axis=0)

    def in_polygons(self, polygons: Polygons, progress: Progress = SILENT) -> tuple[Ints, Floats]:
        """The tree lists the points in each polygon's box, and each of them is tested. No feature may be empty."""
        points = PointsByHeight(self._xy)
        count, total = np.zeros(len(polygons), dtype=np.int64), np.zeros(len(polygons))
        for polygon, point in self._listed(polygons.boxes(), progress):
            first, number = distinct(polygon)
            inside = points.inside(polygons.take(polygon[first]), number, point, progress)
            count += np.bincount(polygon[inside], minlength=len(polygons))
            total += sum_by(polygon[inside], self._weight[point[inside]], len(polygons))
        return count, total

    def _listed(self, boxes: Floats, progress: Progress) -> Iterator[tuple[Ints, Ints]]:
        """Batches of (box, point strictly inside it)."""
        west, low, east, high = self._ranks(boxes)
        box, first = np.arange(len(west), dtype=np.int64), np.zeros(len(west), dtype=np.int64)  # a node's least rank
        for level in self._levels(progress):
            width = 1 << level.bit
            box, first = np.tile(box, 2), np.append(first, first + width)
            low, high = (np.append(level.west(each), level.east(each)) for each in (low, high))
            meets = (low < high) & (first < east[box]) & (first + width > west[box])
            is_within = meets & (first >= west[box]) & (first + width <= east[box])
            within = np.flatnonzero(is_within)
            for batch in batches((high - low)[within], _PAIRS_PER_BATCH):
                node, position = ragged_ranges(low[within[batch]], high[within[batch]])
                yield box[within[batch]][node], self._by_x[level.rank[position]]
            box, first, low, high = (each[meets & ~is_within] for each in (box, first, low, high))

    def _ranks(self, boxes: Floats) -> tuple[Ints, Ints, Ints, Ints]:
        """The boxes' open ranges of x and y, as half-open ranges of ranks."""
        x, y = self._xy[self._by_x, 0], self._xy[self._by_y, 1]
        west, south = np.searchsorted(x, boxes[0], side="right"), np.searchsorted(y, boxes[1], side="right")
        return west, south, np.searchsorted(x, boxes[2]), np.searchsorted(y, boxes[3])

    def _levels(self, progress: Progress) -> Iterator[_Level]:
        rank, levels = inverse_permutation(self._by_x)[self._by_y], len(self._xy).bit_length()
        for bit in reversed(range(levels)):
            progress(1 - (bit + 1) / levels)
            goes_west = rank >> bit & 1 == 0
            order = np.append(np.flatnonzero(goes_west), np.flatnonzero(~goes_west))
            rank = rank[order]
            yield _Level(bit, order, rank, offsets_of(goes_west))
