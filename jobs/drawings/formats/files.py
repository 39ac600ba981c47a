"""Which kind of drawing a file is, and the GDAL that reads it."""

from __future__ import annotations

import re
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from enum import Enum, auto
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from ....support.decoding import decoded
from ....support.messages import InputError, LimitError, tr
from ...tables.gdal_state import gdal_state

MOST_BYTES = 500_000_000
PICTURE_DRIVERS = ["PNG", "JPEG", "GTiff", "PNM", "BMP", "GIF"]


class DrawingKind(Enum):
    DXF = auto()
    IFC = auto()
    PDF = auto()
    PICTURE = auto()
    ROBOT_MAP = auto()  # the .yaml that describes a picture


# No driver here reaches the network or reads other files.
_BY_DRIVER = dict.fromkeys(PICTURE_DRIVERS, DrawingKind.PICTURE) | {"PDF": DrawingKind.PDF, "DXF": DrawingKind.DXF}
# For what GDAL does not know, and where its bindings are missing.
_BY_SUFFIX = {
    ".dxf": DrawingKind.DXF,
    ".ifc": DrawingKind.IFC,
    ".pdf": DrawingKind.PDF,
    ".pgm": DrawingKind.PICTURE,
    ".yaml": DrawingKind.ROBOT_MAP,
    ".yml": DrawingKind.ROBOT_MAP,
}


def unreadable(path: Path, reason: object) -> InputError:
    return InputError(tr('File "{name}" cannot be read: {reason}').format(name=path.name, reason=reason))


def cut_short(path: Path) -> InputError:
    return unreadable(path, tr("it is cut short or damaged. Copy or export it again."))


def check_ending(path: Path, mark: bytes) -> None:
    with path.open("rb") as file:
        file.seek(max(0, path.stat().st_size - 4096))
        if mark not in file.read():
            raise cut_short(path)


def start_of(path: Path, size: int = 4096) -> bytes:
    """Only a plain file on a disk can be opened here, so this comes before GDAL is given a path."""
    try:
        with path.open("rb") as file:
            return file.read(size)
    except OSError as error:
        raise unreadable(path, error.strerror) from None


def kind_of(path: Path) -> DrawingKind:
    head, kind = start_of(path), _BY_SUFFIX.get(path.suffix.lower())
    if not head.strip():
        raise unreadable(path, tr("it is empty."))
    # GDAL takes any file named .dxf for one, and these two need their own advice.
    if head.startswith(b"AC10") or path.suffix.lower() == ".dwg":
        advice = tr("it is a DWG. Save it as DXF in a CAD program, or convert it with ODA File Converter or dwg2dxf.")
        raise unreadable(path, advice)
    if head.startswith(b"AutoCAD Binary DXF"):
        raise unreadable(path, tr("it is a binary DXF. Save it as an ASCII DXF."))
    if kind is None or find_spec("osgeo"):
        kind = _BY_DRIVER.get(driver_of(path), kind)
    if kind is None:
        raise _no_drawing(path)
    return kind


def driver_of(path: Path) -> str:
    """Empty if none of the allowed drivers knows the file."""
    with quiet_gdal() as gdal:
        driver = gdal.IdentifyDriverEx(str(path.resolve()), allowed_drivers=list(_BY_DRIVER))
        return driver.ShortName if driver else ""


def _no_drawing(path: Path) -> InputError:
    return unreadable(path, tr("it is not a DXF, IFC or PDF file, or a PNG, JPEG, TIFF, BMP, GIF or PGM picture."))


@contextmanager
def plain_dxf(path: Path) -> Iterator[Path]:
    """The file, or a mended copy if it is in UTF-16 or pads its lines with spaces, of which GDAL reads neither."""
    head = start_of(path)
    if b"SECTION" in head and not re.search(rb"SECTION[ \t]", head):
        yield path
        return
    if b"SECTION" not in head.replace(b"\0", b""):
        raise _no_drawing(path)
    try:
        content = path.read_bytes() if b"SECTION" in head else decoded(path.read_bytes()).text.encode()
    except UnicodeError:
        raise cut_short(path) from None
    with tempfile.TemporaryDirectory() as folder:
        copy = Path(folder) / path.name
        with copy.open("wb") as mended:
            mended.writelines(line.rstrip(b" \t") + b"\n" for line in content.splitlines())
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
