"""Leading segments through points that lie beside them."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ...support.arrays import Floats, Ints, rows, stable_order
from ...support.progress import Progress
from ..shapes.boxes import gathered_in_order, grown, pairs_between, segment_boxes
from ..shapes.flat import Segments
from ..shapes.rings import Rings
from ..shapes.vertices import distance_to_segment, share_along
from .edges import order_along
from .heights import interpolated

_HAIR_ULPS = 4


def hair_at(size: Floats) -> Floats:
    """How far a few roundings can have moved points whose coordinates have this size."""
    return _HAIR_ULPS * np.spacing(size)


def near(points: Floats, start: Floats, end: Floats, reach: float, progress: Progress) -> tuple[Ints, Ints, Floats]:
    """(Point, segment, distance) for the pairs within reach."""

    def close_pairs() -> Iterator[tuple[Ints, Ints]]:
        boxes = grown(segment_boxes(start, end), reach)
        for point, segment in pairs_between(segment_boxes(points, points), boxes, progress=progress):
            close = distance_to_segment(rows(points, point), rows(start, segment), rows(end, segment)) <= reach
            yield point[close], segment[close]

    point, segment = gathered_in_order(close_pairs())
    return point, segment, distance_to_segment(rows(points, point), rows(start, segment), rows(end, segment))


def within_a_hair(points: Floats, start: Floats, end: Floats, progress: Progress) -> tuple[Ints, Ints, Floats]:
    """`near`, for the points that lie on a segment but for rounding. Each segment has the hair of its own ends."""
    hair = hair_at(np.maximum(np.abs(start), np.abs(end)).max(axis=1))
    point, segment, distance = near(points, start, end, float(hair.max(initial=0.0)), progress)
    close = distance <= hair[segment]
    return point[close], segment[close], distance[close]


def through(segments: Segments, xy: Floats, segment: Ints, point: Floats) -> Segments:
    """The segments, with their ends moved to `xy`, led through the points, which are sorted by segment and along it."""
    new_row = len(xy) + np.arange(len(point))
    whole = np.arange(len(segments.start))
    by_start, by_end = stable_order(np.append(whole, segment)), stable_order(np.append(segment, whole))
    return replace(
        segments,
        xy=np.concatenate([xy, point]),
        z=None if segments.z is None else np.append(segments.z, interpolated(segments, segment, point)[0]),
        start=np.append(segments.start, new_row)[by_start],
        end=np.append(new_row, segments.end)[by_end],
        owner=np.append(segments.owner, segments.owner[segment])[by_start],
    )


def through_hairs(rings: Rings, points: Floats, progress: Progress) -> Rings:
    """The rings, led through those of the points that lie on an edge but for rounding."""
    segments = rings.segments()
    start, end = segments.xy, rows(segments.xy, segments.end)
    point, segment, _ = within_a_hair(points, start, end, progress)
    point, start, end = rows(points, point), rows(start, segment), rows(end, segment)
    beside = np.flatnonzero((share_along(point, start, end) > 0) & (share_along(point, end, start) > 0))
    beside = beside[order_along(segment[beside], point[beside], (end - start)[beside])]
    return Rings.of_segments(through(segments, segments.xy, segment[beside], point[beside]), rings.owner_count)
