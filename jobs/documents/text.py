"""Text made plain, and fitted to a width."""

from __future__ import annotations

import re
import unicodedata
from functools import cache
from typing import Callable

TextWidth = Callable[[str], float]  # the width of a text in points

_SPACES = re.compile(r"[^\S\N{NO-BREAK SPACE}]+")
_NARROW, _BROAD = " \N{NO-BREAK SPACE}!'(),-./:;I[]fijlrt|·°²ł", "%@MWmw…"


def one_line(text: object) -> str:
    """Without line breaks, and without the control characters that no file format allows."""
    plain = str(text)
    if plain.isascii() and plain.isprintable():
        return " ".join(plain.split())
    kept = (" " if unicodedata.category(each) in ("Cc", "Cs", "Cn") else each for each in plain)
    return _SPACES.sub(" ", unicodedata.normalize("NFC", "".join(kept))).strip()


def label_width(text: str, size: float, bold: bool = False) -> float:
    """The room that a label gets on a figure. No font is known yet, so each writer fits the label into that room."""
    return size * sum(_room(letter) * (1.08 if bold and letter.isalpha() else 1) for letter in text)


@cache
def _room(letter: str) -> float:
    """As a share of the size, in a font like Helvetica."""
    base = unicodedata.normalize("NFD", letter)[0]
    if unicodedata.category(base) in ("Mn", "Cf"):
        return 0.0
    if unicodedata.east_asian_width(base) in "WF":
        return 1.0
    return 0.28 if base in _NARROW else 0.85 if base in _BROAD else 0.7 if base.isupper() else 0.556


def _fitting(text: str, width: float, measure: TextWidth) -> int:
    """How many characters fit; at least one. An accent stays with its letter."""
    fits, too_many = 1, len(text) + 1
    while too_many - fits > 1:
        count = min(2 * fits, (fits + too_many) // 2)
        fits, too_many = (count, too_many) if measure(text[:count]) <= width else (fits, count)
    while 1 < fits < len(text) and unicodedata.category(text[fits]).startswith("M"):
        fits -= 1
    return fits


def shortened(text: str, width: float, measure: TextWidth) -> str:
    text = one_line(text)
    return text if measure(text) <= width else text[: _fitting(text, width - measure("…"), measure)].rstrip() + "…"


def wrapped(text: str, width: float, measure: TextWidth) -> list[str]:
    """Lines that fit. A word that is too long for a line is broken."""
    lines, rest = [], one_line(text)
    if measure(rest) <= width:
        return [rest]
    while (count := _fitting(rest, width, measure)) < len(rest):
        space = rest.rfind(" ", 0, count + 1)
        end = space if space > 0 else count
        lines.append(rest[:end])
        rest = rest[end:].lstrip()
    return [*lines, rest]


def on_two_lines(text: str) -> list[str]:
    """Parted at the space that makes it narrowest, if it has one."""
    words = one_line(text).split(" ")
    choices = [[" ".join(words[:count]), " ".join(words[count:])] for count in range(1, min(len(words), 20))]
    return min(choices, key=lambda lines: max(label_width(line, 1.0) for line in lines), default=words)
