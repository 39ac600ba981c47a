"""A short tour of some nodes of a network, such that each witness is seen from one of them.

The search takes out a few stops, puts in others until all is seen again, and keeps the result if it is no longer.
"""

from __future__ import annotations

import numpy as np

from ...support.arrays import Bools, Floats, Ints, scrambled
from ...support.progress import Deadline
from ..sight.walking_graph import WalkingGraph
from .routes import settled_tour

_MOST_TAKEN_OUT = 8
_TIE = 1e-9  # of a tour's length


class CoveringTour:
    def __init__(self, network: WalkingGraph, stops: Ints, deadline: Deadline) -> None:
        self.network, self.stops, self._deadline = network, stops, deadline
        self._seen = np.zeros((len(network), 0), dtype=bool)  # (node, witness)
        self._draws = 0

    def require(self, seen: Bools) -> bool:
        """Add the (witness, node) rows that some node sees, and mend the tour. Says whether it had missed any."""
        seen = seen[seen.any(axis=1)]
        self._seen = np.hstack([self._seen, seen.T])
        if seen[:, self.stops].any(axis=1).all():
            return False
        self.stops = self._tidied(self._mended(self.stops, 0.5), self.stops)
        return True

    def shorten(self, tries_per_stop: int) -> None:
        self.stops = self._tidied(self.stops, self.stops[:0])
        length = self._length(self.stops)
        for _ in range(tries_per_stop * len(self.stops)):
            if self._deadline.passed() or not length:
                return
            kept = self._thinned(self.stops)
            trial = self._tidied(self._mended(kept, self._draw(3) / 2), kept)
            if self._length(trial) <= length:
                self.stops, length = trial, self._length(trial)

    def _draw(self, count: int) -> int:
        self._draws += 1
        return int(scrambled(np.array([self._draws]))[0]) % count

    def _length(self, stops: Ints) -> float:
        return float(self.network.distances(stops)[np.arange(len(stops)), np.roll(stops, -1)].sum())

    def _thinned(self, stops: Ints) -> Ints:
        """Without a few that follow each other, or that are near each other."""
        first, count = self._draw(len(stops)), 1 + self._draw(min(_MOST_TAKEN_OUT, len(stops) - 1))
        if self._draw(2):
            return np.roll(stops, -first)[count:]
        return np.delete(
            stops, np.argsort(self.network.distances(stops[first : first + 1])[0, stops], kind="stable")[:count]
        )

    def _detours(self, stops: Ints, nodes: Ints) -> tuple[Floats, Ints]:
        """(The least that each node adds to the tour, the stop after which it then comes)."""
        distance = self.network.distances(stops)
        legs, to_node = distance[np.arange(len(stops)), np.roll(stops, -1)], distance[:, nodes]
        added = to_node + np.roll(to_node, -1, axis=0) - legs[:, None]
        return np.maximum(added.min(axis=0), _TIE * legs.sum()), added.argmin(axis=0)

    def _mended(self, stops: Ints, greed: float) -> Ints:
        """`greed`, from 0 to 1, is how far a stop that sees more is worth a longer detour."""
        unseen = np.flatnonzero(~self._seen[stops].any(axis=0))
        while len(unseen):
            nodes = np.flatnonzero(self._seen[:, unseen[self._draw(len(unseen))]])
            detour, after = self._detours(stops, nodes)
            best = (detour / self._seen[np.ix_(nodes, unseen)].sum(axis=1) ** greed).argmin()
            stops, unseen = np.insert(stops, after[best] + 1, nodes[best]), unseen[~self._seen[nodes[best], unseen]]
        return stops

    def _tidied(self, stops: Ints, settled: Ints) -> Ints:
        """Reorder round the stops that are not `settled`. Then drop or move them and their neighbours."""
        restless = np.flatnonzero(~np.isin(stops, settled))
        distance = self.network.distances(stops)[:, stops]
        stops = stops[settled_tour(distance, np.arange(len(stops)), restless, self._deadline.progress)]
        is_new = ~np.isin(stops, settled)
        count = self._seen[stops].sum(axis=0)
        for stop in stops[is_new | np.roll(is_new, 1) | np.roll(is_new, -1)].tolist():
            others = stops[stops != stop]
            if not len(others):
                break
            count -= self._seen[stop]
            stops, own = others, np.flatnonzero(count == 0)
            if len(own):
                nodes = np.flatnonzero(self._seen[:, own[0]] & self._seen[:, own[-1]])
                nodes = nodes[self._seen[np.ix_(nodes, own)].all(axis=1)]
                detour, after = self._detours(stops, nodes)
                best = detour.argmin()
                stops = np.insert(stops, after[best] + 1, nodes[best])
                count += self._seen[nodes[best]]
        return stops
