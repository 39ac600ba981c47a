"""A PDF file through fpdf2. Western European text is in Helvetica, which every reader has."""

from __future__ import annotations

import os
import re
from collections.abc import Sequence
from contextlib import nullcontext
from functools import cache
from pathlib import Path

import uharfbuzz
from fpdf import FPDF
from fpdf.drawing import color_from_hex_string

from ..jobs.documents.blocks import DASH, INK, Shape
from ..jobs.documents.writers import A4, Page, Words
from ..support.progress import Progress
from ..support.threads import cancellable

_WESTERN = frozenset(bytes(range(32, 256)).decode("cp1252", errors="ignore"))
_NEEDS_NO_SHAPING = re.compile("[ -\u02ff\u0370-\u0482\u2010-\u2027€]*")  # Latin, Greek and Cyrillic
_FOLDERS = ["/usr/share/fonts", "/usr/local/share/fonts", "~/.fonts", "~/.local/share/fonts", "$WINDIR/Fonts"]
_FOLDERS += ["/System/Library/Fonts", "/Library/Fonts", "~/Library/Fonts"]
_LIKE_HELVETICA = ("Arial", "Liberation Sans")
_LICENCE_BITS, _MAY_NOT_EMBED = 0xF, 0x2
_colour = cache(color_from_hex_string)


class _File(FPDF):
    def paint(self, shape: Shape) -> None:
        """As `polyline`, but with holes. `draw_path` has them too, and takes ten times as long."""
        style, steps = shape.style, []
        for line in shape.lines:
            places = (line * (1, -1) + (0, self.h)).ravel().tolist()
            steps.append(("%.2f %.2f m" + " %.2f %.2f l" * (len(line) - 1) + " h" * bool(style.fill)) % tuple(places))
        self.set_fill_color(_colour(style.fill or INK))
        self.set_draw_color(_colour(style.stroke or INK))
        self.set_line_width(style.width)
        self.set_dash_pattern(DASH * style.dashed)
        with self.local_context(fill_opacity=style.opacity) if style.opacity < 1 else nullcontext():
            self._out(" ".join([*steps, "B*" if style.fill and style.stroke else "f*" if style.fill else "S"]))


class FpdfPrinter:
    def __init__(self) -> None:
        self._file = _File(unit="pt", format=A4)
        self._file.core_fonts_encoding, self._file.c_margin = "cp1252", 0
        self._file.set_auto_page_break(False)
        self._file.alias_nb_pages(None)  # or else "{nb}" in a name would become the number of pages
        self._added: dict[Path, str] = {}

    def width(self, text: str, bold: bool) -> float:
        self._choose_fonts(text, 1.0, bold)
        return self._file.get_string_width(text)

    def has(self, letter: str) -> bool:
        return letter in _WESTERN or _font_with(letter, False) is not None

    def pdf(self, title: str, pages: Sequence[Page], progress: Progress) -> bytes:
        self._file.set_title(title)
        self._file.set_creator("Planform")
        for number, page in enumerate(pages):
            progress(number / len(pages))
            self._file.add_page()
            for text, y in page.bookmarks:
                self._file.set_y(y)
                self._file.start_section(text)
            with self._file.local_context(stroke_cap_style="round", stroke_join_style="round"):
                for mark in page.marks:
                    progress.check()
                    if isinstance(mark, Words):
                        self._write(mark)
                    else:
                        self._file.paint(mark)
        return bytes(cancellable(self._file.output, progress))

    def _choose_fonts(self, text: str, size: float, bold: bool) -> None:
        if _WESTERN.issuperset(text):
            self._file.set_text_shaping(False)
            self._file.set_font("helvetica", "B" * bold, size)
            return
        paths = list(dict.fromkeys(filter(None, (_font_with(letter, bold) for letter in " " + text))))
        for path in paths:
            if path not in self._added:
                self._added[path] = f"font{len(self._added)}"
                self._file.add_font(self._added[path], fname=path)
        self._file.set_font(self._added[paths[0]], size=size)
        self._file.set_fallback_fonts([self._added[path] for path in paths[1:]])
        self._file.set_text_shaping(len(paths) > 1 or not _NEEDS_NO_SHAPING.fullmatch(text), direction="ltr")

    def _write(self, words: Words) -> None:
        self._choose_fonts(words.text, words.size, words.bold)
        self._file.set_text_color(_colour(words.colour))
        if self._file.text_shaping:  # which only a cell does. Its baseline is 0.8 of the size below its top.
            self._file.set_xy(words.left, words.baseline - 0.8 * words.size)
            self._file.cell(text=words.text)
        else:
            self._file.text(words.left, words.baseline, words.text)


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
