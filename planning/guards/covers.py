"""Checking a choice of guards by the rule of `checkcoverage`, and adding guards until it is complete."""

from __future__ import annotations

import time
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import count

import numpy as np
from scipy import sparse

from ...support.arrays import Bools, Ints, Lookup, distinct, no_ints, ragged_take, shuffled
from ...support.progress import Deadline, Progress
from ..coverage.observer_beams import split_by_sight
from ..coverage.slivers import without_slivers
from ..optics.observers import Observers
from ..setcover.greedy import greedy_cover
from ..site.locations import Locations, home_triangles
from ..site.patches import Patches
from ..site.plan import Plan
from .sightlines import Sightlines
from .watchers import Watchers, affordable_views, most_affordable
from .witnesses import probes_in

_FIRST_HANDFUL = 32
_PATCHES_PER_PROBE = 50  # where there are more, a location that is probed for sees hardly more of them than any other
_IDLE_STEPS = 3
_SLOW_STEPS = 4  # so many are taken whatever the time limit
_CHECKS_TO_MEASURE = 1.5


class Covers:
    """Covers from a fixed list of locations."""

    def __init__(self, plan: Plan, lines: Sightlines, points: Locations, deadline: Deadline) -> None:
        self.plan, self._lines, self._deadline, self._progress = plan, lines, deadline, deadline.progress.quiet()
        self.has_tried_all = True  # whether time sufficed to try every location on what no other was found to see
        self.watchers = Watchers(plan, points)
        self._seeds = count()
        self._checking = self._longest_check = self._longest_completion = 0.0  # seconds

    @property
    def seconds_to_finish(self) -> float:
        """An estimate, for completing a choice, measuring it, and finding what each of its guards sees."""
        return max(self._longest_completion, self._longest_check) + _CHECKS_TO_MEASURE * self._longest_check

    def unseen(self, patches: Patches, locations: Locations, progress: Progress | None = None) -> Patches:
        """With the slivers."""
        start = time.monotonic()
        pieces = split_by_sight(
            self.plan, patches, Observers.all_round(locations), 1, (progress or self._progress).quiet()
        )
        self._checking += time.monotonic() - start
        self._longest_check = max(self._longest_check, time.monotonic() - start)
        return pieces.blind.patches

    def completed(self, locations: Locations, unseen: Patches, limit: float = np.inf) -> tuple[Locations, Patches]:
        """(The locations with more added, what they leave `unseen`). Gives up at `limit` locations.

        Otherwise, what is left is slivers, and what none of the fixed locations that were tried sees.
        """
        with self.completing():
            return self._completed(locations, unseen, limit)

    @contextmanager
    def completing(self) -> Iterator[None]:
        """Times the work on a cover, for `seconds_to_finish`."""
        start, self._checking = time.monotonic(), 0.0
        yield
        self._longest_completion = max(self._longest_completion, time.monotonic() - start)
        self._longest_check = max(self._longest_check, self._checking)

    def _completed(self, locations: Locations, unseen: Patches, limit: float) -> tuple[Locations, Patches]:
        is_used, idle, slow_steps = np.zeros(len(self.watchers.locations), dtype=bool), 0, 0
        missed = without_slivers(self.plan, unseen, self._progress)
        while len(missed) and len(locations) < limit and idle < _IDLE_STEPS:
            more = self._standing_in(missed, is_used, max(_FIRST_HANDFUL, len(locations) // 2))
            if not len(more):
                slow_steps += len(missed) > most_affordable(self._lines)
                more = self._lookouts_for(missed, is_used, is_trimmed=not idle)
            idle, is_used[more] = 0 if len(more) else idle + 1, True
            locations, unseen = self._with(locations, unseen, more)
            missed = without_slivers(self.plan, unseen, self._progress)
            if slow_steps >= _SLOW_STEPS and self._is_late:
                missed = self._within_reach(missed)
        if len(missed) and len(locations) < limit:
            return self._with(locations, unseen, self._all_lookouts_for(missed, is_used))
        return locations, unseen

    @property
    def _is_late(self) -> bool:
        return self._deadline.left() < max(self.seconds_to_finish, _CHECKS_TO_MEASURE * self._checking)

    def _within_reach(self, missed: Patches) -> Patches:
        """Those with a location in their own triangle. The search for locations that see the others is given up."""
        has_location = np.isin(missed.triangle, home_triangles(self.plan, self.watchers.locations)[1])
        self.has_tried_all &= bool(has_location.all())
        return missed.take(np.flatnonzero(has_location))

    def _with(self, locations: Locations, unseen: Patches, more: Ints) -> tuple[Locations, Patches]:
        if not len(more):
            return locations, unseen
        added = self.watchers.locations.take(more)
        return Locations.joined([locations, added]), self.unseen(unseen, added)

    def _standing_in(self, missed: Patches, is_used: Bools, most: int) -> Ints:
        """Where the patches are too many to probe, locations in some of their triangles. Those cost no search."""
        location, triangle = home_triangles(self.plan, self.watchers.locations)
        location, triangle = location[~is_used[location]], triangle[~is_used[location]]
        wanted = missed.triangle[np.isin(missed.triangle, triangle)]
        if len(wanted) <= _PATCHES_PER_PROBE * most_affordable(self._lines):
            return no_ints()
        wanted = np.unique(wanted)
        position, pair = Lookup(triangle, len(self.plan.mesh)).join(wanted[shuffled(len(wanted), next(self._seeds))])
        return np.unique(location[pair[distinct(position)[0][:most]]])

    def _lookouts_for(self, missed: Patches, is_used: Bools, is_trimmed: bool) -> Ints:
        """Few locations that see a point of each patch."""
        progress = self._progress
        probes = probes_in(self.plan, missed, next(self._seeds))
        probes, views = affordable_views(self._lines, probes, progress, is_trimmed=is_trimmed)
        matrix = self.watchers.credited(views, len(probes), progress)
        matrix.data[is_used[matrix.indices]] = False
        matrix.eliminate_zeros()
        return greedy_cover(matrix, best_columns(matrix, np.ones(len(probes), np.int64), 0, progress), progress)

    def _all_lookouts_for(self, missed: Patches, is_used: Bools) -> Ints:
        """Locations that see all of the patches that any does. This takes the view of every one in their spaces."""
        plan, points = self.plan, self.watchers.locations
        homes, (location, triangle) = missed.home_pairs(plan)[1], home_triangles(plan, points)
        is_near = np.isin(plan.space[triangle], plan.space[homes]) & ~is_used[location]
        within = np.unique(location[is_near & np.isin(triangle, homes)])
        waiting = np.append(within, np.setdiff1d(location[is_near], within))
        size, found = max(most_affordable(self._lines), len(within), 1), [no_ints()]
        while len(waiting) and len(missed):
            if len(found) > 1 and self._is_late:
                self.has_tried_all = False
                break
            pieces = split_by_sight(plan, missed, Observers.all_round(points.take(waiting[:size])), 1, self._progress)
            found.append(waiting[np.unique(pieces.seen.viewers)])
            waiting, missed = waiting[size:], pieces.blind.patches
        return np.concatenate(found)


def best_columns(matrix: sparse.csr_matrix, worth: Ints, left_over: float, progress: Progress) -> Ints:
    """Greedy, until the open rows have the share `left_over` of the worth. Quick where many columns are alike."""
    by_column, worth = matrix.tocsc(), worth * (np.diff(matrix.indptr) > 0)
    gains, chosen, wanted = matrix.T @ worth.astype(np.int64), [], (1 - left_over) * worth.sum()
    while wanted > 0:
        progress.check()
        best = int(gains.argmax())
        chosen.append(best)
        own = by_column.indices[by_column.indptr[best] : by_column.indptr[best + 1]]
        own, wanted = own[worth[own] > 0], wanted - gains[best]
        entry, offsets = ragged_take(matrix.indptr, own)
        np.subtract.at(gains, matrix.indices[entry], np.repeat(worth[own].astype(np.int64), np.diff(offsets)))
        worth[own] = 0
    return np.array(chosen, dtype=np.int64)
