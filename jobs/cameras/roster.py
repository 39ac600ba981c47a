"""What each camera is besides its optics: its name, its model, and whether it is bought."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ...support.arrays import Bools, Floats, Ints
from ...support.columns import Columns

PROPOSED, PINNED, EXISTING = "proposed", "pinned", "existing"
Texts = NDArray[Any]  # of str; empty where there is none


@dataclass(frozen=True)
class Roster(Columns):
    """By row, which is a camera or one head of a multi-sensor. A camera's numbers are on its first head alone."""

    label: Texts  # the same for all heads of a camera
    head: Ints  # 1, 2 and so on; 0 for a camera with one lens
    model: Texts
    type: Texts  # such as "fisheye", as a list spells it; "plain" for an ordinary lens
    status: Texts  # PROPOSED, PINNED or EXISTING; empty in an audit of a list that gives none
    room: Texts  # as the user's list has it
    mount: Texts
    needs_pole: Bools
    worth: Floats  # the camera's price, whether or not it is billed; NaN if not known
    power: Floats  # watts
    bitrate: Floats  # Mbit/s
    tele: Floats  # the narrowest field of view of a PTZ; otherwise NaN
    currency: str = ""

    @classmethod
    def of(cls, count: int, currency: str = "", **given: Any) -> Roster:
        """A single value holds for all rows, and a column that is not given is empty."""
        empty: dict[str, Any] = dict.fromkeys(("label", "model", "type", "status", "room", "mount"), "")
        empty |= dict.fromkeys(("worth", "power", "bitrate", "tele"), np.nan) | {"head": 0, "needs_pole": False}
        kinds = {str: object, float: np.float64, int: np.int64, bool: bool}
        columns: dict[str, Any] = {
            name: np.full(count, given.pop(name, each), kinds[type(each)]) for name, each in empty.items()
        }
        return cls(**columns, **given, currency=currency)

    @property
    def is_first(self) -> Bools:
        """True once for each camera."""
        return self.head <= 1

    @property
    def is_billed(self) -> Bools:
        """True once for each camera that has to be bought."""
        return self.is_first & (self.status != EXISTING)

    @property
    def price(self) -> Floats:
        """NaN on a row that is not billed."""
        return np.where(self.is_billed, self.worth, np.nan)
