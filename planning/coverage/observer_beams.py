"""Observers with their beams, and which of those each piece has to meet."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Callable

import numpy as np

from ...geometry.shapes.boxes import gathered, grown, pairs_between, segment_boxes
from ...support.arrays import Bools, Floats, Ints, Lookup, batches, distinct_pairs, group_offsets, no_ints, stable_order
from ...support.progress import SILENT, Progress
from ..optics.lenses import Lenses
from ..optics.observers import Observers
from ..site.patches import Patches
from ..site.plan import Plan
from .beams import beams_of, shadows_on
from .crowding import CROWD_OF_BEAMS, Meetings, uncrowded, within_reach
from .cutting import Beams, Cutter
from .lens_cutter import LensCutter
from .pieces import NOBODY, Pieces

_PAIRS_PER_BATCH = 300_000

# Which (piece, observer) pairs count.
Allowed = Callable[[Ints, Ints], Bools]


def split_by_sight(
    plan: Plan, patches: Patches, observers: Observers, depth: int = 1, progress: Progress = SILENT
) -> Pieces:
    """Cut patches until `depth` observers see each piece, or all who can, at any density. Any of them may be named."""
    sight = ObserverBeams.of(plan, observers, patches, 0.0, progress.part(0, 0.3))
    return sight.cut(Pieces.whole(patches, depth), np.zeros(len(patches)), None, None, progress.part(0.3, 1))


@dataclass
class ObserverBeams:
    plan: Plan
    observers: Observers
    lenses: Lenses
    beams: Beams  # and shadows
    shadow_boxes: Floats  # (4, shadows)

    @classmethod
    def of(
        cls, plan: Plan, observers: Observers, over: Patches, least_density: float, progress: Progress
    ) -> ObserverBeams:
        """It can cut any pieces of the patches that it is `over`."""
        locations, lenses = observers.locations, observers.all_lenses(plan)
        is_wanted = np.bincount(over.home_pairs(plan)[1], minlength=len(plan.mesh)) > 0
        reach = lenses.reach(least_density)
        beams = beams_of(plan, locations, lenses, reach, is_wanted, progress)
        if not lenses.scene.low.height.any():
            return cls(plan, observers, lenses, beams, np.empty((4, 0)))
        shadows, boxes = shadows_on(plan, locations, lenses, reach, beams, progress)
        return cls(plan, observers, lenses, Beams.joined([beams, shadows]), boxes)

    def __len__(self) -> int:
        return len(self.observers)

    def plus(self, other: ObserverBeams) -> ObserverBeams:
        """The other's observers are numbered on from these."""
        return ObserverBeams(
            self.plan,
            Observers.joined([self.observers, other.observers]),
            Lenses.joined([self.lenses, other.lenses]),
            Beams.joined([self.beams, replace(other.beams, viewer=other.beams.viewer + len(self))]),
            np.hstack([self.shadow_boxes, other.shadow_boxes]),
        )

    def take(self, observers: Ints) -> ObserverBeams:
        """Some, each once, numbered in this order."""
        number = np.full(len(self), NOBODY)
        number[observers] = np.arange(len(observers))
        viewer = number[self.beams.viewer]
        beams = replace(self.beams, viewer=viewer).take(viewer != NOBODY)
        boxes = self.shadow_boxes[:, viewer[self.beams.is_shadow] != NOBODY]
        return ObserverBeams(self.plan, self.observers.take(observers), self.lenses.take(observers), beams, boxes)

    def cut(
        self, pieces: Pieces, density: Floats, rank: Ints | None, allowed: Allowed | None, progress: Progress
    ) -> Pieces:
        """Fill each piece's row of viewers with those that see it at its `density`, lowest `rank` first."""
        is_limited = density.any() or self.lenses.optics.range.any() or self.lenses.optics.height.any()
        if is_limited or self.shadow_boxes.size or allowed is not None:
            rank = np.arange(len(self)) if rank is None else rank
            return self._cut_by_pairs(pieces, density, rank, allowed, progress)
        return self._cut_by_homes(pieces, rank, progress)

    @cached_property
    def _by_triangle(self) -> Lookup:
        count = len(self.plan.mesh)
        return Lookup(np.where(self.beams.is_shadow, count, self.beams.triangle), count + 1)

    def _cut_by_homes(self, pieces: Pieces, rank: Ints | None, progress: Progress) -> Pieces:
        """Where nothing but walls and the edges of the view limits sight, all pieces of a home share one queue."""
        home, triangle = pieces.patches.home_pairs(self.plan)
        pair, beam = self._by_triangle.join(triangle)
        home, viewer = home[pair], self.beams.viewer[beam]
        if rank is None:
            # Beams that take a whole triangle go first, and spare it any cutting.
            turn = viewer + len(self) * np.where(home < len(self.plan.mesh), self._cutting_planes()[beam], 0)
        else:
            turn = rank[viewer]
        order = stable_order(home * (int(turn.max(initial=0)) + 1) + turn)
        own = pieces.patches.home
        offsets = group_offsets(home, int(max(home.max(initial=0), own.max(initial=0))) + 1)
        return Cutter(self.plan, self.beams, pieces).cut(beam[order], offsets[own], offsets[own + 1], progress)

    def _cutting_planes(self) -> Ints:
        """For each beam, how many of its half-planes leave out a part of its triangle."""
        plan, triangle, every = self.plan, self.beams.triangle, np.arange(len(self.beams))
        corners, least = plan.corners_of(triangle), -plan.hair[plan.floor[triangle]]
        shallowest = (np.min([plane.depths(every, xy) for xy in corners], axis=0) for plane in self.beams.planes)
        return np.sum([depth < least for depth in shallowest], axis=0)

    def _cut_by_pairs(
        self, pieces: Pieces, density: Floats, rank: Ints, allowed: Allowed | None, progress: Progress
    ) -> Pieces:
        """Each piece has a queue of its own, with only the beams and shadows that are near it."""
        patches, found = pieces.patches, [pieces.take(no_ints())]
        piece, triangle = patches.home_triangles(self.plan)
        lookup, key, listed = self._beams_near(patches, piece, triangle, density)
        for batch in batches(np.bincount(piece, lookup.counts(key), len(pieces)).astype(np.int64), _PAIRS_PER_BATCH):
            stage = progress.part(batch.start / len(pieces), batch.stop / len(pieces))
            stage(0)
            some = slice(*np.searchsorted(piece, (batch.start, batch.stop)))
            entry, row = lookup.join(key[some])
            own, beam = piece[some][entry], listed[row]
            if allowed is not None:
                counts = allowed(own, self.beams.viewer[beam])
                own, beam = own[counts], beam[counts]
            part = pieces.take(np.arange(batch.start, batch.stop))
            meetings = Meetings(part.patches.shape, np.arange(len(part)), own - batch.start, beam)
            found.append(self._cut_batch(part, density[batch], rank, meetings, stage))
        return Pieces.joined(found)

    def _beams_near(self, patches: Patches, piece: Ints, triangle: Ints, density: Floats) -> tuple[Lookup, Ints, Ints]:
        """(A lookup, its key for each (piece, triangle) pair, the beam in each of its rows).

        Where many small pieces share a triangle with many beams, only the beams in reach are listed.
        """
        reach, pairs = self.lenses.reach(density.min(initial=np.inf)), self._by_triangle.counts(triangle).sum()
        if pairs <= max(_PAIRS_PER_BATCH, CROWD_OF_BEAMS * len(piece)) or not np.isfinite(reach).all():
            return self._by_triangle, triangle, np.arange(len(self.beams))
        beam, eyes = np.flatnonzero(~self.beams.is_shadow), self.observers.locations.xy
        in_reach = grown(segment_boxes(eyes, eyes), reach + self.plan.hair.max())
        boxes = in_reach[:, self.beams.viewer[beam]], patches.shape.boxes()[:, piece]
        near, entry = gathered(pairs_between(*boxes, self.beams.triangle[beam], triangle))
        return Lookup(entry, len(piece)), np.arange(len(piece)), beam[near]

    def _cut_batch(self, pieces: Pieces, density: Floats, rank: Ints, meetings: Meetings, progress: Progress) -> Pieces:
        plan, beams, eyes = self.plan, self.beams, self.observers.locations.xy
        densities, level = np.unique(density, return_inverse=True)
        reach = np.array([self.lenses.reach(each) for each in densities])
        hair = plan.hair[plan.floor[pieces.patches.triangle]]
        meetings = within_reach(meetings, beams.viewer, eyes, reach, level, hair)
        if self.shadow_boxes.size:
            meetings = self._with_shadows(meetings, hair, progress)
        shape, source, piece, beam = meetings
        order = np.lexsort((~beams.is_shadow[beam], rank[beams.viewer[beam]], piece))
        offsets = group_offsets(piece, len(shape))
        cutter = LensCutter(plan, beams, pieces.reshaped(shape, source), eyes, self.lenses, densities, level[source])
        return cutter.cut(beam[order], offsets[:-1], offsets[1:], progress)

    def _with_shadows(self, meetings: Meetings, hair: Floats, progress: Progress) -> Meetings:
        """Add the shadows of the observers that have a beam on each piece."""
        (shape, source, piece, beam), viewer, boxes = meetings, self.beams.viewer, self.shadow_boxes
        first, _ = distinct_pairs(piece, viewer[beam])
        lit, shadows, size = piece[first], np.flatnonzero(self.beams.is_shadow), np.ones(len(self.beams))
        groups = viewer[beam[first]], viewer[shadows]
        pair, shadow = gathered(pairs_between(shape.boxes()[:, lit], boxes, *groups, progress.quiet()))
        size[shadows] = np.maximum((boxes[2:] - boxes[:2]).max(axis=0), np.finfo(float).tiny)
        meetings = Meetings(shape, source, np.append(piece, lit[pair]), np.append(beam, shadows[shadow]))
        return uncrowded(meetings, self.beams, size, hair, progress)
