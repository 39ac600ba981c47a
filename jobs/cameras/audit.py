"""What an audit finds about a set of cameras, placed or given: by zone, by room and by density."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np
import shapely

from ...geometry.shapes.flat import LINES, POLYGONS, collected, simple_parts
from ...planning.coverage.bands import Bands, density_bands, whole_bands
from ...planning.coverage.design import Design
from ...planning.coverage.drawn_views import DrawnViews
from ...planning.coverage.masks import LEAST_MASK, Masks, masks_of
from ...planning.site.rooms import BlindSpots, Rooms
from ...planning.site.zones import Zones, meeting
from ...support.arrays import Bools, Floats, Geometries, Ints, group_offsets
from ...support.messages import name_some, tr
from ..outcome import IdLists, Kind, Outcome, Rows
from ..plans.coverage import STRIP_WIDTH
from .densities import band_label
from .reach import Reach, reach_of
from .reading import CameraInput
from .roster import Roster

_EXACT_ENOUGH = 1e-9


@dataclass(frozen=True)
class Audit:
    inputs: CameraInput
    design: Design
    drawn: DrawnViews  # of the design's cameras
    ids: Sequence[object]  # by camera, for the log and the layers
    asked: float = np.nan  # the coverage that a zone must reach if it gives none
    roster: Roster = field(default_factory=lambda: Roster.of(0))

    @property
    def zones(self) -> Zones:
        return self.inputs.zones

    @property
    def density(self) -> float:
        return self.inputs.specification.density

    @cached_property
    def zone_asked(self) -> Floats:
        coverage = np.where(np.isnan(self.zones.coverage), self.asked, self.zones.coverage)
        return np.where(self.zones.private, np.nan, coverage)

    @property
    def rooms(self) -> Rooms:
        return self.inputs.rooms

    @property
    def zone_reached(self) -> Floats:
        """NaN for a private zone, and for one with nothing to be seen."""
        return self.design.zone_coverage

    @property
    def zone_area(self) -> Floats:
        """The square metres that have to be seen."""
        return self.design.demand.zone_totals[:, POLYGONS]

    @property
    def zone_length(self) -> Floats:
        """The metres of lines that have to be seen."""
        return self.design.demand.zone_totals[:, LINES]

    @cached_property
    def zone_outlines(self) -> Geometries:
        """Polygons, in which a line is a narrow strip."""
        shapes = self.zones.layer.geometries.copy()
        for zone in np.unique(simple_parts(shapes, LINES)[1]):
            metre = self.inputs.job.ground.metre_at(shapes[zone])
            shapes[zone] = shapely.buffer(shapes[zone], STRIP_WIDTH / 2 * metre, cap_style="flat", join_style="mitre")
        return collected(*simple_parts(shapes, POLYGONS), len(shapes))

    @property
    def zone_is_asked(self) -> Bools:
        return ~self.zones.private & (self.zones.coverage != 0)

    @property
    def zone_is_unchecked(self) -> Bools:
        """Asked for, but nothing that has to be seen lies in it."""
        return self.zone_is_asked & np.isnan(self.zone_reached)

    @property
    def zone_is_judged(self) -> Bools:
        return self.zone_is_asked & ~np.isnan(self.zone_asked + self.zone_reached)

    @property
    def zone_is_short(self) -> Bools:
        return self.zone_reached < self.zone_asked - _EXACT_ENOUGH

    def falls_short_of(self, coverage: float) -> bool:
        return self.design.coverage.share < coverage - _EXACT_ENOUGH

    @cached_property
    def private_outside(self) -> Ints:
        """Sight ends at the plan's outline, so a neighbour's garden beyond it would seem to need no mask."""
        private, floors = self.zones.areas(self.zones.private), self.inputs.plan.floors
        floor, item = meeting(private, floors.geometries, floors.storey)
        shared = shapely.intersection(floors.geometries[floor], private.geometries[item])
        inside = private.feature[item[self.inputs.job.ground.areas(shared) > LEAST_MASK]]
        feature = self.zones.layer.feature
        return np.setdiff1d(private.feature, np.flatnonzero(np.isin(feature, feature[inside])))

    @cached_property
    def camera_rooms(self) -> list[str | None]:
        cameras = self.design.cameras
        room = self.rooms.of_cameras(self.inputs.plan, cameras.locations, cameras.azimuth, cameras.field_of_view)
        return self.rooms.names(room)

    @cached_property
    def blind_spots(self) -> BlindSpots:
        return self.rooms.blind_spots(self.inputs.plan, *self.design.coverage.unseen, self.drawn.progress)

    @cached_property
    def masks(self) -> Masks:
        return masks_of(self.drawn)

    @cached_property
    def reach(self) -> Reach:
        return reach_of(self.drawn, self.roster.tele)

    @cached_property
    def bands(self) -> Bands:
        """In tiles, by the levels in use. DENSITY is a limit too, so that the bands show where it is reached."""
        return density_bands(self.drawn, [*self.inputs.levels.values(), self.density])


def add_audit(outcome: Outcome, audit: Audit) -> None:
    """ZONE_COVERAGE, BANDS and REACH, and a word on empty zones, masks and poles."""
    inputs = audit.inputs
    _warn(audit)
    if inputs.job.wants("ZONE_COVERAGE"):
        if not inputs.job.given("ZONES") and not len(audit.zones):
            inputs.job.warn(tr("No ZONES are given, so ZONE_COVERAGE is empty."))
        outcome.tables["ZONE_COVERAGE"] = _zone_rows(audit)
    if inputs.job.wants("BANDS"):
        bands = whole_bands(audit.drawn, audit.bands)
        own = {
            "density": bands.density,
            "band": np.array([band_label(each, inputs.levels) for each in bands.density], dtype=object),
            "area": inputs.job.ground.areas(bands.shapes),
        }
        outcome.tables["BANDS"] = Rows(Kind.MULTIPOLYGON, bands.shapes, [own | inputs.storey_column(bands.floor)])
    if inputs.job.wants("REACH"):
        outcome.tables["REACH"] = _reach_rows(audit)


def _warn(audit: Audit) -> None:
    inputs, zones, masks = audit.inputs, audit.zones, audit.masks
    if "ZONES" in inputs.tables:
        table, what = inputs.tables["ZONES"], tr("with nothing to be seen in them")
        table.origin.report(table.far, what)
        # The report names these in its own words, so they are not its cautions.
        origin = replace(table.origin, warn=inputs.job.warn)
        origin.report(zones.layer.other_than(zones.layer.feature[~audit.zone_is_unchecked]), what)
        what = tr("private but outside the plan, where no view is computed (extend the plan to check them)")
        origin.report(np.unique(zones.layer.feature[audit.private_outside]), what)
    pairs = [f"{audit.ids[camera]} ({zones.name[zone]})" for camera, zone in zip(masks.camera, masks.zone)]
    poles = [audit.ids[camera] for camera in np.flatnonzero(audit.roster.needs_pole)]
    for message, names in (
        (tr("These cameras see into a private zone, and have to be masked: {names}"), pairs),
        (tr("Poles are needed for these cameras, which have no building or mount to hang on: {names}"), poles),
    ):
        if names:
            inputs.job.warn(message.format(names=name_some(list(dict.fromkeys(names)))))


def _reach_rows(audit: Audit) -> Rows:
    (camera, shapes), inputs = audit.reach, audit.inputs
    if not len(camera):
        inputs.job.inform(tr("No camera is a PTZ, so REACH is empty."))
    own = {"camera": audit.roster.label[camera], "model": audit.roster.model[camera]}
    own |= {"area": inputs.job.ground.areas(shapes), **inputs.storey_column(audit.drawn.floor[camera])}
    return Rows(Kind.MULTIPOLYGON, shapes, [own])


def _zone_rows(audit: Audit) -> Rows:
    inputs, zones, masks = audit.inputs, audit.zones, audit.masks
    first: dict[tuple[int, object], int] = {}  # the heads of a camera may share an id
    for zone, camera in sorted(zip(masks.zone.tolist(), masks.camera.tolist())):
        first.setdefault((zone, audit.ids[camera]), camera)
    masked, cameras = (np.array(each, dtype=np.int64) for each in ([zone for zone, _ in first], [*first.values()]))
    own = {
        "name": np.array(zones.name, dtype=object),
        "density": np.where(zones.private, np.nan, zones.density),
        "required": audit.zone_asked,
        "coverage": audit.zone_reached,
        "met": np.ma.masked_array(~audit.zone_is_short, ~audit.zone_is_judged),
        "private": zones.private,
        "area": audit.zone_area,
        "unseen": audit.design.zone_missed[:, POLYGONS],
        "cameras": IdLists(audit.ids, cameras, group_offsets(masked, len(zones))),
        "length": audit.zone_length,
    }
    if inputs.level_field is not None:
        own["storey"] = np.array([*inputs.storeys.names, None], dtype=object)[zones.layer.storey]
    return Rows(Kind.MULTIPOLYGON, audit.zone_outlines, [own])
