"""Monotone pieces and trapezoids, from a sweep in any direction.

The plane is never rotated, which would round it. The vertices are only renumbered, in exact order along the
direction, and everything else depends on that order and on orientation alone.
"""

from __future__ import annotations

import numpy as np

from ...support.arrays import (
    Floats,
    Ints,
    exact_order,
    inverse_permutation,
    pair_order,
    ragged_take,
    rows,
    run_heads,
    walk_cycles,
)
from ...support.messages import InputError, tr
from ...support.progress import Progress
from ..exact.arithmetic import flush_tiny
from ..exact.predicates import cross_sign
from ..hulls.planar import convex_polygons
from ..shapes.flat import ring_polygons, with_z
from ..subdivision.dcel import link_edges
from ..triangulation.domain import Domain
from ..triangulation.sweep import sweep_diagonals, sweep_flanks
from .pieces import Decomposition

_ORIGIN = np.zeros(2)


def upward(angle: float) -> Floats:
    """The direction against which the sweep moves, `angle` degrees clockwise from the map's y axis."""
    if not np.isfinite(angle):
        raise InputError(tr("{name} must be a number.").format(name="ANGLE"))
    direction = np.array([np.sin(np.radians(angle % 360)), np.cos(np.radians(angle % 360))])
    return np.round(direction) + 0.0 if angle % 45 == 0 else flush_tiny(direction)


def _turned(domain: Domain, up: Floats) -> tuple[Domain, Ints]:
    """The domain renumbered, and for each vertex the first one on its level."""
    xy, east = domain.xy, np.array([up[1], -up[0]])

    def rise(first: Ints, second: Ints) -> Ints:
        return cross_sign(_ORIGIN, east, rows(xy, first), rows(xy, second))

    def precedes(first: Ints, second: Ints) -> Ints:
        step = rise(first, second)
        return np.where(step == 0, cross_sign(_ORIGIN, up, rows(xy, first), rows(xy, second)), step) < 0

    order = exact_order(domain.group, -(xy - xy[:1]) @ up, precedes)
    starts_level = run_heads(domain.group[order])
    starts_level[1:] |= rise(order[:-1], order[1:]) != 0
    ends = inverse_permutation(order)[domain.graph.origin].reshape(-1, 2)
    inside = domain.inside.reshape(-1, 2)
    inside = np.where((ends[:, 0] > ends[:, 1])[:, None], inside[:, ::-1], inside).ravel()
    graph = link_edges(rows(xy, order), ends.min(axis=1), ends.max(axis=1))
    turned = Domain(graph, inside, domain.group[order], None if domain.z is None else domain.z[order])
    return turned, np.flatnonzero(starts_level)[np.cumsum(starts_level) - 1]


def monotone_polygons(up: Floats, domain: Domain, progress: Progress) -> Decomposition:
    domain, _ = _turned(domain, up)
    cut = domain.with_diagonals(*sweep_diagonals(domain, progress))
    walk, offsets = walk_cycles(cut.graph.next)
    inner = np.flatnonzero(cut.inside[walk[offsets[:-1]]])
    row, offsets = ragged_take(offsets, inner)
    vertex = cut.graph.origin[walk[row]]
    return Decomposition(ring_polygons(rows(with_z(cut.xy, cut.z), vertex), offsets), cut.group[vertex[offsets[:-1]]])


def trapezoid_polygons(up: Floats, domain: Domain, progress: Progress) -> Decomposition:
    """Each lies east of one edge, between two vertices in a row that see that edge."""
    domain, level = _turned(domain, up)
    graph = domain.graph
    west, east = sweep_flanks(domain, progress.part(0, 0.6))
    down = graph.around[graph.around & 1 == 0] >> 1  # by top vertex, from west to east
    owner = graph.top[down]
    next_down = np.empty(len(down), dtype=np.int64)
    next_down[down] = np.where(np.append(owner[1:], -1) == owner, np.roll(down, -1), east[owner])
    first_down = east.copy()
    first_down[owner[::-1]] = down[::-1]

    sides, facing_west = np.flatnonzero(domain.inside[0::2]), np.flatnonzero((west >= 0) & domain.inside[2 * west])
    edge, upper = np.append(sides, west[facing_west]), np.append(graph.top[sides], facing_west)
    order = pair_order(edge, upper)
    edge, upper, opposite = edge[order], upper[order], np.append(next_down[sides], first_down[facing_west])[order]
    lower = np.where(np.append(edge[1:], -1) == edge, np.roll(upper, -1), graph.bottom[edge])
    tall = np.flatnonzero(level[upper] != level[lower])

    points = with_z(domain.xy, domain.z)
    side = np.column_stack([edge, edge, opposite, opposite])[tall].ravel()
    vertex = level[np.column_stack([upper, lower, lower, upper])[tall].ravel()]
    start, end, through = rows(points, graph.top[side]), rows(points, graph.bottom[side]), rows(points, vertex)
    drop = (end - start)[:, :2] @ up
    share = np.clip(np.divide((through - start)[:, :2] @ up, drop, out=np.zeros(len(drop)), where=drop != 0), 0, 1)
    corner = flush_tiny(start + share[:, None] * (end - start))
    if not up.all():
        corner[:, np.abs(up).argmax()] = through[:, np.abs(up).argmax()]
    for tip, point in ((graph.top, start), (graph.bottom, end)):
        corner = np.where((level[tip[side]] == vertex)[:, None], point, corner)
    polygons, solid = convex_polygons(corner, 4 * np.arange(len(tall) + 1), progress.part(0.6, 1))
    return Decomposition(polygons, domain.group[upper[tall[solid]]])
