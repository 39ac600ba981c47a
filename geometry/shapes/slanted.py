"""Pairs of segments that may meet, also where they are long and slanted.

Boxes cannot tell such segments apart: a thousand parallel diagonals have half a million pairs of boxes that meet.
Where that happens, the segments are first parted along the lines of some of them, and only those of one cell are
paired. This is the random auto-partition of Paterson and Yao (1990), "Efficient binary space partitions for
hidden-surface removal and solid modeling", except that a segment on both sides of a line goes whole into both cells.

Every pair that crosses, or of which one has an end on or within a rounding error of the other, comes at least once.
Segments that only share an end may be left out.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...support.arrays import Bools, Floats, Ints, distinct, group_offsets, rows, scrambled, stable_order
from ...support.progress import SILENT, Progress
from ..exact.arithmetic import EPSILON
from ..exact.predicates import cross
from .boxes import pairs_between, pairs_within, segment_boxes
from .vertices import same_points

_SMALL_CELL = 24
_CANDIDATES = 4  # the longest of this many segments parts a cell
_MOST_GROWTH = 8
_MARGIN = 64 * EPSILON  # of the largest coordinate: far more than the error of a side, or of a rounded vertex


def segment_pairs(
    start: Floats, end: Floats, group: Ints | None = None, progress: Progress = SILENT, threads: int | None = 1
) -> Iterator[tuple[Ints, Ints]]:
    def cells(segment: Ints, group: Ints | None) -> tuple[Ints, Ints]:
        return cells_of(rows(start, segment), rows(end, segment), group, progress.quiet())

    return pairs_within(segment_boxes(start, end), group, progress, threads, cells)


def segment_pairs_between(
    first: tuple[Floats, Floats],
    second: tuple[Floats, Floats],
    groups: tuple[Ints | None, Ints | None] = (None, None),
    progress: Progress = SILENT,
    threads: int | None = 1,
    shared_ends: bool = False,
) -> Iterator[tuple[Ints, Ints]]:
    """Each set is (starts, ends). With `shared_ends`, segments that only share an end come too."""

    def cells(segment: Ints, group: Ints | None) -> tuple[Ints, Ints]:
        is_first, count = segment < len(first[0]), len(first[0])
        start, end = np.empty((2, len(segment), 2))
        for own, index, source in ((is_first, segment, first), (~is_first, segment - count, second)):
            start[own], end[own] = rows(source[0], index[own]), rows(source[1], index[own])
        return cells_of(start, end, group, progress.quiet(), shared_ends)

    return pairs_between(segment_boxes(*first), segment_boxes(*second), *groups, progress, threads, cells)


def cells_of(
    start: Floats, end: Floats, group: Ints | None, progress: Progress, shared_ends: bool = False
) -> tuple[Ints, Ints]:
    """(Segment, cell) for each cell that each segment is in. No cell holds two groups."""
    length, margin = np.abs(end - start).sum(axis=1), _MARGIN * max(np.abs(start).max(), np.abs(end).max())
    cell = np.zeros(len(start), dtype=np.int64) if group is None else distinct(group)[1]
    member, failures = np.arange(len(start)), np.zeros(int(cell.max()) + 1, dtype=np.int64)
    attempt = 0
    while len(member) < _MOST_GROWTH * len(start):
        progress.check()
        order, offsets = stable_order(cell), group_offsets(cell, len(failures))
        member, cell, size = member[order], cell[order], np.diff(offsets)
        # A larger cell is worth more tries.
        is_active = failures < 2 * np.log2(size / _SMALL_CELL)
        if not is_active.any():
            break
        attempt += 1
        knife = _longest_of_some(member, offsets, length, attempt)
        tried = np.flatnonzero(is_active[cell])
        left, right = _sides(start, end, member[tried], knife[cell[tried]], margin, shared_ends)
        on_left, on_right = (np.bincount(cell[tried[side]], minlength=len(size)) for side in (left, right))
        parts = is_active & (on_left**2 + on_right**2 < 0.85 * size**2) & (on_left + on_right < 1.4 * size)
        new_cell, is_parted = len(size) + np.cumsum(parts) - 1, parts[cell[tried]]
        both, moved = tried[is_parted & left & right], tried[is_parted & right & ~left]
        member, cell = np.append(member, member[both]), np.append(cell, new_cell[cell[both]])
        cell[moved] = new_cell[cell[moved]]
        failures = np.append(np.where(parts, 0, failures + 1), np.zeros(parts.sum(), dtype=np.int64))
    return member, cell


def _longest_of_some(member: Ints, offsets: Ints, length: Floats, seed: int) -> Ints:
    size = np.diff(offsets)
    dice = scrambled(np.arange(_CANDIDATES * len(size)), seed).reshape(-1, _CANDIDATES)
    candidates = member[offsets[:-1, None] + dice % size[:, None]]
    return candidates[np.arange(len(size)), length[candidates].argmax(axis=1)]


def _sides(
    start: Floats, end: Floats, segment: Ints, knife: Ints, margin: float, shared_ends: bool
) -> tuple[Bools, Bools]:
    """Whether each segment may reach the left of its knife's line, and the right. In doubt, it reaches both."""
    base, tip = rows(start, knife), rows(end, knife)
    step = tip - base
    slack = margin * (np.abs(step[:, 0]) + np.abs(step[:, 1]))
    left, right = np.zeros((2, len(segment)), dtype=bool)
    for point in (rows(start, segment), rows(end, segment)):
        side = cross(step, point - base)
        # Otherwise the spokes of a fan could never be parted.
        counts = shared_ends or ~(same_points(point, base) | same_points(point, tip))
        left |= counts & (side >= -slack)
        right |= counts & (side <= slack)
    return left | ~right, right | ~left
