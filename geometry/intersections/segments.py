"""Where the segments of one or two layers meet, and where they run together. Both methods give the same rows."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import shapely

from ...support.arrays import (
    Bools,
    Floats,
    Geometries,
    Ints,
    distinct_lists,
    distinct_pairs,
    first_rows,
    group_offsets,
    no_ints,
    ragged_rows,
    ragged_take,
    rows,
    shuffled,
    sum_by,
)
from ...support.progress import SILENT, Progress
from ..exact.crossings import crossing_points
from ..exact.predicates import orient
from ..shapes.boxes import pairs_within, segment_boxes
from ..shapes.flat import LINES, Segments, collected, with_z
from ..shapes.vertices import is_above, merge_points
from ..subdivision.edges import merge_segments, order_along
from ..subdivision.heights import interpolated
from .bentley_ottmann import swept_intersections

_SAMPLE = 1000
_PAIRS_PER_SWEEP_EVENT = 150  # one event of the sweep costs about as much as testing this many pairs of boxes


@dataclass
class FoundIntersections:
    """Geometries, and the ragged list of the features at each."""

    geometries: Geometries
    features: Ints
    offsets: Ints


class SegmentIntersections:
    """With `first_of_second`, features from that number on are a second layer, and only points on both count."""

    def __init__(
        self, segments: Segments, first_of_second: int | None, force_sweep: bool, progress: Progress = SILENT
    ) -> None:
        self._segments, self._first_of_second = segments, first_of_second
        merged = merge_segments(segments)
        upper, lower = merged.ends()
        self.used_sweep = force_sweep or _sweep_is_quicker(upper, lower)
        point, edge = (swept_intersections if self.used_sweep else _box_intersections)(
            upper, lower, progress.part(0.05, 0.85)
        )
        # Every end is listed too, since equal segments were merged and meet there.
        point = np.concatenate([upper, lower, point])
        edge = np.concatenate([np.arange(len(upper)), np.arange(len(upper)), edge])
        order = order_along(edge, point, rows(lower - upper, edge))
        progress(0.9)
        # From here on, a row for each point of each segment, in order along it.
        piece, row = ragged_rows(group_offsets(edge[order], len(upper)), merged.piece_half >> 1)
        self._segment, self._point = merged.piece_segment[piece], rows(point, order[row])
        self._z, self._is_end = interpolated(segments, self._segment, self._point)
        self._distinct, self._place = merge_points(self._point)

    def _coordinates(self, row: Ints) -> Floats:
        return with_z(rows(self._point, row), None if self._segments.z is None else self._z[row])

    def _features(self, place: Ints, segment: Ints, count: int, repeats: Bools) -> tuple[Ints, Ints, Ints]:
        """The places worth reporting, and their features as a ragged array."""
        first, _ = distinct_pairs(place, self._segments.owner[segment])
        place, feature = place[first], self._segments.owner[segment[first]]
        total = np.bincount(place, minlength=count)
        if self._first_of_second is None:
            wanted = (total > 1) | repeats
        else:
            of_second = np.bincount(place[feature >= self._first_of_second], minlength=count)
            wanted = (of_second > 0) & (of_second < total)
        return np.flatnonzero(wanted), feature[wanted[place]], np.append(0, np.cumsum(total[wanted]))

    def points(self) -> FoundIntersections:
        count = len(self._distinct)
        arms = sum_by(self._place, np.where(self._is_end, 1, 2), count)  # an ordinary vertex of one line has two
        wanted, features, offsets = self._features(self._place, self._segment, count, arms > 2)
        return FoundIntersections(
            shapely.points(self._coordinates(first_rows(self._place, count)[wanted])), features, offsets
        )

    def overlaps(self) -> FoundIntersections:
        """A MultiLineString for each set of features that run together."""
        segments = self._segments
        link = np.flatnonzero(self._segment[:-1] == self._segment[1:])
        first, stretch = distinct_pairs(self._place[link], self._place[link + 1])
        segment = self._segment[link]
        # Segments that cross at a tiny angle can share two rounded points without being on one line.
        a, b = segments.ends(segment[first][stretch])
        in_line = np.all([orient(a, b, end) == 0 for end in segments.ends(segment)], axis=0)
        stretch, segment = stretch[in_line], segment[in_line]
        wanted, features, offsets = self._features(stretch, segment, len(first), np.bincount(stretch) > 1)
        row = link[first[wanted]]
        lines = shapely.linestrings(np.stack([self._coordinates(row), self._coordinates(row + 1)], axis=1))
        example, company = distinct_lists(features, offsets)
        joined = shapely.line_merge(collected(lines, company, len(example), LINES))
        parts, owner = shapely.get_parts(joined, return_index=True)
        feature_row, offsets = ragged_take(offsets, example)
        geometries = collected(parts, owner, len(example), LINES)
        return FoundIntersections(geometries, features[feature_row], offsets)


def _box_intersections(upper: Floats, lower: Floats, progress: Progress = SILENT) -> tuple[Floats, Ints]:
    """(Point, segment) for each crossing, and for each end that lies inside another segment."""
    found = [(np.empty((0, 2)), no_ints())]
    for first, second in pairs_within(segment_boxes(upper, lower), progress=progress):
        a, b, c, d = rows(upper, first), rows(lower, first), rows(upper, second), rows(lower, second)
        side_a, side_b, side_c, side_d = orient(c, d, a), orient(c, d, b), orient(a, b, c), orient(a, b, d)
        crossing = np.flatnonzero((side_a * side_b < 0) & (side_c * side_d < 0))
        point = crossing_points(a[crossing], b[crossing], c[crossing], d[crossing])
        batch = [(point, first[crossing]), (point, second[crossing])]
        for tip, side, other in ((a, side_a, second), (b, side_b, second), (c, side_c, first), (d, side_d, first)):
            row = np.flatnonzero(side == 0)
            row = row[is_above(upper[other[row]], tip[row]) & is_above(tip[row], lower[other[row]])]
            batch.append((tip[row], other[row]))
        point, segment = (np.concatenate(column) for column in zip(*batch))
        once, _ = merge_points(point, segment)
        found.append((point[once], segment[once]))
    return np.concatenate([point for point, _ in found]), np.concatenate([segment for _, segment in found])


def _sweep_is_quicker(upper: Floats, lower: Floats) -> bool:
    """Estimate, on a fixed sample, how many pairs of boxes meet and at how many points the segments do."""
    sample = shuffled(len(upper))[:_SAMPLE]
    scale = (len(upper) / max(len(sample), 1)) ** 2
    box_pairs = sum(len(first) for first, _ in pairs_within(segment_boxes(upper[sample], lower[sample])))
    points, _ = _box_intersections(upper[sample], lower[sample], SILENT)
    events = 2 * len(upper) + len(merge_points(points)[0]) * scale
    return box_pairs * scale > _PAIRS_PER_SWEEP_EVENT * events
