"""Half-edges, intersections, binary space partitions and cuttings of lines and polygon borders."""

from __future__ import annotations

from enum import IntEnum
from functools import partial

from geopandas import GeoDataFrame

from ..jobs.shapes import linework, partitions
from .calls import Call, Outputs, ShowProgress, choice


class _IntersectionMethod(IntEnum):
    FASTEST = 0
    SWEEP = 1


def half_edges(
    frame: GeoDataFrame,
    *,
    outputs: Outputs = "output",
    on_invalid: str = "repair",
    progress: ShowProgress = False,
) -> GeoDataFrame:
    """The doubly connected edge list, a row for each half-edge. The other `outputs` are "vertices" and "faces"."""
    return Call(on_invalid, progress, None, outputs, ("vertices", "faces")).run(linework.half_edges, INPUT=frame)


def segment_intersections(
    frame: GeoDataFrame,
    other: GeoDataFrame | None = None,
    *,
    method: str = "fastest",
    outputs: Outputs = "output",
    on_invalid: str = "repair",
    progress: ShowProgress = False,
) -> GeoDataFrame:
    """Each point where features meet, with their index labels. With `other`, only where the two frames meet.

    `method` is "fastest" or "sweep". The other choice of `outputs` is "overlaps".
    """
    force_sweep = choice(_IntersectionMethod, method, "method") == _IntersectionMethod.SWEEP
    call = Call(on_invalid, progress, None, outputs, ("overlaps",), {"INPUT": "frame", "OVERLAY": "other"})
    return call.run(partial(linework.segment_intersections, force_sweep=force_sweep), INPUT=frame, OVERLAY=other)


def bsp(
    frame: GeoDataFrame,
    *,
    outputs: Outputs = "output",
    on_invalid: str = "repair",
    progress: ShowProgress = False,
) -> GeoDataFrame:
    """The convex cells of a binary space partition, with their `depth`. `outputs` also offers "fragments"."""
    return Call(on_invalid, progress, None, outputs, ("fragments",)).run(linework.binary_space_partition, INPUT=frame)


def cutting(
    frame: GeoDataFrame, parts: int = 8, *, on_invalid: str = "repair", progress: ShowProgress = False
) -> GeoDataFrame:
    """Triangles that tile the extent, each crossed by at most n / `parts` of the n segments, with that `count`."""
    return Call(on_invalid, progress).run(partial(partitions.cutting, parts=parts), INPUT=frame)
