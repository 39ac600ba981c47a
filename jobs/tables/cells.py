"""A table's columns as arrays by feature, with NaN or "" where a cell is empty or the column is absent."""

from __future__ import annotations

import numpy as np

from ...support.arrays import Floats
from ...support.messages import Warn
from .headings import Heading
from .quantities import Quantity
from .table import Table


def numbers_in(table: Table, quantity: Quantity, inform: Warn) -> Floats:
    numbers = quantity.own_column(table, np.nan, inform)
    return np.full(len(table), np.nan) if numbers is None else numbers


def texts_in(table: Table, heading: Heading) -> list[str]:
    return ["" if value is None else table.attributes.text(value).strip() for value in table.values_under(heading)]


def or_else(numbers: Floats, others: Floats | float) -> Floats:
    return np.where(np.isnan(numbers), others, numbers)
