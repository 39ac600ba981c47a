"""Where two lines cross, correctly rounded.

The result is the float nearest to the true point. So it depends on nothing but the two lines, lies in the boxes of
both segments, and is the same for all lines through one point. It is worked out in the pairs of floats of Dekker
(1971), "A floating-point technique for extending the available precision", and in big integers where those leave doubt.
"""

from __future__ import annotations

import numpy as np

from ...support.arrays import Bools, Floats, Ints
from .arithmetic import EPSILON, as_integers, flush_tiny, two_product, two_sum

Pair = tuple[Floats, Floats]  # a value held as rounded + error

_PAIR_ERROR = 64 * EPSILON**2


def crossing_points(a: Floats, b: Floats, c: Floats, d: Floats) -> Floats:
    """The point on both the line ab and the line cd, which must not be parallel. All arrays are (n, 2)."""
    # A row for each axis: numpy is slow along an axis of two.
    start, end, other_start, other_end = (np.ascontiguousarray(each.T) for each in (a, b, c, d))
    along, other, between = two_sum(end, -start), two_sum(other_end, -other_start), two_sum(other_start, -start)
    numerator, numerator_size = _cross(between, other)
    denominator, denominator_size = _cross(along, other)
    with np.errstate(all="ignore"):
        share = _divide(numerator, denominator)
        step, step_error = _multiply(share, along)
        total, total_error = two_sum(start, step)
        rounded, residue = two_sum(total, total_error + step_error)
        share_doubt = (numerator_size + np.abs(share[0]) * denominator_size) / np.abs(denominator[0])
        doubt = _PAIR_ERROR * (share_doubt * np.abs(along[0]) + np.abs(start))
        certain = (rounded + (residue + doubt) == rounded) & (rounded + (residue - doubt) == rounded)
    point, unsure = np.column_stack(tuple(rounded)), np.flatnonzero(~(certain[0] & certain[1]))
    if len(unsure):
        point[unsure] = _exact_crossings(a[unsure], b[unsure], c[unsure], d[unsure])
    return flush_tiny(point)


def rounds_from(point: Floats, start: Floats, end: Floats) -> Bools:
    """Whether each point is a rounding of some point on its segment, as a crossing with that segment would be."""
    step, offset = end - start, point - start
    cell = np.abs(step[:, ::-1] * np.spacing(point))
    reach = (cell[:, 0] + cell[:, 1]) / 2
    left, right = step[:, 0] * offset[:, 1], step[:, 1] * offset[:, 0]
    near = np.flatnonzero(np.abs(left - right) <= reach + 4 * EPSILON * np.abs(left + right))
    point, start, end = point[near], start[near], end[near]
    (off_line, _), _ = _cross(two_sum(end.T, -start.T), two_sum(point.T, -start.T))
    in_box = ((point >= np.minimum(start, end)) & (point <= np.maximum(start, end))).all(axis=1)
    found = np.zeros(len(step), dtype=bool)
    found[near] = in_box & (np.abs(off_line) <= reach[near] * (1 + 1e-9))
    return found


def _multiply(first: Pair, second: Pair) -> Pair:
    product, error = two_product(first[0], second[0])
    return product, error + (first[0] * second[1] + first[1] * second[0])


def _divide(top: Pair, bottom: Pair) -> Pair:
    quotient = top[0] / bottom[0]
    product, error = two_product(quotient, bottom[0])
    return quotient, ((top[0] - product) - error + top[1] - quotient * bottom[1]) / bottom[0]


def _cross(u: Pair, v: Pair) -> tuple[Pair, Floats]:
    """The cross product of (2, n) vectors, and the size of its terms, which bounds its error."""
    product, error = _multiply(u, (v[0][::-1], v[1][::-1]))
    difference, difference_error = two_sum(product[0], -product[1])
    value = two_sum(difference, difference_error + (error[0] - error[1]))
    return value, np.abs(product[0]) + np.abs(product[1])


def _exact_crossings(a: Floats, b: Floats, c: Floats, d: Floats) -> Floats:
    ends, exponent = as_integers(np.hstack([a, b, c, d]).T)
    x, y, w = homogeneous_crossings(ends)
    # Python rounds a quotient of integers correctly.
    return np.ldexp(np.column_stack([x / w, y / w]).astype(np.float64), exponent[:, None].astype(np.int32))


def homogeneous_crossings(ends: Ints) -> tuple[Ints, Ints, Ints]:
    """Big integers (x, y, w), where two lines with (8, n) integer ends cross at (x / w, y / w)."""
    ax, ay, bx, by, cx, cy, dx, dy = ends
    whole = (bx - ax) * (dy - cy) - (by - ay) * (dx - cx)
    part = (cx - ax) * (dy - cy) - (cy - ay) * (dx - cx)
    return ax * whole + part * (bx - ax), ay * whole + part * (by - ay), whole
