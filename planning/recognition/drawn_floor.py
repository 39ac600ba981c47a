"""From the walls, doors or spaces of a drawing or a model to its floor, rooms and doorways. All sizes are metres."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np
import shapely

from ...geometry.shapes.flat import collected
from ...support.arrays import Geometries, Ints, no_geometries, sum_by
from ...support.progress import SILENT, Progress
from .closures import Closures, uncovered
from .doors import passages_along
from .envelope import find_envelope, free_space_round
from .not_floor import Exclusion, Hints, not_floor
from .outlines import bridged, sharp_buffer, simplified, without_cracks
from .rooms import split_into_rooms
from .strokes import Spot, holds_any, is_narrower, is_near, mask_of, polygons_of
from .symbols import Linework
from .usual_sizes import Door, Drafting, Room, Wall


@dataclass
class DrawnFloor:
    spaces: Geometries  # with the doors open
    rooms: Geometries
    doors: Closures  # between rooms
    entrances: Closures = field(default_factory=Closures.none)
    leaks: list[Spot] = field(default_factory=list)
    left_out: list[tuple[Exclusion, shapely.Geometry]] = field(default_factory=list)


def floor_of_spaces(spaces: Geometries, progress: Progress = SILENT) -> DrawnFloor:
    """Where the free space is known, as on a robot's map."""
    rooms, doors = split_into_rooms(spaces, no_geometries(), progress)
    return DrawnFloor(spaces, _in_reading_order(rooms), doors)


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
    outer = Closures.across(np.delete(doors, used), is_drawn=True)
    return DrawnFloor(floor[shapely.area(floor) >= Room.SMALLEST_PART_AREA], rooms, inner, outer)


def floor_of_walls(linework: Linework, hints: Hints, max_opening: float, progress: Progress = SILENT) -> DrawnFloor:
    if not len(linework.walls) + len(linework.solids):
        return floor_of_spaces(no_geometries())
    lines = np.concatenate([linework.walls, linework.glass])
    free = free_space_round(lines, linework.solids, Door.NARROWEST, Wall.LINE)
    envelope = find_envelope(
        free, linework.doors, linework.outlines, max_opening, hints.keep_enclosed, progress.part(0.2, 0.5)
    )
    spaces = np.concatenate([envelope.shut, envelope.closed])
    spaces = spaces[~is_narrower(spaces, Room.NARROWEST)]
    marked = no_geometries() if hints.keep_enclosed else _marked(hints.outdoors, spaces)
    spaces = uncovered(spaces, marked)
    spaces = spaces[~is_narrower(spaces, Room.NARROWEST)]
    rooms, doors = split_into_rooms(spaces, linework.doors, progress.part(0.5, 0.8))
    shut = linework.doors[~is_near(shapely.centroid(linework.doors), doors.lines, Door.OFF_DOORWAY)]
    through, used = _through_walls(rooms, shut)
    doors = Closures.joined([doors, Closures.drawn(shut[used], through)])
    progress(0.9)

    reasons = not_floor(rooms, doors, envelope.entrances, linework.glass, free, hints)
    is_out = np.any(list(reasons.values()), axis=0)
    left_out = [(Exclusion.MARKED, each) for each in marked]
    left_out += [(Exclusion.RECESS, each) for each in envelope.recesses if each.area >= Room.SMALLEST_AREA]
    left_out += [(next(why for why in reasons if reasons[why][room]), rooms[room]) for room in np.flatnonzero(is_out)]
    is_outer = mask_of(len(doors), doors.sides(rooms[is_out])[1])
    # A passage through a wall overlaps its rooms, and is left out whole. Any other closure is cut from the floor.
    is_passage = np.arange(len(doors)) >= len(doors) - len(used)
    gone = sharp_buffer(np.concatenate([rooms[is_out], doors.strips[is_outer & ~is_passage]]), Drafting.TOUCH)
    spaces = shapely.union_all(np.concatenate([uncovered(spaces, gone), doors.strips[is_passage & ~is_outer]]))
    spaces, rooms = simplified(polygons_of(spaces)), rooms[~is_out]
    spaces = spaces[holds_any(spaces, shapely.point_on_surface(rooms))]
    entrances = Closures.joined([envelope.entrances, doors.take(is_outer)])
    entrances = entrances.take(np.unique(entrances.sides(rooms)[1]))
    return DrawnFloor(spaces, _in_reading_order(rooms), doors.take(~is_outer), entrances, envelope.leaks, left_out)


def _in_reading_order(rooms: Geometries) -> Geometries:
    x, y = shapely.get_coordinates(shapely.centroid(rooms)).round(1).T
    return rooms[np.lexsort((x, -y))]


def _marked(outdoors: Geometries, spaces: Geometries) -> Geometries:
    """The outlines of yards and voids that take away some floor. One that takes most of it is the plot's."""
    outline, space = shapely.STRtree(spaces).query(outdoors, "intersects")
    taken = sum_by(outline, shapely.area(shapely.intersection(outdoors[outline], spaces[space])), len(outdoors))
    return outdoors[(taken >= Room.SMALLEST_AREA) & (taken < 0.6 * shapely.area(spaces).sum())]


def _through_walls(rooms: Geometries, doors: Geometries) -> tuple[Geometries, Ints]:
    """Passages for the doors that are drawn over an unbroken wall, and which doors those are."""
    strips, used = passages_along(rooms, doors)
    room, strip = shapely.STRtree(strips).query(rooms, "intersects")
    joins = np.bincount(strip, minlength=len(strips)) > 1
    return strips[joins], used[joins]
