"""The real desktop under Xvfb. Its screenshots stay in pytest's temporary folder."""

import pytest

from helpers.data import DATA, needs_data
from helpers.desktop_session import play
from helpers.toolbox import plan_file


def test_the_desktop(plugin_zip, tmp_path):
    facts = play("tour", 240, plugin_zip, tmp_path)
    assert facts["is_unloaded"]
    assert facts["renderers"]["Cameras"] == "categorizedSymbol"
    assert facts["translated"] == ["Kamerák elhelyezése", "Látószög (°)"]
    assert facts["cancelled_run_succeeded"] is False
    assert facts["units"] == [["degrees", "meters"]] * 2
    assert len(list(tmp_path.glob("*.png"))) == 7


@needs_data
@pytest.mark.outside_data
def test_real_jobs_from_the_dialogs(plugin_zip, tmp_path):
    """With `-s`, it prints the counts to compare between systems, and where the screenshots are."""
    communes = {f"communes_{year}": str(DATA / f"layers/ain-communes-{year}.geojson") for year in (2016, 2018)}
    facts = play("real_jobs", 600, plugin_zip, tmp_path, mall=plan_file("mall-F1.geojson", tmp_path), **communes)
    guards, cameras, overlay = facts["guards"], facts["cameras"], facts["overlay"]
    print(f"\nQGIS {facts['version']}: {guards=}\n{cameras=}\n{overlay=}\nScreenshots: {tmp_path}")
    assert guards["rows"] == guards["LOWER_BOUND"] > 0 and guards["COVERAGE"] == 1
    assert cameras["rows"] == cameras["GUARD_COUNT"] and cameras["COVERAGE"] >= 0.99
    assert (overlay["rows"], facts["many"]["rows"]) == (2557, 2776)
    assert facts["again"]["rows"] in (516, 517)  # versions of GEOS judge one sliver differently
