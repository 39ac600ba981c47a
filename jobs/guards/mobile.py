"""The fewest walls, or given tracks, from which the floor is seen."""

from __future__ import annotations

import numpy as np

from ...geometry.shapes.flat import LINES, collected, simple_parts
from ...planning.coverage.coverage import Coverage
from ...planning.tracks.chosen import ChosenTracks
from ...planning.tracks.fewest import TrackCover, fewest_tracks
from ...planning.tracks.sight import TrackSight
from ...planning.tracks.tracks import Tracks
from ...planning.tracks.walls import straight_walls
from ...support.messages import tr
from ...support.progress import Deadline
from ..job import Job
from ..outcome import Carried, Computed, Kind, Outcome, Rows
from ..plans.coverage import add_coverage, witness_rows
from ..plans.lens_options import ALL_ROUND
from ..plans.observers import located_tracks, read_with_optics
from ..plans.options import TIME_LIMIT, PlanOptions
from ..plans.reading import PlanInput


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
    walked, chosen = ChosenTracks(sight, cover.chosen, inputs.work.part(0.9, 1)), cover.chosen

    own = {
        "guard": 1 + np.arange(len(chosen)),
        "length": job.ground.lengths(tracks.layer.geometries[chosen]),
        "seen_area": job.ground.areas(walked.whole_views),
        "only_area": walked.sole_areas(),
    }
    if job.given("TRACKS"):
        first_floor = walked.floor[np.searchsorted(walked.member, np.arange(len(chosen)))]
        columns: list[Carried | Computed] = [
            Carried(table, tracks.layer.feature[chosen]),
            {**own, **inputs.storey_column(first_floor)},
        ]
    else:
        columns = inputs.columns(floor[chosen], {**own, "azimuth": azimuth[chosen]})
    lines = collected(*simple_parts(tracks.layer.geometries[chosen], LINES), len(chosen), LINES)
    outcome = Outcome({"OUTPUT": Rows(Kind.MULTILINE, lines, columns)})
    if job.wants("VIEWS"):
        outcome.tables["VIEWS"] = Rows(Kind.MULTIPOLYGON, walked.whole_views, columns)
    if job.wants("WITNESSES"):
        outcome.tables["WITNESSES"] = witness_rows(inputs, cover.witnesses)
    is_optimal = 0 < len(chosen) <= cover.lower_bound
    outcome.results = {"GUARD_COUNT": len(chosen), "LOWER_BOUND": cover.lower_bound, "OPTIMAL": is_optimal}
    add_coverage(outcome, inputs, walked.coverage)
    _give_verdict(inputs, walked.coverage, cover)
    return outcome


def _give_verdict(inputs: PlanInput, coverage: Coverage, cover: TrackCover) -> None:
    verdict = tr("{count} tracks, proven the fewest.")
    if cover.lower_bound < len(cover.chosen):
        verdict = tr("{count} tracks. At least {bound} are needed; this count is not proven the fewest.")
    if len(cover.chosen):
        inputs.job.inform(verdict.format(count=len(cover.chosen), bound=cover.lower_bound))
    if len(coverage.missed):
        message = tr("{percent}% of the floor cannot be seen from any track. The blind spots output shows where.")
        inputs.job.warn(message.format(percent=f"{100 * (1 - coverage.share):.3g}"))
