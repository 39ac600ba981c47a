"""Many features' WKB in one array of bytes, as it passes between the jobs and the files."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .arrays import Ints, offsets_of

POINT, LINE, POLYGON = 1, 2, 3
MULTI, WITH_Z, WITH_M = 3, 1000, 2000  # are added to the type
TYPE = np.dtype([("little_endian", "u1"), ("kind", "<u4")])
HEADER = np.dtype([("little_endian", "u1"), ("kind", "<u4"), ("count", "<u4")])


@dataclass
class Encoded:
    """Feature i is `content[offsets[i]:offsets[i + 1]]`, which is empty if it has no geometry."""

    content: NDArray[Any]
    offsets: Ints

    def __len__(self) -> int:
        return len(self.offsets) - 1

    @classmethod
    def of_list(cls, items: list[bytes | None]) -> Encoded:
        filled = [wkb or b"" for wkb in items]
        return cls(np.frombuffer(b"".join(filled), np.uint8), offsets_of(np.array(list(map(len, filled)))))

    def between(self, start: int, stop: int) -> Encoded:
        offsets = self.offsets[start : stop + 1]
        return Encoded(self.content[offsets[0] : offsets[-1]], offsets - offsets[0])

    def kinds(self) -> Ints:
        """The type of each feature; 0 if it has no geometry."""
        kinds, present = np.zeros(len(self), dtype=np.int64), np.flatnonzero(np.diff(self.offsets))
        headers = self.content[self.offsets[present, None] + np.arange(TYPE.itemsize)]
        kinds[present] = headers.view(TYPE)["kind"][:, 0]
        return kinds

    def as_list(self) -> list[bytes | None]:
        content, bounds = self.content.tobytes(), self.offsets.tolist()
        return [content[start:stop] or None for start, stop in zip(bounds, bounds[1:])]


def empty_wkb(kind: int) -> bytes:
    """An empty point has no count to say so, and NaN for each coordinate instead."""
    header = np.array([(1, kind, 0)], dtype=HEADER).tobytes()
    if kind % WITH_Z != POINT:
        return header
    return header[: TYPE.itemsize] + np.full(2 + (kind // WITH_Z + 1) // 2, np.nan, dtype="<f8").tobytes()
