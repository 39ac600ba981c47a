"""The best that a search has found so far, which can be handed in at any time."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...support.progress import Progress
from ..coverage.slivers import without_slivers
from ..site.locations import Locations
from ..site.patches import Patches
from .proof import Proof, packing_proof
from .savings import NearMisses, Saving
from .task import Task
from .witnesses import Witnesses


@dataclass
class Fewest:
    locations: Locations
    proof: Proof
    saving: Saving | None = None


class Record:
    def __init__(self, task: Task) -> None:
        self._task, self._cover, self._proof = task, task.first_cover, Proof.none()
        self._near_misses = NearMisses(task.plan)
        self._last: tuple[Locations, Patches] | None = (
            (Locations.none(), task.required) if self._cover is None else None
        )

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

    def result(self, witnesses: Witnesses, progress: Progress) -> Fewest:
        """Where the search was cut short, the `witnesses` may give a better bound than it did."""
        self.complete_last_choice()
        cover = Locations.none() if self._cover is None else self._cover
        if self._proof.bound < len(cover):
            self.note_proof(packing_proof(self._task, witnesses, progress))
        return Fewest(cover, self._proof, self._near_misses.saving(len(cover), progress))
