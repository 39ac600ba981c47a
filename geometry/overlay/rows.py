"""The rows of an overlay's output, and which faces make up each by the rules of QGIS's overlay tools."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum
from typing import Callable, TypeVar

import numpy as np
from scipy import sparse

from ...support.arrays import (
    Bools,
    Ints,
    distinct_lists,
    distinct_pairs,
    inverse_permutation,
    offsets_of,
    owners,
    pair_order,
    ragged_ranges,
    stable_order,
)
from ..shapes.flat import Polygons

Layer = TypeVar("Layer")


class Operation(IntEnum):
    UNION = 0
    INTERSECTION = 1
    DIFFERENCE = 2
    SYMMETRIC_DIFFERENCE = 3
    IDENTITY = 4
    CLIP = 5

    def keeps(self, in_first: Bools, in_second: Bools) -> Bools:
        both = in_first & in_second
        return (in_first | in_second, both, in_first & ~in_second, in_first ^ in_second, in_first, both)[self]

    @property
    def keeps_shared(self) -> bool:
        return bool(self.keeps(np.array(True), np.array(True)))

    def keeps_alone(self, side: int) -> bool:
        """Whether it keeps what only the first layer, 0, or only another one covers."""
        return bool(self.keeps(np.array(side == 0), np.array(side > 0)))

    @property
    def merges_second(self) -> bool:
        """Whether the second layer acts as one shape, and gives the rows no parent."""
        return self in (Operation.DIFFERENCE, Operation.CLIP)

    @property
    def splits(self) -> bool:
        """Whether a feature gives both shared rows and a rest, which must fit together."""
        return self in (Operation.UNION, Operation.IDENTITY)

    @property
    def cut_sides(self) -> list[int]:
        """Those of two layers whose features are cut by the other layer as a whole."""
        return [side for side in (0, 1) if self.keeps_alone(side) or (side, self) == (0, Operation.CLIP)]

    def parent_layers(self, layers: list[Layer]) -> list[Layer]:
        return layers[:1] if self.merges_second else layers


@dataclass
class RowFaces:
    parents: Ints  # (rows, layers) the feature of each layer, numbered within it, or -1
    row: Ints  # with `face`: the sorted pairs (row, face)
    face: Ints

    def only(self, is_wanted: Bools) -> RowFaces:
        member = is_wanted[self.row]
        return RowFaces(self.parents[is_wanted], (np.cumsum(is_wanted) - 1)[self.row[member]], self.face[member])


@dataclass
class LazyRows:
    """Rows whose polygons are drawn when they are wanted."""

    parents: Ints  # (rows, layers) the feature of each layer, or -1
    cost: Ints  # (rows,) about the number of vertices
    draw: Callable[[Ints], Polygons]  # for some rows; it may be called on any thread

    def __len__(self) -> int:
        return len(self.parents)

    @classmethod
    def stored(cls, parents: Ints, polygons: Polygons, feature: Ints) -> LazyRows:
        """Rows that are features of `polygons`, as they were drawn."""
        return cls(parents, np.diff(polygons.vertex_offsets)[feature], lambda row: polygons.as_drawn(feature[row]))

    @classmethod
    def joined(cls, sets: list[LazyRows], order: Ints) -> LazyRows:
        """The rows of all sets, one set after another, and then put in this order."""
        offsets = offsets_of(np.array([len(each) for each in sets]))
        parents = np.concatenate([each.parents for each in sets])

        def draw(row: Ints) -> Polygons:
            row = order[row]
            source = np.searchsorted(offsets, row, side="right") - 1
            drawn = [sets[each].draw(row[source == each] - offsets[each]) for each in np.unique(source)]
            if len(drawn) == 1:
                return drawn[0]
            return Polygons.joined(drawn).take(inverse_permutation(stable_order(source)))

        return cls(parents[order], np.concatenate([each.cost for each in sets])[order], draw)


def layer_depths(face_features: sparse.csr_matrix, layer_offsets: Ints) -> Ints:
    """(faces, layers): how many features of each layer cover each face."""
    layer_count = len(layer_offsets) - 1
    slot = owners(face_features.indptr) * layer_count + owners(layer_offsets)[face_features.indices]
    return np.bincount(slot, minlength=face_features.shape[0] * layer_count).reshape(-1, layer_count)


def kept_faces(depths: Ints, operation: Operation) -> Bools:
    """In a layer cut against itself, the second operand is "any other feature"."""
    in_second = depths[:, 0] > 1 if depths.shape[1] == 1 else depths[:, 1:].any(axis=1)
    return operation.keeps(depths[:, 0] > 0, in_second)


def rows_of(face_features: sparse.csr_matrix, layer_offsets: Ints, operation: Operation) -> RowFaces:
    """A row for each combination of parents; rows with more parents first, then in the order of the features."""
    depths = layer_depths(face_features, layer_offsets)
    face = np.flatnonzero(kept_faces(depths, operation))
    first_entry = face_features.indptr[:-1, None] + np.cumsum(depths, axis=1) - depths
    parents = np.empty((1, 0), dtype=np.int64)
    row = np.zeros(len(face), dtype=np.int64)
    for layer in range(depths.shape[1]):
        start = first_entry[face, layer]
        member, entry = ragged_ranges(start, start + np.maximum(depths[face, layer], 1))
        face, row = face[member], row[member]
        feature = face_features.indices.take(entry, mode="clip")  # any will do where the layer has none
        parent = np.where(depths[face, layer] > 0, feature - layer_offsets[layer], -1)
        first, new_row = distinct_pairs(row, parent + 1)
        parents, row = np.column_stack([parents[row[first]], parent[first]]), new_row
    if depths.shape[1] == 1:
        first, new_row = distinct_pairs(row, distinct_lists(face_features.indices, face_features.indptr)[1][face])
        parents, row = parents[row[first]], new_row
    else:
        order = _by_kind(parents)
        parents, row = parents[order], inverse_permutation(order)[row]
    order = stable_order(row)
    return RowFaces(parents, row[order], face[order])


def paired(side: int, feature: Ints, other: Ints | int) -> Ints:
    """The parents of rows of two layers, from those on one side and those on the other."""
    parents = np.empty((len(feature), 2), dtype=np.int64)
    parents[:, side], parents[:, 1 - side] = feature, other
    return parents


def row_order(parents: Ints) -> Ints:
    """The order of `rows_of`, for two layers."""
    order = pair_order(parents[:, 0] + 1, parents[:, 1] + 1)
    return order[_by_kind(parents[order])]


def _by_kind(parents: Ints) -> Ints:
    return np.lexsort([*(parents < 0).T[::-1], (parents < 0).sum(axis=1)])


def blank_rows(blank: list[Ints] | None, layer_count: int, operation: Operation) -> Ints:
    """The parents of the rows of features with no geometry, given for each layer."""
    found, alone = [np.empty((0, layer_count), dtype=np.int64)], np.eye(layer_count, dtype=bool)
    for side, features in enumerate(blank if blank is not None and layer_count > 1 else []):
        if operation.keeps_alone(side):
            found.append(np.where(alone[side], features[:, None], -1))
    return np.concatenate(found)
