"""What a Dask frame's partitions hold, found in one pass before any work is planned.

A frame's own `spatial_partitions` are never used. Dask keeps them when the geometry is replaced, as by a buffer.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import dask
import dask.dataframe
import dask_geopandas
import geopandas as gpd
import numpy as np
import shapely
from pandas.api.types import infer_dtype

from ..geometry.shapes.boxes import grown, segment_boxes
from ..geometry.shapes.flat import LINES, POINTS, POLYGONS, Segments, simple_parts
from ..geometry.shapes.validity import is_valid
from ..support.arrays import Bools, Floats, Geometries, Ints, rows
from .sources import is_lazy

DIMENSIONS = (POINTS, LINES, POLYGONS)
# Dask would turn every column of objects, such as lists or dates, into text.
_AS_THEY_ARE = {"dataframe.convert-string": False}


@dataclass(frozen=True)
class Survey:
    count: int  # of rows
    extents: Floats  # (dimension, 4, partition); inside out where there is no such shape
    has_z: Bools  # (dimension,)
    is_sure_usable: Bools  # (dimension,) whether a valid shape was seen; only a few are looked at
    longest_edge: Floats  # (partition,) along x or y

    @classmethod
    def of(cls, frame: Any) -> Survey:
        parts = dask.compute(*map(dask.delayed(cls._of_part, pure=True), frame.to_delayed()))
        return cls(
            sum(part.count for part in parts),
            np.concatenate([part.extents for part in parts], axis=-1),
            np.logical_or.reduce([part.has_z for part in parts]),
            np.logical_or.reduce([part.is_sure_usable for part in parts]),
            np.concatenate([part.longest_edge for part in parts]),
        )

    @classmethod
    def _of_part(cls, part: gpd.GeoDataFrame) -> Survey:
        pieces, _ = simple_parts(np.asarray(part.geometry.array))
        kinds, edges = [pieces[shapely.get_dimensions(pieces) == each] for each in DIMENSIONS], edge_boxes(pieces)
        return cls(
            len(part),
            np.array([_extent(each) for each in kinds])[..., None],
            np.array([shapely.has_z(each).any() for each in kinds]),
            np.array([is_valid(each[:1]).any() for each in kinds]),
            np.array([np.fmax.reduce(edges[2:] - edges[:2], axis=None, initial=0.0)]),
        )

    @property
    def dimensions(self) -> list[int]:
        return [each for each in DIMENSIONS if np.isfinite(self.extents[each]).any()]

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


def partitions_near(extents: Floats, extent: Floats, reach: float) -> Ints:
    """Those of the (4, n) extents that come within reach of one."""
    low, high = np.split(grown(extent[:, None], reach), 2)
    return np.flatnonzero(((extents[:2] <= high) & (extents[2:] >= low)).all(axis=0))


def as_lazy(frame: Any) -> Any:
    """A GeoDataFrame on Dask, from a frame or a series that may be in memory."""
    frame = frame.to_frame("geometry") if frame.ndim == 1 else frame
    if is_lazy(frame):
        return frame
    # Dask can write no column of objects to Parquet.
    texts = [name for name, each in frame.items() if each.dtype == object and infer_dtype(each) == "string"]
    with dask.config.set(_AS_THEY_ARE):
        return dask_geopandas.from_geopandas(frame.astype(dict.fromkeys(texts, "string")), npartitions=1, sort=False)


def numbered_on(frame: Any, column: Any) -> Any:
    """A column that counts from 1 in each partition, as one that counts through the frame."""
    parts, before = [], 0
    for part in frame.to_delayed():
        parts.append(dask.delayed(_counted_from, pure=True)(part, column, before))
        before = dask.delayed(_highest, pure=True)(parts[-1], column, before)
    return from_parts(parts, frame._meta)


def _counted_from(part: gpd.GeoDataFrame, column: Any, before: int) -> gpd.GeoDataFrame:
    return part.assign(**{column: part[column] + before})


def _highest(part: gpd.GeoDataFrame, column: Any, before: int) -> int:
    return int(part[column].max()) if len(part) else before


def from_parts(parts: list[Any], meta: Any) -> Any:
    with dask.config.set(_AS_THEY_ARE):
        return dask.dataframe.from_delayed(parts, meta=meta, verify_meta=False)
