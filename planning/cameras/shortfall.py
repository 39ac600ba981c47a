"""Why a design falls short of what was asked, and what would help."""

from __future__ import annotations

from collections.abc import Iterator
from copy import copy
from dataclasses import dataclass, field, replace
from enum import Enum, auto

import numpy as np

from ...support.arrays import Floats
from ..coverage.constraints import Constraints, Positions
from ..site.layers import Layer
from ..site.needs import ANY_ANGLE, SightNeed
from .completion import sightings_of
from .draft import Draft
from .positions import Stands
from .problem import EXACT_ENOUGH, POINTS_PER_ZONE, Problem

WHOLE = -1  # in place of a zone
_POINTS, _CONES = (100, 2000), 1.5e6
_JUST_ABOVE = 0.5  # metres over the target; the lowest height that is tried
_SHARPER = 1000.0  # times the pixels, which is as good as asking for no density


class Cure(Enum):
    CORNERS = auto()
    WALLS = auto()
    ANYWHERE = auto()
    MORE_MOUNTS = auto()
    FEWER_FORBIDDEN = auto()
    LONGER_RANGE = auto()
    MORE_PIXELS = auto()
    LOWER_HEIGHT = auto()
    STEEPER_SIGHT = auto()
    WIDER_ANGLE = auto()
    LARGER_BUDGET = auto()


_POSITION_CURES = {Cure.CORNERS: Positions.CORNERS, Cure.WALLS: Positions.WALLS, Cure.ANYWHERE: Positions.ANYWHERE}


@dataclass
class Shortfall:
    zone: int
    reachable: float  # the share that the allowed positions can see, estimated on test points
    cures: list[Cure] = field(default_factory=list)  # each would be enough by itself


def shortfalls(draft: Draft, constraints: Constraints, mounts: Layer | None) -> list[Shortfall]:
    """Within a budget, the whole counts as short only if more money could not reach the goal either."""
    problem, asked = draft.problem, draft.problem.asked + EXACT_ENOUGH
    is_short = draft.missed > asked
    if not is_short.any():
        return []
    points = draft.blind_points((int(np.clip(_CONES / problem.view_work, *_POINTS)), POINTS_PER_ZONE), 0)
    shares = problem.shares(points.patch, points.measure)
    scale = draft.missed / np.maximum(shares @ np.ones(len(points)), 1e-300)

    def hidden_in(eased: Problem) -> Floats:
        return scale * (shares @ (np.bincount(sightings_of(eased, points).point, minlength=len(points)) == 0))

    hidden = hidden_in(problem)
    needs_money = (hidden <= asked) & problem.goal.is_capped
    is_short[0] &= not problem.whole
    is_short[problem.whole] &= not needs_money[problem.whole]
    zone = np.arange(len(asked)) - 1
    zone[problem.whole] = WHOLE
    found = {
        group: Shortfall(int(zone[group]), 1 - float(hidden[group]), [Cure.LARGER_BUDGET] * int(needs_money[group]))
        for group in np.flatnonzero(is_short).tolist()
    }
    is_hidden = is_short & (hidden > asked)
    for cure, eased in _easings(problem, constraints, mounts) if is_hidden.any() else ():
        for group in np.flatnonzero(is_hidden & (hidden_in(eased) <= asked)).tolist():
            if cure not in _POSITION_CURES or not found[group].cures:
                found[group].cures.append(cure)
    return list(found.values())


def _easings(problem: Problem, constraints: Constraints, mounts: Layer | None) -> Iterator[tuple[Cure, Problem]]:
    """The problem with one demand eased at a time. Wider positions come first, the narrowest in front."""
    catalogue = problem.catalogue

    def standing(eased: Constraints, on: Layer | None) -> Problem:
        height = None if on is None else problem.stands.mount_height
        return replace(problem, stands=Stands.of(problem.plan, eased, on, problem.progress, height))

    def needing(eased: list[SightNeed]) -> Problem:
        demand = copy(problem.demand)
        demand.needs = eased
        return replace(problem, demand=demand)

    if mounts is not None:
        yield Cure.MORE_MOUNTS, standing(replace(constraints, positions=Positions.ANYWHERE), None)
    else:
        for cure, positions in _POSITION_CURES.items():
            if positions > constraints.positions or constraints.positions == Positions.CANDIDATES:
                yield cure, standing(replace(constraints, positions=positions), None)
    if constraints.forbidden is not None:
        yield Cure.FEWER_FORBIDDEN, standing(replace(constraints, forbidden=None), mounts)
    if catalogue.range.any():
        yield Cure.LONGER_RANGE, replace(problem, catalogue=replace(catalogue, range=0 * catalogue.range))
    needs, lower = problem.demand.needs, problem.models.target_heights.max() + _JUST_ABOVE
    has_density, is_steep = any(need.density for need in needs), problem.models.nearest.any()
    if problem.height > lower and (has_density or is_steep):
        yield Cure.LOWER_HEIGHT, replace(problem, height=lower)
    if has_density:
        sharper = replace(catalogue, pixels=_SHARPER * catalogue.pixels, detect=_SHARPER * catalogue.detect)
        yield Cure.MORE_PIXELS, replace(problem, catalogue=sharper)
    if is_steep:
        yield (
            Cure.STEEPER_SIGHT,
            needing([need._replace(scene=replace(need.scene, max_down_angle=90.0)) for need in needs]),
        )
    if any(need.max_angle < ANY_ANGLE for need in needs):
        yield Cure.WIDER_ANGLE, needing([need._replace(max_angle=max(need.max_angle, 90.0)) for need in needs])
