"""Geometries through a map of points that bends straight lines, and may tear them at the edge of a world map."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np
import shapely

from ...support.arrays import Bools, Floats, Geometries, Ints, no_ints, offsets_of
from .flat import LINES, POINTS, POLYGONS, simple_parts
from .validity import assembled, enclosed, valid_areas

PointMap = Callable[[Floats], Floats]  # (n, 2) to (n, 2); not finite where a point has no image

_HALVINGS = 40  # an edge that is still long after these is torn
_RELATIVE_TOLERANCE = 1e-6  # of the distance from the centre
_UNEVEN = 0.9  # an edge with this share of its image in one quarter may be torn there


@dataclass(frozen=True)
class Warp:
    forward: PointMap
    short_before: float  # an edge under these lengths, before and after the map, stays one edge
    short_after: float
    tolerance: float  # how far an edge may be from its true image, near the centre
    centre: Floats
    pole: float | None = None  # the y of the north pole, on a map where it is a line


def warped(geometries: Geometries, warp: Warp) -> tuple[Geometries, Bools]:
    """(The images, which geometries have none). Z stays as it is, and a polygon may come out invalid."""
    points, owner = shapely.get_coordinates(geometries, include_z=True, return_index=True)
    xy = points[:, :2].copy()
    image = warp.forward(xy)
    failed = np.zeros(len(geometries), dtype=bool)
    failed[owner[~np.isfinite(image).all(axis=1)]] = True
    points[:, :2] = np.where(failed[owner, None], 0.0, image)
    result = shapely.set_coordinates(geometries.copy(), points)

    # Steps from one ring or part to the next are among these, which only sends a few more the slow way.
    has_edges = (shapely.get_dimensions(geometries) > POINTS) & ~failed
    start = np.flatnonzero((owner[:-1] == owner[1:]) & has_edges[owner[1:]])
    bent = _halved(np.hstack([xy[start], image[start]]), np.hstack([xy[start + 1], image[start + 1]]), warp)[0]
    curved = np.unique(owner[start[bent]])
    if len(curved):
        result[curved] = _with_more_vertices(geometries[curved], warp)
        failed[curved] = shapely.is_missing(result[curved])
    result[failed] = None
    return result, failed


def _halved(first: Floats, last: Floats, warp: Warp) -> tuple[Ints, Floats]:
    """(The edges that need a vertex at their middle, those vertices). A vertex is a row of x, y and their image."""
    step = np.abs(last - first)
    is_long = np.hypot(step[:, 2], step[:, 3]) > warp.short_after
    edge = np.flatnonzero(is_long | (np.hypot(step[:, 0], step[:, 1]) > warp.short_before))
    first, last = first[edge], last[edge]
    middle = (first[:, :2] + last[:, :2]) / 2
    # The middle alone would miss an S, such as an edge across the equator.
    probes = np.concatenate([(first[:, :2] + middle) / 2, middle, (middle + last[:, :2]) / 2])
    images = warp.forward(probes).reshape(3, -1, 2)
    with np.errstate(all="ignore"):
        chord = last[:, 2:] - first[:, 2:]
        length = np.hypot(*chord.T)
        offset = images - (first[:, 2:] + last[:, 2:]) / 2
        aside = np.abs(offset[..., 0] * chord[:, 1] - offset[..., 1] * chord[:, 0]).max(axis=0)
        quarters = np.linalg.norm(np.diff([first[:, 2:], *images, last[:, 2:]], axis=0), axis=2).max(axis=0)
        tolerance = np.maximum(warp.tolerance, _RELATIVE_TOLERANCE * np.hypot(*(images[1] - warp.centre).T))
        is_even = (quarters <= _UNEVEN * length) | (quarters <= warp.short_after)
        is_fine = (aside <= tolerance * length) & is_even & np.isfinite(images).all(axis=(0, 2))
    return edge[~is_fine], np.hstack([middle, images[1]])[~is_fine]


def _with_more_vertices(geometries: Geometries, warp: Warp) -> Geometries:
    """None for a geometry that has no image."""
    parts, source = simple_parts(geometries)
    is_polygon = shapely.get_dimensions(parts) == POLYGONS
    rings, polygon = shapely.get_rings(parts[is_polygon], return_index=True)
    part_of_path = np.concatenate([np.flatnonzero(is_polygon)[polygon], np.flatnonzero(~is_polygon)])
    order = np.argsort(part_of_path, kind="stable")
    paths = _refined(np.concatenate([rings, parts[~is_polygon]])[order], warp)
    first_path = offsets_of(np.bincount(part_of_path))
    pieces: list[list[shapely.Geometry | None]] = [[] for _ in geometries]
    for index, part in enumerate(parts):
        pieces[source[index]] += _rebuilt(part, paths[first_path[index] : first_path[index + 1]], warp)
    result = np.full(len(geometries), None, dtype=object)
    for index, own in enumerate(pieces):
        if all(piece is not None for piece in own):
            is_single = len(own) == 1 and not hasattr(geometries[index], "geoms")
            result[index] = own[0] if is_single else assembled(np.array(own, dtype=object))
    return result


@dataclass
class _Path:
    points: Floats  # (n, 3) images, with Z
    tears: Ints  # the vertices after which the image jumps


def _refined(paths: Geometries, warp: Warp) -> list[_Path]:
    """Edges are halved, so that two features get the same vertices on an edge that they share."""
    points, path = shapely.get_coordinates(paths, include_z=True, return_index=True)
    vertices = np.hstack([points[:, :2], warp.forward(points[:, :2].copy())])
    edge = np.flatnonzero(path[:-1] == path[1:])
    first, last, share = vertices[edge], vertices[edge + 1], np.zeros(len(edge))
    found = [(np.arange(len(points)), np.zeros(len(points)), vertices[:, 2:])]
    for halving in range(1, _HALVINGS + 1):
        if not len(edge):
            break
        bent, middle = _halved(first, last, warp)
        found.append((edge[bent], share[bent] + 0.5**halving, middle[:, 2:]))
        is_lost = np.isin(path[edge[bent]], path[edge[bent]][~np.isfinite(middle).all(axis=1)])
        bent, middle = bent[~is_lost], middle[~is_lost]
        edge, share = np.tile(edge[bent], 2), np.append(share[bent], share[bent] + 0.5**halving)
        first, last = np.vstack([first[bent], middle]), np.vstack([middle, last[bent]])
    is_torn = np.hypot(*(last - first)[:, 2:].T) > warp.short_after
    torn = edge[is_torn] + 1j * share[is_torn]

    edge, share, image = (np.concatenate(each) for each in zip(*found))
    order = np.lexsort((share, edge))
    edge, share, image = edge[order], share[order], image[order]
    z = points[edge, 2]
    added = share > 0
    z[added] += share[added] * (points[edge[added] + 1, 2] - z[added])
    jumps = np.isin(edge + 1j * share, torn)
    ends = offsets_of(np.bincount(path[edge]))[1:-1]
    pairs = zip(np.split(np.column_stack([image, z]), ends), np.split(jumps, ends))
    return [_Path(own, np.flatnonzero(jump) if len(torn) else no_ints()) for own, jump in pairs]


def _rebuilt(part: shapely.Geometry, paths: list[_Path], warp: Warp) -> list[shapely.Geometry | None]:
    if not all(np.isfinite(path.points[:, :2]).all() for path in paths):
        return [None]
    lists = [np.nan_to_num(path.points) if part.has_z else path.points[:, :2] for path in paths]
    dimension = shapely.get_dimensions(part)
    if dimension == POINTS:
        return [shapely.Point(lists[0][0])]
    if dimension == LINES:
        return [shapely.LineString(piece) for piece in np.split(lists[0], paths[0].tears + 1) if len(piece) > 1]
    if not any(len(path.tears) for path in paths):
        return [shapely.Polygon(lists[0], lists[1:])]
    regions = [_folded(points, path.tears, warp) for points, path in zip(lists, paths)]
    if any(region is None for region in regions):
        return [None]
    whole = np.array([shapely.difference(regions[0], shapely.union_all(regions[1:]))], dtype=object)
    return list(simple_parts(whole, POLYGONS)[0])


def _folded(ring: Floats, tears: Ints, warp: Warp) -> shapely.Geometry | None:
    """The inside of a ring that leaves a cylindrical map at one side and comes back at the other; else None."""
    if not len(tears):
        return enclosed(shapely.linearrings([ring]))[0]
    before, after = ring[tears, :2], ring[tears + 1, :2]
    lefts, rights = np.sort([before[:, 0], after[:, 0]], axis=0)
    if max(np.ptp(lefts), np.ptp(rights), np.abs(before[:, 1] - after[:, 1]).max()) > warp.tolerance:
        return None
    left, right = np.round([lefts.min(), rights.max()], 8)
    turns = np.zeros(len(ring))
    turns[tears + 1] = np.sign(before[:, 0] - after[:, 0])
    turns = np.cumsum(turns)
    ring = ring.copy()
    ring[:, 0] += turns * (right - left)
    # Halving has piled up vertices at each tear.
    at_tear = np.abs(ring[:, 0] - left - np.round((ring[:, 0] - left) / (right - left)) * (right - left))
    crowded = at_tear < warp.tolerance
    ring = ring[~(crowded & np.r_[False, np.hypot(*np.diff(ring[:, :2], axis=0).T) < warp.tolerance])]
    if turns[-1]:
        if warp.pole is None:
            return None
        corners = ring[[-1, 0]]
        corners[:, 1] = np.copysign(warp.pole, ring[:, 1].mean())
        ring = np.vstack([ring, corners])
    unrolled = enclosed(shapely.linearrings([ring]))[0]
    low, high = ring[:, 1].min() - 1, ring[:, 1].max() + 1
    pieces = []
    for shift in np.unique(turns) * (right - left):
        piece = shapely.intersection(unrolled, shapely.box(left + shift, low, right + shift, high))
        pieces.append(shifted(piece, -shift))
    return shapely.MultiPolygon(list(valid_areas(simple_parts(np.array(pieces, dtype=object), POLYGONS)[0])))


def shifted(geometries: Geometries, along_x: float) -> Geometries:
    return shapely.transform(geometries, lambda points: points + np.array([along_x, 0, 0]), include_z=True)
