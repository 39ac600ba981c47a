"""Whole solves, from a polygon to proven guards, and how well the time limit holds on large plans."""

from __future__ import annotations

import resource
import time

import geopandas
import shapely
from measure import report, timed

from helpers.data import DATA, instance, optima
from helpers.shapes import plan_of
from planform import frames
from planform.planning.coverage.constraints import Constraints, Positions
from planform.planning.guards.placement import GuardMethod, Placement, place_guards
from planform.planning.optics.observers import Observers

TIME_LIMIT, MOST_SECONDS = 10, 15


def solve(name: str, positions: Positions = Positions.CORNERS) -> tuple[float, Placement]:
    shape = instance(name)
    return timed(
        lambda: place_guards(plan_of([shape]), Constraints(positions), Observers.none(), GuardMethod(0), 60), 1
    )


def published(column: str, positions: Positions) -> None:
    counts, results = zip(*((count, solve(name, positions)) for name, count in optima(column)))
    matched = sum(placed.optimal and placed.count == count for count, (_, placed) in zip(counts, results))
    seconds = [each for each, _ in results]
    figure = f"{matched}, {sum(seconds):.1f} s, at most {max(seconds):.1f} s"
    report(f"Published optima proven, {positions.name.lower()}", figure, f"all {len(counts)}", matched == len(counts))


def hall(sides: int) -> tuple[geopandas.GeoDataFrame, geopandas.GeoDataFrame]:
    """1,000 columns, 0.6 m wide and 5 m apart."""
    centres = [(500_005 + 5 * x, 5_500_005 + 5 * y) for x in range(40) for y in range(25)]
    columns = shapely.buffer(
        shapely.points(centres), 0.3, quad_segs=sides // 4, cap_style="square" if sides == 4 else "round"
    )
    floor = [shapely.box(500_000, 5_500_000, 500_205, 5_500_130)]
    return geopandas.GeoDataFrame(geometry=floor, crs=32631), geopandas.GeoDataFrame(geometry=columns, crs=32631)


def within_the_limit(what: str, *layers: geopandas.GeoDataFrame, share: float = 0, **options: object) -> None:
    """The bound has to be at least this `share` of the count."""
    start = time.perf_counter()
    results = frames.place_guards(*layers, time_limit=TIME_LIMIT, **options).attrs
    seconds = time.perf_counter() - start
    figure = f"{seconds:.1f} s, {results['count']} for {results['lower_bound']}, covers {results['coverage']:g}"
    is_met = seconds <= MOST_SECONDS and results["coverage"] == 1
    target = f"{MOST_SECONDS} s, all" + f", bound {share:.0%}" * bool(share)
    report(
        f"{what}, limit {TIME_LIMIT} s", figure, target, is_met and results["lower_bound"] >= share * results["count"]
    )


seconds, result = solve("gD_ortho-ortho_1250_5000v-500h_1")
peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
figure = f"{result.count} for {result.lower_bound}, {seconds:.1f} s, {peak:.0f} MB"
is_met = result.count <= 1.03 * result.lower_bound and peak < 1000
report("5,000 vertices and 500 holes: guards for bound", figure, "3%, 1 GB", is_met)
published("vertex_guards", Positions.CORNERS)
published("point_guards", Positions.ANYWHERE)

buildings, plots = (
    geopandas.read_file(DATA / "plans/bubenec.gpkg", layer=name) for name in ("buildings", "tessellation")
)
plans = {
    "Bubenec": (plots.dissolve(), buildings),
    "Overshoot": (geopandas.read_file(DATA / "faults/overshoot/floor.geojson"),),
}
for name, layers in plans.items():
    for positions in ("corners", "anywhere"):
        within_the_limit(f"{name}, {positions}", *layers, positions=positions)
for sides in (4, 16, 32):
    within_the_limit(f"Hall of 1,000 columns of {sides} sides, corners", *hall(sides), share=0.25)
for positions in ("walls", "anywhere"):
    within_the_limit(f"Hall of 1,000 columns of 16 sides, {positions}", *hall(16), positions=positions)
within_the_limit("Bubenec from its facades", buildings, side="outside", blind_width=0.001)
