"""What given observers see, from points or from lines: their views, and the coverage of the plan."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import shapely

from ...geometry.shapes.flat import LINES, POINTS, POLYGONS, collected, simple_parts
from ...planning.coverage.coverage import Coverage
from ...planning.coverage.drawn_views import DrawnViews
from ...planning.coverage.faces import Faces, Viewed, coverage_faces
from ...planning.site.plan import Plan
from ...planning.tracks.chosen import ChosenTracks
from ...planning.tracks.sight import TrackSight
from ...support.arrays import Geometries, Ints
from ...support.messages import InputError, name_some, tr
from ..job import Job
from ..outcome import Carried, IdLists, Kind, Outcome, Rows
from ..plans.coverage import add_coverage
from ..plans.lens_options import LensSettings
from ..plans.observers import located_tracks
from ..plans.options import PlanOptions
from ..tables.unused import report_unmatched
from .audit import Audit, add_audit
from .catalogue import read_catalogue
from .documents import add_documents
from .handover import Handover
from .lists import CameraList, lens_rule
from .options import ASKED_COVERAGE, DOCUMENTS, DocumentOptions, SightOptions
from .reading import CameraInput
from .report.tracks import track_report
from .roster import Roster

_AUDIT_OUTPUTS = ("ZONE_COVERAGE", "BANDS", "REACH")
_EXACT_ENOUGH = 1e-9


@dataclass
class _CameraViews:
    """The heads of a multi-sensor have one view between them, whose parts may overlap."""

    plan: Plan
    floor: Ints
    views: Geometries


def visibility(job: Job, options: PlanOptions, lens: LensSettings, sight: SightOptions) -> Outcome:
    inputs, listed = _read(job, options, lens, sight)
    if inputs.has_tracks:
        return _line_views(inputs, listed)
    (observers, roster), is_audited = listed.located(), job.given("ZONES") or any(map(job.wants, _AUDIT_OUTPUTS))
    drawn = DrawnViews(inputs.plan, observers, inputs.specification, inputs.work.part(0, 0.5 if is_audited else 1))
    inputs.report_blind(observers, shapely.is_missing(drawn.views))
    outcome = _views_outcome(inputs, drawn.views, observers.feature, drawn.floor)
    if is_audited:
        design, ids = inputs.design(observers, inputs.work.part(0.5, 1)), inputs.given.origin.ids_of(observers.feature)
        add_audit(outcome, Audit(inputs, design, drawn, ids, roster=_labelled(roster, ids)))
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
    inputs, listed = _read(job, options, lens, sight)
    if inputs.has_tracks:
        return _line_coverage(inputs, listed, min_coverage)
    table, (observers, roster) = inputs.given, listed.located()
    design = inputs.design(observers, inputs.work.part(0, 0.4))
    drawn = DrawnViews(inputs.plan, observers, inputs.specification, inputs.work.part(0.4, 0.7))
    faces = coverage_faces(_by_camera(drawn, roster), inputs.work.part(0.7, 1), observers.scene.low.footprints())
    inputs.report_blind(observers, shapely.is_missing(drawn.views) & (observers.optics.height > 0))
    ids = table.origin.ids_of(observers.feature)
    outcome = _coverage_outcome(inputs, design.coverage, faces, table.origin.ids_of(observers.feature[roster.is_first]))
    handover = Handover(
        inputs,
        design,
        drawn,
        ids,
        asked=min_coverage or np.nan,
        roster=_labelled(roster, ids),
        goal=min_coverage,
        carried=Carried(table, observers.feature),
        assumptions=listed.assumptions,
    )
    _judge(job, design.coverage, min_coverage)
    if handover.zone_is_short.any():
        names = [f'"{inputs.zones.name[zone]}"' for zone in np.flatnonzero(handover.zone_is_short)]
        job.warn(tr("These zones are covered less than is asked for: {names}").format(names=name_some(names)))
    add_audit(outcome, handover)
    add_documents(outcome, handover, documents)
    return outcome


def _read(job: Job, options: PlanOptions, lens: LensSettings, sight: SightOptions) -> tuple[CameraInput, CameraList]:
    job.map_columns(sight.columns)
    catalogue = read_catalogue(job, 0.0, sight.aspect, lens_rule(sight)) if job.given("CATALOGUE") else None
    inputs = CameraInput(job, options, sight, "OBSERVERS", lens, (POINTS, LINES))
    inputs.add_cautions(([] if catalogue is None else catalogue.cautions) + report_unmatched(job))
    return inputs, CameraList(inputs, lens, catalogue)


def _labelled(roster: Roster, ids: Sequence[object]) -> Roster:
    """With the user's own names if each camera has one, and otherwise with the ids of the features, by row."""
    first = np.flatnonzero(roster.is_first)
    if all(roster.label) and len(set(roster.label)) == len(first):
        return roster
    return replace(roster, label=np.array([str(ids[row]) for row in first], dtype=object)[roster.camera])


def _by_camera(drawn: DrawnViews, roster: Roster) -> Viewed:
    if roster.is_first.all():
        return drawn
    parts, row = simple_parts(drawn.views, POLYGONS)
    floor = drawn.floor[roster.is_first]
    return _CameraViews(drawn.plan, floor, collected(parts, roster.camera[row], len(floor)))


def _judge(job: Job, coverage: Coverage, asked: float | None) -> None:
    if asked is not None and coverage.share < asked - _EXACT_ENOUGH:
        message = tr("The plan is covered to {percent}%, and {asked}% is asked for.")
        job.warn(message.format(percent=f"{100 * coverage.share:.2f}", asked=f"{100 * asked:g}"))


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


def _line_views(inputs: CameraInput, listed: CameraList) -> Outcome:
    watching, feature = _tracks_inside(inputs, listed)
    views = watching.whole_views
    inputs.given.origin.report(feature[shapely.is_missing(views)], tr("facing a wall, with an empty view"))
    first_floor = watching.floor[np.searchsorted(watching.member, np.arange(len(views)))]
    return _views_outcome(inputs, views, feature, first_floor)


def _line_coverage(inputs: CameraInput, listed: CameraList, min_coverage: float | None) -> Outcome:
    watching, feature = _tracks_inside(inputs, listed)
    _judge(inputs.job, watching.coverage, min_coverage)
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
        **{name: job.given(name) for name in ("ZONES", "CATALOGUE")},
        **{name: job.wants(name) for name in (*_AUDIT_OUTPUTS, *DOCUMENTS[1:])},
    }
    if any(used.values()):
        message = tr(
            'Layer "{layer}" has lines, which see in the plane and have no pixels. Leave out {names}, or use points, '
            'as the tool "Points along geometry" makes them.'
        )
        raise InputError(message.format(layer=table.origin.layer, names=", ".join(name for name in used if used[name])))


def _tracks_inside(inputs: CameraInput, listed: CameraList) -> tuple[ChosenTracks, Ints]:
    """(The tracks that are in the free space, the feature of each)."""
    _refuse_camera_options(inputs)
    tracks = located_tracks(inputs, inputs.given, listed.optics)
    listed.report_unread()
    inside, stage = np.unique(tracks.places[0]), inputs.work.part(0, 0.6)
    return ChosenTracks(TrackSight(tracks, stage), inside, inputs.work.part(0.6, 0.6)), tracks.layer.feature[inside]
