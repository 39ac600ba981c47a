"""Putting labels on a figure so that none covers another label or a marker."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import product

import numpy as np

from ...support.arrays import Bools, Floats
from .blocks import FAINT, INK, Figure, Shape, Style, Text
from .text import label_width, one_line, shortened

_LEADER = Style("leader", stroke=FAINT, width=0.35)
_TURNS = np.radians([0, 30, -30, 60, -60, 90, -90, 120, -120, 150, -150, 180])
_DISTANCES = (0.0, 5.0, 10.0, 16.0, 24.0, 34.0, 48.0, 66.0, 90.0)  # points of leader line
_LONGEST = 110.0  # points
_LINE_HEIGHT = 1.2
_GAP = 0.6
_CELL = 64.0  # points
_NO_BOXES = np.empty((0, 4))


class Labels:
    """Reserve all markers first, and then add the labels, the most important first."""

    def __init__(self, figure: Figure, height: float | None = None) -> None:
        """Labels keep within the top `height` of the figure."""
        self._figure = figure
        self._corner = np.array([figure.width, height or figure.height])
        self._taken: dict[tuple[int, ...], Floats] = {}  # left, top, right and bottom, by each cell that they meet

    def reserve(self, middles: Floats, radius: float) -> None:
        for box in np.hstack([middles - radius, middles + radius]):
            self._take(box)

    def beside(
        self,
        place: Floats,
        text: str,
        radius: float,
        towards: float = 0.0,
        colour: str = INK,
        size: float = 6.5,
        is_whole: bool = False,
    ) -> bool:
        """Next to a marker, or further off on a leader line. `towards` is the best side, in degrees clockwise from up.

        A long text is cut short, unless it `is_whole`. Says whether there was room.
        """
        text = one_line(text) if is_whole else _short(text, size, True)
        label = Text(0, 0, text, size, colour, bold=True, halo=True)
        half, angles = _half_size(label), np.radians(towards) + _TURNS
        ways = np.column_stack([np.sin(angles), -np.cos(angles)])
        # How far along each way the label's box clears the marker's.
        clear = ((half + radius + _GAP) / np.maximum(np.abs(ways), 1e-9)).min(axis=1)
        for distance in _DISTANCES:
            middles = place + ways * (clear + distance)[:, None]
            free = np.flatnonzero(self._is_free(middles, half))
            if not len(free):
                continue
            best = free[0]
            if distance:
                edge = (half / np.maximum(np.abs(ways[free]), 1e-9)).min(axis=1)
                starts, ends = place + ways[free] * radius, middles[free] - ways[free] * edge[:, None]
                leaders = np.linspace(starts, ends, int(distance / 2) + 3, axis=1)
                crossed = ~self._is_free(leaders.reshape(-1, 2), np.zeros(2)).reshape(len(free), -1)
                pick = int(crossed[:, 1:].sum(axis=1).argmin())
                best = free[pick]
                self._figure.items.append(Shape([leaders[pick, [0, -1]]], _LEADER))
                self.reserve(leaders[pick], 0.2)
            self._put(label, middles[best])
            return True
        return False

    def at_one_of(
        self, places: Floats, lines: Sequence[str], size: float = 7.0, colour: str = FAINT, bold: bool = False
    ) -> bool:
        """Lines of text, with their middle on the first of these places that is free. Says whether one was."""
        labels = [Text(0, 0, _short(line, size, bold), size, colour, bold, halo=True) for line in lines]
        half = np.max([_half_size(label) for label in labels], axis=0)
        free = np.flatnonzero(self._is_free(places, half * (1, len(labels))))
        for row, label in enumerate(labels if len(free) else ()):
            self._put(label, places[free[0]] + (0, (2 * row + 1 - len(labels)) * half[1]))
        return bool(len(free))

    def _is_free(self, middles: Floats, half: Floats) -> Bools:
        if not len(middles):
            return np.zeros(0, dtype=bool)
        low, high = middles - half, middles + half
        cells = _cells(*low.min(axis=0), *high.max(axis=0))
        left, top, right, bottom = np.concatenate([self._taken.get(cell, _NO_BOXES) for cell in cells]).T
        overlaps = (low[:, :1] < right) & (high[:, :1] > left) & (low[:, 1:] < bottom) & (high[:, 1:] > top)
        return ~overlaps.any(axis=1) & ((low >= 0) & (high <= self._corner)).all(axis=1)

    def _take(self, box: Floats) -> None:
        for cell in _cells(*box.tolist()):
            self._taken[cell] = np.concatenate([self._taken.get(cell, _NO_BOXES), box[None]])

    def _put(self, label: Text, middle: Floats) -> None:
        label.x, label.y = middle.tolist()
        self._figure.items.append(label)
        half = _half_size(label)
        self._take(np.append(middle - half, middle + half))


def _cells(left: float, top: float, right: float, bottom: float) -> Iterator[tuple[int, ...]]:
    return product(*(range(int(low // _CELL), int(high // _CELL) + 1) for low, high in ((left, right), (top, bottom))))


def _short(text: str, size: float, bold: bool) -> str:
    return shortened(text, _LONGEST, lambda part: label_width(part, size, bold))


def _half_size(label: Text) -> Floats:
    return np.array([label_width(label.text, label.size, label.bold), _LINE_HEIGHT * label.size]) / 2 + _GAP
