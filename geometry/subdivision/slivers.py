"""Thin faces that the overlay made take the labels of the neighbour with which they share the longest border."""

from __future__ import annotations

import numpy as np
import shapely

from ...support.arrays import Bools, Floats, Ints, distinct_pairs, largest_by, rows, sum_by
from ...support.progress import SILENT, Progress
from ..shapes.flat import Polygons
from .dcel import Dcel
from .subdividing import Subdivision
from .tracing import Tracer

_SHAPES_PER_STEP = 500


def thinner_than(polygons: Polygons, width: float, progress: Progress = SILENT) -> Bools:
    """Whether no disc of this diameter fits in each feature."""
    areas = polygons.areas()
    thin = areas < np.pi * width**2 / 4
    # All of a thin shape lies within half the width of its boundary, or of a hole's corner.
    holes = np.diff(polygons.part_offsets[polygons.feature_offsets]) - np.diff(polygons.feature_offsets)
    reach = polygons.perimeters() * width / 2 + holes * np.pi * width**2 / 4
    unsure = np.flatnonzero(~thin & (areas < reach))
    for step in progress.slices(len(unsure), _SHAPES_PER_STEP):
        shapes = polygons.take(unsure[step]).to_shapely()
        thin[unsure[step]] = shapely.is_empty(shapely.buffer(shapes, -width / 2, quad_segs=4))
    return thin


def sliver_hosts(
    subdivision: Subdivision, tracer: Tracer, thin_features: Bools, kept: Bools, width: float, progress: Progress
) -> Ints:
    """For each face, the face whose labels it takes: itself, unless it is a sliver.

    Faces that the operation keeps merge among themselves first, so that its area holds. A kept sliver with no such
    neighbour, as a difference leaves along a border, joins one that is not kept.
    """
    dcel, face_features = subdivision.dcel, subdivision.face_features
    covered = np.diff(face_features.indptr) > 0
    may_go = kept & _made_by_overlay(subdivision) & ~(face_features @ thin_features)
    candidates = np.flatnonzero(may_go)
    is_sliver = np.zeros(dcel.face_count, dtype=bool)
    areas = np.zeros(dcel.face_count)
    for step in progress.slices(len(candidates), 20 * _SHAPES_PER_STEP):
        faces = candidates[step]
        shapes, _ = tracer.trace(np.arange(len(faces)), faces, len(faces))
        is_sliver[faces], areas[faces] = thinner_than(shapes, width, progress.quiet()), shapes.areas()

    # A feature cut wholly into slivers keeps its largest.
    face, feature = face_features.nonzero()
    endangered = np.flatnonzero(np.bincount(feature, ~is_sliver[face], face_features.shape[1])[feature] == 0)
    is_sliver[face[endangered[largest_by(feature[endangered], areas[face[endangered]])]]] = False

    host = np.where(is_sliver, -1, np.arange(dcel.face_count))
    sliver, neighbour, length = _borders(dcel, is_sliver)
    for welcome in (kept, covered):
        while True:
            progress.check()
            ready = np.flatnonzero((host[sliver] < 0) & (host[neighbour] >= 0) & welcome[neighbour])
            if not len(ready):
                break
            first, pair = distinct_pairs(sliver[ready], host[neighbour[ready]])
            best = ready[first[largest_by(sliver[ready[first]], sum_by(pair, length[ready], len(first)))]]
            host[sliver[best]] = host[neighbour[best]]
    return np.where(host < 0, np.arange(dcel.face_count), host)


def _made_by_overlay(subdivision: Subdivision) -> Bools:
    """Faces that no one layer outlines alone; in a single layer, that no one feature does."""
    dcel, half = subdivision.dcel, subdivision.piece_half
    source = subdivision.piece_owner
    if len(subdivision.layer_offsets) > 2:
        source, half = np.tile(subdivision.feature_layer[source], 2), np.append(half, half ^ 1)
    once, _ = distinct_pairs(half, source)
    face, source = dcel.face[half[once]], source[once]
    first, pair = distinct_pairs(face, source)
    made = np.ones(dcel.face_count, dtype=bool)
    made[face[first][np.bincount(pair) == np.bincount(dcel.face)[face[first]]]] = False
    return made


def _borders(dcel: Dcel, is_sliver: Bools) -> tuple[Ints, Ints, Floats]:
    half = np.flatnonzero(is_sliver[dcel.face])
    length = np.hypot(*(rows(dcel.xy, dcel.origin[half]) - rows(dcel.xy, dcel.origin[half ^ 1])).T)
    return dcel.face[half], dcel.face[half ^ 1], length
