"""Reading a catalogue: a table of camera models with their prices."""

from __future__ import annotations

import re
import unicodedata
from dataclasses import replace

import numpy as np

from ....planning.cameras.goal import Catalogue
from ....support.arrays import Floats, Ints
from ....support.messages import InputError, Phrase, name_some, tr
from ...job import Job
from ...plans.lens_options import ASPECT, FIELD_OF_VIEW, PIXELS, RANGE
from ...settings import unless
from ...tables.headings import Heading
from ...tables.numbers import ANGLES, decimal_mark, is_blank, tidied
from ...tables.quantities import Quantity
from ...tables.table import Table
from .named import NamedCatalogue

_SOME_PRICE = unless(lambda price: 1e-6 <= price <= 1e12, Phrase("a price must be above 0."))
_CODES = (
    "eur usd gbp chf pln huf czk sek nok dkk ron cad aud nzd jpy cny inr brl zar euro euros kn ft zł kč kr net each"
)
_CURRENCY = re.compile(r"^([^\d.,+-]*)(.*?)(?:[.,]-+)?([^\d]*)$")
_SPAN = re.compile(r"(\d[^-~]*?) ?(?:-|~|to|\.\.\.?) ?(\d.*)")  # as a data sheet gives a zoom: 30-100°


def _both_ways(word: str) -> list[str]:
    names = FIELD_OF_VIEW.heading.names
    return [form.format(name, each) for name in names for each in word.split() for form in ("{} {}", "{1} {0}")]


_MODEL_NAMES = ["model", "model name", "name", "product", "type", "camera", "article", "part number", "sku", "modell"]
_PRICE_NAMES = ["price", "unit price", "cost", "unit cost", "list price", "net price", "cijena", "ár", "cena"]
MODEL = Heading(_MODEL_NAMES)
PRICE = Quantity("price", np.nan, _SOME_PRICE, Heading(_PRICE_NAMES, dict.fromkeys(_CODES.split(), 1.0)))
_PIXELS = replace(PIXELS, heading=Heading([*PIXELS.heading.names, "resolution"], PIXELS.heading.units))
_NARROWEST = replace(FIELD_OF_VIEW, name="fov_min", heading=Heading(_both_ways("min minimum tele"), ANGLES))
_WIDEST = replace(FIELD_OF_VIEW, name="fov_max", heading=Heading(_both_ways("max maximum wide"), ANGLES))
_SETTINGS = (PRICE, _PIXELS, FIELD_OF_VIEW, _NARROWEST, _WIDEST, ASPECT, RANGE)


def read_catalogue(job: Job, range_metres: float, aspect: float, rule: int = 0) -> NamedCatalogue:
    """No model sees beyond `range_metres`, unless that is 0. One with no aspect of its own has this one."""
    table = job.read_table("CATALOGUE", [MODEL, *(setting.heading for setting in _SETTINGS)])
    _check_headings(table)
    rows, prices, pixels = table.in_use(), _prices(table), _optional(job, table, _PIXELS, np.nan)
    narrowest, widest = _fields_of_view(job, table)
    # A row with none of these is a subheading or a note.
    rows = rows[~np.isnan([prices, pixels, widest]).all(axis=0)[rows]]
    if not len(rows):
        raise InputError(tr('The catalogue "{layer}" has no models.').format(layer=table.origin.layer))
    for name, column in (("price", prices), ("pixels", pixels), ("fov", widest)):
        _refuse_lacking(table, rows[np.isnan(column[rows])], name)
    ranges, aspects = _optional(job, table, RANGE, range_metres), _optional(job, table, ASPECT, aspect)
    if range_metres:
        ranges = np.where(ranges > 0, np.minimum(ranges, range_metres), range_metres)
    names = [table.attributes.text(value).strip() for value in table.values_under(MODEL)]
    _refuse_lacking(table, [row for row in rows if is_blank(tidied(names[row]))], "model")
    models = Catalogue.of(prices, narrowest, widest, ranges, pixels, aspects)
    blank = np.full(len(table), np.nan)
    return NamedCatalogue(names, [()] * len(names), models, blank, blank, [None] * len(names), "", []).take(rows)


def _refuse_lacking(table: Table, rows: Ints | list[int], field: str) -> None:
    if len(rows):
        raise table.origin.error(rows[0], tr('it has no "{field}". Fill it in, or delete the row.').format(field=field))


def _check_headings(table: Table) -> None:
    names = table.attributes.names
    wanted = {"model": [MODEL], "price": [PRICE.heading], "pixels": [_PIXELS.heading]}
    wanted["fov"] = [each.heading for each in (FIELD_OF_VIEW, _NARROWEST, _WIDEST)]
    lacking = [name for name, headings in wanted.items() if not any(each.find(names) for each in headings)]
    if lacking:
        message = tr(
            'The catalogue "{layer}" has no column "{field}". It needs model, price, pixels, and fov or fov_min and '
            "fov_max. Its columns are: {fields}"
        )
        raise InputError(message.format(layer=table.origin.layer, field=lacking[0], fields=name_some(names)))


def _optional(job: Job, table: Table, setting: Quantity, default: float) -> Floats:
    numbers = setting.own_column(table, np.nan, job.inform)
    return np.full(len(table), default) if numbers is None else np.where(np.isnan(numbers), default, numbers)


def _prices(table: Table) -> Floats:
    """A currency may stand before or after each number, if it is the same throughout."""
    name = PRICE.heading.matches(table.attributes.names)[0].name
    values, currency = list(table.values(name)), ""
    for row, value in enumerate(values):
        parts = _CURRENCY.fullmatch(tidied(value)) if isinstance(value, str) else None
        own = "" if parts is None else (parts[1] + parts[3]).strip(" .")
        if parts is None or not parts[2] or not (own in ("", *PRICE.heading.units) or _is_currency_sign(own)):
            continue
        if own and currency and own != currency:
            raise table.origin.value_error(row, name, value, tr("give all prices in one currency."))
        values[row], currency = parts[2], own or currency
    # No camera's price has three decimals, so 1,250 is in the thousands unless other prices show the decimal mark.
    if decimal_mark(values) is None:
        values = [
            re.sub(r"^([1-9]\d{0,2}),(\d{3})$", r"\1\2", each) if isinstance(each, str) else each for each in values
        ]
    return PRICE.column(table, values, np.nan, name)


def _is_currency_sign(text: str) -> bool:
    return len(text) <= 3 and unicodedata.category(text[-1]) == "Sc"


def _fields_of_view(job: Job, table: Table) -> tuple[Floats, Floats]:
    """(The narrowest, the widest): from fov_min and fov_max, or else from fov, which may be a span."""
    names, ends = table.attributes.names, np.full((2, len(table)), np.nan)
    zooms = [each.heading.find(names) for each in (_NARROWEST, _WIDEST)]
    fixed = [each for each in FIELD_OF_VIEW.heading.matches(names) if each.name not in [z.name for z in zooms if z]]
    for column in fixed[:1]:
        values, unit = table.values(column.name), ANGLES.get(column.unit, 1.0)
        spans = [_SPAN.fullmatch(tidied(value)) if isinstance(value, str) else None for value in values]
        for end in (0, 1):
            typed = [value if span is None else span[end + 1] for value, span in zip(values, spans)]
            ends[end] = FIELD_OF_VIEW.column(table, typed, np.nan, column.name, unit)
    zoom = np.array([_optional(job, table, setting, np.nan) for setting in (_NARROWEST, _WIDEST)])
    ends = np.where(np.isnan(zoom), ends, zoom)
    return np.fmin(*ends), np.fmax(*ends)
