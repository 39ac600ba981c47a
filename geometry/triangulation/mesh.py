"""A triangulation with its adjacency. Side 3t + k of triangle t runs from its corner k to its corner k + 1."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...support.arrays import Floats, Geometries, Ints, components, find_sorted, largest_by, rows, stable_order
from ..exact.predicates import cross
from ..shapes.boxes import grown, pairs_between, segment_boxes
from ..shapes.flat import ring_polygons, with_z
from .domain import Domain

WALL = -1


def next_side(side: Ints) -> Ints:
    return side + 1 - 3 * (side % 3 == 2)


def previous_side(side: Ints) -> Ints:
    return side - 1 + 3 * (side % 3 == 0)


@dataclass
class Mesh:
    xy: Floats  # (v, 2)
    z: Floats | None  # (v,)
    group: Ints  # (v,)
    corner: Ints  # (3t,) the vertex at which each side starts; triangles are anticlockwise and sorted by group
    across: Ints  # (3t,) the same side as the neighbouring triangle has it, or WALL on an edge of the domain

    @classmethod
    def of(cls, domain: Domain, triangles: Ints) -> Mesh:
        corner = rows(triangles, stable_order(domain.group[triangles[:, 0]])).ravel()
        end = corner[next_side(np.arange(len(corner)))]
        key = np.minimum(corner, end) * len(domain.xy) + np.maximum(corner, end)
        order = stable_order(key)
        pair = np.flatnonzero(key[order[:-1]] == key[order[1:]])
        walls = np.flatnonzero(domain.inside[0::2] & domain.inside[1::2])
        wall_keys = np.sort(domain.graph.top[walls] * len(domain.xy) + domain.graph.bottom[walls])
        pair = pair[find_sorted(wall_keys, key[order[pair]]) < 0]
        across = np.full(len(corner), WALL)
        across[order[pair]], across[order[pair + 1]] = order[pair + 1], order[pair]
        return cls(domain.xy, domain.z, domain.group, corner, across)

    def __len__(self) -> int:
        return len(self.corner) // 3

    @property
    def triangles(self) -> Ints:
        return self.corner.reshape(-1, 3)

    @property
    def triangle_group(self) -> Ints:
        return self.group[self.corner[0::3]]

    def points(self, vertex: Ints) -> Floats:
        """Coordinates for shapely, with Z if there is any."""
        return with_z(rows(self.xy, vertex), None if self.z is None else self.z[vertex])

    def diagonals(self) -> Ints:
        """One side for each pair of neighbouring triangles."""
        return np.flatnonzero(self.across > np.arange(len(self.across)))

    def areas(self) -> Floats:
        a, b, c = (rows(self.xy, self.corner[k::3]) for k in range(3))
        return cross(b - a, c - a) / 2

    def centres(self) -> Floats:
        return self.points(self.corner).reshape(len(self), 3, 2 if self.z is None else 3).mean(axis=1)

    def weights(self, xy: Floats, triangle: Ints) -> Floats:
        """(3, n) barycentric weights of points in their triangles."""
        arms = [rows(self.xy, self.corner[3 * triangle + k]) - xy for k in range(3)]
        weights = np.array([cross(arms[k - 2], arms[k - 1]) for k in range(3)])
        total = weights.sum(axis=0)
        return np.divide(weights, total, out=np.full_like(weights, 1 / 3), where=total > 0)

    def heights(self, xy: Floats, triangle: Ints) -> Floats:
        """Z of points on the planes of their triangles; the mesh must have Z."""
        corner_z = np.asarray(self.z)[rows(self.triangles, triangle).T]
        weights = self.weights(xy, triangle)
        # Measured from the nearest corner, so that a point on a corner gets its height exactly.
        base = corner_z[weights.argmax(axis=0), np.arange(len(xy))]
        return base + (weights * (corner_z - base)).sum(axis=0)

    def drape(self, xy: Floats, group: Ints, slack: Floats | float) -> Floats:
        """Z of points that lie on their group's triangles, or about the `slack` off them, which may be by group.

        NaN if the group has no triangle.
        """
        corners, triangle_group = rows(self.xy, self.corner).reshape(-1, 3, 2), self.triangle_group
        boxes = segment_boxes(corners.min(axis=1), corners.max(axis=1))
        reach = (slack[group] if isinstance(slack, np.ndarray) else slack) + 4 * np.spacing(np.abs(xy).max(axis=1))
        z, fit = np.full(len(xy), np.nan), np.full(len(xy), -np.inf)
        sought = np.flatnonzero(np.isin(group, triangle_group))
        while len(sought):
            near = grown(segment_boxes(xy[sought], xy[sought]), reach[sought])
            for point, triangle in pairs_between(near, boxes, group[sought], triangle_group):
                point = sought[point]
                least_weight = self.weights(rows(xy, point), triangle).min(axis=0)
                best = largest_by(point, least_weight)
                best = best[least_weight[best] > fit[point[best]]]
                fit[point[best]], z[point[best]] = least_weight[best], self.heights(xy[point[best]], triangle[best])
            sought, reach = sought[np.isinf(fit[sought])], 16 * reach
        return z

    def wedges(self) -> tuple[int, Ints]:
        """Number the corners of the domain: at a vertex, triangles that no wall parts share one. By side."""
        side = np.flatnonzero(self.across != WALL)
        return components(len(self.corner), side, next_side(self.across[side]))

    def to_shapely(self, triangles: slice) -> Geometries:
        corner = self.triangles[triangles].ravel()
        return ring_polygons(self.points(corner), np.arange(0, len(corner) + 1, 3))
