"""The columns of a catalogue, and the cells of one row."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from ....support.messages import InputError, Warn, name_some, tr
from ...plans.lens_options import ASPECT, DETECT, FIELD_OF_VIEW, KIND, PIXELS, PIXELS_DOWN, RANGE, VFOV
from ...tables.headings import Column, Heading, MappedNames, meanings_of
from ...tables.numbers import ANGLES, is_blank, tidied
from ...tables.quantities import Quantity
from ...tables.table import Table
from .prices import PRICE


def _zoom_end(words: str) -> Heading:
    forms = [(name, word) for name in FIELD_OF_VIEW.heading.names for word in words.split()]
    return Heading([" ".join(order) for form in forms for order in (form, form[::-1])], ANGLES)


_MODEL_NAMES = ["model", "model name", "model number", "model no", "name", "product", "camera", "article"]
_MODEL_NAMES += ["part number", "part no", "sku", "modell", "type"]
# A column has the first of these meanings that fits it. So "type" is the model's name only where there is no other.
HEADINGS = {
    "model": Heading(_MODEL_NAMES),
    "brand": Heading(("brand", "maker", "manufacturer", "make")),
    "type": KIND.heading,
    "price": PRICE.heading,
    "megapixels": Heading(("megapixels", "megapixel", "mp", "resolution mp")),
    "pixels": PIXELS.heading,
    "height_px": PIXELS_DOWN.heading,
    "aspect": ASPECT.heading,
    "fov_min": _zoom_end("min minimum tele"),
    "fov_max": _zoom_end("max maximum wide"),
    "vfov": VFOV.heading,
    "fov": FIELD_OF_VIEW.heading,
    "focal length": Heading(("focal length", "focal", "lens"), {"mm": 1.0}),
    "sensor": Heading(("sensor", "image sensor", "sensor size")),
    "heads": Heading(("heads", "sensors", "number of sensors", "lenses")),
    "detect": DETECT.heading,
    "range": RANGE.heading,
    "power": Heading(("power", "power consumption", "max power", "poe", "poe class", "power supply"), {"w": 1.0}),
    "bitrate": Heading(("bitrate", "max bitrate", "bandwidth"), dict.fromkeys(("mbps", "mbit", "s"), 1.0)),
    "outdoor": Heading(("outdoor", "environment", "indoor outdoor", "ip rating")),
}
_NEEDED = (("model",), ("price",), ("pixels", "megapixels"), ("fov", "fov_min", "fov_max", "focal length"))


class Sheet:
    """A catalogue's `columns`, by our names for them."""

    def __init__(self, table: Table, inform: Warn) -> None:
        self.table, self.columns = table, _columns(table)
        self.values = {ours: table.values(column.name) for ours, column in self.columns.items()}
        self._marks: dict[str, str | None] = {}
        if "range" in self.columns:
            RANGE.check_heading(table, self.columns["range"])
        read = ", ".join(f"{column.name}={ours}" for ours, column in self.columns.items())
        inform(tr('The catalogue "{layer}" is read as: {names}').format(layer=table.origin.layer, names=read))

    def mark(self, ours: str, quantity: Quantity, unit: float) -> str | None:
        if ours not in self._marks:
            self._marks[ours] = quantity.mark_of(self.table, self.values.get(ours, ()), unit)
        return self._marks[ours]


@dataclass(frozen=True)
class Row:
    """A column that the catalogue lacks has empty cells."""

    sheet: Sheet
    index: int

    def value(self, ours: str) -> object:
        return self.sheet.values[ours][self.index] if ours in self.sheet.values else None

    def text(self, ours: str) -> str:
        """Tidied; "" for an empty cell."""
        text = tidied(self.value(ours))
        return "" if is_blank(text) else text

    def wording(self, ours: str) -> str:
        """As it was typed."""
        return self.sheet.table.attributes.text(self.value(ours)).strip() if self.text(ours) else ""

    def heading(self, ours: str) -> str:
        return tidied(self.sheet.columns[ours].name) if ours in self.sheet.columns else ""

    def number(self, ours: str, quantity: Quantity, part: str | None = None) -> float:
        """Of the cell, or of a part of its text. NaN if it is empty."""
        column = self.sheet.columns.get(ours)
        unit = 1.0 if column is None else quantity.heading.units.get(column.unit, 1.0)
        with self.blaming(ours):
            return quantity.read(
                self.value(ours) if part is None else part, unit, self.sheet.mark(ours, quantity, unit)
            )

    @contextmanager
    def blaming(self, ours: str) -> Iterator[None]:
        """Puts the row and the cell before a cure."""
        try:
            yield
        except RowError:
            raise
        except InputError as error:
            raise self.error(ours, str(error)) from None

    def error(self, ours: str, cure: str) -> RowError:
        origin, name = self.sheet.table.origin, self.sheet.columns[ours].name
        return RowError(str(origin.value_error(self.index, name, self.value(ours), cure)))

    def lacking(self, ours: str) -> RowError:
        problem = tr('it has no "{field}". Fill it in, or delete the row.').format(field=ours)
        return RowError(str(self.sheet.table.origin.error(self.index, problem)))


class RowError(InputError):
    """Its message names the row."""


def _columns(table: Table) -> dict[str, Column]:
    names, columns = table.attributes.names, dict[str, Column]()
    for ours, heading in HEADINGS.items():
        taken = [column.name for column in columns.values()]
        column = heading.find(MappedNames((name for name in names if name not in taken), meanings_of(names)))
        if column is not None:
            columns[ours] = column
    for ways in _NEEDED:
        if not columns.keys() & ways:
            message = tr(
                'The catalogue "{layer}" has no column "{field}". It needs model, price, pixels and fov. If one of its '
                "columns holds this, say so in COLUMNS. Its columns are: {fields}"
            )
            raise InputError(message.format(layer=table.origin.layer, field=ways[0], fields=name_some(names)))
    return columns
