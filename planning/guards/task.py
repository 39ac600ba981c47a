"""What the search for guards starts from: the allowed positions, and the part of what is required that they can see."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...geometry.shapes.flat import POINTS
from ...support.arrays import Bools
from ...support.progress import Deadline, Progress
from ..coverage.constraints import Constraints, distinct_locations, locations_along
from ..coverage.observer_beams import split_by_sight
from ..coverage.slivers import without_slivers
from ..optics.observers import Observers
from ..setcover.greedy import greedy_cover
from ..site.locations import Locations
from ..site.patches import Patches
from ..site.plan import Plan
from .covers import Covers
from .places import best_places
from .sightlines import Sightlines, WitnessViews
from .watchers import Watchers, affordable_views
from .witnesses import probes_in

_STEPS_ACROSS_A_UNIT = 100  # how finely the edge of the allowed ground is tried, to learn what it can see
_MOST_LOOKS = 6
_SHARE_OF_A_ROUND = 0.02


@dataclass
class Task:
    plan: Plan
    lines: Sightlines
    covers: Covers  # from the allowed corners, the candidates, and the places that alone were found to see something
    allowed: Patches | None  # the ground on which a guard may stand anywhere
    existing: Watchers
    required: Patches  # less what the existing guards see, and what the fixed locations cannot
    is_whole_floor: bool
    first_cover: Locations | None = None
    is_sampled: bool = False  # whether something was given up that an untried position may see


def task_of(plan: Plan, constraints: Constraints, required: Patches, existing: Locations, deadline: Deadline) -> Task:
    progress, lines = deadline.progress.quiet(), Sightlines(plan)
    covers = Covers(plan, lines, constraints.points(plan, progress), deadline)
    if len(existing):
        required = covers.unseen(required, existing)
    allowed = constraints.allowed(plan, progress)
    task = Task(plan, lines, covers, allowed, Watchers(plan, existing), required, constraints.is_whole_floor)
    if not constraints.allows_every_corner(plan):
        _give_up_the_hidden(task, deadline)
    return task


def _give_up_the_hidden(task: Task, deadline: Deadline) -> None:
    plan, progress = task.plan, deadline.progress.quiet()
    cover, unseen = task.covers.completed(Locations.none(), task.required)
    hidden = without_slivers(plan, unseen, progress)
    if len(hidden) and task.allowed is not None and task.covers.has_tried_all:
        cover, hidden = _look_from_more_places(task, task.allowed, cover, unseen, deadline)
    task.first_cover = cover
    if len(hidden):
        task.is_sampled |= not task.covers.has_tried_all
        task.required, task.is_whole_floor = _seen_part(plan, task.required, cover, hidden, progress), False


def _look_from_more_places(
    task: Task, allowed: Patches, cover: Locations, unseen: Patches, deadline: Deadline
) -> tuple[Locations, Patches]:
    """(The cover, what is still hidden). Points along the allowed ground are tried, and then the best places."""
    plan, progress = task.plan, deadline.progress.quiet()
    hidden = without_slivers(plan, unseen, progress)
    near = allowed.take(_share_a_space(plan, allowed, hidden))
    more = locations_along(plan, near, plan.extent[plan.floor[near.triangle]] / _STEPS_ACROSS_A_UNIT)
    is_settled = False
    for look in range(_MOST_LOOKS):
        points = distinct_locations(plan, Locations.joined([task.covers.watchers.locations, more]))
        task.covers.watchers = Watchers(plan, points)
        cover, unseen = task.covers.completed(cover, unseen)
        hidden = without_slivers(plan, unseen, progress)
        more, is_settled = _places_that_see(task, near, hidden, look, deadline)
        if not len(more) or not task.covers.has_tried_all:
            break
    task.is_sampled = not is_settled and bool(_share_a_space(plan, hidden, allowed).any())
    return cover, hidden


def _places_that_see(
    task: Task, allowed: Patches, hidden: Patches, seed: int, deadline: Deadline
) -> tuple[Locations, bool]:
    """(Few places that see a point of each patch, whether it is certain that no position sees any of the patches)."""
    progress = deadline.progress.quiet()
    probes, views = affordable_views(task.lines, probes_in(task.plan, hidden, seed), progress, _SHARE_OF_A_ROUND)
    places = best_places(task.plan, allowed, WitnessViews.joined(views), len(probes), deadline)
    if places is None:
        return Locations.none(), False
    is_certain = not len(places.locations) and len(probes) == len(hidden) and bool((hidden.dimension == POINTS).all())
    return places.locations.take(greedy_cover(places.credited, None, progress)), is_certain


def _share_a_space(plan: Plan, patches: Patches, others: Patches) -> Bools:
    """By patch."""
    spaces = plan.space[others.home_pairs(plan)[1]]
    home, triangle = patches.home_pairs(plan)
    return np.isin(patches.home, home[np.isin(plan.space[triangle], spaces)])


def _seen_part(plan: Plan, required: Patches, cover: Locations, hidden: Patches, progress: Progress) -> Patches:
    is_cut = np.isin(required.home, hidden.home)
    seen = split_by_sight(plan, required.take(is_cut), Observers.all_round(cover), 1, progress).seen
    return Patches.joined([required.take(~is_cut), seen.patches])
