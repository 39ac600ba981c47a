"""The search for few stations: a greedy start, then simulated annealing in which every network stays one group.

A move takes one or two stations away and draws as many anew. The odds rise with the wall that a candidate would add,
and the last one drawn must mend every link that was lost. So cover and links are chosen together.
"""

from __future__ import annotations

import random
from collections.abc import Sequence

import numpy as np

from ...support.arrays import Floats, Ints
from ...support.progress import Deadline
from ..setcover.cooling import WITHIN_REACH, Cooling
from .choice import StationChoice
from .offer import offer_around
from .problem import StationProblem

_STEPS_PER_CHECK = 10
_PAIR_SHARE = 0.8  # of the moves
_LINKED_SHARE = 0.7  # of the pairs
_FEWEST_IN_A_SWEEP = 10


def greedy_stations(problem: StationProblem, deadline: Deadline, start: Sequence[int] = ()) -> list[int]:
    """Greedy cover, followed by shortest connecting paths."""
    choice = StationChoice(problem, list(start))
    while choice.cover.missed() > problem.allowance:
        deadline.progress.check()
        choice.add(int(choice.cover.gains().argmax()))
    choice.join()
    return list(choice.stations)


class Annealer:
    """`best` is the smallest choice met that captures enough; of equals, the one that captures most."""

    def __init__(self, problem: StationProblem, deadline: Deadline) -> None:
        self._draw = random.Random(0).random  # nosec B311: fixed draws for a search, the same in every Python
        self._start(problem, [], deadline)

    def _start(self, problem: StationProblem, stations: list[int], deadline: Deadline) -> None:
        self.problem, self.best = problem, greedy_stations(problem, deadline, stations)
        self._choice = StationChoice(problem, self.best)
        self._best_missed = self._choice.cover.missed()

    def refine(self, deadline: Deadline) -> None:
        """Offer positions round the present stations, so that they can move by small steps.

        These may reach more wall or join two networks, so the choices are completed afresh.
        """
        problem, seed = self.problem, int(1000 * self._draw())
        best, present = problem.in_offer[self.best], problem.in_offer[self._choice.stations]
        offer, old = offer_around(problem.task, problem.offer, np.append(best, present), present, seed, deadline)
        finer = StationProblem(problem.task, offer, deadline)

        def found_again(stations: Ints) -> list[int]:
            return np.flatnonzero(np.isin(finer.in_offer, np.searchsorted(old, stations))).tolist()

        self._start(finer, found_again(best), deadline)
        self._choice = StationChoice(finer, found_again(present))
        self._choice.join()

    def shrink(self, cooling: Cooling, fewest: int, deadline: Deadline) -> None:
        """Go on with the search for a smaller choice, down to the `fewest` stations."""
        if len(self.best) > fewest:
            self._anneal(cooling, fewest, deadline, is_shrinking=True)

    def polish(self, cooling: Cooling, deadline: Deadline) -> None:
        """Move the best choice's stations so that they capture more."""
        if self._best_missed and not deadline.passed():
            self._choice = StationChoice(self.problem, self.best)
            self._anneal(cooling, -1, deadline, is_shrinking=False)

    def _anneal(self, cooling: Cooling, fewest: int, deadline: Deadline, is_shrinking: bool) -> None:
        choice = self._choice
        usual_loss = max(float(choice.cover.losses().sum()) / max(len(choice.stations), 1), 1.0)
        for heat in cooling.heats(max(len(choice.stations), _FEWEST_IN_A_SWEEP), deadline, _STEPS_PER_CHECK):
            while self._note_if_enough():
                deadline.progress.check()
                if not is_shrinking or len(self.best) <= fewest or not self._drop_weakest():
                    break
            if len(self.best) <= fewest or not choice.stations:
                break
            self._move(usual_loss * heat, usual_loss)

    def _note_if_enough(self) -> bool:
        stations, missed = self._choice.stations, self._choice.cover.missed()
        if missed <= self.problem.allowance and (len(stations), missed) < (len(self.best), self._best_missed):
            self.best, self._best_missed = list(stations), missed
        return missed <= self.problem.allowance

    def _drop_weakest(self) -> bool:
        weakest = self._weak_station(0) if self._choice.stations else None
        if weakest is not None:
            self._choice.remove(weakest)
        return weakest is not None

    def _weak_station(self, skipped: int) -> int | None:
        """The least useful station that no link depends on, after skipping some."""
        choice, found = self._choice, None
        for place in np.argsort(choice.cover.losses(), kind="stable").tolist():
            if choice.is_spare(choice.stations[place]):
                found, skipped = choice.stations[place], skipped - 1
                if skipped < 0:
                    break
        return found

    def _move(self, temperature: float, usual_loss: float) -> None:
        choice, network = self._choice, self.problem.network
        leaving = self._leaving()
        before = choice.cover.missed()
        seeds = set().union(*(choice.neighbours[station] for station in leaving))
        networks = {int(network[station]) for station in leaving}
        for station in leaving:
            choice.remove(station)
        arrived = []
        if len(leaving) == 2:
            # The first is drawn more freely, and with a reward for mending links that differs from move to move.
            _, mended = choice.repairs(seeds, networks)
            worth = choice.cover.gains() + 0.5 * usual_loss * self._draw() * mended
            first = self._drawn(np.where(choice.is_chosen, -np.inf, worth), temperature * (1 + 3 * self._draw()))
            seeds |= {first, min(choice.members[network[first]], default=first)}
            networks.add(int(network[first]))
            choice.add(first)
            arrived.append(first)
        faults, mended = choice.repairs(seeds, networks)
        fits = (mended >= faults) & ~choice.is_chosen
        if fits.any():
            gains = choice.cover.gains()
            last = self._drawn(np.where(fits, gains, -np.inf), temperature)
            worse = choice.cover.missed() - gains[last] - before
            if not arrived or worse <= -temperature * np.log(1 - self._draw()):
                choice.add(last)
                return
        for station in arrived:
            choice.remove(station)
        for station in leaving:
            choice.add(station)

    def _leaving(self) -> list[int]:
        """The station that has stood longest, and sometimes one that is linked to it, or a weak one."""
        choice = self._choice
        station = choice.stations[0]
        if self._draw() > _PAIR_SHARE:
            return [station]
        linked = sorted(other for other in choice.neighbours[station] if other >= self.problem.fixed)
        partner = linked[int(self._draw() * len(linked))] if linked and self._draw() < _LINKED_SHARE else None
        if partner is None:
            partner = self._weak_station(int(4 * self._draw()))
        return [station] if partner is None or partner == station else [station, partner]

    def _drawn(self, worth: Floats, temperature: float) -> int:
        top = worth.max()
        options = np.flatnonzero(worth >= top - WITHIN_REACH * temperature)
        odds = np.cumsum(np.exp((worth[options] - top) / temperature))
        return int(options[np.searchsorted(odds, self._draw() * odds[-1])])
