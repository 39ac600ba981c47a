"""What a design is asked for, and the cameras that it may use."""

from __future__ import annotations

from dataclasses import dataclass, fields

import numpy as np

from ...support.arrays import Floats, Ints
from ...support.messages import InputError, tr
from ..guards.placement import check_time_limit
from ..optics.lenses import ASPECT, PIXELS, Optics
from ..optics.observers import Observers
from ..setcover.partial import Limits
from ..site.locations import Locations
from ..site.scene import Scene

MOST_REDUNDANCY = 10
USUAL_FIELD = 90.0  # degrees


@dataclass(frozen=True)
class CameraGoal:
    """With a `budget` of cameras or a `max_cost`, the most is covered; otherwise `min_coverage` is reached cheaply."""

    min_coverage: float = 0.99
    budget: int | None = None
    max_cost: float | None = None
    redundancy: int = 1
    time_limit: float = 60.0

    def __post_init__(self) -> None:
        check_time_limit(self.time_limit)
        if not 0 < self.min_coverage <= 1:
            raise InputError(tr("The coverage to reach must be above 0 and at most 1; write 99% as 0.99."))
        if self.budget is not None and self.budget < 1:
            raise InputError(tr("The budget must be at least 1 camera. Leave it empty for no budget."))
        if self.max_cost is not None and not 0 < self.max_cost < np.inf:
            raise InputError(tr("The most to spend must be above 0. Leave it empty for no limit."))
        if not 1 <= self.redundancy <= MOST_REDUNDANCY:
            raise InputError(tr("The redundancy must be between 1 and {most} cameras.").format(most=MOST_REDUNDANCY))

    @property
    def is_capped(self) -> bool:
        return self.budget is not None or self.max_cost is not None

    @property
    def limits(self) -> Limits:
        """Sums of prices are rounded, so a design may cost a trace more than `max_cost`."""
        return Limits((self.max_cost or np.inf) * (1 + 1e-12), self.budget or np.inf)


@dataclass(frozen=True)
class Catalogue:
    """By model. One with a zoom lens can be set to any field of view from `narrowest` to `widest`."""

    price: Floats
    narrowest: Floats
    widest: Floats
    range: Floats
    pixels: Floats
    aspect: Floats

    def __len__(self) -> int:
        return len(self.price)

    @classmethod
    def single(
        cls,
        field_of_view: float = USUAL_FIELD,
        range_metres: float = 0.0,
        pixels: float = PIXELS,
        aspect: float = ASPECT,
    ) -> Catalogue:
        """One model that costs 1, so that the cheapest design has the fewest cameras."""
        return cls(*np.array([[1.0, field_of_view, field_of_view, range_metres, pixels, aspect]]).T)

    def take(self, models: Ints) -> Catalogue:
        return Catalogue(*(getattr(self, each.name)[models] for each in fields(self)))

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
class Cameras:
    """New ones."""

    locations: Locations
    optics: Optics
    model: Ints

    def __len__(self) -> int:
        return len(self.model)

    @classmethod
    def none(cls) -> Cameras:
        return cls(Locations.none(), Optics.of(np.empty(0), 360.0, 0.0), np.empty(0, dtype=np.int64))

    def take(self, index: Ints | list[int]) -> Cameras:
        index = np.asarray(index, dtype=np.int64)
        return Cameras(self.locations.take(index), self.optics.take(index), self.model[index])

    def joined(self, other: Cameras) -> Cameras:
        locations, model = Locations.joined(self.locations, other.locations), np.append(self.model, other.model)
        return Cameras(locations, self.optics.joined(other.optics), model)

    def observers(self, scene: Scene) -> Observers:
        return Observers(self.locations, np.full(len(self), -1), self.optics, scene)
