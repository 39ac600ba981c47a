"""The one model of a camera's lens. Views, coverage and the comparison of candidates all ask it.

On the plane of the targets, a camera sees the points that are in one of its facets, between `nearest` and `radius`.

       in the plane: a wedge                      raised: a pyramid, or a fisheye's cone, or a panoramic's band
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
from enum import IntEnum
from functools import cached_property

import numpy as np

from ...geometry.shapes.local_frames import determinants, map_units_per_metre, transformed
from ...support.arrays import Bools, Floats, Ints, rows, stable_order
from ...support.columns import Columns
from ..site.scene import Scene
from .facets import Facets, band_facets, cone_facets, picture_limits

TURN = 2 * np.pi
ARC_STEP = np.radians(1.5)  # the chords lose 0.012% of a disc
CHORD_DEPTH = np.cos(ARC_STEP / 2)  # of a chord's middle, in radii
DETECT_DENSITY = 25.0  # pixels a metre
NARROWEST_FISHEYE = 150.0  # degrees
_LEVEL = 1e-12  # the slope of a plane that is level but for rounding


class LensKind(IntEnum):
    PLAIN = 0
    FISHEYE = 1
    PANORAMIC = 2
    MULTISENSOR = 3  # each head is plain
    PTZ = 4  # plain at its home view


class LensRule(IntEnum):
    CAUTIOUS = 0  # the density in the middle of a pinhole's picture, or less
    MAKERS = 1  # the pixels are spread at equal angles


@dataclass
class Optics(Columns):
    """What each camera is and how it is set, in degrees and metres. A multi-sensor has a row for each head."""

    azimuth: Floats  # NaN where none was given
    field_of_view: Floats
    range: Floats  # on the ground; 0 for no limit
    height: Floats  # 0 for sight in the plane
    tilt: Floats  # below the horizontal
    pixels: Floats  # across the picture
    aspect: Floats  # the picture's width over its height
    vfov: Floats  # the picture's height as an angle, or NaN if that is not stated
    detect: Floats  # the maker's distance for `DETECT_DENSITY`, or NaN
    kind: Ints
    rule: Ints
    is_upright: Bools  # the angles, the pixels and the aspect are those of the picture as it then stands
    head: Ints  # from 0

    @classmethod
    def of(
        cls, azimuth: Floats, field_of_view: Floats | float, range_metres: Floats | float, **others: object
    ) -> Optics:
        """A single number holds for all. With no `others`, they see in the plane and are sharp at any distance."""
        given = {"azimuth": azimuth, "field_of_view": field_of_view, "range": range_metres, **_USUAL, **others}
        return cls(**{name: np.full(len(azimuth), given[name], _TYPES.get(name, float)) for name in given})

    @property
    def is_fisheye(self) -> Bools:
        is_wide = (self.field_of_view >= NARROWEST_FISHEYE) & (self.field_of_view < 360)
        return (self.kind == LensKind.FISHEYE) | ((self.kind == LensKind.PLAIN) & is_wide & (self.tilt == 90))

    @property
    def is_overhead(self) -> Bools:
        """A fisheye that points straight down sees all round, also in the plane."""
        return self.is_fisheye & (self.tilt == 90)

    @property
    def is_panoramic(self) -> Bools:
        return (self.kind == LensKind.PANORAMIC) | ((self.field_of_view >= 180) & ~self.is_fisheye)

    @property
    def vertical_angle(self) -> Floats:
        """From the top of the picture to its bottom."""
        angle = np.where(np.isnan(self.vfov), self.field_of_view / self.aspect, self.vfov)
        return np.where(self.is_fisheye, self.field_of_view, np.minimum(angle, 180))

    @property
    def has_picture(self) -> Bools:
        """Whether it is raised and does not see in all directions, so that its tilt matters."""
        return (self.height > 0) & ((self.field_of_view < 360) | (self.vertical_angle < 180))

    @property
    def needs_azimuth(self) -> Bools:
        """Not if it sees all round."""
        return (self.field_of_view < 360) & ~self.is_overhead

    @property
    def resolving(self) -> Floats:
        """The pixels on a metre at a distance of one metre."""
        angle = np.radians(np.where(self.is_upright, self.vertical_angle, self.field_of_view))
        cautious = np.minimum(2 * np.tan(np.minimum(angle, np.pi) / 2), np.maximum(np.pi, angle))
        metres = np.where(self.is_fisheye | (self.rule == LensRule.MAKERS), angle, cautious)
        pixels = np.where(self.is_upright, self.pixels / self.aspect, self.pixels)
        return np.where(np.isnan(self.detect), pixels / metres, DETECT_DENSITY * self.detect)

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

    def picture(self) -> tuple[Floats, Floats, Bools, Bools]:
        """(Its width and its height in radians, whether it is flat, whether it is a cone)."""
        has_picture, is_fisheye = self.has_picture, self.is_fisheye
        height = np.radians(np.where(has_picture, self.vertical_angle, 180))
        is_flat = has_picture & ~self.is_panoramic & ~is_fisheye
        width = np.radians(np.where(has_picture | self.needs_azimuth, self.field_of_view, 360))
        return width, height, is_flat, has_picture & is_fisheye

    def facets(self, highest_target: float) -> Facets:
        """Ascending by camera."""
        width, height, is_flat, is_cone = self.picture()
        if not is_cone.any():
            return band_facets(width, height, is_flat)
        band, cone = np.flatnonzero(~is_cone), np.flatnonzero(is_cone)
        # What is above the horizon of a fisheye on a ceiling is of no use, and would take many facets.
        width = np.where(is_cone & self.is_overhead & (self.height > highest_target), np.minimum(width, np.pi), width)
        bands, cones = band_facets(width[band], height[band], is_flat[band]), cone_facets(width[cone])
        bands.camera, cones.camera = band[bands.camera], cone[cones.camera]
        facets = Facets.joined([bands, cones])
        return facets.take(stable_order(facets.camera))


_USUAL = {"height": 0, "tilt": 0, "pixels": np.inf, "aspect": 1, "vfov": np.nan, "detect": np.nan}
_USUAL |= {"kind": LensKind.PLAIN, "rule": LensRule.CAUTIOUS, "is_upright": False, "head": 0}
_TYPES = {"kind": np.int8, "rule": np.int8, "is_upright": bool, "head": np.int16}


@dataclass
class Lenses(Columns):
    """Optics on the map. An *angle* runs anticlockwise on the map, in radians on the ground, from the field's right."""

    optics: Optics
    frames: Floats  # (n, 2, 2) map units to metres along and across the right edge of the field

    @classmethod
    def of(cls, ground_frames: Floats, optics: Optics) -> Lenses:
        handed = np.where(determinants(ground_frames) < 0, -1.0, 1.0)
        edge = np.radians(np.nan_to_num(optics.azimuth) + handed * optics.field_of_view / 2)
        along, across = np.column_stack([np.sin(edge), np.cos(edge)]), np.column_stack([-np.cos(edge), np.sin(edge)])
        return cls(optics, np.stack([along, across * handed[:, None]], axis=1) @ ground_frames)

    @cached_property
    def range(self) -> Floats:
        """Metres; infinite for no limit."""
        return np.where(self.optics.range > 0, self.optics.range, np.inf)

    @cached_property
    def width(self) -> Floats:
        """The angle within which all that is seen lies. A camera that looks down also sees behind itself."""
        return np.where(self.optics.has_picture, TURN, self.optics.picture()[0])

    def on_map(self, facets: Facets) -> Facets:
        """For rays that are (x, y, drop): a step on the map, and metres down. `normal @ ray` is then in map units."""
        camera, optics = facets.camera, self.optics
        half, tilt = np.radians(optics.field_of_view / 2), np.radians(optics.tilt * optics.has_picture)
        to_axis = np.array([[np.cos(half), np.sin(half)], [-np.sin(half), np.cos(half)]]).transpose(2, 0, 1)
        (depth, aside, down, *length), tilt = facets.normals.transpose(2, 0, 1), tilt[camera, None]
        ahead, drop = depth * np.cos(tilt) - down * np.sin(tilt), depth * np.sin(tilt) + down * np.cos(tilt)
        is_level = np.maximum(np.abs(ahead), np.abs(aside)) < _LEVEL
        step = (np.stack([ahead, aside], axis=2) * ~is_level[..., None]) @ (to_axis @ self.frames)[camera]
        size = np.where(is_level, _LEVEL, np.hypot(step[..., 0], step[..., 1]))
        return Facets(camera, np.dstack([step, drop, *length]) / size[..., None])

    def facets(self, highest_target: float) -> Facets:
        return self.on_map(self.optics.facets(highest_target))

    @cached_property
    def _limits(self) -> tuple[Floats, Bools]:
        """(`picture_limits` on the map, whether the first two are alternatives)."""
        picture = self.optics.picture()
        return self.on_map(picture_limits(*picture)).normals, (picture[0] > np.pi) & (picture[0] < TURN)

    def in_picture(self, cameras: slice, rays: Floats, tolerance: float) -> Bools:
        """(Camera, ray) for cameras at one place. The (4, m) rays are x, y, the drop, and their length in metres."""
        limits, is_reflex = (each[cameras] for each in self._limits)
        inside = (limits.reshape(-1, 4) @ rays >= -tolerance).reshape(len(limits), 4, -1)
        sides = inside[:, 0] & inside[:, 1]
        if is_reflex.any():
            sides |= (inside[:, 0] | inside[:, 1]) & is_reflex[:, None]
        return sides & inside[:, 2] & inside[:, 3]

    def reach(self, density: float = 0.0) -> Floats:
        """The furthest that each can see, in map units, whatever the height of the target."""
        with np.errstate(divide="ignore", over="ignore"):
            metres = np.minimum(self.optics.resolving / density, self.range)
        return metres * map_units_per_metre(self.frames) * (1 + 1e-9)

    def to_ground(self, viewer: Ints, step: Floats) -> Floats:
        return transformed(rows(self.frames, viewer), step)

    @cached_property
    def _inverse_frames(self) -> Floats:
        return np.linalg.inv(self.frames)

    def to_map(self, viewer: Ints, angle: Floats, metres: Floats | float = 1.0) -> Floats:
        ground = np.column_stack([np.cos(angle) * metres, np.sin(angle) * metres])
        return transformed(rows(self._inverse_frames, viewer), ground)
