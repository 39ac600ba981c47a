"""`importdrawing` finds one and the same floor, however its DXF was drawn."""

import numpy as np
import pytest
import shapely
from drafting import Draft
from qgis.core import QgsProcessingException
from shapely import box

from helpers.data import EXAMPLES
from helpers.offices import LAYERS, Offices
from helpers.toolbox import run

pytestmark = pytest.mark.usefixtures("gdal_either_way")
NUMBERED = {key: f"L{list(LAYERS.values()).index(name)}" for key, name in LAYERS.items()}
ONE_LAYER = dict.fromkeys(LAYERS, "0")
STYLES = {
    "double lines": Offices(),
    "loose lines and bare gaps": Offices(walls="loose", doors="gap"),
    "single lines": Offices(walls="single"),
    "single lines under the doors": Offices(walls="single", doors="over"),
    "double lines under the doors": Offices(doors="over"),
    "hatches alone": Offices(walls="hatch", layers=LAYERS | {"walls": "HATCH"}),
    "exploded hatching": Offices(walls="strokes"),
    "upright faces": Offices(walls="faces"),
    "sliding doors": Offices(doors="sliding"),
    "leaves with no arc": Offices(doors="leaf"),
    "arcs on another layer": Offices(doors="lines", layers=LAYERS | {"arcs": "A-ANNO-SYMB"}),
    "mullions": Offices(front="mullions"),
    "numbered layers": Offices(layers=NUMBERED),
    "numbered layers and single lines": Offices(walls="single", layers=NUMBERED),
    "one layer": Offices(doors="lines", walls="loose", layers=ONE_LAYER),
    "a misleading name": Offices(layers=LAYERS | {"walls": "Walls below ground"}),
    "walls and doors together": Offices(
        doors="lines", layers=LAYERS | dict.fromkeys(("walls", "doors", "arcs"), "Walls and doors")
    ),
    "bound from another file": Offices(layers={key: f"Text-and-dims$0${name}" for key, name in LAYERS.items()}),
}


def imported(path, *sinks, **parameters):
    return run("importdrawing", "ROOMS", *sinks, INPUT=str(path), **parameters)


def checked(offices, path, *sinks, **parameters):
    result = imported(path, *sinks, **parameters)
    offices.check(result.output.shapes, result.rooms.shapes)
    return result


def log_of(result):
    return "\n".join(result.log.notes + result.log.warnings)


@pytest.mark.parametrize("style", STYLES)
def test_each_style_gives_the_same_floor_and_names(style, tmp_path):
    offices = STYLES[style]
    result = checked(offices, offices.write(tmp_path))
    assert result["UNIT_SIZE_USED"] == 0.001
    assert result["FLOOR_AREA"] == pytest.approx(result.output.area)
    assert set(offices.names()) <= set(result.rooms["name"])


def test_the_example_shop():
    result = imported(EXAMPLES / "shop.dxf", "DOORS", "WALLS", "FURNITURE", PRIVATE_ROOMS="*toilet*, sauna")
    areas = {"Sales floor": 18 * 9 + 16 * 0.12 - 0.32, "Stock room": 38.5, "Office": 20.2, "Toilet": 9.43}
    assert dict(zip(result.rooms["name"], result.rooms["area"])) == pytest.approx(areas, rel=0.015)
    assert [name for name, is_private in zip(result.rooms["name"], result.rooms["private"]) if is_private] == ["Toilet"]
    doors = sorted(zip(result.doors["exterior"], np.round(result.doors["width"], 1), result.doors["kind"]))
    assert doors == [(False, 0.9, "door")] * 3 + [(True, 0.9, "door"), (True, 1.8, "door")]
    assert (set(result.walls["kind"]), len(result.furniture), result.warnings) == ({"wall", "glass"}, 11, "")


@pytest.mark.parametrize(
    ("unit", "stated", "doors"), [(1.0, 4, "block"), (0.01, 1, "gap"), (0.0254, 4, "gap"), (0.3048, 6, "block")]
)
def test_a_wrong_header_is_overruled(unit, stated, doors, tmp_path):
    offices = Offices(doors=doors)
    result = checked(offices, offices.write(tmp_path, unit, stated))
    assert result["UNIT_SIZE_USED"] == unit
    assert "The header says" in result.warnings


@pytest.mark.parametrize(("size", "unit", "stated"), [((4, 3), 0.01, 5), ((150, 112), 1.0, 1)])
def test_where_sizes_say_little_a_header_counts_unless_it_is_a_templates(size, unit, stated, tmp_path):
    """Both outlines could be a room in inches. Centimetres were chosen by someone; inches are a program's default."""
    draft = Draft(unit, stated)
    draft.outline("Walls", box(0, 0, *size))
    assert imported(draft.write(tmp_path / "outline.dxf"))["UNIT_SIZE_USED"] == unit


def test_a_unit_that_is_given_wins_and_an_odd_one_is_estimated(tmp_path):
    path = Offices().write(tmp_path, 7.0, None)
    guessed = imported(path)
    assert guessed["UNIT_SIZE_USED"] == pytest.approx(7, rel=0.1)
    assert "give UNIT_SIZE" in guessed.warnings
    assert checked(Offices(), path, UNIT_SIZE=7)["UNIT_SIZE_USED"] == 7


def test_in_a_block_that_is_turned_and_far_from_the_origin(tmp_path):
    offices, draft, far = Offices(), Draft(), np.array([2_600_000.0, 1_200_000.0])
    draft.dashed = offices.draw(draft.block("PLAN"), draft).dashed
    draft.insert("0", "PLAN", tuple(far), 31)
    result = imported(draft.write(tmp_path / "far.dxf"))
    cos, sin = np.cos(np.radians(31)), np.sin(np.radians(31))
    offices.check(result.output.shapes, result.rooms.shapes, lambda xy: (xy - far) @ [[cos, -sin], [sin, cos]])


@pytest.mark.parametrize(
    ("name", "encoding", "shown"),
    [
        ("Стены", "cp1251", "Стены"),
        ("墙体", "cp936", "墙体"),
        ("Wände", "utf-8", "Wände"),
        ("\\U+58C1", "cp1252", "壁"),
        ("\\M+5C7BD", "cp1252", "墙"),
    ],
)
def test_layer_names_in_any_encoding(name, encoding, shown, tmp_path):
    offices = Offices(bays=1, clutter=False, layers=LAYERS | {"walls": name})
    result = imported(offices.write(tmp_path, encoding=encoding))
    assert f'Layers, walls: "{shown}"' in result.log.notes
    assert result.warnings == ""


def test_a_name_in_a_broken_encoding_leaves_it_to_the_shapes(tmp_path):
    offices = Offices(layers=LAYERS | {"walls": "Стены"})
    path = offices.write(tmp_path, encoding="cp1251")
    path.write_bytes(path.read_bytes().replace(b"ANSI_1251", b"ANSI_1252"))
    assert "Only their shapes say" in checked(offices, path).warnings


def test_dashed_swings_are_doors(tmp_path):
    offices, draft = Offices(doors="lines", walls="single", layers=LAYERS | {"arcs": "L9"}), Draft()
    draft.dashed.add("L9")
    result = checked(offices, offices.draw(draft).write(tmp_path / "dashed.dxf"), "DOORS")
    assert result.doors["kind"].count("door") == 6


def test_layers_that_are_switched_off_count_only_when_named(tmp_path):
    offices = Offices()
    draft = offices.draw(Draft())
    draft.outline("OLD-WALL", box(3, 0, 3.15, 12))
    draft.switched_off.add("OLD-WALL")
    path = draft.write(tmp_path / "off.dxf")
    assert 'Layers, switched off: "OLD-WALL"' in checked(offices, path).log.notes
    assert len(imported(path, WALL_LAYERS="*wall").output) == 2
    checked(offices, path, WALL_LAYERS="*wall", IGNORED_LAYERS="old*")
    with pytest.raises(QgsProcessingException, match='no layer matches "Mauer".*A-WALL'):
        imported(path, WALL_LAYERS="Mauer")


def test_each_role_can_be_given(tmp_path):
    offices = Offices(doors="over", layers=LAYERS | {"walls": "Trees", "doors": "Notes", "glass": "Roof"})
    draft = offices.draw(Draft())
    draft.outline("Grid", box(2, 2, 5, 5))
    path, given = (
        draft.write(tmp_path / "odd.dxf"),
        {"WALL_LAYERS": "trees", "DOOR_LAYERS": "N*", "WINDOW_LAYERS": "Roof"},
    )
    whole = checked(offices, path, **given)["FLOOR_AREA"]
    assert imported(path, OUTDOOR_LAYERS="Grid", **given)["FLOOR_AREA"] == pytest.approx(whole - 9)
    assert len(imported(path, **given | {"DOOR_LAYERS": "-"}).output) == 7


def test_stray_entities_are_left_out(tmp_path):
    offices = Offices()
    draft = offices.draw(Draft())
    draft.outline("A-WALL", box(90_000, 0, 90_003, 3))
    draft.line("A-WALL", (-5e6, 0), (-5e6, 1e5))
    assert "2 entities far from the plan" in checked(offices, draft.write(tmp_path / "stray.dxf")).warnings


def test_a_sheet_of_two_plans_offers_the_extent_of_each(tmp_path):
    offices, draft = Offices(clutter=False), Draft()
    offices.draw(draft.block("PLAN"), draft)
    for y in (0, 16):
        draft.insert("0", "PLAN", (0, y))
    path = draft.write(tmp_path / "sheet.dxf")
    both = imported(path)
    assert both["FLOOR_AREA"] == pytest.approx(2 * offices.area, rel=0.01)
    extents = both.warnings.split("give as EXTENT one of: ")[1].splitlines()[0].split("; ")
    checked(offices, path, EXTENT=min(extents, key=lambda extent: float(extent.split(",")[2])))


def test_an_opening_too_wide_to_close_is_named(tmp_path):
    offices = Offices(front="open")
    path = offices.write(tmp_path)
    assert "over 10.0 m at (-0.1, 6.0). If they are indoors, raise MAX_OPENING" in imported(path).warnings.replace(
        "(0.1,", "(-0.1,"
    )
    assert "Openings closed to the outside: 10.0 m" in log_of(checked(offices, path, MAX_OPENING=11))


@pytest.mark.parametrize(("sign", "reason"), [("name", "marks them as outdoors"), ("windows", "as courtyards")])
def test_a_courtyard_is_left_out_unless_all_is_kept(sign, reason, tmp_path):
    draft, yard = Draft(), box(6, 6, 18, 18)
    walls = shapely.union_all(shapely.boundary([box(0, 0, 24, 24), yard])).buffer(0.15, join_style="mitre")
    panes = [box(9, y - 0.03, 15, y + 0.03) for y in (6, 18)] + [box(x - 0.03, 9, x + 0.03, 15) for x in (6, 18)]
    gaps = [
        box(2, -1, 3, 1),
        *(pane.buffer(0.2, cap_style="flat", join_style="mitre") for pane in panes if sign == "windows"),
    ]
    draft.outline("Walls", walls.difference(shapely.union_all(gaps)))
    if sign == "name":
        draft.text("Text", (12, 12), "Patio")
    else:
        draft.outline("Windows", shapely.union_all(panes))
    path = draft.write(tmp_path / "yard.dxf")
    result = imported(path)
    assert result["FLOOR_AREA"] == pytest.approx(23.7**2 - 12.3**2, rel=0.02)
    assert reason in result.warnings
    assert imported(path, KEEP_ENCLOSED=True)["FLOOR_AREA"] == pytest.approx(result["FLOOR_AREA"] + 11.7**2, rel=0.02)


def test_a_wing_that_is_entered_between_two_flush_corners_is_kept(tmp_path):
    """No wall ends at its mouth, as with an alley, but rooms open off it."""
    draft = Draft()
    rooms = [box(x, y, x + 4, y + 5) for x in (0, 4, 8) for y in (0, 7)]
    gaps = [box(x + 1, y - 0.5, x + 2, y + 0.5) for x in (0, 4, 8) for y in (5, 7)]
    lines = shapely.union_all(shapely.boundary([*rooms, box(12, -10, 40, 22)])).difference(shapely.union_all(gaps))
    draft.outline("Walls", shapely.line_merge(lines).buffer(0.1, cap_style="flat", join_style="mitre"))
    floor = shapely.union_all(imported(draft.write(tmp_path / "wing.dxf")).output.shapes)
    assert shapely.contains(floor, [*shapely.centroid(rooms), shapely.Point(6, 6)]).all()


def test_a_room_takes_the_name_of_a_room_and_not_a_note(tmp_path):
    offices = Offices(bays=1, clutter=False)
    draft = offices.draw(Draft())
    for place, words in (((8, 1), "SEE SHEET TWO"), ((8, 8), "UP"), ((3, 3), "1200 x 600 TILES"), ((3, 6), "Atelier")):
        draft.text("A-ANNO-TEXT", place, words, 0.5 if words.isupper() else 0.2)
    assert sorted(imported(draft.write(tmp_path / "notes.dxf")).rooms["name"]) == [
        "Atelier",
        "Office 1",
        "Office 2",
        "Room 3",
    ]
