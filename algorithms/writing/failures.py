"""Why an output could not be written, and the cure."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Callable

from ...support.messages import PlanformError, tr
from ..bindings.gdal_calls import WriteError
from ..bindings.postgis.session import ServerError
from . import disk
from .destination import Destination


@contextmanager
def explained(destination: Destination, folder: Callable[[], Path | None] = lambda: None) -> Iterator[None]:
    """The folder, if there is one by then, holds what has been written."""
    try:
        yield
    except (OSError, WriteError, ServerError) as error:
        words = error.strerror if isinstance(error, OSError) else " ".join(str(error).split())
        reason = words or tr("no reason given")
        message = _message(destination, error, folder())
        raise PlanformError(message.format(output=destination.name, table=destination.title, reason=reason)) from None


def _message(destination: Destination, error: OSError | WriteError | ServerError, folder: Path | None) -> str:
    if isinstance(error, ServerError) and error.may_be_done:
        return tr(
            "{output}: the server was lost as the rows were being saved ({reason}). The table "
            '"{table}" is whole, and has either its old rows or the new ones.'
        )
    if isinstance(error, ServerError):
        return tr(
            '{output} cannot be written to the table "{table}" ({reason}), so nothing was changed. Mend that on the '
            "server, or choose another table."
        )
    if destination.provider:
        return tr('{output} cannot be written to "{table}" ({reason}), which may now hold a part of the rows.')
    if disk.may_be_full(error, folder):
        cure = tr("Check the free disk space.")
    elif isinstance(error, OSError) or "locked" in str(error):
        cure = tr("Close the file wherever it is open, also as a layer in QGIS, or choose another.")
    else:
        cure = tr("Write to a new GeoPackage, which holds any table.")
    return tr("{output} cannot be written ({reason}), so no file was changed.") + " " + cure
