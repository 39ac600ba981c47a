"""Placing all-round guards, and Ghosh's cells."""

from __future__ import annotations

import numpy as np
import shapely

from ...planning.guards import ghosh, placement
from ...planning.guards.placement import GuardMethod, GuardPlacement
from ...planning.guards.sides import Side
from ...support.messages import tr
from ...support.progress import Deadline
from ..job import Job
from ..outcome import Computed, Kind, Outcome, Rows
from ..plans.coverage import placement_outcome, witness_rows
from ..plans.lens_options import ALL_ROUND
from ..plans.observers import read_existing
from ..plans.options import PlanOptions
from ..plans.reading import PlanInput
from .options import GuardOptions
from .surroundings import SurroundingsInput


def place_guards(job: Job, options: GuardOptions) -> Outcome:
    deadline, method = Deadline(options.time_limit), GuardMethod[options.method.upper()]
    inputs = _inputs(job, options, method)
    constraints = inputs.constraints(options.positions, options.target)
    existing, seconds = read_existing(inputs, ALL_ROUND), max(deadline.left(), 0)
    placed = placement.place_guards(inputs.plan, constraints, existing, method, seconds, inputs.work)
    outcome = placement_outcome(inputs, placed, _guard_columns(placed))
    if job.wants("WITNESSES"):
        outcome.tables["WITNESSES"] = witness_rows(inputs, placed.proof.points(inputs.plan, inputs.work.quiet()))
    if len(placed.coverage.required):
        _give_verdict(job, placed)
    _warn_of_unseen(inputs, placed)
    return outcome


def visibility_cells(job: Job, options: PlanOptions) -> Outcome:
    inputs = PlanInput(job, options)
    cells = ghosh.visibility_cells(inputs.plan, inputs.work.part(0, 0.8))
    polygons = cells.polygons(inputs.plan, inputs.work.part(0.8, 1))
    columns = inputs.columns(cells.floor, {"seen_by": np.diff(cells.seen_by.indptr)})
    return Outcome({"OUTPUT": Rows(Kind.POLYGON, polygons, columns)})


def _inputs(job: Job, options: GuardOptions, method: GuardMethod) -> PlanInput:
    if not options.is_inside:
        return SurroundingsInput(job, options.plan, Side[options.side.upper()], options.margin)
    if options.margin is not None:
        job.warn(tr("The margin is not used, because only the inside is guarded."))
    return PlanInput(job, options.plan, method.triangulation)


def _give_verdict(job: Job, placed: GuardPlacement) -> None:
    verdict = tr("{count} guards, proven the fewest for the allowed positions.")
    if not placed.optimal:
        verdict = tr("{count} guards. At least {bound} are needed; this count is not proven the fewest.")
    job.inform(verdict.format(count=placed.count, bound=placed.lower_bound))
    if placed.saving is not None:
        message = tr(
            "Thin blind strips cost {extra} of these guards. With BLIND_WIDTH={width}, which ignores strips narrower "
            "than {width} m, {count} guards would do."
        )
        width, count = placed.saving
        job.warn(message.format(extra=placed.count - count, width=f"{width:g}", count=count))


def _guard_columns(placed: GuardPlacement) -> Computed:
    drawn, guards = placed.drawn, placed.observers
    return {
        "guard": 1 + np.arange(len(guards)),
        "azimuth": guards.azimuth,
        "seen_area": drawn.plan.ground.areas(drawn.views),
        "only_area": placed.sole_areas,
        "existing": guards.feature >= 0,
    }


def _warn_of_unseen(inputs: PlanInput, placed: GuardPlacement) -> None:
    plan, coverage, origin = inputs.plan, placed.coverage, inputs.table.origin
    if len(coverage.missed):
        features = np.unique(plan.floors.feature[plan.floor[coverage.missed.triangle]])
        if plan.boundary.is_frame:
            blind = shapely.points(coverage.missed.shape.centres())
            features = np.unique(shapely.STRtree(inputs.table.geometries).nearest(blind))
        message = tr(
            '{percent}% of what has to be seen cannot be seen from any allowed position, in layer "{layer}", '
            "feature(s) {names}. The blind spots output shows where."
        )
        if placed.is_sampled:
            message = tr(
                "{percent}% of what has to be seen is not seen from any allowed position that was tried, in layer "
                '"{layer}", feature(s) {names}. The blind spots output shows where. Not all positions could be tried, '
                "so the result is not proven."
            )
        percent = f"{100 * (1 - coverage.share):.3g}"
        inputs.job.warn(message.format(percent=percent, layer=origin.layer, names=origin.named(features)))
