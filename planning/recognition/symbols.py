"""From a drawing's lines and fills, sorted by their layers, to walls, glass and doorways. All sizes are metres."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np
import shapely

from ...support.arrays import Bools, Geometries, no_geometries
from .strokes import Strokes, clusters, is_near, lies_in_any, lines_of, long_axes, mean_width, merged, polygons_of
from .swings import Swings, arcs_of_leaves, doorways, find_swings
from .usual_sizes import Door, Drafting, Glass, Grounds, Panel, Wall


@dataclass
class Linework:
    walls: Geometries  # lines
    solids: Geometries  # polygons
    glass: Geometries  # lines
    doors: Geometries  # a straight line in each doorway
    outlines: Geometries  # may bound the building, and are no walls in it
    panels: Geometries = field(default_factory=no_geometries)  # those of the doors that have no swing


def read_symbols(
    on_walls: Geometries,
    on_doors: Geometries,
    on_windows: Geometries,
    on_outlines: Geometries,
    others: Geometries,
    ignored: Geometries,
) -> Linework:
    """A swing among the `others`, which are of no known kind, is a door. The `ignored` may hold the arcs of doors."""
    filled = polygons_of(shapely.make_valid(polygons_of(on_walls)))
    in_walls, walls = find_swings(lines_of(on_walls))
    in_windows, glass = find_swings(_without_details(on_windows))
    on_doors = _without_details(on_doors)
    on_doors = np.concatenate([on_doors, arcs_of_leaves(on_doors, lines_of(np.concatenate([others, ignored])))])
    swings, leftovers = find_swings(on_doors, needs_leaf=False)
    panels, glazing, outlines = _door_panels(leftovers, swings.sectors)
    glass = np.concatenate([_without_tags(glass, walls), glazing])
    solid = np.concatenate([walls, glass])
    doors = doorways(Swings.joined([swings, in_walls, in_windows]), solid, reach=Door.HINGE_NEAR_WALL)
    unsorted = doorways(find_swings(_without_details(others))[0], solid, reach=Door.HINGE_AT_WALL)
    for more in (unsorted, panels[_is_shut(panels, solid)]):
        added = more[~is_near(shapely.centroid(more), doors, Door.SAME_DOORWAY)]
        doors = np.concatenate([doors, added])
    hull = shapely.buffer(shapely.convex_hull(shapely.multilinestrings(solid)), Grounds.OVERHANG)
    outlines = Strokes.of(np.concatenate([outlines, lines_of(on_outlines)])).lines
    outlines = outlines[shapely.contains(hull, outlines)]
    return Linework(walls, filled[mean_width(filled) <= Wall.THICKEST_SOLID], glass, doors, outlines, panels=added)


def _without_details(shapes: Geometries) -> Geometries:
    """The chords of an arc are joined first, so that they do not pass for details."""
    lines = merged(lines_of(shapes))
    return lines[shapely.length(lines) >= Door.SMALLEST_DETAIL]


def _without_tags(glass: Geometries, walls: Geometries) -> Geometries:
    """A window's number stands in a small ring, clear of the wall."""
    groups, group = clusters(glass, Drafting.NEARLY_TOUCH)
    axes, width = long_axes(groups)
    is_ring = (axes.length > Glass.WIDEST_MULLION) & (axes.length < Glass.LARGEST_TAG) & (width > 0.3 * axes.length)
    is_tag = is_ring & ~is_near(groups, walls, Drafting.NEARLY_TOUCH)
    return glass[~is_tag[group]]


def _door_panels(lines: Geometries, sectors: Geometries) -> tuple[Geometries, Geometries, Geometries]:
    """What door layers hold besides swings: (sliding and shut doors, fixed glass, single lines that may be either)."""
    strokes = Strokes.of(lines)
    is_swept = lies_in_any(strokes.lines, shapely.buffer(sectors, Door.HANDLES))
    strokes = strokes.take((strokes.length > Door.SMALLEST_DETAIL / 2) & ~is_swept)
    groups, group = clusters(strokes.lines, Panel.LINES_APART)
    axes, width = long_axes(groups)
    is_panel = (width <= Panel.THICKEST) & (axes.length >= Panel.NARROWEST) & (axes.length <= Panel.WIDEST)
    large = strokes.take((axes.length > Panel.WIDEST)[group])
    is_double: Bools = large.beside(np.arange(len(large)), Glass.THICKEST_SCREEN)[:, 0] < np.inf
    return axes.take(is_panel).lines, large.take(is_double).lines, large.take(~is_double).lines


def _is_shut(panels: Geometries, walls: Geometries) -> Bools:
    """A leaf that stands open has a free end, or lies beside a wall. As a door it would make a hole in that wall."""
    if not len(panels) or not len(walls):
        return np.zeros(len(panels), dtype=bool)
    leaves, sides = Strokes.of(panels), Strokes.of(walls)
    ends = shapely.points(np.stack([leaves.start, leaves.end], axis=1).reshape(-1, 2))
    panel_count = np.bincount(shapely.STRtree(panels).query(ends, "dwithin", Panel.MEETS_PANEL)[0], minlength=len(ends))
    is_held = (is_near(ends, sides.lines, Panel.MEETS_WALL) | (panel_count > 1)).reshape(-1, 2).all(axis=1)
    left, right = (sides.first_hits(leaves.middle, way * leaves.right, Panel.BESIDE_WALL)[0] >= 0 for way in (1, -1))
    is_beside = (left != right) & ~is_near(shapely.points(leaves.middle), sides.lines, Drafting.ON_LINE)
    # A sliding door may be drawn half open, between the ends of two walls.
    jambs = [sides.first_hits(leaves.middle, way * leaves.along, Panel.WIDEST)[0] for way in (1, -1)]
    is_in_gap = np.all([(jamb >= 0) & (sides.length[jamb] < Panel.THICKEST) for jamb in jambs], axis=0)
    return (is_held | is_in_gap) & is_near(panels, sides.lines, Panel.MEETS_WALL) & ~is_beside
