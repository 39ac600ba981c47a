"""What a newcomer to the camera tools meets, with lists and plans of the usual kinds."""

import numpy as np
import pytest
import shapely
from qgis.core import QgsProcessingException
from shapely import LineString, Point, box

from helpers.data import EXAMPLES
from helpers.toolbox import layer, run

ROOM, CATALOGUE = box(0, 0, 20, 10), str(EXAMPLES / "catalogue.csv")
SITE, BUILDING = box(0, 0, 80, 60), box(30, 20, 50, 35)


def checked(*sinks, at=(10, 5), camera=None, **parameters):
    cameras = layer([Point(at)], **{name: [value] for name, value in (camera or {}).items()})
    return run("checkcoverage", *sinks, **{"INPUT": layer([ROOM]), "OBSERVERS": cameras, **parameters})


def placed(*sinks, **parameters):
    return run("placecameras", *sinks, **{"INPUT": layer([ROOM]), "TIME_LIMIT": 0, **parameters})


def notes(result):
    return "\n".join(result.log.notes)


@pytest.mark.parametrize("lens", [{}, {"fov": 360, "azimuth": 0}])
def test_a_ptz_does_not_cover_all_that_it_turns_through(lens):
    result = checked(camera={"type": "PTZ", "height": 3, **lens})
    assert result["COVERAGE"] == 0 and "counts only at its home view" in result.warnings


@pytest.mark.parametrize(
    "camera", [{"fov": 180, "tilt": 90}, {"fov": 180, "type": "fisheye"}, {"model": "Fisheye 12MP"}]
)
def test_a_ceiling_fisheye_with_no_height_sees_all_round(camera):
    result = checked(camera=camera, CATALOGUE=CATALOGUE)
    assert result["COVERAGE"] == pytest.approx(1) and result.warnings == ""


@pytest.mark.parametrize(
    ("worded", "plain", "said"),
    [
        ({"fov": "102 H / 40 V"}, {"fov": 102, "vfov": 40}, ""),
        ({"fov": 90, "width_px": 1920, "height_px": 600}, {"fov": 90, "pixels": "1920x600"}, ""),
        ({"fov": "104-29"}, {"fov": 104}, "taken at their widest"),
        ({"sensor": '1/3"', "focal length": "2.8 mm"}, {"fov": 81.2}, "only estimated"),
        ({"fov": "2.8"}, {"fov": "2.8°"}, "may be a focal length"),
    ],
)
def test_a_list_may_word_its_lenses_as_data_sheets_do(worded, plain, said):
    aim = {"azimuth": 90, "height": 3, "tilt": 30}
    one, other = (checked(at=(0, 5), camera=aim | lens) for lens in (worded, plain))
    assert one["COVERAGE"] == other["COVERAGE"] and said in one.warnings + notes(one) and other.warnings == ""


@pytest.mark.parametrize("fov", ["103 / 84", "2.8mm", "about 90", "90 m"])
def test_a_listed_angle_that_is_not_one_lens_is_refused(fov):
    with pytest.raises(QgsProcessingException, match=f'"fov" holds "{fov}"'):
        checked(camera={"azimuth": 90, "fov": fov})


def test_a_listed_zoom_gives_a_ptz_its_reach():
    camera = {"type": "ptz", "azimuth": 90, "height": 3, "tilt": 20}
    fixed, zoom = (checked("REACH", camera=camera | {"fov": fov}, DENSITY="identify") for fov in ("58", "58-2.1"))
    assert fixed["COVERAGE"] == zoom["COVERAGE"] and zoom.reach.area > 1.2 * fixed.reach.area


@pytest.mark.parametrize(("angle", "reached"), [(120, 0), (180, 1)])
def test_a_wide_max_angle(angle, reached):
    zones = layer([box(9, 7, 11, 9)], facing=[0], max_angle=[angle])
    result = checked("ZONE_COVERAGE", ZONES=zones)
    assert result.zone_coverage["coverage"] == pytest.approx([reached])
    assert ("more strictly" in result.warnings) == (angle < 180)


def test_blind_lines_and_floor_go_into_one_temporary_layer():
    unseen = checked("UNSEEN", RANGE=2, ZONES=layer([LineString([(1, 1), (1, 9)])])).unseen
    assert set(shapely.get_dimensions(unseen.shapes)) == {2}
    assert sum(length for length, area in zip(unseen["length"], unseen["area"]) if not area) == pytest.approx(8)


@pytest.mark.parametrize("zones", ["ZONES", "ROOMS", None])
def test_the_doorway_of_a_toilet_is_no_blind_spot_and_needs_no_mask(zones):
    shop = run("importdrawing", "ZONES", "ROOMS", INPUT=str(EXAMPLES / "shop.dxf"))
    result = checked("UNSEEN", at=(1, 8.9), INPUT=shop["OUTPUT"], ZONES=shop.get(zones))
    assert "masked" not in result.warnings
    blind = shapely.union_all(result.unseen.shapes)
    assert not blind.intersects(Point(16.65, 9.1)) and blind.intersects(Point(11.45, 9.1))


def test_the_dialog_can_switch_off_fields_that_are_found_unasked():
    screen = layer([box(12, 0, 13, 10)], height=[1.0])
    low, wall = (checked(OBSTACLES=screen, HEIGHT=3, NO_OBSTACLE_HEIGHTS=flag)["COVERAGE"] for flag in (False, True))
    assert (low, wall) == pytest.approx((1, 12 / 19))
    plan = layer([ROOM], level=[1])
    assert [("storey" in checked(INPUT=plan, NO_LEVELS=flag).output.columns) for flag in (False, True)] == [True, False]
    with pytest.raises(QgsProcessingException, match="Clear one of them"):
        checked(INPUT=plan, NO_LEVELS=True, LEVEL_FIELD="level")


def test_the_client_gets_the_finding_and_the_log_the_cure(tmp_path):
    catalogue, report = tmp_path / "models.csv", tmp_path / "report.html"
    catalogue.write_text("model,price,pixels,fov,Night vision\nA,100,1920,90,30\nB,100,1920,2.8,30\n")
    zones = layer([box(9, 4, 11, 6)], density=[600])
    result = placed(CATALOGUE=str(catalogue), ZONES=zones, POSITIONS=0, REPORT=str(report))
    text = report.read_text("utf-8")
    assert all(finding in text for finding in ("Night vision", "is left out", "is covered to"))
    for cure in ("COLUMNS", "Give degrees", "reach the rest"):
        assert cure in result.warnings and cure not in text


def test_a_column_of_currencies_is_kept(tmp_path):
    report = tmp_path / "report.html"
    assert "180 EUR" in notes(placed(CATALOGUE=CATALOGUE, MIN_COVERAGE=0.5, REPORT=str(report)))
    assert "EUR" in report.read_text("utf-8")
    mixed = layer(
        [None, None],
        kind="None",
        model=["A", "B"],
        price=[1, 2],
        pixels=[1920] * 2,
        fov=[90] * 2,
        currency=["€", "usd"],
    )
    with pytest.raises(QgsProcessingException, match="one currency"):
        placed(CATALOGUE=mixed)


@pytest.mark.parametrize("is_hole", [False, True])
def test_cameras_in_the_open_need_poles(is_hole, tmp_path):
    ground = (
        {"INPUT": layer([SITE - BUILDING], name="site")}
        if is_hole
        else {"INPUT": layer([SITE], name="site"), "OBSTACLES": layer([BUILDING])}
    )
    watched = layer([Point(10, 10), Point(29.9, 25)])
    forbidden = layer([box(20, 15, 29.95, 40)])
    result = placed(**ground, POSITIONS=2, FIELD_OF_VIEW=360, RANGE=4, WATCH=watched, FORBIDDEN=forbidden)
    is_open = shapely.distance(result.output.shapes, BUILDING) > 1
    (label,) = np.array(result.output["camera"])[is_open]
    assert len(is_open) == 2 and f"no building or mount to hang on: {label}" in result.warnings.splitlines()[-1]
    assert result.warnings.endswith(f": {label}")


def test_a_site_that_was_built_with_a_gate_is_a_site():
    yards = layer([box(0, 0, 70, 60), box(70, 0, 80, 60)])
    floor = run("buildfloorplan", INPUT=yards, OBSTACLES=layer([BUILDING]), OPENINGS=layer([Point(70, 5)]))
    assert "floor_info" in floor.output.columns
    assert "taken to be open ground" in notes(placed(INPUT=floor["OUTPUT"], BUDGET=1))
