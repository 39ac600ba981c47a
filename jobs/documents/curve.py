"""A chart of a share that grows with a count."""

from __future__ import annotations

import numpy as np

from ...support.arrays import Floats
from .blocks import ACCENT, FAINT, PAGE_WIDTH, RULE, Figure, Shape, Style, Text
from .plan_drawing import round_length

_GRID = Style("grid", stroke=RULE)
_CURVE = Style("curve", stroke=ACCENT, width=1.4)
_LEFT, _RIGHT, _TOP, _BOTTOM = 28.0, PAGE_WIDTH - 14, 6.0, 112.0
_FEWEST_TICKS = 6


def share_curve(shares: Floats, description: str) -> Figure:
    """`shares` are those at the counts 1, 2 and so on."""
    figure, x = Figure(PAGE_WIDTH, _BOTTOM + 16, description), np.linspace(_LEFT, _RIGHT, len(shares) + 1)
    for percent, y in zip(range(0, 101, 25), np.linspace(_BOTTOM, _TOP, 5)):
        figure.items += [Shape([np.array([(_LEFT, y), (_RIGHT, y)])], _GRID), Text(12, y, f"{percent}%", 8.0, FAINT)]
    step = int(round_length(max(len(shares) / _FEWEST_TICKS, 1)))
    figure.items += [Text(x[count], _BOTTOM + 10, str(count), 8.0, FAINT) for count in range(0, len(x), step)]
    figure.items.append(Shape([np.column_stack([x, _BOTTOM + np.append(0, shares) * (_TOP - _BOTTOM)])], _CURVE))
    return figure
