"""Finished tables into a file that has other tables, or other rows."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from osgeo import ogr

from ...support.messages import tr
from ...support.progress import Progress
from ..bindings.gdal_calls import Messages, OpenFile, WriteError, check_count, gdal_messages
from .formats import Format

_ROWS_PER_REPORT = 500
# GDAL would build a large table's index in a second file, and on a thread that a rollback does not stop.
_SETTINGS = {"OGR_GPKG_ALLOW_THREADED_RTREE": "NO"}
# On a full disk SQLite rolls back by itself. GDAL goes on, and would save the new table's count and extent as the old
# one's. So these tables change only while the transaction's own mark is there.
_SUMMARY_TABLES = "SELECT name FROM sqlite_master WHERE name IN ('gpkg_contents', 'gpkg_ogr_contents')"
_GUARD = """CREATE TEMP TRIGGER guard_{table} BEFORE UPDATE ON main.{table}
    WHEN NOT EXISTS (SELECT 1 FROM unfinished) BEGIN SELECT RAISE(ABORT, 'rolled back'); END"""


@dataclass(frozen=True)
class StagedTable:
    """A file that holds one finished table."""

    path: Path
    table: str  # its name in the destination; none for the first or only table
    appends: bool
    replaces: str = ""  # a table of another name that is to go


def merge_into_copy(path: Path, pieces: Sequence[StagedTable], progress: Progress) -> None:
    """For a file that nobody else sees yet."""
    with gdal_messages(**_SETTINGS) as messages:
        with OpenFile(path, messages, update=True) as target:
            counts = _merge(target, pieces, messages, progress)
        messages.check()
        with OpenFile(path, messages) as target:
            for piece, count in zip(pieces, counts):
                check_count(_layer(target, piece.table).GetFeatureCount() if count else 0, count)
        messages.check()


def try_transaction(path: Path) -> None:
    """Raises `WriteError` if another program keeps an SQLite file locked."""
    with gdal_messages() as messages, OpenFile(path, messages, update=True) as file:
        file.first_values("BEGIN EXCLUSIVE")
        messages.check()
        file.first_values("ROLLBACK TRANSACTION")


class Transaction:
    """Changes to an SQLite file in its place, which others see only after `commit`.

    A changed copy would cost as much as the whole file, and layers that are open on its other tables would go on
    writing to the file that it replaced.
    """

    def __init__(self, path: Path, file_format: Format) -> None:
        self._is_geopackage = file_format.driver == "GPKG"
        with gdal_messages(**_SETTINGS) as messages:
            self._file = OpenFile(path, messages, update=True)

    def merge(self, pieces: Sequence[StagedTable], progress: Progress) -> None:
        with gdal_messages(**_SETTINGS) as messages:
            self._file.first_values("PRAGMA secure_delete = OFF")  # or all of an old table goes through the journal
            self._file.first_values("CREATE TEMP TABLE unfinished (mark)")
            for table in self._file.first_values(_SUMMARY_TABLES):
                self._file.first_values(_GUARD.format(table=table))
            messages.check(self._file.dataset.StartTransaction() == ogr.OGRERR_NONE)
            self._file.first_values("INSERT INTO unfinished VALUES (1)")
            messages.check()
            _merge(self._file, pieces, messages, progress)

    def commit(self) -> None:
        with gdal_messages(**_SETTINGS) as messages:
            if self._file.dataset.CommitTransaction() != ogr.OGRERR_NONE:
                messages.check(succeeded=False)
        with suppress(WriteError), gdal_messages():
            self._file.close()

    def abandon(self) -> None:
        """Closing the file undoes whatever is not committed."""
        if self._file.dataset is None:
            return
        # GDAL must not finish its work on the way out. The dialect keeps it from doing so before this very statement.
        with suppress(WriteError), gdal_messages():
            self._file.dataset.ExecuteSQL("PRAGMA query_only = 1", dialect="DEBUG" if self._is_geopackage else "")
        with suppress(WriteError), gdal_messages():
            self._file.close()


def _merge(target: OpenFile, pieces: Sequence[StagedTable], messages: Messages, progress: Progress) -> list[int]:
    """Gives the rows that each piece's table has afterwards."""
    counts = []
    for number, piece in enumerate(pieces):
        with OpenFile(piece.path, messages) as file:
            (source,) = file.layers()
            places = {} if piece.appends else _places(target, piece.replaces or piece.table)
            layer = _layer(target, piece.table) if piece.appends else _new_layer(target, piece, source, messages)
            counts.append(source.GetFeatureCount() + (layer.GetFeatureCount() if piece.appends else 0))
            _copy_rows(source, layer, messages, progress.part(number / len(pieces), (number + 1) / len(pieces)))
            messages.check(layer.SyncToDisk() == ogr.OGRERR_NONE)
            for index, place in places.items():
                target.first_values(f"UPDATE {index} SET rowid = {place} {_naming(piece.table)}")  # nosec B608
            messages.check()
    return counts


def _places(file: OpenFile, table: str) -> dict[str, int]:
    """In a GeoPackage's lists. A new table takes the old one's, since a layer that names no table shows the first."""
    lists = ("gpkg_contents", "gpkg_geometry_columns") if file.dataset.GetDriver().ShortName == "GPKG" else ()
    queries = {index: f"SELECT rowid + 0 FROM {index} {_naming(table)}" for index in lists}  # nosec B608
    return {index: place for index, query in queries.items() for place in file.first_values(query)}


def _naming(table: str) -> str:
    return "WHERE lower(table_name) = lower('{}')".format(table.replace("'", "''"))


def _layer(file: OpenFile, table: str) -> Any:
    for layer in file.layers():
        if not table or layer.GetName().lower() == table.lower():
            return layer
    raise WriteError(tr('it has no table "{table}"').format(table=table))


def _new_layer(target: OpenFile, piece: StagedTable, source: Any, messages: Messages) -> Any:
    names, old = [layer.GetName().lower() for layer in target.layers()], (piece.replaces or piece.table).lower()
    if old in names:
        messages.check(target.dataset.DeleteLayer(names.index(old)) == ogr.OGRERR_NONE)
    driver = target.dataset.GetDriver().ShortName
    options = {"GPKG": [f"FID={source.GetFIDColumn()}"], "SQLite": ["LAUNDER=NO"]}.get(driver, [])
    layer = target.dataset.CreateLayer(piece.table, source.GetSpatialRef(), source.GetGeomType(), options)
    messages.check(layer is not None)
    for each in source.schema:
        messages.check(layer.CreateField(each) == ogr.OGRERR_NONE)
    return layer


def _copy_rows(source: Any, layer: Any, messages: Messages, progress: Progress) -> None:
    definition, total = layer.GetLayerDefn(), max(source.GetFeatureCount(), 1)
    positions = [definition.GetFieldIndex(each.GetName()) for each in source.schema]
    if -1 in positions:  # the format has changed a name, in a table that is new and so has the fields in order
        positions = list(range(len(positions)))
    for number, feature in enumerate(source):
        if number % _ROWS_PER_REPORT == 0:
            progress(number / total)
        row = ogr.Feature(definition)
        row.SetFromWithMap(feature, True, positions)
        messages.check(layer.CreateFeature(row) == ogr.OGRERR_NONE)
