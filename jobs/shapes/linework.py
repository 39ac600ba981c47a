"""The tools that look at a layer's segments: its half-edges, its intersections and its binary space partition."""

from __future__ import annotations

from typing import Any

import numpy as np
import shapely

from ...geometry.intersections.segments import SegmentIntersections
from ...geometry.shapes.flat import LINES, POLYGONS, with_z
from ...geometry.subdivision.halfedges import all_segments, layer_dcel
from ...geometry.subdivision.heights import interpolated
from ...geometry.trees.bsp import binary_partition
from ...support.arrays import first_rows, offsets_of
from ...support.messages import tr
from ..job import Job
from ..outcome import Carried, IdLists, Kind, Outcome, Rows
from .options import INTERSECTION_METHOD

_LINES_PER_CHUNK = 20_000


def half_edges(job: Job) -> Outcome:
    table, outcome = job.read("INPUT", (LINES, POLYGONS)), Outcome()
    result = layer_dcel(table.geometries, job.work)
    dcel, points = result.dcel, result.points
    half, ends = np.arange(len(dcel.origin)), np.column_stack([dcel.origin, dcel.destination])
    links = {"half_edge": half, "origin": dcel.origin, "twin": half ^ 1, "next": dcel.next}
    links |= {"previous": dcel.previous, "face": dcel.face}
    steps = job.progress.quiet().slices(len(half), _LINES_PER_CHUNK)
    lines = (shapely.linestrings(points[ends[step]]) for step in steps)
    outcome.tables["OUTPUT"] = Rows(Kind.LINE, lines, [links], table.has_z)
    if job.wants("VERTICES"):
        used = np.unique(dcel.origin)
        own: dict[str, Any] = {
            "vertex": used,
            "half_edge": dcel.around[dcel.around_offsets[used]],
            "degree": np.diff(dcel.around_offsets)[used],
        }
        outcome.tables["VERTICES"] = Rows(Kind.POINT, shapely.points(points[used]), [own])
    if job.wants("FACES"):
        features = result.face_features[1:]
        own = {
            "face": np.arange(1, dcel.face_count),
            "half_edge": first_rows(dcel.face, dcel.face_count)[1:],
            "count": np.diff(features.indptr),
            "features": IdLists(table.origin.feature_ids, features.indices, features.indptr),
        }
        outcome.tables["FACES"] = Rows(Kind.POLYGON, result.bounded_faces(), [own])
    return outcome


def segment_intersections(job: Job, method: str) -> Outcome:
    INTERSECTION_METHOD.check(method)
    tables = [job.read(name, (LINES, POLYGONS)) for name in ("INPUT", "OVERLAY") if job.given(name)]
    segments, _ = all_segments(np.concatenate([table.geometries for table in tables]))
    ids = [each for table in tables for each in table.origin.feature_ids]
    found = SegmentIntersections(segments, len(tables[0]) if len(tables) > 1 else None, method == "sweep", job.work)
    used = tr("Bentley-Ottmann sweep") if found.used_sweep else tr("Pairs of boxes")
    job.inform(tr("Method used: {method}").format(method=used))
    outcome = Outcome()
    for name, kind, find in (("OUTPUT", Kind.POINT, found.points), ("OVERLAPS", Kind.MULTILINE, found.overlaps)):
        if job.wants(name):
            places = find()
            own: dict[str, Any] = {"count": np.diff(places.offsets)}
            of_input = places.features < len(tables[0])
            for field, side in (("input_ids", of_input), ("other_ids", ~of_input))[: len(tables)]:
                own[field] = IdLists(ids, places.features[side], offsets_of(side)[places.offsets])
            outcome.tables[name] = Rows(kind, places.geometries, [own])
    return outcome


def binary_space_partition(job: Job) -> Outcome:
    table = job.read("INPUT", (LINES, POLYGONS))
    segments, _ = all_segments(table.geometries)
    result = binary_partition(segments, job.work)
    outcome = Outcome({"OUTPUT": Rows(Kind.POLYGON, result.cells, [{"depth": result.cell_depth}])})
    if job.wants("FRAGMENTS"):
        xy, segment = result.fragment_ends.reshape(-1, 2), result.fragment_segment
        points = with_z(xy, interpolated(segments, np.repeat(segment, 2), xy)[0] if table.has_z else None)
        lines = shapely.linestrings(points.reshape(-1, 2, points.shape[1]))
        source = Carried(table, segments.owner[segment])
        outcome.tables["FRAGMENTS"] = Rows(Kind.LINE, lines, [source, {"depth": result.fragment_depth}])
    return outcome
