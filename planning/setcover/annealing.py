"""Simulated annealing for a partial cover: each column in turn is drawn afresh, with odds that rise with its gain.

The search always tries to cover the most for a little less than the cheapest cover that it knows. Where prices differ,
the *rate* says what weight a unit of money is worth. It rises while too much is spent and falls while too little is,
so that dear columns give way to cheap ones, and the other way round, where that pays.
"""

from __future__ import annotations

import numpy as np

from ...support.arrays import Floats, uniform
from ...support.progress import Deadline
from .choice import NO_SPREAD, ColumnChoice, Spread
from .cooling import WITHIN_REACH, Cooling
from .partial import ROUNDING, Limits, PartialCover

NONE = -1
_STEPS_PER_CHECK = 20
_SHORTEST_SWEEP = 3
_FAR_EVERY = 5  # steps; in the others, only columns near the one that leaves are drawn
_RAISE, _MOST_URGENCY, _SWEEPS_PER_WEIGHING = 1.4, 1e6, 2


def just_under(cost: float) -> float:
    return cost * (1 - 1e-9)


class Annealing:
    """`urgency` weighs the groups. It rises for those that miss too much, and is worth passing on to a later search."""

    def __init__(self, cover: PartialCover, start: list[int], allowed: Floats, urgency: Floats, limits: Limits) -> None:
        self._cover, self._allowed, self._limits, self.urgency = cover, allowed + ROUNDING, limits, urgency
        self._choice = ColumnChoice(cover, start, urgency)
        self._needs_several = cover.need.max(initial=0) > 1  # otherwise a chosen column has no gain
        self._prices, self._price_class = np.unique(cover.price, return_inverse=True)
        self._usual_price = self._choice.cost / len(start) if start else float(self._prices[0])
        self._enough: list[int] | None = None  # the cheapest choice that missed no more than is allowed
        self._nearest: list[int] = []  # within the limits, the one that missed least
        self._least_open = np.inf
        losses = np.sort(self._choice.losses()) if start else self._choice.gain[:1] / self._usual_price
        self._rate = max(float(losses[: len(losses) // 10 + 1].mean()), 0.1 * float(losses.mean()), 1e-30)
        self._usual_loss = self._rate * self._usual_price

    def run(self, cooling: Cooling, seed: int, deadline: Deadline) -> list[int]:
        """The cheapest choice within the limits that is enough or, if there is none, the one that missed least."""
        sweep = max(len(self._choice.chosen), _SHORTEST_SWEEP)
        draws = (uniform(2 * cooling.sweeps * sweep, seed)).reshape(-1, 2).tolist()
        self._fit_limits()
        for step, share in enumerate(cooling.heats(sweep, deadline, _STEPS_PER_CHECK)):
            if self._limits.cost < self._prices[0]:
                break
            heat, (draw, second_draw) = self._usual_loss * share, draws[step]
            self._redraw(heat, draw, step % _FAR_EVERY == 0)
            if self._has_room():
                self._add(self._draw(slice(0, len(self._cover.price)), heat, second_draw, may_pass=True))
            self._note()
            self._steer_rate(sweep)
            if (step + 1) % (_SWEEPS_PER_WEIGHING * sweep) == 0 and len(self.urgency) > 1:
                self._steer_urgency()
        return self._nearest if self._enough is None else self._enough

    @property
    def _trades(self) -> bool:
        """Whether money can be moved between columns."""
        return len(self._prices) > 1 and self._limits.cost < np.inf

    def _has_room(self) -> bool:
        choice, overdraft = self._choice, self._prices[0] / 2 * self._trades
        has_money = choice.cost + self._prices[0] <= self._limits.cost + overdraft
        return has_money and len(choice.chosen) < self._limits.columns and choice.open_weight > ROUNDING

    def _fit_limits(self) -> None:
        choice = self._choice
        while choice.chosen and (choice.cost > self._limits.cost or len(choice.chosen) > self._limits.columns):
            choice.remove(int(choice.losses().argmin()))
        self._note()

    def _note(self) -> None:
        """Keep the present choice if it is the best so far. Once it is enough, go on with less."""
        choice = self._choice
        while choice.cost <= self._limits.cost:
            if choice.open_weight < self._least_open:
                self._nearest, self._least_open = list(choice.chosen), choice.open_weight
            may_do = choice.open_weight <= self._allowed @ self.urgency * (1 + 1e-6) + 1e-9
            if not may_do or (self._cover.shares @ (choice.lack > 0) > self._allowed).any():
                return
            self._enough = list(choice.chosen)
            self._limits = self._limits._replace(cost=just_under(choice.cost))
            if not choice.chosen:
                return
            choice.remove(int(choice.losses().argmin()))

    def _redraw(self, heat: float, draw: float, is_far: bool) -> None:
        choice = self._choice
        if not choice.chosen:
            return
        spread = choice.remove(0)
        run = slice(0, len(choice.gain)) if is_far or not len(spread.weights) else spread.run
        self._add(self._draw(run, heat, draw, may_pass=self._trades), spread)

    def _add(self, column: int, like: Spread = NO_SPREAD) -> None:
        if column != NONE:
            self._choice.add(column, like)

    def _draw(self, run: slice, heat: float, draw: float, may_pass: bool) -> int:
        """One of a run of columns, or `NONE` if it `may_pass`."""
        choice, score = self._choice, self._choice.gain[run]
        if self._trades:
            score = score - self._charges().take(self._price_class[run])
        top = max(float(score.max()), 0.0) if may_pass else float(score.max())
        options = np.flatnonzero(score >= top - WITHIN_REACH * heat)
        if self._needs_several:
            options = options[~np.isin(options + run.start, choice.chosen)]
        odds = np.cumsum(np.exp((score[options] - top) / heat))
        passing = np.exp(-top / heat) if may_pass else 0.0
        place = int(np.searchsorted(odds, draw * (odds[-1] + passing))) if len(options) else 0
        return int(options[place]) + run.start if place < len(options) else NONE

    def _charges(self) -> Floats:
        """The weight that a column of each price must gain. Going over the limit costs extra."""
        spare = self._limits.cost - self._choice.cost
        extra = (np.maximum(self._prices - spare, 0) ** 2 - min(spare, 0) ** 2) / (4 * self._usual_price)
        return self._rate * (self._prices + extra)

    def _steer_rate(self, sweep: int) -> None:
        if self._trades:
            over = (self._choice.cost - self._limits.cost) / self._usual_price
            self._rate *= np.exp(min(max(over + 0.1, -1.0), 1.0) * 0.5 / sweep)
            self._rate = min(
                max(self._rate, 1e-3 * self._usual_loss / self._usual_price), 1e3 * self._usual_loss / self._usual_price
            )

    def _steer_urgency(self) -> None:
        """A group that misses too much weighs more. One with slack weighs less, the more so the more that is worth."""
        choice, cover = self._choice, self._cover
        slack = self._allowed - cover.shares @ (choice.lack > 0)
        factor = np.where(slack < 0, _RAISE, 1 / _RAISE ** np.minimum(slack * self.urgency / self._usual_loss, 1))
        factor[0] = min(factor[0], 1.0)  # the search is always a little short of the whole
        before = choice.losses()
        self.urgency = np.minimum(self.urgency * factor / factor[0], _MOST_URGENCY)
        choice.weigh(self.urgency)
        self._least_open = float(choice.weight[cover.lack(self._nearest) > 0].sum())
        # The heat and the rate follow what the usual column is needed for.
        growth = np.median(choice.losses()[before > 0] / before[before > 0]) if before.any() else 1.0
        self._usual_loss, self._rate = self._usual_loss * growth, self._rate * growth
