"""Adding cameras, greedily, until a design's computed coverage meets the goal or nothing more can be reached."""

from __future__ import annotations

import numpy as np

from ...support.arrays import Bools, Floats, largest_by, shuffled, sum_by
from ..coverage.constraints import distinct_locations
from ..setcover.partial import Limits
from ..site.locations import Locations
from .candidates import CameraOffer, affordable_locations
from .draft import Draft
from .points import TestPoints
from .problem import MOST_POINTS, POINTS_PER_ZONE, Problem
from .pruning import pruned
from .sightings import Sightings
from .variations import centred

_POINTS_PER_CAMERA = 60
_FIRST_POINTS, _LATER_POINTS = 2000, 600
_FIRST_ENTRIES = 2e6
_MOST_ROUNDS = 60
_SCOUTS = (12, 6)  # at least, and for each camera that is still expected
_CONES_PER_ROUND = 1e5
_MARGIN = 1.1  # the test points flatter a choice that was made on them, so it must do this much more


def first_design(base: Draft) -> tuple[Draft, Floats]:
    """(A complete answer, however coarse; the share of each group that it may miss).

    It takes no notice of the time limit, and so it is kept quick.
    """
    problem = base.problem
    goal, count = problem.goal, max(problem.least_count, problem.space_count)
    asked = capped_allowance(problem) if goal.is_capped else problem.asked
    draft = base
    if not base.meets(asked):
        # The dearer it is to compute a coverage, the more it pays to get the first choice right.
        fewest = _FIRST_POINTS if problem.models.turns == 1 else _LATER_POINTS  # many lenses make each point dear
        size = np.clip(_POINTS_PER_CAMERA * count, fewest + problem.view_size / 3, MOST_POINTS)
        points = base.blind_points((int(size), POINTS_PER_ZONE), 0)
        offer = CameraOffer.at(
            problem, affordable_locations(problem, points, _FIRST_ENTRIES, max(4 * count, 150)), points
        )
        cover = offer.cover(problem)
        chosen = cover.greedy(asked / _MARGIN, problem.urgency(count), goal.limits, problem.progress)
        draft = base.plus(offer.cameras.take(cover.trimmed(chosen, asked / _MARGIN)))
    draft, allowed = completed(draft, asked, goal.limits, may_give_way=not goal.is_capped)
    allowed = np.maximum(allowed, draft.missed)
    return pruned(draft, allowed), allowed


def capped_allowance(problem: Problem) -> Floats:
    """Within a budget, all that is missed of the whole counts, and the zones do not."""
    return np.append(0.0, np.ones(len(problem.asked) - 1))


def completed(draft: Draft, allowed: Floats, limits: Limits, may_give_way: bool = False) -> tuple[Draft, Floats]:
    """If it `may_give_way`, a group whose goal proves out of reach is to have the same share of what can be reached."""
    problem, asked = draft.problem, draft.problem.asked
    hidden = np.zeros(len(allowed))  # by group: the share that no allowed position sees, estimated on test points
    for round_number in range(1, _MOST_ROUNDS + 1):
        left = limits.less(draft.cost, len(draft.cameras))
        if draft.meets(allowed) and not hidden.any():
            break
        if left.columns < 1 or left.cost < problem.prices.min():
            break
        expected = _cameras_to_come(draft, allowed)
        count = int(np.clip(_POINTS_PER_CAMERA * expected, _LATER_POINTS, MOST_POINTS))
        points = draft.blind_points((count, POINTS_PER_ZONE), round_number)
        shares = problem.shares(points.patch, points.measure)
        is_wanted = shares.T @ (draft.missed > allowed) > 0
        locations, is_hidden = _lookouts(problem, points, is_wanted, expected, round_number)
        if may_give_way:
            total = shares @ np.ones(len(points))
            hidden = draft.missed * (shares @ is_hidden) / np.maximum(total, 1e-300)
            allowed = np.where(hidden <= asked, asked, hidden + asked * (1 - hidden))
        if draft.meets(allowed):
            break
        offer = CameraOffer.at(problem, locations, points)
        cover, excess = offer.cover(problem), draft.missed - allowed
        aim = np.where(excess > 0, np.maximum(cover.missed([]) - excess * _MARGIN, 0), np.inf)
        chosen = cover.greedy(aim, problem.urgency(len(draft.cameras)), left, problem.progress)
        if not chosen:
            break
        draft = draft.plus(offer.cameras.take(chosen))
    return draft, allowed


def _cameras_to_come(draft: Draft, allowed: Floats) -> float:
    """A guess from what the weakest cameras so far add."""
    excess, problem = draft.missed - allowed, draft.problem
    gains = np.sort(draft.gains())
    weakest = gains[: len(gains) // 10 + 1].sum() / (len(gains) // 10 + 1) / max(gains.sum(), 1e-300)
    most = max(2 * len(gains), problem.least_count, problem.space_count, 10)
    return min(max(excess[0], 0) / max(weakest, 1e-9), most) + np.count_nonzero(excess > 0)


def _lookouts(
    problem: Problem, points: TestPoints, is_wanted: Bools, expected: float, seed: int
) -> tuple[Locations, Bools]:
    """(Positions that see the wanted points, the points that no position sees).

    A few *scouts* among the points are asked who sees them. Only if nobody sees one of them are all asked.
    """
    count = int(max(_SCOUTS[0] + _SCOUTS[1] * expected, min(_CONES_PER_ROUND / problem.view_work, 150)))
    order = shuffled(len(points), seed)
    order = order[np.argsort(~is_wanted[order], kind="stable")]
    scouts, is_hidden = points.take(order[:count]), np.zeros(len(points), dtype=bool)
    sightings = sightings_of(problem, scouts, seed)
    if len(np.unique(sightings.point)) < len(scouts):
        sightings = sightings_of(problem, points, seed)
        is_hidden = np.bincount(sightings.point, minlength=len(points)) == 0
        pairs = np.flatnonzero(np.isin(sightings.point, order[~is_hidden[order]][:count]))
    else:
        pairs = np.arange(len(sightings.point))
    location, point = sightings.location[pairs], sightings.point[pairs]
    popularity = sum_by(location, 1 / (1 + sightings.metres[pairs]) ** 0.5, len(sightings.locations))
    best = [largest_by(point, merit) for merit in (popularity[location], centred(len(location), seed))]
    return sightings.locations.take(np.unique(location[np.concatenate(best)])), is_hidden


def sightings_of(problem: Problem, points: TestPoints, seed: int = 0) -> Sightings:
    """From the problem's locations, and from allowed positions close to the points that none of those sees."""
    plan, locations, from_points = problem.plan, problem.locations, len(points) < len(problem.locations)
    sightings = Sightings.of(problem, locations, points, from_points)
    unseen = points.homes.take(np.flatnonzero(~np.isin(points.point, sightings.point))[:_LATER_POINTS])
    if not len(unseen):
        return sightings
    metre = 1 / np.sqrt(plan.area_scale)[plan.floor[unseen.triangle]]
    away = centred(2 * len(unseen), seed).reshape(-1, 2) * (2 * problem.models.nearest.max() + 0.1) * metre[:, None]
    within = min(problem.models.reach.max(), 5.0) * metre
    _, near = problem.stands.nearest(unseen.xy + away, plan.space[unseen.triangle], within)
    if not len(near):
        return sightings
    return Sightings.of(problem, distinct_locations(plan, Locations.joined([locations, near])), points, from_points)
