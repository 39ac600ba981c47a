"""Lines or points as flat arrays. A point is a path of one vertex."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import shapely

from ...support.arrays import Floats, Geometries, Ints, group_offsets, no_geometries, owners, ragged_take, rows
from .flat import LINES, Polygons, Segments, collected, coordinates_of, simple_parts, with_z


@dataclass
class Paths:
    dimension: int
    xy: Floats  # (n, 2)
    z: Floats | None  # (n,)
    m: Floats | None  # (n,)
    part_offsets: Ints  # the vertices of each part
    feature_offsets: Ints  # the parts of each feature; there may be none
    is_multipart: bool = True  # otherwise no feature has more than one part

    def __len__(self) -> int:
        return len(self.feature_offsets) - 1

    @property
    def vertex_offsets(self) -> Ints:
        """The vertices of each feature."""
        return self.part_offsets[self.feature_offsets]

    @classmethod
    def from_shapely(cls, geometries: Geometries, dimension: int, measures: Sequence[Floats] | None = None) -> Paths:
        """The parts of one dimension; feature i is geometry i. `measures` has the M of each geometry's vertices."""
        parts, feature = simple_parts(geometries, dimension)
        xy, z, part_offsets = coordinates_of(parts)
        paths = cls(dimension, xy, z, None, part_offsets, group_offsets(feature, len(geometries)))
        if measures is not None:
            sizes = np.diff(paths.vertex_offsets).tolist()
            # A feature that lost parts when it was checked no longer matches its measures.
            fitting = [each if len(each) == size else np.full(size, np.nan) for each, size in zip(measures, sizes)]
            paths.m = np.concatenate([np.empty(0), *fitting])
        return paths

    @classmethod
    def around(cls, polygons: Polygons) -> Paths:
        """The rings as closed lines, with the inside on their left."""
        rings = polygons.ring_offsets
        closed = np.insert(np.arange(len(polygons.xy)), rings[1:], rings[:-1])
        z = None if polygons.z is None else polygons.z[closed]
        features = polygons.part_offsets[polygons.feature_offsets]
        return cls(LINES, rows(polygons.xy, closed), z, None, rings + np.arange(len(rings)), features)

    def through(self, vertex: Ints, part_offsets: Ints, feature_offsets: Ints) -> Paths:
        """Other paths, through some of these vertices."""
        z, m = (None if each is None else each[vertex] for each in (self.z, self.m))
        return replace(
            self, xy=rows(self.xy, vertex), z=z, m=m, part_offsets=part_offsets, feature_offsets=feature_offsets
        )

    def take_parts(self, part: Ints, feature_offsets: Ints) -> Paths:
        return self.through(*ragged_take(self.part_offsets, part), feature_offsets)

    def take(self, features: Ints) -> Paths:
        return self.take_parts(*ragged_take(self.feature_offsets, features))

    def segments(self) -> Segments:
        """Owned by feature. A point is a segment of no length."""
        part, feature = owners(self.part_offsets), owners(self.vertex_offsets)
        start = np.flatnonzero(part[:-1] == part[1:]) if self.dimension == LINES else np.arange(len(part))
        return Segments(self.xy, self.z, start, start + (self.dimension == LINES), feature[start])

    def to_shapely(self, singles_as_such: bool = False) -> Geometries:
        """Without M. A multipart geometry for each feature; None where it has no part."""
        points, feature = with_z(self.xy, self.z), owners(self.feature_offsets)
        if not len(feature):
            return no_geometries(len(self))
        is_line = self.dimension == LINES
        parts = shapely.linestrings(points, indices=owners(self.part_offsets)) if is_line else shapely.points(points)
        is_single = (np.diff(self.feature_offsets) == 1)[feature] & (singles_as_such or not self.is_multipart)
        shapes = collected(parts[~is_single], feature[~is_single], len(self), self.dimension)
        shapes[feature[is_single]] = parts[is_single]
        return shapes
