"""Fields as PostgreSQL's types, and values as it takes them."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsField
from qgis.PyQt.QtCore import QByteArray, QDateTime, Qt

from ..compat import BINARY_TYPE, DATE_TYPES, FIELD_TYPES, INTEGER_TYPES, LIST_TYPES, MAP_TYPE, as_json, as_text, plain
from .session import Session

_BY_KIND = {
    **dict(zip(INTEGER_TYPES, ("int4", "int8"))),
    **dict(zip(DATE_TYPES.values(), ("date", "timestamp", "time"))),
    **{FIELD_TYPES[float]: "float8", FIELD_TYPES[bool]: "bool", BINARY_TYPE: "bytea", MAP_TYPE: "jsonb"},
}
_KEPT = {"int2", "float4", "numeric", "oid", "varchar", "uuid", "timestamptz", "inet", "cidr"}
_KEPT |= {"json", "jsonb", "hstore", "geometry", "geography"}
_CRS_CANDIDATES = """SELECT srid, is_named, coalesce(srtext, ''), coalesce(proj4text, '')
    FROM spatial_ref_sys, coalesce(upper(auth_name) = %s AND auth_srid::text = %s, false) AS is_named
    WHERE is_named OR coalesce(auth_name, '') NOT IN ('EPSG', 'ESRI') ORDER BY is_named DESC, srid"""


class ServerText(str):
    """A value as the server itself spells it."""


def type_of(field: QgsField) -> str:
    """A type that only PostgreSQL has is kept. Text has no limit of length."""
    name, is_array = field.typeName(), field.type() in LIST_TYPES
    own = name[1:] if is_array and name.startswith("_") else name
    kind = _BY_KIND.get(field.subType() if is_array else field.type(), "text")
    return (own if own in _KEPT else kind) + "[]" * is_array


def stored(value: Any, column_type: str) -> Any:
    """What psycopg2 is to send for a column of this type."""
    if isinstance(value, ServerText):
        return str(value)
    if plain(value) is None or (isinstance(value, QByteArray) and value.isNull()):
        return None
    if column_type in ("json", "jsonb"):
        return as_json(value)
    if isinstance(value, list) and column_type.endswith("[]"):
        return "{" + ",".join(map(_element, value)) + "}"
    if isinstance(value, dict) and column_type == "hstore":
        return ",".join(f"{_element(key)}=>{_element(each)}" for key, each in value.items())
    if isinstance(value, QByteArray):
        return value.data()
    if isinstance(value, QDateTime) and value.timeSpec() != Qt.TimeSpec.LocalTime:
        return as_text(value.toUTC())  # a column with no zone would drop the offset
    return value if isinstance(value, (bool, int, float)) else as_text(value)


def _element(value: Any) -> str:
    return "NULL" if plain(value) is None else '"' + as_text(value).replace("\\", "\\\\").replace('"', '\\"') + '"'


def srid_of(crs: QgsCoordinateReferenceSystem, session: Session) -> int | None:
    """The server's own number for the CRS, if it has one. QGIS's numbers may mean nothing there."""
    if not crs.isValid():
        return 0
    authority, _, code = crs.authid().replace("OGC:CRS84", "EPSG:4326").partition(":")
    for srid, is_named, wkt, proj in session.run(_CRS_CANDIDATES, [authority, code]):
        if is_named or crs in (QgsCoordinateReferenceSystem.fromWkt(wkt), QgsCoordinateReferenceSystem.fromProj(proj)):
            return int(srid)
    return None
