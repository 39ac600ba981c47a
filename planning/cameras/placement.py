"""Camera placement from end to end: the cheapest design that reaches a coverage, or the most coverage for a budget."""

from __future__ import annotations

import time
from dataclasses import dataclass, replace

import numpy as np
import shapely

from ...support.arrays import Bools, Floats, Ints
from ...support.progress import SILENT, Deadline, Progress
from ..coverage.constraints import Constraints
from ..coverage.design import Design
from ..coverage.drawn_views import DrawnViews
from ..coverage.placement import Placement
from ..optics.observers import Observers
from ..site.layers import Layer
from ..site.locations import Locations
from ..site.patches import Patches
from ..site.plan import Plan
from ..site.site import Site
from ..site.zones import meeting
from .bound import Bound, is_optimal
from .completion import first_design
from .draft import Draft
from .goal import CameraGoal, Catalogue
from .positions import Stands
from .problem import Problem
from .ranking import ranked
from .search import Search
from .shortfall import Shortfall, shortfalls

_FINISHING = 0.6  # of the time that the first design took; so much is kept back for ranking and measuring the last one
_LONGEST = 1e9  # seconds, in place of no limit
_GRACE = 1.5  # seconds for which the ranking may go on after the time limit
_SETTLING_SHARE, _BOUND_SHARE = 0.1, 0.08  # of the search's time
_QUICK_TO_SETTLE, _SURE_ROUNDS = 500, 2  # cones in all views; so small a design is settled whatever the time limit
_GREEDY_EXCESS = 1.4  # a first design is seldom dearer than this many times the best one


@dataclass(frozen=True)
class Installation:
    """What new cameras may be, and where they may go."""

    catalogue: Catalogue
    constraints: Constraints
    height: float = 0.0
    mounts: Layer | None = None
    mount_height: Floats | None = None  # by item of the mounts; NaN for no limit
    last_resort: Layer | None = None  # polygons in which cameras go only if the goal cannot be reached otherwise


@dataclass
class CameraPlan(Placement):
    """`lower_bound` is on the cost, which is the count if the one model costs 1."""

    design: Design
    model: Ints  # by new head
    mount: Ints  # the same; a feature of the mounts, or -1
    is_last_resort: Bools  # the same
    gain: Floats  # what each camera adds to those before it, in square metres, metres or points
    cost: float
    bound: Bound
    shortfalls: list[Shortfall]
    stands: Stands


def place_cameras(
    site: Site,
    installation: Installation,
    existing: Observers,
    goal: CameraGoal,
    progress: Progress = SILENT,
) -> CameraPlan:
    """The existing cameras are located in the site's plan for the highest of all cameras."""
    deadline, constraints = Deadline(min(goal.time_limit, _LONGEST), progress.part(0, 0.95)), installation.constraints
    clocked, highest = _by_the_clock(deadline), float(existing.optics.height.max(initial=installation.height))
    empty = Design.empty(site, constraints, highest, goal.redundancy, clocked)
    plan, specification = empty.plan, empty.demand.specification
    stands = Stands.of(plan, constraints, installation.mounts, clocked, installation.mount_height)
    existing = replace(existing, scene=specification.scene)
    problem = Problem(empty.demand, stands, existing, installation.catalogue, installation.height, goal, clocked)
    problem.check_size()
    base, last_resort = Draft.of_existing(problem, empty), installation.last_resort or Layer.empty()
    draft, bound = _best_design(base, constraints, last_resort, deadline)
    short = shortfalls(replace(draft, problem=problem), constraints, installation.mounts)
    cameras, design = ranked(draft, Deadline(max(deadline.left(), 0) + _GRACE, clocked))
    return CameraPlan(
        DrawnViews(plan, design.cameras, specification, clocked),
        design.coverage,
        count=len(cameras),
        lower_bound=min(bound.cost, draft.cost),
        optimal=is_optimal(draft, bound),
        watch_outside=design.watch_outside,
        design=design,
        model=cameras.model[cameras.heads.camera],
        mount=np.append(stands.mounts.feature, -1)[stands.mount_of(cameras.locations)][cameras.heads.camera],
        is_last_resort=_lies_in(plan, cameras.locations, last_resort)[cameras.heads.camera],
        gain=design.pieces.gains(plan, len(design.cameras)),
        cost=draft.cost,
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


def _lies_in(plan: Plan, locations: Locations, polygons: Layer) -> Bools:
    inside, _ = meeting(polygons, shapely.points(locations.xy), plan.storey_of(locations.triangle))
    return np.isin(np.arange(len(locations)), inside)


def _first_search(base: Draft, constraints: Constraints, last_resort: Layer) -> Search:
    """Of the last resort, it may use only the few positions that a design without any still needs."""
    if not len(last_resort):
        return Search(base)
    problem, every = base.problem, base.problem.stands

    def standing_on(patches: Patches) -> Search:
        return Search(replace(base, problem=replace(problem, stands=replace(every, patches=patches))))

    preferred = replace(constraints, forbidden=last_resort).permitted(problem.plan, every.patches, problem.progress)
    search = standing_on(preferred)
    if len(search.best.cameras) if problem.goal.is_capped else search.best.meets(problem.asked):
        return search
    draft, _ = first_design(replace(search.best, problem=problem))
    needed = draft.cameras.locations.take(_lies_in(problem.plan, draft.cameras.locations, last_resort))
    return standing_on(Patches.joined([preferred, Patches.at(needed)])) if len(needed) else search


def _best_design(base: Draft, constraints: Constraints, last_resort: Layer, deadline: Deadline) -> tuple[Draft, Bound]:
    """A complete design comes first, whatever the time limit. What time is left goes into a better one."""
    start, progress = time.monotonic(), base.problem.progress
    search = _first_search(base, constraints, last_resort)
    spent = time.monotonic() - start
    seconds = deadline.left() - _FINISHING * spent
    whole = Deadline(seconds, progress)
    if seconds >= spent and search.may_improve():
        searching = Deadline((1 - _SETTLING_SHARE - _BOUND_SHARE) * seconds, progress)
        search.run(searching, spent)
        _try_single_models(search, searching)
    is_quick = len(search.best.cameras) * search.best.problem.view_size < _QUICK_TO_SETTLE
    search.settle(_SURE_ROUNDS * is_quick, Deadline(whole.left() - _BOUND_SHARE * seconds - spent, progress))
    return search.best, search.bound(Deadline(whole.left(), progress))


def _try_single_models(search: Search, deadline: Deadline) -> None:
    """A search among many models has more ways to go wrong, so each model that may do better is tried by itself."""
    base, problem = search.base, search.base.problem
    for model in np.unique(problem.models.lenses[0]).tolist() if len(problem.catalogue) > 1 else ():
        alone = replace(problem, catalogue=problem.catalogue.take(np.array([model])))
        least = max(alone.least_count * problem.goal.min_coverage, 1) * problem.catalogue.price[model]
        if deadline.left() < search.seconds / 2 or not search.may_improve():
            return
        if problem.goal.is_capped or least >= search.best.cost:
            continue
        own = Search(replace(base, problem=alone))
        if own.best.meets(search.allowed) and own.best.cost < _GREEDY_EXCESS * search.best.cost + least:
            if own.may_improve():
                own.run(deadline, 0.0)
            search.consider(base.plus(replace(own.best.cameras, model=np.full(len(own.best.cameras), model))))
