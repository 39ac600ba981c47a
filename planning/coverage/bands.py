"""The floor in bands, by the best pixel density that some camera gives there."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import shapely

from ...geometry.shapes.flat import POLYGONS, simple_parts
from ...support.arrays import Bools, Floats, Geometries, Ints, Lookup, distinct_pairs, no_geometries
from ..site.plan import bounds_of
from ..site.zones import meeting
from .drawn_views import DrawnViews, on_floor, solid_parts, united

_CAMERAS_PER_BATCH = _CAMERAS_PER_TILE = 64
_VIEWS_ACROSS = 3  # a tile at least, or each view would be cut many times


class Bands(NamedTuple):
    """MultiPolygons that do not overlap. What no camera sees is in none, and nor is an obstacle's footprint."""

    shapes: Geometries
    floor: Ints
    density: Floats  # the band's lower limit; 0 for what is seen at less than the lowest


def density_bands(drawn: DrawnViews, limits: Sequence[float]) -> Bands:
    """Flat, and in tiles, since overlays of a whole large floor are slow."""
    plan, footprints = drawn.plan, drawn.observers.scene.low.footprints()
    seeing, densities = np.flatnonzero(shapely.is_geometry(drawn.usable)), np.unique([0.0, *limits])[::-1]
    shapes, floors = [], []
    for floor in np.unique(drawn.floor[seeing]):
        camera = seeing[drawn.floor[seeing] == floor]
        tiles = _tiles(drawn.usable[camera])
        tile, view = shapely.STRtree(drawn.usable[camera]).query(tiles, "intersects")
        place, solid = meeting(footprints, tiles, np.full(len(tiles), plan.floors.storey[floor]))
        for each in np.unique(tile):
            solids = united(footprints.geometries[solid[place == each]], drawn.progress)
            shapes.append(_in_tile(drawn, camera[view[tile == each]], tiles[each], densities, solids))
            floors.append(floor)
    floor, density = np.repeat(np.array(floors, dtype=np.int64), len(densities)), np.tile(densities, len(floors))
    found = np.concatenate([no_geometries(), *shapes])
    return Bands(*(column[shapely.is_geometry(found)] for column in (found, floor, density)))


def whole_bands(drawn: DrawnViews, tiled: Bands) -> Bands:
    """One for each floor and density, with the heights of the floor."""
    first, band = distinct_pairs(tiled.floor, np.unique(-tiled.density, return_inverse=True)[1])
    shapes, members, floor = tiled.shapes[first], Lookup(band, len(first)), tiled.floor[first]
    for each in np.flatnonzero(np.bincount(band) > 1):
        drawn.progress.check()
        shapes[each] = united(simple_parts(tiled.shapes[members.of(each)], POLYGONS)[0], drawn.progress)
    shapes = solid_parts(shapes, drawn.plan.slack[floor])
    return Bands(on_floor(drawn.plan, shapes, floor), floor, tiled.density[first])


def _tiles(views: Geometries) -> Geometries:
    boxes = bounds_of(views)
    low, high, usual = boxes[:2].min(axis=1), boxes[2:].max(axis=1), np.median(boxes[2:] - boxes[:2])
    side = max(np.sqrt((high - low).prod() * _CAMERAS_PER_TILE / len(views)), _VIEWS_ACROSS * usual)
    counts = np.maximum((high - low) // side, 1).astype(np.int64)
    x, y = (np.linspace(start - usual, end + usual, count + 1) for start, end, count in zip(low, high, counts))
    return shapely.box(x[:-1, None], y[:-1], x[1:, None], y[1:]).ravel()


def _in_tile(
    drawn: DrawnViews, camera: Ints, tile: shapely.Polygon, densities: Floats, solids: shapely.Geometry
) -> Geometries:
    """By density, which descends."""
    views, slack = drawn.usable[camera], drawn.plan.slack[drawn.floor[camera]]
    crossing = np.flatnonzero(~shapely.covers(tile, shapely.envelope(views)))
    for some in drawn.progress.quiet().slices(len(crossing), _CAMERAS_PER_BATCH):
        views[crossing[some]] = solid_parts(shapely.intersection(views[crossing[some]], tile), slack[crossing[some]])
    bands, sharper = no_geometries(len(densities)), solids
    for index, density in enumerate(densities):
        sharp, is_cut = _sharp(drawn, camera, views, density)
        reached = united(sharp, drawn.progress)
        bands[index] = shapely.difference(reached, sharper)
        camera, views = camera[is_cut], views[is_cut]  # the others have no more to add
        if not len(camera):
            break
        sharper = united(np.array([reached, sharper]), drawn.progress)
    return solid_parts(bands, np.full(len(bands), slack[0]))


def _sharp(drawn: DrawnViews, camera: Ints, views: Geometries, density: float) -> tuple[Geometries, Bools]:
    """(The part of each view that has this density or better, whether that is less than the view)."""
    views, slack, is_cut = views.copy(), drawn.plan.slack[drawn.floor[camera]], np.zeros(len(camera), dtype=bool)
    for some in drawn.progress.quiet().slices(len(camera) * bool(density), _CAMERAS_PER_BATCH):
        discs = drawn.sharp_discs(camera[some], density)
        shapely.prepare(discs)
        cut = is_cut[some] = ~shapely.contains_properly(discs, views[some])
        views[some][cut] = solid_parts(shapely.intersection(views[some][cut], discs[cut]), slack[some][cut])
    return views, is_cut
