"""An input layer in memory."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, Callable

import numpy as np
import shapely

from ...support.arrays import Floats, Geometries, Ints, distinct_pairs, first_rows, inverse_permutation, no_ints
from ...support.messages import InputError, tr
from .headings import Heading
from .numbers import is_blank, tidied, typed_number
from .origin import Origin
from .sources import Attributes


@dataclass(frozen=True)
class Table:
    geometries: Geometries  # checked and repaired; None where there is nothing to work on
    attributes: Attributes
    origin: Origin
    blank: Ints  # features that came with no geometry
    decimal_mark: str | None  # "." or ",", where a table of text shows which it uses
    is_multipart: bool = False  # by the layer's own geometry type
    repaired: Ints = field(default_factory=no_ints)
    in_space: Ints = field(default_factory=no_ints)  # polygons kept as faces in space, if the job asked for that
    far: Ints = field(default_factory=no_ints)  # features that were not reprojected, being far from the first layer
    used: set[str] = field(default_factory=set)  # the columns that have been read so far

    def __len__(self) -> int:
        return len(self.geometries)

    @property
    def has_z(self) -> bool:
        return bool(shapely.has_z(self.geometries).any())

    def present(self) -> Ints:
        """The features that have a geometry to work on."""
        return np.flatnonzero(~shapely.is_missing(self.geometries))

    def read_numbers(
        self, values: Sequence[object], read: Callable[[object], float], default: float, field: str
    ) -> Floats:
        """A number for each feature; the default where there is none. Features that are not in use are passed over."""
        numbers, used = np.full(len(values), np.nan), self.in_use()
        for index in used:
            try:
                numbers[index] = read(values[index])
            except InputError as error:
                raise self.origin.value_error(index, field, values[index], error) from None
        if not np.isnan(default):
            what = tr('with no value in "{field}", for which {default} is used')
            self.origin.report(used[np.isnan(numbers[used])], what.format(field=field, default=f"{default:g}"))
        return np.where(np.isnan(numbers), default, numbers)

    def in_use(self) -> Ints:
        """The features that have a geometry to work on; in a plain table, the rows that are not empty."""
        if len(self.blank) < len(self):
            return self.present()
        columns = [self.attributes.values(position) for position in range(len(self.attributes.names))]
        return np.flatnonzero([any(value not in (None, "") for value in row) for row in zip(*columns)])

    def has_field(self, name: str) -> bool:
        return self.attributes.position(name) >= 0

    def position(self, name: str) -> int:
        if not self.has_field(name):
            message = tr('Layer "{layer}" has no field "{field}". Its fields are: {fields}')
            fields = ", ".join(self.attributes.names)
            raise InputError(message.format(layer=self.origin.layer, field=name, fields=fields))
        return self.attributes.position(name)

    def use(self, name: str) -> int:
        """The position of a column, which counts as read from now on."""
        position = self.position(name)
        self.used.add(self.attributes.names[position])
        return position

    def values(self, name: str) -> list[Any]:
        """None where a value is missing."""
        return self.attributes.values(self.use(name))

    def values_under(self, heading: Heading) -> list[Any]:
        """All are missing if no column has this heading."""
        column = heading.find(self.attributes.names)
        return [None] * len(self) if column is None else self.values(column.name)

    def numbers(self, name: str) -> Floats:
        """NaN where a value is missing."""
        numbers = self.attributes.stored_numbers(self.use(name))
        if numbers is not None:
            return numbers
        numbers = np.full(len(self), np.nan)
        for index, value in enumerate(self.values(name)):
            try:
                if isinstance(value, str) and self.decimal_mark is not None:
                    value = None if is_blank(tidied(value)) else typed_number(tidied(value), {}, mark=self.decimal_mark)
                numbers[index] = np.nan if value is None or value == "" else float(value)
            except (TypeError, ValueError):
                problem = tr('"{field}" holds "{value}", which is not a number. Choose a numeric field.')
                raise self.origin.error(index, problem.format(field=name, value=value)) from None
        return numbers

    def weights(self, name: str | None) -> Floats:
        """1 for each feature where there is no field."""
        weight = np.ones(len(self)) if name is None else self.numbers(name)
        self.origin.report(np.flatnonzero(~np.isfinite(weight)), tr("with no weight, counted as 0"))
        return np.where(np.isfinite(weight), weight, 0.0)

    def groups(self, names: Sequence[str]) -> tuple[Ints, Ints]:
        """(Each feature's group, each group's first feature), by equal values, in the order of the features."""
        group = np.zeros(len(self), dtype=np.int64)
        for index, name in enumerate(names):
            numbers = self.attributes.value_numbers(self.use(name))
            group = distinct_pairs(group, numbers)[1] if index else numbers
        first = first_rows(group, int(group.max(initial=-1)) + 1)
        order = np.argsort(first)
        return inverse_permutation(order)[group], first[order]
