"""Witnesses: points that any cover must see, and which sites see them.

A witness is moved by an infinitesimal step towards each corner of its triangle in turn. That puts it in general
position, where sight is symmetric, so expanding from the witness finds exactly the sites that see it. It also lets a
witness sit in the very tip of a corner.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial

import numpy as np
from scipy import sparse

from ..arrays import Floats, Ints, Lookup, batches, incidence, no_ints, ragged_ranges, rows
from ..boxes import gathered
from ..convex import HalfPlanes
from ..predicates import orient
from ..progress import SILENT, Progress
from ..shapes import POLYGONS
from ..sight.expansion import WHOLE, Cones, Sight, expand, in_batches
from ..sight.patches import Patches, home_sites
from ..sight.plan import Plan
from ..sight.sites import Sites, home_triangles, settle
from ..triangulation.mesh import next_side, previous_side
from ..vertices import same_points

_TESTS_PER_BATCH = 1 << 18


@dataclass
class Witnesses:
    """A watched point or line may be seen from any side, so it has several copies, which share a `row`."""

    xy: Floats
    side: Ints  # steps go towards the start of this side, then its end, then the third corner
    row: Ints  # ascending from 0, with no gaps

    def __len__(self) -> int:
        return int(self.row[-1]) + 1 if len(self.row) else 0

    def joined(self, other: Witnesses) -> Witnesses:
        row = np.append(self.row, other.row + len(self))
        return Witnesses(np.concatenate([self.xy, other.xy]), np.append(self.side, other.side), row)

    def take(self, wanted_rows: Ints) -> Witnesses:
        row, copy = Lookup(self.row, len(self)).join(wanted_rows)
        return Witnesses(self.xy[copy], self.side[copy], row)

    def aims(self, plan: Plan, copy: Ints) -> Iterator[Floats]:
        side = self.side[copy]
        for each in (side, next_side(side), previous_side(side)):
            yield rows(plan.mesh.xy, plan.mesh.corner[each])

    def turn(self, plan: Plan, copy: Ints, first: Floats, second: Floats) -> Ints:
        """The orientation of (witness, first, second), which is 0 only where the two points are equal."""
        sign = orient(rows(self.xy, copy), first, second)
        tied = np.flatnonzero(sign == 0)
        tied = tied[~same_points(rows(first, tied), rows(second, tied))]
        if len(tied):
            first, second = rows(first, tied), rows(second, tied)
            for aim in self.aims(plan, copy[tied]):
                sign[tied] = np.where(sign[tied] == 0, orient(aim, first, second), sign[tied])
        return sign

    def cones(self, plan: Plan, progress: Progress = SILENT) -> Iterator[Cones]:
        """In batches, each copy's cones in the triangles that they enter."""

        def sight_of(batch: slice) -> Sight:
            copy, triangle = np.arange(batch.start, batch.stop), self.side[batch] // 3
            exits = np.repeat(copy, 3), (3 * triangle[:, None] + np.arange(3)).ravel()
            return expand(plan, self.xy, (copy, triangle), exits, partial(self.turn, plan), None, progress)

        return (sight.entries for _, sight in in_batches(len(self.side), sight_of, progress.quiet()))

    def planes(self, plan: Plan, cones: Cones) -> list[HalfPlanes]:
        """The cones in floats, with the infinitesimal steps shrunk to nothing."""
        planes = []
        for vertex, sign in ((cones.right, 1.0), (cones.left, -1.0)):
            through = rows(plan.mesh.xy, vertex)
            eye = rows(self.xy, cones.viewer)
            at_eye = np.flatnonzero(same_points(eye, through))
            for aim in self.aims(plan, cones.viewer[at_eye]):
                eye[at_eye] = np.where(same_points(eye[at_eye], through[at_eye])[:, None], aim, eye[at_eye])
            planes.append(HalfPlanes.along(through, (through - eye) * (sign * (vertex != WHOLE))[:, None]))
        return planes


def wall_end_witnesses(plan: Plan, corner: Ints) -> Witnesses:
    """Two for each corner: in its tip, against one wall and against the other."""
    xy = plan.ends(plan.walls[corner])[0]
    side = np.append(plan.walls[corner], plan.wall_before[corner])
    return Witnesses(np.concatenate([xy, xy]), side, np.arange(len(side)))


def witnesses_at(plan: Plan, patches: Patches, xy: Floats) -> Witnesses:
    """A witness at the given point of each patch."""
    patch, sites = home_sites(plan, patches, xy)
    sites, settled = settle(plan, sites.xy, sites.triangle)
    patch, sites = patch[settled], sites.take(settled)
    copies = np.where(patches.dimension[patch] == POLYGONS, 1, 3)
    site, k = ragged_ranges(np.zeros_like(copies), copies)
    return Witnesses(sites.xy[site], 3 * sites.triangle[site] + k, np.unique(patch[site], return_inverse=True)[1])


class Watchers:
    """Sites, indexed by the triangles that touch them."""

    def __init__(self, plan: Plan, sites: Sites) -> None:
        self._plan, self.sites = plan, sites
        self._site, triangle = home_triangles(plan, sites)
        self._by_triangle = Lookup(triangle, len(plan.mesh))

    def seeing(
        self, witnesses: Witnesses, leeway: Floats | None = None, progress: Progress = SILENT
    ) -> sparse.csr_matrix:
        """The (witness, site) matrix. It is exact, or with `leeway` (by unit) counts sites that near a view as in it."""
        found = [self.in_cones(witnesses, cones, leeway, progress) for cones in witnesses.cones(self._plan, progress)]
        return incidence(*gathered(iter(found)), (len(witnesses), len(self.sites)))

    def in_cones(
        self, witnesses: Witnesses, cones: Cones, leeway: Floats | None, progress: Progress
    ) -> tuple[Ints, Ints]:
        plan = self._plan
        planes = [] if leeway is None else witnesses.planes(plan, cones)
        found = [(no_ints(), no_ints())]
        for batch in batches(self._by_triangle.counts(cones.place), _TESTS_PER_BATCH):
            progress.check()
            cone, entry = self._by_triangle.join(cones.place[batch])
            cone, site = cone + batch.start, self._site[entry]
            for k, (vertex, sign) in enumerate(((cones.right, 1), (cones.left, -1))):
                xy = rows(self.sites.xy, site)
                if leeway is None:
                    turn = witnesses.turn(plan, cones.viewer[cone], rows(plan.mesh.xy, vertex[cone]), xy)
                    inside = (turn != -sign) | (vertex[cone] == WHOLE)
                else:
                    inside = planes[k].depths(cone, xy) >= -leeway[plan.unit[cones.place[cone]]]
                cone, site = cone[inside], site[inside]
            found.append((witnesses.row[cones.viewer[cone]].astype(np.int32), site.astype(np.int32)))
        return gathered(iter(found))
