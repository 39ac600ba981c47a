"""Planning laser scans."""

from __future__ import annotations

import numpy as np

from ...geometry.shapes.flat import LINES, POLYGONS
from ...planning.scans.candidates import StandingRoom
from ...planning.scans.capture import Scanner
from ...planning.scans.intervals import METRE, Intervals
from ...planning.scans.placement import ScanPlan, place_stations
from ...planning.scans.quality import Reason, missed_walls
from ...planning.scans.task import ScanGoal, ScanTask
from ...planning.scans.walls import Walls
from ...support.messages import NAMED_IN_LOG, InputError, tr
from ...support.progress import Deadline
from ..job import Job
from ..outcome import Outcome
from ..plans.lens_options import ALL_ROUND
from ..plans.observers import read_existing
from ..plans.reading import PlanInput
from .options import ScanOptions
from .report import reason_text, scan_report
from .tables import link_rows, route_rows, station_rows, unseen_rows


def plan_scans(job: Job, options: ScanOptions) -> Outcome:
    clock = Deadline(options.time_limit)
    inputs = PlanInput(job, options.plan)
    task = _task(inputs, options)
    scans = place_stations(task, clock.left(), inputs.work.part(0, 0.95))
    missed = missed_walls(scans, inputs.work.part(0.95, 1).quiet())
    notes, warnings = _summary(scans), _warnings(inputs, scans, missed)
    for note in notes:
        job.inform(note)
    for warning in warnings:
        job.warn(warning)
    results = {
        "GUARD_COUNT": scans.count,
        "LOWER_BOUND": scans.lower_bound,
        "OPTIMAL": scans.optimal,
        "COVERAGE": scans.coverage,
        "GROUPS": scans.network.group_count,
    }
    outcome = Outcome({"OUTPUT": station_rows(inputs, scans)}, results)
    if job.wants("LINKS"):
        outcome.tables["LINKS"] = link_rows(inputs, scans)
    if job.wants("ROUTE"):
        outcome.tables["ROUTE"] = route_rows(inputs, scans)
    if job.wants("UNSEEN"):
        outcome.tables["UNSEEN"] = unseen_rows(inputs, task.standing.walls, missed)
    if job.wants("REPORT"):
        outcome.documents["REPORT"] = scan_report(inputs, scans, missed, [*notes, *warnings])
    return outcome


def _task(inputs: PlanInput, options: ScanOptions) -> ScanTask:
    walls = Walls(inputs.plan)
    standing = StandingRoom(walls, options.clearance, inputs.optional("FORBIDDEN", (POLYGONS,)))
    required = whole = walls.each().united()
    watch = inputs.optional("WATCH", (LINES, POLYGONS))
    if watch is not None and len(walls):
        required, without_walls = walls.watched(watch)
        if not len(required):
            message = tr('Layer "{layer}" marks no wall of the plan. Give polygons round the walls, or lines on them.')
            raise InputError(message.format(layer=inputs.tables["WATCH"].origin.layer))
        inputs.report("WATCH", without_walls, tr("to watch with no wall of the plan, and not counted"))
    existing = read_existing(inputs, ALL_ROUND).locations
    scanner = Scanner(options.min_range, options.range, options.max_incidence)
    goal = ScanGoal(scanner, options.clearance, options.min_overlap, options.min_coverage)
    return ScanTask(standing, required, whole if options.overlap_all_walls else required, existing, goal)


def _summary(scans: ScanPlan) -> list[str]:
    problem = scans.problem
    result = tr("{count} new stations. {percent}% of {metres} m of wall is captured, in {groups} group(s).").format(
        count=scans.count,
        percent=f"{100 * scans.coverage:.2f}",
        metres=f"{problem.task.required.length / METRE:.1f}",
        groups=scans.network.group_count,
    )
    if not scans.count:
        return [result]
    bound = tr(
        "Of the {positions} candidate positions, no fewer than {bound} capture {percent}% and are joined as well, with "
        "a station in each of these spaces. The bound, and whether this is optimal, are relative to those positions; "
        "the coverage and the overlaps are computed."
    ).format(
        positions=len(problem) - problem.fixed,
        bound=scans.lower_bound,
        percent=f"{100 * problem.wanted / problem.task.required.length:.2f}",
    )
    return [result, bound]


def _warnings(inputs: PlanInput, scans: ScanPlan, missed: dict[Reason, Intervals]) -> list[str]:
    task, found = scans.problem.task, []
    if scans.problem.offer.untried:
        message = tr("The time limit left {count} candidate positions untried. A longer one may give a better plan.")
        found.append(message.format(count=scans.problem.offer.untried))
    if scans.falls_short and len(task.required):
        message = tr(
            "The allowed positions can capture only {reach}% of the wall, so this plan captures {percent}%. "
            "Check the ranges, the clearance and the size of a map unit."
        )
        reach = 100 * scans.problem.reachable.length / task.required.length
        causes = [
            f"{stretches.length / METRE:.1f} m: {reason_text(reason)}"
            for reason, stretches in missed.items()
            if reason != Reason.NOT_NEEDED
        ]
        found.append(" ".join([message.format(reach=f"{reach:.2f}", percent=f"{100 * scans.coverage:.2f}"), *causes]))
    weak_links = scans.network.weak_links
    for link in weak_links[:NAMED_IN_LOG]:
        message = tr(
            "A space cannot be joined into one group. The weak link is between stations {first} and {second}, whose "
            "overlap is {overlap}, under {least}. Tie them with targets, or lower the least overlap."
        )
        overlap = f"{np.floor(1000 * link.overlap) / 1000:.3f}"
        least = f"{task.goal.min_overlap:g}"
        found.append(message.format(first=link.first + 1, second=link.second + 1, overlap=overlap, least=least))
    if len(weak_links) > NAMED_IN_LOG:
        found.append(tr("There are {count} weak links in all. The report lists them.").format(count=len(weak_links)))
    return found + _unscanned_spaces(inputs, scans)


def _unscanned_spaces(inputs: PlanInput, scans: ScanPlan) -> list[str]:
    plan, task = inputs.plan, scans.problem.task
    walls = task.standing.walls
    wall = task.required.clipped(walls.each())[2]
    wall = wall[~np.isin(walls.space[wall], plan.space[scans.locations.triangle])]
    if not len(wall):
        return []
    origin, features = inputs.table.origin, np.unique(plan.floors.feature[walls.floor[wall]])
    message = tr(
        '{count} space(s) get no station, since no allowed position there captures any wall: layer "{layer}", '
        "feature(s) {names}."
    )
    return [message.format(count=len(np.unique(walls.space[wall])), layer=origin.layer, names=origin.named(features))]
