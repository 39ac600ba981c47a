"""Where a layer overlaps itself, one subdivision cuts its features against each other, which gives the rows needless
vertices. Those rows are drawn again, each by itself. So a row is the same whichever method the whole job takes.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...support.arrays import Bools, Floats, Ints, find_sorted, pair_order, ragged_rows
from ...support.progress import Progress
from ..shapes.boxes import meeting_any
from ..shapes.flat import Polygons
from ..shapes.rings import Rings
from ..subdivision.subdividing import Subdivision
from .options import OverlayRules
from .rows import LazyRows
from .stacked import StackedOverlay

# Area over perimeter squared. It is no round number, which drawn shapes would hit but for rounding.
_SLIVER_SHAPE = 0.00097


def beside_cut_overlaps(subdivision: Subdivision, area: Floats, perimeter: Floats) -> Bools:
    """The faces along the segments that were cut at the border of an overlap. Slivers do not count, since layers that
    are meant to tile the ground are full of them.
    """
    is_overlap, is_beside = subdivision.is_deep & (area > _SLIVER_SHAPE * perimeter**2), np.zeros(len(area), dtype=bool)
    if is_overlap.any():
        face, half = subdivision.dcel.face, subdivision.piece_half
        is_at_overlap = is_overlap[face[0::2]] | is_overlap[face[1::2]]
        piece = np.flatnonzero(is_at_overlap[half >> 1])
        offsets = np.flatnonzero(np.append(subdivision.piece_is_first, True))
        segment = np.unique(np.searchsorted(offsets, piece, side="right") - 1)
        _, piece = ragged_rows(offsets, segment[offsets[segment + 1] - offsets[segment] > 1])
        is_beside[face[half[piece]]] = is_beside[face[half[piece] ^ 1]] = True
    return is_beside


def redrawn(
    pieces: LazyRows, row: Ints, layers: list[Polygons], rings: list[Rings], options: OverlayRules, progress: Progress
) -> tuple[LazyRows, float]:
    """(The same rows, of which some are drawn anew; the largest shift)."""
    boxes = [each.owner_boxes() for each in rings]
    parents = np.where([True, not options.operation.merges_second], pieces.parents, -1)
    is_needed = [np.isin(np.arange(each.owner_count), parent) for each, parent in zip(rings, parents[row].T)]
    for side in options.operation.cut_sides:
        cut = parents[row[parents[row, 1 - side] < 0], side]
        if options.operation.splits:  # their rows say what cuts it
            cutters = parents[np.isin(parents[:, side], cut), 1 - side]
            is_needed[1 - side][cutters[cutters >= 0]] = True
        else:
            is_needed[1 - side] |= meeting_any(boxes[1 - side], boxes[side][:, cut], progress)
    for side in options.operation.cut_sides:
        # All that makes a corner on the edges of the union.
        is_needed[1 - side] = meeting_any(boxes[1 - side], boxes[1 - side][:, is_needed[1 - side]], progress)
    some = [each.only(needed) for each, needed in zip(rings, is_needed)]
    stacked = StackedOverlay(layers, some, options, progress, parents[row])

    new, width = np.concatenate([each.parents for each in stacked.pieces]), np.array([len(layers[1]) + 1, 1])
    order, source = pair_order(*(new + 1).T), np.arange(len(parents))
    found = find_sorted(new[order] @ width, parents[row] @ width)
    source[row[found >= 0]] = len(parents) + order[found[found >= 0]]
    return replace(LazyRows.joined([pieces, *stacked.pieces], source), parents=pieces.parents), stacked.max_shift
