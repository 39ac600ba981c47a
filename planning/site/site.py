"""The place that cameras are to watch, as it is, whatever cameras there will be."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

import shapely

from ...geometry.shapes.ground import Ground
from ...support.arrays import Bools, Floats
from ...support.progress import SILENT, Progress
from .layers import Layer
from .needs import Specification
from .plan import Plan
from .scene import LowObstacles


@dataclass(frozen=True)
class Site:
    """An obstacle that no camera sees over may as well be a wall, which is far quicker than its shadows. So the site
    gives a plan for each height of the highest camera. A camera sees the same in every plan that is high enough.
    """

    floors: Layer
    obstacles: Layer
    obstacle_height: Floats  # by item; NaN for a wall, and 0 for what is seen through
    specification: Specification  # with no obstacles in its scene
    ground: Ground
    min_area: float
    blind_width: float
    _plans: dict[int, tuple[Plan, Specification]] = field(default_factory=dict, init=False, repr=False)

    def is_low(self, highest_camera: float) -> Bools:
        """By obstacle: whether some line of sight passes over or through it."""
        highest_sight = highest_camera and max(highest_camera, self.specification.highest_target)
        return (self.obstacle_height == 0) | (self.obstacle_height < highest_sight)

    def under(self, highest_camera: float, progress: Progress = SILENT) -> tuple[Plan, Specification]:
        """(The plan with the walls, the specification with the other obstacles in its scene)."""
        is_low = self.is_low(highest_camera)
        key = int(is_low.sum())
        if key not in self._plans:
            walls, low = self.obstacles.take(~is_low), self.obstacles.take(is_low)
            plan = Plan(self.floors, walls, self.ground, self.min_area, progress=progress, blind_width=self.blind_width)
            low.geometries = shapely.force_2d(low.geometries)
            scene = replace(self.specification.scene, low=LowObstacles(low, self.obstacle_height[is_low]))
            self._plans[key] = plan, replace(self.specification, scene=scene)
        return self._plans[key]
