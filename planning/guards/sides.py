"""Guarding the outside of buildings (the fortress problem) or both sides of their walls (the prison yard problem).

Both are in O'Rourke (1987), "Art gallery theorems and algorithms". They are plans like any other: a rectangular
*frame* round the buildings of each storey, with the buildings as obstacles or their outlines as thin walls.
"""

from __future__ import annotations

from enum import IntEnum

import numpy as np
import shapely

from ...geometry.shapes.ground import Ground
from ...support.arrays import distinct
from ...support.messages import InputError, tr
from ..site.layers import Layer
from ..site.plan import bounds_of

_DEFAULT_MARGIN = 0.5  # of the longer side of the buildings' extent


class Side(IntEnum):
    INSIDE = 0
    OUTSIDE = 1
    BOTH = 2


def frames_round(buildings: Layer, margin: float | None, ground: Ground) -> Layer:
    """`margin` is in metres. Each frame goes by the first feature on its storey."""
    if margin is not None and not 0 < margin < np.inf:
        raise InputError(tr("The margin must be more than 0 metres. Leave it empty for half the buildings' extent."))
    first, storey = distinct(buildings.storey)
    boxes = bounds_of(buildings.geometries).T
    low, high = boxes[first, :2], boxes[first, 2:]
    np.minimum.at(low, storey, boxes[:, :2])
    np.maximum.at(high, storey, boxes[:, 2:])
    # For each axis, the map units that one metre on the ground can span.
    floors = np.linalg.norm(np.linalg.inv(ground.frames((low + high) / 2)), axis=2)
    metres = _DEFAULT_MARGIN * ((high - low) / floors).max(axis=1, keepdims=True) if margin is None else margin
    frames = shapely.box(*(low - metres * floors).T, *(high + metres * floors).T)
    return Layer(frames, buildings.feature[first], buildings.storey[first])


def walls_of(buildings: Layer, side: Side) -> Layer:
    shapes = shapely.force_2d(buildings.geometries)
    return Layer(shapely.boundary(shapes) if side == Side.BOTH else shapes, buildings.feature, buildings.storey)
