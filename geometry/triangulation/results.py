"""A triangulated layer as geometries: triangles, the dual graph and the classified vertices."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

import numpy as np
import shapely

from ...support.arrays import Geometries, Ints, first_rows
from ...support.progress import SILENT, Progress
from ..shapes.flat import Polygons, collected
from .colouring import three_colours
from .domain import polygon_domain
from .mesh import WALL, Mesh, next_side
from .methods import TriangulationMethod, map_chunks, triangulate
from .sweep import corner_kinds


def _mesh_of(method: TriangulationMethod, polygons: Polygons, progress: Progress) -> tuple[Mesh, Ints]:
    mesh = triangulate(polygon_domain(polygons, progress.part(0, 0.3)), method, progress.part(0.3, 1))
    return mesh, polygons.part_feature[mesh.triangle_group]


class Triangulated:
    """Triangles are numbered from 0 through the whole layer, in the order of the features."""

    def __init__(
        self, polygons: Polygons, method: TriangulationMethod = TriangulationMethod.FASTEST, progress: Progress = SILENT
    ) -> None:
        chunks = list(map_chunks(partial(_mesh_of, method), polygons, progress))
        self._meshes = [(mesh, first + feature) for first, (mesh, feature) in chunks]
        self.feature = np.concatenate([feature for _, feature in self._meshes])  # by triangle

    def triangles(self) -> Iterator[Geometries]:
        for mesh, _ in self._meshes:
            for step in SILENT.slices(len(mesh), 20_000):
                yield mesh.to_shapely(step)

    def triangles_by_feature(self) -> Iterator[Geometries]:
        """A MultiPolygon for each feature in `np.unique(self.feature)`."""
        for mesh, feature in self._meshes:
            present, owner = np.unique(feature, return_inverse=True)
            yield collected(mesh.to_shapely(slice(0, len(mesh))), owner, len(present))

    def dual(self) -> tuple[Geometries, Ints, Ints]:
        """(Line, first triangle, second triangle). A line bends at the shared side, and so stays inside."""
        found, first = [], 0
        for mesh, _ in self._meshes:
            side, centres = mesh.diagonals(), mesh.centres()
            one, other = side // 3, mesh.across[side] // 3
            middle = (mesh.points(mesh.corner[side]) + mesh.points(mesh.corner[next_side(side)])) / 2
            lines = shapely.linestrings(np.stack([centres[one], middle, centres[other]], axis=1))
            found.append((lines, first + one, first + other))
            first += len(mesh)
        lines, one, other = (np.concatenate(column) for column in zip(*found))
        return lines, one, other

    def vertices(self) -> tuple[Geometries, Ints, Ints, Ints]:
        """(Point, feature, kind, colour) for each corner of the polygons."""
        found = []
        for mesh, feature in self._meshes:
            wall = np.flatnonzero(mesh.across == WALL)
            count, wedge = mesh.wedges()
            before = mesh.corner[wall[first_rows(wedge[next_side(wall)], count)[wedge[wall]]]]
            kind = corner_kinds(mesh.xy, before, mesh.corner[wall], mesh.corner[next_side(wall)])
            found.append(
                (shapely.points(mesh.points(mesh.corner[wall])), feature[wall // 3], kind, three_colours(mesh)[wall])
            )
        points, feature, kind, colour = (np.concatenate(column) for column in zip(*found))
        return points, feature, kind, colour
