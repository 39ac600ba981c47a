"""Storeys, scale, repair, faces in space and damaged files."""

import numpy as np
import pytest
import shapely
from osgeo import ogr
from qgis.core import (
    QgsFeatureRequest,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
)
from shapely import MultiPolygon, Point, Polygon, box

from helpers.toolbox import layer, run

ROOM = box(0, 0, 10, 6)
BOWTIE = Polygon([(20, 0), (22, 2), (22, 0), (20, 2)])


@pytest.mark.parametrize(
    ("name", "shape"),
    [("OBSTACLES", box(2, 2, 3, 3)), ("EXISTING", Point(1, 1)), ("CANDIDATES", Point(1, 1)), ("WATCH", Point(1, 1))],
)
def test_a_level_that_the_plan_lacks_is_named(name, shape):
    other = layer([shape, shape], level=["Level 1", "Attic"])
    result = run("placeguards", INPUT=layer([ROOM], level=["0,1"]), LEVEL_FIELD="level", **{name: other})
    assert '("Attic"; the plan has "0", "1")' in result.warnings
    assert "outside" not in result.warnings


@pytest.mark.parametrize("tool", ["placeguards", "buildfloorplan"])
def test_stacked_spaces_ask_for_the_level_field(tool):
    stacked = layer([ROOM, box(1, 1, 6, 5)], Floor=[0, 1])
    unparted = {"LEVEL_FIELD": "none"} if tool == "placeguards" else {}
    assert 'set LEVEL_FIELD to "Floor"' in run(tool, INPUT=stacked, **unparted).warnings
    assert "LEVEL_FIELD" in run(tool, INPUT=layer([ROOM, ROOM])).warnings
    assert run(tool, INPUT=stacked, LEVEL_FIELD="Floor").warnings == ""
    assert "LEVEL_FIELD" not in run(tool, INPUT=layer([ROOM, box(9.99, 0, 20, 6)])).warnings


def test_a_shop_in_an_outline_is_no_other_storey():
    assert "LEVEL_FIELD" not in run("buildfloorplan", INPUT=layer([ROOM, box(1, 1, 6, 5)])).warnings


def test_a_plan_that_is_too_small():
    assert "(UNIT_SIZE) set to 1 it would be 10 m" in run("placeguards", INPUT=layer([ROOM]), UNIT_SIZE=0.001).warnings


def test_qgis_own_setting_for_invalid_features():
    source = QgsProject.instance().addMapLayer(layer([ROOM, BOWTIE]))
    checks = QgsFeatureRequest.InvalidGeometryCheck

    def area(check, is_set=True):
        given = QgsProcessingFeatureSourceDefinition(source.id(), geometryCheck=check)
        if is_set:
            given.flags = QgsProcessingFeatureSourceDefinition.Flag.FlagOverrideDefaultGeometryCheck
        return run("triangulate", INPUT=given).output.area

    assert area(checks.GeometrySkipInvalid) == 60
    assert area(checks.GeometryNoCheck) == area(checks.GeometryAbortOnInvalid, is_set=False) == 62
    with pytest.raises(QgsProcessingException, match="Self-intersection"):
        area(checks.GeometryAbortOnInvalid)
    QgsProject.instance().removeMapLayer(source)


def vector_areas(shapes):
    rings = (shapely.get_coordinates(each.exterior, include_z=True) for each in shapes)
    return np.array([np.cross(ring[:-1] - ring[0], ring[1:] - ring[0]).sum(axis=0) / 2 for ring in rings])


@pytest.mark.parametrize("angle", [0, 28])
def test_a_house_keeps_its_walls_and_its_outside(angle):
    gable = [(0, 0), (6, 0), (6, 3), (3, 7), (0, 3)]
    front = Polygon([(x, 0, z) for x, z in gable], [[(1, 0, 1), (1, 0, 2), (2, 0, 2), (2, 0, 1)]])
    sides = [
        Polygon([(x, 0, z), (x, 10, z), (next_x, 10, next_z), (next_x, 0, next_z)])
        for (x, z), (next_x, next_z) in zip(gable, np.roll(gable, -1, axis=0))
    ]
    house = MultiPolygon([front, Polygon([(x, 10, z) for x, z in gable[::-1]]), *sides])
    shapes = [house, shapely.force_3d(ROOM, 2), MultiPolygon([front])]
    shapes = [shapely.affinity.translate(shapely.affinity.rotate(each, angle), 5e5, 5e6) for each in shapes]
    result = run("triangulate", "DUAL", "VERTICES", INPUT=layer(shapes, "EPSG:32631", k=[0, 1, 2]))
    areas, feature = vector_areas(result.output.shapes), np.array(result.output["k"])
    assert np.bincount(feature, np.linalg.norm(areas, axis=1)) == pytest.approx([59 + 220, 60, 29])
    assert np.linalg.norm(areas[feature == 0].sum(axis=0)) == pytest.approx(1)  # closed but for the window
    corners = {tuple(each) for each in shapely.get_coordinates(shapes, include_z=True)}
    for made in (result.output, result.vertices):
        assert {tuple(each) for each in shapely.get_coordinates(made.shapes, include_z=True)} == corners
    assert result.warnings == ""


def shapefile(path, count):
    dataset = ogr.GetDriverByName("ESRI Shapefile").CreateDataSource(str(path))
    table = dataset.CreateLayer("rooms", geom_type=ogr.wkbPolygon)
    for index in range(count):
        feature = ogr.Feature(table.GetLayerDefn())
        feature.SetGeometry(ogr.CreateGeometryFromWkt(box(index, 0, index + 1, 1).wkt))
        table.CreateFeature(feature)
    return str(path)


@pytest.mark.parametrize("suffix", [".shp", ".dbf"])
def test_either_file_of_a_shapefile_may_be_cut_short(suffix, tmp_path):
    rooms, cut = shapefile(tmp_path / "rooms.shp", 9), tmp_path / f"rooms{suffix}"
    cut.write_bytes(cut.read_bytes()[:-30])
    with pytest.raises(QgsProcessingException, match="cut short"):
        run("triangulate", INPUT=rooms)


def test_a_row_marked_as_deleted_is_no_damage(tmp_path):
    rooms, table = shapefile(tmp_path / "rooms.shp", 9), tmp_path / "rooms.dbf"
    content = bytearray(table.read_bytes())
    content[int.from_bytes(content[8:10], "little")] = ord("*")
    table.write_bytes(content)
    assert run("triangulate", INPUT=rooms).output.area == 8


@pytest.mark.parametrize(("content", "cause"), [("{}".encode("utf-16"), "UTF-16"), (b"\n// rooms\n{}", "line 2")])
def test_a_file_that_cannot_be_opened_says_why(content, cause, tmp_path):
    (tmp_path / "rooms.geojson").write_bytes(content)
    with pytest.raises(QgsProcessingException, match=cause):
        run("triangulate", INPUT=str(tmp_path / "rooms.geojson"))


@pytest.mark.parametrize(
    ("tool", "name", "value"),
    [
        ("placecameras", "RANGE", 1e308),
        ("placecameras", "UNIT_SIZE", 1e308),
        ("overlay", "SLIVER_WIDTH", 1e308),
        ("kdcells", "CAPACITY", 1e-308),
        ("quadtreemesh", "MIN_SIZE", 1e-308),
    ],
)
def test_an_absurd_number_gets_a_message(tool, name, value):
    with pytest.raises(QgsProcessingException, match=f"^{name} = 1e"):
        run(tool, INPUT=layer([Point(1, 1), Point(2, 3)] if tool == "kdcells" else [ROOM]), **{name: value})


def test_a_tiny_capacity_gives_each_point_a_cell():
    assert len(run("kdcells", INPUT=layer([Point(1, 1), Point(2, 3), Point(5, 0)]), CAPACITY=1e-50).output) == 3
