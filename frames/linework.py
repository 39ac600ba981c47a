"""Half-edges, intersections, binary space partitions and cuttings of lines and polygon borders."""

from __future__ import annotations

from functools import partial

from geopandas import GeoDataFrame

from ..jobs.shapes import linework, options, partitions
from .calls import Call, Outputs, ShowProgress


def half_edges(
    frame: GeoDataFrame,
    *,
    outputs: Outputs = "output",
    on_invalid: str = Call.on_invalid,
    progress: ShowProgress = False,
) -> GeoDataFrame:
    """The doubly connected edge list, a row for each half-edge. The other `outputs` are "vertices" and "faces"."""
    return Call(on_invalid, progress, None, outputs, ("vertices", "faces")).run(linework.half_edges, INPUT=frame)


def segment_intersections(
    frame: GeoDataFrame,
    other: GeoDataFrame | None = None,
    *,
    method: str = options.INTERSECTION_METHOD.default,
    outputs: Outputs = "output",
    on_invalid: str = Call.on_invalid,
    progress: ShowProgress = False,
) -> GeoDataFrame:
    """Each point where features meet, with their index labels. With `other`, only where the two frames meet.

    `method` is "fastest" or "sweep". The other choice of `outputs` is "overlaps".
    """
    call = Call(on_invalid, progress, None, outputs, ("overlaps",), {"INPUT": "frame", "OVERLAY": "other"})
    return call.run(partial(linework.segment_intersections, method=method), INPUT=frame, OVERLAY=other)


def bsp(
    frame: GeoDataFrame,
    *,
    outputs: Outputs = "output",
    on_invalid: str = Call.on_invalid,
    progress: ShowProgress = False,
) -> GeoDataFrame:
    """The convex cells of a binary space partition, with their `depth`. `outputs` also offers "fragments"."""
    return Call(on_invalid, progress, None, outputs, ("fragments",)).run(linework.binary_space_partition, INPUT=frame)


def cutting(
    frame: GeoDataFrame,
    parts: int = options.CUTTING_PARTS.default,
    *,
    on_invalid: str = Call.on_invalid,
    progress: ShowProgress = False,
) -> GeoDataFrame:
    """Triangles that tile the extent, each crossed by at most n / `parts` of the n segments, with that `count`."""
    return Call(on_invalid, progress).run(partial(partitions.cutting, parts=parts), INPUT=frame)
