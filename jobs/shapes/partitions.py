"""Cells that follow the density of points or of segments, and graded meshes."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

import numpy as np
import shapely

from ...geometry.shapes.flat import LINES, POINTS, POLYGONS, Polygons, with_z
from ...geometry.subdivision.halfedges import all_segments
from ...geometry.trees import cuttings, kdcells, quadmesh, simplicial
from ...geometry.trees.quadtree import point_quadtree
from ...support.arrays import Bools, Floats, Geometries, inverse_permutation, owners
from ...support.messages import tr
from ...support.threads import watched
from ..job import Job
from ..outcome import Carried, Computed, Kind, Outcome, Rows
from ..tables.numbers import refuse_absurd
from ..tables.sources import Keep
from .options import CUTTING_PARTS, POINT_PARTS

_CELLS_PER_CHUNK = 20_000


def quadtree(job: Job, capacity: int, max_depth: int, balanced: bool) -> Outcome:
    xy = shapely.get_coordinates(job.read("INPUT", (POINTS,), keep=Keep.IDS).geometries)
    tree = point_quadtree(xy, capacity, max_depth, balanced, job.work)
    return _cells(job, tree.bounds, {"depth": tree.depth, "count": tree.count}, tree.count > capacity)


def kd_cells(job: Job, capacity: float, weight_field: str | None) -> Outcome:
    refuse_absurd(CAPACITY=min(capacity, 1))
    table = job.read("INPUT", (POINTS,))
    xy, feature = shapely.get_coordinates(table.geometries, return_index=True)
    weight = table.weights(weight_field)
    if (weight < 0).any():
        problem = tr("its weight is negative. Correct it, or choose another field.")
        raise table.origin.error(int(weight.argmin()), problem)
    if weight_field is not None:
        weight = weight / np.maximum(shapely.get_num_coordinates(table.geometries), 1)
    cells = kdcells.kd_cells(xy, weight[feature], capacity, job.work)
    own = {"depth": cells.depth, "count": cells.count, "weight": cells.weight}
    return _cells(job, cells.bounds, own, cells.weight > capacity * (1 + 1e-9))


def quadtree_mesh(job: Job, min_size: float) -> Outcome:
    refuse_absurd(MIN_SIZE=min(min_size, 1))
    table = job.read("INPUT")
    triangles, feature = quadmesh.quadtree_mesh(Polygons.from_shapely(table.geometries), min_size, job.ground, job.work)
    own = {"triangle": np.arange(len(feature))}
    return Outcome({"OUTPUT": Rows(Kind.POLYGON, triangles, [Carried(table, feature), own])})


def simplicial_partition(job: Job, parts: int) -> Outcome:
    POINT_PARTS.check(parts)
    table = job.read("INPUT", (POINTS,), keep=Keep.ATTRIBUTES if job.wants("MEMBERS") else Keep.IDS)
    points, feature = shapely.get_coordinates(table.geometries, include_z=table.has_z, return_index=True)
    if parts > len(points) > 0:
        job.warn(tr("There are only {count} points, so each is a part of its own.").format(count=len(points)))
    xy = np.ascontiguousarray(points[:, :2])
    found = watched(partial(simplicial.simplicial_partition, xy, min(parts, len(xy))), job.work)
    own = {"part": np.arange(len(found.corners)), "count": np.diff(found.offsets)}
    outcome = Outcome({"OUTPUT": Rows(Kind.POLYGON, _triangles(job, found.corners), [own])})
    if job.wants("MEMBERS"):
        own = {"part": owners(found.offsets)[inverse_permutation(found.members)]}
        members = shapely.points(with_z(xy, points[:, 2] if table.has_z else None))
        outcome.tables["MEMBERS"] = Rows(Kind.POINT, members, [Carried(table, feature), own])
    return outcome


def cutting(job: Job, parts: int) -> Outcome:
    CUTTING_PARTS.check(parts)
    segments, _ = all_segments(job.read("INPUT", (LINES, POLYGONS), keep=Keep.IDS).geometries)
    found = watched(partial(cuttings.cutting, segments, parts), job.work)
    message = tr("The layer has {count} segments, so at most {limit} may cross a triangle.")
    job.inform(message.format(count=found.segment_count, limit=found.segment_count // parts))
    return Outcome({"OUTPUT": Rows(Kind.POLYGON, _triangles(job, found.corners), [{"count": found.count}])})


def _triangles(job: Job, corners: Floats) -> Iterator[Geometries]:
    return (shapely.polygons(corners[step]) for step in job.progress.quiet().slices(len(corners), _CELLS_PER_CHUNK))


def _cells(job: Job, bounds: Floats, own: Computed, is_overfull: Bools) -> Outcome:
    if is_overfull.any():
        message = tr(
            "{count} cell(s) stay over capacity: their points are at one place, or the depth limit is reached."
        )
        job.warn(message.format(count=is_overfull.sum()))
    cells = (shapely.box(*bounds[step].T) for step in job.progress.quiet().slices(len(bounds), _CELLS_PER_CHUNK))
    return Outcome({"OUTPUT": Rows(Kind.POLYGON, cells, [own])})
