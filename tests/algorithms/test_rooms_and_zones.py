"""Rooms and zones: where cameras stand, what stays blind, and what has to be masked."""

import csv

import numpy as np
import pytest
import shapely
from qgis.core import QgsProcessingException
from shapely import LineString, Point, box

from helpers.data import ROOT
from helpers.toolbox import Log, layer, run
from planform.planning.site import scene

ROOMS, DOOR = (str(ROOT / "tests/faults/schedule-room" / f"{name}.geojson") for name in ("rooms", "door"))
WEST, EAST = box(0, 0, 10, 6), box(10, 0, 14, 6)


def scheduled(folder, **parameters):
    result = run("checkcoverage", SCHEDULE=str(folder / "schedule.csv"), **parameters)
    with open(folder / "schedule.csv", encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file)), result


def place(*sinks, **parameters):
    return run("placecameras", *sinks, **parameters, TIME_LIMIT=0)


def two_rooms():
    return layer([WEST, EAST], Name=["Lobby", "Vault"])


@pytest.mark.parametrize(("ending", "with_zones"), [("geojson", False), ("shp", False), ("gpkg", True)])
def test_the_vaults_camera_is_listed_under_vault(ending, with_zones, tmp_path):
    floor = run("buildfloorplan", INPUT=ROOMS, OPENINGS=DOOR, OUTPUT=str(tmp_path / f"floor.{ending}"))["OUTPUT"]
    placed = place(INPUT=floor, **({"ZONES": ROOMS} if with_zones else {}))
    in_vault = shapely.get_x(placed.output.shapes) > 500_010
    assert in_vault.any() and not in_vault.all()
    assert placed.output["room"] == np.where(in_vault, "Vault", "Lobby").tolist()
    assert "room_list" not in placed.output.columns


def test_a_floor_that_was_moved_names_no_room_rather_than_the_wrong_one():
    floor = run("buildfloorplan", INPUT=ROOMS, OPENINGS=DOOR)["OUTPUT"]
    placed = place(INPUT=run("native:translategeometry", INPUT=floor, DELTA_X=100)["OUTPUT"])
    assert set(placed.output["room"]) == {None}
    assert "give the rooms as ZONES" in placed.warnings


@pytest.mark.parametrize("plan", ["rooms", "wall", "open"])
def test_a_camera_on_a_shared_wall_is_in_the_room_that_it_faces(plan, tmp_path):
    whole = {"INPUT": layer([WEST.union(EAST)]), "ZONES": two_rooms()}
    given = {"rooms": {"INPUT": two_rooms()}, "wall": whole | {"OBSTACLES": layer([WEST.intersection(EAST)])}}
    at = [Point(10, 3)] * 4 + [Point(10, 0), Point(9.9, 3)]
    cameras = layer(at, azimuth=[90, 270, 10, 350, 45, 90], fov=[90] * 6)
    schedule, _ = scheduled(tmp_path, OBSERVERS=cameras, **given.get(plan, whole))
    assert [row["room"] for row in schedule] == ["Vault", "Lobby", "Vault", "Lobby", "Vault", "Lobby"]


def test_a_private_room_is_masked_through_glass_but_not_behind_a_wall():
    def masked(height, **more):
        result = run(
            "checkcoverage",
            "ZONE_COVERAGE",
            INPUT=layer([WEST.union(EAST)]),
            OBSERVERS=layer([Point(0, 3), Point(5, 3)], azimuth=[90, 270], fov=[90, 90]),
            OBSTACLES=layer([WEST.intersection(EAST)], top=[height]),
            OBSTACLE_HEIGHT="top",
            ZONES=layer([EAST], private=[True]),
            HEIGHT=3,
            **more,
        )
        return result.zone_coverage["cameras"]

    assert masked(0.0) == masked(0.0, DENSITY="identify") == masked(1.8, MAX_DOWN_ANGLE=1) == ["1"]
    assert masked(None) == masked(2.5) == masked(0.0, RANGE=10) == [""]


def test_a_private_zone_beyond_the_plan_is_not_passed_as_unseen():
    result = run("checkcoverage", INPUT=layer([WEST]), OBSERVERS=layer([Point(0, 3)]), ZONES=layer([EAST], private=[1]))
    assert "private but outside the plan" in result.warnings


def test_storeys_keep_their_own_zones_obstacles_and_floor_heights():
    floors = [shapely.force_3d(WEST, z) for z in (0, 4)]
    result = run(
        "checkcoverage",
        "ZONE_COVERAGE",
        "BANDS",
        INPUT=layer(floors, level=["0", "1"]),
        LEVEL_FIELD="level",
        OBSERVERS=layer([Point(0, 3)], level=["0;1"]),
        OBSTACLES=layer([LineString([(4, 0), (4, 6)])], level=["1"], top=[2.0]),
        OBSTACLE_HEIGHT="top",
        ZONES=layer([WEST], level=["0;1"]),
        HEIGHT=3,
    )
    assert result.zone_coverage["storey"] == ["0", "1"]
    assert result.zone_coverage["coverage"] == pytest.approx([1, 0.84])
    for shape, storey in zip(result.bands.shapes, result.bands["storey"]):
        assert shapely.get_coordinates(shape, include_z=True)[:, 2] == pytest.approx(4 * int(storey))


def test_each_side_of_a_wall_belongs_to_the_room_that_it_faces():
    zones = layer([WEST, EAST], private=[False, True])
    placed = place("ZONE_COVERAGE", INPUT=two_rooms(), ZONES=zones, TARGET=1, MIN_COVERAGE=1)
    assert placed.zone_coverage["coverage"] == [pytest.approx(1), None]
    assert sum(placed.output["gain"]) == pytest.approx(WEST.length)


def test_glass_holds_no_camera():
    pane = LineString([(0, 0), (0, 6)])
    glass = {"OBSTACLES": layer([pane], top=[0]), "OBSTACLE_HEIGHT": "top"}
    spots = layer([Point(0, 3), Point(10, 3)])
    placed = place(INPUT=layer([WEST]), **glass, POSITIONS=3, CANDIDATES=spots, REDUNDANCY=2, HEIGHT=3)
    assert set(shapely.get_x(placed.output.shapes)) == {10}


def test_a_camera_inside_a_cabinet_is_left_out_and_one_on_its_side_looks_away():
    cameras = layer([Point(5, 3), Point(6, 3), Point(0, 0)], height=[1.8, 1.8, 3.0], tilt=[0, 0, 0], azimuth=[90] * 3)
    cabinet = {"OBSTACLES": layer([box(4, 2, 6, 4)], top=[2.0]), "OBSTACLE_HEIGHT": "top"}
    result = run("visibility", INPUT=layer([WEST]), OBSERVERS=cameras, **cabinet)
    assert "at least as high, and left out: 1" in result.warnings
    assert result.output["area"][0] == pytest.approx(24, rel=1e-4)


def furnished_hall():
    desks = [box(x, y, x + 1.6, y + 0.8) for x in range(1, 30, 3) for y in range(1, 20, 2)]
    return {
        "INPUT": layer([box(0, 0, 30, 21)]),
        "OBSERVERS": layer([Point(x, 0) for x in range(0, 30, 5)]),
        "OBSTACLES": layer(desks, top=[1.8] * len(desks)),
        "OBSTACLE_HEIGHT": "top",
        "HEIGHT": 3,
    }


def test_too_many_shadows_are_refused(monkeypatch):
    monkeypatch.setattr(scene, "MOST_SHADOWS", 1000)
    for tool in ("visibility", "checkcoverage"):
        with pytest.raises(QgsProcessingException, match="furniture to boxes"):
            run(tool, **furnished_hall())


@pytest.mark.parametrize("percent", [20, 50])
def test_an_audit_can_be_cancelled(percent, tmp_path):
    log = Log()
    log.progressChanged.connect(lambda reached: reached > percent and log.cancel())
    with pytest.raises(QgsProcessingException, match="cancelled"):
        run("checkcoverage", log=log, BANDS=str(tmp_path / "bands.gpkg"), **furnished_hall())
    assert log.progress() < percent + 25
    assert not list(tmp_path.iterdir())
