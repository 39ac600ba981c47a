"""Placing real cameras through QGIS: heights, zones, mounts and catalogues, and the files that once went wrong."""

import numpy as np
import pytest
import shapely
from qgis.core import QgsProcessingException

from helpers.data import EXAMPLES, ROOT
from helpers.ray_checker import Camera, World, Zone
from helpers.toolbox import layer, rows, run

CATALOGUE = str(EXAMPLES / "catalogue.csv")
ROOM = shapely.box(0, 0, 12, 8)
SETTINGS = ("azimuth", "fov", "range", "height", "tilt", "pixels", "aspect")


def fault(folder, name):
    return str(ROOT / "tests/faults" / folder / f"{name}.geojson")


def place(plan=ROOM, *sinks, **parameters):
    """With no time to improve it, the first design."""
    source = plan if isinstance(plan, str) else layer([plan])
    return run("placecameras", *sinks, INPUT=source, **{"TIME_LIMIT": 0, **parameters})


def cameras_of(result):
    found = result.output
    return [Camera(*each) for each in zip(*shapely.get_coordinates(found.shapes).T, *map(found.__getitem__, SETTINGS))]


def test_camera_optimal():
    result = place(fault("camera-optimal", "plan"), POSITIONS=2, RANGE=11, FIELD_OF_VIEW=360, TIME_LIMIT=600)
    assert (result["GUARD_COUNT"], result["LOWER_BOUND"], result["COST"]) == (1, 1, 0)
    assert result["COVERAGE"] >= 0.99


def test_overshoot():
    floor = fault("overshoot", "floor")
    result = place(floor, POSITIONS=1, RANGE=15)
    reached = np.cumsum(result.output["gain"]) * result["COVERAGE"] / sum(result.output["gain"])
    assert reached[-2] < 0.99 <= result["COVERAGE"]
    assert result["GUARD_COUNT"] < 200


def test_schedule_room():
    floor = run("buildfloorplan", INPUT=fault("schedule-room", "rooms"), OPENINGS=fault("schedule-room", "door"))
    found = run("placecameras", INPUT=floor["OUTPUT"], TIME_LIMIT=0).output
    assert found["room"] == ["Vault" if point.x > 500010 else "Lobby" for point in found.shapes]
    assert set(found["room"]) == {"Lobby", "Vault"}


def test_room_left_blind(tmp_path):
    floor, room = fault("room-left-blind", "floor"), shapely.box(500040.2, 4000010, 500043.2, 4000013)
    assert shapely.area(shapely.intersection(place(floor, "UNSEEN").unseen.shapes, room)).sum() > 3
    report = tmp_path / "report.html"
    place(floor, ZONES=layer([room], "EPSG:32631", room=["Store"], coverage=[0.0]), REPORT=str(report))
    assert "Store" in report.read_text()
    result = place(floor, "UNSEEN", "ZONE_COVERAGE", ZONES=layer([room], "EPSG:32631"))
    assert shapely.area(shapely.intersection(result.unseen.shapes, room)).sum() < 0.09
    assert result.zone_coverage["met"] == [True]


def test_site_outline():
    site, building = fault("site-outline", "site"), fault("site-outline", "building")
    result = place(site, OBSTACLES=building, MOUNTS=building, POSITIONS=1, RANGE=40)
    assert shapely.distance(result.output.shapes, rows(building).shapes[0]).max() < 1e-6
    assert result["COVERAGE"] >= 0.99


def test_a_priced_design_meets_each_zone_by_rays():
    shop = shapely.box(0, 0, 22, 10).difference(shapely.box(14, 6, 22, 10))
    obstacles = [(shapely.box(5, 3, 6, 8), 2.0), (shapely.box(9, 2, 11, 3), 0.75), (shapely.box(0, 0, 8, 0.2), 0.0)]
    zones = [Zone(shapely.box(19, 1, 22, 4), 250.0), Zone(shapely.box(0, 7, 3, 10), private=True)]
    result = place(
        shop,
        "ZONE_COVERAGE",
        OBSTACLES=layer([shape for shape, _ in obstacles], top=[top for _, top in obstacles]),
        OBSTACLE_HEIGHT="top",
        ZONES=layer([zone.shape for zone in zones], density=["identify", None], private=[False, True]),
        **{"HEIGHT": 3, "DENSITY": "observe", "MIN_COVERAGE": 0.97, "POSITIONS": 1, "TIME_LIMIT": 2},
        CATALOGUE=CATALOGUE,
    )
    whole, door, _ = World(shop, obstacles, zones, density=62.5).coverages(cameras_of(result), 20_000)
    assert [whole, door] == pytest.approx([result["COVERAGE"], result.zone_coverage["coverage"][0]], abs=0.002)
    assert min(result["COVERAGE"], result.zone_coverage["coverage"][0]) >= 0.97
    found, models = result.output, rows(CATALOGUE)
    assert not shapely.intersects(found.shapes, shapely.union(obstacles[2][0], zones[1].shape)).any()
    assert 0 < result["LOWER_BOUND"] <= result["COST"] == sum(found["price"])
    for model, price, fov in zip(found["model"], found["price"], found["fov"]):
        row = models["model"].index(model)
        assert price == float(models["price"][row])
        assert float(models["fov_min"][row]) <= fov <= float(models["fov_max"][row])


def two_models(wide_price):
    return layer(
        [None] * 2, kind="None", model=["Narrow", "Wide"], price=[100, wide_price], pixels=[1920] * 2, fov=[46, 90]
    )


@pytest.mark.parametrize(("wide_price", "models"), [(150, ["Wide"]), (250, ["Narrow", "Narrow"])])
def test_the_cheaper_way_is_taken(wide_price, models):
    result = place(CATALOGUE=two_models(wide_price), HEIGHT=0, DENSITY=0, TIME_LIMIT=600)
    assert (result.output["model"], result["COST"]) == (models, min(wide_price, 200))


def test_the_most_is_covered_for_a_sum():
    result = place(CATALOGUE=two_models(250), HEIGHT=0, DENSITY=0, MAX_COST=199.99, TIME_LIMIT=600)
    assert result["COST"] == 100
    assert result["COVERAGE"] == pytest.approx(1 - 8 * 8 * np.tan(np.radians(44)) / 2 / 96, abs=0.01)


@pytest.mark.parametrize(
    "text",
    [
        "Prices\n\nModel;Unit price (EUR);Resolution;Field of view\nDomes;;;\n=A1;1.250,50 €;1920x1080;30-95\n",
        'MODEL,COST,Pixels,Min FOV,Max FOV,Range (ft)\n=A1,"$1,250.50",1920,95°,30°,100\n\n',
        "model\tprice\tpixels\tfov\tfov_min\tfov_max\n=A1\t1250.5\t1920\t95\t\t\nB\t9000\t1920\t\t30\t95\n",
    ],
)
def test_catalogues_as_people_save_them(tmp_path, text):
    (tmp_path / "prices.csv").write_text(text, encoding="utf-8-sig")
    found = place(CATALOGUE=str(tmp_path / "prices.csv")).output
    assert [found[name] for name in ("model", "price", "pixels", "fov")] == [["=A1"], [1250.5], [1920], [95]]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("model,pixels,fov\nA,1920,90", 'no column "price"'),
        ("model,price,pixels,fov\n", "no models"),
        ("model,price,pixels,fov\nA,,1920,90", 'no "price"'),
        ("model,price,pixels,fov\nA,0,1920,90", "above 0"),
        ("model,price,pixels,fov\nA,on request,1920,90", "not a number"),
        ("model,price,pixels,fov\nA,$5,1920,90\nB,6 €,1920,90", "one currency"),
        ("model,price,pixels,fov\nA,100,4,90", "megapixels"),
        ("model,price,pixels,fov\nA,600,1920,90", "buys no camera"),
    ],
)
def test_a_faulty_catalogue_is_refused(tmp_path, text, message):
    (tmp_path / "prices.csv").write_text(text, encoding="utf-8")
    with pytest.raises(QgsProcessingException, match=message):
        place(CATALOGUE=str(tmp_path / "prices.csv"), MAX_COST=500)


def test_a_catalogue_in_a_code_page():
    result = place(CATALOGUE=str(ROOT / "tests/faults/code-page/catalogue.csv"))
    assert set(result.output["model"]) == {"Kopułkowa żółta"}
    assert "is read as cp1250" in result.warnings


def test_a_sum_needs_prices():
    with pytest.raises(QgsProcessingException, match="needs a CATALOGUE"):
        place(MAX_COST=500)


@pytest.mark.parametrize(
    "mounts",
    [["POINT(3 4)", "POINT(12 8)"], ["LINESTRING(2 3,9 5)"], ["LINESTRING(2 0,5 0)"], [shapely.box(5, 3, 6, 4)]],
)
def test_cameras_stand_on_their_mounts(mounts):
    mounts = layer(mounts)
    result = place(MOUNTS=mounts, TIME_LIMIT=0.3)
    assert shapely.distance(result.output.shapes, shapely.union_all(rows(mounts).shapes)).max() < 1e-6
    assert (result["COVERAGE"] >= 0.99, result.warnings) == (True, "")


def test_mounts_off_the_plan_are_named():
    result = place(MOUNTS=layer(["LINESTRING(2 -0.05,5 -0.05)", "LINESTRING(2 -3,5 -3)"]))
    assert "just off the free space" in result.warnings and "outside the free space, and not used" in result.warnings
    assert {point.y for point in result.output.shapes} == {0}


@pytest.mark.parametrize(
    ("parameters", "cure"),
    [
        ({"DENSITY": 250}, 'POSITIONS = 2 ("Anywhere") would reach the rest. Other ways: more pixels'),
        ({"MOUNTS": ["POINT(0 0)"], "RANGE": 5}, "more mounts; a longer range"),
        ({"MOUNTS": ["POINT(6 4)"], "HEIGHT": 4, "MAX_DOWN_ANGLE": 45}, "steeper line of sight"),
        ({"BUDGET": 1, "FIELD_OF_VIEW": 10, "ZONES": [ROOM]}, "a larger budget"),
    ],
)
def test_what_is_out_of_reach_is_named_with_its_cure(parameters, cure):
    result = place(**{name: layer(each) if isinstance(each, list) else each for name, each in parameters.items()})
    assert cure in result.warnings
    assert 0 < result["COVERAGE"] < 0.99 and not result["OPTIMAL"]


def test_cameras_too_high_for_the_density_are_not_placed():
    result = place(HEIGHT=8, DENSITY="identify", POSITIONS=2)
    assert "no camera was placed. What would reach the rest: a lower mounting height;" in result.warnings
    assert (result["GUARD_COUNT"], result["COVERAGE"], result["OPTIMAL"]) == (0, 0, False)


def test_poles_as_mounts_need_no_candidates_and_the_range_caps_the_models():
    result = place(MOUNTS=layer(["POINT(6 4)"]), POSITIONS=3, CATALOGUE=CATALOGUE, RANGE=9)
    assert set(result.output["range"]) == {9} and result["COVERAGE"] >= 0.99


def test_a_zone_that_nobody_resolves_is_named_and_the_rest_is_covered():
    zones = layer([shapely.box(5, 3, 6, 4)], room=["Till"], density=[1500])
    result = place(ZONES=zones, HEIGHT=3, MIN_COVERAGE=0.95)
    assert 'Zone "Till" is covered to 0.00%, and 95% is asked for.' in result.warnings
    assert result["COVERAGE"] >= 0.95


def test_long_catalogue():
    """One model alone does it for 364, which 0.2.0 left out of its search and its bound."""
    given = {"INPUT": fault("long-catalogue", "room")}
    given["CATALOGUE"] = given["INPUT"].replace("room.geojson", "catalogue.csv")
    placed = run("placecameras", **given, HEIGHT=3, DENSITY="identify", MIN_COVERAGE=0.9, TIME_LIMIT=10)
    assert placed["COVERAGE"] >= 0.9
    assert placed["LOWER_BOUND"] <= placed["COST"] <= 364


@pytest.mark.parametrize("lens", [{"FIELD_OF_VIEW": 360}, {"FIELD_OF_VIEW": 170, "HEIGHT": 3}, {"HEIGHT": 3}])
@pytest.mark.parametrize("wall", [[(0, 3), (20, 3)], [(9, 0), (11, 6)]])
def test_cameras_on_a_thin_wall_are_read_back_on_their_own_side(lens, wall):
    walls = layer([shapely.LineString(wall)])
    given = {"INPUT": layer([shapely.box(0, 0, 20, 6)]), "OBSTACLES": walls}
    placed = run("placecameras", **given, **lens, MOUNTS=walls, MIN_COVERAGE=0.9, TIME_LIMIT=0)
    assert placed["COVERAGE"] >= 0.9
    assert run("checkcoverage", **given, OBSERVERS=placed["OUTPUT"])["COVERAGE"] == pytest.approx(placed["COVERAGE"])
