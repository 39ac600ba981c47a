"""The watchman route (Chin and Ntafos, 1988): a short closed walk from which a whole space is seen.

With obstacles the shortest is NP-hard to find, so this is a search. It starts from the walk through the fewest guards,
and a walk replaces that only if it is shorter and its computed view misses nothing. Each stage looks for a covering
tour of witnesses among a finite set of places, which lie closer round the best walk from stage to stage.
"""

from __future__ import annotations

from dataclasses import dataclass
from itertools import count

import numpy as np

from ...support.arrays import Ints
from ...support.progress import Deadline
from ..sight.walking_graph import WalkingGraph
from ..site.locations import Locations
from ..site.patches import Patches
from ..site.plan import Plan
from .covering_tour import CoveringTour
from .inspection import Inspector
from .places import blind_points, places_near, places_over
from .routes import closed_paths

_STAGES = 3
_SEARCHES_PER_STAGE = 2
_TRIES_PER_STOP = 6
_MOST_ROUNDS = 40
_ROUNDS_OF_STRAIGHTENING = 8
_WITNESSES_PER_ROUND = 1500
_WORTHWHILE = 1e-9  # of a walk's length


@dataclass
class Walk:
    path: Locations  # ends where it starts
    stops: Locations  # the places of the path between which it takes the shortest way
    length: float
    is_complete: bool
    first_length: float  # of the walk through the guards


def watchman_walks(plan: Plan, guards: Locations, deadline: Deadline) -> list[Walk]:
    """One for each space. The `guards` must see everything."""
    quiet = deadline.progress.quiet()
    inspector = Inspector(plan, quiet)
    rounds = [(path, guards.take(order)) for path, order in closed_paths(plan, guards, quiet)]
    paths = [inspector.marked(path, stops) for path, stops in rounds]
    walks = [
        Walk(path, stops, inspector.length(path), not len(missed), inspector.length(path))
        for (_, stops), path, missed in zip(rounds, paths, inspector.missed(paths))
    ]
    searches = [_Search(inspector, walk, deadline) for walk in walks if len(walk.stops) > 1]
    for stage in range(_STAGES):
        started = [search for search in searches if not deadline.passed() and search.start(stage)]
        for _ in range(_SEARCHES_PER_STAGE):
            for search in started:
                search.tour.shorten(_TRIES_PER_STOP)
            _complete(inspector, started, deadline)
    _straighten(inspector, [search for search in searches if search.is_started], deadline)
    return walks


class _Search:
    """For one space. It changes `best` in place."""

    def __init__(self, inspector: Inspector, best: Walk, deadline: Deadline) -> None:
        self.inspector, self.best, self._deadline, self._seeds = inspector, best, deadline, count()
        self._guards, self.witnesses, self.is_started = best.stops, Locations.none(), False

    def start(self, stage: int) -> bool:
        plan, space = self.inspector.plan, self.inspector.space_of(self.best.path)
        if len(self.best.stops) == 1:
            return False
        pivots = self.inspector.pivots_of(space)
        more = places_near(plan, self.best.path, self.best.stops, stage) if stage else places_over(plan, space)
        nodes = Locations.joined([pivots, self.best.stops, self._guards, more])
        self.network = WalkingGraph(plan, nodes, len(pivots), self._deadline.progress.quiet())
        self.best_stops = len(pivots) + np.arange(len(self.best.stops))
        self.tour = CoveringTour(self.network, self.best_stops, self._deadline)
        self.is_started = True
        if not stage:
            self.witnesses = self.points_in(self.inspector.floor_of([space]))
        self.tour.require(self.network.who_sees(self.witnesses))
        return True

    def points_in(self, patches: Patches) -> Locations:
        return blind_points(self.inspector.plan, patches, _WITNESSES_PER_ROUND, next(self._seeds))

    def witness(self, missed: Patches) -> bool:
        """Mend the tour where it misses these patches. Says whether that changed it."""
        points = self.points_in(missed)
        self.witnesses = Locations.joined([self.witnesses, points])
        return self.tour.require(self.network.who_sees(points))

    def leg(self, start: int, goal: int) -> Locations:
        return self.network.nodes.take(np.array(self.network.path(start, goal)))

    def path(self, stops: Ints) -> Locations:
        legs = [self.network.path(start, goal)[1:] for start, goal in zip(stops.tolist(), np.roll(stops, -1).tolist())]
        nodes = self.network.nodes
        return self.inspector.marked(nodes.take(np.concatenate([stops[:1], *legs])), nodes.take(stops))

    def offer(self, stops: Ints, path: Locations) -> None:
        """The path must see everything."""
        best, length = self.best, self.inspector.length(path)
        is_plainer = len(stops) < len(best.stops) and length <= min(best.length * (1 + _WORTHWHILE), best.first_length)
        if length < best.length * (1 - _WORTHWHILE) or is_plainer or not best.is_complete:
            best.path, best.stops, best.length, best.is_complete = path, self.network.nodes.take(stops), length, True
            self.best_stops = stops

    def straightened(self) -> Ints:
        """The best stops, without those whose witnesses are also seen in passing."""
        stops = self.best_stops.tolist()
        while len(stops) > 2 and not self._deadline.passed():
            size = len(stops)
            legs = [self.leg(stops[index - skip], stops[index]) for skip in (1, 2) for index in range(size)]
            seen = self.inspector.who_sees(self.witnesses, legs)
            watchers = seen[:, :size].sum(axis=1)
            dropped: list[int] = []
            for index in range(size - 1 + (size > 3)):
                if dropped and (index - dropped[-1] == 1 or index - dropped[0] == size - 1 or size - len(dropped) < 3):
                    continue
                after = (index + 1) % size
                left = watchers - seen[:, index] - seen[:, after] + seen[:, size + after]
                if left[watchers > 0].all():
                    watchers = left
                    dropped.append(index)
            if not dropped:
                break
            stops = np.delete(stops, dropped).tolist()
        return np.array(stops)


def _complete(inspector: Inspector, searches: list[_Search], deadline: Deadline) -> None:
    """Add witnesses until each tour sees its whole space. All spaces are inspected at once."""
    for _ in range(_MOST_ROUNDS):
        if not searches or deadline.passed():
            return
        paths, going = [search.path(search.tour.stops) for search in searches], []
        for search, path, missed in zip(searches, paths, inspector.missed(paths)):
            if not len(missed):
                search.offer(search.tour.stops, path)
            elif search.witness(missed):
                going.append(search)
        searches = going


def _straighten(inspector: Inspector, searches: list[_Search], deadline: Deadline) -> None:
    for _ in range(_ROUNDS_OF_STRAIGHTENING):
        trials = [(search, search.straightened()) for search in searches]
        trials = [(search, stops) for search, stops in trials if len(stops) < len(search.best_stops)]
        if not trials or deadline.passed():
            return
        paths, searches = [search.path(stops) for search, stops in trials], []
        for (search, stops), path, missed in zip(trials, paths, inspector.missed(paths)):
            if len(missed):
                search.witnesses = Locations.joined([search.witnesses, search.points_in(missed)])
                searches.append(search)
            else:
                search.offer(stops, path)
