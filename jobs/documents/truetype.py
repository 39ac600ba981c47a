"""The computer's TrueType fonts, for the letters that a PDF reader's own Helvetica lacks."""

from __future__ import annotations

import os
import struct
from collections.abc import Collection, Iterator
from pathlib import Path

_FOLDERS = ["/usr/share/fonts", "/usr/local/share/fonts", "~/.fonts", "~/.local/share/fonts"]
_FOLDERS += ["/System/Library/Fonts", "/Library/Fonts", "~/Library/Fonts"]
# Those that look like Helvetica come first, then those with many scripts.
_FAVOURITES = ["arial", "liberationsans-regular", "dejavusans", "notosans-regular", "arial unicode", "msyh", "segoeui"]
_KEPT_TABLES = (b"cvt ", b"fpgm", b"head", b"hhea", b"hmtx", b"maxp", b"prep")
_LICENCE_BITS, _MAY_NOT_EMBED = 0xF, 0x2


def installed_fonts() -> Iterator[TrueType]:
    folders = [Path(os.path.expanduser(folder)) for folder in _FOLDERS]
    folders += [Path(os.environ["WINDIR"], "Fonts")] if "WINDIR" in os.environ else []
    paths = [path for folder in folders if folder.is_dir() for path in folder.rglob("*.[tT][tT][fFcC]")]

    def preference(path: Path) -> tuple[int, bool, str]:
        name = path.stem.lower()
        is_styled = any(word in name for word in ("bold", "italic", "oblique", "serif", "mono"))
        return _FAVOURITES.index(name) if name in _FAVOURITES else len(_FAVOURITES), is_styled, name

    for path in sorted(paths, key=preference):
        try:
            font = TrueType(path.read_bytes())
        except (OSError, KeyError, struct.error):  # unreadable, or with outlines of another kind
            continue
        if font.may_be_embedded:
            yield font


class TrueType:
    """A font, or the first one of a collection."""

    def __init__(self, data: bytes) -> None:
        start = _numbers(data, 12, "I")[0] if data[:4] == b"ttcf" else 0
        entries = (_numbers(data, start + 12 + 16 * k, "4sIII") for k in range(_numbers(data, start + 4, "H")[0]))
        self._tables = {tag: data[offset : offset + size] for tag, _, offset, size in entries}
        head = self._tables[b"head"]
        self._scale = 1000 / _numbers(head, 18, "H")[0]
        self._count = _numbers(self._tables[b"maxp"], 4, "H")[0]
        is_long = _numbers(head, 50, "H")[0]
        starts = _numbers(self._tables[b"loca"], 0, f"{self._count + 1}{'I' if is_long else 'H'}")
        self._starts, self._outlines = [each * (1 if is_long else 2) for each in starts], self._tables[b"glyf"]
        self._map = self._unicode_map()
        rights = _numbers(self._tables[b"OS/2"], 8, "H")[0] if b"OS/2" in self._tables else 0
        self.may_be_embedded = rights & _LICENCE_BITS != _MAY_NOT_EMBED

    def _unicode_map(self) -> bytes:
        table = self._tables[b"cmap"]
        entries = (_numbers(table, 4 + 8 * k, "HHI") for k in range(_numbers(table, 2, "H")[0]))
        maps = [
            table[offset:] for system, code, offset in entries if system == 0 or (system, code) in ((3, 1), (3, 10))
        ]
        by_format = {_numbers(each, 0, "H")[0]: each for each in maps}
        return by_format[12 if 12 in by_format else 4]

    def glyph(self, character: str) -> int:
        """0 if the font has none."""
        code, table = ord(character), self._map
        if _numbers(table, 0, "H")[0] == 12:
            groups = struct.iter_unpack(">III", table[16 : 16 + 12 * _numbers(table, 12, "I")[0]])
            return next((glyph + code - first for first, last, glyph in groups if first <= code <= last), 0)
        size = _numbers(table, 6, "H")[0]
        for at in range(0, size, 2):
            if code <= _numbers(table, 14 + at, "H")[0]:
                first, shift, jump = (_numbers(table, 16 + k * size + at, "H")[0] for k in (1, 2, 3))
                if code < first:
                    return 0
                listed = _numbers(table, 16 + 3 * size + at + jump + 2 * (code - first), "H")[0] if jump else code
                return int(listed and (listed + shift) % 65536)
        return 0

    def width(self, glyph: int) -> float:
        """In thousandths of the size."""
        listed = _numbers(self._tables[b"hhea"], 34, "H")[0]
        return float(_numbers(self._tables[b"hmtx"], 4 * min(glyph, listed - 1), "H")[0] * self._scale)

    def _outline(self, glyph: int) -> bytes:
        return self._outlines[self._starts[glyph] : self._starts[glyph + 1]]

    def _parts(self, glyph: int) -> Iterator[int]:
        """The glyph, and all that it is put together from."""
        yield glyph
        outline, at = self._outline(glyph), 10
        has_more = bool(outline) and _numbers(outline, 0, "h")[0] < 0
        while has_more:
            flags, part = _numbers(outline, at, "HH")
            yield from self._parts(part)
            at += (8 if flags & 0x1 else 6) + (2 if flags & 0x8 else 4 if flags & 0x40 else 8 if flags & 0x80 else 0)
            has_more = bool(flags & 0x20)

    def subset(self, glyphs: Collection[int]) -> bytes:
        """A font file in which all other glyphs are empty, so that the numbers stay the same."""
        kept = {part for glyph in (0, *glyphs) for part in self._parts(glyph)}
        outlines, starts = bytearray(), [0]
        for glyph in range(self._count):
            outlines += _padded(self._outline(glyph)) if glyph in kept else b""
            starts.append(len(outlines))
        tables = {tag: self._tables[tag] for tag in _KEPT_TABLES if tag in self._tables}
        tables[b"head"] = tables[b"head"][:8] + bytes(4) + tables[b"head"][12:50] + b"\0\1" + tables[b"head"][52:]
        tables |= {b"glyf": bytes(outlines), b"loca": struct.pack(f">{len(starts)}I", *starts)}
        power = len(tables).bit_length() - 1
        index = struct.pack(">IHHHH", 0x10000, len(tables), 16 << power, power, 16 * len(tables) - (16 << power))
        body = b""
        for tag, content in sorted(tables.items()):
            padded = _padded(content)
            checksum = sum(_numbers(padded, 0, f"{len(padded) // 4}I")) % 2**32
            index += struct.pack(">4sIII", tag, checksum, 12 + 16 * len(tables) + len(body), len(content))
            body += padded
        return index + body


def _numbers(data: bytes, offset: int, layout: str) -> tuple:
    return struct.unpack_from(">" + layout, data, offset)


def _padded(data: bytes) -> bytes:
    return data + bytes(-len(data) % 4)
