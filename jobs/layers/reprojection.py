"""Bringing a layer into the CRS of a job's first layer. The front end only transforms points."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import Enum, auto
from functools import cached_property, partial
from typing import Any

import numpy as np
import shapely

from ...geometry.shapes.flat import POINTS, POLYGONS, simple_parts
from ...geometry.shapes.ground import EllipsoidGround, fits_the_earth, is_placeholder
from ...geometry.shapes.projections import projection_of
from ...geometry.shapes.validity import invalid_polygons, made_valid
from ...geometry.shapes.warping import Warp, warped
from ...support.arrays import Bools, Floats, Geometries, Ints, batches, no_ints
from ...support.messages import InputError, Warn, tr
from ...support.progress import Progress
from ...support.threads import cancellable
from ..tables.origin import Origin
from ..tables.sources import Source, Transformation
from .scale import usable_ground
from .vicinity import ROUND_TRIP_METRES, MapScale, Vicinity

_SHORT_EDGE = 500.0  # metres; such an edge bends by a few millimetres
_TOLERANCE, _TOLERANCE_SHARE = 0.01, 1e-6  # metres, and of the first layer's size
_HUGE = 2_000_000.0  # metres; a polygon of this size may be turned inside out
_VERTICES_PER_BATCH = 50_000
_LAP = 1e-6  # degrees
_LONGEST_HOP = 20 / 360  # of a turn: an edge that is this short across the 180th meridian goes that way


class Need(Enum):
    """How much of a layer can change the job's answer."""

    NEAR_PARTS = auto()  # only what is near the first layer
    NEAR_FEATURES = auto()  # the whole of each feature that comes near it
    REACHABLE = auto()  # all, but for far features that the first layer's CRS cannot show
    ALL = auto()


@dataclass(frozen=True)
class Placed:
    """A layer's name, its CRS, and its features' (n, 4) bounds."""

    name: str
    crs: Any  # in the front end's own form
    wkt: str | None  # None if the layer has no CRS
    bounds: Floats

    @classmethod
    def of(cls, source: Source, crs: Any, geometries: Geometries) -> Placed:
        wkt = None if crs is None else source.wkt_of(crs)
        # A GeoPackage cannot store "no CRS", and has two stand-ins for it.
        if wkt is not None and (is_placeholder(wkt) or '"undefined cartesian srs' in wkt.lower()):
            wkt = None
        return cls(source.name, crs, wkt, shapely.bounds(geometries))

    @cached_property
    def scale(self) -> MapScale:
        return MapScale.of(projection_of(self.wkt))

    def check_fits(self, other: str) -> None:
        ground, bounds = usable_ground(self.wkt), self.bounds[np.isfinite(self.bounds).all(axis=1)]
        if not isinstance(ground, EllipsoidGround) or not len(bounds):
            return
        some = bounds[:: len(bounds) // 20 + 1]
        if not any(fits_the_earth(ground, each[None]) for each in some):
            message = tr(
                'The coordinates of layer "{layer}", such as ({x} {y}), cannot be in its CRS ({crs}), so it cannot be '
                'matched with layer "{other}". Give it its true CRS with "Assign projection". A GeoJSON file that '
                "names no CRS is read as degrees."
            )
            x, y = (f"{value:.10g}" for value in some[0, :2])
            raise InputError(message.format(layer=self.name, x=x, y=y, crs=ground.crs_name, other=other))


class Reprojection:
    """Features are sorted out by `far`, checked in their own CRS, and then `moved`."""

    def __init__(
        self, transformation: Transformation | None, source: Placed, target: Placed, need: Need, origin: Origin
    ) -> None:
        self._source, self._target, self._need, self._origin = source, target, need, origin
        if transformation is None:
            message = tr(
                'There is no transformation from the CRS of layer "{layer}" to that of layer "{other}". If their '
                'coordinates already match, give both one CRS with "Assign projection".'
            )
            raise InputError(message.format(layer=source.name, other=target.name))
        source.check_fits(target.name)
        target.check_fits(source.name)
        if "ballpark" in transformation.name.lower():
            message = tr(
                'No datum shift is known between the CRSs of layers "{layer}" and "{other}", so they may be matched '
                "some hundred metres out."
            )
            origin.warn(message.format(layer=source.name, other=target.name))
        self._transformation = transformation
        low, high = np.fmin.reduce(target.bounds, initial=np.nan), np.fmax.reduce(target.bounds, initial=np.nan)
        self._extent = np.append(low[:2], high[2:])
        self._vicinity = Vicinity.around(
            self._extent, target.scale, source.scale, self._forward, transformation.backward
        )
        unit, size = target.scale.unit_size, np.nan_to_num((high[2:] - low[:2]).max())
        self._warp = Warp(
            self._checked_forward,
            _SHORT_EDGE / source.scale.unit_size,
            _SHORT_EDGE / unit,
            max(_TOLERANCE / unit, _TOLERANCE_SHARE * size),
            np.nan_to_num(low[:2] + high[2:]) / 2,
            target.scale.turn / 4 if target.scale.in_degrees else None,
        )
        self._only_near = need in (Need.NEAR_PARTS, Need.NEAR_FEATURES) and self._vicinity.is_certain

    def unrolled(self, geometries: Geometries) -> Geometries:
        """A feature in degrees that hops from 179 to -179 is drawn on past 180, unless it is a box round the world."""
        if not self._source.scale.in_degrees:
            return geometries
        turn, size = self._source.scale.turn, self._source.bounds[:, 2:] - self._source.bounds[:, :2]
        wide = (size[:, 0] > turn * (1 - _LONGEST_HOP)) & (size[:, 1] < turn / 4)
        geometries, changed = geometries.copy(), []
        for index in np.flatnonzero(wide & (shapely.get_dimensions(geometries) > POINTS)):
            points = shapely.get_coordinates(geometries[index], include_z=True)
            points[points[:, 0] < 0, 0] += turn
            if _hops(geometries[index], turn) and 0 < np.ptp(points[:, 0]) < turn / 2:
                geometries[index] = shapely.set_coordinates(geometries[index], points)
                changed.append(index)
        self._origin.report(
            np.array(changed, dtype=np.int64), tr("taken to go the short way across the 180th meridian")
        )
        return geometries

    def far(self, geometries: Geometries, dimensions: Sequence[int]) -> Ints:
        """The features that could be used, but are too far away to matter."""
        if not self._only_near:
            return no_ints()
        bounds = shapely.bounds(geometries)
        is_usable = np.isin(shapely.get_dimensions(geometries), dimensions) & np.isfinite(bounds).all(axis=1)
        return np.flatnonzero(is_usable & ~self._vicinity.meets(bounds))

    def moved(self, geometries: Geometries, progress: Progress) -> Geometries:
        """Valid geometries in the target's CRS; None for those that turn out to be far."""
        result = geometries.copy()
        for batch in batches(shapely.get_num_coordinates(geometries) + 10, _VERTICES_PER_BATCH):
            progress(batch.start / len(geometries))
            result[batch] = self._moved_batch(geometries[batch].copy(), batch.start, progress)
        return result

    def report(self, far: Ints, inform: Warn, is_partition: bool) -> None:
        """Far features are ordinary in a world-wide layer, unless they are all there is, or might have been wanted."""
        if not len(far) or np.isnan(self._extent).any():
            return
        what = tr('with no part near layer "{other}", and left out').format(other=self._target.name)
        is_elsewhere = not self._vicinity.meets(self._source.bounds).any() and not is_partition
        is_notable = self._need is Need.REACHABLE or is_elsewhere
        (self._origin if is_notable else replace(self._origin, warn=inform)).report(far, what)

    def _moved_batch(self, geometries: Geometries, first: int, progress: Progress) -> Geometries:
        if self._only_near:
            sticks_out = np.flatnonzero(~self._vicinity.holds(shapely.bounds(geometries)))
            parts = cancellable(partial(self._near_parts, geometries[sticks_out]), progress)
            is_cut = shapely.is_missing(parts) | (self._need is Need.NEAR_PARTS)
            geometries[sticks_out[is_cut]] = parts[is_cut]
        result, is_failed = self._images(geometries, progress)
        failed = np.flatnonzero(is_failed)
        if len(failed) and self._need is not Need.ALL:
            parts = cancellable(partial(self._near_parts, geometries[failed]), progress)
            if self._need is Need.NEAR_PARTS:
                result[failed], is_failed[failed] = self._images(parts, progress)
            else:
                is_failed[failed] = ~shapely.is_missing(parts)
        if is_failed.any():
            problem = tr(
                'it reaches beyond what the CRS of layer "{other}" can show, and all of it is needed. Clip it to your '
                "area first, or reproject both layers to a CRS that covers them, such as EPSG:4326."
            )
            raise self._origin.error(first + int(is_failed.argmax()), problem.format(other=self._target.name))
        return result

    def _near_parts(self, geometries: Geometries) -> Geometries:
        parts = np.full(len(geometries), None, dtype=object)
        for index in np.flatnonzero(self._vicinity.meets(shapely.bounds(geometries))):
            parts[index] = self._vicinity.part_of(geometries[index])
        return parts

    def _images(self, geometries: Geometries, progress: Progress) -> tuple[Geometries, Bools]:
        images, failed = warped(cancellable(partial(self._with_lapped_seam, geometries), progress), self._warp)
        # Rounding can push a vertex across an edge that it nearly touched.
        for index in np.flatnonzero(cancellable(partial(invalid_polygons, images.copy()), progress)):
            images[index] = cancellable(partial(made_valid, images[index], (POLYGONS,)), progress)
        is_huge = _sizes(geometries) * self._source.scale.unit_size > _HUGE
        is_huge |= _sizes(images) * self._target.scale.unit_size > _HUGE
        for index in np.flatnonzero(is_huge & ~failed & (shapely.get_dimensions(geometries) == POLYGONS)):
            if not self._keeps_its_inside(geometries[index], images[index]):
                images[index], failed[index] = None, True
        return images, failed

    def _with_lapped_seam(self, geometries: Geometries) -> Geometries:
        """Round a pole the sides at -180 and 180 meet, with a crack of rounding. Two halves that overlap have none."""
        if not self._vicinity.holds_pole or self._target.scale.in_degrees:
            return geometries
        rim, bounds, geometries = self._source.scale.turn / 2, shapely.bounds(geometries), geometries.copy()
        goes_round = (bounds[:, 2] - bounds[:, 0] > 2 * rim - _LAP) & (shapely.get_dimensions(geometries) == POLYGONS)
        for index in np.flatnonzero(goes_round):
            west, east = bounds[index, [0, 2]]
            sides = shapely.box([west, west + rim], -rim, [west + rim, east], rim)
            halves = shapely.multipolygons(simple_parts(shapely.intersection(geometries[index], sides), POLYGONS)[0])
            points = shapely.get_coordinates(halves, include_z=True)
            points[points[:, 0] > east - _LAP, 0] = east + 2 * _LAP
            geometries[index] = shapely.set_coordinates(halves, points)
        return geometries

    def _keeps_its_inside(self, polygon: shapely.Geometry, image: shapely.Geometry | None) -> bool:
        """A polygon that holds the far side of an azimuthal map has a good outline, with the inside outside."""
        bounds = np.reshape(polygon.bounds, (2, 2))
        grid = np.stack(np.meshgrid(*np.linspace(bounds[0], bounds[1], 14)[1:-1].T), axis=-1).reshape(-1, 2)
        inside = np.vstack([grid[shapely.contains_xy(polygon, *grid.T)], polygon.representative_point().coords[0][:2]])
        moved = self._checked_forward(inside)
        if image is None or not np.isfinite(moved).all():
            return False
        is_kept = shapely.intersects_xy(image, *moved.T)
        is_kept[~is_kept] = shapely.distance(image, shapely.points(moved[~is_kept])) < self._warp.short_after
        return bool(is_kept.all())

    def _forward(self, xy: Floats) -> Floats:
        """Longitudes come out in the first layer's own range, such as 0 to 360."""
        image = self._transformation.forward(xy)
        if self._target.scale.in_degrees:
            turn, (west, east) = self._target.scale.turn, self._extent[[0, 2]]
            rim = turn / 2 * (1 + 1e-9)
            middle = (west + east) / 2 if west < -rim or east > rim else 0.0
            beyond = np.isfinite(image[:, 0]) & (np.abs(image[:, 0] - middle) > rim)
            image[beyond, 0] -= turn * np.round((image[beyond, 0] - middle) / turn)
        return image

    def _checked_forward(self, xy: Floats) -> Floats:
        """Far from its area, a projection may give a finite but wrong point, which does not lead back."""
        image = self._forward(xy)
        is_known = self._vicinity.holds(np.hstack([xy, xy])) & self._vicinity.is_certain
        doubtful = np.flatnonzero(~is_known & np.isfinite(image).all(axis=1))
        gap = self._source.scale.gaps(xy[doubtful], self._transformation.backward(image[doubtful]))
        image[doubtful[np.isfinite(gap) & (gap > ROUND_TRIP_METRES)]] = np.inf
        return image


def _sizes(geometries: Geometries) -> Floats:
    bounds = np.nan_to_num(shapely.bounds(geometries))
    return (bounds[:, 2:] - bounds[:, :2]).max(axis=1)


def _hops(geometry: shapely.Geometry, turn: float) -> bool:
    """Whether an edge spans nearly a full turn. One from -180 to 180 itself is the side of a band round the world."""
    parts = shapely.get_parts(geometry)
    paths = np.concatenate([shapely.get_rings(parts), parts[shapely.get_dimensions(parts) < POLYGONS]])
    xy, path = shapely.get_coordinates(paths, return_index=True)
    spans = np.abs(np.diff(xy[:, 0]))[np.diff(path) == 0] / turn
    return bool(((spans > 1 - _LONGEST_HOP) & (spans < 1 - 1e-9)).any())
