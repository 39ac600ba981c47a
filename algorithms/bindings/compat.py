"""All that differs between QGIS 3.22 and 4.x. Enums are written as old class + scope, which every version takes."""

from __future__ import annotations

import json
from typing import Any

from qgis.core import (
    Qgis,
    QgsField,
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsReferencedGeometry,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QByteArray, QDate, QDateTime, QMetaType, Qt, QTime, QVariant

POINT_LAYER = QgsProcessing.SourceType.TypeVectorPoint
LINE_LAYER = QgsProcessing.SourceType.TypeVectorLine
POLYGON_LAYER = QgsProcessing.SourceType.TypeVectorPolygon
ANY_LAYER = QgsProcessing.SourceType.TypeVectorAnyGeometry
# Give it alone. Beside a type of geometry, QGIS's list of layers would still leave plain tables out.
POINTS_OR_TABLE = QgsProcessing.SourceType.TypeVector

Wkb = QgsWkbTypes.Type
HAS_ALGORITHM_DIALOG = Qgis.QGIS_VERSION_INT < 40000  # as a class of the Processing plugin that we could test

if Qgis.QGIS_VERSION_INT >= 33800:
    _types = QMetaType.Type
    FIELD_TYPES = {int: _types.LongLong, float: _types.Double, str: _types.QString, bool: _types.Bool}
    LIST_TYPES, MAP_TYPE, BINARY_TYPE = (_types.QVariantList, _types.QStringList), _types.QVariantMap, _types.QByteArray
    DATE_TYPES = {QDate: _types.QDate, QDateTime: _types.QDateTime, QTime: _types.QTime}
    SHAPE_TYPE = _types.User
else:
    _types = type(QgsField().type())  # QVariant's own enum, which Qt6 lacks: naming it crashes QGIS's check for Qt6
    FIELD_TYPES = {int: _types.LongLong, float: _types.Double, str: _types.String, bool: _types.Bool}
    LIST_TYPES, MAP_TYPE, BINARY_TYPE = (_types.List, _types.StringList), _types.Map, _types.ByteArray
    DATE_TYPES = {QDate: _types.Date, QDateTime: _types.DateTime, QTime: _types.Time}
    SHAPE_TYPE = _types.UserType
INTEGER_TYPES = (_types.Int, _types.LongLong)


def new_field(name: str, kind: type) -> QgsField:
    return QgsField(name, FIELD_TYPES[kind])


def chosen_fields(
    tool: QgsProcessingAlgorithm, parameters: dict[str, Any], name: str, context: QgsProcessingContext
) -> list[str]:
    read = tool.parameterAsStrings if Qgis.QGIS_VERSION_INT >= 33200 else tool.parameterAsFields
    return list(read(parameters, name, context))


def plain(value: Any) -> Any:
    """NULL, which is a QVariant on Qt5 and None on Qt6, as None."""
    return None if type(value) is QVariant and value.isNull() else value


def plain_values(values: list[Any]) -> list[Any]:
    return list(map(plain, values)) if QVariant in set(map(type, values)) else values


def is_placeholder_value(field: QgsField, value: Any) -> bool:
    """What an unsaved feature has for a key to come: words such as "Autogenerate", or from 3.38 a type of its own."""
    if type(value).__name__ == "QgsUnsetAttributeValue":
        return True
    if not isinstance(value, str) or field.type() in (FIELD_TYPES[str], MAP_TYPE):
        return False
    try:
        field.convertCompatible(value)
    except ValueError:
        return True
    return False


def as_text(value: Any) -> str:
    """An attribute value for people to read."""
    if isinstance(value, (QDate, QTime, QDateTime)):
        has_fraction = not isinstance(value, QDate) and value.toString("zzz") != "000"
        return str(value.toString(Qt.DateFormat.ISODateWithMs if has_fraction else Qt.DateFormat.ISODate))
    if isinstance(value, (list, dict)):
        return json.dumps(
            value, ensure_ascii=False, default=lambda item: None if plain(item) is None else as_text(item)
        )
    if isinstance(value, QgsReferencedGeometry):  # of a second geometry column
        return f"SRID={value.crs().postgisSrid()};{value.asWkt()}"
    if isinstance(value, QByteArray):
        return str(value.toBase64().data().decode())
    return "" if plain(value) is None else str(value)


def as_json(value: Any) -> str:
    """A JSON field may also hold a lone word, number or truth value."""
    return json.dumps(value, ensure_ascii=False) if isinstance(value, (str, bool)) else as_text(value)
