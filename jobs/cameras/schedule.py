"""The cameras as a spreadsheet, which a check of the coverage reads back.

The headings are the names of our fields in every language. Numbers keep all their digits, since a camera that is moved
a millimetre from a corner sees less.
"""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from typing import Any

import numpy as np

from ...support.progress import Progress
from ..documents.spreadsheets import Cell, csv_file, xlsx_sheet
from ..documents.writers import Writers
from ..tables.field_names import free_names
from .columns import lens_columns
from .handover import Handover
from .roster import EXISTING

_Cells = dict[str, Sequence[Cell]]  # by heading


def schedule_file(handover: Handover, file_format: str, writers: Writers, progress: Progress) -> bytes:
    columns = _own_columns(handover)
    columns |= _users_columns(handover, columns)
    return csv_file(columns) if file_format == "csv" else writers.ogr_file(xlsx_sheet(columns, "Cameras"), progress)


def _own_columns(handover: Handover) -> _Cells:
    optics, roster, level_field = handover.optics, handover.roster, handover.inputs.level_field
    own: dict[str, Any] = {"camera": roster.label, "room": handover.room, "model": roster.model}
    own |= {"x": handover.xy[:, 0], "y": handover.xy[:, 1], "height": optics.height, "azimuth": optics.azimuth}
    own |= {"tilt": optics.tilt, "fov": optics.field_of_view, "range": optics.range}
    own |= {"pixels": optics.pixels, "aspect": optics.aspect, "price": roster.worth}
    if handover.is_placed:
        own["existing"] = roster.status == EXISTING
    own["mask"] = [", ".join(names) for names in handover.masked]
    own |= lens_columns(handover)
    own |= {"currency": np.where(np.isnan(roster.worth), "", roster.currency), "power": roster.power}
    own |= {"bitrate": roster.bitrate, "pole": roster.needs_pole, "backlight": handover.backlight}
    columns: _Cells = {name: _cells(values) for name, values in own.items()}
    if level_field is not None:
        (name,) = free_names(columns, [level_field])
        columns[name] = [handover.storey_name(storey) for storey in handover.storey.tolist()]
    return columns


def _users_columns(handover: Handover, own: _Cells) -> _Cells:
    """But for those that only repeat one of ours. Ours come first, and so are the ones that are read back."""
    carried, found = handover.carried, {}
    if carried is None:
        return {}
    attributes, ours = carried.table.attributes, {name.lower(): cells for name, cells in own.items()}
    for position in carried.positions():
        values, name = carried.values(position), attributes.names[position]
        cells = [_number(value) if type(value) in (int, float) else attributes.text(value) for value in values]
        if name.lower() not in ours or not all(map(_is_said, cells, ours[name.lower()], handover.roster.is_first)):
            found[name] = cells
    return dict(zip(free_names(own, found), found.values()))


def _cells(values: Any) -> list[Cell]:
    values = values.tolist() if isinstance(values, np.ndarray) else values
    return [value if value is None or isinstance(value, str) else _number(value) for value in values]


def _is_said(theirs: Cell, ours: Cell, is_first_head: bool) -> bool:
    """Whether our cell says all that the user's does. Further heads only repeat a camera's row."""
    text, own = ("" if cell is None else str(cell).lower() for cell in (theirs, ours))
    with suppress(ValueError):
        text, own = str(float(text)), str(float(own))
    return not is_first_head or text in ("", own)


def _number(value: float) -> Cell:
    if isinstance(value, int):
        return int(value)
    return None if not np.isfinite(value) else int(value) if value.is_integer() else value
