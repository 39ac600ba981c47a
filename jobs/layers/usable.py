"""A layer that has features, but none that the tool can use, is an error that names the cure."""

from __future__ import annotations

from collections.abc import Sequence

import shapely

from ...geometry.shapes.flat import LINES, POINTS, POLYGONS, simple_parts
from ...support.arrays import Geometries
from ...support.messages import InputError, tr


def check_usable(loaded: Geometries, admitted: Geometries, dimensions: Sequence[int], layer: str) -> None:
    if not len(loaded) or not shapely.is_missing(admitted).all():
        return
    found = set(shapely.get_dimensions(simple_parts(loaded)[0]).tolist())
    raise unusable_error(layer, len(loaded), found, dimensions)


def unusable_error(layer: str, count: int, found: set[int], wanted: Sequence[int]) -> InputError:
    message = tr('Layer "{layer}" has {count} feature(s), but none that this tool can use. {cure}')
    return InputError(message.format(layer=layer, count=count, cure=_cure(found, set(wanted))))


def no_geometry_error(layer: str) -> InputError:
    message = tr(
        'Layer "{layer}" has no geometry that can be read. Choose a layer of polygons or lines. In a GeoJSON file, '
        "coordinates must be numbers without quotes."
    )
    return InputError(message.format(layer=layer))


def _cure(found: set[int], wanted: set[int]) -> str:
    if not found:
        return tr("None has a geometry or coordinates. Fill them in, or export the layer again with its geometry.")
    if found & wanted:
        return tr('They are invalid, or have no area. Redraw them, or run "Fix geometries".')
    if LINES in found and POLYGONS in wanted:
        return tr(
            "It has lines, and polygons are needed. For a floor plan, first run planform:importdrawing on the drawing, "
            'or planform:buildfloorplan on the lines. Other lines become polygons with "Polygonize".'
        )
    if POINTS in wanted:
        return tr('Points are needed. "Centroids" makes them from lines and polygons.')
    if found == {POLYGONS}:
        return tr('Lines are needed. "Polygons to lines" makes them.')
    return tr(
        "It has only points. Choose another layer, or in a file of mixed geometries the sublayer of another type."
    )
