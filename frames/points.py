"""Partitions of points, and searches among them."""

from __future__ import annotations

from functools import partial

from geopandas import GeoDataFrame

from ..jobs.shapes import options, partitions, searches
from .calls import Call, Outputs, ShowProgress


def quadtree(
    frame: GeoDataFrame,
    capacity: int = options.QUADTREE_CAPACITY.default,
    *,
    max_depth: int = options.MAX_DEPTH.default,
    balanced: bool = options.BALANCED.default,
    on_invalid: str = Call.on_invalid,
    progress: ShowProgress = False,
) -> GeoDataFrame:
    """Squares that hold at most `capacity` points each, with their `depth` and `count`."""
    work = partial(partitions.quadtree, capacity=capacity, max_depth=max_depth, balanced=balanced)
    return Call(on_invalid, progress).run(work, INPUT=frame)


def kd_cells(
    frame: GeoDataFrame,
    capacity: float = options.KD_CAPACITY.default,
    *,
    weight: str | None = None,
    on_invalid: str = Call.on_invalid,
    progress: ShowProgress = False,
) -> GeoDataFrame:
    """Rectangles of equal count, or of equal sums of the column `weight`, with `depth`, `count` and `weight`."""
    work = partial(partitions.kd_cells, capacity=capacity, weight_field=weight)
    return Call(on_invalid, progress).run(work, INPUT=frame)


def simplicial_partition(
    frame: GeoDataFrame,
    parts: int = options.POINT_PARTS.default,
    *,
    outputs: Outputs = "output",
    on_invalid: str = Call.on_invalid,
    progress: ShowProgress = False,
) -> GeoDataFrame:
    """Triangles round parts of equal `count`, of which any line crosses few. Each has the number of its `part`.

    `outputs` also offers "members": the points, each with its `part`.
    """
    work = partial(partitions.simplicial_partition, parts=parts)
    return Call(on_invalid, progress, None, outputs, ("members",)).run(work, INPUT=frame)


def count_points(
    frame: GeoDataFrame,
    points: GeoDataFrame,
    *,
    weight: str | None = None,
    classes: str | None = None,
    column: str = options.COUNT_FIELD.default,
    method: str = options.COUNT_METHOD.default,
    on_invalid: str = Call.on_invalid,
    progress: ShowProgress = False,
) -> GeoDataFrame:
    """The polygons, with the number of points in each in a new `column`.

    With `weight`, it holds the sum of that column of the points; with `classes`, the number of its different values.
    `method` is "fastest", "range_tree", "partition_tree" or "cutting_tree". All give the same counts.
    """
    work = partial(searches.count_points, weight_field=weight, field=column, class_field=classes, method=method)
    return Call(on_invalid, progress).run_by_partition(work, frame, POINTS=points)


def nearest(
    frame: GeoDataFrame,
    targets: GeoDataFrame | None = None,
    k: int = options.NEIGHBOURS.default,
    *,
    max_distance: float | None = None,
    unit_size: float | None = None,
    on_invalid: str = Call.on_invalid,
    progress: ShowProgress = False,
) -> GeoDataFrame:
    """A row for each of a point's `k` nearest targets, with the target's columns, `rank` and `distance` in metres.

    With no `targets`, or with the frame itself, they are the frame's other points.
    """
    is_self = targets is None or targets is frame
    work = partial(searches.nearest_points, neighbours=k, max_distance=max_distance, is_self=is_self)
    return Call(on_invalid, progress, unit_size).run(work, INPUT=frame, TARGETS=targets)
