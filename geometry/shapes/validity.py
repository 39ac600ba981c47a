"""Valid polygons from invalid ones, with the meaning that their rings were drawn with."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
import shapely

from ...support.arrays import Bools, Geometries
from .flat import POLYGONS, collected, simple_parts


def assembled(parts: Geometries) -> shapely.Geometry | None:
    """One multipart geometry, or a collection if the parts are of several dimensions."""
    dimensions = np.unique(shapely.get_dimensions(parts))
    if len(dimensions) == 1:
        return collected(parts, np.zeros(len(parts), dtype=np.int64), 1, dimensions[0])[0]
    return shapely.geometrycollections(parts) if len(parts) else None


def made_valid(geometry: shapely.Geometry | None, dimensions: Sequence[int]) -> shapely.Geometry | None:
    """A wall drawn as a polygon of no width is still a wall, where lines are among the wanted `dimensions`."""
    parts, _ = simple_parts(np.array([geometry], dtype=object))
    is_polygon = shapely.get_dimensions(parts) == POLYGONS
    remains = valid_areas(parts[is_polygon])
    if not len(remains):
        with np.errstate(all="ignore"):
            pieces, _ = simple_parts(shapely.make_valid(parts[is_polygon]))
        remains = pieces[np.isin(shapely.get_dimensions(pieces), [each for each in dimensions if each != POLYGONS])]
    return assembled(np.concatenate([remains, parts[~is_polygon]]))


def is_valid(geometries: Geometries) -> Bools:
    """`shapely.is_valid` switches all warnings off while it runs. On two threads at once, it leaves them off."""
    with np.errstate(all="ignore"):
        return shapely.lib.is_valid(geometries)


def invalid_polygons(geometries: Geometries) -> Bools:
    invalid = shapely.get_dimensions(geometries) == POLYGONS
    invalid[invalid] = ~is_valid(geometries[invalid])
    return invalid


def valid_areas(polygons: Geometries) -> Geometries:
    """Valid polygons that make a valid multipolygon. Parts that overlap are united, and so keep their area."""
    with np.errstate(all="ignore"):
        mended = polygons.copy()
        for index in np.flatnonzero(~is_valid(polygons)):
            mended[index] = _shell_less_holes(polygons[index])
        areas, _ = simple_parts(mended, POLYGONS)
        if len(areas) > 1 and not is_valid(shapely.multipolygons(areas)):
            areas, _ = simple_parts(np.array([shapely.union_all(areas)], dtype=object), POLYGONS)
    return areas


def enclosed(rings: Geometries) -> Geometries:
    """The area inside each ring, which may cross itself."""
    regions = shapely.polygons(rings)
    for index in np.flatnonzero(~is_valid(regions)):
        pieces, _ = simple_parts(shapely.make_valid(regions[index : index + 1]), POLYGONS)
        regions[index] = shapely.MultiPolygon(list(pieces))
    return regions


def _shell_less_holes(polygon: shapely.Polygon) -> shapely.Geometry:
    """A hole that touches or crosses the shell is cut out of it.

    Some programs write any ring as a hole. So one outside the shell is another part, one inside a hole is an island,
    and one round the shell is the true shell.
    """
    regions = enclosed(shapely.get_rings(polygon))
    shell, holes = regions[0], regions[1:][~shapely.is_empty(regions[1:])]
    if not len(holes):
        return shell
    size = shapely.area(holes)
    largest = int(size.argmax())
    if size[largest] > shell.area and holes[largest].covers(shell):
        shell, holes[largest], size[largest] = holes[largest], shell, shell.area
    outer, inner = shapely.STRtree(holes).query(holes, predicate="covers")
    is_nested = ~shapely.equals(holes[outer], holes[inner])
    depth = np.bincount(inner[is_nested], minlength=len(holes))
    shapely.prepare(shell)
    is_outside = ~shapely.intersects(shell, holes)
    on_border = ~is_outside & ~shapely.contains_properly(shell, holes)
    is_outside[on_border] = shapely.touches(shell, holes[on_border])
    adds = is_outside ^ (depth % 2 == 1)
    for level in np.unique(depth):
        shell = shapely.difference(shell, shapely.union_all(holes[(depth == level) & ~adds]))
        shell = shapely.union_all([shell, *holes[(depth == level) & adds]])
    return shell
