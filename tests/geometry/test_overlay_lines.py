import numpy as np
import pytest
import shapely
from hypothesis import given
from hypothesis import strategies as st

from helpers.shapes import array, grid_shape, grid_triangles, polygons, seeds, star, turned
from planform.geometry.overlay.mixed import MixedOverlay
from planform.geometry.overlay.options import OverlayRules
from planform.geometry.overlay.rows import Operation
from planform.geometry.shapes.flat import LINES, POINTS
from planform.geometry.shapes.ground import Ground
from planform.geometry.shapes.paths import Paths
from planform.geometry.shapes.wkb import paths_wkb


def cut(shapes, others, operation=Operation.IDENTITY, dimension=LINES, measures=None, **options):
    first = Paths.from_shapely(array(shapes), dimension, measures)
    result = MixedOverlay([first, polygons(others)], OverlayRules(operation, **options), ground=Ground())
    return result, np.concatenate([array([]), *(chunk.to_shapely(True) for chunk in result.chunks())])


def walks(rng, count):
    """On the grid of the polygons, so they run along borders and through corners; with repeated vertices."""
    return shapely.linestrings(np.repeat(rng.integers(-1, 8, (count, 5, 2)), [1, 2, 1, 1, 2], axis=1).astype(float))


def held_length(line, shape):
    """Segment by segment, since GEOS counts a stretch that a line passes twice only once."""
    xy = shapely.get_coordinates(line)
    return shapely.length(shapely.intersection(shapely.linestrings(np.stack([xy[:-1], xy[1:]], axis=1)), shape)).sum()


@given(seeds)
def test_lines_have_the_lengths_that_geos_gives(seed):
    rng = np.random.default_rng(seed)
    lines, others = walks(rng, 5), [grid_shape(rng), shapely.box(1, 1, 4, 3), shapely.box(4, 1, 5, 6)]
    result, shapes = cut(lines, others)
    covered = [held_length(line, shapely.union_all(others)) for line in lines]
    expected = {(i, j): held_length(line, other) for i, line in enumerate(lines) for j, other in enumerate(others)}
    expected |= {(i, -1): line.length - covered[i] for i, line in enumerate(lines)}
    expected = {key: length for key, length in expected.items() if length > 1e-9}
    assert list(map(tuple, result.parents)) == list(expected)
    assert shapely.length(shapes) == pytest.approx(list(expected.values()))
    assert np.bincount(result.parents[:, 0], result.shares().of_total[:, 0])[result.parents[:, 0]] == pytest.approx(1)
    assert shapely.length(cut(lines, others, Operation.CLIP)[1]) == pytest.approx(
        [each for each in covered if each > 1e-9]
    )
    rest = [length for (_, other), length in expected.items() if other < 0]
    assert shapely.length(cut(lines, others, Operation.DIFFERENCE)[1]) == pytest.approx(rest)


@given(seeds, st.sampled_from([0, 5e6]))
def test_the_pieces_of_a_line_join_up_and_subtracting_again_leaves_nothing(seed, offset):
    rng = np.random.default_rng(seed)
    line, other = shapely.linestrings(rng.uniform(-1, 1, (6, 2)) + offset), star(rng, 12, (offset, offset))
    result, shapes = cut([line], [other])
    assert (
        shapely.line_merge(shapely.multilinestrings(shapely.get_parts(shapes)), directed=True).geom_type == "LineString"
    )
    assert len(cut(shapes[result.parents[:, 1] == 0], [other], Operation.DIFFERENCE)[1]) == 0


@given(seeds)
def test_points_on_a_border_belong_to_each_polygon(seed):
    rng = np.random.default_rng(seed)
    points, others = shapely.multipoints(rng.integers(0, 13, (8, 2, 2)) / 2), [grid_shape(rng), *grid_triangles(rng, 2)]
    result, shapes = cut(points, others, dimension=POINTS)
    expected = {(i, j): each & other for i, each in enumerate(points) for j, other in enumerate(others)}
    for i, each in enumerate(points):
        expected[i, -1] = shapely.MultiPoint(
            [part for part in each.geoms if not shapely.intersects(part, others).any()]
        )
    expected = {key: shape for key, shape in expected.items() if not shape.is_empty}
    assert list(map(tuple, result.parents)) == list(expected)
    assert shapely.equals(shapes, list(expected.values())).all()


@pytest.mark.parametrize("options", [{}, {"grid_size": 0.5}, {"tolerance": 0.1}])
def test_z_and_m_run_along_a_line(options):
    line, measures = "LINESTRING Z(0 1 0,4 1 8,4 5 8)", [np.array([100.0, 104, 108])]
    result, _ = cut([line], [shapely.box(1, 0, 6, 2)], measures=measures, **options)
    inside, outside = (np.column_stack([each.xy, each.z, each.m]).tolist() for each in result.chunks())
    assert inside == [[1, 1, 2, 101], [4, 1, 8, 104], [4, 2, 8, 105]]
    assert outside == [[0, 1, 0, 100], [1, 1, 2, 101], [4, 2, 8, 105], [4, 5, 8, 108]]


@pytest.mark.parametrize("options", [{"grid_size": 0.1}, {"tolerance": 0.05}])
def test_a_line_beside_a_border_is_put_on_it(options):
    plots = [shapely.box(0, 0, 2, 2), shapely.box(2, 0, 4, 2)]
    result, shapes = cut(["LINESTRING(2.01 -1,2.02 3)"], plots, Operation.INTERSECTION, **options)
    assert result.parents.tolist() == [[0, 0], [0, 1]]
    assert shapely.length(shapes) == pytest.approx([2, 2], abs=1e-3)


def test_a_line_that_nothing_crosses_is_untouched_and_one_of_no_length_is_named():
    lines = array(["LINESTRING(1 1,1 1,3 3,1 3,3 1,3 1)", "LINESTRING(2 2,2 2)", "LINESTRING(0 2,4 2.5)"])
    result, shapes = cut(lines, turned(array([shapely.box(-9, -9, 9, 9)]), 0.5))
    assert shapely.to_wkb(shapes).tolist() == shapely.to_wkb(lines[::2]).tolist()
    assert result.collapsed[0].tolist() == [1]


@pytest.mark.parametrize("z", [False, True])
@pytest.mark.parametrize(
    ("dimension", "shapes"),
    [
        (POINTS, ["MULTIPOINT(1 2,3 4)", None, "POINT(5 6)"]),
        (LINES, ["LINESTRING(1 2,3 4)", None, "MULTILINESTRING((1 2,3 4),(0 0,1 1,2 0))"]),
    ],
)
def test_wkb_is_what_geos_writes(dimension, shapes, z):
    paths = Paths.from_shapely(shapely.force_3d(array(shapes), 7) if z else array(shapes), dimension)
    for singles in (False, True):
        assert paths_wkb(paths, singles).as_list() == shapely.to_wkb(paths.to_shapely(singles), flavor="iso").tolist()
