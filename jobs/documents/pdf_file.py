"""Shapes and text on A4 pages, as the bytes of a PDF file.

Western European text is set in Helvetica, which every reader has. Other letters are embedded from the computer's fonts.
Chinese, Japanese and Korean ones that those lack are left to the reader, under the font names that PDF has for them.
"""

from __future__ import annotations

import math
import unicodedata
import zlib
from collections.abc import Iterable
from itertools import groupby

from .blocks import Shape
from .direction import as_shown
from .metrics import character_width, one_line
from .truetype import TrueType, installed_fonts

A4 = (595.0, 842.0)
_BUILT_IN = -1
_STAND_IN = "?"
_MEASURES = "/Flags 4 /FontBBox [-500 -300 1500 1000] /ItalicAngle 0 /Ascent 900 /Descent -220 /CapHeight 720 /StemV 80"
# By font number: (a code page that has its letters, the font, its encoding, its collection of glyphs).
_EAST_ASIAN = {
    -2: ("gbk", "STSong-Light", "UniGB-UCS2-H", "/Ordering (GB1) /Supplement 2"),
    -3: ("cp932", "HeiseiKakuGo-W5", "UniJIS-UCS2-H", "/Ordering (Japan1) /Supplement 2"),
    -4: ("cp949", "HYGoThic-Medium", "UniKS-UCS2-H", "/Ordering (Korea1) /Supplement 1"),
}


def _string(text: str) -> str:
    return f"<feff{one_line(text).encode('utf-16-be').hex()}>"


def _room(run: str, bold: bool) -> int:
    return sum(character_width(character, bold) for character in run)


def _colour(code: str) -> str:
    return " ".join(f"{int(code[at : at + 2], 16) / 255:.3f}" for at in (1, 3, 5))


class PdfFile:
    """Places are in points from the top left corner. Drawing goes to the page `current`."""

    def __init__(self) -> None:
        self.pages: list[list[str]] = []
        self.current = -1
        self.bookmarks: list[tuple[str, int, float]] = []  # (title, page, y)
        self.missing: set[str] = set()  # the characters that no font has
        self._opacities: set[int] = set()
        self._unopened = installed_fonts()
        self._fonts: list[TrueType] = []
        self._glyphs: dict[str, tuple[int, int]] = {}  # (font, glyph) by character
        self._objects: list[bytes] = []

    def new_page(self) -> None:
        self.pages.append([f"1 0 0 -1 0 {A4[1]:g} cm 1 J 1 j"])
        self.current = len(self.pages) - 1

    def draw(self, shape: Shape, x: float = 0.0, y: float = 0.0) -> None:
        style = shape.style
        if not len(shape.lines):
            return
        steps = [f"q 1 0 0 1 {x:.2f} {y:.2f} cm"]
        if style.fill:
            self._opacities.add(round(100 * style.opacity))
            steps.append(f"{_colour(style.fill)} rg /O{round(100 * style.opacity)} gs")
        if style.stroke:
            steps.append(f"{_colour(style.stroke)} RG {style.width:g} w" + " [2 2] 0 d" * style.dashed)
        for line in shape.lines:
            first, *others = (f"{across:.2f} {down:.2f}" for across, down in line.tolist())
            steps.append(f"{first} m " + "".join(f"{each} l " for each in others) + ("h" if style.fill else ""))
        steps.append("B* Q" if style.fill and style.stroke else "f* Q" if style.fill else "S Q")
        self.pages[self.current].append("\n".join(steps))

    def write(self, x: float, y: float, text: str, size: float, colour: str, bold: bool, halo: bool = False) -> None:
        """From the left end of the baseline. The text is never wider than `text_width` says."""
        runs = []
        for number, group in groupby(as_shown(one_line(text)), lambda character: self._glyph(character)[0]):
            run = "".join(group)
            runs.append(f"1 0 0 -1 {x:.2f} {y:.2f} Tm {self._run(number, run, size, bold)}")
            x += size * min(_room(run, bold), self._width(number, run)) / 1000
        shown = " ".join(runs)
        if halo:  # marked as decoration, so that a search or a copy finds the text once
            outline = f"q 1 1 1 RG 1.4 w BT 1 Tr {shown} ET Q"
            self.pages[self.current].append(f"/Span <</ActualText ()>> BDC {outline} EMC")
        self.pages[self.current].append(f"q {_colour(colour)} rg BT {shown} ET Q")

    def _run(self, number: int, run: str, size: float, bold: bool) -> str:
        glyphs = [self._glyph(character)[1] for character in run]
        if number == _BUILT_IN:
            return f"/{'Bold' if bold else 'Plain'} {size:g} Tf 100 Tz <{bytes(glyphs).hex()}> Tj"
        squeeze = min(1.0, max(_room(run, bold), 1) / max(self._width(number, run), 1))
        return f"/F{number} {size:g} Tf {100 * squeeze:.1f} Tz <{''.join(f'{glyph:04x}' for glyph in glyphs)}> Tj"

    def _width(self, number: int, run: str) -> float:
        """In thousandths of the size, before any squeeze. Infinite where `character_width` is exact."""
        if number < 0:
            return math.inf if number == _BUILT_IN else 1000.0 * len(run)
        return sum(self._fonts[number].width(self._glyph(character)[1]) for character in run)

    def _glyph(self, character: str) -> tuple[int, int]:
        if character not in self._glyphs:
            code = character.encode("cp1252", errors="ignore")
            self._glyphs[character] = (_BUILT_IN, code[0]) if code else self._embedded_glyph(character)
        return self._glyphs[character]

    def _embedded_glyph(self, character: str) -> tuple[int, int]:
        for number, font in enumerate(self._fonts):
            if font.glyph(character):
                return number, font.glyph(character)
        for font in self._unopened:
            self._fonts.append(font)
            if font.glyph(character):
                return len(self._fonts) - 1, font.glyph(character)
        for number, (page, *_) in _EAST_ASIAN.items():
            if unicodedata.east_asian_width(character) in "WF" and character.encode(page, errors="ignore"):
                return number, ord(character)
        self.missing.add(character)
        return _BUILT_IN, ord(_STAND_IN)

    def _add(self, content: str | bytes) -> str:
        """Gives the reference to the new object."""
        self._objects.append(content.encode() if isinstance(content, str) else content)
        return f"{len(self._objects)} 0 R"

    def _add_stream(self, data: bytes, entries: str = "") -> str:
        packed = zlib.compress(data)
        head = f"<</Length {len(packed)} /Filter /FlateDecode {entries}>>\nstream\n"
        return self._add(head.encode() + packed + b"\nendstream")

    def _add_named_font(self, number: int) -> str:
        _, name, encoding, collection = _EAST_ASIAN[number]
        descriptor = self._add(f"<</Type /FontDescriptor /FontName /{name} {_MEASURES}>>")
        glyphs = self._add(
            f"<</Type /Font /Subtype /CIDFontType0 /BaseFont /{name} /FontDescriptor {descriptor} "
            f"/CIDSystemInfo <</Registry (Adobe) {collection}>>>>"
        )
        font = f"/Type /Font /Subtype /Type0 /BaseFont /{name}-{encoding} /Encoding /{encoding}"
        return self._add(f"<<{font} /DescendantFonts [{glyphs}]>>")

    def _add_font(self, number: int) -> str:
        if number in _EAST_ASIAN:
            return self._add_named_font(number)
        font, name = self._fonts[number], f"/PLANFM+Embedded{number}"
        used = {glyph: character for character, (own, glyph) in self._glyphs.items() if own == number}
        data = font.subset(used)
        descriptor = self._add(
            f"<</Type /FontDescriptor /FontName {name} {_MEASURES} "
            f"/FontFile2 {self._add_stream(data, f'/Length1 {len(data)}')}>>"
        )
        widths = " ".join(f"{glyph} [{font.width(glyph):.0f}]" for glyph in sorted(used))
        glyphs = self._add(
            f"<</Type /Font /Subtype /CIDFontType2 /BaseFont {name} /FontDescriptor {descriptor} /W [{widths}] "
            "/CIDToGIDMap /Identity /CIDSystemInfo <</Registry (Adobe) /Ordering (Identity) /Supplement 0>>>>"
        )
        return self._add(
            f"<</Type /Font /Subtype /Type0 /BaseFont {name} /Encoding /Identity-H /DescendantFonts [{glyphs}] "
            f"/ToUnicode {self._add_stream(_unicode_map(used.items()))}>>"
        )

    def _add_resources(self) -> str:
        fonts = [
            f"/{name} <</Type /Font /Subtype /Type1 /BaseFont /{face} /Encoding /WinAnsiEncoding>>"
            for name, face in (("Plain", "Helvetica"), ("Bold", "Helvetica-Bold"))
        ]
        embedded = sorted({number for number, _ in self._glyphs.values()} - {_BUILT_IN})
        fonts += [f"/F{number} {self._add_font(number)}" for number in embedded]
        states = " ".join(f"/O{percent} <</ca {percent / 100:g}>>" for percent in sorted(self._opacities))
        return self._add(f"<</Font <<{' '.join(fonts)}>> /ExtGState <<{states}>>>>")

    def _add_bookmarks(self, pages: list[str]) -> str:
        """Gives their entry in the catalogue."""
        count, root = len(self.bookmarks), len(self._objects) + 1
        if not count:
            return ""
        self._add(f"<</Type /Outlines /First {root + 1} 0 R /Last {root + count} 0 R /Count {count}>>")
        for own, (title, page, y) in enumerate(self.bookmarks, root + 1):
            links = f"/Prev {own - 1} 0 R " * (own > root + 1) + f"/Next {own + 1} 0 R " * (own < root + count)
            place = f"[{pages[page]} /XYZ null {A4[1] - y:.0f} null]"
            self._add(f"<</Title {_string(title)} /Parent {root} 0 R {links}/Dest {place}>>")
        return f"/Outlines {root} 0 R"

    def to_bytes(self, title: str) -> bytes:
        self._objects = []
        tree, resources = self._add(""), self._add_resources()  # the tree is filled in once its pages have numbers
        frame = f"/Type /Page /Parent {tree} /MediaBox [0 0 {A4[0]:g} {A4[1]:g}] /Resources {resources}"
        contents = [self._add_stream("\n".join(page).encode()) for page in self.pages]
        pages = [self._add(f"<<{frame} /Contents {content}>>") for content in contents]
        self._objects[0] = f"<</Type /Pages /Count {len(pages)} /Kids [{' '.join(pages)}]>>".encode()
        root = self._add(f"<</Type /Catalog /Pages {tree} {self._add_bookmarks(pages)}>>")
        about = self._add(f"<</Title {_string(title)} /Producer (Planform)>>")
        data, places = bytearray(b"%PDF-1.5\n%\xe2\xe3\xcf\xd3\n"), []
        for number, content in enumerate(self._objects, 1):
            places.append(f"{len(data):010} 00000 n \n")
            data += b"%d 0 obj\n%b\nendobj\n" % (number, content)
        index = f"xref\n0 {len(places) + 1}\n0000000000 65535 f \n{''.join(places)}"
        trailer = f"trailer\n<</Size {len(places) + 1} /Root {root} /Info {about}>>\nstartxref\n{len(data)}\n%%EOF\n"
        return bytes(data) + (index + trailer).encode()


def _unicode_map(characters: Iterable[tuple[int, str]]) -> bytes:
    """What lets a reader search and copy text that is set by glyph number."""
    pairs = (f"1 beginbfchar <{glyph:04x}> <{each.encode('utf-16-be').hex()}> endbfchar" for glyph, each in characters)
    start = "/CIDInit /ProcSet findresource begin 12 dict begin begincmap /CMapName /Glyphs def /CMapType 2 def"
    end = "endcmap CMapName currentdict /CMap defineresource pop end end"
    return "\n".join([start, "1 begincodespacerange <0000> <ffff> endcodespacerange", *pairs, end]).encode()
