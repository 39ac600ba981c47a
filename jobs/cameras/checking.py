"""What given observers see: their views, and the coverage of the plan."""

from __future__ import annotations

import numpy as np
import shapely

from ...geometry.shapes.flat import LINES, POINTS
from ...planning.coverage.drawn_views import DrawnViews
from ...planning.coverage.faces import coverage_faces
from ..job import Job
from ..outcome import Carried, IdLists, Kind, Outcome, Rows
from ..plans.coverage import add_coverage
from ..plans.lens_options import LensSettings
from ..plans.options import PlanOptions
from ..plans.tracks import has_lines
from .audit import Audit, add_audit
from .documents import add_documents
from .handover import Handover
from .line_sight import line_coverage, line_views
from .options import DocumentOptions, SightOptions
from .reading import CameraInput


def visibility(job: Job, options: PlanOptions, lens: LensSettings, sight: SightOptions) -> Outcome:
    inputs = CameraInput(job, options, sight, "OBSERVERS", lens, (POINTS, LINES))
    table, optics = inputs.given
    if has_lines(table):
        return line_views(inputs, table, optics)
    observers, is_audited = inputs.cameras(), job.wants("ZONE_COVERAGE") or job.wants("BANDS") or job.given("ZONES")
    drawn = DrawnViews(inputs.plan, observers, inputs.specification, inputs.work.part(0, 0.5 if is_audited else 1))
    views, is_empty = drawn.views, shapely.is_missing(drawn.views)
    inputs.report_blind(observers, is_empty)
    own = {"area": job.ground.areas(views), "perimeter": job.ground.lengths(views), **inputs.storey_column(drawn.floor)}
    outcome = Outcome({"OUTPUT": Rows(Kind.MULTIPOLYGON, views, [Carried(table, observers.feature), own])})
    if is_audited:
        design = inputs.design(observers, inputs.work.part(0.5, 1))
        add_audit(outcome, Audit(inputs, design, drawn, table.origin.ids_of(observers.feature)))
    return outcome


def check_coverage(
    job: Job, options: PlanOptions, lens: LensSettings, sight: SightOptions, documents: DocumentOptions
) -> Outcome:
    inputs = CameraInput(job, options, sight, "OBSERVERS", lens, (POINTS, LINES))
    table, optics = inputs.given
    if has_lines(table):
        return line_coverage(inputs, table, optics)
    observers = inputs.cameras()
    design = inputs.design(observers, inputs.work.part(0, 0.4))
    drawn = DrawnViews(inputs.plan, observers, inputs.specification, inputs.work.part(0.4, 0.7))
    faces = coverage_faces(drawn, inputs.work.part(0.7, 1), observers.scene.low.footprints())
    inputs.report_blind(observers, shapely.is_missing(drawn.views) & (observers.optics.height > 0))
    ids = table.origin.ids_of(observers.feature)
    own = {
        "seen_by": np.diff(faces.offsets),
        "observers": IdLists(ids, faces.observers, faces.offsets),
        "area": job.ground.areas(faces.polygons),
    }
    outcome = Outcome({"OUTPUT": Rows(Kind.POLYGON, faces.polygons, inputs.columns(faces.floor, own))})
    add_coverage(outcome, inputs, design.coverage)
    handover = Handover(inputs, design, drawn, ids, carried=Carried(table, observers.feature))
    add_audit(outcome, handover)
    add_documents(outcome, handover, documents)
    return outcome
