"""Cameras with a height, a tilt and pixels, against figures worked out by hand."""

import numpy as np
import processing
import pytest
import shapely
from qgis.core import (
    QgsProcessingException,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelParameter,
    QgsProcessingParameterEnum,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
    QgsProperty,
)
from shapely import LineString, Point, box

from helpers.toolbox import layer, run

HALL = box(0, -20, 40, 20)
EAST = {"AZIMUTH": 90, "FIELD_OF_VIEW": 90}
RAISED = {**EAST, "HEIGHT": 3, "TILT": 30}


def seen(tool="visibility", *sinks, at=((0, 0),), floor=HALL, **parameters):
    parameters.setdefault("OBSERVERS", layer([Point(each) for each in at]))
    return run(tool, *sinks, INPUT=layer([floor]), **parameters)


def audited(*sinks, **parameters):
    return seen("checkcoverage", *sinks, **parameters)


def standing(shape, height):
    return {"OBSTACLES": layer([shape], top=[height]), "OBSTACLE_HEIGHT": "top"}


def on_axis(shapes):
    """The stretches of the camera's axis that lie in these shapes, as a flat list of their ends."""
    stretches = shapely.line_merge(shapely.union_all(shapes).intersection(LineString([(0, 0), (40, 0)])))
    return sorted(shapely.get_coordinates([part.boundary for part in shapely.get_parts(stretches)])[:, 0])


@pytest.mark.parametrize(
    "asked",
    [{"DENSITY": 250}, {"DENSITY": "Identify"}, {"DENSITY": "250 px/m"}, {"DENSITY_LEVEL": 5}, {"DENSITY_LEVEL": 10}],
)
def test_full_hd_at_90_degrees_identifies_up_to_3_84_metres(asked):
    assert on_axis(seen(**EAST, **asked).output.shapes) == pytest.approx([0, 3.84], abs=1e-9)
    assert audited(**EAST, **asked)["COVERAGE"] == pytest.approx(np.pi * 3.84**2 / 4 / HALL.area, rel=2e-4)


@pytest.mark.parametrize(
    ("target", "definition", "value"),
    [
        ("DENSITY", lambda: QgsProcessingParameterNumber("ASKED"), 250),
        ("DENSITY", lambda: QgsProcessingParameterString("ASKED"), "identify"),
        ("DENSITY_LEVEL", lambda: QgsProcessingParameterEnum("ASKED", options=list("abcdef")), 5),
    ],
)
def test_a_model_can_hand_over_the_density(target, definition, value):
    model, child = QgsProcessingModelAlgorithm("audit"), QgsProcessingModelChildAlgorithm("planform:checkcoverage")
    model.addModelParameter(definition(), QgsProcessingModelParameter("ASKED"))
    source, given = QgsProcessingModelChildParameterSource, {"INPUT": layer([HALL]), "OBSERVERS": layer([Point(0, 0)])}
    for name, each in {**given, **EAST, "OUTPUT": "memory:"}.items():
        child.addParameterSources(name, [source.fromStaticValue(each)])
    child.addParameterSources(target, [source.fromModelParameter("ASKED")])
    step = model.addChildAlgorithm(child)
    coverage = processing.run(model, {"ASKED": value})["CHILD_RESULTS"][step]["COVERAGE"]
    assert coverage == pytest.approx(np.pi * 3.84**2 / 4 / HALL.area, rel=2e-4)


def test_density_is_by_the_straight_distance():
    view = seen(HEIGHT=3, TARGET_HEIGHT=0, PIXELS=4000, DENSITY=4000 / (5 * 2 * np.pi), at=[(10, 0)])
    assert on_axis(view.output.shapes) == pytest.approx([6, 14])


def test_a_camera_at_3_metres_tilted_30_degrees_sees_the_floor_from_2_076_to_36_587_metres():
    """Its picture is 9/16 of 90° high."""
    near, far = 3 / np.tan(np.radians([30 + 25.3125, 30 - 25.3125]))
    assert on_axis(seen(**RAISED, TARGET_HEIGHT=0).output.shapes) == pytest.approx([near, far])
    assert on_axis(audited("UNSEEN", **RAISED, TARGET_HEIGHT=0).unseen.shapes) == pytest.approx([0, near, far, 40])


@pytest.mark.parametrize(("target", "end"), [(0, 12), (1.6, 5.6)])
def test_a_partition_of_2_metres_hides_a_strip(target, end):
    scene = {**RAISED, "TARGET_HEIGHT": target, **standing(LineString([(4, -3), (4, 3)]), 2.0)}
    assert on_axis(seen(**scene).output.shapes)[1:3] == pytest.approx([4, end], abs=1e-6)
    assert on_axis(audited("UNSEEN", **scene).unseen.shapes)[2:4] == pytest.approx([4, end], abs=1e-6)


@pytest.mark.parametrize("height", [0.75, "75 cm", 0.0, "glass"])
def test_a_desk_and_glass_hide_nothing_and_need_not_be_seen(height):
    desk = box(3, -1, 4, 1)
    result = audited("UNSEEN", HEIGHT=3, **standing(desk, height))
    assert result["COVERAGE"] == 1
    assert not len(result.unseen)
    assert result.output["seen_by"] == [1]
    assert result.output.area == pytest.approx(HALL.area - desk.area)


def test_heights_in_millimetres_are_read_by_their_heading_or_warned_of():
    desk = layer([box(3, -1, 4, 1)], top=[750], top_mm=[750])
    assert "height_mm" in audited(HEIGHT=3, OBSTACLES=desk, OBSTACLE_HEIGHT="top").warnings
    assert audited(HEIGHT=3, OBSTACLES=desk, OBSTACLE_HEIGHT="top_mm")["COVERAGE"] == 1
    assert "3000 m high" in audited(HEIGHT=3000).warnings


def test_in_the_plane_only_glass_is_seen_through():
    pane = LineString([(10, -20), (10, 20)])
    found = [audited(**standing(pane, height))["COVERAGE"] for height in (0.0, 0.75, None)]
    assert found == pytest.approx([1, 0.25, 0.25])


def test_what_is_seen_too_steeply_does_not_count():
    view = seen(HEIGHT=3.6, MAX_DOWN_ANGLE=45, at=[(10, 0)])
    assert on_axis(view.output.shapes) == pytest.approx([0, 8, 12, 40], abs=1e-3)


def test_a_list_gives_its_heights_with_or_without_a_tilt():
    def coverage(cameras, **more):
        return audited(OBSERVERS=cameras, **EAST, DENSITY=125, **more)["COVERAGE"]

    typed = {"Height (ft)": ["10"], "pixels": ["2560 x 1920"], "aspect": ["4:3"]}
    plain, tilted = layer([Point(0, 0)], **typed), layer([Point(0, 0)], **typed, Tilt=["40°"])
    given = coverage(layer([Point(0, 0)]), HEIGHT=3.048, TILT=40, PIXELS=2560, ASPECT=4 / 3)
    assert coverage(tilted) == pytest.approx(given)
    assert coverage(tilted, ASPECT=1.778) == pytest.approx(given)  # the default, as the dialog rounds it
    level = coverage(layer([Point(0, 0)]), HEIGHT=3.048, PIXELS=2560, ASPECT=4 / 3)
    assert coverage(plain) == pytest.approx(level)
    assert coverage(tilted, USE_FIELDS=False) == coverage(layer([Point(0, 0)])) != given
    chosen = {"HEIGHT": QgsProperty.fromField("Height (ft)"), "TILT": QgsProperty.fromExpression("20 * 2")}
    assert coverage(plain, **chosen, PIXELS=2560, ASPECT=4 / 3) == pytest.approx(given)


def test_bands_are_rings_that_share_out_the_view():
    bands = audited("BANDS", **EAST, RANGE=19, DENSITY=100).bands
    assert bands["density"] == [250, 125, 100, 62.5, 25]
    assert np.cumsum(bands["area"]) == pytest.approx(np.pi / 4 * np.square([3.84, 7.68, 9.6, 15.36, 19]), rel=2e-4)
    assert bands["band"][1:3] == ["Recognise: 125 px/m or more", "100 px/m or more"]
    assert seen("visibility", "BANDS", **EAST, DENSITY="discern").bands["density"] == [1500, 500, 250, 125, 80, 40, 20]


def test_each_zone_has_its_own_density_and_a_private_one_is_spared():
    zones = layer(
        [box(0, 0, 10, 10), box(10, 0, 20, 10), box(0, 0, 2, 2), box(20, 0, 40, 10), box(50, 0, 60, 10)],
        Name=["Shop", "Store", "Till", "WC", None],
        Density=["recognition", None, "500", None, None],
        coverage=["40%", "0,9", None, None, None],
        private=["no", None, None, "Yes", None],
    )
    result = audited("ZONE_COVERAGE", floor=box(0, 0, 40, 10), AZIMUTH=45, FIELD_OF_VIEW=90, ZONES=zones)
    till = np.pi / 4 * 1.92**2
    shop = np.pi / 4 * 7.68**2 - 4 + till
    table = result.zone_coverage
    assert table["name"] == ["Shop", "Store", "Till", "WC", "Zone 5"]
    assert table["coverage"] == pytest.approx([shop / 100, 1, till / 4, None, None], rel=2e-4)
    assert table["required"] == [0.4, 0.9, None, None, None]
    assert table["met"] == [True, True, None, None, None]
    assert table["cameras"][3] == "1"
    assert result["COVERAGE"] == pytest.approx((shop + 100) / 200, rel=2e-4)
    assert "masked: 1 (WC)" in result.warnings
    assert "nothing to be seen in them: 5" in result.warnings
    assert sum(np.multiply(result.output["area"], result.output["seen_by"])) == pytest.approx(shop + 300, rel=2e-4)


@pytest.mark.parametrize(
    ("parameters", "words"),
    [
        ({"HEIGHT": -1}, "HEIGHT = -1"),
        ({"HEIGHT": 3, "TILT": 100}, "between -90 and 90"),
        ({"PIXELS": 4}, "megapixels"),
        ({"ASPECT": 0}, "width over its height"),
        ({"TARGET_HEIGHT": -1}, "TARGET_HEIGHT"),
        ({"DENSITY": "sharp"}, "one of: monitor, detect"),
        ({"DENSITY": -5}, "DENSITY = -5"),
        ({"DENSITY": 100, "DENSITY_LEVEL": 1}, "Two densities"),
        ({"MAX_DOWN_ANGLE": 0}, "steepest line of sight"),
        ({"OBSTACLE_HEIGHT": "top"}, "no such layer"),
        (lambda: {"OBSERVERS": layer([Point(0, 0)], tilt=[0], pixels=["4"])}, "megapixels"),
        (lambda: standing(box(1, 1, 2, 2), "tall"), 'feature 1: "top" holds "tall"'),
        (lambda: {"ZONES": layer([HALL], coverage=[95])}, "Write 95% as 0.95"),
        (lambda: {"ZONES": layer([HALL], private=["maybe"])}, "yes or no"),
        (lambda: {"OBSERVERS": layer(["LINESTRING(1 1, 2 2)"]), "HEIGHT": 3}, "sees in the plane"),
        (lambda: {"OBSERVERS": layer(["LINESTRING(1 1, 2 2)"]), "DENSITY": 25}, "Leave out DENSITY"),
    ],
)
def test_bad_settings_are_refused_with_the_cure(parameters, words):
    with pytest.raises(QgsProcessingException, match=words):
        audited(**(parameters() if callable(parameters) else parameters))
