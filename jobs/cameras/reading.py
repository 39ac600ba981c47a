"""Reading a plan for cameras: its obstacles with their heights, its zones, and the cameras that are given."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np
import shapely

from ...geometry.shapes.flat import LINES, POINTS, POLYGONS
from ...geometry.triangulation.methods import TriangulationMethod
from ...planning.cameras.goal import Catalogue
from ...planning.cameras.placement import Installation
from ...planning.coverage.constraints import Constraints
from ...planning.coverage.design import Design
from ...planning.optics.observers import Observers
from ...planning.site.layers import Layer
from ...planning.site.needs import Specification
from ...planning.site.plan import Plan
from ...planning.site.rooms import Rooms
from ...planning.site.scene import Scene
from ...planning.site.site import Site
from ...planning.site.zones import Zones
from ...support.arrays import Bools, Floats
from ...support.messages import InputError, tr
from ...support.progress import Progress
from ..job import Job
from ..layers.repair import ANY_DIMENSION
from ..plans.lens_options import LensSettings
from ..plans.observers import located_observers, read_with_optics
from ..plans.options import PlanOptions
from ..plans.reading import PlanInput
from ..plans.room_names import names_in, rooms_of
from .densities import TYPED_DENSITY, edition_of
from .options import DOCUMENTS, TYPED_OBSTACLE_HEIGHT, SightOptions
from .zones import zones_of

_UNLIKELY_CAMERA, _UNLIKELY_OBSTACLE = 100.0, 60.0  # metres, which are more likely to be centimetres or millimetres


class CameraInput(PlanInput):
    """The `site`, and its `plan` and `specification` for the highest of the new and the given cameras.

    `given` is the layer of cameras called `name`, if there is one, and `optics` are theirs by feature. `cautions`
    name all that was asked for and is not checked or used. `is_site` says that the plan is outdoors.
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
        self.cautions: list[str] = []
        self.is_site = False
        super().__init__(job, options)
        end = 0.7 if any(map(job.wants, DOCUMENTS)) else 1.0
        self.work, self.document_work = self.work.part(0, end), self.work.part(end, 1)

    def _plan(self, obstacles: Layer, options: PlanOptions, triangulation: TriangulationMethod) -> Plan:
        self.highest, height = self._read_cameras(), self._obstacle_heights(obstacles)
        ground, asked = self.job.ground, self._read_zones()
        self.site = Site(self.main, obstacles, height, asked, ground, options.min_area, options.blind_width)
        plan, self.specification = self.site.under(self.highest, self.job.work.part(0, 0.05))
        return plan

    def _read_cameras(self) -> float:
        """Gives the height of the highest."""
        (name, lens, dimensions), highest = self._cameras, self.sight.height
        if self.job.given(name):
            self.given, self.optics = read_with_optics(self, name, lens, dimensions)
            highest = max(highest, float(self.optics.height.max(initial=0.0)))
        if highest > _UNLIKELY_CAMERA:
            message = tr("A camera is {height} m high. Heights are metres above the floor, whatever the plan's unit.")
            self.job.warn(message.format(height=f"{highest:g}"))
        return highest

    def _obstacle_heights(self, obstacles: Layer) -> Floats:
        """By item; NaN for a wall."""
        field = self.sight.obstacle_height
        if field is None:
            return np.full(len(obstacles), np.nan)
        if "OBSTACLES" not in self.tables:
            raise InputError(tr("OBSTACLE_HEIGHT names a field of OBSTACLES, and no such layer is given."))
        height = TYPED_OBSTACLE_HEIGHT.named_column(self.tables["OBSTACLES"], field, np.nan)
        if (height > 0).any() and np.median(height[height > 0]) > _UNLIKELY_OBSTACLE:
            message = tr('Most heights in "{field}" are over {height} m. For millimetres, name the field "height_mm".')
            self.job.warn(message.format(field=field, height=f"{_UNLIKELY_OBSTACLE:g}"))
        return height[obstacles.feature]

    def _read_zones(self) -> Specification:
        layer, density = self.optional("ZONES", (POLYGONS,)), self.sight.pixels_a_metre
        self.zones, typed = Zones(), []
        if layer is not None:
            layer.geometries = shapely.force_2d(layer.geometries)
            self.zones = zones_of(self.tables["ZONES"], layer, density, self.job.inform)
            typed = self.tables["ZONES"].values_under(TYPED_DENSITY.heading)
        self.levels = edition_of([self.sight.asked_density, *typed])
        return Specification(Scene(self.sight.target_height, self.sight.max_down_angle or 90.0), self.zones, density)

    def design(self, cameras: Observers, progress: Progress) -> Design:
        """With these cameras, which are to see the whole floor."""
        return Design.empty(self.site, Constraints(), self.highest, 1, progress).plus(cameras)

    def cameras(self) -> Observers:
        """Those of the given points that are in the free space."""
        scene = self.specification.scene
        if not self.job.given(self._cameras[0]):
            return replace(Observers.none(), scene=scene)
        return located_observers(self, self._cameras[0], self.given, self.optics, scene)

    def report_blind(self, cameras: Observers, is_blind: Bools) -> None:
        """Warn of the given cameras that see nothing."""
        origin, is_limited = self.given.origin, (cameras.optics.height > 0) | self.specification.asks_density
        origin.report(cameras.feature[is_blind & ~is_limited], tr("facing a wall, with an empty view"))
        what = tr("with an empty view (check the azimuth, the density, and that a tilt downward is above 0)")
        origin.report(cameras.feature[is_blind & is_limited], what)

    @cached_property
    def rooms(self) -> Rooms:
        return rooms_of(self.zones, self.table, self.main)

    @cached_property
    def barred(self) -> Layer:
        """Polygons that hold no new camera: private zones, glass, and the obstacles that it would be inside."""
        obstacles = self.specification.scene.low
        low = obstacles.layer.take((obstacles.height == 0) | (obstacles.height >= self.sight.height))
        strips = low.parts(LINES)
        strips.geometries = shapely.buffer(strips.geometries, 4 * self.plan.slack.max(initial=0.0), cap_style="square")
        return Layer.joined([self.zones.layer.take(self.zones.private), low.parts(POLYGONS), strips])

    def constraints(self, positions: str, target: str) -> Constraints:
        constraints = super().constraints(positions, target)
        if not len(self.barred):
            return constraints
        return replace(constraints, forbidden=Layer.joined([constraints.forbidden or Layer.empty(), self.barred]))

    def installation(self, catalogue: Catalogue, constraints: Constraints, outline: str) -> Installation:
        """Reads MOUNTS. `outline` is a word of the setting OUTLINE."""
        return Installation(catalogue, constraints, self.sight.height, self.optional("MOUNTS", ANY_DIMENSION))

    @property
    def mount_names(self) -> list[str]:
        """By feature of MOUNTS, once `installation` has read them."""
        if "MOUNTS" not in self.tables:
            return []
        table = self.tables["MOUNTS"]
        return [name or str(number) for name, number in zip(names_in(table), table.origin.feature_ids)]
