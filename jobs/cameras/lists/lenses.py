"""Lenses that a list words as a data sheet does: "102 H / 54 V", "104-29", or a sensor and a focal length."""

from __future__ import annotations

from contextlib import suppress

import numpy as np

from ....planning.optics.lenses import LensKind
from ....support.arrays import Bools
from ....support.messages import InputError, tr
from ...plans.angles import LEAST_ANGLE, one_lens
from ...plans.lens_options import FIELD_OF_VIEW, Given, OwnField
from ...plans.observers import stated_values
from ...tables.cells import or_else, texts_in
from ...tables.numbers import tidied
from ...tables.table import Table
from ..catalogue.rows import HEADINGS
from ..catalogue.sensors import focal_lengths, sensor_width, span_of
from .models import Facts

_NO_PINHOLES = (LensKind.FISHEYE, LensKind.PANORAMIC)


def with_worded_angles(table: Table, given: Given, facts: Facts) -> tuple[Facts, Bools]:
    """(With what else the cells of the field of view say, which of them give a zoom's range)."""
    texts = list(map(tidied, stated_values(table, FIELD_OF_VIEW, given)))
    narrowest, vfov = np.full((2, len(table)), np.nan)
    for row in table.present():
        if lens := one_lens(texts[row], FIELD_OF_VIEW.read):
            narrowest[row], vfov[row] = lens[0].narrowest, np.nan if lens[1] is None else lens[1].widest
    is_ptz, is_zoom = facts["kind"] == LensKind.PTZ, narrowest < facts["field_of_view"]
    is_bare = np.array([text[:1].isdigit() and "°" not in text for text in texts], dtype=bool)
    is_doubtful = is_bare & (facts["field_of_view"] < LEAST_ANGLE) & ~is_ptz & np.isnan(or_else(facts["vfov"], vfov))
    what, cure = tr("with a field of view so narrow that it may be a focal length"), tr("Give it in degrees.")
    table.origin.report(np.flatnonzero(is_doubtful), what, cure)
    return facts | {
        "vfov": or_else(facts["vfov"], vfov),
        "tele": np.where(is_ptz & is_zoom, narrowest, np.nan),
    }, is_zoom


def with_estimated_angles(table: Table, given: Given, facts: Facts) -> tuple[Facts, Bools]:
    """(With a missing field of view from the sensor and the focal length, which of these are zoom lenses)."""
    headings, is_lacking = (HEADINGS["sensor"], HEADINGS["focal length"]), np.isnan(facts["field_of_view"])
    rows = [row for row in table.present() if is_lacking[row] and facts["kind"][row] not in _NO_PINHOLES]
    narrowest, widest = np.full((2, len(table)), np.nan)
    if rows and isinstance(given, OwnField) and all(each.find(table.attributes.names) for each in headings):
        sensors, lenses = (texts_in(table, heading) for heading in headings)
        for row in rows:
            focal = focal_lengths(tidied(lenses[row]))
            with suppress(InputError):  # it is then named as one whose lens is not known
                if len(focal) == 1:
                    narrowest[row], widest[row], _ = span_of(sensor_width(tidied(sensors[row])), focal[0])
    what = tr("whose angle is only estimated from their sensor and focal length")
    table.origin.report(np.flatnonzero(~np.isnan(widest)), what, tr('Give the data sheet\'s angle as "fov".'))
    return facts | {"field_of_view": or_else(facts["field_of_view"], widest)}, narrowest < widest
