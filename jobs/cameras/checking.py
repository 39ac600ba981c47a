"""What given observers see, from points or from lines: their views, and the coverage of the plan."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
import shapely

from ...geometry.shapes.flat import LINES, POINTS
from ...planning.coverage.coverage import Coverage
from ...planning.coverage.drawn_views import DrawnViews
from ...planning.coverage.faces import Faces, coverage_faces
from ...planning.tracks.chosen import ChosenTracks
from ...planning.tracks.sight import TrackSight
from ...support.arrays import Geometries, Ints
from ...support.messages import InputError, tr
from ..job import Job
from ..outcome import Carried, IdLists, Kind, Outcome, Rows
from ..plans.coverage import add_coverage
from ..plans.lens_options import LensSettings
from ..plans.observers import located_tracks
from ..plans.options import PlanOptions
from .audit import Audit, add_audit
from .documents import add_documents
from .handover import Handover
from .lists import listed_roster
from .options import ASKED_COVERAGE, DOCUMENTS, DocumentOptions, SightOptions
from .reading import CameraInput
from .report.tracks import track_report


def visibility(job: Job, options: PlanOptions, lens: LensSettings, sight: SightOptions) -> Outcome:
    inputs = CameraInput(job, options, sight, "OBSERVERS", lens, (POINTS, LINES))
    if _has_lines(inputs):
        return _line_views(inputs)
    observers, is_audited = inputs.cameras(), job.wants("ZONE_COVERAGE") or job.wants("BANDS") or job.given("ZONES")
    drawn = DrawnViews(inputs.plan, observers, inputs.specification, inputs.work.part(0, 0.5 if is_audited else 1))
    inputs.report_blind(observers, shapely.is_missing(drawn.views))
    outcome = _views_outcome(inputs, drawn.views, observers.feature, drawn.floor)
    if is_audited:
        design = inputs.design(observers, inputs.work.part(0.5, 1))
        add_audit(outcome, Audit(inputs, design, drawn, inputs.given.origin.ids_of(observers.feature)))
    return outcome


def check_coverage(
    job: Job,
    options: PlanOptions,
    lens: LensSettings,
    sight: SightOptions,
    documents: DocumentOptions,
    min_coverage: float | None,
) -> Outcome:
    ASKED_COVERAGE.check(min_coverage)
    inputs = CameraInput(job, options, sight, "OBSERVERS", lens, (POINTS, LINES))
    if _has_lines(inputs):
        return _line_coverage(inputs)
    table, observers = inputs.given, inputs.cameras()
    design = inputs.design(observers, inputs.work.part(0, 0.4))
    drawn = DrawnViews(inputs.plan, observers, inputs.specification, inputs.work.part(0.4, 0.7))
    faces = coverage_faces(drawn, inputs.work.part(0.7, 1), observers.scene.low.footprints())
    inputs.report_blind(observers, shapely.is_missing(drawn.views) & (observers.optics.height > 0))
    ids = table.origin.ids_of(observers.feature)
    outcome = _coverage_outcome(inputs, design.coverage, faces, ids)
    roster, carried = listed_roster(table).take(observers.feature), Carried(table, observers.feature)
    handover = Handover(inputs, design, drawn, ids, min_coverage or np.nan, roster, goal=min_coverage, carried=carried)
    add_audit(outcome, handover)
    add_documents(outcome, handover, documents)
    return outcome


def _views_outcome(inputs: CameraInput, views: Geometries, feature: Ints, floor: Ints) -> Outcome:
    ground = inputs.job.ground
    own = {"area": ground.areas(views), "perimeter": ground.lengths(views), **inputs.storey_column(floor)}
    return Outcome({"OUTPUT": Rows(Kind.MULTIPOLYGON, views, [Carried(inputs.given, feature), own])})


def _coverage_outcome(inputs: CameraInput, coverage: Coverage, faces: Faces, ids: Sequence[object]) -> Outcome:
    """`ids` are by view."""
    own = {
        "seen_by": np.diff(faces.offsets),
        "observers": IdLists(ids, faces.observers, faces.offsets),
        "area": inputs.job.ground.areas(faces.polygons),
    }
    outcome = Outcome({"OUTPUT": Rows(Kind.POLYGON, faces.polygons, inputs.columns(faces.floor, own))})
    add_coverage(outcome, inputs, coverage)
    return outcome


def _has_lines(inputs: CameraInput) -> bool:
    return bool((shapely.get_dimensions(inputs.given.geometries) == LINES).any())


def _line_views(inputs: CameraInput) -> Outcome:
    watching, feature = _tracks_inside(inputs)
    views = watching.whole_views
    inputs.given.origin.report(feature[shapely.is_missing(views)], tr("facing a wall, with an empty view"))
    first_floor = watching.floor[np.searchsorted(watching.member, np.arange(len(views)))]
    return _views_outcome(inputs, views, feature, first_floor)


def _line_coverage(inputs: CameraInput) -> Outcome:
    watching, feature = _tracks_inside(inputs)
    faces, origin = coverage_faces(watching, inputs.work.part(0.6, 1)), inputs.given.origin
    outcome = _coverage_outcome(inputs, watching.coverage, faces, origin.ids_of(feature[watching.member]))
    if inputs.job.wants("REPORT"):
        outcome.documents["REPORT"] = track_report(inputs, watching, origin.ids_of(feature))
    return outcome


def _refuse_camera_options(inputs: CameraInput) -> None:
    job, specification, table = inputs.job, inputs.specification, inputs.given
    used = {
        "DENSITY": specification.density > 0,
        "OBSTACLE_HEIGHT": len(specification.scene.low) > 0,
        "ZONES": job.given("ZONES"),
        **{name: job.wants(name) for name in ("ZONE_COVERAGE", "BANDS", *DOCUMENTS[1:])},
    }
    if any(used.values()):
        message = tr(
            'Layer "{layer}" has lines, which see in the plane and have no pixels. Leave out {names}, or use points, '
            'as the tool "Points along geometry" makes them.'
        )
        raise InputError(message.format(layer=table.origin.layer, names=", ".join(name for name in used if used[name])))


def _tracks_inside(inputs: CameraInput) -> tuple[ChosenTracks, Ints]:
    """(The tracks that are in the free space, the feature of each)."""
    _refuse_camera_options(inputs)
    tracks = located_tracks(inputs, inputs.given, inputs.optics)
    inside, stage = np.unique(tracks.places[0]), inputs.work.part(0, 0.6)
    return ChosenTracks(TrackSight(tracks, stage), inside, inputs.work.part(0.6, 0.6)), tracks.layer.feature[inside]
