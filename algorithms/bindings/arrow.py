"""Columns of values as numpy arrays, to and from GDAL by Arrow's C data interface. A stock QGIS has no pyarrow."""

from __future__ import annotations

import ctypes
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray
from osgeo import ogr

from ...support.arrays import Bools, Ints, offsets_of, ragged_ranges

# Arrow's names for the types that are read and written here.
FLAG, SHORT, INTEGER, LONG, REAL, TEXT, BYTES = "b", "s", "i", "l", "g", "u", "z"
DTYPES: dict[str, Any] = {FLAG: bool, SHORT: np.int16, INTEGER: np.int32, LONG: np.int64, REAL: np.float64}
_NULLABLE = 2


@dataclass(frozen=True)
class ArrowColumn:
    kind: str
    values: NDArray[Any]  # for text and bytes, those of all rows, one after another
    is_null: Bools
    offsets: Ints | None = None  # of each row's bytes

    def __len__(self) -> int:
        return len(self.is_null)

    @classmethod
    def joined(cls, parts: list[ArrowColumn]) -> ArrowColumn:
        values, is_null = (np.concatenate([getattr(each, name) for each in parts]) for name in ("values", "is_null"))
        sizes = [np.diff(each.offsets) for each in parts if each.offsets is not None]
        return cls(parts[0].kind, values, is_null, offsets_of(np.concatenate(sizes)) if sizes else None)

    def take(self, index: Ints) -> ArrowColumn:
        """An index of -1 gives a null. The column must not be empty."""
        is_null = self.is_null[index] | (index < 0)
        if self.offsets is None:
            return replace(self, values=self.values[index], is_null=is_null)
        start = self.offsets[index]
        stop = np.where(is_null, start, self.offsets[index + 1])
        return ArrowColumn(self.kind, self.values[ragged_ranges(start, stop)[1]], is_null, offsets_of(stop - start))

    def as_list(self) -> list[Any]:
        """None for a null."""
        if self.offsets is None:
            items = self.values.tolist()
        else:
            content, bounds = self.values.tobytes(), self.offsets.tolist()
            items = [content[start:stop] for start, stop in zip(bounds, bounds[1:])]
            items = list(map(bytes.decode, items)) if self.kind == TEXT else items
        for row in np.flatnonzero(self.is_null).tolist():
            items[row] = None
        return items


def _structure(**fields: Any) -> Any:
    """The members that both of the interface's structures end with are added."""
    last = dict.fromkeys(("children", "dictionary", "release", "private_data"), ctypes.c_void_p)
    return type("Structure", (ctypes.Structure,), {"_fields_": list((fields | last).items())})


_Schema = _structure(
    format=ctypes.c_char_p,
    name=ctypes.c_char_p,
    metadata=ctypes.c_char_p,
    flags=ctypes.c_int64,
    n_children=ctypes.c_int64,
)
_Array = _structure(
    **dict.fromkeys(("length", "null_count", "offset", "n_buffers", "n_children"), ctypes.c_int64),
    buffers=ctypes.c_void_p,
)


def _copied(address: int, dtype: Any, count: int) -> NDArray[Any]:
    copy = np.empty(count, dtype=dtype)
    if count:
        ctypes.memmove(copy.ctypes.data, address, copy.nbytes)
    return copy


def _children(parent: Any) -> list[Any]:
    return list(map(type(parent).from_address, _copied(parent.children, np.uintp, parent.n_children).tolist()))


def kinds_of(schema: ogr.ArrowSchema) -> list[tuple[str, str]]:
    """(Name, kind) of each column. Names may repeat. A column that stands for values in a dictionary has no kind."""
    children = _children(_Schema.from_address(schema._getPtr()))
    return [(each.name.decode(errors="replace"), "" if each.dictionary else each.format.decode()) for each in children]


def columns_in(batch: ogr.ArrowArray, kinds: list[str], positions: list[int]) -> list[ArrowColumn]:
    """Copies of some columns, which outlive the batch."""
    children = _children(_Array.from_address(batch._getPtr()))
    return [_column(children[position], kinds[position]) for position in positions]


def _column(array: Any, kind: str) -> ArrowColumn:
    present, first, *more = _copied(array.buffers, np.uintp, array.n_buffers).tolist()
    start, stop = array.offset, array.offset + array.length

    def bits(address: int) -> Bools:
        return np.unpackbits(_copied(address, np.uint8, (stop + 7) // 8), bitorder="little")[start:stop].view(bool)

    is_null = ~bits(present) if present and array.null_count else np.zeros(array.length, dtype=bool)
    if kind in DTYPES:
        return ArrowColumn(kind, bits(first) if kind == FLAG else _copied(first, DTYPES[kind], stop)[start:], is_null)
    offsets = _copied(first, np.int32, stop + 1)[start:].astype(np.int64)
    return ArrowColumn(kind, _copied(more[0], np.uint8, offsets[-1])[offsets[0] :], is_null, offsets - offsets[0])


def _releaser(structure: Any) -> Any:
    """Python owns the memory, so a release only marks the structure, as the interface asks."""
    return ctypes.CFUNCTYPE(None, ctypes.c_void_p)(lambda at: setattr(structure.from_address(at), "release", None))


_RELEASERS = {structure: _releaser(structure) for structure in (_Schema, _Array)}


@contextmanager
def lent(columns: Mapping[str, ArrowColumn]) -> Iterator[tuple[ogr.ArrowSchema, ogr.ArrowArray]]:
    """The columns as a batch, for as long as the block lasts. Needs GDAL 3.8."""
    held: list[Any] = []  # all that the structures point to

    def address(values: NDArray[Any]) -> int:
        held.append(np.ascontiguousarray(values))
        return int(held[-1].ctypes.data)

    def made(structure: Any, children: list[Any], **fields: Any) -> Any:
        pointers = address(np.array(list(map(ctypes.addressof, children)), dtype=np.uintp))
        release = ctypes.cast(_RELEASERS[structure], ctypes.c_void_p)
        held.append(structure(n_children=len(children), children=pointers, release=release, **fields))
        return held[-1]

    def array(children: list[Any], length: int, nulls: int, buffers: list[int]) -> Any:
        pointers = address(np.array(buffers, dtype=np.uintp))
        return made(_Array, children, length=length, null_count=nulls, n_buffers=len(buffers), buffers=pointers)

    schemas = [
        made(_Schema, [], format=each.kind.encode(), name=name.encode(), flags=_NULLABLE)
        for name, each in columns.items()
    ]
    arrays = [
        array([], len(each), int(each.is_null.sum()), list(map(address, _buffers(each)))) for each in columns.values()
    ]
    own = made(_Schema, schemas, format=b"+s", name=b""), array(arrays, arrays[0].length, 0, [0])
    batch = ogr.ArrowSchema(), ogr.ArrowArray()
    for theirs, ours in zip(batch, own):
        ctypes.memmove(theirs._getPtr(), ctypes.addressof(ours), ctypes.sizeof(ours))
    try:
        yield batch
    finally:
        for theirs, ours in zip(batch, own):
            ctypes.memset(theirs._getPtr(), 0, ctypes.sizeof(ours))


def _buffers(column: ArrowColumn) -> list[NDArray[Any]]:
    present = np.packbits(~column.is_null, bitorder="little")
    if column.offsets is None:
        values = column.values.astype(DTYPES[column.kind], copy=False)
        return [present, np.packbits(values, bitorder="little") if column.kind == FLAG else values]
    if column.offsets[-1] > np.iinfo(np.int32).max:
        raise MemoryError
    return [present, column.offsets.astype(np.int32), column.values]
