"""A (1/r)-cutting: triangles that tile the box of n segments, each crossed by at most n / r of them.

Cells are cut along sampled segments until they are light enough, and are then fanned into triangles, as in Har-Peled
(2000), "Constructing planar cuttings in theory and practice". A cell is cut upright or level instead where that halves
its segments better: cuts along the sides of a convex ring would shed one side each.

A segment *crosses* a triangle if it meets its interior. Cuts and counts are exact, and only the output is rounded.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...support.arrays import (
    Bools,
    Floats,
    Ints,
    batches,
    group_offsets,
    no_ints,
    ragged_ranges,
    ragged_rows,
    ragged_take,
    rows,
    shuffled,
)
from ...support.messages import LimitError, tr
from ...support.progress import SILENT, Progress
from ..exact.arithmetic import flush_tiny
from ..exact.predicates import orient
from ..shapes.flat import Segments
from ..shapes.vertices import same_points
from .cut_cells import LinePoints, Lines, both_ends, cut_cells, cut_fragments, frame

MOST_TRIANGLES = 2_000_000
_SAMPLE = 48  # fragments by which the cuts of a cell are judged
_TRIED = 12  # of them as cuts
_WORTH_FANNING = 1.5  # a cell with up to this many times the limit may still have only light triangles
_ROWS_PER_BATCH = 200_000
_POWER = 6  # at 2, clipping a corner scores as well as halving, and cuttings have twice the triangles


@dataclass
class CuttingTriangles:
    corners: Floats  # (t, 3, 2), anticlockwise
    count: Ints  # of the segments that cross each triangle
    segment_count: int  # n, without segments of no length


@dataclass
class _Cells:
    """Convex cells, each with the fragments that cross it, in a random order that is fixed."""

    corners: LinePoints
    corner_offsets: Ints
    ends: LinePoints
    fragment_offsets: Ints
    is_stalled: Bools  # its parent had no more fragments, so the next cut must be along one of them

    @property
    def load(self) -> Ints:
        return np.diff(self.fragment_offsets)

    def take(self, cells: Ints) -> _Cells:
        corner, corner_offsets = ragged_take(self.corner_offsets, cells)
        fragment, fragment_offsets = ragged_take(self.fragment_offsets, cells)
        corners, ends = self.corners.take(corner), self.ends.take(both_ends(fragment))
        return _Cells(corners, corner_offsets, ends, fragment_offsets, self.is_stalled[cells])


def cutting(segments: Segments, parts: int, progress: Progress = SILENT) -> CuttingTriangles:
    """`parts` is r."""
    start, end = segments.ends()
    has_length = ~same_points(start, end)
    start, end = start[has_length], end[has_length]
    if not len(start):
        return CuttingTriangles(np.empty((0, 3, 2)), no_ints(), 0)
    limit = len(start) // parts
    lines, box = frame(start, end)
    # Depth first, a batch at a time, so that memory does not grow with n times r.
    waiting, found = [(_whole_box(lines, box, len(start)), 1.0)], []
    done, triangle_count = 0.0, 0
    while waiting:
        progress(done)
        cells, share = waiting.pop()
        is_light, corners, count = _light_triangles(lines, cells, limit)
        found.append((corners, count))
        triangle_count += len(count)
        if triangle_count > MOST_TRIANGLES:
            message = tr("PARTS = {parts} needs more than {limit} triangles, which is the limit. Choose fewer parts.")
            raise LimitError(message.format(parts=parts, limit=MOST_TRIANGLES))
        if is_light.all():
            done += share
            continue
        halves = _halves(lines, cells.take(np.flatnonzero(~is_light)))
        cost = halves.load + _SAMPLE
        for batch in batches(cost, _ROWS_PER_BATCH):
            waiting.append((halves.take(np.arange(batch.start, batch.stop)), share * cost[batch].sum() / cost.sum()))
    corners, count = (np.concatenate(column) for column in zip(*found))
    has_area = orient(corners[:, 0], corners[:, 1], corners[:, 2]) > 0  # still, now that its corners are rounded
    return CuttingTriangles(corners[has_area], count[has_area], len(start))


def _whole_box(lines: Lines, box: LinePoints, segment_count: int) -> _Cells:
    line = shuffled(segment_count)
    start, end = rows(lines.start, line), rows(lines.end, line)
    on_rim = ((start == end) & ((start == box.xy[0]) | (start == box.xy[2]))).any(axis=1)
    line = line[~on_rim]
    return _Cells(box, np.array([0, 4]), lines.whole_segments(line), np.array([0, len(line)]), np.array([False]))


def _light_triangles(lines: Lines, cells: _Cells, limit: int) -> tuple[Bools, Floats, Ints]:
    """(Which cells have no triangle over the limit; the corners and the counts of their triangles)."""
    is_light = cells.load <= _WORTH_FANNING * limit
    tried = np.flatnonzero(is_light)
    cell, corner = ragged_ranges(cells.corner_offsets[tried] + 1, cells.corner_offsets[tried + 1] - 1)
    cell = tried[cell]
    count = _crossing_counts(lines, cells, cell, corner)
    is_light[cell[count > limit]] = False
    kept = is_light[cell]
    triangles = np.column_stack([cells.corner_offsets[cell], corner, corner + 1])[kept]
    return is_light, cells.corners.xy[triangles], count[kept]


def _crossing_counts(lines: Lines, cells: _Cells, cell: Ints, corner: Ints) -> Ints:
    """For the triangles from each cell's first corner, the apex, to `corner` and the next.

    Seen from the apex, a fragment that crosses reaches left of the one ray and right of the other.
    """
    triangle, fragment = ragged_rows(cells.fragment_offsets, cell)
    for step, side in ((0, 1), (1, -1)):
        ray = corner[triangle] + step
        apex = cells.corner_offsets[cell[triangle]]
        # Every fragment reaches inside the cell's own sides, which are the first ray and the last.
        reaches = (ray == apex + 1) | (ray == cells.corner_offsets[cell[triangle] + 1] - 1)
        for end in (0, 1):
            asked = np.flatnonzero(~reaches)
            points = cells.corners.take(apex[asked]), cells.corners.take(ray[asked])
            reaches[asked] = lines.turns(*points, cells.ends.take(2 * fragment[asked] + end)) == side
        triangle, fragment = triangle[reaches], fragment[reaches]
    return np.bincount(triangle, minlength=len(cell))


def _halves(lines: Lines, cells: _Cells) -> _Cells:
    cutter, half_count = _best_cuts(lines, cells), 2 * len(cells.load)
    _, ends, fragment_half = cut_fragments(lines, cells.ends, np.repeat(np.arange(len(cutter)), cells.load), cutter)
    corners, corner_half = cut_cells(lines, cells.corners, cells.corner_offsets, cutter)
    fragment_offsets, corner_offsets = (group_offsets(half, half_count) for half in (fragment_half, corner_half))
    is_stalled = np.diff(fragment_offsets) == np.repeat(cells.load, 2)
    halves = _Cells(corners, corner_offsets, ends, fragment_offsets, is_stalled)
    return halves.take(np.flatnonzero(np.diff(corner_offsets) > 2))


def _best_cuts(lines: Lines, cells: _Cells) -> Ints:
    """The line that leaves the lightest halves, judged in floats on a sample of each cell's fragments."""
    size = min(_SAMPLE, int(cells.load.max()))
    # Strides that spread the first few over the whole cell too, since these are tried as cuts.
    place = (np.arange(size) * (5**0.5 - 1) / 2 % 1).argsort().argsort()
    fragment = cells.fragment_offsets[:-1, None] + place * cells.load[:, None] // size
    origin = rows(cells.ends.xy, 2 * fragment[:, :1])
    first, second = (rows(cells.ends.xy, 2 * fragment + end) - origin for end in (0, 1))

    middle = np.median(first + second, axis=1)[:, None] / 2
    upright_and_level = np.broadcast_to([(0.0, 1.0), (1.0, 0.0)], (len(fragment), 2, 2))
    base = np.concatenate([first[:, :_TRIED], middle, middle], axis=1)
    direction = np.concatenate([(second - first)[:, :_TRIED], upright_and_level], axis=1)
    score = _heaviness(base, direction, first, second)
    score[cells.is_stalled, -2:] = np.inf
    best, tried = score.argmin(axis=1), base.shape[1] - 2

    cell = np.arange(len(best))
    cutter = cells.ends.line[2 * fragment[cell, np.minimum(best, tried - 1)]]
    free = np.flatnonzero(best >= tried)
    through, is_along = flush_tiny((origin + middle)[free, 0]), direction[free, best[free]] > 0
    cutter[free] = lines.added(np.where(is_along, 0.0, through), np.where(is_along, 1.0, through))
    return cutter


def _heaviness(base: Floats, direction: Floats, first: Floats, second: Floats) -> Floats:
    """For (cell, cut): the loads of the two halves, each to a high power, summed."""
    normal = direction[..., ::-1] * (-1, 1)
    level = (normal * base).sum(axis=2)[..., None]
    heights = [normal @ ends.transpose(0, 2, 1) - level for ends in (first, second)]
    noise = 1e-9 * np.abs(heights[0]).max(axis=2, keepdims=True)
    left, right = (np.maximum(*heights) > noise).sum(axis=2), (np.minimum(*heights) < -noise).sum(axis=2)
    return left.astype(np.float64) ** _POWER + right.astype(np.float64) ** _POWER
