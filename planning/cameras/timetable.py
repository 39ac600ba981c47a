"""How the time limit is spent: on one search and its single models, or on many tasks and then on their seams."""

from __future__ import annotations

import time
from dataclasses import replace
from functools import partial

import numpy as np

from ...support.arrays import Floats
from ...support.progress import Deadline
from ...support.threads import cancellable, default_threads, ordered_map
from ..setcover.partial_bound import rounded_up
from .bound import Bound, rates_for
from .choices import shared_out
from .completion import completed
from .division import CameraTask, Division
from .draft import Draft
from .goal import Cameras
from .pruning import pruned
from .search import Search
from .settling import settled

_FINISHING = 0.6  # of the time that the first design took; so much is kept back for ranking and measuring the last one
_SETTLING_SHARE, _BOUND_SHARE = 0.08, 0.14
_SHARPENING = 3.0  # times as long as the first design, it takes to sharpen the bound
_IDLE_RUNS = 2  # in a row, after which a search with one model has found what it can
_RUNS_IN_A_TURN, _A_TRY = 3, 0.2  # of single models after each run of the mixed search; a first design, in runs
_GREEDY_EXCESS = 1.4  # a first design is seldom dearer than this many times the best one
_CLOSE = 1.01  # times its bound, a task gives up its time
_SEAMS = 12  # times as long as it takes to put the tasks together, a search of the whole needs
_SURELY_HELPED = 0.8  # the share of what is seen across seams that is counted on


def searched(search: Search, deadline: Deadline) -> tuple[Draft, Bound]:
    """The whole design, as one."""
    seconds = deadline.left() - _FINISHING * search.first_seconds
    whole = Deadline(seconds, search.base.problem.progress)
    sharpens = _BOUND_SHARE * seconds > _SHARPENING * search.first_seconds
    _improve(search, Deadline((1 - _SETTLING_SHARE - _BOUND_SHARE * sharpens) * seconds, whole.progress))
    if sharpens:
        search.sharpen_bound(Deadline(whole.left() - _SETTLING_SHARE * seconds, whole.progress))
    problem = search.base.problem
    wanted = np.minimum(search.allowed, problem.asked) if problem.goal.is_capped else search.allowed
    allowed = np.maximum(search.best.missed, wanted)
    draft = settled(search.base, search.best, allowed, whole)
    return draft if draft is search.best else pruned(draft, allowed), search.bound


def _improve(search: Search, deadline: Deadline) -> None:
    """A search among many models has more ways to go wrong, so it takes turns with each model by itself."""
    singles = _SingleModels(search)
    while search.has_gap and deadline.left() > search.first_seconds / (1 if search.runs else 2):
        clock = time.monotonic()
        if search.idle_runs < _IDLE_RUNS + search.base.problem.models.turns - 1:
            search.run(Deadline(deadline.left(), deadline.progress))
        elif not singles.are_left:
            return
        singles.take_turns(time.monotonic() - clock, deadline)


class _SingleModels:
    def __init__(self, search: Search) -> None:
        self._search, problem = search, search.base.problem
        self._price, usable = problem.catalogue.price, problem.models.usable
        is_worthwhile = len(usable) > 1 and not problem.goal.is_capped
        self._untried = usable[np.argsort(-self._price[usable], kind="stable")].tolist() * is_worthwhile
        self._hopeful: dict[int, Search] = {}

    @property
    def are_left(self) -> bool:
        return bool(self._untried or self._hopeful)

    def take_turns(self, last_run: float, deadline: Deadline) -> None:
        """A few first designs or runs. They are counted and not timed, so that a search with time to spare repeats."""
        runs = 0.0
        while runs < _RUNS_IN_A_TURN:
            if not (self.are_left and self._search.has_gap and deadline.left() > last_run / 2):
                return
            if self._untried:
                runs += _A_TRY * self._try(self._untried.pop())
            else:
                runs += 1
                self._run(min(self._hopeful, key=self._promise), deadline)

    def _promise(self, model: int) -> float:
        own = self._hopeful[model]
        return (own.best.cost - self._price[model]) * (1 + own.runs / 4)

    def _try(self, model: int) -> bool:
        """Says whether it took a first design."""
        base, best = self._search.base, self._search.best.cost
        alone = replace(base.problem, only_model=model)
        # One camera alone is no mixture, and the mixed search tries it with every model.
        least = max(alone.least_count * alone.goal.min_coverage, 2) * self._price[model]
        if least < best:
            own = Search(replace(base, problem=alone))
            if own.best.meets(self._search.allowed) and own.best.cost < _GREEDY_EXCESS * best + least:
                self._hopeful[model] = own
                self._offer(model)
        return bool(least < best)

    def _run(self, model: int, deadline: Deadline) -> None:
        own = self._hopeful[model]
        if own.has_gap and own.idle_runs < _IDLE_RUNS and own.bound.cost < self._search.best.cost:
            own.run(Deadline(deadline.left(), deadline.progress))
            self._offer(model)
        else:
            del self._hopeful[model]

    def _offer(self, model: int) -> None:
        own, search = self._hopeful[model].best, self._search
        if own.cost < search.best.cost:
            search.adopt(own.cameras)


def _gap(search: Search) -> float:
    """What more time might save. Until it has run, its bound says nothing."""
    is_close = search.runs and search.best.cost <= _CLOSE * search.bound.cost
    if is_close or not search.has_gap or search.idle_runs >= _IDLE_RUNS + search.base.problem.models.turns - 1:
        return 0.0
    return (
        max(search.best.cost - search.bound.cost, 0.0) / (1 + search.idle_runs) if search.runs else search.best.cost / 4
    )


def _run_if_time(search: Search, share: float, deadline: Deadline) -> bool:
    seconds = share * deadline.left()
    if seconds > search.first_seconds:
        search.run(Deadline(seconds, deadline.progress))
    return seconds > search.first_seconds


class Divided:
    """Tasks that are solved apart. `best` is always a complete answer for the whole."""

    def __init__(self, base: Draft, division: Division, tasks: list[CameraTask]) -> None:
        self._base, self._division, self._tasks, problem = base, division, tasks, base.problem
        self._searches = cancellable(lambda: list(ordered_map(Search, [task.base for task in tasks])), problem.progress)
        self._copies = np.array([len(task.cells) for task in tasks])
        self._whole = problem.rates[:, problem.whole].toarray()[:, 0]
        self._sizes = np.array([(self._whole * problem.measures)[task.base.problem.patches].sum() for task in tasks])
        clock, self._help = time.monotonic(), 0.0
        self.best, self._allowed = self._assembled(None)
        self._assembly_seconds = time.monotonic() - clock

    def improved(self, deadline: Deadline) -> tuple[Draft, Bound]:
        progress, assembly = self._base.problem.progress, self._assembly_seconds
        seconds = deadline.left() - (1 + _FINISHING) * assembly
        has_seams = self._division.rooms > 0 and seconds > 2 * _SEAMS * assembly
        apart = Deadline(seconds / 2 if has_seams else seconds, progress)
        self._improve_tasks(Deadline((1 - 2 * _SETTLING_SHARE) * apart.left(), progress))
        if any(search.runs for search in self._searches):
            draft, allowed = self._assembled(apart)
            if draft.cost <= self.best.cost and draft.meets(self._allowed):
                self.best, self._allowed = draft, allowed
        bound = self._bound()
        if has_seams and self.best.cost > bound.cost:
            whole = Search(self._base, (self.best, self._allowed))
            whole.first_seconds = assembly
            self.best, own = searched(whole, deadline)
            bound = max(bound, own, key=lambda each: each.cost * (each.cost <= self.best.cost))
        return self.best, bound if bound.cost <= self.best.cost else Bound.plain(self.best)

    def _improve_tasks(self, deadline: Deadline) -> None:
        """Each pass shares the time by the gaps. What a small task leaves goes to the larger ones after it."""
        while (gaps := self._copies * [_gap(search) for search in self._searches]).any():
            threads = min(default_threads(), np.count_nonzero(gaps))
            shares = np.minimum(threads * gaps / np.maximum(np.cumsum(gaps[::-1])[::-1], 1e-300), 1)
            turns = [(search, share) for search, share in zip(self._searches, shares) if share]
            runs = ordered_map(lambda turn: _run_if_time(turn[0], turn[1], deadline), turns, threads)
            if not cancellable(partial(sum, runs), deadline.progress):
                return

    def _assembled(self, settling: Deadline | None) -> tuple[Draft, Floats]:
        """The copies take their choices, and the whole is then completed and pruned, which mends the seams."""
        problem, found, missed = self._base.problem, [], 0.0
        allowance = (self._copies * self._sizes) @ [search.allowed[0] for search in self._searches]
        allowance += max(1 - self._copies @ self._sizes, 0) * problem.asked[problem.whole] + _SURELY_HELPED * self._help
        chosen = shared_out([search.choices for search in self._searches], self._copies, self._sizes, allowance)
        for index, (task, search, own) in enumerate(zip(self._tasks, self._searches, chosen)):
            for each in np.unique(own).tolist():
                choice, copies = search.choices.kept[each], np.flatnonzero(own == each)
                cameras, missed = choice.cameras, missed + len(copies) * self._sizes[index] * choice.missed
                if settling is not None:
                    allowed, share = (
                        np.append(choice.missed, search.allowed[1:]),
                        1 / (len(chosen) - index) / len(np.unique(own)),
                    )
                    time_given = Deadline(share * settling.left(), problem.progress)
                    cameras = settled(task.base, task.base.plus(cameras), allowed, time_given, is_only=False).cameras
                found.append(self._division.copied(cameras, task, copies))
        draft = self._base.plus(Cameras.joined(found))
        self._help = missed - float(draft.missed[problem.whole])
        draft, allowed = completed(draft, problem.asked, problem.goal.limits, may_give_way=True)
        allowed = np.maximum(allowed, draft.missed)
        return pruned(draft, allowed), allowed

    def _bound(self) -> Bound:
        problem, rates = self._base.problem, rates_for(self.best.cost)
        total, counts = -rates * self._allowed[problem.whole], np.zeros(3, dtype=np.int64)
        for search, copies in zip(self._searches, self._copies):
            if search.candidates is None:
                # Each cell is missed, or has a camera of its own.
                blind = search.base.design.pieces.blind
                weight = np.bincount(
                    self._division.cell[blind.patches.triangle],
                    self._whole[blind.source] * blind.measures(problem.plan),
                )
                total += copies * np.minimum(np.outer(weight[weight > 0], rates), problem.prices.min()).sum(axis=0)
            else:
                points = search.candidates.offer.points
                total += copies * search.candidates.by_cell(
                    self._division.cell, self._whole[points.patch] * points.measure, rates, True
                )
                counts += copies * np.array([search.bound.candidates, search.bound.positions, search.bound.test_points])
        cost, (candidates, positions, count) = rounded_up(max(total.max(), 0), problem.catalogue.price), counts.tolist()
        found = Bound(cost, candidates, positions, count, self._division.rooms)
        return max(Bound.plain(self.best), found, key=lambda each: each.cost)
