"""Enclosed areas that are no floor: yards, porches, shafts and the insides of thick walls. All sizes are metres."""

from __future__ import annotations

from dataclasses import dataclass, field
from enum import Enum, auto

import numpy as np
import shapely

from ...support.arrays import Bools, Geometries, largest_by, no_geometries, sum_by
from .closures import Closures
from .outlines import sharp_buffer
from .strokes import (
    Strokes,
    holds_any,
    is_narrower,
    is_near,
    lies_in_larger,
    mask_of,
    mean_width,
    polygons_of,
    share_within,
)
from .usual_sizes import Door, Glass, Grounds, Room, Wall

_MOST = 0.6  # of the floor, or of a border
_MOST_OPEN = 0.4  # of a room's border; with more of it open to the outside, it is a porch
_COURTYARD_GLASS = 0.12  # of its border


class Exclusion(Enum):
    MARKED = auto()  # by its layer or its name
    OPEN_SIDED = auto()
    RECESS = auto()
    COURTYARD = auto()
    ISLAND = auto()
    CAVITY = auto()


@dataclass
class Hints:
    """What a drawing tells about its spaces, besides their walls."""

    outdoors: Geometries = field(default_factory=no_geometries)  # polygons
    names: Geometries = field(default_factory=no_geometries)  # points; the first in a room is its name
    is_outdoors: Bools = field(default_factory=lambda: np.zeros(0, dtype=bool))  # by name
    furniture: Geometries = field(default_factory=no_geometries)  # points
    marks: Geometries = field(default_factory=no_geometries)  # a point for anything that is drawn and is no wall
    keep_enclosed: bool = False  # whether all that is enclosed is floor


def not_floor(
    rooms: Geometries, doors: Closures, entrances: Closures, glass: Geometries, free: Geometries, hints: Hints
) -> dict[Exclusion, Bools]:
    """The rooms to which each reason applies. `free` is all the space between the walls, indoors and out."""
    count, area = len(rooms), shapely.area(rooms)
    if hints.keep_enclosed or count < 2:
        return {Exclusion.CAVITY: np.zeros(count, dtype=bool)}
    named, name = shapely.STRtree(hints.names).query(rooms, "contains")
    best = largest_by(named, -name)
    is_named = mask_of(count, named)
    is_marked = mask_of(count, named[best][hints.is_outdoors[name[best]]])
    is_unused = ~is_named & ~holds_any(rooms, hints.furniture) & (area < _MOST * area.sum())

    ways = Closures.joined([doors, entrances])
    room, way = ways.sides(rooms)
    way_count, door_count = np.bincount(room, minlength=count), sum_by(room, ways.is_drawn[way], count)
    is_wide_open = (way >= len(doors)) & (ways.width[way] > Door.WIDEST) & ~ways.is_drawn[way]
    open_share = sum_by(room, ways.width[way] * is_wide_open, count) / shapely.length(shapely.get_exterior_ring(rooms))

    def share(some: Bools) -> float:
        return float(area[some & ~is_marked].sum() / max(area[~is_marked].sum(), Room.SMALLEST_AREA))

    # Where hardly a room has a door, to have none says nothing.
    is_shut, reachable = way_count == 0, share(way_count > 0)
    is_long = shapely.length(rooms) ** 2 > 30 * area
    is_strip = (mean_width(rooms) < Wall.WIDEST_CAVITY) & is_long | is_narrower(rooms, Wall.THICKEST_MASONRY)
    is_solid = is_shut & ((reachable > _MOST) | (area < 0.05 * area.sum()) & lies_in_larger(rooms))
    is_yard = (area > Grounds.SMALLEST_YARD_AREA) & (share(door_count > 0) > _MOST)
    is_fenced = is_yard & (way_count == 1) & (door_count == 0)
    is_empty = is_unused & ~holds_any(shapely.buffer(rooms, -Room.SKIRTING, quad_segs=1), hints.marks)
    return {
        Exclusion.MARKED: is_marked,
        Exclusion.CAVITY: is_shut & ~is_named & ((area < Room.SMALLEST_AREA) | is_strip & (reachable > 0.3)),
        Exclusion.OPEN_SIDED: is_unused & (open_share > _MOST_OPEN),
        Exclusion.COURTYARD: is_unused & _is_courtyard(rooms, glass),
        Exclusion.ISLAND: is_empty & (is_solid | is_fenced) & _has_single_lines(rooms, free),
    }


def _is_courtyard(rooms: Geometries, glass: Geometries) -> Bools:
    """Wide, with the building all round it, and with windows that look into it from most sides."""
    found = np.zeros(len(rooms), dtype=bool)
    if not len(glass):
        return found
    panes = Strokes.of(glass)
    building = polygons_of(shapely.union_all(sharp_buffer(rooms, Grounds.HALF_WALL)))
    facades = shapely.get_exterior_ring(building)
    is_inner = ~is_near(rooms, facades, Grounds.NARROWEST_WING)
    for index in np.flatnonzero(is_inner & ~is_narrower(rooms, Grounds.NARROWEST_COURTYARD)):
        ring = rooms[index].exterior
        spots = shapely.line_interpolate_point(ring, np.arange(200) / 200, normalized=True)
        glazed = np.unique(panes.tree.query(spots, "dwithin", Glass.FROM_FLOOR)[0])
        found[index] = len(glazed) > 200 * _COURTYARD_GLASS and len(np.unique(glazed // 50)) > 2
    return found


def _has_single_lines(rooms: Geometries, free: Geometries) -> Bools:
    """Whether there is open space just beyond most of the border. A real room has a wall of some thickness there."""
    rings = shapely.get_exterior_ring(shapely.get_geometry(sharp_buffer(rooms, 2 * Wall.LINE), 0))
    return share_within(rings, free, np.arange(40) / 40) > _MOST
