"""Settings that are typed as a parameter or in a column, such as a camera's range.

To add one, declare a `Setting` like those at the end. `Setting.own_column` reads it from any table.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Callable

import numpy as np

from ...planning.optics import lenses
from ...support.arrays import Floats
from ...support.messages import InputError, Warn, name_some, tr
from .headings import Column, Heading
from .numbers import ANGLES, LENGTHS, decimal_mark, is_blank, tidied, typed_number
from .table import Table

_LONGEST_RANGE = 1e12  # metres
_NARROWEST = 1e-6  # metres or degrees
_HIGHEST = 10_000.0  # metres
_PIXEL_COUNTS = (32, 200_000)
_TWO_NUMBERS = re.compile(r"(\d[\d.,]*) ?[x\u00d7*:/] ?(\d[\d.,]*)(?::00)?")  # a spreadsheet turns 16:9 into a time
_COMPASS = ("n", "nne", "ne", "ene", "e", "ese", "se", "sse", "s", "ssw", "sw", "wsw", "w", "wnw", "nw", "nnw")
_QUADRANT = re.compile(r"([ns]) ?(\d.*?) ?([ew])")  # a surveyor's N 45° E


@dataclass(frozen=True, eq=False)
class Setting:
    parameter: str
    default: float
    heading: Heading  # its first name is that of our own output field
    problem: Callable[[float], str | None]  # the cure, for a number that is not allowed
    special: Callable[[str], float | None] = lambda _: None  # reads tidied text that is no number, such as "ne"

    def read(self, value: object, unit: float = 1.0, mark: str | None = None) -> float:
        """NaN where there is no value. A bare number is in `unit`. Raises `InputError` with the cure."""
        if value is None or isinstance(value, (int, float, np.number)):
            number = np.nan if value is None else float(value) * unit
        else:
            number = self._typed(tidied(value), unit, mark)
        if np.isinf(number):
            raise InputError(tr("the number must be finite."))
        problem = None if np.isnan(number) else self.problem(number)
        if problem is not None:
            raise InputError(problem)
        return number

    def _typed(self, text: str, unit: float, mark: str | None) -> float:
        special = self.special(text)
        if special is not None:
            return special
        units = self.heading.units
        return np.nan if is_blank(text) else typed_number(text, units, unit, mark, is_small="°" in units)

    def fixed(self, value: object) -> float:
        try:
            return self.read(value)
        except InputError as error:
            raise InputError(f"{self.parameter} = {value}: {error}") from None

    def own_column(self, table: Table, default: float, inform: Warn) -> Floats | None:
        """From the column with this setting's heading, which the log names; None if the table has none."""
        columns = self.heading.matches(table.attributes.names)
        if not columns:
            return None
        best = columns[0]
        message = tr('Using the field "{field}" of layer "{layer}" for {setting}.')
        inform(message.format(field=best.name, layer=table.origin.layer, setting=self.parameter))
        if len(columns) > 1:
            message = tr("Other fields that might give {setting} are not used: {names}")
            inform(message.format(setting=self.parameter, names=name_some([each.name for each in columns[1:]])))
        if best.unknown:
            message = tr('Layer "{layer}": "{words}" in the heading "{field}" is not understood. Use one of: {units}')
            units = ", ".join(f"{self.heading.names[0]} ({unit})" for unit in list(self.heading.units)[:5])
            raise InputError(
                message.format(
                    layer=table.origin.layer, words=best.unknown, field=best.name, units=units or self.heading.names[0]
                )
            )
        return self._of_column(table, best, default)

    def named_column(self, table: Table, name: str, default: float) -> Floats:
        """From a column that the user chose. A unit in its heading counts."""
        unit = self.heading.unit_in(table.attributes.names[table.position(name)])
        return self._of_column(table, Column(name, unit, ""), default)

    def _of_column(self, table: Table, column: Column, default: float) -> Floats:
        unit = self.heading.units.get(column.unit, 1.0)
        return self.column(table, table.values(column.name), default, column.name, unit)

    def column(self, table: Table, values: Sequence[object], default: float, field: str, unit: float = 1.0) -> Floats:
        """A number for each feature; the default where there is none. Features that are not in use are passed over."""
        numbers, used = np.full(len(values), np.nan), table.in_use()
        mark = decimal_mark(values) or table.decimal_mark
        for index in used:
            try:
                numbers[index] = self.read(values[index], unit, mark)
            except InputError as error:
                raise table.origin.value_error(index, field, values[index], error) from None
        if not np.isnan(default):
            what = tr('with no value in "{field}", for which {default} is used')
            table.origin.report(used[np.isnan(numbers[used])], what.format(field=field, default=f"{default:g}"))
        return np.where(np.isnan(numbers), default, numbers)


def _range_problem(metres: float) -> str | None:
    if metres < 0:
        return tr("a range cannot be negative. Give metres, or 0 for no limit.")
    if metres > _LONGEST_RANGE or 0 < metres < _NARROWEST:
        return tr("no camera has such a range. Give metres, or 0 for no limit.")
    return None


def _field_of_view_problem(degrees: float) -> str | None:
    return None if _NARROWEST <= degrees <= 360 else tr("a field of view must be above 0 and at most 360 degrees.")


def _azimuth_problem(degrees: float) -> str | None:
    return None if abs(degrees) <= 360 else tr("an azimuth must be between -360 and 360 degrees, clockwise from north.")


def _height_problem(metres: float) -> str | None:
    if metres == 0 or _NARROWEST <= metres <= _HIGHEST:
        return None
    return tr("a height must be between 0 and {most} metres above the floor.").format(most=f"{_HIGHEST:g}")


def _tilt_problem(degrees: float) -> str | None:
    return None if abs(degrees) <= 90 else tr("a tilt must be between -90 and 90 degrees, below the horizontal.")


def _pixels_problem(count: float) -> str | None:
    if _PIXEL_COUNTS[0] <= count <= _PIXEL_COUNTS[1]:
        return None
    return tr("give the pixels across the picture, such as 1920, and not its megapixels or all its pixels.")


def _aspect_problem(ratio: float) -> str | None:
    return (
        None if 0.01 <= ratio <= 100 else tr("an aspect is the picture's width over its height, such as 1.778 or 16:9.")
    )


def _see_through(text: str) -> float | None:
    return {"glass": 0.0, "void": 0.0, "water": 0.0, "wall": np.nan}.get(text)


def _pixels_across(text: str) -> float | None:
    if re.fullmatch(r"[\d.,]+ ?(mp|mpx|mpix|megapixels?|k|p)", text):
        raise InputError(_pixels_problem(0))
    size = _TWO_NUMBERS.fullmatch(text)
    return None if size is None else typed_number(size[1], {})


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

RANGE = Setting("RANGE", 0.0, Heading(_RANGE_NAMES, LENGTHS), _range_problem, _no_limit)
FIELD_OF_VIEW = Setting("FIELD_OF_VIEW", 360.0, Heading(_VIEW_NAMES, ANGLES), _field_of_view_problem)
AZIMUTH = Setting("AZIMUTH", np.nan, Heading(_AZIMUTH_NAMES, ANGLES), _azimuth_problem, _compass_bearing)
HEIGHT = Setting("HEIGHT", 0.0, Heading(_HEIGHT_NAMES, LENGTHS), _height_problem)
TILT = Setting("TILT", 0.0, Heading(_TILT_NAMES, ANGLES), _tilt_problem)
PIXELS = Setting("PIXELS", lenses.PIXELS, Heading(_PIXEL_NAMES, {"px": 1.0}), _pixels_problem, _pixels_across)
ASPECT = Setting("ASPECT", lenses.ASPECT, Heading(("aspect", "aspect ratio")), _aspect_problem, _ratio)
TARGET_HEIGHT = Setting("TARGET_HEIGHT", 1.6, Heading(("target height",), LENGTHS), _height_problem)
OBSTACLE_HEIGHT = Setting("OBSTACLE_HEIGHT", np.nan, Heading(("height",), LENGTHS), _height_problem, _see_through)

# The fields that say what a placed camera is. A plan's field of such a name gives way to them.
CAMERA_FIELDS = {each.heading.names[0] for each in (AZIMUTH, FIELD_OF_VIEW, RANGE, HEIGHT, TILT, PIXELS, ASPECT)}
CAMERA_FIELDS |= {"model", "price", "room"}
