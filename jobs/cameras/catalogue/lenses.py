"""The lenses that one row of a catalogue offers, with their angles and their makers' distances."""

from __future__ import annotations

import math
import re
from contextlib import suppress
from functools import partial
from typing import NamedTuple

from ....support.messages import InputError, Phrase, tr
from ...plans.angles import LEAST_ANGLE, THROUGH, Span, axes_in, spans_in
from ...plans.lens_options import DETECT, FIELD_OF_VIEW
from ...tables.numbers import typed_number
from .rows import Row
from .sensors import focal_lengths, focal_name, sensor_width, span_of

Ends = tuple[float, float]  # at the narrowest and at the widest zoom; NaN if not stated

_NO_ANGLE = Phrase('give the horizontal angle, as in "103", "104-29" or "103 (2.8 mm) / 84 (4 mm)".')
_FOCAL_LENGTH = Phrase(
    'this looks like a focal length, and not an angle. Give degrees, or head the column "focal length" and add '
    '"sensor". If the lens is really so narrow, write the degree sign.'
)


class Lens(NamedTuple):
    fov: Ends
    vfov: Ends
    detect: Ends
    focal: str  # millimetres, or ""
    is_option: bool  # whether the row names other lenses too, so that an order must say which
    is_estimated: bool  # from the sensor and the focal length


def lenses_of(row: Row, is_ptz: bool, may_estimate: bool) -> list[Lens]:
    focal = focal_lengths(row.text("focal length"))
    spans, vertical = _stated(row)
    is_estimated = not spans
    if spans:
        spans = _named(row, spans, focal)
        _check_is_angle(row, spans, is_ptz, is_confirmed=bool(vertical) or any(long > LEAST_ANGLE for _, long in focal))
    elif focal and row.text("sensor") and may_estimate:
        with row.blaming("sensor"):
            spans = [span_of(sensor_width(row.text("sensor")), each) for each in focal]
    else:
        raise row.lacking("fov")
    # One figure for several angles is given to that at which it promises least.
    angles = sorted({angle for span in spans for angle in span[:2]})
    vfov = _paired(row, "vfov" if row.text("vfov") else "fov", angles[::-1], vertical)
    detect = _paired(row, "detect", angles, _distances(row))
    return [
        Lens(
            span[:2],
            (vfov.get(span.narrowest, math.nan), vfov.get(span.widest, math.nan)),
            (detect.get(span.narrowest, math.nan), detect.get(span.widest, math.nan)),
            span.focal,
            max(len(focal), len(spans)) > 1,
            is_estimated,
        )
        for span in spans
    ]


def _stated(row: Row) -> tuple[list[Span], list[float]]:
    """(The lenses, all vertical angles)."""
    found = _spans(row, "fov", "h")
    vertical = [angle for span in _spans(row, "vfov", "v")["v"] or found["v"] for angle in span[:2]]
    if row.text("vfov") and not vertical:
        vertical = [row.number("vfov", FIELD_OF_VIEW)]  # which raises with the cure
    zoom = [row.number(ours, FIELD_OF_VIEW) for ours in ("fov_min", "fov_max")]
    if not all(map(math.isnan, zoom)):
        others = found["h"][0][:2] if found["h"] else zoom[::-1]
        ends = [other if math.isnan(end) else end for end, other in zip(zoom, others)]
        return [Span(min(ends), max(ends))], vertical
    if row.text("fov") and not found["h"]:
        raise row.error("fov", str(_FOCAL_LENGTH if "mm" in row.text("fov") else _NO_ANGLE))
    return found["h"], vertical


def _spans(row: Row, ours: str, axis: str) -> dict[str, list[Span]]:
    if not row.text(ours):
        return {"h": [], "v": []}
    text = row.text(ours)
    with suppress(InputError):  # a plain number may be written in more ways, such as 9.0e1
        text = f"{typed_number(text, {}, is_small=True):.15g}"
    return spans_in(text, axes_in(row.heading(ours), axis), partial(row.number, ours, FIELD_OF_VIEW))


def _named(row: Row, spans: list[Span], focal: list[tuple[float, float]]) -> list[Span]:
    """Each with its focal length, by which alone "103 / 84" is known to be two lenses."""
    if len({span.focal for span in spans} - {""}) == len(spans):
        return spans
    if len(focal) == len(spans):
        by_width = sorted(spans, key=lambda span: -span.widest)
        return [Span(span.narrowest, span.widest, focal_name(each)) for span, each in zip(by_width, sorted(focal))]
    if len(spans) > 1:
        cure = tr('this may be two lenses or two axes. Write it like "103 (2.8 mm) / 84 (4 mm)" or "103 H / 55 V".')
        raise row.error("fov", cure)
    return spans


def _check_is_angle(row: Row, spans: list[Span], is_ptz: bool, is_confirmed: bool) -> None:
    """A vertical angle or a long focal length beside it confirms that a small number is an angle."""
    ours = next(each for each in ("fov_max", "fov_min", "fov") if row.text(each))
    widest = max(span.widest for span in spans)
    if widest < LEAST_ANGLE and not (is_ptz or is_confirmed or re.search("°|deg", row.text(ours))):
        raise row.error(ours, str(_FOCAL_LENGTH))
    if is_ptz and widest >= 180:
        raise row.error(ours, tr("give the angle of a PTZ camera's picture, and not how far it turns."))


def _distances(row: Row) -> list[float]:
    parts = re.split(rf"{THROUGH}(?=\d)|/", re.sub(r"\([^)]*\)", "", row.text("detect")))
    unit = re.sub(r".*\d", "", parts[-1])  # as in "210-620 ft"
    return [row.number("detect", DETECT, part + unit * part.strip()[-1].isdigit()) for part in parts if part.strip()]


def _paired(row: Row, ours: str, angles: list[float], figures: list[float]) -> dict[float, float]:
    """By angle: the largest figure for the first of them, and so on."""
    figures = sorted(set(figures), reverse=True)
    if len(figures) > 1 and len(figures) != len(angles):
        raise row.error(ours, tr("give one figure for each lens, or for each end of the zoom."))
    return dict(zip(angles, figures))
