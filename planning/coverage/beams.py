"""What cameras see of patches, computed by cutting the patches with the cameras' beams, shadows and arcs.

A *beam* is the convex part of one triangle that one camera has in sight and in its picture.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Callable

import numpy as np

from ...geometry.shapes.boxes import gathered, grown, pairs_between, segment_boxes
from ...geometry.shapes.convex import Convex, HalfPlanes, Part
from ...geometry.shapes.flat import POLYGONS
from ...support.arrays import Bools, Floats, Ints, Lookup, batches, distinct_pairs, no_ints, rows
from ...support.progress import Progress
from ..optics.arcs import Circles, joined_parts
from ..optics.lenses import CHORD_DEPTH, Lenses, metres_per_map_unit
from ..sight.expansion import WHOLE, Cones, Sight, in_batches, look
from ..site.locations import Locations
from ..site.patches import Patches
from ..site.plan import Plan
from .cutting import Claimed, Cutter, Regions
from .shadows import NearbyRegions, shadow_regions, uncrowded

_CROWDED = 24  # regions; a patch that meets more is halved, if it is longer than the cameras reach
_PAIRS_PER_BATCH = 300_000

# Which (patch, camera) pairs count.
Allowed = Callable[[Ints, Ints], Bools]


@dataclass
class CameraBeams:
    plan: Plan
    locations: Locations
    lenses: Lenses
    regions: Regions  # beams and shadows, owned by camera
    triangle: Ints  # by region; -1 for a shadow
    shadow_boxes: Floats  # (4, shadows)

    @classmethod
    def of(
        cls, plan: Plan, locations: Locations, lenses: Lenses, least_density: float, progress: Progress
    ) -> CameraBeams:
        reach = lenses.reach(least_density)
        regions, triangle = _beams(plan, locations, lenses, reach, progress)
        if not lenses.scene.low.height.any():
            return cls(plan, locations, lenses, regions, triangle, np.empty((4, 0)))
        floor = plan.floor[locations.triangle]
        reach = np.minimum(reach, 2 * plan.extent[floor])
        eyes = lenses.scene.eyes(locations.xy, plan.floors.storey[floor], lenses.optics.height)
        shadows = lenses.scene.low.all_shadows(
            eyes, _boxes_in_sight(plan, locations, regions.owner, triangle, reach), progress
        )
        dark, boxes = shadow_regions(locations.xy, shadows, reach)
        return cls(
            plan, locations, lenses, Regions.joined(regions, dark), np.append(triangle, np.full(len(dark), -1)), boxes
        )

    def joined(self, other: CameraBeams) -> CameraBeams:
        """The other's cameras are numbered on from these."""
        frames = np.concatenate([self.lenses.frames, other.lenses.frames])
        return CameraBeams(
            self.plan,
            Locations.joined(self.locations, other.locations),
            Lenses(self.lenses.optics.joined(other.lenses.optics), self.lenses.scene, frames),
            Regions.joined(self.regions, replace(other.regions, owner=other.regions.owner + len(self.locations))),
            np.append(self.triangle, other.triangle),
            np.hstack([self.shadow_boxes, other.shadow_boxes]),
        )

    @cached_property
    def _by_triangle(self) -> Lookup:
        return Lookup(np.where(self.triangle < 0, len(self.plan.mesh), self.triangle), len(self.plan.mesh) + 1)

    def cut(
        self, patches: Patches, density: Floats, seen_by: Ints, rank: Ints, allowed: Allowed | None, progress: Progress
    ) -> Claimed:
        """Fill each patch's row of `seen_by` with the cameras that see it at its `density`, lowest `rank` first."""
        home, triangle = patches.home_pairs(len(self.plan.mesh))
        homes = Lookup(home, int(home.max(initial=0)) + 1)
        patch, pair = homes.join(patches.home)
        triangle, found = triangle[pair], [Claimed(patches.shape.take(no_ints()), no_ints(), seen_by[:0])]
        lookup, key, beam = self._beams_by_home(patches, patch, triangle, density)
        cost = np.bincount(patch, lookup.counts(key), len(patches)).astype(np.int64)
        for batch in batches(cost, _PAIRS_PER_BATCH):
            stage = progress.part(batch.start / len(patches), batch.stop / len(patches))
            stage(0)
            some = slice(*np.searchsorted(patch, (batch.start, batch.stop)))
            entry, row = lookup.join(key[some])
            own, region = patch[some][entry], beam[row]
            if allowed is not None:
                counts = allowed(own, self.regions.owner[region])
                own, region = own[counts], region[counts]
            part = patches.take(np.arange(batch.start, batch.stop))
            cut = self._cut_batch(part, density[batch], seen_by[batch], rank, own - batch.start, region, stage)
            found.append(cut._replace(source=cut.source + batch.start))
        shape, source = joined_parts([each[:2] for each in found])
        return Claimed(shape, source, np.concatenate([each.owners for each in found]))

    def _beams_by_home(
        self, patches: Patches, patch: Ints, triangle: Ints, density: Floats
    ) -> tuple[Lookup, Ints, Ints]:
        """(A lookup, its key for each (patch, triangle) pair, the beam in each of its rows).

        Where many small patches share a triangle with many beams, only the beams in reach are listed.
        """
        reach, pairs = self.lenses.reach(density.min(initial=np.inf)), self._by_triangle.counts(triangle).sum()
        if pairs <= max(_PAIRS_PER_BATCH, _CROWDED * len(patch)) or not np.isfinite(reach).all():
            return self._by_triangle, triangle, np.arange(len(self.triangle))
        beam = np.flatnonzero(self.triangle >= 0)
        in_reach = grown(segment_boxes(self.locations.xy, self.locations.xy), reach + self.plan.hair.max())
        boxes = in_reach[:, self.regions.owner[beam]], patches.shape.boxes()[:, patch]
        near, entry = gathered(pairs_between(*boxes, self.triangle[beam], triangle))
        return Lookup(entry, len(patch)), np.arange(len(patch)), beam[near]

    def _cut_batch(
        self, patches: Patches, density: Floats, seen_by: Ints, rank: Ints, patch: Ints, beam: Ints, progress: Progress
    ) -> Claimed:
        levels, level = np.unique(density, return_inverse=True)
        reach = np.array([self.lenses.reach(each) for each in levels])
        hair, is_area = self.plan.hair[self.plan.floor[patches.triangle]], patches.dimension == POLYGONS
        nearby = self._thinned(NearbyRegions(patches.shape, np.arange(len(patches)), patch, beam), reach, level, hair)
        shape, source, piece, region = self._with_shadows(nearby, hair, progress) if self.shadow_boxes.size else nearby
        order = np.lexsort((~self.regions.is_shadow[region], rank[self.regions.owner[region]], piece))
        cutter = _LensCutter(self, levels, level[source], hair[source], is_area[source])
        cut = cutter.cut(shape, seen_by[source], piece[order], region[order], progress)
        return cut._replace(source=source[cut.source])

    def _thinned(self, nearby: NearbyRegions, reach: Floats, level: Ints, hair: Floats) -> NearbyRegions:
        """Halve the pieces that many beams meet, and drop the pairs out of reach."""
        while True:
            shape, source, piece, beam = nearby
            boxes, viewer = shape.boxes().T, self.regions.owner[beam]
            eye, far = rows(self.locations.xy, viewer), reach[level[source[piece]], viewer]
            gap = np.maximum(np.maximum(rows(boxes[:, :2], piece) - eye, eye - rows(boxes[:, 2:], piece)), 0)
            is_near = np.hypot(*gap.T) <= far + hair[source[piece]]
            nearby = nearby.of_pairs(is_near)
            count, size = np.bincount(nearby.piece, minlength=len(shape)), boxes[:, 2:] - boxes[:, :2]
            usual_reach = np.bincount(nearby.piece, far[is_near], len(shape)) / np.maximum(count, 1)
            is_crowded = (count > _CROWDED) & (size.max(axis=1) > np.maximum(usual_reach, 1e3 * hair[source]))
            if not is_crowded.any():
                return nearby
            nearby = nearby.halved(is_crowded, hair)

    def _with_shadows(self, nearby: NearbyRegions, hair: Floats, progress: Progress) -> NearbyRegions:
        """Add the shadows of the cameras that have a beam on each piece."""
        shape, source, piece, beam = nearby
        first, _ = distinct_pairs(piece, self.regions.owner[beam])
        lit, camera = piece[first], self.regions.owner[beam[first]]
        shadows, boxes, size = np.flatnonzero(self.triangle < 0), self.shadow_boxes, np.ones(len(self.regions))
        owner = self.regions.owner[shadows]
        pair, shadow = gathered(pairs_between(shape.boxes()[:, lit], boxes, camera, owner, progress.quiet()))
        size[shadows] = np.maximum((boxes[2:] - boxes[:2]).max(axis=0), np.finfo(float).tiny)
        nearby = NearbyRegions(shape, source, np.append(piece, lit[pair]), np.append(beam, shadows[shadow]))
        return uncrowded(nearby, self.regions, size, hair, progress)


def _boxes_in_sight(plan: Plan, locations: Locations, viewer: Ints, triangle: Ints, reach: Floats) -> Floats:
    """Round each camera and the triangles that it has beams in. An obstacle outside casts no shadow on them."""
    boxes = segment_boxes(locations.xy, locations.xy)
    limits = grown(boxes, reach)
    for axis in (0, 1):
        np.minimum.at(boxes[axis], viewer, plan.triangle_boxes[axis][triangle])
        np.maximum.at(boxes[axis + 2], viewer, plan.triangle_boxes[axis + 2][triangle])
    return np.vstack([np.maximum(boxes[:2], limits[:2]), np.minimum(boxes[2:], limits[2:])])


def _beams(plan: Plan, locations: Locations, lenses: Lenses, reach: Floats, progress: Progress) -> tuple[Regions, Ints]:
    """(The beams, their triangles)."""

    def sight_of(batch: slice) -> Sight:
        return look(plan, locations.take(batch), reach[batch] if np.isfinite(reach).any() else None, progress)

    edges = [plane for plane in lenses.half_planes(locations.xy) if plane.direction.any()]
    found = []
    for batch, sight in in_batches(plan, len(locations), sight_of, progress):
        cones = sight.entries
        cones.viewer += batch.start
        for plane in edges:
            corners = plan.corners_of(cones.place)
            deepest = np.max([plane.depths(cones.viewer, corner) for corner in corners], axis=0)
            is_in = (deepest >= -plan.hair[plan.floor[cones.place]]) | lenses.is_reflex[cones.viewer]
            cones = cones.take(np.flatnonzero(is_in))
        found.append(cones)
    cones = Cones.joined(found)
    # A reflex field is two convex ones: all inside its right edge, and of the rest, all inside its left edge.
    count, reflex = len(cones), np.flatnonzero(lenses.is_reflex[cones.viewer])
    cones = Cones.joined([cones, cones.take(reflex)])
    limits = [plane.take(cones.viewer) for plane in edges]
    if len(reflex):
        limits[1].direction[reflex] = 0
        limits[0].direction[count:] *= -1
    eye, is_cone = rows(locations.xy, cones.viewer), (cones.right != WHOLE)[:, None]
    right, left = rows(plan.mesh.xy, cones.right) - eye, rows(plan.mesh.xy, cones.left) - eye
    rays = [HalfPlanes.along(eye, right * is_cone), HalfPlanes.along(eye, -left * is_cone)]
    return Regions(cones.viewer, rays + limits, np.zeros(len(cones), dtype=bool)), cones.place


class _LensCutter(Cutter):
    """Keeps beams between the nearest and the furthest distance at which a camera sees."""

    def __init__(self, beams: CameraBeams, densities: Floats, level: Ints, hair: Floats, is_area: Bools) -> None:
        super().__init__(beams.regions, hair, is_area)
        self._lenses, self._eyes, self._level = beams.lenses, beams.locations.xy, level
        optics, scene = beams.lenses.optics, beams.lenses.scene
        self._radius = np.array([optics.radius(scene, each) for each in densities])
        self._nearest = optics.nearest(scene) / CHORD_DEPTH
        self._stretch = metres_per_map_unit(beams.lenses.frames)
        self._has_limit = bool(np.isfinite(self._radius).any())

    def _may_reach(self, shape: Convex, piece: Ints, source: Ints, region: Ints) -> Bools:
        if not self._has_limit:
            return super()._may_reach(shape, piece, source, region)
        boxes, viewer = shape.boxes(), self._regions.owner[region]
        middle, size = ((boxes[:2] + boxes[2:]) / 2).T, np.hypot(*(boxes[2:] - boxes[:2])) / 2
        metres = np.hypot(*self._lenses.to_ground(viewer, rows(middle, piece) - rows(self._eyes, viewer)).T)
        slack = (size[piece] + self._hair[source]) * self._stretch[viewer]
        return metres - slack <= self._radius[self._level[source], viewer]

    def _narrowed(self, inside: Part, source: Ints, region: Ints) -> tuple[Part, list[Part]]:
        (shape, piece), lost = inside, []
        viewer, is_beam = self._regions.owner[region], ~self._regions.is_shadow[region]

        def split(radius: Floats) -> list[Part]:
            eye, hair = rows(self._eyes, viewer[piece]), self._hair[source[piece]]
            parts = Circles(self._lenses, viewer[piece], eye, radius[piece], hair).split(shape)
            return [(part, piece[origin]) for part, origin in parts]

        if self._has_limit:
            (shape, piece), too_far = split(np.where(is_beam, self._radius[self._level[source], viewer], np.inf))
            lost.append(too_far)
        if self._nearest.any():
            nearest, spared = self._nearest[viewer] * is_beam, self._beyond(shape, viewer[piece])
            clear = shape.take(np.flatnonzero(spared)), piece[spared]
            shape, piece = shape.take(np.flatnonzero(~spared)), piece[~spared]
            too_near, rest = split(nearest)
            lost.append(too_near)
            shape, piece = joined_parts([clear, rest])
        return (shape, piece), lost

    def _beyond(self, shape: Convex, viewer: Ints) -> Bools:
        """The pieces that plainly lie beyond the nearest distance."""
        ground = self._lenses.to_ground(viewer[shape.owner], shape.xy - rows(self._eyes, viewer[shape.owner]))
        boxes = Convex(ground, shape.offsets).boxes()
        return np.hypot(*np.maximum(np.maximum(boxes[:2], -boxes[2:]), 0)) >= self._nearest[viewer]
