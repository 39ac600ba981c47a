"""The jobs' output tables as GeoDataFrames."""

from __future__ import annotations

from typing import Any, cast

import geopandas as gpd
import numpy as np
import pandas as pd

from ..jobs.outcome import Carried, Computed, IdLists, Rows
from ..jobs.tables.field_names import free_names
from ..support.arrays import Geometries
from ..support.progress import Progress
from .sources import FrameAttributes


def framed(rows: Rows, crs: Any, progress: Progress, keeps_index: bool, geometry_name: str) -> gpd.GeoDataFrame:
    tables = [table_of(group) for group in rows.columns]
    table = side_by_side(tables)
    if keeps_index:
        table.index = tables[0].index
    return with_geometries(table, rows.shapes(progress), crs, geometry_name)


def table_of(group: Carried | Computed) -> pd.DataFrame:
    if isinstance(group, Carried):
        return _carried_table(group)
    return pd.DataFrame({name: _own_column(values) for name, values in group.items()})


def side_by_side(tables: list[pd.DataFrame]) -> pd.DataFrame:
    """With distinct column names, and the rows numbered afresh."""
    if len(tables) == 1:
        return tables[0].reset_index(drop=True)
    labels = list(tables[0].columns)
    for table in tables[1:]:
        labels += free_names(map(str, labels), map(str, table.columns))
    return pd.concat([table.reset_index(drop=True) for table in tables], axis=1).set_axis(labels, axis=1)


def with_geometries(table: pd.DataFrame, geometries: Geometries, crs: Any, name: str) -> gpd.GeoDataFrame:
    if name in table.columns:
        (name,) = free_names(map(str, table.columns), [name])
    return gpd.GeoDataFrame(table.assign(**{name: gpd.array.from_shapely(geometries, crs=crs)}), geometry=name, crs=crs)


def _carried_table(carried: Carried) -> pd.DataFrame:
    table, positions = cast(FrameAttributes, carried.table.attributes).table, carried.positions()
    table = table if carried.names is None else table.iloc[:, positions]
    if carried.may_lack:
        table = _with_nullable_types(table).reset_index(drop=True).reindex(carried.feature)
    else:
        table = table.take(carried.feature)
    for position, values in carried.replaced.items():
        label = table.columns[positions.index(position)]
        column = pd.Series(values, dtype=None if values.dtype.kind == "f" else table[label].dtype)
        table[label] = column.array
    return table.add_prefix(carried.prefix) if carried.prefix else table


def _with_nullable_types(table: pd.DataFrame) -> pd.DataFrame:
    """Integer and boolean columns in the types that hold missing values without turning into floats or objects."""
    plain = [name for name, dtype in table.dtypes.items() if isinstance(dtype, np.dtype) and dtype.kind in "iub"]
    return table.astype({name: pd.array(table[name].to_numpy()[:0]).dtype for name in plain})


def _own_column(values: Any) -> Any:
    if isinstance(values, IdLists):
        ids = pd.Index(values.ids)[values.members].tolist()
        return pd.Series([ids[start:stop] for start, stop in zip(values.offsets, values.offsets[1:])], dtype=object)
    if isinstance(values, np.ma.MaskedArray):
        kind = pd.arrays.BooleanArray if values.dtype == bool else pd.arrays.IntegerArray
        return kind(values.data, np.ma.getmaskarray(values))
    return values
