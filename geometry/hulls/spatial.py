"""Convex hulls in space, for groups of points: a bulk cull in floats, the exact hull, and its faces as polygons."""

from __future__ import annotations

from dataclasses import dataclass
from fractions import Fraction
from itertools import product

import numpy as np

from ...support.arrays import Floats, Geometries, Ints, cyclic_next, offsets_of, owners, rows, shuffled, sum_by
from ...support.progress import SILENT, Progress
from ..exact.arithmetic import as_integers
from ..shapes.flat import collected, ring_polygons
from ..shapes.ground import Ground
from .incremental import Plane, hull_faces
from .planar import hull_vertices

_WORTH_CULLING = 2000
_SAMPLE = 50_000
_MARGIN = 1e-9  # of the cloud's size; far above the rounding error of the cull
_WORTH_CULLING_AGAIN = 30_000
_TESTS_PER_BLOCK = 1 << 21


@dataclass
class Solids:
    """By group. A flat group has one face and a volume of 0; one on a line or at a point has no geometry."""

    shapes: Geometries  # MultiPolygon Z, with faces anticlockwise from outside
    volume: Floats  # cubic metres
    surface: Floats  # square metres


def _exact_hull(xyz: Floats, progress: Progress = SILENT) -> tuple[dict[Plane, set[int]], float]:
    integers, exponent = as_integers(xyz.reshape(-1, 1))
    faces, volume = hull_faces(list(map(tuple, integers.reshape(-1, 3).tolist())), progress)
    return faces, float(Fraction(volume, 6) * Fraction(2) ** (3 * int(exponent[0])))


def outer_points(xyz: Floats, progress: Progress = SILENT) -> Ints:
    """The rows that may be on the hull. A round cloud keeps many at first, and is culled again in more directions."""
    row = _beyond_extremes(xyz, _directions(1), progress.part(0, 0.5))
    if len(row) >= _WORTH_CULLING_AGAIN:
        row = row[_beyond_extremes(rows(xyz, row), _directions(5), progress.part(0.5, 1))]
    return row


def _directions(steps: int) -> Floats:
    """To the points of a grid on a cube, so many steps from the middle of a face to its edge."""
    grid = np.array(list(product(range(-steps, steps + 1), repeat=3)), dtype=np.float64)
    return grid[np.abs(grid).max(axis=1) == steps]


def _beyond_extremes(xyz: Floats, directions: Floats, progress: Progress) -> Ints:
    """The rows that are not plainly inside the hull of the cloud's extremes in these directions."""
    sample = xyz[:: len(xyz) // _SAMPLE + 1]
    size = np.ptp(sample, axis=0)
    if len(xyz) < _WORTH_CULLING or not size.all():
        return np.arange(len(xyz))
    scaled = np.ascontiguousarray(((sample - sample[0]) / size).T)
    extremes = sample[np.unique([(direction @ scaled).argmax() for direction in directions])]
    faces, volume = _exact_hull(extremes)
    if not volume:
        return np.arange(len(xyz))
    centre = extremes.mean(axis=0)
    normals = np.array([[value / max(map(abs, plane[:3])) for value in plane[:3]] for plane in faces]) * size
    normals /= np.linalg.norm(normals, axis=1)[:, None]
    reach = (normals * (extremes[[min(corners) for corners in faces.values()]] - centre) / size).sum(axis=1) - _MARGIN
    outer = []
    for block in progress.slices(len(xyz), _TESTS_PER_BLOCK // max(len(normals), 64)):
        local = (np.ascontiguousarray(xyz[block].T) - centre[:, None]) / size[:, None]
        far = np.flatnonzero(np.einsum("ij,ij->j", local, local) >= max(reach.min(), 0) ** 2)
        outer.append(block.start + far[(normals @ local[:, far] > reach[:, None]).any(axis=0)])
    return np.concatenate(outer)


def convex_solids(xyz: Floats, offsets: Ints, ground: Ground, progress: Progress = SILENT) -> Solids:
    """Z is in the map's own linear unit, or in metres where the map is in degrees."""
    count = len(offsets) - 1
    volume = np.zeros(count)
    members: list[int] = []
    sizes, face_group, axes = [], [], []
    for group in np.flatnonzero(np.diff(offsets)):
        start, stop = offsets[group : group + 2]
        stage = progress.part(start / len(xyz), stop / len(xyz))
        row = start + outer_points(xyz[start:stop], stage.part(0, 0.1))
        row = row[shuffled(len(row))]
        faces, volume[group] = _exact_hull(xyz[row], stage.part(0.1, 1))
        for plane, corners in faces.items():
            along = next(axis for axis in range(3) if plane[axis])
            axes.append(((along + 1) % 3, (along + 2) % 3)[:: 1 if plane[along] > 0 else -1])
            members += row[sorted(corners)].tolist()
            sizes.append(len(corners))
            face_group.append(group)
    # Seen along an axis, a face keeps its corners; points inside it or on its sides drop out.
    points, face_offsets = rows(xyz, np.array(members, dtype=np.int64)), offsets_of(np.array(sizes, dtype=np.int64))
    flat = np.take_along_axis(points, np.array(axes, dtype=np.int64).reshape(-1, 2)[owners(face_offsets)], axis=1)
    corner, face_offsets = hull_vertices(flat, face_offsets, progress.part(1, 1))
    points, owner, face = points[corner], np.array(face_group, dtype=np.int64), owners(face_offsets)

    solid = np.unique(owner)
    total = np.column_stack([sum_by(owner[face], axis, count) for axis in points.T[:2]])
    middle = total[solid] / np.bincount(owner[face])[solid, None]
    frames = np.zeros((count, 3, 3))
    frames[solid, :2, :2], frames[solid, 2, 2] = ground.frames(middle), ground.height_unit
    arms = np.einsum("nij,nj->ni", frames[owner[face]], points - points[face_offsets[:-1]][face])
    normals = np.column_stack(
        [sum_by(face, axis, len(owner)) for axis in np.cross(arms, arms[cyclic_next(face_offsets)]).T]
    )
    surface = sum_by(owner, np.linalg.norm(normals, axis=1) / 2, count)
    return Solids(
        collected(ring_polygons(points, face_offsets), owner, count), volume * np.abs(np.linalg.det(frames)), surface
    )
