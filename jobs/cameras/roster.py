"""What each camera is besides its optics: its name, its model, and whether it is bought."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ...planning.optics.lenses import LensKind, Optics
from ...support.arrays import Bools, Floats, Ints
from ...support.columns import Columns
from ..plans.lens_options import LENS_KINDS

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
    worth: Floats  # the price, whether or not it is billed; NaN if not known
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
    def camera(self) -> Ints:
        """By row, from 0."""
        return np.cumsum(self.is_first) - 1

    @property
    def is_billed(self) -> Bools:
        """True once for each camera that has to be bought."""
        return self.is_first & (self.status != EXISTING)

    @property
    def price(self) -> Floats:
        """NaN on a row that is not billed."""
        return np.where(self.is_billed, self.worth, np.nan)

    @property
    def cost(self) -> float:
        return float(np.nansum(self.price))

    def on_first_heads(self) -> Roster:
        """Without the price, power and bitrate on further heads, so that each column sums rightly."""
        worth, power, bitrate = (
            np.where(self.is_first, each, np.nan) for each in (self.worth, self.power, self.bitrate)
        )
        return replace(self, worth=worth, power=power, bitrate=bitrate)


def type_names(optics: Optics) -> Texts:
    """Also of a lens that is a fisheye or a panoramic one only by its angles. One that sees in the plane is neither."""
    by_angles = np.where(optics.is_fisheye, LensKind.FISHEYE, optics.is_panoramic * LensKind.PANORAMIC)
    is_untyped = (optics.kind == LensKind.PLAIN) & optics.has_picture
    return np.array(LENS_KINDS, dtype=object)[np.where(is_untyped, by_angles, optics.kind)]
