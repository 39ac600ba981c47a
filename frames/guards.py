"""Guards who stand or walk, and Ghosh's cells. Arguments have the names and meanings of the toolbox's parameters."""

from __future__ import annotations

import re
from functools import partial
from pathlib import Path

from geopandas import GeoDataFrame

from ..jobs.guards import instances, mobile, patrols, placing
from ..jobs.guards.options import GuardOptions
from ..jobs.plans.options import TIME_LIMIT, PlanOptions
from ..support.messages import InputError, tr
from .calls import Call, Outputs, PlanCall, ShowProgress
from .sources import is_lazy


def place_guards(
    plan: GeoDataFrame,
    obstacles: GeoDataFrame | None = None,
    *,
    method: str = GuardOptions.method,
    positions: str = GuardOptions.positions,
    target: str = GuardOptions.target,
    candidates: GeoDataFrame | None = None,
    existing: GeoDataFrame | None = None,
    forbidden: GeoDataFrame | None = None,
    watch: GeoDataFrame | None = None,
    level: str | None = None,
    min_area: float = PlanOptions.min_area,
    time_limit: float = GuardOptions.time_limit,
    blind_width: float = PlanOptions.blind_width,
    side: str = GuardOptions.side,
    margin: float | None = None,
    outputs: Outputs = "output",
    unit_size: float | None = None,
    on_invalid: str = PlanCall.on_invalid,
    progress: ShowProgress = False,
) -> GeoDataFrame:
    """The fewest guards that see everything. `attrs` holds `count`, `lower_bound`, `optimal` and `coverage`.

    `method` is "fewest", "ghosh", "triangle_cover" or "three_colouring"; `positions` is "corners", "walls", "anywhere"
    or "candidates"; `target` is "floor" or "walls". A Dask `plan` is solved a partition at a time, without `attrs`.
    `side` is "inside", "outside" (the ground round the polygons, to `margin` metres) or "both". The other `outputs` are
    "views", "unseen" and "witnesses".
    """
    options = GuardOptions(
        PlanOptions(level, min_area, blind_width), method, positions, target, time_limit, side, margin
    )
    call = PlanCall(on_invalid, progress, unit_size, outputs, ("views", "unseen", "witnesses"))
    if not options.is_inside and is_lazy(plan):
        raise InputError(
            tr("Buildings hide each other across partitions. To guard the outside, compute the frame first.")
        )
    found = call.run_by_partition(
        partial(placing.place_guards, options=options),
        plan,
        OBSTACLES=obstacles,
        CANDIDATES=candidates,
        EXISTING=existing,
        FORBIDDEN=forbidden,
        WATCH=watch,
    )
    if is_lazy(plan) and outputs in ("output", "views"):
        from .partitions import numbered_on

        # Ours is the last such column, where the plan has one of that name too.
        return numbered_on(found, [name for name in found.columns if re.fullmatch(r"guard(_\d+)?", str(name))][-1])
    return found


def visibility_cells(
    plan: GeoDataFrame,
    obstacles: GeoDataFrame | None = None,
    *,
    level: str | None = None,
    min_area: float = PlanOptions.min_area,
    unit_size: float | None = None,
    on_invalid: str = PlanCall.on_invalid,
    progress: ShowProgress = False,
) -> GeoDataFrame:
    """Ghosh's convex cells, with the number of corners that see each in `seen_by`."""
    work = partial(placing.visibility_cells, options=PlanOptions(level, min_area))
    return PlanCall(on_invalid, progress, unit_size).run(work, INPUT=plan, OBSTACLES=obstacles)


def import_instance(path: str | Path, *, progress: ShowProgress = False) -> GeoDataFrame:
    """A `.pol` file of the AGPLIB library, as one polygon with no CRS."""
    return Call(progress=progress).run(partial(instances.import_instance, path=Path(path)))


def mobile_guards(
    plan: GeoDataFrame,
    tracks: GeoDataFrame | None = None,
    obstacles: GeoDataFrame | None = None,
    *,
    level: str | None = None,
    min_area: float = PlanOptions.min_area,
    time_limit: float = TIME_LIMIT.default,
    outputs: Outputs = "output",
    unit_size: float | None = None,
    on_invalid: str = PlanCall.on_invalid,
    progress: ShowProgress = False,
) -> GeoDataFrame:
    """The fewest `tracks`, or else walls, from which the floor is seen. `attrs` is as for `place_guards`.

    The other `outputs` are "views", "unseen" and "witnesses".
    """
    work = partial(mobile.mobile_guards, options=PlanOptions(level, min_area), time_limit=time_limit)
    call = PlanCall(on_invalid, progress, unit_size, outputs, ("views", "unseen", "witnesses"))
    return call.run(work, INPUT=plan, TRACKS=tracks, OBSTACLES=obstacles)


def patrol_route(
    plan: GeoDataFrame,
    stops: GeoDataFrame | None = None,
    obstacles: GeoDataFrame | None = None,
    *,
    level: str | None = None,
    min_area: float = PlanOptions.min_area,
    time_limit: float = TIME_LIMIT.default,
    unit_size: float | None = None,
    on_invalid: str = PlanCall.on_invalid,
    progress: ShowProgress = False,
) -> GeoDataFrame:
    """A short closed walk through the stops of each space, with its `length` and their index labels in `stop_ids`.

    With no `stops`, it is a walk from which the whole space is seen, and the search for it keeps to `time_limit`.
    """
    work = partial(patrols.patrol_route, options=PlanOptions(level, min_area), time_limit=time_limit)
    call = PlanCall(on_invalid, progress, unit_size)
    return call.run(work, INPUT=plan, STOPS=stops, OBSTACLES=obstacles)
