"""QGIS's coordinate transformations, as the project has chosen them, on arrays of points."""

from __future__ import annotations

import struct
from functools import partial

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsGeometry,
)

from ...jobs.tables.sources import Transformation
from ...support.arrays import Floats

_LINE_HEADER = struct.Struct("<BII")


def transformation_between(
    source: QgsCoordinateReferenceSystem, target: QgsCoordinateReferenceSystem, context: QgsCoordinateTransformContext
) -> Transformation | None:
    forward, backward = QgsCoordinateTransform(source, target, context), QgsCoordinateTransform(target, source, context)
    if not forward.isValid():
        return None
    for transform in (forward, backward):
        # Points beyond a CRS's reach are tried on purpose, and must not raise QGIS's message bar.
        transform.disableFallbackOperationHandler(True)
    name = forward.instantiatedCoordinateOperationDetails().name
    return Transformation(partial(_transformed, forward), partial(_transformed, backward), name)


def _transformed(transform: QgsCoordinateTransform, xy: Floats) -> Floats:
    """The points travel as one line, which takes one call to QGIS."""
    if not len(xy) or not transform.isValid():
        return np.full_like(xy, np.inf)
    line = QgsGeometry()
    line.fromWkb(_LINE_HEADER.pack(1, 2, len(xy)) + xy.astype("<f8").tobytes())
    try:
        line.transform(transform)
    except QgsCsException:
        if len(xy) == 1:
            return np.full_like(xy, np.inf)
        return np.vstack([_transformed(transform, half) for half in np.array_split(xy, 2)])
    result = np.frombuffer(line.asWkb().data(), "<f8", offset=_LINE_HEADER.size).reshape(-1, 2).copy()
    worked = np.isfinite(result).all(axis=1)
    if worked.any() and not worked.all():
        # One failure makes QGIS try another operation than the project's, for all the points.
        result[worked] = _transformed(transform, xy[worked])
    return result
