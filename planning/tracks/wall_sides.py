"""On which side a line is, where it runs along a wall that has floor on both.

It jumps through walls as seldom as it can, so a walk stays on the side from which it came. Where that leaves a choice,
it is on the side that its azimuth faces, or else on its own left.
"""

from __future__ import annotations

import numpy as np

from ...geometry.shapes.boxes import gathered, pairs_between, segment_boxes
from ...support.arrays import Bools, Floats, Ints, components, run_offsets
from ..site.locations import bearings
from ..site.plan import Plan
from .stretches import OPEN, Legs, Stretches, contacts


def one_side(plan: Plan, legs: Legs, stretches: Stretches, azimuth: Floats) -> Stretches:
    """The stretches without those on the wrong side of a wall. `azimuth` is by track, and may be NaN."""
    along = np.flatnonzero(stretches.wall != OPEN)
    wall_step = np.subtract(*plan.ends(stretches.wall[along])[::-1])
    is_left = np.zeros(len(stretches), dtype=bool)
    is_left[along] = (wall_step * (stretches.end - stretches.start)[along]).sum(axis=1) > 0
    storey = plan.storey_of(stretches.triangle)
    first, second = _rivals(plan, stretches, along[is_left[along]], along[~is_left[along]], storey)
    if not len(first):
        return stretches

    inward = bearings(plan.ground.frames(stretches.start[along]), wall_step[:, ::-1] * [-1, 1])
    facing = np.cos(np.radians(azimuth[legs.track[stretches.leg[along]]] - inward))
    is_preferred = is_left.copy()
    is_preferred[along] = np.where(np.abs(facing) > 1e-9, facing > 0, is_left[along])

    # A *step* is a stretch with no rival, or all those on both sides of one piece of wall.
    step, line = components(len(stretches), first, second)[1], legs.line[stretches.leg]
    enters, leaves = (contacts(plan, xy, stretches.triangle) for xy in (stretches.start, stretches.end))
    order = np.flatnonzero(np.isin(line, line[first]))
    order = order[np.lexsort((step[order], line[order], storey[order]))]
    keep, offsets = np.ones(len(stretches), dtype=bool), run_offsets(line[order], storey[order])
    for own in np.split(order, offsets[1:-1]):
        steps = np.split(own, run_offsets(step[own])[1:-1])
        choices = [[side for side in (each[is_left[each]], each[~is_left[each]]) if len(side)] for each in steps]
        keep[own] = False
        keep[_fewest_jumps(choices, enters, leaves, is_preferred)] = True
    return stretches.take(keep)


def _rivals(plan: Plan, stretches: Stretches, left: Ints, right: Ints, storey: Ints) -> tuple[Ints, Ints]:
    """The pairs that share a piece of one leg, on opposite sides."""
    boxes, group = segment_boxes(stretches.start, stretches.end), stretches.leg * (storey.max(initial=0) + 1) + storey
    slack = plan.slack[plan.floor[stretches.triangle]]
    boxes += 2 * slack * np.array([[-1], [-1], [1], [1]])
    first, second = gathered(pairs_between(boxes[:, left], boxes[:, right], group[left], group[right]))
    first, second, low, high = left[first], right[second], stretches.low, stretches.high
    shared = np.minimum(high[first], high[second]) - np.maximum(low[first], low[second])
    leg_length = np.hypot(*(stretches.end - stretches.start)[first].T) / (high - low)[first]
    overlap = shared * leg_length > 2 * slack[first]
    return first[overlap], second[overlap]


def _fewest_jumps(choices: list[list[Ints]], enters: Ints, leaves: Ints, is_preferred: Bools) -> Ints:
    """One choice of stretches for each step, by dynamic programming. A jump costs more than all preferences."""
    jump, costs, parents = len(choices) + 1, [0], []
    before: list[Ints] = []
    for step in choices:
        ways = [
            [cost + jump * int(leaves[last[-1]] != enters[side[0]]) for cost, last in zip(costs, before)] or [0]
            for side in step
        ]
        parents.append([way.index(min(way)) for way in ways])
        costs, before = [min(way) + int(not is_preferred[side[0]]) for way, side in zip(ways, step)], step
    chosen, index = [], costs.index(min(costs))
    for step, parent in zip(choices[::-1], parents[::-1]):
        chosen.append(step[index])
        index = parent[index]
    return np.concatenate(chosen)
