"""`frames.import_drawing`, which reads a DXF through the GDAL of geopandas."""

import geopandas
import pytest
from drafting import Draft

from helpers.data import EXAMPLES
from helpers.offices import LAYERS, Offices
from planform import frames
from planform.support.messages import Cancelled, InputError

pytestmark = pytest.mark.filterwarnings("error::planform.frames.PlanformWarning")


@pytest.mark.parametrize("walls", ["outline", "hatch", "faces"])
def test_a_dxf_gives_its_floor_and_rooms(walls, tmp_path):
    offices = Offices(walls=walls, layers=LAYERS | {"walls": "Стены"})
    draft = offices.draw(Draft())
    draft.line("Old walls", (3, 0), (3, 12))
    draft.switched_off.add("Old walls")
    path = draft.write(tmp_path / "plan.dxf", "cp1251")
    found = frames.import_drawing(path, private_rooms=["office 1"], outputs=["output", "rooms", "preview"])
    floor, rooms = found["output"], found["rooms"]
    offices.check(floor.geometry.to_numpy(), rooms.geometry.to_numpy())
    assert floor.attrs == {"unit_size_used": 0.001, "floor_area": pytest.approx(floor.area.sum())}
    assert rooms["name"][rooms["private"]].tolist() == ["Office 1"]
    assert "Стены" in found["preview"]


@pytest.mark.filterwarnings("ignore:'crs' was not provided")
@pytest.mark.parametrize("ending", [None, "gpkg", "geojson"])
def test_a_floor_knows_its_glass_and_its_toilet_also_from_a_file(ending, tmp_path):
    found = frames.import_drawing(EXAMPLES / "shop.dxf", outputs=["output", "zones"])
    floor = found["output"]
    assert sorted(found["zones"]["facing"].dropna()) == [0, 180]
    if ending:
        floor.to_file(tmp_path / f"floor.{ending}")
        floor = geopandas.read_file(tmp_path / f"floor.{ending}").set_crs(None, allow_override=True)
    # On the shop window, in the toilet, and on a bare wall.
    places = geopandas.GeoDataFrame(geometry=geopandas.points_from_xy([5, 17, 0.01], [-0.05, 12, 4]))
    with pytest.warns(frames.PlanformWarning):
        cameras = frames.place_cameras(floor, candidates=places, positions="candidates", time_limit=0)
    assert set(cameras.geometry.y) == {4} and "floor_info" not in cameras


def test_guesses_warn_and_faults_raise(tmp_path):
    path = Offices().write(tmp_path, unit=1.0)
    with pytest.warns(frames.PlanformWarning, match="The header says millimetres"):
        frames.import_drawing(path)
    with pytest.raises(Cancelled):
        frames.import_drawing(path, progress=lambda fraction: fraction < 0.2)
    path.write_bytes(path.read_bytes()[:3000])
    with pytest.raises(InputError, match="cut short"):
        frames.import_drawing(path)
