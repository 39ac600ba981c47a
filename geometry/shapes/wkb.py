"""ISO WKB, straight from the arrays. Going through GEOS objects takes as long as the overlay's tracing."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Any

import numpy as np
import shapely
from numpy.typing import NDArray

from ...support.arrays import Floats, Geometries, Ints, batches, offsets_of, owners
from ...support.wkb_bytes import HEADER, LINE, MULTI, POINT, POLYGON, TYPE, WITH_M, WITH_Z, Encoded
from .flat import LINES, POINTS, Polygons, with_z
from .paths import Paths

_VERTICES_PER_BATCH = 50_000


def encoded_batches(chunks: Iterable[Geometries | Polygons | Paths], has_z: bool) -> Iterator[Encoded]:
    """With `has_z`, a flat shape in an array gets a Z of 0."""
    for chunk in chunks:
        if isinstance(chunk, Polygons):
            yield multipolygon_wkb(chunk)
        elif isinstance(chunk, Paths):
            yield paths_wkb(chunk)
        else:
            for batch in batches(shapely.get_num_coordinates(chunk) + 10, _VERTICES_PER_BATCH):
                yield _shapes_wkb(chunk[batch], has_z)


def _shapes_wkb(shapes: Geometries, has_z: bool) -> Encoded:
    if not has_z and (shapely.get_type_id(shapes) == shapely.GeometryType.POINT).all():
        xy, each = shapely.get_coordinates(shapes), np.arange(len(shapes) + 1, dtype=np.int64)
        if len(xy) == len(shapes):
            return paths_wkb(Paths(POINTS, xy, None, None, each, each, is_multipart=False))
    if has_z and not shapely.has_z(shapes).all():
        shapes = shapely.force_3d(shapes)
    return Encoded.of_list(shapely.to_wkb(shapes, flavor="iso").tolist())


def multipolygon_wkb(polygons: Polygons) -> Encoded:
    (points, rings), parts, features = polygons.closed_rings(), polygons.part_offsets, polygons.feature_offsets
    # An item starts after all the points and headers that come before it.
    part_of_ring, has_header = owners(parts), np.diff(features) > 0
    feature_headers = HEADER.itemsize * offsets_of(has_header)
    ring_bytes = rings * 8 * points.shape[1] + 4 * np.arange(len(rings), dtype=np.int64)
    part_bytes = ring_bytes[parts] + HEADER.itemsize * np.arange(len(parts), dtype=np.int64)
    feature_start, before_part = part_bytes[features] + feature_headers, feature_headers[owners(features) + 1]
    ring_start = ring_bytes[:-1] + HEADER.itemsize * (part_of_ring + 1) + before_part[part_of_ring]
    kind = POLYGON + WITH_Z * (polygons.z is not None)
    blocks = [
        (feature_start[:-1][has_header], _headers(kind + MULTI, features)[has_header]),
        (part_bytes[:-1] + before_part, _headers(kind, parts)),
        (ring_start, np.diff(rings).astype("<u4")),
    ]
    return Encoded(_filled(feature_start[-1], blocks, points), feature_start)


def paths_wkb(paths: Paths, singles_as_such: bool = False) -> Encoded:
    points, parts, features = with_z(paths.xy, paths.z), paths.part_offsets, paths.feature_offsets
    points = points if paths.m is None else np.column_stack([points, paths.m])
    extras = WITH_Z * (paths.z is not None) + WITH_M * (paths.m is not None)
    kind = (LINE if paths.dimension == LINES else POINT) + extras
    has_header = np.diff(features) > int(singles_as_such or not paths.is_multipart)
    feature_headers = HEADER.itemsize * offsets_of(has_header)
    part_headers = _headers(kind, parts, HEADER if paths.dimension == LINES else TYPE)
    part_bytes = parts * 8 * points.shape[1] + part_headers.itemsize * np.arange(len(parts), dtype=np.int64)
    feature_start = part_bytes[features] + feature_headers
    blocks = [
        (feature_start[:-1][has_header], _headers(kind + MULTI, features)[has_header]),
        (part_bytes[:-1] + feature_headers[owners(features) + 1], part_headers),
    ]
    return Encoded(_filled(feature_start[-1], blocks, points), feature_start)


def shapes_of(chunk: Geometries | Polygons | Paths) -> Geometries:
    """With single parts as such. Only a GEOS that has M can be given paths with it."""
    if isinstance(chunk, Paths) and chunk.m is not None:
        return shapely.from_wkb(np.array([*paths_wkb(chunk, True).as_list(), None], dtype=object)[:-1])
    return chunk if isinstance(chunk, np.ndarray) else chunk.to_shapely(True)


def _headers(kind: int, offsets: Ints, layout: Any = HEADER) -> NDArray[Any]:
    headers = np.ones(len(offsets) - 1, dtype=layout)
    headers["kind"] = kind
    if layout is HEADER:
        headers["count"] = np.diff(offsets)
    return headers


def _filled(size: int, blocks: list[tuple[Ints, NDArray[Any]]], points: Floats) -> NDArray[Any]:
    """Each block's values at their places, and the points in all the room between."""
    buffer, is_point = np.empty(size, dtype=np.uint8), np.ones(size, dtype=bool)
    for start, values in blocks:
        position = (start[:, None] + np.arange(values.itemsize)).ravel()
        buffer[position], is_point[position] = values.view(np.uint8), False
    buffer[is_point] = np.ascontiguousarray(points, dtype="<f8").view(np.uint8).ravel()
    return buffer
