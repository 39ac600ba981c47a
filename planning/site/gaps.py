"""Closing the gaps that rounding leaves between walls, through which sight would leak.

A partition drawn from wall to wall ends a little short once the plan is rotated or reprojected. Vertices that nearly
coincide become one, and a vertex that nearly lies on a segment becomes a vertex of it. Only an obstacle's vertices
move further than the slack.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...geometry.shapes.boxes import gathered, grown, pairs_between, pairs_within, segment_boxes
from ...geometry.shapes.flat import Segments
from ...geometry.shapes.vertices import distance_to_segment, merge_points, same_points, share_along
from ...support.arrays import Bools, Floats, Ints, largest_by, rows
from ...support.progress import Progress


class GapWidths(NamedTuple):
    """By floor, in map units: the widest gap that is closed."""

    within_the_plan: Floats
    at_obstacles: Floats


@dataclass
class _Vertices:
    xy: Floats
    floor: Ints
    is_loose: Bools  # whether only obstacles have it
    reach: GapWidths

    def boxes(self) -> Floats:
        return grown(segment_boxes(self.xy, self.xy), self.reach.at_obstacles[self.floor])

    def widest_gap(self, vertex: Ints, faces_obstacle: Bools) -> Floats:
        floor, is_at_obstacle = self.floor[vertex], self.is_loose[vertex] | faces_obstacle
        return np.where(is_at_obstacle, self.reach.at_obstacles[floor], self.reach.within_the_plan[floor])


def closed_gaps(
    segments: Segments, floor: Ints, is_obstacle: Bools, reach: GapWidths, progress: Progress
) -> tuple[Segments, Ints]:
    """(The new segments, the old one that each is a part of). `floor` and `is_obstacle` are by segment."""
    ends = np.append(segments.start, segments.end)
    first, vertex = merge_points(rows(segments.xy, ends), np.tile(floor, 2))
    is_loose = np.bincount(vertex[~np.tile(is_obstacle, 2)], minlength=len(first)) == 0
    vertices = _Vertices(rows(segments.xy, ends[first]), np.tile(floor, 2)[first], is_loose, reach)
    start, end = _merged(vertices)[vertex].reshape(2, -1)
    met, segment = _meetings(vertices, start, end, is_obstacle, progress)
    xy = _moved_onto_segments(vertices, met, start[segment], end[segment], is_obstacle[segment])

    every = np.arange(len(start))
    share = share_along(rows(xy, met), rows(xy, start[segment]), rows(xy, end[segment]))
    share = np.concatenate([np.zeros(len(every)), np.clip(share, 0, 1), np.ones(len(every))])
    source, vertex = np.concatenate([every, segment, every]), np.concatenate([start, met, end])
    order = np.lexsort((share, source))
    source, share, xy = source[order], share[order], rows(xy, vertex[order])
    link = np.flatnonzero((source[:-1] == source[1:]) & ~same_points(xy[:-1], xy[1:]))
    z = None
    if segments.z is not None:
        at_start, at_end = segments.z[segments.start[source]], segments.z[segments.end[source]]
        z = np.where(share == 1, at_end, at_start + share * (at_end - at_start))
    return Segments(xy, z, link, link + 1, segments.owner[source[link]]), source[link]


def _merged(vertices: _Vertices) -> Ints:
    """The vertex that takes the place of each. That one stays, so a finely drawn curve does not shrink to a point."""
    first, second = gathered(pairs_within(vertices.boxes(), vertices.floor))
    widest = vertices.widest_gap(first, vertices.is_loose[second])
    is_near = np.hypot(*(rows(vertices.xy, first) - rows(vertices.xy, second)).T) <= widest
    count = len(vertices.floor)
    rank = np.arange(count) + count * vertices.is_loose
    best = rank.copy()
    for one, other in ((first, second), (second, first)):
        np.minimum.at(best, one[is_near], rank[other[is_near]])
    best %= max(count, 1)
    return np.where(best[best] == best, best, np.arange(count))


def _meetings(vertices: _Vertices, start: Ints, end: Ints, is_obstacle: Bools, progress: Progress) -> tuple[Ints, Ints]:
    """(Vertex, segment) wherever a vertex lies within reach of a segment, between its ends."""
    xy, found = vertices.xy, []
    is_used = np.bincount(np.append(start, end), minlength=len(xy)) > 0
    boxes = segment_boxes(rows(xy, start), rows(xy, end))
    for vertex, segment in pairs_between(vertices.boxes(), boxes, vertices.floor, vertices.floor[start], progress):
        points = rows(xy, vertex), rows(xy, start[segment]), rows(xy, end[segment])
        widest = vertices.widest_gap(vertex, is_obstacle[segment])
        share = share_along(*points)
        is_near = (distance_to_segment(*points) <= widest) & (share > 0) & (share < 1) & is_used[vertex]
        is_near &= (vertex != start[segment]) & (vertex != end[segment])
        found.append((vertex[is_near], segment[is_near]))
    return gathered(found)


def _moved_onto_segments(vertices: _Vertices, met: Ints, start: Ints, end: Ints, is_obstacle: Bools) -> Floats:
    """An obstacle's vertex goes to the segment that it meets, the plan's first. That keeps the wall straight."""
    best = largest_by(met, (~is_obstacle).astype(np.float64))
    vertex, xy = met[best], vertices.xy.copy()
    points = rows(xy, vertex), rows(xy, start[best]), rows(xy, end[best])
    feet = points[1] + share_along(*points)[:, None] * (points[2] - points[1])
    slack = vertices.reach.within_the_plan[vertices.floor[vertex]]
    moves = vertices.is_loose[vertex] & (distance_to_segment(*points) > slack)
    xy[vertex[moves]] = feet[moves]
    return xy
