"""A picture as *facets*: convex cones from the camera, which do not overlap and are each inside up to four planes.

A ray is (depth, aside, down): along the lens's axis, to the left, and down the picture. It is inside a plane where
`normal @ ray >= 0`, so a plane that is not in use is all 0. Where a picture's edge is curved, the facets lie within it.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...geometry.shapes.convex import HalfPlanes
from ...support.arrays import Bools, Floats, Ints, ragged_ranges
from ...support.columns import Columns

_MOST_LOST = np.radians(0.05)  # at a curved edge
_STEPS_ALONG_AN_EDGE = 8


@dataclass
class Facets(Columns):
    camera: Ints
    normals: Floats  # (n, planes, 3)

    def half_planes(self, eyes: Floats, drop: Floats) -> list[HalfPlanes]:
        """Where facets on the map meet the plane that is `drop` below their cameras. Both are by camera."""
        planes, eye = [], eyes[self.camera]
        for normal in self.normals.transpose(1, 0, 2):
            inward, offset = normal[:, :2].copy(), normal[:, 2:] * drop[self.camera, None]
            # A level plane rules out nothing, or else all: then its line is far away.
            inward[~inward.any(axis=1) & (offset[:, 0] < 0), 0] = 1
            planes.append(HalfPlanes(eye - offset * inward, inward[:, ::-1] * (1, -1)))
        return planes


def _slices(width: Floats, count: Floats) -> tuple[Ints, Floats, Floats]:
    """(Camera, middle, half width) of equal slices of an angle, in radians."""
    camera, index = ragged_ranges(np.zeros(len(count), dtype=np.int64), count.astype(np.int64))
    step = (width / count)[camera]
    return camera, (index + 0.5) * step - width[camera] / 2, step / 2


def _slice_count(width: Floats, latitude: Floats) -> Floats:
    """So many that planes may stand for a circle of this latitude. No slice is wider than half a turn."""
    bend = np.maximum(np.abs(np.sin(latitude) * np.cos(latitude)), 1e-12)
    return np.ceil(width / np.minimum(2 * np.sqrt(2 * _MOST_LOST / bend), np.pi) - 1e-9).clip(1)


def _sides(middle: Floats, half: Floats) -> list[list[Floats]]:
    """The normals of a slice's two sides, in the plane in which it was cut. A whole turn has none."""
    right, left, is_cut = middle - half, middle + half, half < np.pi - 1e-9
    return [[-np.sin(right) * is_cut, np.cos(right) * is_cut], [np.sin(left) * is_cut, -np.cos(left) * is_cut]]


def band_facets(width: Floats, height: Floats, is_flat: Bools) -> Facets:
    """Pictures of these angles. A *flat* one is a pyramid; the others are bands of longitude and latitude."""
    is_whole = (width >= 2 * np.pi) & (height >= np.pi)
    camera, middle, half = _slices(width, np.where(is_flat | is_whole, 1, _slice_count(width, height / 2)))
    zero, is_limited = np.zeros(len(camera)), (height < np.pi)[camera]
    rise, run = np.sin(height / 2)[camera] * is_limited, np.cos(height / 2)[camera] * is_limited
    limits = [[rise * np.cos(middle), rise * np.sin(middle), side * run] for side in (-1, 1)]
    return Facets(camera, np.array([[*each, zero] for each in _sides(middle, half)] + limits).transpose(2, 0, 1))


def cone_facets(width: Floats) -> Facets:
    """Round pictures of these angles, under a whole turn, sliced about the axis."""
    turn, is_half_space = np.full(len(width), 2 * np.pi), width == np.pi
    camera, middle, half = _slices(turn, np.where(is_half_space, 1, _slice_count(turn, width / 2).clip(4)))
    # A narrow cone holds its chords, and a wide one the tangents of what it does not see.
    depth = np.sin(width / 2)[camera] * np.where((width < np.pi)[camera], np.cos(half), 1.0)
    zero, outward = np.zeros(len(camera)), np.cos(width / 2)[camera] * ~is_half_space[camera]
    rim = [depth, -outward * np.cos(middle), -outward * np.sin(middle)]
    normals = [[zero, *each] for each in _sides(middle, half)] + [rim, [zero] * 3]
    return Facets(camera, np.array(normals).transpose(2, 0, 1))


def picture_limits(width: Floats, height: Floats, is_flat: Bools, is_cone: Bools) -> Facets:
    """The same pictures, each as four limits on rays that have their length as a fourth part. That is quicker for
    single points. Where a band is wider than half a turn, a ray need only be inside one of the first two.
    """
    limits = np.pad(band_facets(width, height, np.ones(len(width), dtype=bool)).normals, ((0, 0), (0, 0), (0, 1)))
    band = np.flatnonzero(~is_flat & (height < np.pi))
    limits[band, 2:] = [[0, 0, -1, 0], [0, 0, 1, 0]]
    limits[band, 2:, 3] = np.sin(height[band, None] / 2 - _MOST_LOST)
    limits[is_cone] = [1, 0, 0, 0]
    limits[is_cone, :, 3] = -np.cos(width[is_cone, None] / 2 - _MOST_LOST)
    return Facets(np.arange(len(width)), limits)


def bulging_facets(width: Floats, height: Floats) -> Facets:
    """All that a lens may take in if it bends as far as equal angles: a fan from the axis to the picture's rim.

    Unlike the others, these facets hold the picture.
    """
    along, one = np.linspace(-1, 1, _STEPS_ALONG_AN_EDGE + 1)[:-1], np.ones(_STEPS_ALONG_AN_EDGE)
    aside = np.outer(width / 2, np.concatenate([along, one, -along, -one]))
    down = np.outer(height / 2, np.concatenate([-one, along, one, -along]))
    off_axis = np.hypot(aside, down)
    first = np.stack([np.cos(off_axis), *(each * np.sin(off_axis) / off_axis for each in (aside, down))], axis=2)
    second, axis = np.roll(first, -1, axis=1), np.array([1.0, 0.0, 0.0])
    normals = np.stack([np.cross(axis, first), np.cross(first, second), np.cross(second, axis), 0 * first], axis=2)
    return Facets(np.repeat(np.arange(len(width)), first.shape[1]), normals.reshape(-1, 4, 3))
