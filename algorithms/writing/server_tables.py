"""Outputs on a PostGIS server. All those of one database are written in one transaction, and counted."""

from __future__ import annotations

import uuid
from collections.abc import Iterable, Iterator
from itertools import count
from typing import Any

from qgis.core import QgsDataSourceUri, QgsFeature, QgsProcessingContext, QgsWkbTypes

from ...jobs.tables.field_names import free_names
from ...support.messages import Warn, tr
from ...support.progress import Progress
from ..bindings.postgis.session import ServerError, Session, quoted
from ..bindings.postgis.values import ServerText, srid_of, stored, type_of
from .appending import remapped
from .destination import Destination
from .features import feature_batches
from .layout import Layout

_ROWS_AT_ONCE = 500
_TRIAL_WAIT, _LONGEST_WAIT = "5s", "60s"  # for others to let go of the old table
_COLUMN_TYPES = """SELECT attname, format_type(atttypid, NULL) FROM pg_attribute
    WHERE attrelid = %s::regclass AND attnum > 0"""

Batch = tuple[list[list[Any]], list[Any]]  # records, and the WKB of each or None


def try_table(destination: Destination, progress: Progress) -> None:
    """Raises `ServerError` if the table could not be replaced, as when a view needs it. It changes nothing."""
    address = destination.address
    with Session(address, progress) as session:
        table = _full_name(session, address)
        session.run(f"SET lock_timeout = '{_TRIAL_WAIT}'")
        if destination.appends:
            session.run(f"LOCK TABLE {table} IN ROW EXCLUSIVE MODE")
        else:
            session.run(f"DROP TABLE IF EXISTS {table}; CREATE TABLE {table} (shape geometry)")


def _full_name(session: Session, address: QgsDataSourceUri, table: str = "") -> str:
    return quoted(address.schema() or session.value("SELECT current_schema()"), table or address.table())


class ServerStage:
    """One for each database. Its steps are `write` for each output, `prepare`, `commit`, and always `close`.

    New rows go into a table of another name, so that the old one can be read until the very end.
    """

    def __init__(self, address: QgsDataSourceUri, progress: Progress) -> None:
        self._session = Session(address, progress)
        self._swaps: list[str] = []
        self._counts: dict[str, int] = {}  # that each table must have in the end

    def write(
        self, destination: Destination, layout: Layout, context: QgsProcessingContext, warn: Warn, progress: Progress
    ) -> None:
        session, address = self._session, destination.address
        table = _full_name(session, address)
        if destination.appends:
            layout, features = remapped(layout, feature_batches(layout, progress), destination, context)
        srid = srid_of(layout.crs, session)
        if srid is None:
            message = tr(
                '{output}: the server does not know the CRS "{crs}", so the table has none. Use one of EPSG\'s.'
            )
            warn(message.format(output=destination.name, crs=layout.crs.authid() or layout.crs.toProj()))
        shape_sql = _shape_sql(layout.wkb_type, srid or 0)
        if destination.appends:
            before = self._count(table)
            self._counts[table] = before + self._insert(table, address, layout, shape_sql, map(_batch_of, features))
            return
        own_key = f"planform_{uuid.uuid4().hex}"
        new = _full_name(session, address, own_key)
        columns = [f"{quoted(each.name())} {type_of(each)}" for each in layout.fields]
        kind = QgsWkbTypes.displayString(layout.wkb_type).replace("Unknown", "Geometry")
        shape = f"{quoted(address.geometryColumn())} geometry({kind}, {srid or 0})"
        session.run(f"CREATE TABLE {new} ({own_key} int4 GENERATED ALWAYS AS IDENTITY, {', '.join([shape, *columns])})")
        self._insert(new, address, layout, shape_sql, _batches(layout, progress))
        self._swaps += [f"DROP TABLE IF EXISTS {table}", f"ALTER TABLE {new} RENAME TO {quoted(address.table())}"]
        self._swaps += [f"ALTER TABLE {table} {step}" for step in self._keyed(new, own_key, destination, layout, warn)]
        self._counts[table] = len(layout)

    def _insert(
        self, table: str, address: QgsDataSourceUri, layout: Layout, shape_sql: str, batches: Iterable[Batch]
    ) -> int:
        types, names, sent = dict(self._session.run(_COLUMN_TYPES, [table])), layout.fields.names(), 0
        shape = [name for name, kind in types.items() if name == address.geometryColumn()]
        template = f"({', '.join([*['%s'] * len(names), *[shape_sql] * len(shape)])})"
        kinds = [types[name] for name in self._session.value("SELECT %s::name[]::text[]", [names])]
        for records, shapes in batches:
            rows = [[*map(stored, record, kinds), *[wkb] * len(shape)] for record, wkb in zip(records, shapes)]
            if rows:
                self._session.insert(table, [*names, *shape], template, rows)
            sent += len(rows)
        return sent

    def _keyed(self, table: str, own_key: str, destination: Destination, layout: Layout, warn: Warn) -> list[str]:
        """The steps that give the table its key: the fields that the address names if they can be one, or a number."""
        names, text = layout.fields.names(), destination.address.keyColumn()
        keys = [text] if text in names else [each.strip().strip('"') for each in text.split(",") if each.strip()]
        listed, steps = ", ".join(map(quoted, keys)), []
        if keys and set(keys) <= set(names):
            distinct = f"(SELECT DISTINCT {listed} FROM {table} WHERE ROW({listed}) IS NOT NULL) AS keys"  # nosec B608
            if self._count(distinct) == len(layout):
                return [f"DROP COLUMN {own_key}", f"ADD PRIMARY KEY ({listed})"]
        if len(keys) > 1:
            raise ServerError(tr("the fields {names} cannot be its key").format(names=listed))
        # With no key named, QGIS's rule.
        key = keys[0] if keys else next(each for n in count(-1) if (each := "id" if n < 0 else f"id_{n}") not in names)
        if key in names:
            (aside,) = free_names(names, [key])
            steps.append(f"RENAME COLUMN {quoted(key)} TO {quoted(aside)}")
            message = tr(
                '{output}: the values of "{key}" repeat or are missing, so they are in "{field}", and the key is new.'
            )
            warn(message.format(output=destination.name, key=key, field=aside))
        numbered = f"ALTER COLUMN {quoted(key)} ADD GENERATED BY DEFAULT AS IDENTITY (START WITH {len(layout) + 1})"
        renamed = [f"ALTER COLUMN {own_key} DROP IDENTITY", f"RENAME COLUMN {own_key} TO {quoted(key)}"]
        return [*steps, *renamed, numbered, f"ADD PRIMARY KEY ({quoted(key)})"]

    def _count(self, rows: str) -> int:
        return int(self._session.value(f"SELECT count(*) FROM {rows}"))  # nosec B608

    def prepare(self) -> None:
        """All that can fail but for the server itself."""
        self._session.run(
            "; ".join([f"SET lock_timeout = '{_LONGEST_WAIT}'", "SET CONSTRAINTS ALL IMMEDIATE", *self._swaps])
        )
        for table, expected in self._counts.items():
            if (found := self._count(table)) != expected:
                raise ServerError(tr("it holds {stored} of {count} rows").format(stored=found, count=expected))

    def commit(self) -> None:
        self._session.commit()

    def close(self) -> None:
        self._session.close()


def _shape_sql(kind: Any, srid: int) -> str:
    """As a shape must be to fit its column."""
    sql = f"ST_SetSRID(ST_GeomFromEWKB(%s), {srid})"
    sql = f"ST_Multi({sql})" if QgsWkbTypes.isMultiType(kind) else sql
    return f"ST_Force{('2D', '3DZ', '3DM', '4D')[QgsWkbTypes.hasZ(kind) + 2 * QgsWkbTypes.hasM(kind)]}({sql})"


def _batches(layout: Layout, progress: Progress) -> Iterator[Batch]:
    for rows, shapes in layout.batches(_ROWS_AT_ONCE, progress):
        groups = [group.values(rows) for group in layout.columns]
        yield [[value for part in parts for value in part] for parts in zip(*groups)], shapes.as_list()


def _batch_of(features: list[QgsFeature]) -> Batch:
    """An expression gives JSON as text."""
    records = [
        [
            ServerText(value) if isinstance(value, str) and value[:1] in ("{", "[") else value
            for value in each.attributes()
        ]
        for each in features
    ]
    return records, [each.geometry().asWkb().data() or None for each in features]
