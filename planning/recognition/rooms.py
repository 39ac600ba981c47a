"""Rooms: the floor with its doorways shut. All sizes are metres."""

from __future__ import annotations

import numpy as np
import shapely

from ...support.arrays import Bools, Geometries, Lookup
from ...support.progress import SILENT, Progress
from .clearance import Clearance, root_of
from .closures import Closures, between_jambs, with_doors
from .outlines import simplified
from .strokes import lies_in_any
from .usual_sizes import Door, Room


def split_into_rooms(spaces: Geometries, doors: Geometries, progress: Progress = SILENT) -> tuple[Geometries, Closures]:
    """(The rooms, the doorways between them). A doorway is a drawn door, a gap in a wall, or failing those a neck."""
    if not len(spaces):
        return spaces, Closures.none()
    # A door that is drawn over an unbroken wall has nothing to shut.
    doors = doors[lies_in_any(shapely.centroid(doors), spaces)]
    closures = with_doors(between_jambs(spaces, Door.WIDEST), doors, spaces)
    closures = closures.take(_divides(closures, spaces))
    progress(0.3)
    closures = Closures.joined([closures, Closures.across(Clearance(closures.cut(spaces)).necks(Door.WIDEST))])
    progress(0.7)
    closures = closures.take(_divides(closures, spaces))
    rooms = simplified(closures.cut(spaces))
    return rooms[shapely.area(rooms) >= Room.SMALLEST_CUBICLE_AREA], closures


def _divides(closures: Closures, spaces: Geometries) -> Bools:
    """Which closures lie between two rooms, once each cell that is too small for a room has joined a neighbour."""
    cells = closures.cut(spaces)
    cell, closure = closures.touching(cells)
    is_crumb = shapely.area(cells)[cell] < Room.CRUMB_AREA
    cell, by_closure = cell[~is_crumb], Lookup(closure[~is_crumb], len(closures))
    sides = [cell[by_closure.of(index)].tolist() for index in range(len(closures))]
    parent, area = list(range(len(cells))), shapely.area(cells).tolist()
    for index in np.lexsort((-closures.width, closures.is_drawn)):
        least = Room.SMALLEST_CUBICLE_AREA if closures.is_drawn[index] else Room.SMALLEST_AREA
        roots = sorted({root_of(parent, each) for each in sides[index]}, key=lambda root: -area[root])
        for root in roots[1:]:
            if area[root] < least:
                parent[root] = roots[0]
                area[roots[0]] += area[root]
    return np.array([len({root_of(parent, each) for each in side}) > 1 for side in sides], dtype=bool)
