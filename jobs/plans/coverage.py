"""The outputs that the tools on sight share: placed observers, their views, the blind spots and the report."""

from __future__ import annotations

import numpy as np
import shapely

from ...geometry.shapes.flat import POLYGONS
from ...geometry.shapes.ground import Ground
from ...planning.coverage.coverage import Coverage
from ...planning.coverage.placement import Placement
from ...planning.site.locations import Locations, points_at
from ...support.arrays import Geometries
from ...support.messages import tr
from ..outcome import SINGLE_KINDS, Computed, Kind, Outcome, Rows
from .reading import PlanInput

STRIP_WIDTH = 0.1  # metres; of a line in a layer of polygons


def placement_outcome(inputs: PlanInput, placement: Placement, own: Computed) -> Outcome:
    inputs.report("WATCH", placement.watch_outside, tr("to watch outside the free space, and not counted"))
    coverage, columns = placement.coverage, inputs.columns(placement.drawn.floor, own)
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
        sizes = {"area": inputs.job.ground.areas(shapes), "length": inputs.job.ground.lengths(shapes)}
        dimensions = np.unique(coverage.required.dimension).tolist()
        if len(dimensions) != 1:
            shapes, dimensions = as_polygons(shapes, inputs.job.ground), [POLYGONS]
        outcome.tables["UNSEEN"] = Rows(SINGLE_KINDS[dimensions[0]], shapes, inputs.columns(floor, sizes))


def as_polygons(shapes: Geometries, ground: Ground) -> Geometries:
    """A line becomes a narrow strip and a point a small square, since few layers can hold several kinds."""
    shapes = shapes.copy()
    for row in np.flatnonzero(shapely.get_dimensions(shapes) < POLYGONS):
        half = STRIP_WIDTH / 2 * ground.metre_at(shapes[row])
        shapes[row] = shapely.buffer(shapes[row], half, cap_style="square", join_style="mitre")
    return shapes
