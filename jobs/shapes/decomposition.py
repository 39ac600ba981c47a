"""Triangulation, the partitions of polygons into simpler pieces, and kernels."""

from __future__ import annotations

from functools import partial
from typing import Callable

import numpy as np

from ...geometry.decomposition.convex_pieces import convex_pieces
from ...geometry.decomposition.kernel import kernels
from ...geometry.decomposition.pieces import Decomposition, decompose
from ...geometry.decomposition.swept import monotone_polygons, trapezoid_polygons, upward
from ...geometry.shapes.flat import Polygons
from ...geometry.triangulation.domain import Domain
from ...geometry.triangulation.in_space import TriangulatedInSpace
from ...geometry.triangulation.methods import TriangulationMethod
from ...geometry.triangulation.results import Triangulated
from ...geometry.triangulation.sweep import VertexKind
from ...support.arrays import Ints
from ...support.messages import tr
from ...support.progress import Progress
from ..job import Job
from ..outcome import Carried, Kind, Outcome, Rows
from ..tables.floor_fields import short_fields
from ..tables.table import Table
from .options import TRIANGULATION_METHOD


def triangulate(job: Job, method: str, multipart: bool) -> Outcome:
    how = TRIANGULATION_METHOD.member(TriangulationMethod, method)
    table, outcome = job.read("INPUT", keep_faces=True), Outcome()
    result, short = _triangulated(job, table, how), short_fields(table)
    if multipart:
        feature, count = np.unique(result.feature, return_counts=True)
        kind, shapes, own = Kind.MULTIPOLYGON, result.triangles_by_feature(), {"triangles": count}
    else:
        kind, shapes, feature = Kind.POLYGON, result.triangles(), result.feature
        own = {"triangle": np.arange(len(feature)), "piece": _numbers_within(feature)}
    outcome.tables["OUTPUT"] = Rows(kind, shapes, [Carried(table, feature, short), own], table.has_z)
    if job.wants("DUAL"):
        lines, first, second = result.dual()
        ends = {"from_tri": first, "to_tri": second}
        outcome.tables["DUAL"] = Rows(Kind.LINE, lines, [Carried(table, result.feature[first], short), ends])
    if job.wants("VERTICES"):
        points, feature, kinds, colour = result.vertices()
        names = np.array([each.name.lower() for each in VertexKind])
        classes = {"kind": names[kinds], "colour": colour}
        outcome.tables["VERTICES"] = Rows(Kind.POINT, points, [Carried(table, feature, short), classes])
    return outcome


def _triangulated(job: Job, table: Table, method: TriangulationMethod) -> Triangulated | TriangulatedInSpace:
    if not len(table.in_space):
        return Triangulated(Polygons.from_shapely(table.geometries), method, job.work)
    unit_ratio = job.ground.unit_size / job.ground.height_unit
    result = TriangulatedInSpace(table.geometries, table.in_space, unit_ratio, method, job.work)
    message = tr("{count} feature(s) are faces in space, and each face is triangulated in its own plane.")
    job.inform(message.format(count=len(table.in_space)))
    table.origin.report(result.mended, tr("with a face that crosses itself or has no area, which was repaired"))
    return result


def monotone_partition(job: Job, angle: float) -> Outcome:
    return _pieces(job, partial(monotone_polygons, upward(angle)))


def trapezoids(job: Job, angle: float) -> Outcome:
    return _pieces(job, partial(trapezoid_polygons, upward(angle)))


def convex_partition(job: Job) -> Outcome:
    return _pieces(job, convex_pieces)


def kernel(job: Job) -> Outcome:
    table = job.read("INPUT")
    result, kept = kernels(Polygons.from_shapely(table.geometries), job.work), table.present()
    own = {"convex": result.convex[kept], "star": result.star[kept], "monotone": result.monotone[kept]}
    return Outcome({"OUTPUT": Rows(Kind.POLYGON, result.polygons[kept], [Carried(table, kept), own])})


def _pieces(job: Job, cut: Callable[[Domain, Progress], Decomposition]) -> Outcome:
    table = job.read("INPUT")
    pieces = decompose(Polygons.from_shapely(table.geometries), cut, job.work)
    own = {"piece": _numbers_within(pieces.source), **pieces.counts}
    carried = Carried(table, pieces.source, short_fields(table))
    return Outcome({"OUTPUT": Rows(Kind.POLYGON, pieces.polygons, [carried, own])})


def _numbers_within(feature: Ints) -> Ints:
    """1, 2, 3 and so on for the rows of each feature. The features ascend."""
    return 1 + np.arange(len(feature)) - np.searchsorted(feature, feature)
