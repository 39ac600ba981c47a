"""One overlay of frames in memory, with the column names and order of `geopandas.overlay`."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import geopandas as gpd
import numpy as np
import pandas as pd

from ..jobs.outcome import Carried
from ..jobs.overlay.options import OverlayOptions
from ..jobs.overlay.overlaying import overlay
from ..support.arrays import Ints
from .calls import Call, geometry_name, results_of
from .rows import side_by_side, table_of, with_geometries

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
