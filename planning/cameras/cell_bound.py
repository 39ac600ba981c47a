"""A bound for each cell by itself, with a price on what is missed. Such bounds add up (Lagrangian relaxation).

A linear program buys a quarter of a camera for each corner of a room. So here a cell has no camera, or one, which is
tried with every candidate, or else at least two, and only then does the linear program speak.
"""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ...support.arrays import Floats, Ints, incidence, largest_by, owners, sum_by
from ..setcover.partial_bound import Relaxation

_SCALES = (1.0, 0.99, 0.97, 0.93, 0.85)  # of the prices of the points


def cell_bounds(
    relaxation: Relaxation,
    allowed: Floats,
    point_cell: Ints,
    column_cell: Ints,
    weight: Floats,
    rates: Floats,
    leeway: float = 0.0,
) -> Floats:
    """By rate: the least of the cost plus that rate times the `weight` of the missed points.

    No group may miss more than is `allowed`, though a single camera may miss the `leeway` besides. A camera counts only
    in its own cell, and what none sees there is free.
    """
    cover, (cells, point_cell) = relaxation.cover, np.unique(point_cell, return_inverse=True)
    column = np.flatnonzero(np.isin(column_cell, cells))
    covers, price, column_cell = cover.covers[column], cover.price[column], np.searchsorted(cells, column_cell[column])
    covers.data = covers.data * (point_cell[covers.indices] == column_cell[owners(covers.indptr)])
    is_in_sight = covers.T @ np.ones(len(column), dtype=np.float32) > 0
    weight, shares = weight * is_in_sight, sparse.diags(1.0 * is_in_sight) @ cover.shares_by_row
    by_cell = incidence(point_cell, np.arange(len(weight)), (len(cells), len(weight))).astype(np.float64)
    in_cell = by_cell @ shares  # (cell, group)
    must = in_cell.multiply(1 - leeway).tocsr()
    must.data = np.maximum(must.data - allowed[must.indices], 0)
    total, is_last = sum_by(point_cell, weight, len(cells)), cover.need == 1
    lacking = (must[column_cell] - covers @ sparse.diags(1.0 * is_last) @ shares).max(axis=1).toarray()[:, 0]
    single, missed = np.flatnonzero(lacking <= 0), total[column_cell] - covers @ (weight * is_last)
    kind = np.unique(np.column_stack([column_cell[single], price[single]]), axis=0, return_inverse=True)[1]
    single = single[largest_by(kind.ravel(), -missed[single])]
    least = np.where(must.max(axis=1).toarray() > 0, np.inf, np.outer(total, rates))
    np.minimum.at(least, column_cell[single], price[single, None] + np.outer(missed[single], rates))

    zone_prices = np.append(0.0, relaxation.group_prices[1:])
    penalty = shares @ zone_prices
    refund = in_cell @ (zone_prices * allowed / np.maximum(cover.shares @ np.ones(len(weight)), 1e-300))
    several, worth = np.full(least.shape, 2 * cover.price.min()), covers @ relaxation.row_prices
    for scale in _SCALES:
        overpaid = sum_by(column_cell, np.maximum(scale * worth - price, 0), len(cells))
        for index, rate in enumerate(rates):
            paid = np.minimum(scale * relaxation.row_prices * cover.need, rate * weight + penalty)
            several[:, index] = np.maximum(several[:, index], by_cell @ paid - overpaid - refund)
    return np.minimum(least, several).sum(axis=0)
