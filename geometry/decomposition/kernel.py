"""Kernels, and whether polygons are convex, star-shaped or monotone.

The kernel is the intersection of the half-planes inside the edges. By point-line duality, the floor that the edges
heading east make, and the ceiling of those heading west, are convex hulls. Both are found by Andrew's scan on the
lines' integer coefficients, and the kernel lies between them.
"""

from __future__ import annotations

from bisect import bisect_left
from dataclasses import dataclass
from fractions import Fraction

import numpy as np
import shapely

from ...support.arrays import (
    Bools,
    Floats,
    Geometries,
    Ints,
    cyclic_next,
    exact_order,
    group_offsets,
    inverse_permutation,
    no_geometries,
    offsets_of,
    owners,
    rows,
    run_heads,
)
from ...support.columns import Columns
from ...support.progress import SILENT, Progress
from ..exact.arithmetic import as_integers, flush_tiny
from ..exact.predicates import cross_sign, orient_at
from ..hulls.planar import convex_polygons
from ..shapes.flat import Polygons, with_z
from ..shapes.vertices import is_above
from ..triangulation.methods import map_chunks
from ..triangulation.surface import Surfaces

Line = tuple[int, int, int]  # (a, b, c) keeps the points with a x + b y + c >= 0


@dataclass
class Kernels(Columns):
    """By feature. One with holes or with several parts has no kernel and none of the properties."""

    polygons: Geometries  # None where the kernel is empty, a segment or a point
    convex: Bools
    star: Bools
    monotone: Bools  # in some direction


def kernels(polygons: Polygons, progress: Progress = SILENT) -> Kernels:
    return Kernels.joined([chunk for _, chunk in map_chunks(_kernels, polygons, progress)])


def _kernels(polygons: Polygons, progress: Progress) -> Kernels:
    count = len(polygons)
    result = Kernels(no_geometries(count), *(np.zeros(count, dtype=bool) for _ in range(3)))
    feature = np.flatnonzero(np.diff(polygons.part_offsets[polygons.feature_offsets]) == 1)
    simple = polygons.take(feature)
    following = cyclic_next(simple.ring_offsets)
    turn = orient_at(simple.xy, inverse_permutation(following), np.arange(len(following)), following)
    ring = owners(simple.ring_offsets)[turn != 0]
    xy, offsets, is_reflex = simple.xy[turn != 0], group_offsets(ring, len(feature)), turn[turn != 0] < 0
    convex = np.bincount(ring[is_reflex], minlength=len(feature)) == 0
    result.convex[feature] = result.star[feature] = convex
    result.polygons[feature[convex]] = simple.parts_to_shapely()[convex]

    order, slope = _by_slope(xy, offsets)
    result.monotone[feature] = _has_free_direction(offsets, slope, is_reflex)
    dented, corners = np.flatnonzero(~convex), [np.empty((0, 2))]
    for index in dented:
        progress(index / len(feature))
        own = slice(offsets[index], offsets[index + 1])
        corners.append(_kernel_corners(xy[own], order[own] - own.start))
    sizes = np.array([len(each) for each in corners[1:]], dtype=np.int64)
    regions, solid = convex_polygons(np.concatenate(corners), offsets_of(sizes))
    result.star[feature[dented]], result.polygons[feature[dented[solid]]] = sizes > 0, regions
    if simple.z is not None:
        xy, owner = shapely.get_coordinates(result.polygons[feature], return_index=True)
        points = with_z(xy, Surfaces(simple).at(xy, owner, progress=progress))
        result.polygons[feature] = shapely.set_coordinates(shapely.force_3d(result.polygons[feature]), points)
    return result


def _by_slope(xy: Floats, offsets: Ints) -> tuple[Ints, Ints]:
    """(Each ring's edges by rising slope, upright ones last; each edge's rank among its ring's distinct slopes)."""
    start, end, ring = xy, rows(xy, cyclic_next(offsets)), owners(offsets)
    backwards = np.where(start[:, 0] == end[:, 0], is_above(start, end), start[:, 0] > end[:, 0])[:, None]
    start, end = np.where(backwards, end, start), np.where(backwards, start, end)

    def rises(first: Ints, second: Ints) -> Bools:
        return cross_sign(rows(start, first), rows(end, first), rows(start, second), rows(end, second)) > 0

    order = exact_order(ring, np.arctan2(*(end - start).T[::-1]), rises)
    is_new = run_heads(ring)
    is_new[1:] |= rises(order[:-1], order[1:])
    rank = np.cumsum(is_new) - 1
    return order, (rank - rank[offsets[:-1]][ring])[inverse_permutation(order)]


def _has_free_direction(offsets: Ints, slope: Ints, is_reflex: Bools) -> Bools:
    """After Preparata and Supowit: a sweep line must not be tangent at any reflex corner, nor between two.

    Slot 2r is the slope of rank r, and slot 2r + 1 stands for those between it and the next.
    """
    ring, following = owners(offsets), cyclic_next(offsets)
    size = 2 * np.bincount(
        ring[np.unique(offsets[:-1][ring] + slope, return_index=True)[1]], minlength=len(offsets) - 1
    )
    base = offsets_of(size)
    corner = np.flatnonzero(is_reflex)
    first = 2 * slope[corner] + 1 - is_reflex[following[corner]]
    stop, own = 2 * slope[inverse_permutation(following)[corner]], ring[corner]
    wraps = stop < first
    starts = np.concatenate([base[own] + first, base[own[wraps]]])
    stops = np.concatenate([base[own] + stop, base[own[wraps] + 1]])
    blocked = np.cumsum(np.bincount(starts, minlength=base[-1] + 1) - np.bincount(stops, minlength=base[-1] + 1))[:-1]
    return np.bincount(owners(base)[blocked == 0], minlength=len(size)) > 0


def _kernel_corners(xy: Floats, by_slope: Ints) -> Floats:
    """The rounded corners, with repeats; none if the kernel is empty."""
    integers, exponent = as_integers(xy.reshape(-1, 1))
    points = integers.reshape(-1, 2).tolist()
    edges = list(zip(points, points[1:] + points[:1]))
    lines = [(y0 - y1, x1 - x0, x0 * y1 - x1 * y0) for (x0, y0), (x1, y1) in (edges[edge] for edge in by_slope)]
    floor = _Envelope([line for line in lines if line[1] > 0])
    # The ceiling is the floor of the polygon mirrored in the x axis.
    ceiling = _Envelope([(a, -b, c) for a, b, c in reversed(lines) if b < 0])
    west = max([min(x for x, _ in points)] + [-c // a for a, b, c in lines if b == 0 and a > 0])
    east = min([max(x for x, _ in points)] + [-c // a for a, b, c in lines if b == 0 and a < 0])
    if west > east:
        return np.empty((0, 2))
    xs = sorted({Fraction(west), Fraction(east), *(x for x in floor.breaks + ceiling.breaks if west < x < east)})
    columns = [(x, floor.height(x), -ceiling.height(x)) for x in xs]
    floor_xs, ceiling_xs = {west, east, *floor.breaks}, {west, east, *ceiling.breaks}
    corners = [(x, low) for x, low, high in columns if low <= high and (x in floor_xs or low == high)]
    corners += [(x, high) for x, low, high in columns if low < high and x in ceiling_xs]
    for (x0, low0, high0), (x1, low1, high1) in zip(columns, columns[1:]):
        if (high0 - low0) * (high1 - low1) < 0:
            share = (high0 - low0) / ((high0 - low0) - (high1 - low1))
            corners.append((x0 + share * (x1 - x0), low0 + share * (low1 - low0)))
    return flush_tiny(np.ldexp(np.array(corners, dtype=np.float64).reshape(-1, 2), int(exponent[0])))


class _Envelope:
    """The highest of lines that are sorted by rising slope and keep what is above them."""

    def __init__(self, lines: list[Line]) -> None:
        hull: list[Line] = []
        for line in lines:
            if hull and hull[-1][0] * line[1] == line[0] * hull[-1][1]:
                if hull[-1][2] * line[1] <= line[2] * hull[-1][1]:
                    continue
                hull.pop()
            while len(hull) > 1 and _dual_turn(hull[-2], hull[-1], line) <= 0:
                hull.pop()
            hull.append(line)
        self._hull = hull
        self.breaks = [
            Fraction(b0 * c1 - b1 * c0, a0 * b1 - a1 * b0) for (a0, b0, c0), (a1, b1, c1) in zip(hull, hull[1:])
        ]

    def height(self, x: Fraction) -> Fraction:
        a, b, c = self._hull[bisect_left(self.breaks, x)]
        return -(a * x + c) / b


def _dual_turn(first: Line, second: Line, third: Line) -> int:
    """Positive where the middle line passes above the crossing of the other two: the orientation of the dual points."""
    (a0, b0, c0), (a1, b1, c1), (a2, b2, c2) = first, second, third
    return -(a1 * (b0 * c2 - b2 * c0) + b1 * (a2 * c0 - a0 * c2) + c1 * (a0 * b2 - a2 * b0))
