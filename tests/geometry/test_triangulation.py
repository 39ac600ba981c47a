import numpy as np
import pytest
import shapely
from hypothesis import given
from hypothesis import strategies as st

from helpers import exact
from helpers.data import data_files, earcut_case, instance, repaired_earcut_case
from helpers.shapes import array, comb, grid_shape, plan_of, polygons, seeds, star, turned
from planform.geometry.triangulation.colouring import three_colours
from planform.geometry.triangulation.domain import polygon_domain
from planform.geometry.triangulation.methods import TriangulationMethod, triangulate
from planform.geometry.triangulation.results import Triangulated
from planform.jobs.layers.repair import admit
from planform.jobs.tables.origin import Origin
from planform.jobs.tables.sources import Features

every_method = pytest.mark.parametrize("method", list(TriangulationMethod))


def checked_mesh(shape, method):
    """Anticlockwise triangles on the shape's own vertices, whose unshared sides are as long as its boundary."""
    mesh = triangulate(polygon_domain(polygons([shape])), method)
    triangles = mesh.to_shapely(slice(None))
    assert {tuple(xy) for xy in mesh.xy} == {tuple(xy) for xy in shapely.get_coordinates(shape)}
    assert shapely.length(triangles).sum() - 2 * np.hypot(
        *np.diff(mesh.xy[side_ends(mesh, mesh.diagonals())], axis=1)[:, 0].T
    ).sum() == pytest.approx(shape.length, rel=1e-7)
    if len(mesh) < 600:
        exact.assert_tiles(triangles, shape)
    else:
        assert_tiles_by_geos(mesh, triangles, shape)
    return mesh


def side_ends(mesh, side):
    return np.column_stack([mesh.corner[side], mesh.triangles[side // 3, (side + 1) % 3]])


def assert_tiles_by_geos(mesh, triangles, shape):
    """Unsigned areas that sum to the signed total leave no room for an overlap."""
    assert shapely.is_ccw(shapely.get_exterior_ring(triangles)).all()
    assert shapely.area(triangles).sum() == pytest.approx(shape.area, rel=1e-11)
    ends = side_ends(mesh, np.arange(len(mesh.corner)))
    sides = set(map(tuple, ends.tolist()))
    assert len(sides) == len(ends)
    rim = mesh.xy[[side for side in sides if side[::-1] not in sides]]
    assert shapely.length(shapely.linestrings(rim)).sum() == pytest.approx(shape.length, rel=1e-11)


@every_method
@pytest.mark.parametrize(
    ("wkt", "count"),
    [
        ("POLYGON((0 0,4 0,0 3,0 0))", 1),
        ("POLYGON((0 0,30 0,30 50,0 50,0 0),(0 50,8 38,14 44,0 50),(6 6,6 14,14 6,6 6))", 10),
        ("POLYGON((0 0,0 0,1 0,2 0,3 0,3 1,3 2,3 2,0 2,0 1,0 0))", 6),
        ("POLYGON((0 0,6 0,6 6,0 6,0 0),(3 0,4 2,2 2,3 0))", 6),
        (
            "POLYGON((500000 5600000,500010 5599990,500020 5600000,500020 5600020,500010 5600030,500000 5600020,"
            "500000 5600000),(500010 5600002,500013 5600005,500010 5600008,500010 5600002),"
            "(500010 5600012,500010 5600018,500007 5600015,500010 5600012))",
            14,
        ),
    ],
    ids=["triangle", "hole_touching_a_corner", "collinear_and_repeated", "hole_touching_an_edge", "holes_sharing_an_x"],
)
def test_known_cases(method, wkt, count):
    assert len(checked_mesh(shapely.from_wkt(wkt), method)) == count


@every_method
def test_hole_touching_a_corner_has_area_1408(method):
    shape = "POLYGON((0 0,30 0,30 50,0 50,0 0),(0 50,8 38,14 44,0 50),(6 6,6 14,14 6,6 6))"
    assert checked_mesh(shapely.from_wkt(shape), method).areas().sum() == 1408


@every_method
@given(seed=seeds, angle=st.sampled_from([0, 0, 1e-16, 0.3]))
def test_degenerate_grids(method, seed, angle):
    shape = grid_shape(np.random.default_rng(seed))
    checked_mesh(turned(shape, angle) if turned(shape, angle).is_valid else shape, method)


@every_method
def test_long_reflex_chain(method):
    x = np.linspace(-1, 1, 400)
    assert len(checked_mesh(shapely.Polygon([(-9, 0), *zip(x * x / 2, x)]), method)) == 399


@pytest.mark.parametrize("path", data_files("agplib/*.pol"))
def test_agplib(path):
    shape = instance(path.stem)
    count = len(np.unique(shapely.get_coordinates(shape), axis=0)) + 2 * len(shape.interiors) - 2
    assert [len(checked_mesh(shape, method)) for method in TriangulationMethod] == [count] * len(TriangulationMethod)


def area_as_drawn(polygon):
    """The shell less its holes. A hole outside the shell is another part, and one within a hole is an island."""
    shell, *holes = (shapely.make_valid(shapely.Polygon(ring)).buffer(0) for ring in shapely.get_rings(polygon))
    holes = array(holes)
    is_island = [(shapely.covers(holes, hole) & (shapely.area(holes) > hole.area)).any() for hole in holes]
    added = [hole for hole, island in zip(holes, is_island) if island or not shell.intersection(hole).area]
    return shapely.union_all([shell.difference(shapely.union_all(holes)), *added]).area


@pytest.mark.parametrize("path", data_files("cases/earcut/*.json"))
def test_earcut_cases(path):
    shape, warnings = earcut_case(path), []
    (admitted,) = admit(Features(array([shape]), [7], None), Origin(path.stem, [7], warnings.append)).geometries
    assert bool(warnings) != shape.is_valid
    assert (admitted.area if admitted else 0) == pytest.approx(area_as_drawn(shape), rel=1e-12)
    for method in TriangulationMethod if admitted else ():
        checked_mesh(admitted, method)


@every_method
@given(seed=seeds)
def test_inner_walls_become_sides(method, seed):
    rng = np.random.default_rng(seed)
    walls = shapely.linestrings(rng.integers(0, 7, (5, 2, 2)).astype(float))
    mesh = plan_of([shapely.box(0, 0, 6, 6)], walls, method=method).mesh
    assert mesh.areas().sum() == pytest.approx(36)
    inner = shapely.union_all(walls[shapely.length(walls) > 0]).difference(shapely.box(0, 0, 6, 6).boundary)
    assert shapely.length(
        shapely.linestrings(mesh.xy[side_ends(mesh, np.flatnonzero(mesh.across < 0))])
    ).sum() == pytest.approx(24 + 2 * inner.length)


@given(seeds)
def test_delaunay_is_locally_delaunay(seed):
    rng = np.random.default_rng(seed)
    assert_locally_delaunay(checked_mesh(star(rng, 40) if seed % 2 else grid_shape(rng), TriangulationMethod.DELAUNAY))


def assert_locally_delaunay(mesh):
    """The two angles opposite each diagonal sum to at most a half turn."""
    side = mesh.diagonals()
    a, b = mesh.xy[side_ends(mesh, side)].transpose(1, 0, 2) @ (1, 1j)
    c, d = (mesh.xy[mesh.triangles[each // 3, (each + 2) % 3]] @ (1, 1j) for each in (side, mesh.across[side]))
    assert (np.abs(np.angle((b - c) / (a - c))) + np.abs(np.angle((a - d) / (b - d))) <= np.pi + 1e-9).all()


@pytest.mark.parametrize("path", data_files("agplib/*.pol"))
def test_delaunay_on_agplib(path):
    assert_locally_delaunay(triangulate(polygon_domain(polygons([instance(path.stem)])), TriangulationMethod.DELAUNAY))


@pytest.mark.parametrize("path", data_files("cases/earcut/*.json"))
def test_delaunay_on_earcut_cases(path):
    assert_locally_delaunay(
        triangulate(polygon_domain(polygons([repaired_earcut_case(path)])), TriangulationMethod.DELAUNAY)
    )


@given(seeds)
def test_three_colours_are_proper(seed):
    mesh = triangulate(polygon_domain(polygons([star(np.random.default_rng(seed), 50), comb(5)])))
    colour = three_colours(mesh)
    assert (np.sort(colour.reshape(-1, 3)) == [0, 1, 2]).all()
    assert len(set(zip(mesh.corner, colour))) == len(mesh.xy)


def test_vertex_kinds_and_dual_tree():
    result = Triangulated(polygons(["POLYGON((0 0,2 1,4 -1,5 3,4 6,2 4,0 5,0 0))"]))
    points, _, kinds, _ = result.vertices()
    start, end, split, merge, regular = range(5)
    expected = {(0, 0): end, (2, 1): split, (4, -1): end, (5, 3): regular, (4, 6): start, (2, 4): merge, (0, 5): start}
    assert dict(zip(map(tuple, shapely.get_coordinates(points)), kinds)) == expected
    assert len(result.dual()[0]) == len(result.feature) - 1 == 4
