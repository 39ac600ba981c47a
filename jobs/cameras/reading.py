"""Reading a plan for cameras: its obstacles with their heights, its zones, and the cameras that are given."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import shapely

from ...geometry.shapes.flat import LINES, POINTS, POLYGONS
from ...planning.coverage.constraints import Constraints, Positions, Target
from ...planning.optics import lenses
from ...planning.optics.lenses import Optics
from ...planning.optics.observers import Observers
from ...planning.site.demand import Specification
from ...planning.site.layers import Layer
from ...planning.site.rooms import Rooms
from ...planning.site.scene import LowObstacles, Scene, parted_by_height
from ...planning.site.zones import Zones
from ...support.arrays import Bools
from ...support.messages import InputError, tr
from ..job import Job
from ..plans.observers import LensSettings, located_observers, read_with_optics
from ..plans.reading import PlanInput, PlanOptions
from ..plans.room_names import rooms_of
from ..tables.settings import ASPECT, HEIGHT, OBSTACLE_HEIGHT, PIXELS, TARGET_HEIGHT
from ..tables.table import Table
from .densities import DENSITY, edition_of
from .document_options import DOCUMENTS
from .zones import typed_densities, zones_of

_UNLIKELY_CAMERA, _UNLIKELY_OBSTACLE = 100.0, 60.0  # metres, which are more likely to be centimetres or millimetres


@dataclass(frozen=True)
class SightOptions:
    """`height`, `pixels` and `aspect` are those of new cameras; given ones have their `LensSettings`."""

    height: float = 0.0
    target_height: float = 1.6
    obstacle_height: str | None = None  # a field of OBSTACLES
    pixels: float = lenses.PIXELS
    aspect: float = lenses.ASPECT
    density: float | str = 0.0  # pixels a metre, or a level's name
    max_down_angle: float | None = None

    def __post_init__(self) -> None:
        numbers = (
            (HEIGHT, self.height),
            (TARGET_HEIGHT, self.target_height),
            (PIXELS, self.pixels),
            (ASPECT, self.aspect),
        )
        for setting, value in numbers:
            if isinstance(value, str) or np.isnan(setting.fixed(value)):
                raise InputError(tr("{name} must be a number.").format(name=setting.parameter))
        DENSITY.fixed(self.density)
        self.scene(LowObstacles())

    @property
    def pixels_a_metre(self) -> float:
        return float(np.nan_to_num(DENSITY.fixed(self.density)))

    def scene(self, low: LowObstacles) -> Scene:
        return Scene(self.target_height, 90.0 if self.max_down_angle is None else self.max_down_angle, low)


class CameraInput(PlanInput):
    """The `plan` has only the walls. An obstacle that some line of sight can pass over is in the scene.

    `given` is the layer of cameras called `name`, if there is one, with their optics by feature.
    """

    def __init__(
        self,
        job: Job,
        options: PlanOptions,
        sight: SightOptions,
        name: str,
        lens: LensSettings,
        dimensions: Sequence[int] = (POINTS,),
    ) -> None:
        self.sight, self._cameras = sight, (name, lens, dimensions)
        super().__init__(job, options)
        zones, density, typed = self.optional("ZONES", (POLYGONS,)), sight.pixels_a_metre, [sight.density]
        if zones is not None:
            zones.geometries = shapely.force_2d(zones.geometries)
            typed += typed_densities(self.tables["ZONES"])  # type: ignore[arg-type]
        self.zones = Zones() if zones is None else zones_of(self.tables["ZONES"], zones, density, job.inform)
        self.specification, self.levels = Specification(sight.scene(self._low), self.zones, density), edition_of(typed)
        end = 0.7 if any(map(job.wants, DOCUMENTS)) else 1.0
        self.work, self.document_work = self.work.part(0, end), self.work.part(end, 1)

    def _walls(self, obstacles: Layer) -> Layer:
        """Which obstacles are walls depends on the highest camera, so the cameras are read here."""
        name, lens, dimensions = self._cameras
        highest, field, self._low = self.sight.height, self.sight.obstacle_height, LowObstacles()
        if self.job.given(name):
            self.given: tuple[Table, Optics] = read_with_optics(self, name, lens, dimensions)
            highest = max(highest, float(self.given[1].height.max(initial=0.0)))
        if highest > _UNLIKELY_CAMERA:
            message = tr("A camera is {height} m high. Heights are metres above the floor, whatever the plan's unit.")
            self.job.warn(message.format(height=f"{highest:g}"))
        if field is None:
            return obstacles
        if "OBSTACLES" not in self.tables:
            raise InputError(tr("OBSTACLE_HEIGHT names a field of OBSTACLES, and no such layer is given."))
        height = OBSTACLE_HEIGHT.named_column(self.tables["OBSTACLES"], field, np.nan)
        if (height > 0).any() and np.median(height[height > 0]) > _UNLIKELY_OBSTACLE:
            message = tr('Most heights in "{field}" are over {height} m. For millimetres, name the field "height_mm".')
            self.job.warn(message.format(field=field, height=f"{_UNLIKELY_OBSTACLE:g}"))
        walls, self._low = parted_by_height(obstacles, height, highest and max(highest, self.sight.target_height))
        self._low.layer.geometries = shapely.force_2d(self._low.layer.geometries)
        return walls

    def cameras(self) -> Observers:
        """Those of the given points that are in the free space."""
        scene = self.specification.scene
        if not self.job.given(self._cameras[0]):
            return replace(Observers.none(), scene=scene)
        return located_observers(self, self._cameras[0], *self.given, scene)

    def report_blind(self, cameras: Observers, is_blind: Bools) -> None:
        """Warn of the given cameras that see nothing."""
        origin, is_limited = self.given[0].origin, (cameras.optics.height > 0) | self.specification.asks_density
        origin.report(cameras.feature[is_blind & ~is_limited], tr("facing a wall, with an empty view"))
        what = tr("with an empty view (check the azimuth, the density, and that a tilt downward is above 0)")
        origin.report(cameras.feature[is_blind & is_limited], what)

    @cached_property
    def rooms(self) -> Rooms:
        return rooms_of(self.zones, self.table, self.main)

    @cached_property
    def barred(self) -> Layer:
        """Polygons that hold no new camera: private zones, glass, and the obstacles that it would be inside."""
        low = self._low.layer.take((self._low.height == 0) | (self._low.height >= self.sight.height))
        strips = low.parts(LINES)
        strips.geometries = shapely.buffer(strips.geometries, 4 * self.plan.slack.max(initial=0.0), cap_style="square")
        return Layer.joined(self.zones.layer.take(self.zones.private), low.parts(POLYGONS), strips)

    def constraints(self, positions: Positions, target: Target) -> Constraints:
        constraints = super().constraints(positions, target)
        if not len(self.barred):
            return constraints
        return replace(constraints, forbidden=Layer.joined(constraints.forbidden or Layer.empty(), self.barred))
