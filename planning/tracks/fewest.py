"""Mobile guards: the fewest tracks from which the floor is seen, with proof.

As for guards that stand still, cover some witnesses with the fewest tracks, add witnesses where those miss something,
and repeat. The bound rests on the very beams that coverage is measured with. A witness is a disc of floor too wide
for a sliver, so tracks that are accepted see some part of it, and it counts as seen by any beam that may touch it. So
they cannot be fewer than the fewest that see all witnesses.

O'Rourke (1987), "Art gallery theorems and algorithms", states the problem.
"""

from __future__ import annotations

from dataclasses import dataclass
from itertools import count

import numpy as np
from scipy import sparse

from ...geometry.shapes.local_frames import map_units_per_metre
from ...support.arrays import Ints, no_ints, shuffled
from ...support.progress import Deadline
from ..coverage.slivers import without_slivers
from ..guards.witnesses import disc_radius, least_depth, witnesses_in
from ..setcover.greedy import greedy_cover
from ..setcover.solver import solve_cover
from ..site.locations import Locations
from ..site.patches import Patches, floor_patches
from .sight import TrackSight

_WITNESSES_PER_ROUND = 2000


@dataclass
class TrackCover:
    chosen: Ints
    lower_bound: int
    witnesses: Locations  # no fewer than `lower_bound` tracks see them all


def fewest_tracks(sight: TrackSight, deadline: Deadline) -> TrackCover:
    """What no track sees is left out."""
    search = _Search(sight, deadline)
    best = chosen = search.completed(no_ints(), search.required)
    bound = 0
    while bound < len(best) and (not bound or not deadline.passed()):
        solution = solve_cover(search.matrix, chosen, deadline, False, max(bound, min(len(chosen), len(best) - 1)))
        if solution.bound < len(best) <= len(solution.columns):
            solution = solve_cover(search.matrix, solution.columns, deadline, True)
        chosen, bound = solution.columns, max(bound, solution.bound)
        if len(chosen) >= len(best):
            break
        missed = search.missed(search.required, chosen)
        is_stuck = len(missed) > 0 and not search.witness(missed, chosen)
        if not len(missed) or is_stuck or deadline.passed():
            best = min(best, search.completed(chosen, missed), key=len)
        if is_stuck:
            break
    return TrackCover(search.without_spares(best, bound), bound, search.witnesses)


class _Search:
    def __init__(self, sight: TrackSight, deadline: Deadline) -> None:
        self.sight, self._deadline, self._seeds = sight, deadline, count()
        self.witnesses, self.matrix = Locations.none(), sparse.csr_matrix((0, len(sight.tracks)), dtype=bool)
        whole = floor_patches(sight.plan)
        self.required = sight.split(whole, progress=deadline.progress.quiet()).seen_parts_of(whole).patches

    def missed(self, patches: Patches, chosen: Ints) -> Patches:
        progress = self._deadline.progress.quiet()
        return without_slivers(self.sight.plan, self.sight.split(patches, chosen, 1, progress).blind.patches, progress)

    def witness(self, missed: Patches, chosen: Ints) -> bool:
        """Add witnesses that the chosen tracks do not see. A patch that is nearly a sliver has no room for one."""
        plan, seed = self.sight.plan, next(self._seeds)
        discs = witnesses_in(plan, missed, 2 * least_depth(plan), seed)
        points = Locations(discs.xy, discs.triangle).take(np.sort(shuffled(len(discs), seed)[:_WITNESSES_PER_ROUND]))
        leeway = disc_radius(plan) * map_units_per_metre(plan.frames)
        matrix = self.sight.who_sees(points, leeway, self._deadline.progress)
        new = np.flatnonzero((np.diff(matrix[:, chosen].indptr) == 0) & (np.diff(matrix.indptr) > 0))
        self.witnesses = Locations.joined([self.witnesses, points.take(new)])
        self.matrix = sparse.vstack([self.matrix, matrix[new]], format="csr")
        return len(new) > 0

    def completed(self, chosen: Ints, missed: Patches) -> Ints:
        """With more tracks, until nothing is missed."""
        progress = self._deadline.progress.quiet()
        while len(missed):
            known = self.matrix.shape[0]
            if not self.witness(missed, chosen):
                return np.union1d(chosen, self.sight.split(missed, progress=progress).seen.viewers)
            more = greedy_cover(self.matrix[known:], None, progress)
            chosen, missed = np.union1d(chosen, more), self.missed(missed, more)
        return chosen

    def without_spares(self, chosen: Ints, least: int) -> Ints:
        """Tracks that were added to finish a cover can make earlier ones needless."""
        is_needed = np.zeros(len(self.sight.tracks), dtype=bool)
        while len(chosen) > least and not self._deadline.passed():
            twice = self.sight.split(self.required, chosen, 2, progress=self._deadline.progress.quiet())
            is_needed[twice.viewers[twice.count == 1, 0]] = True
            spare = chosen[~is_needed[chosen]]
            if not len(spare):
                break
            fewer = chosen[chosen != spare[0]]
            if len(self.missed(self.required, fewer)):
                is_needed[spare[0]] = True
            else:
                chosen = fewer
        return chosen
