"""A choice of stations, with what it covers and how it hangs together, kept up as stations come and go."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from ...support.arrays import Floats, Ints, no_ints
from .intervals import Intervals, StationIntervals, StretchIndex
from .problem import StationProblem


class WallCover:
    """The wall that the stations capture, and what each candidate would add, in exact lengths.

    Walls lie on one axis, so this needs no matrix of test points: a candidate's gain changes only by its share of the
    stretches that were won or lost.
    """

    def __init__(self, captured: StationIntervals, length: int) -> None:
        """`length` is that of all the wall that the candidates capture."""
        self._captured, self._index, self._length = captured, StretchIndex(captured), length
        self.chosen: list[int] = []  # oldest first
        self._starts = self._ends = no_ints()  # of the chosen stations' stretches, each sorted by itself
        self._gains, self._gains_for = captured.lengths(), self._covered()

    def add(self, station: int) -> None:
        own = self._captured.of_station(station)
        self._starts = np.sort(np.concatenate([self._starts, own.start]), kind="stable")
        self._ends = np.sort(np.concatenate([self._ends, own.end]), kind="stable")
        self.chosen.append(station)

    def remove(self, station: int) -> None:
        own = self._captured.of_station(station)
        self._starts = np.delete(self._starts, self._starts.searchsorted(own.start))
        self._ends = np.delete(self._ends, self._ends.searchsorted(own.end))
        self.chosen.remove(station)

    def _covered(self) -> Intervals:
        return Intervals.between(self._starts, self._ends)

    def missed(self) -> int:
        return self._length - self._covered().length

    def gains(self) -> Floats:
        """By candidate. They are brought up to date only now, since many changes are undone before anyone asks."""
        now, then = self._covered(), self._gains_for
        self._gains = (
            self._gains + self._index.shared_with(then.without(now)) - self._index.shared_with(now.without(then))
        )
        self._gains_for = now
        return self._gains

    def losses(self) -> Floats:
        """By chosen station: the wall that it alone captures."""
        # Two stretches overlap wherever the next one starts before the last has ended.
        twice = Intervals(self._starts[1:], self._ends[:-1]).united()
        return (
            self._captured.take(np.array(self.chosen, dtype=np.int64)).within(self._covered().without(twice)).lengths()
        )


class StationChoice:
    def __init__(self, problem: StationProblem, stations: list[int]) -> None:
        self.problem, self._links = problem, problem.links
        self.cover = WallCover(problem.captured, problem.open.length)
        self.is_chosen = np.zeros(len(problem), dtype=bool)
        self.neighbours: dict[int, set[int]] = {}  # among the chosen and the existing
        self._link_count = np.zeros(len(problem), dtype=np.int64)  # by candidate: its links to those
        self._network: list[int] = problem.network.tolist()
        self.members: list[set[int]] = [set() for _ in range(problem.network_count)]
        for station in range(problem.fixed):
            self._link(station)
        for station in stations:
            self.add(station)

    @property
    def stations(self) -> list[int]:
        """The new ones, oldest first."""
        return self.cover.chosen

    def add(self, station: int) -> None:
        self.cover.add(station)
        self._link(station)

    def _link(self, station: int) -> None:
        linked = self._links.of(station)
        self._link_count[linked] += 1
        self.neighbours[station] = set(linked[self.is_chosen[linked]].tolist())
        for other in self.neighbours[station]:
            self.neighbours[other].add(station)
        self.is_chosen[station] = True
        self.members[self._network[station]].add(station)

    def remove(self, station: int) -> None:
        self.cover.remove(station)
        self._link_count[self._links.of(station)] -= 1
        for other in self.neighbours.pop(station):
            self.neighbours[other].remove(station)
        self.is_chosen[station] = False
        self.members[self._network[station]].remove(station)

    def loose_groups(self, seeds: Iterable[int], absent: int = -1) -> list[list[int]]:
        """The groups of these stations of one network, all but a large one, if the `absent` station were not there.

        The groups grow side by side, so the work ends when the small ones are whole, however large the last is.
        """
        found = {seed: [seed] for seed in sorted(seeds)}  # by the seed that each began from
        fronts, owner, loose = {seed: [seed] for seed in found}, {seed: seed for seed in found}, []
        while len(fronts) > 1:
            seed = min(fronts, key=lambda each: len(found[each]))
            if not fronts[seed]:
                del fronts[seed]
                loose.append(found[seed])
                continue
            for station in self.neighbours[fronts[seed].pop(0)]:
                other = owner.get(station)
                if other is None and station != absent:
                    owner[station] = seed
                    found[seed].append(station)
                    fronts[seed].append(station)
                elif other is not None and other != seed:
                    owner.update(dict.fromkeys(found[other], seed))
                    found[seed] += found.pop(other)
                    fronts[seed] += fronts.pop(other)
        return loose

    def is_spare(self, station: int) -> bool:
        """Whether its network would still be one group without it."""
        return bool(self.neighbours[station]) and not self.loose_groups(self.neighbours[station], station)

    def repairs(self, seeds: set[int], networks: set[int]) -> tuple[int, Ints]:
        """(The faults in these networks, how many fewer there would be with each candidate).

        A fault is a network with no station, or a group too many. Each group must hold one of the seeds.
        """
        faults, rest = 0, self._link_count
        mended = np.full(len(rest), -1, dtype=np.int8)
        for network in networks:
            if not self.members[network]:
                faults += 1
                mended[self.problem.network == network] = 1
            for group in self.loose_groups(self.members[network] & seeds):
                count = self._links.counts(group)
                faults, rest = faults + 1, rest - count
                mended += count > 0
        mended += rest > 0
        return faults, mended

    def join(self) -> None:
        """Make one group of each network, by shortest chains of links from the smallest group."""
        for network, members in enumerate(self.members):
            if not members:
                self.add(int(np.where(self.problem.network == network, self.cover.gains(), -np.inf).argmax()))
            while loose := self.loose_groups(members):
                group = min(loose, key=len)
                is_goal = self._link_count > self._links.counts(group)
                for station in self._links.path(group, is_goal, self.cover.gains()):
                    self.add(station)
