"""Reading ZONES: polygons with any of a name, a density, a coverage and a mark that they are private."""

from __future__ import annotations

import numpy as np

from ...planning.site.layers import Layer
from ...planning.site.zones import Zones
from ...support.arrays import Bools, Floats
from ...support.messages import Phrase, Warn, tr
from ..plans.room_names import names_in
from ..settings import unless
from ..tables.headings import Heading
from ..tables.numbers import is_blank, tidied
from ..tables.quantities import Quantity
from ..tables.table import Table
from .densities import TYPED_DENSITY

_PRIVATE = Heading(("private", "is private", "privacy", "private zone"))
_YES = {
    "1",
    "1.0",
    "-1",
    "true",
    "t",
    "yes",
    "y",
    "x",
    "private",
    "✓",
    "✔",
    "da",
    "igen",
    "tak",
    "ja",
    "oui",
    "si",
    "sí",
}
_NO = {"0", "0.0", "false", "f", "no", "n", "public", "ne", "nem", "nie", "nein", "non"}


_COVERAGE = Quantity(
    "MIN_COVERAGE",
    np.nan,
    unless(
        lambda share: 0 <= share <= 1,
        Phrase("a coverage must be between 0 and 1. Write 95% as 0.95, or with its sign."),
    ),
    Heading(("coverage", "min coverage", "minimum coverage", "required coverage"), {"%": 0.01, "percent": 0.01}),
)


def zones_of(table: Table, layer: Layer, density: float, inform: Warn) -> Zones:
    """`layer` is the table on storeys. A zone with no density of its own asks for this one."""
    own = TYPED_DENSITY.own_column(table, np.nan, inform)
    densities = np.full(len(table), density) if own is None else np.where(np.isnan(own), density, own)
    names, feature = names_in(table), layer.feature
    named = [names[each] or tr("Zone {id}").format(id=table.origin.feature_ids[each]) for each in feature]
    return Zones(layer, named, densities[feature], _coverages(table)[feature], _private(table)[feature])


def _coverages(table: Table) -> Floats:
    column = _COVERAGE.heading.find(table.attributes.names)
    if column is None:
        return np.full(len(table), np.nan)
    unit = 0.01 if column.unit or "%" in column.name else 1.0
    return _COVERAGE.column(table, table.values(column.name), np.nan, column.name, unit)


def _private(table: Table) -> Bools:
    column, private = _PRIVATE.find(table.attributes.names), np.zeros(len(table), dtype=bool)
    if column is None:
        return private
    values = table.values(column.name)
    for index in table.in_use():
        text = tidied(values[index])
        if not (is_blank(text) or text in _YES or text in _NO):
            raise table.origin.value_error(index, column.name, values[index], tr("write yes or no, or 1 or 0."))
        private[index] = text in _YES
    return private
