"""QGIS rounds or garbles some values as it reads them. For a copy to PostGIS, they are read again, as text."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import QgsDataSourceUri, QgsVectorLayer

from ....support.messages import tr
from ....support.progress import Progress
from .session import ServerError, Session, quoted
from .tables import rows_of
from .values import ServerText

_READ_EXACTLY = {"int2", "int4", "int8", "text", "varchar", "uuid", "bool"}
# QGIS's feature id in a table that has no key.
_PLACE = "((ctid::text::point)[0] * 65536 + (ctid::text::point)[1])::int8"
_IS_ONE_TABLE = "SELECT count(*) > 0 FROM pg_class WHERE oid = %s::regclass AND relkind = 'r' AND NOT relhassubclass"
_IS_PRIMARY_KEY = """SELECT coalesce(array_agg(attname::text) <@ %s::text[], false) FROM pg_index
    JOIN pg_attribute ON attrelid = indrelid AND attnum = ANY (indkey) WHERE indrelid = %s::regclass AND indisprimary"""


class ExactReader:
    """`names` are the fields that need it."""

    def __init__(self, layer: QgsVectorLayer) -> None:
        provider, self._address = layer.dataProvider(), QgsDataSourceUri(layer.source())
        fields = provider.fields()
        self.keys = [fields.at(position).name() for position in provider.pkAttributeIndexes()]
        self.names = [each.name() for each in fields if each.typeName() not in _READ_EXACTLY]
        is_query = self._address.table().startswith("(")
        self._may_match = not (layer.isModified() or is_query or set(self.keys) & set(self.names))

    def texts(self, names: list[str], keys: Sequence[tuple[Any, ...]], progress: Progress) -> list[list[Any]] | None:
        """For each feature, given by the values of its keys or else by its id.

        None if the rows cannot be found again for sure: a view's key may be a count that goes another way each time.
        """
        if not self._may_match:
            return None
        table = quoted(self._address.schema(), self._address.table())
        columns = [*(map(quoted, self.keys) if self.keys else [_PLACE]), *map(quoted, names)]
        with Session(self._address, progress) as session:
            test = (_IS_PRIMARY_KEY, [self.keys, table]) if self.keys else (_IS_ONE_TABLE, [table])
            if not session.value(*test):
                return None
            session.run("SET DateStyle = ISO; SET extra_float_digits = 3")
            found = session.run(f"SELECT {', '.join(f'{each}::text' for each in columns)} {rows_of(self._address)}")
        by_key = {row[: -len(names)]: row[-len(names) :] for row in found}
        rows = [by_key.get(tuple(_spelt(each) for each in key)) for key in keys]
        if None in rows:
            raise ServerError(tr("rows of the input were changed during the run"))
        return [[None if text is None else ServerText(text) for text in row or ()] for row in rows]


def _spelt(key: Any) -> str:
    return str(key).lower() if isinstance(key, bool) else str(key)
