"""What an audit finds about a set of cameras, placed or given: by zone, by room and by density."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely

from ...geometry.shapes.flat import POLYGONS, collected, simple_parts
from ...planning.coverage.bands import Bands, density_bands
from ...planning.coverage.design import Design
from ...planning.coverage.drawn_views import DrawnViews
from ...planning.coverage.masks import LEAST_MASK, Masks, masks_of
from ...planning.site.rooms import BlindSpots, Rooms
from ...planning.site.zones import Zones, meeting
from ...support.arrays import Bools, Floats, group_offsets, stable_order
from ...support.messages import name_some, tr
from ..outcome import IdLists, Kind, Outcome, Rows
from .densities import band_label
from .reading import CameraInput

_EXACT_ENOUGH = 1e-9


@dataclass(frozen=True)
class Audit:
    inputs: CameraInput
    design: Design
    drawn: DrawnViews  # of the design's cameras
    ids: Sequence[object]  # by camera, for the log and the layers
    asked: float = np.nan  # the coverage that a zone must reach if it gives none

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
    def zone_is_short(self) -> Bools:
        return self.zone_reached < self.zone_asked - _EXACT_ENOUGH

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
    def bands(self) -> Bands:
        """By the levels in use. DENSITY is a limit too, so that the bands show where it is reached."""
        return density_bands(self.drawn, [*self.inputs.levels.values(), self.density])


def add_audit(outcome: Outcome, audit: Audit) -> None:
    """ZONE_COVERAGE and BANDS, and a word on the zones that are empty or have to be masked."""
    inputs, zones = audit.inputs, audit.zones
    is_empty = np.isnan(audit.zone_reached) & ~zones.private
    inputs.report(
        "ZONES", zones.layer.other_than(zones.layer.feature[~is_empty]), tr("with nothing to be seen in them")
    )
    _report_private_outside(inputs)
    if len(audit.masks.camera):
        pairs = [f"{audit.ids[camera]} ({zones.name[zone]})" for camera, zone in zip(*audit.masks[:2])]
        inputs.job.warn(
            tr("These cameras see into a private zone, and have to be masked: {names}").format(names=name_some(pairs))
        )
    if inputs.job.wants("ZONE_COVERAGE"):
        if not inputs.job.given("ZONES"):
            inputs.job.warn(tr("No ZONES are given, so ZONE_COVERAGE is empty."))
        outcome.tables["ZONE_COVERAGE"] = _zone_rows(audit)
    if inputs.job.wants("BANDS"):
        bands = audit.bands
        own = {
            "density": bands.density,
            "band": np.array([band_label(each, inputs.levels) for each in bands.density], dtype=object),
            "area": inputs.job.ground.areas(bands.shapes),
        }
        outcome.tables["BANDS"] = Rows(Kind.MULTIPOLYGON, bands.shapes, [own | inputs.storey_column(bands.floor)])


def _report_private_outside(inputs: CameraInput) -> None:
    """Sight ends at the plan's outline, so a neighbour's garden beyond it would seem to need no mask."""
    private, floors = inputs.zones.layer.take(inputs.zones.private), inputs.plan.floors
    floor, zone = meeting(private, floors.geometries, floors.storey)
    shared = shapely.intersection(floors.geometries[floor], private.geometries[zone])
    outside = private.other_than(private.feature[zone[inputs.job.ground.areas(shared) > LEAST_MASK]])
    if len(outside):
        what = tr("private but outside the plan, where no view is computed (extend the plan to check them)")
        inputs.tables["ZONES"].origin.report(outside, what)


def _zone_rows(audit: Audit) -> Rows:
    inputs, zones, masks = audit.inputs, audit.zones, audit.masks
    is_judged = ~np.isnan(audit.zone_asked) & ~np.isnan(audit.zone_reached)
    own = {
        "name": np.array(zones.name, dtype=object),
        "density": np.where(zones.private, np.nan, zones.density),
        "required": audit.zone_asked,
        "coverage": audit.zone_reached,
        "met": np.ma.masked_array(~audit.zone_is_short, ~is_judged),
        "private": zones.private,
        "area": audit.zone_area,
        "unseen": audit.design.zone_missed[:, POLYGONS],
        "cameras": IdLists(audit.ids, masks.camera[stable_order(masks.zone)], group_offsets(masks.zone, len(zones))),
    }
    if inputs.level_field is not None:
        own["storey"] = np.array([*inputs.storeys.names, None], dtype=object)[zones.layer.storey]
    shapes = collected(*simple_parts(zones.layer.geometries, POLYGONS), len(zones))
    return Rows(Kind.MULTIPOLYGON, shapes, [own])
