"""Keeping beams to what a place needs: near enough, not too steep, and from the front."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...geometry.shapes.convex import Convex, Part, joined_parts
from ...geometry.shapes.local_frames import metres_per_map_unit
from ...support.arrays import Bools, Floats, Ints, rows
from ..optics.arcs import Circles
from ..optics.lenses import CHORD_DEPTH, Lenses
from ..site.needs import ANY_ANGLE, SightNeed, facing_planes
from ..site.plan import Plan
from .cutting import Beams, Cutter
from .pieces import Pieces


class Eyepoints(NamedTuple):
    """By viewer."""

    xy: Floats
    lenses: Lenses
    first_head: Ints  # the viewer that stands for its whole camera


class LensCutter(Cutter):
    """Each piece has the need `needs[level]`."""

    def __init__(
        self, plan: Plan, beams: Beams, pieces: Pieces, eyes: Eyepoints, needs: Sequence[SightNeed], level: Ints
    ) -> None:
        super().__init__(plan, beams, pieces, eyes.first_head[beams.viewer])
        self._lenses, self._eyes, self._level, optics = eyes.lenses, eyes.xy, level, eyes.lenses.optics
        self._radius = np.array([optics.radius(need.scene, need.density) for need in needs])
        self._nearest = np.array([optics.nearest(need.scene) for need in needs]) / CHORD_DEPTH
        self._facing, self._max_angle = np.array([(need.facing, need.max_angle) for need in needs]).T
        self._stretch, self._ground = metres_per_map_unit(self._lenses.frames), plan.ground
        self._has_limit = bool(np.isfinite(self._radius).any())

    def _may_reach(self, shape: Convex, piece: Ints, source: Ints, beam: Ints) -> Bools:
        if not self._has_limit:
            return super()._may_reach(shape, piece, source, beam)
        boxes, viewer = shape.boxes(), self._beams.viewer[beam]
        middle, size = ((boxes[:2] + boxes[2:]) / 2).T, np.hypot(*(boxes[2:] - boxes[:2])) / 2
        metres = np.hypot(*self._lenses.to_ground(viewer, rows(middle, piece) - rows(self._eyes, viewer)).T)
        slack = (size[piece] + self._hair[source]) * self._stretch[viewer]
        return metres - slack <= self._radius[self._level[source], viewer]

    def _narrowed(self, inside: Part, source: Ints, beam: Ints) -> tuple[Part, list[Part]]:
        (shape, piece), lost = inside, []
        viewer, is_beam = self._beams.viewer[beam], ~self._beams.is_shadow[beam]

        def split(radius: Floats) -> list[Part]:
            eye, hair = rows(self._eyes, viewer[piece]), self._hair[source[piece]]
            parts = Circles(self._lenses, viewer[piece], eye, radius[piece], hair).split(shape)
            return [(part, piece[origin]) for part, origin in parts]

        if (self._max_angle < ANY_ANGLE).any():
            level, eye = self._level[source[piece]], rows(self._eyes, viewer[piece])
            angle = np.where(is_beam[piece], self._max_angle[level], ANY_ANGLE)
            planes = facing_planes(eye, self._ground.frames(eye), self._facing[level], angle)
            (shape, kept), turned_away = shape.clipped(planes, np.arange(len(piece)), self._hair[source[piece]])
            lost += [(part, piece[origin]) for part, origin in turned_away]
            piece = piece[kept]
        if self._has_limit:
            (shape, piece), too_far = split(np.where(is_beam, self._radius[self._level[source], viewer], np.inf))
            lost.append(too_far)
        if self._nearest.any():
            nearest = self._nearest[self._level[source], viewer] * is_beam
            spared = self._least_distance(shape, viewer[piece]) >= nearest[piece]
            clear = shape.take(np.flatnonzero(spared)), piece[spared]
            shape, piece = shape.take(np.flatnonzero(~spared)), piece[~spared]
            too_near, rest = split(nearest)
            lost.append(too_near)
            shape, piece = joined_parts([clear, rest])
        return (shape, piece), lost

    def _least_distance(self, shape: Convex, viewer: Ints) -> Floats:
        """In metres, to the box round each piece."""
        ground = self._lenses.to_ground(viewer[shape.owner], shape.xy - rows(self._eyes, viewer[shape.owner]))
        boxes = Convex(ground, shape.offsets).boxes()
        return np.hypot(*np.maximum(np.maximum(boxes[:2], -boxes[2:]), 0))
