"""A lower bound, and the witnesses that bear it out."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ...geometry.shapes.convex import HalfPlanes
from ...support.arrays import incidence, largest_by, no_ints
from ...support.progress import Progress
from ..setcover.greedy import greedy_packing
from ..setcover.inclusion import has_subset
from ..site.locations import Locations, settle, sides_of, wall_under
from ..site.plan import Plan
from .places import meeting
from .sightlines import WitnessViews
from .task import Task
from .watchers import affordable_views
from .witnesses import Witnesses

_SHARE_OF_A_ROUND = 0.25


@dataclass
class Proof:
    """No allowed position sees more of the witnesses than some column has, and no fewer than `bound` cover the rows."""

    bound: int
    witnesses: Witnesses
    matrix: sparse.csr_matrix

    @classmethod
    def none(cls) -> Proof:
        return cls(0, Witnesses.none(), incidence(no_ints(), no_ints(), (0, 0)))

    def points(self, plan: Plan, progress: Progress) -> Locations:
        """The middles of as few witnesses as are found to give the same bound."""
        needed = greedy_packing(self.matrix)
        if len(needed) < self.bound:
            needed = np.flatnonzero(~has_subset(self.matrix, progress))
        witnesses = self.witnesses.take(needed)
        # A disc has copies in triangles that do not hold its middle.
        holds_middle = (sides_of(plan, witnesses.xy, witnesses.triangle) >= 0).all(axis=0)
        copy = largest_by(witnesses.row, holds_middle.astype(np.float64))
        return _off_thin_walls(plan, settle(plan, witnesses.xy[copy], witnesses.triangle[copy])[0])


def _off_thin_walls(plan: Plan, locations: Locations) -> Locations:
    """Moved by a hair, which is within each witness, to show from which side of the wall it has to be seen."""
    wall = wall_under(plan, locations)
    start, end = plan.ends(plan.walls[wall])
    inward = HalfPlanes.along(start, end - start).direction[:, ::-1] * [-1, 1]
    step = np.where(wall >= 0, plan.hair[plan.floor[locations.triangle]], 0.0)
    return Locations(locations.xy + step[:, None] * inward, locations.triangle)


def packing_proof(task: Task, witnesses: Witnesses, progress: Progress) -> Proof:
    """A weak bound that needs no arrangement: a whole allowed patch is credited with what any part of it may see."""
    binding = witnesses.take(np.flatnonzero(witnesses.is_binding))
    witnesses, batches = affordable_views(task.lines, binding, progress, _SHARE_OF_A_ROUND)
    views = WitnessViews.joined(batches)
    matrix = task.covers.watchers.credited([views], len(witnesses), progress)
    if task.allowed is not None:
        patch, view = meeting(task.plan, task.allowed, views.triangle)
        by_patch = incidence(views.row[view], patch, (len(witnesses), len(task.allowed)))
        matrix = sparse.hstack([matrix, by_patch], format="csr")
    apart = greedy_packing(matrix)
    return Proof(len(apart), witnesses.take(apart), matrix[apart])
