"""A plain table with two columns of coordinates, such as a list of cameras, as points."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
import shapely

from ...support.arrays import Floats, no_geometries
from ...support.messages import InputError, Warn, name_some, tr
from ...support.progress import Progress
from .headings import Heading
from .mapping import ColumnMapping
from .numbers import ANGLES, LENGTHS, decimal_mark, is_blank, tidied, typed_number
from .origin import Origin
from .sheets import read_sheet
from .sources import Features, Keep, Source

_FORMS = ("{}", "{} coord", "{} coordinate", "coord {}", "point {}", "pos {}", "{} pos", "position {}", "{} position")
_X, _Y = (Heading([form.format(axis) for form in _FORMS], LENGTHS) for axis in "xy")
_EASTING = Heading(("easting", "eastings", "east", "e", "rechtswert"), LENGTHS)
_NORTHING = Heading(("northing", "northings", "north", "n", "hochwert"), LENGTHS)
_LONGITUDE = Heading(("longitude", "lon", "long", "lng", "gps longitude", "lon dd"), ANGLES)
_LATITUDE = Heading(("latitude", "lat", "gps latitude", "lat dd"), ANGLES)
_PAIRS = ((_X, _Y), (_EASTING, _NORTHING), (_LONGITUDE, _LATITUDE))
COORDINATES = [heading for pair in _PAIRS for heading in pair]
_SAMPLED_VALUES = 1000
_VALUES_PER_REPORT = 20_000


def read_point_list(
    source: Source, columns: ColumnMapping, keep: Keep, origin: Origin, inform: Warn, progress: Progress
) -> tuple[Features, bool]:
    """(The points, whether they are longitudes and latitudes). A row with no coordinates has no geometry."""
    sheet = read_sheet(source, COORDINATES, columns, keep, origin, progress.part(0, 0.5))
    if sheet.overlong:
        raise sheet.overlong[0][1]
    names = sheet.attributes.names
    for pair in _PAIRS:
        east, north = (heading.find(names) for heading in pair)
        if east and north:
            break
    else:
        message = tr(
            'Layer "{layer}" has no geometry, and no columns of coordinates. Head two columns x and y, easting and '
            "northing, or lon and lat. In a GeoJSON file, coordinates must be numbers without quotes. "
            "Its columns are: {names}"
        )
        raise InputError(message.format(layer=source.name, names=name_some(names)))
    in_degrees = pair[0] is _LONGITUDE
    x = _coordinates(sheet, east.name, "ew" if in_degrees else "", origin, progress.part(0.5, 0.75))
    y = _coordinates(sheet, north.name, "ns" if in_degrees else "", origin, progress.part(0.75, 1))
    message = tr(
        'Layer "{layer}" is a table. Its columns "{x}" and "{y}" are read as coordinates in the CRS of the input.'
    )
    if in_degrees:
        message = tr('Layer "{layer}" is a table. Its columns "{x}" and "{y}" are read as degrees on WGS 84.')
    inform(message.format(layer=source.name, x=east.name, y=north.name))
    points, is_given = no_geometries(len(x)), ~np.isnan(x) & ~np.isnan(y)
    points[is_given] = shapely.points(x[is_given], y[is_given])
    used = (east.name, north.name)
    return Features(points, sheet.ids, sheet.attributes, decimal_mark=sheet.decimal_mark, coordinates=used), in_degrees


def _coordinates(sheet: Features, name: str, hemispheres: str, origin: Origin, progress: Progress) -> Floats:
    """NaN for an empty cell. For degrees, `hemispheres` has the letters of the positive and the negative one."""
    values = sheet.attributes.values(sheet.attributes.position(name))
    mark = decimal_mark(values[:_SAMPLED_VALUES]) or sheet.decimal_mark
    numbers = _plain_numbers(values) if mark != "," else None
    if numbers is None:
        numbers = np.empty(len(values))
        for index, value in enumerate(values):
            if index % _VALUES_PER_REPORT == 0:
                progress(index / len(values))
            try:
                numbers[index] = _coordinate(value, hemispheres, mark)
            except InputError as error:
                raise origin.value_error(index, name, value, error) from None
    wrong = np.flatnonzero(np.abs(numbers) > {"ns": 90, "ew": 360, "": np.inf}[hemispheres])
    if len(wrong):
        cure = tr("this cannot be degrees. If the columns hold map coordinates, head them x and y.")
        raise origin.value_error(wrong[0], name, values[wrong[0]], cure)
    return numbers


def _plain_numbers(values: Sequence[Any]) -> Floats | None:
    try:
        return np.array([np.nan if value is None else float(value) for value in values], dtype=np.float64)
    except (TypeError, ValueError):
        return None


def _coordinate(value: object, hemispheres: str, mark: str | None) -> float:
    if isinstance(value, (int, float)):
        return float(value)
    text = "" if value is None else tidied(value)
    if is_blank(text):
        return np.nan
    if not hemispheres:
        return typed_number(text, dict.fromkeys(LENGTHS, 1.0), mark=mark)
    # In 48d51m24s the last letter means seconds.
    letter = next((each for each in (text[0], text[-1]) if each in hemispheres and "m" not in text), "")
    degrees = typed_number(text.strip(letter + " "), ANGLES, is_small=True)
    return -abs(degrees) if letter == hemispheres[1] else degrees
