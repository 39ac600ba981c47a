"""Cutting patches along the borders of polygons, so that each piece lies wholly inside or outside each polygon."""

from __future__ import annotations

import numpy as np

from ...geometry.shapes.boxes import gathered, grown, pairs_between, segment_boxes
from ...geometry.shapes.convex import Convex, HalfPlanes, joined_parts
from ...geometry.shapes.flat import LINES, POLYGONS, Polygons
from ...geometry.shapes.vertices import distance_to_segment
from ...support.arrays import Bools, Floats, Ints, Lookup, cyclic_next, largest_by, no_ints, rows, scrambled
from ...support.progress import Progress
from .layers import Layer, share_a_storey
from .patches import Patches
from .plan import Plan

_PAIRS_PER_BATCH = 200_000
_OFF_WALL = 16  # times the slack


def cut_along(plan: Plan, patches: Patches, polygons: Layer, progress: Progress) -> Patches:
    """A binary space partition of each patch by the edges that cross it, taken in a scrambled order."""
    if not len(polygons) or not len(patches):
        return patches
    edges, floor = Polygons.from_shapely(polygons.geometries).segments(), plan.floor[patches.triangle]
    start, end = rows(edges.xy, edges.start), rows(edges.xy, edges.end)
    piece, edge = gathered(pairs_between(grown(patches.shape.boxes(), plan.hair[floor]), segment_boxes(start, end)))
    storey = polygons.storey[edges.owner[edge]]
    same = share_a_storey(storey, plan.floors.storey[floor[piece]])
    piece, edge = piece[same], edge[same]

    lines, length = HalfPlanes.along(start, end - start), np.hypot(*(end - start).T)
    turn = scrambled(np.arange(len(start)))
    shape, source, hair = patches.shape, np.arange(len(patches)), plan.hair[floor]
    least = np.where(patches.dimension == POLYGONS, hair, -hair)
    done = [(shape.take(no_ints()), no_ints())]
    while len(shape):
        crosses = np.zeros(len(piece), dtype=bool)
        for some in progress.quiet().slices(len(piece), _PAIRS_PER_BATCH):
            own, line = source[piece[some]], edge[some]
            crosses[some] = _crosses(shape.take(piece[some]), lines, line, length[line], hair[own], least[own])
        piece, edge = piece[crosses], edge[crosses]
        first = largest_by(piece, turn[edge].astype(np.float64))
        crossed, whole = piece[first], np.setdiff1d(np.arange(len(shape)), piece)
        done.append((shape.take(whole), source[whole]))
        by_piece = Lookup(piece, len(shape))
        shape, parent = joined_parts(list(shape.take(crossed).split(lines, edge[first], hair[source[crossed]])))
        piece, pair = by_piece.join(crossed[parent])
        # Far from the origin, a cut may miss its own line by more than a hair.
        is_left = edge[pair] != edge[first][parent[piece]]
        piece, edge, source = piece[is_left], edge[pair][is_left], source[crossed[parent]]
    return patches.reshaped(*joined_parts(done))


def _crosses(shape: Convex, lines: HalfPlanes, line: Ints, length: Floats, hair: Floats, least: Floats) -> Bools:
    """Whether each edge's line parts its piece, and the edge shares more than `least` with the chord so made."""
    own, following = line[shape.owner], cyclic_next(shape.offsets)
    depth = lines.depths(own, shape.xy)
    depth[np.abs(depth) <= hair[shape.owner]] = 0
    along = (rows(lines.direction, own) * (shape.xy - rows(lines.base, own))).sum(axis=1)
    meets = (depth == 0) | (depth * np.sign(depth[following]) < 0)
    share = np.divide(depth, depth - depth[following], out=np.zeros(len(depth)), where=meets & (depth != 0))
    along += share * (along[following] - along)
    first, last = shape.extremes(np.where(meets, along, np.inf))[0], shape.extremes(np.where(meets, along, -np.inf))[1]
    lowest, highest = shape.extremes(depth)
    return (lowest < 0) & (highest > 0) & (np.minimum(last, length) - np.maximum(first, 0) > least)


def inner_points(plan: Plan, patches: Patches) -> Floats:
    """A point of each patch. That of a stretch of wall is just off it, so that it falls in the room that it faces."""
    xy, line = patches.shape.centres(), np.flatnonzero(patches.dimension == LINES)
    middle, slack = xy[line], plan.slack[plan.floor[patches.triangle[line]]]
    for side in (3 * patches.triangle[line] + k for k in range(3)):
        start, end = plan.ends(side)
        is_on = plan.is_wall(side) & (distance_to_segment(middle, start, end) <= slack)
        xy[line] += (
            HalfPlanes.along(start, end - start).direction[:, ::-1] * (-1, 1) * (_OFF_WALL * slack * is_on)[:, None]
        )
    return xy
