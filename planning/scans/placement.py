"""Placing scan stations: the fewest that capture the walls and form one group in each space.

The task is that of Xiong and others, 2025, "VF-Plan: bridging the art gallery problem and static LiDAR scanning with
visibility field optimization", who solve it greedily.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...support.arrays import Ints, no_ints
from ...support.progress import SILENT, Deadline, Progress
from ..patrols.routes import Route, patrol_routes
from ..setcover.cooling import Cooling
from ..site.locations import Locations
from .bound import counting_bound, lower_bound
from .capture import WallViews
from .network import Network, network_of
from .offer import first_offer
from .problem import StationProblem
from .search import Annealer
from .task import ScanTask

_FIRST_ROUND = Cooling(12, 0.03, 0.002)
_FINE = Cooling(12, 0.012, 0.001)
_WARM, _HOT = Cooling(40, 0.035, 0.003), Cooling(80, 0.07, 0.005)
# Each round that saves no station leads to the next, and one that saves some leads back to the first.
_MOVING_ROUNDS = (_FINE, _FINE, _WARM, _FINE, _FINE, _HOT, _FINE, _FINE, _FINE, _HOT, _FINE, _FINE, _FINE)
_POLISH = Cooling(4, 0.003, 0.0005)
_FEW = 12  # stations; so few often meet their bound at once
# The time that is kept for the walk and the outputs: a share of the limit, and seconds for each station.
_RESERVE = (0.05, 0.006)


@dataclass
class ScanPlan:
    """The stations are the new ones in the order of the walk, and then the existing ones."""

    problem: StationProblem
    locations: Locations
    views: WallViews
    count: int  # of new stations
    lower_bound: int
    network: Network
    routes: list[Route]  # whose stops are stations

    @property
    def coverage(self) -> float:
        required = self.problem.task.required.length
        return self.views.captured.union().length / required if required else 0.0

    @property
    def falls_short(self) -> bool:
        return self.coverage < self.problem.task.goal.min_coverage - 1e-9

    @property
    def optimal(self) -> bool:
        return self.lower_bound >= self.count and not self.falls_short and not self.network.weak_links

    @property
    def floor(self) -> Ints:
        return self.problem.task.standing.walls.plan.floor[self.locations.triangle]


def place_stations(task: ScanTask, seconds: float, progress: Progress = SILENT) -> ScanPlan:
    """A first plan is always completed, however few the seconds."""
    deadline = Deadline(seconds, progress.part(0, 0.1))
    problem = StationProblem(task, first_offer(task, deadline), deadline)
    problem, stations, bound = fewest_stations(problem, Deadline(deadline.left(), progress.part(0.1, 0.9)))
    in_order, routes = _walked(problem, stations, progress.part(0.9, 1))
    views = problem.views.take(np.append(in_order, np.arange(problem.fixed)))
    network = network_of(task.standing.walls.plan, views, task.goal.min_overlap, progress.quiet())
    return ScanPlan(problem, views.locations, views, len(stations), bound, network, routes)


def fewest_stations(problem: StationProblem, deadline: Deadline) -> tuple[StationProblem, list[int], int]:
    """(The problem with the candidates that were added on the way, the new stations, a bound on their number)."""
    search = Annealer(problem, deadline)
    if not search.best:
        return problem, [], 0
    reserve = _RESERVE[0] * deadline.left() + _RESERVE[1] * len(search.best)

    def stage(start: float, end: float) -> Deadline:
        """A part of the bar, and as much of the time. What a stage does not use is shared among the later ones."""
        return Deadline((deadline.left() - reserve) * (end - start) / (1 - start), deadline.progress.part(start, end))

    bound = counting_bound(problem)
    search.shrink(_FIRST_ROUND, bound, stage(0, 0.1))
    if len(search.best) <= _FEW:
        bound = lower_bound(problem, search.best, stage(0.1, 0.15))
    search.shrink(_HOT, bound, stage(0.15, 0.27))
    if len(search.best) > bound:
        _move_by_small_steps(search, stage(0.27, 0.8))
        if search.problem is not problem:
            bound = 0  # the earlier one does not hold for the added candidates
        bound = max(bound, lower_bound(search.problem, search.best, stage(0.8, 0.98)))
    search.polish(_POLISH, stage(0.98, 1))
    return search.problem, search.best, bound


def _move_by_small_steps(search: Annealer, deadline: Deadline) -> None:
    fruitless = 0
    while fruitless < len(_MOVING_ROUNDS) and not deadline.passed():
        before = len(search.best)
        search.refine(deadline)
        search.shrink(_MOVING_ROUNDS[fruitless], counting_bound(search.problem), deadline)
        fruitless = 0 if len(search.best) < before else fruitless + 1


def _walked(problem: StationProblem, stations: list[int], progress: Progress) -> tuple[Ints, list[Route]]:
    """The stations in the order of a short walk. It starts at one that is linked to an existing one, if any is."""
    if not stations:
        return no_ints(), []
    chosen = np.array(stations, dtype=np.int64)
    x, y = problem.locations.xy[chosen].T
    chosen = chosen[np.lexsort((y, x, problem.links.counts(list(range(problem.fixed)))[chosen] == 0))]
    routes = patrol_routes(problem.task.standing.walls.plan, problem.locations.take(chosen), progress)
    order = np.concatenate([route.stops for route in routes])
    place = np.argsort(order)
    return chosen[order], [Route(route.line, place[route.stops]) for route in routes]
