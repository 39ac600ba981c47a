"""The straight strokes of a drawing, and what lies beside them."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely

from ...geometry.shapes.flat import LINES, POLYGONS, Segments, no_geometries, simple_parts
from ...support.arrays import Bools, Floats, Geometries, Ints, components, largest_by

_RAYS_AT_ONCE = 500
_PARALLEL = 0.995  # the cosine of about 6°


def dot(a: Floats, b: Floats) -> Floats:
    return (a * b).sum(axis=-1)


def wedge(a: Floats, b: Floats) -> Floats:
    return a[..., 0] * b[..., 1] - a[..., 1] * b[..., 0]


def norm(vectors: Floats) -> Floats:
    return np.hypot(vectors[..., 0], vectors[..., 1])


def turn(before: Floats, after: Floats) -> Floats:
    """Degrees to the left."""
    return np.degrees(np.arctan2(wedge(before, after), dot(before, after)))


def straight_lines(start: Floats, end: Floats) -> Geometries:
    return shapely.linestrings(np.stack([start, end], axis=1)) if len(start) else no_geometries()


def polygons_of(geometries: Geometries | shapely.Geometry) -> Geometries:
    return simple_parts(np.atleast_1d(geometries), POLYGONS)[0]


def lines_of(geometries: Geometries) -> Geometries:
    """Single lines, with the rings of the polygons among them."""
    rings = shapely.boundary(polygons_of(geometries))
    return simple_parts(np.concatenate([geometries, rings]), LINES)[0]


def mean_width(polygons: Geometries) -> Floats:
    """The width of a long strip, and half that of a square."""
    return 2 * shapely.area(polygons) / np.maximum(shapely.length(polygons), np.finfo(float).tiny)


def is_narrower(polygons: Geometries, width: float) -> Bools:
    """Everywhere."""
    return shapely.is_empty(shapely.buffer(polygons, -width / 2, quad_segs=2))


def lies_in_larger(parts: Geometries) -> Bools:
    """Parts that lie in a hole of a larger one."""
    filled, areas = shapely.polygons(shapely.get_exterior_ring(parts)), shapely.area(parts)
    outer, inner = shapely.STRtree(shapely.point_on_surface(parts)).query(filled, "contains")
    return np.bincount(inner[areas[inner] < areas[outer]], minlength=len(parts)) > 0


def is_near(geometries: Geometries, others: Geometries, distance: float) -> Bools:
    near = np.zeros(len(geometries), dtype=bool)
    near[shapely.STRtree(others).query(geometries, "dwithin", distance)[0]] = True
    return near


def clusters(lines: Geometries, distance: float) -> tuple[Geometries, Ints]:
    """(Groups of lines that lie within a distance of one another, each line's group)."""
    if not len(lines):
        return no_geometries(), np.zeros(0, dtype=np.int64)
    _, group = components(len(lines), *shapely.STRtree(lines).query(lines, "dwithin", distance))
    order = np.argsort(group, kind="stable")
    return shapely.multilinestrings(lines[order], indices=group[order]), group


def long_axes(geometries: Geometries) -> tuple[Strokes, Floats]:
    """(The middle line of the narrowest rectangle round each geometry, the width of that rectangle)."""
    start, end, width = np.zeros((len(geometries), 2)), np.zeros((len(geometries), 2)), np.zeros(len(geometries))
    for index, hull in enumerate(shapely.convex_hull(geometries)):
        xy = shapely.get_coordinates(hull)
        steps = np.diff(xy, axis=0)
        steps = np.vstack([steps[np.argsort(-norm(steps))[:20]], [(1.0, 0.0)]])
        along = steps / norm(steps)[:, None]
        along = along[np.argmin(np.ptp(wedge(along[:, None], xy[None]), axis=1))]
        ahead, aside = dot(along, xy), wedge(along, xy)
        middle = np.array([-along[1], along[0]]) * (aside.min() + aside.max()) / 2
        start[index], end[index] = middle + along * ahead.min(), middle + along * ahead.max()
        width[index] = np.ptp(aside)
    return Strokes(start, end, np.arange(len(geometries))), width


@dataclass(frozen=True)
class Strokes:
    start: Floats  # (n, 2)
    end: Floats  # (n, 2)
    owner: Ints  # the line that each is a part of

    @classmethod
    def of(cls, lines: Geometries) -> Strokes:
        segments = Segments.of_lines(lines)
        strokes = cls(segments.xy[segments.start], segments.xy[segments.end], segments.owner)
        return strokes.take(strokes.length > 0)

    def __len__(self) -> int:
        return len(self.owner)

    def take(self, some: Ints | Bools) -> Strokes:
        return Strokes(self.start[some], self.end[some], self.owner[some])

    @cached_property
    def length(self) -> Floats:
        return norm(self.end - self.start)

    @cached_property
    def middle(self) -> Floats:
        return (self.start + self.end) / 2

    @cached_property
    def along(self) -> Floats:
        return (self.end - self.start) / self.length[:, None]

    @cached_property
    def right(self) -> Floats:
        return self.along[:, ::-1] * (1, -1)

    @cached_property
    def lines(self) -> Geometries:
        return straight_lines(self.start, self.end)

    @cached_property
    def tree(self) -> shapely.STRtree:
        return shapely.STRtree(self.lines)

    def first_hits(self, origin: Floats, heading: Floats, reach: Floats | float) -> tuple[Ints, Floats]:
        """(The first stroke on each ray or -1, its distance or infinity). One through the origin does not count."""
        hit, distance = np.full(len(origin), -1, dtype=np.int64), np.full(len(origin), np.inf)
        reach = np.broadcast_to(reach, len(origin))
        rays = straight_lines(origin, origin + heading * reach[:, None])
        for first in range(0, len(rays), _RAYS_AT_ONCE):
            ray, stroke = self.tree.query(rays[first : first + _RAYS_AT_ONCE])
            ray = ray + first
            offset, step = self.start[stroke] - origin[ray], self.end[stroke] - self.start[stroke]
            across = wedge(heading[ray], step)
            across[across == 0] = np.nan
            ahead, share = wedge(offset, step) / across, wedge(offset, heading[ray]) / across
            met = np.flatnonzero((ahead > 1e-4 * reach[ray]) & (ahead <= reach[ray]) & (share >= 0) & (share <= 1))
            met = met[largest_by(ray[met], -ahead[met])]
            hit[ray[met]], distance[ray[met]] = stroke[met], ahead[met]
        return hit, distance

    def is_parallel(self, others: Ints, some: Ints | slice) -> Bools:
        return np.abs(dot(self.along[some], self.along[others])) > _PARALLEL

    def beside(self, some: Ints, reach: Floats | float) -> Floats:
        """(n, 2): how far the next stroke is on each side, the nearer first; infinity unless it is parallel."""
        found = []
        for side in (1, -1):
            hit, distance = self.first_hits(self.middle[some], side * self.right[some], reach)
            found.append(np.where(self.is_parallel(hit, some), distance, np.inf))
        return np.sort(np.column_stack(found), axis=1)

    def sample(self, count: int) -> Ints:
        """Strokes at even steps along the whole length, so that a long one comes up several times."""
        reached = np.cumsum(self.length)
        return np.searchsorted(reached, (np.arange(count) + 0.5) / count * reached[-1])
