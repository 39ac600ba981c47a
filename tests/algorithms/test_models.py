"""The example models."""

import numpy as np
import processing
import pytest
import shapely
from osgeo import ogr
from shapely import box

from helpers.data import ROOT
from helpers.toolbox import Log, rows
from planform.provider.models import example_models


def test_every_model_is_valid_in_the_designer():
    assert [model.validate()[1] for model in example_models()] == [[], [], []]


def test_from_drawing_to_report(tmp_path):
    files = {"Cameras": "a.gpkg", "Report": "a.html", "PDF": "a.pdf", "Schedule": "a.xlsx", "DXF": "a.dxf"}
    given = {"DRAWING": str(ROOT / "examples/shop.dxf"), "CATALOGUE": str(ROOT / "examples/catalogue.csv")}
    given |= {f"cameras:{output}": str(tmp_path / file) for output, file in files.items()}
    log = Log()
    processing.run("planform:drawingtoreport", given | {"TIME_LIMIT": 2}, feedback=log)
    assert all("masked" in warning for warning in log.warnings)
    cameras, page = rows(tmp_path / "a.gpkg"), (tmp_path / "a.html").read_text("utf-8")
    assert set(cameras["height"]) == {2.7} and "Toilet" not in cameras["room"]
    assert all(text in page for text in ("Camera plan: shop", "62.5 px/m (Observe)", "Every room gets what was asked"))
    assert rows(tmp_path / "a.xlsx")["price"] == cameras["price"]
    assert (tmp_path / "a.pdf").read_bytes().startswith(b"%PDF")
    drawing = ogr.Open(str(tmp_path / "a.dxf"))
    assert drawing.GetLayer(0).GetExtent()[1] == pytest.approx(18_000, abs=1000)
    check_the_shops_design(cameras)


def check_the_shops_design(cameras):
    """By the shop's own measures: no camera on glass, in a doorway or in the toilet, and faces from the front."""
    glass_and_doors = [box(1, -0.3, 17, 0), box(12, 13, 14, 13.3), box(1.2, 13, 2.1, 13.3)]
    glass_and_doors += [box(x, 9, x + 0.9, 9.15) for x in (8.6, 11.0, 16.2)]
    assert shapely.distance(cameras.shapes, shapely.union_all(glass_and_doors)).min() > 0.1
    assert not shapely.intersects(cameras.shapes, box(15.55, 9.15, 18, 13)).any()
    fov, azimuth, pixels, tilt, vfov = (
        np.array(cameras[name]) for name in ("fov", "azimuth", "pixels", "tilt", "vfov")
    )
    for face in ((11.4, 0.65), (12, 0.65), (12.6, 0.65)):
        east, north = (shapely.get_coordinates(cameras.shapes) - face).T
        bearing, away = np.degrees(np.arctan2(east, north)), np.hypot(east, north)
        down = np.degrees(np.arctan2(2.7 - 1.6, away))
        in_picture = (np.abs((azimuth - bearing) % 360 - 180) <= fov / 2) & (np.abs(down - tilt) <= vfov / 2)
        is_sharp = pixels / (away * np.radians(fov)) >= 250
        assert ((np.abs(bearing) <= 30) & (down <= 35) & (north < 8.35) & in_picture & is_sharp).any()
