"""planscans through real QGIS."""

import numpy as np
import pytest
import shapely
import shapely.affinity
from qgis.core import QgsProcessingException
from shapely import LineString, Point, box

from helpers.scan_checker import ScanChecker
from helpers.toolbox import layer, run
from planform.algorithms.styles import presets

ROOMS = shapely.union_all([box(0, 0, 6, 6), box(6.2, 0, 12.2, 6), box(5, 2.8, 7, 3.2)])


def test_the_corridor_in_degrees_with_every_output(tmp_path):
    corridor = shapely.affinity.translate(box(0, 0, 40, 2), 500_000, 6_600_000)
    plan = run("native:reprojectlayer", INPUT=layer([corridor], "EPSG:32633"), TARGET_CRS="EPSG:4326")["OUTPUT"]
    plan.setName("<b>hall</b>")
    result = run("planscans", "LINKS", "ROUTE", "UNSEEN", INPUT=plan, REPORT=str(tmp_path / "scans.html"))
    assert [result[key] for key in ("GUARD_COUNT", "LOWER_BOUND", "OPTIMAL", "GROUPS")] == [8, 8, True, 1]
    stations, links, route = result.output, result.links, result.route
    assert stations["order"] == stations["station"] == list(range(1, 9))
    xy = shapely.get_coordinates(
        run("native:reprojectlayer", INPUT=stations.layer, TARGET_CRS="EPSG:32633").output.shapes
    )
    metres, overlaps = ScanChecker([corridor]).measure(xy)
    assert metres / 84 == pytest.approx(result["COVERAGE"], abs=0.002)
    assert links["overlap"] == pytest.approx(
        overlaps[np.array(links["station_a"]) - 1, np.array(links["station_b"]) - 1], abs=0.01
    )
    assert shapely.get_coordinates(route.shapes)[:-1].tolist() == shapely.get_coordinates(stations.shapes).tolist()
    assert route["length"][0] < 80
    assert sum(result.unseen["length"]) == pytest.approx(84 / 0.9996 * (1 - result["COVERAGE"]), abs=0.001)
    page = (tmp_path / "scans.html").read_text("utf-8")
    assert "&lt;b&gt;hall" in page
    assert page.count('class="new"') == 2 * 8
    assert "Incidence of 50° to 70°" in page

    renderer = presets.links(links.layer, str)
    assert all(renderer.symbolForValue(overlap) is not None for overlap in [*links["overlap"], 1.0])
    presets.stations(stations.layer, str)
    assert stations.layer.labeling().settings().fieldName == "station"


@pytest.mark.parametrize("all_walls", [False, True])
def test_only_the_watched_walls_are_scanned(all_walls):
    site, house = box(0, 0, 30, 30), box(10, 10, 20, 18)
    layers = {"INPUT": layer([site]), "OBSTACLES": layer([house]), "WATCH": layer([house, box(50, 0, 51, 1)])}
    result = run("planscans", "LINKS", **layers, OVERLAP_ALL_WALLS=all_walls, TIME_LIMIT=0.5)
    checker, links = ScanChecker([site.difference(house)], [house], link_all=all_walls), result.links
    metres, overlaps = checker.measure(shapely.get_coordinates(result.output.shapes))
    assert metres / 36 == pytest.approx(result["COVERAGE"], abs=0.002)
    assert (result["COVERAGE"] >= 0.99, result["GROUPS"]) == (True, 1)
    assert links["overlap"] == pytest.approx(
        overlaps[np.array(links["station_a"]) - 1, np.array(links["station_b"]) - 1], abs=0.01
    )
    assert "with no wall of the plan" in result.warnings


def test_a_line_drawn_near_a_wall_marks_that_wall_alone():
    result = run("planscans", INPUT=layer([box(0, 0, 8, 6)]), WATCH=layer([LineString([(-1, 0.04), (9, -0.03)])]))
    assert (result["GUARD_COUNT"], result.output["captured"]) == (1, [pytest.approx(8, abs=0.08)])
    assert "of 8.0 m of wall" in result.log.notes[0]


def test_the_log_names_the_weak_link_and_what_is_out_of_reach():
    result = run(
        "planscans",
        "UNSEEN",
        "LINKS",
        INPUT=layer([ROOMS, box(20, 0, 24, 0.4)]),
        FORBIDDEN=layer([box(4.5, -1, 7.7, 7)]),
        EXISTING=layer([Point(3, 3)]),
        TIME_LIMIT=0.5,
    )
    assert (result["GROUPS"], result["OPTIMAL"]) == (2, False)
    assert result.output["order"] == [*range(1, result["GUARD_COUNT"] + 1), 0]
    assert "The weak link is between stations" in result.warnings
    assert "1 space(s) get no station" in result.warnings
    unseen = result.unseen
    assert unseen["length"] == pytest.approx(shapely.length(unseen.shapes), abs=1e-5)
    assert (unseen["reason"][-1], unseen["length"][-1]) == ("out of sight", pytest.approx(8.8))


def test_a_plan_with_no_room_for_a_tripod_gives_empty_layers(tmp_path):
    result = run(
        "planscans", "LINKS", "ROUTE", "UNSEEN", INPUT=layer([box(0, 0, 4, 0.4)]), REPORT=str(tmp_path / "a.html")
    )
    assert [result[key] for key in ("GUARD_COUNT", "COVERAGE", "OPTIMAL", "GROUPS")] == [0, 0, False, 0]
    assert (len(result.output), len(result.links), len(result.route), len(result.unseen)) == (0, 0, 0, 1)
    assert "can capture only 0.00%" in result.warnings


def test_an_empty_plan_gives_a_warning_and_an_empty_report(tmp_path):
    result = run("planscans", INPUT=layer([ROOMS]), OBSTACLES=layer([ROOMS]), REPORT=str(tmp_path / "a.html"))
    assert (result["GUARD_COUNT"], result["OPTIMAL"]) == (0, False)
    assert "no free space" in result.warnings
    assert "0 new stations" in (tmp_path / "a.html").read_text("utf-8")


@pytest.mark.parametrize(
    ("parameters", "cure"),
    [
        ({"MIN_OVERLAP": 30}, "write 30% as 0.3"),
        ({"MIN_COVERAGE": 99}, "write 99% as 0.99"),
        ({"RANGE": 0.5}, "more than the least range"),
        ({"MAX_INCIDENCE": 120}, "at most 90 degrees"),
        ({"CLEARANCE": -1}, "0 or more metres"),
        ({"UNIT_SIZE": 1000}, "size of a map unit"),
        ({"WATCH": box(2, 2, 3, 3)}, "marks no wall"),
    ],
)
def test_bad_input_gets_its_cure(parameters, cure):
    parameters = {key: layer([value]) if key == "WATCH" else value for key, value in parameters.items()}
    with pytest.raises(QgsProcessingException, match=cure):
        run("planscans", INPUT=layer([ROOMS]), **parameters)
