"""Cells of equal count or weight, by median splits across the longer side.

A node that must become k cells is cut at the share floor(k / 2) / k of its weight, which is the median when k is even.
"""

from __future__ import annotations

import itertools
from dataclasses import dataclass

import numpy as np

from ...support.arrays import (
    Floats,
    Ints,
    float_order,
    group_offsets,
    inverse_permutation,
    largest_in_runs,
    rows,
    run_heads,
    sum_by,
)
from ...support.messages import InputError, tr
from ...support.progress import SILENT, Progress
from ..shapes.flat import ragged_boxes
from ..shapes.vertices import order_by_place


@dataclass
class KdLeaves:
    bounds: Floats  # (n, 4)
    depth: Ints
    count: Ints
    weight: Floats


def padded_bounds(xy: Floats) -> Floats:
    """The box of the points, widened where it has no width."""
    low, high = xy.min(axis=0), xy.max(axis=0)
    pad = np.where(high > low, 0.0, (np.ptp(xy, axis=0).max() or max(1.0, 1e-9 * np.abs(low).max())) / 2)
    return np.append(low - pad, high + pad)


def kd_cells(xy: Floats, weight: Floats, capacity: float, progress: Progress = SILENT) -> KdLeaves:
    """No point lies on a cut. A cell stays over capacity only where its points are all at one place."""
    if not capacity > 0:
        raise InputError(tr("The capacity must be above 0."))
    bounds = padded_bounds(xy)[None] if len(xy) else np.empty((0, 4))
    order = order_by_place(xy)
    xy, weight = rows(xy, order), weight[order]
    by_axis = np.array([float_order(axis) for axis in xy.T])
    rank = np.array([inverse_permutation(order) for order in by_axis])
    point, node = np.arange(len(xy)), np.zeros(len(xy), dtype=np.int64)
    found = [(bounds[:0], point[:0], point[:0], weight[:0])]
    for depth in itertools.count():
        if not len(point):
            break
        progress(1 - len(point) / len(xy))
        offsets, total = group_offsets(node, len(bounds)), sum_by(node, weight[point], len(bounds))
        spread = ragged_boxes(rows(xy, point), offsets[:-1])
        can_cut = (spread[2:] > spread[:2]).T
        axis = ((bounds[:, 2:] - bounds[:, :2]) * can_cut).argmax(axis=1)
        wanted = np.ceil(total / capacity * (1 - 1e-12))
        is_leaf = (wanted <= 1) | ~can_cut.any(axis=1)
        found.append((bounds[is_leaf], np.full(is_leaf.sum(), depth), np.diff(offsets)[is_leaf], total[is_leaf]))
        point, node = point[~is_leaf[node]], (np.cumsum(~is_leaf, dtype=np.int64) - 1)[node[~is_leaf[node]]]
        bounds, axis, total, wanted = (each[~is_leaf] for each in (bounds, axis, total, wanted))
        if not len(point):
            break

        point = by_axis[axis[node], np.sort(node * len(xy) + rank[axis[node], point]) % len(xy)]
        value, first = xy[point, axis[node]], group_offsets(node, len(bounds))[:-1]
        before = np.cumsum(weight[point]) - weight[point]
        miss = np.abs(before - before[first][node] - (total * (wanted // 2) / wanted)[node])
        miss[run_heads(node) | ~run_heads(value)] = np.inf
        cut = largest_in_runs(node, -miss)
        bounds, index = np.repeat(bounds, 2, axis=0), np.arange(len(cut))
        bounds[2 * index, 2 + axis] = bounds[2 * index + 1, axis] = (value[cut - 1] + value[cut]) / 2
        node = 2 * node + (np.arange(len(node)) >= cut[node])
    return KdLeaves(*(np.concatenate(column) for column in zip(*found)))
