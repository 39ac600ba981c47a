"""Ghosh's partition: convex cells that each corner sees wholly or not at all (Ghosh, 2010, "Approximation
algorithms for art gallery problems in polygons").

Only *windows* cut the plan: the extensions of edges and diagonals past reflex vertices, where a corner's view ends in
the open. The corners that see one cell of each space are found directly; from there the sets spread across the dual
graph, changing by one corner at each window.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ...geometry.exact.crossings import crossing_points
from ...geometry.exact.predicates import orient
from ...geometry.shapes.boxes import gathered, pairs_within, segment_boxes
from ...geometry.shapes.convex import Convex
from ...geometry.shapes.flat import Segments
from ...geometry.shapes.vertices import same_points
from ...geometry.subdivision.dcel import Dcel, build_dcel, face_measures
from ...geometry.subdivision.labels import FaceTree, face_windings
from ...geometry.subdivision.noding import node, order_along
from ...geometry.subdivision.tracing import Tracer
from ...support.arrays import (
    Floats,
    Geometries,
    Ints,
    components,
    cyclic_next,
    find_sorted,
    group_offsets,
    incidence,
    largest_by,
    rows,
    shuffled,
)
from ...support.messages import LimitError, tr
from ...support.progress import SILENT, Progress
from ..sight.expansion import sights
from ..sight.pairs import PointIndex
from ..sight.views import AT_VIEWER, outline_of
from ..site.locations import containing, corner_locations
from ..site.plan import Plan

MOST_WINDOWS = 500_000
MOST_CELLS = 1_500_000
MOST_SIGHTINGS = 60_000_000  # (cell, corner that sees it)
_SAMPLE = 1500


@dataclass
class Cells:
    dcel: Dcel
    face: Ints  # of each cell; faces as thin as a rounding error are no cells
    floor: Ints
    seen_by: sparse.csr_matrix  # (cell, corner)

    def polygons(self, plan: Plan, progress: Progress = SILENT) -> Geometries:
        tracer, found = Tracer(self.dcel), [np.empty(0, dtype=object)]
        for step in progress.slices(len(self.face), 20_000):
            count = step.stop - step.start
            cells, _ = tracer.trace(np.arange(count), self.face[step], count)
            found.append(plan.draped(cells, self.floor[step]).parts_to_shapely())
        return np.concatenate(found)


def visibility_cells(plan: Plan, progress: Progress = SILENT) -> Cells:
    viewer, side, point = _windows(plan, progress.part(0, 0.2))
    _check_size(plan, side, point)
    segments, floor, wall_count = _linework(plan, viewer, side, point)
    noded = node(segments, floor, progress.part(0.2, 0.6))
    dcel = build_dcel(noded.xy, noded.top, noded.bottom, progress.part(0.6, 0.75))
    on_wall, owner = noded.piece_segment < wall_count, segments.owner[noded.piece_segment]
    is_free = (
        np.diff(face_windings(dcel, noded.piece_half[on_wall], np.zeros(on_wall.sum(), dtype=np.int64), 1).indptr) > 0
    )
    area, perimeter, vertex = face_measures(dcel)
    face_floor = np.append(np.asarray(noded.group), 0)[vertex]
    face = np.flatnonzero(is_free & (area > perimeter * np.append(plan.hair, 0)[face_floor]))

    passable = np.bincount(noded.piece_half[on_wall] >> 1, minlength=len(dcel.top)) == 0
    _, room = components(dcel.face_count, dcel.face[0::2][passable], dcel.face[1::2][passable])
    roots = face[largest_by(room[face], area[face] / perimeter[face])]
    faces = FaceTree(dcel, roots, passable, noded.piece_half[~on_wall])
    change = faces.windings(owner[~on_wall], len(plan.walls), progress.part(0.75, 1))
    shapes, _ = Tracer(dcel).trace(np.arange(len(roots)), roots, len(roots))
    at_roots = _corners_that_see(plan, Convex(shapes.xy, shapes.vertex_offsets).centres(), face_floor[roots], progress)
    seen_by = (change[face][:, : len(plan.walls)] + at_roots[find_sorted(room[roots], room[face])]) > 0
    return Cells(dcel, face, face_floor[face], seen_by.tocsr())


def _too_large(count: float, what: str, limit: int) -> LimitError:
    message = tr(
        "Ghosh's partition of this plan would have about {count} {what}, and the limit is {limit}. "
        "Simplify the plan or split it, or place guards by the default method."
    )
    return LimitError(message.format(count=f"{count:.0f}", what=what, limit=limit))


def _windows(plan: Plan, progress: Progress) -> tuple[Ints, Ints, Floats]:
    """Each window's corner, and for its start and its end the wall (n, 2) and the point (n, 2, 2)."""
    locations, count = corner_locations(plan), 0
    found = [(np.empty(0, dtype=np.int64), np.empty((0, 2), dtype=np.int64), np.empty((0, 2, 2)))]
    for batch, sight in sights(plan, locations, None, progress):
        outline = outline_of(plan, locations.take(batch), sight.ends)
        following = cyclic_next(group_offsets(outline.viewer, batch.stop - batch.start))
        # At the viewer, the outline runs along its own two walls; a window may go on from their far ends.
        own = np.flatnonzero(outline.side == AT_VIEWER)
        arriving, leaving, corner = outline.side.copy(), outline.side.copy(), outline.viewer[own] + batch.start
        arriving[own], leaving[own] = plan.wall_before[corner], plan.walls[corner]
        outline.start[own], outline.end[own] = plan.ends(arriving[own])[0], plan.ends(leaving[own])[1]
        gap = np.flatnonzero(~same_points(outline.end, outline.start[following]))
        sides = np.column_stack([leaving[gap], arriving[following[gap]]])
        points = np.stack([outline.end[gap], outline.start[following[gap]]], axis=1)
        found.append((outline.viewer[gap] + batch.start, sides, points))
        count += len(gap)
        if count > MOST_WINDOWS:
            raise _too_large(count * len(locations) / batch.stop, tr("cutting lines"), MOST_WINDOWS)
    viewer, side, point = (np.concatenate(column) for column in zip(*found))
    return viewer, side, point


def _check_size(plan: Plan, side: Ints, point: Floats) -> None:
    """Estimate the cells from the crossings in a sample of the windows, and the sightings from a sample of those."""
    sample = shuffled(len(side))[:_SAMPLE]
    start, end, floor = point[sample, 0], point[sample, 1], plan.floor[side[sample, 0] // 3]
    found = [(np.empty((0, 2)), np.empty(0, dtype=np.int64))]
    for first, second in pairs_within(segment_boxes(start, end), floor):
        a, b, c, d = start[first], end[first], start[second], end[second]
        cross = (orient(a, b, c) * orient(a, b, d) < 0) & (orient(c, d, a) * orient(c, d, b) < 0)
        found.append((crossing_points(a[cross], b[cross], c[cross], d[cross]), floor[first[cross]]))
    xy, floor = (np.concatenate(column) for column in zip(*found))
    cells = len(xy) * (len(side) / max(len(sample), 1)) ** 2
    if cells > MOST_CELLS:
        raise _too_large(cells, tr("cells"), MOST_CELLS)
    some = shuffled(len(xy))[:100]
    sightings = cells * _corners_that_see(plan, xy[some], floor[some], SILENT).nnz / max(len(some), 1)
    if sightings > MOST_SIGHTINGS:
        raise _too_large(sightings, tr("pairs of a cell and a corner that sees it"), MOST_SIGHTINGS)


def _linework(plan: Plan, viewer: Ints, side: Ints, point: Floats) -> tuple[Segments, Ints, int]:
    """The walls, led through the rounded ends of the windows, and then the windows; the floor of each point."""
    start, end = plan.ends(plan.walls)
    wall, xy = plan.corner[side.ravel()], point.reshape(-1, 2)
    twin = plan.far_face[wall]
    wall, xy = np.append(wall, twin[twin >= 0]), np.concatenate([xy, xy[twin >= 0]])
    every = np.arange(len(start))
    wall, xy = np.concatenate([every, every, wall]), np.concatenate([start, end, xy])
    order = order_along(wall, xy, rows(end - start, wall))
    wall, xy = wall[order], xy[order]
    link = np.flatnonzero(wall[:-1] == wall[1:])
    window = len(xy) + 2 * np.arange(len(viewer))
    first = np.append(link, window)
    segments = Segments(
        np.concatenate([xy, point.reshape(-1, 2)]), None, first, first + 1, np.append(wall[link], viewer)
    )
    return segments, plan.floor[np.append(plan.walls[wall], side.ravel()) // 3], len(link)


def _corners_that_see(plan: Plan, xy: Floats, floor: Ints, progress: Progress) -> sparse.csr_matrix:
    point, triangle = containing(plan, xy, floor)
    corner, seen = gathered(
        PointIndex(plan, xy, point, triangle).seen_from(corner_locations(plan), None, progress.quiet())
    )
    return incidence(seen, corner, (len(xy), len(plan.walls))).astype(np.int32)
