"""Numbers that are typed as a parameter or in a column, such as a camera's range. Imports nothing heavy."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from numbers import Real
from typing import TYPE_CHECKING, Callable

from ...support.messages import InputError, Warn, name_some, tr
from ..settings import Number, Problem
from .headings import Column, Heading
from .numbers import decimal_mark, is_blank, reads_two_ways, tidied, typed_number

if TYPE_CHECKING:
    from ...support.arrays import Floats
    from .table import Table


@dataclass(frozen=True, eq=False)
class Quantity:
    name: str
    default: float
    problem: Problem
    heading: Heading  # its first name is that of our own output field
    special: Callable[[str], float | None] = lambda _: None  # reads tidied text that is no number, such as "ne"
    largest: float | None = None  # that anybody means. By default it is 1,000 for a length and 10,000 for all else.

    def read(self, value: object, unit: float = 1.0, mark: str | None = None) -> float:
        """NaN where there is no value. A bare number is in `unit`. Raises `InputError` with the cure."""
        if value is None or isinstance(value, Real):
            number = math.nan if value is None else float(value) * unit
        else:
            number = self._typed(tidied(value), unit, mark)
        if math.isinf(number):
            raise InputError(tr("the number must be finite."))
        problem = None if math.isnan(number) else self.problem(number)
        if problem is not None:
            raise InputError(problem)
        return number

    def _typed(self, text: str, unit: float, mark: str | None) -> float:
        special = self.special(text)
        if special is not None:
            return special
        units = self.heading.units
        if reads_two_ways(text) and "°" not in units:
            mark = self._only_mark(text, unit) or mark or self._programs_mark(text, unit)
        return math.nan if is_blank(text) else typed_number(text, units, unit, mark, is_small="°" in units)

    def _likely_marks(self, text: str, unit: float) -> list[str]:
        """Those with which text such as "1.250" gives a number that anybody might mean."""
        largest = self.largest or (1e3 if "km" in self.heading.units else 1e4)
        numbers = {mark: typed_number(text, self.heading.units, unit, mark) for mark in ".,"}
        return [mark for mark, each in numbers.items() if 0.01 <= abs(each) < largest and self.problem(each) is None]

    def _only_mark(self, text: str, unit: float) -> str | None:
        marks = self._likely_marks(text, unit)
        return marks[0] if len(marks) == 1 else None

    def _programs_mark(self, text: str, unit: float) -> str | None:
        """A point where both readings are likely is a decimal one only as in 7.125: nobody asks for 7,125."""
        if self._likely_marks(text, unit) and not re.search(r"\.\d\d[1-9]", text):
            raise InputError(tr("this may be decimals or thousands. Write it like 1.25 or 1250."))
        return None

    def mark_of(self, table: Table, values: Sequence[object], unit: float) -> str | None:
        """The decimal mark that a column shows, as a range of "30.000" does; or else that which its table shows."""
        texts = {tidied(value) for value in values if isinstance(value, str)}
        shown = set()
        for text in filter(reads_two_ways, texts):
            with suppress(InputError):  # reading the cell will say what is wrong
                shown.add(self._only_mark(text, unit))
        shown.discard(None)
        return decimal_mark(texts) or (shown.pop() if len(shown) == 1 else table.decimal_mark)

    def fixed(self, value: object) -> float:
        try:
            return self.read(value)
        except InputError as error:
            raise InputError(f"{self.name} = {value}: {error}") from None

    def own_column(self, table: Table, default: float, inform: Warn) -> Floats | None:
        """From the column with this setting's heading, which the log names; None if the table has none."""
        columns = self.heading.matches(table.attributes.names)
        if not columns:
            return None
        best = columns[0]
        message = tr('Using the field "{field}" of layer "{layer}" for {setting}.')
        inform(message.format(field=best.name, layer=table.origin.layer, setting=self.name))
        if len(columns) > 1:
            message = tr("Other fields that might give {setting} are not used: {names}")
            inform(message.format(setting=self.name, names=name_some([each.name for each in columns[1:]])))
        self.check_heading(table, best)
        return self._of_column(table, best, default)

    def check_heading(self, table: Table, column: Column) -> None:
        if column.unknown:
            message = tr('Layer "{layer}": "{words}" in the heading "{field}" is not understood. Use one of: {units}')
            units = ", ".join(f"{self.heading.names[0]} ({unit})" for unit in list(self.heading.units)[:5])
            raise InputError(
                message.format(
                    layer=table.origin.layer,
                    words=column.unknown,
                    field=column.name,
                    units=units or self.heading.names[0],
                )
            )

    def named_column(self, table: Table, name: str, default: float) -> Floats:
        """From a column that the user chose. A unit in its heading counts."""
        unit = self.heading.unit_in(table.attributes.names[table.position(name)])
        return self._of_column(table, Column(name, unit, ""), default)

    def _of_column(self, table: Table, column: Column, default: float) -> Floats:
        unit = self.heading.units.get(column.unit, 1.0)
        return self.column(table, table.values(column.name), default, column.name, unit)

    def column(self, table: Table, values: Sequence[object], default: float, field: str, unit: float = 1.0) -> Floats:
        read = partial(self.read, unit=unit, mark=self.mark_of(table, values, unit))
        return table.read_numbers(values, read, default, field)


class Category(Quantity):
    """A column of words, which `special` turns into numbers. A cell that it does not know counts as empty."""

    def read(self, value: object, unit: float = 1.0, mark: str | None = None) -> float:
        number = self.special(tidied(value))
        return math.nan if number is None else number

    def column(self, table: Table, values: Sequence[object], default: float, field: str, unit: float = 1.0) -> Floats:
        """An empty cell needs no warning."""
        numbers = super().column(table, values, math.nan, field)
        unknown = [str(values[row]) for row in table.in_use() if math.isnan(numbers[row])]
        unknown = [text for text in dict.fromkeys(unknown) if not is_blank(tidied(text))]
        if unknown:
            message = tr('Layer "{layer}": these values of "{field}" are not known, and count as empty: {names}')
            table.origin.warn(message.format(layer=table.origin.layer, field=field, names=name_some(unknown)))
        numbers[numbers != numbers] = default
        return numbers


@dataclass(frozen=True, eq=False)
class Measure(Quantity, Number[float]):
    """A setting that a column may give too."""

    def check(self, value: float) -> None:
        if isinstance(value, str) or math.isnan(self.fixed(value)):
            raise InputError(tr("{name} must be a number.").format(name=self.name))
