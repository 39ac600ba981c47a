"""A first choice of guards where rounds are slow, in steps that keep every guard of the steps before.

Each step draws witnesses in what is still unseen, and takes the locations that see most of them. Their views are
nearly all of the work, and serve twice: the witnesses stay with the candidates, for the bound.
"""

from __future__ import annotations

import time
from itertools import count

import numpy as np

from ...support.arrays import no_ints, shuffled, uniform
from ...support.progress import Deadline, Progress
from ..coverage.slivers import without_slivers
from ..site.locations import Locations, as_read
from ..site.patches import Patches
from .candidates import FixedCandidates
from .covers import best_columns
from .task import Task
from .watchers import Watchers, most_affordable
from .witnesses import Witnesses, least_depth, wall_witnesses, witnesses_in

_LEAST_SAMPLE = 30
_STEPS_FOR_HASTE = 3  # with no more time left than for these, the choice is completed in haste
_FAR_FROM_DONE = 50  # samples. With fewer patches unseen, haste would save nothing.
_LEFT_OVER = 0.1  # of a sample. A guard for its last witnesses would see little else.
_ONLOOKERS = 64
_CORNERS_PER_PLACE = 4


def with_more_places(task: Task, allowed: Patches, candidates: FixedCandidates, progress: Progress) -> FixedCandidates:
    """With places all over the allowed ground. On an open plan, those see more than corners do."""
    plan, covers, shape = task.plan, task.covers, allowed.shape
    along, size = np.cumsum(np.hypot(*shape.steps().T)), len(plan.walls) // _CORNERS_PER_PLACE
    vertex = np.searchsorted(along, uniform(size, 0) * along[-1])
    patch, corner = shape.owner[vertex], shape.xy[vertex]
    xy = corner + uniform(size, 1)[:, None] * (shape.centres()[patch] - corner)
    places = as_read(plan, xy, allowed.triangle[patch])
    covers.watchers = Watchers(plan, Locations.joined([covers.watchers.locations, places]))
    wider = FixedCandidates(plan, task.lines, covers.watchers, task.existing)
    wider.add(candidates.witnesses, no_ints(), progress)
    return wider


def opening(task: Task, candidates: FixedCandidates, deadline: Deadline) -> tuple[Locations, Patches]:
    """(Locations, what they leave unseen). One step is taken whatever the time limit."""
    progress, start = deadline.progress.quiet(), time.monotonic()
    chosen, unseen = no_ints(), task.required
    for step in count():
        missed = without_slivers(task.plan, unseen, progress)
        size = max(most_affordable(task.lines), _LEAST_SAMPLE)
        spared = _STEPS_FOR_HASTE * (len(missed) > _FAR_FROM_DONE * size)
        if not len(missed) or (step and deadline.left() < spared * (time.monotonic() - start) / step):
            break
        candidates.add(_drawn(task, missed, size, step), chosen, progress)
        matrix = candidates.matrix[np.diff(candidates.matrix[:, chosen].indptr) == 0]
        # A witness with many viewers was less likely to be drawn, so it stands for more of the plan.
        more = best_columns(matrix, np.diff(matrix.indptr), _LEFT_OVER * (len(missed) > size), progress)
        if not len(more):
            break
        chosen, unseen = np.append(chosen, more), task.covers.unseen(unseen, candidates.locations.take(more))
    return candidates.locations.take(chosen), unseen


def _drawn(task: Task, missed: Patches, size: int, seed: int) -> Witnesses:
    """Most likely on walls that face little of the plan: few positions see those, and their views are soon found."""
    plan, points = task.plan, task.covers.watchers.locations.xy
    walls, facing = wall_witnesses(plan, missed, least_depth(plan))
    faced, level = np.ones(len(walls)), (facing * walls.xy).sum(axis=1)
    for point in points[shuffled(len(points), seed)[:_ONLOOKERS]]:
        faced += facing @ point > level
    drawn = walls.take(np.sort(np.argsort(uniform(len(walls), seed) * faced)[:size]))
    if len(drawn) == size:
        return drawn
    others = witnesses_in(plan, missed, least_depth(plan), seed)
    return drawn.plus(others.take(shuffled(len(others), seed)[: min(size - len(drawn), len(missed))]))
