"""The fewest walls, or given tracks, from which the floor is seen."""

from __future__ import annotations

import numpy as np
import shapely

from ...geometry.shapes.flat import LINES, collected, simple_parts, with_z
from ...planning.tracks.fewest import TrackCover, fewest_tracks
from ...planning.tracks.measured import TrackCoverage
from ...planning.tracks.sight import TrackSight
from ...planning.tracks.tracks import Tracks
from ...planning.tracks.walls import straight_walls
from ...support.messages import tr
from ...support.progress import Deadline
from ..job import Job
from ..outcome import Carried, Computed, Kind, Outcome, Rows
from ..plans.coverage import add_coverage
from ..plans.lens_options import ALL_ROUND
from ..plans.observers import read_with_optics
from ..plans.options import TIME_LIMIT, PlanOptions
from ..plans.reading import PlanInput
from ..plans.tracks import located_tracks


def mobile_guards(job: Job, options: PlanOptions, time_limit: float) -> Outcome:
    TIME_LIMIT.check(time_limit)
    inputs = PlanInput(job, options)
    deadline = Deadline(time_limit, inputs.work.part(0.2, 0.9))
    if job.given("TRACKS"):
        table, optics = read_with_optics(inputs, "TRACKS", ALL_ROUND, (LINES,))
        tracks = located_tracks(inputs, table, optics)
    else:
        walls, floor, azimuth = straight_walls(inputs.plan)
        tracks = Tracks.located(inputs.plan, walls, None, inputs.work.quiet()).kept_to(floor)
    sight = TrackSight(tracks, inputs.work.part(0, 0.2))
    cover = fewest_tracks(sight, deadline)
    measured, chosen = TrackCoverage(sight, cover.chosen, inputs.work.part(0.9, 1)), cover.chosen

    own = _own_columns(measured)
    if job.given("TRACKS"):
        first_floor = measured.floor[np.searchsorted(measured.member, np.arange(len(chosen)))]
        columns: list[Carried | Computed] = [
            Carried(table, tracks.layer.feature[chosen]),
            {**own, **inputs.storey_column(first_floor)},
        ]
    else:
        columns = inputs.columns(floor[chosen], {**own, "azimuth": azimuth[chosen]})
    lines = collected(*simple_parts(tracks.layer.geometries[chosen], LINES), len(chosen), LINES)
    outcome = Outcome({"OUTPUT": Rows(Kind.MULTILINE, lines, columns)})
    if job.wants("VIEWS"):
        outcome.tables["VIEWS"] = Rows(Kind.MULTIPOLYGON, measured.whole_views, columns)
    if job.wants("WITNESSES"):
        outcome.tables["WITNESSES"] = _witness_rows(inputs, cover)
    is_optimal = 0 < len(chosen) <= cover.lower_bound
    outcome.results = {"GUARD_COUNT": len(chosen), "LOWER_BOUND": cover.lower_bound, "OPTIMAL": is_optimal}
    add_coverage(outcome, inputs, measured)
    _give_verdict(inputs, measured, cover)
    return outcome


def _own_columns(measured: TrackCoverage) -> Computed:
    ground = measured.plan.ground
    return {
        "guard": 1 + np.arange(len(measured.chosen)),
        "length": ground.lengths(measured.sight.tracks.layer.geometries[measured.chosen]),
        "seen_area": ground.areas(measured.whole_views),
        "only_area": measured.sole_areas(),
    }


def _witness_rows(inputs: PlanInput, cover: TrackCover) -> Rows:
    plan, witnesses = inputs.plan, cover.witnesses
    points = shapely.points(with_z(witnesses.xy, plan.heights(witnesses.xy, witnesses.triangle)))
    return Rows(
        Kind.POINT, points, inputs.columns(plan.floor[witnesses.triangle], {"witness": 1 + np.arange(len(points))})
    )


def _give_verdict(inputs: PlanInput, measured: TrackCoverage, cover: TrackCover) -> None:
    verdict = tr("{count} tracks, proven the fewest.")
    if cover.lower_bound < len(cover.chosen):
        verdict = tr("{count} tracks. At least {bound} are needed; this count is not proven the fewest.")
    if len(cover.chosen):
        inputs.job.inform(verdict.format(count=len(cover.chosen), bound=cover.lower_bound))
    if len(measured.missed):
        message = tr("{percent}% of the floor cannot be seen from any track. The blind spots output shows where.")
        inputs.job.warn(message.format(percent=f"{100 * (1 - measured.coverage):.3g}"))
