"""Features to arrays."""

from __future__ import annotations

import math
import struct
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import shapely
from qgis.core import (
    QgsCoordinateTransform,
    QgsCsException,
    QgsFeatureRequest,
    QgsFields,
    QgsGeometry,
    QgsProcessingFeatureSource,
    QgsWkbTypes,
)

from ...geometry.arrays import Geometries, Ints
from ...geometry.intake import Origin, unusable_vertex
from ...geometry.messages import InputError, tr
from ...geometry.progress import Progress
from ...geometry.shapes import no_geometries
from .compat import plain

_FEATURES_PER_BATCH = 2000
# The types that every GEOS reads: points, lines, polygons and their multiples, flat or with Z.
_PLAIN_TYPES = {b"\x01" + struct.pack("<I", kind + z) for kind in range(1, 7) for z in (0, 1000, 0x80000000)}


@dataclass
class Table:
    """A layer in memory. Attribute values stay as QGIS gave them, so that they go back out unchanged."""

    geometries: Geometries
    fields: QgsFields
    attributes: list[Sequence[Any]]
    origin: Origin
    repaired: Ints
    blank: Ints  # features that came with no geometry

    def __len__(self) -> int:
        return len(self.attributes)

    @property
    def has_z(self) -> bool:
        return bool(shapely.has_z(self.geometries).any())

    def unskipped(self) -> Ints:
        """The features that have a geometry to work on, or never had one."""
        return np.union1d(np.flatnonzero(~shapely.is_missing(self.geometries)), self.blank)

    def field_index(self, name: str) -> int:
        index = self.fields.lookupField(name)
        if index < 0:
            message = tr('Layer "{layer}" has no field "{field}". Its fields are: {fields}')
            raise InputError(message.format(layer=self.origin.layer, field=name, fields=", ".join(self.fields.names())))
        return int(index)

    def values(self, name: str) -> list[Any]:
        index = self.field_index(name)
        return [plain(row[index]) for row in self.attributes]

    def numbers(self, name: str) -> Any:
        """NaN for NULL."""
        numbers = np.full(len(self), np.nan)
        for index, value in enumerate(self.values(name)):
            try:
                numbers[index] = np.nan if value is None or value == "" else float(value)
            except (TypeError, ValueError):
                problem = tr('"{field}" holds "{value}", which is not a number. Choose a numeric field.')
                raise self.origin.error(index, problem.format(field=name, value=value)) from None
        return numbers


def read_features(
    source: QgsProcessingFeatureSource,
    transform: QgsCoordinateTransform | None,
    with_attributes: bool,
    origin: Origin,
    progress: Progress,
) -> tuple[Geometries, list[Sequence[Any]], list[int]]:
    """(Geometries, attributes, the features whose rings had to be mended to load). Fills in `origin.feature_ids`."""
    ids: list[int] = []
    origin.feature_ids = ids
    attributes: list[Sequence[Any]] = []
    malformed: list[int] = []
    batches = [no_geometries()]
    pending: list[bytes | None] = []
    expected = max(source.featureCount(), 1)

    def parse() -> None:
        progress(len(ids) / expected)
        wkb = no_geometries(len(pending))
        wkb[:] = pending
        with np.errstate(all="ignore"):
            parsed = shapely.from_wkb(wkb, on_invalid="ignore")
        for index in np.flatnonzero(shapely.is_missing(parsed) & (wkb != None)):  # noqa: E711
            malformed.append(len(ids) - len(pending) + int(index))
            parsed[index] = _mended(wkb[index], origin, malformed[-1])
        batches.append(parsed)
        pending.clear()

    request = QgsFeatureRequest() if with_attributes else QgsFeatureRequest().setNoAttributes()
    for feature in source.getFeatures(request, QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks):
        ids.append(feature.id())
        attributes.append(feature.attributes() if with_attributes else ())
        geometry = feature.geometry()
        wkb = geometry.asWkb().data()
        if wkb and wkb[:5] not in _PLAIN_TYPES:
            geometry = _simplest_form(geometry)
            wkb = geometry.asWkb().data()
        if wkb and transform is not None:
            try:
                geometry.transform(transform)
            except QgsCsException:
                problem = tr("it cannot be reprojected to the CRS of the input layer. Check the CRS of both layers.")
                raise origin.error(len(ids) - 1, problem) from None
            wkb = geometry.asWkb().data()
        pending.append(wkb or None)
        if len(pending) == _FEATURES_PER_BATCH:
            parse()
    parse()
    return np.concatenate(batches), attributes, malformed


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
