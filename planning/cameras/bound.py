"""The lower bound on a design's cost, and what it is relative to."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import reduce

import numpy as np

from ...geometry.shapes.flat import POLYGONS
from ...geometry.shapes.vertices import merge_points
from ...support.arrays import Floats, Ints, largest_by, shuffled
from ...support.progress import Deadline
from ..coverage.constraints import distinct_locations
from ..optics.lenses import DETECT_DENSITY
from ..setcover.partial_bound import Relaxation, rounded_up
from ..site.scene import PLANE
from .candidates import CameraOffer
from .cell_bound import cell_bounds
from .draft import Draft
from .few_cameras import FEW_CAMERAS, best_singles
from .goal import Cameras
from .problem import EXACT_ENOUGH, Problem
from .variations import by_position, variations

_ROUNDS, _ROUNDS_TO_TAKE_IN = 8, 2
_USED_PER_CAMERA, _FEWEST_USED, _MOST_REVISITED = 2, 6, 24
_NEW_PER_CAMERA, _FEWEST_NEW, _NEARLY_PAYS = 40, 150, 0.9
_SCALES = (0.5, 0.2)  # of the variations, in turn
_LEEWAYS = (0.015, 0.005)  # what a single camera may lack, as test points and aims are coarse: in the whole, in a task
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
    rooms: int = 0  # into which spaces were cut at their doors; then each camera counts only in its own

    @classmethod
    def plain(cls, draft: Draft) -> Bound:
        """With no search: one camera if any is needed, or as many as it takes to make up the area."""
        if not len(draft.cameras):
            return cls(0.0)
        prices = draft.problem.prices
        return cls(max(float(prices.min()), rounded_up(_area_bound(draft), prices)))


def _area_bound(draft: Draft) -> float:
    """No camera sees more than its widest sector at its longest reach. One that looks down sees all round."""
    problem, patches, catalogue = (
        draft.problem,
        draft.problem.demand.patches,
        draft.problem.catalogue.take(draft.problem.models.usable),
    )
    if len(problem.existing) or problem.part is not None or (patches.dimension != POLYGONS).any():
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
    """All the candidates that were worth keeping, with the linear relaxation over them."""

    def __init__(self, problem: Problem, offer: CameraOffer, allowed: Floats, known: Draft) -> None:
        """The offer starts with the cameras of the `known` design."""
        self._problem, self.offer, self._waiting, self._calls = problem, offer, Cameras.none(), 0
        cover, start = offer.cover(problem), list(range(len(known.cameras)))
        self.relaxation = Relaxation(cover, np.maximum(allowed, cover.missed(start)), start)
        self._count = len(start)

    def add(self, cameras: Cameras) -> None:
        self._waiting = Cameras.joined([self._waiting, cameras])

    def improve(self, rounds: int, deadline: Deadline) -> None:
        if len(self._waiting):
            self._extend(CameraOffer.of(self._problem, self._waiting.distinct(), self.offer.points))
            self._waiting = Cameras.none()
        self.relaxation.improve(rounds, deadline)

    def _extend(self, offer: CameraOffer) -> None:
        self.offer = self.offer.plus(offer)
        self.relaxation.extend(self.offer.cover(self._problem))

    def generate(self, deadline: Deadline) -> None:
        """Column generation: other positions, aims and models are priced, and those that would pay are taken in.

        The first call prices every lens.
        """
        problem, points, self._calls = self._problem, self.offer.points, self._calls + 1
        shares, turns = self.relaxation.shares, problem.models.turns
        most = np.argsort(-shares, kind="stable")[: _USED_PER_CAMERA * self._count + _FEWEST_USED]
        used = self.offer.cameras.take(most[shares[most] > 0])
        near = variations(problem, used, _SCALES[self._calls % len(_SCALES)], 5000 + self._calls)
        offers = [self._worthwhile(CameraOffer.of(problem, near.take(by_position(near)), points))]
        revisited = distinct_locations(
            problem.plan, used.locations.take(shuffled(len(used), self._calls)[:_MOST_REVISITED])
        )
        for turn in range(1, turns) if self._calls == 1 else [self._calls] * (turns > 1):
            offers.append(self._worthwhile(CameraOffer.at(problem, revisited, points, turn=turn)))
        self._extend(reduce(CameraOffer.plus, offers))
        self.improve(_ROUNDS_TO_TAKE_IN, deadline)

    def _worthwhile(self, offer: CameraOffer) -> CameraOffer:
        worth = offer.covers @ self.relaxation.row_prices.astype(np.float32)
        merit = worth / self._problem.catalogue.price[offer.cameras.model]
        best = np.argsort(-merit, kind="stable")[: _NEW_PER_CAMERA * self._count + _FEWEST_NEW]
        # The program has no use for a camera that may do alone, unless it is also a bargain.
        largest = largest_by(offer.cameras.model, offer.covers @ self.offer.points.measure)
        return offer.take(np.union1d(best[merit[best] > _NEARLY_PAYS], largest))

    def add_singles(self, cost: float) -> CameraOffer:
        """Take in, and give, the `best_singles` under this cost."""
        singles = best_singles(self._problem, self.offer, cost, 10 * self._calls)
        self._extend(singles)
        return singles

    def bound(self, draft: Draft, allowed: Floats, deadline: Deadline) -> Bound:
        """On designs that do as well as this one, or as is `allowed` if that is less."""
        problem, relaxation = self._problem, self.relaxation
        own = CameraOffer.of(problem, draft.cameras, self.offer.points)
        missed = own.cover(problem).missed(np.arange(len(draft.cameras)))
        relaxation.allowed = np.maximum(allowed, missed)
        if not draft.meets(allowed):
            relaxation.allowed[0] = max(missed[0] - EXACT_ENOUGH, 0)
        self.add(draft.cameras)
        self.improve(_ROUNDS, deadline)
        cost = max(relaxation.bound(), Bound.plain(draft).cost)
        if len(draft.cameras) <= FEW_CAMERAS * problem.space_count:
            share, rates = relaxation.cover.shares[0].toarray()[0], rates_for(draft.cost)
            cost = max(cost, (self.by_cell(problem.plan.space, share, rates) - rates * relaxation.allowed[0]).max())
        cameras = self.offer.cameras
        positions = len(merge_points(cameras.locations.xy)[0])
        return Bound(rounded_up(cost, problem.prices), len(cameras), positions, len(self.offer.points))

    def by_cell(self, cell: Ints, weight: Floats, rates: Floats, is_task: bool = False) -> Floats:
        """`cell_bounds`, for cells by triangle and weights by test point. A task may miss more if others miss less."""
        allowed = np.append(1.0 if is_task else self.relaxation.allowed[0], self.relaxation.allowed[1:])
        point_cell = cell[self._problem.demand.patches.triangle[self.offer.points.patch]]
        return cell_bounds(
            self.relaxation,
            allowed,
            point_cell,
            cell[self.offer.cameras.locations.triangle],
            weight,
            rates,
            _LEEWAYS[is_task],
        )


def rates_for(cost: float) -> Floats:
    """Prices for missing everything, in a design of about this cost."""
    return cost * np.append(np.geomspace(0.5, 60, 40), [200, 1e4])


def is_optimal(draft: Draft, bound: Bound) -> bool:
    """Whether no choice among the candidates does better."""
    problem = draft.problem
    if not problem.goal.is_capped:
        return not bound.rooms and draft.meets(problem.asked) and bound.cost >= draft.cost * (1 - EXACT_ENOUGH)
    limits = problem.goal.limits
    most = min(limits.cost, limits.columns * problem.catalogue.price.max())
    return bool(draft.missed[0] <= EXACT_ENOUGH or bound.cost > most)
