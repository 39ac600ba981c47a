"""What the partitions of a layer hold, found in one pass before any work is planned."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import shapely

from ...geometry.shapes.boxes import segment_boxes
from ...geometry.shapes.flat import LINES, POLYGONS, Segments, simple_parts
from ...geometry.shapes.validity import is_valid
from ...support.arrays import Bools, Floats, Geometries, rows
from .repair import ANY_DIMENSION


@dataclass(frozen=True)
class Survey:
    count: int  # of rows
    extents: Floats  # (dimension, 4, partition); inside out where there is no such shape
    has_z: Bools  # (dimension,)
    is_sure_usable: Bools  # (dimension,) whether a valid shape was seen; only a few are looked at
    longest_edge: Floats  # (partition,) along x or y

    @classmethod
    def joined(cls, parts: Sequence[Survey]) -> Survey:
        return cls(
            sum(part.count for part in parts),
            np.concatenate([part.extents for part in parts], axis=-1),
            np.logical_or.reduce([part.has_z for part in parts]),
            np.logical_or.reduce([part.is_sure_usable for part in parts]),
            np.concatenate([part.longest_edge for part in parts]),
        )

    @classmethod
    def of(cls, shapes: Geometries) -> Survey:
        """Of one partition."""
        pieces, _ = simple_parts(shapes)
        kinds, edges = [pieces[shapely.get_dimensions(pieces) == each] for each in ANY_DIMENSION], edge_boxes(pieces)
        return cls(
            len(shapes),
            np.array([_extent(each) for each in kinds])[..., None],
            np.array([shapely.has_z(each).any() for each in kinds]),
            np.array([is_valid(each[:1]).any() for each in kinds]),
            np.array([np.fmax.reduce(edges[2:] - edges[:2], axis=None, initial=0.0)]),
        )

    @property
    def dimensions(self) -> list[int]:
        return [each for each in ANY_DIMENSION if np.isfinite(self.extents[each]).any()]

    @property
    def dimension(self) -> int:
        """The highest, or that of polygons if there is no shape at all."""
        return max(self.dimensions, default=POLYGONS)

    def extents_of(self, dimension: int | None = None) -> Floats:
        """(4, partition), of the shapes of one dimension or of all."""
        chosen = self.extents if dimension is None else self.extents[dimension, None]
        return np.concatenate([chosen[:, :2].min(axis=0), chosen[:, 2:].max(axis=0)])


def _extent(shapes: Geometries) -> Floats:
    boxes = shapely.bounds(shapes)
    boxes = boxes[np.isfinite(boxes).all(axis=1)]  # the others are refused when their partition is read
    return np.append(boxes[:, :2].min(axis=0, initial=np.inf), boxes[:, 2:].max(axis=0, initial=-np.inf))


def edge_boxes(shapes: Geometries) -> Floats:
    polygons, _ = simple_parts(shapes, POLYGONS)
    edges = Segments.of_lines(np.concatenate([shapely.boundary(polygons), simple_parts(shapes, LINES)[0]]))
    return segment_boxes(rows(edges.xy, edges.start), rows(edges.xy, edges.end))
