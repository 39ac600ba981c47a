"""What each file format can hold, and which files it is made of."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path

from qgis.core import QgsVectorFileWriter


@dataclass(frozen=True)
class Format:
    ending: str = ""  # in lower case, with its dot; none for a layer that is not a file
    driver: str = ""
    parts: tuple[str, ...] = ()  # the endings of all files that make one layer, where there are several
    reserved: tuple[str, ...] = ()  # the names of its own key and geometry columns, in lower case
    is_sqlite: bool = False
    has_tables: bool = False  # several, by name
    is_folder: bool = False
    holds_geometry: bool = True
    holds_fields: bool = True
    has_decimals: bool = False  # a fixed number of them in each field
    needs_geometry: bool = False  # in every row
    heads_only_rows: bool = False  # whether a table with no row at all loses its headings
    needs_crs: bool = False
    needs_model: bool = False  # a description of its contents, which no tool has
    most_rows: int | None = None
    encoding: str = ""  # where the user has no choice
    file_options: Mapping[str, str] = field(default_factory=dict)
    # How a whole file is told from one that was cut short:
    is_readable: bool = True
    knows_its_count: bool = False  # without reading each row once more
    last_bytes: bytes = b""


_SHAPEFILE_PARTS = (".shp", ".shx", ".dbf", ".prj", ".cpg", ".qpj", ".qix", ".sbn", ".sbx")
_SHEET = Format(heads_only_rows=True, has_tables=True, holds_geometry=False, knows_its_count=True, most_rows=1_048_575)
_SQLITE = Format(is_sqlite=True, has_tables=True, knows_its_count=True)
_BY_DRIVER = {
    "GPKG": replace(_SQLITE, reserved=("fid", "geom")),
    "SQLite": replace(_SQLITE, reserved=("ogc_fid", "geometry")),
    "OpenFileGDB": Format(reserved=("objectid", "shape"), has_tables=True, is_folder=True),
    "ESRI Shapefile": Format(parts=_SHAPEFILE_PARTS, has_decimals=True, knows_its_count=True),
    "GeoJSON": Format(knows_its_count=True),
    "GeoJSONSeq": Format(knows_its_count=True, last_bytes=b"}"),
    "FlatGeobuf": Format(needs_geometry=True),
    "DXF": Format(
        holds_fields=False, needs_geometry=True, encoding="windows-1252", knows_its_count=True, last_bytes=b"EOF"
    ),
    "CSV": Format(parts=(".csv", ".csvt"), holds_geometry=False, knows_its_count=True),
    "XLSX": _SHEET,
    "ODS": _SHEET,
    "GML": Format(parts=(".gml", ".xsd", ".gfs")),
    "KML": Format(needs_crs=True, needs_geometry=True),
    "LIBKML": Format(needs_crs=True, needs_geometry=True),
    "GPX": Format(needs_crs=True, needs_geometry=True, file_options={"GPX_USE_EXTENSIONS": "YES"}),
    # Without a CRS, MapInfo moves every point into a small default extent.
    "MapInfo File": Format(parts=(".tab", ".dat", ".map", ".id", ".ind"), needs_crs=True),
    "Interlis 1": Format(needs_model=True),
    "Interlis 2": Format(needs_model=True),
    "PDS4": Format(needs_model=True),
    "S57": Format(needs_model=True),
    "PGDUMP": Format(reserved=("ogc_fid", "wkb_geometry"), is_readable=False, last_bytes=b"COMMIT;"),
}
# Drivers that write another kind of file under these endings.
_BY_ENDING = {
    ".gdb": _BY_DRIVER["OpenFileGDB"],  # also with ESRI's driver
    ".mif": Format(driver="MapInfo MIF", parts=(".mif", ".mid")),
    ".shz": Format(),
    ".shp.zip": Format(),
    ".gpkg.zip": Format(reserved=_BY_DRIVER["GPKG"].reserved),
}

NO_FILE = Format()
GEOPACKAGE = replace(_BY_DRIVER["GPKG"], ending=".gpkg", driver="GPKG")


@cache
def _driver_for(ending: str) -> str:
    """QGIS walks all drivers for each answer."""
    return str(QgsVectorFileWriter.driverForExtension(ending[1:])) if ending else ""


def format_of(path: Path) -> Format | None:
    """By the ending, in any letter case; None if no driver writes it."""
    suffixes = [suffix.lower() for suffix in path.suffixes]
    ending = "".join(suffixes[-2:] if suffixes[-1:] == [".zip"] else suffixes[-1:])
    driver = _driver_for(ending)
    if not driver:
        return None
    known = _BY_ENDING.get(ending) or _BY_DRIVER.get(driver, Format())
    return replace(known, ending=ending, driver=known.driver or driver)


def files_of(path: Path, file_format: Format) -> list[Path]:
    """The files that exist of a layer. GDAL takes the parts' endings in either letter case."""
    names = [path.name]
    if file_format.parts:
        names += [path.stem + ending for part in file_format.parts for ending in (part, part.upper())]
    if file_format.is_sqlite:
        names += [path.name + ending for ending in ("-wal", "-shm", "-journal")]
    found: list[Path] = []
    for file in map(path.with_name, names):
        # Where the file system ignores letter case, two spellings are one file.
        if file.exists() and not any(file.samefile(other) for other in found):
            found.append(file)
    return found


def has_contents(path: Path) -> bool:
    return any(path.iterdir()) if path.is_dir() else path.is_file() and path.stat().st_size > 0
