"""Loose CAD lines: closing their gaps, and finding what they enclose."""

from __future__ import annotations

import numpy as np
import shapely

from ...geometry.shapes.boxes import gathered, pairs_between, segment_boxes
from ...geometry.shapes.flat import Segments
from ...geometry.shapes.vertices import share_along
from ...geometry.subdivision.dcel import build_dcel
from ...geometry.subdivision.noding import node
from ...geometry.subdivision.tracing import Tracer
from ...support.arrays import Geometries, components, distinct_pairs, largest_by, no_geometries, rows

_OVERSHOOT = 1e-6  # metres; a bridge must cross its target, not stop a rounding error short


def closed_gaps(lines: Geometries, outlines: Geometries, gap: float) -> Geometries:
    """Short lines from each loose end to the nearest lines within `gap` that are ahead of it or separate."""
    if not len(lines) or not gap:
        return no_geometries()
    noded = node(Segments.of_lines(np.concatenate([lines, outlines])))
    xy, ends = noded.xy, np.append(noded.top, noded.bottom)
    loose = np.flatnonzero(np.bincount(ends)[ends] == 1)
    tip, behind = ends[loose], np.append(noded.bottom, noded.top)[loose]
    upper, lower = rows(xy, noded.top), rows(xy, noded.bottom)
    end, edge = gathered(pairs_between(segment_boxes(xy[tip] - gap, xy[tip] + gap), segment_boxes(upper, lower)))
    start = xy[tip[end]]
    share = np.clip(share_along(start, upper[edge], lower[edge]), 0, 1)
    step = upper[edge] + share[:, None] * (lower - upper)[edge] - start
    length = np.hypot(*step.T)
    _, piece = components(len(xy), noded.top, noded.bottom)
    is_ahead = (step * (start - xy[behind[end]])).sum(axis=1) >= 0
    is_own = (noded.top[edge] == tip[end]) | (noded.bottom[edge] == tip[end])
    near = np.flatnonzero((length <= gap) & ~is_own & (is_ahead | (piece[tip[end]] != piece[noded.top[edge]])))
    best = near[largest_by(distinct_pairs(end[near], piece[noded.top[edge[near]]])[1], -length[near])]
    # Hatching has hundreds of pieces within reach of one end, and the nearest two close any gap.
    best = best[np.lexsort((length[best], end[best]))]
    best = best[np.arange(len(best)) - np.searchsorted(end[best], end[best]) < 2]
    heading = np.where((length[best] > _OVERSHOOT)[:, None], step[best], start[best] - xy[behind[end[best]]])
    finish = start[best] + step[best] + 2 * _OVERSHOOT * heading / np.hypot(*heading.T)[:, None]
    return shapely.linestrings(np.stack([start[best], finish], axis=1))


def enclosed(lines: Geometries) -> shapely.Geometry:
    """All bounded faces of the lines, as one geometry."""
    noded = node(Segments.of_lines(lines))
    dcel = build_dcel(noded.xy, noded.top, noded.bottom)
    faces = np.arange(1, dcel.face_count)
    return Tracer(dcel).trace(np.zeros_like(faces), faces, 1)[0].to_shapely()[0] or shapely.Polygon()
