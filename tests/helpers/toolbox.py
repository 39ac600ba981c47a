"""Making layers, running tools and reading their results in real QGIS."""

import json
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import processing
import shapely
from qgis.core import (
    QgsFeature,
    QgsField,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QByteArray, QVariant

from helpers.data import DATA
from planform.algorithms.bindings.compat import BINARY_TYPE, DATE_TYPES, FIELD_TYPES

TYPES = FIELD_TYPES | DATE_TYPES | {QByteArray: BINARY_TYPE}


def layer(shapes, crs="", kind=None, name="layer", **columns):
    """A memory layer from WKT, shapely geometries or None, with a list of values for each field."""
    geometries = []
    for shape in shapes:
        geometries.append(QgsGeometry.fromWkt(shape) if isinstance(shape, str) else QgsGeometry())
        if isinstance(shape, (shapely.Geometry, bytes)):
            geometries[-1].fromWkb(shape if isinstance(shape, bytes) else shapely.to_wkb(shape, flavor="iso"))
    kind = kind or next((each.constGet().wktTypeStr() for each in geometries if not each.isNull()), "Polygon")
    result = QgsVectorLayer(f"{kind}?crs={crs or 'none'}", name, "memory")
    kinds = [next((type(value) for value in values if value is not None), str) for values in columns.values()]
    result.dataProvider().addAttributes([QgsField(field, TYPES[kind]) for field, kind in zip(columns, kinds)])
    result.updateFields()
    features = [QgsFeature(result.fields()) for _ in geometries]
    for index, (feature, geometry) in enumerate(zip(features, geometries)):
        feature.setGeometry(geometry)
        feature.setAttributes([values[index] for values in columns.values()])
    assert result.dataProvider().addFeatures(features)[0]
    return result


class Log(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.warnings, self.notes = [], []

    def pushWarning(self, text):
        self.warnings.append(text)

    def pushInfo(self, text):
        self.notes.append(text)

    def reportError(self, text, fatalError=False):
        self.warnings.append(text)


@dataclass
class Rows:
    shapes: np.ndarray
    columns: dict
    layer: QgsVectorLayer

    def __len__(self):
        return len(self.shapes)

    def __getitem__(self, field):
        return self.columns[field]

    @property
    def area(self):
        return float(np.nansum(shapely.area(self.shapes)))


def rows(source):
    source = QgsVectorLayer(str(source), "result", "ogr") if not isinstance(source, QgsVectorLayer) else source
    assert source.isValid()
    features = list(source.getFeatures())
    shapes = shapely.from_wkb(np.array([bytes(each.geometry().asWkb()) or None for each in features], dtype=object))
    values = [[None if isinstance(value, QVariant) else value for value in each.attributes()] for each in features]
    return Rows(
        shapes, {name: [row[index] for row in values] for index, name in enumerate(source.fields().names())}, source
    )


class Result(dict):
    """A tool's results. Sinks read as `Rows`."""

    log: Log

    def __getattr__(self, name):
        return rows(self[name.upper()])

    @property
    def warnings(self):
        return "\n".join(self.log.warnings)


def run(tool, *sinks, log=None, **parameters):
    """Run `planform:<tool>`, or any id with a colon, to memory layers."""
    log = log or Log()
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    parameters = dict.fromkeys(("OUTPUT", *sinks), "memory:") | parameters
    result = Result(
        processing.run(tool if ":" in tool else f"planform:{tool}", parameters, feedback=log, context=context)
    )
    result.log = log
    return result


def chosen(path, condition, geometry=None):
    """A file with QGIS's layer filter set; for mixed files, one geometry type of it."""
    source = QgsVectorLayer(f"{path}|geometrytype={geometry}" if geometry else str(path), Path(path).stem, "ogr")
    assert source.setSubsetString(condition)
    return source


def plan_file(name, folder):
    """A file of the outside plans. Some name their CRS by a web link, which GDAL would fetch; the copy has none."""
    path = DATA / "plans" / name
    if path.suffix != ".geojson" or "href" not in path.read_text():
        return str(path)
    content = json.loads(path.read_text(), object_hook=lambda item: {key: item[key] for key in item if key != "crs"})
    (folder / name).write_text(json.dumps(content))
    return str(folder / name)


def start():
    """QGIS with Processing and the plugin, for scripts that pytest-qgis does not start."""
    from processing.core.Processing import Processing

    from planform import classFactory

    Processing.initialize()
    plugin = classFactory(None)
    plugin.initProcessing()
    return plugin
