"""GeoDataFrames as the jobs' sources."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import partial
from pathlib import Path
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd
import pyproj
import shapely

from ..jobs.tables.origin import Origin
from ..jobs.tables.sources import Attributes, Dimension, Features, Keep, Source, Transformation
from ..jobs.tables.unreadable import TEXT_SUFFIXES, WORKBOOK_SUFFIXES
from ..support.arrays import Floats, Ints, no_geometries
from ..support.messages import InputError
from ..support.progress import Progress


def is_lazy(frame: object) -> bool:
    return hasattr(frame, "npartitions")


class FrameAttributes(Attributes):
    def __init__(self, table: pd.DataFrame) -> None:
        self.table, self.names = table, list(map(str, table.columns))

    def position(self, name: str) -> int:
        """A column's label need not be text."""
        return super().position(str(name))

    def values(self, position: int) -> list[Any]:
        column = self.table.iloc[:, position]
        return [None if missing else value for value, missing in zip(column.tolist(), column.isna())]

    def stored_numbers(self, position: int) -> Floats | None:
        column = self.table.iloc[:, position]
        return column.to_numpy(dtype=np.float64, na_value=np.nan) if pd.api.types.is_numeric_dtype(column) else None

    def value_numbers(self, position: int) -> Ints:
        try:
            return pd.factorize(self.table.iloc[:, position], use_na_sentinel=False)[0].astype(np.int64)
        except TypeError:  # values that cannot be hashed, such as lists
            return super().value_numbers(position)


class FrameSource(Source):
    """A frame with no geometry, or the path of a CSV or XLSX file, is a plain table."""

    def __init__(self, frame: pd.DataFrame | gpd.GeoSeries | str | Path, name: str) -> None:
        self._workbook: Path | None = None
        if isinstance(frame, (str, Path)) and Path(frame).suffix.lower() in TEXT_SUFFIXES:
            self.text_file, frame = Path(frame), pd.DataFrame()
        elif isinstance(frame, (str, Path)) and Path(frame).suffix.lower() in WORKBOOK_SUFFIXES:
            self._workbook, frame = Path(frame), _sheet(Path(frame), 0)
        if isinstance(frame, gpd.GeoSeries):
            frame = gpd.GeoDataFrame(geometry=frame)
        if not isinstance(frame, pd.DataFrame):
            given = "a Dask frame. Compute it first" if is_lazy(frame) else type(frame).__name__
            raise InputError(f"{name} must be a GeoDataFrame, not {given}.")
        # Asked for once, since geopandas builds the series anew each time.
        self._geometry: Any = getattr(frame, "geometry", None) if isinstance(frame, gpd.GeoDataFrame) else None
        self.has_geometry = self._geometry is not None
        self.frame, self.name, self.crs = frame, name, getattr(self._geometry, "crs", None)

    def load(self, keep: Keep, origin: Origin, progress: Progress) -> Features:
        frame = self.frame
        if not self.has_geometry:
            return Features(no_geometries(len(frame)), frame.index, FrameAttributes(pd.DataFrame(frame)))
        attributes = FrameAttributes(pd.DataFrame(frame).drop(columns=self._geometry.name))
        return Features(np.asarray(self._geometry.array), frame.index, attributes)

    def other_sheets(self) -> Iterator[Source]:
        if self._workbook is not None:
            for index in range(1, len(gpd.list_layers(self._workbook))):
                yield FrameSource(_sheet(self._workbook, index), self.name)

    def dimension(self) -> int:
        shapes = np.asarray(self._geometry.array) if self.has_geometry else no_geometries()
        highest = int(shapely.get_dimensions(shapes[~shapely.is_empty(shapes)]).max(initial=-1))
        return Dimension.POLYGONS if highest < 0 else highest

    def measures(self, ids: Sequence[object], progress: Progress) -> list[Floats] | None:
        if not self.has_geometry or not hasattr(shapely, "has_m") or shapely.geos_version < (3, 12):
            return None
        shapes = np.asarray(self._geometry.array)
        if not shapely.has_m(shapes).any():
            return None
        measures = shapely.get_coordinates(shapes, include_m=True)[:, -1]
        return np.split(measures, np.cumsum(shapely.get_num_coordinates(shapes))[:-1])

    def attributes_of(self, names: list[str], columns: list[list[str | None]], ids: Sequence[object]) -> Attributes:
        return FrameAttributes(pd.DataFrame(dict(zip(names, columns)), index=pd.Index(ids), dtype=object))

    def wkt_of(self, crs: Any) -> str:
        return str(crs.to_wkt())

    def lon_lat_crs(self) -> Any:
        return pyproj.CRS.from_epsg(4326)

    def transformation(self, source_crs: Any, target_crs: Any) -> Transformation | None:
        try:
            transformer = pyproj.Transformer.from_crs(source_crs, target_crs, always_xy=True)
        except pyproj.exceptions.ProjError:
            return None
        forward, backward = (partial(_transformed, transformer, way) for way in ("FORWARD", "INVERSE"))
        return Transformation(forward, backward, transformer.description)


def _transformed(transformer: Any, direction: str, xy: Floats) -> Floats:
    if direction == "INVERSE" and not transformer.has_inverse and transformer.name != "unknown":
        return np.full_like(xy, np.inf)
    # pyproj takes an array of one for a scalar, which numpy deprecates.
    x, y = xy.T.tolist() if len(xy) == 1 else xy.T
    return np.column_stack(transformer.transform(x, y, direction=direction))


def _sheet(path: Path, index: int) -> pd.DataFrame:
    try:
        return gpd.read_file(path, layer=index)
    except (OSError, RuntimeError, ValueError) as error:
        raise InputError(f'"{path}" cannot be read as a spreadsheet: {error}') from None
