"""Convex hulls of many groups of points: a cull of interior points, then Andrew's monotone chain with exact turns.

Akl and Toussaint (1978), "A fast convex hull algorithm"; Andrew (1979), "Another efficient algorithm for convex hulls
in two dimensions".
"""

from __future__ import annotations

import numpy as np
import shapely

from ...support.arrays import (
    Floats,
    Geometries,
    Ints,
    group_offsets,
    no_geometries,
    no_ints,
    owners,
    ragged_rows,
    ragged_take,
    rows,
    run_heads,
    run_offsets,
    stable_order,
)
from ...support.progress import SILENT, Progress
from ..exact.predicates import orient, orient_at, orient_one
from ..shapes.flat import coordinates_of, ring_polygons, with_z
from ..shapes.vertices import merge_points

_WORTH_CULLING = 1500  # points in a group
_SAMPLE = 20_000
_BLOCK = 1 << 15  # stays in the processor's cache
_LEAST_YIELD = 0.05
_COMPASS = ((1, 0), (1, 1), (0, 1), (-1, 1), (-1, 0), (-1, -1), (0, -1), (1, -1))


def hull_vertices(xy: Floats, offsets: Ints, progress: Progress = SILENT) -> tuple[Ints, Ints]:
    """The corners of each group's hull, anticlockwise, as a ragged array of rows of `xy`.

    A group on one line gives its two ends, and a group at one place gives one row.
    """
    size = np.diff(offsets)
    kept = [ragged_rows(offsets, np.flatnonzero(size < _WORTH_CULLING))[1]]
    for large in np.flatnonzero(size >= _WORTH_CULLING):
        progress(0.5 * offsets[large] / len(xy))
        kept.append(offsets[large] + _outer_points(xy[offsets[large] : offsets[large + 1]], progress))
    row = np.concatenate(kept)
    group = np.searchsorted(offsets, row, side="right") - 1
    distinct_rows, _ = merge_points(rows(xy, row), group)
    row, group = row[distinct_rows], group[distinct_rows]
    progress(0.7)

    # The west chain runs down and the east chain back up; each leaves its last point to the other.
    chain = np.append(2 * group, 2 * group[::-1] + 1)
    row, chain = _convex_chains(xy, np.append(row, row[::-1]), chain, progress)
    is_first, is_last = run_heads(chain), run_heads(chain[::-1])[::-1]
    keep = ~is_last | (is_first & (chain & 1 == 0))
    row, chain = row[keep], chain[keep]
    return row[stable_order(chain)], group_offsets(chain >> 1, len(size))


def _outer_points(xy: Floats, progress: Progress) -> Ints:
    """Rows that may be on the hull (Akl and Toussaint), from the extremes of a sample in eight directions."""
    sample = xy[:: len(xy) // _SAMPLE + 1]
    x, y = ((axis - axis.min()) / (np.ptp(axis) or 1.0) for axis in sample.T)
    octagon = sample[[np.argmax(x * east + y * north) for east, north in _COMPASS]]
    north_east, north_west, south_west, south_east = octagon[1::2]
    # A point inside this box has one of those four in each quadrant: interior, with no arithmetic to round.
    west, east = max(north_west[0], south_west[0]), min(north_east[0], south_east[0])
    south, north = max(south_west[1], south_east[1]), min(north_west[1], north_east[1])
    outer = []
    for start in range(0, len(xy), _BLOCK):
        x, y = np.ascontiguousarray(xy[start : start + _BLOCK].T)
        outer.append(start + np.flatnonzero((x <= west) | (x >= east) | (y <= south) | (y >= north)))
    row = np.concatenate(outer)
    sides = [(a, b) for a, b in zip(octagon, np.roll(octagon, -1, axis=0)) if (a != b).any()]
    if not sides:
        return row
    outer = []
    for block in progress.quiet().slices(len(row), _BLOCK):
        points = np.asfortranarray(rows(xy, row[block]))
        outer.append(row[block][np.any([orient(a, b, points) <= 0 for a, b in sides], axis=0)])
    return np.concatenate(outer)


def _convex_chains(xy: Floats, row: Ints, chain: Ints, progress: Progress) -> tuple[Ints, Ints]:
    """Drop the points where a sorted chain does not turn left: all at once while that pays, then on a stack."""
    while True:
        progress.check()
        middle = np.flatnonzero(chain[:-2] == chain[2:]) + 1
        dent = middle[orient_at(xy, row[middle - 1], row[middle], row[middle + 1]) <= 0]
        if len(dent) <= _LEAST_YIELD * len(row):
            break
        row, chain = np.delete(row, dent), np.delete(chain, dent)
    offsets = run_offsets(chain)
    keep = np.ones(len(row), dtype=bool)
    for dented in np.unique(np.searchsorted(offsets, dent, side="right") - 1):
        start, stop = offsets[dented : dented + 2]
        keep[start:stop] = False
        keep[start + _scan(rows(xy, row[start:stop]), progress)] = True
    return row[keep], chain[keep]


def _scan(xy: Floats, progress: Progress) -> Ints:
    x, y = xy.T.tolist()
    stack: list[int] = []
    for c in range(len(x)):
        if c % _BLOCK == 0:
            progress.check()
        while len(stack) > 1 and orient_one(x[stack[-2]], y[stack[-2]], x[stack[-1]], y[stack[-1]], x[c], y[c]) <= 0:
            stack.pop()
        stack.append(c)
    return np.array(stack)


def convex_polygons(points: Floats, offsets: Ints, progress: Progress = SILENT) -> tuple[Geometries, Ints]:
    """Valid polygons from convex rings whose corners were rounded, and the rings that still have any area."""
    found = [(no_geometries(), no_ints())]
    for step in progress.slices(len(offsets) - 1, _BLOCK):
        some = points[offsets[step.start] : offsets[step.stop]]
        row, ends = hull_vertices(
            np.ascontiguousarray(some[:, :2]), offsets[step.start : step.stop + 1] - offsets[step.start]
        )
        solid = np.flatnonzero(np.diff(ends) > 2)
        kept, rings = ragged_take(ends, solid)
        found.append((ring_polygons(rows(some, row[kept]), rings), step.start + solid))
    return np.concatenate([polygons for polygons, _ in found]), np.concatenate([solid for _, solid in found])


def grouped_coordinates(geometries: Geometries, group: Ints, group_count: int) -> tuple[Floats, Floats | None, Ints]:
    """The vertices of the geometries (xy, z, offsets), by group."""
    xy, z, offsets = coordinates_of(geometries)  # in the order of memory, which is several times quicker
    vertex_group = np.repeat(group, np.diff(offsets))
    order = stable_order(vertex_group)
    return rows(xy, order), None if z is None else z[order], group_offsets(vertex_group, group_count)


def convex_hulls(geometries: Geometries, group: Ints, group_count: int, progress: Progress = SILENT) -> Geometries:
    """For each group a Polygon, a LineString or a Point; None if it has no vertex."""
    xy, z, offsets = grouped_coordinates(geometries, group, group_count)
    row, offsets = hull_vertices(xy, offsets, progress)
    points, owner = with_z(rows(xy, row), None if z is None else z[row]), owners(offsets)
    size = np.diff(offsets)
    hulls = no_geometries(group_count)
    hulls[size == 1] = shapely.points(points[size[owner] == 1])
    for chosen, build in ((size[owner] == 2, shapely.linestrings), (size[owner] > 2, shapely.linearrings)):
        if chosen.any():
            build(points[chosen], indices=owner[chosen], out=hulls)
    hulls[size > 2] = shapely.polygons(hulls[size > 2])
    return hulls


def as_lines(hulls: Geometries) -> Geometries:
    """Hulls that are points or lines, all as lines, so that any file format can hold them in one layer."""
    xy, z, offsets = coordinates_of(hulls)
    points = with_z(xy, z)
    return shapely.linestrings(np.stack([points[offsets[:-1]], points[offsets[1:] - 1]], axis=1))
