"""A catalogue in a code page, in a Python that is set to UTF-8 as QGIS's is on Windows."""

import os
import subprocess
import sys

from helpers.data import ROOT

SCRIPT = """
import sys, geopandas, shapely, planform.frames as frames
plan = geopandas.GeoDataFrame(geometry=[shapely.box(0, 0, 6, 4)])
print(*set(frames.place_cameras(plan, catalogue=sys.argv[1], time_limit=0)["model"]))
"""


def test_a_catalogue_in_cp1250():
    command = [sys.executable, "-c", SCRIPT, ROOT / "tests/faults/code-page/catalogue.csv"]
    found = subprocess.run(command, capture_output=True, encoding="utf-8", env=os.environ | {"PYTHONUTF8": "1"})
    assert found.stdout == "Kopułkowa żółta\n", found.stderr
