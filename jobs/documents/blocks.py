"""What a document is made of. All text is plain, and each writer makes it safe for its own format."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple, Union

import numpy as np

from ...support.arrays import Floats

PAGE_WIDTH = 515.0  # points between the margins of an A4 page, and so the width of a full figure
INK, FAINT, RULE, ALERT = "#1c2430", "#5b6572", "#d8dde4", "#b3261e"
ACCENT, TINT = "#14407d", "#eef3f9"
DASH = 2.0  # points of each dash, and of each gap


class Style(NamedTuple):
    name: str  # the shape's class in HTML
    fill: str | None = None  # "#rrggbb"
    stroke: str | None = None
    width: float = 0.5
    opacity: float = 1.0  # of the fill
    dashed: bool = False
    is_marker: bool = False  # so that a legend shows it as a dot


@dataclass
class Shape:
    lines: Sequence[Floats]  # (n, 2) each. With a fill they are rings, and a ring inside another is a hole.
    style: Style


def dot(middle: Floats, radius: float) -> Floats:
    angles = np.arange(12) * np.pi / 6
    return middle + radius * np.column_stack([np.sin(angles), np.cos(angles)])


def swatch(style: Style, x: float, y: float) -> Shape:
    """A sample of a style, in a box of 12 by 8 points."""
    if style.is_marker:
        return Shape([dot(np.array([x + 6, y + 4]), 3.0)], style)
    corners = [(1, 4), (11, 4)] if style.fill is None else [(1, 1), (11, 1), (11, 7), (1, 7)]
    return Shape([np.array(corners) + np.array([x, y])], style)


@dataclass
class Text:
    x: float  # of the middle
    y: float  # of the middle
    text: str
    size: float = 7.0
    colour: str = INK
    bold: bool = False
    halo: bool = False

    @property
    def baseline(self) -> float:
        return self.y + 0.35 * self.size


@dataclass
class Figure:
    """Sizes are points, and y runs down from the top. Later items are drawn over earlier ones."""

    width: float
    height: float
    description: str
    items: list[Shape | Text] = field(default_factory=list)


@dataclass
class Legend:
    entries: Sequence[tuple[Style, str]]


@dataclass
class Headline:
    text: str
    level: int = 2


@dataclass
class Paragraph:
    text: str
    strong: bool = False
    is_alert: bool = False


@dataclass
class Facts:
    """A row of large figures."""

    entries: Sequence[tuple[str, str]]  # (the figure, what it is)


@dataclass
class PrintedTable:
    headings: Sequence[str]
    rows: Sequence[Sequence[str]]
    numeric: Collection[int] = ()  # the columns that are set to the right
    alerts: Collection[int] = ()  # the rows that call for attention
    has_total: bool = False  # whether the last row is one


@dataclass
class Card:
    title: str
    lines: Sequence[str]
    figures: Sequence[Figure]  # side by side, and together at most `CARD_WIDTH` wide


CARD_WIDTH = PAGE_WIDTH / 2 - 16


@dataclass
class Cards:
    """Small sheets, two to a row."""

    cards: Sequence[Card]


Block = Union[Headline, Paragraph, Facts, PrintedTable, Figure, Legend, Cards]


@dataclass
class Document:
    title: str
    blocks: list[Block]
    has_contents: bool = False  # links to its sections in HTML, and bookmarks in a PDF
