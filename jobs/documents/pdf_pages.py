"""A document laid out on A4 pages."""

from __future__ import annotations

from collections.abc import Sequence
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
from .metrics import on_two_lines, one_line, shortened, text_width, wrapped
from .pdf_file import A4, PdfFile

_LEFT, _TOP, _BOTTOM = (A4[0] - PAGE_WIDTH) / 2, 42.0, A4[1] - 50
_HEADING_SIZES = {1: 18.0, 2: 13.0, 3: 10.5}
_BODY, _SMALL = 9.5, 8.0
_LEADING = 1.35
_PADDING = 4.0  # at each side of a cell
_LINE = Style("rule", stroke=RULE)


class Pdf(NamedTuple):
    data: bytes
    missing: str  # the characters that no font on this computer has, and that stand as question marks


def pdf_pages(document: Document, progress: Progress = SILENT) -> Pdf:
    pages = _Pages(document.has_contents, progress)
    blocks = [Headline(document.title, 1), *document.blocks]
    for index, block in enumerate(blocks):
        progress(index / len(blocks))
        pages.add(block, blocks[index + 1 : index + 4])
    pages.add_footers(document.title)
    return Pdf(pages.file.to_bytes(document.title), "".join(sorted(pages.file.missing)))


def _least_height(blocks: Sequence[Block]) -> float:
    """What has to stay on one page with the heading before it."""
    if not blocks:
        return 0.0
    first = blocks[0]
    if isinstance(first, (Headline, Paragraph)):
        return 30 + _least_height(blocks[1:])
    if isinstance(first, Figure):
        return first.height + 50
    if isinstance(first, Legend):
        return 20 + _least_height(blocks[1:])
    return max(map(_card_height, first.cards[:2]), default=0.0) if isinstance(first, Cards) else 80.0


def _card_lines(card: Card) -> list[str]:
    return [line for text in card.lines for line in wrapped(text, CARD_WIDTH, _SMALL - 1)]


def _card_height(card: Card) -> float:
    return 26 + len(_card_lines(card)) * (_SMALL - 1) * _LEADING + max(figure.height for figure in card.figures)


def _column_widths(table: PrintedTable) -> Floats:
    """Narrow columns get all that they need, and the wide ones share the rest."""
    needed, least, folded = [], [], []
    for heading, *cells in zip(table.headings, *table.rows):
        longest = max((text_width(one_line(cell), _SMALL, True) for cell in cells), default=0.0)
        word = max((text_width(each, _SMALL, True) for each in heading.split()), default=0.0)
        needed.append(max(longest, text_width(heading, _SMALL, True)))
        least.append(max(longest, word))
        folded.append(max(longest, *(text_width(line, _SMALL, True) for line in on_two_lines(heading))))
    room = PAGE_WIDTH - 2 * _PADDING * len(needed)
    widths = np.array(needed if sum(needed) <= room else folded if sum(folded) <= 1.15 * room else least) + 0.1
    if widths.sum() <= room:
        return widths + (room - widths.sum()) / len(widths)
    ordered = np.sort(widths)
    fair = (room - (np.cumsum(ordered) - ordered)) / np.arange(len(widths), 0, -1)
    return np.minimum(widths, fair[np.argmax(fair < ordered)])


class _Pages:
    def __init__(self, has_bookmarks: bool, progress: Progress) -> None:
        self._has_bookmarks = has_bookmarks
        self.file, self._y, self._progress = PdfFile(), _TOP, progress
        self.file.new_page()

    def _make_room(self, height: float) -> bool:
        """Says whether that took a new page."""
        if self._y + height <= _BOTTOM or self._y == _TOP:
            return False
        self._progress.check()
        self.file.new_page()
        self._y = _TOP
        return True

    def add(self, block: Block, following: Sequence[Block]) -> None:
        if isinstance(block, Headline):
            self._make_room(40 + _least_height(following))
            self._y += 10 * (self._y > _TOP)
            if self._has_bookmarks and block.level == 2:
                self.file.bookmarks.append((block.text, self.file.current, self._y))
            self._lines(block.text, _HEADING_SIZES[block.level], True, ACCENT if block.level < 3 else INK)
        elif isinstance(block, Paragraph):
            self._lines(block.text, _BODY, block.strong, ALERT if block.is_alert else INK)
        elif isinstance(block, Facts):
            self._facts(block)
        elif isinstance(block, PrintedTable):
            self._table(block)
        elif isinstance(block, Figure):
            self._make_room(_least_height([block]))
            self._figure(block, _LEFT, self._y)
            self._y += block.height
        elif isinstance(block, Legend):
            self._legend(block)
        else:
            for start in range(0, len(block.cards), 2):
                self._cards(block.cards[start : start + 2])
        self._y += 5

    def _lines(self, text: str, size: float, bold: bool, colour: str) -> None:
        for line in wrapped(text, PAGE_WIDTH, size, bold):
            self._make_room(size * _LEADING)
            self.file.write(_LEFT, self._y + size, line, size, colour, bold)
            self._y += size * _LEADING

    def _facts(self, facts: Facts) -> None:
        width = (PAGE_WIDTH + 6) / len(facts.entries) - 6
        box = Shape([np.array([(0, 0), (width, 0), (width, 42), (0, 42)])], Style("fact", fill=TINT))
        self._make_room(46)
        for index, (figure, text) in enumerate(facts.entries):
            left = _LEFT + index * (width + 6)
            self.file.draw(box, left, self._y)
            for words, size, y, colour, bold in ((figure, 16.0, 21, ACCENT, True), (text, _SMALL, 34, FAINT, False)):
                fitting = size * min(1.0, (width - 16) / max(text_width(words, size, bold), 1.0))
                self.file.write(left + 8, self._y + y, words, fitting, colour, bold)
        self._y += 46

    def _figure(self, figure: Figure, x: float, y: float) -> None:
        for item in figure.items:
            if isinstance(item, Text):
                left = x + item.x - text_width(one_line(item.text), item.size, item.bold) / 2
                self.file.write(left, y + item.baseline, item.text, item.size, item.colour, item.bold, item.halo)
            else:
                self.file.draw(item, x, y)

    def _legend(self, legend: Legend) -> None:
        x = 0.0
        self._make_room(12)
        for style, text in legend.entries:
            width = 15 + text_width(text, _SMALL)
            if x and x + width > PAGE_WIDTH:
                x, self._y = 0.0, self._y + 12
                self._make_room(12)
            self.file.draw(swatch(style, _LEFT + x, self._y))
            self.file.write(_LEFT + x + 15, self._y + 7, text, _SMALL, INK, False)
            x += width + 10
        self._y += 12

    def _table(self, table: PrintedTable) -> None:
        widths = _column_widths(table)

        def cells_of(row: Sequence[str], bold: bool) -> list[list[str]]:
            return [wrapped(cell, width, _SMALL, bold) for cell, width in zip(row, widths)]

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
                    spare = widths[column] - text_width(lines[number], _SMALL, bold)
                    left = lefts[column] + spare * (column in table.numeric)
                    self.file.write(left, self._y + _SMALL + 1.5, lines[number], _SMALL, colour, bold)
            self._y += _SMALL * _LEADING
        self._y += 3
        self.file.draw(Shape([np.array([(_LEFT, self._y), (_LEFT + PAGE_WIDTH, self._y)])], _LINE))

    def _cards(self, cards: Sequence[Card]) -> None:
        height, width = max(map(_card_height, cards)), CARD_WIDTH + 12
        self._make_room(height)
        for card, left in zip(cards, (_LEFT, _LEFT + PAGE_WIDTH - width)):
            frame = np.array([(0, 0), (width, 0), (width, height), (0, height), (0, 0)])
            self.file.draw(Shape([frame], _LINE), left, self._y)
            x, y = left + 6, self._y + 14
            self.file.write(x, y, shortened(one_line(card.title), CARD_WIDTH, _BODY, True), _BODY, INK, True)
            for line in _card_lines(card):
                y += (_SMALL - 1) * _LEADING
                self.file.write(x, y, line, _SMALL - 1, FAINT, False)
            for figure in card.figures:
                self._figure(figure, x, y + 6)
                x += figure.width
        self._y += height + 8

    def add_footers(self, title: str) -> None:
        file, y = self.file, A4[1] - 28
        for page in range(len(file.pages)):
            file.current = page
            number = tr("Page {page} of {count}").format(page=page + 1, count=len(file.pages))
            file.write(_LEFT, y, shortened(one_line(title), PAGE_WIDTH - 100, _SMALL), _SMALL, FAINT, False)
            file.write(_LEFT + PAGE_WIDTH - text_width(number, _SMALL), y, number, _SMALL, FAINT, False)
