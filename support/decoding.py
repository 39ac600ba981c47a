"""Bytes to text, through charset_normalizer."""

from __future__ import annotations

import ctypes
import math
import sys
from typing import Any, NamedTuple

from .libraries import library

_UNICODE = ["utf_8", "utf_16", "utf_16_le", "utf_16_be", "utf_32"]
# A short list fits many code pages, so each one more is a chance of a wrong guess.
_COMMON_PAGES = ["cp1250", "cp1251", "cp1252"]
_LIBRARY_NAMES = {"cp874": "iso8859_11"}
# The library's own limit refuses tables with many signs. This one only refuses the zeros of UTF-16 as letters.
_MOST_MESS = 3.0
_WESTERN_LEAD = 0.1  # of coherence; another page wins by less through chance


class Decoded(NamedTuple):
    text: str
    encoding: str  # as Python names it


def decoded(content: bytes, stated_page: str | None = None) -> Decoded:
    """Raises `UnicodeError` if it is no text. Where a file states a code page, only that and UTF-8 are candidates."""
    pages = [_LIBRARY_NAMES.get(page, page) for page in ([stated_page] if stated_page else _likely_pages())]
    matches = library("charset_normalizer", "charset-normalizer").from_bytes(
        content,
        cp_isolation=(["utf_8"] if stated_page else _UNICODE) + pages,
        threshold=math.inf if stated_page else _MOST_MESS,
        preemptive_behaviour=False,
    )
    if not matches:
        raise UnicodeError("unknown encoding")
    best = min(matches, key=_rank)
    return Decoded(str(best), best.encoding)


def _rank(match: Any) -> tuple[bool, float, float]:
    """The library's scores. By itself it may put a code page above valid UTF-8, and breaks ties by the alphabet."""
    return match.encoding != "utf_8", match.chaos, -match.coherence - _WESTERN_LEAD * (match.encoding == "cp1252")


def _likely_pages() -> list[str]:
    """Windows knows the page in which its programs save. `locale` does not tell it under PYTHONUTF8, as in QGIS."""
    if sys.platform == "win32" and (page := ctypes.windll.kernel32.GetACP()) != 65001:  # which is UTF-8
        return [f"cp{page}"]
    return _COMMON_PAGES
