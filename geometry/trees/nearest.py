"""The k nearest features on scipy's kd-tree.

The tree holds positions in space, so the date line and the poles are ordinary places.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ...support.arrays import Floats, Ints, distinct_pairs, no_ints, rows, run_heads
from ...support.messages import InputError, LimitError, tr
from ...support.progress import SILENT, Progress
from ...support.threads import cancellable, ordered_map
from ..shapes.ground import Ground
from ..shapes.vertices import order_by_place

MOST_ROWS = 50_000_000
_ROWS_PER_STEP = 20_000


@dataclass
class Points:
    xy: Floats
    feature: Ints  # ascending, for sources


@dataclass
class Neighbours:
    """Rows by source and rank. A source with no neighbour has one row, with target -1 and distance NaN."""

    source: Ints
    target: Ints
    rank: Ints
    distance: Floats


def nearest(
    sources: Points,
    source_count: int,
    targets: Points,
    k: int,
    max_distance: float | None,
    ground: Ground,
    skip_self: bool = False,
    progress: Progress = SILENT,
) -> Neighbours:
    """A multipoint is as near as its nearest part."""
    if k < 1 or not (max_distance is None or max_distance >= 0):
        raise InputError(tr("The number of neighbours must be at least 1, and the largest distance 0 or more."))
    limit = np.inf if max_distance is None else max_distance
    # Enough points to be sure of k different features.
    wanted = int(np.sort(np.bincount(targets.feature))[::-1][: k + skip_self].sum())
    wanted = min(max(wanted, k + skip_self), len(targets.xy))
    if wanted * len(sources.xy) > MOST_ROWS:
        message = tr("The search would compare {count} pairs, and the limit is {limit}. Ask for fewer neighbours.")
        raise LimitError(message.format(count=wanted * len(sources.xy), limit=MOST_ROWS))
    stored = cancellable(lambda: order_by_place(targets.xy), progress)
    targets = Points(rows(targets.xy, stored), targets.feature[stored])
    tree = cancellable(lambda: cKDTree(_positions(ground, targets.xy), balanced_tree=False), progress)
    positions = cancellable(lambda: _positions(ground, sources.xy), progress)
    by_place = cancellable(lambda: order_by_place(sources.xy), progress)

    def search(step: slice) -> tuple[Ints, Ints]:
        point, reach = by_place[step], limit * (1 + 1e-9) + 1e-9
        return point, tree.query(rows(positions, point), range(1, wanted + 1), distance_upper_bound=reach)[1]

    count, size = len(sources.xy) if wanted else 0, max(_ROWS_PER_STEP // max(wanted, 1), 1)
    near = np.empty((count, wanted), dtype=np.int64)
    for point, answer in ordered_map(search, progress.part(0, 0.5).slices(count, size)):
        near[point] = answer
    found = [(no_ints(), no_ints(), np.empty(0))]
    for step in progress.part(0.5, 1).slices(count, size):
        point, place = np.nonzero(near[step] < len(targets.xy))
        point, other = point + step.start, near[step][point, place]
        distance = ground.distances(rows(sources.xy, point), rows(targets.xy, other))
        found.append((sources.feature[point], targets.feature[other], distance))
    source, target, distance = (np.concatenate(column) for column in zip(*found))
    order = np.flatnonzero((distance <= limit) & ((source != target) | (not skip_self)))
    if not run_heads(source).all():
        order = order[np.lexsort((target[order], distance[order], source[order]))]
        order = order[np.sort(distinct_pairs(source[order], target[order])[0])]
    rank = 1 + np.arange(len(order)) - np.searchsorted(source[order], source[order])
    order, rank = order[rank <= k], rank[rank <= k]

    alone = np.flatnonzero(np.bincount(source[order], minlength=source_count) == 0)
    at = np.searchsorted(source[order], alone)
    columns = ((source[order], alone), (target[order], -1), (rank, 0), (distance[order], np.nan))
    return Neighbours(*(np.insert(column, at, filler) for column, filler in columns))


def _positions(ground: Ground, xy: Floats) -> Floats:
    positions = ground.positions(xy)
    if not np.isfinite(positions).all():
        x, y = xy[~np.isfinite(positions).all(axis=1)][0]
        raise InputError(
            tr("The point ({x} {y}) is not on the Earth in this CRS. Check the layer's CRS.").format(x=x, y=y)
        )
    return positions
