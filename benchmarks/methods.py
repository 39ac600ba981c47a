"""The four ways to place guards, on the AGPLIB instances of 500 to 2,500 vertices."""

from __future__ import annotations

import numpy as np
from measure import report, timed

from helpers.data import instance
from helpers.shapes import plan_of
from planform.planning.coverage.constraints import Constraints
from planform.planning.guards.placement import GuardMethod, place_guards
from planform.planning.optics.observers import Observers

SIZES = np.repeat([500, 1000, 2500], 3)
PUBLISHED_FOR_GHOSH = {"randsimple": 0.167, "random": 0.194}


def solve(shape: object, method: GuardMethod) -> int:
    return place_guards(
        plan_of([shape], method=method.triangulation), Constraints(), Observers.none(), method, 60
    ).count


for method in GuardMethod:
    for family, published in PUBLISHED_FOR_GHOSH.items():
        shapes = [instance(f"{family}-{size}-{index % 3 + 1}") for index, size in enumerate(SIZES)]
        seconds, counts = np.array([timed(lambda each=shape, how=method: solve(each, how), 1) for shape in shapes]).T
        share, power = (counts / SIZES).mean(), np.polyfit(np.log(SIZES), np.log(seconds), 1)[0]
        limit = published if method <= GuardMethod.GHOSH else 1 / 3
        figure = f"{share:.3f}, {seconds[-3:].mean():.2f} s, n^{power:.1f}"
        report(
            f"{method.name.lower()} on {family}: a vertex, at 2,500, growth", figure, f"<= {limit:.3f}", share <= limit
        )
