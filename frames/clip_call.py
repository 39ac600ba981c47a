"""One clip of a frame in memory, with the arguments and the index of `geopandas.clip`."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any, cast

import geopandas as gpd
import numpy as np
import shapely

from ..jobs.outcome import Carried
from ..jobs.overlay.overlaying import overlay
from ..jobs.tables.sources import Dimension
from ..support.arrays import Ints
from ..support.messages import InputError
from .calls import results_of
from .overlay_call import OverlayCall
from .sources import is_lazy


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
