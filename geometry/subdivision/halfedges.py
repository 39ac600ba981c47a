"""The DCEL of a layer of polygons or lines, for looking at."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ...support.arrays import Floats, Geometries
from ...support.progress import SILENT, Progress
from ..shapes.flat import Polygons, Segments, with_z
from .dcel import Dcel, build_dcel
from .heights import vertex_heights
from .labels import face_windings
from .noding import node
from .tracing import Tracer


@dataclass
class LayerDcel:
    dcel: Dcel
    z: Floats | None  # by vertex
    face_features: sparse.csr_matrix  # (face, feature)

    @property
    def points(self) -> Floats:
        return with_z(self.dcel.xy, self.z)

    def bounded_faces(self) -> Geometries:
        """Faces 1 and up."""
        count = self.dcel.face_count - 1
        polygons, vertex = Tracer(self.dcel).trace(np.arange(count), np.arange(count) + 1, count)
        polygons.z = None if self.z is None else self.z[vertex]
        return polygons.parts_to_shapely()


def all_segments(geometries: Geometries) -> tuple[Segments, int]:
    """The polygons' boundaries and then the lines, owned by feature; and how many are boundaries."""
    boundaries = Polygons.from_shapely(geometries).segments()
    return Segments.joined([boundaries, Segments.of_lines(geometries)], [0, 0]), len(boundaries.start)


def layer_dcel(geometries: Geometries, progress: Progress = SILENT) -> LayerDcel:
    segments, boundary_count = all_segments(geometries)
    noded = node(segments, progress=progress.part(0, 0.6))
    dcel = build_dcel(noded.xy, noded.top, noded.bottom, progress.part(0.6, 0.9))
    bounds = noded.piece_segment < boundary_count
    owner = segments.owner[noded.piece_segment[bounds]]
    face_features = face_windings(dcel, noded.piece_half[bounds], owner, len(geometries), progress.part(0.9, 1)) > 0
    return LayerDcel(dcel, vertex_heights(noded, segments), face_features)
