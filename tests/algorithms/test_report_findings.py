"""What the camera report admits to, and how it shows cameras as they are sold."""

import numpy as np
import pytest
import shapely
from shapely import LineString, Point, box

from helpers.data import ROOT
from helpers.reports import entities, page_of, table_under
from helpers.toolbox import layer, run

ROOM = box(0, 0, 12, 8)
ALL_REACHED = "Every room gets what was asked"


@pytest.fixture
def check(tmp_path):
    def checked(cameras, *sinks, plan=ROOM, **others):
        files = {"REPORT": str(tmp_path / "a.html"), "DRAWING": str(tmp_path / "a.dxf")}
        result = run("checkcoverage", *sinks, INPUT=layer([plan]), OBSERVERS=cameras, **files, **others)
        return result, page_of(result)

    return checked


def rows_under(page, heading):
    headings, *cells = table_under(page, heading)
    return [dict(zip(headings, row)) for row in cells]


def notes_of(page):
    return dict(table_under(page, "Notes for the installer")[1:]) if "Notes for the installer" in page else {}


def test_a_gate_that_holds_only_a_watched_fence_is_reached(tmp_path):
    given = {
        "INPUT": layer([box(0, 0, 60, 40)]),
        "WATCH": layer([LineString([(20, 1), (40, 1)])]),
        "MOUNTS": layer([Point(1, 38), Point(34, 10)]),
        "ZONES": layer([box(27, 0, 33, 3)], density=["identify"], Name=["Gate"]),
        "CATALOGUE": str(tmp_path / "models.csv"),
    }
    (tmp_path / "models.csv").write_text(
        "model,price,pixels,fov_min,fov_max\nDome,€200,1920,100,100\nZoom,€400,2688,30,100"
    )
    options = {"HEIGHT": 4, "DENSITY": "detect", "MIN_COVERAGE": 0.9, "TIME_LIMIT": 1}
    result = run("placecameras", **given, **options, REPORT=str(tmp_path / "a.html"))
    page = page_of(result)
    (gate,) = rows_under(page, "Rooms")
    assert (gate["Length (m)"], gate["Result"]) == ("6.0", "Reached") and ALL_REACHED in page
    assert table_under(page, "Bill of materials")[0][-1] in ("Amount (€)", "Amount (EUR)")
    assert "lower bound" not in page and "lower bound" in " ".join(result.log.notes)


def test_zones_that_are_lines_or_not_asked_for(check):
    shapes = [LineString([(1, 1), (9, 1)]), box(10, 6, 12, 8)]
    zones = layer([shapely.GeometryCollection([each]) for each in shapes], Name=["Fence", "Shaft"], coverage=[0.9, 0.0])
    result, page = check(layer([Point(5, 5)]), "ZONE_COVERAGE", ZONES=zones)
    assert [row["Result"] for row in rows_under(page, "Rooms")] == ["Reached", "Not asked for"]
    assert "<b>1 of 1</b>Rooms as asked" in page and ">Fence</text>" in page and not result.warnings
    assert "That is measured on 92.0 m² of floor." in page
    assert result.zone_coverage["length"] == pytest.approx([8, 0]) and result.zone_coverage["met"] == [True, None]
    assert result.zone_coverage.shapes[0].contains(Point(5, 1))


@pytest.mark.parametrize(
    ("other", "columns", "figure", "words"),
    [
        (box(20, 0, 25, 5), {}, "<b>1 of 2</b>Rooms as asked", "Nothing that has to be seen lies in these rooms: B."),
        (box(20, 0, 25, 5), {"private": [0, 1]}, "<b>1 of 1</b>", "outside the plan, where no view is computed: B."),
        (box(6, 0, 9, 5), {"coverage": [0.9, None]}, "<b>1 of 1</b>", "so they are not judged: B."),
        (box(6, 0, 9, 5), {"Required lux": [5, 50]}, "<b>2 of 2</b>Rooms, as far as checked", "Required lux"),
    ],
)
def test_all_is_not_called_reached_when_something_was_not_checked(check, other, columns, figure, words):
    zones = layer([box(0, 0, 5, 5), other], **{"Name": ["A", "B"], "coverage": [0.9, 0.9], **columns})
    _, page = check(layer([Point(5, 5)]), ZONES=zones)
    assert figure in page and words in page
    assert ALL_REACHED not in page and "No camera sees into" not in page


def test_a_multi_sensor_is_one_camera(check):
    columns = {"camera": ["M"] * 3 + ["F"], "model": ["Trio"] * 3 + ["Eye"], "price": [900.0, None, None, 300.0]}
    columns |= {"type": ["multisensor"] * 3 + ["fisheye"], "head": [1, 2, 3, None], "height": [3.0] * 4}
    columns |= {"azimuth": [0.0, 120.0, 240.0, 0.0], "fov": [90.0] * 3 + [180.0], "tilt": [25.0] * 3 + [90.0]}
    result, page = check(layer([Point(4, 4)] * 3 + [Point(9, 4)], **columns))
    assert "<b>2</b>Cameras" in page and page.count(">M</text>") == 1 and page.count('class="card"') == 2
    assert [row["Head"] for row in rows_under(page, "Camera schedule")] == ["1", "2", "3", ""]
    bill = [(row["Type"], row["Quantity"], row["Amount"]) for row in rows_under(page, "Bill of materials")]
    assert bill == [("multi-sensor", "1", "900.00"), ("fisheye", "1", "300.00"), ("", "2", "1\xa0200.00")]
    assert sorted(text for _, text in entities(result["DRAWING"])["CCTV-NUMBERS"] if text) == ["F", "M"]


def test_a_ptz_reaches_all_round_at_its_narrowest_zoom_and_covers_its_home_view(check, tmp_path):
    (tmp_path / "models.csv").write_text("model,type,price,pixels,fov_min,fov_max\nSpeed,ptz,900,1920,20,60")
    camera = layer([Point(50, 50)], model=["Speed"], azimuth=[0.0], fov=[60.0], height=[5.6], tilt=[15.0])
    given = {"CATALOGUE": str(tmp_path / "models.csv"), "DENSITY": "125"}
    result, page = check(camera, "REACH", plan=box(0, 0, 100, 100), **given)
    distance = 1920 / (2 * np.tan(np.radians(10))) / 125
    assert result.reach.area == pytest.approx(np.pi * (distance**2 - 4**2), rel=0.001)
    assert result["COVERAGE"] < 0.01 and 'class="reach"' in page
    ((outline, _),) = entities(result["DRAWING"])["CCTV-REACH"]
    assert outline.length == pytest.approx(result.reach.shapes[0].length)


@pytest.mark.parametrize(
    ("zone", "asks", "glass", "flagged"),
    [
        (box(5, 1, 7, 2), {"density": [250.0]}, [(4, 0), (8, 0)], "N"),
        (box(5, 1, 7, 2), {"density": [250.0]}, [(0, 1), (0, 3)], "E"),
        (box(5, 1, 7, 2), {"density": [125.0]}, [(4, 0), (8, 0)], None),
        (box(5, 1, 7, 2), {"density": [250.0], "target_height": [0.5]}, [(4, 0), (8, 0)], None),
        (box(5, 0, 7, 2), {"facing": [0.0]}, None, "N"),
        (LineString([(5, 0), (7, 0)]), {"facing": [0.0]}, None, "N"),
        (LineString([(5, 1), (7, 1)]), {"density": [900.0]}, [(4, 0), (8, 0)], None),
        (box(5, 3, 7, 4), {"facing": [0.0]}, None, None),
    ],
)
def test_a_face_camera_that_looks_against_the_light_is_flagged(check, zone, asks, glass, flagged):
    own = {"camera": ["N", "E"], "azimuth": [180.0, 270.0], "fov": [40.0] * 2, "height": [2.5] * 2, "tilt": [12.0] * 2}
    window = {"OBSTACLES": layer([LineString(glass)], top=[0.0]), "OBSTACLE_HEIGHT": "top"} if glass else {}
    _, page = check(layer([Point(6, 8), Point(12, 1.5)], **own), ZONES=layer([zone], **asks), **window)
    assert notes_of(page).get("Needs backlight compensation (WDR).") == flagged


def test_an_imported_floor_shows_its_doors_and_windows_and_gives_the_drawing_its_unit(tmp_path):
    floor = run("importdrawing", INPUT=str(ROOT / "examples" / "shop.dxf"))["OUTPUT"]
    files = {"REPORT": str(tmp_path / "a.html"), "DRAWING": str(tmp_path / "a.dxf")}
    for unit, place in ((None, (6000, 3000)), (0.01, (600, 300))):
        result = run("checkcoverage", INPUT=floor, OBSERVERS=layer([Point(6, 3)]), DRAWING_UNIT=unit, **files)
        assert entities(result["DRAWING"])["CCTV-CAMERAS"][0][0].coords[0] == pytest.approx(place)
    assert all(f'class="{name}"' in page_of(result) for name in ("window", "door", "entrance"))


def test_pinned_and_upright_cameras_are_billed_as_they_are_sold(check):
    own = {"model": ["Dome"] * 3, "price": [200.0] * 3, "status": ["pinned", "proposed", "existing"]}
    own |= {"fov": [96.0, 54.0, 96.0], "vfov": [54.0, 96.0, 54.0], "upright": [0, 1, 0], "pixels": [1920, 1080, 1920]}
    own |= {"aspect": [16 / 9, 9 / 16, 16 / 9], "height": [3.0] * 3, "tilt": [30.0] * 3, "azimuth": [0.0] * 3}
    _, page = check(layer([Point(2, 1), Point(6, 1), Point(10, 1)], camera=list("ABC"), mount=["P1", "", ""], **own))
    assert table_under(page, "Bill of materials")[1] == ["Dome", "1920", "96", "2", "200.00", "400.00"]
    assert list(notes_of(page).values()) == ["C", "A", "B"]
    assert rows_under(page, "Camera schedule")[0]["Mount"] == "P1"


def test_cameras_on_the_bare_outline_of_a_site_need_poles(tmp_path):
    given = {"INPUT": layer([box(0, 0, 30, 20)]), "OUTLINE": 2, "HEIGHT": 4, "TIME_LIMIT": 0.5, "MIN_COVERAGE": 0.8}
    result = run("placecameras", **given, REPORT=str(tmp_path / "a.html"))
    assert "Poles are needed" in result.warnings and "Poles are needed" in page_of(result)
    assert "Needs a pole." in notes_of(page_of(result))
