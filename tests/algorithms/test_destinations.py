"""Outputs that are refused before the work starts, above all one that is an input under another spelling."""

import os
import zipfile

import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException, QgsProcessingFeatureSourceDefinition, QgsProject, QgsVectorLayer

from helpers.old_files import appending, contents, squares
from helpers.samples import ROOMS
from helpers.toolbox import Log, layer, rows, run


def saved(path):
    return run("kernel", INPUT=ROOMS, OUTPUT=str(path))["OUTPUT"]


def assert_refused(folder, words, tool="triangulate", **parameters):
    before, log = contents(folder), Log()
    with pytest.raises(QgsProcessingException, match=words):
        run(tool, log=log, **parameters)
    assert log.progress() == 0
    assert {name: contents(folder)[name] for name in before} == before


@pytest.mark.parametrize(
    ("name", "output"),
    [
        ("floor v1.2.gpkg", "floor v1.2"),
        ("floor.gpkg", "floor"),
        ("floor.gpkg", "./floor.gpkg"),
        ("floor.gpkg", "floor.gpkg|layername=FLOOR"),
        ("floor.gpkg", "ogr:floor.gpkg"),
        ("floor.gpkg", "ogr://floor.gpkg|layername=floor"),
        ("floor.gpkg", "ogr:dbname='floor.gpkg' table=\"floor\" (geom)"),
        ("floor.sqlite", "spatialite:dbname='floor.sqlite' table=\"floor\" (geom)"),
        ("floor.gpkg", "soft link.gpkg"),
        ("floor.gpkg", "hard link.gpkg"),
        ("floor.shp", "floor.SHP"),
        ("floor.shp", "floor.dbf"),
        ("floor.shp", "floor.shp|layername=other"),
        ("floor.geojson", "floor.geojson|layername=other"),
        ("floor.geojson", "sub/../floor.geojson"),
    ],
)
def test_an_input_under_any_spelling(tmp_path, monkeypatch, name, output):
    monkeypatch.chdir(tmp_path)
    path = saved(tmp_path / name)
    os.mkdir("sub")
    if "link" in output:
        (os.symlink if "soft" in output else os.link)(name, output)
    for source in (path, QgsProcessingFeatureSourceDefinition(path, featureLimit=2)):
        assert_refused(tmp_path, "would overwrite", INPUT=source, OUTPUT=output)


def test_an_input_behind_a_folder_a_virtual_layer_or_an_archive(tmp_path):
    path = saved(tmp_path / "floor.shp")
    (tmp_path / "floor.vrt").write_text(
        f'<OGRVRTDataSource><OGRVRTLayer name="floor"><SrcDataSource>{path}</SrcDataSource></OGRVRTLayer>'
        "</OGRVRTDataSource>"
    )
    with zipfile.ZipFile(tmp_path / "all.shp.zip", "w") as archive:
        for ending in ("shp", "shx", "dbf"):
            archive.write(tmp_path / f"floor.{ending}", f"floor.{ending}")
    for source, output in (
        (f"{tmp_path}|layername=floor", path),
        (f"{tmp_path}/floor.vrt", path),
        (f"/vsizip/{tmp_path}/all.shp.zip/floor.shp", f"{tmp_path}/all.shp.zip"),
    ):
        shown = QgsProject.instance().addMapLayer(QgsVectorLayer(source)).id()
        assert_refused(tmp_path, "would overwrite", INPUT=shown, OUTPUT=output)
        QgsProject.instance().removeMapLayer(shown)
    assert_refused(tmp_path, "would overwrite", "placecameras", INPUT=path, REPORT=str(tmp_path / "floor.dbf"))


def test_another_table_of_the_inputs_geopackage_is_fine(tmp_path):
    path = saved(tmp_path / "rooms.gpkg")
    run("convexhull", INPUT=f"{path}|layername=rooms", OUTPUT=f"ogr:dbname='{path}' table=\"hull\" (geom)")
    run("kernel", INPUT=path, OUTPUT=f"{path}|layername=kernel")
    assert [len(rows(f"{path}|layername={name}")) for name in ("rooms", "hull", "kernel")] == [12, 1, 12]


@pytest.mark.parametrize(("first", "second"), [("a.gpkg", "a"), ("a.shp", "a.SHP"), ("a.gpkg|layername=b", "a.gpkg")])
def test_two_outputs_cannot_share_a_file(tmp_path, first, second):
    outputs = {"OUTPUT": f"{tmp_path}/{first}", "DUAL": f"{tmp_path}/{second}"}
    assert_refused(tmp_path, "which OUTPUT uses", INPUT=ROOMS, **outputs)


def test_what_cannot_be_written(tmp_path):
    (tmp_path / "folder.gpkg").mkdir()
    (tmp_path / "notes.gpkg").write_text("not a database")
    os.mkfifo(tmp_path / "pipe.csv")
    for name in ("missing/out.gpkg", "pipe.csv", "notes.gpkg|layername=a"):
        assert_refused(tmp_path / "folder.gpkg", "OUTPUT cannot be written", INPUT=ROOMS, OUTPUT=f"{tmp_path}/{name}")
    with pytest.raises(QgsProcessingException, match="OUTPUT cannot be written"):
        run("triangulate", INPUT=ROOMS, OUTPUT=f"{tmp_path}/folder.gpkg")
    assert (tmp_path / "notes.gpkg").read_text() == "not a database"


def test_appending_needs_a_layer(tmp_path):
    assert_refused(tmp_path, "not an existing layer", INPUT=squares(1), OUTPUT=appending(tmp_path / "a.gpkg"))


@pytest.mark.parametrize("ending", ["kml", "tab"])
def test_a_format_that_needs_a_crs(tmp_path, ending):
    plan = layer(["POLYGON((0 0,90000 0,0 90000,0 0))"])
    assert_refused(tmp_path, "needs a CRS", INPUT=plan, OUTPUT=f"{tmp_path}/out.{ending}")


def test_an_input_behind_a_view(tmp_path):
    path = saved(tmp_path / "rooms.gpkg")
    dataset = gdal.OpenEx(path, gdal.OF_UPDATE)
    dataset.ExecuteSQL("CREATE VIEW some AS SELECT * FROM rooms")
    for table in ("gpkg_contents", "gpkg_geometry_columns"):
        dataset.ExecuteSQL(f"CREATE TEMP TABLE copy_{table} AS SELECT * FROM {table}")
        dataset.ExecuteSQL(
            f"UPDATE copy_{table} SET table_name = 'some'" + ", identifier = NULL" * ("contents" in table)
        )
        dataset.ExecuteSQL(f"INSERT INTO {table} SELECT * FROM copy_{table}")
    del dataset
    with pytest.raises(QgsProcessingException, match="would overwrite"):
        run("kernel", INPUT=f"{path}|layername=some", OUTPUT=f"{path}|layername=rooms")
    assert len(run("kernel", INPUT=f"{path}|layername=some", OUTPUT=f"{path}|layername=other").output) == 12
