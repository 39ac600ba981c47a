"""Which tables an address means, under whatever name it gives the server."""

from __future__ import annotations

from qgis.core import QgsDataSourceUri, QgsVectorLayer

from ....support.progress import Progress
from .session import PROVIDER, Session, quoted

# No two servers start in the same microsecond.
_DATABASE = "extract(epoch FROM pg_postmaster_start_time())::text, current_database()"
# With their parents, since a partition is dropped with its parent.
_LOCKED = f"""WITH RECURSIVE used (id) AS (
        SELECT relation FROM pg_locks WHERE pid = pg_backend_pid()
        UNION SELECT inhparent FROM pg_inherits JOIN used ON inhrelid = id)
    SELECT {_DATABASE}, nspname, relname FROM used JOIN pg_class ON pg_class.oid = id
    JOIN pg_namespace ON pg_namespace.oid = relnamespace"""  # nosec B608


def address_of(layer: QgsVectorLayer) -> QgsDataSourceUri | None:
    """None unless the layer is on PostGIS, which GDAL can also open."""
    if layer.providerType() == PROVIDER:
        return QgsDataSourceUri(layer.source())
    connection, _, options = layer.source().partition("|")
    if layer.providerType() != "ogr" or not connection.upper().startswith("PG:"):
        return None
    address = QgsDataSourceUri(connection[3:])
    name = options.partition("layername=")[2].partition("|")[0] or address.param("tables")
    schema, _, table = name.partition("(")[0].rpartition(".")
    address.setDataSource(schema or address.param("active_schema"), table, "")
    return address if table else None


def rows_of(address: QgsDataSourceUri) -> str:
    """The end of a query for the layer's rows. Its table may be a query, and it may have a filter: both are SQL."""
    table = address.table()
    source = f"{table} AS source" if table.startswith("(") else quoted(address.schema(), table)
    return f"FROM {source} WHERE ({address.sql() or 'true'})"


def tables_read(address: QgsDataSourceUri, progress: Progress) -> list[tuple[str, ...]]:
    """Also those behind a view, a query or a function: the server locks each of them."""
    with Session(address, progress) as session:
        session.run(f"SELECT 1 {rows_of(address)} LIMIT 1")
        return session.run(_LOCKED)


def table_written(address: QgsDataSourceUri, progress: Progress) -> tuple[str, ...]:
    with Session(address, progress) as session:
        names = address.schema() or None, address.table()
        return session.run(f"SELECT {_DATABASE}, coalesce(%s::name, current_schema()), %s::name", names)[0]
