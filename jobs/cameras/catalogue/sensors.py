"""The angle that a sensor's size and a focal length give, for a model that states none."""

from __future__ import annotations

import math
import re

import numpy as np

from ....support.messages import InputError, tr
from ...plans.angles import NUMBER, THROUGH, Span

# A sensor's size in inches is only a name. These are the usual widths in millimetres.
_WIDTHS = {1 / 4: 3.6, 1 / 3: 4.8, 1 / 2.7: 5.37, 1 / 2.5: 5.76, 1 / 2: 6.4, 1 / 1.8: 7.18, 2 / 3: 8.8, 1.0: 12.8}
_INCHES = re.compile(rf"(?<![\d.,/])([12]) ?/ ?({NUMBER})(?![\d/])|(?<![\d.,/])1(?:\.0)? ?(?:\"|-?inch)")
_FOCAL = re.compile(rf"({NUMBER})(?:(?: ?mm)?{THROUGH}({NUMBER}))?")
_ASIDES = re.compile(rf"\([^)]*\)|\bf/?\d\.\d+\b(?! ?mm)|{NUMBER} ?[x\u00d7°]")


def focal_lengths(text: str) -> list[tuple[float, float]]:
    """(The shortest, the longest) of each lens in tidied text such as "2.8 / 4" or "2.8-12 mm"."""
    lenses = [(first, second or first) for first, second in _FOCAL.findall(_ASIDES.sub(" ", text))]
    ends = [sorted(float(each.replace(",", ".")) for each in lens) for lens in lenses]
    return [(short, long) for short, long in ends if short > 0]


def sensor_width(text: str) -> float:
    """Millimetres, from tidied text such as '1/2.8" cmos'."""
    size = _INCHES.search(text)
    parts = (0.0, 1.0) if size is None else [float((each or "1").replace(",", ".")) for each in size.groups()]
    if not 0 < parts[0] <= parts[1] <= 4 * parts[0]:
        raise InputError(tr('give a size from 1/4" to 1", such as 1/2.8", or give the field of view.'))
    return float(np.interp(parts[0] / parts[1], list(_WIDTHS), list(_WIDTHS.values())))


def span_of(width: float, focal: tuple[float, float]) -> Span:
    """As for a pinhole. A real wide lens sees more."""
    widest, narrowest = (round(math.degrees(2 * math.atan(width / 2 / each)), 1) for each in focal)
    return Span(narrowest, widest, focal_name(focal))


def focal_name(focal: tuple[float, float]) -> str:
    return "-".join(f"{each:g}" for each in dict.fromkeys(focal))
