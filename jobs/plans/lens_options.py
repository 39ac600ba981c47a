"""What an observer is and how it is aimed: settings that are typed for all, or in a column for each."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Callable, NamedTuple, Union

from ...support.messages import InputError, Phrase, tr
from ..settings import Flag, OneOf, unless
from ..tables.flags import yes_or_no
from ..tables.headings import Heading
from ..tables.numbers import ANGLES, LENGTHS, is_blank, typed_number
from ..tables.quantities import Category, Measure, Quantity
from .picture_sizes import picture_size

if TYPE_CHECKING:
    from ..tables.table import Table

_LONGEST_RANGE = 1e12  # metres
_FURTHEST_SEEN = 10_000.0  # metres
_NARROWEST = 1e-6  # metres or degrees
_HIGHEST = 10_000.0  # metres
_PIXEL_COUNTS = (32, 200_000)
_TWO_NUMBERS = re.compile(r"(\d[\d.,]*) ?[x\u00d7*:/] ?(\d[\d.,]*)(?::00)?")  # a spreadsheet turns 16:9 into a time
_COMPASS = ("n", "nne", "ne", "ene", "e", "ese", "se", "sse", "s", "ssw", "sw", "wsw", "w", "wnw", "nw", "nnw")
_QUADRANT = re.compile(r"([ns]) ?(\d.*?) ?([ew])")  # a surveyor's N 45° E
# In the order of `LensKind`.
_KIND_WORDS = {
    "plain": r"plain|fixed|dome|bullet|turret|box|cube|eyeball|vari-?focal|zoom|thermal|lpr|anpr",
    "fisheye": r"fish[ -]?eye|hemispher",
    "panoramic": r"panoram",
    "multisensor": r"multi[ -]?(sensor|directional|imager|head|lens)",
    "ptz": r"\bptz|speed[ -]?dome|pan[ /-]tilt",
}
LENS_KINDS = tuple(_KIND_WORDS)


def _range_problem(metres: float) -> str | None:
    if metres < 0:
        return tr("a range cannot be negative. Give metres, or 0 for no limit.")
    if metres > _LONGEST_RANGE or 0 < metres < _NARROWEST:
        return tr("no camera has such a range. Give metres, or 0 for no limit.")
    return None


def _height_problem(metres: float) -> str | None:
    if metres == 0 or _NARROWEST <= metres <= _HIGHEST:
        return None
    return tr("a height must be between 0 and {most} metres above the floor.").format(most=f"{_HIGHEST:g}")


def _pixels_problem(count: float) -> str | None:
    if _PIXEL_COUNTS[0] <= count <= _PIXEL_COUNTS[1]:
        return None
    return tr("give the pixels across the picture, such as 1920, or megapixels with their unit, such as 4MP.")


def _pixels_across(text: str) -> float | None:
    size = picture_size(text)
    if size is None and not is_blank(text) and re.search(r"[a-z]", re.sub(r"px|e\+?\d+$", "", text)):
        raise InputError(_pixels_problem(0))
    return None if size is None else size[0]


def _kind(text: str) -> float | None:
    """The most special one that the words name, so that a "PTZ dome" is a PTZ."""
    named = [number for number, words in enumerate(_KIND_WORDS.values()) if re.search(words, text)]
    return float(max(named)) if named else None


def _upright(text: str) -> float | None:
    flag = {"upright": True, "corridor": True, "portrait": True, "landscape": False}.get(text, yes_or_no(text))
    return None if flag is None else float(flag)


def _ratio(text: str) -> float | None:
    size = _TWO_NUMBERS.fullmatch(text)
    if size is None:
        return None
    width, height = (typed_number(each, {}, is_small=True) for each in size.groups())
    return width / height if height else 0.0


def _no_limit(text: str) -> float | None:
    return 0.0 if text in ("∞", "inf", "infinite", "infinity", "unlimited", "no limit") else None


def _compass_bearing(text: str) -> float | None:
    letters = re.sub(r"orth|outh|ast|est|[ .-]", "", text)
    if letters in _COMPASS:
        return 22.5 * _COMPASS.index(letters)
    quadrant = _QUADRANT.fullmatch(text)
    if quadrant is None:
        return None
    angle = typed_number(quadrant[2], ANGLES, is_small=True)
    angle = angle if quadrant[1] == "n" else 180 - angle
    return angle if quadrant[3] == "e" else (360 - angle) % 360


# The last names in each list are those of our report in its other languages.
_RANGE_NAMES = ["range", "max range", "maximum range", "detection range", "view range", "viewing range", "reach"]
_RANGE_NAMES += ["distance", "max distance", "view distance", "viewing distance", "dist", "radius", "ir range"]
_RANGE_NAMES += ["ir distance", "infrared range", "infrared distance", "night vision range"]
_RANGE_NAMES += ["domet", "hatótávolság", "zasięg"]
_VIEW_NAMES = ["fov", "field of view", "hfov", "fov h", "horizontal fov", "horizontal field of view", "h field of view"]
_VIEW_NAMES += ["angle of view", "aov", "haov", "view angle", "viewing angle", "field of v", "field of vi"]
_VIEW_NAMES += ["vidno polje", "látószög", "kąt widzenia"]
_AZIMUTH_NAMES = ["azimuth", "heading", "bearing", "direction", "view direction", "compass direction", "facing"]
_AZIMUTH_NAMES += ["orientation", "pan", "pan angle", "az", "dir"]
_AZIMUTH_NAMES += ["azimut", "azymut"]
_HEIGHT_NAMES = ["height", "mounting height", "mount height", "installation height", "install height"]
_HEIGHT_NAMES += ["visina", "magasság", "wysokość"]
_TILT_NAMES = ["tilt", "tilt angle", "down tilt", "nagib", "dőlés", "dőlésszög", "pochylenie"]
_PIXEL_NAMES = ["pixels", "horizontal pixels", "pixels across", "h pixels", "horizontal resolution", "image width"]
_PIXEL_NAMES += ["width px", "resolution", "max resolution"]
_VFOV_NAMES = ["vfov", "fov v", "vertical fov", "vertical field of view", "vertical angle", "vertical angle of view"]
_DETECT_NAMES = ["detect", "detect distance", "detection distance", "dori detect"]

RANGE = Measure(
    "RANGE",
    Phrase("Range (m)"),
    Phrase("0 means no limit."),
    0.0,
    _range_problem,
    Heading(_RANGE_NAMES, LENGTHS),
    _no_limit,
    _FURTHEST_SEEN,
)
FIELD_OF_VIEW = Measure(
    "FIELD_OF_VIEW",
    Phrase("Field of view (°)"),
    Phrase("360 sees all round."),
    360.0,
    unless(
        lambda degrees: _NARROWEST <= degrees <= 360, Phrase("a field of view must be above 0 and at most 360 degrees.")
    ),
    Heading(_VIEW_NAMES, ANGLES),
)
AZIMUTH = Measure(
    "AZIMUTH",
    Phrase("Azimuth (°)"),
    Phrase("Clockwise from north. On a wall, it also picks the side."),
    math.nan,
    unless(
        lambda degrees: abs(degrees) <= 360,
        Phrase("an azimuth must be between -360 and 360 degrees, clockwise from north."),
    ),
    Heading(_AZIMUTH_NAMES, ANGLES),
    _compass_bearing,
)
HEIGHT = Measure(
    "HEIGHT",
    Phrase("Camera height (m)"),
    Phrase("Above the floor. 0 means sight in the plane, with no heights."),
    0.0,
    _height_problem,
    Heading(_HEIGHT_NAMES, LENGTHS),
)
TILT = Measure(
    "TILT",
    Phrase("Tilt (°)"),
    Phrase("Below the horizontal: 0 is level, 90 straight down."),
    0.0,
    unless(
        lambda degrees: abs(degrees) <= 90, Phrase("a tilt must be between -90 and 90 degrees, below the horizontal.")
    ),
    Heading(_TILT_NAMES, ANGLES),
)
PIXELS = Measure(
    "PIXELS",
    Phrase("Pixels across the picture"),
    Phrase("1920 for Full HD."),
    1920,
    _pixels_problem,
    Heading(_PIXEL_NAMES, {"px": 1.0}),
    _pixels_across,
    _PIXEL_COUNTS[1],
)
PIXELS_DOWN = Quantity(
    "height_px",
    math.nan,
    _pixels_problem,
    Heading(("height px", "vertical pixels", "vertical resolution", "image height"), {"px": 1.0}),
    largest=_PIXEL_COUNTS[1],
)
ASPECT = Measure(
    "ASPECT",
    Phrase("Aspect of the picture"),
    Phrase("Its width over its height: 1.778 for 16:9."),
    16 / 9,
    unless(
        lambda ratio: 0.01 <= ratio <= 100,
        Phrase("an aspect is the picture's width over its height, such as 1.778 or 16:9."),
    ),
    Heading(("aspect", "aspect ratio")),
    _ratio,
)
VFOV = Quantity(
    "vfov",
    math.nan,
    FIELD_OF_VIEW.problem,
    Heading(_VFOV_NAMES, ANGLES),
)
DETECT = Quantity(
    "detect",
    math.nan,
    unless(
        lambda metres: _NARROWEST <= metres <= _LONGEST_RANGE,
        Phrase("give the metres at which the maker states 25 px/m, or leave the cell empty."),
    ),
    Heading(_DETECT_NAMES, LENGTHS),
    largest=_FURTHEST_SEEN,
)
# Its numbers are positions in `LENS_KINDS`.
KIND = Category("type", math.nan, lambda _: None, Heading(("type", "lens type", "form factor")), _kind)
UPRIGHT = Category("upright", 0.0, lambda _: None, Heading(("upright", "corridor format", "corridor mode")), _upright)
HEAD = Quantity(
    "head",
    math.nan,
    unless(lambda number: number in range(100), Phrase("number the heads of a multi-sensor camera 1, 2 and so on.")),
    Heading(("head",)),
)
LENS_RULE = OneOf(
    "LENS_RULE",
    Phrase("Pixel density of a lens"),
    Phrase("Makers' data sheets spread the pixels evenly over the angle, which gives a wide lens a longer reach."),
    lambda: {"cautious": tr("Cautious"), "makers": tr("As makers' data sheets")},
)
USE_FIELDS = Flag(
    "USE_FIELDS",
    Phrase("Use the observers' range, fov and azimuth fields"),
    Phrase("Where the layer has such a field, it replaces a setting that is left at its default."),
    True,
)


@dataclass(frozen=True)
class Evaluated:
    """A setting that the front end works out for each feature, such as an expression."""

    label: str
    values: Callable[[Table], list[Any]]


@dataclass(frozen=True)
class OwnField:
    """A setting from the layer's own field for it, or else the default."""

    default: float


# A number for all, or the name of a field, or one of the above.
Given = Union[float, str, Evaluated, OwnField]


class LensSettings(NamedTuple):
    azimuth: Given = OwnField(AZIMUTH.default)
    field_of_view: Given = OwnField(FIELD_OF_VIEW.default)
    range: Given = OwnField(RANGE.default)
    height: Given = OwnField(HEIGHT.default)
    tilt: Given = OwnField(TILT.default)
    pixels: Given = OwnField(PIXELS.default)
    aspect: Given = OwnField(ASPECT.default)


LENS_SETTINGS = (AZIMUTH, FIELD_OF_VIEW, RANGE, HEIGHT, TILT, PIXELS, ASPECT)  # in the order of `LensSettings`
# Guards and stops see all round. Their azimuth only picks the side of a wall.
ALL_ROUND = LensSettings(OwnField(AZIMUTH.default), *(each.default for each in LENS_SETTINGS[1:]))
# The fields that say what a placed camera is. A plan's field of such a name gives way to them.
CAMERA_FIELDS = {each.heading.names[0] for each in LENS_SETTINGS}
CAMERA_FIELDS |= {"model", "price", "room", "camera", "head", "type", "vfov", "detect", "upright", "mount", "status"}
