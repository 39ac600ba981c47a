"""Scan plans of real floors at the default settings, against greedy cover with shortest connecting paths.

The tool runs whole, and the greedy plan is made on the very candidates that it ended with. An independent checker then
measures the plan. Name some plans to run only those.
"""

from __future__ import annotations

import sys
import tempfile
from pathlib import Path
from unittest import mock

import in_qgis  # noqa: F401
import numpy as np
import shapely
from measure import report, timed

from helpers.data import DATA, EXAMPLES
from helpers.real_plans import free_space
from helpers.scan_checker import ScanChecker, audit
from helpers.toolbox import rows, run
from planform.jobs.scans import placing
from planform.planning.scans.search import greedy_stations
from planform.support.progress import Deadline


def in_metres(source: object, crs: str) -> object:
    """The checker knows only metres."""
    return run("native:reprojectlayer", INPUT=source, TARGET_CRS=crs)["OUTPUT"]


def mall(folder: Path) -> dict:
    return {"INPUT": in_metres(free_space("mall-F1", folder)["INPUT"], "EPSG:32651")}


def facades(folder: Path) -> dict:
    site = in_metres(free_space("bubenec", folder)["INPUT"], "EPSG:32633")
    return {"INPUT": site, "WATCH": in_metres(f"{DATA / 'plans/bubenec.gpkg'}|layername=buildings", "EPSG:32633")}


def imported(path: str, **parameters: object) -> object:
    return run("importdrawing", INPUT=str(DATA / path), **parameters)["OUTPUT"]


PLANS = {
    "museum": lambda folder: {"INPUT": str(EXAMPLES / "museum.geojson")},
    "gallery": lambda folder: {"INPUT": imported("plans/gallery.dxf", UNIT_SIZE=12)},
    "mall-F1": mall,
    "office-a": lambda folder: {"INPUT": imported("drawings/office-a.ifc"), "LEVEL_FIELD": "level"},
    "bubenec": facades,
}


def check(name: str, plan: dict, result: dict) -> None:
    floor, stations, links = rows(plan["INPUT"]), result.output, result.links
    floors, storeys = (each["level"] if "LEVEL_FIELD" in plan else [0] * len(each) for each in (floor, stations))
    watch = rows(plan["WATCH"]).shapes if "WATCH" in plan else None
    checkers = {level: ScanChecker(floor.shapes[np.array(floors) == level], watch) for level in set(floors)}
    overlaps = {(a - 1, b - 1): share for a, b, share in zip(links["station_a"], links["station_b"], links["overlap"])}
    found = audit(checkers, storeys, shapely.get_coordinates(stations.shapes), overlaps)
    error = abs(found["coverage"] - result["COVERAGE"])
    report(f"{name}: coverage of {result['COVERAGE']:.4f}, checked", f"off by {error:.5f}", "0.002", error <= 0.002)
    report(f"{name}: overlaps", f"off by {found['overlap_error']:.4f}", "0.01", found["overlap_error"] <= 0.01)
    report(f"{name}: least clearance", f"{found['clearance']:.4f} m", ">= 0.3", found["clearance"] >= 0.2997)
    figure = f"{result['GROUPS']} for {found['own_groups']}, in {found['spaces']} spaces"
    report(f"{name}: groups, for the checker's", figure, "the same", result["GROUPS"] == found["own_groups"])


def counts(name: str, plan: dict) -> tuple[int, int, int]:
    """(Stations, those of the greedy plan, the bound)."""
    with mock.patch.object(placing, "station_rows", wraps=placing.station_rows) as spy:
        seconds, result = timed(lambda: run("planscans", "LINKS", **plan), 1)
    greedy = len(greedy_stations(spy.call_args.args[1].problem, Deadline(600)))
    count, bound = result["GUARD_COUNT"], result["LOWER_BOUND"]
    report(f"{name}: stations, greedy, bound", f"{count}, {greedy}, {bound} in {seconds:.0f} s", "60 s", seconds <= 60)
    check(name, plan, result)
    return count, greedy, bound


with tempfile.TemporaryDirectory() as scratch:
    ours, peer, least = np.sum([counts(name, PLANS[name](Path(scratch))) for name in sys.argv[1:] or PLANS], axis=0)
report("In all, fewer than greedy", f"{1 - ours / peer:.1%} ({ours} against {peer})", ">= 10%", ours <= 0.9 * peer)
report("In all, above the bound", f"{ours / least - 1:.1%} ({ours} against {least})", "<= 15%", ours <= 1.15 * least)
