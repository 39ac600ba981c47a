"""The outputs that the tools on sight share: placed observers, their views, the blind spots and the report."""

from __future__ import annotations

from collections.abc import Collection

import numpy as np

from ...geometry.shapes.flat import POLYGONS
from ...planning.coverage.coverage import Coverage
from ...planning.coverage.placement import Placement
from ...planning.site.locations import Locations, points_at
from ...support.messages import tr
from ..outcome import SINGLE_KINDS, Computed, Kind, Outcome, Rows
from .reading import PlanInput


def placement_outcome(inputs: PlanInput, placement: Placement, own: Computed, kept: Collection[str] = ()) -> Outcome:
    """A field of the plan gives way to those of our `own` whose names have to be `kept`."""
    inputs.report("WATCH", placement.watch_outside, tr("to watch outside the free space, and not counted"))
    coverage, columns = placement.coverage, inputs.columns(placement.drawn.floor, own)
    if any(map(inputs.table.has_field, kept)):
        columns = [own, *inputs.columns(placement.drawn.floor, {})]
    optimal = placement.optimal and len(coverage.required) > 0
    results = {"GUARD_COUNT": placement.count, "LOWER_BOUND": placement.lower_bound, "OPTIMAL": optimal}
    outcome = Outcome(
        {"OUTPUT": Rows(Kind.POINT, points_at(inputs.plan, placement.observers.locations), columns)}, results
    )
    if inputs.job.wants("VIEWS"):
        outcome.tables["VIEWS"] = Rows(Kind.MULTIPOLYGON, placement.drawn.views, columns)
    add_coverage(outcome, inputs, coverage)
    return outcome


def witness_rows(inputs: PlanInput, witnesses: Locations) -> Rows:
    columns = inputs.columns(inputs.plan.floor[witnesses.triangle], {"witness": 1 + np.arange(len(witnesses))})
    return Rows(Kind.POINT, points_at(inputs.plan, witnesses), columns)


def add_coverage(outcome: Outcome, inputs: PlanInput, coverage: Coverage) -> None:
    outcome.results["COVERAGE"] = coverage.share
    if not len(coverage.required):
        inputs.job.warn(tr("There is nothing to be seen, so the coverage is given as 0 and nothing is proven."))
    if inputs.job.wants("UNSEEN"):
        shapes, floor = coverage.unseen
        dimensions = np.unique(coverage.required.dimension).tolist() or [POLYGONS]
        kind = SINGLE_KINDS[dimensions[0]] if len(dimensions) == 1 else Kind.MIXED
        sizes = {"area": inputs.job.ground.areas(shapes), "length": inputs.job.ground.lengths(shapes)}
        outcome.tables["UNSEEN"] = Rows(kind, shapes, inputs.columns(floor, sizes))
