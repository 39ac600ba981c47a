"""Overlaps and links between stations. A *group* is a set of stations that links join."""

from __future__ import annotations

import numpy as np

from ...support.arrays import Bools, Floats, Ints, largest_by, no_ints
from ...support.progress import SILENT, Progress
from .intervals import StationIntervals, StretchIndex

_MOST_KEPT = 50_000_000  # links; in one great hall, every pair of candidates is linked


class StationLinks:
    """Each station's links are computed when they are first asked for, since a search needs few of them."""

    def __init__(self, seen: StationIntervals, space: Ints, min_overlap: float, progress: Progress = SILENT) -> None:
        self._seen, self.space, self._min_overlap, self._progress = seen, space, min_overlap, progress
        self._index, self.own = StretchIndex(seen), seen.lengths()
        self._known: dict[int, Ints] = {}
        self._kept = 0

    def __len__(self) -> int:
        return len(self.space)

    def overlaps(self, station: int) -> Floats:
        """With every station: the wall that both see, over the smaller of what each sees."""
        self._progress.check()
        shared = self._index.shared_with(self._seen.of_station(station))
        return shared / np.maximum(np.minimum(self.own, self.own[station]), 1)

    def of(self, station: int) -> Ints:
        """The other stations that are linked to this one."""
        if station not in self._known:
            is_linked = (self.overlaps(station) >= self._min_overlap) & (self.space == self.space[station])
            is_linked[station] = False
            if self._kept > _MOST_KEPT:
                self._known, self._kept = {}, 0
            self._known[station] = np.flatnonzero(is_linked).astype(np.int32)
            self._kept += len(self._known[station])
        return self._known[station]

    def counts(self, stations: Ints | list[int]) -> Ints:
        """For every station, how many of these are linked to it."""
        return np.bincount(np.concatenate([no_ints(), *map(self.of, stations)]), minlength=len(self))

    def groups(self) -> Ints:
        """Each station's group, numbered from 0.

        Every link that leaves a space's largest group has an end outside it, so only those ends need be asked.
        """
        label, is_asked = np.arange(len(self)), np.zeros(len(self), dtype=bool)
        while len(self):
            size = np.bincount(label, minlength=len(self))
            is_settled = is_asked | np.isin(label, largest_by(self.space, size))
            waiting = np.flatnonzero(~is_settled)
            if not len(waiting):
                break
            is_reached = np.zeros(len(self), dtype=bool)
            for station in waiting.tolist():
                if not is_reached[station]:
                    is_asked[station] = is_reached[self.of(station)] = True
                    is_joined = np.zeros(len(self), dtype=bool)
                    is_joined[label[self.of(station)]] = True
                    label[is_joined[label]] = label[station]
        return np.unique(label, return_inverse=True)[1]

    def path(self, sources: list[int], is_goal: Bools, worth: Floats) -> list[int]:
        """The fewest stations of which the first is a goal and the last is linked to one of the sources.

        There must be such a path. Of equal choices, the one of most worth is taken.
        """
        is_reached = np.zeros(len(self), dtype=bool)
        is_reached[sources] = True
        parent, front = np.full(len(self), -1), np.array(sources)
        while len(front):
            found = []
            for station in front[np.argsort(-worth[front], kind="stable")].tolist():
                new = self.of(station)[~is_reached[self.of(station)]]
                is_reached[new], parent[new] = True, station
                found.append(new)
                if is_goal[new].any():
                    path = [int(new[np.where(is_goal[new], worth[new], -np.inf).argmax()])]
                    while parent[parent[path[-1]]] >= 0:
                        path.append(int(parent[path[-1]]))
                    return path
            front = np.concatenate(found)
        raise AssertionError("no chain of links reaches the goal")
