"""Calls to GDAL whose failures are all noticed, whichever way of reporting them other plugins have chosen."""

from __future__ import annotations

import re
import uuid
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from osgeo import gdal

from ...jobs.tables.gdal_state import gdal_state
from ...support.messages import tr

_MOST_MESSAGES = 5
_BLOCK_BYTES = 1 << 20


class WriteError(Exception):
    """An output cannot be completed. The text is the reason, most often in GDAL's words."""


def check_count(stored: int, count: int) -> None:
    if stored < count:
        raise WriteError(tr("it holds {stored} of {count} rows").format(stored=stored, count=count))


@dataclass
class Messages:
    errors: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    def note(self, level: int, _number: int, text: str) -> None:
        kept = self.errors if level >= gdal.CE_Failure else self.warnings
        if level >= gdal.CE_Warning and len(kept) < _MOST_MESSAGES and text not in kept:
            kept.append(text)

    def check(self, succeeded: bool = True) -> None:
        if self.errors or not succeeded:
            raise WriteError(self.errors[0] if self.errors else "")


@contextmanager
def gdal_messages(**settings: str) -> Iterator[Messages]:
    """Collects what GDAL says on this thread, also from within QGIS. The settings last as long."""
    messages = Messages()
    with gdal_state(messages.note, **settings):
        try:
            yield messages
        except RuntimeError as error:
            raise WriteError(str(error)) from None


class OpenFile:
    """The only holder of a dataset. GDAL 3.6 closes a file with its last reference, and a traceback would keep one."""

    def __init__(self, path: Path, messages: Messages, update: bool = False) -> None:
        self.dataset: Any = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_VERBOSE_ERROR | (gdal.OF_UPDATE * update))
        if self.dataset is None:
            messages.check(succeeded=False)

    def __enter__(self) -> OpenFile:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        if hasattr(self.dataset, "Close"):
            self.dataset.Close()
        self.dataset = None

    def layers(self) -> list[Any]:
        return [self.dataset.GetLayer(position) for position in range(self.dataset.GetLayerCount())]

    def first_values(self, sql: str) -> list[Any]:
        result = self.dataset.ExecuteSQL(sql)
        if result is None:
            return []
        try:
            return [row.GetField(0) for row in result]
        finally:
            self.dataset.ReleaseResultSet(result)


@contextmanager
def by_way_of_memory(path: Path) -> Iterator[str]:
    """Gives the name of a file in GDAL's memory, and afterwards copies that file to the path."""
    folder = f"/vsimem/planform-{uuid.uuid4().hex}"
    try:
        yield f"{folder}/{path.name}"
        source = gdal.VSIFOpenL(f"{folder}/{path.name}", "rb")
        try:
            with open(path, "wb") as target:
                while block := gdal.VSIFReadL(1, _BLOCK_BYTES, source):
                    target.write(block)
        finally:
            gdal.VSIFCloseL(source)
    finally:
        for name in gdal.ReadDir(folder) or []:
            gdal.Unlink(f"{folder}/{name}")


def table_names(path: Path) -> list[str] | None:
    """In the file's order, with a GeoPackage's rasters and projects last. None if GDAL cannot open the file."""
    with suppress(WriteError), gdal_messages() as messages, OpenFile(path, messages) as file:
        names = [layer.GetName() for layer in file.layers()]
        if file.dataset.GetDriver().ShortName == "GPKG":
            names += file.first_values("SELECT table_name FROM gpkg_contents")
            names += file.first_values("SELECT name FROM sqlite_master WHERE name = 'qgis_projects'")
        return list(dict.fromkeys(names))
    # A GeoPackage that holds only rasters does not open as one of vectors.
    with suppress(WriteError), gdal_messages():
        dataset = gdal.OpenEx(str(path), gdal.OF_RASTER, allowed_drivers=["GPKG"])
        if dataset is not None:
            return [name for name, _ in dataset.GetSubDatasets()] or [dataset.GetMetadataItem("IDENTIFIER") or ""]
    return None


def tables_behind(path: Path, name: str) -> list[str]:
    """If it is a view of an SQLite file, the tables that the file's views name."""
    with suppress(WriteError), gdal_messages() as messages, OpenFile(path, messages) as file:
        if name.lower() in file.first_values("SELECT lower(name) FROM sqlite_master WHERE type = 'view'"):
            queries = " ".join(file.first_values("SELECT sql FROM sqlite_master WHERE type = 'view'"))
            tables = file.first_values("SELECT name FROM sqlite_master WHERE type = 'table'")
            return [each for each in tables if re.search(rf"(?<!\w){re.escape(each)}(?!\w)", queries, re.I)]
    return []


def is_geopackage(path: Path) -> bool:
    with gdal_messages():
        return gdal.IdentifyDriverEx(str(path), gdal.OF_VECTOR, ["GPKG"]) is not None


def file_list(path: Path) -> list[Path]:
    """The files that GDAL reads for a folder or a virtual layer."""
    with suppress(WriteError), gdal_messages() as messages, OpenFile(path, messages) as file:
        return [Path(name) for name in file.dataset.GetFileList() or []]
    return []
