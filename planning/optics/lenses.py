"""The one model of a camera's lens. Views, coverage and the comparison of candidates all ask it.

On the plane of the targets, a camera sees the points that are inside its `edges`, and between `nearest` and `radius`.

       in the plane, or from 180 degrees          raised, and under 180 degrees: a pinhole
                 .--""--.                                  \\--------------/  top of the picture
                 \\      /                                   \\            /
                  \\    /  the field of view                  \\          /
                   \\  /                                       \\--------/  bottom of the picture
                    o                                              o

All is measured on the ground, through each camera's frame, so a range is an ellipse on a map in degrees. An arc is
replaced by chords between fixed bearings, which lie on its seen side, so coverage is never overstated.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...geometry.shapes.convex import HalfPlanes
from ...geometry.shapes.local_frames import determinants, map_units_per_metre, transformed
from ...support.arrays import Bools, Floats, Ints, rows
from ...support.columns import Columns
from ..site.scene import Scene

TURN = 2 * np.pi
ARC_STEP = np.radians(1.5)  # the chords lose 0.012% of a disc
CHORD_DEPTH = np.cos(ARC_STEP / 2)  # of a chord's middle, in radii


@dataclass
class Optics(Columns):
    """What each camera is and how it is set, in degrees and metres."""

    azimuth: Floats  # NaN where none was given
    field_of_view: Floats
    range: Floats  # on the ground; 0 for no limit
    height: Floats  # 0 for sight in the plane
    tilt: Floats  # below the horizontal
    pixels: Floats  # across the picture
    aspect: Floats  # the picture's width over its height

    @classmethod
    def of(
        cls, azimuth: Floats, field_of_view: Floats | float, range_metres: Floats | float, **others: object
    ) -> Optics:
        """A single number holds for all. With no `others`, they see in the plane and are sharp at any distance."""
        defaults = {"height": 0.0, "tilt": 0.0, "pixels": np.inf, "aspect": 1.0}
        columns = [azimuth, field_of_view, range_metres, *(defaults | others).values()]
        return cls(*(np.full(len(azimuth), column, dtype=np.float64) for column in columns))

    @property
    def is_pinhole(self) -> Bools:
        return (self.height > 0) & (self.field_of_view < 180)

    @property
    def half_width(self) -> Floats:
        """Of a pinhole's picture, at a depth of 1."""
        return np.tan(np.radians(np.where(self.field_of_view < 180, self.field_of_view, 90) / 2))

    @property
    def half_vertical(self) -> Floats:
        """Degrees from a pinhole's axis to the top of its picture."""
        return np.degrees(np.arctan(self.half_width / self.aspect))

    @property
    def resolving(self) -> Floats:
        """The pixels on a metre at a distance of one metre."""
        return self.pixels / np.where(self.field_of_view < 180, 2 * self.half_width, np.radians(self.field_of_view))

    def drop(self, scene: Scene) -> Floats:
        """From the camera down to the target."""
        return np.where(self.height > 0, self.height - scene.target_height, 0.0)

    def nearest(self, scene: Scene) -> Floats:
        """Metres on the ground within which the line of sight is too steep."""
        slope = np.tan(np.radians(90 - scene.max_down_angle))
        return np.maximum(self.drop(scene), 0) * slope

    def sharp_radius(self, scene: Scene, density: Floats | float) -> Floats:
        """Metres on the ground with this many pixels a metre. Infinite for a density of 0."""
        with np.errstate(divide="ignore", over="ignore"):
            return np.sqrt(np.maximum((self.resolving / density) ** 2 - self.drop(scene) ** 2, 0))

    def radius(self, scene: Scene, density: Floats | float) -> Floats:
        """Metres on the ground within the range and with this many pixels a metre, which may be 0. May be infinite."""
        return np.minimum(self.sharp_radius(scene, density), np.where(self.range > 0, self.range, np.inf))

    def ground_edges(self, scene: Scene) -> Floats:
        """(n, 4, 3): a point `ahead` and `aside` to the left is inside where `edge @ (ahead, aside, 1) >= 0`."""
        half, tilt, drop = np.radians(self.field_of_view / 2), np.radians(self.tilt), self.drop(scene)
        zero, one = np.zeros(len(half)), np.ones(len(half))
        right, left = [np.sin(half), np.cos(half), zero], [np.sin(half), -np.cos(half), zero]
        wedge = np.array([right, left, [zero] * 3, [zero] * 3]) * (self.field_of_view < 360)
        depth = np.array([np.cos(tilt), zero, drop * np.sin(tilt)])
        down = np.array([-np.sin(tilt), zero, drop * np.cos(tilt)])
        aside = np.array([zero, one, zero])
        width, height = self.half_width * depth, self.half_width / self.aspect * depth
        picture = np.array([width + aside, width - aside, height - down, height + down])
        return np.where(self.is_pinhole, picture, wedge).transpose(2, 0, 1)


@dataclass
class Lenses(Columns):
    """Optics on the map. An *angle* runs anticlockwise on the map, in radians on the ground, from the field's right."""

    optics: Optics
    scene: Scene
    frames: Floats  # (n, 2, 2) map units to metres along and across the right edge of the field

    @classmethod
    def of(cls, ground_frames: Floats, optics: Optics, scene: Scene) -> Lenses:
        handed = np.where(determinants(ground_frames) < 0, -1.0, 1.0)
        edge = np.radians(np.nan_to_num(optics.azimuth) + handed * optics.field_of_view / 2)
        along, across = np.column_stack([np.sin(edge), np.cos(edge)]), np.column_stack([-np.cos(edge), np.sin(edge)])
        return cls(optics, scene, np.stack([along, across * handed[:, None]], axis=1) @ ground_frames)

    @cached_property
    def range(self) -> Floats:
        """Metres; infinite for no limit."""
        return self.optics.radius(self.scene, 0.0)

    @cached_property
    def width(self) -> Floats:
        """The angle within which all that is seen lies. A pinhole that looks down also sees behind itself."""
        return np.where(self.optics.is_pinhole, TURN, np.radians(self.optics.field_of_view))

    @cached_property
    def is_reflex(self) -> Bools:
        """Such a field is not convex: a point need only be inside one of its first two edges."""
        return (self.optics.field_of_view > 180) & (self.optics.field_of_view < 360)

    @cached_property
    def edges(self) -> Floats:
        """(n, 4, 3): `edge @ (x, y, 1)` is how far a step on the map is inside. One that is not in use is all 0."""
        half = np.radians(self.optics.field_of_view / 2)
        to_axis = np.array([[np.cos(half), np.sin(half)], [-np.sin(half), np.cos(half)]]).transpose(2, 0, 1)
        edges = self.optics.ground_edges(self.scene)
        # An edge of the picture that is level meets the plane of the targets infinitely far away.
        # If it lies in that plane, it rules nothing out.
        is_level = np.abs(edges[..., :2]).max(axis=2) < 1e-12
        edges[..., 0] = np.where(is_level, 1e-12 * (edges[..., 2] != 0), edges[..., 0])
        edges[..., :2] = edges[..., :2] @ (to_axis @ self.frames)
        size = np.hypot(edges[..., 0], edges[..., 1])
        return edges / np.where(size > 0, size, 1.0)[..., None]

    def half_planes(self, xy: Floats) -> list[HalfPlanes]:
        """The `edges` of cameras at these places."""
        edges = self.edges.transpose(1, 0, 2)
        return [HalfPlanes(xy - edge[:, 2:] * edge[:, :2], edge[:, 1::-1] * (1, -1)) for edge in edges]

    def in_picture(self, cameras: slice, steps: Floats, tolerance: float) -> Bools:
        """(Camera, point) for cameras at one place, and (3, m) steps from there to the points, as x, y and 1."""
        edges = self.edges[cameras]
        inside = (edges.reshape(-1, 3) @ steps >= -tolerance).reshape(len(edges), 4, -1)
        either = (inside[:, 0] | inside[:, 1]) & self.is_reflex[cameras, None]
        return either | (inside[:, 0] & inside[:, 1] & inside[:, 2] & inside[:, 3])

    def reach(self, density: float = 0.0) -> Floats:
        """The furthest that each can see, in map units."""
        return self.optics.radius(self.scene, density) * map_units_per_metre(self.frames) * (1 + 1e-9)

    def to_ground(self, viewer: Ints, step: Floats) -> Floats:
        return transformed(rows(self.frames, viewer), step)

    @cached_property
    def _inverse_frames(self) -> Floats:
        return np.linalg.inv(self.frames)

    def to_map(self, viewer: Ints, angle: Floats, metres: Floats | float = 1.0) -> Floats:
        ground = np.column_stack([np.cos(angle) * metres, np.sin(angle) * metres])
        return transformed(rows(self._inverse_frames, viewer), ground)
