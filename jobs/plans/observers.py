"""Reading guards and cameras that someone else placed."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from statistics import median_low

import numpy as np
import shapely

from ...geometry.shapes.flat import LINES, POINTS
from ...planning.optics.lenses import Optics
from ...planning.optics.mounting import mounted
from ...planning.optics.observers import Observers
from ...planning.site.scene import PLANE, Scene
from ...planning.tracks.tracks import Tracks
from ...support.arrays import Floats, Ints
from ...support.messages import InputError, Warn, tr
from ..job import Job
from ..layers.reprojection import Need
from ..tables.cells import numbers_in, or_else
from ..tables.headings import Heading, MappedNames, meanings_of
from ..tables.numbers import tidied
from ..tables.quantities import Measure
from ..tables.sources import Keep
from ..tables.table import Table
from .angles import one_lens
from .lens_options import (
    ASPECT,
    AZIMUTH,
    FIELD_OF_VIEW,
    HEIGHT,
    PIXELS,
    PIXELS_DOWN,
    RANGE,
    TILT,
    Evaluated,
    Given,
    LensSettings,
    OwnField,
)
from .picture_sizes import picture_size
from .reading import PlanInput

_NEAR_PLAN = 10  # times the plan's size
MODEL_NAME = Heading(("model", "model name", "product", "article", "part number", "sku", "modell"))
# The fields by which our own outputs are known.
_OUR_ALL_ROUND = ({"guard", "seen_area"}, {"stops", "stop_ids"}, {"station", "captured"})
_OUR_CAMERAS = {"rank", "gain"}


def _widest_angle(text: str) -> float | None:
    lens = one_lens(text, FIELD_OF_VIEW.read)
    return None if lens is None else lens[0].widest


_LISTED_VIEW = replace(FIELD_OF_VIEW, special=_widest_angle)


def read_observers(inputs: PlanInput, name: str, lens: LensSettings) -> tuple[Table, Observers]:
    table, optics = read_with_optics(inputs, name, lens, (POINTS,))
    return table, located_observers(inputs, name, table, optics, PLANE)


def read_with_optics(
    inputs: PlanInput, name: str, lens: LensSettings, dimensions: Sequence[int]
) -> tuple[Table, Optics]:
    """The optics are by feature. Where a field is empty or absent they are NaN, for `cameras.lists` to fill in.

    The height is never NaN, since the plan is made for the highest camera, and it decides where a camera can stand.
    """
    keep = Keep.FEATURES if any(isinstance(each, Evaluated) for each in lens) else Keep.ATTRIBUTES
    table = inputs.job.read(name, dimensions, keep=keep, need=Need.NEAR_PARTS)
    _pass_over_plan_fields(table, inputs.table)
    if not len(table) and name != "EXISTING":
        inputs.job.warn(tr('Layer "{layer}" is empty.').format(layer=table.origin.layer))
    stated = partial(stated_numbers, table, inform=inputs.job.inform)
    field_of_view, reach = stated(_LISTED_VIEW, lens.field_of_view), stated(RANGE, lens.range)
    is_aimed = (np.nan_to_num(field_of_view, nan=default_of(FIELD_OF_VIEW, lens.field_of_view)) < 360).any()
    azimuth = _azimuths(inputs.job, table, lens.azimuth, bool(is_aimed))
    height, aspect = _heights(inputs.job, table, lens.height), stated(ASPECT, lens.aspect)
    return table, Optics.of(
        azimuth,
        field_of_view,
        reach,
        height=height,
        tilt=stated(TILT, lens.tilt),
        pixels=stated(PIXELS, lens.pixels),
        aspect=or_else(aspect, aspects_of_pictures(table, lens.pixels)),
    )


def stated_numbers(table: Table, setting: Measure, given: Given, inform: Warn) -> Floats:
    """By feature; NaN where there is none."""
    if isinstance(given, Evaluated):
        return setting.column(table, given.values(table), np.nan, given.label)
    if isinstance(given, str):
        return setting.named_column(table, given, np.nan)
    if not isinstance(given, OwnField):
        return np.full(len(table), setting.fixed(given))
    return numbers_in(table, setting, inform)


def stated_values(table: Table, setting: Measure, given: Given) -> Sequence[object]:
    """By feature, as they were typed."""
    if isinstance(given, OwnField):
        return table.values_under(setting.heading)
    if isinstance(given, (str, Evaluated)):
        return table.values(given) if isinstance(given, str) else given.values(table)
    return [None] * len(table)


def default_of(setting: Measure, given: Given) -> float:
    return given.default if isinstance(given, OwnField) else setting.default


def as_the_others(table: Table, numbers: Floats) -> Floats:
    """A missing number is the median of its model's, or else of all. It stays NaN only if there is none."""
    filled, is_known = numbers.copy(), ~np.isnan(numbers)
    if is_known.all() or not is_known.any():
        return filled
    models = np.array([tidied(value or "") for value in table.values_under(MODEL_NAME)], dtype=object)
    for model in set(models[~is_known]):
        own = numbers[is_known & (models == model)]
        filled[~is_known & (models == model)] = median_low(own if model and len(own) else numbers[is_known])
    return filled


def has_lines(table: Table) -> bool:
    return bool((shapely.get_dimensions(table.geometries) == LINES).any())


def is_our_all_round(table: Table) -> bool:
    """Whether it holds guards, routes or scan stations that we placed."""
    return any(marks <= set(table.attributes.names) for marks in _OUR_ALL_ROUND)


def _pass_over_plan_fields(table: Table, plan: Table) -> None:
    """Our outputs carry the plan's fields, and a building's height or type is not a camera's."""
    names = table.attributes.names
    if is_our_all_round(table) or set(names) >= _OUR_CAMERAS:
        carried = {name: "" for name in names if plan.has_field(name) and not table.has_field(f"{name}_2")}
        table.attributes.names = MappedNames(names, {**carried, **meanings_of(names)})


def _heights(job: Job, table: Table, given: Given) -> Floats:
    default = default_of(HEIGHT, given)
    if isinstance(given, OwnField) and has_lines(table):
        return np.full(len(table), default)
    height = stated_numbers(table, HEIGHT, given, job.inform)
    return np.nan_to_num(height if default else as_the_others(table, height), nan=default)


def aspects_of_pictures(table: Table, pixels: Given) -> Floats:
    """Of pixels that are typed like 1920x1080 or 4MP, or that have a column for their height; NaN for the others."""
    values, aspects = stated_values(table, PIXELS, pixels), np.full(len(table), np.nan)
    for row in table.in_use():
        size = picture_size(values[row]) if isinstance(values[row], str) else None
        aspects[row] = np.nan if size is None else size[1]
    if isinstance(pixels, OwnField) and PIXELS_DOWN.heading.find(table.attributes.names):
        across, down = (numbers_in(table, each, lambda _: None) for each in (PIXELS, PIXELS_DOWN))
        return or_else(across / down, aspects)
    return aspects


def located_observers(inputs: PlanInput, name: str, table: Table, optics: Optics, scene: Scene) -> Observers:
    """Features just inside a wall are put on it. Others outside the free space are reported and left out."""
    observers, buried, moved, metres, outside = mounted(inputs.plan, scene, inputs.on_storeys(table), optics)
    table.origin.report(buried, tr("inside an obstacle that is at least as high, and left out"))
    what = tr("just inside a wall, and moved onto it by at most {distance} mm")
    table.origin.report(moved, what.format(distance=f"{1000 * metres:.3g}"))
    if not len(observers) and name != "EXISTING":
        _check_near_plan(inputs, table)
    table.origin.report(np.union1d(outside, table.far), tr("outside the free space of the plan, and left out"))
    return observers


def located_tracks(inputs: PlanInput, table: Table, optics: Optics) -> Tracks:
    """`optics` is by feature. What lies outside the free space is reported and left out."""
    raised = np.flatnonzero((optics.height > 0) & shapely.is_geometry(table.geometries))
    if len(raised):
        problem = tr("it has a height, but a layer with lines sees in the plane. Set the height to 0, or use points.")
        raise table.origin.error(raised[0], problem)
    tracks = Tracks.located(inputs.plan, inputs.on_storeys(table), optics, inputs.work.quiet())
    feature = tracks.layer.feature[tracks.places[0]]
    check_aimed(table, optics.take(feature), feature)
    wholly, partly = tracks.features_outside()
    if not len(tracks.places[0]):
        _check_near_plan(inputs, table)
    table.origin.report(np.union1d(wholly, table.far), tr("outside the free space of the plan, and left out"))
    table.origin.report(partly, tr("partly outside the free space of the plan, and seeing nothing from there"))
    return tracks


def check_aimed(table: Table, optics: Optics, feature: Ints) -> None:
    """Both are by observer."""
    unaimed = feature[np.isnan(optics.azimuth) & optics.needs_azimuth]
    if len(unaimed):
        problem = tr("its field of view is under 360°, and it has no azimuth. Give one, as a number or from a field.")
        raise table.origin.error(unaimed[0], problem)


def read_existing(inputs: PlanInput, lens: LensSettings) -> Observers:
    return read_observers(inputs, "EXISTING", lens)[1] if inputs.job.given("EXISTING") else Observers.none()


def _azimuths(job: Job, table: Table, given: Given, is_needed: bool) -> Floats:
    """Points that see all round may have a field such as "direction" that means something else."""
    try:
        return stated_numbers(table, AZIMUTH, given, job.inform)
    except InputError as error:
        if is_needed or not isinstance(given, OwnField) or table.has_field("azimuth"):
            raise
        job.warn(tr("{problem} The field is not used, since every point sees all round.").format(problem=error))
        return np.full(len(table), np.nan)


def _check_near_plan(inputs: PlanInput, table: Table) -> None:
    """Points that are all nowhere near the plan are in another CRS or unit, or have x and y swapped."""
    xy, boxes = shapely.get_coordinates(table.geometries), inputs.plan.boxes
    if not boxes.size or not len(xy) + len(table.far):
        return
    low, high = boxes[:2].min(axis=1), boxes[2:].max(axis=1)
    if (np.abs(xy - (low + high) / 2) <= _NEAR_PLAN * (high - low).max()).all(axis=1).any():
        return
    message = tr(
        'No point of layer "{layer}" is on or near the plan, whose middle is at ({x} {y}). Check the CRS and the unit '
        "of both layers, and that x and y are not swapped. In a table, head degrees lon and lat."
    )
    x, y = (f"{value:.8g}" for value in (low + high) / 2)
    raise InputError(message.format(layer=table.origin.layer, x=x, y=y))
