"""Points of the floor for a watchman's walk: where it may turn, and the witnesses that it has to see.

Besides the corners, it may turn all over the floor at first, and then round the walk.
"""

from __future__ import annotations

import numpy as np

from ...support.arrays import Floats, ragged_ranges, rows, shuffled, uniform
from ..site.locations import Locations, containing, settle
from ..site.patches import Patches
from ..site.plan import Plan

_FEWEST, _MOST = 150, 1200  # places of each kind in one space
_PER_TRIANGLE = 3
_PLASTIC = 1.324717957244746  # its powers spread points evenly over a square
_INSET = 1e-4  # of the way from a patch's corner to its middle


def _spread(count: int) -> Floats:
    """Points of the unit square."""
    return (0.5 + np.arange(count)[:, None] / [_PLASTIC, _PLASTIC**2]) % 1


def places_over(plan: Plan, space: int) -> Locations:
    """Half of them go by area, and half by triangle, which favours the places with many corners."""
    triangles = np.flatnonzero(plan.space == space)
    count, area = int(np.clip(_PER_TRIANGLE * len(triangles), _FEWEST, _MOST)), plan.mesh.areas()[triangles]
    weight = np.cumsum(area / area.sum() + 1 / len(area)) / 2
    triangle = triangles[np.searchsorted(weight, (np.arange(count) + 0.5) / count)]
    share = _spread(count)
    share = np.where(share.sum(axis=1, keepdims=True) > 1, 1 - share, share)
    a, b, c = plan.corners_of(triangle)
    locations, settled = settle(plan, a + share[:, :1] * (b - a) + share[:, 1:] * (c - a), triangle)
    return locations.take(settled)


def places_near(plan: Plan, path: Locations, stops: Locations, stage: int) -> Locations:
    """Along the path, where a stop costs nothing, and in a disc round each stop that shrinks with the `stage`."""
    steps = np.diff(path.xy, axis=0)
    lengths, count = np.hypot(*steps.T), int(np.clip(40 * len(stops), _FEWEST, _MOST))
    parts = np.ceil(lengths / lengths.sum() * count / 2).astype(np.int64)
    leg, index = ragged_ranges(np.zeros_like(parts), parts)
    along = path.xy[leg] + ((index + 0.5) / parts[leg])[:, None] * steps[leg]

    stop, (turn, depth) = np.arange(count) * len(stops) // count, _spread(count).T
    radius = lengths.sum() / len(stops) / 4**stage * depth
    around = stops.xy[stop] + radius[:, None] * np.column_stack([np.cos(2 * np.pi * turn), np.sin(2 * np.pi * turn)])

    xy, home = np.concatenate([along, around]), path.triangle[0]
    point, triangle = containing(plan, xy, np.full(len(xy), plan.floor[home]))
    keep = plan.space[triangle] == plan.space[home]
    # A point on the border of a triangle may be on a thin wall, where its side would be in doubt.
    keep &= plan.mesh.weights(xy[point], triangle).min(axis=0) > 1e-4
    return Locations(xy[point[keep]], triangle[keep])


def blind_points(plan: Plan, missed: Patches, most: int, seed: int) -> Locations:
    """The middles of the patches, and points just inside their corners, which are harder to see. Or `most` of them."""
    shape = missed.shape
    inset = _INSET * (1 + uniform(len(shape.xy), seed))
    xy = np.concatenate([shape.xy + inset[:, None] * (rows(shape.centres(), shape.owner) - shape.xy), shape.centres()])
    some = np.sort(shuffled(len(xy), seed)[:most])
    locations, settled = settle(plan, xy[some], np.append(missed.triangle[shape.owner], missed.triangle)[some])
    return locations.take(settled)
