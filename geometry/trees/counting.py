"""Points in polygons, as QGIS counts them: not on the border, and a multipoint once, if the polygon contains it."""

from __future__ import annotations

from enum import IntEnum
from functools import partial

import numpy as np
import shapely

from ...support.arrays import Bools, Floats, Geometries, Ints, owners, rows, sum_by
from ...support.progress import SILENT, Progress
from ...support.threads import cancellable, watched
from ..shapes.flat import Polygons
from .counting_tree import CountingTree
from .cutting_tree import CuttingTree
from .kd_tree import KdTree
from .partition_tree import PartitionTree
from .range_tree import RangeTree


class CountMethod(IntEnum):
    FASTEST = 0  # the range tree for upright rectangles, and the kd-tree for other polygons
    RANGE_TREE = 1
    PARTITION_TREE = 2
    CUTTING_TREE = 3


def count_points(
    shapes: Geometries,
    points: Geometries,
    weight: Floats,
    method: CountMethod = CountMethod.FASTEST,
    progress: Progress = SILENT,
) -> tuple[Ints, Floats]:
    """The count and the weight in each polygon."""
    parts = shapely.get_num_coordinates(points)
    xy = shapely.get_coordinates(points[parts == 1])
    count, total = _single_points(Polygons.from_shapely(shapes), xy, weight[parts == 1], method, progress)
    clusters = np.flatnonzero(parts > 1)
    if len(clusters):
        polygon, cluster = cancellable(lambda: shapely.STRtree(points[clusters]).query(shapes, "contains"), progress)
        count += np.bincount(polygon, minlength=len(shapes))
        total += sum_by(polygon, weight[clusters[cluster]], len(shapes))
    return count, total


def _single_points(
    polygons: Polygons, xy: Floats, weight: Floats, method: CountMethod, progress: Progress
) -> tuple[Ints, Floats]:
    count, total = np.zeros(len(polygons), dtype=np.int64), np.zeros(len(polygons))
    by_box = _are_upright_rectangles(polygons) & (method in (CountMethod.FASTEST, CountMethod.RANGE_TREE))
    rectangles, others = np.flatnonzero(by_box), np.flatnonzero(~by_box & (np.diff(polygons.vertex_offsets) > 0))
    if len(xy) and len(rectangles):
        boxes = polygons.take(rectangles).boxes()
        count[rectangles], total[rectangles] = RangeTree(xy, weight).in_rectangles(boxes, progress.part(0, 0.2))
    if len(xy) and len(others):
        tree = _tree(method, xy, weight, progress.part(0.2, 0.5))
        count[others], total[others] = tree.in_polygons(polygons.take(others), progress.part(0.5, 1))
    return count, total


def _are_upright_rectangles(polygons: Polygons) -> Bools:
    is_slanted = (rows(polygons.xy, polygons.segments().end) != polygons.xy).all(axis=1)
    slanted_edges = np.bincount(owners(polygons.vertex_offsets)[is_slanted], minlength=len(polygons))
    return (np.diff(polygons.vertex_offsets) == 4) & (slanted_edges == 0)


def _tree(
    method: CountMethod, xy: Floats, weight: Floats, progress: Progress
) -> RangeTree | CountingTree | CuttingTree:
    if method == CountMethod.RANGE_TREE:
        return RangeTree(xy, weight)
    if method == CountMethod.PARTITION_TREE:
        return watched(partial(PartitionTree, xy, weight), progress)
    if method == CountMethod.CUTTING_TREE:
        return CuttingTree(xy, weight, progress)
    return KdTree(xy, weight, progress)
