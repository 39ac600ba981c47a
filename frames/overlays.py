"""Stand-ins for `geopandas.overlay` and `geopandas.clip`."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import Any

import geopandas as gpd

from ..jobs.overlay import overlaying
from ..jobs.overlay.options import OPERATION, OverlayOptions
from ..support.messages import InputError
from .calls import Call, ShowProgress, as_list, check_among
from .overlay_call import FRAME_NAMES, ClipCall, OverlayCall, as_mask
from .sources import is_lazy


def overlay(
    df1: gpd.GeoDataFrame,
    df2: gpd.GeoDataFrame | None = None,
    how: str = "intersection",
    keep_geom_type: bool | None = None,
    make_valid: bool = True,
    *,
    tolerance: float = OverlayOptions.tolerance,
    sliver_width: float = OverlayOptions.sliver_width,
    apportion1: Sequence[str] = (),
    apportion2: Sequence[str] = (),
    add_shares: bool = OverlayOptions.add_shares,
    unit_size: float | None = None,
    on_invalid: str = Call.on_invalid,
    progress: ShowProgress = False,
    grid_size: float | None = None,
    apportion_mode: str = OverlayOptions.apportion_mode,
) -> gpd.GeoDataFrame:
    """Overlay two frames of polygons, lines or points, or cut one of polygons against itself.

    `how` is "intersection", "union", "identity", "symmetric_difference" or "difference". A column in both frames gets
    the suffixes `_1` and `_2`. The rows have the kind of geometry of `df1`, unless `keep_geom_type` is False.
    `tolerance`, `sliver_width` and `grid_size` are in map units. `make_valid=False` means `on_invalid="stop"`.

    The columns named in `apportion1` and `apportion2` are split by ground area or length. Where features overlap, an
    amount is divided among them, or with `apportion_mode="full"` given to each. `add_shares` adds `share_1` and
    `share_2`. `attrs` holds `max_shift`, `repaired` and `slivers_merged`.

    If either frame is a Dask frame, the result is a lazy one.
    """
    if how == "clip":
        raise InputError("how cannot be 'clip'. Call frames.clip.")
    check_among(how, OPERATION.words, "how")
    options = OverlayOptions(
        how,
        tolerance,
        sliver_width,
        grid_size,
        input_apportion=as_list(apportion1),
        overlay_apportion=as_list(apportion2),
        apportion_mode=apportion_mode,
        add_shares=add_shares,
        blank_rows=False,
        dimensions=(None, None),
        any_dimension=keep_geom_type is not None and not keep_geom_type,
    )
    call = OverlayCall(Call(on_invalid if make_valid else "stop", progress, unit_size, names=FRAME_NAMES), options)
    frames = [df1] if df2 is None else [df1, df2]
    if any(map(is_lazy, frames)):
        from .distributed import lazy_overlay

        return lazy_overlay(call, frames)
    return call.run(frames)[0]


def clip(
    gdf: gpd.GeoDataFrame | gpd.GeoSeries,
    mask: Any,
    keep_geom_type: bool = False,
    sort: bool = False,
    *,
    grid_size: float | None = None,
    on_invalid: str = Call.on_invalid,
    progress: ShowProgress = False,
) -> gpd.GeoDataFrame | gpd.GeoSeries:
    """The parts of the features that lie in the mask, with their index and columns.

    `mask` is a frame or series of polygons, one polygon, or (xmin, ymin, xmax, ymax). As in geopandas, a feature that
    only touches it leaves a line or a point, unless `keep_geom_type` is True. The rows are always in the order of
    `gdf`, whatever `sort` is. If either is a Dask frame, the result is a lazy one.
    """
    options = OverlayOptions("clip", grid_size=grid_size, blank_rows=False, any_dimension=not keep_geom_type)
    call = ClipCall(Call(on_invalid, progress, names={"INPUT": "gdf", "OVERLAY": "mask"}), options)
    mask = as_mask(mask, getattr(gdf, "crs", None))
    if is_lazy(gdf) or is_lazy(mask):
        from .distributed import lazy_clip

        return lazy_clip(call, gdf, mask)
    return call.clipped(gdf, mask)[0]


def overlay_many(
    layers: Sequence[gpd.GeoDataFrame],
    *,
    tolerance: float = OverlayOptions.tolerance,
    sliver_width: float = OverlayOptions.sliver_width,
    on_invalid: str = Call.on_invalid,
    progress: ShowProgress = False,
) -> gpd.GeoDataFrame:
    """The union of any number of polygon frames. A column name that an earlier frame has gets `_2`, `_3` and so on."""
    options = OverlayOptions("union", tolerance, sliver_width, blank_rows=False)
    call = Call(on_invalid, progress, keeps_index=False)
    return call.run(partial(overlaying.overlay_many, options=options), LAYERS=list(layers))
