"""The heads of multi-sensor cameras. A list gives a row for each, or one row with their count."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from dataclasses import replace

import numpy as np

from ....planning.optics.lenses import LensKind, Optics
from ....support.arrays import Floats, Ints

_WIDEST_HEAD = 180.0  # degrees; from here on, a row's field of view is that of all its heads together


def first_heads(keys: Sequence[Hashable], head: Floats) -> Ints:
    """By row, the first row of its camera. Rows with one key are one camera, until the number of a `head` repeats."""
    first = np.arange(len(keys))
    latest: dict[Hashable, int] = {}
    numbers: dict[int, set[float]] = {}
    for row, key in enumerate(keys):
        if key is None:
            continue
        if key not in latest or head[row] in numbers[latest[key]]:
            latest[key], numbers[row] = row, set()
        first[row] = latest[key]
        numbers[latest[key]] |= {head[row]} if head[row] > 0 else set()
    return first


def spread(optics: Optics, count: Ints) -> Optics:
    """A row for each of `count` heads, side by side about the azimuth. They overlap only to fit into a full turn."""
    row = np.repeat(np.arange(len(count)), count)
    head, heads, optics = np.arange(len(row)) - np.searchsorted(row, row), count[row], optics.take(row)
    is_spread, width = heads > 1, optics.field_of_view
    is_shared = is_spread & (width >= _WIDEST_HEAD)
    width = np.where(is_shared, width / heads, width)
    step = np.minimum(width, 360 / heads)
    middle = np.where(np.isnan(optics.azimuth) & (width >= 360 / heads), 0.0, optics.azimuth)
    return replace(
        optics,
        azimuth=np.where(is_spread, (middle + (head - (heads - 1) / 2) * step) % 360, optics.azimuth),
        field_of_view=width,
        kind=np.where(is_spread, LensKind.MULTISENSOR, optics.kind),
    )
