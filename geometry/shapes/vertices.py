"""Sweep order: by group, then from top to bottom, then from left to right.

Vertices are numbered in this order, so "above" is a comparison of integers, no edge is horizontal, and an edge
spans only vertices of its own group.
"""

from __future__ import annotations

import numpy as np

from ...support.arrays import (
    Bools,
    Floats,
    Ints,
    distinct_in_bands,
    float_order,
    no_ints,
    numbered,
    offsets_of,
    quantile_borders,
    rows,
    run_heads,
    stable_order,
)
from ...support.radix import places_among
from ...support.threads import ROWS_PER_SLICE, by_slices

_GRID = 256


def is_above(a: Floats, b: Floats) -> Bools:
    return (a[:, 1] > b[:, 1]) | ((a[:, 1] == b[:, 1]) & (a[:, 0] < b[:, 0]))


def same_points(a: Floats, b: Floats) -> Bools:
    return (a[:, 0] == b[:, 0]) & (a[:, 1] == b[:, 1])


def sweep_order(xy: Floats, group: Ints | None = None) -> Ints:
    order = float_order(-xy[:, 1])
    keys = [xy[:, 1]]
    if group is not None:
        order = order[stable_order(group[order])]
        keys.append(group)
    # Sorting by x is needed only on levels that hold different points.
    level_head = run_heads(*(key[order] for key in keys))
    level = np.cumsum(level_head)
    x = xy[:, 0][order]
    mixed = np.zeros(len(order) + 1, dtype=bool)
    mixed[level[run_heads(x) & ~level_head]] = True
    tied = np.flatnonzero(mixed[level])
    if len(tied):
        by_x = tied[float_order(x[tied])]
        order[tied] = order[by_x[stable_order(level[by_x])]]
    return order


def order_by_place(xy: Floats) -> Ints:
    """By the cells of a coarse grid. Work on points in this order finds their neighbours in the processor's cache."""
    if not len(xy):
        return no_ints()
    column, row = ((_GRID - 1) * ((axis - axis.min()) / (np.ptp(axis) or 1.0)) for axis in xy.T)
    return stable_order(row.astype(np.int64) * _GRID + column.astype(np.int64))


def merge_points(xy: Floats, group: Ints | None = None, threads: int | None = 1) -> tuple[Ints, Ints]:
    """(A row for each distinct point, in sweep order; each row's number among them)."""
    if group is None and len(xy) > 2 * ROWS_PER_SLICE:
        borders, height = quantile_borders(xy[:, 1], ROWS_PER_SLICE), xy[:, 1]
        bands = by_slices(lambda some: len(borders) - places_among(borders, height[some]), len(xy), threads)
        return distinct_in_bands(np.concatenate(bands), lambda row: _merged(rows(xy, row), None), threads)
    return _merged(xy, group)


def merge_into(vertices: Floats, points: Floats, threads: int | None) -> tuple[Floats, Ints]:
    """For vertices that are merged already: (those and the points, merged; the number of each of both among them)."""
    first, number = merge_points(points, None, threads)
    points = rows(points, first)
    # Complex numbers are ordered by their real part, then by the other.
    old, new = (each[:, ::-1].copy().view(np.complex128)[:, 0] for each in (vertices, points))
    old.real *= -1
    new.real *= -1
    place = np.concatenate([no_ints(), *by_slices(lambda some: np.searchsorted(old, new[some]), len(new), threads)])
    is_new = old[np.minimum(place, len(old) - 1)] != new
    of_old = np.arange(len(old)) + np.cumsum(np.bincount(place[is_new], minlength=len(old) + 1))[:-1]
    of_new = place + offsets_of(is_new)[:-1]
    merged = np.empty(len(old) + int(is_new.sum()), dtype=np.complex128)
    merged[of_new], merged[of_old] = points.view(np.complex128)[:, 0], vertices.view(np.complex128)[:, 0]
    return merged.view(np.float64).reshape(-1, 2), np.append(of_old, of_new[number])


def _merged(xy: Floats, group: Ints | None) -> tuple[Ints, Ints]:
    order = sweep_order(xy, group)
    ordered = rows(xy, order)
    return numbered(order, run_heads(ordered[:, 0], ordered[:, 1], *(() if group is None else (group[order],))))


def places_along(point: Floats, step: Floats) -> Floats:
    """The points, mirrored so that sweep order runs along each one's `step`. Rounding cannot upset that order."""
    along = point * np.where(step < 0, -1.0, 1.0)
    is_steep = np.abs(step[:, 1]) > np.abs(step[:, 0])
    return np.where(is_steep[:, None], along, along[:, ::-1]) * (1, -1)


def share_along(point: Floats, start: Floats, end: Floats) -> Floats:
    """Where each point projects on its segment: 0 at the start, 1 at the end."""
    step, offset = end - start, point - start
    length = step[:, 0] ** 2 + step[:, 1] ** 2
    return (offset[:, 0] * step[:, 0] + offset[:, 1] * step[:, 1]) / np.where(length > 0, length, 1.0)


def distance_to_segment(point: Floats, start: Floats, end: Floats) -> Floats:
    share = np.clip(share_along(point, start, end), 0, 1)
    return np.hypot(*((point - start) - share[:, None] * (end - start)).T)
