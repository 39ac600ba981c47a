"""Nooks: narrow scraps of floor that private zones cut off from the rest, such as the doorway between two of them."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

import numpy as np
import shapely

from ...geometry.shapes.flat import LINES, POLYGONS, simple_parts
from ...geometry.shapes.ground import Ground
from ...support.arrays import Geometries, run_heads
from ...support.progress import Progress
from ...support.threads import cancellable
from .layers import Layer
from .zones import Zones, meeting, on_storey

# In metres.
_THICKEST_WALL = 0.8
_SLOPPY = 0.05  # a zone may miss its room's walls by so much, and still cut a doorway off
_HAIR = 0.001


def with_nooks(zones: Zones, floors: Layer, walls: Layer, ground: Ground, progress: Progress) -> Zones:
    """Each nook becomes part of a private zone beside it."""
    private, shapes = zones.areas(zones.private), zones.layer.geometries.copy()
    floor, part = meeting(private, floors.geometries, floors.storey)
    for each in np.unique(floor):
        space, own = shapely.force_2d(floors.geometries[each]), private.take(part[floor == each])
        metre = ground.metre_at(space)
        # A zone in the next room only borders on this floor.
        own = own.take(shapely.intersects(shapely.buffer(own.geometries, -_SLOPPY * metre), space))
        solids = walls.geometries[on_storey(walls, floors.storey[each]) & shapely.intersects(space, walls.geometries)]
        nooks = cancellable(partial(_nooks, space, solids, own.geometries, metre), progress)
        nook, beside = shapely.STRtree(own.geometries).query(nooks, "intersects")
        nook, zone = nook[run_heads(nook)], own.feature[beside[run_heads(nook)]]
        for index in np.unique(zone):
            shapes[index] = shapely.union_all([shapes[index], *nooks[nook[zone == index]]])
    return replace(zones, layer=replace(zones.layer, geometries=shapes))


def _nooks(space: shapely.Geometry, walls: Geometries, private: Geometries, metre: float) -> Geometries:
    """They reach a hair into the zones, so that rounding leaves no crack."""

    def grown(shapes: Geometries, metres: float) -> shapely.Geometry:
        return shapely.union_all(shapely.buffer(shapes, metres * metre, join_style="mitre"))

    thin, thick = (simple_parts(shapely.force_2d(walls), dimension)[0] for dimension in (LINES, POLYGONS))
    free = shapely.difference(space, shapely.union_all([*thick, grown(thin, _HAIR / 10)]))
    rest = simple_parts(np.array([shapely.difference(free, grown(private, _SLOPPY))]), POLYGONS)[0]
    public = rest[~shapely.is_empty(shapely.buffer(rest, (_SLOPPY - _THICKEST_WALL / 2) * metre))]
    taken = shapely.union(shapely.union_all(private), grown(public, _SLOPPY + _HAIR))
    nooks = simple_parts(np.array([shapely.difference(free, taken)]), POLYGONS)[0]
    nooks = nooks[~shapely.is_empty(shapely.buffer(nooks, -_HAIR / 1000 * metre))]
    return simple_parts(shapely.intersection(shapely.buffer(nooks, _HAIR * metre, join_style="mitre"), free), POLYGONS)[
        0
    ]
