"""What is no wall on a layer that holds everything: the frame, the site and the furniture. All sizes are metres."""

from __future__ import annotations

import numpy as np
import shapely
from scipy import ndimage

from ...support.arrays import Bools, Floats, Geometries, sum_by
from .strokes import Strokes, clusters, is_near, lies_in_any, long_axes, norm, share_within, straight_lines
from .swings import Swings
from .usual_sizes import Door, Drafting, Grounds, Room, Wall
from .wall_evidence import CoarseGrid, wall_share, wall_thicknesses

_PLAINLY_WALLS, _NEARLY_ALL_WALLS = 0.5, 0.65  # by `wall_share`
_SAMPLES = 400


def is_mixed(lines: Geometries, drawing: Geometries) -> bool:
    """Whether these lines are most of the drawing, or much of them is no wall."""
    return shapely.length(lines).sum() > 0.7 * shapely.length(drawing).sum() or wall_share(lines) < _PLAINLY_WALLS


def _size(lines: Geometries) -> Floats:
    bounds = shapely.bounds(lines)
    return norm(bounds[:, 2:] - bounds[:, :2])


def _is_post(lines: Geometries) -> Bools:
    """A column or a mullion."""
    return shapely.is_closed(lines) & (shapely.get_num_coordinates(lines) == 5) & (_size(lines) < Wall.LARGEST_COLUMN)


def is_outside(lines: Geometries, hinges: Geometries, max_opening: float) -> Bools:
    """Where double lines plainly make the building's shell: the lines beyond it, such as dimensions and trees."""
    found, strokes = np.zeros(len(lines), dtype=bool), Strokes.of(lines)
    long = strokes.take(strokes.length >= Wall.SHORTEST_FACE)
    if not len(long):
        return found
    near, far = long.beside(np.arange(len(long)), Wall.THICKEST).T
    double = long.lines[np.isfinite(near) & (far >= 1.2 * near) & (long.length > 2 * near)]
    grid = CoarseGrid(shapely.total_bounds(lines), max_opening / 2 + Grounds.BEYOND_CLOSING)
    if not len(double):
        return found
    distances = grid.distances(double)
    inside = grid.inside(distances, max_opening)
    # A thin wall in the garden encloses nothing.
    inside &= grid.away_from(inside & (distances > Grounds.DEEP_INSIDE)) < Grounds.SHELL_DEPTH
    if not inside.any():
        return found
    away, shell = grid.away_from(inside), inside & ~ndimage.binary_erosion(inside)
    has_doors = (away[grid.cells(shapely.get_coordinates(hinges))] < Grounds.OFF_SHELL).sum() >= 0.8 * len(hinges)
    if not has_doors or (distances[shell] < Grounds.AT_SHELL).mean() < 0.7:
        return found
    beyond = strokes.length * (away[grid.cells(strokes.middle)] > Grounds.OFF_SHELL)
    outside = (sum_by(strokes.owner, beyond, len(lines)) > 0.7 * shapely.length(lines)) & ~_is_post(lines)
    # Walls out there are a wing with wide openings.
    return outside if wall_share(lines[outside]) < _PLAINLY_WALLS else found


def is_fitting(lines: Geometries, swings: Swings) -> Bools:
    """Furniture and stairs. Where the walls are plain to see, also what touches them, and the doors' symbols."""
    found = _stands_free(lines, shapely.points(swings.hinge))
    rest = np.flatnonzero(~found)
    bodies = _wall_bodies(Strokes.of(lines[rest]))
    if not len(bodies):
        return found
    small = rest[_size(lines[rest]) < Room.LARGEST_FITTING]
    if wall_share(lines[rest]) > _NEARLY_ALL_WALLS:
        # With so little furniture, a loose line is more likely an odd piece of wall.
        small = small[shapely.is_closed(lines[small]) & (long_axes(lines[small])[1] > Wall.THICKEST)]
    loose = small[share_within(lines[small], bodies, (np.arange(5) + 0.5) / 5) < 0.5]
    groups, group = clusters(lines[loose], Drafting.SNAPPED)
    # A small ring among furniture is a part of that.
    is_column = _is_column(groups) & (shapely.length(groups) > Wall.LEAST_COLUMN_GIRTH)
    is_column &= ~is_near(groups, np.concatenate([groups[~is_column], lines[found]]), Drafting.NEARLY_TOUCH)
    found[loose[~is_column[group]]] = True
    # A door's symbol goes whole, so that its leaf is still found with its arc.
    in_door = lies_in_any(lines, shapely.buffer(swings.sectors, Door.SWING_MARGIN, quad_segs=2))
    return found | in_door & (shapely.length(lines) > Door.SHORTEST_STROKE)


def _wall_bodies(strokes: Strokes) -> Geometries:
    """A strip along each wall. None, unless most long lines are faces of walls of a few thicknesses."""
    strokes = strokes.take(strokes.length >= Wall.SHORTEST_PIECE)
    long = strokes.take(strokes.length >= Wall.LONG)
    if len(long) < 8:
        return strokes.lines[:0]
    faces = wall_thicknesses(long, long.sample(_SAMPLES))
    faces = faces[np.isfinite(faces)]
    alike = (np.abs(faces[:, None] - faces) < Wall.SAME_THICKNESS).sum(axis=1)
    is_usual = alike >= np.where(faces < Wall.THICKEST_COMMON, 12, 60)
    if is_usual.sum() < 0.35 * _SAMPLES:
        return strokes.lines[:0]
    usual, axes, halves, lengths = np.unique(faces[is_usual].round(3)), [], [], []
    for side in (1, -1):
        hit, gap = strokes.first_hits(strokes.middle, side * strokes.right, Wall.THICKEST)
        is_pair = (np.abs(gap[:, None] - usual) < Wall.SAME_THICKNESS).any(axis=1)
        is_pair &= strokes.is_parallel(hit, slice(None))
        pair, half = strokes.take(is_pair), gap[is_pair] / 2
        inward = side * pair.right * half[:, None]
        axes.append(straight_lines(pair.start + inward, pair.end + inward))
        halves.append(half)
        lengths.append(np.maximum(pair.length, strokes.length[hit[is_pair]]))
    middles = Strokes.of(np.concatenate(axes))
    reach = np.concatenate(halves) + Drafting.ON_LINE
    bodies = shapely.buffer(middles.lengthened(Wall.RUN_ON), reach, cap_style="flat")
    # Furniture has short pairs too. Those of walls meet a long pair, or carry it on.
    is_wall = np.concatenate(lengths) >= Wall.LONGER_THAN_FURNITURE
    for _ in range(3):
        is_wall |= is_near(middles.lines, bodies[is_wall], Drafting.SEAM)
    return bodies[is_wall]


def _is_column(groups: Geometries) -> Bools:
    """One small convex outline with nothing in it."""
    length = shapely.length(groups)
    is_convex = np.abs(shapely.length(shapely.convex_hull(groups)) - length) < 0.02 * length
    return is_convex & (length <= 4 * Wall.LARGEST_COLUMN) & (_size(groups) <= 1.42 * Wall.LARGEST_COLUMN)


def _stands_free(lines: Geometries, hinges: Geometries) -> Bools:
    """The small free-standing groups that are no column or piece of wall."""
    groups, group = clusters(lines, Drafting.SNAPPED)
    axes, width = long_axes(groups)
    strokes, is_small = Strokes.of(lines), axes.length < Room.LARGEST_FITTING
    strokes = strokes.take(is_small[group[strokes.owner]] & (strokes.length > Drafting.SEAM))
    owner = group[strokes.owner]
    near = strokes.beside(np.arange(len(strokes)), Wall.THICKEST_FREE_STANDING)[:, 0]
    length = shapely.length(groups)
    doubled = sum_by(owner, strokes.length * ((near > Wall.THINNEST) & np.isfinite(near)), len(groups))
    is_wall = (width < Wall.PARTITION) | (doubled > 0.6 * length) & (length < 2.6 * (axes.length + width))
    return (is_small & ~is_wall & ~_is_column(groups) & ~is_near(groups, hinges, Drafting.SEAM))[group]


def is_frame(lines: Geometries, hinges: Geometries) -> Bools:
    """The border of a sheet or a plot with what hangs on it: a doorless rectangle, well clear of a building in it."""
    groups, group = clusters(lines, Grounds.HANGS_ON_FRAME)
    boxes = shapely.envelope(groups)
    found = np.zeros(len(groups), dtype=bool)
    for index in np.argsort(-shapely.area(boxes))[:3]:
        box, inner = boxes[index], shapely.contains_properly(boxes[index], groups)
        is_rectangle = shapely.convex_hull(groups[index]).area >= 0.97 * box.area
        if box.area < Grounds.SMALLEST_FRAME_AREA or not inner.any() or not is_rectangle:
            continue
        own, others = lines[group == index], lines[inner[group]]
        has_door = is_near(hinges, own, Door.HINGE_ON_FRAME).any()
        if has_door or shapely.length(others).sum() < 0.5 * shapely.length(own).sum():
            continue
        grid = CoarseGrid(np.array(box.bounds), Grounds.MARGIN)
        distances = grid.distances(lines[inner[group] & ~_stands_free(lines, hinges)])
        found[index] = grid.enclosed_area(distances, Grounds.FRAMED_OPENING) > 0.06 * box.area
    return found[group]
