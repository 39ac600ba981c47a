"""Zones: parts of a plan that ask for their own pixel density and coverage, or that are private."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np
import shapely

from ...support.arrays import Bools, Floats, Geometries, Ints, pair_order
from .layers import EVERY_STOREY, Layer, share_a_storey


def meeting(layer: Layer, shapes: Geometries, storey: Ints) -> tuple[Ints, Ints]:
    """(Shape, item) where a shape meets an item on its storey, sorted."""
    item, shape = shapely.STRtree(shapes).query(layer.geometries, "intersects")
    own, other = layer.storey[item], storey[shape]
    same = np.flatnonzero(share_a_storey(own, other))
    same = same[pair_order(shape[same], item[same])]
    return shape[same], item[same]


def on_storey(layer: Layer, storey: int) -> Bools:
    return (layer.storey == storey) | (layer.storey == EVERY_STOREY)


@dataclass
class Zones:
    """All is by item of `layer`. Where zones overlap, the highest density is asked for, and a private one wins."""

    layer: Layer = field(default_factory=Layer.empty)
    name: list[str] = field(default_factory=list)
    density: Floats = field(default_factory=lambda: np.empty(0))  # pixels a metre; 0 for none
    coverage: Floats = field(default_factory=lambda: np.empty(0))  # NaN where the zone gives none
    private: Bools = field(default_factory=lambda: np.empty(0, dtype=bool))

    def __len__(self) -> int:
        return len(self.layer)
