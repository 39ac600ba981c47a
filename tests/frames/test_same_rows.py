"""Rows depend neither on how a frame is partitioned, nor on features that are far away."""

import datetime
import warnings

import dask
import dask.dataframe
import dask_geopandas
import geopandas as gpd
import numpy as np
import pandas as pd
import pytest
import shapely
from hypothesis import given
from hypothesis import strategies as st
from shapely import LineString, Point, Polygon, box

from helpers.shapes import seeds, star
from planform import frames

pytestmark = pytest.mark.filterwarnings("ignore::planform.frames.PlanformWarning")
HOWS = ["intersection", "union", "identity", "symmetric_difference", "difference", "clip"]
COLUMNS = {
    "whole": lambda rng, count: rng.integers(0, 5, count),
    "flag": lambda rng, count: rng.random(count) < 0.5,
    "text": lambda rng, count: rng.choice(np.array(["a", "Zoë", "", None]), count),
    "list": lambda rng, count: [[each, "x"] for each in range(count)],
    "day": lambda rng, count: [datetime.date(2020, 1, 1 + each % 28) for each in range(count)],
    "kind": lambda rng, count: pd.Categorical(rng.choice(["u", "v", "w"], count)),
}


@pytest.fixture(autouse=True, scope="module")
def in_this_process():
    with dask.config.set(scheduler="synchronous"):
        yield


def random_shapes(rng, kind):
    """Tenths are no floats, so corners lie on edges but for rounding."""
    count = rng.integers(1, 13)
    corners = 5 + (rng.integers(0, 12, (count, 1, 2)) + rng.integers(0, 6, (count, 3, 2))) / 10
    if kind == "tiles":
        return shapely.get_parts(shapely.delaunay_triangles(shapely.multipoints(corners.reshape(-1, 2)[:12])))
    if kind == "stars":
        return np.array([star(rng, 9, each[0], 0.5) for each in corners])
    by_kind = {"points": shapely.points(corners[:, 0]), "lines": shapely.linestrings(corners)}
    by_kind |= {"triangles": shapely.polygons(corners), "nothing": np.full(count, None)}
    if kind == "mixed":
        return np.stack(list(by_kind.values()))[rng.integers(0, 4, count), np.arange(count)]
    return by_kind[kind]


def random_frame(rng, kinds):
    shapes = random_shapes(rng, rng.choice(kinds))
    if rng.random() < 0.25:
        some = rng.random(len(shapes)) < 0.5
        shapes[some] = shapely.transform(shapely.force_3d(shapes[some]), lambda xyz: xyz[:, [0, 1, 0]], include_z=True)
    columns = {name: values(rng, len(shapes)) for name, values in COLUMNS.items() if rng.random() < 0.4}
    table = pd.DataFrame({"id": np.arange(len(shapes)), "people": rng.random(len(shapes)), **columns})
    return gpd.GeoDataFrame(table, geometry=shapes, crs=3857)


def partitioned(frame, cuts):
    parts = [dask.delayed(frame.iloc[start:stop]) for start, stop in zip([0, *cuts], [*cuts, len(frame)])]
    with dask.config.set({"dataframe.convert-string": False}):
        return dask.dataframe.from_delayed(parts, meta=frame.iloc[:0])


def overlaid(first, second, how, **options):
    found = frames.clip(first, second, **options) if how == "clip" else frames.overlay(first, second, how, **options)
    return found.compute() if hasattr(found, "compute") else found


def assert_same(found, expected, to_the_bit=True):
    """Otherwise a polygon may start elsewhere, and have a vertex more where another feature touches its edge."""
    if not to_the_bit and len(found) == len(expected):
        ours, theirs = (np.asarray(each.geometry.array) for each in (found, expected))
        is_close = (shapely.area(theirs) > 0) & (shapely.has_z(ours) == shapely.has_z(theirs))
        is_close[is_close] = shapely.area(shapely.symmetric_difference(ours[is_close], theirs[is_close])) < 1e-12
        found = found.set_geometry(np.where(is_close, theirs, ours), crs=found.crs)
    pd.testing.assert_frame_equal(*(each.reset_index(drop=True).to_wkb() for each in (found, expected)), rtol=1e-9)


def random_job(rng, how):
    polygons = ["tiles", "stars", "triangles", "triangles", "mixed"]
    layers = [random_frame(rng, [*polygons, "lines", "points"]), random_frame(rng, polygons)]
    dimensions = [shapely.get_dimensions(layer.geometry.array).max(initial=-1) for layer in layers]
    options = {"grid_size": 0.03} if rng.random() < 0.25 else {}
    options["keep_geom_type"] = rng.random() < 0.7
    if how != "clip" and dimensions == [2, 2] and rng.random() < 0.3:
        options["apportion1"] = ["people"]
    return layers, options


@given(seeds, st.sampled_from(HOWS))
def test_dask_gives_the_rows_of_one_process(seed, how):
    rng = np.random.default_rng(seed)
    layers, options = random_job(rng, how)
    lazy = [partitioned(layer, np.sort(rng.integers(0, len(layer) + 1, rng.integers(4)))) for layer in layers]
    if rng.random() < 0.3:
        lazy[seed % 2] = layers[seed % 2]
    try:
        expected = overlaid(*layers, how, **options)
    except frames.InputError:
        with pytest.raises(frames.InputError):
            overlaid(*lazy, how, **options)
    else:
        assert_same(overlaid(*lazy, how, **options), expected, to_the_bit=False)


STRIPS = [box(20 + i / 4, 40, 20.125 + i / 4, 50) for i in range(30)]
STRIPS += [box(19, 41 + i / 4, 30, 41.125 + i / 4) for i in range(30)]
FAR = {
    "crossing strips": STRIPS,
    "a large one": [box(1e6, 1e6, 2e6, 2e6)],
    "many that nothing crosses": [Point(100 + 3 * each, 0).buffer(1) for each in range(50)],
}


@given(seeds, st.sampled_from(HOWS), st.sampled_from(list(FAR)), st.integers(0, 1))
def test_features_far_away_change_nothing(seed, how, far, side):
    rng = np.random.default_rng(seed)
    kinds = ["stars"] if seed % 2 else ["tiles", "triangles"]
    layers = [random_frame(rng, kinds) for _ in range(2)]
    layers = [layer[["id", "geometry"]][layer.area > 0] for layer in layers]
    options = {"keep_geom_type": True, "grid_size": rng.choice([0, 0, 0.03])}
    expected = overlaid(*layers, how, **options)
    layers[side] = pd.concat(
        [layers[side], gpd.GeoDataFrame({"id": -1}, range(len(FAR[far])), geometry=FAR[far], crs=3857)]
    )
    found = overlaid(*layers, how, **options)
    assert_same(found[found.bounds["minx"] < 10], expected, to_the_bit=kinds == ["stars"])


def test_a_row_of_rounding_is_in_neither():
    corners = [(5.1, 45.2), (5.0, 45.5), (5.5, 45.3), (5.4, 45.4), (5.1, 45.2), (5.6, 45.4)]
    corners += [(5.5, 45.5), (5.4, 45.3), (5.0, 45.0), (5.4, 45.0), (5.5, 45.0), (5.4, 45.5)]
    first = gpd.GeoDataFrame(geometry=[*shapely.polygons(np.reshape(corners, (4, 3, 2))), *STRIPS], crs=4326)
    second = gpd.GeoDataFrame(geometry=[Polygon([(5.3, 45.6), (5.4, 45.1), (5.4, 45.5)])], crs=4326)
    counts = [len(overlaid(each, second, "union")) for each in (first, partitioned(first, [4]), first[:4])]
    assert counts == [68, 68, 8]


def test_the_extents_that_a_frame_remembers_are_not_believed(tmp_path):
    shops = gpd.GeoDataFrame({"shop": range(4)}, geometry=shapely.points([5, 6, 105, 106], [5, 6, 5, 6]), crs=32631)
    tracts = gpd.GeoDataFrame({"tract": [0, 1]}, geometry=[box(x, 0, x + 10, 10) for x in (20, 120)], crs=32631)
    dask_geopandas.from_geopandas(shops, npartitions=2).to_parquet(tmp_path)
    lazy = dask_geopandas.read_parquet(tmp_path)
    lazy["geometry"] = lazy.geometry.buffer(30)
    for how in ("intersection", "clip"):
        assert overlaid(lazy, tracts, how)["shop"].tolist() == [0, 1, 2, 3]
        assert len(overlaid(tracts, lazy, how)) == (2 if how == "clip" else 4)


def test_the_first_partition_does_not_decide_the_kind():
    first = gpd.GeoDataFrame(geometry=[LineString([(0, 1), (3, 1)]), box(0, 0, 4, 4), box(5, 0, 9, 4)])
    found = overlaid(partitioned(first, [1, 2]), gpd.GeoDataFrame(geometry=[box(0, 0, 9, 2)]), "intersection")
    assert found.geom_type.tolist() == ["Polygon", "Polygon"]


def test_a_series_is_clipped_to_a_series():
    series = gpd.GeoSeries([box(0, 0, 4, 4), Point(9, 9), Point(1, 1)], index=[7, 8, 9], name="shape")
    found = overlaid(dask_geopandas.from_geopandas(series, npartitions=2), (0, 0, 2, 2), "clip")
    pd.testing.assert_series_equal(found.to_wkb(), frames.clip(series, (0, 0, 2, 2)).to_wkb())


def test_column_names_stay_distinct():
    first, second = (gpd.GeoDataFrame(geometry=[box(x, 0, x + 2, 2)], crs=32631) for x in (0, 1))
    found = frames.overlay(first.assign(n=1, n_1=2, n_2=4), second.assign(n=3))
    assert found.drop(columns="geometry").to_dict("records") == [{"n_1_1": 1, "n_1": 2, "n_2": 4, "n_2_2": 3}]


@pytest.mark.parametrize("how", ["union", "clip"])
def test_a_grid_is_judged_by_the_whole_layer(how):
    first = gpd.GeoDataFrame(geometry=[box(0, 0, 0.1, 0.1), box(1, 0, 4, 3)], crs=4326)
    second = gpd.GeoDataFrame(geometry=[box(0, 0, 9, 9)], crs=4326)
    lazy = partitioned(first, [1])
    assert_same(overlaid(lazy, second, how, grid_size=1), overlaid(first, second, how, grid_size=1))
    for frame in (first, lazy):
        with pytest.raises(frames.InputError, match="GRID_SIZE = 5 is in degrees"):
            overlaid(frame, second, how, grid_size=5)


@pytest.mark.parametrize("tool", [frames.kernel, frames.trapezoids, frames.place_guards, frames.convex_hull_3d])
def test_other_tools_know_what_the_other_partitions_hold(tool):
    sloping = Polygon([(9, 0, 1), (11, 0, 2), (11, 2, 7), (9, 2, 4)])
    frame = gpd.GeoDataFrame({"guard": 7}, range(3), geometry=[box(0, 0, 2, 2), box(4, 0, 6, 2), sloping], crs=32631)
    found, expected = tool(partitioned(frame, [1, 1, 2])).compute(), tool(frame)
    assert_same(*(each.set_geometry(each.normalize()) for each in (found, expected)))
    with pytest.raises(frames.InputError, match="3 feature.s., but none that this tool can use"):
        tool(partitioned(frame.set_geometry([None] * 3), [1]))


def test_text_in_a_frame_in_memory_can_be_written(tmp_path):
    names = pd.Series(["a", None], dtype=object)
    frame = gpd.GeoDataFrame({"name": names}, geometry=[box(0, 0, 2, 2), box(2, 0, 4, 2)], crs=32631)
    frames.overlay(partitioned(frame[["geometry"]], [1]), frame).to_parquet(tmp_path)
    assert gpd.read_parquet(tmp_path)["name"].isna().tolist() == [False, True]


@given(seeds)
def test_features_far_away_change_no_share_on_a_grid(seed):
    rng = np.random.default_rng(seed)
    first, second = (random_frame(rng, ["stars"])[["people", "geometry"]] for _ in range(2))
    options = {"grid_size": 0.03, "add_shares": True, "apportion1": ["people"], "apportion2": ["people"]}
    found = overlaid(pd.concat([first, gpd.GeoDataFrame(geometry=STRIPS, crs=3857)]), second, "union", **options)
    found, expected = found[found.bounds["minx"] < 10], overlaid(first, second, "union", **options)
    assert found.drop(columns="geometry").to_numpy() == pytest.approx(
        expected.drop(columns="geometry").to_numpy(), nan_ok=True
    )
    with pytest.raises(frames.InputError, match="neither add_shares nor apportion2"):
        overlaid(partitioned(first, [1]), second, "union", **options)


def test_a_grid_may_swallow_neither_layer_but_for_the_parts_of_a_mask():
    cells = gpd.GeoDataFrame(geometry=[box(x, y, x + 1, y + 1) for x in range(4) for y in range(4)], crs=32631)
    whole = gpd.GeoDataFrame(geometry=[box(0, 0, 8, 8)], crs=32631)
    for first in (whole, partitioned(whole, [0])):
        assert overlaid(first, cells, "difference", grid_size=2).area.tolist() == [48]
        with pytest.raises(frames.InputError, match='16 of the 16 feature.s. of layer "df2"'):
            overlaid(first, cells, "intersection", grid_size=2)


def test_a_run_on_threads_leaves_warnings_on():
    discs = gpd.GeoDataFrame(geometry=shapely.buffer(shapely.points(3 * np.arange(400), 0), 1, quad_segs=64), crs=32631)
    before = list(warnings.filters)
    for _ in range(10):
        frames.overlay(discs[:1], discs)
    assert warnings.filters == before
