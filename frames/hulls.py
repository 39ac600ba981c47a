"""Convex hulls. On Dask frames, each partition is reduced to its own hulls' corners, and those are merged."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import Any

import geopandas as gpd

from ..jobs.layers.repair import ANY_DIMENSION
from ..jobs.shapes import hulls
from ..jobs.shapes.hulls import HullOptions
from .calls import Call, ShowProgress, as_list
from .sources import is_lazy


def _hulls(call: Call, options: HullOptions, in_space: bool, frame: Any) -> Any:
    if options.group_fields is not None:
        call = replace(call, keeps_index=False)
        if is_lazy(frame):
            reduce = partial(hulls.partial_hulls, options=options, in_space=in_space)
            frame = replace(call, progress=False).run_by_partition(reduce, frame, ANY_DIMENSION)
            frame = frame.clear_divisions().repartition(npartitions=1)
            call, options = replace(call, on_invalid="repair"), replace(options, z_field=None)
    return call.run_by_partition(
        partial(hulls.convex_hull_3d if in_space else hulls.convex_hull, options=options), frame, ANY_DIMENSION
    )


def convex_hull(
    frame: gpd.GeoDataFrame,
    by: str | Sequence[str] = (),
    *,
    each: bool = False,
    unit_size: float | None = None,
    on_invalid: str = Call.on_invalid,
    progress: ShowProgress = False,
) -> gpd.GeoDataFrame:
    """The hull of the frame, of each group `by` columns, or of `each` feature, with `count`, `area` and `perimeter`.

    A group at one point or on one line gives a Point or a LineString.
    """
    options = HullOptions(None if each else as_list(by), flat_apart=False)
    return _hulls(Call(on_invalid, progress, unit_size), options, False, frame)


def convex_hull_3d(
    frame: gpd.GeoDataFrame,
    by: str | Sequence[str] = (),
    *,
    each: bool = False,
    z: str | None = None,
    unit_size: float | None = None,
    on_invalid: str = Call.on_invalid,
    progress: ShowProgress = False,
) -> gpd.GeoDataFrame:
    """As `convex_hull`, in space, with `volume` and `surface`. The column `z` replaces the geometries' own heights."""
    return _hulls(Call(on_invalid, progress, unit_size), HullOptions(None if each else as_list(by), z), True, frame)
