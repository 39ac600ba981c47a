"""The walls of a plan laid end to end, ring by ring, and the way back from that axis to the map."""

from __future__ import annotations

import numpy as np
import shapely

from ...geometry.shapes.flat import LINES, POLYGONS, simple_parts, with_z
from ...geometry.shapes.local_frames import transformed
from ...geometry.shapes.vertices import share_along
from ...geometry.triangulation.mesh import next_side
from ...support.arrays import Floats, Geometries, Ints, offsets_of, rows, run_heads, walk_cycles
from ..site.layers import Layer
from ..site.plan import Plan
from ..site.zones import meeting
from .intervals import METRE, Intervals

# How far, in metres, a wall may lie from a watched feature. A polygon's margin is only for rounding.
_WATCH_MARGINS = {POLYGONS: 0.001, LINES: 0.1}
_STUB = 3  # margins; so much of a longer wall is only the end of one that meets a watched wall


class Walls:
    """A *wall* is one straight face, with the free space on its left. A wall line has two."""

    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        order, self._rings = walk_cycles(plan.corner[next_side(plan.walls)])
        self.side = plan.walls[order]
        self.start, self.end = plan.ends(self.side)
        self.floor, self.space = plan.floor[self.side // 3], plan.space[self.side // 3]
        self.frames = plan.ground.frames((self.start + self.end) / 2)
        self.metres = np.hypot(*transformed(self.frames, self.end - self.start).T)
        self.of_side = np.full(3 * len(plan.mesh), -1)
        self.of_side[self.side] = np.arange(len(order))
        # The cap keeps the sum within 64 bits, for a plan that is about to be refused for its size.
        self.offsets = offsets_of(np.rint(np.minimum(self.metres, 1e6) * METRE).astype(np.int64))

    def __len__(self) -> int:
        return len(self.side)

    def each(self) -> Intervals:
        return Intervals(self.offsets[:-1], self.offsets[1:])

    def rings(self) -> Intervals:
        return Intervals(self.offsets[self._rings[:-1]], self.offsets[self._rings[1:]])

    def position(self, wall: Ints, share: Floats) -> Ints:
        """On the axis, of the point at this share of each wall's length."""
        size = self.offsets[wall + 1] - self.offsets[wall]
        return self.offsets[wall] + np.rint(np.clip(share, 0, 1) * size).astype(np.int64)

    def wall_at(self, position: Ints) -> Ints:
        return np.searchsorted(self.offsets, position, "right") - 1

    def points(self, wall: Ints, position: Ints) -> Floats:
        share = (position - self.offsets[wall]) / np.maximum(self.offsets[wall + 1] - self.offsets[wall], 1)
        start, end = rows(self.start, wall), rows(self.end, wall)
        return np.where((share == 1)[:, None], end, start + share[:, None] * (end - start))

    def lines(self, stretches: Intervals) -> tuple[Geometries, Ints, Floats]:
        """A line for each stretch on each ring, with its floor and its metres."""
        on_rings = stretches.within(self.rings())
        parts, line, wall = on_rings.clipped(self.each())
        first = np.flatnonzero(run_heads(line))
        wall = np.insert(wall, first, wall[first])
        xy = self.points(wall, np.insert(parts.end, first, parts.start[first]))
        points = with_z(xy, self.plan.heights(xy, self.side[wall] // 3))
        shapes = shapely.linestrings(points, indices=np.insert(line, first, line[first]))
        return shapes, self.floor[self.wall_at(on_rings.start)], (on_rings.end - on_rings.start) / METRE

    def watched(self, watch: Layer) -> tuple[Intervals, Ints]:
        """(The walls in or on the watched polygons and along the watched lines, the features that have none)."""
        faces = shapely.linestrings(np.stack([self.start, self.end], axis=1))
        metre = 1 / np.sqrt(np.median(self.plan.area_scale))
        found, features = [], []
        for dimension, margin in _WATCH_MARGINS.items():
            zones = watch.parts(dimension).grown(margin * metre, "flat")
            wall, zone = meeting(zones, faces, self.plan.floors.storey[self.floor])
            shapely.prepare(zones.geometries)
            inside, cut = faces[wall], ~shapely.covers(zones.geometries[zone], faces[wall])
            inside[cut] = shapely.intersection(inside[cut], zones.geometries[zone[cut]])
            parts, pair = simple_parts(inside, LINES)
            stretches = self._stretches_of(parts, wall[pair])
            real = ~cut[pair] | (stretches.end - stretches.start > _STUB * margin * METRE)
            found.append(stretches.take(real))
            features.append(zones.feature[zone[pair[real]]])
        return Intervals.joined(found).united(), watch.other_than(np.concatenate(features))

    def _stretches_of(self, lines: Geometries, wall: Ints) -> Intervals:
        ends = (shapely.get_coordinates(shapely.get_point(lines, index)) for index in (0, -1))
        first, second = (self.position(wall, share_along(xy, self.start[wall], self.end[wall])) for xy in ends)
        return Intervals(np.minimum(first, second), np.maximum(first, second))
