"""Laser scans. Arguments have the names and meanings of the toolbox's parameters."""

from __future__ import annotations

from functools import partial

from geopandas import GeoDataFrame

from ..jobs.plans.reading import PlanOptions
from ..jobs.scans import placing
from ..planning.scans.capture import Scanner
from ..planning.scans.task import ScanGoal
from .calls import Outputs, ShowProgress, plan_call


def plan_scans(
    plan: GeoDataFrame,
    obstacles: GeoDataFrame | None = None,
    *,
    watch: GeoDataFrame | None = None,
    forbidden: GeoDataFrame | None = None,
    existing: GeoDataFrame | None = None,
    min_range: float = Scanner.min_range,
    range: float = Scanner.range,
    max_incidence: float = Scanner.max_incidence,
    clearance: float = ScanGoal.clearance,
    min_overlap: float = ScanGoal.min_overlap,
    min_coverage: float = ScanGoal.min_coverage,
    overlap_all_walls: bool = False,
    level: str | None = None,
    min_area: float = 0.0,
    time_limit: float = ScanGoal.time_limit,
    outputs: Outputs = "output",
    unit_size: float | None = None,
    on_invalid: str = "repair",
    progress: ShowProgress = False,
) -> GeoDataFrame:
    """The fewest scanner stations that capture the walls and are linked in each space, with their `order` on a walk.

    `attrs` holds `count`, `lower_bound`, `optimal`, `coverage` and `groups`. The other `outputs` are "links", "route",
    "unseen" and "report", which is the text of an HTML page.
    """
    goal = ScanGoal(Scanner(min_range, range, max_incidence), clearance, min_overlap, min_coverage, time_limit)
    options = placing.ScanOptions(PlanOptions(level, min_area), goal, overlap_all_walls)
    call = plan_call(on_invalid, progress, unit_size, outputs, ("links", "route", "unseen", "report"))
    return call.run(
        partial(placing.plan_scans, options=options),
        INPUT=plan,
        OBSTACLES=obstacles,
        WATCH=watch,
        FORBIDDEN=forbidden,
        EXISTING=existing,
    )
