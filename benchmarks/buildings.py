"""Cameras from a long catalogue, and for whole buildings. The parts are `catalogue`, `limit` and `first`."""

from __future__ import annotations

import resource
import sys
import tempfile
from functools import partial
from pathlib import Path
from typing import Any

import in_qgis  # noqa: F401 (starts QGIS)
import numpy as np
import shapely
from measure import growth, report, timed

from helpers.buildings import catalogue_file, long_catalogue, pier
from helpers.data import EXAMPLES
from helpers.toolbox import layer, run

FOLDER = tempfile.TemporaryDirectory()
MODELS = long_catalogue()
CATALOGUE = catalogue_file(Path(FOLDER.name, "all.csv"), MODELS)
ON_WALLS = {"HEIGHT": 3, "DENSITY": "observe", "POSITIONS": 1}
SECONDS, SECONDS_ALONE, LIMIT = 6, 1, 30
ROOMS = [(8, 2), (5, 4), (9, 6), (13, 7.5), (20, 3), (16, 12)]


def meets(result: Any, asked: float) -> bool:
    return result["COVERAGE"] >= asked - 1e-9 and "is covered to" not in result.warnings


def cheapest_alone(given: dict[str, Any], cost: float) -> float:
    """Of the models of which this cost buys as many, those that no other beats in every column get a first design.
    The three best of them get a search.
    """
    price = np.array(MODELS["price"])
    merits = np.array([(cost - 1) // price, np.negative(MODELS["fov_min"]), MODELS["fov_max"], MODELS["pixels"]]).T
    is_beaten = ((merits[:, None] >= merits).all(axis=2) & (merits[:, None] > merits).any(axis=2)).any(axis=0)

    def alone(model: int, seconds: float) -> float:
        one = catalogue_file(Path(FOLDER.name, f"{model}.csv"), MODELS, [model])
        result = run("placecameras", **given, CATALOGUE=one, TIME_LIMIT=seconds)
        return result["COST"] if meets(result, given["MIN_COVERAGE"]) else np.inf

    first = {model: alone(model, 0) for model in np.flatnonzero(~is_beaten & (price < cost)).tolist()}
    hopeful = sorted(first, key=lambda model: max(first[model] - price[model], price[model]))[:3]
    return min([*first.values(), *(alone(model, SECONDS_ALONE) for model in hopeful)], default=np.inf)


def catalogue() -> None:
    cases = {
        f"{width} x {depth} m, {density}": {"INPUT": layer([shapely.box(0, 0, width, depth)]), "DENSITY": density}
        | {"MIN_COVERAGE": share}
        for width, depth in ROOMS
        for density, share in (("recognise", 0.99), ("identify", 0.9))
    }
    shop = run("importdrawing", "ZONES", INPUT=str(EXAMPLES / "shop.dxf"))
    cases["The shop"] = {"INPUT": shop["OUTPUT"], "ZONES": shop["ZONES"], "DENSITY": "observe", "MIN_COVERAGE": 0.95}
    for name, given in cases.items():
        place = partial(run, "placecameras", **given, HEIGHT=3, CATALOGUE=CATALOGUE)
        result, longer = place(TIME_LIMIT=SECONDS), place(TIME_LIMIT=10 * SECONDS)
        cost, bound = result["COST"], result["LOWER_BOUND"]
        single = cheapest_alone(given | {"HEIGHT": 3}, cost)
        if len(set(longer.output["model"])) == 1:
            single = min(single, longer["COST"])
        figure = f"alone {single:g}; bound {bound:g}, longer {longer['COST']:g}"
        report(f"{name}: {cost:g}", figure, "none cheaper", cost <= single and longer["COST"] >= 0.98 * bound)


def within_limit(name: str, **given: Any) -> float:
    seconds, result = timed(lambda: run("placecameras", **given, **ON_WALLS, TIME_LIMIT=LIMIT), 1)
    cost, gigabytes = result["COST"] or result["GUARD_COUNT"], resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1e6
    is_met = seconds <= 1.25 * LIMIT and gigabytes < 1.5 and meets(result, 0.99)
    report(f"{name}: {result['GUARD_COUNT']} cameras", f"{seconds:.1f} s, {gigabytes:.2f} GB", "37.5 s, 1.5 GB", is_met)
    bound = result["LOWER_BOUND"]
    report(f"{name}: over the bound", f"{cost / bound - 1:.1%} ({cost:g}, {bound:g})", "<= 25%", cost <= 1.25 * bound)
    return cost


def zoned(length: int, rng: np.random.Generator | None = None) -> dict[str, Any]:
    floor, rooms = pier(length, rng)
    return {
        "INPUT": layer([floor]),
        "ZONES": layer(rooms[::4], density=(["observe", "recognise"] * length * 2)[: len(rooms[::4])]),
    }


def limit() -> None:
    within_limit("The pier of 2,000 rooms", **zoned(200))
    storey = pier(16)[0]
    tower = within_limit(
        "The tower of 12 storeys", INPUT=layer([storey] * 12, level=list(range(12))), CATALOGUE=CATALOGUE
    )
    one = run("placecameras", INPUT=layer([storey]), CATALOGUE=CATALOGUE, **ON_WALLS, TIME_LIMIT=LIMIT)["COST"]
    report("The tower over 12 times one storey", f"{tower / 12 / one - 1:.1%}", "<= 4%", tower <= 1.04 * 12 * one)
    within_limit("A pier with no two rooms alike", **zoned(200, np.random.default_rng(0)))


def first() -> None:
    for name, rng in (("equal", None), ("unlike", np.random.default_rng(0))):
        growth(
            f"A first design, {name} rooms",
            lambda rooms, rng=rng: partial(run, "placecameras", **zoned(rooms // 10, rng), **ON_WALLS, TIME_LIMIT=0),
            200,
        )


for part in (limit, first, catalogue):
    if part.__name__ in sys.argv[1:] or len(sys.argv) == 1:
        part()
FOLDER.cleanup()
