"""Pairs of boxes that meet, by a sweep along x within horizontal strips.

Boxes are (4, n) arrays: rows xmin, ymin, xmax, ymax. Boxes that only touch do meet. With groups (non-negative
integers), only boxes of one group meet. Pairs come in batches of bounded size, each pair once.

Where far too many boxes meet, a caller that knows more than the boxes may part them into `cells`, as `slanted` does.
Then only the boxes of one cell meet, and a pair comes once for each cell that holds both.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Callable, Optional

import numpy as np

from ...support.arrays import (
    Bools,
    Floats,
    Ints,
    Lookup,
    batches,
    float_order,
    no_ints,
    offsets_of,
    pair_order,
    quantile_borders,
    ragged_ranges,
    stable_order,
)
from ...support.progress import SILENT, Progress
from ...support.radix import places_among
from ...support.threads import ordered_map
from ..exact.predicates import orient

PAIRS_PER_BATCH = 1 << 17
_BOXES_PER_BAND = 40_000
_SAMPLE = 1 << 11
_FEW_OVERLAPS = 8
_MASK_CELLS = 256
_CROWDED = 100  # pairs to look at for each box

Cells = Callable[[Ints, Optional[Ints]], tuple[Ints, Ints]]  # (boxes, their groups) -> (position among them, cell)


def segment_boxes(start: Floats, end: Floats) -> Floats:
    boxes = np.empty((4, len(start)))
    for axis in (0, 1):
        np.minimum(start[:, axis], end[:, axis], out=boxes[axis])
        np.maximum(start[:, axis], end[:, axis], out=boxes[axis + 2])
    return boxes


def grown(boxes: Floats, margin: float | Floats) -> Floats:
    return np.concatenate([boxes[:2] - margin, boxes[2:] + margin])


def boxes_meet(first: Floats, first_box: Ints, second: Floats, second_box: Ints) -> Bools:
    """Row by row, for the boxes with these numbers."""
    meet = first[0][first_box] <= second[2][second_box]
    meet &= first[2][first_box] >= second[0][second_box]
    meet &= first[1][first_box] <= second[3][second_box]
    meet &= first[3][first_box] >= second[1][second_box]
    return meet


def lines_meet_boxes(start: Floats, end: Floats, boxes: Floats) -> Bools:
    """Row by row, for whole lines: the two corners furthest from a line are not on one side of it."""
    rises = (end[:, 0] > start[:, 0]) == (end[:, 1] > start[:, 1])
    west = np.column_stack([boxes[0], np.where(rises, boxes[3], boxes[1])])
    east = np.column_stack([boxes[2], np.where(rises, boxes[1], boxes[3])])
    return orient(start, end, west) * orient(start, end, east) <= 0


def pairs_within(
    boxes: Floats,
    group: Ints | None = None,
    progress: Progress = SILENT,
    threads: int | None = 1,
    cells: Cells | None = None,
) -> Iterator[tuple[Ints, Ints]]:
    """Pairs of different boxes that meet."""
    for strips, stage in _sorted_bands(boxes, group, progress, threads, cells):
        yield from strips.pairs(None, None, stage)


def pairs_between(
    first: Floats,
    second: Floats,
    first_group: Ints | None = None,
    second_group: Ints | None = None,
    progress: Progress = SILENT,
    threads: int | None = 1,
    cells: Cells | None = None,
) -> Iterator[tuple[Ints, Ints]]:
    """Pairs (box of `first`, box of `second`) that meet. Quickest with the smaller set first.

    For `cells`, the boxes of `second` are numbered on from those of `first`.
    """
    count, kept = first.shape[1], np.arange(second.shape[1])
    if not count or not len(kept):
        return
    if len(kept) > 4 * count:
        kept = np.flatnonzero(CoarseMask(first, min(_MASK_CELLS, int(np.sqrt(len(kept))) + 1)).touches(second))
    group = None if first_group is None or second_group is None else np.concatenate([first_group, second_group[kept]])
    boxes = np.concatenate([first, second.take(kept, axis=1)], axis=1)
    number = np.append(np.arange(count), count + kept)
    for strips, stage in _sorted_bands(boxes, group, progress, threads, cells, number, count):
        of_first, of_second = np.flatnonzero(strips.box < count), np.flatnonzero(strips.box >= count)
        for left, right in strips.pairs(of_first, of_second, stage.part(0, 0.5)):
            yield left, right - count
        for left, right in strips.pairs(of_second, of_first, stage.part(0.5, 1)):
            yield right, left - count


def meeting_any(boxes: Floats, others: Floats, progress: Progress = SILENT) -> Bools:
    """For each box, whether one of the others meets it. Only the first may be NaN, and then meets none."""
    present, meets = np.flatnonzero(~np.isnan(boxes[0])), np.zeros(boxes.shape[1], dtype=bool)
    for _, box in pairs_between(others, boxes[:, present], progress=progress.quiet()):
        meets[present[box]] = True
    return meets


def gathered(pairs: Iterable[tuple[Ints, Ints]]) -> tuple[Ints, Ints]:
    """All batches as two arrays."""
    found = [(no_ints(), no_ints()), *pairs]
    return np.concatenate([first for first, _ in found]), np.concatenate([second for _, second in found])


def gathered_in_order(pairs: Iterable[tuple[Ints, Ints]]) -> tuple[Ints, Ints]:
    """`gathered`, sorted by the first of each pair and then the second."""
    first, second = gathered(pairs)
    order = pair_order(first, second)
    return first[order], second[order]


def _sorted_bands(
    boxes: Floats,
    group: Ints | None,
    progress: Progress,
    threads: int | None,
    cells: Cells | None,
    number: Ints | None = None,
    first_count: int | None = None,
) -> Iterator[tuple[_Strips, Progress]]:
    def sort(band: tuple[Ints, float, Progress]) -> tuple[_Strips, Progress]:
        own, floor, stage = band
        own_boxes, own_group = boxes.take(own, axis=1), None if group is None else group[own]
        own = own if number is None else number[own]
        strips = _Strips(own_boxes, own_group, own, floor)
        if cells is not None and strips.load(first_count) > _CROWDED * len(own) + PAIRS_PER_BATCH:
            member, cell = cells(own, own_group)
            parted = _Strips(own_boxes.take(member, axis=1), cell, own[member], floor)
            strips = min(strips, parted, key=lambda each: each.load(first_count))
        return strips, stage

    return ordered_map(sort, _bands(boxes, progress), threads)


def _bands(boxes: Floats, progress: Progress) -> Iterator[tuple[Ints, float, Progress]]:
    """A large job goes in horizontal bands that fit the processor's cache, which also bounds the memory."""
    floors = quantile_borders(boxes[1], _BOXES_PER_BAND)
    lowest = places_among(floors, boxes[1])
    members = Lookup(lowest, len(floors) + 1)
    del lowest
    own, offsets = no_ints(), members.offsets
    for index, floor in enumerate([-np.inf, *floors]):
        own = np.append(own[boxes[3][own] >= floor], members.order[offsets[index] : offsets[index + 1]])
        stage = progress.part(offsets[index] / max(offsets[-1], 1), offsets[index + 1] / max(offsets[-1], 1))
        if len(own) > 1:
            yield own, floor, stage


class _Strips:
    """One entry for each strip that a box reaches in a band, sorted by group, strip and xmin."""

    def __init__(self, boxes: Floats, group: Ints | None, number: Ints, floor: float) -> None:
        borders = _strip_borders(np.maximum(boxes[1], floor), boxes[3])
        lowest, highest = places_among(borders, boxes[1]), places_among(borders, boxes[3])
        if group is not None:
            lowest, highest = (strip + group.astype(np.int64) * (len(borders) + 1) for strip in (lowest, highest))
        by_x = float_order(boxes[0])
        rank, strip = ragged_ranges(lowest[by_x], highest[by_x] + 1)
        order = stable_order(strip)
        strip, rank = strip[order], rank[order]
        box = by_x[rank]
        self._stop = _overlap_stops(strip, rank, boxes[0][by_x], boxes[2][box])
        self.box, self.bottom, self.top = number[box], boxes[1][box], boxes[3][box]
        self.starts_here = (lowest[box] == strip) & (self.bottom >= floor)

    def load(self, first_count: int | None) -> int:
        """How many pairs must be looked at: all, or those between the boxes below this number and the others."""
        if first_count is None:
            return int(self._stop.sum()) - len(self._stop) * (len(self._stop) + 1) // 2
        is_first = self.box < first_count
        before = offsets_of(is_first)
        firsts = before[self._stop] - before[1:]
        return int(np.where(is_first, self._stop - np.arange(1, len(is_first) + 1) - firsts, firsts).sum())

    def pairs(self, earlier: Ints | None, later: Ints | None, progress: Progress) -> Iterator[tuple[Ints, Ints]]:
        """Among these ascending entries, or among all."""
        start, stop = np.arange(1, len(self._stop) + 1), self._stop
        if earlier is not None and later is not None:
            before = offsets_of(np.bincount(later, minlength=len(stop)))
            start, stop = before[start[earlier]], before[stop[earlier]]
        for batch in batches(stop - start, PAIRS_PER_BATCH):
            progress(batch.start / len(start))
            left, right = ragged_ranges(start[batch], stop[batch])
            left += batch.start
            if earlier is not None and later is not None:
                left, right = earlier[left], later[right]
            # A pair is reported in the lowest strip that holds both.
            is_met = self.starts_here[left] | self.starts_here[right]
            is_met &= (self.bottom[left] <= self.top[right]) & (self.bottom[right] <= self.top[left])
            meet = np.flatnonzero(is_met)
            yield self.box[left[meet]], self.box[right[meet]]


def _overlap_stops(strip: Ints, rank: Ints, wests: Floats, east: Floats) -> Ints:
    """For each entry, the first later one that it does not overlap in x. An entry begins at `wests[rank]`."""
    west, overlaps = wests[rank], np.zeros(len(strip), dtype=np.uint8)
    # Most entries overlap only a few, and looking at those is quicker than a binary search.
    few = _FEW_OVERLAPS if len(strip) > _SAMPLE else 0
    for step in range(1, few + 1):
        overlaps[:-step] += (west[step:] <= east[:-step]) & (strip[step:] == strip[:-step])
    stop, more = np.arange(1, len(strip) + 1) + overlaps, np.flatnonzero(overlaps == few)
    reach = np.searchsorted(wests, east[more], side="right")
    stop[more] = np.searchsorted(strip * len(wests) + rank, strip[more] * len(wests) + reach)
    return stop


def _strip_borders(bottom: Floats, top: Floats) -> Floats:
    """Quantiles of y, as many as leave the average box in about one and a half strips."""
    step = len(bottom) // _SAMPLE + 1
    sample = np.sort(bottom[::step])
    below_tops, below_bottoms = (
        np.searchsorted(sample, y, side="right").mean() for y in (np.sort(top[::step]), sample)
    )
    stride = max(1, round(2 * float(below_tops - below_bottoms)))
    return np.unique(sample[stride::stride])


class CoarseMask:
    """The cells of a square grid that some boxes touch. It is a cheap filter for the boxes that may meet those."""

    def __init__(self, boxes: Floats, cells: int) -> None:
        self._low, self._high, self._cells = boxes[:2].min(axis=1), boxes[2:].max(axis=1), cells
        self._scale = np.tile(cells / np.where(self._high > self._low, self._high - self._low, 1.0), 2)[:, None]
        x0, y0, x1, y1 = self._cell_ranges(boxes)
        size = cells + 1
        corners = np.bincount(np.append(x0 * size + y0, x1 * size + y1), minlength=size**2)
        corners -= np.bincount(np.append(x1 * size + y0, x0 * size + y1), minlength=size**2)
        touched = corners.reshape(size, size).cumsum(axis=0).cumsum(axis=1) > 0
        self._summed = np.pad(touched.cumsum(axis=0, dtype=np.int32).cumsum(axis=1, dtype=np.int32), ((1, 0), (1, 0)))

    def _cell_ranges(self, boxes: Floats) -> Ints:
        ranges = np.clip((boxes - np.tile(self._low, 2)[:, None]) * self._scale, 0, self._cells - 1).astype(np.int64)
        ranges[2:] += 1
        return ranges

    def touches(self, boxes: Floats) -> Bools:
        low, high, summed, size = self._low, self._high, self._summed.ravel(), len(self._summed)
        near = (boxes[0] <= high[0]) & (boxes[2] >= low[0]) & (boxes[1] <= high[1]) & (boxes[3] >= low[1])
        x0, y0, x1, y1 = self._cell_ranges(boxes.take(np.flatnonzero(near), axis=1))
        x0, x1 = x0 * size, x1 * size
        near[near] = summed[x1 + y1] - summed[x0 + y1] - summed[x1 + y0] + summed[x0 + y0] > 0
        return near
