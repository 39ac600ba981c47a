"""Counting points in polygons with a two-level cutting tree, in O(log^2 n) for each edge and quadratic memory.

A polygon's points are those under its upper edges, less those under or on its lower edges:

       /\\            /\\
      /  \\    =     /  \\    -
      \\  /         |    |        |\\  /|
       \\/          |    |        | \\/ |

The first level halves the points by x, so an edge spans a few whole *slabs* of them. For each slab, the second level
sums the points below the edge's line. Points are ordered by x and then by y, as if the plane were sheared a little, so
an upright edge spans just the points on it.
"""

from __future__ import annotations

import numpy as np

from ...support.arrays import Floats, Ints, batches, distinct, no_ints, ragged_ranges, rows, sum_by
from ...support.messages import LimitError, tr
from ...support.progress import SILENT, Progress
from ..exact.arithmetic import digits_of
from ..exact.predicates import orient
from ..shapes.flat import Polygons
from .dual_cuttings import DualCuttings

MOST_POINTS = 10_000  # at different places. The leaves number them in 16 bits.
_EDGES_PER_BATCH = 2000
_PAIRS_PER_BATCH = 500_000


class _Edges:
    """From west to east, each with the range of the points that it spans: from its west end to before its east end."""

    def __init__(self, polygons: Polygons, places: Floats) -> None:
        segments = polygons.segments()
        start, end = _as_places(segments.xy), _as_places(rows(segments.xy, segments.end))
        self.polygon = segments.owner
        self.is_lower = (start.real < end.real) | ((start.real == end.real) & (start.imag < end.imag))
        west, east = np.where(self.is_lower, start, end), np.where(self.is_lower, end, start)
        self.west, self.east = (np.column_stack([each.real, each.imag]) for each in (west, east))
        self.first, self.stop = np.searchsorted(places, west), np.searchsorted(places, east)
        self.sign = np.where(self.is_lower, -1.0, 1.0)
        point = np.minimum(np.searchsorted(places, start), len(places) - 1)
        self.point_at_start = np.where(places[point] == start, point, -1)


def _as_places(xy: Floats) -> Floats:
    """Complex numbers, which numpy sorts and searches by x and then by y."""
    return xy[:, 0] + 1j * xy[:, 1]


class CuttingTree:
    def __init__(self, xy: Floats, weight: Floats, progress: Progress = SILENT) -> None:
        self._places, place = np.unique(_as_places(xy), return_inverse=True)
        count = len(self._places)
        if count > MOST_POINTS:
            message = tr(
                "The points are at {count} places, and the cutting tree takes at most {limit}, since its memory grows "
                "with their square. Choose another method: all give the same counts."
            )
            raise LimitError(message.format(count=count, limit=MOST_POINTS))
        self._xy = np.column_stack([self._places.real, self._places.imag])
        self._values = np.column_stack([sum_by(place, each, count) for each in (np.ones(len(xy)), *digits_of(weight))])
        # Slabs are in heap order: slab 1 has all the points, slab `_size + i` has point i, and slab 0 has none.
        self._size = 1 << (count - 1).bit_length()
        widths = self._size >> np.arange(self._size.bit_length())
        start = np.concatenate([[count], *(np.arange(0, self._size, width) for width in widths)])
        stop = np.append(count, start[1:] + np.repeat(widths, self._size // widths))
        self.cuttings = DualCuttings(
            self._xy, self._values, np.minimum(start, count), np.minimum(stop, count), progress
        )

    def in_polygons(self, polygons: Polygons, progress: Progress = SILENT) -> tuple[Ints, Floats]:
        """The count and the weight in each feature. A point on the border is not inside."""
        edges = _Edges(polygons, self._places)
        sums = np.zeros((len(polygons), self._values.shape[1]))
        spanning = np.flatnonzero(edges.first < edges.stop)
        for batch in progress.slices(len(spanning), _EDGES_PER_BATCH):
            edge, slab = self._slabs(edges, spanning[batch])
            below = self.cuttings.sums_below(slab, rows(edges.west, edge), rows(edges.east, edge), edges.is_lower[edge])
            _add(sums, edges.polygon[edge], below * edges.sign[edge, None])
        polygon, point, times = self._counted_at_corners(edges, progress)
        _add(sums, polygon, -times[:, None] * rows(self._values, point))
        return sums[:, 0].astype(np.int64), sums[:, :0:-1].sum(axis=1)

    def _slabs(self, edges: _Edges, edge: Ints) -> tuple[Ints, Ints]:
        """(Edge, slab) for the fewest slabs that make up the span of each edge."""
        low, high = edges.first[edge] + self._size, edges.stop[edge] + self._size
        found = [(no_ints(), no_ints())]
        while len(edge):
            takes_low, takes_high = low & 1 == 1, high & 1 == 1
            found += [(edge[takes_low], low[takes_low]), (edge[takes_high], high[takes_high] - 1)]
            low, high = (low + 1) >> 1, high >> 1
            edge, low, high = edge[low < high], low[low < high], high[low < high]
        return np.concatenate([edge for edge, _ in found]), np.concatenate([slab for _, slab in found])

    def _counted_at_corners(self, edges: _Edges, progress: Progress) -> tuple[Ints, Ints, Floats]:
        """(Polygon, point at one of its corners, how often the sums hold it). Elsewhere on a border, edges cancel."""
        base, at_corner = edges.polygon * self._size, edges.point_at_start >= 0
        key = (base + edges.point_at_start)[at_corner]
        key = key[distinct(key)[0]]
        polygon, point = np.divmod(key, self._size)
        first, stop = np.searchsorted(key, base + edges.first), np.searchsorted(key, base + edges.stop)
        times = np.zeros(len(key))
        for batch in batches(stop - first, _PAIRS_PER_BATCH):
            progress.check()
            edge, pair = ragged_ranges(first[batch], stop[batch])
            edge += batch.start
            side = orient(rows(edges.west, edge), rows(edges.east, edge), rows(self._xy, point[pair]))
            times += sum_by(pair, (side < edges.is_lower[edge]) * edges.sign[edge], len(key))
        return polygon, point, times


def _add(sums: Floats, polygon: Ints, values: Floats) -> None:
    for column, value in enumerate(values.T):
        np.add.at(sums[:, column], polygon, value)
