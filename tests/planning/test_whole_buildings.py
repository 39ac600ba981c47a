"""Long catalogues, and plans that are divided into cells."""

import threading
from itertools import combinations

import numpy as np
import pytest
import shapely
from hypothesis import given, settings
from scipy import sparse
from shapely import box

from helpers.ray_checker import Camera, World
from helpers.shapes import layer_of, plan_of, seeds, site_of, turned
from planform.planning.cameras.cell_bound import cell_bounds
from planform.planning.cameras.dominance import unbeaten_models
from planform.planning.cameras.few_cameras import Pairs
from planform.planning.cameras.goal import CameraGoal, Catalogue
from planform.planning.cameras.placement import Installation, place_cameras
from planform.planning.coverage.constraints import Constraints, Positions
from planform.planning.optics.observers import Observers
from planform.planning.setcover.partial import PartialCover
from planform.planning.setcover.partial_bound import Relaxation
from planform.planning.site.compartments import compartments_of
from planform.planning.site.needs import Specification
from planform.planning.site.scene import Scene
from planform.support.messages import Cancelled, LimitError
from planform.support.progress import SILENT, Deadline, Progress

DOME = Catalogue.single(90, 0, 1920, 16 / 9)


def wing(count, width=4.0):
    """(The floor, its rooms), which open onto one corridor."""
    rooms = [box((width + 0.2) * index, 2.2, (width + 0.2) * index + width, 7) for index in range(count)]
    doors = [box(room.bounds[0] + 1, 2, room.bounds[0] + 2, 2.2) for room in rooms]
    return shapely.union_all([box(0, 0, (width + 0.2) * count, 2), *rooms, *doors]), rooms


def placed(shapes, seconds=0, redundancy=1, forbidden=None, progress=SILENT):
    site = site_of(shapes, Specification(Scene(1.6, 90.0), density=62.5))
    constraints = Constraints(Positions.WALLS, forbidden=forbidden and layer_of(forbidden))
    goal = CameraGoal(0.99, None, None, redundancy, seconds)
    return place_cameras(site, Installation(DOME, constraints, 3.0), Observers.none(), goal, progress)


def by_rays(shapes, result):
    optics, xy = result.observers.optics, result.observers.locations.xy
    cameras = [Camera(*each[0], each[1], 90, 0, 3, each[2]) for each in zip(xy, optics.azimuth, optics.tilt)]
    return World(shapely.union_all(shapes), density=62.5).coverages(cameras, 40_000)[0]


@pytest.mark.parametrize("angle", [0, 0.3])
def test_a_plan_is_cut_at_its_doors_and_nowhere_else(angle):
    floor, rooms = wing(5)
    plan = plan_of([turned(floor, angle)])
    areas = np.bincount(compartments_of(plan), plan.mesh.areas())
    assert sorted(areas) == pytest.approx([rooms[0].area + 0.2] * 5 + [42])


def test_a_divided_design_covers_what_it_says_and_is_near_its_bound():
    floor, _ = wing(40)
    result = placed([floor], 3)
    assert result.bound.rooms == 41
    assert 40 <= result.lower_bound <= result.count <= 2 * result.lower_bound
    assert not result.optimal
    assert 0.99 - 1e-9 <= result.coverage.share == pytest.approx(by_rays([floor], result), abs=0.002)


def test_equal_rooms_get_no_camera_where_one_of_them_forbids_it():
    rooms = [box(6 * index, 0, 6 * index + 5, 4) for index in range(24)]
    forbidden = [room.exterior.buffer(0.3).intersection(box(0, -1, 200, 2.5)) for room in rooms[::2]]
    result = placed(rooms, forbidden=forbidden)
    assert not shapely.intersects(shapely.union_all(forbidden), shapely.points(result.observers.locations.xy)).any()
    assert by_rays(rooms, result) >= 0.988


def test_a_divided_search_reports_on_the_calling_thread_and_stops_when_cancelled():
    callers, before = [], threading.active_count()

    def report(_):
        callers.append(threading.get_ident())
        return threading.active_count() <= before

    with pytest.raises(Cancelled):
        placed([wing(40)[0]], 60, progress=Progress(report))
    assert set(callers) == {threading.get_ident()}


def test_too_many_cameras_for_the_rooms_are_refused():
    with pytest.raises(LimitError, match="redundancy"):
        placed([wing(1100)[0]], redundancy=10)


@settings(max_examples=settings().max_examples // 8)
@given(seeds)
def test_a_model_is_dropped_only_for_one_that_sees_all_that_it_sees(seed):
    rng, count = np.random.default_rng(seed), 12
    widest = rng.choice([60.0, 90, 110, 130], count)
    narrowest, aspect = np.where(rng.random(count) < 0.5, widest, 30.0), rng.choice([4 / 3, 16 / 9], count)
    price, reach, pixels = (rng.choice(each, count) * 1.0 for each in ([100, 150, 200], [0, 8, 30], [1280, 1920, 3840]))
    kept = unbeaten_models(Catalogue.of(price, narrowest, widest, reach, pixels, aspect), np.array([125.0]), 15, 1.4)
    world = World(box(-1, -1, 10, 10))
    points, tilt = world.spread(world.floor, 500), rng.uniform(0, 50)

    def sees(model, width):
        width = np.clip(width, narrowest[model], widest[model])
        return (
            world.given(Camera(0, 0, 45, width, reach[model], 3, tilt, pixels[model], aspect[model]), points, 125) > 0
        )

    for model in np.setdiff1d(np.arange(count), kept):
        width = rng.uniform(narrowest[model], widest[model])
        assert any((sees(other, width) >= sees(model, width)).all() for other in kept if price[other] <= price[model])


@settings(max_examples=settings().max_examples // 4)
@given(seeds)
def test_the_bounds_of_cells_add_up_to_no_more_than_any_choice_costs(seed):
    rng = np.random.default_rng(seed)
    point_cell, column_cell = np.arange(12) % 2, np.arange(8) % 2
    sees = (rng.random((8, 12)) < 0.6) & (column_cell[:, None] == point_cell)
    weight, price = rng.random(12), rng.choice([1.0, 1.5, 3.0], 8)
    shares = np.array([weight / weight.sum(), (np.arange(12) % 4 == 0) / 3])
    cover = PartialCover(
        sparse.csr_matrix(sees, dtype=np.float32), price, np.ones(12, dtype=int), sparse.csr_matrix(shares)
    )
    allowed, rates = np.maximum([rng.choice([0, 0.2]), 0.34], cover.missed(np.arange(8))), np.geomspace(0.1, 1000, 20)
    relaxation = Relaxation(cover, allowed, list(range(8)))
    relaxation.improve(4, Deadline(60))
    bound = (cell_bounds(relaxation, allowed, point_cell, column_cell, shares[0], rates) - rates * allowed[0]).max()
    choices = [list(each) for size in range(9) for each in combinations(range(8), size)]
    assert bound <= min(price[each].sum() for each in choices if (cover.missed(each) <= allowed + 1e-12).all()) + 1e-6


@settings(max_examples=settings().max_examples // 4)
@given(seeds)
def test_pairs_find_the_cheapest_choice_of_one_or_two(seed):
    rng = np.random.default_rng(seed)
    sees, price = rng.random((9, 10)) < 0.6, rng.integers(1, 9, 9) * 1.0
    shares = sparse.csr_matrix([np.full(10, 0.1), (np.arange(10) < 4) / 4])
    cover = PartialCover(sparse.csr_matrix(sees, dtype=np.float32), price, np.ones(10, dtype=int), shares)
    allowed, few = np.array([0.15, 0.3]), [list(each) for size in (1, 2) for each in combinations(range(9), size)]
    costs = [price[each].sum() for each in few if (cover.missed(each) <= allowed).all()]
    assert [price[each].sum() for each in Pairs(cover, allowed).enough(99)[:1]] == sorted(costs)[:1]
