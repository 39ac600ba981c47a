"""Sorting out, before any noding, what cannot change the overlay of two layers."""

from __future__ import annotations

from functools import cache

import numpy as np

from ...support.arrays import Bools, Floats, Ints, cyclic_next, rows
from ...support.progress import Progress
from ..shapes.boxes import CoarseMask, lines_meet_boxes, meeting_any, pairs_between, segment_boxes
from ..shapes.flat import Polygons
from ..shapes.location import locate
from ..shapes.rings import Rings, RingTree
from .rows import LazyRows, Operation, paired

_PAIRS_PER_BOX = 16  # past this, boxes do not tell the features apart, as with long diagonal strips
_WORTH_DROPPING = 0.1  # of the vertices of both layers
_PROBES = 48
_MASK_CELLS = 512


def clear_of(boxes: Floats, other: Rings, progress: Progress) -> Ints:
    """The boxes that no edge meets, or none if that is slow to find out. A box of NaN is not among them."""
    present = np.flatnonzero(~np.isnan(boxes[0]))
    boxes, start, end = boxes.take(present, axis=1), other.xy, rows(other.xy, cyclic_next(other.offsets))
    is_met, allowed = np.zeros(len(present), dtype=bool), _PAIRS_PER_BOX * (len(present) + len(start))
    for box, edge in pairs_between(boxes, segment_boxes(start, end), progress=progress):
        allowed -= len(box)
        if allowed < 0:
            return present[:0]
        is_met[box[lines_meet_boxes(rows(start, edge), rows(end, edge), boxes.take(box, axis=1))]] = True
    return present[~is_met]


def _holds(boxes: Floats, points: Floats) -> Bools:
    """(Box, point), for a few of either."""
    (west, south, east, north), (x, y) = boxes[:, :, None], np.ascontiguousarray(points.T)
    return (west <= x) & (x <= east) & (south <= y) & (y <= north)


def _probes(rings: Rings) -> Ints:
    """A few vertices, evenly spread."""
    return np.arange(0, len(rings.xy), len(rings.xy) // _PROBES + 1)


def _vertices_likely_clear(own: Rings, boxes: Floats, other: Rings) -> float:
    """An estimate, which errs upward. It spares two layers that cover the same ground the search for clear features."""
    owner = own.owner[np.searchsorted(own.offsets, _probes(own), side="right") - 1]
    some = other.xy[:: len(other.xy) // (4 * own.owner_count + 2000) + 1]
    return len(own.xy) * float((~_holds(boxes[:, owner], some).any(axis=1)).sum()) / max(len(owner), 1)


def merged_near(first: Rings, second: Rings) -> Rings:
    """The second layer as one owner, where it comes near the first."""
    if not len(first.xy) or not len(second.xy):
        return second.only(np.zeros(second.owner_count, dtype=bool)).outline()
    mask = CoarseMask(first.boxes(), _cells(second))
    return second.only(np.bincount(second.owner, mask.touches(second.boxes()), second.owner_count) > 0).outline()


class ClearFeatures:
    """A feature whose box no edge of the other layer meets is *clear*: it lies whole in some features, or in none.

    `passed` are the rows of clear features. `rest` is what remains to be overlaid; the features that are not
    `is_complete` there are left out, or simplified where the other layer is not.
    """

    def __init__(
        self,
        layers: list[Polygons],
        rings: list[Rings],
        operation: Operation,
        may_pass: list[bool],
        progress: Progress,
        threads: int | None,
    ) -> None:
        boxes, tree_of = [each.owner_boxes() for each in rings], cache(lambda side: RingTree(rings[side]))
        self.passed: list[LazyRows] = []
        stays, worth = [~np.isnan(each[0]) for each in boxes], _WORTH_DROPPING * sum(len(each.xy) for each in rings)
        for side in np.flatnonzero(may_pass).tolist():
            if _vertices_likely_clear(rings[side], boxes[side], rings[1 - side]) < worth:
                continue
            clear = clear_of(boxes[side], rings[1 - side], progress.quiet())
            inside = locate(tree_of(1 - side), boxes[side][:2, clear].T.copy(), progress.quiet(), threads)
            held, holder = clear[inside.point], inside.owner
            free = clear[np.bincount(inside.point, minlength=len(clear)) == 0]
            stays[side][free] = False
            # Where it overlaps a feature that stays, their corners are vertices of that one's rows.
            if operation.splits:
                is_near = meeting_any(boxes[side][:, free], boxes[side][:, stays[side]], progress)
                stays[side][free[is_near]], free = True, free[~is_near]
            if operation.keeps_alone(side):
                self.passed.append(LazyRows.stored(paired(side, free, -1), layers[side], free))
            # What is left of the features that hold them has them as holes.
            if not operation.keeps_alone(1 - side):
                stays[side][held] = False
                if operation.keeps_shared:
                    self.passed.append(LazyRows.stored(paired(side, held, holder), layers[side], held))
        self.rest = [each.only(wanted) for each, wanted in zip(rings, stays)]
        worth = _WORTH_DROPPING * sum(len(each.xy) for each in self.rest)
        for side, rest in enumerate(self.rest):
            windows = boxes[1 - side][:, stays[1 - side]]
            if not operation.keeps_alone(side) and _vertices_likely_outside(rest, windows) > 2 * worth:
                self.rest[side] = _near(tree_of(side), rest, stays[side], windows)
        self.is_complete = [rest.sizes() == each.sizes() for rest, each in zip(self.rest, rings)]


def _vertices_likely_outside(rings: Rings, windows: Floats) -> float:
    is_outside = ~_holds(windows, rows(rings.xy, _probes(rings))).any(axis=0)
    return len(rings.xy) * float(is_outside.sum()) / max(len(is_outside), 1)


def _near(tree: RingTree, rest: Rings, stays: Bools, windows: Floats) -> Rings:
    """Right within the windows. Neighbours' chords differ, which makes work, so it must save much."""
    if not windows.shape[1]:
        return rest.only(np.zeros_like(stays))
    mask = CoarseMask(windows, _cells(tree.rings))
    simpler = tree.simplified(np.flatnonzero(stays[tree.rings.owner]), mask.touches)
    return simpler if len(simpler.xy) < (1 - 2 * _WORTH_DROPPING) * len(rest.xy) else rest


def _cells(rings: Rings) -> int:
    return min(_MASK_CELLS, 2 * int(np.sqrt(len(rings.xy))) + 1)
