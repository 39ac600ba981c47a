"""Ground metres in any CRS.

Tools compute in map coordinates, where straight lines and topology are what the user sees. Only sizes and bearings
are converted, through the local linear map from map units to metres east and north.
"""

from __future__ import annotations

from typing import Any

import numpy as np
import shapely

from ...support.arrays import Floats, Geometries, cyclic_next, owners, sum_by
from .flat import POLYGONS, Segments, coordinates_of, simple_parts
from .local_frames import determinants
from .projections import Ellipsoid, Projection, geodesic_metres, projection_of, to_degrees

# Up to this size in metres, the scale at a shape's middle gives its measure to about one part in a million.
_LOCAL_SIZE = 10_000.0
_DERIVATIVE_STEP = 10.0  # metres
_MOST_STEPS_PER_SHAPE = 2000
_DEGREE_SLACK = 1e-3  # world layers overshoot the poles and the date line by a rounding error


class Ground:
    """The scale of a flat drawing: `unit_size` metres to the map unit, with north up."""

    def __init__(self, unit_size: float = 1.0) -> None:
        self.unit_size = unit_size
        self.height_unit = unit_size  # metres to one unit of Z

    def frames(self, xy: Floats) -> Floats:
        """(n, 2, 2) matrices that turn a small step in map units at each point into metres (east, north)."""
        return np.tile(np.eye(2) * self.unit_size, (len(xy), 1, 1))

    def area_scales(self, xy: Floats) -> Floats:
        """Square metres to the square map unit at each point."""
        return np.abs(determinants(self.frames(xy)))

    def metre_at(self, shape: shapely.Geometry) -> float:
        """Map units to a metre at a shape; the mean over all directions."""
        return float(self.area_scales(shapely.get_coordinates(shape)[:1])[0] ** -0.5)

    def areas(self, geometries: Geometries) -> Floats:
        """Square metres; 0 for None."""
        return np.nan_to_num(shapely.area(geometries)) * self.unit_size**2

    def lengths(self, geometries: Geometries) -> Floats:
        """Metres along lines and around polygons; 0 for None."""
        return np.nan_to_num(shapely.length(geometries)) * self.unit_size

    def distances(self, start: Floats, end: Floats) -> Floats:
        """Metres by the shortest way between (n, 2) points."""
        return np.hypot(*(end - start).T) * self.unit_size

    def positions(self, xy: Floats) -> Floats:
        """(n, 3) points in space, in metres, whose straight distances are ground distances over short ways."""
        return np.column_stack([xy * self.unit_size, np.zeros(len(xy))])


class EllipsoidGround(Ground):
    """The scale of a map of the Earth. Its `unit_size` is only nominal."""

    def __init__(self, projection: Projection, ellipsoid: Ellipsoid) -> None:
        self._projection, self._ellipsoid = projection, ellipsoid
        self.crs_name, self.in_degrees = projection.name, projection.is_geographic
        super().__init__(projection.unit * (ellipsoid.a if projection.is_geographic else 1.0))
        if projection.is_geographic:
            self.height_unit = 1.0

    def degrees(self, xy: Floats) -> tuple[Floats, Floats]:
        """Longitude and latitude; infinite where the projection has none."""
        return to_degrees(self._projection, xy)

    def positions(self, xy: Floats) -> Floats:
        longitude, latitude = np.radians(self.degrees(xy))
        with np.errstate(invalid="ignore"):
            normal = self._ellipsoid.a / np.sqrt(1 - self._ellipsoid.es * np.sin(latitude) ** 2)
            radius, height = normal * np.cos(latitude), normal * (1 - self._ellipsoid.es) * np.sin(latitude)
            return np.column_stack([radius * np.cos(longitude), radius * np.sin(longitude), height])

    def frames(self, xy: Floats) -> Floats:
        longitude, latitude = np.radians(self.degrees(xy))
        step = _DERIVATIVE_STEP / self.unit_size
        frames = np.empty((len(xy), 2, 2))
        with np.errstate(invalid="ignore"):
            for axis, shift in enumerate(np.eye(2) * step):
                dx, dy, dz = (self.positions(xy + shift) - self.positions(xy - shift)).T / (2 * step)
                outward = np.cos(longitude) * dx + np.sin(longitude) * dy
                frames[:, 0, axis] = np.cos(longitude) * dy - np.sin(longitude) * dx
                frames[:, 1, axis] = np.cos(latitude) * dz - np.sin(latitude) * outward
        # On the rim of a world map a step leaves the Earth.
        frames[~np.isfinite(frames).all(axis=(1, 2))] = np.eye(2) * self.unit_size
        return frames

    def distances(self, start: Floats, end: Floats) -> Floats:
        metres = geodesic_metres(self._ellipsoid, self.degrees(start), self.degrees(end))
        return np.where(np.isfinite(metres), metres, super().distances(start, end))

    def areas(self, geometries: Geometries) -> Floats:
        """pyproj's `Geod` takes 12 times as long on communes and 5 times on states, and bends edges into geodesics."""
        areas = np.nan_to_num(shapely.area(geometries))
        filled = np.flatnonzero(areas > 0)
        areas[filled] *= self.area_scales(shapely.get_coordinates(shapely.centroid(geometries[filled])))
        large = filled[self._extents(geometries[filled]) > _LOCAL_SIZE / self.unit_size]
        integrated = self._integrated_areas(geometries[large])
        areas[large] = np.where(np.isfinite(integrated) & (integrated > 0), integrated, areas[large])
        return areas

    def lengths(self, geometries: Geometries) -> Floats:
        parts, source = simple_parts(geometries)
        is_polygon = shapely.get_dimensions(parts) == POLYGONS
        parts[is_polygon] = shapely.boundary(parts[is_polygon])
        segments = Segments.of_lines(self._densified(parts))
        return sum_by(source[segments.owner], self.distances(*segments.ends()), len(geometries))

    @staticmethod
    def _extents(geometries: Geometries) -> Floats:
        xmin, ymin, xmax, ymax = shapely.bounds(geometries).T
        return np.maximum(xmax - xmin, ymax - ymin)

    def _densified(self, geometries: Geometries) -> Geometries:
        """Edges are straight on the map, not on the ground, so long ones are measured in steps."""
        extents = self._extents(geometries)
        step = np.maximum(_LOCAL_SIZE / self.unit_size, extents / _MOST_STEPS_PER_SHAPE)
        result, long = geometries.copy(), extents > step
        result[long] = shapely.segmentize(geometries[long], step[long])
        return result

    def _integrated_areas(self, geometries: Geometries) -> Floats:
        """Green's theorem on the ellipsoid's equal-area cylinder."""
        parts, source = simple_parts(geometries, POLYGONS)
        rings, part = shapely.get_rings(parts, return_index=True)
        xy, _, offsets = coordinates_of(self._densified(rings))
        ring, following = owners(offsets), cyclic_next(offsets)
        longitude, latitude = np.radians(self.degrees(xy))
        with np.errstate(invalid="ignore"):
            height = self._zone_area(np.sin(latitude))
            turn = (longitude[following] - longitude + np.pi) % (2 * np.pi) - np.pi
            windings = sum_by(ring, turn, len(rings))
            # A ring round a pole is measured from that pole, any other from its own first vertex.
            base = height[offsets[:-1]]
            base = np.where(np.abs(windings) > np.pi, np.copysign(self._zone_area(np.ones(1)), base), base)
            size = np.abs(sum_by(ring, turn * ((height + height[following]) / 2 - base[ring]), len(rings)))
        is_shell = np.diff(part, prepend=-1) > 0
        return sum_by(source[part], np.where(is_shell, size, -size), len(geometries))

    def _zone_area(self, sine: Floats) -> Floats:
        """The area between the equator and a latitude, for one radian of longitude."""
        eccentricity = np.sqrt(self._ellipsoid.es)
        if eccentricity == 0:
            return self._ellipsoid.a**2 * sine
        stretch = sine / (1 - self._ellipsoid.es * sine**2) + np.arctanh(eccentricity * sine) / eccentricity
        return self._ellipsoid.b**2 / 2 * stretch


def is_placeholder(wkt: str) -> bool:
    """A GeoPackage cannot store "no CRS", and GDAL reads what stands for it as degrees."""
    return '"undefined geographic srs"' in wkt.lower()


def ground_of_crs(crs: Any) -> Ground:
    """The scale that a CRS gives, from anything that pyproj takes for one."""
    projection = projection_of(crs)
    if is_placeholder(projection.wkt):
        return Ground()
    if projection.ellipsoid is None:
        return Ground(projection.unit)
    return EllipsoidGround(projection, projection.ellipsoid)


def fits_the_earth(ground: EllipsoidGround, bounds: Floats) -> bool:
    """Whether features with these (n, 4) bounds can be where their CRS says."""
    if not ground.in_degrees:
        return bool(np.isfinite(ground.degrees((bounds[:, :2] + bounds[:, 2:]) / 2)[0]).any())
    longitude, latitude = ground.degrees(bounds.reshape(-1, 2))
    return bool(np.abs(latitude).max() <= 90 + _DEGREE_SLACK and np.abs(longitude).max() <= 360 + _DEGREE_SLACK)
