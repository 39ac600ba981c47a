"""The straight strokes of a drawing, and what lies beside them."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely

from ...geometry.exact.predicates import cross
from ...geometry.shapes.flat import LINES, POLYGONS, Segments, collected, simple_parts
from ...support.arrays import Bools, Floats, Geometries, Ints, components, largest_by, no_geometries
from ...support.columns import Columns

_RAYS_AT_ONCE = 500
_PARALLEL = 0.995  # the cosine of about 6°


@dataclass(frozen=True)
class Spot:
    """Something to tell the user about. For a leak, its widest opening and the area that counts as outdoors."""

    place: shapely.Geometry
    area: float = 0.0  # square metres
    width: float = 0.0  # metres


def mask_of(count: int, rows: Ints) -> Bools:
    return np.bincount(rows, minlength=count) > 0


def dot(a: Floats, b: Floats) -> Floats:
    return (a * b).sum(axis=-1)


def norm(vectors: Floats) -> Floats:
    return np.hypot(vectors[..., 0], vectors[..., 1])


def turn(before: Floats, after: Floats) -> Floats:
    """Degrees to the left."""
    return np.degrees(np.arctan2(cross(before, after), dot(before, after)))


def straight_lines(start: Floats, end: Floats) -> Geometries:
    return shapely.linestrings(np.stack([start, end], axis=1)) if len(start) else no_geometries()


def polygons_of(geometries: Geometries | shapely.Geometry) -> Geometries:
    return simple_parts(np.atleast_1d(geometries), POLYGONS)[0]


def lines_of(geometries: Geometries) -> Geometries:
    """Single lines, with the rings of the polygons among them."""
    rings = shapely.boundary(polygons_of(geometries))
    return simple_parts(np.concatenate([geometries, rings]), LINES)[0]


def merged(lines: Geometries) -> Geometries:
    """Joined end to end, wherever just two meet."""
    return lines_of(np.array([shapely.line_merge(shapely.multilinestrings(lines))]))


def rings_among(lines: Geometries) -> Geometries:
    """A polygon for each line that is closed."""
    rings = lines[shapely.is_closed(lines) & (shapely.get_num_coordinates(lines) > 3)]
    xy, ring = shapely.get_coordinates(rings, return_index=True)
    return shapely.polygons(shapely.linearrings(xy, indices=ring)) if len(rings) else no_geometries()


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
    return mask_of(len(parts), inner[areas[inner] < areas[outer]])


def is_near(geometries: Geometries, others: Geometries, distance: float) -> Bools:
    return mask_of(len(geometries), shapely.STRtree(others).query(geometries, "dwithin", distance)[0])


def holds_any(polygons: Geometries, others: Geometries) -> Bools:
    return mask_of(len(polygons), shapely.STRtree(others).query(polygons, "contains")[0])


def lies_in_any(geometries: Geometries, polygons: Geometries) -> Bools:
    return mask_of(len(geometries), shapely.STRtree(geometries).query(polygons, "contains")[1])


def share_within(lines: Geometries, polygons: Geometries, steps: Floats) -> Floats:
    """Of the points at these shares of each line's length."""
    spots = shapely.line_interpolate_point(lines[:, None], steps, normalized=True)
    return lies_in_any(spots.ravel(), polygons).reshape(spots.shape).mean(axis=1)


def clusters(lines: Geometries, distance: float) -> tuple[Geometries, Ints]:
    """(Groups of lines that lie within a distance of one another, each line's group)."""
    count, group = components(len(lines), *shapely.STRtree(lines).query(lines, "dwithin", distance))
    return collected(lines, group, count, LINES), group


def long_axes(geometries: Geometries) -> tuple[Strokes, Floats]:
    """(The middle line of the narrowest rectangle round each geometry, the width of that rectangle)."""
    start, end, width = np.zeros((len(geometries), 2)), np.zeros((len(geometries), 2)), np.zeros(len(geometries))
    for index, hull in enumerate(shapely.convex_hull(geometries)):
        xy = shapely.get_coordinates(hull)
        steps = np.diff(xy, axis=0)
        steps = np.vstack([steps[np.argsort(-norm(steps))[:20]], [(1.0, 0.0)]])
        along = steps / norm(steps)[:, None]
        along = along[np.argmin(np.ptp(cross(along[:, None], xy[None]), axis=1))]
        ahead, aside = dot(along, xy), cross(along, xy)
        middle = np.array([-along[1], along[0]]) * (aside.min() + aside.max()) / 2
        start[index], end[index] = middle + along * ahead.min(), middle + along * ahead.max()
        width[index] = np.ptp(aside)
    return Strokes(start, end, np.arange(len(geometries))), width


@dataclass(frozen=True)
class Strokes(Columns):
    start: Floats  # (n, 2)
    end: Floats  # (n, 2)
    owner: Ints  # the line that each is a part of

    @classmethod
    def of(cls, lines: Geometries) -> Strokes:
        segments = Segments.of_lines(lines)
        strokes = cls(segments.xy[segments.start], segments.xy[segments.end], segments.owner)
        return strokes.take(strokes.length > 0)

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

    def lengthened(self, by: float) -> Geometries:
        """The lines, longer at both ends."""
        return straight_lines(self.start - self.along * by, self.end + self.along * by)

    def first_hits(self, origin: Floats, heading: Floats, reach: Floats | float) -> tuple[Ints, Floats]:
        """(The first stroke on each ray or -1, its distance or infinity). One through the origin does not count."""
        hit, distance = np.full(len(origin), -1, dtype=np.int64), np.full(len(origin), np.inf)
        reach = np.broadcast_to(reach, len(origin))
        rays = straight_lines(origin, origin + heading * reach[:, None])
        for first in range(0, len(rays), _RAYS_AT_ONCE):
            ray, stroke = self.tree.query(rays[first : first + _RAYS_AT_ONCE])
            ray = ray + first
            offset, step = self.start[stroke] - origin[ray], self.end[stroke] - self.start[stroke]
            across = cross(heading[ray], step)
            across[across == 0] = np.nan
            ahead, share = cross(offset, step) / across, cross(offset, heading[ray]) / across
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
