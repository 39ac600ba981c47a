from itertools import combinations

import numpy as np
import pytest
import shapely
from hypothesis import given

from helpers.moving import band_round, bands_seeing, few, moved_far, points_in, random_floor, sight_from, unseen_area
from helpers.shapes import array, comb, plan_of, seeds
from helpers.sight import Oracle
from planform.planning.site.patches import floor_patches
from planform.planning.tracks.fewest import fewest_tracks
from planform.planning.tracks.walls import straight_walls
from planform.support.progress import Deadline


def walls_of(plan):
    return straight_walls(plan)[0].geometries


def cover_of(plan, lines, seconds=np.inf):
    return fewest_tracks(sight_from(plan, lines), Deadline(seconds))


def any_cover(seen, size):
    """Whether `size` columns see all rows, by trying each column that sees the row that fewest see."""
    if not len(seen) or not size:
        return not len(seen)
    hardest = seen[seen.sum(axis=1).argmin()]
    return any(any_cover(seen[~seen[:, column]], size - 1) for column in np.flatnonzero(hardest))


@pytest.mark.parametrize("pointed", [True, False])
def test_a_comb_takes_one_track(pointed):
    plan = plan_of([comb(7, pointed)])
    cover = cover_of(plan, walls_of(plan))
    assert (len(cover.chosen), cover.lower_bound) == (1, 1)
    assert walls_of(plan)[cover.chosen[0]].equals(shapely.LineString([(0, 0), (19, 0)]))


def test_a_wall_runs_from_corner_to_corner_and_a_wall_line_has_two_faces():
    room = shapely.segmentize(shapely.box(0, 0, 10, 6), 1)
    lengths = shapely.length(walls_of(plan_of([room], [shapely.LineString([(3, 1), (3, 2), (3, 5)])])))
    assert sorted(lengths) == [4, 4, 6, 6, 10, 10]


@few
@given(seeds)
def test_the_count_is_that_of_brute_force_also_far_from_the_origin(seed):
    rng = np.random.default_rng(seed)
    free, _ = random_floor(rng, 4)
    plan, oracle, move = plan_of([free]), Oracle(free), moved_far(rng)
    lines = walls_of(plan)
    if rng.random() < 0.4:
        lines = array([*lines[::2], *shapely.linestrings(points_in(rng, free, 8).reshape(4, 2, 2))])
    cover = cover_of(plan, lines)
    assert len(cover.chosen) == cover.lower_bound
    assert unseen_area(plan, lines[cover.chosen]) == pytest.approx(unseen_area(plan, lines), abs=1e-9)

    bands = [band_round(oracle, line) for line in lines]
    seen = np.array([bands_seeing(oracle, xy, bands) for xy in points_in(rng, free, 25)])
    assert (seen[:, cover.chosen].any(axis=1) == seen.any(axis=1)).all()
    if len(lines) ** (cover.lower_bound - 1) < 40:
        sight, floor = sight_from(plan, lines), floor_patches(plan)
        least = unseen_area(plan, lines) + 1e-12
        for fewer in combinations(range(len(lines)), cover.lower_bound - 1):
            assert sight.split(floor, np.array(fewer, dtype=int)).blind.measures(plan).sum() > least

    far = cover_of(plan_of(move([free])), move(lines))
    assert far.lower_bound <= len(cover.chosen) <= len(far.chosen)


@few
@given(seeds)
def test_the_oracle_finds_the_bound_again_from_the_witnesses(seed):
    rng = np.random.default_rng(seed)
    free, _ = random_floor(rng, 4)
    plan, oracle = plan_of([free]), Oracle(free)
    cover, bands = cover_of(plan, walls_of(plan)), [band_round(oracle, line) for line in walls_of(plan)]
    seen = np.array([bands_seeing(oracle, xy, bands) for xy in cover.witnesses.xy])
    assert any_cover(seen, cover.lower_bound)
    assert not any_cover(seen, cover.lower_bound - 1)


def test_with_no_time_the_answer_is_still_complete():
    plan = plan_of([shapely.box(0, 0, 12, 12)], [shapely.box(x, y, x + 2, y + 2) for x in (1, 5, 9) for y in (1, 5, 9)])
    hasty, best = (cover_of(plan, walls_of(plan), seconds) for seconds in (0, np.inf))
    assert unseen_area(plan, walls_of(plan)[hasty.chosen]) == 0
    assert 1 <= hasty.lower_bound <= best.lower_bound == len(best.chosen) <= len(hasty.chosen)
