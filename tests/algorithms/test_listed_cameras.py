"""What a camera list states, what its models add, and cameras that are kept in a new design."""

import csv

import numpy as np
import pytest
import shapely
from qgis.core import QgsProcessingException

from helpers.data import ROOT
from helpers.toolbox import layer, run

CATALOGUE = """model,type,price (EUR),pixels,fov,vfov,heads,range,detect,power,outdoor
Dome,dome,200,1920x1080,100,54,1,30,40,6,no
Zoom,bullet,400,2688x1520,30-100,,1,60,,9,yes
Quad,multisensor,900,2592x1944,90,,4,30,,20,yes
Eye,fisheye,500,2992x2992,180,,1,20,,8,no
"""
ROOM = shapely.box(0, 0, 20, 12)


def fault(folder, name):
    return str(ROOT / "tests/faults" / folder / name)


@pytest.fixture
def saved(tmp_path):
    def save(text, name="list"):
        (tmp_path / f"{name}.csv").write_text(text, "utf-8")
        return str(tmp_path / f"{name}.csv")

    return save


def checked(cameras, *sinks, **parameters):
    return run("checkcoverage", *sinks, **{"INPUT": layer([ROOM]), "OBSERVERS": cameras, **parameters})


def placed(*sinks, **parameters):
    return run("placecameras", *sinks, **{"INPUT": layer([ROOM]), "TIME_LIMIT": 0, **parameters})


def schedule(path):
    with open(path, encoding="utf-8-sig", newline="") as file:
        found = list(csv.DictReader(file))
    return {name: [row[name] for row in found] for name in found[0]}


def notes(result):
    return "\n".join(result.log.notes)


def test_pixels_ignored():
    room = fault("pixels-ignored", "room.geojson")
    bare, right = (
        checked(fault("pixels-ignored", name), INPUT=room, DENSITY="observe") for name in ("no_tilt.csv", "right.csv")
    )
    assert bare["COVERAGE"] == right["COVERAGE"] == pytest.approx(0.17, abs=0.03)
    assert "taken to be level" in notes(bare) and bare.warnings == ""


def test_aspect_from_pixels():
    room = fault("aspect-from-pixels", "room.geojson")
    bare, right = (checked(fault("aspect-from-pixels", name), INPUT=room) for name in ("list.csv", "right.csv"))
    assert bare["COVERAGE"] == pytest.approx(right["COVERAGE"], abs=1e-3) and bare["COVERAGE"] < 0.5


def test_model_only(tmp_path):
    plan, path = fault("model-only", "plan.geojson"), str(tmp_path / "schedule.csv")
    result = checked(fault("model-only", "cams.csv"), INPUT=plan, SCHEDULE=path)
    found = schedule(path)
    assert sum(map(float, found["price"])) == 400
    assert [found[name][1] for name in ("fov", "pixels", "height", "tilt")] == ["100", "1920", "3", "25"]
    assert '"height", for which 3' in result.warnings and '"tilt", for which 25' in result.warnings


def test_no_density():
    given = {"INPUT": fault("no-density", "room.geojson"), "CATALOGUE": fault("no-density", "catalogue.csv")}
    result = placed(**given, HEIGHT=3, MIN_COVERAGE=0.6)
    assert "25 px/m" in notes(result)
    assert checked(result["OUTPUT"], INPUT=given["INPUT"], DENSITY=25)["COVERAGE"] >= 0.6
    assert placed(**given, HEIGHT=3, DENSITY=0, MIN_COVERAGE=0.6)["COST"] == 20


def test_pinned_not_billed(saved):
    given = {
        "INPUT": fault("pinned-not-billed", "plan.geojson"),
        "CATALOGUE": fault("pinned-not-billed", "catalogue.csv"),
    }
    path = fault("pinned-not-billed", "pinned.csv")
    head, row = (ROOT / path).read_text("utf-8").split()
    there, pinned = (placed(**given, EXISTING=each) for each in (path, saved(f"{head},status\n{row},Pinned")))
    for result, status in ((there, "existing"), (pinned, "pinned")):
        assert [result.output[name][0] for name in ("camera", "model", "price", "status")] == [
            "Front",
            "Dome",
            200,
            status,
        ]
    assert pinned["COST"] == there["COST"] + 200 == sum(pinned.output["price"])
    assert pinned["LOWER_BOUND"] == there["LOWER_BOUND"] + 200


@pytest.mark.parametrize(
    ("limit", "new"), [({"BUDGET": 2}, 1), ({"BUDGET": 1}, 0), ({"MAX_COST": 400}, 0), ({"MAX_COST": 600}, 1)]
)
def test_pinned_cameras_use_up_the_limits(limit, new, saved):
    given = {
        "CATALOGUE": saved(CATALOGUE, "models"),
        "EXISTING": saved("x,y,azimuth,tilt,model,status\n0,0,45,20,Zoom,pinned"),
    }
    result = placed(**given, **limit, DENSITY="recognise")
    assert result["GUARD_COUNT"] == new and 400 <= result["COST"] <= limit.get("MAX_COST", np.inf)
    with pytest.raises(QgsProcessingException, match="MAX_COST = 300 is less than the 400"):
        placed(**given, MAX_COST=300)


def test_a_design_that_is_given_again_is_still_billed(saved):
    catalogue = saved(CATALOGUE, "models")
    first = placed(CATALOGUE=catalogue, BUDGET=1, DENSITY="recognise")
    second = placed(CATALOGUE=catalogue, BUDGET=2, DENSITY="recognise", EXISTING=first["OUTPUT"])
    found = second.output
    assert dict(zip(found["camera"], found["status"])) == {"1": "pinned", "2": "proposed"}
    assert second["COST"] == sum(filter(None, found["price"])) > first["COST"] and "only proposed" in notes(second)


def test_defaults_follow_the_catalogue_and_zero_is_kept(saved):
    catalogue = saved(CATALOGUE, "models")
    assumed, flat = placed(CATALOGUE=catalogue), placed(CATALOGUE=catalogue, HEIGHT=0, DENSITY=0)
    assert set(assumed.output["height"]) == {3} and "hang at 3 m" in notes(assumed)
    assert set(flat.output["height"]) == {0} and "was given" not in notes(flat)
    assert "px/m is asked" not in notes(placed(CATALOGUE=catalogue, DENSITY_LEVEL=1))


def test_raised_cameras_go_along_walls():
    given = {"INPUT": layer([shapely.box(0, 0, 40, 4)]), "RANGE": 10, "MIN_COVERAGE": 0.9}
    assert placed(**given, HEIGHT=3)["COVERAGE"] >= 0.9
    assert max(placed(**given)["COVERAGE"], placed(**given, HEIGHT=3, POSITIONS=0)["COVERAGE"]) < 0.6


def test_indoor_models_stay_off_a_site(saved):
    result = placed(CATALOGUE=saved(CATALOGUE, "models"), OUTLINE=2)
    assert "indoor models are left out: Dome, Eye" in result.warnings
    assert not {"Dome", "Eye"} & set(result.output["model"])


def test_a_catalogue_fills_in_what_a_row_leaves_empty(saved, tmp_path):
    cameras = (
        "name,x,y,azimuth,height,model,fov\nA,0,0,45,3,dome,\nB,20,0,315,3,Zoom,50\nC,9,6,,3,Eye,\nD,0,12,135,3,Old,"
    )
    path = str(tmp_path / "schedule.csv")
    result = checked(saved(cameras), CATALOGUE=saved(CATALOGUE, "models"), SCHEDULE=path)
    found = schedule(path)
    assert (found["fov"], found["price"], found["tilt"]) == (
        ["100", "50", "180"],
        ["200", "400", "500"],
        ["0", "0", "90"],
    )
    assert [found[name][0] for name in ("vfov", "detect", "range", "power", "currency")] == [
        "54",
        "40",
        "30",
        "6",
        "EUR",
    ]
    assert 'the catalogue lacks: "Old"' in result.warnings and "lens is not known" in result.warnings


def test_a_camera_with_no_lens_does_not_see_all_round(saved):
    known = "x,y,azimuth,fov,range\n0,0,45,60,5\n"
    result = checked(saved(known + "10,6,90,,"))
    assert result["COVERAGE"] == checked(saved(known))["COVERAGE"] and "left out" in result.warnings
    assert "has models but no" in checked(saved("x,y,model\n3,3,Dome")).warnings


def test_a_multi_sensor_counts_once(saved):
    one_row = checked(saved("x,y,azimuth,fov,range,heads\n10,6,0,100,5,4"))
    rows = "".join(f"10,6,{45 + 90 * head},100,5,{head + 1}\n" for head in range(4))
    by_head = checked(saved("x,y,azimuth,fov,range,head\n" + rows))
    for result in (one_row, by_head):
        assert result["COVERAGE"] == pytest.approx(np.pi * 25 / 240, rel=1e-3)
        assert sorted(result.output["seen_by"]) == [0, 1]
    assert "spread evenly" in notes(one_row) and "spread evenly" not in notes(by_head)
    assert max(checked(saved("x,y,azimuth,fov,range,head\n" + 2 * rows)).output["seen_by"]) == 2


def test_an_upright_camera_may_have_its_data_sheets_figures(saved):
    head = "x,y,azimuth,height,tilt,upright,fov,vfov,pixels\n"
    sheet, mounted = (
        checked(saved(f"{head}0,6,90,3,40,yes,{lens}"), DENSITY=125)
        for lens in ("100,54,1920x1080", "54,100,1080x1920")
    )
    assert sheet["COVERAGE"] == pytest.approx(mounted["COVERAGE"]) and sheet["COVERAGE"] > 0


@pytest.mark.parametrize("ending", ["csv", "xlsx"])
def test_the_layer_and_the_schedule_read_back(ending, saved, tmp_path):
    own = {"Name": ["Shop"], "type": ["retail"], "status": ["open"], "height": [4.0], "heads": [3], "level": [1]}
    plan, path = layer([ROOM], "EPSG:32631", **own), str(tmp_path / f"schedule.{ending}")
    kept = "name,x,y,azimuth,tilt,model,upright\nHall,10,6,0,30,Quad,\nDoor,0,6,90,40,Dome,yes\nTill,18,2,,,Eye,"
    given = {"INPUT": plan, "DENSITY": 180, "LENS_RULE": 1}
    result = placed(**given, CATALOGUE=saved(CATALOGUE, "models"), EXISTING=saved(kept), BUDGET=2, SCHEDULE=path)
    found = result.output
    assert found["head"][:5] == [1, 2, 3, 4, None] and found["price"][:5] == [900, None, None, None, 200]
    assert found["type"][3:6] == ["multisensor", "plain", "fisheye"] and found["type_2"][0] == "retail"
    for cameras in (result["OUTPUT"], path):
        again = checked(cameras, **given)
        assert again["COVERAGE"] == pytest.approx(result["COVERAGE"], abs=1e-6) and again.warnings == ""


def test_a_fisheye_has_the_pixels_of_its_circle(saved):
    oblong, circle = (
        checked(saved(f"x,y,height,type,fov,pixels\n10,6,3,fisheye,180,{pixels}"), DENSITY=200)["COVERAGE"]
        for pixels in ("4000x3000", "3000")
    )
    assert 0 < oblong == circle < 1


def test_the_report_says_what_was_assumed_or_left_out(saved, tmp_path):
    cameras = saved("name,x,y,azimuth,fov,range,height\nA,0,0,45,90,30,3\nB,25,0,0,90,30,3\nC,,,0,90,30,3")
    checked(cameras, REPORT=str(tmp_path / "report.html"))
    report = (tmp_path / "report.html").read_text("utf-8")
    assert "taken to be level" in report and "2 feature(s) with no place on the plan" in report


def test_a_placed_multi_sensor_is_one_camera_with_one_price(saved):
    catalogue = saved("model,type,price,pixels,fov,heads\nQuad,multisensor,900,2592x1944,90,4", "models")
    result = placed(CATALOGUE=catalogue, BUDGET=1, DENSITY=125, POSITIONS=2)
    found, again = result.output, checked(result["OUTPUT"], DENSITY=125)
    assert (result["GUARD_COUNT"], result["COST"], found["price"]) == (1, 900, [900, None, None, None])
    assert (found["camera"], found["rank"], found["head"]) == (["1"] * 4, [1] * 4, [1, 2, 3, 4])
    assert again["COVERAGE"] == pytest.approx(result["COVERAGE"]) and max(again.output["seen_by"]) == 1


def test_a_line_sees_in_the_plane_and_says_so():
    result = checked(layer([shapely.LineString([(1, 1), (5, 5)])], height=[3]))
    assert result["COVERAGE"] == 1 and result.warnings.endswith("so its heights are not used.")


def test_a_plans_height_is_not_its_guards():
    plan = layer([ROOM], height=[4.0], type=["hall"])
    result = checked(run("placeguards", INPUT=plan)["OUTPUT"], INPUT=plan)
    assert result["COVERAGE"] == 1 and result.warnings == "" and "for HEIGHT" not in notes(result)


def test_columns_are_named_or_mapped(saved):
    cameras = saved("x,y,azimuth,fov,range,Pole height,note\n0,0,45,90,30,8,old")
    assert '"Pole height" is not used' in checked(cameras).warnings and "not used: note" in notes(checked(cameras))
    mapped = checked(cameras, COLUMNS="Pole height=height; Mast=tilt")
    assert (
        mapped["COVERAGE"] < 0.9
        and mapped.warnings
        == "These columns were to be read, and no layer has them: Mast. Check their spelling in COLUMNS."
    )


def test_an_audit_is_judged_by_the_coverage_to_reach(saved):
    zones = layer([shapely.box(0, 0, 2, 2), shapely.box(15, 8, 20, 12)], name="zones")
    result = checked(saved("x,y,range\n0,0,10"), "ZONE_COVERAGE", ZONES=zones, MIN_COVERAGE=0.9)
    assert result.zone_coverage["met"] == [True, False] and "90% is asked for" in result.warnings
