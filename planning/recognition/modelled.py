"""The floor of a building model, whose rooms are known. All sizes are metres."""

from __future__ import annotations

import numpy as np
import shapely

from ...geometry.shapes.flat import collected, no_geometries, simple_parts
from ...support.arrays import Geometries
from .closures import Closures, less
from .doors import passages_along
from .drawn_floor import DrawnFloor
from .outlines import sharp_buffer, tidied, without_cracks
from .strokes import polygons_of

_SEAM = 0.05  # spaces this close to one another meet
_SMALLEST_PART = 0.2  # square metres


def floor_of_model(spaces: Geometries, walls: Geometries, doors: Geometries) -> DrawnFloor:
    """`rooms` has a row for each space: a multipolygon, or None if walls fill it. `doors` are lines along the walls."""
    rooms = no_geometries(len(spaces))
    tree = shapely.STRtree(walls)
    for index, space in enumerate(spaces):
        parts = less(polygons_of(space), walls[tree.query(space)])
        parts = tidied(without_cracks(parts, _SEAM))
        parts = parts[shapely.area(parts) >= _SMALLEST_PART]
        rooms[index] = collected(parts, np.zeros(len(parts), dtype=np.int64), 1)[0]
    parts = simple_parts(rooms)[0]
    joined = polygons_of(sharp_buffer(shapely.union_all(sharp_buffer(parts, _SEAM / 2)), -_SEAM / 2))
    joined = tidied(without_cracks(less(joined, walls), _SEAM))
    strips, used = passages_along(joined, doors)
    floor = tidied(polygons_of(shapely.union_all(np.concatenate([joined, strips]))))
    inner = Closures(doors[used], strips, np.ones(len(used), dtype=bool))
    outer = Closures.across(np.delete(doors, used))
    outer.is_drawn[:] = True
    return DrawnFloor(floor[shapely.area(floor) >= _SMALLEST_PART], rooms, inner, outer)
