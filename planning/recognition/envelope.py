"""Inside and outside: what walls enclose once their openings are closed. All sizes are metres."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np
import shapely

from ...support.arrays import Bools, Floats, Geometries, no_geometries, sum_by
from ...support.messages import LimitError, tr
from ...support.progress import SILENT, Progress
from .clearance import Clearance
from .closures import Closures, between_jambs, wall_ends, with_doors
from .outlines import sharp_buffer, simplified, without_cracks
from .strokes import Spot, is_near, mask_of, polygons_of
from .usual_sizes import Door, Grounds, Room, Wall

_OUTLINE_STEP = 1.0  # metres; only the pieces of an outline that face the outside are kept


@dataclass
class Envelope:
    """Of the spaces that the entrances enclose, `shut` are indoors and `recesses` are no part of the building."""

    closed: Geometries = field(default_factory=no_geometries)  # the spaces that walls alone enclose
    shut: Geometries = field(default_factory=no_geometries)
    entrances: Closures = field(default_factory=Closures.none)
    leaks: list[Spot] = field(default_factory=list)
    recesses: Geometries = field(default_factory=no_geometries)


def free_space_round(lines: Geometries, solids: Geometries, min_width: float, wall_width: float) -> Geometries:
    """The spaces between the walls. The first reaches out to a box round them all."""
    length = shapely.length(lines).sum() + shapely.length(solids).sum()
    if length > Wall.MOST_LENGTH:
        message = tr("The walls are {length} km long, and the limit is {limit} km. Check the unit, or take a part.")
        raise LimitError(message.format(length=f"{length / 1000:.0f}", limit=f"{Wall.MOST_LENGTH / 1000:.0f}"))
    walls = shapely.union_all(np.concatenate([sharp_buffer(lines, wall_width / 2), solids]))
    box = shapely.box(*(np.array(walls.bounds) + (Grounds.MARGIN + min_width) * np.array([-1, -1, 1, 1])))
    parts = polygons_of(shapely.difference(box, walls))
    parts = parts[shapely.area(parts) >= min_width**2]
    return _outside_first(simplified(without_cracks(parts, min_width) if min_width else parts))


def _outside_first(parts: Geometries) -> Geometries:
    return parts[np.argsort(shapely.bounds(parts)[:, 0], kind="stable")]


def find_envelope(
    free: Geometries,
    doors: Geometries,
    outlines: Geometries,
    widest: float,
    keeps_recesses: bool = False,
    progress: Progress = SILENT,
) -> Envelope:
    """`free` comes from `free_space_round`. `outlines` may bound the building, and are no walls in it."""
    around, closed = free[:1], free[1:]
    if not shapely.get_num_interior_rings(around[0]):
        return Envelope(closed)
    gaps = with_doors(between_jambs(around, widest), doors, free)
    drawn = Closures.joined([gaps, Closures.across(shapely.segmentize(outlines, _OUTLINE_STEP))])
    progress(0.2)
    outside = _outside_first(drawn.cut(around))[:1]
    clearance = Clearance(outside, shapely.get_rings(outside)[1:])
    progress(0.6)
    closures = Closures.joined([drawn, Closures.across(clearance.mouths(widest))])
    cells = _outside_first(closures.cut(around))
    progress(0.8)
    is_mouth = np.arange(len(closures)) >= len(drawn)
    is_recess = _is_recess(cells, closures, is_mouth, around, closed) & (not keeps_recesses)
    outside = np.append(cells[:1], cells[is_recess])
    closures = closures.take(np.unique(closures.touching(outside)[1]))
    parts = _outside_first(closures.cut(around))[1:]
    is_outside = is_near(parts, shapely.point_on_surface(cells[is_recess]), 1e-9)
    parts = parts[(shapely.area(parts) >= Room.SMALLEST_PORCH_AREA) & ~is_outside]
    entrances = closures.take(np.unique(closures.touching(parts)[1]))
    is_outline = is_near(shapely.centroid(entrances.lines), outlines, 1e-6)
    entrances = entrances.take((entrances.width >= Door.NARROWEST) & ~is_outline)
    return Envelope(closed, parts, entrances, clearance.leaks(widest), cells[is_recess])


def _is_recess(cells: Geometries, closures: Closures, is_mouth: Bools, around: Geometries, closed: Geometries) -> Bools:
    """A notch in a facade or an alley between buildings. The first cell is the outside.

    It is a lesser part, no wall ends at its mouth, and nothing leads on from it but a door or two.
    """
    sides, is_end, _ = wall_ends(around)
    cell, closure = closures.touching(cells)
    is_outer = mask_of(len(closures), closure[cell == 0])
    is_plain_mouth = is_mouth & is_outer & ~is_near(closures.lines, sides.take(is_end).lines, Wall.LINE)
    is_door = closures.is_drawn & ~is_outer

    def count(some: Bools) -> Floats:
        return sum_by(cell, some[closure], len(cells))

    area = shapely.area(cells)
    is_lesser = area < 0.5 * (area[1:].sum() + shapely.area(closed).sum())
    is_lesser[0] = False
    return is_lesser & (count(is_plain_mouth) > 0) & (count(is_door) <= 2) & (count(~is_plain_mouth & ~is_door) == 0)
