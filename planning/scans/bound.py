"""A lower bound on the stations needed among the candidates, from a linear relaxation of cover and links.

Each candidate has a share from 0 to 1, and so has the missed part of each piece of wall. A piece is captured no
more than its candidates' parts of it add up to, so the bound holds for exact lengths, and rests on no test points.

Links enter as *gates*. A gate is a set of candidates through which every chain of links from an inside to an
outside passes. If the outside needs a station, then either the gate holds one, or neither it nor the inside does,
and all wall that only those two can capture is missed.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy import sparse

from ...support.arrays import Bools, Floats, Ints, incidence, offsets_of
from ...support.progress import Deadline
from ..setcover.first_order import BoxProgram
from ..setcover.highs import whole_bound
from .problem import StationProblem

_ENTRIES = 800_000
_BALANCE = 8.0
_STEPS = 150
_MOST_ROUNDS = 40
_LEAST_RISE = 0.002  # in four rounds
_GROWTH = 6  # how often the inside of a gate is widened
_VIOLATED = 0.95
_LEAST_SHARE = 0.005


def counting_bound(problem: StationProblem) -> int:
    """A station for each network that has none; and enough of them, if each captured as much as the best one."""
    empty = problem.network_count - len(np.unique(problem.network[: problem.fixed]))
    most = int(problem.captured.lengths().max(initial=1))
    return max(empty, -((problem.allowance - problem.open.length) // most))


def lower_bound(problem: StationProblem, stations: list[int], deadline: Deadline) -> int:
    """No fewer new stations among the candidates capture enough and make one group of each network.

    `stations` is a choice that does. The work ends when the bound meets it, or has stopped rising.
    """
    history = [float(counting_bound(problem))]
    if history[0] >= len(stations) or deadline.passed():
        return int(history[0])
    relaxation = _Relaxation(problem)
    for round_number in range(1, _MOST_ROUNDS):
        relaxation.program.improve(_STEPS, deadline)
        history.append(max(history[-1], relaxation.program.bound()))
        has_stalled = round_number > 8 and history[-1] < (1 + _LEAST_RISE) * history[-5]
        if whole_bound(history[-1]) >= len(stations) or has_stalled or deadline.passed():
            break
        if round_number % 2 == 0:
            relaxation.add_gates(stations, deadline)
    return int(whole_bound(history[-1]))


class _Gate(NamedTuple):
    """The row `shares of the candidates + part * missed shares of the pieces >= 1`."""

    columns: Ints
    values: Floats


class _Relaxation:
    def __init__(self, problem: StationProblem) -> None:
        self._problem = problem
        self._known: set[bytes] = set()
        pieces = problem.pieces(_ENTRIES)
        self._size = (pieces.end - pieces.start).astype(np.float64)
        shares = problem.capturing_shares(pieces)
        self._by_candidate, self._capturers = shares.T.tocsr(), np.diff(shares.indptr)
        count, floor = len(problem), self._size.sum() / max(len(pieces), 1) or 1.0
        networks = incidence(problem.network, np.arange(count), (problem.network_count, count))
        matrix = sparse.bmat(
            [[shares, sparse.identity(len(pieces))], [networks, None], [None, sparse.csr_matrix(-self._size / floor)]],
            format="csr",
        )
        need = np.append(np.ones(len(pieces) + problem.network_count), -problem.allowance / floor)
        cost = np.append(np.arange(count) >= problem.fixed, np.zeros(len(pieces)))
        self.program = BoxProgram(cost, matrix, need, _BALANCE)

    def add_gates(self, stations: list[int], deadline: Deadline) -> None:
        """Those that the shares pass too little of, round the chosen stations and the candidates with large shares."""
        shares = self.program.shares[: len(self._problem)]
        largest = np.argsort(-shares, kind="stable")[: 2 * len(stations)]
        gates, is_done = [], np.zeros(len(shares), dtype=bool)
        for seed in dict.fromkeys([*range(self._problem.fixed), *largest.tolist(), *stations]):
            if deadline.passed():
                break
            if not is_done[seed]:
                for gate in self._gates_round(seed, shares, is_done):
                    if gate.columns.tobytes() not in self._known:
                        self._known.add(gate.columns.tobytes())
                        gates.append(gate)
        if gates:
            columns, values = map(np.concatenate, zip(*gates))
            offsets = offsets_of(np.array([len(gate.columns) for gate in gates]))
            matrix = sparse.csr_matrix((values, columns, offsets), shape=(len(gates), len(self.program.shares)))
            self.program.add_rows(matrix, np.ones(len(gates)))

    def _gates_round(self, seed: int, shares: Floats, is_done: Bools) -> list[_Gate]:
        links, found = self._problem.links, []
        is_near = np.zeros(len(shares), dtype=bool)
        is_near[seed] = is_near[links.of(seed)] = True

        def leading_out(candidates: Ints) -> Ints:
            return candidates[np.array([not is_near[links.of(each)].all() for each in candidates.tolist()], dtype=bool)]

        for _ in range(_GROWTH):
            # The few candidates with a share tell whether the whole gate is worth finding.
            used = leading_out(np.flatnonzero(is_near & (shares > _LEAST_SHARE)))
            if shares[used].sum() < _VIOLATED:
                near = np.flatnonzero(is_near)
                exits = leading_out(near)
                inside = np.setdiff1d(near, exits, assume_unique=True)
                gate = self._gate(inside, exits) if len(exits) else None
                is_done[inside] = True
                if gate is not None and gate.values @ self.program.shares[gate.columns] < _VIOLATED:
                    found.append(gate)
            if not len(used):
                break
            is_near[links.of(int(used[shares[used].argmax()]))] = True
        return found

    def _only_from(self, candidates: Ints) -> Ints:
        """The pieces that no other candidate captures any of."""
        count = np.bincount(self._by_candidate[candidates].indices, minlength=len(self._size))
        return np.flatnonzero(count == self._capturers)

    def _gate(self, inside: Ints, gate: Ints) -> _Gate | None:
        problem = self._problem
        beyond = np.setdiff1d(np.flatnonzero(problem.network == problem.network[gate[0]]), inside, assume_unique=True)
        if beyond[0] >= problem.fixed and self._size[self._only_from(beyond)].sum() <= problem.allowance:
            return None  # the inside may do by itself
        pieces = self._only_from(np.append(inside, gate))
        length = self._size[pieces].sum()
        if length > problem.allowance or inside[0] < problem.fixed:
            return _Gate(gate, np.ones(len(gate)))
        if not length:
            return None
        return _Gate(np.append(gate, len(problem) + pieces), np.append(np.ones(len(gate)), self._size[pieces] / length))
