"""The walls of a plan as lines along which a guard may walk."""

from __future__ import annotations

import numpy as np
import shapely

from ...geometry.shapes.vertices import distance_to_segment
from ...geometry.triangulation.mesh import next_side
from ...support.arrays import Floats, Ints, walk_cycles
from ..site.layers import Layer
from ..site.locations import bearings
from ..site.plan import Plan


def straight_walls(plan: Plan) -> tuple[Layer, Ints, Floats]:
    """(A line from corner to corner for each face of a wall, its floor, the azimuth that it faces).

    The floor is on each line's left. A vertex at which a wall goes straight on is no corner.
    """
    start, end = plan.ends(plan.walls)
    before, floor = plan.ends(plan.wall_before)[0], plan.floor[plan.walls // 3]
    is_straight = distance_to_segment(start, before, end) <= plan.slack[floor]
    ring_order, offsets = walk_cycles(plan.corner[next_side(plan.walls)])
    chains: list[Ints] = []
    for ring in np.split(ring_order, offsets[1:-1]) if len(ring_order) else ():
        ring = np.roll(ring, -int(is_straight[ring].argmin()))
        chains += np.split(ring, np.flatnonzero(~is_straight[ring[1:]]) + 1)
    first = np.array([chain[0] for chain in chains], dtype=np.int64)
    side = np.concatenate(
        [first[:0], *(np.append(plan.walls[each], next_side(plan.walls[each[-1:]])) for each in chains)]
    )
    line = np.repeat(np.arange(len(chains)), np.array([len(chain) + 1 for chain in chains], dtype=np.int64))
    lines = shapely.linestrings(plan.mesh.points(plan.mesh.corner[side]), indices=line)
    inward = bearings(plan.ground.frames(start[first]), (end - start)[first, ::-1] * [-1, 1])
    return Layer(lines, np.arange(len(lines)), plan.floors.storey[floor[first]]), floor[first], inward
