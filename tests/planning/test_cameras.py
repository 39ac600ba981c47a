from itertools import permutations

import numpy as np
import pytest
import shapely
from hypothesis import given, settings
from scipy.sparse import csgraph

from helpers.shapes import (
    comb,
    coverage_by,
    grid_shape,
    layer_of,
    observers_at,
    plan_of,
    record_of,
    seeds,
    site_of,
    star,
    turned,
)
from helpers.sight import Oracle
from planform.geometry.shapes.boxes import gathered
from planform.geometry.shapes.ground import Ground
from planform.jobs.cameras.options import CameraOptions
from planform.jobs.drawings.options import FloorOptions
from planform.jobs.plans.lens_options import ASPECT, PIXELS
from planform.planning.cameras.goal import CameraGoal, Catalogue
from planform.planning.cameras.placement import Installation, place_cameras
from planform.planning.cameras.shortfall import Cure
from planform.planning.coverage.constraints import Constraints, Positions, Target
from planform.planning.optics.observers import Observers
from planform.planning.patrols.routes import patrol_routes
from planform.planning.recognition.free_space import Sizes, build_floor_plan
from planform.planning.sight.pairs import PointIndex
from planform.planning.sight.quick_pairs import pairs_by_sweep
from planform.planning.site.locations import Locations, corner_locations
from planform.planning.site.needs import Specification
from planform.planning.site.scene import PLANE
from planform.support.messages import InputError, LimitError
from planform.support.progress import SILENT

HALL = shapely.box(0, 0, 40, 24).difference(shapely.union_all([shapely.box(10, 8, 16, 14), shapely.box(24, 0, 26, 15)]))


def cameras(shape, constraints=None, existing=None, range=0.0, field_of_view=90.0, **goal):
    site = site_of([shape], Specification(PLANE))
    installation = Installation(
        Catalogue.single(field_of_view, range, PIXELS.default, ASPECT.default), constraints or Constraints()
    )
    existing = existing(site.under(0)[0]) if existing else Observers.none()
    return place_cameras(site, installation, existing, record_of(CameraGoal, CameraOptions(**goal)))


def oracle_views(shape, result):
    found = result.observers
    return [
        Oracle(shape).view(*each)
        for each in zip(found.locations.xy, found.azimuth, found.field_of_view, found.optics.range)
    ]


def test_one_camera_covers_a_square_from_its_corner():
    result = cameras(shapely.box(0, 0, 9, 9), min_coverage=1)
    assert (result.count, result.optimal, result.coverage.share, result.observers.azimuth[0] % 90) == (
        1,
        True,
        1,
        45,
    )


@pytest.mark.parametrize(
    ("positions", "order"),
    [
        (Positions.CORNERS, {"range": 25}),
        (Positions.CORNERS, {"min_coverage": 1, "field_of_view": 60}),
        (Positions.WALLS, {"range": 12, "min_coverage": 0.95}),
        (Positions.ANYWHERE, {"range": 9, "field_of_view": 360, "min_coverage": 0.9}),
    ],
)
def test_the_goal_is_reached_and_gains_fall(positions, order):
    result = cameras(HALL, Constraints(positions), time_limit=1, **order)
    views, oracle = oracle_views(HALL, result), Oracle(HALL)
    assert result.coverage.share >= order.get("min_coverage", 0.99) - 1e-9
    assert -1e-6 < 1 - oracle.unseen_share(views) - result.coverage.share < 1e-3
    assert 1 <= result.lower_bound <= result.count
    assert np.cumsum(result.gain) / HALL.area == pytest.approx(
        [1 - oracle.unseen_share(views[: k + 1]) for k in range(len(views))], abs=1e-3
    )
    assert (np.diff(result.gain) <= 1e-6).all()
    without_one = [1 - oracle.unseen_share(views[:k] + views[k + 1 :]) for k in range(len(views))]
    assert max(without_one) < order.get("min_coverage", 0.99) + 2e-4


def test_cameras_are_called_optimal_only_when_they_meet_their_bound():
    proven, hurried = cameras(HALL, range=25, time_limit=np.inf), cameras(HALL, range=25, time_limit=0)
    assert (proven.count, proven.lower_bound, proven.optimal, proven.bound.candidates > 0) == (4, 4, True, True)
    assert (hurried.lower_bound, hurried.optimal, hurried.coverage.share >= 0.99) == (2, False, True)


def test_the_sweep_finds_the_pairs_that_views_do():
    plan = plan_of([turned(HALL, 0.4), shapely.box(60, 0, 70, 9)], ["LINESTRING(65 0,65 6)"])
    every = np.arange(len(plan.mesh))
    viewers, targets = (
        corner_locations(plan),
        Locations(np.tensordot([0.21, 0.32, 0.47], plan.corners_of(every), 1), every),
    )
    exact = gathered(PointIndex.of_locations(plan, targets).seen_from(viewers))
    assert sorted(zip(*pairs_by_sweep(plan, viewers, targets, SILENT))) == sorted(zip(*exact))


@settings(max_examples=settings().max_examples // 8)
@given(seeds)
def test_any_plan_gets_a_design_with_no_camera_to_spare(seed):
    rng = np.random.default_rng(seed)
    shape = shapely.transform(turned(grid_shape(rng, 4), rng.random()), lambda xy: 3 * xy + (5e5, 5e6))
    goal = {"min_coverage": rng.choice([0.9, 1]), "redundancy": rng.choice([1, 2]), "time_limit": 0.3}
    result = cameras(shape, Constraints(Positions(1 + seed % 2)), range=rng.choice([0, 6]), **goal)
    everyone = np.arange(result.count)

    def coverage(kept):
        return coverage_by(result.design.plan, result.observers.take(kept), depth=goal["redundancy"]).share

    assert goal["min_coverage"] - 1e-8 <= coverage(everyone) == pytest.approx(result.coverage.share, abs=1e-8)
    assert coverage(np.delete(everyone, rng.integers(result.count))) < goal["min_coverage"]


def test_a_larger_budget_covers_more():
    results = [cameras(HALL, range=20, budget=budget, time_limit=0.5) for budget in (1, 3, 5)]
    assert [result.count for result in results] == [1, 3, 5]
    assert results[0].coverage.share < results[1].coverage.share < results[2].coverage.share


def test_a_budget_is_not_spent_on_nothing():
    assert cameras(shapely.box(0, 0, 9, 9), budget=5).count == 1


def test_redundancy():
    result = cameras(HALL, redundancy=2, min_coverage=0.95, time_limit=0.5)
    views = oracle_views(HALL, result)
    twice = [first.intersection(second) for k, first in enumerate(views) for second in views[:k]]
    assert 1 - Oracle(HALL).unseen_share(twice) == pytest.approx(result.coverage.share, abs=1e-3)
    assert result.coverage.share >= 0.95


def test_walls_as_the_aim():
    result = cameras(HALL, Constraints(Positions.ANYWHERE, target=Target.WALLS), range=15, time_limit=0.5)
    assert 1 - Oracle(HALL).unseen_share(oracle_views(HALL, result), HALL.boundary) == pytest.approx(
        result.coverage.share, abs=2e-3
    )
    assert result.coverage.share >= 0.99


def test_existing_cameras_are_kept():
    def existing(plan):
        return observers_at(plan, ["POINT(0 0)"], 45, 90)

    result = cameras(shapely.box(0, 0, 9, 9), existing=existing)
    assert (result.count, result.coverage.share, result.observers.feature.tolist()) == (0, 1, [0])


@pytest.mark.parametrize(
    ("shape", "advice"), [(shapely.box(0, 0, 60, 4), Cure.WALLS), (shapely.box(0, 0, 30, 30), Cure.ANYWHERE)]
)
def test_a_shortfall_says_which_positions_reach_the_rest(shape, advice):
    result = cameras(shape, range=8, time_limit=0.3)
    assert [each.cures for each in result.shortfalls] == [[advice, Cure.LONGER_RANGE]]
    assert (result.count, result.optimal) == (4, False)


@pytest.mark.parametrize("goal", [{"budget": 0}, {"min_coverage": 99}, {"redundancy": 0}, {"max_cost": -1}])
def test_impossible_goals(goal):
    with pytest.raises(InputError):
        CameraOptions(**goal)


def test_a_tiny_range_is_refused_with_the_estimate():
    with pytest.raises(LimitError, match="about 11383 cameras"):
        cameras(HALL, range=0.1**0.5)


def floor_plan(source, obstacles=(), openings=(), **sizes):
    layers = layer_of(source, is_plan=True), layer_of(obstacles), layer_of(openings)
    spaces = build_floor_plan(*layers, Ground(), record_of(Sizes, FloorOptions(**sizes))).polygons
    assert shapely.is_valid(spaces).all()
    return spaces


ROOMS = [shapely.box(0, 0, 5, 4), shapely.box(5, 0, 9, 4)]


def test_cracks_and_pockets_go_and_corners_stay_sharp():
    shops = [shapely.box(0.05, 4, 5, 10), shapely.box(5.1, 4, 9, 10), shapely.box(9, 4, 10, 9)]
    (space,) = floor_plan([shapely.box(0, 0, 10, 10)], shops)
    assert space.normalize().equals_exact(shapely.box(0, 0, 10, 4).normalize(), 1e-9)


def test_rooms_that_touch_keep_their_wall():
    assert shapely.area(floor_plan(ROOMS)) == pytest.approx([19.96, 15.96])


@pytest.mark.parametrize(
    ("door", "width"),
    [
        ("POINT(5 2)", 0.9),
        ("POINT(5.2 2)", 0.9),
        ("LINESTRING(5 1,5 3)", 2),
        ("LINESTRING(4.5 2,5.5 2)", 0.9),
        (shapely.box(4.9, 1, 5.1, 2), 1.04),
    ],
)
@pytest.mark.parametrize("thickness", [0, 0.2])
def test_doors_join_rooms(door, width, thickness):
    (space,) = floor_plan(ROOMS, [shapely.box(4.9, 0, 5.1, 4)] if thickness else [], [door])
    assert space.intersection(shapely.LineString([(5, 0), (5, 4)])).length == pytest.approx(width)
    assert len(space.exterior.coords) == 13


def test_an_outside_door_is_named():
    layers = layer_of(ROOMS, is_plan=True), layer_of([]), layer_of(["POINT(0 2)"])
    free = build_floor_plan(*layers, Ground(), record_of(Sizes, FloorOptions()))
    assert (len(free.polygons), free.unused_openings.tolist()) == (2, [0])


def test_gaps_in_lines_are_closed_and_islands_are_solid():
    lines = [
        "LINESTRING(0.04 0,9 0)",
        "LINESTRING(9.03 0.03,9 6,0 6)",
        "LINESTRING(0 5.95,0 0.05)",
        "LINESTRING(4 0.05,4 5.93)",
        shapely.box(6, 2, 8, 4).boundary,
    ]
    assert shapely.area(floor_plan(lines)) == pytest.approx([26, 24], rel=0.02)
    assert len(floor_plan(lines, keep_islands=True)) == 3
    assert len(floor_plan(lines[:4], gap=0.01, max_opening=0)) == 0


@given(seeds)
def test_patrols_stay_inside_and_are_as_short_as_brute_force(seed):
    rng = np.random.default_rng(seed)
    shape = comb(4, pointed=False) if seed % 2 else star(rng, 20, radius=9).difference(shapely.box(-1, -1, 1, 1))
    plan = plan_of([shape])
    triangle = rng.permutation(len(plan.mesh))[:6]
    stops = plan.mesh.centres()[triangle]
    (route,) = patrol_routes(plan, Locations(stops, triangle))
    nodes = np.concatenate([stops, plan.mesh.xy])
    links = shapely.linestrings(np.stack(np.broadcast_arrays(nodes[:, None], nodes), axis=2))
    distance = csgraph.shortest_path(np.where(shapely.covers(shape, links), shapely.length(links), 0))
    best = min(distance[[0, *order], [*order, 0]].sum() for order in permutations(range(1, 6)))
    assert route.line.length == pytest.approx(best)
    assert route.line.is_closed
    assert shape.buffer(1e-9).covers(route.line)
    assert shapely.distance(route.line, shapely.points(stops)).max() == 0
