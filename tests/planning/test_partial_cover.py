"""Partial cover with prices and groups, against trying every choice."""

from itertools import product

import numpy as np
import pytest
from hypothesis import given, settings
from scipy import optimize, sparse

from helpers.shapes import seeds
from planform.planning.setcover.annealing import Annealing
from planform.planning.setcover.cooling import Cooling
from planform.planning.setcover.partial import Limits, PartialCover
from planform.planning.setcover.partial_bound import Relaxation, rounded_up
from planform.support.progress import Deadline

CHOICES = np.array(list(product((0, 1), repeat=10)))
few = settings(max_examples=settings().max_examples // 3)


def problem(seed):
    """(The cover, what its two groups may miss, what each choice misses and costs)."""
    rng = np.random.default_rng(seed)
    dense = rng.random((10, 40)) < 0.3
    dense[rng.integers(0, 10, 40), np.arange(40)] = True
    need = np.minimum(rng.integers(1, 2 + seed % 2, 40), dense.sum(axis=0))
    shares = (rng.random(40) + 0.1) * [np.ones(40), np.arange(40) < 6]
    shares /= shares.sum(axis=1)[:, None]
    price = rng.integers(1, 6, 10) * 10.0 if seed % 3 else np.ones(10)
    cover = PartialCover(sparse.csr_matrix(dense, dtype=np.float32), price, need, sparse.csr_matrix(shares))
    return cover, np.array([0.2, 0.05]), (CHOICES @ dense < need) @ shares.T, CHOICES @ price


@few
@given(seeds)
def test_the_search_and_the_bound_enclose_the_cheapest_cover(seed):
    cover, allowed, missed, cost = problem(seed)
    cheapest = cost[(missed <= allowed).all(axis=1)].min()
    greedy = cover.trimmed(cover.greedy(allowed, np.ones(2), Limits()), allowed)
    known = cover.price[greedy].sum()
    assert (cover.missed(greedy) <= allowed).all()
    assert all((cover.missed(np.delete(greedy, k)) > allowed).any() for k in range(len(greedy)))
    best = Annealing(cover, greedy, allowed, np.ones(2), Limits(known)).run(Cooling(60, 0.5, 0.1), 0, Deadline(np.inf))
    assert (cover.missed(best) <= allowed).all() and len(set(best)) == len(best)
    assert cheapest <= cover.price[best].sum() <= min(known, 1.25 * cheapest)
    relaxation = Relaxation(cover, allowed, greedy)
    relaxation.improve(8, Deadline(np.inf))
    rows = np.block([[-cover.covers.T.toarray(), -np.diag(cover.need)], [np.zeros((2, 10)), cover.shares.toarray()]])
    exact = optimize.linprog(np.append(cover.price, np.zeros(40)), rows, np.append(-cover.need, allowed), bounds=(0, 1))
    assert 0.85 * exact.fun <= relaxation.bound() <= exact.fun * (1 + 1e-6)
    assert rounded_up(relaxation.bound(), cover.price) <= cheapest


@few
@given(seeds)
def test_limits_are_kept(seed):
    cover, _, missed, cost = problem(seed)
    limits, allowed, urgency = Limits(0.35 * cover.price.sum(), 3), np.array([0.0, 1.0]), np.array([1.0, 0.0])
    greedy = cover.greedy(allowed, urgency, limits)
    best = Annealing(cover, greedy, allowed, urgency, limits).run(Cooling(60, 0.5, 0.1), 0, Deadline(np.inf))
    assert all(len(each) <= 3 and cover.price[each].sum() <= limits.cost for each in (greedy, best))
    least = missed[(cost <= limits.cost) & (CHOICES.sum(axis=1) <= 3), 0].min()
    assert least - 1e-9 <= cover.missed(best)[0] <= min(cover.missed(greedy)[0] + 1e-9, least + 0.1)


@pytest.mark.parametrize(
    ("bound", "prices", "rounded"), [(2.1, [1], 3), (3, [1], 3), (401, [180, 260], 440), (7.1, [2.5, 2**0.5], 7.1)]
)
def test_a_bound_is_rounded_up_to_what_can_be_paid(bound, prices, rounded):
    assert rounded_up(bound, np.array(prices, dtype=float)) == rounded
