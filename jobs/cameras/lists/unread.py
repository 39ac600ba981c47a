"""Naming the columns of a camera list that were not read."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ....support.arrays import Floats
from ....support.messages import name_some, tr
from ...plans.lens_options import DETECT, FIELD_OF_VIEW, LENS_SETTINGS, RANGE, VFOV, Evaluated, LensSettings, OwnField
from ...plans.observers import MODEL_NAME, is_our_all_round
from ...tables.advice import with_cure
from ...tables.cells import texts_in
from ...tables.headings import Heading, meanings_of
from ...tables.levels import LEVEL
from ...tables.point_lists import COORDINATES
from ...tables.unused import report_unused
from ..reading import CameraInput
from .fields import FINDINGS, NAME

_OUR_SCHEDULE = {"camera", "mask"}


def is_picture_listed(lens: LensSettings) -> bool:
    """A list's vfov and detect are not true of a picture that the user has typed in its place."""
    return all(isinstance(each, (OwnField, str)) for each in (lens.field_of_view, lens.pixels, lens.aspect))


def report_unread(inputs: CameraInput, lens: LensSettings, facts: Mapping[str, Floats]) -> None:
    """Call it once the cameras are on their storeys. `facts` are what the list and its models state."""
    table, quiet = inputs.given, _harmless(inputs.given.attributes.names, lens)
    names = table.attributes.names
    for expression in (each.label for each in lens if isinstance(each, Evaluated)):
        table.used.update(name for name in names if name in expression)
    inputs.add_cautions(report_unused(table, inputs.job, quiet))
    if not len(table) or is_our_all_round(table):
        return
    # A heading that we do not know would otherwise pass for a camera that sees all round and without limit.
    known = {*table.used, *meanings_of(names), *(column.name for each in quiet for column in each.matches(names))}
    others = [name for name in names if name not in known]
    limits = {
        "range": (RANGE, tr("so there is no limit to the range")),
        "field_of_view": (FIELD_OF_VIEW, tr("so each point sees all round")),
    }
    for name, (setting, consequence) in limits.items():
        if getattr(lens, name) != OwnField(setting.default) or not np.isnan(facts[name]).all():
            continue
        words = {"layer": table.origin.layer, "field": setting.heading.names[0], "setting": setting.name}
        if others and setting.heading.find(names) is None:
            finding = tr('Layer "{layer}" has no field "{field}", {consequence}.')
            cure = tr("If one of its other fields ({names}) holds this, rename it or choose it for {setting}.")
            words |= {"consequence": consequence, "names": name_some(others)}
            inputs.caution(with_cure(finding.format(**words), cure.format(**words)))
        elif setting is FIELD_OF_VIEW and any(texts_in(table, MODEL_NAME)) and not inputs.job.given("CATALOGUE"):
            finding = tr('Layer "{layer}" has models but no "{field}", so each point sees all round.').format(**words)
            inputs.caution(with_cure(finding, tr("Add that field, or give Check coverage a CATALOGUE.")))


def _harmless(names: list[str], lens: LensSettings) -> list[Heading]:
    """A setting's column is no surprise if the user gave another value, or if our schedule repeats it after ours."""
    is_schedule = set(names) >= _OUR_SCHEDULE
    quiet = [FINDINGS, NAME, LEVEL, *COORDINATES]
    quiet += [
        each.heading for each, given in zip(LENS_SETTINGS, lens) if is_schedule or not isinstance(given, OwnField)
    ]
    return quiet + [VFOV.heading, DETECT.heading] * (is_schedule or not is_picture_listed(lens))
