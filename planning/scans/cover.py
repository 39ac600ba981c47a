"""The wall that a choice of stations captures, and what each candidate would add, in exact lengths.

Walls lie on one axis, so this needs no matrix of test points: a candidate's gain changes only by its share of the
stretches that were won or lost.
"""

from __future__ import annotations

import numpy as np

from ...support.arrays import Floats, no_ints
from .intervals import Intervals, StationIntervals, StretchIndex


class WallCover:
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
