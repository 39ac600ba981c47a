"""The lower bound on a design's cost, and what it is relative to."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...geometry.shapes.flat import POLYGONS
from ...support.arrays import Floats
from ...support.progress import Deadline
from ..setcover.partial_bound import Relaxation, rounded_up
from .candidates import CameraOffer
from .goal import Cameras
from .problem import EXACT_ENOUGH, Problem
from .tally import Tally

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
    def plain(cls, design: Tally) -> Bound:
        """With no search: one camera if any is needed, or as many as it takes to make up the area."""
        if not len(design.cameras):
            return cls(0.0)
        prices = design.problem.catalogue.price
        return cls(max(float(prices.min()), rounded_up(_area_bound(design), prices)))


def _area_bound(design: Tally) -> float:
    """No camera sees more than its widest sector at its longest reach. A pinhole that looks down sees all round."""
    problem, patches, catalogue = design.problem, design.problem.demand.patches, design.problem.catalogue
    if len(problem.existing) or (patches.dimension != POLYGONS).any():
        return 0.0
    models = np.arange(len(catalogue))
    zooms = [catalogue.optics(models, np.full(len(models), width), problem.height) for width in (0.0, 180.0)]
    reach = np.max([optics.radius(problem.models.scene, problem.models.densities[0]) for optics in zooms], axis=0)
    angle = np.where(zooms[0].is_pinhole, 2 * np.pi, np.radians(catalogue.widest))
    missed = design.missed[0] if problem.goal.is_capped else max(design.missed[0], problem.asked[0])
    area = problem.goal.redundancy * (1 - missed) * problem.area * _FLAT_EARTH
    return float(area / (angle / 2 * reach**2 / catalogue.price).max())


class BoundCandidates:
    """The first candidates and every camera that has been chosen since, with the linear relaxation over them."""

    def __init__(self, problem: Problem, offer: CameraOffer, allowed: Floats, known: Tally) -> None:
        """The offer starts with the cameras of the `known` design."""
        self._problem, self.offer, self._waiting = problem, offer, Cameras.none()
        cover, start = offer.cover(problem), list(range(len(known.cameras)))
        self._allowed = np.maximum(allowed, cover.missed(start))
        self.relaxation = Relaxation(cover, self._allowed, start)

    def add(self, cameras: Cameras) -> None:
        self._waiting = self._waiting.joined(cameras)

    def improve(self, rounds: int, deadline: Deadline) -> None:
        if len(self._waiting):
            columns = [*self._waiting.locations.xy.T, *self._waiting.optics.columns(), self._waiting.model]
            new = self._waiting.take(np.unique(np.column_stack(columns), axis=0, return_index=True)[1])
            self.offer, self._waiting = (
                self.offer.joined(CameraOffer.of(self._problem, new, self.offer.points)),
                Cameras.none(),
            )
            self.relaxation = self.relaxation.extended(self.offer.cover(self._problem), self._allowed)
        self.relaxation.improve(rounds, deadline)

    def bound(self, design: Tally, allowed: Floats, deadline: Deadline) -> Bound:
        """On designs that do as well as this one, or as is `allowed` if that is less."""
        problem = self._problem
        own = CameraOffer.of(problem, design.cameras, self.offer.points)
        missed = own.cover(problem).missed(np.arange(len(design.cameras)))
        self._allowed = np.maximum(allowed, missed)
        if not design.meets(allowed):
            self._allowed[0] = max(missed[0] - EXACT_ENOUGH, 0)
        self.add(design.cameras)
        self.improve(_ROUNDS, deadline)
        cost = max(rounded_up(self.relaxation.bound(), problem.catalogue.price), Bound.plain(design).cost)
        cameras = self.offer.cameras
        return Bound(cost, len(cameras), len(np.unique(cameras.locations.xy, axis=0)), len(self.offer.points))


def is_optimal(design: Tally, bound: Bound) -> bool:
    """Whether no choice among the candidates does better."""
    problem = design.problem
    if not problem.goal.is_capped:
        return design.meets(problem.asked) and bound.cost >= design.cost * (1 - EXACT_ENOUGH)
    limits = problem.goal.limits
    most = min(limits.cost, limits.columns * problem.catalogue.price.max())
    return bool(design.missed[0] <= EXACT_ENOUGH or bound.cost > most)
