"""Triangulation, the decompositions, kernels and meshes. Rows keep the index of their feature."""

from __future__ import annotations

from functools import partial

import geopandas as gpd

from ..jobs.shapes import decomposition, options, partitions
from .calls import Call, Outputs, ShowProgress
from .sources import is_lazy


def triangulate(
    frame: gpd.GeoDataFrame,
    method: str = options.TRIANGULATION_METHOD.default,
    *,
    multipart: bool = options.MULTIPART.default,
    outputs: Outputs = "output",
    on_invalid: str = Call.on_invalid,
    progress: ShowProgress = False,
) -> gpd.GeoDataFrame:
    """A row for each triangle, numbered through the frame in `triangle` and within its feature in `piece`.

    `method` is "fastest", "monotone_sweep", "ear_clipping" or "delaunay". With `multipart` there is a row for each
    feature. The other `outputs` are "dual" and "vertices". A partition cannot know the numbers of its triangles,
    so on Dask there is no `triangle` and no dual.
    """
    call = Call(on_invalid, progress, outputs=outputs, extras=("vertices",) if is_lazy(frame) else ("dual", "vertices"))
    result = call.run_by_partition(partial(decomposition.triangulate, method=method, multipart=multipart), frame)
    if is_lazy(frame) and outputs == "output" and not multipart:
        return result.drop(columns=result.columns[-3])  # before `piece` and the geometry, whatever a clash named it
    return result


def monotone_partition(
    frame: gpd.GeoDataFrame,
    angle: float = options.ANGLE.default,
    *,
    on_invalid: str = Call.on_invalid,
    progress: ShowProgress = False,
) -> gpd.GeoDataFrame:
    """Pieces that are monotone in the direction `angle`, in degrees clockwise from the y axis."""
    return Call(on_invalid, progress).run_by_partition(partial(decomposition.monotone_partition, angle=angle), frame)


def trapezoids(
    frame: gpd.GeoDataFrame,
    angle: float = options.ANGLE.default,
    *,
    on_invalid: str = Call.on_invalid,
    progress: ShowProgress = False,
) -> gpd.GeoDataFrame:
    """Trapezoids whose parallel sides lie across the direction `angle`, in degrees clockwise from the y axis."""
    return Call(on_invalid, progress).run_by_partition(partial(decomposition.trapezoids, angle=angle), frame)


def convex_partition(
    frame: gpd.GeoDataFrame, *, on_invalid: str = Call.on_invalid, progress: ShowProgress = False
) -> gpd.GeoDataFrame:
    """Hertel-Mehlhorn convex pieces, with each polygon's count of `reflex` corners and the bound `min_pieces`."""
    return Call(on_invalid, progress).run_by_partition(decomposition.convex_partition, frame)


def kernel(
    frame: gpd.GeoDataFrame, *, on_invalid: str = Call.on_invalid, progress: ShowProgress = False
) -> gpd.GeoDataFrame:
    """The region that sees each whole polygon, or None, with the flags `convex`, `star` and `monotone`."""
    return Call(on_invalid, progress).run_by_partition(decomposition.kernel, frame)


def quadtree_mesh(
    frame: gpd.GeoDataFrame,
    min_size: float = options.MIN_SIZE.default,
    *,
    unit_size: float | None = None,
    on_invalid: str = Call.on_invalid,
    progress: ShowProgress = False,
) -> gpd.GeoDataFrame:
    """A mesh that is fine along each polygon's edges. `min_size` is in metres; at 0 it follows the polygon's size."""
    work = partial(partitions.quadtree_mesh, min_size=min_size)
    return Call(on_invalid, progress, unit_size).run(work, INPUT=frame)
