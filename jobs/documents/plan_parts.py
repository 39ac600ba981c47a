"""Cutting a crowded plan into parts that each fill a page, all on one scale."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
import shapely

from ...geometry.shapes.ground import Ground
from ...support.arrays import Floats, Geometries, Ints

_MOST_LABELS = 45  # in one figure
_FEWEST_LABELS = 10  # in a part, on average
_PAGE_SHAPE = np.array([1.0, 1.25])


def letters(index: int) -> str:
    """A for 0, Z for 25, then AA."""
    return (letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


class Part(NamedTuple):
    outline: shapely.Polygon
    around: Floats  # two corners of the outline, less the empty space at its top and bottom
    members: Ints


def parts_of(ground: Ground, walls: Geometries, labelled: Floats) -> list[Part]:
    """The cells of a grid that hold some of the `labelled` points, from the top left. None if one figure will do."""
    if len(labelled) <= _MOST_LABELS:
        return []
    low, high = shapely.total_bounds(walls).reshape(2, 2)
    metres = (high - low) * np.hypot(*ground.frames((low + high)[None] / 2)[0])
    counts, cell = np.ones(2, dtype=np.int64), np.zeros(len(labelled), dtype=np.int64)
    while np.bincount(cell).max() > _MOST_LABELS and counts.prod() * _FEWEST_LABELS < len(labelled):
        counts[np.argmax(metres / counts / _PAGE_SHAPE)] += 1
        column, row = np.clip(((labelled - low) / (high - low) * counts).astype(np.int64), 0, counts - 1).T
        cell = (counts[1] - 1 - row) * counts[0] + column
    size, tree, parts = (high - low) / counts, shapely.STRtree(walls), []
    for each in np.unique(cell):
        corner = low + size * (each % counts[0], counts[1] - 1 - each // counts[0])
        outline, members = shapely.box(*corner, *(corner + size)), np.flatnonzero(cell == each)
        inside = shapely.get_coordinates(shapely.intersection(walls[tree.query(outline)], outline))
        y = np.append(inside[:, 1], labelled[members, 1])
        parts.append(Part(outline, np.array([(corner[0], y.min()), (corner[0] + size[0], y.max())]), members))
    return parts
