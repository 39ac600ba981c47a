"""What an imported floor knows of its drawing, the zones that come with it, and the cameras that follow."""

import shutil
from importlib.util import find_spec

import numpy as np
import pytest
import shapely
from drafting import Draft
from osgeo import ogr
from shapely import Point, affinity, box

from helpers.data import EXAMPLES, ROOT
from helpers.drawing_files import BuildingModel
from helpers.toolbox import layer, run

FAULTS, SHOP = ROOT / "tests/faults", EXAMPLES / "shop.dxf"
TOILET = box(15.55, 9.15, 18, 13)
# On the shop window, in its reveal, on a door's jamb, over the back door, in the toilet, and on a bare wall.
PLACES = [Point(5, -0.05), Point(1.01, -0.05), Point(8.61, 9.05), Point(1.6, 12.99), Point(17, 12), Point(0.01, 4)]


def imported(path, *sinks, **parameters):
    return run("importdrawing", *sinks, INPUT=str(path), **parameters)


def place(*sinks, **parameters):
    return run("placecameras", *sinks, **{"TIME_LIMIT": 0} | parameters)


def used_places(floor, places=PLACES, crs="", **parameters):
    """(The places that get a camera when each has to be watched from close by, the result)."""
    points = layer(places, crs)
    result = place(
        INPUT=floor, CANDIDATES=points, WATCH=points, POSITIONS=3, FIELD_OF_VIEW=360, RANGE=0.02, **parameters
    )
    used = [index for index, each in enumerate(places) if shapely.dwithin(result.output.shapes, each, 1e-7).any()]
    return used, result


def by_name(zones, field):
    return dict(zip(zones["name"], zones[field]))


def suite(folder, rooms, gaps, glass=(), doors=(), angle=0):
    """Rooms in walls of 0.3 m. A door is its hinge and the angle of its shut leaf."""
    draft, floor = Draft(), shapely.union_all(list(rooms.values()))

    def turned(shape):
        return affinity.rotate(shape, angle, (0, 0))

    draft.outline("Walls", turned(floor.buffer(0.3, join_style="mitre") - floor - shapely.union_all(gaps)))
    for pane in glass:
        draft.outline("Glass", turned(pane))
    symbol = draft.block("Door")
    symbol.line("0", (0, 0), (0, 0.9))
    symbol.arc("0", (0, 0), 0.9, 0, 90)
    for hinge, shut in doors:
        draft.insert("Doors", "Door", turned(Point(hinge)).coords[0], shut + angle)
    for name, room in rooms.items():
        draft.text("Text", turned(room.centroid).coords[0], name, 0.1)
    return imported(draft.write(folder / "suite.dxf"), "ZONES", "ROOMS", UNIT_SIZE=0.001)


@pytest.fixture(scope="module")
def shop():
    return imported(SHOP, "ZONES")


def test_the_shops_zones(shop):
    zones = shop.zones
    assert [name for name, flag in by_name(zones, "private").items() if flag] == ["Toilet"]
    faces = {name: facing for name, facing in by_name(zones, "facing").items() if facing is not None}
    assert faces == {"Entrance to Sales floor": 0, "Entrance to Stock room": 180}
    assert (zones["purpose"][-2:], zones["density"][-2:], shop.warnings) == (["face"] * 2, [250] * 2, "")
    front = zones.shapes[zones["name"].index("Entrance to Sales floor")]
    assert front.bounds == pytest.approx((11.2, 0.15, 12.8, 1.15), abs=0.05)


@pytest.mark.parametrize("angle", [0, 125])
def test_zones_of_toilets_cupboards_and_entrances(angle, tmp_path):
    rooms = {"Showcase hall": box(0, 0, 8, 6), "Washroom": box(8.3, 0, 11, 3), "12": box(11.3, 0, 12.8, 3)}
    rooms |= {"Lift": box(8.3, 3.3, 11, 6)}
    gaps = [box(8, 1, 8.3, 1.9), box(11, 1, 11.3, 1.9), box(8, 4, 8.3, 4.9)]
    gaps += [box(2, -1, 2.9, 0), box(9, -1, 9.9, 0), box(3, 6, 4.5, 7)]  # two doors, and a window with no glass drawn
    result = suite(tmp_path, rooms, gaps, doors=[((2, 0), 0), ((9, 0), 0)], angle=angle)
    zones = result.zones
    assert {name for name, flag in by_name(zones, "private").items() if flag} == {"Washroom", "12"}
    assert [name for name, share in by_name(zones, "coverage").items() if share == 0] == ["Lift"]
    assert [each for each in zones["facing"] if each is not None] == [-angle % 360]
    doorway = affinity.rotate(box(10.9, 1.02, 11.4, 1.88), angle, (0, 0))
    assert shapely.union_all(zones.shapes[zones["private"]]).covers(doorway)
    assert any("may be windows" in note for note in result.log.notes)


def test_a_camera_opposite_takes_the_whole_zone_of_a_shallow_lobby(tmp_path):
    zones = suite(tmp_path, {"Lobby": box(0, 0, 9, 3)}, [box(3, -1, 6, 0)]).zones
    across, ahead = np.abs(shapely.get_coordinates(zones.shapes[-1]) - (4.5, 3)).T
    assert zones["purpose"] == [None, "face"]
    assert np.degrees(np.arctan2(across, ahead)).max() < 30 and np.degrees(np.arctan2(3 - 1.6, ahead)).max() < 35


def test_a_door_to_a_courtyard_is_no_entrance(tmp_path):
    draft = Draft()
    draft.outline("Walls", box(-0.3, -0.3, 30.3, 30.3) - box(0, 0, 30, 30))
    draft.outline("Walls", box(10, 10, 20, 20) - box(10.3, 10.3, 19.7, 19.7) - box(14, 9, 14.9, 11))
    draft.text("Text", (15, 15), "Patio")
    result = imported(draft.write(tmp_path / "court.dxf"), "ZONES", "DOORS", UNIT_SIZE=0.001)
    assert (result.doors["exterior"], len(result.zones)) == ([True], 1) and "No entrance is known" in result.warnings


def test_a_room_of_glass_is_named(tmp_path):
    panes = [box(0, 6.1, 4, 6.15), box(-0.15, 0, -0.1, 6), box(4.1, 0, 4.15, 6), box(0, -0.15, 4, -0.1)]
    result = suite(tmp_path, {"Kiosk": box(0, 0, 4, 6)}, [box(0, -1, 4, 7), box(-1, 0, 5, 6)], panes)
    assert "only glass and doorways round them, so no camera will hang on their walls: Kiosk" in result.warnings
    assert len(place(INPUT=result["OUTPUT"], MOUNTS=result["ROOMS"], HEIGHT=3).output)


def test_a_released_pattern_that_no_longer_picks_a_room_says_so(tmp_path):
    suite(tmp_path, {"Showcase hall": box(0, 0, 8, 6)}, [box(2, -1, 3, 0)])
    result = imported(tmp_path / "suite.dxf", "ROOMS", UNIT_SIZE=0.001, PRIVATE_ROOMS="*wc*")
    assert result.rooms["private"] == [False] and "are not private: Showcase hall" in result.warnings


@pytest.mark.parametrize("destination", ["memory:", "floor.gpkg", "floor.geojson"])
def test_a_stored_floor_keeps_cameras_off_glass_and_doorways_and_out_of_the_toilet(destination, tmp_path):
    floor = imported(SHOP, OUTPUT=destination if ":" in destination else str(tmp_path / destination))["OUTPUT"]
    used, result = used_places(floor, UNIT_SIZE=1, DRAWING=str(tmp_path / "cameras.dxf"))
    assert used == [5] and "floor_info" not in [*result.output.columns] and "floor_info" not in result.warnings
    drawing = ogr.Open(str(tmp_path / "cameras.dxf"))
    assert drawing.GetLayer(0).GetExtent()[3] > 3900  # millimetres


def test_a_floor_that_lost_what_it_knew_says_so(shop, tmp_path):
    used, result = used_places(imported(SHOP, OUTPUT=str(tmp_path / "floor.shp"))["OUTPUT"])
    assert len(used) == 6 and "cut short" in result.warnings
    moved = run("native:translategeometry", INPUT=shop["OUTPUT"], DELTA_X=0.5)["OUTPUT"]
    used, result = used_places(moved, [affinity.translate(each, 0.5) for each in PLACES])
    assert len(used) == 6 and "moved, reprojected or redrawn" in result.warnings


@pytest.mark.parametrize("value", ["[]", "7", "null", '{"corners": "POINT (0 0)", "digits": 3, "glass": [7]}'])
def test_other_values_in_the_field_are_not_used(value):
    assert "cut short or damaged" in place(INPUT=layer([box(0, 0, 4, 4)], floor_info=[value])).warnings


def test_a_floor_that_was_edited_or_furnished_still_knows(shop):
    pieces = shapely.get_parts(shop.output.shapes[0] - box(-1, 6, 19, 6.1) - box(17, 0, 18, 1))
    assert used_places(layer(pieces, floor_info=shop.output["floor_info"] * len(pieces)))[0] == [5]
    furnished = run("buildfloorplan", INPUT=shop["OUTPUT"], OBSTACLES=layer([box(3, 3, 4, 7)]))
    assert used_places(furnished["OUTPUT"])[0] == [5]


def test_the_toilet_can_be_made_public(shop):
    assert used_places(imported(SHOP, PRIVATE_ROOMS="-")["OUTPUT"])[0] == [4, 5]
    assert used_places(shop["OUTPUT"], ZONES=layer([TOILET], private=[False]))[0] == [4, 5]


def test_other_tools_do_not_copy_the_field(shop):
    for tool in ("placeguards", "triangulate", "convexpartition"):
        assert "floor_info" not in run(tool, INPUT=shop["OUTPUT"]).output.columns


@pytest.mark.parametrize(("crs", "metre", "origin"), [("", 1, (0, 0)), ("EPSG:4326", 1 / 111_000, (16, 0.1))])
def test_a_built_floor_knows_its_doors(crs, metre, origin):
    def placed(*shapes):
        return [affinity.affine_transform(each, [metre, 0, 0, metre, *origin]) for each in shapes]

    rooms, door = layer(placed(box(0, 0, 5, 4), box(5.3, 0, 9, 4)), crs), layer(placed(Point(5.15, 2)), crs)
    floor = run("buildfloorplan", INPUT=rooms, OPENINGS=door)["OUTPUT"]
    assert used_places(floor, placed(Point(5.15, 2.4), Point(0.1, 0.1)), crs)[0] == [1]


@pytest.mark.skipif(not find_spec("ifcopenshell"), reason="IfcOpenShell is not installed")
def test_a_model_knows_its_windows_and_doors_by_storey(tmp_path):
    model = BuildingModel()
    for name, height in (("Ground", 0), ("First", 3)):
        storey = model.storey(name)
        model.part("SPACE", "Hall", storey, box(0, 0, 8, 5), height)
        wall = model.part("WALL", "Front", storey, box(0, -0.5, 8, 0), height)
        if name == "Ground":
            model.opening(wall, box(1, -0.6, 2, 0.1), 0, 2.1)
            model.part("WINDOW", "Window", storey, box(4, -0.1, 6, 0), 1, 1.2)
    result = imported(model.write(tmp_path / "house.ifc"), "ZONES")
    assert list(zip(result.zones["level"], result.zones["facing"])) == [
        ("Ground", None),
        ("Ground", 0),
        ("First", None),
    ]
    assert used_places(result["OUTPUT"], [Point(1.5, 0.01), Point(5, 0.01)])[1].output["level"] == ["First"] * 2


def test_camera_on_glass(tmp_path):
    floor = imported(FAULTS / "camera-on-glass/shop.dxf", UNIT_SIZE=1)["OUTPUT"]
    zones = shutil.copy(FAULTS / "camera-on-glass/zones.csv", tmp_path)
    cameras = place(INPUT=floor, ZONES=zones, HEIGHT=2.8, FIELD_OF_VIEW=100, DENSITY="observe", POSITIONS=1).output
    assert len(cameras) and shapely.get_y(cameras.shapes).min() > 0.1


@pytest.mark.parametrize("zones", ["ROOMS", "ZONES", None])
def test_toilet_doorway(zones):
    found = imported(FAULTS / "toilet-doorway/suite.dxf", "ROOMS", "ZONES", UNIT_SIZE=1)
    cameras = place(INPUT=found["OUTPUT"], ZONES=found.get(zones)).output
    assert len(cameras) == 1 and cameras.shapes[0].x < 3
