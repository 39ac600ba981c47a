"""What zones, mounts and obstacles ask for, what is private, and which outlines carry no camera."""

import numpy as np
import pytest
import shapely
from qgis.core import QgsProcessingException
from shapely import LineString, Point, box

from helpers import real_plans
from helpers.data import ROOT
from helpers.toolbox import layer, run

ROOM, TILL = box(0, 0, 20, 10), box(8, 3, 12, 7)
YARD, HOUSE = box(0, 0, 60, 40), box(20, 15, 40, 25)


def fault(folder, **files):
    return {name: str(ROOT / "tests/faults" / folder / file) for name, file in files.items()}


def place(*sinks, **parameters):
    return run("placecameras", *sinks, **{"TIME_LIMIT": 0} | parameters)


def audit(zones, at=(10, 10), height=3, **parameters):
    """One sharp camera on the north wall, which sees all round."""
    given = {"INPUT": layer([ROOM]), "OBSERVERS": layer([Point(at)]), "HEIGHT": height, "PIXELS": 100_000}
    return run("checkcoverage", "ZONE_COVERAGE", **given | {"ZONES": zones} | parameters)


def reached(shape=TILL, at=(10, 10), settings=None, **fields):
    zones = layer([shape], **{name: [value] for name, value in fields.items()})
    return audit(zones, at, **settings or {}).zone_coverage["coverage"][0]


def notes(result):
    return "\n".join(result.log.notes)


def test_a_required_density_is_read():
    given = fault("zone-heading-ignored", INPUT="room.geojson", ZONES="zones.geojson")
    zones = place("ZONE_COVERAGE", **given, HEIGHT=3, DENSITY="detect", POSITIONS=2).zone_coverage
    assert zones["density"] == [250] and zones["coverage"][0] >= 0.99


def test_the_entrance_is_filmed_from_the_front():
    given = fault("entrance-from-behind", INPUT="plan.geojson", ZONES="zones.geojson", CATALOGUE="catalogue.csv")
    placed = place("ZONE_COVERAGE", "VIEWS", **given, HEIGHT=3, DENSITY="observe", POSITIONS=1)
    step = shapely.get_coordinates(placed.output.shapes) - (500_002, 5_600_000.75)
    is_frontal = np.degrees(np.abs(np.arctan2(*step.T))) <= 30
    assert placed.zone_coverage["coverage"][0] >= 0.99
    assert shapely.contains_xy(placed.views.shapes[is_frontal], 500_002, 5_600_000.75).any()


@pytest.mark.parametrize("field", ["facing", "Direction"])
def test_a_camera_counts_only_from_the_front(field):
    spot = box(9.9, 2, 10.1, 2.2)
    assert reached(spot, **{field: "North"}) == reached(spot, **{field: -28}) == 1
    assert reached(spot, **{field: "S"}) == reached(spot, **{field: "NE"}) == 0
    assert reached(spot, **{field: "NE", "max_angle": 50}) == 1


def test_a_line_is_a_zone():
    fence = LineString([(0, 5), (20, 5)])
    assert reached(fence, facing=0, max_angle=45) == pytest.approx(0.5, abs=0.005)


def test_a_sharp_zone_is_not_seen_from_above():
    """The line of sight is 35° down at 2 m from the camera."""
    near = box(9.9, 8.2, 10.1, 8.6)
    assert reached(near, density=250) == reached(near, purpose="Face") == 0
    assert reached(near, density=249) == reached(near, density=250, max_down_angle=50) == 1
    assert reached(near, density=250, settings={"MAX_DOWN_ANGLE": 50}) == 1
    assert reached(near, Name="Till", settings={"DENSITY": 250}) == 1


def test_a_purpose_fills_in_what_the_fields_leave_empty():
    """A plate is 30° down at 4.33 m from the camera."""
    spot = box(9.9, 6, 10.1, 7)
    zones = layer([spot] * 3, purpose=["number plate", "face", "plate"], density=[None, None, 427])
    assert audit(zones).zone_coverage["density"] == [330, 250, 427]
    assert reached(spot, purpose="plate") == 0
    assert reached(spot, purpose="plate", target_height=1.5) == reached(spot, purpose="plate", max_down_angle=45) == 1


@pytest.mark.parametrize(
    ("shapes", "fields", "settings", "words"),
    [
        ([TILL], {"Needed angle": [20]}, {}, "Needed angle"),
        ([TILL], {"purpose": ["cash"]}, {}, "cash"),
        ([TILL], {"max_angle": [20]}, {}, "the angle is not checked"),
        ([TILL], {"target_height": [1.0]}, {"height": 0}, "not checked for cameras with no height"),
        ([TILL], {}, {"height": 0, "MAX_DOWN_ANGLE": 30}, "The down angle is not checked"),
        ([TILL], {"Name": ["WC"], "density": [125]}, {}, "what they ask for is not checked"),
        ([TILL, None], {}, {}, "are not checked: 2"),
        ([box(30, 0, 31, 1)], {}, {}, "to be seen"),
    ],
)
def test_what_is_not_checked_is_in_the_log_and_the_report(shapes, fields, settings, words, tmp_path):
    result = audit(layer(shapes, **fields), **settings, REPORT=str(tmp_path / "report.html"))
    assert words in result.warnings
    assert words in (tmp_path / "report.html").read_text("utf-8")


def test_other_columns_and_a_face_zone_with_no_facing_are_only_named():
    result = audit(layer([TILL], purpose=["face"], owner=["Ann"]))
    assert "zone" not in result.warnings.lower() and "owner" not in result.warnings
    assert "owner" in notes(result) and "also from behind" in notes(result)


@pytest.mark.parametrize(
    ("shape", "fields", "cure"),
    [
        (TILL, {"facing": [0], "max_angle": [200]}, "at most 180 degrees"),
        (TILL, {"facing": ["inwards"]}, '"facing" holds "inwards"'),
        (LineString([(1, 1), (2, 2)]), {"private": [1]}, "as a polygon"),
    ],
)
def test_a_bad_zone_is_refused(shape, fields, cure):
    with pytest.raises(QgsProcessingException, match=cure):
        audit(layer([shape], **fields))


def test_zones_are_private_by_name_unless_they_say_no():
    names = ["Ladies WC", "Showcase hall", "Fitting room", "Toilet"]
    result = audit(layer([box(x, 0, x + 2, 2) for x in (0, 4, 8, 12)], Name=names, private=[None, None, "", "no"]))
    assert result.zone_coverage["private"] == [True, False, True, False]
    assert '"Ladies WC", "Fitting room"' in notes(result)


@pytest.mark.parametrize("is_joined", [False, True])
def test_the_plans_own_toilet_gets_no_camera(is_joined):
    rooms = [shapely.affinity.rotate(room, 17, (0, 0)) for room in (box(0, 0, 10, 6), box(10, 0, 13, 6))]
    plan = layer(rooms, Name=["Shop", "Toilet"])
    if is_joined:
        door = layer([shapely.affinity.rotate(Point(10, 3), 17, (0, 0))])
        plan = run("buildfloorplan", INPUT=plan, OPENINGS=door)["OUTPUT"]
    placed = place(INPUT=plan, MIN_COVERAGE=1, POSITIONS=1)
    assert set(placed.output["room"]) == {"Shop"} and placed["COVERAGE"] == pytest.approx(1)
    assert "private by their names" in notes(placed)
    opened = place(INPUT=plan, ZONES=layer(rooms[1:], Name=["Toilet"], private=["no"]))
    assert "Toilet" in opened.output["room"]


def test_a_room_may_be_private_by_its_kind():
    rooms = layer([ROOM, box(20, 0, 23, 3)], Name=["Hall", None], amenity=[None, "toilets"])
    assert set(place(INPUT=rooms, MIN_COVERAGE=1).output["room"]) == {"Hall"}
    assert audit(layer([TILL], Name=["1.04"], type=["bathroom"])).zone_coverage["private"] == [True]


def test_a_plan_may_say_that_its_room_is_not_private():
    assert place(INPUT=layer([ROOM], Name=["Showers"], private=[False]))["GUARD_COUNT"] == 1


def test_no_camera_is_aimed_at_the_toilets_door():
    drawing = fault("toilet-doorway", INPUT="suite.dxf")
    floor = run("importdrawing", "ROOMS", **drawing, UNIT_SIZE=1, PRIVATE_ROOMS="Washroom,Toilet")
    assert place(INPUT=floor["OUTPUT"], ZONES=floor["ROOMS"])["GUARD_COUNT"] == 1
    assert place(INPUT=floor["OUTPUT"])["GUARD_COUNT"] == 1


@pytest.mark.parametrize("miss", [0, 0.03])
@pytest.mark.parametrize("walls", ["holes", "obstacles"])
def test_a_doorway_between_drawn_private_rooms_is_private(miss, walls):
    """Hall, washroom and toilet in a row, with doors that are not in line."""
    stubs = [box(3, 0, 3.3, 1), box(3, 1.9, 3.3, 3), box(6, 0, 6.3, 0.1), box(6, 1, 6.3, 3)]
    plan = {"INPUT": layer([box(0, 0, 9, 3)]), "OBSTACLES": layer(stubs)}
    if walls == "holes":
        plan = {"INPUT": layer([box(0, 0, 9, 3).difference(shapely.union_all(stubs))])}
    rooms = shapely.buffer([box(3.3, 0, 6, 3), box(6.3, 0, 9, 3)], -miss, join_style="mitre")
    camera = layer([Point(0, 1.5)])
    zones = layer(rooms, Name=["Washroom", "Toilet"])
    result = run("checkcoverage", "UNSEEN", **plan, OBSERVERS=camera, ZONES=zones)
    assert result["COVERAGE"] > 0.999
    assert (shapely.bounds(result.unseen.shapes)[:, 2] < 3.5).all()


def test_open_floor_between_private_zones_stays_public():
    booths = layer([box(0, 0, 2, 2), box(2.5, 0, 4.5, 2)], private=[1, 1])
    assert shapely.area(audit(booths).zone_coverage.shapes) == pytest.approx([4, 4])


def test_the_height_of_obstacles_is_used_unasked():
    def seen(height, field="height", **more):
        wall = layer([box(0, 6, 20, 8)], **{field: [height]})
        result = audit(None, OBSTACLES=wall, **more)
        return round(result["COVERAGE"], 6), result

    assert seen(1.0)[0] == seen("90 cm")[0] == seen(900, "Height (mm)")[0] == seen("void")[0] == 1
    assert seen(None)[0] == seen("12 m")[0] == seen(1.0, OBSTACLE_HEIGHT="none")[0] == 0.25
    assert 'taken from the field "height"' in notes(seen(1.0)[1])
    assert seen("10;12")[0] == 0.25 and "no height, taken as walls: 1" in seen("10;12")[1].warnings
    assert "hide nothing" in seen(0)[1].warnings and "hide nothing" not in seen("void")[1].warnings
    assert "min_height" in seen(2.5, "min_height")[1].warnings


def test_no_camera_is_higher_than_its_pole():
    files = {"INPUT": "site.geojson", "MOUNTS": "poles.geojson", "ZONES": "zones.geojson", "CATALOGUE": "catalogue.csv"}
    cameras = place(**fault("pole-height", **files), HEIGHT=6, DENSITY="observe").output
    assert len(cameras)
    for mount, height in zip(cameras["mount"], cameras["height"]):
        assert height == {"Gate post": 1.5, "Lane post": 3}.get(mount, 6)


def test_a_low_post_lowers_its_camera_unless_cameras_have_no_height():
    given = {"INPUT": layer([ROOM]), "MOUNTS": layer([Point(0, 0)], Name=["Post"], height=["300 cm"])}
    cameras = place(**given, HEIGHT=6, MIN_COVERAGE=0.5).output
    assert (cameras["mount"], cameras["height"]) == (["Post"], [3])
    assert '"height" is not used' in place(**given).warnings


def test_storeys_are_not_mixed():
    given = fault("storeys-mixed", INPUT="room.geojson", ZONES="zones.geojson")
    given |= {"HEIGHT": 3, "DENSITY": "recognise", "POSITIONS": 1}
    found, chosen = place(**given), place(**given, LEVEL_FIELD="level")
    assert (found["COVERAGE"], found.output["storey"]) == (chosen["COVERAGE"], chosen.output["storey"])
    assert 'Storeys are taken from the field "level"' in notes(found)


def test_another_field_gives_the_storeys_only_if_it_parts_them():
    cameras = layer([Point(0, 0)], Storey=["L1"])
    assert run("checkcoverage", INPUT=layer([ROOM, ROOM], Floor=[0, 1]), OBSERVERS=cameras)["COVERAGE"] == 0.5
    assert "storey" not in place(INPUT=layer([ROOM, box(20, 0, 30, 10)], floor=["tiles", "oak"])).output.columns


def test_storeys_can_be_switched_off():
    given = {"INPUT": layer([ROOM], level=["secure"]), "OBSERVERS": layer([Point(0, 0)], level=["high"])}
    assert run("checkcoverage", **given, LEVEL_FIELD="none")["COVERAGE"] == 1


@pytest.mark.parametrize(
    ("given", "cure"),
    [
        (lambda: {"INPUT": layer([ROOM, TILL])}, "lie on each other"),
        (lambda: {"OBSERVERS": layer([Point(1, 1)])}, "it has no level"),
        (lambda: {"ZONES": layer([TILL], Name=["WC"])}, "it has no level"),
        (lambda: {"INPUT": layer([ROOM])}, "the plan has none"),
    ],
)
def test_what_may_be_on_any_storey_is_refused(given, cure):
    stacked = {"INPUT": layer([ROOM, ROOM], level=[0, 1]), "OBSERVERS": layer([Point(1, 1)] * 2, level=[0, 1])}
    with pytest.raises(QgsProcessingException, match=cure):
        run("checkcoverage", **stacked | given())


def is_site(**given):
    return "taken to be open ground" in notes(place(**given, BUDGET=1, RANGE=10))


def test_which_plans_are_sites():
    racks = [box(x, 5, x + 2, 35) for x in range(5, 55, 6)]
    columns = [box(x, y, x + 0.5, y + 0.5) for x in (10, 30, 50) for y in (8, 32)]
    assert is_site(INPUT=layer([YARD]), OBSTACLES=layer([HOUSE]))
    assert is_site(INPUT=layer([YARD.difference(HOUSE)], name="Floor plan"))
    assert is_site(INPUT=layer([ROOM], Name=["Staff car park"]))
    assert is_site(INPUT=layer([box(20, 0, 40, 25)]), OBSTACLES=layer([HOUSE], building=["yes"]))
    assert not is_site(INPUT=layer([YARD]))
    assert not is_site(INPUT=layer([YARD]), OBSTACLES=layer(racks))
    assert not is_site(INPUT=layer([YARD]), OBSTACLES=layer([HOUSE, *columns]))
    assert not is_site(INPUT=layer([YARD]), OBSTACLES=layer([HOUSE], height=[1.0]))
    assert not is_site(INPUT=layer([YARD], name="warehouse"), OBSTACLES=layer([HOUSE]))
    assert not is_site(INPUT=layer([ROOM], Name=["Site office"]), OBSTACLES=layer([TILL]))


@pytest.mark.outside_data
@pytest.mark.parametrize("name", ["bubenec", "mall-B1", "mall-F1", "mall-F2", "westport-house-floor-1"])
def test_which_real_plans_are_sites(name, tmp_path):
    given = real_plans.RECIPES[name](name, tmp_path)
    assert is_site(INPUT=given["INPUT"], OBSTACLES=given["OBSTACLES"]) == (name == "bubenec")
    assert is_site(**real_plans.free_space(name, tmp_path)) == (name == "bubenec")


def test_a_sites_outline_carries_no_camera_while_a_building_will_do():
    def on_outline(**more):
        placed = place(INPUT=layer([YARD]), OBSTACLES=layer([HOUSE]), **more)
        assert placed["COVERAGE"] >= 0.99
        return int((shapely.distance(placed.output.shapes, YARD.exterior) < 0.1).sum())

    assert on_outline() == 0 < on_outline(OUTLINE=1)
    assert on_outline(POSITIONS=3, CANDIDATES=layer([Point(0, 0), Point(60, 40)])) == 2


def test_poles_are_asked_for_only_on_the_bare_outline(tmp_path):
    def report(**given):
        place(INPUT=layer([ROOM]), OUTLINE=2, REPORT=str(tmp_path / "report.html"), **given)
        return (tmp_path / "report.html").read_text("utf-8")

    assert "pole" in report()
    assert "pole" not in report(OBSTACLES=layer([box(-5, -5, 0, 15)]))
    assert "pole" not in report(CANDIDATES=layer([Point(0, 0)]))
