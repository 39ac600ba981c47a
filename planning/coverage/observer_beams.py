"""Observers with their beams, and which of those each piece has to meet."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Callable

import numpy as np

from ...geometry.shapes.boxes import gathered, grown, pairs_between, segment_boxes
from ...support.arrays import Bools, Floats, Ints, Lookup, batches, distinct_pairs, group_offsets, no_ints, stable_order
from ...support.progress import SILENT, Progress
from ..optics.lenses import Lenses
from ..optics.observers import Observers
from ..site.needs import ANY_ANGLE, SightNeed
from ..site.patches import Patches
from ..site.plan import Plan
from .beams import beams_of, shadows_on
from .crowding import CROWD_OF_BEAMS, Meetings, uncrowded, within_reach
from .cutting import Beams, Cutter
from .lens_cutter import Eyepoints, LensCutter
from .pieces import NOBODY, Pieces

_PAIRS_PER_BATCH = 300_000

# Which (piece, observer) pairs count.
Allowed = Callable[[Ints, Ints], Bools]


def split_by_sight(
    plan: Plan, patches: Patches, observers: Observers, depth: int = 1, progress: Progress = SILENT
) -> Pieces:
    """Cut patches until `depth` observers see each piece, or all who can, at any density. Any of them may be named."""
    level = np.zeros(len(patches), dtype=np.int64)
    sight = ObserverBeams.of(plan, observers, patches, [SightNeed(observers.scene)], level, progress.part(0, 0.3))
    return sight.cut(Pieces.whole(patches, depth), level, None, None, progress.part(0.3, 1))


@dataclass
class ObserverBeams:
    """A multi-sensor is an observer for each head, and pieces name only its first."""

    plan: Plan
    needs: Sequence[SightNeed]
    observers: Observers
    lenses: Lenses
    beams: Beams  # and shadows
    target_height: Floats  # by beam
    shadow_boxes: Floats  # (4, shadows)

    @classmethod
    def of(
        cls,
        plan: Plan,
        observers: Observers,
        over: Patches,
        needs: Sequence[SightNeed],
        level: Ints,
        progress: Progress,
    ) -> ObserverBeams:
        """It can cut any pieces of the patches that it is `over`, which have the needs `needs[level]`."""
        locations, lenses, sets, boxes = observers.locations, observers.all_lenses(plan), [], [np.empty((4, 0))]
        heights, densities = np.array([(need.scene.target_height, need.density) for need in needs]).T
        for index, height in enumerate(np.unique(heights)):
            scene, stage = replace(needs[0].scene, target_height=height), progress.quiet() if index else progress
            own = over if (heights == height).all() else over.take(heights[level] == height)
            is_wanted = np.bincount(own.home_pairs(plan)[1], minlength=len(plan.mesh)) > 0
            reach = lenses.reach(densities[heights == height].min())
            beams = beams_of(plan, locations, lenses, scene, reach, is_wanted, stage)
            if scene.low.height.any():
                shadows, around = shadows_on(plan, locations, observers.optics.height, scene, reach, beams, stage)
                beams = Beams.joined([beams, shadows])
                boxes.append(around)
            sets.append(beams)
        target_height = np.repeat(np.unique(heights), list(map(len, sets)))
        return cls(plan, needs, observers, lenses, Beams.joined(sets), target_height, np.hstack(boxes))

    def __len__(self) -> int:
        return len(self.observers)

    @cached_property
    def first_head(self) -> Ints:
        """By observer: the one that stands for its camera."""
        return np.flatnonzero(self.observers.is_first_head)[self.observers.camera]

    def plus(self, other: ObserverBeams) -> ObserverBeams:
        """The other's observers are numbered on from these."""
        return replace(
            self,
            observers=Observers.joined([self.observers, other.observers]),
            lenses=Lenses.joined([self.lenses, other.lenses]),
            beams=Beams.joined([self.beams, replace(other.beams, viewer=other.beams.viewer + len(self))]),
            target_height=np.append(self.target_height, other.target_height),
            shadow_boxes=np.hstack([self.shadow_boxes, other.shadow_boxes]),
        )

    def take(self, observers: Ints) -> ObserverBeams:
        """Some, each once, numbered in this order."""
        number = np.full(len(self), NOBODY)
        number[observers] = np.arange(len(observers))
        viewer = number[self.beams.viewer]
        return replace(
            self,
            observers=self.observers.take(observers),
            lenses=self.lenses.take(observers),
            beams=replace(self.beams, viewer=viewer).take(viewer != NOBODY),
            target_height=self.target_height[viewer != NOBODY],
            shadow_boxes=self.shadow_boxes[:, viewer[self.beams.is_shadow] != NOBODY],
        )

    def cut(
        self, pieces: Pieces, level: Ints, rank: Ints | None, allowed: Allowed | None, progress: Progress
    ) -> Pieces:
        """Fill each piece's row of viewers with those that meet its need `needs[level]`, lowest `rank` first."""
        optics, need = self.lenses.optics, self.needs[0]
        is_demanding = len(self.needs) > 1 or need.density > 0 or need.max_angle < ANY_ANGLE
        is_limited = optics.range.any() or optics.height.any() or optics.head.any()
        if is_demanding or is_limited or self.shadow_boxes.size or allowed is not None:
            rank = np.arange(len(self)) if rank is None else rank
            return self._cut_by_pairs(pieces, level, rank[self.first_head], allowed, progress)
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
        self, pieces: Pieces, level: Ints, rank: Ints, allowed: Allowed | None, progress: Progress
    ) -> Pieces:
        """Each piece has a queue of its own, with only the beams and shadows that are near it."""
        patches, found = pieces.patches, [pieces.take(no_ints())]
        piece, triangle = patches.home_triangles(self.plan)
        height, density = np.array([(need.scene.target_height, need.density) for need in self.needs])[level].T
        lookup, key, listed = self._beams_near(patches, piece, triangle, density)
        for batch in batches(np.bincount(piece, lookup.counts(key), len(pieces)).astype(np.int64), _PAIRS_PER_BATCH):
            stage = progress.part(batch.start / len(pieces), batch.stop / len(pieces))
            stage(0)
            some = slice(*np.searchsorted(piece, (batch.start, batch.stop)))
            entry, row = lookup.join(key[some])
            own, beam = piece[some][entry], listed[row]
            counts = self.target_height[beam] == height[own]
            if allowed is not None:
                counts &= allowed(own, self.first_head[self.beams.viewer[beam]])
            own, beam = own[counts], beam[counts]
            part = pieces.take(np.arange(batch.start, batch.stop))
            meetings = Meetings(part.patches.shape, np.arange(len(part)), own - batch.start, beam)
            found.append(self._cut_batch(part, level[batch], rank, meetings, stage))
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

    def _cut_batch(self, pieces: Pieces, level: Ints, rank: Ints, meetings: Meetings, progress: Progress) -> Pieces:
        plan, beams, eyes = self.plan, self.beams, self.observers.locations.xy
        used, level = np.unique(level, return_inverse=True)
        needs = [self.needs[each] for each in used]
        reach = np.array([self.lenses.reach(need.density) for need in needs])
        hair = plan.hair[plan.floor[pieces.patches.triangle]]
        meetings = within_reach(meetings, beams.viewer, eyes, reach, level, hair)
        if self.shadow_boxes.size:
            meetings = self._with_shadows(meetings, hair, progress)
        shape, source, piece, beam = meetings
        order = np.lexsort((~beams.is_shadow[beam], rank[beams.viewer[beam]], piece))
        offsets = group_offsets(piece, len(shape))
        eyepoints = Eyepoints(eyes, self.lenses, self.first_head)
        cutter = LensCutter(plan, beams, pieces.reshaped(shape, source), eyepoints, needs, level[source])
        return cutter.cut(beam[order], offsets[:-1], offsets[1:], progress)

    def _with_shadows(self, meetings: Meetings, hair: Floats, progress: Progress) -> Meetings:
        """Add the shadows of the observers that have a beam on each piece."""
        (shape, source, piece, beam), viewer, boxes = meetings, self.beams.viewer, self.shadow_boxes
        first, _ = distinct_pairs(piece, viewer[beam])
        lit, shadows, size = piece[first], np.flatnonzero(self.beams.is_shadow), np.ones(len(self.beams))
        groups = viewer[beam[first]], viewer[shadows]
        pair, shadow = gathered(pairs_between(shape.boxes()[:, lit], boxes, *groups, progress.quiet()))
        is_level = self.target_height[shadows[shadow]] == self.target_height[beam[first[pair]]]
        pair, shadow = pair[is_level], shadow[is_level]
        size[shadows] = np.maximum((boxes[2:] - boxes[:2]).max(axis=0), np.finfo(float).tiny)
        meetings = Meetings(shape, source, np.append(piece, lit[pair]), np.append(beam, shadows[shadow]))
        return uncrowded(meetings, self.beams, size, hair, progress)
