from itertools import combinations

import numpy as np
import pytest
import shapely
from hypothesis import given

from helpers import exact
from helpers.data import data_files, instance, needs_data, optima
from helpers.shapes import comb, grid_shape, largest_part, layer_of, observers_at, plan_of, seeds, star, turned
from helpers.sight import Oracle
from planform.planning.coverage.constraints import Constraints, Positions, Target
from planform.planning.guards.ghosh import visibility_cells
from planform.planning.guards.placement import GuardMethod, place_guards
from planform.planning.site.locations import corner_locations, openings
from planform.support.messages import InputError, LimitError


def placed(shape, method=GuardMethod.FEWEST, obstacles=(), existing=(), time_limit=60, **constraints):
    plan = plan_of([shape], obstacles, method=method.triangulation)
    constraints = {name: layer_of(value) if isinstance(value, list) else value for name, value in constraints.items()}
    return place_guards(plan, Constraints(**constraints), observers_at(plan, existing), method, time_limit)


def unseen(shape, placement, walls=(), required=None):
    return Oracle(shape, walls).unseen_by_guards(
        shapely.points(placement.observers.locations.xy), placement.observers.azimuth, required
    )


def assert_proven(shape, placement, count):
    assert (placement.count, placement.lower_bound, placement.optimal, placement.coverage.share) == (
        count,
        count,
        True,
        1,
    )
    assert unseen(shape, placement) < 1e-9


@pytest.mark.parametrize(("name", "count"), optima("vertex_guards"))
@pytest.mark.outside_data
def test_published_optima_at_corners(name, count):
    assert_proven(instance(name), placed(instance(name)), count)


@pytest.mark.parametrize(("name", "count"), [row for row in optima("point_guards") if "-2500-" not in str(row[0])])
@pytest.mark.outside_data
def test_published_optima_anywhere(name, count):
    assert_proven(instance(name), placed(instance(name), positions=Positions.ANYWHERE), count)


@needs_data
@pytest.mark.outside_data
def test_a_cover_from_anywhere_holds_in_fractions():
    shape = instance("gB_simple-simple_25_100v-10h_1")
    assert exact.unseen_area(shape, placed(shape, positions=Positions.ANYWHERE).observers.locations.xy) == 0


def test_the_exact_checker_finds_a_gap():
    assert exact.unseen_area(shapely.from_wkt("POLYGON((0 0,4 0,4 2,2 2,2 4,0 4,0 0))"), [(4, 1)]) == 3


@given(seeds)
def test_optimal_is_said_only_of_the_brute_force_optimum(seed):
    shape = largest_part(grid_shape(np.random.default_rng(seed), 3))
    plan, oracle, result = plan_of([shape]), Oracle(shape), placed(shape)
    locations = corner_locations(plan)
    views = [oracle.view(xy, azimuth) for xy, azimuth in zip(locations.xy, openings(plan, locations)[0])]
    probes = np.random.default_rng(0).uniform(0, 3, (2, 20_000))
    sees = np.array([shapely.intersects_xy(view, *probes[:, shapely.contains_xy(shape, *probes)]) for view in views])
    fewer = (list(each) for each in combinations(range(len(views)), result.count - 1))
    assert_proven(shape, result, result.count)
    assert not any(
        sees[each].any(axis=0).all() and oracle.unseen_share(views[k] for k in each) < 1e-9 for each in fewer
    )


@given(seeds)
def test_freer_positions_never_need_more(seed):
    rng = np.random.default_rng(seed)
    shape = largest_part(grid_shape(rng, 5))
    results = [
        placed(shape, positions=positions) for positions in (Positions.CORNERS, Positions.WALLS, Positions.ANYWHERE)
    ]
    assert results[0].count >= results[1].count >= results[2].count
    for result in results:
        assert_proven(shape, result, result.count)
    assert shapely.distance(shapely.points(results[1].observers.locations.xy), shape.boundary).max() < 1e-12


@pytest.mark.parametrize("method", list(GuardMethod))
@pytest.mark.parametrize("teeth", [1, 2, 3, 7, 40])
def test_a_comb_gets_one_guard_a_tooth(method, teeth):
    result = placed(comb(teeth), method)
    assert (result.count, result.lower_bound) == (teeth, teeth)


@pytest.mark.parametrize("method", [GuardMethod.FEWEST, GuardMethod.GHOSH, GuardMethod.TRIANGLE_COVER])
def test_a_square_comb_too(method):
    assert placed(comb(9, pointed=False), method).count == 9


@pytest.mark.parametrize("method", list(GuardMethod)[1:])
@given(seed=seeds)
def test_approximations_see_everything(method, seed):
    shape = largest_part(grid_shape(np.random.default_rng(seed)))
    result, holes = placed(shape, method), len(shape.interiors)
    assert unseen(shape, result) < 1e-9
    assert method != GuardMethod.THREE_COLOURING or result.count <= (len(result.coverage.plan.walls) + 2 * holes) // 3


@pytest.mark.parametrize("method", list(GuardMethod))
def test_thin_walls_block_sight(method):
    room, walls = (
        shapely.box(0, 0, 9, 6),
        shapely.from_wkt(["LINESTRING(3 0,3 5)", "LINESTRING(6 1,6 6)", "LINESTRING(7 2,8 3)"]),
    )
    result = placed(room, method, walls)
    assert result.count > 1
    assert unseen(room, result, walls) < 1e-9


def test_walls_can_all_be_seen_while_the_middle_is_not():
    # A guard in each corner of a triangle, and before each a pillar that hides the middle from it.
    tips = [turned(shapely.Point(0, 20), k * 2 * np.pi / 3) for k in range(3)]
    pillars = [turned(shapely.Polygon([(-1, 10), (1, 10), (0, 11)]), k * 2 * np.pi / 3).exterior for k in range(3)]
    shape = shapely.Polygon(tips, pillars)
    walls, floor = (placed(shape, existing=tips, target=target) for target in (Target.WALLS, Target.FLOOR))
    assert unseen(shape, walls, required=shape.boundary) < 1e-7
    assert unseen(shape, walls) > 0.01
    assert (walls.count, floor.count) == (0, 1)


def test_existing_guards_are_kept_and_not_counted():
    result = placed(comb(4), existing=[shapely.Point(0.5, 0.5)])
    assert (result.count, result.optimal, (result.observers.feature >= 0).tolist()) == (
        3,
        True,
        [True, False, False, False],
    )


@pytest.mark.parametrize("positions", [Positions.CORNERS, Positions.WALLS, Positions.ANYWHERE])
def test_what_no_allowed_position_sees_is_reported_and_the_rest_solved(positions):
    shape, zone = comb(3, pointed=False), shapely.box(2, -1, 5, 30)
    result = placed(shape, positions=positions, forbidden=[zone])
    assert not zone.intersects(shapely.points(result.observers.locations.xy)).any()
    assert len(result.coverage.missed)
    assert 1 - result.coverage.share == pytest.approx(unseen(shape, result))
    assert shapely.within(result.coverage.unseen[0], shapely.box(2.9, 0.9, 4.1, 21)).all()


def test_only_candidates():
    candidates = list(shapely.points([(0.5, 0.5), (0.5, 10), (3.5, 0.5), (50, 50)]))
    result = placed(comb(2, pointed=False), positions=Positions.CANDIDATES, candidates=candidates)
    assert result.observers.locations.xy.tolist() == [[0.5, 0.5], [3.5, 0.5]]


@pytest.mark.parametrize("positions", [Positions.CORNERS, Positions.ANYWHERE])
@pytest.mark.parametrize(
    ("watch", "count"),
    [
        (["POINT(0.5 19)", "POINT(6 20)", "POINT(5 0)"], 2),
        (["LINESTRING(0.5 0.5,9.5 0.5)"], 1),
        (["LINESTRING(0 1,1 20)", "LINESTRING(3 19,7 19)"], 3),
        ([shapely.box(-1, 15, 5, 25), shapely.box(0, 16, 4, 17)], 2),
    ],
)
def test_watching_only_some_things(positions, watch, count):
    result = placed(comb(4, pointed=False), positions=positions, watch=watch)
    assert (result.count, result.optimal, result.coverage.share) == (count, True, 1)


def test_areas_seen_and_seen_alone():
    shape = star(np.random.default_rng(4), 60, radius=10).difference(shapely.box(-1, -1, 1, 1))
    result = placed(shape)
    oracle = Oracle(shape)
    views = [oracle.view(xy, azimuth) for xy, azimuth in zip(result.observers.locations.xy, result.observers.azimuth)]
    assert shapely.area(result.drawn.views) == pytest.approx(shapely.area(views))
    assert result.sole_areas == pytest.approx(
        [shape.area * oracle.unseen_share(views[:k] + views[k + 1 :]) for k in range(len(views))]
    )


@pytest.mark.parametrize("positions", [Positions.CORNERS, Positions.ANYWHERE])
def test_with_no_time_there_is_still_a_cover_and_an_honest_bound(positions):
    shape = star(np.random.default_rng(4), 200)
    hurried, patient = (placed(shape, positions=positions, time_limit=seconds) for seconds in (0, 60))
    assert unseen(shape, hurried) < 1e-9
    assert hurried.lower_bound <= patient.count <= hurried.count


def test_approximations_refuse_what_they_cannot_honour():
    with pytest.raises(InputError, match="whole floor from corners"):
        placed(comb(3), GuardMethod.GHOSH, positions=Positions.ANYWHERE)


@given(seeds)
def test_ghosh_cells_are_convex_and_seen_wholly_or_not_at_all(seed):
    rng = np.random.default_rng(seed)
    shape = largest_part(grid_shape(rng, 4)) if seed % 2 else star(rng, 12)
    plan, oracle = plan_of([shape]), Oracle(shape)
    cells, locations = visibility_cells(plan), corner_locations(plan)
    shapes = cells.polygons(plan)
    assert shapely.area(shapes).sum() == pytest.approx(shape.area)
    assert shapely.area(shapely.convex_hull(shapes)) == pytest.approx(shapely.area(shapes), abs=1e-12)
    for xy, azimuth, column in zip(locations.xy, openings(plan, locations)[0], cells.seen_by.toarray().T):
        seen = oracle.view(xy, azimuth)
        assert (shapely.contains(seen, shapely.centroid(shapes)) == column).all()
        assert shapely.area(shapes) @ column == pytest.approx(seen.area)


@pytest.mark.parametrize("path", data_files("agplib/randvon-1000-1.pol"))
def test_ghosh_refuses_what_would_not_fit(path):
    with pytest.raises(LimitError, match="the limit is"):
        placed(instance(path.stem), GuardMethod.GHOSH)
