"""What is assumed where neither a camera nor its model says it. Each assumption is told."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ....planning.optics.lenses import Optics
from ....support.arrays import Bools, Floats
from ....support.messages import Warn, name_some, tr
from ...plans.lens_options import HEIGHT, TILT, Given, OwnField
from ...plans.observers import as_the_others, default_of, has_lines, stated_numbers
from ...tables.quantities import Measure
from ...tables.table import Table


def defaulted(table: Table, setting: Measure, given: Given, numbers: Floats, is_used: Bools) -> Floats:
    """An empty cell among full ones may be an oversight, so it is named."""
    default, is_lacking = default_of(setting, given), np.isnan(numbers)
    if not is_lacking[is_used].all():
        _report(table, setting, is_lacking & is_used, np.full(len(table), default))
    return np.where(is_lacking, default, numbers)


def report_heights(table: Table, given: Given, height: Floats, is_used: Bools) -> None:
    """They were filled in as the layer was read."""
    if has_lines(table) and isinstance(given, OwnField):
        message = tr('Layer "{layer}" has lines, which see in the plane, so its heights are not used.')
        if any(table.values_under(HEIGHT.heading)):
            table.origin.warn(message.format(layer=table.origin.layer))
        return
    is_lacking = np.isnan(stated_numbers(table, HEIGHT, given, lambda _: None))
    if not is_lacking.all():
        _report(table, HEIGHT, is_lacking & is_used, height)


def tilts(table: Table, optics: Optics, is_used: Bools, assume: Warn) -> Floats:
    """With none of its own, a camera is tilted like the others. In the plane, only a fisheye overhead keeps it."""
    if not optics.height.any():
        if (np.nan_to_num(optics.tilt) != 0)[is_used & ~optics.is_overhead].any():
            table.origin.warn(tr("TILT has no effect, since every height is 0, which means sight in the plane."))
        return np.where(optics.is_overhead, optics.tilt, 0.0)
    is_lacking, is_fisheye = np.isnan(optics.tilt) & is_used & (optics.height > 0), optics.is_fisheye
    tilt = as_the_others(table, np.where(is_fisheye, np.nan, optics.tilt))
    if np.isnan(tilt[is_lacking]).any():
        assume(tr('Layer "{layer}" has no field "tilt", so its cameras are taken to be level.'))
    else:
        _report(table, TILT, is_lacking, tilt)
    return np.nan_to_num(np.where(is_fisheye, optics.tilt, tilt))


def stood_up(optics: Optics, is_lying: Bools) -> Optics:
    """These upright cameras were described as their data sheets do, with the long side across."""
    turned = {
        "field_of_view": optics.vertical_angle,
        "vfov": optics.field_of_view,
        "pixels": np.round(optics.pixels / optics.aspect),
        "aspect": 1 / optics.aspect,
    }
    return replace(optics, **{name: np.where(is_lying, turned[name], getattr(optics, name)) for name in turned})


def _report(table: Table, setting: Measure, is_assumed: Bools, numbers: Floats) -> None:
    values = name_some([f"{number:g}" for number in np.unique(numbers[is_assumed])])
    what = tr('with no value in "{field}", for which {default} is used')
    table.origin.report(np.flatnonzero(is_assumed), what.format(field=setting.heading.names[0], default=values))
