"""A PDF file through fpdf2. Western European text is in Helvetica, which every reader has."""

from __future__ import annotations

import os
from collections.abc import Iterable
from functools import cache
from pathlib import Path

import uharfbuzz
from fpdf import FPDF
from fpdf.drawing import PaintedPath
from fpdf.enums import PathPaintRule

from ..jobs.documents.blocks import DASH, Shape
from ..jobs.documents.writers import A4, Page, Words

_WESTERN = frozenset(bytes(range(32, 256)).decode("cp1252", errors="ignore"))
_FOLDERS = ["/usr/share/fonts", "/usr/local/share/fonts", "~/.fonts", "~/.local/share/fonts", "$WINDIR/Fonts"]
_FOLDERS += ["/System/Library/Fonts", "/Library/Fonts", "~/Library/Fonts"]
_LIKE_HELVETICA = ("Arial", "Liberation Sans")
_LICENCE_BITS, _MAY_NOT_EMBED = 0xF, 0x2


class FpdfPrinter:
    def __init__(self) -> None:
        self._file = FPDF(unit="pt", format=A4)
        self._file.core_fonts_encoding, self._file.c_margin = "cp1252", 0
        self._file.set_auto_page_break(False)
        self._file.alias_nb_pages(None)  # or else "{nb}" in a name would become the number of pages
        self._added: dict[Path, str] = {}

    def width(self, text: str, bold: bool) -> float:
        self._choose_fonts(text, 1.0, bold)
        return self._file.get_string_width(text)

    def has(self, letter: str) -> bool:
        return letter in _WESTERN or _font_with(letter, False) is not None

    def pdf(self, title: str, pages: Iterable[Page]) -> bytes:
        self._file.set_title(title)
        self._file.set_creator("Planform")
        for page in pages:
            self._file.add_page()
            for text, y in page.bookmarks:
                self._file.set_y(y)
                self._file.start_section(text)
            with self._file.local_context(stroke_cap_style="round", stroke_join_style="round"):
                for mark in page.marks:
                    if isinstance(mark, Words):
                        self._write(mark)
                    else:
                        self._draw(mark)
        return bytes(self._file.output())

    def _choose_fonts(self, text: str, size: float, bold: bool) -> None:
        self._file.set_text_shaping(not _WESTERN.issuperset(text), direction="ltr")
        if not self._file.text_shaping:
            self._file.set_font("helvetica", "B" * bold, size)
            return
        paths = list(dict.fromkeys(filter(None, (_font_with(letter, bold) for letter in " " + text))))
        for path in paths:
            if path not in self._added:
                self._added[path] = f"font{len(self._added)}"
                self._file.add_font(self._added[path], fname=path)
        self._file.set_font(self._added[paths[0]], size=size)
        self._file.set_fallback_fonts([self._added[path] for path in paths[1:]])

    def _write(self, words: Words) -> None:
        self._choose_fonts(words.text, words.size, words.bold)
        self._file.set_text_color(words.colour)
        if self._file.text_shaping:  # which only a cell does. Its baseline is 0.8 of the size below its top.
            self._file.set_xy(words.left, words.baseline - 0.8 * words.size)
            self._file.cell(text=words.text)
        else:
            self._file.text(words.left, words.baseline, words.text)

    def _draw(self, shape: Shape) -> None:
        style, file = shape.style, self._file
        file.set_fill_color(style.fill or 0)
        file.set_draw_color(style.stroke or 0)
        file.set_line_width(style.width)
        file.set_dash_pattern(DASH * style.dashed)
        if style.opacity == 1 and (len(shape.lines) == 1 or not style.fill):
            paint = "D" * bool(style.stroke) + "F" * bool(style.fill)
            for line in shape.lines:
                file.polyline(line.tolist(), polygon=bool(style.fill), style=paint)
            return
        path = PaintedPath()  # slower, but it can have holes
        path.style.paint_rule = PathPaintRule.STROKE_FILL_EVENODD if style.stroke else PathPaintRule.FILL_EVENODD
        path.style.fill_opacity = style.opacity
        for first, *others in (line.tolist() for line in shape.lines):
            path.move_to(*first)
            for point in others:
                path.line_to(*point)
            path.close()
        file.draw_path(path)


@cache
def _font_with(letter: str, bold: bool) -> Path | None:
    return next((path for path, face in _installed_fonts(bold) if ord(letter) in face.unicodes), None)


@cache
def _installed_fonts(bold: bool) -> list[tuple[Path, uharfbuzz.Face]]:
    """Those that may be embedded, the most fitting first. Of a collection, only its first font."""
    found = []
    for folder in _FOLDERS:
        for path in Path(os.path.expandvars(os.path.expanduser(folder))).rglob("*.[oOtT][tT][fFcC]"):
            face = uharfbuzz.Face(uharfbuzz.Blob.from_file_path(path) if os.access(path, os.R_OK) else b"")
            licence = int.from_bytes(face.reference_table("OS/2").data[8:10], "big") & _LICENCE_BITS
            if {"glyf", "CFF "} & set(face.table_tags) and licence != _MAY_NOT_EMBED:
                found.append((path, face))
    return sorted(found, key=lambda font: _misfit(font[1], bold))


def _misfit(face: uharfbuzz.Face, bold: bool) -> tuple[object, ...]:
    style, family = uharfbuzz.Font(face).get_style_value, face.get_name(uharfbuzz.OTNameIdPredefined.FONT_FAMILY) or ""
    weight = abs(style(uharfbuzz.StyleTag.WEIGHT) - (700 if bold else 400))
    kind = (family not in _LIKE_HELVETICA, not family.startswith("Noto Sans"), "Sans" not in family)
    return style(uharfbuzz.StyleTag.ITALIC), weight, kind, len(family), family
