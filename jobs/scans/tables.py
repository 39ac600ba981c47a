"""The layers of a scan plan. Stations are numbered from 1: the new ones along the walk, and then the existing ones."""

from __future__ import annotations

import numpy as np
import shapely

from ...geometry.shapes.flat import with_z
from ...planning.scans.intervals import METRE, Intervals
from ...planning.scans.placement import ScanPlan
from ...planning.scans.quality import Reason
from ...planning.scans.walls import Walls
from ...support.arrays import Floats, Geometries, Ints, no_geometries, no_ints
from ..outcome import Computed, Kind, Rows
from ..plans.reading import PlanInput


def station_columns(scans: ScanPlan) -> Computed:
    network, number = scans.network, 1 + np.arange(len(scans.locations))
    return {
        "station": number,
        "order": np.where(number <= scans.count, number, 0),
        "group": network.group + 1,
        "links": np.bincount(np.append(network.first, network.second), minlength=len(number)),
        "captured": scans.views.captured.lengths() / METRE,
        "existing": number > scans.count,
    }


def station_rows(inputs: PlanInput, scans: ScanPlan) -> Rows:
    return Rows(Kind.POINT, shapely.points(_places(inputs, scans)), inputs.columns(scans.floor, station_columns(scans)))


def _places(inputs: PlanInput, scans: ScanPlan) -> Floats:
    return with_z(scans.locations.xy, inputs.plan.heights(scans.locations.xy, scans.locations.triangle))


def lines_between(inputs: PlanInput, scans: ScanPlan, first: Ints, second: Ints) -> Geometries:
    places = _places(inputs, scans)
    return shapely.linestrings(np.stack([places[first], places[second]], axis=1))


def link_rows(inputs: PlanInput, scans: ScanPlan) -> Rows:
    network = scans.network
    own = {
        "station_a": network.first + 1,
        "station_b": network.second + 1,
        "overlap": network.overlap,
        "shared": network.shared,
    }
    lines = lines_between(inputs, scans, network.first, network.second)
    return Rows(Kind.LINE, lines, inputs.columns(scans.floor[network.first], own))


def walks(scans: ScanPlan) -> tuple[Geometries, Ints, Ints]:
    """(Line, first station, number of stations) for each space in which there is anywhere to walk."""
    routes = [route for route in scans.routes if len(route.stops) > 1]
    first = np.array([route.stops[0] for route in routes], dtype=np.int64)
    counts = np.array([len(route.stops) for route in routes], dtype=np.int64)
    return np.array([route.line for route in routes], dtype=object), first, counts


def route_rows(inputs: PlanInput, scans: ScanPlan) -> Rows:
    lines, first, counts = walks(scans)
    own = {"first": first + 1, "stops": counts, "length": inputs.job.ground.lengths(lines)}
    return Rows(Kind.LINE, lines, inputs.columns(scans.floor[first], own))


def unseen_rows(inputs: PlanInput, walls: Walls, missed: dict[Reason, Intervals]) -> Rows:
    found = [walls.lines(stretches) for stretches in missed.values()]
    lines, floor, metres = map(np.concatenate, zip((no_geometries(), no_ints(), np.empty(0)), *found))
    reasons = np.array([reason.value for reason, each in zip(missed, found) for _ in each[0]], dtype=object)
    return Rows(Kind.LINE, lines, inputs.columns(floor, {"reason": reasons, "length": metres}))
