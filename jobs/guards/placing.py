"""Placing all-round guards, and Ghosh's cells."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import shapely

from ...geometry.shapes.flat import with_z
from ...planning.coverage.constraints import Positions, Target
from ...planning.guards import ghosh, placement
from ...planning.guards.placement import GuardMethod, GuardPlacement
from ...planning.guards.sides import Side
from ...support.messages import tr
from ...support.progress import Deadline
from ..job import Job
from ..outcome import Computed, Kind, Outcome, Rows
from ..plans.coverage import placement_outcome
from ..plans.observers import ALL_ROUND, read_existing
from ..plans.reading import PlanInput, PlanOptions
from .surroundings import SurroundingsInput


@dataclass(frozen=True)
class GuardOptions:
    plan: PlanOptions
    method: GuardMethod
    positions: Positions
    target: Target
    time_limit: float
    side: Side = Side.INSIDE
    margin: float | None = None


def place_guards(job: Job, options: GuardOptions) -> Outcome:
    placement.check_time_limit(options.time_limit)
    deadline, site = Deadline(options.time_limit), _site(job, options)
    constraints, existing = site.constraints(options.positions, options.target), read_existing(site, ALL_ROUND)
    seconds = max(deadline.left(), 0)
    placed = placement.place_guards(site.plan, constraints, existing, options.method, seconds, site.work)
    outcome = placement_outcome(site, placed, _guard_columns(placed))
    if job.wants("WITNESSES"):
        outcome.tables["WITNESSES"] = _witness_rows(site, placed)
    if len(placed.measured.required):
        _give_verdict(job, placed)
    _warn_of_unseen(site, placed)
    return outcome


def visibility_cells(job: Job, options: PlanOptions) -> Outcome:
    site = PlanInput(job, options)
    cells = ghosh.visibility_cells(site.plan, site.work.part(0, 0.8))
    polygons = cells.polygons(site.plan, site.work.part(0.8, 1))
    columns = site.columns(cells.unit, {"seen_by": np.diff(cells.seen_by.indptr)})
    return Outcome({"OUTPUT": Rows(Kind.POLYGON, polygons, columns)})


def _site(job: Job, options: GuardOptions) -> PlanInput:
    if options.side != Side.INSIDE:
        return SurroundingsInput(job, options.plan, options.side, options.margin)
    if options.margin is not None:
        job.warn(tr("The margin is not used, because only the inside is guarded."))
    return PlanInput(job, options.plan, options.method.triangulation)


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


def _witness_rows(site: PlanInput, placed: GuardPlacement) -> Rows:
    plan, sites = site.plan, placed.proof.points(site.plan, site.work.quiet())
    points = shapely.points(with_z(sites.xy, plan.heights(sites.xy, sites.triangle)))
    return Rows(Kind.POINT, points, site.columns(plan.unit[sites.triangle], {"witness": 1 + np.arange(len(sites))}))


def _guard_columns(placed: GuardPlacement) -> Computed:
    measured, guards = placed.measured, placed.measured.observers
    return {
        "guard": 1 + np.arange(len(guards)),
        "azimuth": guards.azimuth,
        "seen_area": measured.plan.ground.areas(measured.views),
        "only_area": measured.sole_areas(),
        "existing": guards.feature >= 0,
    }


def _warn_of_unseen(site: PlanInput, placed: GuardPlacement) -> None:
    plan, measured, origin = site.plan, placed.measured, site.table.origin
    if len(measured.missed):
        features = np.unique(plan.units.feature[plan.unit[measured.missed.triangle]])
        if plan.boundary.is_frame:
            blind = shapely.points(measured.missed.shape.centres())
            features = np.unique(shapely.STRtree(site.table.geometries).nearest(blind))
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
        percent = f"{100 * (1 - measured.coverage):.3g}"
        site.job.warn(message.format(percent=percent, layer=origin.layer, names=origin.named(features)))
