"""Cutting a crowded plan into parts that each fill a page, all on one scale."""

from __future__ import annotations

from collections import defaultdict
from typing import NamedTuple

import numpy as np
import shapely

from ...geometry.shapes.ground import Ground
from ...support.arrays import Floats, Geometries, Ints

_MOST_LABELS = 45, 100  # in one figure: of a small plan, and of one that would take many pages
_FEW_PARTS = 12
_FEWEST_LABELS = 10  # in a part, on average
_MOST_ACROSS = 8  # parts on a key plan
_PAGE_SHAPE = np.array([1.0, 1.25])


def _letters(index: int) -> str:
    """A for 0, Z for 25, then AA."""
    return (_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


class Part(NamedTuple):
    name: str
    outline: shapely.Polygon
    around: Floats  # two corners of the outline, less the empty space at its top and bottom
    members: Ints


def parts_of(ground: Ground, walls: Geometries, labelled: Floats) -> list[list[Part]]:
    """The cells of a grid that hold some of the `labelled` points, from the top left. None if one figure will do.

    They come in groups, each of which fits on one key plan.
    """
    most = np.clip(len(labelled) / _FEW_PARTS, *_MOST_LABELS)
    if len(labelled) <= most:
        return []
    low, high = shapely.total_bounds(walls).reshape(2, 2)
    metres = (high - low) * np.hypot(*ground.frames((low + high)[None] / 2)[0])
    counts, cell = np.ones(2, dtype=np.int64), np.zeros(len(labelled), dtype=np.int64)
    while np.bincount(cell).max() > most and counts.prod() * _FEWEST_LABELS < len(labelled):
        counts[np.argmax(metres / counts / _PAGE_SHAPE)] += 1
        column, row = np.clip(((labelled - low) / (high - low) * counts).astype(np.int64), 0, counts - 1).T
        cell = (counts[1] - 1 - row) * counts[0] + column
    size, tree, cells = (high - low) / counts, shapely.STRtree(walls), np.unique(cell)
    places, keys = np.column_stack([cells % counts[0], cells // counts[0]]), -(-counts // _MOST_ACROSS)
    key = (places * keys // counts) @ (1, keys[0])
    groups: dict[int, list[Part]] = defaultdict(list)
    for number, each in enumerate(np.argsort(key, kind="stable")):
        corner = low + size * (places[each, 0], counts[1] - 1 - places[each, 1])
        outline, members = shapely.box(*corner, *(corner + size)), np.flatnonzero(cell == cells[each])
        inside = shapely.get_coordinates(shapely.intersection(walls[tree.query(outline)], outline))
        y = np.append(inside[:, 1], labelled[members, 1])
        around = np.array([(corner[0], y.min()), (corner[0] + size[0], y.max())])
        groups[key[each]].append(Part(_letters(number), outline, around, members))
    return list(groups.values())
