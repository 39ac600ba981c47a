"""The overlay of two layers whose own features overlap, such as buffers. Each row is made in a plane of its own.

A pair of features is seen through the *window* that their boxes share, so a large feature costs only as much as
shows there. What is left of a feature is cut by the union of the other layer.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ...support.arrays import (
    Bools,
    Floats,
    Ints,
    batches,
    distinct,
    find_sorted,
    no_ints,
    pair_order,
    ragged_rows,
    rows,
    sum_by,
)
from ...support.progress import Progress
from ...support.threads import ordered_map
from ..shapes.boxes import gathered, pairs_between
from ..shapes.flat import Polygons
from ..shapes.location import windings
from ..shapes.rings import Rings, RingTree
from ..subdivision.limits import check_members
from ..subdivision.rerouting import through_hairs
from .hairlines import Hairlines
from .options import OverlayRules
from .planes import Keeps, combined, dissolved, united
from .rows import LazyRows, Operation, paired

_DRAWN, _EMPTY = 2, -1  # the fate of a plane that is neither its first shape, 0, nor its second, 1
_VERTICES_PER_PLANE = 12  # beside those of the smaller shape


@dataclass
class _Side:
    """What one side brings to the planes: the rings `ring` of its tree, sorted by `plane`."""

    tree: RingTree
    plane: Ints
    ring: Ints
    may_pass: Bools  # by plane: whether the shape lies whole in the window, and can stand for the result as it is


class StackedOverlay:
    """`pieces` are the rows; with `wanted`, only those that have these parents."""

    def __init__(
        self,
        layers: list[Polygons],
        rings: list[Rings],
        options: OverlayRules,
        progress: Progress,
        wanted: Ints | None = None,
    ) -> None:
        self._layers, self._options, self._wanted = layers, options, wanted
        self.max_shift, operation = 0.0, options.operation
        self._hairlines = Hairlines(operation.parent_layers(layers))
        cut_sides = operation.cut_sides
        unions = {
            1 - side: dissolved(replace(rings[1 - side], z=None), progress.quiet(), options.threads)
            for side in cut_sides
        }
        rings, unions = _fitted(list(rings), unions, operation, progress.quiet())
        trees = [RingTree(each) for each in rings]
        self._rings, self._boxes = rings, [each.owner_boxes() for each in rings]
        self.pieces: list[LazyRows] = []
        has_pairs = operation.keeps_shared and operation != Operation.CLIP
        if has_pairs:
            self._add_pairs(trees, progress.part(0, 0.8 if cut_sides else 1))
        for index, side in enumerate(cut_sides):
            stage = progress.part(0.8 * has_pairs, 1).part(index / len(cut_sides), (index + 1) / len(cut_sides))
            self._add_cut(side, trees[side], RingTree(unions[1 - side]), stage)

    def _add_pairs(self, trees: list[RingTree], progress: Progress) -> None:
        width, keys, rings = trees[1].rings.owner_count, [], []
        for side, tree in enumerate(trees):
            feature, ring = self._rings_in(self._boxes[1 - side], tree, progress.quiet())
            keys.append(paired(side, tree.rings.owner[ring], feature) @ np.array([width, 1]))
            rings.append(ring)
        of_first, of_second = (key[distinct(key)[0]] for key in keys)
        pairs = np.intersect1d(of_first, of_second, assume_unique=True)
        if self._wanted is not None:
            pairs = np.intersect1d(pairs, self._wanted[(self._wanted >= 0).all(axis=1)] @ np.array([width, 1]))
        parents = np.column_stack(np.divmod(pairs, max(width, 1)))
        first, second = (self._boxes[side][:, parents[:, side]] for side in (0, 1))
        windows = np.concatenate([np.maximum(first[:2], second[:2]), np.minimum(first[2:], second[2:])])
        sides = []
        for side, boxes in enumerate((first, second)):
            plane = find_sorted(pairs, keys[side])
            plane, ring = plane[plane >= 0], rings[side][plane >= 0]
            order, fits = pair_order(plane, ring), (boxes == windows).all(axis=0)
            sides.append(_Side(trees[side], plane[order], ring[order], fits & (not self._options.grid_size)))
        cost = np.minimum(*(trees[side].rings.sizes()[parents[:, side]] for side in (0, 1)))
        self._add(parents, [0, 1], sides, windows, np.logical_and, cost, progress)

    def _add_cut(self, side: int, tree: RingTree, other: RingTree, progress: Progress) -> None:
        """Each feature of one side, cut by the union of the other."""
        feature = np.flatnonzero(~np.isnan(self._boxes[side][0]))
        if self._wanted is not None:
            feature = np.intersect1d(feature, self._wanted[self._wanted[:, 1 - side] < 0, side])
        windows = self._boxes[side][:, feature]
        plane, ring = self._rings_in(windows, other, progress.quiet())
        order, may_pass = pair_order(plane, ring), np.full(len(feature), not self._options.grid_size)
        sides = [
            _Side(tree, *ragged_rows(tree.rings.owner_offsets, feature), may_pass),
            _Side(other, plane[order], ring[order], np.zeros(len(feature), dtype=bool)),
        ]
        keeps = (Operation.CLIP if self._options.operation == Operation.CLIP else Operation.DIFFERENCE).keeps
        self._add(paired(side, feature, -1), [side], sides, windows, keeps, tree.rings.sizes()[feature], progress)

    def _rings_in(self, boxes: Floats, tree: RingTree, progress: Progress) -> tuple[Ints, Ints]:
        present = np.flatnonzero(~np.isnan(boxes[0]))

        def counted() -> Iterator[tuple[Ints, Ints]]:
            count = 0
            for box, ring in pairs_between(boxes[:, present], tree.ring_boxes, progress=progress):
                count += len(box)
                check_members(count)
                yield present[box], ring

        return gathered(counted())

    def _add(
        self,
        parents: Ints,
        layer_of: list[int],
        sides: list[_Side],
        windows: Floats,
        keeps: Keeps,
        cost: Ints,
        progress: Progress,
    ) -> None:
        def work(batch: slice) -> tuple[Ints, Polygons, float]:
            progress(batch.start / len(cost))
            fate, drawn, shift = _overlaid(sides, windows, batch, keeps, progress.quiet())
            plane = np.flatnonzero(fate == _DRAWN)
            is_gone = self._hairlines.among(drawn, parents[batch][plane])
            fate[plane[is_gone]] = _EMPTY
            return fate, drawn.take(np.flatnonzero(~is_gone)) if is_gone.any() else drawn, shift

        steps = batches(cost + _VERTICES_PER_PLANE, self._options.chunk_size)
        found = list(ordered_map(work, steps, self._options.threads))
        fate = np.concatenate([no_ints(), *(each[0] for each in found)])
        drawn = Polygons.joined([each[1] for each in found])
        self.max_shift = max([self.max_shift, *(each[2] for each in found)])
        self.pieces.append(LazyRows.stored(parents[fate == _DRAWN], drawn, np.arange(len(drawn))))
        for place, layer in enumerate(layer_of):
            self.pieces.append(
                LazyRows.stored(parents[fate == place], self._layers[layer], parents[fate == place, layer])
            )

    def collapsed(self, side: int, progress: Progress) -> Ints:
        """The features that keep no area."""
        operation, rings = self._options.operation, self._rings[side]
        if side == 1 and operation.merges_second:
            return no_ints()
        lost = np.setdiff1d(rings.owner, np.concatenate([each.parents[:, side] for each in self.pieces]))
        if operation.keeps_shared and operation.keeps_alone(side):
            return lost
        if not self._options.grid_size:
            return no_ints()
        plane, ring = ragged_rows(rings.owner_offsets, lost)
        alone = united(rings.take(ring, plane, len(lost)), progress)
        return lost[np.diff(alone.feature_offsets) == 0]


def _fitted(
    rings: list[Rings], unions: dict[int, Rings], operation: Operation, progress: Progress
) -> tuple[list[Rings], dict[int, Rings]]:
    """A union has rounded corners on its features' edges. Where rows of both meet, the edges take those corners."""
    if operation == Operation.DIFFERENCE:
        # The input may be made of pieces that an earlier overlay cut with these very edges.
        fitted = through_hairs(unions[1], rings[0].xy, progress)
        return [through_hairs(rings[0], fitted.xy, progress), rings[1]], {1: fitted}
    if operation.splits:
        for side, union in unions.items():
            rings[side] = through_hairs(rings[side], union.xy, progress)
    return rings, unions


def _overlaid(
    sides: list[_Side], windows: Floats, batch: slice, keeps: Keeps, progress: Progress
) -> tuple[Ints, Polygons, float]:
    """(The fate of each plane of the batch, the polygons of those that are drawn, the largest shift)."""
    windows, count = np.ascontiguousarray(windows[:, batch]), batch.stop - batch.start
    fate, seen = np.full(count, _DRAWN), []
    for place, side in enumerate(sides):
        own = slice(*np.searchsorted(side.plane, [batch.start, batch.stop]))
        plane, ring = side.plane[own] - batch.start, side.ring[own]
        rings, is_met = side.tree.seen_through(ring, windows, plane)
        seen.append(rings)
        # With no edge in the window, a shape covers all of it or none, and the result is the other shape or nothing.
        calm = np.flatnonzero(~is_met[plane])
        winding, _ = windings(side.tree, ring[calm], rows(windows[:2].T, plane[calm]))
        covers, always = sum_by(plane[calm], winding, count) > 0, np.ones(count, dtype=bool)
        is_kept = keeps(always, covers) if place else keeps(covers, always)
        fate[~is_met & is_kept & sides[1 - place].may_pass[batch] & (fate == _DRAWN)] = 1 - place
        fate[~is_met & ~is_kept] = _EMPTY

    plane = np.flatnonzero(fate == _DRAWN)
    chosen = [ragged_rows(each.owner_offsets, plane) for each in seen]
    first, second = (each.take(ring, owner, len(plane)) for each, (owner, ring) in zip(seen, chosen))
    result = combined(first, second, keeps, progress)
    for place in (1, 0):
        fate[plane[result.is_whole[place] & sides[place].may_pass[batch][plane]]] = place
    fate[plane[np.diff(result.polygons.feature_offsets) == 0]] = _EMPTY
    return fate, result.polygons.take(np.flatnonzero(fate[plane] == _DRAWN)), result.max_shift
