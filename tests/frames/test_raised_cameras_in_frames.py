"""Heights, densities and zones on GeoDataFrames."""

import geopandas as gpd
import numpy as np
import pandas as pd
import pytest
from shapely import LineString, Point, box

from planform import frames


def test_an_audit_with_every_output():
    plan = gpd.GeoDataFrame(geometry=[box(0, 0, 10, 6)])
    cameras = gpd.GeoDataFrame({"pole": [3.0]}, geometry=[Point(0, 3)], index=["door"])
    screen = gpd.GeoDataFrame({"top": [2.0]}, geometry=[LineString([(4, 0), (4, 6)])])
    typed = {"name": ["Shop", np.nan], "density": ["monitor", pd.NA], "coverage": [0.9, np.nan], "private": [np.nan, 1]}
    zones = gpd.GeoDataFrame(typed, geometry=[box(0, 0, 8, 6), box(8, 0, 10, 6)])
    settings = {"height": "pole", "obstacle_height": "top", "zones": zones}
    with pytest.warns(frames.PlanformWarning, match=r"masked: door \(Zone 1\)"):
        found = frames.check_coverage(plan, cameras, screen, **settings, outputs=["zone_coverage", "bands", "schedule"])
        view = frames.visibility(plan, cameras, screen, **settings)
    table = found["zone_coverage"]
    assert table.attrs["coverage"] == table["coverage"].iloc[0] == pytest.approx(0.8)
    assert table["met"].tolist() == [False, pd.NA]
    assert table["cameras"].tolist() == [[], ["door"]]
    assert found["bands"]["area"].sum() == pytest.approx(0.84 * 60) == view["area"].iloc[0]
    assert b"Shop" in found["schedule"]
