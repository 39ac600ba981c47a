"""A bound that needs no search: weights on the witnesses, such that no allowed position sees more than 1 in all."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ...geometry.shapes.convex import Convex, HalfPlanes, joined_parts
from ...support.arrays import Floats, Ints, Lookup, incidence, offsets_of, rows, sum_by
from ...support.progress import Deadline, Progress
from ..setcover.branching import Blocks
from ..setcover.first_order import BoxProgram
from ..setcover.highs import whole_bound
from ..site.patches import Patches
from ..site.plan import Plan
from .arrangement import leeway
from .candidates import FixedCandidates
from .places import meeting
from .proof import Proof
from .sightlines import WitnessViews
from .task import Task
from .watchers import leading_views

_PASSES, _MOST_STEPS = 16, 60
_ROUGH_PASSES = 4  # for free positions, where the cells lose more than further passes would gain
_ENTRIES_PER_PASS = 100_000_000
_SHARE_OF_A_ROUND = 0.5
_HALVINGS = 8
_VIEWS_PER_HALVING = 60_000


def weighted_proof(task: Task, candidates: FixedCandidates, progress: Progress) -> Proof:
    binding = np.flatnonzero(candidates.witnesses.is_binding)
    witnesses, matrix = candidates.witnesses.take(binding), candidates.matrix[binding]
    passes = _PASSES if task.allowed is None else _ROUGH_PASSES
    weights = _weights(matrix, passes, progress)
    if task.allowed is not None and len(witnesses):
        # The views are needed again, so the heaviest witnesses go first.
        best = np.argsort(-weights, kind="stable")[: np.count_nonzero(weights)]
        witnesses, views = leading_views(task.lines, witnesses.take(best), progress, _SHARE_OF_A_ROUND)
        best = best[: len(witnesses)]
        cells = _cells(task.plan, task.allowed, WitnessViews.joined(views), weights[best], progress)
        matrix = sparse.hstack([matrix[best], cells], format="csr")
        weights = _weights(matrix, passes, progress)
    # Where no position links two groups of witnesses, each group needs a whole number of guards.
    blocks, used = Blocks(matrix), np.flatnonzero(weights)
    bound = int(whole_bound(sum_by(blocks.of_row, weights, blocks.count)).sum())
    packing = Proof.by_packing(witnesses, matrix)
    return packing if packing.bound >= bound else Proof(bound, witnesses.take(used), matrix[used])


def _weights(matrix: sparse.csr_matrix, passes: int, progress: Progress) -> Floats:
    """By row, of which none is empty. Each is divided by the load of its fullest column, so none is loaded over 1."""
    if not matrix.nnz:
        return np.zeros(0)
    program = BoxProgram(np.ones(matrix.shape[1]), matrix.astype(np.float32), np.ones(matrix.shape[0]), 0.5)
    for _ in range(passes):
        program.improve(min(_MOST_STEPS, 1 + _ENTRIES_PER_PASS // matrix.nnz), Deadline(np.inf, progress))
    weights = program.prices.astype(np.float64)
    for _ in range(2):  # the second time takes up what the first set free
        fullest = np.maximum.reduceat((matrix.T @ weights)[matrix.indices], matrix.indptr[:-1])
        weights = np.divide(weights, fullest, out=np.zeros(len(weights)), where=weights > 0)
    return weights


def _cells(plan: Plan, allowed: Patches, views: WitnessViews, weights: Floats, progress: Progress) -> sparse.csr_matrix:
    """(Witness, cell of the allowed ground) wherever a view may meet the cell. The most loaded cells are halved."""
    shape, (cell, view), found = allowed.shape, meeting(plan, allowed, views.triangle), []
    # Each cut rounds the corners that it makes.
    reach = (1 + _HALVINGS) * leeway(plan)[plan.floor[views.triangle]]
    for left in range(_HALVINGS, -1, -1):
        progress.check()
        for plane in views.planes:
            meets = shape.take(cell).depth_range(plane, view)[1] >= -reach[view]
            cell, view = cell[meets], view[meets]
        credited = incidence(cell, views.row[view], (len(shape), len(weights)))
        load = credited @ weights
        order = np.argsort(-load, kind="stable")
        is_affordable = offsets_of(np.bincount(cell, minlength=len(shape))[order])[:-1] < _VIEWS_PER_HALVING
        count = np.count_nonzero(is_affordable & (load[order] > 1)) if left else 0
        found.append(credited[order[count:]])
        if not count:
            break
        halves, source = _halved(shape.take(order[:count]))
        half, pair = Lookup(cell, len(shape)).join(order[source])
        shape, cell, view = halves, half, view[pair]
    return sparse.vstack(found).T


def _halved(shape: Convex) -> tuple[Convex, Ints]:
    """Across the longer side of each one's box."""
    low, high = np.split(shape.boxes().T, 2, axis=1)
    cuts = HalfPlanes((low + high) / 2, rows(np.eye(2), np.argmin(high - low, axis=1)))
    return joined_parts(list(shape.split(cuts, np.arange(len(shape)), np.zeros(len(shape)))))
