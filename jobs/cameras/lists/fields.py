"""The columns of a camera list that are no setting of a tool."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from typing import Callable

import numpy as np

from ....support.arrays import Floats
from ....support.messages import InputError, Phrase, Warn
from ...settings import unless
from ...tables.headings import Heading
from ...tables.numbers import tidied
from ...tables.quantities import Category, Quantity
from ...tables.table import Table
from ..catalogue import ratings
from ..catalogue.rows import HEADINGS
from ..roster import EXISTING, PINNED, PROPOSED

NAME = Heading(("camera", "name", "label", "number", "no", "id"))
ROOM, MOUNT, CURRENCY = Heading(("room",)), Heading(("mount",)), Heading(("currency",))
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


def numbers_in(table: Table, quantity: Quantity, inform: Warn) -> Floats:
    """By feature; NaN where there is none."""
    numbers = quantity.own_column(table, np.nan, inform)
    return np.full(len(table), np.nan) if numbers is None else numbers


def texts_in(table: Table, heading: Heading) -> list[str]:
    return ["" if value is None else table.attributes.text(value).strip() for value in table.values_under(heading)]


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
