"""A piece lies on the surface of its parent."""

import numpy as np
import pytest
import shapely
from hypothesis import given
from hypothesis import strategies as st

from helpers.shapes import array, grid_shape, grid_triangles, overlaid, plan_of, polygons, seeds, star
from planform.geometry.decomposition.kernel import kernels
from planform.geometry.overlay.rows import Operation
from planform.geometry.triangulation import surface


def on_plane(shapes, plane):
    shapes = shapely.force_3d(array(shapes))
    xy, owner = shapely.get_coordinates(shapes, return_index=True)
    return shapely.set_coordinates(shapes, np.column_stack([xy, height(plane[owner], xy)]))


def height(plane, xy):
    return plane[..., 0] + (plane[..., 1:] * xy).sum(axis=-1)


def points(shapes):
    return shapely.get_coordinates(shapes, include_z=True)


@given(seeds, st.sampled_from(Operation), st.booleans(), st.sampled_from([{}, {"sliver_width": 0.2}]))
def test_every_piece_lies_on_its_parents_plane(seed, operation, has_z, options):
    rng = np.random.default_rng(seed)
    layers = [[grid_shape(rng), star(rng, 9, (9, 3), 3)], [*grid_triangles(rng, 3), star(rng, 7, (8, 3), 1)]]
    planes = [rng.normal(size=(len(layer), 3)) for layer in layers]
    second = on_plane(layers[1], planes[1]) if has_z else layers[1]
    overlay, shapes = overlaid(on_plane(layers[0], planes[0]), second, operation=operation, **options)
    for (a, b), shape in zip(overlay.parents, shapes):
        plane = planes[0][a] if a >= 0 else planes[1][b] * has_z
        assert points(shape)[:, 2] == pytest.approx(height(plane, points(shape)[:, :2]), abs=1e-9)


@pytest.mark.parametrize("large", [3, 5000])
def test_a_folded_polygon_gives_the_heights_of_its_triangles(large, monkeypatch):
    monkeypatch.setattr(surface, "_LARGE", large)
    roof = "POLYGON Z((0 0 0,5 -1 4,10 0 0,5 1 4,0 0 0))"
    _, shapes = overlaid([roof], [shapely.box(2.5, -0.25, 7.5, 0.25)], operation=Operation.CLIP)
    assert points(shapes)[:, 2] == pytest.approx(2)


def test_a_layer_cut_against_itself_keeps_each_feature_on_its_own_surface():
    planes = np.array([(0, 1, 0), (50, 0, 2)])
    overlay, shapes = overlaid(on_plane([shapely.box(0, 0, 4, 4), shapely.box(2, 2, 6, 6)], planes))
    for (parent,), shape in zip(overlay.parents, shapes):
        assert points(shape)[:, 2] == pytest.approx(height(planes[parent], points(shape)[:, :2]))


def test_inside_a_level_footprint_the_overlay_parent_gives_the_heights():
    first, second = shapely.force_3d([shapely.box(0, 0, 4, 4), shapely.box(2, 2, 6, 6)], [1, 9])
    for operation, inner in ((Operation.INTERSECTION, 9), (Operation.CLIP, 1)):
        _, shapes = overlaid([first], [second], operation=operation)
        assert set(map(tuple, points(shapes))) == {(2, 2, inner), (4, 2, 1), (4, 4, 1), (2, 4, 1)}


def test_kernels_and_the_corners_of_obstacles_lie_on_the_slope_too():
    plane = np.array([(3, 0.5, 0.25)])
    ramp = on_plane([shapely.box(0, 0, 9, 9) - shapely.box(5, 5, 9, 9)], plane)
    mesh = plan_of(ramp, [shapely.box(1, 1, 2, 2)]).mesh
    for found in (points(kernels(polygons(ramp)).polygons), mesh.points(mesh.corner)):
        assert found[:, 2] == pytest.approx(height(plane[0], found[:, :2]))
