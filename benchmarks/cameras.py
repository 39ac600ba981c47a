"""Camera placement: counts and prices on the mall floors against plain greedy, and the time limit on hard plans.

The parts are `counts`, `prices` and `limit`. Name some to run only those.
"""

from __future__ import annotations

import sys
from typing import Any

import in_qgis  # noqa: F401 (starts QGIS)
import numpy as np
import shapely
from measure import report, timed
from qgis.core import QgsFeatureRequest

from helpers.data import EXAMPLES, ROOT
from helpers.ray_checker import World, Zone, cameras_in
from helpers.real_plans import mall_floor, real_plan
from helpers.shapes import layer_of, record_of, site_of
from helpers.toolbox import chosen, layer, rows, run
from planform.jobs.cameras.options import TARGET_HEIGHT, CameraOptions
from planform.jobs.plans.lens_options import ASPECT, PIXELS
from planform.planning.cameras.candidates import CameraOffer
from planform.planning.cameras.completion import completed
from planform.planning.cameras.draft import Draft
from planform.planning.cameras.goal import CameraGoal, Catalogue
from planform.planning.cameras.positions import Stands
from planform.planning.cameras.problem import Problem
from planform.planning.coverage.constraints import Constraints, Positions
from planform.planning.coverage.design import Design
from planform.planning.optics.lenses import LensKind
from planform.planning.setcover.partial import Limits
from planform.planning.site.needs import Specification
from planform.planning.site.scene import PLANE, Scene
from planform.planning.site.zones import Zones
from planform.support.progress import SILENT

FLOORS = ("mall-B1", "mall-F1", "mall-F2")
CATALOGUE = EXAMPLES / "catalogue.csv"
HEIGHT, DENSITY, DOOR_DENSITY, FACE_ANGLE = 3.0, 62.5, 250.0, 35.0


def greedy_cost(floor: Any, positions: Positions, catalogue: Catalogue, asked: Specification, height: float) -> float:
    """Add the candidate that covers most for its price, until the computed coverage meets the goal."""
    empty = Design.empty(site_of(shapely.get_parts(floor), asked), Constraints(), height, 1)
    demand, stands = empty.demand, Stands.of(empty.plan, Constraints(positions), None, SILENT)
    problem = Problem(demand, stands, empty.cameras, catalogue, height, record_of(CameraGoal, CameraOptions()), SILENT)
    base = Draft.of_existing(problem, empty)
    offer = CameraOffer.at(problem, problem.locations, base.blind_points((int(2 * floor.area), 200), 0))
    first = offer.cover(problem).greedy(problem.asked, problem.urgency(floor.area / 100), Limits())
    design, _ = completed(base.plus(offer.cameras.take(first)), problem.asked, Limits())
    while (fewer := design.without(design.numbers[-1:])).meets(problem.asked):
        design = fewer
    return design.cost


def report_check(what: str, result: Any, world: World, zones: list[float]) -> None:
    ours = np.array([result["COVERAGE"], *zones])
    error = np.abs(world.coverages(cameras_in(result.output), 50_000) - ours).max()
    report(
        what, f"coverage {ours.min():.4f}, by rays to {error:.0e}", "0.002", error < 0.002 and ours.min() >= 0.99 - 1e-9
    )


def counts() -> None:
    """Cameras of 90 degrees and 25 m, in the plane."""
    floors = {name: mall_floor(name) for name in FLOORS}
    for positions in (Positions.CORNERS, Positions.WALLS):
        ours = theirs = 0.0
        for name, floor in floors.items():
            parameters = {"INPUT": layer([floor]), "RANGE": 25, "POSITIONS": int(positions)}
            seconds, result = timed(lambda given=parameters: run("placecameras", **given), 1)
            count, greedy = (
                result["GUARD_COUNT"],
                greedy_cost(
                    floor, positions, Catalogue.single(90, 25, PIXELS.default, ASPECT.default), Specification(PLANE), 0
                ),
            )
            bound = result["LOWER_BOUND"]
            what = f"{name}, {positions.name.lower()}: {count} for {greedy:g}, bound {bound}, {seconds:.0f} s"
            report_check(what, result, World(floor), [])
            ours, theirs = ours + count, theirs + greedy
        figure = f"{1 - ours / theirs:.1%} ({ours:g} for {theirs:g})"
        report(f"All floors, {positions.name.lower()}: fewer than greedy", figure, ">= 10%", ours <= 0.9 * theirs)


def doors_of(floor: Any) -> Any:
    """The plans show no doors, so these are squares of 3 m, evenly along the outer wall of the largest space."""
    wall = max(floor.geoms, key=lambda each: each.area).exterior
    middles = shapely.line_interpolate_point(wall, (np.arange(5) + 0.3) / 5, normalized=True)
    return shapely.buffer(middles, 1.5, cap_style="square")


def best_single_model(parameters: dict[str, Any]) -> tuple[float, str]:
    """Each model gets a first design. Those that meet the goal within a tenth of the cheapest get the full search."""

    def cost(name: str, **more: Any) -> float:
        alone = chosen(CATALOGUE, f"model = '{name}'").materialize(QgsFeatureRequest())
        result = run("placecameras", "ZONE_COVERAGE", **parameters, CATALOGUE=alone, **more)
        return result["COST"] if result["COVERAGE"] >= 0.99 - 1e-9 and all(result.zone_coverage["met"]) else np.inf

    first = {name: cost(name, TIME_LIMIT=0) for name in rows(CATALOGUE)["model"]}
    return min((cost(name), name) for name, each in first.items() if each <= 1.1 * min(first.values()))


def prices() -> None:
    """The example catalogue on the walls, 3 m high, for 62.5 px/m everywhere and 250 px/m at five doors."""
    table = rows(CATALOGUE)
    price, *lens = (np.array(table[name], dtype=float) for name in ("price", "fov_min", "fov_max", "range", "pixels"))
    aspect, heads = np.array([ASPECT.fixed(each) for each in table["aspect"]]), np.array(table["heads"], dtype=int)
    kind = np.array([LensKind.__members__.get(each.upper(), LensKind.PLAIN) for each in table["type"]])
    catalogue = Catalogue.of(price, *lens, aspect, kind=kind, heads=heads, may_turn=kind == LensKind.PLAIN)
    for name in FLOORS:
        floor = mall_floor(name)
        doors = doors_of(floor)
        parameters = {"INPUT": layer([floor]), "POSITIONS": 1, "HEIGHT": HEIGHT, "DENSITY": DENSITY}
        parameters["ZONES"] = layer(doors, density=[DOOR_DENSITY] * 5)
        seconds, result = timed(
            lambda given=parameters: run("placecameras", "ZONE_COVERAGE", **given, CATALOGUE=str(CATALOGUE)), 1
        )
        cost, bound = result["COST"], result["LOWER_BOUND"]
        world = World(floor, zones=[Zone(each, DOOR_DENSITY) for each in doors], density=DENSITY)
        what = f"{name}: {result['GUARD_COUNT']} cameras cost {cost:g}, {seconds:.0f} s"
        report_check(what, result, world, result.zone_coverage["coverage"])
        report(f"{name}: over the bound", f"{cost / bound - 1:.1%} ({bound:g})", "<= 7%", cost <= 1.07 * bound)
        zones = Zones(layer_of(doors), [""] * 5, np.full(5, DOOR_DENSITY), np.full(5, np.nan), np.zeros(5, dtype=bool))
        zones.max_down_angle[:] = FACE_ANGLE
        greedy = greedy_cost(
            floor, Positions.WALLS, catalogue, Specification(Scene(TARGET_HEIGHT.default, 90.0), zones, DENSITY), HEIGHT
        )
        report(f"{name}: cheaper than greedy", f"{1 - cost / greedy:.1%} ({greedy:g})", ">= 18%", cost <= 0.82 * greedy)
        single, model = best_single_model(parameters)
        figure = f"{1 - cost / single:.1%} ({single:g}, {model})"
        report(f"{name}: cheaper than the best single model", figure, ">= 0%", cost <= single)


def limit() -> None:
    columns = [shapely.Point(5 + 5 * x, 5 + 5 * y).buffer(0.3, 8).exterior for x in range(40) for y in range(25)]
    hall = layer([shapely.Polygon(shapely.box(0, 0, 205, 130).exterior, columns)])
    cases = {
        "A hall of 1,000 round columns": {"INPUT": hall},
        "The same hall, range 15 m on the walls": {"INPUT": hall, "RANGE": 15, "POSITIONS": 1},
        "An empty room, range 3.5 m anywhere": {
            "INPUT": layer([shapely.box(0, 0, 50, 25)]),
            "RANGE": 3.5,
            "POSITIONS": 2,
        },
        "bubenec, range 40 m on the walls": {"INPUT": real_plan("bubenec"), "RANGE": 40, "POSITIONS": 1},
        "overshoot": {"INPUT": str(ROOT / "tests/faults/overshoot/floor.geojson"), "RANGE": 15, "POSITIONS": 1},
    }
    for name, parameters in cases.items():
        seconds, result = timed(lambda given=parameters: run("placecameras", **given, TIME_LIMIT=10), 1)
        figure = f"{seconds:.1f} s, {result['GUARD_COUNT']} cameras, {result['COVERAGE']:.4f}"
        report(f"{name}, limit 10 s", figure, "15 s, 0.99", seconds <= 15 and result["COVERAGE"] >= 0.99 - 1e-9)


for part in (counts, prices, limit):
    if part.__name__ in sys.argv[1:] or len(sys.argv) == 1:
        part()
