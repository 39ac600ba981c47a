import numpy as np
import pyproj
import pytest
import shapely

from helpers.shapes import array
from planform.jobs.guards.instances import read_instance
from planform.jobs.layers.repair import admit
from planform.jobs.layers.scale import ground_for
from planform.jobs.tables.field_names import free_names
from planform.jobs.tables.origin import Origin
from planform.jobs.tables.sources import Features, OnInvalid
from planform.support.decoding import decoded
from planform.support.messages import InputError

BOWTIE = "POLYGON((0 0,2 2,2 0,0 2,0 0))"


def admitted(shapes, **options):
    warnings, features = [], Features(array(shapes), range(100, 200), None)
    return admit(features, Origin("plots", features.ids, warnings.append), **options).geometries, warnings


def test_nothing_vanishes_quietly():
    shapes, warnings = admitted(
        [
            BOWTIE,
            None,
            "POLYGON((0 0,1 1,2 2,0 0))",
            "POINT(0 0)",
            "GEOMETRYCOLLECTION(POINT(0 0),POLYGON((0 0,1 0,0 1,0 0)))",
        ]
    )
    assert [None if shape is None else shape.area for shape in shapes] == [2, None, None, None, 0.5]
    assert sorted(warning[-3:] for warning in warnings) == ["100", "101", "102", "103", "104"]


def test_the_log_names_twenty_and_counts_the_rest():
    assert admitted([BOWTIE] * 25)[1][0].endswith("118, 119, ... (25 in all)")


def test_skip_and_stop():
    assert admitted([BOWTIE], on_invalid=OnInvalid.SKIP)[0].tolist() == [None]
    with pytest.raises(InputError, match=r'"plots", feature 101: .*Self-intersection.*Fix geometries'):
        admitted([shapely.box(0, 0, 1, 1), BOWTIE], on_invalid=OnInvalid.STOP)


def test_overlapping_parts_keep_their_area():
    assert admitted([shapely.MultiPolygon([shapely.box(0, 0, 2, 1), shapely.box(1, 0, 3, 1)])])[0][0].area == 3


@pytest.mark.parametrize(
    ("holes", "area"),
    [
        ([(2, 6, 4, 10)], 92),  # along the shell
        ([(2, 6, 4, 15)], 92),  # across it
        ([(2, 2, 5, 5), (4, 4, 7, 7)], 83),  # overlapping
        ([(2, 2, 5, 5), (2, 2, 5, 5)], 91),  # twice
        ([(2, 2, 8, 8), (4, 4, 6, 6)], 68),  # an island
        ([(20, 0, 22, 2)], 104),  # another part
        ([(-1, -1, 11, 11)], 44),  # the true shell
    ],
)
def test_a_hole_keeps_its_meaning(holes, area):
    drawn = shapely.Polygon(shapely.box(0, 0, 10, 10).exterior, [shapely.box(*hole).exterior for hole in holes])
    (shape,), (warning,) = admitted([drawn])
    assert shape.is_valid and shape.area == area
    assert f"changed by {area - drawn.area:+g} m²" in warning


@pytest.mark.parametrize("value", [np.nan, np.inf, 1e200, 1e-200])
def test_unusable_coordinates_name_the_feature(value):
    with np.errstate(all="ignore"):
        shape = shapely.Polygon([(0, 0), (1, 0), (1, value)])
    with pytest.raises(InputError, match="feature 101: the vertex"):
        admitted([shapely.box(0, 0, 1, 1), shape])


def test_a_denormal_beside_ordinary_coordinates_is_zero():
    (shape,), warnings = admitted([shapely.Polygon([(-1e-310, 0), (1, 0), (1, 1)])])
    assert shape.bounds == (0, 0, 1, 1)
    assert "taken as 0" in warnings[0]


def test_clashing_names():
    assert free_names(["id", "Name"], ["NAME", "id", "id_2", "x"]) == ["NAME_2", "id_3", "id_2", "x"]


@pytest.mark.parametrize("crs", [4326, 3857, 32613, 2232, 3413, "EPSG:32613+5703"])
@pytest.mark.parametrize("size", [0.0003, 2])
def test_ground_metres_agree_with_geodesics(crs, size):
    degrees = shapely.segmentize(shapely.box(-105, 39, -105 + size, 39 + size), size / 200)
    area, perimeter = pyproj.Geod(ellps="WGS84").geometry_area_perimeter(degrees)
    project = pyproj.Transformer.from_crs(4326, crs, always_xy=True).transform
    shape = array([shapely.transform(degrees, lambda xy: np.column_stack(project(*xy.T)))])
    ground = ground_for(crs, shapely.bounds(shape), None, "layer", pytest.fail)
    assert (ground.areas(shape)[0], ground.lengths(shape)[0]) == pytest.approx((area, perimeter), rel=2e-6)


def test_the_whole_earth():
    world = array([shapely.box(-180, -90, 180, 90)])
    assert ground_for(4326, shapely.bounds(world), None, "world", pytest.fail).areas(world) == pytest.approx(
        5.10065622e14
    )


def test_a_local_plan_that_claims_degrees():
    plan, warnings = array([shapely.box(0, 0, 400, 120)]), []
    assert ground_for(4326, shapely.bounds(plan), None, "plan", warnings.append).areas(plan) == 48_000
    assert "count as map units" in warnings[0]
    assert ground_for(4326, shapely.bounds(plan), 0.5, "plan", pytest.fail).areas(plan) == 12_000


@pytest.mark.parametrize("encoding", ["ascii", "utf-8-sig", "utf-16"])
def test_instance_with_a_hole(encoding):
    text = "4 0/1 0/1 9/1 0 9 9.0 0/1 18/2\r\n1\r\n3 1/1 1/1 2/1 1/1 1/1 2/1\r\n"
    assert read_instance(decoded(text.encode(encoding)).text, "a.pol").area == 80.5


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("3 0 0\n1 0 x/1 1", "line 2, column 5, number 6"),
        ("3 0 0 1/0 0 1 1", "column 7"),
        ("3 0 0 1", "ends after 4"),
        ("", "ends after 0"),
        ("3 0 0 1 0 1 1 0 7", "goes on"),
    ],
)
def test_a_malformed_instance_gives_the_position(text, message):
    with pytest.raises(InputError, match=message):
        read_instance(text, "a.pol")
