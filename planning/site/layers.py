"""Geometries on numbered storeys."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
import shapely

from ...geometry.shapes.flat import simple_parts
from ...support.arrays import Bools, Geometries, Ints, no_geometries, no_ints
from ...support.columns import Columns

EVERY_STOREY = -1


def share_a_storey(first: Ints, second: Ints) -> Bools:
    return (first == second) | (first == EVERY_STOREY) | (second == EVERY_STOREY)


@dataclass
class Layer(Columns):
    """An *item* is a feature on one storey, so a feature on two storeys is two items."""

    geometries: Geometries  # by item
    feature: Ints  # by item
    storey: Ints  # by item

    @classmethod
    def empty(cls) -> Layer:
        return cls(no_geometries(), no_ints(), no_ints())

    def parts(self, dimension: int) -> Layer:
        """An item for each single part of this dimension."""
        parts, item = simple_parts(self.geometries, dimension)
        return Layer(parts, self.feature[item], self.storey[item])

    def grown(self, distance: float, cap: str = "round") -> Layer:
        """With sharp corners. `cap` is the style of the ends of lines."""
        return replace(self, geometries=shapely.buffer(self.geometries, distance, cap_style=cap, join_style="mitre"))

    def other_than(self, features: Ints) -> Ints:
        """The layer's features that are not among these."""
        return np.setdiff1d(self.feature, features)
