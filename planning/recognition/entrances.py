"""The openings by which people come in, and where their faces are seen. All sizes are metres."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import shapely

from ...geometry.shapes.flat import POLYGONS, simple_parts
from ...support.arrays import Bools, Floats, Geometries, Ints, largest_by, no_geometries, no_ints
from ...support.columns import Columns
from .closures import Closures
from .drawn_floor import DrawnFloor
from .outlines import sharp_buffer
from .strokes import Strokes, dot, is_near, lies_in_any, lines_of, mask_of, polygons_of, straight_lines
from .usual_sizes import Door, Face, Glass, Grounds

_ALIGNED = 0.9  # the cosine of about 26°
_MOST_BARE_ENTRANCES = 3  # of more gaps in a facade, most are windows


@dataclass(frozen=True)
class FaceZones(Columns):
    shapes: Geometries
    room: Ints
    facing: Floats  # the azimuth into the building


def is_window(entrances: Closures, glass: Geometries) -> Bools:
    """A gap with no door that has glass along it, or that is one of a row between mullions."""
    gaps = Strokes.of(entrances.lines)
    gap, other = gaps.tree.query(gaps.lines, "dwithin", Glass.WIDEST_MULLION)
    is_next = (gap != other) & ~entrances.is_drawn[other] & gaps.is_parallel(other, gap)
    return ~entrances.is_drawn & (mask_of(len(gaps), gap[is_next]) | (_lines_along(gaps, glass) > 0))


def is_way_in(entrances: Closures, glass: Geometries, panels: Geometries, others: Geometries) -> Bools:
    """Surely no window. `panels` are the doors that were drawn with no swing, and `others` the lines of no known kind.

    In a drawing that shows no glass, a panel or a bare gap may be a window, and counts only if nothing better is drawn.
    """
    gaps, is_wide = Strokes.of(entrances.lines), entrances.width >= Door.NARROWEST_ENTRANCE
    is_panel = is_near(shapely.points(gaps.middle), panels, Door.SAME_DOORWAY)
    is_bare = is_wide & ~entrances.is_drawn & ~is_window(entrances, glass) & (_lines_along(gaps, others) <= 1)
    kinds = [is_wide & entrances.is_drawn & (is_panel == flag) for flag in (False, True)]
    kinds.append(is_bare & (is_bare.sum() <= _MOST_BARE_ENTRANCES))
    return np.any(kinds, axis=0) if len(glass) else next(filter(np.any, kinds), kinds[0])


def _lines_along(gaps: Strokes, shapes: Geometries) -> Ints:
    """How many lie in each gap. A much longer line only passes by."""
    strokes = Strokes.of(lines_of(shapes))
    gap, stroke = strokes.tree.query(shapely.points(gaps.middle), "dwithin", Glass.FROM_FLOOR)
    is_along = np.abs(dot(gaps.along[gap], strokes.along[stroke])) > _ALIGNED
    return np.bincount(gap[is_along & (strokes.length[stroke] < 2 * gaps.length[gap])], minlength=len(gaps))


def face_zones(floor: DrawnFloor, entrances: Geometries) -> FaceZones:
    """One inside each of these lines that leads out of the building, and not to a shaft or a courtyard."""
    if not len(entrances) or not len(floor.rooms):
        return FaceZones(no_geometries(), no_ints(), np.empty(0))
    doors, inward = _leading_out(floor.spaces, Strokes.of(entrances))
    depth, width = _sizes(floor.spaces, doors, inward)
    start = doors.middle + Face.INSIDE * inward
    areas = shapely.buffer(straight_lines(start, start + depth[:, None] * inward), width / 2, cap_style="flat")
    door, room = shapely.STRtree(floor.rooms).query(areas, "intersects")
    parts, pair = simple_parts(shapely.intersection(areas[door], floor.rooms[room]), POLYGONS)
    door, room = door[pair], room[pair]
    is_entered = shapely.intersects(parts, straight_lines(start, doors.middle + Face.STEP * inward)[door])
    found = np.flatnonzero(is_entered & (shapely.area(parts) >= Face.SMALLEST_AREA))
    found = found[largest_by(door[found], shapely.area(parts[found]))]
    facing = np.round(np.degrees(np.arctan2(*inward[door[found]].T))) % 360
    return FaceZones(parts[found], room[found], facing)


def _leading_out(spaces: Geometries, doors: Strokes) -> tuple[Strokes, Floats]:
    """(The doors that have the building on one side only, the direction to that side)."""
    grown = polygons_of(shapely.union_all(sharp_buffer(spaces, Grounds.HALF_WALL)))
    building = sharp_buffer(shapely.polygons(shapely.get_exterior_ring(grown)), -Grounds.HALF_WALL)
    on_right, on_left = (
        lies_in_any(shapely.points(doors.middle + way * Face.STEP * doors.right), building) for way in (1, -1)
    )
    is_outer = on_right != on_left
    return doors.take(is_outer), np.where(on_right[:, None], doors.right, -doors.right)[is_outer]


def _sizes(spaces: Geometries, doors: Strokes, inward: Floats) -> tuple[Floats, Floats]:
    """(Depth, width): less than usual where a camera on the wall opposite would look too steeply or from the side."""
    walls = Strokes.of(lines_of(spaces))
    ahead = walls.first_hits(doors.middle + Face.STEP * inward, inward, Face.FAR)[1] + Face.STEP - Face.INSIDE
    depth = np.clip(ahead - Face.NEAREST_CAMERA, Face.LEAST_SIZE, Face.DEPTH)
    return depth, np.maximum(np.minimum(doors.length - 2 * Face.FROM_JAMB, ahead - depth), Face.LEAST_SIZE)
