"""The columns of a camera list that are no setting of a tool."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from typing import Callable

import numpy as np

from ....support.arrays import Floats
from ....support.messages import InputError, Phrase, Warn
from ...settings import unless
from ...tables.cells import numbers_in
from ...tables.headings import Heading
from ...tables.numbers import tidied
from ...tables.quantities import Category, Quantity
from ...tables.table import Table
from ..catalogue import ratings
from ..catalogue.rows import HEADINGS
from ..roster import EXISTING, PINNED, PROPOSED

NAME = Heading(("camera", "name", "label", "number", "no", "id"))
ROOM, MOUNT = Heading(("room",)), Heading(("mount",))
# What our own layers and schedules say of a camera, which does not describe it.
FINDINGS = Heading(("fid", "rank", "gain", "existing", "mask", "storey", "pole", "backlight"))
HEADS = Quantity(
    "heads",
    np.nan,
    unless(lambda count: count in range(1, 17), Phrase("give the number of lenses of the camera, such as 1 or 4.")),
    HEADINGS["heads"],
)
_STATUSES = ("", EXISTING, PINNED, PROPOSED)
_STATUS_WORDS = {EXISTING: 1.0, "installed": 1.0, PINNED: 2.0, PROPOSED: 3.0, "planned": 3.0, "new": 3.0}
_STATUS = Category("status", 0.0, lambda _: None, Heading(("status",)), lambda text: _STATUS_WORDS.get(text.strip(".")))


def statuses_in(table: Table, inform: Warn) -> Sequence[str]:
    return [_STATUSES[int(number)] for number in np.nan_to_num(numbers_in(table, _STATUS, inform))]


def ratings_in(table: Table) -> dict[str, Floats]:
    """Power and bitrate, worded as in a catalogue. They change no view, so a cell that is not read stops nothing."""

    def rated(name: str, read: Callable[[str, str], float]) -> Floats:
        column = HEADINGS[name].find(table.attributes.names)

        def number(text: str) -> float | None:
            with suppress(InputError):
                return read(text, tidied(column.name)) if column and text else None
            return None

        category = Category(name, np.nan, lambda _: None, HEADINGS[name], number)
        return np.full(len(table), np.nan) if column is None else category.named_column(table, column.name, np.nan)

    return {"power": rated("power", ratings.watts), "bitrate": rated("bitrate", ratings.megabits)}
