"""The floor of a building model, whose rooms are known. All sizes are metres."""

from __future__ import annotations

import numpy as np
import shapely

from ...geometry.shapes.flat import collected
from ...support.arrays import Geometries, no_geometries
from .closures import Closures, uncovered
from .doors import passages_along
from .drawn_floor import DrawnFloor
from .outlines import bridged, simplified, without_cracks
from .strokes import polygons_of
from .usual_sizes import Drafting, Room


def floor_of_model(spaces: Geometries, walls: Geometries, doors: Geometries) -> DrawnFloor:
    """`rooms` has a row for each space: a multipolygon, or None if walls fill it. `doors` are lines along the walls."""
    rooms = no_geometries(len(spaces))
    tree = shapely.STRtree(walls)
    for index, space in enumerate(spaces):
        parts = uncovered(polygons_of(space), walls[tree.query(space)])
        parts = simplified(without_cracks(parts, Drafting.SEAM))
        parts = parts[shapely.area(parts) >= Room.SMALLEST_PART_AREA]
        rooms[index] = collected(parts, np.zeros(len(parts), dtype=np.int64), 1)[0]
    joined = polygons_of(bridged(polygons_of(rooms), Drafting.SEAM))
    joined = simplified(without_cracks(uncovered(joined, walls), Drafting.SEAM))
    strips, used = passages_along(joined, doors)
    floor = simplified(polygons_of(shapely.union_all(np.concatenate([joined, strips]))))
    inner = Closures.drawn(doors[used], strips)
    outer = Closures.across(np.delete(doors, used))
    outer.is_drawn[:] = True
    return DrawnFloor(floor[shapely.area(floor) >= Room.SMALLEST_PART_AREA], rooms, inner, outer)
