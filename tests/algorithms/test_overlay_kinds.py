"""Lines, points, clip, the grid and apportioning, through QGIS and against its own tools."""

import numpy as np
import pytest
import shapely
from qgis.core import Qgis, QgsProcessingException, QgsVectorLayer, QgsWkbTypes

from helpers.data import DATA, ROOT, needs_data
from helpers.toolbox import layer, run

OPERATIONS = {"intersection": 1, "difference": 2, "clip": 5}
PLOTS = [shapely.box(0, 0, 2, 2), shapely.box(2, 0, 4, 2), shapely.box(3, 1, 5, 3)]
SHAPES = {
    "lines": ["LINESTRING(2 -1,2 3)", "LINESTRING(-1 1,0 2,-1 3)", "LINESTRING(-1 0.5,6 2.5)", "LINESTRING(0 0,4 0)"],
    "points": ["POINT(2 1)", "POINT(1 1)", "POINT(7 7)", "POINT(3.5 1.5)"],
    "polygons": [shapely.box(1, 1, 6, 1.5), shapely.box(0, 2, 1, 3), shapely.box(0.5, 0.5, 1.5, 1.25)],
}


def fault(name, file):
    return str(ROOT / "tests" / "faults" / name / f"{file}.geojson")


def sizes(found, fields):
    """QGIS also writes an empty row for a point that it erases, and the polygons of a union into a layer of lines."""
    size = np.choose(
        np.maximum(shapely.get_dimensions(found.shapes), 0),
        [shapely.get_num_coordinates(found.shapes), shapely.length(found.shapes), shapely.area(found.shapes)],
    )
    keys = zip(*(found[name] for name in fields))
    return {key: each for key, each in zip(keys, size) if each > 0 and key[0] is not None}


def assert_like_qgis(tool, operation, first, second, folder=None, **options):
    ours = run("overlay", INPUT=first, OVERLAY=second, OPERATION=operation, **options).output
    output = {"OUTPUT": str(folder / "theirs.gpkg")} if folder else {}
    theirs = run(f"native:{tool}", INPUT=first, OVERLAY=second, **options, **output).output
    fields = [name for name in theirs.columns if name != "fid"]
    assert list(ours.columns) == fields
    assert sizes(ours, fields) == pytest.approx(sizes(theirs, fields), rel=1e-9, abs=1e-12)
    assert len(ours) == len(sizes(ours, fields))
    assert ours.layer.wkbType() == theirs.layer.wkbType()


@pytest.mark.parametrize("kind", SHAPES)
@pytest.mark.parametrize("tool", OPERATIONS)
def test_rows_and_sizes_are_those_of_qgis(tool, kind):
    first = layer(SHAPES[kind], "EPSG:3857", id=list(range(len(SHAPES[kind]))))
    assert_like_qgis(tool, OPERATIONS[tool], first, layer(PLOTS, "EPSG:3857", plot=[1, 2, 3]))


@pytest.mark.parametrize("kind", ["lines", "points"])
@pytest.mark.parametrize(("tool", "operation"), [("union", 0), ("symmetricaldifference", 3)])
def test_a_union_keeps_the_kind_of_its_input(tmp_path, tool, operation, kind):
    first, second = layer(SHAPES[kind], "EPSG:3857", id=[1, 2, 3, 4]), layer(PLOTS, "EPSG:3857", plot=[1, 2, 3])
    assert_like_qgis(tool, operation, first, second, tmp_path)
    assert "are not in it" in run("overlay", INPUT=first, OVERLAY=second, OPERATION=operation).warnings


@needs_data
@pytest.mark.parametrize("tool", OPERATIONS)
@pytest.mark.parametrize("maker", ["boundary", "extractvertices"])
def test_borders_and_corners_of_the_cases_of_qgis(tool, maker):
    for number in (1, 2, 3):
        for names in ("ab", "ba"):
            first, second = (str(DATA / f"cases/qgis/custom/overlay{number}_{each}.geojson") for each in names)
            assert_like_qgis(tool, OPERATIONS[tool], run(f"native:{maker}", INPUT=first)["OUTPUT"], second)


@needs_data
@pytest.mark.parametrize(("tool", "operation"), [("union", 0), ("symmetricaldifference", 3)])
@pytest.mark.parametrize("maker", ["boundary", "extractvertices"])
def test_unions_of_the_borders_and_corners_of_the_cases_of_qgis(tmp_path, tool, operation, maker):
    first, second = (str(DATA / f"cases/qgis/custom/overlay1_{each}.geojson") for each in "ab")
    assert_like_qgis(tool, operation, run(f"native:{maker}", INPUT=first)["OUTPUT"], second, tmp_path)


@needs_data
@pytest.mark.outside_data
@pytest.mark.parametrize("tool", OPERATIONS)
def test_commune_borders_against_the_communes_of_another_year(tool):
    first, second = (str(DATA / "layers" / f"ain-communes-{year}.geojson") for year in (2016, 2018))
    assert_like_qgis(tool, OPERATIONS[tool], run("native:boundary", INPUT=first)["OUTPUT"], second)


@pytest.mark.skipif(Qgis.QGIS_VERSION_INT < 32800, reason="QGIS has GRID_SIZE from 3.28")
@pytest.mark.parametrize("kind", SHAPES)
def test_the_grid_is_that_of_qgis(kind):
    """QGIS rounds each pair of features alone. Here, lines and borders that cross are rounded together."""
    second = layer(["POLYGON((0.13 -0.4,4.61 0.77,1.9 2.83,0.13 -0.4))"], "EPSG:3857", plot=[1])
    apart = {
        "lines": [[each] for each in SHAPES["lines"]],
        "polygons": [SHAPES["polygons"][:2], SHAPES["polygons"][1:]],
    }
    for shapes in apart.get(kind, [SHAPES[kind]]):
        first = layer(shapes, "EPSG:3857", id=list(range(len(shapes))))
        assert_like_qgis("intersection", 1, first, second, GRID_SIZE=0.25)


def test_lines_that_cross_meet_on_the_grid():
    roads, zone = layer(["LINESTRING(2 -1,2 3)", "LINESTRING(-1 0.5,6 2.5)"]), layer([shapely.box(-2, -2, 9, 9)])
    first, second = run("overlay", INPUT=roads, OVERLAY=zone, OPERATION=1, GRID_SIZE=0.25).output.shapes
    assert shapely.intersection(first, second) == shapely.Point(2, 1.25)


def test_a_road_in_a_zone():
    found = run(
        "overlay", INPUT=fault("lines-empty-success", "road"), OVERLAY=fault("lines-empty-success", "zone"), OPERATION=1
    )
    assert shapely.length(found.output.shapes).tolist() == [20]


@pytest.mark.parametrize("operation", [0, 1, 2])
def test_a_flat_input_stays_flat(operation):
    found = run(
        "overlay", INPUT=fault("z-invented", "flat"), OVERLAY=fault("z-invented", "survey"), OPERATION=operation
    )
    assert found.output.area == [130, 30, 70][operation]
    assert not shapely.has_z(found.output.shapes).any() and not QgsWkbTypes.hasZ(found.output.layer.wkbType())


@pytest.mark.parametrize(("mode", "people"), [(None, 300), (0, 300), (1, 900)])
def test_catchments(mode, people):
    layers = {"INPUT": fault("apportion-catchments", "tract"), "OVERLAY": fault("apportion-catchments", "shops")}
    found = run("overlay", OPERATION=1, INPUT_APPORTION=["people"], APPORTION_MODE=mode, **layers)
    assert found.output["people"] == pytest.approx([people] * 3)
    assert ("full share" in found.warnings) == (people == 300)


def test_lines_are_apportioned_by_length():
    roads = layer(["LINESTRING(1 1,5 1)", "LINESTRING(2 0,2 2)"], cost=[40, 10])
    plots = layer(PLOTS[:2], homes=[30, 8])
    found = run(
        "overlay", INPUT=roads, OVERLAY=plots, OPERATION=4, INPUT_APPORTION=["cost"], OVERLAY_APPORTION=["homes"]
    )
    assert found.output["cost"] == [10, 20, 5, 5, 10]
    assert found.output["homes"] == [10, 4, 20, 4, None]


@pytest.mark.parametrize("ending", ["gpkg", "shp"])
def test_z_and_m_reach_the_file(tmp_path, ending):
    road, output = layer(["LINESTRING ZM(-2 1 0 100,2 1 8 140)"], "EPSG:3857", id=[1]), str(tmp_path / f"out.{ending}")
    run("overlay", INPUT=road, OVERLAY=layer([shapely.box(0, 0, 1, 2)], "EPSG:3857"), OPERATION=5, OUTPUT=output)
    written = QgsVectorLayer(output)
    assert [each.geometry().asWkt().split("((")[1] for each in written.getFeatures()] == ["0 1 4 120, 1 1 6 130))"]


def test_points_reach_a_csv_file(tmp_path):
    points, output = layer(SHAPES["points"], "EPSG:3857", id=[1, 2, 3, 4]), tmp_path / "out.csv"
    run("overlay", INPUT=points, OVERLAY=layer(PLOTS, "EPSG:3857"), OPERATION=2, OUTPUT=str(output))
    assert output.read_text("utf-8-sig").replace('"', "").split() == ["id,x,y", "3,7,7"]


def test_lines_and_clips_need_an_overlay_of_polygons():
    lines = layer(SHAPES["lines"])
    for parameters in ({"INPUT": lines}, {"INPUT": layer(PLOTS), "OPERATION": 5}):
        with pytest.raises(QgsProcessingException, match="Choose an overlay layer"):
            run("overlay", **parameters)
    with pytest.raises(QgsProcessingException, match="polygons are needed"):
        run("overlay", INPUT=layer(PLOTS), OVERLAY=lines, OPERATION=1)
