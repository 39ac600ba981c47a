"""What cameras see, and where they go. Arguments have the names and meanings of the toolbox's parameters."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial

from geopandas import GeoDataFrame
from pandas import DataFrame

from ..jobs.cameras import checking, placing
from ..jobs.cameras.options import DOCUMENT_OUTPUTS, CameraOptions, DocumentOptions, SightOptions
from ..jobs.plans.lens_options import LensSettings
from ..jobs.plans.options import PlanOptions
from .calls import Outputs, PlanCall, ShowProgress

_AUDIT_OUTPUTS = ("zone_coverage", "bands", "reach")


def _lens(*given: float | str | None) -> LensSettings:
    """In the order of `LensSettings`."""
    return LensSettings(**{name: value for name, value in zip(LensSettings._fields, given) if value is not None})


def _mapping(columns: Mapping[str, str] | str | None) -> str | None:
    """As the toolbox takes it."""
    return "; ".join(map("=".join, columns.items())) if isinstance(columns, Mapping) else columns


def visibility(
    plan: GeoDataFrame,
    observers: GeoDataFrame,
    obstacles: GeoDataFrame | None = None,
    *,
    range: float | str | None = None,
    field_of_view: float | str | None = None,
    azimuth: float | str | None = None,
    height: float | str | None = None,
    tilt: float | str | None = None,
    pixels: float | str | None = None,
    aspect: float | str | None = None,
    target_height: float = SightOptions.target_height,
    obstacle_height: str | None = None,
    density: float | str = SightOptions.density,
    max_down_angle: float | None = None,
    zones: GeoDataFrame | None = None,
    lens_rule: str = SightOptions.lens_rule,
    columns: Mapping[str, str] | str | None = None,
    level: str | None = None,
    min_area: float = PlanOptions.min_area,
    outputs: Outputs = "output",
    unit_size: float | None = None,
    on_invalid: str = PlanCall.on_invalid,
    progress: ShowProgress = False,
) -> GeoDataFrame:
    """Each observer's view, with `area` and `perimeter` in metres.

    The other `outputs` are "zone_coverage", "bands" and "reach".

    The settings from `range` to `aspect` are each a number or the name of a column. Left out, one comes from the
    column of that name, or `fov`, if there is one. `density` is in pixels a metre, or a level's name such as
    "recognise". `lens_rule` is "cautious" or "makers". `columns` says what columns of any frame hold, as in
    `{"Needed": "density"}`.
    """
    work = partial(
        checking.visibility,
        options=PlanOptions(level, min_area),
        lens=_lens(azimuth, field_of_view, range, height, tilt, pixels, aspect),
        sight=SightOptions(
            target_height, obstacle_height, density, max_down_angle, lens_rule=lens_rule, columns=_mapping(columns)
        ),
    )
    call = PlanCall(on_invalid, progress, unit_size, outputs, _AUDIT_OUTPUTS)
    return call.run(work, INPUT=plan, OBSERVERS=observers, OBSTACLES=obstacles, ZONES=zones)


def check_coverage(
    plan: GeoDataFrame,
    observers: GeoDataFrame,
    obstacles: GeoDataFrame | None = None,
    *,
    range: float | str | None = None,
    field_of_view: float | str | None = None,
    azimuth: float | str | None = None,
    height: float | str | None = None,
    tilt: float | str | None = None,
    pixels: float | str | None = None,
    aspect: float | str | None = None,
    target_height: float = SightOptions.target_height,
    obstacle_height: str | None = None,
    density: float | str = SightOptions.density,
    max_down_angle: float | None = None,
    zones: GeoDataFrame | None = None,
    lens_rule: str = SightOptions.lens_rule,
    columns: Mapping[str, str] | str | None = None,
    level: str | None = None,
    min_area: float = PlanOptions.min_area,
    catalogue: DataFrame | None = None,
    min_coverage: float | None = None,
    blind_width: float = PlanOptions.blind_width,
    title: str | None = None,
    schedule_format: str = DocumentOptions.schedule_format,
    drawing_unit: float | None = None,
    max_sheets: int = DocumentOptions.max_sheets,
    outputs: Outputs = "output",
    unit_size: float | None = None,
    on_invalid: str = PlanCall.on_invalid,
    progress: ShowProgress = False,
) -> GeoDataFrame:
    """Faces with `seen_by` and the index labels of their `observers`; `attrs` holds `coverage`. See `visibility`.

    A `catalogue` fills in what a camera with a `model` leaves empty. The whole and each zone are judged by
    `min_coverage`.

    The other `outputs` are "unseen", "zone_coverage", "bands", "reach", "report", which is the text of an HTML page,
    and the bytes of the files "report_pdf", "schedule" and "drawing".
    """
    work = partial(
        checking.check_coverage,
        options=PlanOptions(level, min_area, blind_width),
        lens=_lens(azimuth, field_of_view, range, height, tilt, pixels, aspect),
        sight=SightOptions(
            target_height, obstacle_height, density, max_down_angle, lens_rule=lens_rule, columns=_mapping(columns)
        ),
        documents=DocumentOptions(title, schedule_format, drawing_unit, max_sheets),
        min_coverage=min_coverage,
    )
    call = PlanCall(on_invalid, progress, unit_size, outputs, ("unseen", *_AUDIT_OUTPUTS, *DOCUMENT_OUTPUTS))
    return call.run(work, INPUT=plan, OBSERVERS=observers, OBSTACLES=obstacles, ZONES=zones, CATALOGUE=catalogue)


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
    height: float | None = None,
    target_height: float = SightOptions.target_height,
    obstacle_height: str | None = None,
    pixels: float = SightOptions.pixels,
    aspect: float = SightOptions.aspect,
    density: float | str | None = None,
    max_down_angle: float | None = None,
    zones: GeoDataFrame | None = None,
    lens_rule: str = SightOptions.lens_rule,
    columns: Mapping[str, str] | str | None = None,
    mounts: GeoDataFrame | None = None,
    catalogue: DataFrame | None = None,
    max_cost: float | None = None,
    outline: str = CameraOptions.outline,
    level: str | None = None,
    min_area: float = PlanOptions.min_area,
    time_limit: float = CameraOptions.time_limit,
    title: str | None = None,
    schedule_format: str = DocumentOptions.schedule_format,
    drawing_unit: float | None = None,
    max_sheets: int = DocumentOptions.max_sheets,
    outputs: Outputs = "output",
    unit_size: float | None = None,
    on_invalid: str = PlanCall.on_invalid,
    progress: ShowProgress = False,
) -> GeoDataFrame:
    """The fewest cameras that reach `min_coverage`, or the most coverage for `budget`. `attrs` is as for guards.

    With a `catalogue`, it is the cheapest design or the most coverage for `max_cost`; `attrs` then holds the `cost`,
    and its `lower_bound` is on the cost. `optimal` means the best among the candidates that were compared.

    `range` is in metres, with 0 for no limit. `density` is in pixels a metre, or a level's name such as "recognise".
    With a catalogue, a `height` that is left out is 3 and a `density` 25; without one, both are 0. "automatic"
    `positions` are "walls" for cameras with a height, and otherwise "corners". `outline` may be "wall" or "open".

    There is a row for each camera, or each head of a multi-sensor, with its `camera`, `model`, `price`, `status`,
    `rank` and settings. The other `outputs` are "views" and those of `check_coverage`.
    """
    options = CameraOptions(
        plan=PlanOptions(level, min_area),
        sight=SightOptions(
            target_height,
            obstacle_height,
            max_down_angle=max_down_angle,
            pixels=pixels,
            aspect=aspect,
            lens_rule=lens_rule,
            columns=_mapping(columns),
        ),
        documents=DocumentOptions(title, schedule_format, drawing_unit, max_sheets),
        range=range,
        field_of_view=field_of_view,
        height=height,
        density=density,
        positions=positions,
        target=target,
        min_coverage=min_coverage,
        budget=budget,
        max_cost=max_cost,
        redundancy=redundancy,
        time_limit=time_limit,
        outline=outline,
    )
    extras = ("views", "unseen", *_AUDIT_OUTPUTS, *DOCUMENT_OUTPUTS)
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
