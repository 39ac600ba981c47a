"""Many convex pieces at once, cut by half-planes in floats. For measuring, not for deciding topology.

A piece is an anticlockwise polygon, a segment or a point. A vertex within the given tolerance of a line counts as on
it, so that no piece thinner than the tolerance is ever cut off.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...support.arrays import Bools, Floats, Ints, cyclic_next, offsets_of, owners, ragged_take, rows, sum_by
from ...support.columns import Columns
from .flat import ragged_boxes, ring_areas


@dataclass
class HalfPlanes(Columns):
    """The points left of directed lines. A direction of zero stands for the whole plane."""

    base: Floats  # (n, 2)
    direction: Floats  # (n, 2) of length 1 or 0

    @classmethod
    def along(cls, base: Floats, step: Floats) -> HalfPlanes:
        length = np.hypot(step[:, 0], step[:, 1])
        return cls(base, step / np.where(length > 0, length, 1.0)[:, None])

    @classmethod
    def whole(cls, count: int) -> HalfPlanes:
        return cls(np.zeros((count, 2)), np.zeros((count, 2)))

    @classmethod
    def of_triangles(cls, corners: list[Floats]) -> list[HalfPlanes]:
        return [cls.along(corners[k], corners[k - 2] - corners[k]) for k in range(3)]

    def depths(self, line: Ints, xy: Floats) -> Floats:
        """How far each point is inside its half-plane."""
        direction, offset = rows(self.direction, line), xy - rows(self.base, line)
        return direction[:, 0] * offset[:, 1] - direction[:, 1] * offset[:, 0]


@dataclass
class Convex:
    xy: Floats
    offsets: Ints  # no piece is empty

    def __len__(self) -> int:
        return len(self.offsets) - 1

    @classmethod
    def of(cls, *corners: Floats) -> Convex:
        """Pieces with the same number of corners, from an (n, 2) array for each corner."""
        return cls(np.hstack(corners).reshape(-1, 2), len(corners) * np.arange(len(corners[0]) + 1))

    @classmethod
    def joined(cls, sets: list[Convex]) -> Convex:
        sizes = np.concatenate([np.diff(each.offsets) for each in sets])
        return cls(np.concatenate([each.xy for each in sets]), offsets_of(sizes))

    @cached_property
    def owner(self) -> Ints:
        return owners(self.offsets)

    def take(self, pieces: Ints) -> Convex:
        vertex, offsets = ragged_take(self.offsets, pieces)
        return Convex(rows(self.xy, vertex), offsets)

    def steps(self) -> Floats:
        """From each vertex to the next."""
        return rows(self.xy, cyclic_next(self.offsets)) - self.xy

    def areas(self) -> Floats:
        return ring_areas(self.xy, self.offsets)

    def centres(self) -> Floats:
        first = rows(self.xy, self.offsets[:-1])
        local = self.xy - rows(first, self.owner)
        total = np.column_stack([sum_by(self.owner, axis, len(self)) for axis in local.T])
        return first + total / np.diff(self.offsets)[:, None]

    def boxes(self) -> Floats:
        return ragged_boxes(self.xy, self.offsets[:-1])

    def extremes(self, values: Floats) -> tuple[Floats, Floats]:
        """The least and the greatest of a value over each piece's vertices."""
        if not len(self):
            return np.empty(0), np.empty(0)
        return np.minimum.reduceat(values, self.offsets[:-1]), np.maximum.reduceat(values, self.offsets[:-1])

    def depth_range(self, planes: HalfPlanes, line: Ints) -> tuple[Floats, Floats]:
        return self.extremes(planes.depths(line[self.owner], self.xy))

    def split(self, planes: HalfPlanes, line: Ints, tolerance: Floats) -> tuple[Part, Part]:
        """The parts inside and outside each piece's half-plane. A piece that lies on the line is inside."""
        depth = planes.depths(line[self.owner], self.xy)
        depth[np.abs(depth) <= tolerance[self.owner]] = 0
        least, greatest = self.extremes(depth)
        following = cyclic_next(self.offsets)
        crosses = depth * np.sign(depth[following]) < 0
        start = np.flatnonzero(crosses)
        share = depth[start] / (depth[start] - depth[following[start]])
        points = np.repeat(self.xy, 2, axis=0)
        points[2 * start + 1] += share[:, None] * (rows(self.xy, following[start]) - rows(self.xy, start))

        def part(exists: Bools, keeps: Bools) -> Part:
            row = np.flatnonzero(np.column_stack([keeps & exists[self.owner], crosses]).ravel())
            source = np.flatnonzero(exists)
            size = np.bincount(self.owner[row >> 1], minlength=len(self))[source]
            return Convex(rows(points, row), offsets_of(size)), source

        return part((greatest > 0) | (least >= 0), depth >= 0), part(least < 0, depth <= 0)

    def clipped(self, planes: list[HalfPlanes], line: Ints, tolerance: Floats) -> tuple[Part, list[Part]]:
        """The part of each piece inside all of its half-planes, and the parts that each cut off."""
        inside, source, cut_off = self, np.arange(len(self)), []
        for plane in planes:
            (inside, kept), (outside, lost) = inside.split(plane, line[source], tolerance[source])
            cut_off.append((outside, source[lost]))
            source = source[kept]
        return (inside, source), cut_off


Part = tuple[Convex, Ints]  # pieces, and the piece that each came from


def joined_parts(parts: list[Part]) -> Part:
    return Convex.joined([shape for shape, _ in parts]), np.concatenate([source for _, source in parts])
