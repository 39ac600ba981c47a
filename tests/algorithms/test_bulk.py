"""Reading and writing through GDAL's Arrow stream gives what PyQGIS gives."""

import sqlite3
from contextlib import closing

import numpy as np
import pytest
import shapely
from hypothesis import given
from osgeo import gdal, ogr, osr
from qgis.core import QgsProcessingException, QgsVectorLayer

from helpers.shapes import seeds
from helpers.toolbox import Log, layer, run
from planform.algorithms.reading import bulk_reading, sources
from planform.algorithms.writing import bulk_writing, table_file
from planform.jobs.tables.gdal_state import gdal_state

pytestmark = pytest.mark.skipif(not hasattr(ogr.Layer, "GetArrowStream"), reason="GDAL has the stream from 3.6")
WRITES = hasattr(ogr.Layer, "WriteArrowBatch")
FIELDS = {
    "name": (ogr.OFTString, ogr.OFSTNone, ["Zoë", "", None, "東京 'x'", "plain"]),
    "small": (ogr.OFTInteger, ogr.OFSTInt16, [1, -2, 3, None, 0]),
    "whole": (ogr.OFTInteger, ogr.OFSTNone, [None, 7, 7, -(10**7), 10**8]),
    "large": (ogr.OFTInteger64, ogr.OFSTNone, [2**53 + 1, 0, None, -1, 5]),
    "real": (ogr.OFTReal, ogr.OFSTNone, [0.25, None, -1e6, 0.0, 3.5]),
}
FLAG = (ogr.OFTInteger, ogr.OFSTBoolean, [1, 1, None, 1, 0])
SHAPES = {
    ogr.wkbMultiPolygon: [
        "MULTIPOLYGON(((0 0,4 0,4 4,0 4,0 0),(1 1,1 2,2 2,1 1)))",
        "MULTIPOLYGON(((5 0,6 0,6 1,5 0)),((7 0,8 0,8 1,7 0)))",
        None,
        "MULTIPOLYGON(((0 5,2 7,2 5,0 7,0 5)))",
        "MULTIPOLYGON(((20 20,21 20,21 21,20 20)))",
    ],
    ogr.wkbPolygon25D: [f"POLYGON Z(({x} 0 1,{x + 1} 0 2,{x} 3 3,{x} 0 1))" for x in range(5)],
    ogr.wkbLineString: [
        "LINESTRING(-1 1,9 2)",
        None,
        "LINESTRING(3 0,3 9)",
        "LINESTRING(0 0,1 1)",
        "LINESTRING(9 9,9 8)",
    ],
    ogr.wkbPoint: ["POINT(1 1)", "POINT(3 2)", None, "POINT(9 9)", "POINT(2 0.5)"],
    ogr.wkbMultiPoint25D: [f"MULTIPOINT Z(({x} 1 5),({x} 9 6))" for x in range(5)],
}


def saved(path, kind, shapes=None, fields=FIELDS, options=()):
    """A GeoPackage of points has gaps in its ids, which GDAL streams in another way."""
    driver = {".gpkg": "GPKG", ".shp": "ESRI Shapefile", ".fgb": "FlatGeobuf"}[path.suffix]
    file, crs = ogr.GetDriverByName(driver).CreateDataSource(str(path)), osr.SpatialReference()
    crs.ImportFromEPSG(3857)
    table = file.CreateLayer("rows", crs, kind, list(options) or (["ENCODING=UTF-8"] if path.suffix == ".shp" else []))
    for name, (field_type, subtype, _, *sizes) in fields.items():
        field = ogr.FieldDefn(name, field_type)
        field.SetSubType(subtype if path.suffix != ".shp" else ogr.OFSTNone)
        for size, put in zip(sizes, (field.SetWidth, field.SetPrecision)):
            put(size)
        table.CreateField(field)
    for row, shape in enumerate(shapes or SHAPES[kind]):
        feature = ogr.Feature(table.GetLayerDefn())
        feature.SetFID(3 * row + 1 if (driver, kind) == ("GPKG", ogr.wkbPoint) else -1)
        for position, (_, _, values, *_) in enumerate(list(fields.values())[: feature.GetFieldCount()]):
            feature.SetField(position, values[row])
        feature.SetGeometry(shape and ogr.CreateGeometryFromWkt(shape))
        if shape or driver != "FlatGeobuf":
            table.CreateFeature(feature)
    return str(path)


def contents(path):
    """All of a GeoPackage but its time of writing and the inner nodes of its index."""
    with closing(sqlite3.connect(path)) as database:
        schema = dict(database.execute("SELECT name, sql FROM sqlite_master"))
        queries = ["* FROM out", "* FROM gpkg_geometry_columns", "* FROM gpkg_ogr_contents", "* FROM gpkg_extensions"]
        queries += ["* FROM rtree_out_geom ORDER BY id", "table_name, min_x, min_y, max_x, max_y FROM gpkg_contents"]
        return [*(database.execute(f"SELECT {query}").fetchall() for query in queries), schema]


@pytest.fixture
def both_ways(monkeypatch, tmp_path_factory):
    """Runs a tool in bulk and through PyQGIS, compares the files, and says how many layers went in bulk."""

    def compare(tool, **parameters):
        used, outcomes, tmp_path = [], [], tmp_path_factory.mktemp("ways")
        for way in ("bulk", "plain"):
            (tmp_path / way).mkdir(exist_ok=True)
            with monkeypatch.context() as patch:
                patch.setattr(bulk_reading, "_FEATURES_PER_BATCH", 2)
                patch.setattr(bulk_writing, "_ROWS_AT_ONCE", 3)
                patch.setattr(bulk_writing, "FEWEST_ROWS", 1 if way == "bulk" else np.inf)
                for module, name in ((bulk_reading, "ArrayRecords"), (table_file, "fill_table")):
                    original = getattr(module, name)
                    patch.setattr(module, name, lambda *given, f=original, n=name: used.append(n) or f(*given))
                if way == "plain":
                    patch.setattr(sources.PlainTable, "of", lambda *_: None)
                try:
                    result = run(tool, OUTPUT=str(tmp_path / way / "out.gpkg"), **parameters)
                    outcomes.append([*contents(result["OUTPUT"]), result.warnings])
                except QgsProcessingException as error:
                    assert "none that this tool can use" in str(error)
                    outcomes.append([str(error)])
        for in_bulk, by_qgis in zip(*outcomes):
            assert in_bulk == by_qgis
        return used.count("ArrayRecords"), used.count("fill_table")

    return compare


@pytest.fixture
def zones(tmp_path):
    shapes = [shapely.box(0, 0, 3, 6).wkt, shapely.box(3, 0, 7.5, 3).wkt]
    return saved(tmp_path / "zones.gpkg", ogr.wkbPolygon, shapes)


@pytest.mark.parametrize("kind", SHAPES, ids=ogr.GeometryTypeToName)
@pytest.mark.parametrize("ending", ["gpkg", "shp", "fgb"])
def test_an_overlay_is_the_same(both_ways, tmp_path, zones, kind, ending):
    first = saved(tmp_path / f"first.{ending}", kind)
    assert both_ways("overlay", INPUT=first, OVERLAY=zones, OPERATION=0 if ending == "gpkg" else 4) == (2, WRITES)


NAMES = [
    "a",
    "A",
    "fid",
    "FID_2",
    "OGC_FID",
    "wkb_geometry",
    "geometry",
    "Zoë",
    'x "y"',
    "piece",
    "count",
    "rank",
    "id",
]
VALUES = {
    (ogr.OFTString, ogr.OFSTNone): ["", " a ", "Zoë", "😀😀😀", "x" * 30, "a\nb", "NULL", "12"],
    (ogr.OFTInteger, ogr.OFSTNone): [0, 1, 1, -7, 2**31 - 1],
    (ogr.OFTInteger, ogr.OFSTInt16): [0, -(2**15), 3],
    (ogr.OFTInteger, ogr.OFSTBoolean): [0, 1],
    (ogr.OFTInteger64, ogr.OFSTNone): [0, 5, 2**53 + 1],
    (ogr.OFTReal, ogr.OFSTNone): [0.0, 0.1 + 0.2, -1234.56789, 1e-12, 1e15, float("nan"), float("inf")],
    (ogr.OFTReal, ogr.OFSTFloat32): [0.1, 2.5],
}
KINDS = {ogr.wkbPoint: "POINT", ogr.wkbLineString: "LINESTRING", ogr.wkbPolygon: "POLYGON"}


def random_file(rng, path, single):
    """Its features need not have the parts or the heights that its table declares."""

    def pick(choices):
        return choices[rng.integers(len(choices))]

    def shape():
        xy, way = rng.integers(0, 8, (4, 3)), rng.random()
        corners = xy[:, : 2 + (ogr.GT_HasZ(kind) != (way < 0.1))]
        part = {ogr.wkbPoint: shapely.points(corners[0]), ogr.wkbLineString: shapely.linestrings(corners)}
        found = ogr.CreateGeometryFromWkt(part.get(single, shapely.polygons(corners)).wkt)
        found = (
            ogr.ForceTo(found, ogr.GT_GetCollection(found.GetGeometryType()))
            if is_multi != (0.1 < way < 0.2)
            else found
        )
        return None if way > 0.9 else f"{KINDS[single]} EMPTY" if way > 0.85 else found.ExportToIsoWkt()

    is_multi, count, fields = rng.random() < 0.5, rng.integers(3, 9), {}
    kind = ogr.GT_SetModifier(ogr.GT_GetCollection(single) if is_multi else single, int(rng.random() < 0.3), 0)
    for name in rng.permutation(NAMES)[: rng.integers(6)].tolist():
        (field_type, subtype), values = pick(list(VALUES.items()))
        sizes = pick([(), (), (5,), (12, 2), (24, 15)])
        if path.suffix != ".gpkg" or name.lower() not in ("fid", *map(str.lower, fields)):
            fields[name] = (field_type, subtype, [pick([*values, None]) for _ in range(count)], *sizes)
    with gdal_state("CPLQuietErrorHandler"):  # GDAL leaves out the rows that a format cannot hold
        return saved(path, kind, [shape() for _ in range(count)], fields)


@given(seed=seeds)
def test_random_layers_give_the_same_file(both_ways, tmp_path_factory, seed):
    rng, folder = np.random.default_rng(seed), tmp_path_factory.mktemp("random")
    tool, second, kinds, more = [
        ("overlay", "OVERLAY", (rng.choice(list(KINDS)), ogr.wkbPolygon), {"OPERATION": int(rng.integers(6))}),
        ("overlay", "OVERLAY", (ogr.wkbPolygon, ogr.wkbPolygon), {"ADD_SHARES": True}),
        ("triangulate", None, (ogr.wkbPolygon,), {}),
        ("kernel", None, (ogr.wkbPolygon,), {}),
        ("nearest", "TARGETS", (ogr.wkbPoint, ogr.wkbPoint), {}),
        ("countpoints", "POINTS", (ogr.wkbPolygon, ogr.wkbPoint), {}),
    ][seed % 6]
    paths = [folder / f"{name}.{rng.choice(['gpkg', 'shp', 'fgb'])}" for name in "ab"]
    both_ways(
        tool, **dict(zip(("INPUT", second), (random_file(rng, *each) for each in zip(paths, map(int, kinds))))), **more
    )


def test_chosen_and_apportioned_fields_are_the_same(both_ways, tmp_path, zones):
    fields = {"INPUT_FIELDS": ["small", "name"], "INPUT_APPORTION": ["whole"], "OVERLAY_APPORTION": ["real"]}
    first = saved(tmp_path / "first.gpkg", ogr.wkbMultiPolygon)
    assert both_ways("overlay", INPUT=first, OVERLAY=zones, ADD_SHARES=True, **fields) == (2, WRITES)


def test_truth_values_are_the_same(both_ways, tmp_path, zones):
    first, is_sound = saved(tmp_path / "a.gpkg", ogr.wkbPoint, None, {"flag": FLAG}), int(gdal.VersionInfo()) >= 3080300
    assert both_ways("overlay", INPUT=first, OVERLAY=zones, OPERATION=4) == (1 + is_sound, WRITES and is_sound)


def test_searches_and_hulls_are_the_same(both_ways, tmp_path):
    points, plots = saved(tmp_path / "a.gpkg", ogr.wkbPoint), saved(tmp_path / "b.shp", ogr.wkbMultiPolygon)
    assert both_ways("nearest", INPUT=points, TARGETS=saved(tmp_path / "c.shp", ogr.wkbPoint)) == (2, WRITES)
    assert both_ways("countpoints", INPUT=plots, POINTS=points, WEIGHT="real") == (2, WRITES)
    assert both_ways("countpoints", INPUT=plots, POINTS=points, CLASSFIELD="name") == (2, WRITES)
    assert both_ways("convexhull", INPUT=plots, GROUP_FIELDS=["whole"]) == (1, WRITES)


@pytest.mark.parametrize(
    ("name", "kind", "shape", "field", "options"),
    [
        ("dates.gpkg", ogr.wkbPoint, "POINT(1 1)", (ogr.OFTDateTime, 0, ["1969/12/31 10:00:00+02"]), []),
        ("latin.shp", ogr.wkbPoint, "POINT(1 1)", (ogr.OFTString, 0, ["Zoë"]), ["ENCODING=CP1252"]),
        ("measures.gpkg", ogr.wkbLineStringM, "LINESTRING M(1 1 0,9 1 8)", FIELDS["name"], []),
        ("curves.gpkg", ogr.wkbCircularString, "CIRCULARSTRING(0 0,1 1,2 0)", FIELDS["name"], []),
        ("unclosed.gpkg", ogr.wkbPolygon, "POLYGON((0 0,2 0,2 2,0 2))", FIELDS["name"], []),
    ],
)
def test_what_is_unusual_is_left_to_qgis(both_ways, tmp_path, zones, name, kind, shape, field, options):
    first = saved(tmp_path / name, kind, [shape], {"value": field}, options)
    assert both_ways("overlay", INPUT=first, OVERLAY=zones, OPERATION=1) == (1, 0)


def test_a_table_with_no_fields_keeps_its_shapes(both_ways, tmp_path, zones):
    """GDAL 3.6.2 streams them as empty."""
    both_ways("overlay", INPUT=saved(tmp_path / "a.gpkg", ogr.wkbMultiPolygon, None, {}), OVERLAY=zones, OPERATION=1)


def test_edits_filters_and_a_second_table_are_respected(tmp_path, zones):
    path = saved(tmp_path / "first.gpkg", ogr.wkbPoint)
    gdal.VectorTranslate(path, path, accessMode="update", layerName="other", where="whole = 7", layers=["rows"])
    edited, filtered = QgsVectorLayer(f"{path}|layername=rows"), QgsVectorLayer(f"{path}|layername=rows")
    assert edited.startEditing() and edited.changeAttributeValue(1, 1, "new") and filtered.setSubsetString("fid > 4")
    for source, names in ((edited, ["new", "", "plain"]), (filtered, ["plain"]), (f"{path}|layername=other", [""])):
        assert run("overlay", INPUT=source, OVERLAY=zones, OPERATION=5).output["name"] == names
    edited.rollBack()


def test_a_cancel_while_writing_leaves_the_old_file(tmp_path, zones, monkeypatch):
    class Impatient(Log):
        def isCanceled(self):
            return any(tmp_path.glob(".planform-*/*/*.gpkg"))

    monkeypatch.setattr(bulk_writing, "FEWEST_ROWS", 1)
    output = tmp_path / "out.gpkg"
    run("native:savefeatures", INPUT=layer(["POINT(0 0)"], id=[1]), OUTPUT=str(output))
    before = output.read_bytes()
    with pytest.raises(QgsProcessingException, match="cancelled"):
        run("overlay", INPUT=zones, OUTPUT=str(output), log=Impatient())
    assert output.read_bytes() == before and not list(tmp_path.glob(".planform-*"))
