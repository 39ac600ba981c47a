"""Which features of two layers can shape the overlay of one partition. Boxes and extents are (4, n)."""

from __future__ import annotations

from typing import cast

import numpy as np
import shapely

from ...geometry.shapes.boxes import gathered, grown, pairs_between
from ...support.arrays import Floats, Geometries, Ints, no_geometries
from ...support.messages import InputError
from ..layers.survey import edge_boxes
from .distances import swallowed
from .options import OverlayOptions


def check_cleaning(options: OverlayOptions) -> None:
    if options.tolerance or options.sliver_width:
        raise InputError(
            "tolerance and sliver_width can reach across any number of partitions, so Dask frames do not take them. "
            "Compute the frames first, or clean the result a region at a time."
        )


def check_shares(options: OverlayOptions) -> None:
    first, second = options.dimensions
    higher = options.input_apportion if cast(int, first) > cast(int, second) else options.overlay_apportion
    if first != second and (higher or options.add_shares):
        raise InputError(
            "A polygon's share is of all the lines or points in it, which may lie in any number of partitions, so Dask "
            "frames of different kinds take neither add_shares nor such a column to apportion. Compute them first."
        )
    if options.grid_size and (options.overlay_apportion or options.add_shares):
        raise InputError(
            "A grid changes the area of a feature of df2 in every partition that it reaches, so with grid_size, Dask "
            "frames take neither add_shares nor apportion2. Compute them first, or swap them and use apportion1."
        )


def partitions_near(extents: Floats, extent: Floats, reach: float) -> Ints:
    """Those of the extents that come within reach of one."""
    low, high = np.split(grown(extent[:, None], reach), 2)
    return np.flatnonzero(((extents[:2] <= high) & (extents[2:] >= low)).all(axis=0))


def boxes_of(shapes: Geometries, margin: float = 0.0) -> Floats:
    """Of the features that have a shape."""
    return grown(shapely.bounds(shapes[_with_a_box(shapes)]).T, margin)


def _with_a_box(shapes: Geometries) -> Ints:
    return np.flatnonzero(np.isfinite(shapely.bounds(shapes)).all(axis=1))


def touching(shapes: Geometries, boxes: Floats) -> Ints:
    return _with_a_box(shapes)[np.unique(gathered(pairs_between(boxes, boxes_of(shapes)))[1])]


def with_reaching_edges(boxes: Floats, parts: list[Geometries], margin: float) -> Floats:
    """The boxes, and those of the edges that reach out of them."""
    shapes = np.concatenate([no_geometries(), *parts])
    edges = grown(edge_boxes(shapes), margin)
    is_met, is_within = np.zeros((2, edges.shape[1]), dtype=bool)
    for box, edge in pairs_between(boxes, edges):
        inset = edges[:, edge] - boxes[:, box]
        is_met[edge], is_within[edge[(inset[:2] >= 0).all(axis=0) & (inset[2:] <= 0).all(axis=0)]] = True, True
    return np.concatenate([boxes, edges[:, is_met & ~is_within]], axis=1)


def swallowed_by_grid(shapes: Geometries, dimension: int, size: float) -> Ints:
    boxes = boxes_of(shapes[shapely.get_dimensions(shapes) == dimension])
    return swallowed((boxes[2:] - boxes[:2]).max(axis=0), size)
