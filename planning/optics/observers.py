"""Guards and cameras: their places in the plan, and their settings."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ...geometry.shapes.flat import POINTS
from ...support.arrays import Floats, Ints
from ..site.layers import Layer
from ..site.locations import Sites, locate
from ..site.plan import Plan
from ..site.scene import Scene
from .lenses import Lenses, Optics


@dataclass
class Observers:
    sites: Sites
    feature: Ints  # of the layer that each came from, or -1
    optics: Optics
    scene: Scene = field(default_factory=Scene)

    def __len__(self) -> int:
        return len(self.sites)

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
    def at(cls, sites: Sites, azimuth: Floats, field_of_view: float = 360.0, range_metres: float = 0.0) -> Observers:
        return cls(sites, np.full(len(sites), -1), Optics.of(azimuth, field_of_view, range_metres))

    @classmethod
    def none(cls) -> Observers:
        return cls.at(Sites.none(), np.empty(0))

    @classmethod
    def located(
        cls, plan: Plan, layer: Layer, azimuth: Floats, field_of_view: Floats, range_metres: Floats
    ) -> tuple[Observers, Ints]:
        """(The observers, the features with a point outside the free space). The settings are by feature."""
        points = layer.parts(POINTS)
        item, sites = locate(plan, points, azimuth[points.feature])
        feature = points.feature[item]
        outside = np.unique(np.delete(points.feature, item))
        return cls(sites, feature, Optics.of(azimuth, field_of_view, range_metres).take(feature)), outside

    def take(self, index: Ints | slice) -> Observers:
        return Observers(self.sites.take(index), self.feature[index], self.optics.take(index), self.scene)

    def joined(self, other: Observers) -> Observers:
        sites, feature = Sites.joined(self.sites, other.sites), np.append(self.feature, other.feature)
        return Observers(sites, feature, self.optics.joined(other.optics), self.scene)

    def all_lenses(self, plan: Plan) -> Lenses:
        return Lenses.of(plan.ground.frames(self.sites.xy), self.optics, self.scene)

    def lenses(self, plan: Plan) -> Lenses | None:
        """None if all see all round and without limit, in the plane."""
        if (self.field_of_view == 360).all() and not self.range.any() and not self.optics.height.any():
            return None
        return self.all_lenses(plan)
