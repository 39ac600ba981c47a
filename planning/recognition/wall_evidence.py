"""How much some lines look like walls, whatever their layer is called. All sizes are metres."""

from __future__ import annotations

import numpy as np
import shapely
from scipy import ndimage
from scipy.spatial import cKDTree

from ...support.arrays import Bools, Floats, Geometries, Ints, components, sum_by
from .strokes import Strokes, mean_width, rings_among
from .usual_sizes import Door, Glass, Grounds, Room, Wall

_MOST_CELLS = 400_000
_FINEST_CELL = 0.1
_SAMPLES = 200


class CoarseGrid:
    """A coarse grid over a drawing, on which many choices of walls can be tried quickly."""

    def __init__(self, bounds: Floats, margin: float) -> None:
        self._low, size = bounds[:2] - margin, bounds[2:] - bounds[:2] + 2 * margin
        self._cell = max(_FINEST_CELL, float(np.sqrt(size.prod() / _MOST_CELLS)), size.max() / 5000)
        self._shape = tuple((size / self._cell).astype(np.int64) + 1)

    def cells(self, xy: Floats) -> tuple[Ints, ...]:
        return tuple(np.clip((xy - self._low) / self._cell, 0, np.array(self._shape) - 1).astype(np.int64).T)

    def distances(self, lines: Geometries) -> Floats:
        """From each cell to the nearest line. Those of several sets of lines combine by `np.minimum`."""
        box = (*self._low, *(self._low + self._cell * (np.array(self._shape) - 1)))
        xy = shapely.get_coordinates(shapely.segmentize(shapely.clip_by_rect(lines, *box), self._cell))
        if not len(xy):
            return np.full(self._shape, np.inf)
        is_drawn = np.zeros(self._shape, dtype=bool)
        is_drawn[self.cells(xy)] = True
        return self.away_from(is_drawn)

    def roominess(self, distances: Floats, widest_gap: float = Door.WIDEST_SINGLE) -> float:
        """The sum of the widths of the rooms. It grows with both their size and their number."""
        label, _ = ndimage.label(distances > widest_gap / 2)
        cells = np.bincount(label.ravel())
        cells[[0, label[0, 0]]] = 0
        return float(np.sqrt(cells[cells * self._cell**2 > Room.SMALLEST_CORE_AREA]).sum() * self._cell)

    def inside(self, distances: Floats, max_opening: float) -> Bools:
        reach = max(max_opening / 2, self._cell)
        label, _ = ndimage.label(distances > reach)
        return self.away_from(label == label[0, 0]) > reach + 2 * self._cell

    def away_from(self, cells: Bools) -> Floats:
        return self._cell * ndimage.distance_transform_edt(~cells)

    def enclosed_area(self, distances: Floats, max_opening: float) -> float:
        return float((self.inside(distances, max_opening) & (distances > Room.CLEAR_OF_WALL)).sum() * self._cell**2)


def wall_share(lines: Geometries) -> float:
    """The share of the length that is the face of a wall. Furniture and stairs have little of it."""
    strokes = Strokes.of(lines)
    return float(np.isfinite(wall_thicknesses(strokes, strokes.sample(_SAMPLES))).mean()) if len(strokes) else 0.0


def wall_thicknesses(strokes: Strokes, some: Ints) -> Floats:
    """A wall's face has a partner on one side, and room on the other. Infinity for any other stroke."""
    near, far = strokes.beside(some, Room.ELBOW_ROOM).T
    is_face = (near > Wall.THINNEST) & (near < Wall.THICKEST) & (strokes.length[some] > 2 * near)
    return np.where(is_face & np.isinf(far), near, np.inf)


def pane_share(lines: Geometries) -> float:
    """The share of the length that is in long lines close beside one another, as glass is drawn."""
    strokes = Strokes.of(lines)
    some = strokes.sample(_SAMPLES)
    is_paired = np.isfinite(strokes.beside(some, Glass.THICKEST_PANE)[:, 0])
    return float((is_paired & (strokes.length[some] > Wall.SHORTEST_FACE)).mean())


def rim_share(lines: Geometries) -> float:
    """The share of the length that runs along the edge of the lines' own bounds, as a frame does."""
    strokes, (left, bottom, right, top) = Strokes.of(lines), shapely.total_bounds(lines)
    x, y = strokes.middle[strokes.sample(_SAMPLES)].T
    to_rim = np.min([x - left, right - x, y - bottom, top - y], axis=0)
    return float((to_rim < 0.04 * max(right - left, top - bottom)).mean())


def ring_share(lines: Geometries) -> float:
    """The share of the length that is in closed outlines as wide as rooms."""
    rings = rings_among(lines)
    return float(shapely.length(rings[mean_width(rings) > Room.ELBOW_ROOM]).sum() / shapely.length(lines).sum())


def main_site(boxes: Floats) -> Floats:
    """The bounds of where most of these (n, 4) boxes lie, and of any other sizeable group nearby."""
    size = (boxes[:, 2:] - boxes[:, :2]).max(axis=1)
    if (size < Grounds.LARGEST).any():
        boxes, size = boxes[size < Grounds.LARGEST], size[size < Grounds.LARGEST]
    centres = (boxes[:, :2] + boxes[:, 2:]) / 2
    cells, cell = np.unique(np.floor(centres / Grounds.PLANS_APART), axis=0, return_inverse=True)
    count, site = components(len(cells), *cKDTree(cells).query_pairs(1.5, output_type="ndarray").T)
    site = site[cell.ravel()]
    weight = sum_by(site, np.minimum(size, Grounds.LONGEST_COUNTED), count)
    middle = np.median(centres[site == np.argmax(weight)], axis=0)
    is_kept = (weight[site] >= 0.1 * weight.max()) & (np.abs(centres - middle).max(axis=1) < Grounds.LARGEST)
    is_kept |= site == np.argmax(weight)
    # An outline that is one long line has its centre far from its ends, and belongs to whatever it surrounds.
    is_kept |= ((boxes[:, :2] < middle) & (middle < boxes[:, 2:])).all(axis=1)
    return np.append(boxes[is_kept, :2].min(axis=0), boxes[is_kept, 2:].max(axis=0))
