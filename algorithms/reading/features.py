"""Features to arrays."""

from __future__ import annotations

import math
import struct
from collections.abc import Iterator
from itertools import islice

import numpy as np
import shapely
from qgis.core import QgsFeature, QgsFeatureRequest, QgsGeometry, QgsProcessingFeatureSource, QgsWkbTypes

from ...jobs.layers.repair import unusable_vertex
from ...jobs.tables.origin import Origin
from ...jobs.tables.sources import Keep
from ...support.arrays import Floats, Geometries, no_geometries
from ...support.progress import Progress
from ..bindings.compat import Wkb
from .records import Records

FLAT_POINT = np.dtype([("header", "V5"), ("xy", "<f8", 2)])
Z_FLAGS = (0, 1000, 0x80000000)  # added to a WKB type: for no Z, and for Z in either notation
_FEATURES_PER_BATCH = 500  # stay in the processor's cache
# The types that every GEOS reads: points, lines, polygons and their multiples, flat or with Z.
_PLAIN_TYPES = {b"\x01" + struct.pack("<I", kind + z) for kind in range(1, 7) for z in Z_FLAGS}
_MULTIPOINT = b"\x01" + struct.pack("<I", 4)
# Most multipolygons have one part. Read as that part, they need not be taken apart, which copies them.
_ONE_POLYGON = {b"\x01" + struct.pack("<II", 6 + z, 1) for z in Z_FLAGS}


def features_of(source: QgsProcessingFeatureSource, keep: Keep) -> Iterator[QgsFeature]:
    request = QgsFeatureRequest().setNoAttributes() if keep is Keep.IDS else QgsFeatureRequest()
    return iter(source.getFeatures(request, QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks))


def read_measures(source: QgsProcessingFeatureSource, progress: Progress) -> dict[object, Floats]:
    """By feature id. GEOS has no M in most versions of QGIS, so it is read in a pass of its own."""
    found: dict[object, Floats] = {}
    for feature in features_of(source, Keep.IDS):
        progress.check()
        straight = QgsGeometry(feature.geometry().constGet().segmentize()) if feature.hasGeometry() else QgsGeometry()
        found[feature.id()] = np.array([vertex.m() for vertex in straight.vertices()])
    return found


def read_features(
    source: QgsProcessingFeatureSource,
    keep: Keep,
    origin: Origin,
    progress: Progress,
) -> tuple[Geometries, Records, list[int]]:
    """(Geometries, records, the features whose rings had to be mended to load). Fills in `origin.feature_ids`."""
    stream = features_of(source, keep)
    records = Records(keep, len(source.fields()))
    origin.feature_ids = records.ids
    found, malformed, expected = [no_geometries()], [], max(source.featureCount(), 1)
    while batch := list(islice(stream, _FEATURES_PER_BATCH)):
        first = len(records)
        records.extend(batch)
        progress(first / expected)
        points = _points(batch) if source.wkbType() == Wkb.Point else None
        if points is not None:
            found.append(points)
            continue
        wkb = no_geometries(len(batch))
        wkb[:] = [feature.geometry().asWkb().data() or None for feature in batch]
        for index, content in enumerate(wkb):
            if content is not None and content[:5] not in _PLAIN_TYPES:
                wkb[index] = _simplest_form(batch[index].geometry()).asWkb().data()
            elif content is not None and content[:9] in _ONE_POLYGON:
                wkb[index] = content[9:]
        with np.errstate(all="ignore"):
            found.append(shapely.from_wkb(wkb, on_invalid="ignore"))
        for index in np.flatnonzero(shapely.is_missing(found[-1]) & wkb.astype(bool)).tolist():
            malformed.append(first + index)
            found[-1][index] = _mended(wkb[index], origin, first + index)
    return np.concatenate(found), records, malformed


def _points(batch: list[QgsFeature]) -> Geometries | None:
    """Flat points in one call to QGIS, which halves the time of reading them; None unless all are just that."""
    wkb = QgsGeometry.collectGeometry(list(map(QgsFeature.geometry, batch))).asWkb().data()
    if len(wkb) != 9 + len(batch) * FLAT_POINT.itemsize or wkb[:5] != _MULTIPOINT:
        return None
    xy = np.frombuffer(wkb, FLAT_POINT, offset=9)["xy"]
    return shapely.points(xy) if np.isfinite(xy).all() else None


def _simplest_form(geometry: QgsGeometry) -> QgsGeometry:
    """Curves as segments, triangles and surfaces as polygons, and no M."""
    geometry = QgsGeometry(geometry.constGet().segmentize())
    geometry.get().dropMValue()
    if QgsWkbTypes.displayString(QgsWkbTypes.flatType(geometry.wkbType())) in ("Triangle", "TIN", "PolyhedralSurface"):
        target = QgsWkbTypes.zmType(QgsWkbTypes.Type.MultiPolygon, geometry.constGet().is3D(), False)
        return geometry.coerceToType(target)[0]
    return geometry


def _mended(wkb: bytes, origin: Origin, index: int) -> shapely.Geometry | None:
    """GEOS refuses unclosed rings, rings of two points and lines of one. QGIS loads them, so users have them."""
    geometry = QgsGeometry()
    geometry.fromWkb(wkb)
    parts = []
    for part in geometry.constParts():
        size = 3 if part.is3D() else 2
        paths = [[(p.x(), p.y(), p.z())[:size] for p in ring] for rings in part.coordinateSequence() for ring in rings]
        unusable = [point for path in paths for point in path if not all(map(math.isfinite, point[:2]))]
        if unusable:
            raise origin.error(index, unusable_vertex(unusable[0]))
        paths = [[(*p[:2], *(0.0 if math.isnan(z) else z for z in p[2:])) for p in path] for path in paths]
        if part.dimension() == 2 and paths and len(paths[0]) > 2:
            parts.append(shapely.Polygon(paths[0], [ring for ring in paths[1:] if len(ring) > 2]))
        elif part.dimension() < 2 and paths and len(paths[0]) > part.dimension():
            parts.append(shapely.LineString(paths[0]) if part.dimension() else shapely.Point(paths[0][0]))
    return shapely.GeometryCollection(parts) if parts else None
