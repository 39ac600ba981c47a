"""Camera lists and catalogues, with the arguments of `planform.frames`."""

import geopandas as gpd
import pandas as pd
import pytest
import shapely

from planform import frames

ROOM = gpd.GeoDataFrame(geometry=[shapely.box(500_000, 0, 500_020, 12)], crs=32631)
MODELS = pd.DataFrame({"model": ["Dome"], "price": [200], "pixels": ["1080p"], "fov": [100]})


def test_a_list_is_filled_in_mapped_and_judged():
    cameras = pd.DataFrame({"x": [500_000], "y": [0], "azimuth": [45], "Mast": [3], "tilt": [20], "model": ["Dome"]})
    given = {"catalogue": MODELS, "columns": {"Mast": "height"}, "density": 125}
    with pytest.warns(frames.PlanformWarning, match="90% is asked for"):
        cautious = frames.check_coverage(ROOM, cameras, min_coverage=0.9, **given)
    makers = frames.check_coverage(ROOM, cameras, lens_rule="makers", **given)
    assert 0 < cautious.attrs["coverage"] < makers.attrs["coverage"] < 0.5


def test_a_design_has_the_defaults_of_a_catalogue_and_reads_back():
    cameras = frames.place_cameras(ROOM, catalogue=MODELS, time_limit=0)
    assert set(cameras["height"]) == {3} and cameras["price"].sum() == cameras.attrs["cost"]
    assert frames.check_coverage(ROOM, cameras, density=25).attrs["coverage"] == pytest.approx(
        cameras.attrs["coverage"]
    )
    again = frames.place_cameras(ROOM, catalogue=MODELS, existing=cameras, time_limit=0)
    assert (again.attrs["count"], again.attrs["cost"]) == (0, cameras.attrs["cost"])
