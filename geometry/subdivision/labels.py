"""Which features cover each face, carried across edges as winding counts. No sample point is ever tested."""

from __future__ import annotations

from typing import Any

import numpy as np
from scipy import sparse

from ...support.arrays import Bools, Ints, spanning_parents, sum_by
from ...support.progress import SILENT, Progress
from .dcel import OUTSIDE, Dcel


def face_windings(
    dcel: Dcel, piece_half: Ints, piece_owner: Ints, owner_count: int, progress: Progress = SILENT
) -> sparse.csr_matrix:
    """The (face, owner) matrix of winding counts, from boundaries that keep their owner on the left."""
    return FaceTree.from_outside(dcel, piece_half).windings(piece_owner, owner_count, progress)


class FaceTree:
    """A spanning forest of the faces, with the pieces of boundary that are crossed on the way into each."""

    def __init__(self, dcel: Dcel, roots: Ints, passable: Bools, piece_half: Ints) -> None:
        edges = np.flatnonzero(passable)
        east, west = dcel.face[2 * edges], dcel.face[2 * edges + 1]
        self._parent = spanning_parents(dcel.face_count, east, west, roots)
        # Each face is entered from its parent over one edge, and any such edge gives the same counts.
        gate = np.full(dcel.face_count, -1)
        for side, (inner, outer) in enumerate(((east, west), (west, east))):
            chosen = np.flatnonzero((self._parent[inner] == outer) & (inner != outer))
            gate[inner[chosen]] = 2 * edges[chosen] + side
        is_gate = np.zeros(len(dcel.top), dtype=bool)
        is_gate[gate[gate >= 0] >> 1] = True
        self._piece = np.flatnonzero(is_gate[piece_half >> 1])
        half = piece_half[self._piece]
        enters = gate[dcel.face[half]] == half
        self._face, self._change = dcel.face[half ^ ~enters], np.where(enters, 1, -1).astype(np.int32)

    @classmethod
    def from_outside(cls, dcel: Dcel, piece_half: Ints) -> FaceTree:
        return cls(dcel, np.array([OUTSIDE]), np.ones(len(dcel.top), dtype=bool), piece_half)

    def windings(self, piece_owner: Ints, owner_count: int, progress: Progress = SILENT) -> sparse.csr_matrix:
        """How the counts change from its root to each face. Sorted, with no stored zero."""
        shape = len(self._parent), max(owner_count, 1)
        changes = sparse.csr_matrix((self._change, (self._face, piece_owner[self._piece])), shape=shape)
        winding = self._summed(changes, progress)
        winding.eliminate_zeros()
        winding.sort_indices()
        return winding

    def depths(self, piece_owner: Ints, owner_count: int) -> Ints:
        """`windings` as a plain array, for a few owners."""
        slot = self._face * owner_count + piece_owner[self._piece]
        changes = sum_by(slot, self._change, len(self._parent) * owner_count).astype(np.int32)
        return self._summed(changes.reshape(-1, owner_count), SILENT)

    def _summed(self, changes: Any, progress: Progress) -> Any:
        """Pointer doubling sums the rows along each path to its root."""
        parent = self._parent
        while (parent != parent[parent]).any():
            progress(0.5)
            changes = changes + changes[parent]
            parent = parent[parent]
        return changes
