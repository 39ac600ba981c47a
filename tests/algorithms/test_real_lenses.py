"""What is promised holds for lenses as they are sold, and for cameras as an installer aims them."""

import numpy as np
import pytest
import shapely
from shapely import box

from helpers.data import ROOT
from helpers.lens_trials import HALL, LENSES, ROOM, knocked, trial, tutorial
from helpers.ray_checker import World, Zone, cameras_in
from helpers.toolbox import layer, run

UTM_SCALE = 0.9996


def fault(path):
    return str(ROOT / "tests/faults" / path)


@pytest.mark.parametrize("lens", LENSES)
@pytest.mark.parametrize("place", [ROOM, HALL], ids=["room", "hall"])
def test_an_equal_angle_lens_sees_what_is_claimed(place, lens):
    placed, real = trial(*place, lens, TIME_LIMIT=0)
    assert placed["COVERAGE"] >= 0.9
    assert real >= placed["COVERAGE"] - 0.01
    cameras = cameras_in(placed.output)
    assert World(place[0], density=62.5).coverages(cameras, 20_000)[0] == pytest.approx(placed["COVERAGE"], abs=0.003)
    assert all(angle == round(angle) for each in cameras for angle in (each.azimuth, each.tilt, each.fov))


def test_the_tutorial_s_design_bears_an_error_of_2_degrees():
    placed, shop = tutorial(TIME_LIMIT=0)
    cameras = cameras_in(placed.output)
    assert shop.coverages(cameras, 10_000)[0] == pytest.approx(placed["COVERAGE"], abs=0.003)
    assert min(shop.coverages(knocked(cameras, seed), 2000)[0] for seed in range(5)) > placed["COVERAGE"] - 0.03


@pytest.mark.parametrize(("door", "side"), [(1, 1), (7, -1)])
def test_of_two_designs_of_one_price_the_one_with_fewer_masks_wins(door, side):
    """One camera does from any corner. Only from those of the door's own wall does it see nothing of the toilet."""
    hall, toilet = box(0, -3, 9, 3), box(door - 1, 4 * side, door + 2, 6 * side)
    floor = shapely.union_all([hall, toilet, box(door, 3 * side, door + 1, 4 * side)])
    corners = layer(shapely.points([(x, y) for x in (0, 9) for y in (-3, 3)]))
    given = {"INPUT": layer([floor]), "ZONES": layer([toilet], private=[True]), "CANDIDATES": corners, "POSITIONS": 3}
    placed = run("placecameras", **given, HEIGHT=2.8, FIELD_OF_VIEW=100, MIN_COVERAGE=0.8)
    assert placed["GUARD_COUNT"] == 1
    assert not World(floor, zones=[Zone(toilet, private=True)]).masks(cameras_in(placed.output), 2000)


@pytest.mark.parametrize("fov", [170, 179, 180])
def test_wide_lens(fov):
    given = {"INPUT": fault("wide-lens/plan.geojson"), "OBSERVERS": fault(f"wide-lens/cam{fov}.csv")}
    reach = 3840 / (62.5 * np.pi)
    sector = np.radians(fov) / 2 * reach**2
    assert run("checkcoverage", **given, DENSITY=62.5)["COVERAGE"] == pytest.approx(
        sector / (60 / UTM_SCALE) ** 2, rel=2e-4
    )


def test_ceiling_fisheye():
    given = {"INPUT": fault("ceiling-fisheye/room.geojson"), "OBSERVERS": fault("ceiling-fisheye/f180.csv")}
    assert run("checkcoverage", **given, DENSITY="observe")["COVERAGE"] == pytest.approx(1)


def test_mask_below_face():
    files = {"INPUT": "room.geojson", "OBSERVERS": "list.csv", "ZONES": "zones.geojson"}
    result = run("checkcoverage", "ZONE_COVERAGE", **{key: fault(f"mask-below-face/{files[key]}") for key in files})
    assert result.zone_coverage["cameras"] == ["1"]
    assert "1 (Fitting room)" in result.warnings


def test_corridor_aim():
    given = {"INPUT": fault("corridor-aim/plan.geojson"), "CATALOGUE": fault("corridor-aim/catalogue.csv")}
    placed = run("placecameras", **given, HEIGHT=2.8, DENSITY="observe", POSITIONS=1)
    assert placed["COVERAGE"] >= 0.99
    assert all(abs((azimuth + 90) % 180 - 90) <= 10 for azimuth in placed.output["azimuth"])
