"""Overlay on Dask. Each partition is a chunk: its own features, with the features of both layers that touch them.

Every row belongs to the chunk of its first parent, and nothing is clipped. A crossing depends only on its two
segments, so chunks agree where they meet. The partitions of the result come in the order of the rows of one process.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import partial
from typing import Any, TypeVar, cast

import dask
import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from ..jobs.layers.survey import Survey
from ..jobs.layers.usable import unusable_error
from ..jobs.overlay import chunks
from ..jobs.overlay.distances import refuse_swallowing, sides_under_grid
from ..jobs.overlay.options import OverlayOptions
from ..jobs.overlay.overlaying import operation_of, overlay_need
from ..jobs.tables.sources import Dimension
from ..support.arrays import Floats, Geometries
from ..support.messages import InputError
from .calls import Call
from .overlay_call import ClipCall, OverlayCall
from .partitions import as_lazy, from_parts, shapes_in, surveyed

AnyCall = TypeVar("AnyCall", bound=OverlayCall)
_task = partial(dask.delayed, pure=True)
_shapes = _task(shapes_in)


@dataclass(frozen=True)
class _Layer:
    parts: list[Any]  # delayed, repaired, and in the CRS of the first frame
    extents: Floats  # (4, partition)
    longest_edge: Floats  # (partition,)
    meta: gpd.GeoDataFrame


def lazy_overlay(overlay: OverlayCall, frames: list[Any]) -> Any:
    chunks.check_cleaning(overlay.options)
    if len(frames) < 2:
        raise InputError("On Dask, overlay needs two frames. To cut a layer against itself, compute it first.")
    frames = list(map(as_lazy, frames))
    surveys = list(map(surveyed, frames))
    first, second = (each.dimension for each in surveys)
    options = replace(overlay.options, dimensions=(first, second), has_z=bool(surveys[0].has_z[first]))
    chunks.check_shares(options)
    overlay = replace(overlay, options=options)
    meta = overlay.run([frame._meta for frame in frames])[0]
    meta.attrs = {}
    frames[1], surveys[1] = _in_crs_of_first(frames, surveys, overlay)
    names = overlay.call.names.values()
    layers = [_layer(*each, overlay.call) for each in zip(frames, surveys, options.dimensions, names)]
    _check_grid(overlay, frames, surveys)
    overlay = _on_a_worker(replace(overlay, options=replace(options, known_valid=True)), "repair")

    def rows_of(side: int) -> list[Any]:
        found = (_chunk(layers, side, index, options) for index in range(len(layers[side].parts)))
        return [_task(_chunk_rows, nout=2)(overlay, parts, side, own) for parts, own in found]

    operation, of_first = operation_of(options), rows_of(0)
    kinds = operation.keeps_shared, operation.keeps_alone(0)
    outputs = [found[kind] for kind, wanted in enumerate(kinds) if wanted for found in of_first]
    outputs += [found[1] for found in rows_of(1)] if operation.keeps_alone(1) else []
    return from_parts(outputs, meta)


def lazy_clip(clip: ClipCall, frame: Any, mask: Any) -> Any:
    """Each partition is clipped by the features of the mask that come near it."""
    is_series, name = frame.ndim == 1, frame.geometry.name
    frames = [as_lazy(frame), as_lazy(mask)]
    surveys = list(map(surveyed, frames))
    frames[1], surveys[1] = _in_crs_of_first(frames, surveys, clip)
    _layer(frames[0], surveys[0], surveys[0].dimension, "gdf", clip.call)  # only checked, since all kinds are clipped
    layers = [
        _Layer(frames[0].to_delayed(), surveys[0].extents_of(), surveys[0].longest_edge, frames[0]._meta),
        _layer(frames[1], surveys[1], Dimension.POLYGONS, "mask", clip.call),
    ]
    _check_grid(clip, frames, surveys)
    clip = replace(_on_a_worker(clip, clip.call.on_invalid), has_z=tuple(surveys[0].has_z.tolist()))
    found = (_chunk(layers, 0, index, clip.options) for index in range(len(layers[0].parts)))
    result = from_parts([_task(_clipped_part)(clip, parts, own) for parts, own in found], frames[0]._meta)
    return result.geometry.rename(name) if is_series else result


def _layer(frame: Any, survey: Survey, dimension: Any, name: str, call: Call) -> _Layer:
    parts = [_task(_admitted)(part, name, call.on_invalid, dimension) for part in frame.to_delayed()]
    is_doubtful = survey.count and not survey.is_sure_usable[dimension]
    if is_doubtful and not any(dask.compute(*map(_task(len), parts))):
        raise unusable_error(name, survey.count, set(survey.dimensions), [dimension])
    return _Layer(parts, survey.extents_of(dimension), survey.longest_edge, frame._meta)


def _chunk(layers: list[_Layer], side: int, index: int, options: OverlayOptions) -> tuple[list[list[Any]], int]:
    """(Of each layer, the parts of partitions that can shape the rows of one partition; its own place among them).

    Those are the features that touch its own, and all that touch the edges of these: each cut bends an edge a little.
    """
    margin, own = 2 * (options.grid_size or 0.0), layers[side]
    boxes, extent = _task(chunks.boxes_of)(_shapes(own.parts[index]), margin), own.extents[:, index]
    near = [chunks.partitions_near(layer.extents, extent, margin) for layer in layers]
    touching = [_task(_touching)(layer.parts[each], boxes) for layer, some in zip(layers, near) for each in some]
    reach = _task(chunks.with_reaching_edges)(boxes, list(map(_shapes, touching)), margin)
    longest = max(layer.longest_edge[some].max(initial=0.0) for layer, some in zip(layers, near))
    sought = [chunks.partitions_near(layer.extents, extent, longest + 2 * margin).tolist() for layer in layers]
    sought[side] = sorted({index, *sought[side]})
    parts = [
        [layer.meta, *(_task(_touching)(layer.parts[each], reach) for each in some)]
        for layer, some in zip(layers, sought)
    ]
    place = 1 + sought[side].index(index)
    parts[side][place] = own.parts[index]
    return parts, place


def _on_a_worker(overlay: AnyCall, on_invalid: str) -> AnyCall:
    """Dask's workers are the parallelism."""
    call = replace(overlay.call, on_invalid=on_invalid, progress=False, threads=1, is_partition=True)
    return replace(overlay, call=call)


def _check_grid(overlay: OverlayCall, frames: list[Any], surveys: list[Survey]) -> None:
    """As `check_distances` does, which cannot judge a layer by one partition."""
    size = overlay.options.grid_size or 0.0
    for side in sides_under_grid([each.dimension for each in surveys], size, operation_of(overlay.options)):
        work = partial(_task(chunks.swallowed_by_grid), dimension=surveys[side].dimension, size=size)
        job = overlay.call.job(INPUT=frames[0]._meta)
        job.read("INPUT")
        counts = sum(dask.compute(*map(work, map(_shapes, frames[side].to_delayed()))))
        refuse_swallowing(job, "GRID_SIZE", size, list(overlay.call.names.values())[side], counts)


def _in_crs_of_first(frames: list[Any], surveys: list[Survey], overlay: OverlayCall) -> tuple[Any, Survey]:
    """The second frame."""
    first, second = frames
    if first.crs is None or second.crs in (None, first.crs):
        return second, surveys[1]
    boxes = surveys[0].extents_of(overlay.options.dimensions[0])
    work = partial(_reprojected, boxes=boxes, crs=first.crs, overlay=overlay)
    second = second.map_partitions(work, meta=second._meta.set_crs(first.crs, allow_override=True))
    return second, surveyed(second)


def _admitted(part: gpd.GeoDataFrame, name: str, on_invalid: str, dimension: int) -> gpd.GeoDataFrame:
    """Repaired once, here, so that all chunks get the same shapes and each warning is given once."""
    job = Call(on_invalid, names={"INPUT": name}, threads=1, is_partition=True).job(INPUT=part)
    return _with_shapes(part, job.read("INPUT", (dimension,)).geometries, part.crs)


def _reprojected(part: gpd.GeoDataFrame, boxes: Floats, crs: Any, overlay: OverlayCall) -> gpd.GeoDataFrame:
    """A partition of the second frame. The (4, n) boxes of the first frame's partitions stand in for that frame."""
    corners = boxes[:, np.isfinite(boxes).all(axis=0)].T.reshape(-1, 2)
    first = gpd.GeoSeries(shapely.points(corners), crs=crs)
    job = replace(overlay.call, progress=False, threads=1, is_partition=True).job(INPUT=first, OVERLAY=part)
    job.read("INPUT", (Dimension.POINTS,))
    dimensions = (cast(int, overlay.options.dimensions[1]),)
    return _with_shapes(part, job.read("OVERLAY", dimensions, need=overlay_need(overlay.options)).geometries, crs)


def _with_shapes(part: gpd.GeoDataFrame, geometries: Geometries, crs: Any) -> gpd.GeoDataFrame:
    part = part.set_crs(crs, allow_override=True) if crs != part.crs else part
    part = part.assign(**{part.geometry.name: gpd.array.from_shapely(geometries, crs=crs)})
    return part[~shapely.is_missing(geometries)]


def _touching(part: gpd.GeoDataFrame, boxes: Floats) -> gpd.GeoDataFrame:
    return part.take(chunks.touching(shapes_in(part), boxes))


def _joined(parts: list[gpd.GeoDataFrame]) -> gpd.GeoDataFrame:
    return pd.concat([part for part in parts if len(part)] or parts[:1])


def _own_rows(parts: list[gpd.GeoDataFrame], own: int) -> range:
    start = sum(map(len, parts[:own]))
    return range(start, start + len(parts[own]))


def _chunk_rows(
    overlay: OverlayCall, layers: list[list[gpd.GeoDataFrame]], side: int, own: int
) -> tuple[gpd.GeoDataFrame, gpd.GeoDataFrame]:
    """The rows of the partition `layers[side][own]`: those with two parents, and those with one."""
    found, parents = overlay.run(list(map(_joined, layers)))
    found.attrs = {}
    is_own, is_alone = np.isin(parents[:, side], _own_rows(layers[side], own)), parents[:, 1 - side] < 0
    return found[is_own & ~is_alone].reset_index(drop=True), found[is_own & is_alone].reset_index(drop=True)


def _clipped_part(clip: ClipCall, layers: list[list[gpd.GeoDataFrame]], own: int) -> gpd.GeoDataFrame:
    clipped, position = clip.clipped(*map(_joined, layers))
    clipped.attrs = {}
    return clipped[np.isin(position, _own_rows(layers[0], own))]
