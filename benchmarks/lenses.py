"""What placed cameras see through real lenses, and when they are aimed 2° wrong. The parts are `lenses` and `aim`."""

from __future__ import annotations

import sys

import in_qgis  # noqa: F401 (starts QGIS)
import numpy as np
from measure import report

from helpers.lens_trials import HALL, LENSES, ROOM, knocked, trial, tutorial
from helpers.ray_checker import cameras_in
from helpers.real_plans import mall_floor


def lenses() -> None:
    places = {"Room": (*ROOM, 3), "Hall": (*HALL, 3), "mall-F1": (mall_floor("mall-F1"), 3.5, 10)}
    for name, (floor, height, seconds) in places.items():
        for lens in LENSES:
            placed, real = trial(floor, height, lens, TIME_LIMIT=seconds)
            claimed = placed["COVERAGE"]
            figure = f"{real:.4f} for {claimed:.4f} claimed"
            report(f"{name}, {lens}: {placed['GUARD_COUNT']} cameras", figure, ">= -0.01", real >= claimed - 0.01)


def aim() -> None:
    placed, shop = tutorial(TIME_LIMIT=20)
    cameras = cameras_in(placed.output)
    losses = placed["COVERAGE"] - np.array([shop.coverages(knocked(cameras, seed), 5000)[0] for seed in range(50)])
    figure = f"{100 * losses.max():.1f} points at worst, {100 * losses.mean():.1f} on average"
    report(f"The tutorial's {len(cameras)} cameras, 2° wrong, 50 times", figure, "< 3", losses.max() < 0.03)


for part in (lenses, aim):
    if part.__name__ in sys.argv[1:] or len(sys.argv) == 1:
        part()
