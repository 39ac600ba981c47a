"""Zones: parts of a plan that ask for their own pixel density and coverage, or that are private."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

import numpy as np
import shapely

from ...geometry.shapes.flat import POLYGONS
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


def _unsaid() -> Floats:
    return np.empty(0)


@dataclass
class Zones:
    """Polygons and lines. All is by item of `layer`, and NaN where a zone does not say. A private one wins over all."""

    layer: Layer = field(default_factory=Layer.empty)
    name: list[str] = field(default_factory=list)
    density: Floats = field(default_factory=_unsaid)  # pixels a metre; 0 for none
    coverage: Floats = field(default_factory=_unsaid)  # with 0 it is not asked for, unless a smaller zone lies on it
    private: Bools = field(default_factory=lambda: np.empty(0, dtype=bool))
    facing: Floats = field(default_factory=_unsaid)  # the azimuth that targets point to
    max_angle: Floats = field(default_factory=_unsaid)  # up to 90 degrees, from the facing to a camera
    max_down_angle: Floats = field(default_factory=_unsaid)
    target_height: Floats = field(default_factory=_unsaid)

    def __post_init__(self) -> None:
        for name in ("facing", "max_angle", "max_down_angle", "target_height"):
            if not len(getattr(self, name)):
                setattr(self, name, np.full(len(self), np.nan))

    def __len__(self) -> int:
        return len(self.layer)

    def areas(self, chosen: Bools) -> Layer:
        return self.parts(chosen, POLYGONS)

    def parts(self, chosen: Bools, dimension: int) -> Layer:
        """The single parts of these zones. Their `feature` is the zone."""
        return replace(self.layer, feature=np.arange(len(self))).take(chosen).parts(dimension)
