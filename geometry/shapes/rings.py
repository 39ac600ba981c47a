r"""Closed rings under a tree of boxes, for work that looks at a small part of a large polygon.

A *run* is a stretch of consecutive edges, and its *chord* goes straight from its first vertex to its last. A run and
its chord make a loop within the run's box. So outside that box the chord can stand for the run, and every point keeps
its winding number.

      .--.  .-.                  +--------+
     /    \/   \      becomes    |.      .|      for a window that lies outside the run's box
    o           o                o--------o
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, Callable

import numpy as np

from ...support.arrays import (
    Bools,
    Floats,
    Ints,
    cyclic_next,
    group_offsets,
    joined_offsets,
    no_ints,
    offsets_of,
    owners,
    pair_order,
    ragged_ranges,
    ragged_take,
    rows,
    run_heads,
    run_offsets,
    stable_order,
    walk_cycles,
)
from .boxes import boxes_meet, segment_boxes
from .flat import Polygons, Segments, joined_points, ragged_boxes
from .vertices import merge_points

_BRANCHES = 4

Opens = Callable[[Ints, Ints], Bools]  # (query, node) -> whether the query needs that run's own edges


@dataclass
class Rings:
    """Unclosed rings, which may touch and cross. An owner covers the points that its rings wind round anticlockwise."""

    xy: Floats  # (n, 2)
    z: Floats | None  # (n,)
    offsets: Ints  # the vertices of each ring; no ring is empty
    owner: Ints  # (r,) ascending
    owner_count: int

    @classmethod
    def of(cls, polygons: Polygons) -> Rings:
        owner = polygons.part_feature[owners(polygons.part_offsets)]
        return cls(polygons.xy, polygons.z, polygons.ring_offsets, owner, len(polygons))

    @classmethod
    def of_segments(cls, segments: Segments, owner_count: int) -> Rings:
        """From segments that come ring by ring, each starting at the row where the one before it ends."""
        order = stable_order(segments.owner)
        start, end = segments.start[order], segments.end[order]
        first = np.flatnonzero(start != np.append(-1, end[:-1]))
        z = None if segments.z is None else segments.z[start]
        return cls(rows(segments.xy, start), z, np.append(first, len(start)), segments.owner[order[first]], owner_count)

    @classmethod
    def joined(cls, sets: list[Rings]) -> Rings:
        """With the owners numbered through all sets."""
        first_owner = offsets_of(np.array([each.owner_count for each in sets]))
        owner = np.concatenate([each.owner + first for each, first in zip(sets, first_owner)])
        return cls(*joined_points(sets), joined_offsets([each.offsets for each in sets]), owner, int(first_owner[-1]))

    @property
    def owner_offsets(self) -> Ints:
        """The rings of each owner."""
        return group_offsets(self.owner, self.owner_count)

    def sizes(self) -> Ints:
        """How many vertices each owner has."""
        return np.diff(self.offsets[self.owner_offsets])

    def boxes(self) -> Floats:
        """Of each ring."""
        return ragged_boxes(self.xy, self.offsets[:-1])

    def owner_boxes(self) -> Floats:
        """NaN for an owner with no ring."""
        boxes, first = np.full((4, self.owner_count), np.nan), np.flatnonzero(run_heads(self.owner))
        boxes[:, self.owner[first]] = ragged_boxes(self.xy, self.offsets[first])
        return boxes

    def segments(self, dtype: Any = np.int64) -> Segments:
        """Segment i starts at vertex i. `dtype` is that of the numbers."""
        owner, end = np.repeat(self.owner.astype(dtype), np.diff(self.offsets)), cyclic_next(self.offsets)
        return Segments(self.xy, self.z, np.arange(len(self.xy), dtype=dtype), end.astype(dtype, copy=False), owner)

    def through(self, vertex: Ints, offsets: Ints, owner: Ints, owner_count: int) -> Rings:
        """Other rings, through some of these vertices."""
        return Rings(rows(self.xy, vertex), None if self.z is None else self.z[vertex], offsets, owner, owner_count)

    def take(self, ring: Ints, owner: Ints, owner_count: int) -> Rings:
        """Some rings, with new owners."""
        return self.through(*ragged_take(self.offsets, ring), owner, owner_count)

    def only(self, is_wanted: Bools) -> Rings:
        """The rings of some owners, who keep their numbers."""
        ring = np.flatnonzero(is_wanted[self.owner])
        return self if len(ring) == len(self.owner) else self.take(ring, self.owner[ring], self.owner_count)

    def outline(self) -> Rings:
        """All as one owner, without the edges that two neighbours share. Those cancel in every winding number."""
        start = merge_points(self.xy)[1]
        end = start[cyclic_next(self.offsets)]
        top, bottom = np.minimum(start, end), np.maximum(start, end)
        order = pair_order(top, 2 * bottom + (start > end))
        top, bottom, runs_up = top[order], bottom[order], (start > end)[order]
        cancels = (top[:-1] == top[1:]) & (bottom[:-1] == bottom[1:]) & (runs_up[:-1] != runs_up[1:])
        is_kept = np.ones(len(order), dtype=bool)
        is_kept[order[:-1][cancels]] = is_kept[order[1:][cancels]] = False
        kept = np.flatnonzero(is_kept)
        # As many edges still leave each vertex as arrive there, and any pairing of them will do.
        successor = np.empty(len(kept), dtype=np.int64)
        successor[stable_order(end[kept])] = stable_order(start[kept])
        walk, offsets = walk_cycles(successor)
        return self.through(kept[walk], offsets, np.zeros(len(offsets) - 1, dtype=np.int64), 1)


class RingTree:
    """Each node is a run. The leaves come first, and their children are edges, numbered by their first vertex."""

    def __init__(self, rings: Rings) -> None:
        self.rings, self._following = rings, cyclic_next(rings.offsets)
        self.root = np.empty(len(rings.owner), dtype=np.int64)
        ring = np.arange(len(rings.owner))
        start, stop, count = _branches(rings.offsets[:-1], rings.offsets[1:])
        first, last = start, self._following[stop - 1]
        boxes = _leaf_boxes(rings.xy, start, stop, last)
        self._leaf_count, levels, base = len(start), [], 0
        while True:
            levels.append((start, stop, first, last, boxes))
            offsets = offsets_of(count)
            self.root[ring] = base + offsets[:-1]
            tall = np.flatnonzero(count > 1)
            if not len(tall):
                break
            ring, nodes_below = ring[tall], len(start)
            start, stop, count = _branches(offsets[tall], offsets[tall + 1])
            first, last, boxes = first[start], last[stop - 1], _joint_boxes(boxes, start, stop)
            start, stop, base = start + base, stop + base, base + nodes_below
        self._child_start, self._child_stop, self._first, self._last, self.boxes = (
            np.concatenate(column, axis=-1) for column in zip(*levels)
        )
        self.ring_boxes = self.boxes.take(self.root, axis=1)

    def descend(self, ring: Ints, opens: Opens) -> Iterator[tuple[Ints, Ints, Ints, bool]]:
        """Query i looks at `ring[i]`. Yields (query, first vertex, last vertex, whether these are edges or chords)."""
        query, node = np.arange(len(ring)), self.root[ring]
        while len(node):
            is_open = opens(query, node)
            closed = np.flatnonzero(~is_open)
            yield query[closed], self._first[node[closed]], self._last[node[closed]], False
            opened = np.flatnonzero(is_open)
            node = node[opened]
            parent, child = ragged_ranges(self._child_start[node], self._child_stop[node])
            query, is_leaf = query[opened][parent], node < self._leaf_count
            if is_leaf.any():
                is_edge = is_leaf[parent]
                edge, branch = np.flatnonzero(is_edge), np.flatnonzero(~is_edge)
                yield query[edge], child[edge], self._following[child[edge]], True
                query, child = query[branch], child[branch]
            node = child

    def seen_through(self, ring: Ints, windows: Floats, window: Ints) -> tuple[Rings, Bools]:
        """Each ring as it looks in its window, which owns it; and for each window, whether an edge may meet it.

        `window` is ascending.
        """
        found, is_met = [(no_ints(), no_ints())], np.zeros(windows.shape[1], dtype=bool)
        for query, first, last, are_edges in self.descend(
            ring, lambda query, node: boxes_meet(self.boxes, node, windows, window[query])
        ):
            # The chord of a whole ring has no length.
            found.append((query[first != last], first[first != last]))
            if are_edges:
                boxes = segment_boxes(rows(self.rings.xy, first), rows(self.rings.xy, last))
                is_met[window[query[boxes_meet(boxes, np.arange(len(query)), windows, window[query])]]] = True
        query, vertex = (np.concatenate(column) for column in zip(*found))
        order = pair_order(query, vertex)
        offsets = run_offsets(query[order])
        return self.rings.through(vertex[order], offsets, window[query[order[offsets[:-1]]]], len(is_met)), is_met

    def simplified(self, ring: Ints, matters: Callable[[Floats], Bools]) -> Rings:
        """Some of the rings, in ascending order, with chords for the runs whose boxes do not matter."""
        is_kept = np.zeros(len(self.rings.xy), dtype=bool)
        for _, first, last, _ in self.descend(ring, lambda _, node: matters(self.boxes.take(node, axis=1))):
            is_kept[first[first != last]] = True
        sizes = np.diff(offsets_of(is_kept)[self.rings.offsets])
        owner = self.rings.owner[sizes > 0]
        return self.rings.through(np.flatnonzero(is_kept), offsets_of(sizes[sizes > 0]), owner, self.rings.owner_count)


def _branches(start: Ints, stop: Ints) -> tuple[Ints, Ints, Ints]:
    """Cut ranges into short ones: (start, stop, how many each range gives)."""
    count = (stop - start + _BRANCHES - 1) // _BRANCHES
    parent, place = ragged_ranges(np.zeros_like(count), count)
    first = start[parent] + _BRANCHES * place
    return first, np.minimum(first + _BRANCHES, stop[parent]), count


def _leaf_boxes(xy: Floats, start: Ints, stop: Ints, last: Ints) -> Floats:
    low = rows(xy, last)
    high = low.copy()
    for place in range(_BRANCHES):
        point = rows(xy, np.minimum(start + place, stop - 1))
        np.minimum(low, point, out=low)
        np.maximum(high, point, out=high)
    return np.concatenate([low.T, high.T]).copy(order="C")


def _joint_boxes(boxes: Floats, start: Ints, stop: Ints) -> Floats:
    joint = boxes.take(start, axis=1)
    for place in range(1, _BRANCHES):
        child = boxes.take(np.minimum(start + place, stop - 1), axis=1)
        np.minimum(joint[:2], child[:2], out=joint[:2])
        np.maximum(joint[2:], child[2:], out=joint[2:])
    return joint
