"""The recurring index tricks, each under one name.

A *ragged* array is a flat one with `offsets`: item i owns rows `offsets[i]:offsets[i + 1]`.
A *run* is a stretch of equal neighbouring values.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, Callable

import numpy as np
from numpy.typing import NDArray
from scipy import sparse
from scipy.sparse import csgraph

from .radix import DIGIT_BITS, buckets, counting_order, radix_order
from .threads import ROWS_PER_SLICE, ordered_map

Floats = NDArray[Any]
Ints = NDArray[Any]
Bools = NDArray[Any]
Geometries = NDArray[Any]  # of shapely geometries, or None

_WORTH_A_RADIX = 1_000  # keys; with fewer, comparing is quicker
_IN_CACHE = 150_000  # keys; with more, a radix sort's several passes wait for the memory
_MOST_COUNTED = 2**31 - 2


def no_geometries(count: int = 0) -> Geometries:
    return np.full(count, None, dtype=object)


def no_ints() -> Ints:
    return np.empty(0, dtype=np.int64)


def rows(table: NDArray[Any], index: Ints) -> NDArray[Any]:
    """`table[index]`, several times faster for a table with a few columns."""
    return table.take(index, axis=0)


def offsets_of(counts: Ints) -> Ints:
    offsets = np.zeros(len(counts) + 1, dtype=np.int64)
    np.cumsum(counts, out=offsets[1:])
    return offsets


def group_offsets(group: Ints, group_count: int) -> Ints:
    """Offsets of the groups once the rows are sorted by `group`."""
    return offsets_of(np.bincount(group, minlength=group_count))


def owners(offsets: Ints) -> Ints:
    """For each row of a ragged array, the item that owns it."""
    return np.repeat(np.arange(len(offsets) - 1, dtype=np.int64), np.diff(offsets))


def ragged_ranges(start: Ints, stop: Ints) -> tuple[Ints, Ints]:
    """All of `range(start[i], stop[i])` in one array, as (i, value)."""
    counts = stop - start
    owner = np.repeat(np.arange(len(counts), dtype=np.int64), counts)
    return owner, np.arange(len(owner), dtype=np.int64) + (stop - np.cumsum(counts, dtype=np.int64))[owner]


def ragged_rows(offsets: Ints, items: Ints) -> tuple[Ints, Ints]:
    """The rows of some items of a ragged array, as (position in `items`, row)."""
    return ragged_ranges(offsets[items], offsets[items + 1])


def ragged_take(offsets: Ints, items: Ints) -> tuple[Ints, Ints]:
    """Some items of a ragged array as one of their own: (their rows, their offsets)."""
    start, stop = offsets[items], offsets[items + 1]
    return ragged_ranges(start, stop)[1], offsets_of(stop - start)


def joined_offsets(sets: list[Ints]) -> Ints:
    """Of several ragged arrays, one after another."""
    return offsets_of(np.concatenate([no_ints(), *map(np.diff, sets)]))


def run_heads(*keys: NDArray[Any]) -> Bools:
    """True where any key differs from the row before."""
    head = np.zeros(len(keys[0]), dtype=bool)
    head[:1] = True
    for key in keys:
        head[1:] |= key[1:] != key[:-1]
    return head


def run_offsets(*keys: NDArray[Any]) -> Ints:
    return np.append(np.flatnonzero(run_heads(*keys)), len(keys[0]))


def cyclic_next(offsets: Ints) -> Ints:
    """For each row of a ragged array, the next row of the same item, wrapping round."""
    following = np.arange(1, offsets[-1] + 1, dtype=np.int64)
    filled = offsets[1:] > offsets[:-1]
    following[offsets[1:][filled] - 1] = offsets[:-1][filled]
    return following


def inverse_permutation(order: Ints) -> Ints:
    inverse = np.empty(len(order), dtype=np.int64)
    inverse[order] = np.arange(len(order))
    return inverse


def _is_countable(count: int, key_count: int) -> bool:
    return count > _IN_CACHE and key_count <= 8 * count and max(count, key_count) <= _MOST_COUNTED


def stable_order(key: Ints) -> Ints:
    """A stable argsort of non-negative integers."""
    largest = int(key.max(initial=0))
    bits = largest.bit_length()
    # scipy does not check the keys, and would write out of bounds.
    if bits > DIGIT_BITS and _is_countable(len(key), largest + 1) and key.min() >= 0:
        return counting_order(key, largest + 1)
    if bits <= DIGIT_BITS or (len(key) >= _WORTH_A_RADIX and key.min() >= 0):
        return radix_order(key, bits)
    return np.argsort(key, kind="stable")


def pair_order(first: Ints, second: Ints) -> Ints:
    """`stable_order` by `first`, then `second`."""
    key = first.astype(np.int64) * (int(second.max(initial=0)) + 1) + second
    if len(key) <= _IN_CACHE:
        return stable_order(key - key.min() if len(key) else key)
    order = stable_order(first)
    return order[np.argsort(key[order], kind="stable")]  # a merge sort, which is quick on what is nearly in order


def quantile_borders(values: Floats, size: int) -> Floats:
    """Ascending borders that part the values into bands of about `size`."""
    sample = np.sort(values[:: size // 64 + 1])
    return np.unique(sample[64:-32:64])


def float_order(values: Floats) -> Ints:
    """An argsort. The values are first dealt into many even buckets, which leaves a merge sort little to do."""
    count = len(values)
    if count < _WORTH_A_RADIX:
        return np.argsort(values)
    low, high = np.sort(values[:: count // 256])[[0, -1]].astype(np.float64)  # most far outliers miss the sample
    order = stable_order(buckets(values, low, high, count if count > _IN_CACHE else 1 << 24))
    return order[np.argsort(values[order], kind="stable")]


def order_within(group: Ints, value: NDArray[Any]) -> Ints:
    """Sort by non-negative `group`, then `value`. Rows that tie come in any order."""
    order = float_order(value)
    return order[stable_order(group[order])]


def numbered(order: Ints, head: Bools) -> tuple[Ints, Ints]:
    """`distinct`, from an order of the rows and the heads of its runs."""
    number = np.empty(len(order), dtype=np.int64)
    number[order] = np.cumsum(head) - 1
    return order[head], number


def distinct(key: Ints) -> tuple[Ints, Ints]:
    """For non-negative integers: (first row of each distinct key in ascending order, each row's number among them)."""
    order = stable_order(key)
    return numbered(order, run_heads(key[order]))


def distinct_pairs(first: Ints, second: Ints, threads: int | None = 1) -> tuple[Ints, Ints]:
    """`distinct` for pairs of non-negative integers."""
    if len(first) <= _IN_CACHE or threads == 1:
        order = pair_order(first, second)
        return numbered(order, run_heads(first[order], second[order]))
    width = (int(first.max()) + 1) * ROWS_PER_SLICE // len(first) + 1
    return distinct_in_bands(first // width, lambda row: distinct_pairs(first[row], second[row]), threads)


def distinct_in_bands(
    band: Ints, within: Callable[[Ints], tuple[Ints, Ints]], threads: int | None
) -> tuple[Ints, Ints]:
    """`distinct` on threads. Each band's values come before the next band's, and `within` numbers the rows of one."""
    order, offsets = stable_order(band), group_offsets(band, 1)
    del band
    members = [order[start:stop] for start, stop in zip(offsets, offsets[1:])]
    firsts, number, count = [], np.empty(len(order), dtype=np.int64), 0
    for row, (first, own) in zip(members, ordered_map(within, members, threads)):
        firsts.append(row[first])
        number[row], count = own + count, count + len(first)
    return np.concatenate(firsts), number


def find_sorted(sorted_keys: Ints, keys: Ints) -> Ints:
    """Where each key stands in `sorted_keys`, or -1."""
    if not len(sorted_keys):
        return np.full(len(keys), -1)
    position = np.minimum(np.searchsorted(sorted_keys, keys), len(sorted_keys) - 1)
    return np.where(sorted_keys[position] == keys, position, -1)


def sum_by(group: Ints, values: NDArray[Any], group_count: int) -> Floats:
    return np.bincount(group, weights=values, minlength=group_count).astype(np.float64, copy=False)


def largest_by(group: Ints, values: NDArray[Any]) -> Ints:
    """The row with the largest value (the first of equals) in each group that occurs, in order of group."""
    order = np.lexsort((-values, group))
    return order[run_heads(group[order])]


def largest_in_runs(run: Ints, values: NDArray[Any]) -> Ints:
    """`largest_by`, with no sort, for ascending groups of which none is empty."""
    best = np.flatnonzero(values == np.maximum.reduceat(values, np.flatnonzero(run_heads(run)))[run])
    return best[run_heads(run[best])]


def batches(cost: Ints, budget: int) -> Iterator[slice]:
    """Consecutive slices whose summed cost stays within `budget`; a dearer row is a batch of its own."""
    spent = offsets_of(cost)
    start = 0
    while start < len(cost):
        stop = max(start + 1, int(np.searchsorted(spent, spent[start] + budget, side="right")) - 1)
        yield slice(start, stop)
        start = stop


def graph_of(count: int, first: Ints, second: Ints) -> sparse.csr_matrix:
    return sparse.csr_matrix((np.ones(len(first)), (first, second)), shape=(count, count))


def components(count: int, first: Ints, second: Ints) -> tuple[int, Ints]:
    """Connected components of an undirected graph, numbered in order of their lowest node."""
    if not count:
        return 0, no_ints()
    found, label = csgraph.connected_components(graph_of(count, first, second), directed=False)
    return found, label.astype(np.int64)


def first_rows(label: Ints, label_count: int) -> Ints:
    """The lowest row with each label, or -1."""
    first = np.full(label_count, -1, dtype=np.int64)
    first[label[::-1]] = np.arange(len(label) - 1, -1, -1)
    return first


def _successor_graph(successor: Ints) -> sparse.csr_matrix:
    count = len(successor)
    parts = np.ones(count), successor.astype(np.int32), np.arange(count + 1, dtype=np.int32)  # as scipy's graphs are
    return sparse.csr_matrix(parts, shape=(count, count))


def cycle_labels(successor: Ints) -> tuple[int, Ints]:
    """The cycles of a permutation, numbered in order of their lowest row."""
    if not len(successor):
        return 0, no_ints()
    count, label = csgraph.connected_components(_successor_graph(successor), connection="strong")
    return count, inverse_permutation(np.argsort(first_rows(label, count)))[label]


def walk_cycles(successor: Ints) -> tuple[Ints, Ints]:
    """The cycles of a permutation as a ragged array (rows, offsets). Each starts at its lowest row."""
    if not len(successor):
        return no_ints(), np.zeros(1, dtype=np.int64)
    graph = _successor_graph(successor)
    count, label = csgraph.connected_components(graph, connection="strong")
    head = np.sort(first_rows(label, count))
    # Splice all cycles into one, which a graph search then walks in linear time.
    graph.indices[inverse_permutation(successor)[head]] = np.roll(head, -1)
    walk = csgraph.breadth_first_order(graph, 0, return_predecessors=False)
    return walk.astype(np.int64), offsets_of(np.bincount(label)[label[head]])


def exact_order(group: Ints, hint: Floats, precedes: Callable[[Ints, Ints], Bools]) -> Ints:
    """Sort rows by `group`, then by the exact strict comparison `precedes(rows, rows)`.

    `hint` is a float key that is nearly always right. Groups where it fails are sorted again by a batched quicksort.
    """
    order = order_within(group, hint)
    head = run_heads(group[order])
    later = np.flatnonzero(~head)
    wrong = later[precedes(order[later], order[later - 1])]
    if not len(wrong):
        return order
    offsets = np.append(np.flatnonzero(head), len(order))
    unsorted = np.unique(np.searchsorted(offsets, wrong, side="right") - 1)
    start, stop = offsets[unsorted], offsets[unsorted + 1]
    while len(start):
        part, position = ragged_ranges(start, stop)
        members, pivot = order[position], order[(start + stop) // 2][part]
        before, after = precedes(members, pivot), precedes(pivot, members)
        order[position] = members[stable_order(3 * part + 1 - before + after)]
        before_stop = start + np.bincount(part[before], minlength=len(start))
        after_start = stop - np.bincount(part[after], minlength=len(start))
        start, stop = np.concatenate([start, after_start]), np.concatenate([before_stop, stop])
        start, stop = start[stop - start > 1], stop[stop - start > 1]
    return order


def distinct_lists(values: Ints, offsets: Ints) -> tuple[Ints, Ints]:
    """`distinct` for the items of a ragged array of non-negative integers, which are compared whole."""
    size = np.diff(offsets)
    label = np.zeros(len(size), dtype=np.int64)
    item, position, used = np.flatnonzero(size), 0, 1
    while len(item):
        first, number = distinct_pairs(label[item], values[offsets[item] + position])
        label[item] = used + number
        position, used = position + 1, used + len(first)
        item = item[size[item] > position]
    return distinct(label)


def scrambled(index: Ints, seed: int = 0) -> Ints:
    """A fixed pseudo-random 63-bit integer for each index (SplitMix64), the same in every numpy."""
    value = (index.astype(np.uint64) + np.uint64(seed * 0x632BE5AB + 1)) * np.uint64(0x9E3779B97F4A7C15)
    for shift, factor in ((30, 0xBF58476D1CE4E5B9), (27, 0x94D049BB133111EB)):
        value = (value ^ (value >> np.uint64(shift))) * np.uint64(factor)
    return ((value ^ (value >> np.uint64(31))) >> np.uint64(1)).astype(np.int64)


def uniform(count: int, seed: int) -> Floats:
    """Fixed pseudo-random numbers from 0 to 1."""
    return scrambled(np.arange(count), seed) / 2.0**63


def shuffled(count: int, seed: int = 0) -> Ints:
    return np.argsort(scrambled(np.arange(count), seed), kind="stable")


def every_other(positions: Ints) -> Ints:
    """From ascending positions, the first, third, ... of each stretch of consecutive ones."""
    count = np.arange(len(positions))
    return positions[(count - np.maximum.accumulate(np.where(run_heads(positions - count), count, 0))) & 1 == 0]


def spanning_parents(count: int, first: Ints, second: Ints, roots: Ints) -> Ints:
    """Each node's parent in a breadth-first forest of an undirected graph. Roots and unreached nodes are their own."""
    graph = graph_of(count + 1, np.append(first, np.full(len(roots), count)), np.append(second, roots))
    parent = csgraph.breadth_first_order(graph, count, directed=False)[1][:count]
    return np.where((parent < 0) | (parent == count), np.arange(count), parent)


class Lookup:
    """The rows that have each key, for joins."""

    def __init__(self, key: Ints, key_count: int) -> None:
        self.order, self.offsets = stable_order(key), group_offsets(key, key_count)

    def counts(self, keys: Ints) -> Ints:
        return self.offsets[keys + 1] - self.offsets[keys]

    def of(self, key: int) -> Ints:
        """The rows with one key."""
        return self.order[self.offsets[key] : self.offsets[key + 1]]

    def join(self, keys: Ints) -> tuple[Ints, Ints]:
        """(Position in `keys`, row) for every row with that key."""
        position, row = ragged_rows(self.offsets, keys)
        return position, self.order[row]


def incidence(row: Ints, column: Ints, shape: tuple[int, int]) -> sparse.csr_matrix:
    """A boolean matrix with sorted indices, from pairs that may repeat."""
    return sparse.csr_matrix((np.ones(len(row), dtype=bool), (row, column)), shape=shape)
