"""Reading a plan for cameras: its obstacles with their heights, its zones, and the cameras that are given."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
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
from ...planning.site.nooks import with_nooks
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
from ..plans.fixtures import Fixtures, fixtures_of
from ..plans.lens_options import LensSettings
from ..plans.observers import located_observers, read_with_optics
from ..plans.options import PlanOptions
from ..plans.reading import PlanInput
from ..plans.room_names import names_in, rooms_of
from ..plans.storeys import is_no_field
from ..tables.advice import finding_of
from ..tables.table import Table
from ..tables.unused import report_unused
from .densities import TYPED_DENSITY, edition_of
from .heights import mount_heights, obstacle_heights
from .options import DOCUMENTS, OUTLINE, SightOptions
from .outline import bare_outline, outline_note, sign_of_site
from .private_rooms import private_doorways, with_private_rooms
from .stacking import mixed_levels, refuse_levelless, refuse_stacked_spaces
from .zones import ZoneTable

_UNLIKELY_CAMERA = 100.0  # metres, which are more likely to be centimetres or millimetres


class CameraInput(PlanInput):
    """The `site`, and its `plan` and `specification` for the highest of the new and the given cameras.

    `given` is the layer of cameras called `name`, if there is one, and `optics` are theirs by feature.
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
        self._warnings: list[str] = []
        self.mount_names: list[str] = []  # by feature of MOUNTS, once `installation` has read them
        self._chosen_level, self._outline = options.level_field, OUTLINE.default
        super().__init__(job, options)
        end = 0.7 if any(map(job.wants, DOCUMENTS)) else 1.0
        self.work, self.document_work = self.work.part(0, end), self.work.part(end, 1)

    def caution(self, text: str) -> None:
        """A warning that goes into the report too."""
        if text not in self._warnings:
            self.add_cautions([text])
            self.job.warn(text)

    def add_cautions(self, warnings: Iterable[str]) -> None:
        """Those that the log already has."""
        self._warnings += warnings

    @property
    def cautions(self) -> list[str]:
        """All that was asked for and is not checked or used, in words for the client."""
        return list(dict.fromkeys(map(finding_of, self._warnings)))

    def _read(self, name: str, dimensions: Sequence[int]) -> Table:
        """What is said of zones while they are read is a caution."""
        table = super()._read(name, dimensions)
        if name == "ZONES":
            table.origin.warn = self.caution
            dropped = np.setdiff1d(np.flatnonzero(shapely.is_missing(table.geometries)), table.far)
            table.origin.report(dropped, tr("that are no usable polygon or line, and are not checked"))
        return table

    def _check_stacking(self, may_nest: bool) -> None:
        if not is_no_field(self.table, self._chosen_level):
            refuse_stacked_spaces(self)
        super()._check_stacking(may_nest)

    def on_storeys(self, table: Table) -> Layer:
        layer = super().on_storeys(table)
        if is_no_field(self.table, self._chosen_level):
            return layer
        problem = mixed_levels(self, table, layer)
        if any(table is each for each in self.tables.values()):
            if problem is not None:
                self.caution(problem)
        elif problem is not None:
            raise InputError(problem)
        else:
            refuse_levelless(self, table, layer)
        return layer

    def _plan(self, obstacles: Layer, options: PlanOptions, triangulation: TriangulationMethod) -> Plan:
        self.highest = self._read_cameras()
        height = self._obstacle_heights(obstacles)
        ground, asked = self.job.ground, self._read_zones(obstacles.take(np.isnan(height)))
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

    @property
    def has_tracks(self) -> bool:
        """Observers that are lines see in the plane, and know no heights or zones."""
        return self.job.given(self._cameras[0]) and bool((shapely.get_dimensions(self.given.geometries) == LINES).any())

    def _obstacle_heights(self, obstacles: Layer) -> Floats:
        """By item; NaN for a wall."""
        field, table = self.sight.obstacle_height, self.tables.get("OBSTACLES")
        if table is None and field is not None and not is_no_field(self.table, field):
            raise InputError(tr("OBSTACLE_HEIGHT names a field of OBSTACLES, and no such layer is given."))
        if table is None or (field is None and self.has_tracks):
            return np.full(len(obstacles), np.nan)
        height = obstacle_heights(table, field, self.job)[obstacles.feature]
        if not self.highest and (height > 0).any():
            self.job.inform(tr("Cameras with no height see over no obstacle, however low it is."))
        self._report_unused(table)
        return height

    def _read_zones(self, walls: Layer) -> Specification:
        layer, sight = self.optional("ZONES", (LINES, POLYGONS)), self.sight
        zones, is_public, typed = Zones(), np.zeros(0, dtype=bool), []
        if layer is not None:
            table, layer.geometries = self.tables["ZONES"], shapely.force_2d(layer.geometries)
            asked = ZoneTable(table, sight, self.job.inform)
            zones, is_public = asked.zones(layer, self.highest > 0), asked.is_public[layer.feature]
            refuse_levelless(self, table, layer.take(zones.private | (zones.coverage == 0)))
            asked.report(self.caution, self._all_have_heights())
            typed = table.values_under(TYPED_DENSITY.heading)
            self._report_unused(table)
            table.origin.warn = self.job.warn
        if not self.has_tracks:
            zones = with_private_rooms(zones, is_public, self, self.fixtures)
        if sight.max_down_angle is not None and not self._all_have_heights():
            self.caution(tr("The down angle is not checked for cameras with no height."))
        self.zones = with_nooks(zones, self.main, walls, self.job.ground, self.job.progress)
        self.levels = edition_of([sight.asked_density, *typed])
        scene = Scene(sight.target_height, sight.max_down_angle or 90.0)
        return Specification(scene, self.zones, sight.pixels_a_metre, private_doorways(self.zones, self, self.fixtures))

    def _all_have_heights(self) -> bool:
        name = self._cameras[0]
        given = self.optics.height[self.given.present()] if self.job.given(name) else np.empty(0)
        return bool(given.all() and (name != "EXISTING" or self.sight.height))

    def _report_unused(self, table: Table) -> None:
        self.add_cautions(report_unused(table, self.job))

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
    def fixtures(self) -> Fixtures:
        return fixtures_of(replace(self.table, origin=replace(self.table.origin, warn=self.caution)), self.main)

    @cached_property
    def barred(self) -> Layer:
        """Polygons that hold no new camera: private zones, glass, doorways, and obstacles that it would be inside."""
        obstacles = self.specification.scene.low
        low = obstacles.layer.take((obstacles.height == 0) | (obstacles.height >= self.sight.height))
        strips = low.parts(LINES)
        strips.geometries = shapely.buffer(strips.geometries, 4 * self.plan.slack.max(initial=0.0), cap_style="square")
        private = self.zones.layer.take(self.zones.private)
        return Layer.joined([private, low.parts(POLYGONS), strips, self.fixtures.keep_clear])

    def constraints(self, positions: str, target: str) -> Constraints:
        constraints = super().constraints(positions, target)
        if not len(self.barred):
            return constraints
        return replace(constraints, forbidden=Layer.joined([constraints.forbidden or Layer.empty(), self.barred]))

    @cached_property
    def _sign_of_site(self) -> str | None:
        return sign_of_site(self, self.site)

    @property
    def is_site(self) -> bool:
        """Whether the plan is open ground. The user's word counts from when `installation` is given it."""
        return self._sign_of_site is not None if self._outline == OUTLINE.default else self._outline == "open"

    def installation(self, catalogue: Catalogue, constraints: Constraints, outline: str) -> Installation:
        """Reads MOUNTS. `outline` is a word of the setting OUTLINE."""
        self._outline, height, mounts = outline, self.sight.height, self.optional("MOUNTS", ANY_DIMENSION)
        if mounts is not None:
            table = self.tables["MOUNTS"]
            self.mount_names = [name or str(number) for name, number in zip(names_in(table), table.origin.feature_ids)]
            highest = mount_heights(table, height, self.job, self.caution)[mounts.feature]
            self._report_unused(table)
            return Installation(catalogue, constraints, height, mounts, highest)
        if outline == OUTLINE.default:
            self.job.inform(outline_note(self._sign_of_site))
        bare = bare_outline(self, self.site, height, constraints.candidates) if self.is_site else None
        return Installation(catalogue, constraints, height, last_resort=bare)
