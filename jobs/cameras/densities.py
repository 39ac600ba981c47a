"""Pixel densities, in pixels a metre or as the name of a level of IEC 62676-4. Imports nothing heavy."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping

from ...support.messages import InputError, Phrase, tr
from ..settings import unless
from ..tables.headings import Heading
from ..tables.numbers import is_blank, tidied
from ..tables.quantities import Quantity

Levels = Mapping[str, float]

LEVELS_2014 = {"monitor": 12.5, "detect": 25.0, "observe": 62.5, "recognise": 125.0, "identify": 250.0}
LEVELS_2025 = {"overview": 20.0, "outline": 40.0, "discern": 80.0, "perceive": 125.0, "characterise": 250.0}
LEVELS_2025 |= {"validate": 500.0, "scrutinise": 1500.0}

_PER_FOOT = 1 / 0.3048
_UNITS = dict.fromkeys(("px/m", "ppm", "pixels/m", "pix/m", "px / m", "px", "pixels", "m"), 1.0)
_UNITS |= dict.fromkeys(("px/ft", "ppf", "pixels/ft", "ft"), _PER_FOOT)
_DENSEST = 1e6
_OTHER_FORMS = {
    "monitoring": "monitor",
    "detection": "detect",
    "observation": "observe",
    "recognize": "recognise",
    "recognition": "recognise",
    "identification": "identify",
    "characterize": "characterise",
    "validation": "validate",
    "scrutinize": "scrutinise",
}


def level_name(density: float, levels: Levels) -> str | None:
    """The level of just this density."""
    return next((name for name in levels if levels[name] == density), None)


def level_label(name: str) -> str:
    return {
        "monitor": tr("Monitor"),
        "detect": tr("Detect"),
        "observe": tr("Observe"),
        "recognise": tr("Recognise"),
        "identify": tr("Identify"),
        "overview": tr("Overview"),
        "outline": tr("Outline"),
        "discern": tr("Discern"),
        "perceive": tr("Perceive"),
        "characterise": tr("Characterise"),
        "validate": tr("Validate"),
        "scrutinise": tr("Scrutinise"),
    }[name]


def band_label(density: float, levels: Levels) -> str:
    """For the legend of the band that starts at this density."""
    if density == 0:
        return tr("Seen, at a lower density")
    name, number = level_name(density, levels), f"{density:g}"
    if name is None:
        return tr("{density} px/m or more").format(density=number)
    return tr("{level}: {density} px/m or more").format(level=level_label(name), density=number)


def _level_named(text: str) -> str | None:
    """Of tidied text, such as "recognition" or "observe (62.5 px/m)"."""
    word = re.sub(r" ?\(.*\)$", "", text)
    word = _OTHER_FORMS.get(word, word)
    return word if word in LEVELS_2014 or word in LEVELS_2025 else None


def _named_density(text: str) -> float | None:
    name = _level_named(text)
    if name is not None:
        return {**LEVELS_2014, **LEVELS_2025}[name]
    if text[:1].isalpha() and not is_blank(text):
        message = tr("this is no level of density. Give pixels a metre, or one of: {names}")
        raise InputError(message.format(names=", ".join([*LEVELS_2014, *LEVELS_2025])))
    return None


def edition_of(typed: Iterable[object]) -> Levels:
    """The levels of 2025 if only their names are among these values, and otherwise those of 2014."""
    names = {_level_named(tidied(value)) for value in typed if isinstance(value, str)} - {None}
    return LEVELS_2025 if names and names <= set(LEVELS_2025) else LEVELS_2014


_SOME_DENSITY = unless(
    lambda density: density == 0 or 1 / _DENSEST <= density <= _DENSEST,
    Phrase("no camera is asked for such a density. Give pixels a metre, such as 125, or 0 for none."),
)
_NAMES = ["density", "pixel density", "required density", "required pixel density", "min density", "minimum density"]
_NAMES += ["target density", "ppm", "px m", "required ppm", "min ppm", "pixels per metre", "pixels per meter"]
_NAMES += ["dori", "dori level"]
_HEADING = Heading(_NAMES, _UNITS)
TYPED_DENSITY = Quantity("DENSITY", 0.0, _SOME_DENSITY, _HEADING, _named_density)
