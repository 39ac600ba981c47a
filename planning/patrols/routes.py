"""Closed walks through stops: shortest paths on the visibility graph, in an order found by local search."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import shapely
from scipy import sparse
from scipy.sparse import csgraph

from ...geometry.shapes.flat import with_z
from ...support.arrays import Floats, Ints, Lookup, shuffled
from ...support.messages import LimitError, tr
from ...support.progress import SILENT, Progress
from ..sight.walking_graph import sight_graph
from ..site.locations import Locations, pivots
from ..site.plan import Plan

MOST_STOPS = 3000  # in one space
_SOURCES_PER_STEP = 20
_KICKS = 60


@dataclass
class Route:
    line: shapely.LineString
    stops: Ints  # in the order of the walk


def patrol_routes(plan: Plan, stops: Locations, progress: Progress = SILENT) -> list[Route]:
    """A route for each space that has stops. It starts at the first of them."""
    return [Route(line_through(plan, path), order) for path, order in closed_paths(plan, stops, progress)]


def closed_paths(plan: Plan, stops: Locations, progress: Progress) -> list[tuple[Locations, Ints]]:
    """For each route, (its vertices, its stops in order)."""
    stop_space = plan.space[stops.triangle]
    if np.bincount(stop_space).max(initial=0) > MOST_STOPS:
        message = tr("One space has {count} stops, and the limit is {limit}. Split the stops into several rounds.")
        raise LimitError(message.format(count=np.bincount(stop_space).max(), limit=MOST_STOPS))
    nodes = Locations.joined([stops, pivots(plan, stop_space)])  # a shortest path bends only at these
    graph = sight_graph(plan, nodes, progress.part(0, 0.3))
    by_space, routes = Lookup(plan.space[nodes.triangle], plan.space_count), []
    spaces = np.unique(stop_space)
    for index, space in enumerate(spaces):
        own = by_space.of(space)
        stage = progress.part(0.3 + 0.7 * index / len(spaces), 0.3 + 0.7 * (index + 1) / len(spaces))
        tour, walk = _walk(graph[own][:, own], np.count_nonzero(own < len(stops)), stage)
        routes.append((nodes.take(own[walk]), own[tour]))
    return routes


def line_through(plan: Plan, path: Locations) -> shapely.LineString:
    return shapely.LineString(with_z(path.xy, plan.heights(path.xy, path.triangle)))


def _walk(graph: sparse.csr_matrix, stop_count: int, progress: Progress) -> tuple[Ints, Ints]:
    """(The stops in order, all nodes of the closed walk). The stops are the first nodes."""
    distances, parents = [], []
    for some in progress.part(0, 0.5).slices(stop_count, _SOURCES_PER_STEP):
        distance, parent = csgraph.dijkstra(graph, False, np.arange(some.start, some.stop), True)
        distances.append(distance[:, :stop_count].copy())
        parents += list(parent)
    tour = short_tour(np.concatenate(distances), progress.part(0.5, 1))
    walk = [0]
    for goal in np.roll(tour, -1):
        while walk[-1] != goal:
            walk.append(parents[goal][walk[-1]])
    return tour, np.array(walk if len(walk) > 1 else walk * 2)


def short_tour(distance: Floats, progress: Progress = SILENT) -> Ints:
    """Nearest neighbour, then 2-opt and Or-opt, then again after double-bridge kicks. Starts at stop 0."""
    count = len(distance)
    tour, is_open = [0], np.arange(count) > 0
    while is_open.any():
        tour.append(int(np.where(is_open, distance[tour[-1]], np.inf).argmin()))
        is_open[tour[-1]] = False
    best = settled_tour(distance, np.array(tour), np.arange(count), progress)
    for kick in range(_KICKS if count > 4 else 0):
        progress(kick / _KICKS)
        cuts = np.sort(shuffled(count - 1, kick)[:3] + 1)
        first, second, third, fourth = np.split(best, cuts)
        trial = settled_tour(
            distance, np.concatenate([first, third, second, fourth]), best[np.append(cuts, cuts - 1)], progress
        )
        if _length(distance, trial) < _length(distance, best):
            best = trial
    return np.roll(best, -int(best.argmin()))


def _length(distance: Floats, tour: Ints) -> float:
    return float(distance[tour, np.roll(tour, -1)].sum())


def settled_tour(distance: Floats, tour: Ints, restless: Ints, progress: Progress) -> Ints:
    """Try moves at the restless stops until none helps. A move makes the stops at its cuts restless."""
    waiting, least = restless.tolist(), 1e-9 * _length(distance, tour)
    while waiting and len(tour) > 3:
        progress.check()
        stop = waiting.pop()
        for _ in range(2):
            tour = np.roll(tour[::-1], -int((tour[::-1] == stop).argmax()))
            moved = _best_move(distance, tour, least)
            if moved is not None:
                tour, touched = moved
                waiting += [each for each in touched.tolist() if each not in waiting[-50:]]
                break
    return tour


def _best_move(distance: Floats, tour: Ints, least: float) -> tuple[Ints, Ints] | None:
    """Reverse a stretch that starts after the first stop, or move up to three stops from there elsewhere."""
    after = np.roll(tour, -1)
    link = distance[tour, after]
    saving = (link[0] + link - distance[tour[0], tour] - distance[tour[1], after])[2:]
    if saving.max() > least:
        cut = 2 + int(saving.argmax())
        return np.concatenate([tour[:1], tour[cut:0:-1], tour[cut + 1 :]]), np.array([*tour[:2], tour[cut], after[cut]])
    for size in range(1, min(4, len(tour) - 2)):
        freed = link[0] + link[size] - distance[tour[0], tour[size + 1]]
        for stretch in (tour[1 : size + 1], tour[size:0:-1]):
            saving = (freed + link - distance[stretch[0], tour] - distance[stretch[-1], after])[size + 1 :]
            if saving.max() > least:
                cut = size + 1 + int(saving.argmax())
                moved = np.concatenate([tour[:1], tour[size + 1 : cut + 1], stretch, tour[cut + 1 :]])
                return moved, np.array([*tour[: size + 2], tour[cut], after[cut]])
    return None
