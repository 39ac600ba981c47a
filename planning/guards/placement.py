"""Guard placement from end to end, by any of the four methods."""

from __future__ import annotations

from dataclasses import dataclass, replace
from enum import IntEnum

import numpy as np

from ...geometry.triangulation.methods import TriangulationMethod
from ...support.arrays import Floats
from ...support.messages import InputError, tr
from ...support.progress import SILENT, Deadline, Progress
from ..coverage.constraints import Constraints
from ..coverage.coverage import Coverage
from ..coverage.drawn_views import DrawnViews
from ..coverage.observer_beams import split_by_sight
from ..coverage.placement import Placement
from ..optics.observers import Observers
from ..setcover.greedy import greedy_cover
from ..site.locations import Locations, corner_locations
from ..site.needs import Specification
from ..site.patches import floor_patches
from ..site.plan import Plan
from .classic import rarest_colour, triangle_cover
from .fewest import fewest_guards
from .ghosh import visibility_cells
from .proof import Proof
from .record import Fewest, Saving
from .task import Task, task_of
from .watchers import affordable_views
from .witnesses import least_depth, tip_witnesses

_SHARE_FOR_TIPS = 0.25  # of a round


class GuardMethod(IntEnum):
    FEWEST = 0
    GHOSH = 1
    TRIANGLE_COVER = 2
    THREE_COLOURING = 3

    @property
    def triangulation(self) -> TriangulationMethod:
        """The methods that guard triangles use those that the triangulation tool writes by default."""
        return TriangulationMethod.FASTEST if self >= GuardMethod.TRIANGLE_COVER else TriangulationMethod.DELAUNAY


@dataclass
class GuardPlacement(Placement):
    sole_areas: Floats  # the square metres of floor that each guard alone sees
    proof: Proof
    is_sampled: bool  # whether something was left unseen that an untried position may see
    saving: Saving | None


def place_guards(
    plan: Plan,
    constraints: Constraints,
    existing: Observers,
    method: GuardMethod,
    time_limit: float,
    progress: Progress = SILENT,
) -> GuardPlacement:
    if method != GuardMethod.FEWEST and not (constraints.is_plain and not len(existing) and not plan.boundary.is_frame):
        raise InputError(
            tr(
                "This method guards the whole floor from corners. For other positions, existing guards, forbidden "
                "zones, the outside or a narrower target, choose the method that finds the fewest guards."
            )
        )
    deadline = Deadline(time_limit, progress.part(0, 0.9))
    required, watch_outside = constraints.required(plan)
    found, is_sampled = Fewest(Locations.none(), Proof.none()), False
    if len(required):
        task = task_of(plan, constraints, required, existing.locations, deadline)
        is_fewest, is_sampled = method == GuardMethod.FEWEST, task.is_sampled
        found = fewest_guards(task, deadline) if is_fewest else _approximated(task, method, deadline.progress)
    locations, bound = found.locations, found.proof.bound
    locations = locations.take(np.lexsort((locations.xy[:, 0], -locations.xy[:, 1], plan.floor[locations.triangle])))
    observers = Observers.joined([existing, Observers.all_round(locations)])
    observers.optics.azimuth = observers.facing(plan)
    twice = split_by_sight(plan, floor_patches(plan), observers, 2, progress.part(0.9, 1))
    if constraints.is_whole_floor:
        once = replace(twice, viewers=twice.viewers[:, :1])
    else:
        once = split_by_sight(plan, required, observers, 1, progress.part(1, 1))
    return GuardPlacement(
        DrawnViews(plan, observers, Specification(observers.scene), progress.part(1, 1)),
        Coverage(plan, required, once, progress.part(1, 1)),
        count=len(locations),
        lower_bound=bound,
        optimal=bound >= len(locations) and not is_sampled,
        watch_outside=watch_outside,
        sole_areas=twice.seen_alone(plan, len(observers)),
        proof=found.proof,
        is_sampled=is_sampled,
        saving=found.saving,
    )


def _approximated(task: Task, method: GuardMethod, progress: Progress) -> Fewest:
    plan = task.plan
    if method == GuardMethod.GHOSH:
        corners = greedy_cover(visibility_cells(plan, progress).seen_by, None, progress)
    else:
        corners = triangle_cover(plan, progress) if method == GuardMethod.TRIANGLE_COVER else rarest_colour(plan)
    tips, views = affordable_views(
        task.lines, tip_witnesses(plan, least_depth(plan)), progress.quiet(), _SHARE_FOR_TIPS
    )
    proof = Proof.by_packing(tips, task.covers.watchers.credited(views, len(tips), progress.quiet()))
    return Fewest(corner_locations(plan).take(corners), proof)
