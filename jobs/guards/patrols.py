"""Patrol routes."""

from __future__ import annotations

import numpy as np

from ...planning.coverage.constraints import Constraints
from ...planning.guards.placement import GuardMethod, place_guards
from ...planning.optics.observers import Observers
from ...planning.patrols.routes import line_through, patrol_routes
from ...planning.patrols.watchman import watchman_walks
from ...support.arrays import no_ints, offsets_of
from ...support.messages import tr
from ...support.progress import Deadline
from ..job import Job
from ..outcome import IdLists, Kind, Outcome, Rows
from ..plans.lens_options import ALL_ROUND
from ..plans.observers import read_observers
from ..plans.options import TIME_LIMIT, PlanOptions
from ..plans.reading import PlanInput

_SHARE_FOR_GUARDS = 0.4  # of the time


def patrol_route(job: Job, options: PlanOptions, time_limit: float) -> Outcome:
    TIME_LIMIT.check(time_limit)
    inputs = PlanInput(job, options)
    return _through_stops(inputs) if job.given("STOPS") else _seeing_everything(inputs, time_limit)


def _through_stops(inputs: PlanInput) -> Outcome:
    table, stops = read_observers(inputs, "STOPS", ALL_ROUND)
    routes = patrol_routes(inputs.plan, stops.locations, inputs.work)
    lines = np.array([route.line for route in routes], dtype=object)
    counts = np.array([len(route.stops) for route in routes], dtype=np.int64)
    order, offsets = np.concatenate([no_ints()] + [route.stops for route in routes]), offsets_of(counts)
    first = order[offsets[:-1]]
    table.origin.report(stops.feature[first[counts == 1]], tr("alone in their space, with a route of no length"))
    own = {
        "stops": counts,
        "length": inputs.job.ground.lengths(lines),
        "stop_ids": IdLists(table.origin.feature_ids, stops.feature[order], offsets),
    }
    return Outcome(
        {"OUTPUT": Rows(Kind.LINE, lines, inputs.columns(inputs.plan.floor[stops.locations.triangle[first]], own))}
    )


def _seeing_everything(inputs: PlanInput, time_limit: float) -> Outcome:
    plan, job = inputs.plan, inputs.job
    deadline, stage = Deadline(time_limit, inputs.work.part(0.2, 1)), inputs.work.part(0, 0.2)
    placed = place_guards(
        plan, Constraints(), Observers.none(), GuardMethod.FEWEST, _SHARE_FOR_GUARDS * time_limit, stage
    )
    walks = watchman_walks(plan, placed.observers.locations, deadline)
    lines = np.array([line_through(plan, walk.path) for walk in walks], dtype=object)
    floor = plan.floor[np.array([walk.path.triangle[0] for walk in walks], dtype=np.int64)]
    lengths, none = job.ground.lengths(lines), np.zeros(len(walks), dtype=np.int64)

    is_short = np.array([not walk.is_complete for walk in walks], dtype=bool)
    what = tr("with a space of which the walk misses a part. Check its coverage to see where")
    inputs.table.origin.report(np.unique(plan.floors.feature[floor[is_short]]), what)
    if len(walks) and not is_short.any():
        message = tr("{length} m of walking see everything. The walk through {count} guards would take {first} m.")
        first = sum(walk.first_length for walk in walks)
        job.inform(message.format(length=f"{lengths.sum():.1f}", count=placed.count, first=f"{first:.1f}"))
    if not lengths.all():
        message = tr("{count} space(s) can be seen from one point, so their routes have no length.")
        job.inform(message.format(count=np.count_nonzero(lengths == 0)))
    own = {"stops": none, "length": lengths, "stop_ids": IdLists([], no_ints(), offsets_of(none))}
    return Outcome({"OUTPUT": Rows(Kind.LINE, lines, inputs.columns(floor, own))})
