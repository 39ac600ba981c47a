"""Which kind of drawing a file is, and the GDAL that reads it."""

from __future__ import annotations

import codecs
import re
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from enum import Enum, auto
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from ....support.messages import InputError, LimitError, tr
from ...tables.gdal_state import gdal_state

MOST_BYTES = 500_000_000
_PICTURE_STARTS = (
    b"\x89PNG",
    b"\xff\xd8\xff",
    b"II*\0",
    b"MM\0*",
    b"II+\0",
    b"MM\0+",
    b"GIF8",
    b"BM",
    b"P2",
    b"P5",
    b"P6",
)
_WIDE_MARKS = (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)


class DrawingKind(Enum):
    DXF = auto()
    IFC = auto()
    PDF = auto()
    PICTURE = auto()
    ROBOT_MAP = auto()  # the .yaml that describes a picture


def unreadable(path: Path, reason: object) -> InputError:
    return InputError(tr('File "{name}" cannot be read: {reason}').format(name=path.name, reason=reason))


def cut_short(path: Path) -> InputError:
    return unreadable(path, tr("it is cut short or damaged. Copy or export it again."))


def ends_with(path: Path, mark: bytes) -> bool:
    with path.open("rb") as file:
        file.seek(max(0, path.stat().st_size - 4096))
        return mark in file.read()


def kind_of(path: Path) -> DrawingKind:
    """By its content. Only plain files on a disk are opened, and no format that can point to other data."""
    try:
        with path.open("rb") as file:
            head = file.read(4096)
    except OSError as error:
        raise unreadable(path, error.strerror) from None
    if head.startswith(_WIDE_MARKS):
        head = head.decode("utf-16", "ignore").encode()
    if not head.strip():
        raise unreadable(path, tr("it is empty."))
    if head.startswith(b"AC10") or path.suffix.lower() == ".dwg":
        advice = tr("it is a DWG. Save it as DXF in a CAD program, or convert it with ODA File Converter or dwg2dxf.")
        raise unreadable(path, advice)
    if head.startswith(b"AutoCAD Binary DXF"):
        raise unreadable(path, tr("it is a binary DXF. Save it as an ASCII DXF."))
    if head.startswith(_PICTURE_STARTS):
        return DrawingKind.PICTURE
    for mark, found in ((b"%PDF-", DrawingKind.PDF), (b"ISO-10303-21", DrawingKind.IFC), (b"SECTION", DrawingKind.DXF)):
        if mark in head:
            return found
    if path.suffix.lower() in (".yaml", ".yml"):
        return DrawingKind.ROBOT_MAP
    raise unreadable(path, tr("it is not a DXF, IFC or PDF file, or a PNG, JPEG, TIFF, BMP, GIF or PGM picture."))


def start_of_text(path: Path) -> str:
    with path.open("rb") as file:
        head = file.read(65536)
    return head.decode("utf-16" if head.startswith(_WIDE_MARKS) else "utf-8-sig", "replace")


@contextmanager
def plain_dxf(path: Path) -> Iterator[Path]:
    """The file, or a mended copy if it is in UTF-16 or pads its lines with spaces, of which GDAL reads neither."""
    with path.open("rb") as file:
        head = file.read(4096)
    is_wide = head.startswith(_WIDE_MARKS)
    if not is_wide and not re.search(rb"SECTION[ \t]", head):
        yield path
        return
    reading, writing = ("utf-16", "utf-8") if is_wide else ("latin-1", "latin-1")
    with tempfile.TemporaryDirectory() as folder:
        copy = Path(folder) / path.name
        with path.open(encoding=reading, errors="replace") as lines, copy.open("w", encoding=writing) as mended:
            mended.writelines(line.rstrip(" \t\n") + "\n" for line in lines)
        yield copy


def check_bytes(path: Path) -> None:
    if path.stat().st_size > MOST_BYTES:
        message = tr('File "{name}" is over {limit} MB. Export one storey, or only its walls, doors and windows.')
        raise LimitError(message.format(name=path.name, limit=MOST_BYTES // 10**6))


@contextmanager
def quiet_gdal(**options: str) -> Iterator[Any]:
    """The `gdal` module, silent and with these settings on this thread alone."""
    if find_spec("osgeo") is None:
        message = tr(
            "Reading this file needs GDAL's Python bindings (osgeo). They come with QGIS and with conda's gdal."
        )
        raise InputError(message)
    with gdal_state("CPLQuietErrorHandler", **options) as gdal:
        yield gdal


def opened(gdal: Any, path: Path, flags: int, drivers: list[str], options: tuple[str, ...] = ()) -> Any:
    """Before GDAL 3.7, exceptions that another plugin has switched on cannot be switched off for one thread."""
    try:
        dataset = gdal.OpenEx(str(path.resolve()), flags | gdal.OF_VERBOSE_ERROR, drivers, list(options))
    except RuntimeError as error:
        raise unreadable(path, error) from None
    if dataset is None:
        raise unreadable(path, gdal.GetLastErrorMsg())
    return dataset
