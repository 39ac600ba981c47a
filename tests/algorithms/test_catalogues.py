"""What a catalogue says reaches the cameras and the log."""

import pytest
from qgis.core import QgsProcessingException

from helpers.data import ROOT
from helpers.toolbox import layer, run


def place(fault, plan, catalogue, **others):
    folder = ROOT / "tests/faults" / fault
    source = str(folder / f"{catalogue}.csv") if isinstance(catalogue, str) else catalogue
    given = {"INPUT": str(folder / f"{plan}.geojson"), "CATALOGUE": source}
    return run("placecameras", **given, HEIGHT=3, DENSITY="observe", TIME_LIMIT=0, **others)


def test_price_thousands_point():
    result = place("price-thousands-point", "room", "catalogue")
    assert set(result.output["price"]) == {180} and '"price" holds "1.250 €"' in result.warnings


def test_focal_length_as_fov():
    with pytest.raises(QgsProcessingException, match="looks like a focal length"):
        place("focal-length-as-fov", "room", "catalogue")


def test_data_sheet_columns():
    assert set(place("data-sheet-columns", "plan", "ir", BUDGET=1).output["range"]) == {5}


def test_a_layer_with_numbers_and_the_users_headings():
    models = layer([None], kind="None", Item=["A"], Ours=[1.125], MP=[4.0], fov=[102.125], heads=[1], detect=[64.125])
    result = place("data-sheet-columns", "plan", models, BUDGET=1, COLUMNS="Item=model; Ours=price; Mast=height")
    assert [result.output[name] for name in ("model", "price", "fov")] == [["A"], [1.125], [102.125]]
    assert "no layer has them: Mast" in result.warnings
