"""From one row of a catalogue to its models: what kind of camera it is, and what picture each of its heads has."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, replace

from ....planning.optics.lenses import LensKind
from ....support.messages import tr
from ...plans.angles import THROUGH
from ...plans.lens_options import ASPECT, KIND, PIXELS, RANGE
from ...plans.picture_sizes import PictureSize, picture_in
from ...tables.flags import yes_or_no
from .lenses import Lens, lenses_of
from .rows import Row

_WIDE_ANGLE = 150.0  # degrees, from which a lens is a fisheye or a panoramic one
_ALL_ROUND = 270.0  # degrees, from which a seller means all round
_STRIP = 2.0  # the aspect from which a picture is much wider than tall
_MOST_HEADS = 8
_LEAST_MEGAPIXELS = 2.0  # of a head
_TIMES = re.compile(r"(?<![\d.,])([2-8]) ?[x\u00d7*] ?(?=\d)|(?<=p) ?[x\u00d7*] ?([2-8])\b")  # "4x 5MP", "5MP x 4"
_EACH = re.compile(r"\b(per|each)\b")
_LENGTH = re.compile(rf"(\d[\d.,]*)(?:(?:{THROUGH}| ?/ ?)(\d[\d.,]*))? ?(m|metres?|meters?|ft|feet)\b")
_UNKNOWN = (math.nan, math.nan)


@dataclass(frozen=True)
class Model:
    """The lens and the picture are those of one head."""

    row: Row
    kind: LensKind
    heads: int
    lens: Lens
    pixels: float
    aspect: float  # NaN if not stated
    range: float  # NaN if not stated
    is_shared: bool = False  # whether a figure for the whole camera was divided among its heads


def models_of(row: Row) -> list[Model]:
    """One for each lens that the row offers. Raises `RowError`."""
    typed = KIND.read(row.value("type"))
    kind = LensKind.PLAIN if math.isnan(typed) else LensKind(int(typed))
    picture, heads, reach = _picture(row), _heads(row, kind), _range(row)
    with row.blaming("pixels" if row.text("pixels") else "megapixels"):
        pixels = PIXELS.read(picture.width) if picture else row.number("pixels", PIXELS)
        aspect = row.number("aspect", ASPECT)
        aspect = ASPECT.read(picture.aspect) if picture and math.isnan(aspect) else aspect
    if math.isnan(pixels):
        raise row.lacking("pixels")
    is_plain = heads > 1 or kind not in (LensKind.FISHEYE, LensKind.PANORAMIC)
    lenses = lenses_of(row, is_ptz=kind is LensKind.PTZ, may_estimate=is_plain)
    models = [Model(row, kind, heads, lens, pixels, aspect, reach) for lens in lenses]
    return [_with_heads(each, picture) if heads > 1 else _with_one_lens(each, picture) for each in models]


def _picture(row: Row) -> PictureSize | None:
    """None where only the pixels across are given."""
    if row.text("pixels") and row.text("height_px"):
        return PictureSize(row.number("pixels", PIXELS), row.number("height_px", PIXELS))
    if row.text("pixels") or not row.text("megapixels"):
        return picture_in(row.text("pixels"))
    picture = picture_in(row.text("megapixels")) or picture_in(row.text("megapixels") + "mp")
    if picture is None:
        raise row.error("megapixels", str(PIXELS.problem(0)))
    return picture


def _heads(row: Row, kind: LensKind) -> int:
    if kind in (LensKind.FISHEYE, LensKind.PTZ):
        return 1
    if row.text("heads"):
        count = re.fullmatch(r"(\d)(?:[.,]0+)?(?: ?[a-z]+)?", row.text("heads"))
        if count is None or not 1 <= int(count[1]) <= _MOST_HEADS:
            raise row.error("heads", tr("give the number of lenses, from 1 to {most}.").format(most=_MOST_HEADS))
        return int(count[1])
    # A plain camera may have a second sensor too, as for heat, which looks the same way.
    sensor = "" if kind is LensKind.PLAIN else row.text("sensor")
    times = _TIMES.search(f"{row.text('pixels')}; {row.text('megapixels')}; {sensor}")
    return 1 if times is None else int(times[1] or times[2])


def _range(row: Row) -> float:
    """Of several lengths, as in "IR 30 m, white light 20 m", the shortest."""
    text = row.text("range")
    if yes_or_no(text) is False or re.fullmatch(r"no (ir|infrared)", text):
        return math.nan
    lengths = [number + unit for *numbers, unit in _LENGTH.findall(text) for number in numbers if number]
    if not lengths or not re.search(r"[a-z(/~].*\d|\d ?- ?\d", text):
        return row.number("range", RANGE)
    return min(row.number("range", RANGE, length) for length in lengths[: 1 if "(" in text else None])


def _with_one_lens(model: Model, picture: PictureSize | None) -> Model:
    """Sellers call a fisheye panoramic and the other way round, so the shape of the picture has a say."""
    fov, vfov = model.lens.fov[1], model.lens.vfov[1]
    shape = math.nan if picture and picture.megapixels else model.aspect
    if model.kind is LensKind.FISHEYE:
        is_fisheye = not (shape > 1.5 and ("panoram" in model.row.text("fov") or vfov < 0.8 * fov))
    else:
        is_round = vfov >= _WIDE_ANGLE or (picture is not None and shape == 1) or "circle" in model.row.text("pixels")
        is_fisheye = fov >= _WIDE_ANGLE and is_round
    if is_fisheye:
        circle = min(picture[:2]) if picture else model.pixels / (shape if shape > 1 else 1)
        cone = 180.0 if fov >= _ALL_ROUND else fov
        lens = model.lens._replace(fov=(cone, cone), vfov=_UNKNOWN)
        return replace(model, kind=LensKind.FISHEYE, lens=lens, pixels=circle, aspect=1.0)
    if model.kind is LensKind.MULTISENSOR and not _WIDE_ANGLE <= fov < _ALL_ROUND:
        if not model.row.text("heads"):
            raise model.row.lacking("heads")
        return replace(model, kind=LensKind.PLAIN)
    if model.kind in (LensKind.FISHEYE, LensKind.MULTISENSOR) or (fov >= _WIDE_ANGLE and shape >= _STRIP):
        return replace(model, kind=LensKind.PANORAMIC)
    return model


def _with_heads(model: Model, picture: PictureSize | None) -> Model:
    """A figure may be one head's or the whole camera's."""
    row, fov, heads = model.row, model.lens.fov[1], model.heads
    own = _heads_picture(row.text("pixels") or row.text("megapixels"))
    is_joined = model.kind is LensKind.PANORAMIC and own is None and fov == model.lens.fov[0]
    is_whole_angle = (fov >= _WIDE_ANGLE or is_joined) and not _EACH.search(row.text("fov"))
    is_strip = picture is not None and picture.aspect >= _STRIP
    if is_whole_angle and fov < _ALL_ROUND:  # the sensors are fixed side by side, often upright, and give one picture
        if own and not is_strip:
            model = replace(model, pixels=heads * own.height, aspect=heads * own.aspect)
        return replace(model, kind=LensKind.PANORAMIC, heads=1)
    if is_whole_angle:
        model = replace(model, lens=model.lens._replace(fov=(fov / heads, fov / heads), vfov=_UNKNOWN), is_shared=True)
    if own:
        model = replace(model, pixels=own.width, aspect=model.aspect if row.text("aspect") else own.aspect)
    elif is_strip:
        model = replace(model, pixels=model.pixels / heads, aspect=model.aspect / heads, is_shared=True)
    elif picture and picture.megapixels and picture.megapixels >= _LEAST_MEGAPIXELS * heads:
        model = replace(model, pixels=PictureSize.usual(picture.megapixels / heads).width, is_shared=True)
    return replace(model, kind=LensKind.MULTISENSOR)


def _heads_picture(text: str) -> PictureSize | None:
    """If the text says that it gives one head's. In "8MP (4x 1080p)" that is the smaller one."""
    if not (_TIMES.search(text) or _EACH.search(text)):
        return None
    pictures = filter(None, map(picture_in, re.split(r"[();]|, ", _TIMES.sub(";", text))))
    return min(pictures, key=lambda each: (each.width * each.height, each.megapixels or 0), default=None)
