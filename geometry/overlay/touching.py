"""The lines and points that two features share beside their area or length, for overlays that keep every dimension."""

from __future__ import annotations

import numpy as np
import shapely

from ...support.arrays import Geometries, Ints, distinct_pairs, inverse_permutation, no_geometries, rows, stable_order
from ...support.progress import Progress
from ..shapes.flat import POINTS, Polygons, collected, simple_parts
from ..shapes.paths import Paths
from ..shapes.rings import Rings
from ..shapes.vertices import merge_points
from .lines import CutLines
from .planes import dissolved
from .rows import Operation, row_order


def touching(
    first: Polygons, second: Polygons, operation: Operation, progress: Progress, threads: int | None
) -> tuple[Ints, Geometries]:
    """(Parents, shapes) of the borders and the points at which polygons meet from outside."""
    rings = dissolved(Rings.of(second), progress.quiet(), threads) if operation.merges_second else Rings.of(second)
    cutter = CutLines(Paths.around(first), rings, None, progress, threads)
    found = cutter.on_outer_side(), cutter.touches()
    parents = [np.where([True, not operation.merges_second], each.parents, -1) for each in found]
    return np.concatenate(parents), np.concatenate([each.shapes.to_shapely(True) for each in found])


def gathered_by_parents(parents: Ints, shapes: Geometries) -> tuple[Ints, Geometries]:
    """One shape for each pair of parents, in the order of an overlay's rows: (its first row here, the shape)."""
    first, pair = distinct_pairs(parents[:, 0] + 1, parents[:, 1] + 1)
    order = row_order(parents[first])
    first, pair = first[order], inverse_permutation(order)[pair]
    is_plain = (np.bincount(pair) == 1)[pair] & (shapely.get_type_id(shapes) != shapely.GeometryType.MULTIPOINT)
    parts, source = simple_parts(shapes[~is_plain])
    result = _assembled(*_without_spare_points(parts, pair[~is_plain][source]), len(first))
    result[pair[is_plain]] = shapes[is_plain]
    return first, result


def _without_spare_points(parts: Geometries, owner: Ints) -> tuple[Geometries, Ints]:
    """A point that repeats, or that lies on another part, is a vertex of that part."""
    xy, part = shapely.get_coordinates(parts, return_index=True)
    is_point = shapely.get_dimensions(parts) == POINTS
    points_last = stable_order(is_point[part].astype(np.int64))
    part = part[points_last]
    place = merge_points(rows(xy, points_last), owner[part])[1]
    is_kept = ~is_point
    is_kept[part[np.unique(place, return_index=True)[1]]] = True
    return parts[is_kept], owner[is_kept]


def _assembled(parts: Geometries, owner: Ints, count: int) -> Geometries:
    """A single part, a multipart geometry or a collection, whichever is the simplest."""
    result, dimension = no_geometries(count), shapely.get_dimensions(parts)
    size = np.bincount(owner, minlength=count)[owner]
    is_mixed = np.bincount(3 * owner + dimension, minlength=3 * count)[3 * owner + dimension] < size
    for each in range(3):
        chosen = (dimension == each) & ~is_mixed & (size > 1)
        result[owner[chosen]] = collected(parts[chosen], owner[chosen], count, each)[owner[chosen]]
    if is_mixed.any():
        order = np.flatnonzero(is_mixed)[stable_order(owner[is_mixed])]
        shapely.geometrycollections(parts[order], indices=owner[order], out=result)
    result[owner[size == 1]] = parts[size == 1]
    return result
