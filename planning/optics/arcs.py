"""Cutting convex pieces along circles round their viewers, which are drawn as chords."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...geometry.shapes.convex import Convex, HalfPlanes, Part, joined_parts
from ...support.arrays import Floats, Ints, ragged_ranges, rows
from .lenses import ARC_STEP, CHORD_DEPTH, TURN, Lenses

_COARSE_STEP = 8 * ARC_STEP
_ANGLE_SLACK = 1e-6


@dataclass
class Circles:
    """One for each piece that is to be cut."""

    lenses: Lenses
    viewer: Ints
    eye: Floats
    radius: Floats  # metres
    hair: Floats

    def split(self, shape: Convex) -> tuple[Part, Part]:
        """(The parts inside, the parts outside).

        Coarse sectors come first. In each, only the thin band between the chord and the tangent is cut into single
        steps, so that no long splinters are left for later cuts to cross.
        """
        every = np.arange(len(shape))
        is_inside = shape.extremes(np.hypot(*self._ground(shape, every).T))[1] < self.radius * CHORD_DEPTH
        whole, crossed = np.flatnonzero(is_inside), np.flatnonzero(~is_inside & (self.radius > 0))
        apart = np.flatnonzero(~is_inside & (self.radius <= 0))
        inside, outside = [(shape.take(whole), whole)], [(shape.take(apart), apart)]
        if len(crossed):
            pieces, source, angle = self._sectors(shape.take(crossed), crossed, _COARSE_STEP)
            (inner, within), (pieces, rest) = self._by_chord(pieces, source, angle, _COARSE_STEP, 1.0)
            inside.append((inner, source[within]))
            source, angle = source[rest], angle[rest]
            to_tangent = 1 / np.cos(_COARSE_STEP / 2)
            (band, within), (outer, rest) = self._by_chord(pieces, source, angle, _COARSE_STEP, to_tangent)
            outside.append((outer, source[rest]))
            pieces, source, angle = self._sectors(band, source[within], ARC_STEP)
            (inner, within), (outer, rest) = self._by_chord(pieces, source, angle, ARC_STEP, 1.0)
            inside.append((inner, source[within]))
            outside.append((outer, source[rest]))
        return joined_parts(inside), joined_parts(outside)

    def _ground(self, shape: Convex, source: Ints) -> Floats:
        circle = source[shape.owner]
        return self.lenses.to_ground(self.viewer[circle], shape.xy - rows(self.eye, circle))

    def _sectors(self, shape: Convex, source: Ints, step: float) -> tuple[Convex, Ints, Floats]:
        """(The parts in each sector, their circles, the angles at which their sectors start)."""
        ground = self._ground(shape, source)
        angle = np.arctan2(ground[:, 1], ground[:, 0])
        first = angle[shape.offsets[:-1]]
        least, most = shape.extremes((angle - first[shape.owner] + np.pi) % TURN - np.pi)
        start = np.floor((first + least - _ANGLE_SLACK) / step).astype(np.int64)
        stop = np.floor((first + most + _ANGLE_SLACK) / step).astype(np.int64) + 1
        is_round_viewer = most - least > np.pi - _ANGLE_SLACK
        piece, sector = ragged_ranges(start, np.where(is_round_viewer, start + round(TURN / step), stop))
        shape, source = shape.take(piece), source[piece]
        # A piece that lies along a ray is inside it and not outside, and so falls to exactly one sector.
        for side in (0, 1):
            way = self.lenses.to_map(self.viewer[source], (sector + side) % round(TURN / step) * step)
            rays = HalfPlanes.along(rows(self.eye, source), way)
            shape, kept = shape.split(rays, np.arange(len(shape)), self.hair[source])[side]
            source, sector = source[kept], sector[kept]
        return shape, source, sector * step

    def _by_chord(self, shape: Convex, source: Ints, angle: Floats, step: float, scale: float) -> tuple[Part, Part]:
        viewer, metres = self.viewer[source], self.radius[source] * scale
        start, end = self.lenses.to_map(viewer, angle, metres), self.lenses.to_map(viewer, angle + step, metres)
        chords = HalfPlanes.along(rows(self.eye, source) + start, end - start)
        return shape.split(chords, np.arange(len(shape)), self.hair[source])
