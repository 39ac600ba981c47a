"""Ordinary files that once gave a confident wrong answer. Each is in tests/faults."""

import numpy as np
import pytest
import shapely
from qgis.core import QgsProcessingException
from qgis.PyQt import sip

from helpers.data import ROOT
from helpers.old_files import squares
from helpers.toolbox import chosen, run

QUARTER_DISC = pytest.approx(0.098, abs=0.001)


def fault(folder, tool, **parameters):
    """A parameter with a full stop in it is a file of the folder."""
    files = {key: str(ROOT / "tests/faults" / folder / each) for key, each in parameters.items() if "." in str(each)}
    return run(tool, **parameters | files)


def test_camera_column_names():
    result = fault("camera-column-names", "checkcoverage", INPUT="room.geojson", OBSERVERS="cams.geojson")
    assert result["COVERAGE"] == QUARTER_DISC
    assert 'Using the field "Field of view (°)" of layer "cams" for FIELD_OF_VIEW.' in result.log.notes


@pytest.mark.parametrize("cameras", ["cams.csv", "cams.xlsx"])
def test_camera_list_xy_table(cameras):
    result = fault("camera-list-xy-table", "checkcoverage", INPUT="room.geojson", OBSERVERS=cameras)
    assert (result["COVERAGE"], result.warnings) == (QUARTER_DISC, "")


def test_camera_in_wall():
    result = fault("camera-in-wall", "checkcoverage", INPUT="room.geojson", OBSERVERS="cams.geojson")
    assert result["COVERAGE"] == pytest.approx(1)
    assert "moved onto it by at most 2 mm" in result.warnings


def test_plan_field_shadows_azimuth():
    folder = "plan-field-shadows-azimuth"
    placed = fault(folder, "placecameras", INPUT="room.geojson", RANGE=25)
    assert set(placed.output["azimuth_2"]) == {0}
    checked = run(
        "checkcoverage", INPUT=str(ROOT / "tests/faults" / folder / "room.geojson"), OBSERVERS=placed["OUTPUT"]
    )
    assert checked["COVERAGE"] == pytest.approx(placed["COVERAGE"]) == pytest.approx(1, abs=0.01)


def test_level_mismatch():
    layers = {"INPUT": "plan.geojson", "OBSTACLES": "obstacles.geojson"}
    assert fault("level-mismatch", "placeguards", **layers, LEVEL_FIELD="level")["GUARD_COUNT"] == 2


def test_empty_plan_full_coverage():
    with pytest.raises(QgsProcessingException, match="importdrawing.*buildfloorplan"):
        fault("empty-plan-full-coverage", "placecameras", INPUT="plan.dxf")


@pytest.mark.parametrize("rooms", ["rooms.shp", "rooms.fgb"])
def test_truncated_input(rooms):
    with pytest.raises(QgsProcessingException, match="cut short"):
        fault("truncated-input", "buildfloorplan", INPUT=rooms)


def test_local_plan_taken_as_degrees():
    result = fault("local-plan-taken-as-degrees", "buildfloorplan", INPUT="plan.geojson")
    assert "4450000 m across" in result.warnings and "(UNIT_SIZE) set to 1 it would be 40 m" in result.warnings
    mended = fault("local-plan-taken-as-degrees", "buildfloorplan", INPUT="plan.geojson", UNIT_SIZE=1)
    assert (mended.output["area"], mended.warnings) == ([pytest.approx(800)], "")


def test_millimetres_no_unit_size():
    result = fault("millimetres-no-unit-size", "checkcoverage", INPUT="mm.shp", OBSERVERS="mmc.shp")
    assert "(UNIT_SIZE) set to 0.001" in result.warnings


def test_reprojection_inf():
    with pytest.raises(QgsProcessingException, match='layer "doors".*cannot be in its CRS'):
        fault("reprojection-inf", "buildfloorplan", INPUT="room.geojson", OPENINGS="doors.geojson")


def test_sea_erases_land():
    result = fault("sea-erases-land", "overlay", INPUT="site.geojson", OVERLAY="sea.geojson", OPERATION=2)
    assert shapely.area(result.output.shapes).tolist() == [1_000_000]


def test_far_feature_stops_run():
    counted = fault("far-feature-stops-run", "countpoints", INPUT="site.geojson", POINTS="towns.geojson")
    assert (counted.output["count"], counted.warnings) == ([1], "")
    cut = fault("far-feature-stops-run", "overlay", INPUT="site.geojson", OVERLAY="regions.geojson", OPERATION=1)
    assert cut.output["r"] == ["near"]


def test_repair_fills_hole():
    result = fault("repair-fills-hole", "countpoints", INPUT="yard.geojson", POINTS="well.geojson")
    assert (result.output.area, result.output["count"]) == (160, [0])
    assert "area changed by +0 m²" in result.warnings


def test_hull_none_null():
    result = fault("hull-none-null", "convexhull", INPUT="trees.geojson", GROUP_FIELDS=["damage"])
    assert (result.output["damage"], shapely.area(result.output.shapes).tolist()) == (["None", None], [50, 50])


def test_roof_flattened():
    result = fault("roof-flattened", "triangulate", INPUT="roof.geojson")
    heights = [sorted(shapely.get_coordinates(each, include_z=True)[:3, 2]) for each in result.output.shapes]
    assert (heights, result.warnings) == ([[6, 6, 9]] * 4, "")


@pytest.mark.parametrize("condition", ["", "number >= 0"])
def test_a_geopackage_with_a_damaged_page(tmp_path, condition):
    path = tmp_path / "lots.gpkg"
    run("kernel", INPUT=squares(3000), OUTPUT=str(path))
    content = path.read_bytes()
    page = content.index(np.float64(500_000 + 2 * 1500).tobytes()) // 4096 * 4096
    path.write_bytes(content[:page] + bytes(4096) + content[page + 4096 :])
    damaged = chosen(path, condition)
    with pytest.raises(QgsProcessingException, match="cut short or damaged|cannot be read to its end"):
        run("convexhull", INPUT=damaged)
    sip.delete(damaged)  # QGIS never frees a tool's traceback, and this file must close before GDAL ends


def test_a_feature_that_gdal_passes_over_does_not_stop_the_others(tmp_path):
    shapes = '{"type": "Polygon", "coordinates": null}', shapely.to_geojson(shapely.box(0, 0, 1, 1))
    features = ", ".join(f'{{"type": "Feature", "properties": {{}}, "geometry": {each}}}' for each in shapes)
    (tmp_path / "a.geojson").write_text(f'{{"type": "FeatureCollection", "features": [{features}]}}')
    result = run("triangulate", INPUT=str(tmp_path / "a.geojson"))
    assert len(result.output) == 2 and "1 feature(s) with no geometry" in result.warnings
