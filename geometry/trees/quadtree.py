"""Quadtrees as the cells that are split on each level.

A cell is the complex number column + row * 1j on its level, which sorts and searches as a pair. Trees of a forest have
their roots at columns 0, 2, 4 and so on, so that no two touch.

Finkel and Bentley (1974), "Quad trees: a data structure for retrieval on composite keys". Here cells are split at their
middles, not at the points.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ...support.arrays import Bools, Floats, Ints, find_sorted, rows
from ...support.messages import InputError, LimitError, tr
from ...support.progress import SILENT, Progress
from ..shapes.vertices import order_by_place, same_points

Cells = NDArray[Any]

DEEPEST = 50  # beyond this, a cell's number is not exact in a float
MOST_CELLS = 20_000_000
QUADRANTS = np.array([0, 1j, 1, 1 + 1j])
SIDES = np.array([-1j, 1, 1j, -1])


def children(cells: Cells) -> Cells:
    return (2 * cells[:, None] + QUADRANTS).ravel()


def on_the_root(cells: Cells, depth: int) -> Bools:
    return (cells.real % 2.0 ** (depth + 1) < 2.0**depth) & (cells.imag >= 0) & (cells.imag < 2.0**depth)


def _check_size(split: list[Cells]) -> None:
    if 3 * sum(map(len, split)) > MOST_CELLS:
        message = tr("The quadtree would have more than {limit} cells. Raise the capacity or lower the depth.")
        raise LimitError(message.format(limit=MOST_CELLS))


def balanced(split: list[Cells], progress: Progress = SILENT) -> list[Cells]:
    """Split more cells, until leaves that share a side differ by at most one level."""
    split = list(split)
    for depth in range(len(split) - 1, 0, -1):
        progress(1 - depth / len(split))
        # A split cell needs its four neighbours to exist, so their parents must be split.
        near = (split[depth][:, None] + SIDES).ravel()
        near = near[on_the_root(near, depth)]
        split[depth - 1] = np.union1d(split[depth - 1], near.real // 2 + near.imag // 2 * 1j)
        _check_size(split)
    return split


def leaves(roots: Cells, split: list[Cells]) -> list[Cells]:
    """By level, sorted."""
    present = [roots, *(np.sort(children(cells)) for cells in split)]
    return [cells[find_sorted(inner, cells) < 0] for cells, inner in zip(present, [*split, roots[:0]])]


@dataclass
class QuadtreeLeaves:
    """A cell holds the points on its west and south sides, and on the others only at the rim of the root."""

    bounds: Floats  # (n, 4)
    depth: Ints
    count: Ints


def point_quadtree(
    xy: Floats, capacity: int, max_depth: int, balance: bool, progress: Progress = SILENT
) -> QuadtreeLeaves:
    """A cell is split while it holds more points than `capacity`, unless they are all at one place."""
    if capacity < 1:
        raise InputError(tr("The capacity must be at least 1."))
    if not 0 <= max_depth <= DEEPEST:
        message = tr("The depth must be between 0 and {limit}; deeper cells are too small for coordinates.")
        raise LimitError(message.format(limit=DEEPEST))
    if not len(xy):
        return QuadtreeLeaves(np.empty((0, 4)), np.empty(0, dtype=np.int64), np.empty(0, dtype=np.int64))
    xy, origin = rows(xy, order_by_place(xy)), xy.min(axis=0)
    side = float(np.ptp(xy, axis=0).max()) or 1.0
    while (origin + side < xy.max(axis=0)).any():
        side += float(np.spacing(np.abs(origin + side).max() + side))
    finest = int(np.log2(side / np.spacing(np.abs(xy).max() + side))) - 1

    def corners(cells: Cells, depth: int) -> Floats:
        return origin + side * (np.column_stack([cells.real, cells.imag]) / 2.0**depth)

    def descend(points: Floats, cell: Ints, cells: Cells, depth: int) -> Ints:
        beyond = points >= corners(2 * cells + 1 + 1j, depth + 1).take(cell, axis=0)
        return 4 * cell + 2 * beyond[:, 0] + beyond[:, 1]

    split: list[Cells] = []
    root = np.zeros(1, dtype=np.complex128)
    points, cell, cells = xy, np.zeros(len(xy), dtype=np.int64), root
    for depth in range(min(max_depth, finest)):
        progress(0.4 * (1 - len(points) / len(xy)))
        example = np.zeros((len(cells), 2))
        example[cell] = points
        varied = np.bincount(cell[~same_points(points, example.take(cell, axis=0))], minlength=len(cells)) > 0
        crowded = varied & (np.bincount(cell, minlength=len(cells)) > capacity)
        if not crowded.any():
            break
        points, cell, cells = points[crowded[cell]], (np.cumsum(crowded) - 1)[cell[crowded[cell]]], cells[crowded]
        split.append(np.sort(cells))
        _check_size(split)
        cell, cells = descend(points, cell, cells, depth), children(cells)
    if balance:
        split = balanced(split, progress.part(0.4, 0.6))

    found = []
    points, cell, cells = xy, np.zeros(len(xy), dtype=np.int64), root
    for depth, inner in enumerate([*split, root[:0]]):
        progress(0.6 + 0.4 * (1 - len(points) / len(xy)))
        is_split = find_sorted(inner, cells) >= 0
        ends, count = cells[~is_split], np.bincount(cell, minlength=len(cells))[~is_split]
        found.append(
            (np.hstack([corners(ends, depth), corners(ends + 1 + 1j, depth)]), np.full(len(ends), depth), count)
        )
        points, cell, cells = points[is_split[cell]], (np.cumsum(is_split) - 1)[cell[is_split[cell]]], cells[is_split]
        cell, cells = descend(points, cell, cells, depth), children(cells)
    return QuadtreeLeaves(*(np.concatenate(column) for column in zip(*found)))
