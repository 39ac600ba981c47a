"""A plain file's features in bulk, through GDAL's Arrow stream, with no Python call for each.

Whatever QGIS might read in another way is left to QGIS: other formats and types of field, curves, M, text that is not
UTF-8, and any file in which GDAL or GEOS finds a fault.
"""

from __future__ import annotations

import struct
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
import shapely
from osgeo import gdal, ogr
from qgis.core import QgsProcessingFeatureSource, QgsProviderRegistry, QgsVectorLayer, QgsWkbTypes

from ...jobs.tables.sources import Keep
from ...support.arrays import Geometries, no_geometries
from ...support.progress import Progress
from ...support.wkb_bytes import HEADER, MULTI, POINT, POLYGON
from ..bindings import arrow
from ..bindings.arrow import ArrowColumn
from ..bindings.compat import FIELD_TYPES, INTEGER_TYPES, plain
from ..bindings.gdal_calls import Messages, WriteError, gdal_messages
from .features import FLAT_POINT, Z_FLAGS
from .records import ArrayRecords

_DRIVERS = {".gpkg": "GPKG", ".shp": "ESRI Shapefile", ".fgb": "FlatGeobuf"}
_FEATURES_PER_BATCH = 8_192
_KINDS = {
    # Older versions of GDAL put truth values into the wrong rows of the stream.
    FIELD_TYPES[bool]: (arrow.FLAG,) if int(gdal.VersionInfo()) >= 3080300 else (),
    INTEGER_TYPES[0]: (arrow.SHORT, arrow.INTEGER),
    INTEGER_TYPES[1]: (arrow.LONG,),
    FIELD_TYPES[float]: (arrow.REAL,),
    FIELD_TYPES[str]: (arrow.TEXT,),
}


class _Unusual(Exception):
    """The file holds something that is left to QGIS."""


def _require(is_plain: object) -> None:
    if not is_plain:
        raise _Unusual


@dataclass(frozen=True)
class PlainTable:
    """One table of a file, which QGIS shows just as it is."""

    path: Path
    table: str | int  # its name or its position
    is_utf8: bool

    @classmethod
    def of(cls, layer: QgsVectorLayer, path: Path) -> PlainTable | None:
        """`path` is the layer's `whole_file`."""
        parts = QgsProviderRegistry.instance().decodeUri("ogr", layer.source())
        is_known = path.suffix.lower() in _DRIVERS and hasattr(ogr.Layer, "GetArrowStream")  # from GDAL 3.6
        if not is_known or layer.isEditable() or plain(parts.get("openOptions")) or plain(parts.get("vsiPrefix")):
            return None
        table = plain(parts.get("layerName")) or plain(parts.get("layerId")) or 0
        return cls(path, table, layer.dataProvider().encoding().upper() == "UTF-8")

    def read(
        self, source: QgsProcessingFeatureSource, keep: Keep, progress: Progress
    ) -> tuple[Geometries, ArrayRecords] | None:
        """What `read_features` gives for the source, or None if that must do the work."""
        driver = _DRIVERS[self.path.suffix.lower()]
        options = ["ENCODING="] if driver == "ESRI Shapefile" else []  # the bytes as they are
        dataset = None
        try:
            _require(keep is not Keep.FEATURES and source.featureCount() > 0)
            _require(keep is Keep.IDS or all(field.type() in _KINDS for field in source.fields()))
            with gdal_messages() as messages:
                dataset = gdal.OpenEx(str(self.path), gdal.OF_VECTOR, [driver], options)
                _require(dataset is not None)
                return self._read(dataset.GetLayer(self.table), source, keep, messages, progress)
        except (_Unusual, WriteError):
            return None
        finally:
            del dataset  # closes the file, which a traceback would keep open

    def _read(
        self, layer: Any, source: QgsProcessingFeatureSource, keep: Keep, messages: Messages, progress: Progress
    ) -> tuple[Geometries, ArrayRecords]:
        _require(layer is not None and layer.GetLayerDefn().GetGeomFieldCount() == 1)
        _require(layer.GetFIDColumn() or self.path.suffix.lower() != ".gpkg")
        layer_type, count = _plain_type(source), source.featureCount()
        stream = batch = None
        try:
            stream = layer.GetArrowStream([f"MAX_FEATURES_IN_BATCH={_FEATURES_PER_BATCH}"])
            _require(stream is not None)
            kinds = arrow.kinds_of(stream.GetSchema())
            formats = [kind for _, kind in kinds]
            _require(formats[0] == arrow.LONG and formats[-1] == arrow.BYTES)
            wanted = [0, *(_positions(kinds, source) if keep is Keep.ATTRIBUTES else []), len(kinds) - 1]
            found, parts = [no_geometries()], []
            while (batch := stream.GetNextRecordBatch()) is not None and batch.GetLength():
                progress(sum(map(len, found)) / count)
                *columns, shapes = arrow.columns_in(batch, formats, wanted)
                found.append(_geometries(shapes, layer_type))
                parts.append(columns)
        finally:
            del batch, stream  # they must go before the file does
        messages.check(sum(map(len, found)) == count)
        ids, *columns = (ArrowColumn.joined(list(each)) for each in zip(*parts))
        _require((np.diff(ids.values) > 0).all())
        _require(all(self._is_readable(each) for each in columns if each.kind == arrow.TEXT))
        return np.concatenate(found), ArrayRecords(ids.values.tolist(), columns)

    def _is_readable(self, text: ArrowColumn) -> bool:
        if text.values.max(initial=0) < 0x80:
            return True
        try:
            # A zero between the rows, so that a letter cannot begin in one and end in the next.
            np.insert(text.values, np.asarray(text.offsets), 0).tobytes().decode()
        except UnicodeDecodeError:
            return False
        return self.is_utf8


def _plain_type(source: QgsProcessingFeatureSource) -> int:
    kind = int(QgsWkbTypes.flatType(source.wkbType()))
    _require(POINT <= kind <= POLYGON + MULTI and not QgsWkbTypes.hasM(source.wkbType()))
    return kind


def _positions(kinds: list[tuple[str, str]], source: QgsProcessingFeatureSource) -> list[int]:
    """Of QGIS's fields among the stream's columns, which are the id, the file's fields and the geometry."""
    fields = list(source.fields())
    positions = list(range(len(kinds) - 1 - len(fields), len(kinds) - 1))
    _require(positions[:1] in ([], [0], [1]))
    _require(
        all(kinds[at][0] == each.name() and kinds[at][1] in _KINDS[each.type()] for at, each in zip(positions, fields))
    )
    return positions


def _geometries(wkb: ArrowColumn, layer_type: int) -> Geometries:
    present, offsets = np.flatnonzero(~wkb.is_null), np.asarray(wkb.offsets)
    start, stop = offsets[present], offsets[present + 1]
    _require((stop - start >= HEADER.itemsize).all())
    header = wkb.values[start[:, None] + np.arange(HEADER.itemsize)].view(HEADER)[:, 0]
    single = layer_type - MULTI * (layer_type > POLYGON)
    is_single, is_declared = (np.isin(header["kind"], [kind + z for z in Z_FLAGS]) for kind in (single, layer_type))
    _require((header["little_endian"] == 1).all() and (is_single | is_declared).all())

    geometries = no_geometries(len(wkb))
    if layer_type == POINT and len(wkb.values) == len(present) * FLAT_POINT.itemsize:
        xy = wkb.values.view(FLAT_POINT)["xy"]
        _require(np.isfinite(xy).all())
        geometries[present] = shapely.points(xy)
        return geometries
    if single == POLYGON:  # as in `read_features`, a multipolygon of one part is read as that part
        start = start + HEADER.itemsize * (~is_single & (header["count"] == 1))
    content, items = wkb.values.tobytes(), no_geometries(len(present))
    items[:] = [content[first:last] for first, last in zip(start.tolist(), stop.tolist())]
    if single != POLYGON:  # QGIS gives each feature the layer's multipart type
        for row in np.flatnonzero(~is_declared).tolist():
            items[row] = struct.pack("<BII", 1, header["kind"][row] + MULTI, 1) + items[row]
    with np.errstate(all="ignore"):
        geometries[present] = shapely.from_wkb(items, on_invalid="ignore")
    _require(shapely.is_geometry(geometries).sum() == len(present))
    return geometries
