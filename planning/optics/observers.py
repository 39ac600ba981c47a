"""Guards and cameras: their places in the plan, and their settings."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...geometry.shapes.flat import POINTS
from ...support.arrays import Floats, Ints
from ..site.layers import Layer
from ..site.locations import Locations, locate
from ..site.plan import Plan
from ..site.scene import PLANE, Scene
from .lenses import Lenses, Optics


@dataclass
class Observers:
    locations: Locations
    feature: Ints  # of the layer that each came from, or -1
    optics: Optics
    scene: Scene = PLANE

    def __len__(self) -> int:
        return len(self.locations)

    @property
    def azimuth(self) -> Floats:
        return self.optics.azimuth

    @azimuth.setter
    def azimuth(self, degrees: Floats) -> None:
        self.optics.azimuth = degrees

    @property
    def field_of_view(self) -> Floats:
        return self.optics.field_of_view

    @property
    def range(self) -> Floats:
        return self.optics.range

    @classmethod
    def at(
        cls, locations: Locations, azimuth: Floats, field_of_view: float = 360.0, range_metres: float = 0.0
    ) -> Observers:
        return cls(locations, np.full(len(locations), -1), Optics.of(azimuth, field_of_view, range_metres))

    @classmethod
    def none(cls) -> Observers:
        return cls.at(Locations.none(), np.empty(0))

    @classmethod
    def located(
        cls, plan: Plan, layer: Layer, azimuth: Floats, field_of_view: Floats, range_metres: Floats
    ) -> tuple[Observers, Ints]:
        """(The observers, the features with a point outside the free space). The settings are by feature."""
        points = layer.parts(POINTS)
        item, locations = locate(plan, points, azimuth[points.feature])
        feature = points.feature[item]
        outside = np.unique(np.delete(points.feature, item))
        return cls(locations, feature, Optics.of(azimuth, field_of_view, range_metres).take(feature)), outside

    def take(self, index: Ints | slice) -> Observers:
        return Observers(self.locations.take(index), self.feature[index], self.optics.take(index), self.scene)

    def joined(self, other: Observers) -> Observers:
        locations, feature = Locations.joined(self.locations, other.locations), np.append(self.feature, other.feature)
        return Observers(locations, feature, self.optics.joined(other.optics), self.scene)

    def all_lenses(self, plan: Plan) -> Lenses:
        return Lenses.of(plan.ground.frames(self.locations.xy), self.optics, self.scene)

    def lenses(self, plan: Plan) -> Lenses | None:
        """None if all see all round and without limit, in the plane."""
        if (self.field_of_view == 360).all() and not self.range.any() and not self.optics.height.any():
            return None
        return self.all_lenses(plan)
