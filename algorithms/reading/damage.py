"""Reading that fails part of the way. QGIS gives the features that it got, and tells the tool nothing."""

from __future__ import annotations

import struct
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from itertools import chain
from pathlib import Path

import shapely
from qgis.core import Qgis, QgsApplication
from qgis.PyQt.QtCore import QCoreApplication, Qt

from ...support.arrays import Geometries
from ...support.messages import InputError, tr
from ..bindings.gdal_calls import OpenFile, WriteError, gdal_messages
from .layer_options import without_password

# GDAL recovers from an odd entity in a drawing or a text file. In these, an error is damage.
_STRICT_SUFFIXES = (".shp", ".gpkg", ".fgb", ".sqlite")


@dataclass
class Complaints:
    errors: list[str]  # GDAL's
    logged: list[str]  # a server's errors go to QGIS's log, among harmless warnings

    def check(self, layer: str, path: Path | None, is_whole: bool) -> None:
        """`is_whole` says that the layer is known to have as many features as were read."""
        is_strict = path is None or path.suffix.lower() in _STRICT_SUFFIXES
        if (self.errors and is_strict) or ((self.errors or self.logged) and not is_whole):
            raise read_error(layer, (self.errors or self.logged)[0])


def read_error(layer: str, reason: str) -> InputError:
    message = tr('Layer "{layer}" cannot be read to its end ({reason}). Mend its source, or copy or export it again.')
    return InputError(without_password(message.format(layer=layer, reason=" ".join(reason.split()).rstrip("."))))


@contextmanager
def complaints() -> Iterator[Complaints]:
    """Those that are made on this thread."""
    log, thread, logged = QgsApplication.messageLog(), threading.get_ident(), []

    notice = QCoreApplication.translate("QObject", "NOTICE: %1").partition("%1")[0]

    def note(text: str, _tag: str, level: Qgis.MessageLevel) -> None:
        is_grave = level in (Qgis.MessageLevel.Warning, Qgis.MessageLevel.Critical) and not text.startswith(notice)
        if is_grave and threading.get_ident() == thread:
            logged.append(text)

    log.messageReceived.connect(note, Qt.ConnectionType.DirectConnection)
    try:
        with gdal_messages() as messages:
            yield Complaints(messages.errors, logged)
    finally:
        log.messageReceived.disconnect(note)


def is_cut_short(path: Path, geometries: Geometries, declared: int) -> bool:
    """`geometries` are those that were read. The declared count may be a guess, or include deleted rows."""
    suffix = path.suffix.lower()
    if suffix == ".shp" and _ends_early(path) and shapely.is_missing(geometries).any():
        return True
    return len(geometries) < declared and (suffix == ".fgb" or _fails_to_read(path))


def _ends_early(shapefile: Path) -> bool:
    """GDAL gives the lost shapes as features with no geometry."""
    with shapefile.open("rb") as file:
        (words,) = struct.unpack(">I", file.read(28)[24:])
    return bool(shapefile.stat().st_size < 2 * words)


def _fails_to_read(path: Path) -> bool:
    with suppress(WriteError), gdal_messages() as messages, OpenFile(path, messages) as file:
        for _ in chain.from_iterable(file.layers()):
            pass
        return bool(messages.errors)
    return True
