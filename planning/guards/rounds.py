"""The rounds of the search: choose locations for the witnesses, check the choice, and add witnesses in what it misses.

Rounds use quick search and keep most of the last choice. Proof is sought only once a choice misses nothing.
"""

from __future__ import annotations

import time

import numpy as np

from ...support.arrays import Floats, Ints
from ...support.progress import Deadline
from ..coverage.slivers import without_slivers
from ..setcover.inclusion import has_subset
from ..setcover.solver import solve_cover
from ..site.patches import Patches
from ..site.plan import Plan
from .candidates import FixedCandidates, FreeCandidates
from .proof import Proof
from .record import Record
from .task import Task
from .witnesses import Witnesses, least_depth, probes_in, witnesses_across, witnesses_in

_ROUNDS_BETWEEN_COVERS = 10
_MOST_FORCED_ROUNDS = 40
_SHARE_FOR_BOUNDS = 0.25  # of the time. On a ragged plan, linear programs would leave none for the cover.
_COARSE_DEPTH = 0.0005  # metres
_COARSE_SHARE = 5e-5  # of a floor's extent, if that is less


def coarse_depth(plan: Plan) -> Floats:
    """By floor, how deep in a blind spot witnesses go at first. That leaves slivers to the end, to show their cost."""
    return np.maximum(least_depth(plan), np.minimum(_COARSE_DEPTH, _COARSE_SHARE * plan.extent * plan.scale))


class Rounds:
    def __init__(self, task: Task, candidates: FixedCandidates, record: Record, clock: Deadline, chosen: Ints) -> None:
        self._task, self._record, self._clock = task, record, clock
        self.candidates, self.chosen = candidates, chosen
        # Whether a bound for these candidates holds for all allowed positions.
        self._is_binding = task.allowed is None or isinstance(candidates, FreeCandidates)
        self._floor = 0  # no fewer candidates cover the witnesses
        self._goal = 0  # a choice of this size is good enough for the next round
        self._number = self._forced_rounds = 0
        self._has_reached_slivers = False
        self._start, self._relaxing_seconds = time.monotonic(), 0.0

    def run(self, prove: bool, share_of_time: float = 1.0) -> bool:
        """Until no smaller cover can be found or, without `prove`, a choice misses nothing. False if time is up."""
        spared = (1 - share_of_time) * self._clock.left() if share_of_time < 1 else 0.0
        while self._clock.left() > max(spared, 0):
            if self._is_last_round(prove):
                return True
            self._number += 1
            if self._number % _ROUNDS_BETWEEN_COVERS == 0:
                self._record.complete_last_choice()
        return False

    def hardest_witnesses(self) -> Witnesses:
        """Those that one chosen location alone sees, less those that are seen whenever another is."""
        matrix = self.candidates.matrix
        sole = np.flatnonzero(np.diff(matrix[:, self.chosen].indptr) == 1)
        return self.candidates.witnesses.take(sole[~has_subset(matrix[sole], self._clock.progress)])

    def _is_last_round(self, prove: bool) -> bool:
        self._choose()
        while prove and self._floor < self._record.size <= len(self.chosen) and self._finds_fewer():
            pass
        if self._floor >= self._record.size:
            return True
        missed, is_thin = self._check()
        if not len(missed):
            self._record.complete_last_choice()
            return not prove
        if is_thin and prove and not self._has_reached_slivers:
            if self._floor < len(self.chosen) and self._finds_fewer():
                return False
            self._has_reached_slivers = True
        if self._adds_witnesses(missed):
            return False
        self._record.complete_last_choice()
        return not (prove and self._gets_unstuck(missed))

    def _choose(self) -> None:
        self._solve(prove=False)
        if len(self.chosen) > self._goal and not self.candidates.is_complete:
            self.chosen = self.candidates.complete(self.chosen, self._clock)
            self._solve(prove=False)
        self._goal = max(len(self.chosen), self._floor)

    def _finds_fewer(self) -> bool:
        """Find a smaller choice, or else raise the floor to this one if there is time."""
        if not self.candidates.is_complete:
            self.chosen = self.candidates.complete(self.chosen, self._clock)
        before = len(self.chosen)
        self._solve(prove=True)
        self._goal = max(len(self.chosen), self._floor)
        return len(self.chosen) < before

    def _solve(self, prove: bool) -> None:
        candidates = self.candidates
        relaxes = prove or self._relaxing_seconds < 0.5 + _SHARE_FOR_BOUNDS * (time.monotonic() - self._start)
        solution = solve_cover(candidates.matrix, self.chosen, self._clock, prove, self._goal, relaxes)
        self.chosen = solution.columns
        self._relaxing_seconds += solution.relaxing_seconds
        if candidates.is_complete:
            self._floor = max(self._floor, solution.bound)
            if self._is_binding:
                self._record.note_proof(Proof(solution.bound, candidates.witnesses, candidates.matrix))

    def _check(self) -> tuple[Patches, bool]:
        """(The blind spots that count, whether they are all thin)."""
        task, locations = self._task, self.candidates.locations.take(self.chosen)
        unseen = task.covers.unseen(task.required, locations, self._clock.progress)
        is_thin = self._record.note_choice(locations, unseen)
        return without_slivers(task.plan, unseen, self._clock.progress), is_thin

    def _adds_witnesses(self, missed: Patches) -> bool:
        plan, progress = self._task.plan, self._clock.progress
        for depth in (coarse_depth(plan), least_depth(plan)):
            if self.candidates.add(witnesses_in(plan, missed, depth, self._number), self.chosen, progress):
                return True
        return self.candidates.add(witnesses_across(plan, missed, progress), self.chosen, progress) > 0

    def _gets_unstuck(self, missed: Patches) -> bool:
        """A blind spot is too near the blind width to hold a witness. Settle the bound, and search on with probes."""
        if self._is_binding:
            if self._floor < len(self.chosen) and self._finds_fewer():
                return True
            self._is_binding = False
        self._forced_rounds += 1
        if self._forced_rounds > _MOST_FORCED_ROUNDS:
            return False
        probes = probes_in(self._task.plan, missed, self._number)
        return self.candidates.add(probes, self.chosen, self._clock.progress, by_force=True) > 0
