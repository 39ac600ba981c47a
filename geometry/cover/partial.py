"""Partial cover with weighted rows, each of which needs some number of columns: greedy, local search and a bound."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ..arrays import Floats, Ints, scrambled
from ..progress import Deadline

_STEPS_PER_CHECK = 20
_TABU_STEPS = 3
_STEPS_BETWEEN_PENALTIES = 5
_PENALTY = 0.3
_FADE = 0.97
_BOUND_STEPS = 120


class PartialCover:
    """A choice of columns that is changed one column at a time.

    A row is *open* while fewer chosen columns cover it than it needs. The search is steered by `price`, which starts
    as the weight and rises on rows that stay open; results are judged by `missed`, the weight of the open rows.
    """

    def __init__(self, matrix: sparse.csr_matrix, weight: Floats, need: Ints) -> None:
        self._by_row, self._by_column = matrix, matrix.T.tocsr()
        self.weight, self._price = weight, weight.copy()
        self._lack = need.astype(np.int64)  # how many more columns each row needs; below 0 where it has some to spare
        self._gain = self._spread(np.flatnonzero(need > 0), weight[need > 0])
        self.chosen: list[int] = []

    def _rows_of(self, column: int) -> Ints:
        return self._by_column.indices[self._by_column.indptr[column] : self._by_column.indptr[column + 1]]

    def _spread(self, rows: Ints, values: Floats) -> Floats:
        return self._by_row[rows].T @ values

    def missed(self) -> float:
        return float(self.weight @ (self._lack > 0))

    def add(self, column: int) -> None:
        rows = self._rows_of(column)
        self._lack[rows] -= 1
        closed = rows[self._lack[rows] == 0]
        self._gain -= self._spread(closed, self._price[closed])
        self.chosen.append(column)

    def remove(self, column: int) -> None:
        rows = self._rows_of(column)
        self._lack[rows] += 1
        opened = rows[self._lack[rows] == 1]
        self._gain += self._spread(opened, self._price[opened])
        self.chosen.remove(column)

    def reset(self, columns: list[int]) -> None:
        """Make this the choice, with fresh prices."""
        for column in set(self.chosen) - set(columns):
            self.remove(column)
        for column in set(columns) - set(self.chosen):
            self.add(column)
        self.chosen, self._price = list(columns), self.weight.copy()
        self._gain = self._spread(np.flatnonzero(self._lack > 0), self.weight[self._lack > 0])

    def best_addition(self, barred: list[int]) -> int | None:
        gain = self._gain.copy()
        gain[self.chosen + barred] = 0
        column = int(gain.argmax()) if len(gain) else None
        is_useful = column is not None and gain[column] > 0 and (self._lack[self._rows_of(column)] > 0).any()
        return column if is_useful else None

    def losses(self) -> Floats:
        """The price of what each chosen column is needed for."""
        return self._by_column[self.chosen] @ np.where(self._lack >= 0, self._price, 0.0)

    def fill(self, allowed: float, most: float, deadline: Deadline) -> None:
        """Greedy: add columns until no more than `allowed` is missed, or `most` are chosen."""
        while len(self.chosen) < most and self.missed() > allowed:
            deadline.progress.check()
            column = self.best_addition([])
            if column is None:
                return
            self.add(column)

    def improve(self, allowed: float, steps: int, deadline: Deadline) -> None:
        """Swap columns until no more than `allowed` is missed, or for `steps` after the last gain. Keeps the best."""
        best, least, idle, step = list(self.chosen), self.missed(), 0, 0
        draws = (scrambled(np.arange(1024), len(best)) / 2.0**63).tolist()
        removed: list[int] = []
        while least > allowed and idle < steps and self.chosen and (step % _STEPS_PER_CHECK or not deadline.passed()):
            step, idle, draw = step + 1, idle + 1, draws[step % len(draws)]
            losses = self.losses()
            losses[len(losses) - min(_TABU_STEPS, len(losses) - 1) :] = np.inf
            # Every other step tries any column in a better place; the rest move the least useful one.
            is_trial = step % 2 == 0
            column = self.chosen[int(draw * len(losses)) if is_trial else int(losses.argmin())]
            self.remove(column)
            removed = removed if is_trial else [*removed[-_TABU_STEPS:], column]
            better = self.best_addition([] if is_trial else removed)
            self.add(column if better is None else better)
            if self.missed() < least:
                best, least, idle = list(self.chosen), self.missed(), 0 if self.missed() < 0.999 * least else idle
            if step % _STEPS_BETWEEN_PENALTIES == 0:
                self._raise_prices()
        self.reset(best)

    def _raise_prices(self) -> None:
        rows = np.flatnonzero(self._lack > 0)
        self._price = self.weight + (self._price - self.weight) * _FADE
        self._price[rows] += _PENALTY * self.weight[rows]
        self._gain = self._spread(rows, self._price[rows])

    def shrink(self, allowed: float, steps: int, floor: int, deadline: Deadline) -> None:
        """From a choice that misses no more than `allowed`, drop columns for as long as swaps can make up for it."""
        while len(self.chosen) > floor and not deadline.passed():
            feasible = list(self.chosen)
            self.remove(self.chosen[int(self.losses().argmin())])
            self.improve(allowed, steps, deadline)
            if self.missed() > allowed:
                self.reset(feasible)
                return


def partial_bound(
    matrix: sparse.csr_matrix, weight: Floats, need: Ints, allowed: float, known: int, deadline: Deadline
) -> int:
    """No fewer columns miss at most `allowed`. A Lagrangian bound, raised by multiplicative steps on the row prices."""
    live = need > 0
    matrix, weight, need = matrix[live].astype(np.float32), weight[live], need[live]
    wanted = weight.sum() - allowed
    if wanted <= 0 or not matrix.nnz:
        return 0
    price, best = weight / np.maximum(np.diff(matrix.indptr), 1) ** 0.5, int(need.min())
    for step in range(_BOUND_STEPS):
        if best >= known or deadline.passed():
            break
        worth = matrix.T @ price.astype(np.float32)
        # The cheapest rows that make up the wanted weight must be paid for, and no column pays more than the dearest.
        order = np.argsort(price * need / weight)
        share = np.empty(len(price))
        share[order] = np.clip((wanted - (np.cumsum(weight[order]) - weight[order])) / weight[order], 0, 1)
        paid = np.cumsum(np.sort(worth)[::-1][:known].astype(np.float64)) * (1 + 1e-4)
        best = max(best, 1 + int(np.searchsorted(paid, share @ (price * need))))
        favour = np.exp((worth / worth.max() - 1) * (5 + step / 2))
        supply = matrix @ (favour * (best / favour.sum())).astype(np.float32)
        price *= np.exp(np.clip(share * need - supply, -1, 1) / (2 + step / 8))
        price = np.maximum(price / price.max(), 1e-20)
    return min(best, known)
