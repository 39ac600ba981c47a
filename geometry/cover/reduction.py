"""Reductions that keep the optimum: forced columns, rows that follow from others, columns that others dominate."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ..arrays import Bools, Ints, batches, no_ints, owners, ragged_rows, run_heads
from ..progress import SILENT, Progress

_SIGNATURE_WORDS = 16
_PAIRS_PER_BATCH = 1 << 20


@dataclass
class Reduced:
    matrix: sparse.csr_matrix
    rows: Ints  # of the full matrix
    columns: Ints
    forced: Ints  # columns that some best cover contains
    stand_in: Ints  # for each column of the full matrix, one that covers all that is left of it; itself if none


def reduce_cover(matrix: sparse.csr_matrix, progress: Progress = SILENT, most_rounds: int = 50) -> Reduced:
    """No row may be empty. Of equal columns the first stays. A long corridor yields little a round, hence the limit."""
    rows, columns = np.arange(matrix.shape[0]), np.arange(matrix.shape[1])
    forced, stand_in = [no_ints()], columns.copy()
    for _ in range(most_rounds):
        progress.check()
        shape = matrix.shape
        needed = np.zeros(len(columns), dtype=bool)
        needed[matrix.indices[matrix.indptr[:-1][np.diff(matrix.indptr) == 1]]] = True
        forced.append(columns[needed])
        open_rows = ~(matrix @ needed)
        matrix, rows = matrix[open_rows], rows[open_rows]

        by_column = matrix.T.tocsr()
        better = supersets(by_column, matrix, progress)
        stand_in[columns[better >= 0]] = columns[better[better >= 0]]
        useful = (better < 0) & (np.diff(by_column.indptr) > 0)
        by_column, columns = by_column[useful], columns[useful]
        matrix = by_column.T.tocsr()

        essential = ~_has_subset(matrix, by_column, progress)
        matrix, rows = matrix[essential], rows[essential]
        if matrix.shape == shape or not matrix.shape[0]:
            break
    used = np.bincount(matrix.indices, minlength=len(columns)) > 0
    matrix, columns = matrix[:, used], columns[used]
    while (stand_in != stand_in[stand_in]).any():
        stand_in = stand_in[stand_in]
    return Reduced(matrix, rows, columns, np.concatenate(forced), stand_in)


def supersets(sets: sparse.csr_matrix, by_element: sparse.csr_matrix, progress: Progress = SILENT) -> Ints:
    """For each set (row), one that contains it and is larger or, if equal, earlier; or -1."""
    found = np.full(sets.shape[0], -1)
    for small, large in _likely_inclusions(sets, by_element, True, progress):
        while len(small):
            first = np.flatnonzero(run_heads(small))
            holds = _includes(sets, small[first], large[first])
            found[small[first[holds]]] = large[first[holds]]
            untried = ~run_heads(small) & (found[small] < 0)
            small, large = small[untried], large[untried]
    return found


def _has_subset(sets: sparse.csr_matrix, by_element: sparse.csr_matrix, progress: Progress) -> Bools:
    """Whether each set contains one that is smaller or, if equal, earlier."""
    found = np.zeros(sets.shape[0], dtype=bool)
    for small, large in _likely_inclusions(sets, by_element, False, progress):
        while len(small):
            _, first = np.unique(large, return_index=True)
            found[large[first[_includes(sets, small[first], large[first])]]] = True
            untried = ~found[large]
            untried[first] = False
            small, large = small[untried], large[untried]
    return found


def _likely_inclusions(
    sets: sparse.csr_matrix, by_element: sparse.csr_matrix, earlier_is_larger: bool, progress: Progress
) -> Iterator[tuple[Ints, Ints]]:
    """Pairs (small, large) that share the small one's rarest element and pass a test on bit signatures."""
    size, owner = np.diff(sets.indptr), owners(sets.indptr)
    filled = np.flatnonzero(size)
    if not len(filled):
        return
    frequency = np.diff(by_element.indptr).astype(np.int64)
    rarest = (
        np.minimum.reduceat(frequency[sets.indices] * sets.shape[1] + sets.indices, sets.indptr[filled]) % sets.shape[1]
    )
    words = min(_SIGNATURE_WORDS, -(-sets.shape[1] // 64))
    signature = np.empty((words, sets.shape[0]), dtype=np.uint64)
    for block in progress.quiet().slices(sets.shape[0], 1 << 15):
        entries = slice(sets.indptr[block.start], sets.indptr[block.stop])
        bits = np.zeros((block.stop - block.start, words, 64), dtype=bool)
        bits[owner[entries] - block.start, sets.indices[entries] % words, sets.indices[entries] // words % 64] = True
        signature[:, block] = np.packbits(bits, axis=2).view(np.uint64)[:, :, 0].T
    rank = size.astype(np.int64) * len(size) + np.arange(len(size)) * (-1 if earlier_is_larger else 1)
    for batch in batches(frequency[rarest], _PAIRS_PER_BATCH):
        progress.check()
        position, entry = ragged_rows(by_element.indptr, rarest[batch])
        small, large = filled[batch][position], by_element.indices[entry]
        keep = rank[large] > rank[small]
        for word in signature:
            small, large = small[keep], large[keep]
            keep = word[small] & ~word[large] == 0
        yield small[keep], large[keep]


def _includes(sets: sparse.csr_matrix, small: Ints, large: Ints) -> Bools:
    if sets.shape[1] <= 64 * _SIGNATURE_WORDS:
        return np.ones(len(small), dtype=bool)  # the signatures are the sets themselves
    return np.diff(sets[small].multiply(sets[large]).tocsr().indptr) == np.diff(sets.indptr)[small]
