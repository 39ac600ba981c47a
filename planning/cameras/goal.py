"""What a design is asked for, and the cameras that it may use."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...support.arrays import Bools, Floats, Ints, no_ints, ragged_take
from ...support.columns import Columns
from ..optics.lenses import LensKind, LensRule, Optics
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
    vfov: Floats  # (n, 2) at the narrowest and the widest zoom; NaN where it is not stated
    detect: Floats  # likewise
    kind: Ints
    rule: Ints
    heads: Ints
    may_turn: Bools  # upright

    @classmethod
    def of(
        cls,
        price: Floats,
        narrowest: Floats,
        widest: Floats,
        range_metres: Floats,
        pixels: Floats,
        aspect: Floats,
        vfov: Floats | float = np.nan,
        detect: Floats | float = np.nan,
        kind: Ints | int = LensKind.PLAIN,
        rule: Ints | int = LensRule.CAUTIOUS,
        heads: Ints | int = 1,
        may_turn: Bools | bool = False,
    ) -> Catalogue:
        """A single number holds for all."""
        count = len(price)
        ends = [np.full((count, 2), each, np.float64) for each in (vfov, detect)]
        whole = [np.full(count, each, np.int64) for each in (kind, rule, heads)]
        lens = narrowest, widest, range_metres, pixels, aspect
        return cls(price, *lens, ends[0], ends[1], whole[0], whole[1], whole[2], np.full(count, may_turn, bool))

    @classmethod
    def single(
        cls, field_of_view: float, range_metres: float, pixels: float, aspect: float, rule: int = LensRule.CAUTIOUS
    ) -> Catalogue:
        """One model that costs 1, so that the cheapest design has the fewest cameras."""
        price, width, reach, count, shape = np.array([[1.0, field_of_view, range_metres, pixels, aspect]]).T
        return cls.of(price, width, width, reach, count, shape, rule=rule)

    def optics(
        self, model: Ints, field_of_view: Floats, height: Floats | float, is_upright: Bools | bool = False
    ) -> Optics:
        """Level and facing north, and zoomed as near to these fields of view as the models allow.

        The fields of view are along the long side of the picture, also where that is to stand upright.
        """
        ends = np.column_stack([self.narrowest[model], self.widest[model]])
        width, aspect, pixels = np.clip(field_of_view, *ends.T), self.aspect[model], self.pixels[model]
        vfov = _zoomed(self.vfov[model] / ends, ends, width) * width
        short = np.where(np.isnan(vfov), width / aspect, vfov)
        return Optics.of(
            np.zeros(len(model)),
            np.where(is_upright, short, width),
            self.range[model],
            height=height,
            pixels=np.where(is_upright, pixels / aspect, pixels),
            aspect=np.where(is_upright, 1 / aspect, aspect),
            vfov=np.where(is_upright, width, vfov),
            detect=_zoomed(self.detect[model] * ends, ends, width) / width,
            kind=self.kind[model],
            rule=self.rule[model],
            is_upright=is_upright,
        )


def _zoomed(values: Floats, ends: Floats, width: Floats) -> Floats:
    """Between the values at the two ends of a zoom. One that is not stated is as the other."""
    first, last = np.where(np.isnan(values), values[:, ::-1], values).T
    return first + (last - first) * (width - ends[:, 0]) / np.maximum(ends[:, 1] - ends[:, 0], 1e-300)


@dataclass
class Heads:
    """The optics of cameras, of which a multi-sensor has several."""

    optics: Optics

    @cached_property
    def offsets(self) -> Ints:
        return np.append(np.flatnonzero(self.optics.head == 0), len(self.optics))

    @property
    def camera(self) -> Ints:
        return np.cumsum(self.optics.head == 0) - 1

    def take(self, index: Ints | slice) -> Heads:
        if self.optics.head.any():
            index = ragged_take(self.offsets, np.arange(len(self.offsets) - 1)[index])[0]
        return Heads(self.optics.take(index))

    @classmethod
    def joined(cls, sets: list[Heads]) -> Heads:
        return cls(Optics.joined([each.optics for each in sets]))


@dataclass
class Cameras(Columns):
    """New ones."""

    model: Ints
    locations: Locations
    heads: Heads

    @classmethod
    def none(cls) -> Cameras:
        return cls(no_ints(), Locations.none(), Heads(Optics.of(np.empty(0), 360.0, 0.0)))

    def observers(self, scene: Scene) -> Observers:
        """One for each head."""
        optics = self.heads.optics
        return Observers(self.locations.take(self.heads.camera), np.full(len(optics), -1), optics, scene)

    def distinct(self) -> Cameras:
        """Each once, and those at one position together."""
        optics, camera = self.heads.optics, self.heads.camera
        settings = np.zeros((len(self), optics.head.max(initial=0) + 1, 4))
        settings[camera, optics.head] = np.column_stack(
            [optics.azimuth, optics.tilt, optics.field_of_view, optics.aspect]
        )
        columns = [self.locations.xy, self.locations.triangle, self.model, settings.reshape(len(self), -1)]
        return self.take(np.unique(np.column_stack(columns), axis=0, return_index=True)[1])
