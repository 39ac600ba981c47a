"""Each row's share of its parents, by ground area."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass, replace
from typing import cast

import numpy as np
from scipy import sparse

from ...support.arrays import Floats, sum_by
from ...support.messages import LimitError, tr
from ...support.progress import SILENT, Progress
from ..shapes.flat import Polygons
from ..shapes.ground import Ground
from .engine import PolygonOverlay
from .one_subdivision import SharedOverlay, ground_areas
from .options import OverlayRules
from .rows import LazyRows, Operation, layer_depths


@dataclass
class Shares:
    """(rows, layers) arrays, NaN where a row has no parent in a layer."""

    plain: Floats  # the row's part of its parent
    of_total: Floats  # the same, but what several rows of one parent repeat is divided among them


def shares_of(overlay: PolygonOverlay, ground: Ground, divided: Collection[int], progress: Progress = SILENT) -> Shares:
    """The overlay must have `all_faces`. `of_total` is worked out for the `divided` layers at least."""
    if overlay.shared is not None:
        drawn = _by_faces(overlay.shared, ground, progress)
    else:
        drawn = _by_rows(overlay, ground, divided, progress)
    blank = np.ones((len(overlay) - len(overlay.pieces), len(overlay.layers)))
    plain, of_total = (np.concatenate([each, blank]) for each in (drawn.plain, drawn.of_total))
    plain[overlay.parents < 0] = of_total[overlay.parents < 0] = np.nan
    return Shares(plain, of_total)


def _by_faces(shared: SharedOverlay, ground: Ground, progress: Progress) -> Shares:
    area, rows = shared.face_areas(ground, progress), shared.rows
    face, feature = shared.face_features.nonzero()
    whole = np.append(sum_by(feature, area[face], shared.offsets[-1]), np.nan)
    whole = whole[np.where(rows.parents >= 0, rows.parents + shared.offsets[:-1], -1)]
    depths = np.maximum(layer_depths(shared.face_features, shared.offsets), 1)[rows.face]
    parts = area[rows.face, None] * depths / depths.prod(axis=1)[:, None]
    of_total = np.column_stack([sum_by(rows.row, column, len(whole)) for column in parts.T])
    return Shares(sum_by(rows.row, area[rows.face], len(whole))[:, None] / whole, of_total / whole)


def _by_rows(overlay: PolygonOverlay, ground: Ground, divided: Collection[int], progress: Progress) -> Shares:
    options, parents = overlay.options, overlay.pieces.parents
    own = ground_areas(overlay.pieces, ground, options, progress.part(0, 0.3))
    plain = np.full(parents.shape, np.nan)
    layers = overlay.measured_layers(progress)
    for side, layer in enumerate(layers):
        row = np.flatnonzero(parents[:, side] >= 0)
        feature, place = np.unique(parents[row, side], return_inverse=True)
        whole = ground_areas(LazyRows.stored(feature[:, None], layer, feature), ground, options, progress.quiet())
        plain[row, side] = np.minimum(own[row] / whole[place], 1)
    of_total = plain.copy()
    for side in divided if (parents >= 0).all(axis=1).any() else ():
        shares = _divided(layers[side], layers[1 - side], ground, options, progress.part(0.3, 1))
        row = np.flatnonzero(parents[:, side] >= 0)
        of_total[row, side] = np.asarray(shares[parents[row, side], parents[row, 1 - side] + 1]).ravel()
    return Shares(plain, of_total)


def _divided(
    layer: Polygons, other: Polygons, ground: Ground, options: OverlayRules, progress: Progress
) -> sparse.csr_matrix:
    """(Feature, 1 + other feature), with what no other feature covers in column 0.

    How many rows repeat some ground depends on all the overlaps in the other layer, so here that is cut against itself.
    """
    plain = OverlayRules(threads=options.threads)
    try:
        arrangement = PolygonOverlay(
            [replace(other, z=None)], replace(plain, operation=Operation.DIFFERENCE), progress.quiet()
        )
    except LimitError:
        message = tr(
            "The features overlap too deeply to divide amounts among them so that totals hold. Give each overlapping "
            "feature its full share, or dissolve the layer first."
        )
        raise LimitError(message) from None
    shared = cast(SharedOverlay, arrangement.shared)  # a single layer is always in one subdivision
    face, shapes = shared.covered_faces()
    covers = shared.face_features[face].astype(np.float64)
    weights = sparse.block_diag([np.ones((1, 1)), sparse.diags(1 / np.diff(covers.indptr)) @ covers], format="csr")
    cells = shapes.draw(np.arange(len(face)))
    parts = PolygonOverlay(
        [replace(layer, z=None), cells], replace(plain, operation=Operation.IDENTITY), progress.part(0, 0.7)
    )
    area, (feature, cell) = ground_areas(parts.pieces, ground, plain, progress.part(0.7, 1)), parts.parents.T
    share = area / sum_by(feature, area, len(layer))[feature]
    return sparse.csr_matrix((share, (feature, cell + 1)), shape=(len(layer), len(face) + 1)) @ weights
