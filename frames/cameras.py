"""Placing cameras. Arguments have the names and meanings of the toolbox's parameters."""

from __future__ import annotations

from functools import partial

from geopandas import GeoDataFrame
from pandas import DataFrame

from ..jobs.cameras import placing
from ..jobs.cameras.document_options import DOCUMENT_OUTPUTS, DocumentOptions
from ..jobs.cameras.reading import SightOptions
from ..jobs.plans.reading import PlanOptions
from ..planning.cameras.goal import CameraGoal
from ..planning.coverage.constraints import Positions, Target
from .calls import Outputs, ShowProgress, choice, plan_call


def place_cameras(
    plan: GeoDataFrame,
    obstacles: GeoDataFrame | None = None,
    *,
    range: float = 0.0,
    field_of_view: float = 90.0,
    min_coverage: float = 0.99,
    budget: int | None = None,
    redundancy: int = 1,
    positions: str = "corners",
    target: str = "floor",
    candidates: GeoDataFrame | None = None,
    existing: GeoDataFrame | None = None,
    forbidden: GeoDataFrame | None = None,
    watch: GeoDataFrame | None = None,
    height: float = 0.0,
    target_height: float = 1.6,
    obstacle_height: str | None = None,
    pixels: float = 1920,
    aspect: float = 16 / 9,
    density: float | str = 0.0,
    max_down_angle: float | None = None,
    zones: GeoDataFrame | None = None,
    mounts: GeoDataFrame | None = None,
    catalogue: DataFrame | None = None,
    max_cost: float | None = None,
    level: str | None = None,
    min_area: float = 0.0,
    time_limit: float = 60.0,
    title: str | None = None,
    schedule_format: str = "csv",
    drawing_unit: float | None = None,
    outputs: Outputs = "output",
    unit_size: float | None = None,
    on_invalid: str = "repair",
    progress: ShowProgress = False,
) -> GeoDataFrame:
    """The fewest cameras that reach `min_coverage`, or the most coverage for `budget`. `attrs` is as for guards.

    With a `catalogue`, it is the cheapest design or the most coverage for `max_cost`; `attrs` then holds the `cost`,
    and its `lower_bound` is on the cost. `optimal` means the best among the candidates that were compared.

    `range` is in metres, with 0 for no limit. `density` is in pixels a metre, or a level's name such as "recognise".
    Rows have `azimuth`, `fov`, `range`, `rank`, `gain`, `height`, `tilt`, `pixels`, `aspect`, `model`, `price` and
    `room`. The other `outputs` are "views" and those of `check_coverage`.
    """
    options = placing.CameraOptions(
        plan=PlanOptions(level, min_area),
        goal=CameraGoal(min_coverage, budget, max_cost, redundancy, time_limit),
        positions=choice(Positions, positions, "positions"),
        target=choice(Target, target, "target"),
        range=range,
        field_of_view=field_of_view,
        sight=SightOptions(height, target_height, obstacle_height, pixels, aspect, density, max_down_angle),
        documents=DocumentOptions(title, schedule_format, drawing_unit),
    )
    extras = ("views", "unseen", "zone_coverage", "bands", *DOCUMENT_OUTPUTS)
    call = plan_call(on_invalid, progress, unit_size, outputs, extras)
    return call.run(
        partial(placing.place_cameras, options=options),
        INPUT=plan,
        OBSTACLES=obstacles,
        CANDIDATES=candidates,
        EXISTING=existing,
        FORBIDDEN=forbidden,
        WATCH=watch,
        ZONES=zones,
        MOUNTS=mounts,
        CATALOGUE=catalogue,
    )
