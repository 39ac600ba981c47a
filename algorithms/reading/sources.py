"""QGIS's layers as the jobs' sources."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import count
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFields,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...jobs.tables.origin import Origin
from ...jobs.tables.sources import Attributes, Dimension, Features, Keep, Source, Transformation
from ...jobs.tables.unreadable import TEXT_SUFFIXES, WORKBOOK_SUFFIXES
from ...support.arrays import Floats, Ints
from ...support.progress import Progress
from ..bindings.arrow import INTEGER, LONG, REAL, SHORT, ArrowColumn
from ..bindings.compat import Wkb, as_text, new_field, plain_values
from ..bindings.postgis.exact import ExactReader
from ..bindings.postgis.session import PROVIDER
from .bulk_reading import PlainTable
from .damage import Complaints, complaints, is_cut_short
from .features import features_of, read_features, read_measures
from .layer_options import file_of, own_choice_for_invalid, whole_file, without_password
from .records import Records
from .transforms import transformation_between

_KINDS = QgsWkbTypes.GeometryType
_DIMENSIONS = dict(zip((_KINDS.PointGeometry, _KINDS.LineGeometry, _KINDS.PolygonGeometry), Dimension))


class LayerAttributes(Attributes):
    def __init__(self, fields: QgsFields, records: Records, exact_reader: ExactReader | None = None) -> None:
        self.fields, self.records, self.names, self.exact_reader = fields, records, fields.names(), exact_reader

    def values(self, position: int) -> list[Any]:
        return plain_values(self.records.column(position))

    def _array(self, position: int, *kinds: str) -> ArrowColumn | None:
        arrays = self.records.arrays
        return arrays[position] if arrays is not None and arrays[position].kind in kinds else None

    def stored_numbers(self, position: int) -> Floats | None:
        array = self._array(position, SHORT, INTEGER, LONG, REAL)
        return None if array is None else np.where(array.is_null, np.nan, array.values)

    def value_numbers(self, position: int) -> Ints:
        array = self._array(position, SHORT, INTEGER, LONG)
        if array is None or array.is_null.any():
            return super().value_numbers(position)
        return np.unique(array.values, return_inverse=True)[1]

    def position(self, name: str) -> int:
        """QGIS also knows a field by its alias."""
        return int(self.fields.lookupField(name))

    def text(self, value: Any) -> str:
        return as_text(value)


class TextAttributes(LayerAttributes):
    """Columns that we read ourselves. They become features only if an output or an expression needs them."""

    def __init__(self, names: list[str], columns: list[list[str | None]], ids: Sequence[object]) -> None:
        self.fields, self.names, self._columns, self._ids = QgsFields(), names, columns, ids
        self.exact_reader = None
        for name in names:
            self.fields.append(new_field(name, str))

    def values(self, position: int) -> list[Any]:
        return list(self._columns[position])

    def _array(self, position: int, *kinds: str) -> ArrowColumn | None:
        return None

    @cached_property
    def records(self) -> Records:  # type: ignore[override]
        records = Records(Keep.FEATURES, len(self.names))
        features = [QgsFeature(self.fields, each) for each in self._ids]
        for feature, values in zip(features, zip(*self._columns)):
            feature.setAttributes(list(values))
        records.extend(features)
        return records


class LayerSource(Source):
    """`layer` is the one behind the source, and `given` the parameter's value, which may hold options for it."""

    def __init__(
        self,
        source: QgsProcessingFeatureSource,
        context: QgsProcessingContext,
        layer: QgsVectorLayer | None,
        given: object,
    ) -> None:
        self._source, self._transforms = source, context.transformContext()
        self.name, self.has_geometry = without_password(source.sourceName()), source.wkbType() != Wkb.NoGeometry
        self.on_invalid, self._file, crs = own_choice_for_invalid(given), whole_file(layer, given), source.sourceCrs()
        self._suffix = "" if self._file is None else self._file.suffix.lower()
        self._is_list = self._suffix in (*TEXT_SUFFIXES, *WORKBOOK_SUFFIXES)
        if layer is not None and self._file and not (self.has_geometry or self._is_list or layer.featureCount()):
            # In many formats only the features show that a layer has shapes, and then QGIS drops the CRS too.
            self.has_geometry, crs = True, QgsVectorLayer(f"{layer.source()}|geometrytype=Polygon").crs()
        self.crs = self.unless_placeholder(crs) if self.has_geometry and crs.isValid() else None
        if self._suffix in TEXT_SUFFIXES and not self.has_geometry:
            self.text_file = self._file
        self._table = None if layer is None or self._file is None else PlainTable.of(layer, self._file)
        self._given, self._context, self._any_file = given, context, file_of(layer)
        # A virtual layer counts its rows by reading them, which fails in the same place.
        self._knows_its_count = layer is None or layer.providerType() != "virtual"
        self._exact_reader = ExactReader(layer) if layer is not None and layer.providerType() == PROVIDER else None

    @classmethod
    def of_unopened_file(cls, path: Path, context: QgsProcessingContext) -> LayerSource:
        """A table that QGIS cannot open, such as one in UTF-16, or a list with no feature."""
        source = cls.of_layer(QgsVectorLayer("None", path.stem, "memory"), context)
        if path.suffix.lower() in TEXT_SUFFIXES:
            source.text_file = path
        else:
            source.has_geometry = True
        return source

    @classmethod
    def of_layer(cls, layer: QgsVectorLayer, context: QgsProcessingContext) -> LayerSource:
        return cls(QgsProcessingFeatureSource(layer, context), context, layer, given=layer)

    def other_sheets(self) -> Iterator[Source]:
        path = self._file
        if path is not None and self._suffix in WORKBOOK_SUFFIXES and self._given in (str(path), path.as_posix()):
            for index in count(1):
                layer = QgsVectorLayer(f"{path}|layerid={index}", self.name, "ogr")
                if not layer.isValid():
                    return
                yield self.of_layer(layer, self._context)

    def load(self, keep: Keep, origin: Origin, progress: Progress) -> Features:
        source = self._source
        in_bulk = None if self._table is None else self._table.read(source, keep, progress)
        declared = source.featureCount()
        with complaints() as heard:
            geometries, records, malformed = (
                (*in_bulk, []) if in_bulk else read_features(source, keep, origin, progress)
            )
        is_short = self._file is not None and is_cut_short(self._file, geometries, declared)
        if not is_short:
            self._check(heard, is_whole=0 < declared == len(geometries))
        attributes = LayerAttributes(source.fields(), records, self._exact_reader)
        return Features(
            geometries, records.ids, attributes, QgsWkbTypes.isMultiType(source.wkbType()), malformed, is_short
        )

    def _check(self, heard: Complaints, is_whole: bool) -> None:
        heard.check(self.name, self._any_file, is_whole and self._knows_its_count)

    def dimension(self) -> int:
        declared = _DIMENSIONS.get(QgsWkbTypes.geometryType(self._source.wkbType()))
        if declared is not None:
            return declared
        if not self.has_geometry:
            return Dimension.POINTS if self._is_list or self.text_file else Dimension.POLYGONS
        with complaints() as heard:
            shapes = map(QgsFeature.geometry, features_of(self._source, Keep.IDS))
            found = [-1 if each.isEmpty() else int(each.constGet().dimension()) for each in shapes]
        self._check(heard, is_whole=0 < len(found) == self._source.featureCount())
        return max((each for each in found if each >= 0), default=Dimension.POLYGONS)

    def measures(self, ids: Sequence[object], progress: Progress) -> list[Floats] | None:
        if not QgsWkbTypes.hasM(self._source.wkbType()):
            return None
        with complaints() as heard:
            found = read_measures(self._source, progress)
        self._check(heard, is_whole=all(each in found for each in ids))
        return [found.get(each, np.empty(0)) for each in ids]

    def attributes_of(self, names: list[str], columns: list[list[str | None]], ids: Sequence[object]) -> Attributes:
        return TextAttributes(names, columns, ids)

    def wkt_of(self, crs: Any) -> str:
        return str(crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED))

    def lon_lat_crs(self) -> Any:
        return QgsCoordinateReferenceSystem("EPSG:4326")

    def transformation(self, source_crs: Any, target_crs: Any) -> Transformation | None:
        return transformation_between(source_crs, target_crs, self._transforms)
