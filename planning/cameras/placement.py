"""Camera placement from end to end: the cheapest design that reaches a coverage, or the most coverage for a budget."""

from __future__ import annotations

import threading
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
from .division import Division
from .draft import Draft
from .goal import CameraGoal, Catalogue
from .positions import Stands
from .problem import Problem
from .ranking import ranked
from .search import Search
from .shortfall import Shortfall, shortfalls
from .timetable import Divided, searched

_LONGEST = 1e9  # seconds, in place of no limit
_GRACE = 1.5  # seconds for which the ranking may go on after the time limit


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
    beaten: int  # the models that see no more than another that is no dearer
    mount: Ints  # by new head; a feature of the mounts, or -1
    is_last_resort: Bools  # by new head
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
        beaten=len(problem.catalogue) - len(problem.models.usable),
        mount=np.append(stands.mounts.feature, -1)[stands.mount_of(cameras.locations)][cameras.heads.camera],
        is_last_resort=_lies_in(plan, cameras.locations, last_resort)[cameras.heads.camera],
        gain=design.pieces.gains(plan, len(design.cameras)),
        cost=draft.cost,
        bound=bound,
        shortfalls=short,
        stands=stands,
    )


def _by_the_clock(deadline: Deadline) -> Progress:
    """Steps repeat until time is up, so whatever they report, the bar shows the time that has passed.

    Only the calling thread reports. The others learn of a cancel from it.
    """
    caller, is_stopped = threading.get_ident(), False

    def report(_: float) -> bool:
        nonlocal is_stopped
        if threading.get_ident() == caller:
            try:
                deadline.passed()
            except BaseException:
                is_stopped = True
                raise
        return not is_stopped

    return Progress(report)


def _lies_in(plan: Plan, locations: Locations, polygons: Layer) -> Bools:
    inside, _ = meeting(polygons, shapely.points(locations.xy), plan.storey_of(locations.triangle))
    return np.isin(np.arange(len(locations)), inside)


def _best_design(base: Draft, constraints: Constraints, last_resort: Layer, deadline: Deadline) -> tuple[Draft, Bound]:
    """A complete design comes first, whatever the time limit. What time is left goes into a better one."""
    division = Division(base)
    division.check_size()
    if len(last_resort):
        base = _sparing(base, constraints, last_resort)
        division = Division(base)
    tasks = division.tasks()
    return Divided(base, division, tasks).improved(deadline) if tasks else searched(Search(base), deadline)


def _sparing(base: Draft, constraints: Constraints, last_resort: Layer) -> Draft:
    """Of the last resort, it may use only the few positions that a design without any still needs."""
    problem, every = base.problem, base.problem.stands

    def standing_on(patches: Patches) -> Draft:
        return replace(base, problem=replace(problem, stands=replace(every, patches=patches)))

    preferred = replace(constraints, forbidden=last_resort).permitted(problem.plan, every.patches, problem.progress)
    draft, _ = first_design(standing_on(preferred))
    if len(draft.cameras) if problem.goal.is_capped else draft.meets(problem.asked):
        return standing_on(preferred)
    locations = first_design(replace(draft, problem=problem))[0].cameras.locations
    return standing_on(
        Patches.joined([preferred, Patches.at(locations.take(_lies_in(problem.plan, locations, last_resort)))])
    )
