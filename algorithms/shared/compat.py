"""All that differs between QGIS 3.22 and 4.x. Enums are written as old class + scope, which every version takes."""

from __future__ import annotations

from typing import Any

from qgis.core import Qgis, QgsField, QgsProcessing, QgsWkbTypes
from qgis.PyQt.QtCore import QMetaType, QVariant

POINT_LAYER = QgsProcessing.SourceType.TypeVectorPoint
LINE_LAYER = QgsProcessing.SourceType.TypeVectorLine
POLYGON_LAYER = QgsProcessing.SourceType.TypeVectorPolygon
ANY_LAYER = QgsProcessing.SourceType.TypeVectorAnyGeometry

Wkb = QgsWkbTypes.Type

if Qgis.QGIS_VERSION_INT >= 33800:
    _types = QMetaType.Type
    FIELD_TYPES = {int: _types.LongLong, float: _types.Double, str: _types.QString, bool: _types.Bool}
    INTEGER_TYPES = (_types.Int, _types.LongLong)
else:
    _types = QVariant.Type
    FIELD_TYPES = {int: _types.LongLong, float: _types.Double, str: _types.String, bool: _types.Bool}
    INTEGER_TYPES = (_types.Int, _types.LongLong)


def new_field(name: str, kind: type) -> QgsField:
    return QgsField(name, FIELD_TYPES[kind])


def plain(value: Any) -> Any:
    """NULL, which is a QVariant on Qt5 and None on Qt6, as None."""
    return None if isinstance(value, QVariant) and value.isNull() else value
