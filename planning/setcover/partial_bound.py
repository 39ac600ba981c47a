"""A lower bound on the price of a partial cover, from its linear relaxation."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ...support.arrays import Floats, Ints
from ...support.progress import Deadline
from .first_order import BoxProgram
from .partial import PartialCover

_RESTARTS, _STEPS = 3, 20  # in a round
_BALANCE = 0.12
_DEAREST = 10.0  # times the usual rate
STRICTER = (1.0, 1.3, 2.0, 1e6)  # the groups' prices lag behind those of the rows, most where nothing may be missed
_LIVE_PER_KNOWN, _FEWEST_LIVE, _TRACE = 100, 300, 1e-4
_MOST_SUMS = 200_000
_SETTLED = 0.003  # a gap between the two sides of the program, as a share of its value


class Relaxation:
    """Columns may be chosen in part, and rows left open in part.

    Only the columns that nearly pay for themselves are in the program. All are priced again for each round.
    """

    def __init__(self, cover: PartialCover, allowed: Floats, known: list[int]) -> None:
        """It starts from the `known` cover."""
        self.cover, self.allowed, self._unit = cover, allowed, float(cover.price[:1].sum()) or 1.0
        # Each group's shares are scaled to about 1, like the other entries.
        self._scale = np.diff(cover.shares.indptr) / np.maximum(cover.shares @ np.ones(len(cover.need)), 1e-300)
        spent = sparse.diags(-self._scale) @ cover.shares
        self._excuses = sparse.hstack([sparse.diags(1.0 * cover.need), spent.T], format="csr", dtype=np.float32)
        self._balance = _BALANCE * len(cover.need) * self._unit / max(cover.price[known].sum(), self._unit)
        self._prices, self._open = self._first_prices() / self._unit, 1.0 * (cover.lack(known) > 0)
        self.shares = 1.0 * np.isin(np.arange(len(cover.price)), known)  # by column
        self._most_live = _LIVE_PER_KNOWN * len(known) + _FEWEST_LIVE

    def _first_prices(self) -> Floats:
        """Each row pays for its share at the best rate of any column that covers it, so no column is overpaid."""
        cover, by_row = self.cover, self.cover.covers.T.tocsr()
        weight, prices = cover.shares[0].toarray()[0], np.zeros(len(cover.need) + len(self.allowed))
        covered = np.flatnonzero(np.diff(by_row.indptr))
        if len(covered):
            rates = cover.price / np.maximum(cover.covers @ weight, 1e-300)
            rate = np.minimum.reduceat(rates[by_row.indices], by_row.indptr[covered])
            # The dearest rows are left open, as far as that is allowed.
            order = np.argsort(-rate)
            place = np.searchsorted(np.cumsum(weight[covered][order]), self.allowed[0])
            dearest = min(rate[order[min(place, len(order) - 1)]], _DEAREST * np.median(rate))
            prices[covered] = np.minimum(rate, dearest) * weight[covered]
            prices[len(cover.need)] = dearest * cover.need.max() / self._scale[0]
        return prices

    def extend(self, cover: PartialCover) -> None:
        """To a cover with more columns behind these."""
        self.cover, self.shares = cover, np.append(self.shares, np.zeros(len(cover.price) - len(self.shares)))

    def improve(self, rounds: int, deadline: Deadline) -> None:
        for number in range(rounds):
            self._round(deadline)
            value = self.shares @ self.cover.price
            if deadline.passed() or (number % 2 and abs(value - self.bound((1.0,))) <= _SETTLED * value):
                break

    def _round(self, deadline: Deadline) -> None:
        cover, live = self.cover, np.union1d(self.promising(self._most_live), np.flatnonzero(self.shares > _TRACE))
        covers = cover.covers[live]
        covers.resize(len(live), self._excuses.shape[1])
        cost, need = (
            np.append(cover.price[live] / self._unit, 0 * self._open),
            np.append(cover.need, -self.allowed * self._scale),
        )
        program = BoxProgram(cost, sparse.vstack([covers, self._excuses], format="csr").T.tocsr(), need, self._balance)
        program.prices, program.shares = self._prices, np.append(self.shares[live], self._open)
        for _ in range(_RESTARTS):
            program.improve(_STEPS, deadline)
        self._prices, self.shares, self._open = program.prices, 0 * self.shares, program.shares[len(live) :]
        self.shares[live] = program.shares[: len(live)]

    @property
    def row_prices(self) -> Floats:
        return self._prices[: len(self.cover.need)] * self._unit

    @property
    def group_prices(self) -> Floats:
        """Of the whole of each group."""
        return self._prices[len(self.cover.need) :] * self._scale * self._unit

    def promising(self, count: int) -> Ints:
        """The columns that come nearest to paying for themselves, ascending."""
        merit = self.cover.covers @ self.row_prices.astype(np.float32) / self.cover.price + self.shares
        return np.sort(np.argpartition(-merit, count)[:count]) if count < len(merit) else np.arange(len(merit))

    def bound(self, factors: tuple[float, ...] = STRICTER) -> float:
        """By weak duality, in doubles. It holds for any prices, and so however far the program has got."""
        cover, bounds = self.cover, []
        for prices in (self.group_prices * factor for factor in factors):
            paid = np.minimum(self.row_prices * cover.need, cover.shares_by_row @ prices)
            worth = cover.covers @ (paid / np.maximum(cover.need, 1))
            bounds.append(_best_scaled(float(paid.sum() - prices @ self.allowed), worth, cover.price))
        return max(bounds)


def _best_scaled(paid: float, worth: Floats, price: Floats) -> float:
    """The most of `scale * paid - sum(max(scale * worth - price, 0))`, which bends where a column is just paid for."""
    useful = np.flatnonzero(worth > 0)
    order = useful[np.argsort(price[useful] / worth[useful])]
    scale = price[order] / worth[order]
    return float((scale * (paid - np.cumsum(worth[order])) + np.cumsum(price[order])).max(initial=0.0))


def rounded_up(bound: float, prices: Floats) -> float:
    """To the least sum of prices that is as much or, if sums are too many, a multiple of what divides them all."""
    hundredths = np.round(prices * 100)
    if not 0 < hundredths.max() < 2**53 or (np.abs(prices * 100 - hundredths) > 1e-6).any():
        return bound
    step = int(np.gcd.reduce(hundredths.astype(np.int64)))
    steps, least = (
        (np.unique(hundredths) // step).astype(np.int64),
        max(int(np.ceil(bound * (1 - 1e-9) * 100 / step)), 0),
    )
    if least + steps[0] <= _MOST_SUMS:
        is_sum = np.arange(least + steps[0]) == 0
        for each in steps.tolist():
            while each < len(is_sum):
                is_sum[each:] |= is_sum[:-each].copy()
                each *= 2
        least += int(is_sum[least:].argmax())
    return least * step / 100
