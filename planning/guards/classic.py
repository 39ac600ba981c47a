"""Guards from the triangulation alone: every triangle touches one. Both return corners of the plan."""

from __future__ import annotations

import numpy as np

from ...geometry.triangulation.colouring import three_colours
from ...support.arrays import Ints, distinct_pairs, incidence
from ...support.progress import Progress
from ..setcover.greedy import greedy_cover
from ..setcover.reduction import reduce_cover
from ..site.plan import Plan


def rarest_colour(plan: Plan) -> Ints:
    """At most floor((n + 2h) / 3) corners in each space of n vertices and h holes.

    After Fisk (1978), "A short proof of Chvátal's watchman theorem".
    """
    colour = three_colours(plan.mesh)
    side, _ = distinct_pairs(plan.corner, colour)
    space = plan.space[side // 3]
    counts = np.bincount(3 * space + colour[side], minlength=3 * plan.space_count).reshape(-1, 3)
    return plan.corner[side[colour[side] == counts.argmin(axis=1)[space]]]


def triangle_cover(plan: Plan, progress: Progress) -> Ints:
    """Greedy set cover, in which a corner covers the triangles at it. Choices that cannot be wrong are made first."""
    touches = incidence(np.arange(len(plan.corner)) // 3, plan.corner, (len(plan.mesh), len(plan.walls)))
    reduced = reduce_cover(touches, progress, most_rounds=20)
    return np.sort(np.append(reduced.forced, reduced.columns[greedy_cover(reduced.matrix, None, progress)]))
