"""The best that a search has found so far, which can be handed in at any time."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...geometry.shapes.flat import LINES, POINTS
from ...support.progress import Progress
from ..coverage.slivers import in_metres, is_sliver, perimeters_of, without_slivers
from ..site.locations import Locations
from ..site.patches import Patches
from ..site.plan import Plan
from .candidates import FixedCandidates
from .proof import Proof
from .task import Task
from .weights import weighted_proof

_WIDTHS = (0.001, 0.002, 0.005, 0.01)  # metres
_MOST_SHARE = 1e-3  # of the plan's extent: anything wider is no sliver


class Saving(NamedTuple):
    blind_width: float
    guard_count: int  # that would do


@dataclass
class Fewest:
    locations: Locations
    proof: Proof
    saving: Saving | None = None


class Record:
    def __init__(self, task: Task) -> None:
        self._task, self._cover, self._proof = task, task.first_cover, Proof.none()
        self._near_misses = _NearMisses(task.plan)
        self._last = (Locations.none(), task.required) if self._cover is None else None

    @property
    def size(self) -> float:
        """Of the best complete cover."""
        return np.inf if self._cover is None else len(self._cover)

    def note_choice(self, locations: Locations, unseen: Patches) -> bool:
        """Says whether all that they leave unseen is thin."""
        self._last = locations, unseen
        return self._near_misses.note(len(locations), unseen)

    def note_proof(self, proof: Proof) -> None:
        if proof.bound > self._proof.bound:
            self._proof = proof

    def complete_last_choice(self) -> None:
        """Add fixed locations to it until nothing is missed, and keep the result if it is the best so far."""
        if self._last is None:
            return
        (locations, unseen), self._last = self._task.covers.completed(*self._last, self.size), None
        if len(locations) < self.size and (self._cover is None or not len(without_slivers(self._task.plan, unseen))):
            self._cover = locations

    def result(self, candidates: FixedCandidates, progress: Progress) -> Fewest:
        """Where the search was cut short, the witnesses of the `candidates` may give a better bound than it did."""
        self.complete_last_choice()
        cover = Locations.none() if self._cover is None else self._cover
        if self._proof.bound < len(cover):
            self.note_proof(weighted_proof(self._task, candidates, progress))
        return Fewest(cover, self._proof, self._near_misses.saving(len(cover), progress))


class _NearMisses:
    """What slivers cost: choices of fewer guards that a greater blind width would accept."""

    def __init__(self, plan: Plan) -> None:
        self._plan = plan
        widest = _MOST_SHARE * (plan.extent * plan.scale).max(initial=0)
        self._widths = [width for width in _WIDTHS if plan.blind_width.max(initial=0) < width <= widest]
        self._unseen: dict[int, tuple[float, Patches]] = {}  # for each count, the narrowest that a choice left

    def note(self, count: int, unseen: Patches) -> bool:
        """Says whether all of the patches are thin enough to be slivers at the first width."""
        if not self._widths or not len(unseen) or (unseen.dimension == POINTS).any():
            return False
        shape = in_metres(self._plan, unseen)
        perimeters = np.maximum(perimeters_of(shape), np.finfo(float).tiny)
        least_width = np.where(unseen.dimension == LINES, perimeters / 2, 2 * np.abs(shape.areas()) / perimeters).max()
        if least_width < self._unseen.get(count, (self._widths[-1],))[0]:
            self._unseen[count] = least_width, unseen
        return bool(2 * least_width < self._widths[0])

    def saving(self, count: int, progress: Progress) -> Saving | None:
        """The least width that saves some of `count` guards, and the fewest guards known for it."""
        for width in self._widths:
            by_floor = np.full(len(self._plan.floors), width)
            for fewer in sorted(each for each in self._unseen if each < count):
                if is_sliver(self._plan, self._unseen[fewer][1], by_floor, progress).all():
                    return Saving(width, fewer)
        return None
