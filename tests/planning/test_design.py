"""A design's coverage is that of its cameras, whatever edits led to it. Independent rays are the judge."""

from dataclasses import astuple, replace

import numpy as np
import pytest
import shapely
from hypothesis import given, settings

from helpers.ray_checker import Camera, World
from helpers.shapes import layer_of, seeds, site_of
from planform.planning.cameras.draft import Draft
from planform.planning.cameras.goal import CameraGoal, Catalogue
from planform.planning.cameras.positions import Stands
from planform.planning.cameras.problem import Problem
from planform.planning.cameras.sightings import Sightings
from planform.planning.coverage.constraints import Constraints, Positions
from planform.planning.coverage.design import Design
from planform.planning.optics.lenses import Optics
from planform.planning.site.needs import Specification
from planform.planning.site.scene import Scene
from planform.support.messages import InputError
from planform.support.progress import SILENT

ROOM = shapely.Polygon([(0, 0), (16, 0), (16, 8), (10, 8), (10, 12), (0, 12)])
OBSTACLES = [
    (shapely.box(3, 3, 4, 9), 2.0),
    (shapely.box(7, 2, 12, 3), 3.5),
    (shapely.LineString([(6, 6), (9, 9)]), 2.5),
    (shapely.box(13, 5, 14, 6), None),
]
SHAPES, HEIGHTS = zip(*OBSTACLES)


def site(density=0.0):
    return site_of([ROOM], Specification(Scene(1.6, 90.0), density=density), SHAPES, HEIGHTS)


def drawn(*cameras):
    """(The points, their optics)."""
    x, y, *optics = np.array([astuple(each)[:9] for each in cameras]).T
    return layer_of(shapely.points(x, y)), Optics.of(
        *optics[:3], **dict(zip(("height", "tilt", "pixels", "aspect"), optics[3:]))
    )


def random_camera(random):
    while True:
        x, y = random.uniform(0, (16, 12))
        if ROOM.contains(shapely.Point(x, y)) and shapely.distance(SHAPES, shapely.Point(x, y)).min() > 0.2:
            fov, reach, height = (random.choice(each) for each in ([60, 100, 200, 360], [0, 9], [0, 1.8, 2.2, 3, 5]))
            return Camera(x, y, random.uniform(0, 360), fov, reach, height, random.uniform(5, 40) * (height > 0))


@settings(max_examples=settings().max_examples // 8)
@given(seeds)
def test_the_coverage_follows_every_edit(seed):
    random = np.random.default_rng(seed)
    density, redundancy = random.choice([0, 90]), random.integers(1, 3)
    world, place = World(ROOM, OBSTACLES, density=density), site(density)
    design, cameras, count = Design.empty(place, Constraints(), 0, redundancy), {}, 0
    for edit in ["add", "add", *random.choice(["add", "change", "change", "remove"], 7)]:
        camera, number = random_camera(random), random.choice(list(cameras) or [0])
        if edit == "add" or not cameras:
            design, cameras[count], count = design.added(*drawn(camera)), camera, count + 1
        elif edit == "change":
            design, cameras[number] = design.changed(number, *drawn(camera)), camera
        else:
            design = design.without(np.array([number]))
            del cameras[number]
        assert design.numbers.tolist() == list(cameras)
        assert design.cameras.locations.xy.tolist() == [[each.x, each.y] for each in cameras.values()]

    points = world.spread(world.required, 20_000)
    counts = np.cumsum([world.given(each, points, density) > 0 for each in cameras.values()], axis=0)
    by_rays = (counts >= redundancy).mean(axis=-1) if cameras else []
    assert np.cumsum(design.coverage.gains(count)[design.numbers]) == pytest.approx(by_rays, abs=0.003)
    if cameras:
        afresh = Design.empty(place, Constraints(), 9, redundancy).added(*drawn(*cameras.values()))
        assert design.coverage.share == pytest.approx(afresh.coverage.share, abs=1e-7)


def test_a_camera_sees_the_same_whatever_the_highest_camera():
    place, camera = site(), Camera(1, 1, 50, 100, height=2.2, tilt=10)
    designs = [Design.empty(place, Constraints(), highest, 1).added(*drawn(camera)) for highest in (0, 2.2, 3, 9)]
    assert [len(each.demand.specification.scene.low) for each in designs] == [1, 1, 2, 3]
    assert [each.coverage.share for each in designs] == pytest.approx([designs[0].coverage.share] * 4, abs=1e-9)
    assert designs[0].coverage.share == pytest.approx(World(ROOM, OBSTACLES).coverages([camera], 50_000)[0], abs=0.002)


@pytest.mark.parametrize(
    ("x", "y", "azimuth"),
    [
        (4, 6, 90),
        (7.5, 7.5, 315),
        (7.5, 7.5, 135),
        (7.5, 7.5, 45),
        (7.5, 7.5, 225),
        (3, 3, 45),
        (4, 9, 200),
        (6, 6, 45),
        (9, 9, np.nan),
        (4, 6, np.nan),
    ],
)
def test_a_camera_on_an_obstacle_sees_the_same_when_a_higher_one_comes_and_goes(x, y, azimuth):
    camera = Camera(x, y, azimuth, 360 if np.isnan(azimuth) else 180, height=1.8)
    before = Design.empty(site(), Constraints(), 0, 1).added(*drawn(camera))
    after = before.added(*drawn(Camera(1, 1, height=6))).without(np.array([1]))
    assert after.plan is not before.plan
    assert 0.03 < before.coverage.share == pytest.approx(after.coverage.share, abs=1e-5)


@pytest.mark.parametrize("number", [-1, 1, 2])
def test_a_number_that_no_camera_has_is_refused(number):
    camera = Camera(1, 1, height=3)
    design = Design.empty(site(), Constraints(), 3, 1).added(*drawn(camera, camera)).without(np.array([1]))
    with pytest.raises(KeyError):
        design.without(np.array([number]))
    with pytest.raises(KeyError):
        design.changed(number, *drawn(camera))


def test_dragging_a_camera_leaves_no_fragments_and_the_old_design_whole():
    random = np.random.default_rng(1)
    cameras = [replace(random_camera(random), height=3) for _ in range(4)]
    first = design = Design.empty(site(), Constraints(), 3, 1).added(*drawn(*cameras))
    viewers = first.pieces.viewers.copy()
    for camera in [*(replace(random_camera(random), height=3) for _ in range(8)), cameras[0]]:
        design = design.changed(0, *drawn(camera))
    assert len(design.pieces) <= 1.1 * len(first.pieces)
    assert (first.pieces.viewers == viewers).all()


@pytest.mark.parametrize("camera", [Camera(13, 10, height=3), Camera(3.5, 6, height=1.9), Camera(13.5, 5.5, height=9)])
def test_a_camera_outside_the_free_space_is_refused(camera):
    with pytest.raises(InputError, match="must be in the free space"):
        Design.empty(site(), Constraints(), 3, 1).added(*drawn(camera))


@pytest.mark.parametrize(("fov", "aspect"), [(40, 16 / 9), (107, 16 / 9), (90, 1), (70, 9 / 16)])
def test_the_vertical_angle_ends_where_the_picture_does(fov, aspect):
    camera, world = Camera(0, 0, 0, fov, height=5, tilt=65, aspect=aspect), World(shapely.box(-99, -99, 99, 99))
    half = drawn(camera)[1].vertical_angle[0] / 2
    down = np.radians(65 + np.array([-half - 0.01, -half + 0.01, half - 0.01, half + 0.01]))
    points = np.column_stack([np.zeros(4), (5 - 1.6) / np.tan(down)])
    assert (world.given(camera, points) > 0).tolist() == [False, True, True, False]


def test_candidates_are_compared_with_the_low_obstacles_in_their_way():
    empty, world = Design.empty(site(), Constraints(), 3, 1), World(ROOM, OBSTACLES)
    stands = Stands.of(
        empty.plan, Constraints(Positions.CANDIDATES, layer_of(["POINT(1 5)", "POINT(8 5)"])), None, SILENT
    )
    models, goal = Catalogue.single(360, 0, 1920, 16 / 9), CameraGoal(0.99, None, None, 1, 0)
    problem = Problem(empty.demand, stands, empty.cameras, models, 3, goal, SILENT)
    points = Draft.of_existing(problem, empty).blind_points((500, 0), 0)
    sightings = Sightings.of(problem, problem.locations, points)
    for location, (x, y) in enumerate(problem.locations.xy):
        by_rays = np.flatnonzero(world.given(Camera(x, y, height=3), points.xy))
        over_everything = np.flatnonzero(world.given(Camera(x, y, height=30), points.xy))
        assert sorted(sightings.point[sightings.location == location]) == by_rays.tolist() != over_everything.tolist()
