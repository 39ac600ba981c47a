"""Reading ZONES: polygons and lines that ask for their own kind of picture, or that are private."""

from __future__ import annotations

import numpy as np
import shapely

from ...geometry.shapes.flat import POLYGONS
from ...planning.site.layers import Layer
from ...planning.site.needs import ANY_ANGLE, USUAL_MAX_ANGLE
from ...planning.site.zones import Zones
from ...support.arrays import Bools, Floats
from ...support.messages import Phrase, Warn, name_some, tr
from ..plans.lens_options import AZIMUTH
from ..plans.privacy import is_private_name
from ..plans.room_names import names_in
from ..settings import unless
from ..tables.cells import numbers_in, or_else
from ..tables.flags import yes_or_no
from ..tables.headings import Heading, words_of
from ..tables.numbers import ANGLES, is_blank, tidied
from ..tables.quantities import Category, Quantity
from ..tables.table import Table
from .densities import TYPED_DENSITY
from .kinds import private_kinds_in
from .options import MAX_DOWN_ANGLE, TARGET_HEIGHT, SightOptions

PRIVATE = Heading(("private", "is private", "privacy", "private zone"))

_WIDEST_ANGLE = 90.0
_FACE_DENSITY, _FACE_DOWN_ANGLE = 250.0, 35.0
_PLATE_DENSITY, _PLATE_DOWN_ANGLE, _PLATE_HEIGHT = 330.0, 30.0, 0.5
_FACE, _PLATE = 1.0, 2.0
_PURPOSES = dict.fromkeys(("face", "faces", "facial", "lice", "arc", "twarz"), _FACE)
_PURPOSES |= dict.fromkeys(("plate", "plates", "numberplate", "anpr", "alpr", "lpr", "rendszam", "tablica"), _PLATE)


def _purpose_named(text: str) -> float | None:
    found = {_PURPOSES[word] for word in words_of(text) if word in _PURPOSES}
    return found.pop() if len(found) == 1 else None


_PURPOSE = Category("purpose", np.nan, lambda _: None, Heading(("purpose",)), _purpose_named)
_COVERAGE = Quantity(
    "MIN_COVERAGE",
    np.nan,
    unless(
        lambda share: 0 <= share <= 1,
        Phrase("a coverage must be between 0 and 1. Write 95% as 0.95, or with its sign."),
    ),
    Heading(("coverage", "min coverage", "minimum coverage", "required coverage"), {"%": 0.01, "percent": 0.01}),
)
_FACING = Quantity(
    "facing", np.nan, AZIMUTH.problem, Heading(("facing", "direction", "azimuth"), ANGLES), AZIMUTH.special
)
_ANGLE = Quantity(
    "max_angle",
    np.nan,
    unless(
        lambda degrees: 0 < degrees <= ANY_ANGLE,
        Phrase("the angle to either side of the facing must be above 0 and at most 180 degrees."),
    ),
    Heading(("max angle", "maximum angle"), ANGLES),
)
# A Shapefile cuts a heading to ten letters.
_DOWN_NAMES = ("max down angle", "maximum down angle", "down angle", "max down a")
_DOWN_ANGLE = Quantity(MAX_DOWN_ANGLE.name, np.nan, MAX_DOWN_ANGLE.problem, Heading(_DOWN_NAMES, ANGLES))
_TARGET_HEIGHT = Quantity(
    TARGET_HEIGHT.name,
    np.nan,
    TARGET_HEIGHT.problem,
    Heading((*TARGET_HEIGHT.heading.names, "target hei"), TARGET_HEIGHT.heading.units),
)


class ZoneTable:
    """What each feature asks for, and NaN where it does not say. Its own fields win over its `purpose`."""

    def __init__(self, table: Table, sight: SightOptions, inform: Warn) -> None:
        self._table, self._sight, self._inform = table, sight, inform
        names, ids = names_in(table), table.origin.feature_ids
        kinds = private_kinds_in(table)
        names = [name or kind for name, kind in zip(names, kinds)]
        self._names = [name or tr("Zone {id}").format(id=number) for name, number in zip(names, ids)]
        self._purpose = purpose = self._numbers(_PURPOSE)
        is_face, is_plate = purpose == _FACE, purpose == _PLATE
        usual = np.select([is_face, is_plate], [_FACE_DENSITY, _PLATE_DENSITY], np.nan)
        self._density, self._coverage = or_else(self._numbers(TYPED_DENSITY), usual), _coverages(table)
        self._facing, self._angle = self._numbers(_FACING) % 360, self._numbers(_ANGLE)
        steepest = min(_PLATE_DOWN_ANGLE, sight.max_down_angle or 90.0)
        self._down = or_else(self._numbers(_DOWN_ANGLE), np.where(is_plate, steepest, np.nan))
        self._height = or_else(self._numbers(_TARGET_HEIGHT), np.where(is_plate, _PLATE_HEIGHT, np.nan))
        is_private, self.is_public = _private_marks(table)
        is_area = shapely.get_dimensions(table.geometries) == POLYGONS
        if (is_private & ~is_area).any():
            problem = tr("a line cannot be private. Draw the private place as a polygon.")
            raise table.origin.error(int(np.argmax(is_private & ~is_area)), problem)
        by_name = np.array([is_private_name(kind or name) for name, kind in zip(names, kinds)], dtype=bool)
        self._is_private_by_name = by_name & is_area & ~is_private & ~self.is_public
        self._private = is_private | self._is_private_by_name

    def zones(self, layer: Layer, has_heights: bool) -> Zones:
        """`layer` is the table on storeys. A zone with no density of its own asks for the general one."""
        feature, down = layer.feature, self._down
        if has_heights and self._sight.max_down_angle is None:
            is_sharp = np.isnan(down) & (self._density >= _FACE_DENSITY) & ~self._private
            message = tr("Faces are hidden from above, so these zones count only sight up to {angle}° down: {names}")
            self._tell(self._inform, is_sharp, message, angle=f"{_FACE_DOWN_ANGLE:g}")
            down = np.where(is_sharp, _FACE_DOWN_ANGLE, down)
        facing = np.where(self._angle == ANY_ANGLE, np.nan, self._facing)
        angle = np.minimum(or_else(self._angle, USUAL_MAX_ANGLE), _WIDEST_ANGLE)
        return Zones(
            layer,
            [self._names[each] for each in feature],
            or_else(self._density, self._sight.pixels_a_metre)[feature],
            self._coverage[feature],
            self._private[feature],
            facing[feature],
            np.where(np.isnan(facing), np.nan, angle)[feature],
            down[feature],
            self._height[feature],
        )

    def report(self, caution: Warn, all_have_heights: bool) -> None:
        """Name what was assumed, and what is asked for and cannot be checked."""
        has_facing, is_asked = ~np.isnan(self._facing), ~self._private & (self._coverage != 0)
        message = tr('These zones are private by their names (a field "private" with "no" overrides that): {names}')
        self._tell(self._inform, self._is_private_by_name, message)
        message = tr('These zones have no "facing", so a camera counts from any side, also from behind: {names}')
        is_sharp = ~np.isnan(self._purpose) | (self._density >= _FACE_DENSITY)
        self._tell(self._inform, is_sharp & ~has_facing & is_asked, message)
        message = tr('These zones have a "max_angle" and no "facing", so the angle is not checked: {names}')
        self._tell(caution, (self._angle < ANY_ANGLE) & ~has_facing & is_asked, message)
        message = tr('These zones have a "max_angle" over 90°, and are judged more strictly, by 90°: {names}')
        self._tell(caution, (self._angle > _WIDEST_ANGLE) & (self._angle < ANY_ANGLE) & has_facing & is_asked, message)
        message = tr("These zones are private by their names, so what they ask for is not checked: {names}")
        self._tell(caution, self._is_private_by_name & ((self._density > 0) | (self._coverage > 0)), message)
        if not all_have_heights:
            message = tr(
                "The down angle or the target height of these zones is not checked for cameras with no height: {names}"
            )
            self._tell(caution, (~np.isnan(self._down) | ~np.isnan(self._height)) & is_asked, message)

    def _tell(self, tell: Warn, chosen: Bools, message: str, **values: str) -> None:
        names = [f'"{self._names[each]}"' for each in self._table.present() if chosen[each]]
        if names:
            tell(message.format(names=name_some(list(dict.fromkeys(names))), **values))

    def _numbers(self, quantity: Quantity) -> Floats:
        return numbers_in(self._table, quantity, self._inform)


def _coverages(table: Table) -> Floats:
    column = _COVERAGE.heading.find(table.attributes.names)
    if column is None:
        return np.full(len(table), np.nan)
    unit = 0.01 if column.unit or "%" in column.name else 1.0
    return _COVERAGE.column(table, table.values(column.name), np.nan, column.name, unit)


def says_private(value: object) -> bool | None:
    """None if it says neither yes nor no."""
    return {"private": True, "public": False}.get(tidied(value), yes_or_no(tidied(value)))


def _private_marks(table: Table) -> tuple[Bools, Bools]:
    """(Which features say yes, which say no)."""
    column, (yes, no) = PRIVATE.find(table.attributes.names), np.zeros((2, len(table)), dtype=bool)
    if column is None:
        return yes, no
    values = table.values(column.name)
    for index in table.in_use():
        flag = says_private(values[index])
        if flag is None and not is_blank(tidied(values[index])):
            raise table.origin.value_error(index, column.name, values[index], tr("write yes or no, or 1 or 0."))
        yes[index], no[index] = flag is True, flag is False
    return yes, no
