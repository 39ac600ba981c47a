"""Guards and cameras: their places in the plan, and their settings."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...support.arrays import Bools, Floats, Ints, run_heads
from ...support.columns import Columns
from ..site.locations import Locations, openings
from ..site.plan import Plan
from ..site.scene import PLANE, Scene
from .lenses import Lenses, Optics


@dataclass
class Observers(Columns):
    locations: Locations
    feature: Ints  # of the layer that each came from, or -1
    optics: Optics
    scene: Scene = PLANE

    @property
    def azimuth(self) -> Floats:
        return self.optics.azimuth

    @property
    def field_of_view(self) -> Floats:
        return self.optics.field_of_view

    @property
    def is_first_head(self) -> Bools:
        """A further head follows another at the same place and height."""
        return (self.optics.head == 0) | run_heads(*self.locations.xy.T, self.optics.height)

    @property
    def camera(self) -> Ints:
        """By row, from 0. The heads of a multi-sensor are one camera."""
        return np.cumsum(self.is_first_head) - 1

    def facing(self, plan: Plan) -> Floats:
        """The azimuth or, where none was given, the middle of the free angle."""
        return np.where(np.isnan(self.azimuth), openings(plan, self.locations)[0], self.azimuth)

    @classmethod
    def all_round(cls, locations: Locations) -> Observers:
        """Guards, who see without limit."""
        return cls(locations, np.full(len(locations), -1), Optics.of(np.full(len(locations), np.nan), 360.0, 0.0))

    @classmethod
    def none(cls) -> Observers:
        return cls.all_round(Locations.none())

    def all_lenses(self, plan: Plan) -> Lenses:
        return Lenses.of(plan.ground.frames(self.locations.xy), self.optics)

    @property
    def sees_all_round(self) -> bool:
        """Whether all do, without limit and in the plane."""
        return (self.field_of_view == 360).all() and not self.optics.range.any() and not self.optics.height.any()

    def lenses(self, plan: Plan) -> Lenses | None:
        return None if self.sees_all_round else self.all_lenses(plan)
