"""Snap rounding, after Hobby (1999), "Practical segment intersection with finite precision output".

A *pixel* is the square round a grid point that rounds to it; its west and south sides belong to it. A pixel is *hot* if
it holds a vertex or a crossing. Each segment is led through the middle of every hot pixel that it meets. Shapes may
then collapse, but no border passes over another, and nothing crosses between grid points.
"""

from __future__ import annotations

from dataclasses import replace
from typing import cast

import numpy as np

from ...support.arrays import Bools, Floats, Ints, no_ints, offsets_of, owners, rows
from ...support.messages import InputError, tr
from ...support.progress import Progress
from ..exact.predicates import nudge_side, orient
from ..shapes.flat import Segments
from ..shapes.rings import Rings
from ..shapes.slanted import segment_pairs_between
from ..shapes.vertices import distance_to_segment, merge_points, same_points
from .edges import order_along
from .limits import SizeLimits
from .noding import Noded, node_unless
from .rerouting import through

_MOST_STEPS = 2.0**46  # from the origin; beyond this, floats cannot tell where in a pixel a point lies
_CORNERS = np.array([(-0.5, -0.5), (0.5, 0.5), (-0.5, 0.5), (0.5, -0.5)])


def rings_on_grid(
    layers: list[Rings], size: float, progress: Progress, threads: int | None, limits: SizeLimits
) -> tuple[list[Rings], float]:
    """All layers are rounded together, so no crossing is left for the overlay to round."""
    offsets = offsets_of(np.array([each.owner_count for each in layers]))
    segments, shift = snap_rounded(Rings.joined(layers).segments(), size, progress, threads, limits, owners(offsets))
    rings = Rings.of_segments(segments, int(offsets[-1]))
    found = []
    for layer, start, stop in zip(layers, offsets, offsets[1:]):
        ring = np.arange(*np.searchsorted(rings.owner, [start, stop]))
        own = rings.take(ring, rings.owner[ring] - start, layer.owner_count)
        found.append(replace(own, z=None) if layer.z is None else own)
    return found, shift


def snap_rounded(
    segments: Segments, size: float, progress: Progress, threads: int | None, limits: SizeLimits, layer: Ints | None
) -> tuple[Segments, float]:
    """The segments on the grid, in their order, and the largest move. `layer` is as for `node`."""
    if np.abs(segments.xy).max(initial=0.0) > _MOST_STEPS * size:
        message = tr(
            "A grid size of {size} is finer than coordinates of this size can hold. Choose a larger one, or 0."
        )
        raise InputError(message.format(size=size))
    # A size such as 0.1 is no float, but its inverse is, and dividing by that gives the float nearest to each step.
    steps = round(1 / size) if size < 1 and abs(round(1 / size) * size - 1) < 1e-12 else None
    scaled = replace(segments, xy=segments.xy * steps if steps else segments.xy / size)
    stage = progress.part(0, 0.5)
    noded = node_unless(lambda cuts, xy: limits.stops_at_cuts(cuts, xy * size), scaled, None, stage, threads, layer)
    pixels = _rounded(cast(Noded, noded).xy)  # with no other way to the grid, the limits can only refuse
    segment, point = _passes(scaled, pixels[merge_points(pixels)[0]], progress.part(0.5, 1))
    ends = _rounded(scaled.xy)
    moves = np.append(np.hypot(*(ends - scaled.xy).T), distance_to_segment(point, *scaled.ends(segment)))
    routed = through(scaled, ends, segment, point)
    return replace(routed, xy=routed.xy / steps if steps else routed.xy * size), float(moves.max(initial=0.0)) * size


def _rounded(xy: Floats) -> Floats:
    below = np.floor(xy)
    return below + (xy - below >= 0.5)


def _passes(segments: Segments, pixels: Floats, progress: Progress) -> tuple[Ints, Floats]:
    """(Segment, pixel) along each segment, apart from the pixels of its ends. To pass one, it must meet a diagonal."""
    start, end = segments.ends()
    diagonals = np.concatenate(pixels + _CORNERS[0::2, None]), np.concatenate(pixels + _CORNERS[1::2, None])
    found = [(no_ints(), np.empty((0, 2)))]
    for diagonal, segment in segment_pairs_between(diagonals, (start, end), progress=progress, shared_ends=True):
        pixel, a, b = rows(pixels, diagonal % len(pixels)), rows(start, segment), rows(end, segment)
        other = np.flatnonzero(~same_points(pixel, _rounded(a)) & ~same_points(pixel, _rounded(b)))
        met = other[_meets(a[other], b[other], pixel[other])]
        found.append((segment[met], pixel[met]))
    segment, point = (np.concatenate(column) for column in zip(*found))
    order = order_along(segment, point, rows(end - start, segment))
    return segment[order], point[order]


def _meets(start: Floats, end: Floats, pixel: Floats) -> Bools:
    """Nudging the segment to the east and north settles which sides and corners belong to the pixel."""
    in_box = ((np.minimum(start, end) < pixel + 0.5) & (np.maximum(start, end) >= pixel - 0.5)).all(axis=1)
    tie, turns = -nudge_side(start, end), np.zeros(len(pixel), dtype=np.int8)
    for corner in _CORNERS:
        side = orient(start, end, pixel + corner)
        turns += np.where(side == 0, tie, side)
    return in_box & (np.abs(turns) < len(_CORNERS))
