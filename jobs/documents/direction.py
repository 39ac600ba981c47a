"""Hebrew and Arabic for a PDF file, whose reader only sets the letters that it is given from left to right."""

from __future__ import annotations

import re
import unicodedata
from functools import cache

_RIGHT_TO_LEFT = "\u0590-\u065f\u066a-\u06ef\u06fa-\u08ff\ufb1d-\ufdff\ufe70-\ufefc"  # without the Arabic digits
_NUMBER = re.compile(r"\d+(?:[.,:/-]\d+)*")
# Words that run from right to left, with what stands between them, and a number that follows them.
_RUN = re.compile(rf"[{_RIGHT_TO_LEFT}](?:[{_RIGHT_TO_LEFT}\d\s.,:/'\"-]*[{_RIGHT_TO_LEFT}])?(?: ?{_NUMBER.pattern})?")
_LAM = "\N{ARABIC LETTER LAM}"


def as_shown(line: str) -> str:
    """The letters in the order in which they stand, on a line that as a whole runs from left to right."""

    def turned(run: re.Match[str]) -> str:
        return _NUMBER.sub(lambda number: number[0][::-1], _joined(run[0])[::-1])

    return _RUN.sub(turned, line)


@cache
def _forms() -> dict[tuple[str, str], str]:
    """Unicode's own shapes of Arabic letters, by the letters and their place in a word."""
    forms = {}
    for code in (*range(0xFB50, 0xFC00), *range(0xFE80, 0xFEFD)):
        place, *letters = unicodedata.decomposition(chr(code)).split() or [""]
        forms["".join(chr(int(each, 16)) for each in letters), place.strip("<>")] = chr(code)
    return forms


def _joined(text: str) -> str:
    forms = _forms()
    units = re.findall(f"{_LAM}[\u0622\u0623\u0625\u0627]|.", text)  # lam and alef make one shape
    letters = [index for index, unit in enumerate(units) if not unicodedata.combining(unit[0])]
    joins = [(units[a], "initial") in forms and (units[b], "final") in forms for a, b in zip(letters, letters[1:])]
    for index, before, after in zip(letters, [False, *joins], [*joins, False]):
        place = ("isolated", "initial", "final", "medial")[2 * before + after]
        units[index] = forms.get((units[index], place), units[index])
    return "".join(units)
