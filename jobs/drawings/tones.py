"""What the greys of a picture mean."""

from __future__ import annotations

import numpy as np

from ...planning.recognition.pixels import is_mostly_wide
from ...support.arrays import Bools
from .formats.pictures import Picture

_OCCUPIED = 90  # and darker, as with the usual occupied_thresh of 0.65
_UNKNOWN = slice(100, 231)
_WHITE = 250
_INK = 0.7  # of the paper's brightness


def dark_and_free(picture: Picture, read_as: str) -> tuple[Bools, Bools | None]:
    """(The marks, the free space). That is None unless the picture tells it apart from the outside."""
    grey = picture.grey
    counts = np.bincount(grey[:: 1 + grey.size // 4_000_000].ravel(), minlength=256)
    counts = counts / counts.sum()
    outside = int(np.median(np.concatenate([grey[0], grey[-1], grey[:, 0], grey[:, -1]])))
    if picture.is_robot_map and counts[_UNKNOWN].max() > 0.03:
        outside = _UNKNOWN.start + int(np.argmax(counts[_UNKNOWN]))
    white = (outside + 256) // 2
    if read_as == "free_space":
        return grey <= _OCCUPIED, grey >= min(white, _WHITE)
    # A scan's grey paper has no such white, and a map's outside is one flat tone.
    if (
        outside < _UNKNOWN.stop
        and counts[white:].sum() > 0.003
        and counts[max(outside - 2, 0) : outside + 3].sum() > 0.03
    ):
        free = grey >= white
        if is_mostly_wide(free, picture.pixel):
            return grey <= _OCCUPIED, free if read_as == "automatic" else None
        if outside < 128:
            return free, None  # light lines on a dark ground
    if picture.is_robot_map:
        return grey <= 128, None
    paper = int(np.searchsorted(np.cumsum(counts), 0.7))
    return grey < _INK * paper, None
