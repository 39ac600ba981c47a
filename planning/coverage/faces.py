"""The plan cut into faces by who sees them."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Protocol

import numpy as np

from ...geometry.shapes.flat import Polygons, Segments
from ...geometry.subdivision.dcel import build_dcel, face_measures
from ...geometry.subdivision.labels import face_windings
from ...geometry.subdivision.noding import node
from ...geometry.subdivision.snapping import snap_layers
from ...geometry.subdivision.tracing import Tracer
from ...geometry.triangulation.mesh import next_side
from ...support.arrays import (
    Geometries,
    Ints,
    distinct_lists,
    distinct_pairs,
    group_offsets,
    joined_offsets,
    no_geometries,
    no_ints,
    ragged_take,
    stable_order,
)
from ...support.progress import SILENT, Progress
from ..site.layers import Layer
from ..site.plan import Plan
from ..site.zones import on_storey


class Viewed(Protocol):
    """Views, each within one floor."""

    plan: Plan
    floor: Ints

    @property
    def views(self) -> Geometries: ...


@dataclass
class Faces:
    polygons: Geometries
    floor: Ints
    observers: Ints  # ragged, by face
    offsets: Ints


def coverage_faces(drawn: Viewed, progress: Progress = SILENT, left_out: Layer | None = None) -> Faces:
    """One Polygon for each connected area that the same observers see, outside the polygons that are `left_out`."""
    plan, views, left_out = drawn.plan, drawn.views, left_out or Layer.empty()
    found = [Faces(no_geometries(), no_ints(), no_ints(), no_ints())]
    ends = plan.mesh.corner[plan.walls], plan.mesh.corner[next_side(plan.walls)]
    walls = Segments(plan.mesh.xy, None, *ends, plan.floor[plan.walls // 3])
    storey = plan.floors.storey
    for index, level in enumerate(np.unique(storey[walls.owner])):
        observer = np.flatnonzero(storey[drawn.floor] == level)
        shapes = np.append(views[observer], left_out.geometries[on_storey(left_out, level)])
        layers = [
            walls.take(np.flatnonzero(storey[walls.owner] == level)),
            Polygons.from_shapely(shapes).segments(),
        ]
        stage = progress.part(index / len(np.unique(storey)), (index + 1) / len(np.unique(storey)))
        found.append(_storey_faces(drawn, layers, observer, len(shapes), stage))
    polygons, floor, observers = (
        np.concatenate([getattr(each, name) for each in found]) for name in ("polygons", "floor", "observers")
    )
    return Faces(polygons, floor, observers, joined_offsets([each.offsets for each in found]))


def _storey_faces(drawn: Viewed, layers: list[Segments], observer: Ints, count: int, progress: Progress) -> Faces:
    """The second layer has `count` polygons: the observers' views, and then those that are left out."""
    # A view ends on a wall only to within rounding, so it is laid on the wall first.
    floor_count, slack = len(drawn.plan.floors), float(drawn.plan.slack[layers[0].owner].max())
    segments = Segments.joined(snap_layers(layers, slack, progress.part(0, 0.3))[0], [0, floor_count])
    noded = node(segments, progress=progress.part(0.3, 0.7))
    dcel = build_dcel(noded.xy, noded.top, noded.bottom, progress.part(0.7, 0.8))
    face_features = face_windings(dcel, noded.piece_half, segments.owner[noded.piece_segment], floor_count + count) > 0
    area, perimeter, _ = face_measures(dcel)
    face, floor = face_features[:, :floor_count].nonzero()
    is_left_out = face_features[:, floor_count + len(observer) :].getnnz(axis=1) > 0
    solid = (area[face] > perimeter[face] * slack) & ~is_left_out[face]
    face, floor = face[solid].astype(np.int64), floor[solid].astype(np.int64)

    # Where the plan's polygons overlap, a face is in several, each with its own observers.
    member, watcher = face_features[:, floor_count:][face].nonzero()
    own = drawn.floor[observer[watcher]] == floor[member]
    member, watcher = member[own], observer[watcher[own]]
    offsets = group_offsets(member, len(face))
    first, region = distinct_pairs(floor, distinct_lists(watcher, offsets)[1])
    order = stable_order(region)
    shapes, _ = Tracer(dcel).trace(region[order], face[order], len(first))
    example = first[shapes.part_feature]
    row, offsets = ragged_take(offsets, example)
    return Faces(drawn.plan.draped(shapes, floor[first]).parts_to_shapely(), floor[example], watcher[row], offsets)
