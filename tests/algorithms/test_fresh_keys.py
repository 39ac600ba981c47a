"""Outputs that QGIS saves as a GeoPackage later keep all their rows."""

import pytest
import shapely
from qgis.core import QgsCoordinateTransformContext, QgsVectorFileWriter

from helpers.toolbox import layer, rows, run

ROOMS = [shapely.box(0, 0, 8, 5), shapely.box(10, 0, 16, 5)]


def saved(source, path):
    """As "Make Permanent" and "Save Features As" do it."""
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = "GPKG"
    status = QgsVectorFileWriter.writeAsVectorFormatV3(source, str(path), QgsCoordinateTransformContext(), options)
    assert status[0] == QgsVectorFileWriter.WriterError.NoError, status[1]
    return rows(path)


@pytest.fixture
def plan(tmp_path):
    return saved(layer(ROOMS, "EPSG:3857", name="plan"), tmp_path / "plan.gpkg").layer


@pytest.mark.parametrize("ending", [None, "geojson", "shp", "fgb"])
def test_cameras_on_a_plan_from_a_geopackage_save_whole(tmp_path, plan, ending):
    output = str(tmp_path / f"cameras.{ending}") if ending else "TEMPORARY_OUTPUT"
    cameras = run("placecameras", INPUT=plan, FIELD_OF_VIEW=50, TIME_LIMIT=0.1, OUTPUT=output).output
    kept = saved(cameras.layer, tmp_path / "kept.gpkg")
    assert len(kept) == len(cameras) > 2
    assert kept["fid_2"] == cameras["fid_2"] and set(kept["fid_2"]) == {1, 2}


def test_pieces_of_pieces_and_overlays_save_whole(tmp_path, plan):
    triangles = run("triangulate", INPUT=plan).output
    again = run("triangulate", INPUT=triangles.layer).output
    assert sorted(saved(again.layer, tmp_path / "again.gpkg")["fid_2"]) == [1, 1, 2, 2]
    strip = layer([shapely.box(4, 1, 12, 2)], "EPSG:3857")
    pieces = run("overlay", INPUT=plan, OVERLAY=strip, OPERATION=0).output
    assert len(saved(pieces.layer, tmp_path / "pieces.gpkg")) == len(pieces) > 2


@pytest.mark.parametrize(("keys", "name"), [([7, 3], "FID"), ([7, 7], "FID_2"), ([None, 1], "FID_2")])
def test_a_key_keeps_its_name_only_while_it_is_one(tmp_path, keys, name):
    kernels = run("kernel", INPUT=layer(ROOMS, "EPSG:3857", FID=keys)).output
    assert kernels[name] == keys
    assert len(saved(kernels.layer, tmp_path / "kernels.gpkg")) == 2
