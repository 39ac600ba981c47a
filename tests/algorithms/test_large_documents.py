"""How the documents of a camera design change as it grows, and what they show of zones."""

import re

import numpy as np
import pytest
import shapely
from shapely import Point, box

from helpers.reports import entities, page_of, table_under
from helpers.toolbox import layer, run


def row_of_cameras(count, **settings):
    """Two metres apart, in a corridor."""
    cameras = layer(shapely.points(2 * np.arange(count) + 1, 1))
    return run("checkcoverage", INPUT=layer([box(0, 0, 2 * count, 2)]), OBSERVERS=cameras, **settings)


@pytest.mark.parametrize(("count", "most", "sheets"), [(3, None, 3), (101, None, 0), (3, 3, 3), (3, 2, 0), (3, 0, 0)])
def test_cameras_have_sheets_up_to_a_number(tmp_path, count, most, sheets):
    result = row_of_cameras(count, RANGE=1.5, MAX_SHEETS=most, REPORT=str(tmp_path / "a.html"))
    assert page_of(result).count('<section class="card">') == sheets
    assert any("MAX_SHEETS" in note for note in result.log.notes) == (not sheets and most != 0)


def test_every_camera_of_a_long_plan_is_found_from_the_schedule(tmp_path):
    result = row_of_cameras(600, RANGE=1.5, REPORT=str(tmp_path / "a.html"), DRAWING=str(tmp_path / "a.dxf"))
    figures = re.findall('<svg[^>]*aria-label="(Plan.*?)"(.*?)</svg>', page_of(result))
    texts = {title: set(re.findall(">([^<>]+)</text>", figure)) for title, figure in figures}
    keys = {title.removeprefix("Plan, parts "): own for title, own in texts.items() if "parts" in title}
    assert len(keys) > 1 and set(keys) <= texts["Plan"]
    headings, *cameras = table_under(page_of(result), "Camera schedule")
    assert headings[:2] == ["Camera", "Part"] and len(cameras) == 600
    for number, part, *_ in cameras:
        assert number in texts[f"Plan, part {part}"] and any(part in own for own in keys.values())
    numbers = entities(result["DRAWING"])["CCTV-NUMBERS"]
    assert len(numbers) == 600 and all(shape.distance(Point(2 * int(text) - 1, 1)) < 1 for shape, text in numbers)


def test_the_bands_of_a_large_floor_show_no_tiles():
    lens = {"RANGE": 3, "PIXELS": 1000, "DENSITY": 10}
    bands, seen = (each := row_of_cameras(200, BANDS="memory:", **lens)).bands, each["COVERAGE"] * 800
    assert len(set(bands["density"])) == len(bands) and shapely.is_valid(bands.shapes).all()
    assert bands.area == pytest.approx(seen) and shapely.union_all(bands.shapes).area == pytest.approx(seen)
    # The sharpest band is a disc about each camera.
    assert shapely.get_num_geometries(bands.shapes[np.argmax(bands["density"])]) == 200


def test_a_zone_with_many_corners_limits_each_view_as_a_plain_one():
    plain = box(10, 0, 50, 1.5)
    areas = [
        row_of_cameras(30, RANGE=3, ZONES=layer([zone], density=[250.0])).output
        for zone in (plain, plain.segmentize(0.2))
    ]
    seen = [np.dot(each["area"], each["seen_by"]) for each in areas]
    assert seen[1] == pytest.approx(seen[0]) and seen[0] < 300


def test_the_side_view_has_the_target_height_of_the_zone(tmp_path):
    camera = layer([Point(0, 2)], azimuth=[90], fov=[40], height=[3], tilt=[15])
    given = {"OBSERVERS": camera, "ZONES": layer([box(8, 0, 12, 4)], target_height=[0.5])}
    page = page_of(run("checkcoverage", INPUT=layer([box(0, 0, 12, 4)]), **given, REPORT=str(tmp_path / "a.html")))
    side = re.search('aria-label="From the side".*?</svg>', page)[0]
    (low_x, low_y), (high_x, high_y) = np.array(re.findall(r'"stretch"[^>]*"M([\d.]+),([\d.]+)', side), dtype=float)
    assert ">0.5 m<" in side and ">1.6 m<" in side and low_x > high_x and low_y > high_y


@pytest.mark.parametrize(("name", "count"), [("Toilet", 1), ("Office", 0)])
def test_zone_coverage_is_called_empty_only_if_it_is(name, count):
    plan = layer([box(0, 0, 5, 5), box(6, 0, 9, 5)], Name=["Hall", name])
    result = run("checkcoverage", "ZONE_COVERAGE", INPUT=plan, OBSERVERS=layer([Point(1, 1)]))
    assert len(result.zone_coverage) == count and ("is empty" in result.warnings) == (not count)
