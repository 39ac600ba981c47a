"""The free space of a plan: its polygons less the obstacles, triangulated, with thin walls as edges.

A *floor* is one feature on one storey, and a group of the mesh. A *space* is a connected piece of a floor.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
import shapely

from ...geometry.shapes.boxes import gathered, grown, pairs_between
from ...geometry.shapes.flat import Polygons, Segments
from ...geometry.shapes.ground import Ground
from ...geometry.shapes.local_frames import transformed
from ...geometry.subdivision.dcel import build_dcel, face_measures
from ...geometry.subdivision.heights import Heights
from ...geometry.subdivision.labels import face_windings
from ...geometry.subdivision.noding import node
from ...geometry.triangulation.domain import Domain, inner_domain
from ...geometry.triangulation.mesh import WALL, Mesh, next_side
from ...geometry.triangulation.methods import TriangulationMethod, triangulate
from ...geometry.triangulation.surface import Surfaces
from ...support.arrays import (
    Bools,
    Floats,
    Geometries,
    Ints,
    Lookup,
    components,
    distinct,
    owners,
    pair_order,
    rows,
    sum_by,
)
from ...support.messages import InputError, tr
from ...support.progress import SILENT, Progress
from .gaps import GapWidths, closed_gaps
from .layers import Layer, share_a_storey

_HAIR_ULPS = 4
_HAIR_SHARE = 1e-10  # of a floor's area over its perimeter
_WIDEST_ROUNDING = 1e-4  # metres; reprojecting bends a wall of 50 m by half as much
_ROUNDING_SHARE = 1e-5  # of a floor's extent, if that is less
_LARGE_OBSTACLE = 500  # vertices


def bounds_of(geometries: Geometries) -> Floats:
    return np.ascontiguousarray(shapely.bounds(geometries).reshape(-1, 4).T)


@dataclass
class Pockets:
    """The pieces of free space that were left out for being under the smallest area."""

    floor: Ints
    area: Floats  # square metres


class Boundary(NamedTuple):
    is_frame: bool = False  # each floor is a rectangle that only limits what has to be seen, and is no wall
    is_two_sided: bool = False  # a guard on a thin wall sees both ways


WALLED = Boundary()


class Plan:
    """Three widths are by floor. Cutting a patch moves no border by more than the `hair`, in map units. A blind spot
    narrower than the `blind_width`, in metres, counts as seen. That is never less than the `slack`: how far from a
    wall a given point may be and still count as on it."""

    def __init__(
        self,
        floors: Layer,
        obstacles: Layer,
        ground: Ground,
        min_area: float = 0.0,
        method: TriangulationMethod = TriangulationMethod.DELAUNAY,
        progress: Progress = SILENT,
        blind_width: float = 0.0,
        boundary: Boundary = WALLED,
    ) -> None:
        if not 0 <= blind_width < np.inf:
            raise InputError(tr("The blind width must be 0 or more metres."))
        if not 0 <= min_area < np.inf:
            raise InputError(tr("The smallest area must be 0 or more square metres."))
        self.floors, self.ground, self.boundary = floors, ground, boundary
        self.boxes = bounds_of(floors.geometries)
        self.middles = np.ascontiguousarray((self.boxes[:2] + self.boxes[2:]).T / 2)
        self.frames = ground.frames(self.middles)
        self.scale = np.linalg.svd(self.frames, compute_uv=False)[:, 0]  # the most metres to a map unit
        self.area_scale = np.abs(np.linalg.det(self.frames))
        self.ulp = np.spacing(np.abs(self.boxes).max(axis=0, initial=0.0))
        self.extent = (self.boxes[2:] - self.boxes[:2]).max(axis=0, initial=0.0)
        girth = shapely.area(floors.geometries) / shapely.length(floors.geometries)
        self.hair = np.maximum(_HAIR_ULPS * self.ulp, _HAIR_SHARE * girth)
        self.hair_metres = self.hair * self.scale
        self.slack = np.maximum(64 * self.ulp, 1e-9 * self.extent)
        self.blind_width = np.maximum(blind_width, self.slack * self.scale)
        item, floor = self.near_floors(bounds_of(obstacles.geometries), obstacles.storey)
        self.has_obstacles = np.bincount(floor, minlength=len(floors)) > 0
        shapes = self._trimmed(obstacles.geometries[item], floor)
        self.domain, self.pockets = self._free_domain(shapes, floor, min_area, progress.part(0, 0.5))
        self.mesh: Mesh = triangulate(self.domain, method, progress.part(0.5, 1))
        self.floor = self.mesh.triangle_group  # by triangle

    def near_floors(self, boxes: Floats, storey: Ints) -> tuple[Ints, Ints]:
        """(Box, floor) where a box meets the box of a floor on its storey, sorted."""
        item, floor = gathered(pairs_between(boxes, grown(self.boxes, self.slack)))
        same = np.flatnonzero(share_a_storey(storey[item], self.floors.storey[floor]))
        same = same[pair_order(item[same], floor[same])]
        return item[same], floor[same]

    def storey_of(self, triangle: Ints) -> Ints:
        return self.floors.storey[self.floor[triangle]]

    def to_metres(self, xy: Floats, floor: Ints) -> Floats:
        """East and north of the middle of each point's floor."""
        return transformed(rows(self.frames, floor), xy - rows(self.middles, floor))

    def _linework(self, obstacles: Geometries, floor: Ints, progress: Progress) -> tuple[Segments, Bools, Ints]:
        """(The edges of the floors and the obstacles, whether each bounds an area, the floor of each point)."""
        polygons = Polygons.from_shapely(np.concatenate([self.floors.geometries, obstacles]))
        solid, thin = polygons.segments(), Segments.of_lines(obstacles)
        segments = Segments.joined([solid, thin], [0, len(self.floors)])
        source, owner_floor = np.arange(len(segments.start)), np.append(np.arange(len(self.floors)), floor)
        if len(obstacles) or len(polygons.ring_offsets) - 1 > len(self.floors):
            widest = np.minimum(_WIDEST_ROUNDING / self.scale, _ROUNDING_SHARE * self.extent)
            reach = GapWidths(self.slack, np.maximum(self.slack, widest))
            is_obstacle = segments.owner >= len(self.floors)
            segments, source = closed_gaps(segments, owner_floor[segments.owner], is_obstacle, reach, progress)
        group = np.zeros(len(segments.xy), dtype=np.int64)
        group[segments.start] = group[segments.end] = owner_floor[segments.owner]
        return segments, source < len(solid.start), group

    def _free_domain(
        self, obstacles: Geometries, floor: Ints, min_area: float, progress: Progress
    ) -> tuple[Domain, Pockets]:
        segments, is_solid, group = self._linework(obstacles, floor, progress.part(0, 0.1))
        noded = node(segments, group, progress.part(0.1, 0.6))
        dcel = build_dcel(noded.xy, noded.top, noded.bottom, progress.part(0.6, 0.8))
        bounds = is_solid[noded.piece_segment]
        is_obstacle = (segments.owner[noded.piece_segment[bounds]] >= len(self.floors)).astype(np.int64)
        winding = face_windings(dcel, noded.piece_half[bounds], is_obstacle, 2).toarray()

        vertex_floor = np.asarray(noded.group)
        area, perimeter, vertex = face_measures(dcel)
        face_floor = np.append(vertex_floor, 0)[vertex]
        square_metres = area * np.append(self.area_scale, 0)[face_floor]
        # An obstacle snapped to a slanted wall leaves a face as thin as a rounding error, which is no space.
        is_trace = (area <= perimeter * np.append(self.ulp, 0)[face_floor]) & np.isin(face_floor, floor)
        free = (winding[:, 0] > 0) & (winding[:, 1] <= 0) & ~is_trace
        small = free & (square_metres < min_area) & (min_area > 0)
        domain, used = inner_domain(dcel, free & ~small, vertex_floor)
        if shapely.has_z(self.floors.geometries).any():
            domain.z = Heights(noded, segments).on_border(used, domain.group)
            inside, surfaces = np.isnan(domain.z), Surfaces(Polygons.from_shapely(self.floors.geometries))
            domain.z[inside] = surfaces.at(domain.xy[inside], domain.group[inside], progress=progress)
        return domain, Pockets(face_floor[small], square_metres[small])

    def _trimmed(self, shapes: Geometries, floor: Ints) -> Geometries:
        """One wall layer of a whole building must not be noded again in full for every room."""
        shapes = shapes.copy()
        window = grown(self.boxes, self.extent)[:, floor]
        box = bounds_of(shapes)
        sticks_out = ((box[:2] < window[:2]) | (box[2:] > window[2:])).any(axis=0)
        large = np.flatnonzero(sticks_out & (shapely.get_num_coordinates(shapes) > _LARGE_OBSTACLE))
        shapes[large] = shapely.intersection(shapes[large], shapely.box(*window[:, large]))
        return shapes

    @cached_property
    def space(self) -> Ints:
        """By triangle."""
        side = self.mesh.diagonals()
        return components(len(self.mesh), side // 3, self.mesh.across[side] // 3)[1]

    @property
    def space_count(self) -> int:
        return int(self.space.max(initial=-1)) + 1

    @cached_property
    def walls(self) -> Ints:
        """The sides on walls. Each starts one corner of the free space, which has the same number as the wall."""
        return np.flatnonzero(self.mesh.across == WALL)

    @cached_property
    def corner(self) -> Ints:
        """For each side, the corner of the free space in which it starts."""
        count, wedge = self.mesh.wedges()
        number = np.empty(count, dtype=np.int64)
        number[wedge[self.walls]] = np.arange(len(self.walls))
        return number[wedge]

    @cached_property
    def corner_sides(self) -> Lookup:
        return Lookup(self.corner, len(self.walls))

    @cached_property
    def vertex_sides(self) -> Lookup:
        return Lookup(self.mesh.corner, len(self.mesh.xy))

    @cached_property
    def wall_before(self) -> Ints:
        """For each corner, the side on the wall that ends there."""
        before = np.empty(len(self.walls), dtype=np.int64)
        before[self.corner[next_side(self.walls)]] = self.walls
        return before

    @cached_property
    def far_face(self) -> Ints:
        """For each wall, the other face of the same thin wall, or -1."""
        start, end = self.mesh.corner[self.walls], self.mesh.corner[next_side(self.walls)]
        first, edge = distinct(np.minimum(start, end) * len(self.mesh.xy) + np.maximum(start, end))
        other = sum_by(edge, np.arange(len(edge)), len(first)).astype(np.int64)[edge] - np.arange(len(edge))
        return np.where(np.bincount(edge)[edge] == 2, other, -1)

    def ends(self, side: Ints) -> tuple[Floats, Floats]:
        mesh = self.mesh
        return rows(mesh.xy, mesh.corner[side]), rows(mesh.xy, mesh.corner[next_side(side)])

    def corners_of(self, triangle: Ints) -> list[Floats]:
        return [rows(self.mesh.xy, self.mesh.corner[3 * triangle + k]) for k in range(3)]

    @cached_property
    def triangle_boxes(self) -> Floats:
        corners = np.array(self.corners_of(np.arange(len(self.mesh))))
        return np.ascontiguousarray(np.hstack([corners.min(axis=0), corners.max(axis=0)]).T)

    def boxes_of(self, cell: Ints) -> Floats:
        """Round each set of triangles. `cell` numbers the sets, by triangle."""
        signs, boxes = np.array([[1], [1], [-1], [-1]]), np.full((4, cell.max(initial=-1) + 1), np.inf)
        for least, own in zip(boxes, signs * self.triangle_boxes):
            np.minimum.at(least, cell, own)
        return signs * boxes

    def extents(self, cell: Ints) -> Floats:
        """At least the metres across each such set."""
        boxes = self.boxes_of(cell)
        return 1.01 * np.hypot(*(boxes[2:] - boxes[:2])) * self.scale[self.floor[np.unique(cell, return_index=True)[1]]]

    def heights(self, xy: Floats, triangle: Ints) -> Floats | None:
        """Z of points on the planes of their triangles."""
        return None if self.mesh.z is None else self.mesh.heights(xy, triangle)

    def draped(self, polygons: Polygons, floor: Ints) -> Polygons:
        """Give polygons, each in a floor, the heights of the floor."""
        if self.mesh.z is not None:
            polygons.z = self.mesh.drape(polygons.xy, floor[owners(polygons.vertex_offsets)], self.slack)
        return polygons

    def on_frame(self, xy: Floats, triangle: Ints) -> Bools:
        box, slack = self.boxes[:, self.floor[triangle]], self.slack[self.floor[triangle]]
        return (np.minimum(xy.T - box[:2], box[2:] - xy.T).min(axis=0) <= slack) & self.boundary.is_frame

    def is_wall(self, side: Ints) -> Bools:
        return self.mesh.across[side] == WALL
