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


def placement_outcome(inputs: PlanInput, placement: Placement, own: Computed) -> Outcome:
    inputs.report("WATCH", placement.watch_outside, tr("to watch outside the free space, and not counted"))
    measured, columns = placement.measured, inputs.columns(placement.measured.floor, own)
    optimal = placement.optimal and len(measured.required) > 0
    results = {"GUARD_COUNT": placement.count, "LOWER_BOUND": placement.lower_bound, "OPTIMAL": optimal}
    outcome = Outcome({"OUTPUT": Rows(Kind.POINT, measured.points(), columns)}, results)
    if inputs.job.wants("VIEWS"):
        outcome.tables["VIEWS"] = Rows(Kind.MULTIPOLYGON, measured.views, columns)
    add_coverage(outcome, inputs, measured)
    return outcome


def add_coverage(outcome: Outcome, inputs: PlanInput, measured: MeasuredCoverage | TrackCoverage) -> None:
    outcome.results["COVERAGE"] = measured.coverage
    if not len(measured.required):
        inputs.job.warn(tr("There is nothing to be seen, so the coverage is given as 0 and nothing is proven."))
    if inputs.job.wants("UNSEEN"):
        shapes, floor = measured.unseen
        dimensions = np.unique(measured.required.dimension).tolist() or [POLYGONS]
        kind = SINGLE_KINDS[dimensions[0]] if len(dimensions) == 1 else Kind.MIXED
        sizes = {"area": inputs.job.ground.areas(shapes), "length": inputs.job.ground.lengths(shapes)}
        outcome.tables["UNSEEN"] = Rows(kind, shapes, inputs.columns(floor, sizes))
