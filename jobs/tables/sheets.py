"""Plain tables as spreadsheets save them: in any encoding, with any separator, and with a title above the headings."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import chain, islice
from pathlib import Path
from typing import Any

from ...support.arrays import no_geometries
from ...support.decoding import decoded
from ...support.messages import InputError, Warn, tr
from ...support.progress import Progress
from .field_names import free_names
from .headings import Heading, words_of
from .mapping import ColumnMapping
from .numbers import ANGLES, LENGTHS, decimal_mark
from .origin import Origin
from .sources import Attributes, Features, Keep, Source

_MOST_TITLE_ROWS = 30
_SAMPLED_ROWS = 200
_ROWS_PER_REPORT = 20_000
_SEPARATORS = ",;\t| "
_GUARDED = re.compile(r"^'(?=[=+\-@])")  # what keeps a spreadsheet from taking text for a formula

Row = Sequence[Any]


def read_sheet(
    source: Source, headings: Sequence[Heading], columns: ColumnMapping, keep: Keep, origin: Origin, progress: Progress
) -> Features:
    """The rows below the one that has most of these headings, or of the user's. Fills in `origin.feature_ids`."""
    theirs = [Heading([name]) for name, ours in columns.ours.items() if any(each.find([ours]) for each in headings)]
    sheet = _sheet(source, [*headings, *theirs], keep, origin, progress)
    sheet.attributes.names = columns.applied(sheet.attributes.names)
    return sheet


def _sheet(source: Source, headings: Sequence[Heading], keep: Keep, origin: Origin, progress: Progress) -> Features:
    if source.text_file is not None:
        rows, separator = _text_rows(source.text_file, headings, origin.warn, progress)
        return _below_headings(source, rows, headings, origin, "," if separator == ";" else None, progress)
    features = source.load_whole(Keep.ATTRIBUTES if keep is Keep.IDS else keep, origin, progress)
    attributes = features.attributes
    columns = [attributes.values(position) for position in range(len(attributes.names))]
    top = [attributes.names, *islice(zip(*columns), _SAMPLED_ROWS)]
    found, start = _heading_row(top, headings)
    for other in source.other_sheets() if not found else ():
        sheet = _sheet(other, headings, keep, origin, progress)
        if _heading_row([sheet.attributes.names], headings)[0]:
            return sheet
    origin.feature_ids = features.ids
    has_units = len(top) > 1 and _holds_units(top[1])
    last = [column[-1] for column in columns if column]
    if start == 0 and not has_units and not _is_total(last) and not (last and last.count(None) == len(last)):
        return replace(features, decimal_mark=decimal_mark(chain(*top[1:])))
    rows = [attributes.names, *([_cell_text(value, attributes) for value in row] for row in zip(*columns))]
    return _below_headings(source, rows, headings, origin, None, progress)


def _cell_text(value: object, attributes: Attributes) -> str:
    """A stored 1.125 gets one more digit, so that it cannot be taken for 1,125 in a table with decimal commas."""
    text = attributes.text(value)
    return text + "0" if isinstance(value, float) and re.fullmatch(r"-?\d+\.\d{3}", text) else text


def _heading_row(rows: Sequence[Row], headings: Sequence[Heading]) -> tuple[int, int]:
    """(How many of the headings the best row has, that row)."""
    texts = ([cell for cell in row if isinstance(cell, str) and len(cell) < 100] for row in rows[:_MOST_TITLE_ROWS])
    counts = [sum(heading.find(cells) is not None for heading in headings) for cells in texts] or [0]
    return max(counts), counts.index(max(counts))


def _holds_units(row: Row) -> bool:
    words = [word for cell in row if isinstance(cell, str) for word in words_of(cell)]
    is_all_text = all(cell is None or isinstance(cell, str) for cell in row)
    return is_all_text and bool(words) and all(word in LENGTHS or word in ANGLES for word in words)


def _is_total(row: Row) -> bool:
    first = next((cell for cell in row if cell not in (None, "")), None)
    return isinstance(first, str) and "".join(words_of(first)) in ("total", "totals", "grandtotal", "sum")


def _below_headings(
    source: Source,
    rows: Sequence[Row],
    headings: Sequence[Heading],
    origin: Origin,
    likely_mark: str | None,
    progress: Progress,
) -> Features:
    rows = [row for row in rows if "".join(row).strip()]
    progress.check()
    start = _heading_row(rows, headings)[1]
    top = rows[start] if rows else []
    names, body = [" ".join(cell.split()) for cell in top], [row for row in rows[start + 1 :] if row != top]
    if body and _holds_units(body[0]):
        units = [*body.pop(0), *[""] * len(names)]
        names = [f"{name} ({unit.strip()})" if unit.strip() else name for name, unit in zip(names, units)]
    if body and _is_total(body[-1]):
        message = tr('The last row of layer "{layer}" is a row of totals, and is left out.')
        origin.warn(message.format(layer=origin.layer))
        body.pop()
    names = free_names([], [name or f"field_{position + 1}" for position, name in enumerate(names)])
    origin.feature_ids = range(1, len(body) + 1)
    overlong = []
    for index, row in enumerate(body):
        if len(row) > len(names) and "".join(row[len(names) :]).strip() and _heading_row([top], headings)[0]:
            problem = tr(
                "it has {count} cells, under {width} headings. Put a value that has a comma in quotes, or save the "
                "table with semicolons."
            )
            overlong.append((index, origin.error(index, problem.format(count=len(row), width=len(names)))))
    columns = []
    for position in range(len(names)):
        progress.check()
        columns.append(
            [_GUARDED.sub("", row[position].strip()) or None if position < len(row) else None for row in body]
        )
    attributes = source.attributes_of(names, columns, origin.feature_ids)
    mark = decimal_mark(chain(*body[:_SAMPLED_ROWS])) or likely_mark
    return Features(no_geometries(len(body)), origin.feature_ids, attributes, decimal_mark=mark, overlong=overlong)


def _text_rows(path: Path, headings: Sequence[Heading], warn: Warn, progress: Progress) -> tuple[list[Row], str]:
    """(The rows, the separator that brings out most of the headings)."""
    try:
        text = _text_of(path, warn)

        def rows(separator: str, content: str) -> Any:
            return csv.reader(io.StringIO(content, newline=""), delimiter=separator, skipinitialspace=True)

        def merit(separator: str) -> tuple[int, int]:
            top = list(islice(rows(separator, text[:100_000]), _MOST_TITLE_ROWS))
            return _heading_row(top, headings)[0], max(map(len, top), default=0) * (separator != " ")

        separator = max(_SEPARATORS, key=merit)
        reader, found = rows(separator, text), []
        while batch := list(islice(reader, _ROWS_PER_REPORT)):
            progress.check()
            found += batch
    except (OSError, UnicodeError, csv.Error) as error:
        message = tr('"{path}" cannot be read as a table ({reason}). Save it again as CSV UTF-8.')
        raise InputError(message.format(path=path, reason=getattr(error, "strerror", None) or error)) from None
    return found, separator


def _text_of(path: Path, warn: Warn) -> str:
    text, encoding = decoded(path.read_bytes())
    if not encoding.startswith("utf") and any(each.isalpha() and not each.isascii() for each in set(text)):
        message = tr('"{name}" is not UTF-8, and is read as {page}. If names look wrong, save it as CSV UTF-8.')
        warn(message.format(name=path.name, page=encoding))
    return text.replace("\ufeff", "").rstrip("\x1a\0")  # files that were joined have a mark in the middle
