"""Which sets, the rows of a boolean matrix, contain which.

A set can only lie in those that have its rarest element. Bit signatures rule out nearly all of these; where there are
few enough elements, they are the sets themselves.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from scipy import sparse

from ...support.arrays import Bools, Ints, batches, distinct, inverse_permutation, owners, ragged_rows
from ...support.progress import SILENT, Progress

_SIGNATURE_WORDS = 32
_PAIRS_PER_BATCH = 1 << 19


def supersets(sets: sparse.csr_matrix, progress: Progress = SILENT) -> Ints:
    """For each set, one that contains it and is larger or, if equal, earlier; or -1. Empty sets get -1."""
    family = _Family(sets, -1, progress)
    found = np.full(sets.shape[0], -1)
    # The largest sets go first, in growing waves. Only the few that survive are compared with the many smaller ones.
    waiting = family.ascending[::-1]
    survivors, size = waiting[:0], family.first_wave
    while len(waiting):
        wave, waiting, size = waiting[:size], waiting[size:], 2 * size
        for is_own_wave in (False, True):
            for small, large in family.inclusions(wave, wave if is_own_wave else survivors, one_per_large=False):
                found[small] = large
            wave = wave[found[wave] < 0]
        survivors = np.append(survivors, wave)
    return found


def has_subset(sets: sparse.csr_matrix, progress: Progress = SILENT) -> Bools:
    """Whether each set contains one that is not empty, and is smaller or, if equal, earlier."""
    family = _Family(sets, 1, progress)
    found = np.zeros(sets.shape[0], dtype=bool)
    waiting, size = family.ascending, family.first_wave
    while len(waiting):
        for _, large in family.inclusions(waiting[:size], waiting, one_per_large=True):
            found[large] = True
        waiting, size = waiting[size:][~found[waiting[size:]]], 2 * size
    return found


class _Family:
    def __init__(self, sets: sparse.csr_matrix, tie_break: int, progress: Progress) -> None:
        self._sets, self._progress = sets, progress
        size = np.diff(sets.indptr).astype(np.int64)
        order = np.argsort(size * len(size) + np.arange(len(size)) * tie_break)
        self._rank, self.ascending = inverse_permutation(order), order[size[order] > 0]
        frequency = np.bincount(sets.indices, minlength=sets.shape[1])
        self._rarest = np.zeros(len(size), dtype=np.int64)
        if sets.nnz:
            key = (frequency * len(frequency) + np.arange(len(frequency)))[sets.indices]
            self._rarest[size > 0] = np.minimum.reduceat(key, sets.indptr[:-1][size > 0]) % len(frequency)
        count, pairs = len(self.ascending), frequency[self._rarest[self.ascending]].sum()
        self.first_wave = count if pairs < 4 * _PAIRS_PER_BATCH else count // 64 + 1

        number = np.cumsum(frequency > 0) - 1
        words = -(-np.count_nonzero(frequency) // 64)
        self._is_exact, words = words <= _SIGNATURE_WORDS, max(1, min(words, _SIGNATURE_WORDS))
        bit = number % words * 64 + number // words % 64
        self._signature = np.empty((words, len(size)), dtype=np.uint64)
        for block in progress.quiet().slices(len(size), 1 << 13):
            offsets = sets.indptr[block.start : block.stop + 1]
            bits = np.zeros((block.stop - block.start, words * 64), dtype=bool)
            bits[owners(offsets), bit[sets.indices[offsets[0] : offsets[-1]]]] = True
            self._signature[:, block] = np.packbits(bits, axis=1).view(np.uint64).T

    def inclusions(self, smalls: Ints, larges: Ints, one_per_large: bool) -> Iterator[tuple[Ints, Ints]]:
        """Pairs where the large set contains the small and ranks above it; at least one for each set that has any."""
        if not len(smalls) or not len(larges):
            return
        holders = self._sets[larges].tocsc()
        for batch in batches(np.diff(holders.indptr)[self._rarest[smalls]], _PAIRS_PER_BATCH):
            self._progress.check()
            position, entry = ragged_rows(holders.indptr, self._rarest[smalls[batch]])
            small, large = smalls[batch][position], larges[holders.indices[entry]]
            keep = np.flatnonzero(self._rank[large] > self._rank[small])
            for word in self._signature:
                small, large = small[keep], large[keep]
                keep = np.flatnonzero(word[small] & ~word[large] == 0)
            small, large = small[keep], large[keep]
            if self._is_exact:
                yield small, large
                continue
            first, number = distinct(large if one_per_large else small)
            holds = self._includes(small[first], large[first])
            yield small[first[holds]], large[first[holds]]
            small, large = small[~holds[number]], large[~holds[number]]
            holds = self._includes(small, large)
            yield small[holds], large[holds]

    def _includes(self, small: Ints, large: Ints) -> Bools:
        subsets = self._sets[small]
        return np.diff(subsets.multiply(self._sets[large]).tocsr().indptr) == np.diff(subsets.indptr)
