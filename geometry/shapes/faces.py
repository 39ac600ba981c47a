"""Polygons as faces in space, such as the roofs and walls of a 3D building."""

from __future__ import annotations

import numpy as np
import shapely

from ...support.arrays import Bools, Floats, Geometries, Ints, owners, sum_by
from ..exact.arithmetic import in_exact_range
from .flat import POLYGONS, coordinates_of, simple_parts
from .validity import is_valid

# For the view along each axis, the order of x, y and z that puts that axis last.
VIEWS = np.array([[1, 2, 0], [2, 0, 1], [0, 1, 2]])
FROM_ABOVE = 2
_THIN = 0.01  # width over length


def made_of_faces(geometries: Geometries, is_invalid: Bools) -> Ints:
    """The polygons that only make sense in space.

    Seen from above they are invalid or hide an upright edge, their heights differ, and they have several parts or are
    a wall.
    """
    with_z = np.flatnonzero(shapely.has_z(geometries) & (shapely.get_dimensions(geometries) == POLYGONS))
    points, owner = shapely.get_coordinates(geometries[with_z], include_z=True, return_index=True)
    step = np.diff(points, axis=0)
    is_upright = ~step[:, :2].any(axis=1) & (np.abs(step[:, 2]) > 0) & (owner[:-1] == owner[1:])
    found = []
    for index in np.union1d(with_z[is_invalid[with_z]], with_z[owner[1:][is_upright]]):
        parts, _ = simple_parts(geometries[index : index + 1], POLYGONS)
        z = shapely.get_coordinates(parts, include_z=True)[:, 2]
        if in_exact_range(z).all() and np.ptp(z) > 0 and (len(parts) > 1 or _is_wall(parts)):
            found.append(index)
    return np.array(found, dtype=np.int64)


def _is_wall(face: Geometries) -> bool:
    """From above a line rather than a tangled outline, and valid from the side."""
    xy = shapely.get_coordinates(face)
    spread = np.linalg.svd(xy - xy.mean(axis=0), compute_uv=False)
    side = int(np.ptp(xy, axis=0).argmin())
    return bool(spread[1] <= _THIN * spread[0] and is_valid(turned(face, VIEWS[[side]]))[0])


def normals(polygons: Geometries) -> Floats:
    """(n, 3): the areas of each shell as seen along x, y and z, signed by its direction, and doubled."""
    xy, z, offsets = coordinates_of(shapely.get_exterior_ring(polygons))
    ring = owners(offsets)
    points = np.column_stack([xy, np.zeros(len(xy)) if z is None else z])
    points -= points[offsets[:-1]][ring]
    # Each ring starts and ends at 0, so the step from one ring to the next adds nothing.
    products = np.cross(points[:-1], points[1:])
    return np.column_stack([sum_by(ring[:-1], products[:, axis], len(polygons)) for axis in range(3)])


def best_views(polygons: Geometries, unit_ratio: float) -> Ints:
    """The axis along which each polygon looks largest. `unit_ratio` is a map unit over a unit of Z."""
    return np.abs(normals(polygons) * [1, 1, unit_ratio]).argmax(axis=1)


def turned(geometries: Geometries, order: Ints) -> Geometries:
    """With each geometry's x, y and z in its own (n, 3) order. No coordinate is rounded."""
    points, owner = shapely.get_coordinates(geometries, include_z=True, return_index=True)
    return shapely.set_coordinates(geometries.copy(), np.take_along_axis(points, order[owner], axis=1))
