"""Cutting a plan at its doors. A *compartment* is a room or a corridor: triangles that are joined by wide openings."""

from __future__ import annotations

import numpy as np

from ...support.arrays import Ints, components, run_heads, sum_by
from .plan import Plan

_WIDEST_DOOR = 2.2  # metres
_DOOR_SHARE = 0.45  # of the girth on either side, which is a square room's side, and twice a corridor's width
_SMALLEST_AREA = 3.0  # square metres


def compartments_of(plan: Plan) -> Ints:
    """By triangle. Pieces are cut at every short side; then each that is too slight for its doors joins a neighbour.

    A doorway goes with the smaller of its rooms.
    """
    sides, area = np.arange(len(plan.mesh.corner)), plan.mesh.areas() * plan.area_scale[plan.floor]
    start, end = (plan.to_metres(each, plan.floor[sides // 3]) for each in plan.ends(sides))
    length, is_wall = np.round(np.hypot(*(end - start).T), 3), plan.is_wall(sides)
    side = np.flatnonzero(~is_wall)
    own, other, width = side // 3, plan.mesh.across[side] // 3, length[side]
    is_joined = width > _WIDEST_DOOR
    while True:
        count, piece = components(len(plan.mesh), own[is_joined], other[is_joined])
        door = np.flatnonzero(piece[own] != piece[other])
        here, size = piece[own[door]], sum_by(piece, area, count)
        rim = sum_by(piece[sides // 3], length * is_wall, count) + sum_by(here, width[door], count)
        is_slight = (width[door] * rim[here] > _DOOR_SHARE * 4 * size[here]) | (size[here] < _SMALLEST_AREA)
        if not is_slight.any():
            return piece
        door, here = door[is_slight], here[is_slight]
        order = np.lexsort((size[piece[other[door]]], -width[door], here))
        widest = door[order[run_heads(here[order])]]
        # Ties wait until the pieces on both sides are whole.
        is_tied = (
            np.bincount(here[width[door] == width[widest][np.searchsorted(piece[own[widest]], here)]])[
                piece[own[widest]]
            ]
            > 1
        )
        is_joined[widest if is_tied.all() else widest[~is_tied]] = True
