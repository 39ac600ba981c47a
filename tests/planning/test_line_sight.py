import numpy as np
import pytest
import shapely
from hypothesis import given

from helpers.moving import (
    band_round,
    bands_seeing,
    few,
    line_view,
    moved_far,
    points_in,
    random_floor,
    sight_from,
    unseen_area,
)
from helpers.shapes import plan_of, seeds, turned
from helpers.sight import Oracle
from planform.planning.sight.views import view_polygons
from planform.planning.site.locations import Locations, containing
from planform.planning.tracks import sight
from planform.support.messages import LimitError

ROOM = shapely.box(0, 0, 10, 6)
PARTITION = shapely.LineString([(4, 0), (4, 6)])


def random_line(rng, free):
    """Anywhere, also through walls; or from corner to corner, where it may graze others and run along walls."""
    count = rng.integers(2, 5)
    if rng.random() < 0.5:
        return shapely.LineString(points_in(rng, free, count))
    return shapely.LineString(rng.permutation(np.unique(shapely.get_coordinates(free), axis=0))[:count])


@few
@given(seeds)
def test_a_line_sees_the_points_that_see_it(seed):
    rng = np.random.default_rng(seed)
    free, walls = random_floor(rng)
    line, oracle, xy = random_line(rng, free), Oracle(free, walls), points_in(rng, free, 40)
    expected = [bands_seeing(oracle, point, [band_round(oracle, line)])[0] for point in xy]
    view, move = line_view(plan_of([free], walls), line), moved_far(rng)
    assert shapely.contains_xy(view, *xy.T).tolist() == expected
    far_plan, (far_line,) = plan_of(move([free]), move(walls)), move([line])
    assert shapely.contains(line_view(far_plan, far_line), move(shapely.points(xy))).tolist() == expected
    assert unseen_area(far_plan, [far_line]) == pytest.approx(free.area - view.area, abs=1e-5)


@few
@given(seeds)
def test_a_range_and_a_field_of_view_hold_at_every_point_of_a_line(seed):
    rng = np.random.default_rng(seed)
    free, walls = random_floor(rng)
    line, oracle, xy = random_line(rng, free), Oracle(free, walls), points_in(rng, free, 30)
    azimuth, field, reach = rng.uniform(0, 360), rng.choice([40, 180, 250, 360, 360]), rng.choice([0, 0.7, 2])
    seen = shapely.contains_xy(line_view(plan_of([free], walls), line, azimuth, field, reach), *xy.T)
    for point, is_seen in zip(xy, seen):
        assert (
            is_seen
            == bands_seeing(
                oracle, point, [band_round(oracle, line)], azimuth, field, reach * (1.0001 if is_seen else 0.99)
            )[0]
        )


def test_the_view_from_a_line_is_that_of_a_thousand_points_on_it_and_little_more():
    columns = [shapely.box(x, y, x + 0.8, y + 0.8) for x in (1, 3.1, 5.3, 7.4) for y in (1.5, 3.4)]
    plan, line = plan_of([ROOM], columns), shapely.LineString([(0.5, 0.5), (3, 1), (2.5, 3)])
    xy = shapely.get_coordinates(shapely.line_interpolate_point(line, np.linspace(0, 1, 1000), normalized=True))
    point, triangle = containing(plan, xy, np.zeros(len(xy), dtype=int))
    views, view = view_polygons(plan, Locations(xy[point], triangle)), line_view(plan, line)
    assert len(views) >= 1000
    assert shapely.covers(view.buffer(1e-7), views).all()
    assert view.area < 1.005 * shapely.union_all(views).area < 0.99 * (60 - 8 * 0.64)


def test_a_range_gives_a_band_with_round_ends_and_bends():
    line = shapely.LineString([(2, 2), (5, 2), (6, 4), (8, 3)])
    view, band = line_view(plan_of([ROOM]), line, np.nan, 360, 1.5), line.buffer(1.5, quad_segs=500)
    assert band.buffer(1e-5).covers(view)
    assert view.area == pytest.approx(band.area, rel=1e-4)


@pytest.mark.parametrize("radians", [0, 0.3, 2.1])
@pytest.mark.parametrize(
    ("points", "area"),
    [
        ([(4, 1), (4, 5)], 24),
        ([(4, 5), (4, 1)], 36),
        ([(6, 1), (4, 1), (4, 5)], 36),
        ([(4, 1), (4, 3), (4, 5), (6, 5)], 36),
        ([(1, 1), (4, 3)], 24),
        ([(1, 1), (4, 3), (1, 5)], 24),
        ([(1, 1), (4, 0)], 24),
        ([(1, 1), (6, 3)], 60),
        ([(2, 2), (2, 2)], 24),
    ],
)
@pytest.mark.parametrize("is_two_rooms", [False, True])
def test_a_line_is_on_the_side_of_a_wall_that_it_came_from_or_else_on_its_left(points, area, radians, is_two_rooms):
    whole = shapely.Polygon([(0, 0), (4, 0), (10, 0), (10, 6), (4, 6), (0, 6)])
    shapes = ([shapely.box(0, 0, 4, 6), shapely.box(4, 0, 10, 6)], []) if is_two_rooms else ([whole], [PARTITION])
    plan = plan_of(*(turned(np.array(each, dtype=object), radians) for each in shapes))
    assert unseen_area(plan, [turned(shapely.LineString(points), radians)]) == pytest.approx(60 - area)


def test_an_azimuth_picks_the_side_of_a_wall():
    assert unseen_area(plan_of([ROOM], [PARTITION]), [shapely.LineString([(4, 1), (4, 5)])], 80) == pytest.approx(24)


def test_lines_outside_the_floor_are_named():
    lines = [shapely.LineString(each) for each in ([(1, 1), (9, 5)], [(1, 1), (11, 1)], [(11, 1), (12, 1)])]
    wholly, partly = sight_from(plan_of([ROOM]), lines).tracks.features_outside()
    assert (wholly.tolist(), partly.tolist()) == ([2], [1])


def test_too_many_beams_are_refused(monkeypatch):
    monkeypatch.setattr(sight, "MOST_BEAMS", 3)
    with pytest.raises(LimitError, match="more than 3 parts"):
        sight_from(plan_of([ROOM]), [PARTITION])
