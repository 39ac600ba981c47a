"""A job's table, fitted to what a format can hold."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

import numpy as np
import shapely
from qgis.core import QgsCoordinateReferenceSystem, QgsField, QgsFields, QgsWkbTypes

from ...jobs.outcome import Carried, Chunk, Kind, Rows
from ...jobs.tables.field_names import free_names
from ...support.arrays import Geometries, Ints
from ...support.messages import Warn, name_some, tr
from ...support.progress import SILENT, Progress
from ...support.wkb_bytes import Encoded
from ..bindings.compat import (
    BINARY_TYPE,
    FIELD_TYPES,
    INTEGER_TYPES,
    LIST_TYPES,
    MAP_TYPE,
    SHAPE_TYPE,
    Wkb,
    as_json,
    as_text,
    new_field,
    plain,
)
from .columns import FieldGroup, columns_of, with_server_texts
from .destination import Destination

_WKB_TYPES = {
    Kind.POINT: Wkb.Point,
    Kind.LINE: Wkb.LineString,
    Kind.POLYGON: Wkb.Polygon,
    Kind.MULTIPOINT: Wkb.MultiPoint,
    Kind.MULTILINE: Wkb.MultiLineString,
    Kind.MULTIPOLYGON: Wkb.MultiPolygon,
    Kind.MIXED: Wkb.Unknown,
}
_JSON_TYPES = (*LIST_TYPES, MAP_TYPE)
_DRAWING_LAYER = "Layer"  # the one field that DXF has for every entity


@dataclass
class Layout:
    """All that a writer needs. The shapes can be read once."""

    fields: QgsFields
    wkb_type: Any
    crs: QgsCoordinateReferenceSystem
    columns: list[FieldGroup]
    shapes: Iterable[Encoded]
    json_fields: list[str] = field(default_factory=list)  # text fields that the file is to mark as JSON

    def __len__(self) -> int:
        return len(self.columns[0].index)

    def batches(self, most_rows: int, progress: Progress) -> Iterator[tuple[slice, Encoded]]:
        """(Some rows, their shapes)."""
        done = 0
        for shapes in self.shapes:
            for start in range(0, len(shapes), most_rows):
                progress(done / len(self))
                some = shapes.between(start, start + most_rows)
                yield slice(done, done + len(some)), some
                done += len(some)


def layout_of(
    rows: Rows, crs: QgsCoordinateReferenceSystem, destination: Destination, warn: Warn, progress: Progress = SILENT
) -> Layout:
    file_format, chunks, given = destination.format, rows.chunks(), rows.columns
    if destination.is_postgis and not destination.appends:
        given = [with_server_texts(group, warn, progress) if isinstance(group, Carried) else group for group in given]
    groups = [columns_of(group) for group in given]
    wkb_type = QgsWkbTypes.addZ(_WKB_TYPES[rows.kind]) if rows.has_z else _WKB_TYPES[rows.kind]
    if rows.has_m and file_format.holds_fields:
        wkb_type = QgsWkbTypes.addM(wkb_type)
    if not file_format.holds_fields:
        groups = [_drawing_layer(groups, destination, warn)]
        chunks = chunks if rows.kind is Kind.MULTIPOLYGON else map(_without_multipoints, chunks)
    if not file_format.holds_geometry:
        wkb_type = Wkb.NoGeometry
        if rows.kind in (Kind.POINT, Kind.MULTIPOINT):
            points = np.concatenate([np.empty(0, dtype=object), *map(_as_shapely, chunks)])
            chunks = [points]
            groups.append(_coordinates(points, rows.has_z))
        else:
            message = tr("{output}: a {ending} file holds the fields and not the shapes. A GeoPackage holds both.")
            warn(message.format(output=destination.name, ending=file_format.ending))
    is_json = [each.type() in _JSON_TYPES for group in groups for each in group.fields]
    groups = [_storable(_roomy(group, destination), destination) for group in groups]
    fields = _distinct_fields(groups, destination, rows.renumber_fid)
    json_fields = [name for name, flag in zip(fields.names(), is_json) if flag and file_format.ending == ".gpkg"]
    return Layout(fields, wkb_type, crs, groups, replace(rows, geometries=chunks).wkb(), json_fields)


def _as_shapely(chunk: Chunk) -> Geometries:
    return chunk if isinstance(chunk, np.ndarray) else chunk.to_shapely(True)


def _coordinates(points: Geometries, has_z: bool) -> FieldGroup:
    """`x`, `y` and `z`; or the text of each shape, if a row has several points."""
    counts = shapely.get_num_coordinates(points)
    if (counts > 1).any():
        return columns_of({"wkt": shapely.to_wkt(points, rounding_precision=-1)})
    values = np.full((len(points), 3), np.nan)
    values[counts == 1] = shapely.get_coordinates(points, include_z=True)
    return columns_of(dict(zip("xyz" if has_z else "xy", values.T)))


def _drawing_layer(groups: list[FieldGroup], destination: Destination, warn: Warn) -> FieldGroup:
    """Each entity goes on the layer that its field `Layer` names, or on one named as the file."""
    layers = np.full(len(groups[0].index), Path(destination.file).stem, dtype=object)
    lost = []
    for group in groups:
        for position, each in enumerate(group.fields):
            if each.name().lower() != _DRAWING_LAYER.lower():
                lost.append(each.name())
                continue
            layers[:] = [as_text(record[position]) or old for record, old in zip(group.values(slice(None)), layers)]
    if lost:
        message = tr("{output}: a {ending} file holds the shapes, and not these fields: {fields}.")
        warn(message.format(output=destination.name, ending=destination.format.ending, fields=name_some(lost)))
    spelt = {name: _spelt_in(destination.format.encoding, name) for name in set(layers)}
    return columns_of({_DRAWING_LAYER: np.array([spelt[name] for name in layers], dtype=object)})


def _spelt_in(encoding: str, name: str) -> str:
    """A letter that the encoding lacks is given by its number, so that different names stay different."""
    return "".join(letter if letter.encode(encoding, "ignore") else f"U+{ord(letter):04X}" for letter in name)


def _without_multipoints(chunk: Chunk) -> Chunk:
    """GDAL 3.6 draws several points only if they come as a collection."""
    chunk = _as_shapely(chunk)
    shapes = chunk.copy()
    for row in np.flatnonzero(shapely.get_type_id(chunk) == shapely.GeometryType.MULTIPOINT):
        shapes[row] = shapely.GeometryCollection(list(chunk[row].geoms))
    return shapes


def _roomy(columns: FieldGroup, destination: Destination) -> FieldGroup:
    """Many formats do not hold their values to a field's width or decimals, but QGIS's writers do: they refuse longer
    text, and round numbers.
    """
    fields, overfull = [QgsField(each) for each in columns.fields], columns.overfull()
    for position, each in enumerate(fields):
        if position in overfull:
            each.setLength(0)
        elif each.type() == FIELD_TYPES[float] and each.precision() > 0 and not destination.format.has_decimals:
            each.setLength(0)
            each.setPrecision(0)
    return replace(columns, fields=fields)


def _storable(columns: FieldGroup, destination: Destination) -> FieldGroup:
    """JSON, lists and binary values become text, where the destination has no such type."""
    if destination.is_postgis:
        return columns
    by_driver = {"": (*LIST_TYPES, BINARY_TYPE), "GeoJSON": LIST_TYPES, "GPKG": (BINARY_TYPE,)}
    held = by_driver.get(destination.format.driver, ())
    awkward = [kind for kind in (*_JSON_TYPES, BINARY_TYPE, SHAPE_TYPE) if kind not in held]
    is_strict = destination.format.ending == ".gpkg"
    converters = {
        position: as_json if is_strict and each.type() in _JSON_TYPES else as_text
        for position, each in enumerate(columns.fields)
        if each.type() in awkward
    }
    if not converters:
        return columns
    fields = [new_field(each.name(), str) if each.type() in awkward else each for each in columns.fields]

    def records_at(index: Ints) -> list[list[Any]]:
        records = columns.records_at(index)
        for record in records:
            for position, convert in converters.items():
                record[position] = None if plain(record[position]) is None else convert(record[position])
        return records

    return FieldGroup(fields, records_at, columns.index)


def _distinct_fields(groups: list[FieldGroup], destination: Destination, renumber_fid: bool) -> QgsFields:
    """A field moves aside if an earlier one has its name, or the format owns that name, as a GeoPackage does `fid`.

    Elsewhere a `fid` that is no key moves aside too: saved as a GeoPackage later, the layer would lose rows.
    With `renumber_fid`, a GeoPackage's integer `fid` keeps its name and is numbered afresh, as in QGIS's overlay tools.
    """
    names: list[str] = []
    for group in groups:
        names += free_names(names, [each.name() for each in group.fields])
    fields, places = QgsFields(), [(group, position) for group in groups for position in range(len(group.fields))]
    for name, (group, position) in zip(names, places):
        each, is_fid = QgsField(group.fields[position]), name.lower() == "fid"
        if name.lower() in destination.format.reserved:
            moves_aside = not (renumber_fid and is_fid and each.type() in INTEGER_TYPES)
        else:
            moves_aside = is_fid and not destination.appends and not group.is_key(position)
        each.setName(free_names(names, [name])[0] if moves_aside else name)
        fields.append(each)
    return fields
