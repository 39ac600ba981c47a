"""The heights of obstacles and of mounts."""

from __future__ import annotations

import numpy as np
import shapely

from ...support.arrays import Floats
from ...support.messages import InputError, Warn, tr
from ..job import Job
from ..plans.lens_options import HEIGHT
from ..plans.storeys import is_no_field
from ..tables.cells import numbers_in
from ..tables.headings import Heading
from ..tables.numbers import is_blank, tidied
from ..tables.quantities import Quantity
from ..tables.table import Table
from .options import TYPED_OBSTACLE_HEIGHT

_UNLIKELY = 60.0  # metres, which are more likely to be centimetres or millimetres
_THICKEST_GLASS = 1.0  # metres
_MOUNT_NAMES = (*HEIGHT.heading.names, "max height", "maximum height", "pole height")
_MOUNT_HEIGHT = Quantity(HEIGHT.name, np.nan, HEIGHT.problem, Heading(_MOUNT_NAMES, HEIGHT.heading.units))


class _UnchosenHeight(Quantity):
    """A field that the user did not choose, as of mapped buildings, may hold anything. Infinite where it does."""

    def read(self, value: object, unit: float = 1.0, mark: str | None = None) -> float:
        try:
            return super().read(value, unit, mark)
        except InputError:
            return np.inf


def obstacle_heights(table: Table, field: str | None, job: Job) -> Floats:
    """By feature; NaN for a wall. With no `field` chosen, one named "height" is used."""
    own = TYPED_OBSTACLE_HEIGHT.heading.find(table.attributes.names)
    if field is not None and not is_no_field(table, field):
        height = TYPED_OBSTACLE_HEIGHT.named_column(table, field, np.nan)
    elif field is None and own is not None and not own.unknown:
        field, height = own.name, _own_heights(table, own.name, job)
    else:
        return np.full(len(table), np.nan)
    _check_unit(table, field, height)
    return height


def _own_heights(table: Table, field: str, job: Job) -> Floats:
    message = tr(
        'The heights of obstacles are taken from the field "{field}" of layer "{layer}". One with no height is a wall, '
        "and OBSTACLE_HEIGHT = none makes walls of all."
    )
    job.inform(message.format(field=field, layer=table.origin.layer))
    height = _UnchosenHeight(**vars(TYPED_OBSTACLE_HEIGHT)).named_column(table, field, np.nan)
    what = tr('with a value in "{field}" that is no height, taken as walls')
    table.origin.report(np.flatnonzero(np.isinf(height)), what.format(field=field))
    # Many files write 0 for a height that nobody measured.
    values, flat = table.values(field), np.flatnonzero(height == 0)
    is_number = [not tidied(values[each]).isalpha() for each in flat]
    radius = [_THICKEST_GLASS / 2 * job.ground.metre_at(shape) for shape in table.geometries[flat]]
    is_wide = ~shapely.is_empty(shapely.buffer(table.geometries[flat], -np.array(radius)))
    what = tr('with 0 in "{field}", which hide nothing (leave it empty for a wall, or write "void")')
    table.origin.report(flat[is_wide & np.array(is_number, dtype=bool)], what.format(field=field))
    return np.where(np.isinf(height), np.nan, height)


def mount_heights(table: Table, camera_height: float, job: Job, caution: Warn) -> Floats:
    """By feature, the highest that a camera goes there; NaN for no limit."""
    column = _MOUNT_HEIGHT.heading.find(table.attributes.names)
    if column is None:
        return np.full(len(table), np.nan)
    if not camera_height:
        if not all(is_blank(tidied(value)) for value in table.values(column.name)):
            message = tr('Layer "{layer}": the column "{field}" is not used, since the cameras have no height.')
            caution(message.format(layer=table.origin.layer, field=column.name))
        return np.full(len(table), np.nan)
    height = numbers_in(table, _MOUNT_HEIGHT, job.inform)
    _check_unit(table, column.name, height)
    what = tr('with 0 in "{field}", which is taken as no limit to the height')
    table.origin.report(np.flatnonzero(height == 0), what.format(field=column.name))
    return np.where(height == 0, np.nan, height)


def _check_unit(table: Table, field: str, height: Floats) -> None:
    if (height > 0).any() and np.median(height[height > 0]) > _UNLIKELY:
        message = tr('Most heights in "{field}" are over {height} m. For millimetres, name the field "height_mm".')
        table.origin.warn(message.format(field=field, height=f"{_UNLIKELY:g}"))
