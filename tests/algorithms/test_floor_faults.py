"""Small plans from which `buildfloorplan` once made a wrong floor. Each is in tests/faults."""

import pytest
import shapely
from qgis.core import QgsProcessingException

from helpers.data import ROOT
from helpers.toolbox import layer, run
from planform.planning.recognition import site_spaces


def build(name, *sinks, **parameters):
    return run("buildfloorplan", *sinks, INPUT=str(ROOT / "tests/faults" / name), **parameters)


def test_open_entrance():
    result = build("open-entrance/walls.geojson")
    assert result.output["area"] == pytest.approx([96, 22.4], abs=0.6)
    assert "Openings closed to the outside: 1.0 m (500005.5, 3999999.9)" in result.log.notes


def test_an_entrance_that_is_too_wide_is_named():
    result = build("open-entrance/walls.geojson", MAX_OPENING=0.8)
    assert result.output["area"] == pytest.approx([22.4], abs=0.3)
    assert "About 96 m² count as outdoors" in result.warnings
    assert "over 1.0 m at (500005.5, " in result.warnings


def test_door_swing():
    result = build("door-swing/lines.geojson", "ROOMS")
    assert result.output["area"] == pytest.approx([31.8], abs=0.15)
    assert result.rooms["area"] == pytest.approx([15.85, 15.85], abs=0.05)


def test_dxf_hatch_becomes_only_room():
    result = build("dxf-hatch-becomes-only-room/plan.dxf")
    assert result.output["area"] == pytest.approx([795], abs=1)
    assert "taken as columns or walls" in result.warnings


def test_corridors_walled():
    assert len(build("corridors-walled/units.geojson").output) == 2
    joined = build("corridors-walled/units.geojson", OPEN_AREAS="indoor = 'corridor'").output
    assert joined["area"] == pytest.approx([60], abs=0.06)
    assert "true for no feature" in build("corridors-walled/units.geojson", OPEN_AREAS="indoor = 'x'").warnings
    with pytest.raises(QgsProcessingException, match="OPEN_AREAS must be true or false"):
        build("corridors-walled/units.geojson", OPEN_AREAS="indoor")


def test_many_specks(monkeypatch):
    """No speck is cut by more than the rings beside it, although the floor has 1,521 holes."""
    vertices, less = [], site_spaces.uncovered

    def counted(rooms, walls):
        vertices.append(shapely.get_num_coordinates(walls).sum())
        return less(rooms, walls)

    monkeypatch.setattr(site_spaces, "uncovered", counted)
    result = build("many-specks/floor.geojson", MIN_WIDTH=0)
    assert result.output["area"] == pytest.approx([41**2 - 15.21], abs=2)
    assert 0 < sum(vertices) < 10_000


def test_rooms_keep_their_fields_and_shut_their_doors():
    rooms = layer([shapely.box(0, 0, 5, 4), shapely.box(5, 0, 9, 4)], "EPSG:32633", name_=["Lobby", "Vault"])
    result = run("buildfloorplan", "ROOMS", INPUT=rooms, OPENINGS=layer(["POINT(5 2)"], "EPSG:32633"), UNIT_SIZE=1)
    assert len(result.output) == 1
    assert dict(zip(result.rooms["name_"], result.rooms["area"])) == pytest.approx({"Lobby": 19.96, "Vault": 15.96})


def test_an_alley_between_two_buildings_is_no_floor():
    outlines = [shapely.box(0, 0, 10, 20).exterior.coords, shapely.box(12, 0, 22, 20).exterior.coords]
    result = run("buildfloorplan", INPUT=layer(list(map(shapely.LineString, outlines))))
    assert (result.output["area"], result.warnings) == (pytest.approx([199.4, 199.4], abs=0.01), "")
