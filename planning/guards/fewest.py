"""The fewest guards, with proof (Tozoni, de Rezende and de Souza, 2016, "Algorithm 966: A practical iterative
algorithm for the art gallery problem using integer linear programming").

Cover a finite set of witnesses with the fewest locations; compute what those miss; add witnesses there; repeat. The
optimum for the witnesses is a lower bound for the whole plan, and a choice that misses nothing is an upper bound.
"""

from __future__ import annotations

from contextlib import suppress
from functools import partial

from ...support.arrays import no_ints
from ...support.progress import Deadline, Progress
from ..setcover.branching import OutOfTime
from ..site.patches import Patches
from .candidates import FixedCandidates, FreeCandidates
from .covers import Covers
from .opening import opening, with_more_places
from .record import Fewest, Record
from .rounds import Rounds, coarse_depth
from .task import Task
from .watchers import most_affordable
from .witnesses import tip_witnesses, witnesses_in

_OPEN = 500  # triangles from which a witness is seen
_HEAVY = 3e7  # triangles, times the triangles from which each is seen
_SHARE_FOR_WEIGHTS, _MOST_FOR_WEIGHTS = 0.1, 2.0  # of the time, and in seconds
_GRACE = 0.3  # seconds that a step may run over, to hand in what it has


def fewest_guards(task: Task, deadline: Deadline) -> Fewest:
    """The best complete cover found by the deadline."""
    progress = deadline.progress.quiet()
    candidates, record = _first_candidates(task, progress), Record(task)
    views = task.lines.views_per_copy
    is_slow = views > _OPEN or views * len(task.plan.mesh) > _HEAVY
    if is_slow and task.allowed is not None and len(task.allowed):
        candidates = with_more_places(task, task.allowed, candidates, progress)
    # With no time for rounds, one step adds the witnesses that they would, unless the first ones are many.
    if is_slow or (deadline.passed() and 2 * len(candidates.witnesses) < most_affordable(task.lines)):
        with task.covers.completing():  # rounds will be slow or none, and this shows how long it takes to finish
            record.note_choice(*opening(task, candidates, deadline))
        record.complete_last_choice()
    clock = _Clock(deadline, task.covers)
    fixed = Rounds(task, candidates, record, clock, no_ints())
    with suppress(OutOfTime):
        if task.allowed is None:
            fixed.run(prove=True)
        else:
            _search_everywhere(task, task.allowed, fixed, record, clock)
    return record.result(candidates, progress)


def _first_candidates(task: Task, progress: Progress) -> FixedCandidates:
    """With some witnesses, so that there is a bound whatever the time limit."""
    plan, depth = task.plan, coarse_depth(task.plan)
    candidates = FixedCandidates(plan, task.lines, task.covers.watchers, task.existing)
    if task.is_whole_floor:
        candidates.add(tip_witnesses(plan, depth), no_ints(), progress)
    if not len(candidates.witnesses):
        candidates.add(witnesses_in(plan, task.required, depth, 0), no_ints(), progress)
    return candidates


def _search_everywhere(task: Task, allowed: Patches, fixed: Rounds, record: Record, clock: Deadline) -> None:
    """The fixed locations give the first cover. If half the time does not settle it, they get a turn to improve."""
    if not fixed.run(prove=False) or record.size <= 1:
        return
    candidates = FreeCandidates(fixed.candidates, allowed)
    candidates.add(fixed.hardest_witnesses(), no_ints(), clock.progress)
    free = Rounds(task, candidates, record, clock, fixed.chosen)
    if not free.run(prove=True, share_of_time=0.5):
        fixed.run(prove=True, share_of_time=0.4)
        free.run(prove=True)


class _Clock(Deadline):
    """Ends early enough to finish the run in time. Soon after that, its `progress` interrupts whatever checks it."""

    def __init__(self, deadline: Deadline, covers: Covers) -> None:
        super().__init__(0, Progress(partial(_goes_on, deadline, covers)))
        self._deadline, self._covers = deadline, covers
        self._for_weights = min(_SHARE_FOR_WEIGHTS * max(deadline.left(), 0), _MOST_FOR_WEIGHTS)

    def left(self) -> float:
        return self._deadline.left() - self._covers.seconds_to_finish - self._for_weights


def _goes_on(deadline: Deadline, covers: Covers, _: float) -> bool:
    deadline.passed()  # moves the bar, and notices a cancel
    if deadline.left() < covers.seconds_to_finish - _GRACE:
        raise OutOfTime
    return True
