"""One overlay or clip of frames in memory, with the arguments, columns, order and index that geopandas has."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any, cast

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from ..jobs.outcome import Carried
from ..jobs.overlay.options import OverlayOptions
from ..jobs.overlay.overlaying import overlay
from ..jobs.tables.sources import Dimension
from ..support.arrays import Ints
from ..support.messages import InputError
from .calls import Call, geometry_name, results_of
from .rows import side_by_side, table_of, with_geometries
from .sources import is_lazy

FRAME_NAMES = {"INPUT": "df1", "OVERLAY": "df2"}
_SHARE_NAMES = {"share_a": "share_1", "share_b": "share_2"}


@dataclass(frozen=True)
class OverlayCall:
    call: Call
    options: OverlayOptions

    def run(self, frames: Sequence[gpd.GeoDataFrame]) -> tuple[gpd.GeoDataFrame, Ints]:
        """The rows, and for each the positions of its parents in both frames, or -1."""
        job = self.call.job(**dict(zip(FRAME_NAMES, frames)))
        outcome = overlay(job, self.options)
        rows = outcome.tables["OUTPUT"]
        carried = [group for group in rows.columns if isinstance(group, Carried)]
        table = pd.concat(_with_suffixes([table_of(group).reset_index(drop=True) for group in carried]), axis=1)
        shares = [table_of(group).rename(columns=_SHARE_NAMES) for group in rows.columns[len(carried) :]]
        geometries = rows.shapes(job.progress.part(0.8, 0.99))
        # Only a difference keeps the name of the geometry column, as in geopandas.
        is_difference = self.options.operation == "difference"
        name = geometry_name(job) if is_difference else "geometry"
        frame = with_geometries(side_by_side([table, *shares]), geometries, job.crs, name)
        if is_difference and frame.geometry.name in frames[0]:
            frame = frame[[*frames[0].columns, *frame.columns.difference(frames[0].columns)]]
        frame.attrs = results_of(outcome)
        job.progress(1)
        parents = np.full((len(frame), 2), -1)
        for side, group in enumerate(carried):
            parents[:, side] = group.feature
        return frame, parents


def _with_suffixes(tables: list[pd.DataFrame]) -> list[pd.DataFrame]:
    """A name that both of two tables have gets `_1` in the first and `_2` in the second, and more if that is taken."""
    shared = set(tables[0].columns) & set(tables[1].columns) if len(tables) == 2 else set()
    taken, renamed = {name for table in tables for name in table.columns} - shared, []
    for number, table in enumerate(tables, 1):
        labels = list(table.columns)
        for position in [position for position, name in enumerate(labels) if name in shared]:
            labels[position] = f"{labels[position]}_{number}"
            while labels[position] in taken:
                labels[position] += f"_{number}"
            taken.add(labels[position])
        renamed.append(table.set_axis(labels, axis=1))
    return renamed


def as_mask(mask: Any, crs: Any) -> Any:
    """A polygon or a rectangle is in the CRS of what it clips."""
    if is_lazy(mask) or isinstance(mask, (gpd.GeoDataFrame, gpd.GeoSeries)):
        return mask
    if not isinstance(mask, shapely.Geometry):
        try:
            xmin, ymin, xmax, ymax = map(float, mask)
        except (TypeError, ValueError):
            raise InputError(
                "mask must be a frame or series of polygons, a polygon, or (xmin, ymin, xmax, ymax)."
            ) from None
        mask = shapely.box(xmin, ymin, xmax, ymax)
    return gpd.GeoSeries([mask], crs=crs)


@dataclass(frozen=True)
class ClipCall(OverlayCall):
    has_z: tuple[bool, ...] = (False, False, False)  # by dimension, as in `OverlayOptions`

    def clipped(self, frame: Any, mask: Any) -> tuple[Any, Ints]:
        """(The rows, their positions in the frame). Points, lines and polygons may be mixed; each is clipped apart."""
        if not isinstance(frame, (gpd.GeoDataFrame, gpd.GeoSeries)):
            raise InputError(f"gdf must be a GeoDataFrame or a GeoSeries, not {type(frame).__name__}.")
        dimension = shapely.get_dimensions(np.asarray(frame.geometry.array))
        dimension[(dimension < 0) | frame.geometry.is_empty.to_numpy()] = dimension.max(initial=0)
        rows, shapes, results = [], [], []
        for each in np.unique(dimension).tolist() or [Dimension.POLYGONS]:
            chosen = np.flatnonzero(dimension == each)
            # As in an overlay, the frame is judged by its highest kind.
            call = replace(self.call, is_partition=self.call.is_partition or each < dimension.max(initial=0))
            job = call.job(INPUT=frame.geometry.take(chosen), OVERLAY=mask)
            outcome = overlay(job, replace(self.options, dimensions=(each, Dimension.POLYGONS), has_z=self.has_z[each]))
            table = outcome.tables["OUTPUT"]
            rows.append(chosen[cast(Carried, table.columns[0]).feature])
            shapes.append(table.shapes(job.progress.part(0.8, 0.99)))
            results.append(results_of(outcome))
        order = np.argsort(np.concatenate(rows))
        result = frame.take(np.concatenate(rows)[order])
        geometries = gpd.array.from_shapely(np.concatenate(shapes)[order], crs=frame.crs)
        if isinstance(result, gpd.GeoSeries):
            result = gpd.GeoSeries(geometries, index=result.index, name=result.name)
        else:
            result[result.geometry.name] = geometries
        # Each kind has the same mask, and only polygons are repaired, so the largest counts are those of the whole.
        result.attrs = {name: max(each[name] for each in results) for name in results[0]}
        job.progress(1)
        return result, np.concatenate(rows)[order]
