"""A binary space partition: Paterson and Yao's randomised auto-partition, with free splits.

Every cut runs along an input segment. A point that a cut makes is kept as the pair of lines that cross there, so all
side tests are exact, and only the output is rounded. All cells of a level are cut at once.

Paterson and Yao (1990), "Efficient binary space partitions for hidden-surface removal and solid modeling".
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...support.arrays import (
    Floats,
    Geometries,
    Ints,
    group_offsets,
    largest_in_runs,
    no_geometries,
    no_ints,
    offsets_of,
    scrambled,
)
from ...support.messages import LimitError, tr
from ...support.progress import SILENT, Progress
from ..hulls.planar import convex_polygons
from ..shapes.flat import Segments
from ..shapes.vertices import same_points
from .cut_cells import GIVEN, cut_cells, cut_fragments, frame

MOST_SEGMENTS = 500_000


@dataclass
class BinaryPartition:
    cells: Geometries
    cell_depth: Ints
    fragment_ends: Floats  # (n, 2, 2)
    fragment_segment: Ints
    fragment_depth: Ints


def binary_partition(segments: Segments, progress: Progress = SILENT) -> BinaryPartition:
    """The convex cells fill the segments' box, and no segment passes through one."""
    start, end = segments.ends()
    line = np.flatnonzero(~same_points(start, end))
    if len(line) > MOST_SEGMENTS:
        message = tr("The layer has {count} segments, and the limit is {limit}. Simplify it, or work on a part.")
        raise LimitError(message.format(count=len(line), limit=MOST_SEGMENTS))
    if not len(line):
        return BinaryPartition(no_geometries(), no_ints(), np.empty((0, 2, 2)), no_ints(), no_ints())
    lines, corners = frame(start, end)
    ends, priority = lines.whole_segments(line), scrambled(np.arange(len(start))) >> 1
    cell, offsets = np.zeros(len(line), dtype=np.int64), np.array([0, 4])
    fragments, cells, depth = [], [], 0
    while len(cell):
        progress(1 - len(cell) / len(line))
        is_free = (ends.other[0::2] != GIVEN) & (ends.other[1::2] != GIVEN)
        cutter = ends.line[0::2][largest_in_runs(cell, priority[ends.line[0::2]] + (is_free.astype(np.int64) << 62))]
        used, ends, cell = cut_fragments(lines, ends, cell, cutter)
        fragments.append((used.xy.reshape(-1, 2, 2), used.line[0::2], np.full(len(used.line) // 2, depth)))
        corners, owner = cut_cells(lines, corners, offsets, cutter)
        depth += 1
        is_busy = np.bincount(cell, minlength=2 * len(cutter)) > 0
        done, going_on = np.flatnonzero(~is_busy[owner]), np.flatnonzero(is_busy[owner])
        sizes, number = np.unique(owner[done], return_counts=True)[1], np.cumsum(is_busy) - 1
        cells.append((corners.xy[done], sizes, np.full(len(sizes), depth)))
        corners, cell = corners.take(going_on), number[cell]
        offsets = group_offsets(number[owner[going_on]], int(is_busy.sum()))
    xy, sizes, cell_depth = (np.concatenate(column) for column in zip(*cells))
    polygons, solid = convex_polygons(xy, offsets_of(sizes), progress.part(1, 1))
    fragment_ends, segment, fragment_depth = (np.concatenate(column) for column in zip(*fragments))
    kept = np.flatnonzero(~same_points(fragment_ends[:, 0], fragment_ends[:, 1]))
    kept = kept[np.argsort(segment[kept], kind="stable")]
    return BinaryPartition(polygons, cell_depth[solid], fragment_ends[kept], segment[kept], fragment_depth[kept])
