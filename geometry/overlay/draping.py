"""The heights of an overlay's polygons, where they are not on the border of their parent in the first layer."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...support.arrays import Ints, owners
from ...support.progress import Progress
from ..shapes.flat import Polygons
from ..triangulation.surface import Surfaces


def with_border_heights(layers: list[Polygons]) -> list[Polygons]:
    """Only the first layer's heights travel along the edges, and not even those if all heights are the same."""
    flat = [replace(layer, z=None) for layer in layers]
    if layers[0].z is None:
        return flat
    heights = [np.nan_to_num(layer.z) for layer in layers if layer.z is not None]
    is_level = not len(heights[0]) or all((each == heights[0][0]).all() for each in heights)
    return flat if is_level else [replace(layers[0], z=heights[0]), *flat[1:]]


class Draper:
    """A vertex lies on the surface of its first parent that has heights. Inside a level polygon of the first layer,
    which may only stand for a footprint, a later parent's heights come first.
    """

    def __init__(self, layers: list[Polygons], parents: Ints, slack: float, progress: Progress) -> None:
        layers = [replace(layers[0], z=np.nan_to_num(np.asarray(layers[0].z))), *layers[1:]]
        self._slack = slack
        self._surfaces = {
            side: Surfaces(layer, parents[:, side], progress)
            for side, layer in enumerate(layers)
            if layer.z is not None
        }

    def draped(self, polygons: Polygons, parents: Ints) -> Polygons:
        z = np.full(len(polygons.xy), np.nan) if polygons.z is None else polygons.z.copy()
        row, surfaces = owners(polygons.vertex_offsets), self._surfaces
        donors = [(side, each.has_heights if side else each.slopes) for side, each in surfaces.items()]
        for side, may_give in [*donors, (0, surfaces[0].has_heights)]:
            vertex = np.flatnonzero(np.isnan(z) & np.append(may_give, False)[parents[:, side]][row])
            z[vertex] = surfaces[side].at(polygons.xy[vertex], parents[row[vertex], side], self._slack)
        return replace(polygons, z=np.nan_to_num(z))
