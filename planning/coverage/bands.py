"""The floor in bands, by the best pixel density that some camera gives there."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import shapely

from ...support.arrays import Floats, Geometries, Ints, no_geometries
from ..site.zones import meeting
from .drawn_views import DrawnViews, on_floor, solid_parts, united

_CAMERAS_PER_BATCH = 32


class Bands(NamedTuple):
    """MultiPolygons that do not overlap. What no camera sees is in none, and nor is an obstacle's footprint."""

    shapes: Geometries
    floor: Ints
    density: Floats  # the band's lower limit; 0 for what is seen at less than the lowest


def density_bands(drawn: DrawnViews, limits: Sequence[float]) -> Bands:
    plan, has_view, footprints = drawn.plan, shapely.is_geometry(drawn.usable), drawn.observers.scene.low.footprints()
    densities, floors = np.unique([0.0, *limits])[::-1], np.unique(drawn.floor[has_view])
    space, solid = meeting(footprints, plan.floors.geometries[floors], plan.floors.storey[floors])
    shapes = no_geometries(len(floors) * len(densities)).reshape(len(floors), len(densities))
    for row, floor in enumerate(floors):
        camera = np.flatnonzero(has_view & (drawn.floor == floor))
        solids, sharper = united(footprints.geometries[solid[space == row]], drawn.progress), shapely.Polygon()
        for column, density in enumerate(densities):
            reached = _reached(drawn, camera, density)
            band = solid_parts(np.array([shapely.difference(reached, sharper)]), plan.slack[[floor]])[0]
            shapes[row, column], sharper = shapely.difference(band, solids), reached
    floor, density = np.repeat(floors, len(densities)), np.tile(densities, len(floors))
    shapes = solid_parts(shapes.ravel(), plan.slack[floor])
    kept = shapely.is_geometry(shapes)
    return Bands(on_floor(plan, shapes[kept], floor[kept]), floor[kept], density[kept])


def _reached(drawn: DrawnViews, camera: Ints, density: float) -> shapely.Geometry:
    """All that these cameras see at this density or better."""
    views, slack = drawn.usable[camera], drawn.plan.slack[drawn.floor[camera]]
    for some in drawn.progress.quiet().slices(len(camera) * bool(density), _CAMERAS_PER_BATCH):
        views[some] = solid_parts(
            shapely.intersection(views[some], drawn.sharp_discs(camera[some], density)), slack[some]
        )
    return united(views, drawn.progress)
