"""Improving a complete design: a choice among all first candidates, then rounds of small changes to what was chosen.

Candidates are compared on test points, but every choice is judged by its computed coverage. After each round, the test
points in its blind spots give way to many new ones, so that the search cannot keep slipping between them.
"""

from __future__ import annotations

import time

import numpy as np

from ...support.arrays import Floats, Ints
from ...support.progress import Deadline
from ..setcover.annealing import Annealing, just_under
from ..setcover.cooling import Cooling, cooled, paced
from ..setcover.partial import Limits
from .bound import Bound, BoundCandidates, is_optimal
from .candidates import CameraOffer, affordable_locations
from .choices import Choices
from .completion import capped_allowance, completed, first_design
from .draft import Draft
from .few_cameras import FEW_CAMERAS, Pairs
from .goal import Cameras
from .points import TestPoints
from .problem import EXACT_ENOUGH, MOST_POINTS, POINTS_PER_ZONE
from .pruning import pruned
from .variations import by_position, variations

_POINTS_PER_CAMERA, _FEWEST_POINTS = 50, 800
_BLIND_PER_CAMERA, _FEWEST_BLIND = 7, 100
_POINTS_IN_A_SMALL_ZONE = 200
_ENTRIES_PER_SECOND, _ENTRIES_PER_CAMERA, _ENTRIES = 1e5, 1.5e5, (1e6, 1.2e7)
_CORE_PER_CAMERA, _KEPT_PER_CAMERA = 30, 20  # of the most promising candidates: in the first choice, and in each round
_FEWEST_CORE, _RELAXATION_ROUNDS = 1000, 8
_GENERATIONS, _RELAX_EVERY = 2, 12  # of columns: at first, and then every few rounds
_BOUND_SHARES = (0.03, 0.15)  # of a run's time: for the whole, whose bound is sharpened later, and for a task
_POINTS_FOR_THE_BOUND, _CANDIDATES_FOR_THE_BOUND = 4, 60  # times as many as for the search; for each camera
_SEEDS_PER_RUN = 200
_FIRST_SWEEPS, _FIRST_HEAT, _FIRST_SHARE = 30, (0.3, 0.08), 0.2
_SWEEPS, _HEAT, _SCALE = 25, (0.11, 0.02), (0.8, 0.2)  # the pairs are for the first round and the last
_ROUNDS = (12, 150)
_SMALL, _AMBITIONS = 8, (1.0, 0.95, 0.98, 0.9)  # cameras; shares of the best cost
_SPARE = 1.2  # times the best cost
_PROGRESS = 0.97  # a round counts as a gain if no more than this share of the shortfall is left


class Search:
    """`best` is always a complete answer. Each call of `run` starts afresh from it."""

    def __init__(self, base: Draft, start: tuple[Draft, Floats] | None = None) -> None:
        """`start` is a first design, with what it may miss."""
        self.base, self._problem, clock = base, base.problem, time.monotonic()
        self.best, self._first_allowed = start or first_design(base)
        self.first_seconds = time.monotonic() - clock
        self.allowed = capped_allowance(self._problem) if self._problem.goal.is_capped else self._first_allowed
        # Where nothing may be missed, a sliver matters as much as a room.
        self._is_strict = (self.allowed <= EXACT_ENOUGH) & (not self._problem.goal.is_capped)
        self.bound, self.runs, self.idle_runs = Bound.plain(self.best), 0, 0
        self.candidates: BoundCandidates | None = None
        self.choices = Choices(self.allowed)
        self.choices.note(self.best)
        self._urgency = self._problem.urgency(len(self.best.cameras))
        self._flattery: Floats = np.zeros(len(self.allowed))  # how much less the test points miss than the floor does
        self._current = self.best

    @property
    def has_gap(self) -> bool:
        if self._problem.goal.is_capped and not self.best.meets(self.allowed):
            return len(self.best.cameras) > 0 and not is_optimal(self.best, self.bound)
        return self.best.cost > self.bound.cost * (1 + EXACT_ENOUGH)

    def run(self, deadline: Deadline) -> None:
        """Until a few rounds in a row bring nothing, or time is up. The bound is then made current."""
        before, seconds, progress = (self.best.cost, self.best.missed[0]), deadline.left(), self._problem.progress
        searching = Deadline((1 - _BOUND_SHARES[self._problem.part is not None]) * seconds, progress)
        if self.candidates is None:
            self.candidates = BoundCandidates(self._problem, self._first_offer(seconds), self._first_allowed, self.best)
        else:
            self.candidates.add(self.best.cameras)
        self.candidates.improve(_RELAXATION_ROUNDS, Deadline(_FIRST_SHARE * searching.left(), progress))
        self._generate(self.candidates, Deadline(_FIRST_SHARE * searching.left(), progress))
        self._refine(self.candidates, self._choose(self.candidates, searching), searching, self.first_seconds)
        self.bound = self.candidates.bound(self.best, self.allowed, Deadline(deadline.left(), progress))
        self.choices.note(self.best)
        is_better = self.best.cost < before[0] or (
            self._problem.goal.is_capped and self.best.missed[0] < _PROGRESS * before[1]
        )
        self.runs, self.idle_runs = self.runs + 1, 0 if is_better else self.idle_runs + 1

    def _generate(self, candidates: BoundCandidates, deadline: Deadline) -> None:
        for number in range(_GENERATIONS):
            if not (self.runs or number) or not deadline.passed():
                candidates.generate(deadline)

    def sharpen_bound(self, deadline: Deadline) -> None:
        """On few test points, parts of cameras slip between them. So the program is set up again on many more."""
        if self.candidates is None or not self.has_gap or deadline.left() < self.first_seconds:
            return
        problem, cameras, known = self._problem, self.best.cameras, self.candidates
        points = self._test_points(_POINTS_FOR_THE_BOUND, 1)
        promising = known.offer.cameras.take(known.relaxation.promising(_CANDIDATES_FOR_THE_BOUND * len(cameras) + 300))
        offer = CameraOffer.of(problem, Cameras.joined([cameras, promising.take(by_position(promising))]), points)
        finer, generating = (
            BoundCandidates(problem, offer, self._first_allowed, self.best),
            Deadline(0.5 * deadline.left()),
        )
        finer.improve(_RELAXATION_ROUNDS // 2, deadline)
        for number in range(_GENERATIONS + 1):
            if deadline.passed():
                return
            if not number or not generating.passed():
                finer.generate(deadline)
        self.bound = max(self.bound, finer.bound(self.best, self.allowed, deadline), key=lambda each: each.cost)

    def _test_points(self, factor: float, seed: int) -> TestPoints:
        count = factor * max(_POINTS_PER_CAMERA * len(self.best.cameras), _FEWEST_POINTS)
        in_a_zone = np.clip(count / 4 / len(self.allowed), POINTS_PER_ZONE, _POINTS_IN_A_SMALL_ZONE)
        return self.base.blind_points((int(min(count, MOST_POINTS)), int(in_a_zone)), seed)

    def adopt(self, cameras: Cameras) -> None:
        """A design that was found elsewhere."""
        self.consider(self.base.plus(cameras))
        self.choices.note(self.best)
        self.idle_runs = 0
        if self.candidates is not None:
            self.bound = self.candidates.bound(self.best, self.allowed, Deadline(0, self._problem.progress))

    def consider(self, draft: Draft) -> None:
        """Keep a design if it is better than the best, after adding what it lacks and dropping what it can spare."""
        if not self.best.meets(self.allowed):
            if draft.missed[0] < self.best.missed[0] - EXACT_ENOUGH:
                self.best = pruned(draft, np.maximum(self.allowed, draft.missed))
            return
        # Cameras that are added for slivers often make others needless.
        limits = Limits(_SPARE * self.best.cost) if self._is_strict.any() else self._limits()
        draft, _ = completed(draft, self.allowed, limits)
        if draft.meets(self.allowed) and draft.cost <= limits.cost and len(draft.cameras) <= limits.columns:
            self.best = min(self.best, pruned(draft, self.allowed), key=lambda each: each.cost)

    @property
    def _ambition(self) -> float:
        """A small design that is stuck aims lower in cost, which brings other models into play."""
        is_small = len(self.best.cameras) <= _SMALL and len(self._problem.models.usable) > 1
        return _AMBITIONS[self.idle_runs % len(_AMBITIONS)] if is_small else 1.0

    def _limits(self, ambition: float = 1.0) -> Limits:
        limits = self._problem.goal.limits
        return limits._replace(cost=just_under(ambition * self.best.cost)) if self.best.meets(self.allowed) else limits

    def _choose(self, candidates: BoundCandidates, deadline: Deadline) -> TestPoints:
        """Among all candidates. The linear relaxation says which of them are worth the annealing's time."""
        problem, count = self._problem, len(self.best.cameras)
        core = candidates.offer.take(candidates.relaxation.promising(max(_CORE_PER_CAMERA * count, _FEWEST_CORE)))
        if count <= FEW_CAMERAS:
            core = core.plus(candidates.add_singles(self.best.cost))
        offer = CameraOffer.of(problem, self.best.cameras, core.points).plus(core)
        order, seed = by_position(offer.cameras), _SEEDS_PER_RUN * self.runs
        cooling, start = (
            Cooling(min(_FIRST_SWEEPS, 20 + 5 * count), *_FIRST_HEAT),
            np.flatnonzero(order < count).tolist(),
        )
        return self._anneal(
            offer.take(order), start, cooling, seed, Deadline(_FIRST_SHARE * deadline.left(), problem.progress)
        )

    def _first_offer(self, seconds: float) -> CameraOffer:
        """The best design's cameras, and then as many first candidates as the time allows."""
        problem, cameras = self._problem, self.best.cameras
        points = self._test_points(1, 0)
        lack = CameraOffer.of(problem, cameras, points).cover(problem).lack(np.arange(len(cameras)))
        points = _renewed(lack, points, self.best, 0)
        entries = np.clip(min(_ENTRIES_PER_SECOND * seconds, _ENTRIES_PER_CAMERA * len(cameras)), *_ENTRIES)
        locations = affordable_locations(problem, points, entries, 2 * len(cameras))
        return CameraOffer.of(problem, cameras, points).plus(CameraOffer.at(problem, locations, points))

    def _refine(self, candidates: BoundCandidates, points: TestPoints, deadline: Deadline, last_round: float) -> None:
        """Rounds that go from bold and warm to fine and cold, until a few in a row bring nothing."""
        count, seconds = len(self.best.cameras), deadline.left()
        least = Bound.plain(self.best).cost if self.best.meets(self.allowed) else 0.0
        rounds, idle, record = int(np.clip(2 * count, *_ROUNDS)), 0, (np.inf, np.inf)
        for number in range(rounds):
            left = deadline.left()
            if deadline.passed() or left < last_round or idle > 3 + count // 3 or self.best.cost <= least:
                return
            share = paced(number / (rounds - 1), left / seconds)
            scale, heat = (cooled(*ends, share) for ends in (_SCALE, _HEAT))
            cameras, seed = self._current.cameras, _SEEDS_PER_RUN * self.runs + number + 1
            candidates.add(cameras)
            if (number + 1) % _RELAX_EVERY == 0:
                candidates.generate(deadline)
            core = candidates.offer.cameras.take(candidates.relaxation.promising(_KEPT_PER_CAMERA * count + 30))
            tried = Cameras.joined([cameras, variations(self._problem, cameras, scale, seed), core])
            order = by_position(tried)
            offer = CameraOffer.of(self._problem, tried.take(order), points)
            start = np.flatnonzero(order < len(cameras))
            points = self._anneal(offer, start.tolist(), Cooling(_SWEEPS, heat, heat / 2), seed, deadline)
            last_round, shortfall = left - deadline.left(), np.maximum(self._current.missed - self.allowed, 0).sum()
            idle += 1
            if (self.best.cost, shortfall) < (record[0], _PROGRESS * record[1]):
                idle, record = 0, (self.best.cost, shortfall or np.inf)

    def _anneal(
        self, offer: CameraOffer, start: list[int], cooling: Cooling, seed: int, deadline: Deadline
    ) -> TestPoints:
        """Choose on the test points and judge by the computed coverage. Gives the test points for the next round."""
        cover = offer.cover(self._problem)
        is_few = Pairs.suit(cover, len(self.best.cameras)) and not self._problem.goal.is_capped
        pairs = Pairs(cover, self.allowed) if is_few else None
        for few in pairs.enough(just_under(self.best.cost)) if pairs else ():
            if cover.price[few].sum() < self.best.cost:
                self.consider(self.base.plus(offer.cameras.take(few)))
        weighed = cover.evened(self._is_strict)
        allowed = np.maximum(self.allowed - self._flattery, weighed.missed(np.arange(len(cover.price))))
        annealing = Annealing(weighed, start, allowed, self._urgency, self._limits(self._ambition))
        chosen = annealing.run(cooling, seed, deadline)
        if pairs and len(chosen) < 2 and (cover.missed(chosen) > allowed).any():
            # One dear camera that falls short is a dead end, from which no single step leads to two cheap ones.
            chosen = pairs.nearest(just_under(self._ambition * self.best.cost)) or chosen
        self._current, self._urgency = self.base.plus(offer.cameras.take(chosen)), annealing.urgency
        flattery = np.maximum(self._current.missed - cover.missed(chosen), 0)
        self._flattery = (self._flattery + flattery) / 2 if seed else flattery / 4
        self.consider(self._current)
        self.choices.note(self._current)
        return _renewed(cover.lack(chosen), offer.points, self._current, seed + 1)


def _renewed(lack: Ints, points: TestPoints, draft: Draft, seed: int) -> TestPoints:
    """The points that the design covers, by their `lack`; and in place of the others, many in its blind spots."""
    covered = points.take(np.flatnonzero(lack <= 0))
    count = max(_BLIND_PER_CAMERA * len(draft.cameras), _FEWEST_BLIND, (len(points) - len(covered)) // 2)
    return covered.plus(draft.blind_points((count, POINTS_PER_ZONE // 2), seed, after_existing=True))
