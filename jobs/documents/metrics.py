"""The width of text in Helvetica, whose measures Arial and Liberation Sans share."""

from __future__ import annotations

import re
import unicodedata
from functools import lru_cache

# Thousandths of the size, for the characters from the space to the tilde.
_REGULAR = """278 278 355 556 556 889 667 191 333 333 389 584 278 333 278 278 556 556 556 556 556 556 556 556 556 556
278 278 584 584 584 556 1015 667 667 722 722 667 611 778 722 278 500 667 556 833 722 778 667 778 722 667 611 722 667 944
667 667 611 278 278 278 469 556 333 556 556 500 556 556 278 556 556 222 222 500 222 833 556 556 556 556 333 500 278 556
500 722 500 500 500 334 260 334 584"""
_BOLD = """278 333 474 556 556 889 722 238 333 333 389 584 278 333 278 278 556 556 556 556 556 556 556 556 556 556 333
333 584 584 584 611 975 722 722 722 722 667 611 778 722 278 556 722 611 833 722 778 667 778 722 667 611 722 667 944 667
667 611 333 278 333 584 556 333 556 611 556 611 556 333 611 611 278 278 556 278 889 611 611 611 611 389 556 333 611 556
778 556 556 500 389 280 389 584"""
_WIDTHS = [{chr(32 + index): int(width) for index, width in enumerate(each.split())} for each in (_REGULAR, _BOLD)]
_OTHERS = {"°": 400, "²": 333, "·": 278, "…": 1000, "ł": 260, "í": 278, "ì": 278, "î": 278, "ï": 278}
_OTHERS |= {"\N{NO-BREAK SPACE}": 278, "\N{EN DASH}": 556}
_SPACES = re.compile(r"[^\S\N{NO-BREAK SPACE}]+")
ELLIPSIS = "…"


@lru_cache(maxsize=4096)
def character_width(character: str, bold: bool) -> int:
    """In thousandths of the size. For other scripts than Latin it is an estimate."""
    if character in _OTHERS:
        return _OTHERS[character]
    base = unicodedata.normalize("NFD", character)[0]
    if base in _WIDTHS[bold]:
        return _WIDTHS[bold][base]
    if unicodedata.combining(character):
        return 0
    return 1000 if unicodedata.east_asian_width(character) in "WF" else 740 if character.isupper() else 600


def text_width(text: str, size: float, bold: bool = False) -> float:
    return size * sum(character_width(character, bold) for character in text) / 1000


def one_line(text: object) -> str:
    """Without line breaks, and without the control characters that no file format allows."""
    plain = str(text)
    if plain.isascii() and plain.isprintable():
        return " ".join(plain.split())
    kept = (" " if unicodedata.category(each) in ("Cc", "Cs", "Cn") else each for each in plain)
    return _SPACES.sub(" ", unicodedata.normalize("NFC", "".join(kept))).strip()


def _fitting(text: str, width: float, size: float, bold: bool) -> int:
    """How many characters fit; at least one."""
    for count, character in enumerate(text):
        width -= size * character_width(character, bold) / 1000
        if width < -1e-6:
            return max(count, 1)
    return len(text)


def shortened(text: str, width: float, size: float, bold: bool = False) -> str:
    if text_width(text, size, bold) <= width:
        return text
    return text[: _fitting(text, width - size, size, bold)].rstrip() + ELLIPSIS


def wrapped(text: str, width: float, size: float, bold: bool = False) -> list[str]:
    """Lines that fit. A word that is too long for a line is broken."""
    lines, rest = [], one_line(text)
    while (count := _fitting(rest, width, size, bold)) < len(rest):
        space = rest.rfind(" ", 0, count + 1)
        end = space if space > 0 else count
        lines.append(rest[:end])
        rest = rest[end:].lstrip()
    return [*lines, rest]


def on_two_lines(text: str) -> list[str]:
    """Parted at the space that makes it narrowest, if it has one."""
    words = one_line(text).split(" ")
    choices = [[" ".join(words[:count]), " ".join(words[count:])] for count in range(1, min(len(words), 20))]
    return min(choices, key=lambda lines: max(text_width(line, 1.0) for line in lines), default=words)
