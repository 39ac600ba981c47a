"""How wide a space is from place to place, from the Delaunay triangles of points along its walls. Sizes are metres.

To pass from one triangle to the next is to pass between the ends of their shared edge, so its length is the width of
the way. The outside is found by peeling obtuse triangles, after Herbert Edelsbrunner (2003), "Surface Reconstruction
by Wrapping Finite Sets in Space".
"""

from __future__ import annotations

import numpy as np
import shapely
from scipy.sparse.csgraph import breadth_first_order
from scipy.spatial import Delaunay

from ...geometry.exact.predicates import cross
from ...support.arrays import Bools, Geometries, Ints, components, graph_of, largest_by, sum_by
from .strokes import Spot, dot, lines_of, norm, straight_lines
from .usual_sizes import Grounds, Room

_SPACING = 0.25
_PASSABLE = 0.3  # above the spacing, so that no way leads through a wall
_WIDENING = 1.5  # how much wider than a neck the rooms on both sides are
_LEAK_DEPTH = 0.6  # the least area behind a leak, in squares of its width


class Clearance:
    """Each shared edge is listed from both sides, as leading from the triangle `here` to the triangle `there`."""

    def __init__(self, spaces: Geometries, rings: Geometries | None = None) -> None:
        """`rings` are the walls, if not the whole border of the spaces."""
        rings = lines_of(spaces) if rings is None else rings
        xy, ring = shapely.get_coordinates(shapely.segmentize(rings, _SPACING), return_index=True)
        is_new = np.append(ring[1:] == ring[:-1], False)
        xy, ring = xy[is_new], ring[is_new]
        low, high = xy.min(axis=0), xy.max(axis=0)
        centre, reach = (low + high) / 2, 3 * (high - low).max() + Grounds.FAR_AWAY
        self._xy = np.vstack([xy, centre + reach * np.array([(-1, -1), (1, -1), (1, 1), (-1, 1)])])
        self._ring = np.append(ring, -1 - np.arange(4))
        self._spaces = shapely.multipolygons(spaces)
        shapely.prepare(self._spaces)
        # Qhull is slow on points in rows, so they are shaken by the same small amounts each time.
        mesh = Delaunay(self._xy - centre + np.random.default_rng(0).uniform(-1e-3, 1e-3, self._xy.shape))
        corners = mesh.simplices.astype(np.int64)
        a, b, c = (self._xy[corners[:, index]] for index in range(3))
        self._area = np.abs(cross(b - a, c - a)) / 2
        self._is_far = (corners >= len(xy)).any(axis=1)
        self._there, apex = np.nonzero(mesh.neighbors >= 0)
        self._here = mesh.neighbors[self._there, apex].astype(np.int64)
        self._ends = corners[self._there[:, None], (apex[:, None] + (1, 2)) % 3]
        arms = self._xy[self._ends] - self._xy[corners[self._there, apex]][:, None]
        self._width = norm(arms[:, 0] - arms[:, 1])
        self._narrows = dot(arms[:, 0], arms[:, 1]) < -1e-6

    def _lines(self, edges: Ints) -> Geometries:
        return straight_lines(self._xy[self._ends[edges, 0]], self._xy[self._ends[edges, 1]])

    def _in_the_open(self, edges: Ints) -> Ints:
        """Those edges that cross free space, and neither follow a wall nor pass through one."""
        first, second = self._ends[edges].T
        edges = edges[(np.abs(first - second) > 1) | (self._ring[first] != self._ring[second])]
        start, end = self._xy[self._ends[edges, 0]], self._xy[self._ends[edges, 1]]
        middle, aside = (start + end) / 2, 1e-3 * (end - start)[:, ::-1] * (1, -1)
        is_free = [shapely.contains_xy(self._spaces, *(middle + side * aside).T) for side in (1, -1)]
        return edges[is_free[0] & is_free[1]]

    def _outside(self, widest: float) -> Bools:
        """What is reached from far away through ways wider than this, and then as long as the way narrows."""
        is_open = (self._width > _PASSABLE) & ((self._width > widest + 1e-6) | self._narrows)
        far, source = np.flatnonzero(self._is_far), len(self._area)
        here, there = np.append(self._here[is_open], np.full(len(far), source)), np.append(self._there[is_open], far)
        reached = breadth_first_order(graph_of(source + 1, here, there), source, return_predecessors=False)
        return np.bincount(reached, minlength=source + 1)[:-1] > 0

    def mouths(self, widest: float) -> Geometries:
        """Lines across the openings, up to this wide, between the outside and the inside."""
        outside = self._outside(widest)
        return self._lines(self._in_the_open(np.flatnonzero(outside[self._here] & ~outside[self._there])))

    def leaks(self, widest: float) -> list[Spot]:
        """The deep areas that would be inside if wider openings were closed, the largest first."""
        beyond = self._outside(np.inf)
        lost = self._outside(widest) & ~beyond
        joins = lost[self._here] & lost[self._there] & (self._width > _PASSABLE)
        count, part = components(len(lost), self._here[joins], self._there[joins])
        mouths = np.flatnonzero(beyond[self._here] & lost[self._there] & (self._width > widest))
        behind = part[self._there[mouths]]
        area, width = sum_by(part, self._area, count), sum_by(behind, self._width[mouths], count)
        largest = largest_by(behind, self._width[mouths])
        largest = largest[(area >= _LEAK_DEPTH * width**2)[behind[largest]]]
        lines = self._lines(mouths[largest])
        found = map(Spot, lines, area[behind[largest]].tolist(), shapely.length(lines).tolist())
        return sorted(found, key=lambda leak: -leak.area)

    def necks(self, widest: float) -> Geometries:
        """Lines across the ways, up to this wide, that lead between two clearly wider places.

        Places are joined from the widest way down, as a falling water level joins islands.
        """
        edges = self._in_the_open(np.flatnonzero((self._here < self._there) & (self._width > _PASSABLE)))
        wide, narrow = edges[self._width[edges] > widest], edges[self._width[edges] <= widest]
        count, place = components(len(self._area), self._here[wide], self._there[wide])
        peaks = np.zeros(count)
        for side in (self._here, self._there):
            np.maximum.at(peaks, place[side[edges]], self._width[edges])
        narrow = narrow[np.argsort(-self._width[narrow], kind="stable")]
        parent, peak, area = list(range(count)), peaks.tolist(), sum_by(place, self._area, count).tolist()
        ways = (narrow, place[self._here[narrow]], place[self._there[narrow]], self._width[narrow])
        found = []
        for edge, here, there, width in zip(*(column.tolist() for column in ways)):
            one, other = root_of(parent, here), root_of(parent, there)
            if one == other:
                continue
            if min(peak[one], peak[other]) > _WIDENING * width and min(area[one], area[other]) > Room.SMALLEST_AREA:
                found.append(edge)
            else:
                parent[other], peak[one], area[one] = one, max(peak[one], peak[other]), area[one] + area[other]
        return self._lines(np.array(found, dtype=np.int64))


def root_of(parent: list[int], item: int) -> int:
    """The find of union-find, which shortens the path as it goes."""
    while parent[item] != item:
        parent[item] = parent[parent[item]]
        item = parent[item]
    return item
