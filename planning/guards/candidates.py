"""The set cover problem of a placement: witnesses are its rows, and the locations on offer are its columns."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ...support.arrays import Ints, incidence, no_ints
from ...support.progress import Deadline, Progress
from ..site.locations import Locations
from ..site.patches import Patches
from ..site.plan import Plan
from .places import best_places, meeting
from .sightlines import Sightlines, WitnessViews
from .watchers import Watchers, affordable_views
from .witnesses import Witnesses


class FixedCandidates:
    """A fixed list of locations."""

    def __init__(self, plan: Plan, lines: Sightlines, watchers: Watchers, existing: Watchers) -> None:
        self.plan, self.lines, self.watchers, self.existing = plan, lines, watchers, existing
        self.witnesses = Witnesses.none()
        self.matrix = incidence(no_ints(), no_ints(), (0, len(self.locations)))
        self.is_complete = True  # whether some location is credited with all that any one allowed position sees

    @property
    def locations(self) -> Locations:
        return self.watchers.locations

    def add(self, witnesses: Witnesses, chosen: Ints, progress: Progress, by_force: bool = False) -> int:
        """Add and count the witnesses that some location is credited with, but no `chosen` one or existing guard.

        `by_force` takes that credit away instead. The matrix then leads the search on, but bounds nothing.
        """
        witnesses, views = affordable_views(self.lines, witnesses, progress)
        count = len(witnesses)
        matrix = self.watchers.credited(views, count, progress)
        if by_force:
            matrix.data[np.isin(matrix.indices, chosen)] = False
            matrix.eliminate_zeros()
        is_new = (np.diff(matrix.indptr) > 0) & (np.diff(matrix[:, chosen].indptr) == 0)
        if len(self.existing.locations) and not by_force:
            is_new &= np.diff(self.existing.credited(views, count, progress).indptr) == 0
        new = np.flatnonzero(is_new)
        self._note(views, np.where(is_new, len(self.witnesses) + np.cumsum(is_new) - 1, -1))
        self.witnesses = self.witnesses.plus(witnesses.take(new))
        self.matrix = sparse.vstack([self.matrix, matrix[new]], format="csr")
        return len(new)

    def _note(self, views: list[WitnessViews], row: Ints) -> None:
        """`row` is the new number of each witness, or -1."""

    def complete(self, kept: Ints, deadline: Deadline) -> Ints:
        """Try to make `is_complete` true. Returns the new numbers of the `kept` locations."""
        return kept


class FreeCandidates(FixedCandidates):
    """The fixed locations, and the best places on the allowed ground for the witnesses so far."""

    def __init__(self, fixed: FixedCandidates, allowed: Patches) -> None:
        super().__init__(fixed.plan, fixed.lines, fixed.watchers, fixed.existing)
        self._allowed = allowed
        self._fixed_count = len(fixed.locations)
        self._stands_for = no_ints(), no_ints()  # (patch, location)
        self._views = WitnessViews.none()
        self._unarranged: list[WitnessViews] = []

    def _note(self, views: list[WitnessViews], row: Ints) -> None:
        for some in views:
            new = some.take(row[some.row] >= 0)
            new.row = row[new.row]
            self._unarranged.append(new)
        self.is_complete &= not (row >= 0).any()

    def complete(self, kept: Ints, deadline: Deadline) -> Ints:
        """Only the patches from which new witnesses may be seen are arranged again."""
        views = WitnessViews.joined([self._views, *self._unarranged])
        is_stale = np.zeros(len(self._allowed), dtype=bool)
        is_stale[meeting(self.plan, self._allowed, np.unique(views.triangle[len(self._views) :]))[0]] = True
        stale = np.flatnonzero(is_stale)
        places = best_places(self.plan, self._allowed.take(stale), views, len(self.witnesses), deadline)
        if places is None:
            return kept
        patch, location = (each[~is_stale[self._stands_for[0]]] for each in self._stands_for)
        stays = np.arange(len(self.locations)) < self._fixed_count
        stays[kept] = stays[location] = True
        number, (new_patch, new_location) = np.cumsum(stays) - 1, places.stands_for.nonzero()
        self._stands_for = np.append(patch, stale[new_patch]), np.append(number[location], stays.sum() + new_location)
        self._views, self._unarranged, self.is_complete = views, [], True
        self.matrix = sparse.hstack([self.matrix[:, stays], places.credited], format="csr")
        self.watchers = Watchers(self.plan, Locations.joined([self.locations.take(stays), places.locations]))
        return number[kept]
