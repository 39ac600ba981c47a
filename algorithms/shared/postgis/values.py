"""Fields as PostgreSQL's types, and values as it takes them."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import QgsDataSourceUri, QgsField, QgsVectorLayer
from qgis.PyQt.QtCore import QByteArray

from ....support.messages import tr
from ....support.progress import Progress
from ..compat import BINARY_TYPE, DATE_TYPES, FIELD_TYPES, INTEGER_TYPES, LIST_TYPES, MAP_TYPE, as_json, as_text, plain
from .session import ServerError, Session, quoted
from .tables import rows_of

_BY_KIND = {
    **dict(zip(INTEGER_TYPES, ("int4", "int8"))),
    **dict(zip(DATE_TYPES.values(), ("date", "timestamp", "time"))),
    **{FIELD_TYPES[float]: "float8", FIELD_TYPES[bool]: "bool", BINARY_TYPE: "bytea", MAP_TYPE: "jsonb"},
}
# QGIS rounds or garbles some values of these types, and of arrays.
_INEXACT = {"json", "jsonb", "hstore", "bytea", "numeric", "timestamp", "timestamptz", "time"}
_KEPT = {"int2", "float4", "numeric", "varchar", "json", "jsonb", "hstore", "uuid", "timestamptz", "inet", "cidr"}
_PLAIN_KEYS = {"int2", "int4", "int8", "text", "varchar", "uuid"}
# QGIS's feature id in a table that has no key.
_PLACE = "((ctid::text::point)[0] * 65536 + (ctid::text::point)[1])::int8"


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
    return value if isinstance(value, (bool, int, float)) else as_text(value)


def _element(value: Any) -> str:
    return "NULL" if plain(value) is None else '"' + as_text(value).replace("\\", "\\\\").replace('"', '\\"') + '"'


class ExactReader:
    """Reads again, as text, the columns of a PostGIS layer that QGIS does not read exactly."""

    def __init__(self, layer: QgsVectorLayer) -> None:
        provider, self._address = layer.dataProvider(), QgsDataSourceUri(layer.source())
        fields = provider.fields()
        self.keys = [fields.at(position).name() for position in provider.pkAttributeIndexes()]
        # Unsaved edits are not on the server.
        can_match = not layer.isModified() and all(fields.field(key).typeName() in _PLAIN_KEYS for key in self.keys)
        inexact = [each.name() for each in fields if each.type() in LIST_TYPES or each.typeName() in _INEXACT]
        self.names = inexact if can_match else []

    def texts(self, names: list[str], keys: Sequence[tuple[Any, ...]], progress: Progress) -> list[list[Any]]:
        """For each feature, given by the values of its keys or else by its id."""
        columns = [*(map(quoted, self.keys) if self.keys else [_PLACE]), *map(quoted, names)]
        with Session(self._address, progress) as session:
            session.run("SET DateStyle = ISO")
            found = session.run(f"SELECT {', '.join(f'{each}::text' for each in columns)} {rows_of(self._address)}")
        by_key = {row[: -len(names)]: row[-len(names) :] for row in found}
        rows = [by_key.get(tuple(map(str, key))) for key in keys]
        if None in rows or len(by_key) < len(found):
            raise ServerError(tr("the input's rows have changed during the run, or its key is not unique"))
        return [[None if text is None else ServerText(text) for text in row or ()] for row in rows]
