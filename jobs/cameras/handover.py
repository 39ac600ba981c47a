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
from ...support.messages import InputError, name_some, tr
from ..outcome import Carried
from ..tables.levels import level_names
from ..tables.numbers import tidied, typed_number
from .audit import Audit
from .backlight import backlit
from .roster import EXISTING


@dataclass(frozen=True)
class Handover(Audit):
    """Arrays and lists are by row, which is a camera or one head of a multi-sensor."""

    is_placed: bool = False  # false where given cameras are only checked
    goal: float | None = None  # the coverage that was asked for
    redundancy: int = 1
    cautions: Sequence[str] = ()  # what was not reached, and what would help
    carried: Carried | None = None  # the user's own fields, for the schedule
    assumptions: Sequence[str] = ()  # what was taken for granted where the user said nothing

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
        return np.where(self.optics.needs_azimuth, self.optics.azimuth, np.nan)

    @cached_property
    def labels(self) -> list[str]:
        return self.roster.label.tolist()

    def labels_of(self, rows: Bools) -> list[str]:
        """Once for each camera that has one of these rows."""
        return [self.labels[own[0]] for own in self.cameras if rows[own].any()]

    @cached_property
    def cameras(self) -> list[Ints]:
        """The rows of each."""
        return np.split(np.arange(len(self)), np.flatnonzero(self.roster.is_first))[1:]

    @property
    def count(self) -> int:
        return len(self.cameras)

    @cached_property
    def backlight(self) -> Bools:
        """Whether it films faces against a window or an entrance, and so needs backlight compensation."""
        return backlit(self)

    @cached_property
    def unchecked(self) -> list[str]:
        """A sentence on each thing that was asked for and has no part in the figures."""
        zones = {
            tr("Nothing that has to be seen lies in these rooms: {names}."): np.flatnonzero(self.zone_is_unchecked),
            tr("These private rooms lie outside the plan, where no view is computed: {names}."): self.private_outside,
        }
        named = {text: [self.zones.name[zone] for zone in chosen] for text, chosen in zones.items()}
        own = [text.format(names=name_some(names)) for text, names in named.items() if names]
        return list(dict.fromkeys([*own, *self.inputs.cautions]))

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
        """Whether a camera is already there, and so is not bought."""
        return self.roster.status == EXISTING

    @cached_property
    def room(self) -> list[str]:
        """Where the plan and the zones name none, that of the user's list; or else empty."""
        return [found or given for found, given in zip(self.camera_rooms, self.roster.room)]

    @cached_property
    def model(self) -> list[str]:
        """Empty where there is none."""
        return self.roster.model.tolist()

    @cached_property
    def price(self) -> Floats:
        """NaN for a camera that is not bought, too."""
        return self.roster.price

    @cached_property
    def has_density(self) -> bool:
        """Whether the user has spoken of pixels or heights. Otherwise a density would rest on defaults alone."""
        is_asked = self.density > 0 or (self.zones.density > 0).any()
        return bool(is_asked or self.optics.height.any() or (self.is_placed and any(self.model)))

    @cached_property
    def masked(self) -> list[list[str]]:
        """The names of the private zones that each camera sees into."""
        masks, names = self.masks, self.zones.name
        found: list[dict[str, None]] = [{} for _ in range(len(self))]
        for camera, zone in zip(masks.camera.tolist(), masks.zone.tolist()):
            found[camera][names[zone]] = None
        return [list(each) for each in found]


def _number(text: str) -> float:
    """NaN for what is no number."""
    try:
        return typed_number(tidied(text), {})
    except InputError:
        return np.nan
