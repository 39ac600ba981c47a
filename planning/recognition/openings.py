"""The glass and the doorways of a floor, and the places at them where nothing can be fixed. All sizes are metres."""

from __future__ import annotations

import numpy as np
import shapely

from ...geometry.shapes.flat import LINES, collected, simple_parts
from ...support.arrays import Bools, Geometries, no_geometries
from .closures import uncovered
from .outlines import sharp_buffer
from .strokes import Strokes, dot, holds_any, lines_of, polygons_of
from .usual_sizes import Door, Drafting, Glass, Wall

_ACROSS = 0.8  # the cosine of about 37°; a splayed reveal is steeper


def _sides(spaces: Geometries) -> Strokes:
    return Strokes.of(shapely.simplify(lines_of(spaces), Drafting.STRAIGHT))


def glazed_sides(spaces: Geometries, glass: Geometries) -> Geometries:
    """Straight lines along the border of the floor, in place of all the lines that draw a window."""
    if not len(glass) or not len(spaces):
        return no_geometries()
    sides, bands = _sides(spaces), shapely.buffer(Strokes.of(glass).lines, Glass.AT_BORDER, quad_segs=2)
    side, band = shapely.STRtree(bands).query(sides.lines, "intersects")
    pieces = no_geometries(len(sides))
    for each in np.unique(side):
        pieces[each] = shapely.intersection(sides.lines[each], shapely.union_all(bands[band[side == each]]))
    panes, side = simple_parts(pieces, LINES)
    # The wall next to a window is within its band for a short way too.
    return panes[shapely.length(panes) >= np.minimum(Glass.NARROWEST, 0.99 * sides.length[side])]


def clear_areas(spaces: Geometries, openings: Geometries) -> Geometries:
    """Polygons over these straight lines, with their jambs, the threshold between those, and a margin."""
    if not len(openings) or not len(spaces):
        return no_geometries()
    lines, sides = Strokes.of(openings), _sides(spaces)
    line, side = sides.tree.query(lines.lines, "dwithin", Drafting.NEARLY_TOUCH)
    is_across = np.abs(dot(lines.along[line], sides.along[side])) < _ACROSS
    is_jamb = is_across & (sides.length[side] <= Wall.THICKEST_PIERCED)
    # A model has its doors in the middle of an unbroken wall, and so away from the floor.
    ends = shapely.points(np.concatenate([lines.start, lines.end]))
    links, own = shapely.shortest_line(ends, sides.lines[sides.tree.nearest(ends)]), np.arange(len(lines))
    is_close = shapely.length(links) <= Wall.THICKEST_PIERCED
    parts = np.concatenate([lines.lines, sides.lines[side[is_jamb]], links[is_close]])
    owner = np.concatenate([own, line[is_jamb], np.tile(own, 2)[is_close]])
    order = np.argsort(owner, kind="stable")
    frames = collected(parts[order], owner[order], len(lines), LINES)
    # From the end of a jamb to the far end of a long front, a hull would cut across the room.
    frames = np.where(lines.length <= Door.WIDEST, shapely.convex_hull(frames), frames)
    areas = shapely.buffer(frames, Door.CLEARANCE, cap_style="square", join_style="mitre", mitre_limit=1.5)
    return polygons_of(shapely.simplify(shapely.union_all(areas), Drafting.SNAPPED))


def has_bare_wall(rooms: Geometries, spaces: Geometries, clear: Geometries) -> Bools:
    """Whether a room borders on some wall that is outside the `clear_areas`."""
    bands = uncovered(shapely.buffer(_sides(spaces).lines, Drafting.TOUCH, cap_style="flat"), clear)
    return holds_any(sharp_buffer(rooms, Drafting.SEAM), shapely.point_on_surface(bands))
