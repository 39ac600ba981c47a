"""Angles of view as data sheets word them: "104-29", "102 H / 54 V", "103 (2.8mm) / 84 (4mm)"."""

from __future__ import annotations

import re
from collections.abc import Sequence
from contextlib import suppress
from typing import Callable, NamedTuple

from ...support.messages import InputError

# Hardly any lens is this narrow at its widest, and nearly every focal length is this short.
LEAST_ANGLE = 15.0
NUMBER = r"\d+(?:[.,]\d+)?"
THROUGH = r" ?(?:-|~|to|\.\.\.?) ?"

_ANGLE = rf"{NUMBER}(?: ?(?:°|degrees?|degs?|radians|rad|gon))?"
_END = rf"(?: ?\(?(?:wide|tele|w|t)\b\)?| ?\({NUMBER} ?mm\))?"
_TOKEN = re.compile(
    rf"(?P<focal>{NUMBER}(?:{THROUGH}{NUMBER})?) ?mm"
    rf"|(?P<angle>(?<!\d)(?<!\d[.,])(?P<first>(?:^-)?{_ANGLE})(?:{_END}{THROUGH}(?:tele:? )?(?P<second>{_ANGLE}))?)"
    r"|(?<![a-z])(?P<axis>[hvd](?:fov)?|hor[a-z]*|ver[a-z]*|diag[a-z]*)(?![a-z])"
)
_RATIO = r"\b(?:16:9|9:16|4:3|1:1)\b"
_ASIDES = re.compile(
    rf"{_RATIO}|± ?{NUMBER} ?[%°]?|{NUMBER} ?(?:c?m|ft|fps|mp|px)\b|{NUMBER}x\b(?! ?\d)"
    r"|\bf/?\d\.\d+\b(?! ?mm)"  # an aperture
    rf"|\(([hv])\)(?={THROUGH}{_ANGLE} ?\(\1\))"  # the first label of "55 (h) ~ 6 (h)"
)
_WORDS = re.compile(r"\b(?:wide|tele|x)\b")


class Span(NamedTuple):
    """One lens. Both ends are the same unless it zooms."""

    narrowest: float
    widest: float
    focal: str = ""  # millimetres, where they are named


def spans_in(text: str, axes: str, read: Callable[[str], float]) -> dict[str, list[Span]]:
    """Of tidied text, by the axes "h", "v" and "d". Angles that name no axis have those of the heading, `axes`."""
    if len(re.findall(_RATIO, text)) > 1:  # one mode of the picture after another, of which the first is the usual one
        text = text.split(";")[0]
    tokens = list(_TOKEN.finditer(" ".join(_ASIDES.sub(" ", text).split())))
    angles = [token for token in tokens if token["angle"]]
    if len(angles) == 2 and re.fullmatch(rf"{_ANGLE} ?[x\u00d7*] ?{_ANGLE}", text):
        axes = "hv"
    unnamed = axes if len(axes) == len(angles) else axes[0] * len(angles)
    found: dict[str, list[Span]] = {"h": [], "v": [], "d": []}
    for angle, default in zip(angles, unnamed):
        ends = [read(each) for each in angle.group("first", "second") if each]
        axis = (_label(angle, tokens, "axis") or default)[0]
        found[axis].append(Span(min(ends), max(ends), _label(angle, tokens, "focal").replace(",", ".")))
    if "wide" in text and "tele" in text:  # "wide: 100, tele: 30" is one lens
        return {axis: [_joined(spans)] if len(spans) == 2 else spans for axis, spans in found.items()}
    return found


def one_lens(text: str, read: Callable[[str], float]) -> tuple[Span, Span | None] | None:
    """(Its horizontal angles, its vertical ones). None if `read` takes the text whole, or it is not of one lens."""
    with suppress(InputError):
        read(text)
        return None
    found = spans_in(text, "h", read)
    if len(found["h"]) != 1 or len(found["v"]) > 1 or re.search(r"[a-z]", _WORDS.sub("", _TOKEN.sub(" ", text))):
        return None
    return found["h"][0], next(iter(found["v"]), None)


def axes_in(heading: str, default: str) -> str:
    """Such as "hv" for a column that is headed "FOV (H/V)"."""
    brackets = heading.partition("(")[2]
    return "".join(token["axis"][0] for token in _TOKEN.finditer(brackets) if token["axis"]) or default


def _label(angle: re.Match[str], tokens: Sequence[re.Match[str]], kind: str) -> str:
    """A cell puts its labels all before their angles, or all after them."""
    first = next(token for token in tokens if token[kind] or token["angle"])
    before = [token[kind] for token in tokens if token[kind] and token.start() < angle.start()]
    after = [token[kind] for token in tokens if token[kind] and token.start() > angle.start()]
    return before[-1] if first[kind] else next(iter(after), "")


def _joined(spans: Sequence[Span]) -> Span:
    return Span(min(span.narrowest for span in spans), max(span.widest for span in spans))
