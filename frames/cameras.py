"""Placing cameras. Arguments have the names and meanings of the toolbox's parameters."""

from __future__ import annotations

from functools import partial

from geopandas import GeoDataFrame
from pandas import DataFrame

from ..jobs.cameras import placing
from ..jobs.cameras.options import DOCUMENT_OUTPUTS, CameraOptions, DocumentOptions, SightOptions
from ..jobs.plans.options import PlanOptions
from .calls import Outputs, PlanCall, ShowProgress


def place_cameras(
    plan: GeoDataFrame,
    obstacles: GeoDataFrame | None = None,
    *,
    range: float = CameraOptions.range,
    field_of_view: float = CameraOptions.field_of_view,
    min_coverage: float = CameraOptions.min_coverage,
    budget: int | None = None,
    redundancy: int = CameraOptions.redundancy,
    positions: str = CameraOptions.positions,
    target: str = CameraOptions.target,
    candidates: GeoDataFrame | None = None,
    existing: GeoDataFrame | None = None,
    forbidden: GeoDataFrame | None = None,
    watch: GeoDataFrame | None = None,
    height: float = SightOptions.height,
    target_height: float = SightOptions.target_height,
    obstacle_height: str | None = None,
    pixels: float = SightOptions.pixels,
    aspect: float = SightOptions.aspect,
    density: float | str = SightOptions.density,
    max_down_angle: float | None = None,
    zones: GeoDataFrame | None = None,
    mounts: GeoDataFrame | None = None,
    catalogue: DataFrame | None = None,
    max_cost: float | None = None,
    level: str | None = None,
    min_area: float = PlanOptions.min_area,
    time_limit: float = CameraOptions.time_limit,
    title: str | None = None,
    schedule_format: str = DocumentOptions.schedule_format,
    drawing_unit: float | None = None,
    outputs: Outputs = "output",
    unit_size: float | None = None,
    on_invalid: str = PlanCall.on_invalid,
    progress: ShowProgress = False,
) -> GeoDataFrame:
    """The fewest cameras that reach `min_coverage`, or the most coverage for `budget`. `attrs` is as for guards.

    With a `catalogue`, it is the cheapest design or the most coverage for `max_cost`; `attrs` then holds the `cost`,
    and its `lower_bound` is on the cost. `optimal` means the best among the candidates that were compared.

    `range` is in metres, with 0 for no limit. `density` is in pixels a metre, or a level's name such as "recognise".
    Rows have `azimuth`, `fov`, `range`, `rank`, `gain`, `height`, `tilt`, `pixels`, `aspect`, `model`, `price` and
    `room`. The other `outputs` are "views" and those of `check_coverage`.
    """
    options = CameraOptions(
        plan=PlanOptions(level, min_area),
        sight=SightOptions(target_height, obstacle_height, density, max_down_angle, height, pixels, aspect),
        documents=DocumentOptions(title, schedule_format, drawing_unit),
        range=range,
        field_of_view=field_of_view,
        positions=positions,
        target=target,
        min_coverage=min_coverage,
        budget=budget,
        max_cost=max_cost,
        redundancy=redundancy,
        time_limit=time_limit,
    )
    extras = ("views", "unseen", "zone_coverage", "bands", *DOCUMENT_OUTPUTS)
    call = PlanCall(on_invalid, progress, unit_size, outputs, extras)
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
