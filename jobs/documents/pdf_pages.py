"""A document laid out on A4 pages."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

import numpy as np

from ...support.arrays import Floats
from ...support.messages import tr
from ...support.progress import SILENT, Progress
from .blocks import (
    ACCENT,
    ALERT,
    CARD_WIDTH,
    FAINT,
    INK,
    PAGE_WIDTH,
    RULE,
    TINT,
    Block,
    Card,
    Cards,
    Document,
    Facts,
    Figure,
    Headline,
    Legend,
    Paragraph,
    PrintedTable,
    Shape,
    Style,
    Text,
    swatch,
)
from .text import TextWidth, label_width, on_two_lines, one_line, shortened, wrapped
from .writers import A4, Page, Printer, Words

_LEFT, _TOP, _BOTTOM = (A4[0] - PAGE_WIDTH) / 2, 42.0, A4[1] - 50
_HEADING_SIZES = {1: 18.0, 2: 13.0, 3: 10.5}
_BODY, _SMALL, _TINY = 9.5, 8.0, 7.0
_LEADING = 1.35
_PADDING = 4.0  # at each side of a cell
_LINE = Style("rule", stroke=RULE)
_HALO = Style("halo", fill="#ffffff", opacity=0.7)


class Pdf(NamedTuple):
    data: bytes
    missing: str  # the characters that no font on this computer has, and that stand as question marks


def pdf_pages(document: Document, printer: Printer, progress: Progress = SILENT) -> Pdf:
    laying_out = progress.part(0, 0.3)
    layout = _Layout(printer, document.has_contents, laying_out)
    blocks = [Headline(document.title, 1), *document.blocks]
    for index, block in enumerate(blocks):
        laying_out(index / len(blocks))
        layout.add(block, blocks[index + 1 : index + 4])
    data = printer.pdf(one_line(document.title), layout.numbered_pages(document.title), progress.part(0.3, 1))
    return Pdf(data, "".join(sorted(layout.fonts.missing)))


def _box(width: float, height: float, style: Style) -> Shape:
    return Shape([np.array([(0, 0), (width, 0), (width, height), (0, height), (0, 0)])], style)


class _Fonts:
    """The printer's fonts, in which a letter that they lack is a question mark."""

    def __init__(self, printer: Printer, progress: Progress) -> None:
        def width(word: str, bold: bool) -> float:
            progress.check()  # any new word may load a large font
            return printer.width(word, bold)

        self.missing: set[str] = set()
        self._has, self._width = cache(printer.has), cache(width)

    def printable(self, text: str) -> str:
        lacking = {letter for letter in set(text) if not self._has(letter)}
        self.missing |= lacking
        return text.translate(dict.fromkeys(map(ord, lacking), "?"))

    def measure(self, size: float, bold: bool = False) -> TextWidth:
        """Word by word, since words come again and again."""
        return lambda text: size * sum(self._width(word, bold) for word in re.split("( )", self.printable(text)))


def _column_widths(table: PrintedTable, measure: TextWidth) -> Floats:
    """Narrow columns get all that they need, and the wide ones share the rest."""
    needed, least, folded = [], [], []
    for heading, *cells in zip(table.headings, *table.rows):
        longest = max((measure(one_line(cell)) for cell in set(cells)), default=0.0)
        needed.append(max(longest, measure(heading)))
        least.append(max([longest, *map(measure, heading.split())]))
        folded.append(max(longest, *map(measure, on_two_lines(heading))))
    room = PAGE_WIDTH - 2 * _PADDING * len(needed)
    widths = np.array(needed if sum(needed) <= room else folded if sum(folded) <= 1.15 * room else least) + 0.1
    if widths.sum() <= room:
        return widths + (room - widths.sum()) / len(widths)
    ordered = np.sort(widths)
    fair = (room - (np.cumsum(ordered) - ordered)) / np.arange(len(widths), 0, -1)
    return np.minimum(widths, fair[np.argmax(fair < ordered)])


class _Layout:
    """All pages are laid out before one is printed, since each says how many there are."""

    def __init__(self, printer: Printer, has_bookmarks: bool, progress: Progress) -> None:
        self.fonts, self._has_bookmarks, self._progress = _Fonts(printer, progress), has_bookmarks, progress
        self._page, self._y = Page([], []), _TOP
        self._pages = [self._page]

    def _write(self, x: float, y: float, text: str, size: float, colour: str, bold: bool = False) -> None:
        self._page.marks.append(Words(x, y, self.fonts.printable(text), size, colour, bold))

    def _draw(self, shape: Shape, x: float = 0.0, y: float = 0.0) -> None:
        self._page.marks.append(Shape([line + np.array([x, y]) for line in shape.lines], shape.style))

    def _make_room(self, height: float) -> bool:
        """Says whether that took a new page."""
        if self._y + height <= _BOTTOM or self._y == _TOP:
            return False
        self._progress.check()
        self._page, self._y = Page([], []), _TOP
        self._pages.append(self._page)
        return True

    def _least_height(self, blocks: Sequence[Block]) -> float:
        """What has to stay on one page with the heading before it."""
        if not blocks:
            return 0.0
        first = blocks[0]
        if isinstance(first, (Headline, Paragraph, Legend)):
            return (20 if isinstance(first, Legend) else 30) + self._least_height(blocks[1:])
        if isinstance(first, Figure):
            return first.height + 50
        return max(map(self._card_height, first.cards[:2]), default=0.0) if isinstance(first, Cards) else 80.0

    def add(self, block: Block, following: Sequence[Block]) -> None:
        if isinstance(block, Headline):
            self._make_room(40 + self._least_height(following))
            self._y += 10 * (self._y > _TOP)
            if self._has_bookmarks and block.level == 2:
                self._page.bookmarks.append((one_line(block.text), self._y))
            self._lines(block.text, _HEADING_SIZES[block.level], True, ACCENT if block.level < 3 else INK)
        elif isinstance(block, Paragraph):
            self._lines(block.text, _BODY, block.strong, ALERT if block.is_alert else INK)
        elif isinstance(block, Facts):
            self._facts(block)
        elif isinstance(block, PrintedTable):
            self._table(block)
        elif isinstance(block, Figure):
            self._make_room(self._least_height([block]))
            self._figure(block, _LEFT, self._y)
            self._y += block.height
        elif isinstance(block, Legend):
            self._legend(block)
        else:
            for start in range(0, len(block.cards), 2):
                self._cards(block.cards[start : start + 2])
        self._y += 5

    def _lines(self, text: str, size: float, bold: bool, colour: str) -> None:
        for line in wrapped(text, PAGE_WIDTH, self.fonts.measure(size, bold)):
            self._make_room(size * _LEADING)
            self._write(_LEFT, self._y + size, line, size, colour, bold)
            self._y += size * _LEADING

    def _facts(self, facts: Facts) -> None:
        width = (PAGE_WIDTH + 6) / len(facts.entries) - 6
        box = _box(width, 42, Style("fact", fill=TINT))
        self._make_room(46)
        for index, (figure, text) in enumerate(facts.entries):
            left = _LEFT + index * (width + 6)
            self._draw(box, left, self._y)
            for words, size, y, colour, bold in ((figure, 16.0, 21, ACCENT, True), (text, _SMALL, 34, FAINT, False)):
                fitting = size * min(1.0, (width - 16) / max(self.fonts.measure(size, bold)(words), 1.0))
                self._write(left + 8, self._y + y, words, fitting, colour, bold)
        self._y += 46

    def _figure(self, figure: Figure, x: float, y: float) -> None:
        for item in figure.items:
            if isinstance(item, Text):
                self._label(item, x + item.x, y)
            else:
                self._draw(item, x, y)

    def _label(self, label: Text, middle: float, y: float) -> None:
        """Smaller, if the font is wider than the room that the label has."""
        text = one_line(label.text)
        natural = self.fonts.measure(label.size, label.bold)(text)
        width = min(natural, label_width(text, label.size, label.bold) + 1)
        left, size = middle - width / 2, label.size * (width / natural if natural else 1)
        if label.halo:
            self._draw(_box(width + 1, label.size, _HALO), left - 0.5, y + label.y - label.size / 2)
        self._write(left, y + label.baseline, text, size, label.colour, label.bold)

    def _legend(self, legend: Legend) -> None:
        x = 0.0
        self._make_room(12)
        for style, text in legend.entries:
            width = 15 + self.fonts.measure(_SMALL)(text)
            if x and x + width > PAGE_WIDTH:
                x, self._y = 0.0, self._y + 12
                self._make_room(12)
            self._draw(swatch(style, _LEFT + x, self._y))
            self._write(_LEFT + x + 15, self._y + 7, text, _SMALL, INK)
            x += width + 10
        self._y += 12

    def _table(self, table: PrintedTable) -> None:
        widths = _column_widths(table, self.fonts.measure(_SMALL, True))

        def cells_of(row: Sequence[str], bold: bool) -> list[list[str]]:
            return [wrapped(cell, width, self.fonts.measure(_SMALL, bold)) for cell, width in zip(row, widths)]

        headings = cells_of(table.headings, True)
        self._make_room(50)
        self._row(table, widths, headings, FAINT, True)
        for index, row in enumerate(table.rows):
            is_total = table.has_total and index == len(table.rows) - 1
            cells = cells_of(row, is_total)
            if self._make_room(max(map(len, cells)) * _SMALL * _LEADING + 4):
                self._row(table, widths, headings, FAINT, True)
            self._row(table, widths, cells, ALERT if index in table.alerts else INK, is_total)

    def _row(self, table: PrintedTable, widths: Floats, cells: list[list[str]], colour: str, bold: bool) -> None:
        lefts = _LEFT + _PADDING + np.cumsum(widths + 2 * _PADDING) - (widths + 2 * _PADDING)
        for number in range(max(map(len, cells))):
            self._make_room(_SMALL * _LEADING)  # only in a row that is longer than a page
            for column, lines in enumerate(cells):
                if number < len(lines) and lines[number]:
                    spare = widths[column] - self.fonts.measure(_SMALL, bold)(lines[number])
                    left = lefts[column] + spare * (column in table.numeric)
                    self._write(left, self._y + _SMALL + 1.5, lines[number], _SMALL, colour, bold)
            self._y += _SMALL * _LEADING
        self._y += 3
        self._draw(Shape([np.array([(_LEFT, self._y), (_LEFT + PAGE_WIDTH, self._y)])], _LINE))

    def _cards(self, cards: Sequence[Card]) -> None:
        height, width = max(map(self._card_height, cards)), CARD_WIDTH + 12
        self._make_room(height)
        for card, left in zip(cards, (_LEFT, _LEFT + PAGE_WIDTH - width)):
            self._draw(_box(width, height, _LINE), left, self._y)
            x, y = left + 6, self._y + 14
            self._write(x, y, shortened(card.title, CARD_WIDTH, self.fonts.measure(_BODY, True)), _BODY, INK, True)
            for line in self._card_lines(card):
                y += _TINY * _LEADING
                self._write(x, y, line, _TINY, FAINT)
            for figure in card.figures:
                self._figure(figure, x, y + 6)
                x += figure.width
        self._y += height + 8

    def _card_lines(self, card: Card) -> list[str]:
        return [line for text in card.lines for line in wrapped(text, CARD_WIDTH, self.fonts.measure(_TINY))]

    def _card_height(self, card: Card) -> float:
        return 26 + len(self._card_lines(card)) * _TINY * _LEADING + max(figure.height for figure in card.figures)

    def numbered_pages(self, title: str) -> list[Page]:
        measure, y = self.fonts.measure(_SMALL), A4[1] - 28
        for index, page in enumerate(self._pages):
            self._page = page
            number = tr("Page {page} of {count}").format(page=index + 1, count=len(self._pages))
            self._write(_LEFT, y, shortened(title, PAGE_WIDTH - 100, measure), _SMALL, FAINT)
            self._write(_LEFT + PAGE_WIDTH - measure(number), y, number, _SMALL, FAINT)
        return self._pages
