"""The lower bound on a design's cost, and what it is relative to."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...geometry.shapes.flat import POLYGONS
from ...support.arrays import Floats
from ...support.progress import Deadline
from ..optics.lenses import DETECT_DENSITY
from ..setcover.partial_bound import Relaxation, rounded_up
from ..site.scene import PLANE
from .candidates import CameraOffer
from .draft import Draft
from .goal import Cameras
from .problem import EXACT_ENOUGH, Problem

_ROUNDS = 8
_FLAT_EARTH = 0.999  # a view is measured in the frame of its camera, and the floor in its own


@dataclass(frozen=True)
class Bound:
    """No choice among so many candidates that does as well on so many test points costs less than `cost`.

    Within a budget, it is a bound on the cost of doing better. With no candidates, it holds for any cameras.
    """

    cost: float
    candidates: int = 0
    positions: int = 0
    test_points: int = 0

    @classmethod
    def plain(cls, draft: Draft) -> Bound:
        """With no search: one camera if any is needed, or as many as it takes to make up the area."""
        if not len(draft.cameras):
            return cls(0.0)
        prices = draft.problem.catalogue.price
        return cls(max(float(prices.min()), rounded_up(_area_bound(draft), prices)))


def _area_bound(draft: Draft) -> float:
    """No camera sees more than its widest sector at its longest reach. One that looks down sees all round."""
    problem, patches, catalogue = draft.problem, draft.problem.demand.patches, draft.problem.catalogue
    if len(problem.existing) or (patches.dimension != POLYGONS).any():
        return 0.0
    models = np.arange(len(catalogue))
    narrowest = catalogue.optics(models, catalogue.narrowest, 0.0)
    # With no height it reaches furthest, and a maker's distances need not fall as the lens widens.
    sharpest = np.fmax(narrowest.resolving, DETECT_DENSITY * np.nan_to_num(catalogue.detect).max(axis=1))
    reach = replace(narrowest, detect=sharpest / DETECT_DENSITY).radius(PLANE, problem.models.grades[0].density)
    angle = np.radians(np.minimum(catalogue.widest * catalogue.heads + 360 * (problem.height > 0), 360))
    missed = max(draft.missed[problem.whole], 0 if problem.goal.is_capped else problem.asked[problem.whole])
    area = problem.goal.redundancy * (1 - missed) * problem.demand.area * _FLAT_EARTH
    return float(area / (angle / 2 * reach**2 / catalogue.price).max())


class BoundCandidates:
    """The first candidates and every camera that has been chosen since, with the linear relaxation over them."""

    def __init__(self, problem: Problem, offer: CameraOffer, allowed: Floats, known: Draft) -> None:
        """The offer starts with the cameras of the `known` design."""
        self._problem, self.offer, self._waiting = problem, offer, Cameras.none()
        cover, start = offer.cover(problem), list(range(len(known.cameras)))
        self._allowed = np.maximum(allowed, cover.missed(start))
        self.relaxation = Relaxation(cover, self._allowed, start)

    def add(self, cameras: Cameras) -> None:
        self._waiting = Cameras.joined([self._waiting, cameras])

    def improve(self, rounds: int, deadline: Deadline) -> None:
        if len(self._waiting):
            self.offer = self.offer.plus(CameraOffer.of(self._problem, self._waiting.distinct(), self.offer.points))
            self._waiting = Cameras.none()
            self.relaxation = self.relaxation.extended(self.offer.cover(self._problem), self._allowed)
        self.relaxation.improve(rounds, deadline)

    def bound(self, draft: Draft, allowed: Floats, deadline: Deadline) -> Bound:
        """On designs that do as well as this one, or as is `allowed` if that is less."""
        problem = self._problem
        own = CameraOffer.of(problem, draft.cameras, self.offer.points)
        missed = own.cover(problem).missed(np.arange(len(draft.cameras)))
        self._allowed = np.maximum(allowed, missed)
        if not draft.meets(allowed):
            self._allowed[0] = max(missed[0] - EXACT_ENOUGH, 0)
        self.add(draft.cameras)
        self.improve(_ROUNDS, deadline)
        cost = max(rounded_up(self.relaxation.bound(), problem.catalogue.price), Bound.plain(draft).cost)
        cameras = self.offer.cameras
        return Bound(cost, len(cameras), len(np.unique(cameras.locations.xy, axis=0)), len(self.offer.points))


def is_optimal(draft: Draft, bound: Bound) -> bool:
    """Whether no choice among the candidates does better."""
    problem = draft.problem
    if not problem.goal.is_capped:
        return draft.meets(problem.asked) and bound.cost >= draft.cost * (1 - EXACT_ENOUGH)
    limits = problem.goal.limits
    most = min(limits.cost, limits.columns * problem.catalogue.price.max())
    return bool(draft.missed[0] <= EXACT_ENOUGH or bound.cost > most)
