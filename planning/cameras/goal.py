"""What a design is asked for, and the cameras that it may use."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...support.arrays import Floats, Ints
from ...support.columns import Columns
from ..optics.lenses import Optics
from ..optics.observers import Observers
from ..setcover.partial import Limits
from ..site.locations import Locations
from ..site.scene import Scene


@dataclass(frozen=True)
class CameraGoal:
    """With a `budget` of cameras or a `max_cost`, the most is covered; otherwise `min_coverage` is reached cheaply."""

    min_coverage: float
    budget: int | None
    max_cost: float | None
    redundancy: int
    time_limit: float

    @property
    def is_capped(self) -> bool:
        return self.budget is not None or self.max_cost is not None

    @property
    def limits(self) -> Limits:
        """Sums of prices are rounded, so a design may cost a trace more than `max_cost`."""
        return Limits((self.max_cost or np.inf) * (1 + 1e-12), self.budget or np.inf)


@dataclass(frozen=True)
class Catalogue(Columns):
    """By model. One with a zoom lens can be set to any field of view from `narrowest` to `widest`."""

    price: Floats
    narrowest: Floats
    widest: Floats
    range: Floats
    pixels: Floats
    aspect: Floats

    @classmethod
    def single(cls, field_of_view: float, range_metres: float, pixels: float, aspect: float) -> Catalogue:
        """One model that costs 1, so that the cheapest design has the fewest cameras."""
        return cls(*np.array([[1.0, field_of_view, field_of_view, range_metres, pixels, aspect]]).T)

    def optics(self, model: Ints, field_of_view: Floats, height: float) -> Optics:
        """Level and facing north, and zoomed as near to these fields of view as the models allow."""
        return Optics.of(
            np.zeros(len(model)),
            np.clip(field_of_view, self.narrowest[model], self.widest[model]),
            self.range[model],
            height=height,
            pixels=self.pixels[model],
            aspect=self.aspect[model],
        )


@dataclass
class Cameras(Columns):
    """New ones."""

    locations: Locations
    optics: Optics
    model: Ints

    @classmethod
    def none(cls) -> Cameras:
        return cls(Locations.none(), Optics.of(np.empty(0), 360.0, 0.0), np.empty(0, dtype=np.int64))

    def observers(self, scene: Scene) -> Observers:
        return Observers(self.locations, np.full(len(self), -1), self.optics, scene)
