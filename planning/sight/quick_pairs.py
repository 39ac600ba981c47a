"""Two quick ways to find which points are in sight: for a short reach, and for very wide views."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...geometry.shapes.boxes import gathered
from ...support.arrays import (
    Floats,
    Ints,
    Lookup,
    offsets_of,
    ragged_ranges,
    rows,
    stable_order,
)
from ...support.progress import Progress
from ..site.locations import Locations, corner_at, home_triangles
from ..site.plan import Plan
from .pairs import PointIndex

_OFF_THE_WALL = 1e-5  # of the way to the middle of the home triangle


class NearIndex(PointIndex):
    """In a triangle that is far larger than the reach, only the points near each viewer are tested.

    The plan is cut into upright strips as wide as the reach, and the points are sorted by triangle, strip and y.
    """

    def __init__(self, plan: Plan, targets: Locations, eyes: Floats, reach: float) -> None:
        target, triangle = home_triangles(plan, targets)
        super().__init__(plan, targets.xy, target, triangle)
        boxes = plan.triangle_boxes
        self._eyes, self._reach, self._low = eyes, reach, boxes[:2].T
        size = (boxes[2:] - boxes[:2]).T
        self._is_large, self._height = size.max(axis=1) > 2 * reach, size[:, 1]
        self._strips = offsets_of(np.where(self._is_large, size[:, 0] // reach + 1, 0).astype(np.int64))
        target, triangle = target[self._is_large[triangle]], triangle[self._is_large[triangle]]
        x, y = rows(targets.xy, target).T
        keys = self._strip(triangle, x) + self._upward(triangle, y)
        order = np.argsort(keys)
        self._keys, self._sorted = keys[order], target[order]

    def _strip(self, triangle: Ints, x: Floats) -> Ints:
        strip = self._strips[triangle] + ((x - self._low[triangle, 0]) // self._reach).astype(np.int64)
        return np.clip(strip, self._strips[triangle], self._strips[triangle + 1] - 1)

    def _upward(self, triangle: Ints, y: Floats) -> Floats:
        return np.clip((y - self._low[triangle, 1]) / self._height[triangle], 0, 1) / 2

    def _nearby(self, viewer: Ints, triangle: Ints, progress: Progress) -> Iterator[tuple[Ints, Ints]]:
        small, large = (np.flatnonzero(self._is_large[triangle] == each) for each in (False, True))
        for cone, point in super()._nearby(viewer[small], triangle[small], progress):
            yield small[cone], point
        (x, y), triangle = rows(self._eyes, viewer[large]).T, triangle[large]
        own, strip = ragged_ranges(self._strip(triangle, x - self._reach), self._strip(triangle, x + self._reach) + 1)
        start = np.searchsorted(self._keys, strip + self._upward(triangle, y - self._reach)[own])
        stop = np.searchsorted(self._keys, strip + self._upward(triangle, y + self._reach)[own], side="right")
        run, place = ragged_ranges(start, stop)
        yield large[own[run]], self._sorted[place]


def pairs_by_sweep(plan: Plan, viewers: Locations, targets: Locations, progress: Progress) -> tuple[Ints, Ints]:
    """(Viewer, target) in sight, ascending by viewer: each wall hides the targets behind it, within its angle.

    It is in floats, and so only fit for comparing candidates. Where a view crosses much of a large plan, as in a hall
    of columns, it is many times faster than following the view through the triangles.
    """
    walls, members = (Lookup(plan.space[each], plan.space_count) for each in (plan.walls // 3, targets.triangle))
    eyes, places, found = _off_the_walls(plan, viewers), _off_the_walls(plan, targets), []
    viewer_space = plan.space[viewers.triangle]
    for space in np.unique(viewer_space)[:, None]:
        wall, target = plan.walls[walls.join(space)[1]], members.join(space)[1]
        start, end = (each @ [1, 1j] for each in plan.ends(wall))
        for viewer in np.flatnonzero(viewer_space == space):
            progress.check()
            seen = target[_unhidden(start - eyes[viewer], end - eyes[viewer], places[target] - eyes[viewer])]
            found.append((np.full(len(seen), viewer), seen))
    viewer, target = gathered(found)
    order = stable_order(viewer)
    return viewer[order], target[order]


def _off_the_walls(plan: Plan, locations: Locations) -> Floats:
    """As complex numbers. A corner is left by the middle of its angle, from where both its walls are seen."""
    inward = (sum(plan.corners_of(locations.triangle)) / 3 - locations.xy) @ [1, 1j]
    corner = corner_at(plan, locations)
    leaving, arriving = (np.subtract(*plan.ends(side[corner])) @ [1, 1j] for side in (plan.walls, plan.wall_before))
    size = 2 * np.pi - np.angle(-leaving / arriving) % (2 * np.pi)
    middle = np.exp(1j * (np.angle(-leaving) + size / 2))
    return locations.xy @ [1, 1j] + _OFF_THE_WALL * np.where(corner >= 0, np.abs(inward) * middle, inward)


def _unhidden(start: Floats, end: Floats, targets: Floats) -> Ints:
    """From the origin. All are complex numbers, and the free space is on each wall's left."""
    facing = np.flatnonzero(start.real * end.imag > start.imag * end.real)
    start, end = start[facing], end[facing]
    angle = np.angle(targets)
    order = np.argsort(angle)
    first, stop = (np.searchsorted(angle[order], np.angle(each)) for each in (start, end))
    wraps = (start.imag >= 0) & (end.imag < 0)
    wall, place = ragged_ranges(first, np.maximum(stop + len(order) * wraps, first))
    place[place >= len(order)] -= len(order)
    is_hidden = np.zeros(len(order), dtype=bool)
    is_hidden[place[((targets[order][place] - start[wall]) * (end - start).conj()[wall]).imag < 0]] = True
    return order[~is_hidden]
