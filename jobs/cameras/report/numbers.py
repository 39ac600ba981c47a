"""Numbers as a report shows them."""

from __future__ import annotations

import math

from ....support.messages import tr

_ROUNDING = 1e-7


def percent(share: float) -> str:
    """Rounded down, so that a goal that is just missed does not look reached."""
    return "" if math.isnan(share) else f"{math.floor(1000 * (share + _ROUNDING)) / 10:g}%"


def decimal(value: float, digits: int = 1) -> str:
    """With no needless zeros, and empty for NaN."""
    return "" if math.isnan(value) else f"{round(value, digits) + 0.0:.12g}"


def bearing(azimuth: float) -> str:
    return decimal(round(azimuth, 1) % 360)


def size(value: float) -> str:
    """An area or a length, without its unit."""
    return "< 0.1" if 0 < value < 0.05 else _grouped(value, 1)


def area(square_metres: float) -> str:
    return tr("{area} m²").format(area=size(square_metres) if square_metres < 100 else _grouped(square_metres, 0))


def metres(length: float, digits: int = 1) -> str:
    return tr("{length} m").format(length=decimal(length, digits))


def money(amount: float) -> str:
    return "" if math.isnan(amount) else _grouped(amount, 2)


def _grouped(value: float, digits: int) -> str:
    """With spaces, which no reader takes for a decimal mark."""
    return f"{value:,.{digits}f}".replace(",", "\N{NO-BREAK SPACE}")
