"""The partitions of a Dask frame.

A frame's own `spatial_partitions` are never used. Dask keeps them when the geometry is replaced, as by a buffer.
"""

from __future__ import annotations

from typing import Any

import dask
import dask.dataframe
import dask_geopandas
import geopandas as gpd
import numpy as np
from pandas.api.types import infer_dtype

from ..jobs.layers.survey import Survey
from ..support.arrays import Geometries
from .sources import is_lazy

# Dask would turn every column of objects, such as lists or dates, into text.
_AS_THEY_ARE = {"dataframe.convert-string": False}


def surveyed(frame: Any) -> Survey:
    return Survey.joined(dask.compute(*map(dask.delayed(_survey, pure=True), frame.to_delayed())))


def _survey(part: gpd.GeoDataFrame) -> Survey:
    return Survey.of(shapes_in(part))


def shapes_in(part: gpd.GeoDataFrame) -> Geometries:
    return np.asarray(part.geometry.array)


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
