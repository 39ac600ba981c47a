"""Graded meshes from balanced quadtrees.

Cells that the boundary touches are split to the smallest size. A leaf beside smaller ones gets a Steiner point at its
centre. These lines are noded with the boundary, and what lies inside is triangulated. The grid starts at the
south-west corner of each polygon's box; *grid coordinates* count smallest cells from there.

Bern, Eppstein and Gilbert (1994), "Provably good mesh generation".
"""

from __future__ import annotations

import numpy as np

from ...support.arrays import Floats, Geometries, Ints, batches, find_sorted, no_geometries, no_ints, rows, sum_by
from ...support.messages import InputError, LimitError, tr
from ...support.progress import SILENT, Progress
from ..exact.arithmetic import flush_tiny
from ..exact.predicates import cross
from ..shapes.flat import Polygons, Segments
from ..shapes.ground import Ground
from ..shapes.vertices import merge_points
from ..subdivision.dcel import build_dcel
from ..subdivision.labels import face_windings
from ..subdivision.noding import node
from ..triangulation.domain import inner_domain
from ..triangulation.mesh import Mesh
from ..triangulation.methods import TriangulationMethod, triangulate
from ..triangulation.surface import Surfaces
from .quadtree import SIDES, Cells, balanced, children, leaves

MOST_TRIANGLES = 20_000_000
MOST_TRIANGLES_IN_ONE = 2_000_000
_TRIANGLES_PER_STEP = 8  # about this many for each smallest cell along the boundary
_TRIANGLES_PER_BATCH = 50_000
_DEFAULT_STEPS = 16  # across a polygon, at least
_ON_GRID = 1e-7  # cells


def quadtree_mesh(
    polygons: Polygons, min_size: float, ground: Ground, progress: Progress = SILENT
) -> tuple[Geometries, Ints]:
    """(Triangles, the feature of each). A `min_size` of 0 picks one to suit each polygon."""
    if not 0 <= min_size < np.inf:
        raise InputError(tr("The smallest cell size must be 0 or more metres."))
    parts = polygons.exploded()
    boxes, boundary = parts.boxes(), parts.segments()
    extent = (boxes[2:] - boxes[:2]).max(axis=0, initial=0.0)
    cell = 2.0 ** np.floor(np.log2(extent / _DEFAULT_STEPS))
    if min_size:
        true = min_size / np.sqrt(ground.area_scales((boxes[:2] + boxes[2:]).T / 2))
        nominal = min_size / ground.unit_size
        # Where the map is nearly true to scale, its own round units keep drawn corners on the grid.
        cell = np.minimum(np.where(np.abs(true / nominal - 1) < 0.01, nominal, true), extent)
    steps = sum_by(boundary.owner, np.abs(rows(parts.xy, boundary.end) - parts.xy).sum(axis=1), len(parts)) / cell
    estimate = _TRIANGLES_PER_STEP * steps
    if estimate.sum() > MOST_TRIANGLES or estimate.max(initial=0) > MOST_TRIANGLES_IN_ONE:
        message = tr(
            "This cell size gives about {count} triangles, and the limit is {limit} in all and {each} in one polygon. "
            "Choose a larger size."
        )
        raise LimitError(
            message.format(count=f"{estimate.sum():.0f}", limit=MOST_TRIANGLES, each=MOST_TRIANGLES_IN_ONE)
        )
    found = [(no_geometries(), no_ints())]
    for batch in batches(estimate.astype(np.int64) + np.diff(parts.vertex_offsets), _TRIANGLES_PER_BATCH):
        stage = progress.part(batch.start / len(parts), batch.stop / len(parts))
        mesh = _mesh(parts.take(np.arange(batch.start, batch.stop)), boxes[:2, batch].T, cell[batch], stage)
        for step in stage.part(1, 1).slices(len(mesh), 100_000):
            found.append((mesh.to_shapely(step), polygons.part_feature[batch][mesh.triangle_group[step]]))
    return np.concatenate([triangles for triangles, _ in found]), np.concatenate([feature for _, feature in found])


def _mesh(parts: Polygons, origin: Floats, cell: Floats, progress: Progress) -> Mesh:
    boundary = parts.segments()
    part = boundary.owner
    grid_xy = (parts.xy - origin[part]) / cell[part, None]
    grid_xy = np.where(np.abs(grid_xy - np.round(grid_xy)) < _ON_GRID, np.round(grid_xy), grid_xy)
    depth = np.ceil(np.log2(np.maximum(np.maximum.reduceat(grid_xy.max(axis=1), parts.vertex_offsets[:-1]), 1)))
    split = balanced(_touched(grid_xy, rows(grid_xy, boundary.end), part, depth, progress), progress.quiet())
    start, end, owner = _lines(split, depth)

    # Noded on the grid, where a slanted edge meets the grid points exactly; then checked again on the map.
    row = np.arange(len(owner))
    lines = Segments(np.concatenate([start, end]), None, row, len(row) + row, owner)
    segments = Segments.joined([Segments(grid_xy, None, boundary.start, boundary.end, part), lines], [0, 0])
    noded = node(segments, np.concatenate([part, owner, owner]), progress.part(0.1, 0.4))
    group = np.asarray(noded.group)
    xy = flush_tiny(origin[group] + noded.xy * cell[group, None])
    number = merge_points(np.concatenate([noded.xy, grid_xy]), np.append(group, part))[1]
    xy[number[len(xy) :]] = parts.xy
    ends = np.column_stack([noded.top, noded.bottom]).ravel()
    is_boundary = noded.piece_segment < len(part)
    on_map = Segments(xy, None, ends[noded.piece_half], ends[noded.piece_half ^ 1], noded.piece_segment)
    checked = node(on_map, group, progress.part(0.4, 0.55))
    dcel = build_dcel(checked.xy, checked.top, checked.bottom, progress.part(0.55, 0.65))
    outline = checked.piece_half[is_boundary[checked.piece_segment]]
    inside = face_windings(dcel, outline, np.zeros_like(outline), 1).toarray()[:, 0] > 0
    domain, _ = inner_domain(dcel, inside, np.asarray(checked.group))
    if parts.z is not None:
        domain.z = Surfaces(parts).at(domain.xy, domain.group, 2 * _ON_GRID * float(cell.max()), progress)
    return triangulate(domain, TriangulationMethod.DELAUNAY, progress.part(0.65, 1))


def _touched(start: Floats, end: Floats, part: Ints, depth: Floats, progress: Progress) -> list[Cells]:
    """By level, the cells above the smallest size that a segment touches."""
    segment, cells, split = np.arange(len(part)), 2.0 * part + 0j, []
    for level in range(int(depth.max())):
        progress.check()
        deeper = depth[part[segment]] > level
        segment, cells = segment[deeper], cells[deeper]
        split.append(np.unique(cells))
        segment, cells = np.repeat(segment, 4), children(cells)
        size = 2.0 ** (depth[part[segment]] - level - 1)[:, None]
        centre = (np.column_stack([cells.real % 2.0 ** (level + 2), cells.imag]) + 0.5) * size
        a, b = rows(start, segment) - centre, rows(end, segment) - centre
        near = ((np.minimum(a, b) <= size / 2) & (np.maximum(a, b) >= -size / 2)).all(axis=1)
        near &= np.abs(cross(a, b)) <= np.abs(b - a).sum(axis=1) * size[:, 0] / 2
        segment, cells = segment[near], cells[near]
    return split


def _lines(split: list[Cells], depth: Floats) -> tuple[Floats, Floats, Ints]:
    """(Start, end, part) of the leaves' sides and spokes, in grid coordinates."""
    found = []
    corners = np.array([0, 1, 1 + 1j, 1j])
    for level, cells in enumerate(leaves(2.0 * np.arange(len(depth)) + 0j, split)):
        inner = split[level] if level < len(split) else cells[:0]
        is_halved = (find_sorted(inner, (cells[:, None] + SIDES).ravel()) >= 0).reshape(-1, 4)
        centre, graded = np.full(4, 0.5 + 0.5j), np.repeat(is_halved.any(axis=1), 4).reshape(-1, 4)
        # The smaller neighbours draw a halved side.
        for chosen, start, end in (
            (~is_halved, corners, np.roll(corners, -1)),
            (graded, centre, corners),
            (is_halved, centre, centre + SIDES / 2),
        ):
            leaf, k = np.nonzero(chosen)
            part = (cells.real[leaf] // 2.0 ** (level + 1)).astype(np.int64)
            local, size = cells[leaf] - part * 2.0 ** (level + 1), 2.0 ** (depth[part] - level)
            found.append(((local + start[k]) * size, (local + end[k]) * size, part))
    start, end, part = (np.concatenate(column) for column in zip(*found))
    return np.column_stack([start.real, start.imag]), np.column_stack([end.real, end.imag]), part
