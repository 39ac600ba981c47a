"""What users made with a release keeps working."""

import hashlib
import json
import shutil

import processing
import pytest
import shapely
from qgis.core import QgsApplication, QgsProcessingModelAlgorithm

from helpers.camera_sites import figures_of
from helpers.data import ROOT
from helpers.ray_checker import World, Zone, cameras_in
from helpers.samples import DOORS, MUSEUM, PARCELS, ROOMS, ZONING
from helpers.toolbox import rows, run

RECORDS = ROOT / "tests/released"
CHECKSUMS = {
    "0.1.0": "ce936e204ff04e39a07be12481e0d1b2c2e23cdacfc2de1130e1db958daf3779",
    "0.2.0": "e2f5fc53d9b488a7dd3f9e9333dfb3b49ef5125ecacae60eefa0d15c462eaa24",
}
every_release = pytest.mark.parametrize("release", CHECKSUMS)

# The shop's design, as 0.2.0 wrote it
SHOP_CAMERAS = {
    "room": ["Sales floor", "Stock room", "Office"],
    "model": ["Dome 4MP", "Dome 2MP", "Dome 2MP"],
    "x": [17.99, 9.99, 10.16],
    "y": [8.99, 12.99, 12.99],
    "height": [2.8, 2.8, 2.8],
    "azimuth": [225.802579, 223.201587, 133.201587],
    "tilt": [13.5, 38, 38],
    "fov": [90, 100, 100],
    "range": [30, 30, 30],
    "pixels": [2688, 1920, 1920],
    "aspect": [16 / 9] * 3,
    "price": [260, 180, 180],
}
ROOM_NAMES = ["Stock room", "Office", "Toilet", "Sales floor"]


@pytest.fixture(scope="module")
def stored(tmp_path_factory):
    """A copy of the files of 0.2.0, since opening a GeoPackage can change it."""
    return shutil.copytree(RECORDS / "0.2.0", tmp_path_factory.mktemp("released") / "0.2.0")


@pytest.fixture(scope="module")
def shop(stored):
    return {"INPUT": str(stored / "floor.gpkg"), "ZONES": str(stored / "rooms.gpkg"), "DENSITY": "observe"}


def run_model(release, name, parameters):
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(RECORDS / release / f"{name}.model3"))
    assert model.validate() == (True, [])
    return processing.run(model, parameters)


@every_release
def test_the_record_is_frozen(release):
    content = b"".join(path.read_bytes().replace(b"\r\n", b"\n") for path in sorted((RECORDS / release).iterdir()))
    assert hashlib.sha256(content).hexdigest() == CHECKSUMS[release]


@every_release
def test_the_released_overlay_model_runs(release, tmp_path):
    pieces = str(tmp_path / "pieces.gpkg")
    given = {"PARCELS": PARCELS, "ZONING": ZONING, "FIELD": "residents", "cut:Pieces": pieces}
    run_model(release, "parcelsbyzone", given)
    assert sum(rows(pieces)["residents"]) == pytest.approx(sum(rows(PARCELS)["residents"]))


@every_release
def test_the_released_camera_model_runs(release, tmp_path):
    cameras, coverage = str(tmp_path / "cameras.gpkg"), str(tmp_path / "coverage.gpkg")
    outputs = {"cameras:Cameras": cameras, "rooms:Coverage": coverage}
    run_model(release, "camerasbyroom", {"ROOMS": ROOMS, "DOORS": DOORS, "RANGE": 20, **outputs})
    seen = [share for share, is_seen in zip(rows(coverage)["share_a"], rows(coverage)["seen"]) if is_seen]
    assert len(seen) == 12 and min(seen) > 0.9


def test_the_released_drawing_model_runs(stored, tmp_path):
    files = {"Cameras": "a.gpkg", "Report": "a.html", "PDF": "a.pdf", "Schedule": "a.xlsx", "DXF": "a.dxf"}
    given = {"DRAWING": str(ROOT / "examples/shop.dxf"), "CATALOGUE": str(stored / "catalogue.csv"), "TIME_LIMIT": 0}
    given |= {f"cameras:{output}": str(tmp_path / file) for output, file in files.items()}
    run_model("0.2.0", "drawingtoreport", given)
    cameras = rows(tmp_path / "a.gpkg")
    assert len(cameras) > 0 and rows(tmp_path / "a.xlsx")["model"] == cameras["model"]
    assert "Every room gets what was asked" in (tmp_path / "a.html").read_text("utf-8")
    assert (tmp_path / "a.pdf").read_bytes().startswith(b"%PDF") and len(rows(tmp_path / "a.dxf")) > len(cameras)


@pytest.fixture(scope="module", params=["cameras.gpkg", "schedule.xlsx", "schedule.csv"])
def audit(request, stored, shop, tmp_path_factory):
    schedule = str(tmp_path_factory.mktemp("audit") / "schedule.xlsx")
    return run("checkcoverage", "ZONE_COVERAGE", **shop, OBSERVERS=str(stored / request.param), SCHEDULE=schedule)


def test_a_released_design_opens_whole(audit):
    """The audit's own schedule shows what it read of each camera."""
    assert not audit.warnings
    for name, values in SHOP_CAMERAS.items():
        assert audit.schedule[name] == pytest.approx(values), name
    zones = audit.zone_coverage
    assert zones["name"] == ROOM_NAMES and zones["private"] == [False, False, True, False]
    assert zones["area"] == pytest.approx([38.2234, 20.2685, 0, 163.0252])
    assert audit.output.area == pytest.approx(231.2728)


def test_a_released_design_gives_the_figures_of_the_present_lens(audit, stored):
    """0.2.0 took a picture to be taller than it is, and found 0.9496."""
    rooms = rows(stored / "rooms.gpkg")
    zones = [Zone(shape, private=name == "Toilet") for shape, name in zip(rooms.shapes, rooms["name"])]
    world = World(shapely.union_all(rows(stored / "floor.gpkg").shapes), zones=zones, density=62.5)
    by_rays = world.coverages(cameras_in(rows(stored / "cameras.gpkg")), 20_000)
    assert figures_of(audit) == pytest.approx(by_rays, abs=0.001, nan_ok=True)


@pytest.mark.parametrize("row", range(5))
def test_each_model_of_the_released_catalogue_opens_whole(row, stored, shop, tmp_path):
    headings, *lines = (stored / "catalogue.csv").read_bytes().splitlines(keepends=True)
    (tmp_path / "one.csv").write_bytes(headings + lines[row])
    model, price, pixels, fov_min, fov_max, aspect, reach, _ = lines[row].decode().split(",")
    design = run("placecameras", **shop, CATALOGUE=str(tmp_path / "one.csv"), HEIGHT=2.8, BUDGET=1, TIME_LIMIT=0)
    camera = {name: values[0] for name, values in design.output.columns.items()}
    assert [camera[name] for name in ("model", "price", "pixels", "range")] == [
        model,
        *map(int, (price, pixels, reach)),
    ]
    assert int(fov_min) <= camera["fov"] <= int(fov_max)
    assert camera["aspect"] == pytest.approx({"16:9": 16 / 9, "1:1": 1}[aspect])


def test_released_cameras_cover_what_they_did():
    cameras = str(RECORDS / "0.1.0/cameras.geojson")
    result = run("checkcoverage", INPUT=MUSEUM, OBSERVERS=cameras)
    gained = sum(rows(cameras)["gain"]) / sum(result.output["area"])
    assert result["COVERAGE"] == pytest.approx(gained, abs=1e-6)
    assert result["COVERAGE"] >= 0.9 and not result.warnings


@every_release
def test_parameters_added_to_a_released_tool_are_optional(release):
    """The model designer calls a model invalid if it does not set a parameter that is not optional, default or no."""
    facts = json.loads((RECORDS / release / "interface.json").read_text("utf-8"))
    known = {tuple(fact.partition(":")[0].split()) for fact in facts}
    needed = [
        (tool, each.name())
        for tool in {fact[0] for fact in known}
        for each in QgsApplication.processingRegistry().algorithmById(f"planform:{tool}").parameterDefinitions()
        if not each.flags() & each.Flag.FlagOptional
    ]
    assert needed and set(needed) - known == set()
