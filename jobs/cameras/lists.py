"""Reading a list of cameras."""

from __future__ import annotations

import numpy as np

from ...support.messages import InputError
from ..tables.headings import Heading
from ..tables.numbers import tidied, typed_number
from ..tables.table import Table
from .roster import Roster

_NAME = Heading(("camera", "name", "label", "number", "no", "id"))
_ROOM, _MODEL, _PRICE = Heading(("room",)), Heading(("model",)), Heading(("price",))


def listed_roster(table: Table) -> Roster:
    """By feature."""
    names, rooms, models = (_texts(table, heading) for heading in (_NAME, _ROOM, _MODEL))
    used = [names[row] for row in table.present()]
    labels = names if all(used) and len(set(used)) == len(used) else [str(each) for each in table.origin.feature_ids]
    prices = [_number(each) for each in table.values_under(_PRICE)]
    return Roster.of(len(table), label=labels, room=rooms, model=models, worth=prices)


def _texts(table: Table, heading: Heading) -> list[str]:
    return ["" if value is None else table.attributes.text(value).strip() for value in table.values_under(heading)]


def _number(value: object) -> float:
    try:
        return float(value) if isinstance(value, (int, float)) else typed_number(tidied(value or ""), {})
    except InputError:
        return np.nan
