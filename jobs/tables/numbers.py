"""Numbers as people type them and as spreadsheets save them."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Iterable, Mapping

from ...support.messages import InputError, tr

Units = Mapping[str, float]  # in lower case, each with its size in the unit that jobs use

LENGTHS = {"m": 1.0, "cm": 0.01, "mm": 0.001, "km": 1000.0, "ft": 0.3048, "yd": 0.9144, "in": 0.0254}
LENGTHS |= dict.fromkeys(("metre", "metres", "meter", "meters"), 1.0) | dict.fromkeys(("feet", "foot", "'"), 0.3048)
LENGTHS |= dict.fromkeys(("yard", "yards"), 0.9144) | dict.fromkeys(("inch", "inches", '"'), 0.0254)
ANGLES = dict.fromkeys(("°", "deg", "degs", "degree", "degrees"), 1.0) | {"gon": 0.9}
ANGLES |= dict.fromkeys(("rad", "radians"), math.degrees(1))

_LARGEST = 1e60
_NO_VALUE = {"", "-", "--", "n/a", "na", "#n/a", "null", "none", "nan", "\\n"}
_LOOKALIKES = str.maketrans("\u2212\u2013\u2014\u00ba\u02da\u2032\u2019\u2018\u2033\u201d\u201c", "---°°'''\"\"\"")
_NUMBER = re.compile(r"([+-]?) ?(\d(?:[\d.,]|[ '](?=\d{3}))*|[.,]\d+)(e[+-]?\d{1,3})? ?(\D*)", re.ASCII)
_EITHER = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")  # the mark may set off decimals or thousands
_LAKHS = r"[1-9]\d?(?:,\d\d)+,\d{3}"  # as in India: 56,00,010
_WRITTEN_WITH = {
    mark: re.compile(rf"(\d*|[1-9]\d{{0,2}}([ '{other}])\d{{3}}(?:\2\d{{3}})*|{_LAKHS})(?:[{mark}](\d*))?")
    for mark, other in ((".", ","), (",", "."))
}
_PART = r"(\d{1,2}(?:[.,]\d+)?)"
_SEXAGESIMAL = re.compile(rf"([+-]?)(\d{{1,3}}) ?(?:°|deg|d) ?{_PART} ?(?:'|min|m|$) ?(?:{_PART} ?(?:\"|''|sec|s)?)?")


def refuse_absurd(**parameters: float) -> None:
    """Sizes whose squares or quotients would overflow. What else is allowed is for each tool to say."""
    for name, value in parameters.items():
        if _LARGEST < abs(value) < math.inf or 0 < abs(value) < 1 / _LARGEST:
            message = tr("{name} = {value}: nothing is of this size. Check the number and its unit.")
            raise InputError(message.format(name=name, value=f"{value:g}"))


def tidied(value: object) -> str:
    """In lower case, with plain spaces, signs and digits, and without the quoting that keeps a cell text."""
    text = str(value)
    if not text.isascii():
        text = unicodedata.normalize("NFKC", text.translate(_LOOKALIKES))
        text = "".join(each for each in text if unicodedata.category(each) != "Cf")
    text = " ".join(text.lower().split())
    return text[2:-1] if text.startswith('="') and text.endswith('"') else text.lstrip("'")


def is_blank(text: str) -> bool:
    """Of tidied text."""
    return text in _NO_VALUE


def decimal_mark(values: Iterable[object]) -> str | None:
    """The mark that these values show to be the decimal one, if they agree. "1,250" shows nothing."""
    shown: set[str] = set()
    for value in values:
        match = _NUMBER.fullmatch(tidied(value)) if isinstance(value, str) and ("," in value or "." in value) else None
        marks = [mark for mark, form in _WRITTEN_WITH.items() if form.fullmatch(match[2])] if match else []
        shown.update(marks if len(marks) == 1 else ())
    return shown.pop() if len(shown) == 1 else None


def reads_two_ways(text: str) -> bool:
    """Of tidied text such as "1.250 m", whose mark may set off decimals or thousands."""
    match = _NUMBER.fullmatch(text)
    return bool(match and _EITHER.fullmatch(match[2]) and not match[3])


def typed_number(text: str, units: Units, unit: float = 1.0, mark: str | None = None, is_small: bool = False) -> float:
    """From tidied text. A bare number is in `unit`. `mark` is the decimal mark, if that is known.

    A number that `is_small` cannot be in the thousands. Raises `InputError` with the cure.
    """
    angle = _SEXAGESIMAL.fullmatch(text) if "°" in units else None
    if angle:
        minutes, seconds = (float((part or "0").replace(",", ".")) for part in angle.group(3, 4))
        if max(minutes, seconds) < 60:
            return (-1 if angle[1] == "-" else 1) * (int(angle[2]) + minutes / 60 + seconds / 3600)
    match = _NUMBER.fullmatch(text)
    suffix = match[4].rstrip(".") if match else ""
    digits = _plain_digits(match[2], mark, is_small) if match and (not suffix or suffix in units) else None
    if match is None or digits is None:
        raise InputError(tr("this is not a number. Write it like 12.5, 12,5, 12.5 m or 90°."))
    return float(match[1] + digits + (match[3] or "")) * (units[suffix] if suffix else unit)


def _plain_digits(text: str, mark: str | None, is_small: bool) -> str | None:
    marks = ".,"
    if _EITHER.fullmatch(text):
        if is_small or (mark is None and "." in text):  # a point is what programs write
            return text.replace(",", ".")
        if mark is None:
            raise InputError(tr("the comma may mark decimals or thousands. Write it like 1.25 or 1250."))
        marks = mark
    for each in marks:
        match = _WRITTEN_WITH[each].fullmatch(text)
        if match:
            return re.sub(r"\D", "", match[1]) + "." + (match[3] or "0")
    return None
