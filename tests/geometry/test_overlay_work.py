"""The work follows the result: stacked features, features that nothing crosses, long edges, the grid and the limits."""

import numpy as np
import pytest
import shapely
from hypothesis import given, settings
from hypothesis import strategies as st

from helpers import exact
from helpers.shapes import array, grid_shape, grid_triangles, overlaid, polygonal, polygons, seeds, star, turned
from planform.geometry.overlay import planes
from planform.geometry.overlay.engine import PolygonOverlay
from planform.geometry.overlay.options import OverlayRules
from planform.geometry.overlay.rows import Operation
from planform.geometry.overlay.shares import shares_of
from planform.geometry.shapes.ground import Ground
from planform.geometry.shapes.slanted import segment_pairs, segment_pairs_between
from planform.geometry.subdivision import limits
from planform.support.messages import InputError, LimitError

operations = st.sampled_from(Operation)


def expected_rows(first, second, operation, **options):
    others = shapely.union_all(second), shapely.union_all(first)
    rows = {}
    if operation == Operation.CLIP:
        rows |= {(i, -1): shapely.intersection(a, others[0], **options) for i, a in enumerate(first)}
    elif operation.keeps_shared:
        rows |= {
            (i, j): shapely.intersection(a, b, **options) for i, a in enumerate(first) for j, b in enumerate(second)
        }
    if operation.keeps_alone(0):
        rows |= {(i, -1): shapely.difference(a, others[0], **options) for i, a in enumerate(first)}
    if operation.keeps_alone(1):
        rows |= {(-1, j): shapely.difference(b, others[1], **options) for j, b in enumerate(second)}
    return {key: polygonal(shape) for key, shape in rows.items() if shape.area > 1e-9}


def assert_like_geos(first, second, operation, **options):
    overlay, shapes = overlaid(first, second, operation=operation, **options)
    assert shapely.is_valid(shapes).all()
    found = {key: shape for key, shape in zip(map(tuple, overlay.parents.tolist()), shapes) if shape.area > 1e-9}
    expected = expected_rows(first, second, operation, grid_size=options.get("grid_size"))
    assert list(found) == list(expected)
    assert shapely.hausdorff_distance(*(shapely.envelope([*each.values()]) for each in (found, expected))).sum() < 1e-9
    assert shapely.area([*found.values()]) == pytest.approx(shapely.area([*expected.values()]), abs=1e-9)
    return overlay, found, expected


def discs(rng, count, radius=2.0):
    return shapely.buffer(shapely.points(rng.uniform(0, 6, (count, 2))), radius, quad_segs=5)


def squares(count, size=2.0):
    x, y = np.divmod(np.arange(count**2), count)
    return shapely.box(size * x, size * y, size * (x + 1), size * (y + 1))


@pytest.fixture(params=["in one subdivision", "row by row"])
def either_method(request, monkeypatch):
    """Small layers that overlap themselves would always go into one subdivision."""
    if request.param == "row by row":
        monkeypatch.setattr(limits, "_SPARE_CROSSINGS", -(10**6))
        monkeypatch.setattr(planes, "_MOST_NEIGHBOURS", 2)


both_methods = pytest.mark.usefixtures("either_method")


@both_methods
@given(seeds, operations, st.booleans())
def test_stacked_features_agree_with_geos(seed, operation, swap):
    rng = np.random.default_rng(seed)
    layers = [
        array([*discs(rng, 4), *discs(rng, 2, 0.2), grid_shape(rng, 4)]),
        array([*squares(2), *grid_triangles(rng, 2)]),
    ]
    assert_like_geos(*(layers[::-1] if swap else layers), operation)


@given(seeds, operations, st.booleans())
def test_small_features_in_a_large_one_agree_with_geos(seed, operation, swap):
    rng = np.random.default_rng(seed)
    large = [
        star(rng, 400, (0, 0), 20).union(shapely.box(-3, -3, 3, 3)) - shapely.box(-1, -1, 1, 1),
        shapely.box(30, 0, 31, 1),
    ]
    small = [star(rng, 5, (x, 0.3), 0.4) for x in (0, 1, 2, 6, 25)]
    overlay, _, _ = assert_like_geos(*((large, small) if swap else (small, large)), operation)
    assert overlay.shared is not None


@pytest.mark.parametrize("count", [6, 60])
def test_buffers_are_cut_only_by_the_other_layer(count):
    buffers = discs(np.random.default_rng(0), count)
    overlay, found, expected = assert_like_geos(buffers, squares(3), Operation.INTERSECTION)
    assert (overlay.shared is None) == (count == 60)
    assert (
        shapely.get_num_coordinates([*found.values()]).tolist()
        == shapely.get_num_coordinates([*expected.values()]).tolist()
    )


@both_methods
@pytest.mark.parametrize("operation", [Operation.UNION, Operation.DIFFERENCE, Operation.CLIP])
@pytest.mark.parametrize("radius", [0.2, 2])
def test_a_feature_that_nothing_crosses_is_untouched(operation, radius):
    shapes = shapely.reverse(discs(np.random.default_rng(1), 12, radius))
    shapes[::2] = shapely.reverse(shapes[::2])
    # Its edge passes the boxes of the features.
    wedge = (
        shapely.Polygon([(-30, 0), (14, -40), (40, 40)])
        if operation != Operation.DIFFERENCE
        else shapely.box(9, 0, 10, 9)
    )
    _, found = overlaid(shapes, [wedge], operation=operation)
    assert shapely.to_wkb(shapely.get_geometry(found[:12], 0)).tolist() == shapely.to_wkb(shapes).tolist()


@both_methods
@given(seeds)
def test_the_pieces_of_a_feature_under_stacked_ones_fit_to_the_bit(seed):
    rng = np.random.default_rng(seed)
    overlay, shapes = overlaid([star(rng, 6, (3, 3), 4)], discs(rng, 4), operation=Operation.IDENTITY)
    sides = [{tuple(side) for ring in exact.rings(shape) for side in exact.sides(ring)} for shape in shapes]
    outline = star(np.random.default_rng(seed), 6, (3, 3), 4).boundary
    for start, end in sides[-1] if overlay.parents[-1, 1] < 0 else ():
        middle = shapely.Point([float(a + b) / 2 for a, b in zip(start, end)])
        is_of_whole_disc = any(
            shape.boundary.distance(middle) < 1e-12 and len(each) == 20 for shape, each in zip(shapes, sides)
        )
        assert any((end, start) in each for each in sides[:-1]) or outline.distance(middle) < 1e-12 or is_of_whole_disc


@both_methods
@given(seeds)
def test_intersecting_then_subtracting_stacked_features_leaves_nothing(seed):
    rng = np.random.default_rng(seed)
    second = discs(rng, 5)
    _, common = overlaid([star(rng, 9, (3, 3), 4)], second, operation=Operation.INTERSECTION)
    assert len(overlaid(common, second, operation=Operation.DIFFERENCE)[1]) == 0


@given(seeds, operations, st.sampled_from([0.1, 0.25, 2.0]))
def test_the_grid_gives_what_geos_does(seed, operation, size):
    rng = np.random.default_rng(seed)
    first, second = ([star(rng, 9, rng.uniform(0, 2, 2), 8)] for _ in range(2))
    _, found, _ = assert_like_geos(first, second, operation, grid_size=size)
    xy = shapely.get_coordinates([*found.values()])
    assert np.array_equal(xy, np.round(np.round(xy / size) * size, 2))


@both_methods
@given(seeds, operations)
def test_stacked_features_on_a_grid_are_valid_and_close(seed, operation):
    first, second = discs(np.random.default_rng(seed), 5), turned(squares(2), 0.3)
    overlay, shapes = overlaid(first, second, operation=operation, grid_size=0.01)
    expected = expected_rows(first, second, operation)
    assert shapely.is_valid(shapes).all() and overlay.max_shift < 0.0071
    assert np.array_equal(shapely.get_coordinates(shapes), shapely.get_coordinates(shapes).round(2))
    assert shapely.area(shapes).sum() == pytest.approx(sum(shape.area for shape in expected.values()), abs=0.3)


@both_methods
def test_the_grid_names_what_it_collapses_and_refuses_to_be_too_fine():
    first = [shapely.box(0, 0, 5, 5), shapely.box(1, 1, 6, 6), shapely.box(2.1, 2.1, 2.2, 4)]
    for layer in (first, first[1:]):
        overlay, _ = overlaid(layer, [shapely.box(0, 0, 9, 9)], operation=Operation.INTERSECTION, grid_size=1)
        assert overlay.collapsed[0].tolist() == [len(layer) - 1]
    with pytest.raises(InputError, match="finer than"):
        overlaid(first, first, grid_size=1e-20)


@pytest.mark.parametrize("is_stacked", [False, True])
def test_shares_under_overlaps_are_those_of_counting_cells(is_stacked, monkeypatch):
    monkeypatch.setattr(limits, "_SPARE_CROSSINGS", -100 if is_stacked else 2000)
    rng = np.random.default_rng(2)
    low = rng.integers(0, 6, (2, 6, 2))
    layers = [shapely.box(*corner.T, *(corner + 4).T) for corner in low]
    overlay = PolygonOverlay([polygons(layer) for layer in layers], OverlayRules(), all_faces=True)
    shares = shares_of(overlay, Ground(), [0, 1])
    cells = shapely.centroid(squares(10, 1.0))
    held = [shapely.contains(layer[:, None], cells) for layer in layers]
    assert (overlay.shared is None) == is_stacked
    for row, parents in enumerate(overlay.parents):
        for side in np.flatnonzero(parents >= 0):
            depth, other = held[1 - side].sum(axis=0), parents[1 - side]
            own = held[side][parents[side]] & (held[1 - side][other] if other >= 0 else depth == 0)
            assert shares.plain[row, side] == pytest.approx(own.sum() / 16)
            assert shares.of_total[row, side] == pytest.approx((own / np.maximum(depth, 1)).sum() / 16)


@both_methods
def test_a_row_as_thin_as_rounding_is_left_out_unless_its_parent_is_as_thin():
    edge = np.nextafter(np.nextafter(1.0, 0), 0)
    overlay, _ = overlaid([shapely.box(0, 0, 1, 1)], [shapely.box(edge, 0, 2, 1), shapely.box(0.5, 0, 0.5 + 2e-16, 1)])
    assert overlay.parents.tolist() == [[0, 1], [0, -1], [-1, 0]]


def test_a_layer_too_deep_to_cut_against_itself_is_refused_before_it_is_subdivided(monkeypatch):
    monkeypatch.setattr("planform.geometry.subdivision.subdividing.build_dcel", None)
    monkeypatch.setattr(limits, "MOST_MEMBERS", 1_000_000)
    with pytest.raises(LimitError, match="overlap so deeply"):
        overlaid(discs(np.random.default_rng(0), 600))


def long_segments(rng, kind, count):
    """Parallel, or the spokes of a fan; a few short ones cross them or end on them."""
    place = np.arange(count)[:, None] * np.array([1.0, 0])
    start, end = (place, place + 5e4) if kind == "parallel" else (np.zeros((count, 2)), place + 5e4)
    on = rng.integers(0, count, 40)
    middle = (start[on] + end[on]) / 2
    return np.concatenate([start, middle]), np.concatenate([end, middle + rng.integers(-3, 4, (40, 2))])


@settings(max_examples=4)
@given(seeds, st.sampled_from(["parallel", "fan"]))
def test_long_segments_are_paired_sparingly_and_no_meeting_is_missed(seed, kind):
    start, end = long_segments(np.random.default_rng(seed), kind, 1500)
    lines = shapely.linestrings(np.stack([start, end], axis=1))
    short, long = np.nonzero(shapely.intersects(lines[1500:, None], lines[:1500]))
    found = {tuple(sorted(pair)) for batch in segment_pairs(start, end) for pair in zip(*batch)}
    assert found >= set(zip(long, short + 1500)) and len(found) < 50_000
    others = start[1::2], end[1::2]
    pairs = segment_pairs_between((start[::2], end[::2]), others)
    found = {tuple(sorted((2 * one, 2 * other + 1))) for batch in pairs for one, other in zip(*batch)}
    assert (
        found >= {(one, other + 1500) for one, other in zip(long, short) if (one + other) % 2} and len(found) < 50_000
    )
