"""What given observers see. Arguments have the names and meanings of the toolbox's parameters."""

from __future__ import annotations

from functools import partial

from geopandas import GeoDataFrame

from ..jobs.cameras import checking
from ..jobs.cameras.options import DOCUMENT_OUTPUTS, DocumentOptions, SightOptions
from ..jobs.plans.lens_options import LensSettings
from ..jobs.plans.options import PlanOptions
from .calls import Outputs, PlanCall, ShowProgress

_AUDIT_OUTPUTS = ("zone_coverage", "bands")


def _lens(*given: float | str | None) -> LensSettings:
    """In the order of `LensSettings`."""
    return LensSettings(**{name: value for name, value in zip(LensSettings._fields, given) if value is not None})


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
    level: str | None = None,
    min_area: float = PlanOptions.min_area,
    outputs: Outputs = "output",
    unit_size: float | None = None,
    on_invalid: str = PlanCall.on_invalid,
    progress: ShowProgress = False,
) -> GeoDataFrame:
    """Each observer's view, with `area` and `perimeter` in metres. The other `outputs` are "zone_coverage" and "bands".

    The settings from `range` to `aspect` are each a number or the name of a column. Left out, one comes from a column
    `range`, `fov` or `azimuth` if there is one, and otherwise sets no limit. Observers with a column `tilt` also give
    `height`, `pixels` and `aspect`. `density` is in pixels a metre, or a level's name such as "recognise".
    """
    work = partial(
        checking.visibility,
        options=PlanOptions(level, min_area),
        lens=_lens(azimuth, field_of_view, range, height, tilt, pixels, aspect),
        sight=SightOptions(target_height, obstacle_height, density, max_down_angle),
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
    level: str | None = None,
    min_area: float = PlanOptions.min_area,
    blind_width: float = PlanOptions.blind_width,
    title: str | None = None,
    schedule_format: str = DocumentOptions.schedule_format,
    drawing_unit: float | None = None,
    outputs: Outputs = "output",
    unit_size: float | None = None,
    on_invalid: str = PlanCall.on_invalid,
    progress: ShowProgress = False,
) -> GeoDataFrame:
    """Faces with `seen_by` and the index labels of their `observers`; `attrs` holds `coverage`. See `visibility`.

    The other `outputs` are "unseen", "zone_coverage", "bands", "report", which is the text of an HTML page, and the
    bytes of the files "report_pdf", "schedule" and "drawing".
    """
    work = partial(
        checking.check_coverage,
        options=PlanOptions(level, min_area, blind_width),
        lens=_lens(azimuth, field_of_view, range, height, tilt, pixels, aspect),
        sight=SightOptions(target_height, obstacle_height, density, max_down_angle),
        documents=DocumentOptions(title, schedule_format, drawing_unit),
    )
    call = PlanCall(on_invalid, progress, unit_size, outputs, ("unseen", *_AUDIT_OUTPUTS, *DOCUMENT_OUTPUTS))
    return call.run(work, INPUT=plan, OBSERVERS=observers, OBSTACLES=obstacles, ZONES=zones)
