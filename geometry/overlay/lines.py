"""Lines cut by another layer. The lines do not cut each other, and every decision is made on the unrounded input.

*Stations* are the ends of the lines and the points at which anything meets them, numbered along the lines. Between two
stations that follow each other, a line is wholly in a feature or wholly out of it. A *run* joins two stations.

    station   0         1       2           3          in A: the run 1-3       in B: the run 2-3
              o----.----|---.---|-----.-----o          in neither: the run 0-1
                        A ...   B ...
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...support.arrays import (
    Bools,
    Floats,
    Ints,
    distinct_pairs,
    group_offsets,
    offsets_of,
    owners,
    ragged_ranges,
    rows,
    run_heads,
    sum_by,
)
from ...support.columns import Columns
from ...support.progress import Progress
from ..shapes.flat import LINES, POINTS, Polygons, Segments
from ..shapes.ground import Ground
from ..shapes.location import locate
from ..shapes.paths import Paths
from ..shapes.rings import Rings, RingTree
from ..shapes.vertices import merge_points, places_along, same_points, share_along
from .contacts import AGAINST, ALONG, WINDING, Contacts, contacts_of
from .rows import paired


@dataclass
class CutRows(Columns):
    """Rows of one dimension, sorted by their parents."""

    parents: Ints  # (rows, 2) the feature that was cut, and that of the other layer or -1
    shapes: Paths | Polygons
    size: Floats  # the length on the ground, or the number of points; 0 unless it was asked for
    divided_size: Floats  # the same, with what several features of the other layer hold divided among them


def without_specks(lines: Paths) -> Paths:
    """Without the parts that have no length."""
    part = owners(lines.part_offsets)
    moves = (part[1:] == part[:-1]) & ~same_points(lines.xy[1:], lines.xy[:-1])
    has_length = np.bincount(part[1:][moves], minlength=len(lines.part_offsets) - 1) > 0
    if has_length.all():
        return lines
    return lines.take_parts(np.flatnonzero(has_length), offsets_of(has_length)[lines.feature_offsets])


class _Stations:
    """Each lies at a `point` on the segment that starts at `vertex`, or at that vertex itself."""

    def __init__(self, lines: Paths, contacts: Contacts) -> None:
        self._lines, self._first, self._last = lines, lines.part_offsets[:-1], lines.part_offsets[1:] - 1
        ends = np.append(self._first, self._last)
        vertex, point = np.append(ends, contacts.vertex), np.concatenate([rows(lines.xy, ends), contacts.point])
        vertex[len(ends) :] += same_points(contacts.point, rows(lines.xy, contacts.vertex + 1))
        is_vertex = same_points(point, rows(lines.xy, vertex))
        vertex = np.where(is_vertex, self._standing_for()[vertex], vertex)
        step = rows(lines.xy, np.minimum(vertex + 1, len(lines.xy) - 1)) - rows(lines.xy, vertex)
        first, station = merge_points(places_along(point, step), vertex)
        self.vertex, self.point, self.is_vertex = vertex[first], rows(point, first), is_vertex[first]
        self.part = owners(lines.part_offsets)[self.vertex]
        self.of_starts, self.of_ends, self.of_contacts = np.split(station, [len(self._first), len(ends)])

    def __len__(self) -> int:
        return len(self.vertex)

    def _standing_for(self) -> Ints:
        """Of a repeated vertex, the first stands for all; at the end of a line, the last, so that it loses none."""
        xy = self._lines.xy
        is_new = run_heads(xy[:, 0], xy[:, 1])
        is_new[self._first] = True
        place, standing = np.cumsum(is_new) - 1, np.flatnonzero(is_new)
        standing[place[self._last]] = self._last
        return standing[place]

    def paths(self, start: Ints, stop: Ints, feature_offsets: Ints, dimension: int = LINES) -> Paths:
        """A part for each run, with Z and M interpolated at its ends."""
        lines = self._lines
        last = self.vertex[stop] + (~self.is_vertex[stop] & (dimension == LINES))
        offsets = offsets_of(last + 1 - self.vertex[start])
        paths = lines.through(ragged_ranges(self.vertex[start], last + 1)[1], offsets, feature_offsets)
        paths.dimension = dimension
        for row, station in ((offsets[:-1], start), (offsets[1:] - 1, stop)):
            row, station = row[~self.is_vertex[station]], station[~self.is_vertex[station]]
            vertex, paths.xy[row] = self.vertex[station], self.point[station]
            share = np.clip(share_along(self.point[station], lines.xy[vertex], lines.xy[vertex + 1]), 0, 1)
            for old, new in ((lines.z, paths.z), (lines.m, paths.m)):
                if old is not None and new is not None:
                    new[row] = old[vertex] + share * (old[vertex + 1] - old[vertex])
        return paths


class CutLines:
    """Lines, none of them a speck, against polygons or other lines. A polygon's border belongs to it, as in QGIS.

    With `ground`, the rows have sizes, and `whole` is that of each feature.
    """

    def __init__(
        self, lines: Paths, other: Rings | Segments, ground: Ground | None, progress: Progress, threads: int | None
    ) -> None:
        edges = other.segments() if isinstance(other, Rings) else other
        contacts = contacts_of(lines.segments(), edges, progress.part(0, 0.7), threads)
        self._stations = stations = _Stations(lines, contacts)
        self._feature = owners(lines.feature_offsets)[stations.part]
        station, owner, change = stations.of_contacts, contacts.owner, contacts.change.astype(np.int32)
        if isinstance(other, Rings):
            held = locate(RingTree(other), rows(lines.xy, lines.part_offsets[:-1]), progress.part(0.7, 0.8), threads)
            station, owner = np.append(station, stations.of_starts[held.point]), np.append(owner, held.owner)
            change = np.concatenate([change, np.outer(held.winding, np.arange(3) == WINDING)])
        else:
            change[:, WINDING] = 0
        progress(0.85)
        self._follow(station, owner, change)
        progress(0.95)
        self._is_in = (self._counts[:, WINDING] > 0) | (self._counts[:, ALONG] + self._counts[:, AGAINST] > 0)
        start, stop = self._start[self._is_in], self._stop[self._is_in]
        # From each station to the next; -1 from the end of a line.
        self._depth = np.cumsum(
            np.bincount(start, minlength=len(stations)) - np.bincount(stop, minlength=len(stations))
        )
        self._depth[stations.of_ends] = -1
        self._length = np.zeros(len(stations))
        if ground is not None:
            start = np.flatnonzero(self._depth >= 0)
            stretches = stations.paths(start, start + 1, np.arange(len(start) + 1))
            self._length[start] = np.maximum(ground.lengths(stretches.to_shapely(True)), 1e-150)
        self.whole = sum_by(self._feature, self._length, len(lines))

    def _follow(self, station: Ints, owner: Ints, change: Ints) -> None:
        """The counts of each owner from each station at which it meets a line, to the next such or the end."""
        first, event = distinct_pairs(owner, station)
        self._owner, self._start = owner[first], station[first]
        change = np.column_stack([sum_by(event, column, len(first)) for column in change.T]).astype(np.int64)
        part = self._stations.part[self._start]
        self._is_first = run_heads(self._owner, part)
        total = np.cumsum(change, axis=0)
        self._counts = total - rows(total - change, np.flatnonzero(self._is_first)[np.cumsum(self._is_first) - 1])
        is_last = np.roll(self._is_first, -1)
        self._stop = np.where(is_last, self._stations.of_ends[part], np.roll(self._start, -1))
        self._counts[self._start == self._stop] = 0

    def inside(self) -> CutRows:
        """A row for each line and each feature that holds some of it."""
        return self._by_owner(self._is_in)

    def on_outer_side(self) -> CutRows:
        """For the rings of polygons: where they run on the border of another polygon, which lies on their right."""
        return self._by_owner(self._counts[:, AGAINST] > 0)

    def outside(self) -> CutRows:
        """A row for each line of which no feature holds some."""
        return self._by_depth(self._depth == 0)

    def covered(self) -> CutRows:
        """A row for each line of which some feature holds some."""
        return self._by_depth(self._depth > 0)

    def touches(self) -> CutRows:
        """The points at which a line meets a feature with no stretch in it on either side. They may repeat."""
        event = np.flatnonzero(~self._is_in & (self._is_first | ~np.roll(self._is_in, 1)))
        return self._rows(self._start[event], self._start[event], self._owner[event], POINTS)

    def _by_owner(self, is_wanted: Bools) -> CutRows:
        goes_on = is_wanted & ~self._is_first & np.roll(is_wanted, 1)
        first, last = np.flatnonzero(is_wanted & ~goes_on), np.flatnonzero(is_wanted & ~np.roll(goes_on, -1))
        return self._rows(self._start[first], self._stop[last], self._owner[first])

    def _by_depth(self, is_wanted: Bools) -> CutRows:
        start, stop = np.flatnonzero(np.diff(is_wanted, prepend=False)).reshape(-1, 2).T
        cuts = self._rows(start, stop, np.full(len(start), -1))
        cuts.divided_size = cuts.size
        return cuts

    def _rows(self, start: Ints, stop: Ints, owner: Ints, dimension: int = LINES) -> CutRows:
        first, row = distinct_pairs(self._feature[start], owner + 1)
        order = np.argsort(row, kind="stable")
        paths = self._stations.paths(start[order], stop[order], group_offsets(row, len(first)), dimension)
        size, divided = (
            sum_by(row, _sums(length, start, stop), len(first))
            for length in (self._length, self._length / np.maximum(self._depth, 1))
        )
        return CutRows(paired(0, self._feature[start[first]], owner[first]), paths, size, divided)


def _sums(values: Floats, start: Ints, stop: Ints) -> Floats:
    """Of ranges that are not empty. Differences of a running total would drown a short line in the layer's length."""
    if not values.any() or not len(start):
        return np.zeros(len(start))
    order = np.argsort(start)  # reduceat also sums the gaps between the ranges
    sums = np.empty(len(start))
    sums[order] = np.add.reduceat(values, np.column_stack([start[order], stop[order]]).ravel())[::2]
    return sums
