import subprocess
import sys

import numpy as np
import pytest
from hypothesis import given
from scipy import optimize, sparse

from helpers.shapes import seeds
from planform.planning.setcover import highs, inclusion
from planform.planning.setcover.branching import best_cover_below
from planform.planning.setcover.greedy import greedy_packing
from planform.planning.setcover.solver import solve_cover
from planform.support.progress import Deadline


def problem(rng, rows, columns, density):
    dense = rng.random((rows, columns)) < density
    dense[np.arange(rows), rng.integers(0, columns, rows)] = True
    return dense, sparse.csr_matrix(dense)


@given(seeds)
def test_optimum_agrees_with_a_plain_integer_program(seed):
    dense, matrix = problem(np.random.default_rng(seed), 45, 30, 0.08)
    optimum = round(
        optimize.milp(np.ones(30), integrality=1, constraints=optimize.LinearConstraint(dense * 1.0, 1)).fun
    )
    by_branching = best_cover_below(matrix, 31, Deadline(60), slice_size=0)
    assert len(by_branching) == optimum >= len(greedy_packing(matrix))
    assert dense[:, by_branching].any(axis=1).all()
    assert best_cover_below(matrix, optimum, Deadline(60), slice_size=0) is None
    quick = solve_cover(matrix, np.arange(0), Deadline(60))
    assert quick.bound <= optimum <= len(quick.columns)
    assert dense[:, quick.columns].any(axis=1).all()
    assert solve_cover(matrix, by_branching, Deadline(60), prove=True).bound == optimum


@pytest.mark.parametrize("words", [1, 32])
@pytest.mark.parametrize("batch", [20, 1 << 19])
def test_inclusions_agree_with_brute_force(monkeypatch, words, batch):
    monkeypatch.setattr(inclusion, "_SIGNATURE_WORDS", words)
    monkeypatch.setattr(inclusion, "_PAIRS_PER_BATCH", batch)
    rng = np.random.default_rng(2)
    dense = problem(rng, 20, 200, 0.3)[0][rng.integers(0, 20, 150)] & (
        rng.random((150, 200)) < rng.choice([0.02, 0.9, 1], (150, 1))
    )
    dense = dense[dense.any(axis=1)]
    within = ~(dense[:, None] & ~dense).any(axis=2)
    earlier = np.tri(len(dense), k=-1, dtype=bool)
    found = inclusion.supersets(sparse.csr_matrix(dense))
    assert ((found >= 0) == (within & (~within.T | earlier)).any(axis=1)).all()
    assert within[found >= 0, found[found >= 0]].all()
    assert (inclusion.has_subset(sparse.csr_matrix(dense)) == (within.T & (~within | earlier)).any(axis=1)).all()


def test_prices_stay_a_bound_when_the_sifting_is_cut_short(monkeypatch):
    """The first program has only the start's columns, and its prices overdraw the one that covers everything."""

    class OneProgram(Deadline):
        def passed(self):
            self.calls = getattr(self, "calls", 0) + 1
            return self.calls > 1

    monkeypatch.setattr(highs, "_ENTRIES_IN_ONE_LP", 0)
    matrix = sparse.csr_matrix(np.column_stack([np.eye(5), np.ones(5)]) > 0)
    prices, shares = highs.relax(matrix, np.arange(5), OneProgram(60))
    assert shares.sum() == pytest.approx(5)
    assert prices.sum() == pytest.approx(1)


def test_highs_keeps_to_one_thread_that_outlives_its_caller():
    """In a new process, where someone else has first given HiGHS three threads."""
    script = """
import os, threading, numpy as np
from scipy import optimize, sparse
from planform.planning.setcover import highs
from planform.support.progress import SILENT, Deadline
optimize.milp(np.ones(1), options={"threads": 3})
calls, milp = [], optimize.milp
optimize.milp = lambda *a, **k: calls.append((threading.current_thread(), k["options"].get("threads"))) or milp(*a, **k)
triangle, found = sparse.csr_matrix(1 - np.eye(3)), []
caller = threading.Thread(target=lambda: found.append(highs.solve_slice(triangle, Deadline(60, SILENT))[1]))
caller.start(), caller.join()
print(*found, highs.relax(triangle, np.arange(2), Deadline(60, SILENT))[0].sum(), calls[0][1], calls[1][0].is_alive())
"""
    assert subprocess.check_output([sys.executable, "-c", script], text=True).split() == ["2", "1.5", "1", "True"]
