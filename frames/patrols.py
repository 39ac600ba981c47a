"""Guards that move. Arguments have the names and meanings of the toolbox's parameters."""

from __future__ import annotations

from functools import partial

from geopandas import GeoDataFrame

from ..jobs.guards import mobile, patrols
from ..jobs.plans.options import TIME_LIMIT, PlanOptions
from .calls import Outputs, PlanCall, ShowProgress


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
