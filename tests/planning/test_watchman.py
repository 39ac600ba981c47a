import numpy as np
import pytest
import shapely
from hypothesis import given, settings

from helpers.moving import band_round, bands_seeing, few, moved_far, points_in, random_floor, unseen_area
from helpers.shapes import array, plan_of, seeds
from helpers.sight import Oracle
from planform.planning.patrols.routes import line_through, patrol_routes
from planform.planning.patrols.watchman import watchman_walks
from planform.planning.site.locations import corner_locations
from planform.support.progress import Deadline


def walks_in(plan, seconds=np.inf):
    """(The lines, their lengths, those of the walks through all corners, from which the search starts)."""
    walks = watchman_walks(plan, corner_locations(plan), Deadline(seconds))
    lines = array([line_through(plan, walk.path) for walk in walks])
    assert all(walk.is_complete for walk in walks)
    assert unseen_area(plan, lines) < 1e-6
    return (
        lines,
        shapely.length(lines),
        shapely.length([each.line for each in patrol_routes(plan, corner_locations(plan))]),
    )


@settings(few, max_examples=few.max_examples // 2)
@given(seeds)
def test_the_walk_stays_on_the_floor_and_sees_everything(seed):
    rng = np.random.default_rng(seed)
    free, walls = random_floor(rng, 4)
    if rng.random() < 0.5:
        move = moved_far(rng)
        _, length, first = walks_in(plan_of(move([free]), move(walls)))
    else:
        (line,), length, first = walks_in(plan_of([free], walls))
        oracle = Oracle(free, walls)
        assert free.buffer(1e-9).covers(line if line.length else line.centroid)
        band = band_round(oracle, line) if line.length > 0.01 else line.buffer(1e-6)
        assert all(bands_seeing(oracle, xy, [band])[0] for xy in points_in(rng, free, 20))
    assert length <= first + 1e-3


def test_the_walk_round_long_walls_is_the_shortest():
    """Both faces must be seen, which takes no walk at all from the wall's end. Two walls take the way between ends."""
    room = shapely.box(0, 0, 30, 10)
    _, length, _ = walks_in(plan_of([room], [shapely.LineString([(10, 0), (10, 7)])]))
    assert length == 0
    walls = [shapely.LineString([(10, 0), (10, 7)]), shapely.LineString([(20, 10), (20, 3)])]
    _, length, _ = walks_in(plan_of([room], walls))
    assert length == pytest.approx([2 * np.hypot(10, 4)])


def test_with_no_time_it_is_the_first_walk_and_keeps_to_its_side_of_a_bent_wall():
    plan = plan_of([shapely.box(0, 0, 10, 10)], [shapely.LineString([(3, 3), (7, 3), (7, 7), (4, 7), (4, 5)])])
    _, length, first = walks_in(plan, 0)
    assert length == pytest.approx(first, abs=1e-3)
