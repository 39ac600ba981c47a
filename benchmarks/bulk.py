"""Arrow's C interface through ctypes, against what GDAL's own Python calls offer without pyarrow.

Both readers give geometries and the columns that the writer takes. Writing in bulk needs GDAL 3.8.
"""

from __future__ import annotations

import time
from typing import Any, Callable

import numpy as np
import shapely
from in_qgis import new_file
from measure import faster
from osgeo import gdal, ogr
from overlay_cases import PAIRS

from planform.algorithms.bindings import arrow
from planform.algorithms.bindings.arrow import ArrowColumn
from planform.support.arrays import offsets_of

BATCHES = ["MAX_FEATURES_IN_BATCH=8192"]
REPEATS = 5

Fields = list[ArrowColumn]


def texts(items: list[bytes], is_null: Any, kind: str = arrow.TEXT) -> ArrowColumn:
    sizes = np.fromiter(map(len, items), np.int64)
    return ArrowColumn(kind, np.frombuffer(b"".join(items), np.uint8), is_null, offsets_of(sizes))


def read_by_ctypes(layer: Any) -> tuple[Any, Fields]:
    stream, shapes, parts = layer.GetArrowStream(BATCHES), [], []
    kinds = [kind for _, kind in arrow.kinds_of(stream.GetSchema())]
    while (batch := stream.GetNextRecordBatch()) is not None and batch.GetLength():
        *fields, wkb = arrow.columns_in(batch, kinds, list(range(1, len(kinds))))
        shapes.append(shapely.from_wkb(np.array(wkb.as_list(), dtype=object)))
        parts.append(fields)
    return np.concatenate(shapes), [ArrowColumn.joined(list(each)) for each in zip(*parts)]


def read_as_numpy(layer: Any) -> tuple[Any, Fields]:
    shapes, parts = [], []
    for batch in layer.GetArrowStreamAsNumPy(BATCHES):
        _, *fields, wkb = batch.values()
        shapes.append(shapely.from_wkb(wkb.astype(object, copy=False)))
        parts.append(list(map(column_of, fields)))
    return np.concatenate(shapes), [ArrowColumn.joined(list(each)) for each in zip(*parts)]


def column_of(array: Any) -> ArrowColumn:
    """GDAL gives text as Python objects, or padded with zeros to the longest of its batch."""
    values, is_null = np.ma.getdata(array), np.ma.getmaskarray(array)
    if values.dtype.kind == "S":
        content = values.view(np.uint8)
        return ArrowColumn(arrow.TEXT, content[content != 0], is_null, offsets_of(np.char.str_len(values)))
    if values.dtype.kind == "O":
        return texts([each.encode() if isinstance(each, str) else each or b"" for each in values.tolist()], is_null)
    return ArrowColumn(arrow.REAL, values.copy(), is_null)


def write_by_ctypes(layer: Any, wkb: ArrowColumn, fields: Fields) -> None:
    with arrow.lent({f"f{at}": each for at, each in enumerate(fields)} | {"geom": wkb}) as (schema, batch):
        layer.WriteArrowBatch(schema, batch, ["GEOMETRY_NAME=geom"])


def write_by_features(layer: Any, wkb: ArrowColumn, fields: Fields) -> None:
    definition = layer.GetLayerDefn()
    setters = [ogr.Feature.SetFieldString if each.kind == arrow.TEXT else ogr.Feature.SetField for each in fields]
    for shape, *values in zip(wkb.as_list(), *(each.as_list() for each in fields)):
        feature = ogr.Feature(definition)
        feature.SetGeometryDirectly(ogr.CreateGeometryFromWkb(shape))
        for at, value in enumerate(values):
            if value is not None:
                setters[at](feature, at, value)
        layer.CreateFeature(feature)


def written(write: Callable[..., None], wkb: ArrowColumn, fields: Fields) -> str:
    path = new_file()
    file = ogr.GetDriverByName("GPKG").CreateDataSource(path)
    layer = file.CreateLayer("rows", options=["SPATIAL_INDEX=NO"])
    for at, each in enumerate(fields):
        layer.CreateField(ogr.FieldDefn(f"f{at}", ogr.OFTString if each.kind == arrow.TEXT else ogr.OFTReal))
    file.StartTransaction()
    write(layer, wkb, fields)
    file.CommitTransaction()
    return path


def read(reader: Callable[[Any], tuple[Any, Fields]], path: str) -> tuple[Any, Fields]:
    file = ogr.Open(path)
    return reader(file.GetLayer(0))


def as_wkb(shapes: Any) -> ArrowColumn:
    return texts(shapely.to_wkb(shapes).tolist(), np.zeros(len(shapes), dtype=bool), arrow.BYTES)


def france() -> str:
    path = new_file()
    gdal.VectorTranslate(path, PAIRS["france"][1], geometryType="PROMOTE_TO_MULTI")
    return path


def wide(longest: int) -> str:
    """50,000 squares with 20 fields of text and 10 of numbers. In one field, every 500th text is the longest."""
    sizes, x = np.random.default_rng(0).integers(0, 40, (20, 50_000)), np.arange(50_000.0)
    sizes[0, ::500] = longest
    fields = [texts([b"x" * size for size in each.tolist()], each == 0) for each in sizes]
    fields += [ArrowColumn(arrow.REAL, x, np.zeros(len(x), dtype=bool))] * 10
    return written(write_by_features, as_wkb(shapely.box(x, 0, x + 1, 1)), fields)


def compare(what: str, ours: Callable[[], Any], peer: Callable[[], Any]) -> None:
    """The least processor time of each, in turns."""
    times = []
    for work in [ours, peer] * REPEATS:
        start = time.process_time()
        work()
        times.append(time.process_time() - start)
    faster(what, min(times[0::2]), min(times[1::2]), 1)


def both_ways(name: str, path: str) -> None:
    (shapes, fields), (_, peer_fields) = read(read_by_ctypes, path), read(read_as_numpy, path)
    assert [each.as_list() for each in fields] == [each.as_list() for each in peer_fields]
    compare(f"{name}: reading", lambda: read(read_by_ctypes, path), lambda: read(read_as_numpy, path))
    if hasattr(ogr.Layer, "WriteArrowBatch"):
        rows = as_wkb(shapes), fields
        compare(f"{name}: writing", lambda: written(write_by_ctypes, *rows), lambda: written(write_by_features, *rows))


if __name__ == "__main__":
    print(f"GDAL {gdal.__version__}")
    both_ways("France", france())
    both_ways("30 fields", wide(40))
    both_ways("30 fields, a few long texts", wide(5000))
