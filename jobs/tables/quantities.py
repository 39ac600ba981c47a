"""Numbers that are typed as a parameter or in a column, such as a camera's range. Imports nothing heavy."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from numbers import Real
from typing import TYPE_CHECKING, Callable

from ...support.messages import InputError, Warn, name_some, tr
from ..settings import Number, Problem
from .headings import Column, Heading
from .numbers import decimal_mark, is_blank, tidied, typed_number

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
        return math.nan if is_blank(text) else typed_number(text, units, unit, mark, is_small="°" in units)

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
        if best.unknown:
            message = tr('Layer "{layer}": "{words}" in the heading "{field}" is not understood. Use one of: {units}')
            units = ", ".join(f"{self.heading.names[0]} ({unit})" for unit in list(self.heading.units)[:5])
            raise InputError(
                message.format(
                    layer=table.origin.layer, words=best.unknown, field=best.name, units=units or self.heading.names[0]
                )
            )
        return self._of_column(table, best, default)

    def named_column(self, table: Table, name: str, default: float) -> Floats:
        """From a column that the user chose. A unit in its heading counts."""
        unit = self.heading.unit_in(table.attributes.names[table.position(name)])
        return self._of_column(table, Column(name, unit, ""), default)

    def _of_column(self, table: Table, column: Column, default: float) -> Floats:
        unit = self.heading.units.get(column.unit, 1.0)
        return self.column(table, table.values(column.name), default, column.name, unit)

    def column(self, table: Table, values: Sequence[object], default: float, field: str, unit: float = 1.0) -> Floats:
        read = partial(self.read, unit=unit, mark=decimal_mark(values) or table.decimal_mark)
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
