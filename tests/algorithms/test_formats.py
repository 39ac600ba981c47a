"""Every format that the dialog offers works, or is refused before the work starts."""

import csv
import sqlite3
from contextlib import closing

import pytest
import shapely
from qgis.core import (
    QgsApplication,
    QgsFeature,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsVectorFileWriter,
    QgsVectorLayer,
    QgsVectorLayerUtils,
)

from helpers.data import ROOT
from helpers.old_files import appending, contents, squares
from helpers.samples import ROOMS
from helpers.toolbox import Log, layer, rows, run

FAULTS = ROOT / "tests/faults"
OFFERED = sorted({*QgsVectorFileWriter.supportedFormatExtensions(), "gdb", "mif", "dbf", "shp.zip"})
MUST_WORK = {"gpkg", "shp", "geojson", "geojsonl", "json", "dxf", "csv", "xlsx", "ods", "fgb", "gml", "kml", "sqlite"}
MUST_WORK |= {"tab", "gdb", "sql"}


def points(*shapes, **columns):
    return layer(shapes, "EPSG:32633", **columns)


@pytest.mark.parametrize("ending", OFFERED)
@pytest.mark.parametrize(("tool", "count"), [("triangulate", 6), ("halfedges", 24), ("placeguards", 3)])
def test_every_offered_format(tmp_path, ending, tool, count):
    """Polygons, lines and points, first into a new file and then over it, whose ending is in capitals."""
    # GDAL reads Geoconcept's files only under an ending in lower case.
    log, path = Log(), tmp_path / f"Out 1.2.{ending if ending in ('gxt', 'txt') else ending.upper()}"
    try:
        run(tool, log=log, INPUT=squares(1), OUTPUT=str(path))
    except QgsProcessingException as error:
        assert ending not in MUST_WORK and "cannot hold this output" in str(error)
        assert log.progress() == 0 and not contents(tmp_path)
        return
    names = set(os_names(tmp_path))
    assert run(tool, INPUT=squares(3), OUTPUT=str(path))["OUTPUT"] == str(path)
    assert set(os_names(tmp_path)) == names and path.exists()
    if ending == "sql":
        assert path.read_text().count("INSERT INTO") == count
    else:
        assert len(rows(f"{path}|layername=routes" if (ending, tool) == ("gpx", "halfedges") else path)) == count


def os_names(folder):
    return [path.name for path in folder.iterdir()]


@pytest.mark.parametrize("ending", sorted({*MUST_WORK, "mif"} - {"sql"}))
@pytest.mark.parametrize("count", [0, 2])
def test_what_is_written_can_be_read(tmp_path, ending, count):
    """Tables hold only points."""
    plan, site = squares(count), layer([shapely.box(4e5, 5.5e6, 6e5, 5.7e6)], "EPSG:32633")
    guards = run("placeguards", INPUT=plan, OUTPUT=str(tmp_path / f"guards.{ending}"))["OUTPUT"]
    assert len(run("overlay", INPUT=guards, OVERLAY=site, OPERATION=1).output) == count
    assert run("checkcoverage", INPUT=site, OBSERVERS=guards)["COVERAGE"] == (count > 0)
    if ending not in ("csv", "xlsx", "ods"):
        pieces = run("kernel", INPUT=plan, OUTPUT=str(tmp_path / f"pieces.{ending}"))["OUTPUT"]
        rest = run("overlay", INPUT=site, OVERLAY=pieces, OPERATION=2).output
        assert rest.area == pytest.approx(4e10 - count, abs=0.05)


def test_an_empty_geojson_file_is_an_empty_layer_in_its_crs():
    parcel, flood = (str(FAULTS / f"empty-geojson/{name}.geojson") for name in ("parcel", "flood"))
    assert run("overlay", INPUT=parcel, OVERLAY=flood, OPERATION=2).output["k"] == [1]
    result = run("overlay", INPUT=flood, OVERLAY=parcel)
    assert (result.output["k"], result.output.layer.crs().authid(), result.warnings) == ([1], "EPSG:32631", "")


def test_a_field_named_as_the_streams_key():
    assert len(run("triangulate", INPUT=str(FAULTS / "ogc-fid/a.shp")).output) == 2


@pytest.mark.parametrize("output", ["memory:", "a.gpkg", "a.fgb", "a.sqlite", "a.shp"])
@pytest.mark.parametrize("corners", [4, 600])
def test_text_that_is_wider_than_its_field_says(tmp_path, output, corners):
    source = QgsVectorLayer(str(FAULTS / "overwide-text/a.fgb"))
    ((name, (text,)),) = rows(source).columns.items()
    assert len(text) > source.fields().field(name).length() > 0
    square = rows(source).shapes[0]
    cutter = layer(
        shapely.get_parts(shapely.delaunay_triangles(square.segmentize(square.length / corners))), source.crs().authid()
    )
    found = run(
        "overlay", INPUT=source, OVERLAY=cutter, OUTPUT=output if ":" in output else str(tmp_path / output)
    ).output
    assert len(found) >= corners - 2 and set(found[name]) == {text}


def test_text_that_a_shapefile_cuts_is_a_warning(tmp_path):
    result = run("kernel", INPUT=layer([shapely.box(0, 0, 1, 1)], story=["x" * 300]), OUTPUT=str(tmp_path / "a.shp"))
    assert "story" in result.warnings and "truncated" in result.warnings


@pytest.mark.parametrize("ending", ["gpkg", "sqlite", "gdb", "xlsx"])
def test_several_tables_in_one_file(tmp_path, ending):
    first, second = (f"{tmp_path}/out.{ending}|layername={name}" for name in ("Pieces", "links"))
    result = run("triangulate", INPUT=squares(2), OUTPUT=first, DUAL=second)
    assert (result["OUTPUT"], len(result.output), len(result.dual)) == (first, 4, 2)
    assert run("triangulate", INPUT=squares(3), OUTPUT=first).output["number"] == [0, 0, 1, 1, 2, 2]
    assert len(rows(second)) == 2 and os_names(tmp_path) == [f"out.{ending}"]


def test_a_drawing_has_the_shapes_on_their_layers(tmp_path):
    source = layer([shapely.box(0, 0, 4, 3)] * 3, layer=["Wände", "Ж", None], room=["a", "b", "c"])
    result = run("kernel", INPUT=source, OUTPUT=str(tmp_path / "plan.dxf"))
    assert (result.output.area, result.output["Layer"]) == (36, ["Wände", "U+0416", "plan"])
    assert "and not these fields: room" in result.warnings
    clusters = points("MULTIPOINT(0 0,1 1)")
    assert len(run("nearest", INPUT=clusters, TARGETS=clusters, OUTPUT=str(tmp_path / "n.dxf")).output) > 0


@pytest.mark.parametrize("ending", ["fgb", "dxf"])
def test_rows_that_a_format_drops_are_counted(tmp_path, ending):
    comb = "POLYGON((0 0,5 0,5 3,4 3,4 1,1 1,1 3,0 3,0 0))"  # its kernel is empty
    result = run("kernel", INPUT=layer([comb, comb, shapely.box(0, 0, 1, 1)]), OUTPUT=str(tmp_path / f"k.{ending}"))
    assert len(result.output) == 1 and "OUTPUT: 2 rows are left out" in result.warnings


@pytest.mark.parametrize("ending", ["csv", "xlsx", "ods"])
def test_points_in_a_table_get_their_coordinates(tmp_path, ending):
    expected = shapely.get_coordinates(run("placeguards", INPUT=squares(3)).output.shapes)
    found = run("placeguards", INPUT=squares(3), OUTPUT=str(tmp_path / f"guards.{ending}")).output
    assert [[float(x), float(y)] for x, y in zip(found["x"], found["y"])] == expected.tolist()
    assert "not the shapes" in run("kernel", INPUT=squares(1), OUTPUT=str(tmp_path / f"k.{ending}")).warnings


def test_heights_and_a_carried_x_in_a_csv(tmp_path):
    source = layer(["POLYGON Z((0 0 7,1 0 7,0 1 7,0 0 7))"], x=["mine"])
    run("placeguards", INPUT=source, OUTPUT=str(tmp_path / "a.csv"))
    with open(tmp_path / "a.csv") as file:
        (row,) = csv.DictReader(file)
    assert (row["x"], float(row["z"])) == ("mine", 7) and 0 <= float(row["x_2"]) <= 1


@pytest.mark.parametrize("target", ["a.gpkg", "a.gpkg|layername=t", "a.shp", "a.geojson", "a.sqlite"])
@pytest.mark.parametrize("prefix", ["", "ogr://"])
def test_appending_maps_fields_and_reprojects(tmp_path, target, prefix):
    path = f"{tmp_path}/{target}"
    old = layer([shapely.box(14, 50, 14.1, 50.1)], "EPSG:4326", label=["the old one"], size=[1.5])
    run("kernel", INPUT=old, OUTPUT=path)
    result = run("kernel", INPUT=squares(2), OUTPUT=appending(prefix + path, label="'Žo ' || number"))
    assert result.output["label"] == ["the old one", "Žo 0", "Žo 1"] and result.output["size"] == [1.5, None, None]
    assert shapely.bounds(result.output.shapes[1])[:2] == pytest.approx([15, 50.55], abs=0.01)
    assert not result.warnings
    with pytest.raises(QgsProcessingException, match="another type of geometry"):
        run("placeguards", INPUT=squares(1), OUTPUT=appending(path))


def test_objectid_in_a_file_geodatabase(tmp_path):
    lots, zones = (str(FAULTS / "gdb-objectid" / f"{name}.geojson") for name in ("lots", "zones"))
    found = run("overlay", INPUT=lots, OVERLAY=zones, OPERATION=1, OUTPUT=str(tmp_path / "out.gdb")).output
    assert (found["OBJECTID"], found["OBJECTID_2"], found["z"], found.area) == ([1, 2], [1, 1], [1, 2], 100)


@pytest.mark.parametrize(("ending", "name"), [("sqlite", "ogc_fid"), ("sqlite", "geometry"), ("gpkg", "geom")])
def test_a_field_named_as_the_formats_own_column(tmp_path, ending, name):
    source = layer([shapely.box(0, 0, 1, 1)], "EPSG:3857", **{name: [7]})
    assert run("triangulate", INPUT=source, OUTPUT=str(tmp_path / f"out.{ending}")).output[f"{name}_2"] == [7, 7]


@pytest.mark.parametrize("table", ["", "|layername=lots"])
def test_json_fields_stay_json(tmp_path, table):
    path = tmp_path / "out.gpkg"
    run("kernel", INPUT=ROOMS, OUTPUT=str(path))
    found = run("overlay", INPUT=str(FAULTS / "json-to-text/lots.geojson"), OUTPUT=f"{path}{table}").output
    assert (found["tags"], found["owners"]) == ([{"a": 1}], [["x", "y"]])
    with closing(sqlite3.connect(path)) as database:
        marked = database.execute("SELECT column_name FROM gpkg_data_columns WHERE mime_type = 'application/json'")
        assert sorted(marked) == [("owners",), ("tags",)]


@pytest.mark.parametrize("ending", [None, "gpkg", "shp", "geojson"])
@pytest.mark.parametrize("width", [0, 5])
def test_unsaved_features_with_placeholder_keys(tmp_path, ending, width):
    start = layer([shapely.box(0, 0, 1, 1)], "EPSG:3857", **{f"f{number}": [number] for number in range(width)})
    edited = QgsVectorLayer(run("native:savefeatures", INPUT=start, OUTPUT=str(tmp_path / "in.gpkg"))["OUTPUT"])
    edited.startEditing()
    drawn = QgsVectorLayerUtils.createFeature(edited, QgsGeometry.fromWkt(shapely.box(2, 0, 3, 1).wkt))
    typed = QgsFeature(drawn)
    typed.setAttribute("fid", "Autogenerate")
    assert edited.addFeatures([drawn, typed])
    found = run("kernel", INPUT=edited, OUTPUT=str(tmp_path / f"out.{ending}") if ending else "memory:").output
    keys = found["fid_2"]
    assert (keys.count(1), keys.count(None)) == (1, 2)
    edited.rollBack()


@pytest.mark.parametrize("name", ["floor v1.2", "a.gpkg|layername=guards", "a.dxf", "a.csv"])
def test_results_are_loaded_from_their_place(tmp_path, name):
    context, output = (
        QgsProcessingContext(),
        QgsProcessingOutputLayerDefinition(f"{tmp_path}/{name}", QgsProject.instance()),
    )
    tool = QgsApplication.processingRegistry().createAlgorithmById("planform:placeguards")
    results, succeeded = tool.run({"INPUT": squares(2), "OUTPUT": output}, context, Log())
    assert succeeded and list(context.layersToLoadOnCompletion()) == [results["OUTPUT"]]
    assert len(rows(results["OUTPUT"])) == 2
    has_style = context.layerToLoadOnCompletionDetails(results["OUTPUT"]).postProcessor() is not None
    assert has_style == (".gpkg" in results["OUTPUT"])
