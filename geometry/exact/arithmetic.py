"""Arithmetic without rounding error, batched: error-free float transformations, and floats as big integers.

The sum and the product are as given by Shewchuk (1997), "Adaptive precision floating-point arithmetic and fast robust
geometric predicates". The product is from Dekker (1971), "A floating-point technique for extending the available
precision".
"""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ...support.arrays import Bools, Floats, Ints

EPSILON = 2.0**-53
# Between these sizes, products of four coordinates neither overflow nor underflow.
SMALLEST_COORDINATE = 1e-60
LARGEST_COORDINATE = 1e60

_SPLITTER = 2.0**27 + 1
_MANTISSA_BITS = 53


def in_exact_range(values: Floats) -> Bools:
    size = np.abs(values)
    return (size <= LARGEST_COORDINATE) & ((size >= SMALLEST_COORDINATE) | (size == 0))


def flush_tiny(values: Floats) -> Floats:
    """Keep computed coordinates inside the exact range."""
    return np.where(np.abs(values) < SMALLEST_COORDINATE, 0.0, values)


def two_sum(a: Floats, b: Floats) -> tuple[Floats, Floats]:
    """a + b as (rounded, error), after Knuth."""
    total = a + b
    b_part: Floats = total - a
    return total, (a - (total - b_part)) + (b - b_part)


def two_product(a: Floats, b: Floats) -> tuple[Floats, Floats]:
    """a * b as (rounded, error), after Dekker."""
    product = a * b
    a_high, a_low = _halves(a)
    b_high, b_low = _halves(b)
    return product, ((a_high * b_high - product) + a_high * b_low + a_low * b_high) + a_low * b_low


def _halves(value: Floats) -> tuple[Floats, Floats]:
    scaled = _SPLITTER * value
    high = scaled - (scaled - value)
    return high, value - high


def sign_of_sum(terms: list[Floats]) -> Ints:
    """The exact sign of the sum of the terms, row by row.

    Each pass gathers the sum into the last term and leaves the errors in the others, until they cannot outweigh it.
    """
    sign = np.zeros(len(terms[0]), dtype=np.int8)
    open_rows = np.arange(len(sign))
    terms = list(terms)
    while len(open_rows):
        rest = np.zeros(len(open_rows))
        for index in range(1, len(terms)):
            terms[index], terms[index - 1] = two_sum(terms[index], terms[index - 1])
            rest += np.abs(terms[index - 1])
        settled = np.abs(terms[-1]) >= 2 * rest
        sign[open_rows[settled]] = np.sign(terms[-1][settled])
        open_rows = open_rows[~settled]
        terms = [term[~settled] for term in terms]
    return sign


def as_integers(values: Floats) -> tuple[NDArray[Any], Ints]:
    """(k, n) floats as Python integers and one exponent a column: `values = integers * 2 ** exponent`."""
    mantissa, exponent = np.frexp(values)
    exponent = np.where(values == 0, exponent.max(axis=0), exponent).astype(np.int64)
    lowest = exponent.min(axis=0)
    integers = np.ldexp(mantissa, 53).astype(np.int64).astype(object) << (exponent - lowest).astype(object)
    return integers, lowest - 53


def sign_of_integers(values: NDArray[Any]) -> Ints:
    return (values > 0).astype(np.int8) - (values < 0).astype(np.int8)


def digits_of(weight: Floats) -> list[Floats]:
    """Arrays that add up to the weights, largest first, each with so few bits that any sum of its values is exact.

    A polygon's weight is a difference of larger sums, in which a heavy point elsewhere would otherwise swallow it.
    """
    bits, digits = _MANTISSA_BITS - len(weight).bit_length(), []
    while weight.any():
        exponent = math.frexp(np.abs(weight).max())[1]
        unit = max(math.ldexp(1.0, exponent - bits), math.ulp(0.0))
        digits.append(np.trunc(weight / unit) * unit)
        weight = weight - digits[-1]
    return digits
