"""`importdrawing` on building models, robots' maps, scans and PDF pages."""

import sys
from importlib.util import find_spec

import numpy as np
import pytest
import shapely
from osgeo import gdal
from qgis.core import QgsProcessingException
from shapely import affinity, box

from helpers import drawing_truth
from helpers.data import cases
from helpers.drawing_files import BuildingModel, covered, write_pdf, write_pgm
from helpers.offices import Offices
from helpers.toolbox import Log, run

pytestmark = pytest.mark.usefixtures("gdal_either_way")
needs_ifc = pytest.mark.skipif(not find_spec("ifcopenshell"), reason="IfcOpenShell is not installed")
OFFICES = Offices(doors="gap")
SHELL = box(0, 0, *OFFICES.size)
WALLS = OFFICES.solid() | SHELL.exterior.buffer(0.075, join_style="mitre")


def imported(path, *sinks, **parameters):
    return run("importdrawing", "ROOMS", *sinks, INPUT=str(path), **parameters)


def house(has_spaces=True):
    """Kitchen | dining room, wall with a doorway, study, wall with a hatch, store. Above them is one attic."""
    model = BuildingModel()
    ground, attic = model.storey("Ground"), model.storey("Attic")
    for outline in (box(-0.2, -0.2, 14.2, 0), box(-0.2, 4, 14.2, 4.2), box(-0.2, 0, 0, 4), box(14, 0, 14.2, 4)):
        model.part("WALL", "Outer", ground, outline)
    model.opening(model.part("WALL", "Inner", ground, box(7, 0, 7.2, 4)), box(6.9, 1, 7.3, 1.9), 0, 2.1)
    model.opening(model.part("WALL", "Inner", ground, box(11, 0, 11.2, 4)), box(10.9, 1, 11.3, 1.9), 1, 1)
    model.part("COLUMN", "Post", ground, box(5, 2, 5.5, 2.5))
    model.part("WALL", "Parapet", model.storey("Roof"), box(0, 0, 14, 0.2), 6, 1)
    rooms = {"Kitchen": (0, 3), "Dining": (3, 7), "Study": (7.2, 11), "Store": (11.2, 14)}
    for name, (left, right) in rooms.items() if has_spaces else ():
        model.part("SPACE", name, ground, box(left, 0, right, 4))
    if has_spaces:
        model.part("SPACE", "Loft", attic, box(0, 0, 14, 4), 3)
    return model


@needs_ifc
def test_a_model_gives_its_storeys_and_spaces(tmp_path):
    result = imported(house().write(tmp_path / "house.ifc"), "DOORS")
    areas = {"Kitchen": 12, "Dining": 15.75, "Study": 15.2, "Store": 11.2, "Loft": 56}
    assert dict(zip(result.rooms["name"], result.rooms["area"])) == pytest.approx(areas)
    assert result.output["level"] == ["Ground", "Ground", "Attic"]
    assert result.output["area"] == pytest.approx([12 + 15.75 + 0.18 + 15.2, 11.2, 56], abs=0.01)
    assert (result.doors["width"], result["UNIT_SIZE_USED"]) == (pytest.approx([0.9]), 0.001)
    assert result.warnings == "These storeys have walls but no spaces, and are left out: Roof"


@needs_ifc
def test_spaces_that_walls_fill_are_listed_also_without_a_name(tmp_path):
    model = house()
    model.part("SPACE", "", model.storey("Service"), box(5, 2, 5.5, 2.5))
    assert "which are left out: ?" in imported(model.write(tmp_path / "house.ifc")).warnings


@needs_ifc
def test_a_model_with_no_spaces_is_read_from_its_walls(tmp_path):
    result = imported(house(has_spaces=False).write(tmp_path / "bare.ifc"))
    assert sorted(result.rooms["area"]) == pytest.approx([11.2, 15.2, 27.75], abs=0.01)
    assert (len(result.output), "The model has no spaces" in result.warnings) == (2, True)


def test_a_model_without_the_library_says_what_to_install(tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "ifcopenshell.geom", None)
    with pytest.raises(QgsProcessingException, match="pip install ifcopenshell"):
        imported(house().write(tmp_path / "house.ifc"))


@pytest.fixture(scope="module")
def occupancy():
    """The offices turned by 20°, in pixels of 5 cm from (-8, -4), with specks."""
    shell, walls = (covered(affinity.rotate(each, 20, (0, 0)), (-8, -4, 22, 22), 0.05) for each in (SHELL, WALLS))
    grey = np.where(walls, 0, np.where(shell, 254, 205))
    grey[shell & (np.random.default_rng(0).random(grey.shape) < 0.0005)] = 0
    return grey


@pytest.mark.parametrize(("given", "is_negated", "as_text", "yaw"), [("yaml", 0, False, 0.0), ("pgm", 1, True, 1.0)])
def test_a_robots_map_is_placed_by_its_yaml_and_straightened(occupancy, given, is_negated, as_text, yaw, tmp_path):
    write_pgm(tmp_path / "map.pgm", 255 - occupancy if is_negated else occupancy, as_text)
    described = f"image: map.pgm\nresolution: 0.05\norigin: [100.0, 50.0, {yaw}]\nnegate: {is_negated}\n"
    (tmp_path / "map.yaml").write_text(described)
    result = imported(tmp_path / f"map.{given}")
    floor = affinity.rotate(affinity.translate(result.output.shapes[0], -100, -50), -yaw, (0, 0), use_radians=True)
    floor, true = affinity.rotate(affinity.translate(floor, -8, -4), -20, (0, 0)), SHELL - WALLS
    assert len(result.output) == 1
    assert (floor ^ true).area < 0.03 * true.area
    assert not floor.interiors
    assert shapely.get_num_coordinates(floor) < 2 * shapely.get_num_coordinates(true)


@pytest.mark.parametrize(("described", "given"), [("office.yaml", "office.yaml"), ("map.yml", "map.pgm")])
def test_the_log_names_the_file_that_gave_a_maps_scale(described, given, tmp_path):
    write_pgm(tmp_path / "map.pgm", np.pad(np.pad(np.full((100, 100), 254), 3), 20, constant_values=205))
    (tmp_path / described).write_text("image: map.pgm\nresolution: 0.05\n")
    log = Log()
    imported(tmp_path / given, log=log)
    assert f"One pixel covers 0.05 m, by {described}." in log.notes


def test_a_map_can_be_read_as_free_space_or_as_walls(tmp_path):
    """The robot saw only the left half of a walled room."""
    grey = np.pad(np.pad(np.repeat([[254] * 100 + [205] * 100], 100, axis=0), 3), 20, constant_values=205)
    path = write_pgm(tmp_path / "half.pgm", grey)
    areas = [imported(path, UNIT_SIZE=0.05, READ_AS=choice)["FLOOR_AREA"] for choice in (0, 1, 2)]
    assert areas == pytest.approx([25, 25, 50], rel=0.01)


def test_a_scan_needs_a_scale_from_a_world_file_or_the_user(tmp_path):
    bounds = (-2, -2, 21, 14)
    thin = shapely.MultiLineString([[(0, -1), (19, -1)], [(3, 0), (3, 12)]]).buffer(0.02)
    grey = np.where(covered(WALLS | thin, bounds, 0.025), 40, 235)
    path = tmp_path / "scan.png"
    gdal.GetDriverByName("PNG").CreateCopy(str(path), gdal.Open(str(write_pgm(tmp_path / "scan.pgm", grey))))
    with pytest.raises(QgsProcessingException, match="has no scale. Give UNIT_SIZE"):
        imported(path)
    result = imported(path, UNIT_SIZE=0.025)
    OFFICES.check(result.output.shapes, result.rooms.shapes, lambda xy: xy - 2)
    assert "heavy strokes" in result.warnings
    across_thin_line = shapely.LineString([(4, 8), (6, 8)])
    assert shapely.covers(result.output.shapes, across_thin_line).any()
    spaces = imported(path, UNIT_SIZE=0.025, READ_AS=3).output.shapes
    assert shapely.intersects(spaces, across_thin_line).sum() == 2
    (tmp_path / "scan.pgw").write_text("0.025\n0\n0\n-0.025\n498.0125\n713.9875\n")
    result = imported(path)
    OFFICES.check(result.output.shapes, result.rooms.shapes, lambda xy: xy - (500, 700))


def test_a_page_of_a_pdf_within_its_frame_or_an_extent(tmp_path):
    point = 0.0254 / 72 * 100
    frame, legend = box(-1.5, -1.5, 27, 18).exterior.buffer(0.02), box(23, 4, 26, 12).exterior.buffer(0.1)
    sheet = shapely.transform(WALLS | frame | legend, lambda xy: (xy + 2) / point)
    path = write_pdf(tmp_path / "sheet.pdf", (842, 595), [box(0, 0, 9, 9), sheet])
    result = imported(path, UNIT_SIZE=point, PAGE=2)
    OFFICES.check(result.output.shapes, result.rooms.shapes, lambda xy: xy - 2)
    assert "only the heaviest drawing in it is read. Its EXTENT is 54," in result.warnings
    in_legend = imported(path, UNIT_SIZE=point, PAGE=2, EXTENT="680,810,100,440")
    assert in_legend["FLOOR_AREA"] == pytest.approx(2.8 * 7.8, rel=0.03)
    with pytest.raises(QgsProcessingException, match="PAGE must be from 1 to 2"):
        imported(path, UNIT_SIZE=point, PAGE=3)
    with pytest.raises(QgsProcessingException, match="0.03528 for a plan at 1:100"):
        imported(path)


@pytest.mark.outside_data
@pytest.mark.parametrize("truth", cases({truth["file"]: truth for truth in drawing_truth.shared()}))
def test_the_outside_drawings(truth):
    if truth["kind"] == "ifc":
        pytest.importorskip("ifcopenshell")
    result = imported(drawing_truth.path_of(truth), **drawing_truth.least_given(truth))
    marks = drawing_truth.marks(truth, result)
    assert marks.is_right, marks.figures
