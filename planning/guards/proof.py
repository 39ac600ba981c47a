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
from .witnesses import Witnesses


@dataclass
class Proof:
    """No allowed position sees more of the witnesses than some column has, and no fewer than `bound` cover the rows."""

    bound: int
    witnesses: Witnesses
    matrix: sparse.csr_matrix

    @classmethod
    def none(cls) -> Proof:
        return cls(0, Witnesses.none(), incidence(no_ints(), no_ints(), (0, 0)))

    @classmethod
    def by_packing(cls, witnesses: Witnesses, matrix: sparse.csr_matrix) -> Proof:
        apart = greedy_packing(matrix)
        return cls(len(apart), witnesses.take(apart), matrix[apart])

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
