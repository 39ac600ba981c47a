"""A set of cameras as it is handed over: all that the report, the schedule and the drawing are made from."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...planning.optics.lenses import Optics
from ...planning.site.plan import Plan
from ...support.arrays import Bools, Floats, Ints
from ...support.messages import InputError, tr
from ..outcome import Carried
from ..tables.headings import Heading
from ..tables.levels import level_names
from ..tables.numbers import tidied, typed_number
from .audit import Audit

_NAME = Heading(("camera", "name", "label", "number", "no", "id"))
_ROOM, _MODEL, _PRICE = Heading(("room",)), Heading(("model",)), Heading(("price",))


def camera_numbers(is_existing: Bools) -> list[str]:
    """E1, E2 and so on for existing cameras, and 1, 2 and so on for new ones."""
    old, new = np.cumsum(is_existing), np.cumsum(~is_existing)
    return [f"E{old[index]}" if flag else str(new[index]) for index, flag in enumerate(is_existing)]


@dataclass(frozen=True)
class Handover(Audit):
    """Arrays and lists are by camera."""

    is_existing: Bools | None = None  # None where given cameras are checked, and none are placed
    models: Sequence[str | None] | None = None
    prices: Floats | None = None  # NaN where there is none
    goal: float | None = None  # the coverage that was asked for
    redundancy: int = 1
    cautions: Sequence[str] = ()  # what was not reached, and what would help
    method: str = ""  # how the cameras were chosen
    carried: Carried | None = None  # the user's own fields, which give the models and prices of checked cameras

    def __len__(self) -> int:
        return len(self.design.cameras)

    @property
    def plan(self) -> Plan:
        return self.design.plan

    @property
    def optics(self) -> Optics:
        return self.design.cameras.optics

    @property
    def xy(self) -> Floats:
        return self.design.cameras.locations.xy

    @cached_property
    def aims(self) -> Floats:
        """The azimuths; NaN for a camera that sees all round."""
        return np.where(self.optics.field_of_view < 360, self.optics.azimuth, np.nan)

    @cached_property
    def labels(self) -> list[str]:
        """The user's own names for given cameras, if each has one."""
        own = self._given_texts(_NAME)
        is_usable = self.is_existing is None and all(own) and len(set(own)) == len(own)
        return own if is_usable else [str(label) for label in self.ids]

    @cached_property
    def storey(self) -> Ints:
        return self.plan.floors.storey[self.drawn.floor]

    @cached_property
    def storeys(self) -> list[int]:
        """Those that have a floor: from the lowest up if all have numbers, and otherwise in the plan's order."""
        storeys = np.unique(self.plan.floors.storey[self.plan.floor]).tolist()
        numbers = {storey: _number("".join(level_names(self.storey_name(storey)))) for storey in storeys}
        return storeys if np.isnan(list(numbers.values())).any() else sorted(storeys, key=numbers.__getitem__)

    def storey_name(self, storey: int) -> str:
        """Empty if the plan has no levels."""
        name = self.inputs.storeys.names[storey] if storey >= 0 else None
        return name or ""

    def storey_title(self, storey: int) -> str:
        """A name with a word in it, such as "Level 1" or "Basement", speaks for itself."""
        name = self.storey_name(storey)
        if re.search(r"[^\W\d_]{4}", name):
            return name
        return tr("Storey {name}").format(name=name) if name else tr("Plan")

    @cached_property
    def is_kept(self) -> Bools:
        """Whether a camera is already there, in a design that adds others."""
        return np.zeros(len(self), dtype=bool) if self.is_existing is None else self.is_existing

    @cached_property
    def room(self) -> list[str]:
        """Where the plan and the zones name none, that of the user's list; or else empty."""
        return [found or given for found, given in zip(self.camera_rooms, self._given_texts(_ROOM))]

    @cached_property
    def model(self) -> list[str]:
        """Empty where there is none."""
        return self._given_texts(_MODEL) if self.models is None else [model or "" for model in self.models]

    @cached_property
    def price(self) -> Floats:
        """NaN for a camera that is not bought, too."""
        prices = np.array([_number(each) for each in self._given(_PRICE)]) if self.prices is None else self.prices
        return np.where(self.is_kept, np.nan, prices)

    @cached_property
    def has_density(self) -> bool:
        """Whether the user has spoken of pixels or heights. Otherwise a density would rest on defaults alone."""
        is_asked = self.density > 0 or (self.zones.density > 0).any()
        return bool(is_asked or self.optics.height.any() or any(self.models or ()))

    @cached_property
    def masked(self) -> list[list[str]]:
        """The names of the private zones that each camera sees into."""
        masks, names = self.masks, self.zones.name
        found: list[dict[str, None]] = [{} for _ in range(len(self))]
        for camera, zone in zip(masks.camera.tolist(), masks.zone.tolist()):
            found[camera][names[zone]] = None
        return [list(each) for each in found]

    def _given(self, heading: Heading) -> Sequence[object]:
        """From the user's own list."""
        if self.carried is None:
            return [None] * len(self)
        values = self.carried.table.values_under(heading)
        return [values[feature] for feature in self.carried.feature]

    def _given_texts(self, heading: Heading) -> list[str]:
        text = str if self.carried is None else self.carried.table.attributes.text
        return ["" if value is None else text(value).strip() for value in self._given(heading)]


def _number(value: object) -> float:
    """NaN for what is no number, such as the price "on request"."""
    try:
        return float(value) if isinstance(value, (int, float)) else typed_number(tidied(value or ""), {})
    except InputError:
        return np.nan
