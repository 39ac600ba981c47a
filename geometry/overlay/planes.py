"""Many small overlays at once, each of two shapes in a *plane* of its own, where nothing else cuts them."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable, cast

import numpy as np

from ...support.arrays import (
    Bools,
    Floats,
    Ints,
    batches,
    first_rows,
    float_order,
    inverse_permutation,
    owners,
    stable_order,
)
from ...support.progress import Progress
from ...support.threads import ordered_map
from ..shapes.boxes import pairs_within
from ..shapes.flat import Polygons, Segments
from ..shapes.rings import Rings
from ..subdivision.dcel import build_dcel
from ..subdivision.heights import Heights
from ..subdivision.labels import FaceTree
from ..subdivision.limits import SizeLimits, StackLimits
from ..subdivision.noding import Noded, node_unless
from ..subdivision.tracing import Tracer

Keeps = Callable[[Bools, Bools], Bools]  # (in the first shape, in the second) -> in the result

_VERTICES_PER_BATCH = 30_000
_MOST_NEIGHBOURS = 24  # by their boxes, of a feature that is united with all others in one plane
_FEWEST_AT_ONCE, _MOST_AT_ONCE = 4, 64  # shapes that are united in one plane


@dataclass
class Combined:
    polygons: Polygons  # a feature for each plane
    is_whole: Bools  # (2, planes) whether the result is the first shape, or the second, with no new vertex
    max_shift: float


def combined(first: Rings, second: Rings, keeps: Keeps, progress: Progress) -> Combined:
    """The owners of both sets of rings are the planes."""
    count = first.owner_count
    segments = Segments.joined([first.segments(), second.segments()], [0, count])
    return _kept(segments, cast(Noded, _noded(segments, count, SizeLimits(), progress)), count, keeps, progress)


def _noded(segments: Segments, count: int, limits: SizeLimits, progress: Progress) -> Noded | None:
    """The owners are the first shapes of all planes, and then the second ones."""
    plane = np.zeros(len(segments.xy), dtype=np.int64)
    plane[segments.start] = segments.owner % max(count, 1)
    return node_unless(limits.stops_at_cuts, segments, plane, progress, 1, np.repeat([0, 1], count))


def _kept(segments: Segments, noded: Noded, count: int, keeps: Keeps, progress: Progress) -> Combined:
    dcel = build_dcel(noded.xy, noded.top, noded.bottom, progress)
    piece_owner = segments.owner[noded.piece_segment]
    inside = FaceTree.from_outside(dcel, noded.piece_half).depths(piece_owner >= count, 2) > 0

    plane = np.zeros(dcel.face_count, dtype=np.int64)
    plane[1:] = np.asarray(noded.group)[dcel.origin[first_rows(dcel.face, dcel.face_count)[1:]]]
    is_kept = keeps(inside[:, 0], inside[:, 1])
    face = np.flatnonzero(is_kept)
    face = face[stable_order(plane[face])]
    polygons, vertex = Tracer(dcel).trace(plane[face], face, count)
    if segments.z is not None:
        polygons.z = Heights(noded, segments).on_border(vertex, owners(polygons.vertex_offsets))

    is_uncut = np.bincount(piece_owner, minlength=2 * count) == np.bincount(segments.owner, minlength=2 * count)
    is_same = [np.bincount(plane[each != is_kept], minlength=count) == 0 for each in inside.T]
    return Combined(polygons, is_uncut.reshape(2, count) & is_same, noded.max_shift)


def united(rings: Rings, progress: Progress) -> Polygons:
    """All that each owner winds round."""
    nothing = rings.only(np.zeros(rings.owner_count, dtype=bool))
    return combined(rings, nothing, np.logical_or, progress).polygons


def dissolved(rings: Rings, progress: Progress, threads: int | None) -> Rings:
    """The union of all owners, as one."""
    outline = rings.outline().segments()
    noded = _noded(outline, 1, StackLimits(len(outline.xy)), progress.quiet())
    if noded is not None:
        return Rings.of(_kept(outline, noded, 1, np.logical_or, progress.quiet()).polygons)
    is_crowded = _crowded(rings, progress)
    # A cascade rounds corners again and again, so it is kept from the features that do not need it.
    rest = rings.only(~is_crowded)
    if is_crowded.any():
        rest = Rings.joined([rest, _cascaded(rings.only(is_crowded), progress, threads)])
    return Rings.of(united(rest.outline(), progress.quiet()))


def _crowded(rings: Rings, progress: Progress) -> Bools:
    boxes, neighbours = rings.owner_boxes(), np.zeros(rings.owner_count, dtype=np.int64)
    present = np.flatnonzero(~np.isnan(boxes[0]))
    for pair in pairs_within(boxes[:, present], progress=progress.quiet()):
        neighbours += np.bincount(present[np.concatenate(pair)], minlength=len(neighbours))
    return neighbours > _MOST_NEIGHBOURS


def _cascaded(rings: Rings, progress: Progress, threads: int | None) -> Rings:
    """Neighbours are united a few at a time, and then the results. Borders are buried before they can cross much."""
    place = inverse_permutation(_z_order(np.nan_to_num(rings.owner_boxes())))[rings.owner]
    ring = stable_order(place)
    rings, at_once = rings.take(ring, place[ring], rings.owner_count), _FEWEST_AT_ONCE
    while True:
        before, count = len(rings.xy), -(-rings.owner_count // at_once)
        rings = _united_in_batches(
            Rings(rings.xy, rings.z, rings.offsets, rings.owner // at_once, count), progress, threads
        )
        if count == 1:
            return rings
        # Where little is buried, many rounds would only copy it.
        at_once = _FEWEST_AT_ONCE if len(rings.xy) < 0.75 * before else min(2 * at_once, _MOST_AT_ONCE)


def _united_in_batches(rings: Rings, progress: Progress, threads: int | None) -> Rings:
    offsets = rings.owner_offsets

    def work(batch: slice) -> Polygons:
        ring = np.arange(offsets[batch.start], offsets[batch.stop])
        return united(rings.take(ring, rings.owner[ring] - batch.start, batch.stop - batch.start), progress.quiet())

    steps = batches(np.diff(rings.offsets[offsets]), _VERTICES_PER_BATCH)
    return Rings.of(Polygons.joined(list(ordered_map(work, steps, threads))))


def _z_order(boxes: Floats) -> Ints:
    """An order in which boxes that follow each other lie close together."""
    column, row = (inverse_permutation(float_order(boxes[axis] + boxes[axis + 2])) for axis in (0, 1))
    key = np.zeros(len(column), dtype=np.int64)
    for bit in range(len(column).bit_length()):
        key |= (column >> bit & 1) << 2 * bit | (row >> bit & 1) << 2 * bit + 1
    return np.argsort(key)
