"""One table into a new file, which nobody else sees yet, and the proof that the file is whole."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping
from contextlib import nullcontext
from dataclasses import dataclass, field, replace
from pathlib import Path

from osgeo import ogr
from qgis.core import QgsCoordinateTransformContext, QgsFeature, QgsFeatureSink, QgsVectorFileWriter
from qgis.PyQt import sip

from ...support.messages import tr
from ...support.progress import Progress
from ...support.threads import cancellable
from ..bindings.compat import plain
from ..bindings.gdal_calls import OpenFile, WriteError, by_way_of_memory, check_count, gdal_messages
from . import disk
from .bulk_writing import can_write_in_bulk, fill_table
from .features import add_features, feature_batches
from .formats import Format
from .layout import Layout

_SAME_UNDER_ANY_ENDING = ("GeoJSON", "GeoJSONSeq", "Geoconcept")


@dataclass(frozen=True)
class TableFile:
    path: Path
    format: Format
    table: str = ""  # by default it is named as the file
    encoding: str = "UTF-8"
    table_options: Mapping[str, str] = field(default_factory=dict)
    transforms: QgsCoordinateTransformContext = field(default_factory=QgsCoordinateTransformContext)


@dataclass
class Written:
    rows: int = 0  # that the file must hold
    empty_rows: int = 0  # with nothing that the format holds, so that it may lack them
    dropped_rows: int = 0
    remarks: list[str] = field(default_factory=list)  # GDAL's


def write_table(
    file: TableFile, layout: Layout, batches: Iterable[list[QgsFeature]] | None, progress: Progress
) -> Written:
    """With no `batches`, the rows are the layout's own."""
    with gdal_messages() as messages:
        # When GDAL cannot finish a DXF file, as on a full disk, it overruns a buffer and QGIS crashes some time later.
        with by_way_of_memory(file.path) if file.format.driver == "DXF" else nullcontext(str(file.path)) as place:
            if batches is None:
                written = _put_own_rows(place, file, layout, progress)
            else:
                written = _put_rows(place, file, layout, batches)
            messages.check()
        _restore_name(file.path, file.format)
        if layout.json_fields:
            _mark_as_json(file.path, layout.json_fields)
        written.remarks += messages.warnings
    disk.check_room(file.path.parent)
    _check_last_bytes(file.path, file.format)
    if file.format.is_readable and written.rows:
        stored = cancellable(lambda: stored_rows(file.path, file.format), progress)
        check_count(stored, written.rows)
        written.dropped_rows = max(written.rows + written.empty_rows - stored, 0)
    else:
        written.dropped_rows = written.empty_rows
    return written


def _put_own_rows(place: str, file: TableFile, layout: Layout, progress: Progress) -> Written:
    if file.format.ending != ".gpkg" or file.table_options or not can_write_in_bulk(layout):
        return _put_rows(place, file, layout, feature_batches(layout, progress))
    _put_rows(place, replace(file, table_options={"SPATIAL_INDEX": "NO"}), layout, [])
    return Written(len(layout), remarks=fill_table(file.path, layout, progress))


def _put_rows(place: str, file: TableFile, layout: Layout, batches: Iterable[list[QgsFeature]]) -> Written:
    """Makes the file and its table, and leaves it closed."""
    writer, written = _new_writer(place, file, layout), Written()
    try:
        if writer.hasError() != QgsVectorFileWriter.WriterError.NoError:
            raise WriteError(writer.errorMessage())
        for features in batches:
            filled = _filled(features, file.format)
            add_features(writer, filled if file.format.needs_geometry else features)
            written.rows += len(filled)
            written.empty_rows += len(features) - len(filled)
        if file.format.heads_only_rows and not written.rows:
            add_features(writer, [QgsFeature(layout.fields)])
    finally:
        sip.delete(writer)  # closes the file, which a traceback would keep open
    return written


def _filled(features: list[QgsFeature], file_format: Format) -> list[QgsFeature]:
    if file_format.needs_geometry:
        return [feature for feature in features if not feature.geometry().isEmpty()]
    if not file_format.holds_geometry:
        return [each for each in features if any(plain(value) not in (None, "") for value in each.attributes())]
    return features


def _new_writer(place: str, file: TableFile, layout: Layout) -> QgsVectorFileWriter:
    driver = file.format.driver
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.layerName = driver, file.table or file.path.stem
    options.fileEncoding = file.format.encoding or file.encoding
    options.datasourceOptions = _options(QgsVectorFileWriter.defaultDatasetOptions(driver), file.format.file_options)
    options.layerOptions = _options(QgsVectorFileWriter.defaultLayerOptions(driver), file.table_options)
    flags = QgsFeatureSink.SinkFlags()
    if driver == "GPKG" and "FID" not in file.table_options:
        flags = QgsFeatureSink.SinkFlags(QgsFeatureSink.SinkFlag.RegeneratePrimaryKey)
    return QgsVectorFileWriter.create(
        place, layout.fields, layout.wkb_type, layout.crs, file.transforms, options, flags
    )


def _options(defaults: list[str], chosen: Mapping[str, str]) -> list[str]:
    """QGIS's empty defaults are left out: with `SRID=`, an SQLite table has no CRS."""
    options = {name: value for name, _, value in (option.partition("=") for option in defaults) if value}
    return [f"{name}={value}" for name, value in (options | dict(chosen)).items()]


def _restore_name(path: Path, file_format: Format) -> None:
    """QGIS knows one ending for each driver, and writes `a.json` as `a.json.geojson`."""
    if not path.exists():
        made = list(path.parent.iterdir())
        if len(made) != 1 or file_format.driver not in _SAME_UNDER_ANY_ENDING:
            raise WriteError(tr("QGIS does not write such files"))
        made[0].rename(path)


def _mark_as_json(path: Path, names: list[str]) -> None:
    """QGIS 3.22 cannot create a JSON field, so every version writes text and then has GDAL change its type."""
    with gdal_messages() as messages:
        with OpenFile(path, messages, update=True) as file:
            (layer,) = file.layers()
            for name in names:
                wanted = ogr.FieldDefn(name, ogr.OFTString)
                wanted.SetSubType(ogr.OFSTJSON)
                position = layer.GetLayerDefn().GetFieldIndex(name)
                messages.check(layer.AlterFieldDefn(position, wanted, ogr.ALTER_TYPE_FLAG) == ogr.OGRERR_NONE)
        messages.check()


def _check_last_bytes(path: Path, file_format: Format) -> None:
    if not file_format.last_bytes:
        return
    with open(path, "rb") as file:
        size = file.seek(0, os.SEEK_END)
        file.seek(max(size - 100, 0))
        is_empty_list = size == 0 and file_format.driver == "GeoJSONSeq"
        if not (file.read().rstrip().endswith(file_format.last_bytes) or is_empty_list):
            raise WriteError(tr("the file was cut short"))


def stored_rows(path: Path, file_format: Format) -> int:
    """In all tables of the file. Drivers store their last rows as they close, and some tell no one if that fails."""
    with gdal_messages() as messages, OpenFile(path, messages) as file:
        count = 0
        for layer in file.layers():
            if file_format.is_sqlite:
                quoted = layer.GetName().replace('"', '""')
                count += sum(file.first_values(f'SELECT COUNT(*) FROM "{quoted}"'))  # nosec B608
                continue
            if not file_format.knows_its_count:
                layer.SetAttributeFilter("FID >= 0")  # so that the rows are read, and the header is not believed
            count += layer.GetFeatureCount()
        messages.check()
        return count
