"""The outputs that the tools on sight share: placed observers, their views, the blind spots and the report."""

from __future__ import annotations

import numpy as np

from ...geometry.shapes.flat import POLYGONS
from ...planning.coverage.measured import MeasuredCoverage
from ...planning.guards.placement import Placement
from ...planning.tracks.measured import TrackCoverage
from ...support.messages import tr
from ..outcome import SINGLE_KINDS, Computed, Kind, Outcome, Rows
from .reading import PlanInput


def placement_outcome(site: PlanInput, placement: Placement, own: Computed) -> Outcome:
    site.report("WATCH", placement.watch_outside, tr("to watch outside the free space, and not counted"))
    measured, columns = placement.measured, site.columns(placement.measured.unit, own)
    optimal = placement.optimal and len(measured.required) > 0
    results = {"GUARD_COUNT": placement.count, "LOWER_BOUND": placement.lower_bound, "OPTIMAL": optimal}
    outcome = Outcome({"OUTPUT": Rows(Kind.POINT, measured.points(), columns)}, results)
    if site.job.wants("VIEWS"):
        outcome.tables["VIEWS"] = Rows(Kind.MULTIPOLYGON, measured.views, columns)
    add_coverage(outcome, site, measured)
    return outcome


def add_coverage(outcome: Outcome, site: PlanInput, measured: MeasuredCoverage | TrackCoverage) -> None:
    outcome.results["COVERAGE"] = measured.coverage
    if not len(measured.required):
        site.job.warn(tr("There is nothing to be seen, so the coverage is given as 0 and nothing is proven."))
    if site.job.wants("UNSEEN"):
        shapes, unit = measured.unseen
        dimensions = np.unique(measured.required.dimension).tolist() or [POLYGONS]
        kind = SINGLE_KINDS[dimensions[0]] if len(dimensions) == 1 else Kind.MIXED
        sizes = {"area": site.job.ground.areas(shapes), "length": site.job.ground.lengths(shapes)}
        outcome.tables["UNSEEN"] = Rows(kind, shapes, site.columns(unit, sizes))
