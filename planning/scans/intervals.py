"""Stretches of wall, as intervals on one axis along which all walls are laid end to end.

The axis counts whole micrometres, so that sums are exact and the overlap of two stations is the same from either.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...support.arrays import Floats, Ints, group_offsets, no_ints, offsets_of, ragged_ranges, ragged_rows, sum_by
from ...support.columns import Columns

METRE = 1_000_000


@dataclass
class Intervals(Columns):
    """A *set* of stretches is in ascending order, and no two of them touch."""

    start: Ints
    end: Ints

    @classmethod
    def none(cls) -> Intervals:
        return cls(no_ints(), no_ints())

    @classmethod
    def between(cls, starts: Ints, ends: Ints) -> Intervals:
        """The set that some stretches cover, from their sorted starts and their sorted ends."""
        gap = np.flatnonzero(starts[1:] > ends[:-1])
        return cls(np.concatenate([starts[:1], starts[gap + 1]]), np.concatenate([ends[gap], ends[-1:]]))

    @property
    def length(self) -> int:
        return int((self.end - self.start).sum())

    def united(self) -> Intervals:
        """The set of all that these cover."""
        real = self.end > self.start
        return Intervals.between(np.sort(self.start[real]), np.sort(self.end[real]))

    def clipped(self, window: Intervals) -> tuple[Intervals, Ints, Ints]:
        """The parts within a window that is in order and has no overlaps: (parts, own stretch, window's stretch)."""
        first, stop = np.searchsorted(window.end, self.start, "right"), np.searchsorted(window.start, self.end)
        own, other = ragged_ranges(first, np.maximum(first, stop))
        parts = Intervals(
            np.maximum(self.start[own], window.start[other]), np.minimum(self.end[own], window.end[other])
        )
        return parts, own, other

    def within(self, window: Intervals) -> Intervals:
        return self.clipped(window)[0]

    def without(self, other: Intervals) -> Intervals:
        """The parts outside a set."""
        return self.within(Intervals(np.append(-1, other.end), np.append(other.start, np.iinfo(np.int64).max)))

    def length_below(self, position: Floats) -> Floats:
        """How much of this set, which is not empty, lies below each position."""
        knots = np.column_stack([self.start, self.end]).ravel()
        return np.interp(position, knots, np.repeat(offsets_of(self.end - self.start), 2)[1:-1])

    def spaced(self, step: float) -> Ints:
        """Positions on these stretches, about `step` apart, and at least one on each."""
        size = self.end - self.start
        count = np.maximum(np.rint(size / step), 1).astype(np.int64)
        own, index = ragged_ranges(np.zeros_like(count), count)
        return self.start[own] + ((index + 0.5) / count[own] * size[own]).astype(np.int64)


@dataclass
class StationIntervals:
    """A set of stretches for each station."""

    stretches: Intervals
    station: Ints  # ascending
    offsets: Ints

    def __len__(self) -> int:
        return len(self.offsets) - 1

    @classmethod
    def of(cls, stretches: Intervals, station: Ints, count: int) -> StationIntervals:
        """From stretches in any order, which may touch."""
        span = int(stretches.end.max(initial=0)) + 1
        shift = station.astype(np.int64) * span
        apart = Intervals(stretches.start + shift, stretches.end + shift).united()
        station = apart.start // span
        return cls(Intervals(apart.start % span, apart.end % span), station, group_offsets(station, count))

    @classmethod
    def joined(cls, sets: list[StationIntervals]) -> StationIntervals:
        first = offsets_of(np.array([len(each) for each in sets], dtype=np.int64))
        station = np.concatenate([no_ints()] + [each.station + shift for each, shift in zip(sets, first)])
        return cls(Intervals.joined([each.stretches for each in sets]), station, group_offsets(station, int(first[-1])))

    def take(self, stations: Ints) -> StationIntervals:
        station, row = ragged_rows(self.offsets, stations)
        return StationIntervals(self.stretches.take(row), station, group_offsets(station, len(stations)))

    def within(self, window: Intervals) -> StationIntervals:
        parts, own, _ = self.stretches.clipped(window)
        return StationIntervals(parts, self.station[own], group_offsets(self.station[own], len(self)))

    def of_station(self, station: int) -> Intervals:
        return self.stretches.take(slice(self.offsets[station], self.offsets[station + 1]))

    def union(self, stations: Ints | None = None) -> Intervals:
        """What these stations, or all, have between them."""
        if stations is None:
            return self.stretches.united()
        return self.stretches.take(ragged_rows(self.offsets, stations)[1]).united()

    def lengths(self) -> Floats:
        return sum_by(self.station, self.stretches.end - self.stretches.start, len(self))


class StretchIndex:
    """Finds how much of a set each station has."""

    def __init__(self, owned: StationIntervals) -> None:
        order = np.argsort(owned.stretches.start, kind="stable")
        self._count, self._station = len(owned), owned.station[order]
        self._start = owned.stretches.start[order].astype(np.float64)
        self._end = owned.stretches.end[order].astype(np.float64)
        self._furthest = np.maximum.accumulate(self._end)

    def shared_with(self, query: Intervals) -> Floats:
        if not len(query):
            return np.zeros(self._count)
        first = np.searchsorted(self._furthest, query.start.astype(np.float64), "right")
        near = Intervals(first, np.searchsorted(self._start, query.end.astype(np.float64))).united()
        if not len(near):
            return np.zeros(self._count)
        _, row = ragged_ranges(near.start, near.end)
        shared = query.length_below(self._end[row]) - query.length_below(self._start[row])
        return sum_by(self._station[row], shared, self._count)
