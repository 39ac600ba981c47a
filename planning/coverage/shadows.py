"""The shadows of low obstacles as regions to cut by, and which of them fall on each piece of the floor."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...geometry.exact.predicates import cross
from ...geometry.shapes.convex import Convex, HalfPlanes
from ...support.arrays import Bools, Floats, Ints, Lookup, distinct_pairs, no_ints, rows, sum_by
from ...support.progress import Progress
from ..optics.arcs import joined_parts
from ..site.scene import Shadows
from .cutting import Regions

_CROWDED = 48  # shadows; a piece that meets more is halved
_PIECES_PER_SHADOW = 6  # but not once it is this much smaller than they are
_TESTS_PER_BATCH = 200_000


class NearbyRegions(NamedTuple):
    """Pieces, and the (piece, region) pairs that may meet."""

    shape: Convex
    source: Ints  # the patch that each piece is part of
    piece: Ints
    region: Ints

    def halved(self, chosen: Bools, hair: Floats) -> NearbyRegions:
        """The chosen pieces are cut across their longer side, and both halves keep the pairs. `hair` is by patch."""
        boxes, count = self.shape.boxes().T, len(self.shape)
        size = boxes[:, 2:] - boxes[:, :2]
        across = np.where((size[:, 0] < size[:, 1])[:, None], (1.0, 0.0), (0.0, 1.0)) * chosen[:, None]
        middles = HalfPlanes((boxes[:, :2] + boxes[:, 2:]) / 2, across)
        shape, parent = joined_parts(list(self.shape.split(middles, np.arange(count), hair[self.source])))
        piece, pair = Lookup(self.piece, count).join(parent)
        return NearbyRegions(shape, self.source[parent], piece, self.region[pair])

    def of_pieces(self, chosen: Bools) -> NearbyRegions:
        kept, pair = np.flatnonzero(chosen), chosen[self.piece]
        number = np.cumsum(chosen) - 1
        return NearbyRegions(self.shape.take(kept), self.source[kept], number[self.piece[pair]], self.region[pair])

    def of_pairs(self, chosen: Bools | Ints) -> NearbyRegions:
        return self._replace(piece=self.piece[chosen], region=self.region[chosen])

    @classmethod
    def joined(cls, sets: list[NearbyRegions]) -> NearbyRegions:
        starts = np.cumsum([0, *(len(each.shape) for each in sets)])
        piece = np.concatenate([each.piece + start for each, start in zip(sets, starts)])
        return cls(*joined_parts([each[:2] for each in sets]), piece, np.concatenate([each.region for each in sets]))


def shadow_planes(eyes: Floats, shadows: Shadows) -> list[HalfPlanes]:
    eye, along = rows(eyes, shadows.viewer), shadows.left - shadows.right
    ends = np.isfinite(shadows.far)[:, None]
    return [
        HalfPlanes.along(eye, shadows.right),
        HalfPlanes.along(eye, -shadows.left),
        HalfPlanes.along(eye + shadows.near[:, None] * shadows.right, -along),
        HalfPlanes.along(eye + np.where(ends, shadows.far[:, None], 0.0) * shadows.right, along * ends),
    ]


def shadow_regions(eyes: Floats, shadows: Shadows, reach: Floats) -> tuple[Regions, Floats]:
    """(The regions, the boxes round as much of each as lies within its viewer's `reach`)."""
    right, left, near = shadows.right, shadows.left, shadows.near[:, None]
    depth, limit = np.abs(cross(right, left)) / np.hypot(*(left - right).T), reach[shadows.viewer]
    far = np.maximum(np.minimum(shadows.far, limit / depth), shadows.near)[:, None]
    steps = np.stack([near * right, far * right, far * left, near * left])
    corners = rows(eyes, shadows.viewer) + np.clip(steps, -limit[:, None], limit[:, None])
    boxes = np.vstack([corners.min(axis=0).T, corners.max(axis=0).T])
    return Regions(shadows.viewer, shadow_planes(eyes, shadows), np.ones(len(near), dtype=bool)), boxes


def uncrowded(nearby: NearbyRegions, regions: Regions, size: Floats, hair: Floats, progress: Progress) -> NearbyRegions:
    """Halve pieces until each meets few shadows, so that a fragment need not try all the shadows of a hall.

    `size` is by region, and counts for the shadows only. `hair` is by patch.
    """
    done = []
    while True:
        dark = regions.is_shadow[nearby.region]
        piece, boxes = nearby.piece[dark], nearby.shape.boxes()
        count, own = np.bincount(piece, minlength=len(nearby.shape)), (boxes[2:] - boxes[:2]).max(axis=0)
        usual = np.exp(sum_by(piece, np.log(size[nearby.region[dark]]), len(count)) / np.maximum(count, 1))
        is_crowded = (count > _CROWDED) & (own > np.maximum(usual / _PIECES_PER_SHADOW, 1e3 * hair[nearby.source]))
        done.append(nearby.of_pieces(~is_crowded))
        if not is_crowded.any():
            return NearbyRegions.joined(done)
        nearby = nearby.of_pieces(is_crowded)
        nearby = _pruned(nearby.halved(np.ones(len(nearby.shape), dtype=bool), hair), regions, hair, progress)


def _pruned(nearby: NearbyRegions, regions: Regions, hair: Floats, progress: Progress) -> NearbyRegions:
    """Less the regions that lie beside their pieces, and the cameras that have no beam on one or are wholly hidden."""
    meeting, holding = [no_ints()], [no_ints()]
    for some in progress.quiet().slices(len(nearby.piece), _TESTS_PER_BATCH):
        pair = np.arange(some.start, some.stop)
        holds = regions.is_shadow[nearby.region[pair]]
        for plane in regions.planes:
            piece = nearby.piece[pair]
            least, most = nearby.shape.take(piece).depth_range(plane, nearby.region[pair])
            meets = most >= -hair[nearby.source[piece]]
            pair, holds = pair[meets], (holds & (least >= 0))[meets]
        meeting.append(pair)
        holding.append(holds)
    nearby = nearby.of_pairs(np.concatenate(meeting))
    first, view = distinct_pairs(nearby.piece, regions.owner[nearby.region])
    is_lit = sum_by(view, ~regions.is_shadow[nearby.region], len(first)) > 0
    return nearby.of_pairs((is_lit & (sum_by(view, np.concatenate(holding), len(first)) == 0))[view])
