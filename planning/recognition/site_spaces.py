"""The free space of one site on one storey, in flat metres."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import shapely

from ...geometry.shapes.flat import LINES, simple_parts
from ...support.arrays import Bools, Geometries, Ints, no_geometries
from .closures import uncovered
from .doors import passages, passages_along
from .envelope import Envelope, find_envelope, free_space_round
from .loose_lines import closed_gaps, enclosed
from .openings import clear_areas
from .outlines import TIDY, bridged, sharp_buffer, simplified, without_cracks
from .rooms import split_into_rooms
from .strokes import lies_in_any, lies_in_larger, long_axes, mean_width, polygons_of
from .swings import doorways, find_swings
from .usual_sizes import Door, Drafting, Wall

_MOST_SOLID = 0.3  # of the area that the lines enclose


@dataclass(frozen=True)
class Sizes:
    """In metres and square metres."""

    gap: float
    min_width: float
    min_area: float
    door_width: float
    wall_width: float
    keep_islands: bool  # whether a closed ring of lines within a larger space is a room, and not solid
    max_opening: float  # the widest opening to the outside that is closed, among lines


@dataclass
class SiteSpaces:
    spaces: Geometries  # the largest first
    rooms: Geometries  # the same with the doors shut; none unless asked for
    doorways: Geometries  # a line across each door that was opened
    keep_clear: Geometries  # polygons over those, and over the entrances
    used_openings: Ints
    dropped_area: float
    islands: Geometries
    envelope: Envelope  # empty unless the floor comes from lines
    swing_count: int
    has_solids: bool  # whether the polygons were taken as walls and columns among the lines
    is_too_long: bool  # whether there were too many lines to look for openings


def site_spaces(
    source: Geometries, is_open: Bools, obstacles: Geometries, openings: Geometries, sizes: Sizes, wants_rooms: bool
) -> SiteSpaces:
    """`is_open` marks the polygons of `source` that have no wall between them."""
    swings, drawn = find_swings(simple_parts(source, LINES)[0])
    lines = np.concatenate([drawn, simple_parts(obstacles, LINES)[0]])
    swung, rooms = doorways(swings, lines, reach=Door.FRAME), polygons_of(source)
    lines = np.concatenate([lines, closed_gaps(lines, shapely.boundary(rooms), sizes.gap)])
    is_too_long = shapely.length(lines).sum() + shapely.length(rooms).sum() > Wall.MOST_LENGTH
    floor, envelope = no_geometries(), Envelope()
    if len(drawn) and (mean_width(rooms) <= Wall.THICKEST_SOLID).all():
        if sizes.max_opening and not is_too_long:
            free = free_space_round(lines, rooms, sizes.min_width, sizes.wall_width)
            envelope = find_envelope(free, swung, no_geometries(), sizes.max_opening)
        floor = np.concatenate([polygons_of(enclosed(lines)), envelope.shut])
    is_drawn = len(drawn) > 0 and shapely.area(rooms).sum() <= _MOST_SOLID * shapely.area(floor).sum()
    if not is_drawn:
        # Open areas join also across the hairline cracks of borders that were drawn twice.
        open_areas = polygons_of(shapely.make_valid(bridged(polygons_of(source[is_open]), sizes.wall_width)))
        floor = _apart(np.concatenate([polygons_of(source[~is_open]), open_areas]), sizes.wall_width / 2)
    solid = [polygons_of(obstacles), sharp_buffer(lines, sizes.wall_width / 2), rooms if is_drawn else rooms[:0]]
    free = polygons_of(shapely.difference(shapely.union_all(floor), shapely.union_all(np.concatenate(solid))))

    shut = without_cracks(free, sizes.min_width) if sizes.min_width else free
    cracks = shapely.area(free).sum() - shapely.area(shut).sum()
    doors, used = passages(shut, openings, sizes.door_width, sizes.wall_width)
    doors = np.concatenate([doors, passages_along(shut, swung)[0]])
    parts = simplified(polygons_of(shapely.union_all(np.concatenate([shut, doors]))))
    areas = shapely.area(parts)
    is_large = areas >= max(sizes.min_area, TIDY**2)
    is_island = is_large & lies_in_larger(parts) & (len(drawn) > 0 and not sizes.keep_islands)
    kept = is_large & ~is_island
    spaces = parts[kept][np.argsort(-areas[kept], kind="stable")]
    envelope, lines = envelope if is_drawn else Envelope(), _doorways(doors, shut, spaces)
    return SiteSpaces(
        spaces,
        _rooms(shut, spaces, swung if is_drawn else None) if wants_rooms else no_geometries(),
        lines,
        clear_areas(spaces, np.concatenate([lines, envelope.entrances.lines])),
        used,
        float(cracks + areas[~kept].sum()),
        parts[is_island],
        envelope,
        len(swings),
        is_drawn and len(rooms) > 0,
        is_drawn and is_too_long,
    )


def _doorways(doors: Geometries, shut: Geometries, spaces: Geometries) -> Geometries:
    """Along the part of a wall that each passage takes away."""
    if not len(doors):
        return no_geometries()
    thresholds = uncovered(polygons_of(sharp_buffer(doors, -Drafting.TOUCH)), shut)
    axes = long_axes(thresholds[lies_in_any(shapely.point_on_surface(thresholds), spaces)])[0]
    return axes.take(axes.length >= Door.NARROWEST_OVERLAP).lines


def _apart(rooms: Geometries, half_wall: float) -> Geometries:
    """Each room gives up half a wall where another's boundary runs."""
    # Ring by ring, so that a speck beside a floor with many holes meets only the rings that it touches.
    rings, owner = shapely.get_rings(rooms, return_index=True)
    room, ring = shapely.STRtree(rings).query(rooms, "dwithin", 5 * half_wall)
    room, ring = room[room != owner[ring]], ring[room != owner[ring]]
    walls, apart = no_geometries(len(rings)), [rooms[np.setdiff1d(np.arange(len(rooms)), room)]]
    walls[np.unique(ring)] = sharp_buffer(rings[np.unique(ring)], half_wall)
    touched, first = np.unique(room, return_index=True)
    apart += [uncovered(rooms[[index]], walls[own]) for index, own in zip(touched, np.split(ring, first[1:]))]
    return np.concatenate(apart)


def _rooms(shut: Geometries, spaces: Geometries, doors: Geometries | None) -> Geometries:
    """Rooms that came as polygons stay whole. Those that come from lines are split at their doorways."""
    rooms = simplified(shut)
    rooms = rooms[lies_in_any(shapely.point_on_surface(rooms), spaces)]
    return rooms if doors is None else split_into_rooms(rooms, doors)[0]
