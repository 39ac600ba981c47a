"""Records that hold many rows as one array for each field."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, ClassVar, TypeVar

import numpy as np

from .arrays import Bools, Ints

_Record = TypeVar("_Record", bound="Columns")


class Columns:
    """The base of a dataclass whose fields are *columns* of one length.

    A column is an array, a record with `take` and `joined` of its own, or a list of columns. Any other field, except
    the first, holds for all rows.
    """

    __dataclass_fields__: ClassVar[dict[str, Any]]

    def __len__(self) -> int:
        return len(getattr(self, next(iter(self.__dataclass_fields__))))

    def columns(self) -> list[Any]:
        return [getattr(self, name) for name in self.__dataclass_fields__]

    def take(self: _Record, index: Ints | Bools | slice | list[int]) -> _Record:
        if isinstance(index, list):
            index = np.array(index, dtype=np.int64)
        elif isinstance(index, np.ndarray) and index.dtype == bool:
            index = np.flatnonzero(index)
        return type(self)(*[_taken(column, index) for column in self.columns()])

    @classmethod
    def none(cls: type[_Record]) -> _Record:
        """With no rows. Only a record that may be joined from no sets at all needs this."""
        raise NotImplementedError

    @classmethod
    def joined(cls: type[_Record], sets: Sequence[_Record]) -> _Record:
        """The rows of one set after another. The first gives what holds for all rows."""
        return cls(*[_joined(parts) for parts in zip(*[each.columns() for each in sets or [cls.none()]])])


def _taken(column: Any, index: Any) -> Any:
    if isinstance(column, np.ndarray):
        return column[index] if column.ndim == 1 or isinstance(index, slice) else column.take(index, axis=0)
    if isinstance(column, list):
        return [_taken(each, index) for each in column]
    return column.take(index) if hasattr(column, "take") else column


def _joined(parts: Sequence[Any]) -> Any:
    first = parts[0]
    if isinstance(first, np.ndarray):
        return np.concatenate(parts)
    if isinstance(first, list):
        return [_joined(each) for each in zip(*parts)]
    return first.joined(list(parts)) if hasattr(first, "joined") else first
