import csv
import json

import numpy as np
import pytest
import shapely
from qgis.core import QgsProcessingException, QgsProcessingFeatureSourceDefinition, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QDate, QDateTime

from helpers.data import DATA, data_files, needs_data
from helpers.samples import PARCELS, ROOMS, ZONING
from helpers.toolbox import layer, rows, run

OPERATIONS = {"union": 0, "intersection": 1, "difference": 2, "symmetricaldifference": 3}
A, B = shapely.box(0, 0, 2, 1), shapely.box(1, 0, 3, 1)


def qgis_cases():
    if not DATA.is_dir():
        return [pytest.param(None, marks=needs_data)]
    with open(DATA / "cases/qgis/CASES.tsv") as file:
        return [pytest.param(case, id=case["expected"][9:]) for case in csv.DictReader(file, delimiter="\t")]


def assert_same_rows(found, expected, fields, slack=1e-9):
    def keyed(source):
        kept = [index for index, shape in enumerate(source.shapes) if shape is not None and shape.area]
        return [([source[field][index] for field in fields], source.shapes[index]) for index in kept]

    waiting = keyed(expected)
    for values, shape in keyed(found):
        match = [row for row in waiting if row[0] == values and row[1].symmetric_difference(shape).area <= slack]
        assert match, values
        waiting.remove(match[0])
    assert not waiting


@pytest.mark.parametrize("case", qgis_cases())
@needs_data
def test_qgis_cases(case):
    folder, tool = DATA / "cases/qgis", case["algorithm"].split(":")[1]
    given = {
        key: str(folder / value) if key in ("INPUT", "OVERLAY") else value
        for key, value in json.loads(case["params"]).items()
    }
    expected = rows(folder / case["expected"])
    if tool in OPERATIONS:
        found = run("overlay", OPERATION=OPERATIONS[tool], **given).output
        fields = [field for field in expected.columns if not field.startswith("fid")]
    else:
        found = run(
            "convexhull", INPUT=given["INPUT"], SCOPE=int(tool == "convexhull"), GROUP_FIELDS=given.get("FIELD")
        ).output
        fields = [field for field in expected.columns if field not in ("fid", "id", "area", "perimeter")]
    assert_same_rows(found, expected, fields)


@pytest.mark.parametrize("tool", OPERATIONS)
def test_rows_and_fields_are_those_of_qgis(tool):
    first = layer([A, shapely.box(0, 0.5, 1.5, 2), None], id=[1, 2, 3])
    second = layer([B, shapely.box(1.2, 0, 1.4, 3)], ID=[7, 8], note=["x", "y"])
    ours, theirs = (
        run("overlay", INPUT=first, OVERLAY=second, OPERATION=OPERATIONS[tool]).output,
        run(f"native:{tool}", INPUT=first, OVERLAY=second).output,
    )
    assert list(ours.columns) == list(theirs.columns)
    assert_same_rows(ours, theirs, list(ours.columns))
    assert (3 in ours["id"]) == (tool != "intersection")


@pytest.mark.parametrize("path", data_files("cases/geofileops/*.gpkg"))
def test_geofileops_cases(path):
    for other in (None, str(path.with_name("polygon-zone.gpkg"))):
        assert shapely.is_valid(run("overlay", INPUT=str(path), OVERLAY=other, OPERATION=1).output.shapes).all()
    repaired = run("triangulate", INPUT=str(path), MULTIPART=True).output
    assert run("overlay", INPUT=str(path)).output.area == pytest.approx(repaired.area)


@pytest.mark.parametrize("suffix", [None, "gpkg"])
def test_attribute_types_survive_beside_nulls(tmp_path, suffix):
    values = {
        "big": 2**62 + 1,
        "day": QDate(2024, 2, 29),
        "at": QDateTime(2024, 2, 29, 12, 30),
        "flag": False,
        "text": "Ελλάδα 東京",
    }
    first = layer([A], "EPSG:3857", **{name: [value] for name, value in values.items()})
    output = str(tmp_path / f"out.{suffix}") if suffix else "memory:"
    found = run("overlay", INPUT=first, OVERLAY=layer([B], "EPSG:3857", n=[4]), OUTPUT=output).output
    assert {name: found[name] for name in values} == {name: [value, value, None] for name, value in values.items()}
    assert [(value, type(value)) for value in found["n"]] == [(4, int), (None, type(None)), (4, int)]


@pytest.mark.parametrize("fid", [1, "plots.1"])
def test_fid_on_both_sides_writes_every_row(tmp_path, fid):
    first, second = layer([A], "EPSG:3857", fid=[fid]), layer([B], "EPSG:3857", fid=[fid])
    found = run("overlay", INPUT=first, OVERLAY=second, OUTPUT=str(tmp_path / "out.gpkg")).output
    assert (found["fid"], found["fid_2"]) == ([1, 2, 3], [fid, None, fid])
    assert run("triangulate", INPUT=first, OUTPUT=str(tmp_path / "t.gpkg")).output["fid_2"] == [fid, fid]


def test_similar_names_stay_distinct_in_a_shapefile(tmp_path):
    first = layer([A], "EPSG:3857", population_2016=[1], population_2018=[2], Use=["a"])
    second = layer([B], "EPSG:3857", population_2016=[3], use=["b"])
    found = run("overlay", INPUT=first, OVERLAY=second, OPERATION=1, OUTPUT=str(tmp_path / "out.shp")).output
    assert [values[0] for values in found.columns.values()] == [1, 2, "a", 3, "b"]
    assert len({name.lower() for name in found.columns}) == 5


@pytest.mark.parametrize("suffix", [None, "gpkg", "shp", "geojson"])
def test_lists_and_json_are_carried(tmp_path, suffix):
    features = [
        {
            "type": "Feature",
            "properties": {"tags": ["a", "b"], "xy": [1.5, 2], "more": more},
            "geometry": A.__geo_interface__,
        }
        for more in ({"k": 1}, [])
    ]
    (tmp_path / "in.geojson").write_text(json.dumps({"type": "FeatureCollection", "features": features}))
    found = run(
        "kernel", INPUT=str(tmp_path / "in.geojson"), OUTPUT=str(tmp_path / f"out.{suffix}") if suffix else "memory:"
    ).output
    assert [
        json.loads(value) if isinstance(value, str) else value
        for value in (found[name][0] for name in ("tags", "xy", "more"))
    ] == [["a", "b"], [1.5, 2], {"k": 1}]


def test_other_crs_and_selected_features():
    zoning = run("native:reprojectlayer", INPUT=ZONING, TARGET_CRS="EPSG:4326")["OUTPUT"]
    parcels = QgsProject.instance().addMapLayer(QgsVectorLayer(PARCELS))
    parcels.selectByIds([0, 1])
    found = run(
        "overlay", INPUT=QgsProcessingFeatureSourceDefinition(parcels.id(), True), OVERLAY=zoning, OPERATION=1
    ).output
    assert (set(found["parcel"]), found.area, found.layer.crs().authid()) == (
        {"1-1", "1-2"},
        pytest.approx(2400),
        "EPSG:32633",
    )


def test_z_is_kept_and_interpolated_from_each_parent():
    slope, level = "POLYGON Z((0 0 0,4 0 8,4 4 8,0 4 0,0 0 0))", "POLYGON Z((4 0 50,8 0 50,8 4 50,4 4 50,4 0 50))"
    found = run("overlay", INPUT=layer([slope, level]), OVERLAY=layer([shapely.box(1, -1, 6, 5)]), OPERATION=1).output
    assert [{(x, z) for x, _, z in shapely.get_coordinates(shape, include_z=True)} for shape in found.shapes] == [
        {(1, 2), (4, 8)},
        {(4, 50), (6, 50)},
    ]


def test_curves_and_malformed_rings():
    unclosed = b"\x01\x03\x00\x00\x00\x01\x00\x00\x00\x04\x00\x00\x00" + np.array([0, 0, 1, 0, 1, 1, 0, 1.0]).tobytes()
    source = layer(["CURVEPOLYGON(CIRCULARSTRING(4 0,6 0,4 0))", unclosed, "POLYGON((0 0,1 1,0 0))"])
    result = run("overlay", INPUT=source)
    assert shapely.area(result.output.shapes) == pytest.approx([np.pi, 1], rel=1e-3)
    assert result["REPAIRED"] == 1
    assert "no area left after repair: 3" in result.warnings
    with pytest.raises(QgsProcessingException, match="feature 2: the geometry is invalid"):
        run("overlay", INPUT=source, ON_INVALID=2)


@pytest.mark.parametrize("value", [np.nan, np.inf, 1e300])
@pytest.mark.parametrize("position", [0, 2])
def test_unusable_coordinates_name_the_feature(value, position):
    ring = np.array([0, 0, 1, 0, 1, 1, 0, 0.0])
    ring[[position, 6 if position == 0 else position]] = value
    source = layer([A, b"\x01\x03\x00\x00\x00\x01\x00\x00\x00\x04\x00\x00\x00" + ring.tobytes()], name="plots")
    for tool in ("overlay", "triangulate", "convexhull", "placeguards"):
        with pytest.raises(QgsProcessingException, match='"plots", feature 2: the vertex'):
            run(tool, INPUT=source)


def test_apportioning_is_by_ground_area():
    band = layer([shapely.box(0, 0, 10, 60)], "EPSG:4326", people=[1000], note=["x"])
    south = layer([shapely.box(0, 0, 10, 30)], "EPSG:4326", jobs=[10])
    found = run(
        "overlay",
        INPUT=band,
        OVERLAY=south,
        INPUT_APPORTION=["people"],
        INPUT_FIELDS=["note"],
        OVERLAY_APPORTION=["jobs"],
        ADD_SHARES=True,
    ).output
    assert found["people"] == pytest.approx([576.06, 423.94], abs=0.02)
    assert sum(found["people"]) == pytest.approx(1000, rel=1e-14)
    assert (found["jobs"], found["share_b"]) == ([10, None], [1, None])


def test_half_edges_are_consistent():
    result = run("halfedges", "VERTICES", "FACES", INPUT=layer([A, B]))
    edges, faces = result.output, result.faces
    twin, following, origin, face = (np.array(edges[name]) for name in ("twin", "next", "origin", "face"))
    assert (twin[twin] == edges["half_edge"]).all() and (following[edges["previous"]] == edges["half_edge"]).all()
    assert (origin[following] == origin[twin]).all() and (face[following] == face).all()
    assert (len(result.vertices), len(edges), sorted(faces["features"])) == (8, 20, ["1", "1,2", "2"])
    assert np.bincount(face, shapely.length(edges.shapes))[1:].tolist() == shapely.length(faces.shapes).tolist()


@pytest.mark.parametrize("method", [0, 1])
def test_segment_intersections_between_layers(method):
    roads = layer(["LINESTRING(0 0,4 4)", "LINESTRING(0 4,4 0)", "LINESTRING(5 2,7 2)"])
    result = run("segmentintersections", "OVERLAPS", INPUT=roads, OVERLAY=layer(["LINESTRING(0 2,6 2)"]), METHOD=method)
    found = result.output
    assert list(zip(shapely.to_wkt(found.shapes), found["input_ids"], found["other_ids"])) == [
        ("POINT (2 2)", "1,2", "1"),
        ("POINT (5 2)", "3", "1"),
        ("POINT (6 2)", "3", "1"),
    ]
    assert shapely.length(result.overlaps.shapes).tolist() == [1]


def test_many_layers():
    found = run("overlaymany", LAYERS=[PARCELS, ZONING, ROOMS]).output
    assert list(found.columns) == ["parcel", "residents", "zone", "room"]
    assert found.area == pytest.approx(rows(ZONING).area + rows(ROOMS).area)


def ring(shift, count=8000):
    turns = np.arange(count) * 2 * np.pi / count
    return layer(
        [shapely.Polygon(np.column_stack([5 + shift + 0.1 * np.cos(turns), 46 + 0.1 * np.sin(turns)]))], "EPSG:4326"
    )


@pytest.mark.parametrize("name", ["TOLERANCE", "SLIVER_WIDTH", "GRID_SIZE"])
def test_metres_for_a_layer_in_degrees_are_refused_with_the_unit(name):
    with pytest.raises(QgsProcessingException, match=rf"{name} = 1 is in degrees.*One metre is about 0.000009 degrees"):
        run("overlay", INPUT=ring(0), OVERLAY=ring(0.01), OPERATION=1, **{name: 1})


def test_a_tolerance_that_would_merge_thousands_of_vertices_is_refused():
    with pytest.raises(
        QgsProcessingException, match=r"TOLERANCE = 0.1 is in degrees. It would merge each vertex with about 5\d{3}"
    ):
        run("overlaymany", LAYERS=[ring(0), ring(0.01)], TOLERANCE=0.1)
    assert len(run("overlaymany", LAYERS=[ring(0), ring(0.01)], TOLERANCE=0.0001).output) == 3


@pytest.mark.parametrize(("crs", "unit"), [("EPSG:32631", "metres"), ("EPSG:2232", "feet"), ("", "map units")])
def test_points_are_judged_by_the_polygons_that_a_grid_would_swallow(crs, unit):
    zones = layer([shapely.box(0, 0, 9, 9)], crs, name="zones")
    with pytest.raises(
        QgsProcessingException, match=f'GRID_SIZE = 10 is in {unit}.* 1 of the 1 feature.s. of layer "zones"'
    ):
        run("overlay", INPUT=layer(["POINT(1 1)"], crs), OVERLAY=zones, OPERATION=1, GRID_SIZE=10)


def test_a_plot_inside_a_slope_gets_the_heights_of_the_slope():
    slope = layer(["POLYGON Z((0 0 0,100 0 100,100 100 100,0 100 0,0 0 0))"])
    found = run("overlay", INPUT=slope, OVERLAY=layer([shapely.box(10, 10, 20, 20)]), OPERATION=5).output
    assert sorted(shapely.get_coordinates(found.shapes, include_z=True)[:-1, 2]) == pytest.approx([10, 10, 20, 20])
