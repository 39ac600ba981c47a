"""Branch and bound over slices of HiGHS, for the problems that one slice does not settle."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ...support.arrays import Ints, Lookup, components, no_ints, owners, sum_by
from ...support.progress import Deadline
from .greedy import greedy_cover
from .highs import ROUNDING, relax, solve_slice, whole_bound
from .reduction import reduce_cover

_LARGEST_SLICE = 150_000  # entries; HiGHS overruns its time limit while it presolves more
_DEEPEST = 250


class OutOfTime(Exception):
    pass


class Blocks:
    """The independent blocks of a matrix with no empty row or column."""

    def __init__(self, matrix: sparse.csr_matrix) -> None:
        row_count = matrix.shape[0]
        self.matrix = matrix
        self.count, label = components(sum(matrix.shape), owners(matrix.indptr), row_count + matrix.indices)
        self.of_row, self.of_column = label[:row_count], label[row_count:]
        self.entries = np.bincount(self.of_column[matrix.indices], minlength=self.count)
        self._rows, self._columns = Lookup(self.of_row, self.count), Lookup(self.of_column, self.count)

    def take(self, blocks: Ints) -> tuple[sparse.csr_matrix, Ints, Ints]:
        """(The matrix of some blocks, its rows, its columns)."""
        rows, columns = self._rows.join(blocks)[1], self._columns.join(blocks)[1]
        return self.matrix[rows][:, columns], rows, columns


def best_cover_below(
    matrix: sparse.csr_matrix, limit: int, deadline: Deadline, slice_size: float = _LARGEST_SLICE, depth: int = 0
) -> Ints | None:
    """The smallest cover, if it has fewer than `limit` columns. Raises `OutOfTime` if that is still unknown."""
    best, columns, taken = None, np.arange(matrix.shape[1]), no_ints()
    while np.diff(matrix.indptr).all():
        if deadline.passed() or depth > _DEEPEST:
            raise OutOfTime
        reduced = reduce_cover(matrix, deadline.progress)
        matrix, columns, taken = reduced.matrix, columns[reduced.columns], np.append(taken, columns[reduced.forced])
        if not matrix.shape[0]:
            return taken if len(taken) < limit else best
        room = limit - len(taken)
        prices, shares = relax(matrix, greedy_cover(matrix), deadline)
        blocks = Blocks(matrix)
        bounds = whole_bound(sum_by(blocks.of_row, prices, blocks.count))
        if bounds.sum() >= room:
            break
        # A column whose reduced cost exceeds the gap is in no cover below the limit.
        viable = 1 - matrix.T @ prices <= room - 1 - prices.sum() + ROUNDING
        if viable.all() and blocks.count > 1:
            found = _by_block(blocks, bounds, room, deadline, slice_size, depth)
            return best if found is None else np.append(taken, columns[found])
        if viable.all() and matrix.nnz <= slice_size:
            found, bound = solve_slice(matrix, deadline)
            if found is not None and len(found) < room:
                best, limit = np.append(taken, columns[found]), len(taken) + len(found)
            if bound >= limit - len(taken):
                break
            slice_size = matrix.nnz / 8
        elif viable.all():
            column = int(np.argmax(shares * (1 - shares) + 1e-3 * shares))
            viable[column] = False
            rest = matrix[matrix[:, column].toarray().ravel() == 0]
            found = best_cover_below(rest, room - 1, deadline, slice_size, depth + 1)
            if found is not None:
                best = np.concatenate([taken, columns[found], columns[[column]]])
                limit = len(taken) + len(found) + 1
        matrix, columns = matrix[:, viable], columns[viable]
    return best


def _by_block(
    blocks: Blocks, bounds: Ints, limit: int, deadline: Deadline, slice_size: float, depth: int
) -> Ints | None:
    chosen = []
    for block in range(blocks.count):
        matrix, _, columns = blocks.take(np.array([block]))
        found = best_cover_below(matrix, limit - int(bounds.sum() - bounds[block]), deadline, slice_size, depth + 1)
        if found is None:
            return None
        bounds[block] = len(found)
        chosen.append(columns[found])
    return np.concatenate(chosen)
