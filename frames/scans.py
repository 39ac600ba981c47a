"""Laser scans. Arguments have the names and meanings of the toolbox's parameters."""

from __future__ import annotations

from functools import partial

from geopandas import GeoDataFrame

from ..jobs.plans.options import PlanOptions
from ..jobs.scans import placing
from ..jobs.scans.options import ScanOptions
from .calls import Outputs, PlanCall, ShowProgress


def plan_scans(
    plan: GeoDataFrame,
    obstacles: GeoDataFrame | None = None,
    *,
    watch: GeoDataFrame | None = None,
    forbidden: GeoDataFrame | None = None,
    existing: GeoDataFrame | None = None,
    min_range: float = ScanOptions.min_range,
    range: float = ScanOptions.range,
    max_incidence: float = ScanOptions.max_incidence,
    clearance: float = ScanOptions.clearance,
    min_overlap: float = ScanOptions.min_overlap,
    min_coverage: float = ScanOptions.min_coverage,
    overlap_all_walls: bool = ScanOptions.overlap_all_walls,
    level: str | None = None,
    min_area: float = PlanOptions.min_area,
    time_limit: float = ScanOptions.time_limit,
    outputs: Outputs = "output",
    unit_size: float | None = None,
    on_invalid: str = PlanCall.on_invalid,
    progress: ShowProgress = False,
) -> GeoDataFrame:
    """The fewest scanner stations that capture the walls and are linked in each space, with their `order` on a walk.

    `attrs` holds `count`, `lower_bound`, `optimal`, `coverage` and `groups`. The other `outputs` are "links", "route",
    "unseen" and "report", which is the text of an HTML page.
    """
    scanner, goal = (min_range, range, max_incidence), (clearance, min_overlap, min_coverage)
    options = ScanOptions(PlanOptions(level, min_area), *scanner, *goal, overlap_all_walls, time_limit)
    call = PlanCall(on_invalid, progress, unit_size, outputs, ("links", "route", "unseen", "report"))
    return call.run(
        partial(placing.plan_scans, options=options),
        INPUT=plan,
        OBSTACLES=obstacles,
        WATCH=watch,
        FORBIDDEN=forbidden,
        EXISTING=existing,
    )
