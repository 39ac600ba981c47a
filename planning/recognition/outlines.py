"""Cleaning the outlines of spaces while their corners stay sharp. All sizes are metres."""

from __future__ import annotations

from functools import partial

import numpy as np
import shapely

from ...support.arrays import Geometries
from .strokes import polygons_of

TIDY = 0.001  # vertices that change the outline by less are traces of buffering
_GRID = 1e-9
_IN_LINE = 1e-6


def sharp_buffer(geometries: Geometries, distance: float) -> Geometries:
    # GEOS divides by zero where it mitres two sides that are in line. If it then fails, such sides are joined first.
    mitred = partial(shapely.buffer, distance=distance, cap_style="square", join_style="mitre")
    with np.errstate(divide="ignore", invalid="ignore"):
        try:
            return mitred(geometries)
        except shapely.errors.GEOSException:
            return mitred(shapely.simplify(shapely.normalize(geometries), _IN_LINE))


def bridged(polygons: Geometries, gap: float) -> shapely.Geometry:
    """Their union, with the gaps up to this wide filled."""
    return sharp_buffer(shapely.union_all(sharp_buffer(polygons, gap / 2)), -gap / 2)


def without_cracks(parts: Geometries, min_width: float) -> Geometries:
    # A little under half, so that a passage of exactly the smallest width stays.
    radius = 0.499 * min_width
    opened = shapely.make_valid(sharp_buffer(sharp_buffer(parts, -radius), radius))
    # The two outlines nearly coincide, and in plain floats GEOS can then find that they share nothing.
    return polygons_of(shapely.intersection(parts, opened, grid_size=_GRID))


def simplified(parts: Geometries) -> Geometries:
    """GEOS never drops a ring's first vertex, so rings are first made to start at an extreme corner."""
    return polygons_of(shapely.make_valid(shapely.simplify(shapely.normalize(parts), TIDY)))
