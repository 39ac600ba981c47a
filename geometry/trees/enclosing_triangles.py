"""A small triangle round each group of points. Its corners are floats, and it holds its points exactly."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import combinations

import numpy as np

from ...support.arrays import Bools, Floats, Ints, offsets_of, owners, ragged_rows, rows
from ...support.progress import SILENT, Progress
from ..exact.arithmetic import SMALLEST_COORDINATE, flush_tiny
from ..exact.predicates import orient

_LEAST_WIDTH = 4  # of a frame, in spacings of floats
_DIRECTIONS = 12
_ANGLES = 2 * np.pi * np.arange(_DIRECTIONS) / _DIRECTIONS
_NORMALS = np.column_stack([np.cos(_ANGLES), np.sin(_ANGLES)])
# The outward normals of three sides, for the triangles with no angle under 30 degrees or over 90.
_SHAPES = np.array(
    [
        sides
        for sides in combinations(range(_DIRECTIONS), 3)
        if all(_DIRECTIONS / 4 <= gap < _DIRECTIONS / 2 for gap in np.diff([*sides, sides[0] + _DIRECTIONS]))
    ]
)


@dataclass
class GroupAxes:
    """Axes along and across each group, scaled so that its points fill about the square from -1 to 1."""

    centre: Floats  # (g, 2)
    along: Floats  # (g, 2), of length 1
    scale: Floats  # (g, 2): map units to a unit along, and across
    grain: Floats  # (g,) the spacing of floats there
    u: Floats  # (n,) each point's coordinate along
    v: Floats  # and across

    @classmethod
    def of(cls, xy: Floats, offsets: Ints) -> GroupAxes:
        first, size = offsets[:-1], np.diff(offsets)
        anchor = rows(xy, first)
        local = xy - np.repeat(anchor, size, axis=0)
        centre = anchor + np.add.reduceat(local, first) / size[:, None]
        x, y = (xy - np.repeat(centre, size, axis=0)).T
        angle = np.arctan2(2 * np.add.reduceat(x * y, first), np.add.reduceat(x * x - y * y, first)) / 2
        along = np.column_stack([np.cos(angle), np.sin(angle)])
        cos, sin = np.repeat(along, size, axis=0).T
        u, v = x * cos + y * sin, y * cos - x * sin
        reach = np.column_stack([np.maximum.reduceat(np.abs(axis), first) for axis in (u, v)])
        grain = np.maximum(np.spacing(np.abs(centre).max(axis=1) + reach.sum(axis=1)), SMALLEST_COORDINATE)
        scale = np.maximum(reach, _LEAST_WIDTH * grain[:, None])
        return cls(centre, along, scale, grain, u / np.repeat(scale[:, 0], size), v / np.repeat(scale[:, 1], size))

    @property
    def is_thin(self) -> Bools:
        """Whether a group is on one line but for rounding."""
        return self.scale[:, 1] <= _LEAST_WIDTH * self.grain

    def on_map(self, group: Ints, local: Floats) -> Floats:
        """(g, k, 2) points in the frames of these groups."""
        u, v = np.moveaxis(local * self.scale[group, None], 2, 0)
        cos, sin = self.along[group].T[:, :, None]
        return flush_tiny(self.centre[group, None] + np.stack([u * cos - v * sin, u * sin + v * cos], axis=2))


def enclosing_triangles(xy: Floats, offsets: Ints, frames: GroupAxes, progress: Progress = SILENT) -> Floats:
    """(g, 3, 2) corners, anticlockwise. No group may be empty."""
    support = np.empty((len(offsets) - 1, _DIRECTIONS))
    for index, (east, north) in enumerate(_NORMALS[: _DIRECTIONS // 2]):
        progress.check()
        height = frames.u * east + frames.v * north
        support[:, index] = np.maximum.reduceat(height, offsets[:-1])
        support[:, index + _DIRECTIONS // 2] = -np.minimum.reduceat(height, offsets[:-1])
    sides = _SHAPES[(support @ _SIZES).argmin(axis=1)]
    normals, support = _NORMALS[sides], np.take_along_axis(support, sides, axis=1)
    margin = (np.abs(normals) / frames.scale[:, None]).sum(axis=2) * frames.grain[:, None]

    # Rounding the corners may leave a point outside. Then the sides move out, twice as far each time.
    corners, group = np.empty((len(sides), 3, 2)), np.arange(len(sides))
    while len(group):
        progress.check()
        margin[group] *= 2
        corners[group] = frames.on_map(group, _corners(normals[group], (support + margin)[group]))
        group = group[~_hold(corners[group], xy, offsets, group)]
    return corners


def _size_matrix() -> Floats:
    """Times the distances of the sides in all directions, it gives the root of each shape's doubled area."""
    matrix = np.zeros((_DIRECTIONS, len(_SHAPES)))
    for shape, sides in enumerate(_SHAPES):
        sines = np.sin(_ANGLES[np.roll(sides, 1)] - _ANGLES[np.roll(sides, -1)])  # of the angle opposite each side
        matrix[sides, shape] = sines / np.sqrt(sines.prod())
    return matrix


_SIZES = _size_matrix()


def _corners(normals: Floats, distance: Floats) -> Floats:
    """Where each side meets the next."""
    (a, b), (c, d) = np.moveaxis(normals, 2, 0), np.moveaxis(np.roll(normals, -1, axis=1), 2, 0)
    following = np.roll(distance, -1, axis=1)
    return np.stack([distance * d - following * b, following * a - distance * c], axis=2) / (a * d - b * c)[..., None]


def _hold(corners: Floats, xy: Floats, offsets: Ints, group: Ints) -> Bools:
    """Whether each triangle has an area, and holds all points of its group."""
    size = np.diff(offsets)[group]
    points = xy if len(group) == len(offsets) - 1 else rows(xy, ragged_rows(offsets, group)[1])
    a, b, c = (np.repeat(corners[:, k], size, axis=0) for k in range(3))
    is_held = (orient(a, b, points) >= 0) & (orient(b, c, points) >= 0) & (orient(c, a, points) >= 0)
    has_area = orient(corners[:, 0], corners[:, 1], corners[:, 2]) > 0
    return np.logical_and.reduceat(is_held, offsets_of(size)[:-1]) & has_area


def flattened(corners: Floats, xy: Floats, offsets: Ints, frames: GroupAxes) -> Floats:
    """The triangles, where a group on one line gets a sliver that stands on that line, which then does not cross it."""
    group = owners(offsets)
    order = np.lexsort((xy[:, 1], xy[:, 0], group))
    start, end = rows(xy, order[offsets[:-1]]), rows(xy, order[offsets[1:] - 1])
    is_flat = np.logical_and.reduceat(orient(rows(start, group), rows(end, group), xy) == 0, offsets[:-1])
    flat = np.flatnonzero(is_flat & (start != end).any(axis=1))
    step = (end - start)[flat]
    rise = step[:, ::-1] * (-1, 1) * (8 * frames.grain[flat] / np.hypot(*step.T))[:, None]
    corners = corners.copy()
    corners[flat] = np.stack([start[flat], end[flat], flush_tiny(start[flat] + step / 2 + rise)], axis=1)
    return corners
