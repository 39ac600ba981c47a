"""What a catalogue says of a model besides its optics. Each function takes tidied text, and raises with the cure."""

from __future__ import annotations

import re

from ....support.messages import InputError, tr
from ...plans.angles import NUMBER
from ...tables.flags import yes_or_no
from ...tables.numbers import typed_number

_CLASSES = (15.4, 4.0, 7.0, 15.4, 30.0, 45.0, 60.0, 75.0, 90.0)  # watts at the switch, for PoE classes 0 to 8
_TYPES = (3, 4, 6, 8)  # the highest class of PoE types 1 to 4
_STANDARDS = {
    r"802\.3 ?bt|poe ?\+\+|\b(hi|high|ultra)[ -]?(poe|power)": 6,
    r"802\.3 ?(af ?/ ?)?at|poe ?(\+|plus)": 4,
    r"802\.3 ?af|poe|power.over": 3,
}


def watts(text: str, heading: str) -> float:
    """The most that is stated, or else the most that its PoE class takes."""
    if re.fullmatch(NUMBER, text) and "class" not in heading:
        return typed_number(text, {}, is_small=True)
    stated = [typed_number(each, {}, is_small=True) for each in re.findall(rf"({NUMBER}) ?(?:w|watts?)\b", text)]
    classes = [int(each) for each in re.findall(r"(?:class ?|^(?=\d$))([0-8])\b", text)]
    classes = classes or [_TYPES[int(each) - 1] for each in re.findall(r"type ?([1-4])\b", text)]
    classes = classes or [number for words, number in _STANDARDS.items() if re.search(words, text)]
    if not stated and not classes:
        raise InputError(tr('give watts or a PoE class, as in "6.5 W" or "802.3af".'))
    return max(stated or [_CLASSES[number] for number in classes])


def megabits(text: str, heading: str) -> float:
    """A second. Of a span, the most."""
    rates = re.findall(r"(\d[\d.,]*) ?([km])b", text) or [(text, "k" if "kb" in heading else "m")]
    return max(typed_number(number, {}) / (1000 if prefix == "k" else 1) for number, prefix in rates)


def outdoor(text: str, heading: str) -> float:
    """1 or 0. From IP54 up, a housing stands rain."""
    sealing, flag = re.search(r"\bip ?(\d)(\d)", text), yes_or_no(text)
    if re.search(r"outdoor|outside|exterior|weatherproof|\bboth\b", text):
        return float(not re.search(r"\b(not|no|non)\b", text))
    if re.search(r"indoor|inside|interior", text):
        return 0.0
    if sealing:
        return float(int(sealing[1]) >= 5 and int(sealing[2]) >= 4)
    if flag is None:
        raise InputError(tr("write indoor or outdoor, or yes or no."))
    return float(flag)
