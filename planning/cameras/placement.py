"""Camera placement from end to end: the cheapest design that reaches a coverage, or the most coverage for a budget."""

from __future__ import annotations

import time
from dataclasses import dataclass, replace

import numpy as np

from ...support.arrays import Floats, Ints
from ...support.progress import SILENT, Deadline, Progress
from ..coverage.camera_coverage import CameraCoverage
from ..coverage.constraints import Constraints
from ..guards.placement import Placement
from ..optics.observers import Observers
from ..site.demand import Demand, Specification
from ..site.layers import Layer
from ..site.plan import Plan
from .bound import Bound, is_optimal
from .completion import first_design
from .goal import CameraGoal, Catalogue
from .positions import Stands
from .problem import Problem
from .ranking import ranked
from .search import Search
from .shortfall import Shortfall, shortfalls
from .tally import Tally

_FINISHING = 0.6  # of the time that the first design took; so much is kept back for ranking and measuring the last one
_LONGEST = 1e9  # seconds, in place of no limit
_GRACE = 1.5  # seconds for which the ranking may go on after the time limit
_BOUND_SHARE = 0.08  # of the search's time
_GREEDY_EXCESS = 1.4  # a first design is seldom dearer than this many times the best one


@dataclass(frozen=True)
class Installation:
    """What new cameras may be, and where they may go."""

    catalogue: Catalogue
    constraints: Constraints
    height: float = 0.0
    mounts: Layer | None = None


@dataclass
class CameraPlan(Placement):
    """`lower_bound` is on the cost, which is the count if the one model costs 1."""

    measured: CameraCoverage
    model: Ints  # by new camera
    gain: Floats  # what each camera adds to those before it, in square metres, metres or points
    cost: float
    bound: Bound
    shortfalls: list[Shortfall]
    stands: Stands


def place_cameras(
    plan: Plan,
    specification: Specification,
    installation: Installation,
    existing: Observers,
    goal: CameraGoal,
    progress: Progress = SILENT,
) -> CameraPlan:
    deadline, constraints = Deadline(min(goal.time_limit, _LONGEST), progress.part(0, 0.95)), installation.constraints
    clocked = _by_the_clock(deadline)
    required, watch_outside = constraints.required(plan)
    demand = Demand(plan, required, specification, clocked)
    stands = Stands.of(plan, constraints, installation.mounts, clocked)
    existing = replace(existing, scene=specification.scene)
    problem = Problem(demand, stands, existing, installation.catalogue, installation.height, goal, clocked)
    problem.check_size()

    design, bound = _best_design(Tally.of_existing(problem), deadline)
    short = shortfalls(design, constraints, installation.mounts)
    cameras, measured, gain = ranked(design, Deadline(max(deadline.left(), 0) + _GRACE, clocked))
    return CameraPlan(
        measured,
        count=len(cameras),
        lower_bound=min(bound.cost, design.cost),
        optimal=is_optimal(design, bound),
        watch_outside=watch_outside,
        model=cameras.model,
        gain=gain,
        cost=design.cost,
        bound=bound,
        shortfalls=short,
        stands=stands,
    )


def _by_the_clock(deadline: Deadline) -> Progress:
    """Steps repeat until time is up, so whatever they report, the bar shows the time that has passed."""

    def report(_: float) -> bool:
        deadline.passed()
        return True

    return Progress(report)


def _best_design(base: Tally, deadline: Deadline) -> tuple[Tally, Bound]:
    """A complete design comes first, whatever the time limit. What time is left goes into a better one."""
    start = time.monotonic()
    search = Search(base, *first_design(base))
    spent = time.monotonic() - start
    seconds = deadline.left() - _FINISHING * spent
    if seconds < spent or not search.may_improve():
        return search.best, Bound.plain(search.best)
    whole = Deadline(seconds, base.problem.progress)
    searching = Deadline((1 - _BOUND_SHARE) * seconds, base.problem.progress)
    search.run(searching, spent)
    _try_single_models(search, base, searching)
    return search.best, search.bound(Deadline(whole.left(), base.problem.progress))


def _try_single_models(search: Search, base: Tally, deadline: Deadline) -> None:
    """A search among many models has more ways to go wrong, so each model that may do better is tried by itself."""
    problem = base.problem
    for model in np.unique(problem.models.lenses[0]).tolist() if len(problem.catalogue) > 1 else ():
        alone = replace(problem, catalogue=problem.catalogue.take(np.array([model])))
        least = max(alone.least_count * problem.goal.min_coverage, 1) * problem.catalogue.price[model]
        if deadline.left() < search.seconds / 2 or not search.may_improve():
            return
        if problem.goal.is_capped or least >= search.best.cost:
            continue
        own_base = replace(base, problem=alone)
        own = Search(own_base, *first_design(own_base))
        if own.best.meets(search.allowed) and own.best.cost < _GREEDY_EXCESS * search.best.cost + least:
            if own.may_improve():
                own.run(deadline, 0.0)
            search.consider(base.plus(replace(own.best.cameras, model=np.full(len(own.best.cameras), model))))
