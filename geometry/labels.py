"""Which features cover each face, carried across edges as winding counts. No sample point is ever tested."""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from .arrays import Ints, graph_of
from .dcel import OUTSIDE, Dcel
from .progress import SILENT, Progress


def face_windings(
    dcel: Dcel, piece_half: Ints, piece_owner: Ints, owner_count: int, progress: Progress = SILENT
) -> sparse.csr_matrix:
    """The (face, owner) matrix of winding counts, with sorted indices and no stored zero, from boundaries that keep
    their owner on the left."""
    east, west = dcel.face[0::2], dcel.face[1::2]
    _, parent = csgraph.breadth_first_order(graph_of(dcel.face_count, east, west), OUTSIDE, directed=False)
    parent[OUTSIDE] = OUTSIDE
    progress(0.4)
    # Each face is entered from its parent over one edge, and any such edge gives the same counts.
    gate = np.full(dcel.face_count, -1)
    for side, (inner, outer) in enumerate(((east, west), (west, east))):
        edge = np.flatnonzero((parent[inner] == outer) & (inner != OUTSIDE))
        gate[inner[edge]] = 2 * edge + side
    entered = []
    for half, sign in ((piece_half, 1), (piece_half ^ 1, -1)):
        piece = np.flatnonzero(gate[dcel.face[half]] == half)
        entered.append((np.full(len(piece), sign, dtype=np.int32), dcel.face[half[piece]], piece_owner[piece]))
    change, face, owner = (np.concatenate(column) for column in zip(*entered))
    winding = sparse.csr_matrix((change, (face, owner)), shape=(dcel.face_count, max(owner_count, 1)))
    # Pointer doubling sums the changes along each path to the outside.
    while (parent != OUTSIDE).any():
        progress(0.7)
        winding = winding + winding[parent]
        parent = parent[parent]
    winding.eliminate_zeros()
    winding.sort_indices()
    return winding
