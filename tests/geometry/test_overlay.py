import re

import numpy as np
import pytest
import shapely
from hypothesis import given, settings
from hypothesis import strategies as st

from helpers import exact
from helpers.data import DATA, data_files, geojson_shapes, needs_data
from helpers.shapes import array, grid_shape, grid_triangles, overlaid, polygonal, polygons, seeds, star, turned
from planform.geometry.overlay.engine import PolygonOverlay
from planform.geometry.overlay.options import OverlayRules
from planform.geometry.overlay.rows import Operation
from planform.geometry.overlay.shares import shares_of
from planform.geometry.shapes.ground import Ground
from planform.geometry.shapes.wkb import multipolygon_wkb
from planform.jobs.layers.repair import admit
from planform.jobs.tables.origin import Origin
from planform.jobs.tables.sources import Features


def areas_by_parents(overlay, shapes):
    assert shapely.is_valid(shapes).all()
    return dict(zip(map(tuple, overlay.parents.tolist()), shapely.area(shapes)))


def assert_agrees_with_geos(first, second, slack=1e-9):
    found = areas_by_parents(*overlaid(first, second))
    expected = {(i, j): a.intersection(b).area for i, a in enumerate(first) for j, b in enumerate(second)}
    expected |= {(i, -1): a.difference(shapely.union_all(second)).area for i, a in enumerate(first)}
    expected |= {(-1, j): b.difference(shapely.union_all(first)).area for j, b in enumerate(second)}
    assert {key: found.get(key, 0) for key in expected} == pytest.approx(expected, abs=slack)


@given(seeds)
def test_output_is_valid_and_conserves_area_on_small_grids(seed):
    rng = np.random.default_rng(seed)
    assert_agrees_with_geos([grid_shape(rng), *grid_triangles(rng, 3)], [grid_shape(rng), *grid_triangles(rng, 3)])


@given(seeds)
def test_areas_agree_with_fractions(seed):
    rng = np.random.default_rng(seed)
    first, second = star(rng, 7), star(rng, 7, rng.random(2))
    found, common = areas_by_parents(*overlaid([first], [second])), exact.common_area(first, second)
    expected = {(0, 0): common, (0, -1): exact.area(first) - common, (-1, 0): exact.area(second) - common}
    assert found == pytest.approx({key: float(area) for key, area in expected.items() if area}, abs=1e-14)


@given(seeds, st.integers(6, 15), st.sampled_from([0, 5e5]))
def test_labels_travel_along_edges_into_slivers(seed, exponent, offset):
    """A layer against itself turned by next to nothing: every sliver must be counted, each for the right parents."""
    points = shapely.multipoints(np.random.default_rng(seed).random((12, 2)) * 100 + offset)
    cells = shapely.get_parts(shapely.delaunay_triangles(points))
    overlay, shapes = overlaid(cells, turned(cells, 10.0**-exponent, (offset + 50, offset + 50)))
    assert shapely.is_valid(shapes).all()
    assert overlay.max_shift < 1e-11 * (offset + 100)
    for side in (0, 1):
        own = overlay.parents[:, side] >= 0
        assert np.bincount(overlay.parents[own, side], shapely.area(shapes[own])) == pytest.approx(
            shapely.area(cells), abs=1e-7
        )
    for (a, b), shape in zip(overlay.parents, shapes):
        assert min(a, b) < 0 or cells[a].intersects(cells[b])
        assert a < 0 or shapely.distance(cells[a], shapely.points(shapely.get_coordinates(shape))).max() < 1e-8


def test_a_hundred_overlapping_circles():
    circles = shapely.buffer(shapely.points(np.random.default_rng(3).random((100, 2)) * 4), 1, quad_segs=6)
    overlay, shapes = overlaid(circles)
    assert shapely.is_valid(shapes).all()
    assert np.bincount(overlay.parents[:, 0], shapely.area(shapes)) == pytest.approx(shapely.area(circles), rel=1e-12)
    assert_agrees_with_geos(circles[:50], circles[50:])


@settings(max_examples=settings().max_examples // 2)
@given(seeds, st.integers(9, 16))
def test_many_edges_through_nearly_one_point(seed, exponent):
    rng = np.random.default_rng(seed)
    angle = rng.uniform(0, 2 * np.pi, 16)
    arm = np.column_stack([np.cos(angle), np.sin(angle)])
    wedges = shapely.polygons(
        1 / 3 + rng.normal(size=(16, 1, 2)) * 10.0**-exponent + np.stack([-arm, arm, arm[:, ::-1] * (-1, 1)], axis=1)
    )
    found = areas_by_parents(*overlaid(wedges[:8], wedges[8:], operation=Operation.INTERSECTION))
    for (i, j), area in list(found.items())[::5]:
        assert area == pytest.approx(float(exact.common_area(wedges[i], wedges[8 + j])), abs=1e-12)


def test_nested_holes_and_islands():
    def target(centre):
        squares = [shapely.box(centre - size, -size, centre + size, size) for size in range(12, 0, -1)]
        return shapely.MultiPolygon([outer.difference(inner) for outer, inner in zip(squares[::2], squares[1::2])])

    for centre in (0, 0.25, 1, 7):
        assert_agrees_with_geos([target(0)], [target(centre), shapely.box(-0.5, -0.5, 0.5, 0.5)])


@settings(max_examples=settings().max_examples // 5)
@given(seeds)
def test_same_input_same_output_for_any_order_chunk_size_and_thread_count(seed):
    rng = np.random.default_rng(seed)
    first, second = turned(grid_triangles(rng, 8), 0.1), grid_triangles(rng, 8)
    overlay, shapes = overlaid(first, second, threads=1)
    order = rng.permutation(len(first))
    other, other_shapes = overlaid(
        first[order], shapely.reverse(second), threads=3, chunk_size=int(rng.integers(1, 40))
    )
    renamed = [(order[a] if a >= 0 else -1, b) for a, b in other.parents]
    assert dict(zip(renamed, shapely.to_wkb(shapely.normalize(other_shapes)))) == dict(
        zip(map(tuple, overlay.parents), shapely.to_wkb(shapely.normalize(shapes)))
    )


@given(seeds)
def test_pieces_that_share_a_border_share_its_vertices(seed):
    rng = np.random.default_rng(seed)
    _, shapes = overlaid([star(rng, 9)], [star(rng, 9, (0.3, 0))])
    assert exact.is_noded(
        {tuple(sorted(side)) for shape in shapes for ring in exact.rings(shape) for side in exact.sides(ring)}
    )


@given(seeds)
def test_intersecting_then_subtracting_leaves_nothing(seed):
    rng = np.random.default_rng(seed)
    first, second = [star(rng, 9), star(rng, 9, (1, 0))], [star(rng, 9, (0.3, 0.2))]
    _, common = overlaid(first, second, operation=Operation.INTERSECTION)
    assert len(overlaid(common, second, operation=Operation.DIFFERENCE)[1]) == 0


@pytest.mark.parametrize(
    ("second", "expected"),
    [
        ([], {(0, -1): 4}),
        ([shapely.box(5, 5, 6, 6)], {(0, -1): 4, (-1, 0): 1}),
        ([shapely.box(0, 0, 2, 2)], {(0, 0): 4}),
    ],
    ids=["empty", "disjoint", "identical"],
)
def test_plain_cases(second, expected):
    for operation in Operation:
        kept = {key: area for key, area in expected.items() if operation.keeps(*(np.array(key) >= 0))}
        kept = dict(zip([(0, -1)], kept.values())) if operation == Operation.CLIP else kept
        assert areas_by_parents(*overlaid([shapely.box(0, 0, 2, 2)], second, operation=operation)) == kept


@pytest.mark.parametrize(
    ("operation", "expected"),
    [
        (Operation.UNION, {(0, 0): 1, (0, -1): 2, (-1, 0): 4}),
        (Operation.INTERSECTION, {(0, 0): 1}),
        (Operation.DIFFERENCE, {(0, -1): 2}),
        (Operation.SYMMETRIC_DIFFERENCE, {(0, -1): 2, (-1, 0): 4}),
        (Operation.IDENTITY, {(0, 0): 1, (0, -1): 2}),
        (Operation.CLIP, {(0, -1): 1}),
    ],
)
def test_each_operation_keeps_its_own_rows(operation, expected):
    found = overlaid([shapely.box(0, 0, 3, 1)], [shapely.box(2, 0, 7, 1)], operation=operation)
    assert areas_by_parents(*found) == expected


@given(seeds, st.booleans())
def test_wkb_is_what_geos_writes(seed, has_z):
    rng = np.random.default_rng(seed)
    shapes = array([grid_shape(rng), None, grid_shape(rng, 2)])
    source = polygons(shapely.force_3d(shapes, 2.5) if has_z else shapes)
    assert multipolygon_wkb(source).as_list() == shapely.to_wkb(source.to_shapely(), flavor="iso").tolist()


@pytest.mark.parametrize("part_count", [1, 2])
def test_a_polygon_with_many_holes_goes_back_to_shapely(part_count):
    x = np.arange(2000.0)
    sieve = shapely.Polygon(
        shapely.box(-1, -1, 2001, 2).exterior, shapely.get_exterior_ring(shapely.box(x, 0, x + 0.5, 1)).tolist()
    )
    shape = shapely.MultiPolygon([sieve, shapely.box(0, 5, 1, 6)][:part_count])
    (found,) = polygons([shape]).to_shapely(True)
    assert found.area == shape.area and len(shapely.get_rings(shapely.get_parts(found))) == 2000 + part_count


def test_three_layers():
    found = areas_by_parents(*overlaid(*([shapely.box(x, 0, x + 3, 1)] for x in range(3))))
    assert found == {(0, 0, 0): 1, (0, 0, -1): 1, (-1, 0, 0): 1, (0, -1, -1): 1, (-1, -1, 0): 1}


def jts_pairs(path):
    for case in re.findall(r"<case>(.*?)</case>", re.sub(r"<!--.*?-->", "", path.read_text(), flags=re.S), re.S):
        texts = [text.strip() for _, text in re.findall(r"<([ab])>(.*?)</\1>", case, re.S)]
        shapes = [
            shapely.from_wkb("".join(text.split())) if text[0] == "0" else shapely.from_wkt(text) for text in texts
        ]
        if len(shapes) == 2 and all(shape.area for shape in shapes):
            yield admit(Features(array(shapes), "ab", None), Origin("jts", "ab", print)).geometries


@pytest.mark.parametrize("path", data_files("cases/jts/*Overlay*.xml"))
def test_jts_cases(path):
    for pair in jts_pairs(path):
        for first, second in (pair, pair[::-1]):
            overlay, shapes = overlaid([first], [second], operation=Operation.IDENTITY)
            assert shapely.is_valid(shapes).all()
            error = abs(sum(map(exact.area, shapes)) - exact.area(polygonal(first)))
            assert error <= max(1e-9 * first.area, overlay.max_shift * first.length)


def test_tolerance_moves_the_overlay_and_only_near_the_input():
    fixed = [shapely.box(0, 0, 10, 10), shapely.box(10, 0, 20, 10)]
    moving = ["POLYGON((0.03 -0.02,10.04 0.03,9.97 5,10.02 10.01,5 15,-0.01 9.98,0.03 -0.02))"]
    overlay, shapes = overlaid(fixed, moving, tolerance=0.1)
    assert areas_by_parents(overlay, shapes) == {(0, 0): 100, (1, -1): 100, (-1, 0): 25}
    assert overlay.max_shift == pytest.approx(0.05)


def test_tolerance_within_one_layer_closes_gaps_and_overlaps():
    overlay, shapes = overlaid(
        [shapely.box(0, 0, 1, 1), shapely.box(1.01, 0, 2, 1), shapely.box(1.99, 0, 3, 1)], tolerance=0.05
    )
    assert overlay.parents.tolist() == [[0], [1], [2]]
    assert shapely.area(shapes).sum() == shapely.union_all(shapes).area == 3


def test_tolerance_spares_a_feature_smaller_than_itself():
    found = areas_by_parents(*overlaid([shapely.box(0, 0, 9, 9)], [shapely.box(0.125, 4, 0.25, 4.125)], tolerance=1))
    assert found[0, 0] == 1 / 64


@given(seeds, st.sampled_from([0.01, 0.3, 2]), st.sampled_from([0, 0.05, 0.5]))
def test_cleaning_leaves_no_gap_and_loses_no_feature(seed, tolerance, width):
    rng = np.random.default_rng(seed)
    points = np.concatenate([rng.uniform(1, 9, (10, 2)), [(0, 0), (10, 0), (10, 10), (0, 10)]])
    moved = points + np.concatenate([rng.normal(0, 0.1, (10, 2)), np.zeros((4, 2))])
    first, second = (
        shapely.get_parts(shapely.delaunay_triangles(shapely.multipoints(each))) for each in (points, moved)
    )
    overlay, shapes = overlaid(first, second, tolerance=tolerance, sliver_width=width)
    assert shapely.is_valid(shapes).all()
    assert shapely.area(shapes).sum() == pytest.approx(100)
    assert set(overlay.parents[:, 0]) >= set(range(len(first)))
    assert set(overlay.parents[:, 1]) >= set(range(len(second)))
    if not width:
        own = overlay.parents[:, 0] >= 0
        assert np.bincount(overlay.parents[own, 0], shapely.area(shapes[own])) == pytest.approx(shapely.area(first))


def test_a_sliver_joins_the_longest_border_and_a_thin_feature_stays():
    first = [shapely.box(0, 0, 10, 10), shapely.box(10, 0, 20, 10)]
    second = [
        "POLYGON((0 0,10.25 0,10 10,0 10,0 0))",
        "POLYGON((10.25 0,20 0,20 10,10 10,10.25 0))",
        shapely.box(25, 0, 25.125, 8),
    ]
    overlay, shapes = overlaid(first, second, sliver_width=0.5)
    assert areas_by_parents(overlay, shapes) == {(0, 0): 100, (1, 1): 100, (-1, 2): 1}
    assert overlay.slivers_merged == 1


def test_shares_hold_totals_where_the_other_layer_overlaps_itself():
    layers = [polygons([shapely.box(0, 0, 4, 1)]), polygons([shapely.box(0, 0, 2, 1), shapely.box(1, 0, 3, 1)])]
    shares = shares_of(PolygonOverlay(layers, OverlayRules(), all_faces=True), Ground(), [0])
    assert shares.plain[:, 0].tolist() == [0.5, 0.5, 0.25]
    assert shares.of_total[:, 0].tolist() == [0.375, 0.375, 0.25]


@needs_data
def test_ain():
    layers = [geojson_shapes(DATA / "layers" / f"ain-communes-{year}.geojson") for year in (2016, 2018)]
    _, shapes = overlaid(*layers, operation=Operation.INTERSECTION)
    assert (len(shapes), shapely.area(shapes).sum()) == (2557, pytest.approx(0.671994441836, abs=1e-11))
    _, cleaned = overlaid(*layers, operation=Operation.INTERSECTION, tolerance=0.0001, sliver_width=0.003)
    assert len(cleaned) <= 600
    assert shapely.area(cleaned).sum() == pytest.approx(0.671994441836, rel=2e-5)
