"""Calls to HiGHS. Older scipy holds the interpreter's lock during a call, so each one is kept short."""

from __future__ import annotations

import warnings

import numpy as np
from scipy import optimize, sparse

from ...support.arrays import Floats, Ints, largest_by, owners
from ...support.lasting_threads import LastingThreads
from ...support.progress import Deadline
from ...support.threads import default_threads

SLICE_SECONDS = 0.8
ROUNDING = 1e-6  # taken off a fractional bound before it is rounded up
_ENTRIES_IN_ONE_LP = 30_000
_COLUMNS_ADDED = 300


def _keep_to_one_thread() -> None:
    """The first call on a thread fixes how many HiGHS uses there. In scipy 1.10, only `milp` passes the option on."""
    warnings.filterwarnings("ignore", r"Unrecognized options detected: \{'threads'\}")
    optimize.milp(np.ones(1), options={"threads": 1})


# On Windows, HiGHS is reported to hang with threads of its own, and when the thread that called it ends.
_on_highs_thread = LastingThreads("highs", default_threads(), _keep_to_one_thread)


def whole_bound(bound: Floats | float) -> Ints:
    return np.ceil(np.asarray(bound) - ROUNDING).astype(np.int64)


def relax(matrix: sparse.csr_matrix, cover: Ints, deadline: Deadline) -> tuple[Floats, Floats]:
    """The linear relaxation: (a price for each row, a share for each column).

    No column's rows cost more than 1 in all, which is checked here and not taken on trust. So the sum of the prices
    is a lower bound. A large problem is sifted: it starts from `cover` and takes in the columns that are too cheap.
    """
    by_column = matrix.T.tocsr().astype(np.float64)
    working = np.arange(matrix.shape[1]) if matrix.nnz <= _ENTRIES_IN_ONE_LP else cover
    prices, shares = np.zeros(matrix.shape[0]), np.zeros(matrix.shape[1])
    while not deadline.passed():
        needs = -by_column[working].T
        result = _on_highs_thread(optimize.linprog)(
            np.ones(len(working)),
            needs,
            -np.ones(len(prices)),
            method="highs",
            options={"time_limit": 2 * SLICE_SECONDS},
        )
        if result.status != 0:
            break
        prices, shares[working] = np.maximum(-result.ineqlin.marginals, 0), result.x
        worth = by_column @ prices
        worth[working] = 0
        if not (worth > 1 + ROUNDING).any():
            break
        # The dearest column of each row, so that the additions spread over the whole problem.
        dearest = np.unique(matrix.indices[largest_by(owners(matrix.indptr), worth[matrix.indices])])
        dearest = dearest[worth[dearest] > 1 + ROUNDING]
        dearest = dearest[np.argsort(-worth[dearest], kind="stable")]
        working = np.append(working, dearest[: max(_COLUMNS_ADDED, len(cover))])
    overdrawn = np.maximum.reduceat(np.maximum(by_column @ prices, 1)[matrix.indices], matrix.indptr[:-1])
    return prices / overdrawn, shares


def solve_slice(matrix: sparse.csr_matrix, deadline: Deadline) -> tuple[Ints | None, int]:
    """One slice of branch and cut: (the best cover found, a lower bound)."""
    if deadline.passed():
        return None, 0
    ones = np.ones(matrix.shape[1])
    result = _on_highs_thread(optimize.milp)(
        ones,
        integrality=ones,
        bounds=optimize.Bounds(0, 1),
        constraints=optimize.LinearConstraint(matrix.astype(np.float64), 1, np.inf),
        options={"time_limit": SLICE_SECONDS, "mip_rel_gap": 0},
    )
    if result.x is None or not (matrix @ (result.x > 0.5)).all():
        return None, 0
    bound = result.fun if result.status == 0 else result.mip_dual_bound
    return np.flatnonzero(result.x > 0.5), int(whole_bound(bound)) if np.isfinite(bound) else 0
