"""Geometries as flat arrays, and the way from shapely and back."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import shapely

from ...support.arrays import (
    Bools,
    Floats,
    Geometries,
    Ints,
    cyclic_next,
    group_offsets,
    joined_offsets,
    no_geometries,
    offsets_of,
    owners,
    ragged_rows,
    ragged_take,
    rows,
    run_heads,
    stable_order,
    sum_by,
)
from ..exact.predicates import cross, orient_at

POINTS, LINES, POLYGONS = 0, 1, 2  # dimensions


def simple_parts(geometries: Geometries, dimension: int | None = None) -> tuple[Geometries, Ints]:
    """The non-empty single parts (of one dimension, if given) in order, and the index of the geometry of each."""
    parts, source = np.asarray(geometries, dtype=object), np.arange(len(geometries))
    while True:
        multiple = shapely.get_type_id(parts) >= shapely.GeometryType.MULTIPOINT
        if not multiple.any():
            break
        inner, parent = shapely.get_parts(parts[multiple], return_index=True)
        position = np.concatenate([np.flatnonzero(~multiple), np.flatnonzero(multiple)[parent]])
        order = stable_order(position)
        parts, source = np.concatenate([parts[~multiple], inner])[order], source[position[order]]
    keep = ~shapely.is_missing(parts) & ~shapely.is_empty(parts)
    if dimension is not None:
        keep &= shapely.get_dimensions(parts) == dimension
    return parts[keep], source[keep]


def collected(parts: Geometries, owner: Ints, count: int, dimension: int = POLYGONS) -> Geometries:
    """One multipart geometry for each of `count` owners; None where there is no part."""
    result = no_geometries(count)
    if len(parts):
        order = stable_order(owner)
        collect = (shapely.multipoints, shapely.multilinestrings, shapely.multipolygons)[dimension]
        collect(parts[order], indices=owner[order], out=result)
    return result


def coordinates_of(geometries: Geometries) -> tuple[Floats, Floats | None, Ints]:
    """All vertices: xy, z (None if no geometry has any, NaN for those that have none) and offsets by geometry."""
    has_z = bool(shapely.has_z(geometries).any())
    points = shapely.get_coordinates(geometries, include_z=has_z)
    offsets = offsets_of(shapely.get_num_coordinates(geometries))
    return np.ascontiguousarray(points[:, :2]), points[:, 2].copy() if has_z else None, offsets


def with_z(xy: Floats, z: Floats | None) -> Floats:
    """Coordinates for shapely. An unknown height becomes 0, since a ring with NaN in it does not close."""
    return xy if z is None else np.column_stack([xy, np.nan_to_num(z, nan=0.0)])


def joined_points(sets: Sequence[Any]) -> tuple[Floats, Floats | None]:
    """The `xy` and the `z` of several sets. Where only some have heights, those of the others are NaN."""
    xy = np.concatenate([np.empty((0, 2)), *(each.xy for each in sets)])
    if all(each.z is None for each in sets):
        return xy, None
    return xy, np.concatenate([np.full(len(each.xy), np.nan) if each.z is None else each.z for each in sets])


def ragged_boxes(xy: Floats, starts: Ints) -> Floats:
    """(4, n), of the points from each start to the next. No item may be empty."""
    return np.array([extreme.reduceat(axis, starts) for extreme in (np.minimum, np.maximum) for axis in xy.T])


def ring_polygons(points: Floats, offsets: Ints) -> Geometries:
    """A polygon without holes for each unclosed ring of a ragged array of (n, 2) or (n, 3) points."""
    if len(offsets) < 2:
        return no_geometries()
    return shapely.polygons(shapely.linearrings(points, indices=owners(offsets)))


def ring_areas(xy: Floats, offsets: Ints) -> Floats:
    """Signed areas of unclosed rings, measured from each ring's first vertex to keep precision far from the origin."""
    ring = owners(offsets)
    local = xy - rows(xy, offsets[:-1][ring])
    return sum_by(ring, cross(local, rows(local, cyclic_next(offsets))), len(offsets) - 1) / 2


def runs_anticlockwise(xy: Floats, offsets: Ints) -> Bools:
    """The exact direction of simple unclosed rings with no repeated points: the turn at an extreme vertex."""
    if len(offsets) < 2:
        return np.zeros(0, dtype=bool)
    ring, first, last = owners(offsets), offsets[:-1], offsets[1:] - 1
    x_on_top = np.where(xy[:, 1] == np.maximum.reduceat(xy[:, 1], first)[ring], xy[:, 0], np.inf)
    extreme = np.flatnonzero(x_on_top == np.minimum.reduceat(x_on_top, first)[ring])
    extreme = extreme[run_heads(ring[extreme])]
    before, after = np.where(extreme == first, last, extreme - 1), np.where(extreme == last, first, extreme + 1)
    return orient_at(xy, before, extreme, after) > 0


def _turning(offsets: Ints, turns: Bools) -> Ints:
    """The order of rows that reverses some rings."""
    order, size = np.arange(offsets[-1]), np.diff(offsets)
    return np.where(np.repeat(turns, size), np.repeat(offsets[:-1] + offsets[1:] - 1, size) - order, order)


@dataclass
class Segments:
    """Directed segments between rows of `xy`."""

    xy: Floats  # (n, 2)
    z: Floats | None  # (n,)
    start: Ints  # (s,) row of xy
    end: Ints  # (s,)
    owner: Ints  # (s,) the feature or part that each belongs to

    @classmethod
    def of_lines(cls, geometries: Geometries) -> Segments:
        """The segments of all line parts, owned by their geometry."""
        lines, source = simple_parts(geometries, LINES)
        xy, z, offsets = coordinates_of(lines)
        line = owners(offsets)
        start = np.flatnonzero(line[:-1] == line[1:])
        return cls(xy, z, start, start + 1, source[line[start]])

    def ends(self, segments: Ints | slice = np.s_[:]) -> tuple[Floats, Floats]:
        """(The first points, the last points) of some of the segments, or of all."""
        return rows(self.xy, self.start[segments]), rows(self.xy, self.end[segments])

    def take(self, segments: Ints) -> Segments:
        """Some of the segments, with only the points that they use."""
        used, row = np.unique(np.append(self.start[segments], self.end[segments]), return_inverse=True)
        z = None if self.z is None else self.z[used]
        return Segments(rows(self.xy, used), z, row[: len(segments)], row[len(segments) :], self.owner[segments])

    @classmethod
    def joined(cls, sets: list[Segments], first_owner: list[int]) -> Segments:
        """Several sets as one, with the owners of set i numbered from `first_owner[i]`."""
        base = offsets_of(np.array([len(each.xy) for each in sets]))
        return cls(
            *joined_points(sets),
            np.concatenate([each.start + shift for each, shift in zip(sets, base)]),
            np.concatenate([each.end + shift for each, shift in zip(sets, base)]),
            np.concatenate([each.owner + shift for each, shift in zip(sets, first_owner)]),
        )


@dataclass
class Polygons:
    """Valid multipolygons. Rings are unclosed, have no repeated points, and keep the interior on their left."""

    xy: Floats  # (n, 2)
    z: Floats | None  # (n,)
    ring_offsets: Ints  # the vertices of each ring
    part_offsets: Ints  # the rings of each part, shell first
    feature_offsets: Ints  # the parts of each feature; there may be none
    is_turned: Bools | None = None  # by ring: whether it was drawn in the other direction

    def __len__(self) -> int:
        return len(self.feature_offsets) - 1

    @property
    def part_count(self) -> int:
        return len(self.part_offsets) - 1

    @property
    def part_feature(self) -> Ints:
        return owners(self.feature_offsets)

    @property
    def vertex_offsets(self) -> Ints:
        """The vertices of each feature."""
        return self.ring_offsets[self.part_offsets[self.feature_offsets]]

    @classmethod
    def from_shapely(cls, geometries: Geometries) -> Polygons:
        """The polygon parts of valid geometries; feature i is geometry i."""
        parts, feature = simple_parts(geometries, POLYGONS)
        xy, z, part_vertices = coordinates_of(parts)
        # Only parts with holes are taken apart, since shapely copies each ring that it hands out.
        holed = np.flatnonzero(shapely.get_num_interior_rings(parts) > 0)
        part_offsets = offsets_of(shapely.get_num_interior_rings(parts) + 1)
        size = np.repeat(np.diff(part_vertices), np.diff(part_offsets))
        size[ragged_rows(part_offsets, holed)[1]] = shapely.get_num_coordinates(shapely.get_rings(parts[holed]))
        part_offsets = offsets_of(size > 0)[part_offsets]
        ring = owners(offsets_of(size[size > 0]))

        kept = np.flatnonzero((ring[:-1] == ring[1:]) & ((xy[:-1, 0] != xy[1:, 0]) | (xy[:-1, 1] != xy[1:, 1])))
        ring = ring[kept]
        ring_offsets = group_offsets(ring, int(part_offsets[-1]))
        is_shell = run_heads(owners(part_offsets))
        is_turned = runs_anticlockwise(rows(xy, kept), ring_offsets) != is_shell
        kept = kept[_turning(ring_offsets, is_turned)]
        feature_offsets = group_offsets(feature, len(geometries))
        z = None if z is None else z[kept]
        return cls(rows(xy, kept), z, ring_offsets, part_offsets, feature_offsets, is_turned)

    @classmethod
    def joined(cls, sets: list[Polygons]) -> Polygons:
        """The features of all sets, one after another."""
        rings, parts, features = (
            joined_offsets([getattr(each, name) for each in sets])
            for name in ("ring_offsets", "part_offsets", "feature_offsets")
        )
        turns = [each.is_turned for each in sets if each.is_turned is not None]
        is_turned = np.concatenate(turns) if sets and len(turns) == len(sets) else None
        return cls(*joined_points(sets), rings, parts, features, is_turned)

    def closed_rings(self) -> tuple[Floats, Ints]:
        """(Points, offsets), with Z if there is any, and each ring's first point once more at its end."""
        offsets = self.ring_offsets + np.arange(len(self.ring_offsets))
        step = np.ones(offsets[-1], dtype=np.int64)
        step[offsets[1:] - 1], step[offsets[1:-1]] = 1 - np.diff(self.ring_offsets), np.diff(self.ring_offsets)[:-1]
        return rows(with_z(self.xy, self.z), np.cumsum(step) - 1), offsets

    def parts_to_shapely(self) -> Geometries:
        """A Polygon for each part."""
        return self._built(is_multipart=False)

    def _built(self, is_multipart: bool) -> Geometries:
        """A geometry for each part, or for each feature, which must then have one."""
        if not self.part_count:
            return no_geometries()
        points, rings = self.closed_rings()
        # This version's from_ragged_array writes past a buffer when a polygon has many rings (shapely's PR 2291).
        if shapely.__version__.startswith("2.1.0"):
            parts = shapely.polygons(
                shapely.linearrings(points, indices=owners(rings)), indices=owners(self.part_offsets)
            )
            return shapely.multipolygons(parts, indices=self.part_feature) if is_multipart else parts
        kind = shapely.GeometryType.MULTIPOLYGON if is_multipart else shapely.GeometryType.POLYGON
        return shapely.from_ragged_array(
            kind, points, (rings, self.part_offsets, self.feature_offsets)[: 2 + is_multipart]
        )

    def to_shapely(self, singles_as_polygons: bool = False) -> Geometries:
        """A MultiPolygon for each feature; None where it has no part."""
        shapes, count = no_geometries(len(self)), np.diff(self.feature_offsets)
        is_single = (count == 1) & singles_as_polygons
        for is_multipart, is_chosen in ((False, is_single), (True, (count > 0) & ~is_single)):
            chosen = self if is_chosen.all() else self.take(np.flatnonzero(is_chosen))
            shapes[is_chosen] = chosen._built(is_multipart)
        return shapes

    def exploded(self) -> Polygons:
        """Each part as a feature of its own."""
        return Polygons(self.xy, self.z, self.ring_offsets, self.part_offsets, np.arange(self.part_count + 1))

    def take(self, features: Ints) -> Polygons:
        part, features = ragged_take(self.feature_offsets, features)
        ring, parts = ragged_take(self.part_offsets, part)
        vertex, rings = ragged_take(self.ring_offsets, ring)
        return Polygons(rows(self.xy, vertex), None if self.z is None else self.z[vertex], rings, parts, features)

    def as_drawn(self, features: Ints) -> Polygons:
        """`take`, for output only: each ring has the direction and the first vertex with which it came."""
        taken = self.take(features)
        if self.is_turned is None:
            return taken
        rings = ragged_rows(self.part_offsets, ragged_rows(self.feature_offsets, features)[1])[1]
        order = _turning(taken.ring_offsets, self.is_turned[rings])
        return replace(taken, xy=rows(taken.xy, order), z=None if taken.z is None else taken.z[order])

    def segments(self) -> Segments:
        """The boundary, owned by feature. Segment i starts at vertex i."""
        start = np.arange(len(self.xy))
        return Segments(self.xy, self.z, start, cyclic_next(self.ring_offsets), owners(self.vertex_offsets))

    def boxes(self) -> Floats:
        """Of each feature; none may be empty."""
        return ragged_boxes(self.xy, self.vertex_offsets[:-1])

    def perimeters(self) -> Floats:
        border = self.segments()
        return sum_by(border.owner, np.hypot(*(rows(self.xy, border.end) - self.xy).T), len(self))

    def areas(self) -> Floats:
        """Each feature's area in map units."""
        ring_feature = self.part_feature[owners(self.part_offsets)]
        return sum_by(ring_feature, ring_areas(self.xy, self.ring_offsets), len(self))
