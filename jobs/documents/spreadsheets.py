"""A table as a CSV or XLSX file, in which no text can be taken for a formula."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Mapping, Sequence
from typing import Any, Union

import numpy as np
from numpy.typing import NDArray

from ..tables.field_names import free_names
from .text import one_line
from .writers import OgrLayer

Cell = Union[str, int, float, None]
CellsByHeading = Mapping[str, Sequence[Cell]]

_FORMULA = re.compile(r"[=+\-@\uff1d\uff0b\uff0d\uff20]")  # also in the full-width forms of East Asian keyboards
_PLAIN_NUMBER = re.compile(r"[+-]?\d+(\.\d+)?")
_CHARACTER_CODE = re.compile(r"_(?=x[0-9a-fA-F]{4}_)")  # XLSX reads _x0041_ as A
_LONGEST_CELL = 32_767  # characters, in Excel


def csv_file(columns: CellsByHeading) -> bytes:
    """UTF-8, with the mark by which Excel knows it. Text that begins like a formula gets an apostrophe before it."""
    content, rows = io.StringIO(), [list(columns), *zip(*columns.values())]
    # All text is quoted, as a spreadsheet that parts cells at semicolons would find formulas in the middle of it.
    writer = csv.writer(content, quoting=csv.QUOTE_NONNUMERIC)
    writer.writerows([_csv_text(cell) if isinstance(cell, str) else cell for cell in row] for row in rows)
    return content.getvalue().encode("utf-8-sig")


def _csv_text(text: str) -> str:
    text = one_line(text)
    return "'" + text if _FORMULA.match(text) and not _PLAIN_NUMBER.fullmatch(text) else text


def xlsx_sheet(columns: CellsByHeading, name: str) -> OgrLayer:
    """The driver stores text as text, whatever it begins with."""
    headings = free_names([], map(_xlsx_text, columns))
    return OgrLayer("XLSX", name, dict(zip(headings, map(_xlsx_column, columns.values()))))


def _xlsx_column(cells: Sequence[Cell]) -> NDArray[Any]:
    # With no row at all, the driver would leave out the headings.
    values = [None if cell == "" else cell for cell in cells or [None]]
    if any(isinstance(value, str) for value in values):
        return np.array([None if value is None else _xlsx_text(value) for value in values], dtype=object)
    return np.array(values, dtype=np.float64)


def _xlsx_text(cell: Cell) -> str:
    return _CHARACTER_CODE.sub("_x005F_", one_line(cell)[:_LONGEST_CELL])
