"""Reading guards and cameras that someone else placed."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np
import shapely

from ...geometry.shapes.flat import POINTS
from ...planning.optics.lenses import Optics
from ...planning.optics.mounting import mounted
from ...planning.optics.observers import Observers
from ...planning.site.scene import PLANE, Scene
from ...planning.tracks.tracks import Tracks
from ...support.arrays import Floats, Ints
from ...support.messages import InputError, name_some, tr
from ..job import Job
from ..layers.reprojection import Need
from ..tables.headings import Heading
from ..tables.levels import LEVEL
from ..tables.point_lists import COORDINATES
from ..tables.quantities import Measure
from ..tables.sources import Keep
from ..tables.table import Table
from .lens_options import (
    ASPECT,
    AZIMUTH,
    FIELD_OF_VIEW,
    HEIGHT,
    LENS_SETTINGS,
    PIXELS,
    RANGE,
    TILT,
    Evaluated,
    Given,
    LensSettings,
    OwnField,
)
from .reading import PlanInput

_NEAR_PLAN = 10  # times the plan's size
_NO_SETTING = (*COORDINATES, LEVEL, Heading(("id", "fid", "name", "camera", "label", "no", "number")))
_NO_SETTING += (Heading(("room", "model", "price", "existing", "mask")),)  # as in our own schedule
_OWN_ALL_ROUND = ({"guard", "seen_area"}, {"stops", "stop_ids"})  # fields by which our guards and routes are known


def read_observers(inputs: PlanInput, name: str, lens: LensSettings) -> tuple[Table, Observers]:
    table, optics = read_with_optics(inputs, name, lens, (POINTS,))
    return table, located_observers(inputs, name, table, optics, PLANE)


def read_with_optics(
    inputs: PlanInput, name: str, lens: LensSettings, dimensions: Sequence[int]
) -> tuple[Table, Optics]:
    """The optics are by feature."""
    given = dict(zip(LENS_SETTINGS, lens))
    keep = Keep.FEATURES if any(isinstance(each, Evaluated) for each in given.values()) else Keep.ATTRIBUTES
    table = inputs.job.read(name, dimensions, keep=keep, need=Need.NEAR_PARTS)
    field_of_view = numbers_of(inputs.job, table, FIELD_OF_VIEW, lens.field_of_view)
    reach = numbers_of(inputs.job, table, RANGE, lens.range)
    azimuth = _azimuths(inputs.job, table, lens.azimuth, is_needed=bool((field_of_view < 360).any()))
    _warn_of_unread_settings(table, given)
    if not len(table) and name != "EXISTING":
        inputs.job.warn(tr('Layer "{layer}" is empty.').format(layer=table.origin.layer))
    return table, Optics.of(azimuth, field_of_view, reach, **_raised_settings(inputs.job, table, lens))


def _raised_settings(job: Job, table: Table, lens: LensSettings) -> dict[str, Floats]:
    """In a list with no tilt, a field called "height" may well mean something else, such as a pole's."""
    has_tilt = TILT.heading.find(table.attributes.names) is not None

    def numbers(setting: Measure, given: Given) -> Floats:
        return numbers_of(job, table, setting, given.default if isinstance(given, OwnField) and not has_tilt else given)

    height, unread = numbers(HEIGHT, lens.height), HEIGHT.heading.find(table.attributes.names)
    if unread is not None and not has_tilt and isinstance(lens.height, OwnField):
        message = tr(
            'Layer "{layer}" has no field "tilt", so its field "{field}" is not used. Choose it for HEIGHT to use it.'
        )
        job.inform(message.format(layer=table.origin.layer, field=unread.name))
    is_tilt_chosen = not isinstance(lens.tilt, OwnField) and lens.tilt != TILT.default
    if is_tilt_chosen and len(table) and not height.any():
        job.warn(tr("TILT has no effect, since every height is 0, which means sight in the plane."))
    if isinstance(lens.tilt, OwnField) and not has_tilt and height.any():
        message = tr('Layer "{layer}" has no field "tilt", so its cameras are taken to be level.')
        (job.warn if job.given("EXISTING") else job.inform)(message.format(layer=table.origin.layer))
    tilt = numbers(TILT, lens.tilt) if height.any() else np.zeros(len(table))
    return {
        "height": height,
        "tilt": tilt,
        "pixels": numbers(PIXELS, lens.pixels),
        "aspect": numbers(ASPECT, lens.aspect),
    }


def located_observers(inputs: PlanInput, name: str, table: Table, optics: Optics, scene: Scene) -> Observers:
    """Features just inside a wall are put on it. Others outside the free space are reported and left out."""
    observers, buried, moved, metres, outside = mounted(inputs.plan, scene, inputs.on_storeys(table), optics)
    table.origin.report(buried, tr("inside an obstacle that is at least as high, and left out"))
    what = tr("just inside a wall, and moved onto it by at most {distance} mm")
    table.origin.report(moved, what.format(distance=f"{1000 * metres:.3g}"))
    _check_aimed(table, optics, observers.feature)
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
    _check_aimed(table, optics, tracks.layer.feature[tracks.places[0]])
    wholly, partly = tracks.features_outside()
    if not len(tracks.places[0]):
        _check_near_plan(inputs, table)
    table.origin.report(np.union1d(wholly, table.far), tr("outside the free space of the plan, and left out"))
    table.origin.report(partly, tr("partly outside the free space of the plan, and seeing nothing from there"))
    return tracks


def _check_aimed(table: Table, optics: Optics, features: Ints) -> None:
    unaimed = features[np.isnan(optics.azimuth[features]) & (optics.field_of_view[features] < 360)]
    if len(unaimed):
        problem = tr("its field of view is under 360°, and it has no azimuth. Give one, as a number or from a field.")
        raise table.origin.error(unaimed[0], problem)


def read_existing(inputs: PlanInput, lens: LensSettings) -> Observers:
    return read_observers(inputs, "EXISTING", lens)[1] if inputs.job.given("EXISTING") else Observers.none()


def numbers_of(job: Job, table: Table, setting: Measure, given: Given) -> Floats:
    """By feature."""
    if isinstance(given, Evaluated):
        return setting.column(table, given.values(table), setting.default, given.label)
    if isinstance(given, str):
        return setting.named_column(table, given, setting.default)
    if not isinstance(given, OwnField):
        return np.full(len(table), setting.fixed(given))
    numbers = setting.own_column(table, given.default, job.inform)
    return np.full(len(table), given.default) if numbers is None else numbers


def _azimuths(job: Job, table: Table, given: Given, is_needed: bool) -> Floats:
    """Points that see all round may have a field such as "direction" that means something else."""
    try:
        return numbers_of(job, table, AZIMUTH, given)
    except InputError as error:
        if is_needed or not isinstance(given, OwnField) or table.has_field("azimuth"):
            raise
        job.warn(tr("{problem} The field is not used, since every point sees all round.").format(problem=error))
        return np.full(len(table), np.nan)


def _warn_of_unread_settings(table: Table, given: Mapping[Measure, Given]) -> None:
    """A heading that we do not know would otherwise pass for a camera that sees all round and without limit."""
    names = table.attributes.names
    known = {
        column.name
        for heading in (*_NO_SETTING, *(each.heading for each in given))
        for column in heading.matches(names)
    }
    known |= {each for each in given.values() if isinstance(each, str)}
    others = [name for name in names if name not in known]
    if not others or not len(table) or any(own <= set(names) for own in _OWN_ALL_ROUND):
        return
    consequences = {RANGE: tr("so there is no limit to the range"), FIELD_OF_VIEW: tr("so each point sees all round")}
    for setting, consequence in consequences.items():
        if given[setting] == OwnField(setting.default) and setting.heading.find(names) is None:
            message = tr(
                'Layer "{layer}" has no field "{field}", {consequence}. If one of its other fields ({names}) holds '
                "this, rename it or choose it for {setting}."
            )
            table.origin.warn(
                message.format(
                    layer=table.origin.layer,
                    field=setting.heading.names[0],
                    consequence=consequence,
                    names=name_some(others),
                    setting=setting.name,
                )
            )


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
