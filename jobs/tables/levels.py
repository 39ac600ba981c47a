"""Level values as people write them."""

from __future__ import annotations

import re

from .headings import Heading

LEVEL = Heading(("level", "storey", "story", "floor", "lvl", "level id", "floor id", "ordinal", "etage"))

_NUMBER = re.compile(r"[+-]?(\d+([.,]\d*)?|[.,]\d+)")
_RANGE = re.compile(r"(-?\d{1,3})-(-?\d{1,3})")  # OpenStreetMap's "0-3"
_WORDS = r"(?:levels?|lvl|floors?|storeys?|story|[eé]tage)"
_WORDED = re.compile(rf"(?:{_WORDS}|l)[ _.:]*([+-]?\d[\d.,-]*)|([+-]?\d+)(?:st|nd|rd|th|\.)? ?{_WORDS}", re.IGNORECASE)
_WITH_DECIMAL_COMMA = re.compile(r"([+-]?\d*),(0+|50*|25|75)")


def level_names(value: object) -> list[str]:
    """The storeys that a value names: 1, 1.0, "01" and "Level 1" are all "1", and "0;1" and "0,1" are two."""
    return list(level_labels(value))


def level_labels(value: object) -> dict[str, str]:
    """For each storey that a value names, what to call it: "Level 1" stays so, though it is the storey "1"."""
    if isinstance(value, (list, tuple)):
        value = ";".join(str(item) for item in value)
    if value is None or value != value:
        return {}
    labels: dict[str, str] = {}
    for text in (each for part in str(value).replace("\N{MINUS SIGN}", "-").split(";") for each in _listed(part)):
        bare = _bare(text)
        span = _RANGE.fullmatch(bare)
        if span and int(span[1]) < int(span[2]):
            labels |= {str(number): str(number) for number in range(int(span[1]), int(span[2]) + 1)}
        elif _NUMBER.fullmatch(bare):
            name = f"{float(bare.replace(',', '.')) + 0.0:.15g}"
            labels.setdefault(name, name if bare == text else text)
        elif text:
            labels.setdefault(text, text)
    return labels


def _bare(text: str) -> str:
    worded = _WORDED.fullmatch(text)
    return (worded[1] or worded[2]) if worded else text


def _listed(text: str) -> list[str]:
    """Commas part numbered storeys. But "0,5" is a half level and "1,0" a whole one, unlike "4,5" and "-1,0"."""
    text = " ".join(text.split())
    decimal = _WITH_DECIMAL_COMMA.fullmatch(_bare(text))
    if decimal and decimal.groups() not in (("4", "5"), ("-1", "0")):
        return [text]
    parts = [part.strip() for part in text.split(",")]
    is_list = all(_NUMBER.fullmatch(_bare(part)) or _RANGE.fullmatch(part) or len(part) < 3 for part in parts)
    return parts if is_list else [text]
