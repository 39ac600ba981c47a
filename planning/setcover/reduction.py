"""Reductions that keep the optimum: forced columns, rows that follow from others, columns that others dominate."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ...support.arrays import Ints, no_ints
from ...support.progress import SILENT, Progress
from .inclusion import has_subset, supersets


@dataclass
class Reduced:
    matrix: sparse.csr_matrix
    columns: Ints  # of the full matrix
    forced: Ints  # columns that some best cover contains
    stand_in: Ints  # for each column of the full matrix, one that covers all that is left of it; itself if none


def reduce_cover(matrix: sparse.csr_matrix, progress: Progress = SILENT, most_rounds: int = 50) -> Reduced:
    """No row may be empty. Of equal columns the first stays. A long corridor yields little a round, hence the limit."""
    columns = np.arange(matrix.shape[1])
    forced, stand_in = [no_ints()], columns.copy()
    for _ in range(most_rounds):
        progress.check()
        shape = matrix.shape
        needed = np.zeros(len(columns), dtype=bool)
        needed[matrix.indices[matrix.indptr[:-1][np.diff(matrix.indptr) == 1]]] = True
        forced.append(columns[needed])
        matrix = matrix[~(matrix @ needed)]

        by_column = matrix.T.tocsr()
        better = supersets(by_column, progress)
        stand_in[columns[better >= 0]] = columns[better[better >= 0]]
        useful = (better < 0) & (np.diff(by_column.indptr) > 0)
        by_column, columns = by_column[useful], columns[useful]
        matrix = by_column.T.tocsr()

        matrix = matrix[~has_subset(matrix, progress)]
        if matrix.shape == shape or not matrix.shape[0]:
            break
    used = np.bincount(matrix.indices, minlength=len(columns)) > 0
    matrix, columns = matrix[:, used], columns[used]
    while (stand_in != stand_in[stand_in]).any():
        stand_in = stand_in[stand_in]
    return Reduced(matrix, columns, np.concatenate(forced), stand_in)
