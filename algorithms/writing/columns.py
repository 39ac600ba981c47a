"""The attributes of output rows: fields carried from source layers, and fields of our own."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any, Callable, cast

import numpy as np
from qgis.core import QgsFeature, QgsField, QgsFieldConstraints

from ...jobs.outcome import Carried, Computed, IdLists
from ...support.arrays import Ints
from ...support.messages import Warn, name_some, tr
from ...support.progress import Progress
from ..bindings.arrow import FLAG, LONG, REAL, ArrowColumn
from ..bindings.compat import FIELD_TYPES, new_field, plain
from ..reading.records import ArrayRecords
from ..reading.sources import LayerAttributes

_RECORDS_AT_ONCE = 10_000
_KINDS = {"b": bool, "i": int, "u": int, "f": float}


@dataclass
class FieldGroup:
    """Some fields, and for each output row an index into their records; -1 gives NULLs."""

    fields: list[QgsField]
    records_at: Callable[[Ints], list[list[Any]]]  # new lists
    index: Ints
    features: list[QgsFeature] | None = None  # the records themselves, where these are a source's fields unchanged
    arrays: list[ArrowColumn] | None = None  # the records by field, where all can be had without a call for each value

    def overfull(self) -> set[int]:
        """The text fields that hold a value longer than their width. Qt counts a rare letter twice."""
        widths = {at: each.length() for at, each in enumerate(self.fields) if each.type() == FIELD_TYPES[str]}
        widths = {at: width for at, width in widths.items() if width > 0}
        if not widths:
            return set()
        used = np.unique(self.index[self.index >= 0])
        if self.arrays is not None:  # no letter takes more of Qt's units than bytes
            sizes = {at: np.diff(np.asarray(self.arrays[at].offsets)) for at in widths}
            used = used[np.any([sizes[at][used] > width for at, width in widths.items()], axis=0)]
        found = set()
        for start in range(0, len(used), _RECORDS_AT_ONCE):
            records = self.records_at(used[start : start + _RECORDS_AT_ONCE])
            for at, width in widths.items():
                texts = (each[at] for each in records if isinstance(each[at], str) and 2 * len(each[at]) > width)
                if any(len(text.encode("utf-16-le", "replace")) > 2 * width for text in texts):
                    found.add(at)
        return found

    def is_key(self, position: int) -> bool:
        """Whether each row has a value of its own in this field."""
        if (self.index < 0).any() or len(np.unique(self.index)) < len(self.index):
            return False
        starts = range(0, len(self.index), _RECORDS_AT_ONCE)
        records = (each for start in starts for each in self.records_at(self.index[start : start + _RECORDS_AT_ONCE]))
        values = (plain(record[position]) for record in records)
        return len({str(value) for value in values if value is not None}) == len(self.index)

    def values(self, rows: slice) -> list[list[Any]]:
        """Rows that come from one record share a list."""
        index = self.index[rows]
        if (np.diff(index, prepend=-1) > 0).all():
            return self.records_at(index)
        wanted, position = np.unique(index, return_inverse=True)
        records = [[None] * len(self.fields)] * int((wanted < 0).sum()) + self.records_at(wanted[wanted >= 0])
        return [records[each] for each in position.tolist()]


def columns_of(group: Carried | Computed) -> FieldGroup:
    if not isinstance(group, Carried):
        return _computed({name: _listed(each) if isinstance(each, IdLists) else each for name, each in group.items()})
    return _with_replaced_values(_carried(group), group) if group.replaced else _carried(group)


def with_server_texts(group: Carried, warn: Warn, progress: Progress) -> Carried:
    """For rows that go from PostGIS to PostGIS."""
    attributes = cast(LayerAttributes, group.table.attributes)
    reader = attributes.exact_reader
    positions = [each for each in group.positions() if reader is not None and attributes.names[each] in reader.names]
    if reader is None or not positions:
        return group
    keys = [attributes.values(attributes.position(name)) for name in reader.keys] or [attributes.records.ids]
    names = [attributes.names[each] for each in positions]
    texts = reader.texts(names, list(zip(*keys)), progress)
    if texts is None:
        message = tr(
            'Layer "{layer}" is no table with a plain key and saved edits, so these fields are copied as QGIS reads '
            "them, which rounds long numbers and times: {fields}"
        )
        warn(message.format(layer=group.table.origin.layer, fields=name_some(names)))
        return group
    by_row = np.array([*texts, [None] * len(positions)], dtype=object)[group.feature]
    return replace(group, replaced={**dict(zip(positions, by_row.T)), **group.replaced})


def _carried(group: Carried) -> FieldGroup:
    attributes, positions = cast(LayerAttributes, group.table.attributes), group.positions()
    fields, records = [QgsField(attributes.fields.at(position)) for position in positions], attributes.records
    for field in fields:
        field.setName(group.prefix + field.name())
        # A source's key repeats in its pieces, and is NULL in rows from the other layer.
        field.setConstraints(QgsFieldConstraints())

    def records_at(index: Ints) -> list[list[Any]]:
        whole = records.at(index)
        return whole if group.names is None else [[record[position] for position in positions] for record in whole]

    is_whole = group.names is None and records.holds_features
    arrays = None if records.arrays is None else [records.arrays[position] for position in positions]
    return FieldGroup(fields, records_at, group.feature, records.features if is_whole else None, arrays)


def _computed(columns: Mapping[str, Any]) -> FieldGroup:
    """Fields from arrays, typed by their dtype; any other is text. NaN and masked values become NULL."""
    arrays = [np.ma.masked_invalid(each) if each.dtype.kind == "f" else each for each in columns.values()]
    fields = [new_field(name, _KINDS.get(array.dtype.kind, str)) for name, array in zip(columns, arrays)]

    def records_at(index: Ints) -> list[list[Any]]:
        return list(map(list, zip(*(array[index].tolist() for array in arrays))))

    numbers = [_as_column(each) for each in arrays] if all(each.dtype.kind in _KINDS for each in arrays) else None
    return FieldGroup(fields, records_at, np.arange(len(arrays[0])), arrays=numbers)


def _as_column(numbers: Any) -> ArrowColumn:
    kind = {bool: FLAG, int: LONG, float: REAL}[_KINDS[numbers.dtype.kind]]
    return ArrowColumn(kind, np.ma.getdata(numbers), np.ma.getmaskarray(numbers))


def _with_replaced_values(columns: FieldGroup, group: Carried) -> FieldGroup:
    fields, replaced = list(columns.fields), {}
    for source_position, values in group.replaced.items():
        position = group.positions().index(source_position)
        if values.dtype.kind == "f":
            fields[position], values = new_field(fields[position].name(), float), np.ma.masked_invalid(values)
        replaced[position] = values
    if columns.arrays is not None and all(values.dtype.kind == "f" for values in replaced.values()):
        arrays = [
            _as_column(replaced[position]) if position in replaced else array.take(columns.index)
            for position, array in enumerate(columns.arrays)
        ]
        return FieldGroup(fields, ArrayRecords([], arrays).at, np.arange(len(columns.index)), arrays=arrays)
    records = [list(record) for record in columns.values(slice(None))]
    for position, values in replaced.items():
        for record, value in zip(records, values.tolist()):
            record[position] = value
    return FieldGroup(fields, lambda index: [list(records[row]) for row in index.tolist()], np.arange(len(records)))


def _listed(lists: IdLists) -> Any:
    """Text such as "3,7,12" for each row."""
    words, offsets = [str(lists.ids[member]) for member in lists.members.tolist()], lists.offsets
    return np.array([",".join(words[start:stop]) for start, stop in zip(offsets, offsets[1:])], dtype=object)
