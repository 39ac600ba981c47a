"""A choice of columns in a partial cover, with the open weight in every column kept up as the choice changes."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...support.arrays import Floats, Ints, no_ints
from .partial import PartialCover

_MOST_KEPT = 2e7  # numbers in all the spreads that are kept


class Spread(NamedTuple):
    """The weight of some rows in each of a `run` of columns. The other columns cover none of those rows."""

    rows: Ints
    row_weights: Floats
    run: slice
    weights: Floats


NO_SPREAD = Spread(no_ints(), np.empty(0), slice(0, 0), np.empty(0))


class ColumnChoice:
    """`gain` is the open weight in each column. `chosen` is a queue, in which the oldest column is in front."""

    def __init__(self, cover: PartialCover, chosen: list[int], urgency: Floats) -> None:
        self.cover, self.chosen, self.lack = cover, list(chosen), cover.lack(chosen)
        by_row = cover.covers.T.tocsr()
        columns, offsets = by_row.indices.astype(np.intp), by_row.indptr.tolist()
        self._columns_of = [columns[start:stop] for start, stop in zip(offsets, offsets[1:])]
        self._size, self._first = np.diff(by_row.indptr), np.append(columns, 0)[by_row.indptr[:-1]]
        self._change = np.zeros(len(cover.need))  # by row; all 0 between calls
        self._kept: dict[int, Spread] = {}  # by chosen column: of the rows that it closed
        self.cost = float(cover.price[self.chosen].sum())
        self.weigh(urgency)

    def weigh(self, urgency: Floats) -> None:
        self.weight = self.cover.shares_by_row @ urgency
        open_weight = self.weight * (self.lack > 0)
        self.gain = (self.cover.covers @ open_weight.astype(np.float32)).astype(np.float64)
        self.open_weight = float(open_weight.sum())

    def add(self, column: int, like: Spread = NO_SPREAD) -> None:
        """It saves time to give the spread of a column that covered much the same."""
        rows = self.cover.rows_of(column).astype(np.intp)
        lack = self.lack[rows] = self.lack[rows] - 1
        spread = self._spread(rows[lack == 0], like)
        self.gain[spread.run] -= spread.weights
        self.open_weight -= spread.row_weights.sum()
        self.cost += self.cover.price[column]
        self.chosen.append(column)
        if len(spread.weights) * len(self.chosen) < _MOST_KEPT:
            self._kept[column] = spread

    def remove(self, place: int) -> Spread:
        """Gives the spread of the rows that this opens."""
        column = self.chosen.pop(place)
        rows = self.cover.rows_of(column).astype(np.intp)
        lack = self.lack[rows] = self.lack[rows] + 1
        spread = self._spread(rows[lack == 1], self._kept.pop(column, NO_SPREAD))
        self.gain[spread.run] += spread.weights
        self.open_weight += spread.row_weights.sum()
        self.cost -= self.cover.price[column]
        return spread

    def losses(self) -> Floats:
        """The weight that each chosen column is needed for, over its price."""
        return self.cover.covers[self.chosen] @ (self.weight * (self.lack >= 0)) / self.cover.price[self.chosen]

    def _spread(self, rows: Ints, like: Spread) -> Spread:
        """Only the rows in which it differs from `like` are looked up, if those are fewer."""
        if not len(rows):
            return NO_SPREAD
        row_weights, change = self.weight[rows], self._change
        change[rows] = row_weights
        before = change[like.rows]
        change[like.rows] = 0
        new, changed = rows[change[rows] != 0], before != like.row_weights
        change[rows] = 0
        differing = np.concatenate([new, like.rows[changed]])
        if not len(differing):
            return like
        if len(differing) >= len(rows):
            return Spread(rows, row_weights, *self._summed(rows, row_weights, NO_SPREAD))
        amounts = np.concatenate([self.weight[new], (before - like.row_weights)[changed]])
        return Spread(rows, row_weights, *self._summed(differing, amounts, like))

    def _summed(self, rows: Ints, amounts: Floats, onto: Spread) -> tuple[slice, Floats]:
        columns = np.concatenate([self._columns_of[row] for row in rows.tolist()])
        weights = np.bincount(columns, amounts.repeat(self._size[rows]), onto.run.stop)
        weights[onto.run] += onto.weights
        first = min(int(self._first[rows].min()), onto.run.start if len(onto.weights) else len(weights))
        return slice(first, len(weights)), weights[first:].copy()
