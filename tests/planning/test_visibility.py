import numpy as np
import pytest
import shapely
from hypothesis import given
from hypothesis import strategies as st

from helpers.data import instance, needs_data
from helpers.shapes import coverage_by, grid_shape, largest_part, layer_of, observers_at, plan_of, seeds, star, turned
from helpers.sight import Oracle
from planform.planning.coverage.drawn_views import DrawnViews
from planform.planning.coverage.faces import coverage_faces
from planform.planning.optics.lenses import Optics
from planform.planning.optics.mounting import mounted
from planform.planning.sight.views import view_polygons
from planform.planning.site.locations import corner_locations, openings
from planform.planning.site.needs import Specification
from planform.planning.site.scene import PLANE

ELL = shapely.from_wkt("POLYGON((0 0,4 0,4 2,2 2,2 4,0 4,0 0))")
ROOM = shapely.box(0, 0, 4, 4)


def observers(plan, points, azimuth=np.nan, field_of_view=360.0, reach=0.0):
    return observers_at(plan, shapely.points(np.array(points, dtype=float)), azimuth, field_of_view, reach)


def view(plan, point, *settings):
    found = observers(plan, [point], *settings)
    (shape,) = view_polygons(plan, found.locations, found.lenses(plan))
    assert shape is None or shape.is_valid
    return shape


def assert_same(found, expected, slack=1e-9):
    found = found or shapely.Polygon()
    assert found.is_valid
    assert found.area == pytest.approx(expected.area, abs=slack)
    assert shapely.symmetric_difference(found, expected, grid_size=2.0**-40).area <= slack


@pytest.mark.parametrize("clockwise", [False, True])
@pytest.mark.parametrize(
    ("point", "area"), [((4, 0), 10), ((2, 2), 12), ((4, 2), 8), ((4, 1), 9), ((3, 2), 8), ((1, 1), 12), ((2, 3), 8)]
)
def test_viewpoints_on_corners_and_edges(point, area, clockwise):
    assert view(plan_of([ELL.reverse() if clockwise else ELL]), point).area == area


@pytest.mark.parametrize("clockwise", [False, True])
def test_vertices_in_line_leave_no_spike(clockwise):
    zigzag = shapely.from_wkt("POLYGON((0 -2,1 -2,2 0,3 -2,9 -2,9 2,5 2,4 0,3 2,0 2,0 -2))")
    seen = view(plan_of([zigzag.reverse() if clockwise else zigzag]), (0, 0))
    assert seen.bounds[2] == 4
    assert_same(seen, Oracle(zigzag).view((0, 0)))


@pytest.mark.parametrize("second", [shapely.box(2, 2, 3, 4), shapely.box(1, 2, 2, 4)], ids=["a_corner", "a_side"])
def test_sight_does_not_pass_between_obstacles_that_touch(second):
    assert view(plan_of([ROOM], [shapely.box(1, 0, 2, 2), second]), (0, 4)).bounds[2] <= 2


def test_azimuth_picks_the_side_of_a_pinch_a_thin_wall_and_a_shared_wall():
    pinch = plan_of([ROOM], [shapely.box(0, 0, 1, 1), shapely.box(1, 1, 4, 4)])
    assert (view(pinch, (1, 1), 315).bounds, view(pinch, (1, 1), 135).bounds) == ((0, 1, 1, 4), (1, 0, 4, 1))
    for plan in (
        plan_of([ROOM], ["LINESTRING(1 -1,1 5)"]),
        plan_of([shapely.box(0, 0, 1, 4), shapely.box(1, 0, 4, 4)]),
    ):
        assert (view(plan, (1, 2), 270).area, view(plan, (1, 2), 90).area) == (4, 12)


def test_the_tip_of_a_thin_wall_sees_both_sides():
    assert view(plan_of([ROOM], ["LINESTRING(2 0,2 3)"]), (2, 3)).area == 16


def test_a_point_rounded_off_a_slanted_wall_is_on_it():
    plan = plan_of(["POLYGON((0 0,7 3,0 9,0 0))", "POLYGON((0 0,7 -3,7 3,0 0))"])
    for share in np.linspace(0.05, 0.95, 19):
        assert [view(plan, (7 * share, 3 * share), azimuth).area for azimuth in (0, 180)] == pytest.approx([31.5, 21])


@pytest.mark.parametrize("step", [(1, 1), (1, -1), (-1, 1), (1, 0), (0, 1)])
def test_a_point_rounded_off_a_reflex_corner_is_on_it(step):
    assert view(plan_of([ELL]), 2 + 1e-12 * np.array(step)).area == 12
    assert view(plan_of([ROOM], ["LINESTRING(2 0,2 2)"]), 2 - 1e-12 * np.array(step)).area == 16


@pytest.mark.parametrize(("top", "reach"), [(2, 1), (np.nextafter(2, 3), 1), (2.00001, 1), (2.0002, 4)])
def test_a_slit_lets_sight_through_unless_it_is_a_rounding_error(top, reach):
    plan = plan_of([ROOM], [shapely.box(1, 0, 2, 2), shapely.box(1, top, 2, 4)])
    assert view(plan, (0, 2)).bounds[2] == reach


def test_far_from_the_origin():
    offset = np.array([513_000_000, 183_000_000])
    assert view(plan_of([shapely.transform(ELL, lambda xy: xy + offset)]), offset + np.array([4, 1])).area == 9


def test_an_observer_outside_is_named():
    points = layer_of(["POINT(1 1)", "POINT(3 3)", "POINT(3 2.05)"])
    found = mounted(plan_of([ELL]), PLANE, points, Optics.of(np.full(3, np.nan), 360.0, 0.0))
    assert (found.observers.feature.tolist(), found.outside.tolist(), found.moved.tolist()) == ([0, 2], [1], [2])


def assert_corner_views(shape, walls=(), slack=1e-9):
    plan, oracle = plan_of([shape], walls), Oracle(shape, walls)
    locations = corner_locations(plan)
    for xy, azimuth, found in zip(locations.xy, openings(plan, locations)[0], view_polygons(plan, locations)):
        assert_same(found, oracle.view(xy, azimuth), slack)


@given(seeds)
def test_corner_views_on_degenerate_grids(seed):
    assert_corner_views(largest_part(grid_shape(np.random.default_rng(seed), 4)))


def test_corner_views_with_thin_walls():
    assert_corner_views(
        shapely.box(0, 0, 6, 6),
        shapely.from_wkt(["LINESTRING(2 0,2 2,4 2)", "LINESTRING(1 4,3 4)", "LINESTRING(4 4,5 5)"]),
    )


@needs_data
def test_every_vertex_of_st_sernin():
    assert_corner_views(instance("StSerninH"), slack=1e-6)


@given(seeds, st.sampled_from([20, 90, 180, 250, 360]), st.sampled_from([0, 1, 2.5]))
def test_coverage_is_computed_and_never_overstated(seed, field_of_view, reach):
    rng = np.random.default_rng(seed)
    shape = largest_part(grid_shape(rng, 4)) if seed % 2 else star(rng, 14, radius=4)
    plan, oracle = plan_of([shape]), Oracle(shape)
    points = [*rng.permutation(plan.mesh.xy)[:2], *rng.permutation(plan.mesh.centres())[:3]]
    cameras = observers(plan, points, rng.integers(0, 24, len(points)) * 15, field_of_view, reach)
    coverage, drawn = coverage_by(plan, cameras), DrawnViews(plan, cameras, Specification(cameras.scene))
    lenses = (
        Oracle(shapely.box(-99, -99, 99, 99)).view(xy, turn, field_of_view, reach)
        for xy, turn in zip(cameras.locations.xy, cameras.azimuth)
    )
    views = [
        oracle.view(xy, side).intersection(lens)
        for xy, side, lens in zip(cameras.locations.xy, openings(plan, cameras.locations)[0], lenses)
    ]
    for found, expected in zip(drawn.views, views):
        assert -1e-9 <= expected.area - (found.area if found else 0) + 1e-5 * reach**2 <= 5e-4 * reach**2 + 1e-9
    assert -1e-5 <= 1 - oracle.unseen_share(views) - coverage.share <= 5e-4
    assert coverage.gains(len(cameras)).sum() == pytest.approx(coverage.share)
    assert shapely.area(coverage.unseen[0]).sum() == pytest.approx((1 - coverage.share) * shape.area, abs=1e-5)

    faces = coverage_faces(drawn)
    areas, depth = shapely.area(faces.polygons), np.diff(faces.offsets)
    assert shapely.is_valid(faces.polygons).all()
    assert (areas.sum(), areas[depth > 0].sum()) == pytest.approx(
        (shape.area, coverage.share * shape.area), abs=2e-4 * shape.area
    )
    assert areas @ depth == pytest.approx(np.nansum(shapely.area(drawn.views)), abs=1e-6)


@pytest.mark.parametrize("angle", [0, 0.3])
@pytest.mark.parametrize(("blind_width", "is_complete"), [(0, False), (0.009, False), (0.011, True)])
def test_a_blind_strip_narrower_than_the_blind_width_counts_as_seen(angle, blind_width, is_complete):
    # Behind the wall lies a strip of 1 cm, in many thin triangles.
    room, wall = shapely.box(0, 0, 9, 4), shapely.segmentize(shapely.LineString([(1, 0.01), (9.5, 0.01)]), 0.7)
    plan = plan_of([turned(room, angle)], [turned(wall, angle)], blind_width=blind_width)
    coverage = coverage_by(plan, observers_at(plan, [turned(shapely.Point(5, 3), angle)]))
    assert coverage.share == (1 if is_complete else pytest.approx(1 - 0.08 / 36, abs=1e-5))
