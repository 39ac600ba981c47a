"""All layers in one DCEL, with the features that cover each face."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ...support.arrays import Bools, Ints, distinct_pairs, offsets_of, owners, run_heads, run_offsets, sum_by
from ...support.memory import hand_back
from ...support.progress import Progress
from ..shapes.rings import Rings
from .dcel import Dcel, build_dcel
from .heights import Heights
from .labels import FaceTree
from .limits import SizeLimits
from .noding import node_unless


@dataclass
class Subdivision:
    """Features are numbered through all layers; layer i has `layer_offsets[i]` up to `layer_offsets[i + 1]`."""

    dcel: Dcel
    face_features: sparse.csr_matrix  # boolean (face, feature), indices sorted
    is_deep: Bools  # by face: whether one layer covers it more than once
    layer_offsets: Ints
    piece_half: Ints  # (p,) the half-edges of the features' boundaries
    piece_owner: Ints  # (p,)
    piece_is_first: Bools  # (p,) the pieces of each input segment follow each other
    heights: Heights | None
    max_shift: float

    @property
    def feature_layer(self) -> Ints:
        return owners(self.layer_offsets)


def subdivide(layers: list[Rings], limits: SizeLimits, progress: Progress, threads: int | None) -> Subdivision | None:
    """None if the limits stop it."""
    layer_offsets = offsets_of(np.array([each.owner_count for each in layers]))
    boundaries = Rings.joined(layers).segments(np.int32)
    noded = node_unless(limits.stops_at_cuts, boundaries, None, progress.part(0, 0.65), threads, owners(layer_offsets))
    if noded is None:
        return None
    piece_half, piece_owner = noded.piece_half, boundaries.owner[noded.piece_segment].astype(np.int32, copy=False)
    piece_is_first = run_heads(noded.piece_segment)
    heights = None if boundaries.z is None else Heights(noded, boundaries)
    xy, top, bottom, max_shift = noded.xy, noded.top, noded.bottom, noded.max_shift
    del noded, boundaries
    hand_back(len(xy))
    dcel = build_dcel(xy, top, bottom, progress.part(0.7, 0.9), threads)
    del top, bottom
    hand_back(len(xy))
    tree = FaceTree.from_outside(dcel, piece_half)
    hand_back(len(xy))
    depths = tree.depths(owners(layer_offsets)[piece_owner], len(layer_offsets) - 1)
    if limits.stops_at_depths(depths):
        return None
    winding = tree.windings(piece_owner, int(layer_offsets[-1]), progress.part(0.9, 1))
    face_features = _face_features(winding, owners(layer_offsets))
    is_deep = (depths > 1).any(axis=1)
    return Subdivision(
        dcel, face_features, is_deep, layer_offsets, piece_half, piece_owner, piece_is_first, heights, max_shift
    )


def _face_features(winding: sparse.csr_matrix, feature_layer: Ints) -> sparse.csr_matrix:
    """A feature covers the faces that it winds round.

    Snapping can fold a border over itself. There one feature winds backwards and two neighbours overlap, so only as
    many are kept as the layer winds in all.
    """
    inside = winding.data > 0
    if not inside.all():
        _, run = distinct_pairs(owners(winding.indptr), feature_layer[winding.indices])
        offsets = run_offsets(run)
        counted = np.cumsum(inside)
        rank = counted - (counted - inside)[offsets[:-1]][run]
        inside &= rank <= sum_by(run, winding.data, len(offsets) - 1)[run]
    face_features = sparse.csr_matrix((inside, winding.indices, winding.indptr), shape=winding.shape)
    face_features.eliminate_zeros()
    return face_features
