"""Keeping beams between the nearest and the furthest distance at which a camera sees."""

from __future__ import annotations

import numpy as np

from ...geometry.shapes.convex import Convex, Part, joined_parts
from ...geometry.shapes.local_frames import metres_per_map_unit
from ...support.arrays import Bools, Floats, Ints, rows
from ..optics.arcs import Circles
from ..optics.lenses import CHORD_DEPTH, Lenses
from ..site.plan import Plan
from .cutting import Beams, Cutter
from .pieces import Pieces


class LensCutter(Cutter):
    """Each piece asks for `densities[level]`. `eyes` and `lenses` are by viewer."""

    def __init__(
        self, plan: Plan, beams: Beams, pieces: Pieces, eyes: Floats, lenses: Lenses, densities: Floats, level: Ints
    ) -> None:
        super().__init__(plan, beams, pieces)
        self._lenses, self._eyes, self._level = lenses, eyes, level
        self._radius = np.array([lenses.optics.radius(lenses.scene, each) for each in densities])
        self._nearest = lenses.optics.nearest(lenses.scene) / CHORD_DEPTH
        self._stretch = metres_per_map_unit(lenses.frames)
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
