"""Spaces that lie on top of each other: the field that tells their storeys apart, or the warning that none does."""

from __future__ import annotations

from functools import partial

import numpy as np
import shapely

from ...geometry.shapes.flat import POLYGONS
from ...support.arrays import Floats, Geometries, Ints
from ...support.messages import tr
from ...support.progress import Progress
from ...support.threads import cancellable
from ..tables.headings import Heading
from ..tables.levels import LEVEL, level_names
from ..tables.table import Table

_OVERLAP = 0.05  # of the smaller space; less is sloppy drawing
_ON_TOP = 0.5  # of the smaller
_SAME_PLACE = 0.8  # of the larger
_MOST_SPACES, _MOST_PAIRS = 2000, 500  # are looked at, which is enough to find stacked storeys
_PLAIN_LEVEL = Heading(("level",))


def level_field_of(table: Table, progress: Progress) -> str | None:
    """The field "level". One such as "floor" may mean something else, so it has to part spaces that overlap."""
    names = table.attributes.names
    for column in (each for each in LEVEL.matches(names) if not each.unknown):
        levels = [set(level_names(value)) for value in table.values(column.name)]
        if column in _PLAIN_LEVEL.matches(names) and any(levels):
            return column.name
        if any(_differ(levels[i], levels[j]) for i, j in zip(*_overlaps(table.geometries, progress)[:2])):
            return column.name
    return None


def stacked_spaces(geometries: Geometries, progress: Progress) -> Ints:
    """Those that overlap by far more than sloppy drawing explains."""
    (first, second, shared), area = _overlaps(geometries, progress), shapely.area(geometries)
    is_stacked = shared > _ON_TOP * np.minimum(area[first], area[second])
    return np.union1d(first[is_stacked], second[is_stacked])


def _differ(some: set[str], others: set[str]) -> bool:
    return bool(some and others and not some & others)


def warn_of_stacked_spaces(table: Table, may_nest: bool, progress: Progress) -> None:
    """Where rooms `may_nest` in an outline, only those in the same place or with other levels count."""
    first, second, shared = _overlaps(table.geometries, progress)
    level = LEVEL.find(table.attributes.names)
    if may_nest:
        area = shapely.area(table.geometries)
        is_stacked = shared > _SAME_PLACE * np.maximum(area[first], area[second])
        if level is not None and len(first):
            levels = [set(level_names(value)) for value in table.values(level.name)]
            is_stacked = np.array([_differ(levels[i], levels[j]) for i, j in zip(first, second)])
        first, second = first[is_stacked], second[is_stacked]
    what = tr("that overlap others (if they are on different storeys, choose the level field, LEVEL_FIELD)")
    if level is not None:
        what = tr('that overlap others (if they are on different storeys, set LEVEL_FIELD to "{field}")')
        what = what.format(field=level.name)
    table.origin.report(np.union1d(first, second), what)


def _overlaps(geometries: Geometries, progress: Progress) -> tuple[Ints, Ints, Floats]:
    """Pairs of polygons, and the area that they share."""
    return cancellable(partial(_overlapping_pairs, geometries.copy()), progress)


def _overlapping_pairs(geometries: Geometries) -> tuple[Ints, Ints, Floats]:
    polygons = np.flatnonzero(shapely.get_dimensions(geometries) == POLYGONS)
    some = polygons[:: len(polygons) // _MOST_SPACES + 1]
    first, second = shapely.STRtree(geometries[polygons]).query(geometries[some])
    first, second = some[first], polygons[second]
    bounds, area = shapely.bounds(geometries), shapely.area(geometries)
    sides = np.minimum(bounds[first, 2:], bounds[second, 2:]) - np.maximum(bounds[first, :2], bounds[second, :2])
    smaller = np.minimum(area[first], area[second])
    pairs = np.flatnonzero((sides.prod(axis=1) > _OVERLAP * smaller) & (first != second))
    box_overlap = sides.prod(axis=1) / np.maximum(area[first], area[second])
    pairs = pairs[np.argsort(-box_overlap[pairs], kind="stable")[:_MOST_PAIRS]]
    shared = shapely.area(shapely.intersection(geometries[first[pairs]], geometries[second[pairs]]))
    overlap = shared > _OVERLAP * smaller[pairs]
    return first[pairs[overlap]], second[pairs[overlap]], shared[overlap]
