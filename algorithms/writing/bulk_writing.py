"""Rows into a GeoPackage in bulk, as Arrow batches. QGIS makes the empty table, so the file is as it would write it."""

from __future__ import annotations

from concurrent.futures import ThreadPoolExecutor, wait
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import ogr
from qgis.core import QgsGeometry, QgsWkbTypes

from ...support.messages import Cancelled
from ...support.progress import Progress
from ...support.wkb_bytes import Encoded, empty_wkb
from ..bindings import arrow
from ..bindings.arrow import ArrowColumn
from ..bindings.compat import Wkb
from ..bindings.gdal_calls import Messages, OpenFile, gdal_messages
from .layout import Layout

FEWEST_ROWS = 400  # with fewer, opening the file a second time costs more than it saves
_POLL_SECONDS = 0.05
_ROWS_AT_ONCE = 20_000  # between two looks for a cancel


def can_write_in_bulk(layout: Layout) -> bool:
    """From GDAL 3.8, for a table of one kind of geometry whose values are all held in arrays."""
    is_mixed = QgsWkbTypes.flatType(layout.wkb_type) == Wkb.Unknown
    has_arrays = all(group.arrays is not None for group in layout.columns)
    return hasattr(ogr.Layer, "WriteArrowBatch") and len(layout) >= FEWEST_ROWS and has_arrays and not is_mixed


def fill_table(path: Path, layout: Layout, progress: Progress) -> list[str]:
    """Gives GDAL's remarks. The one table is empty and has no spatial index, which is quicker to build at the end."""
    # Nobody sees the file before it is whole and flushed to the disk, so it needs no journal on the disk.
    with gdal_messages(OGR_SQLITE_SYNCHRONOUS="OFF", OGR_SQLITE_JOURNAL="MEMORY") as messages:
        with OpenFile(path, messages, update=True) as file:
            (layer,) = file.layers()
            messages.check(file.dataset.StartTransaction() == ogr.OGRERR_NONE)
            _add_rows(layer, layout, messages, progress.part(0, 0.9))
            messages.check(file.dataset.CommitTransaction() == ogr.OGRERR_NONE)
            _add_index(file, layer, progress.part(0.9, 1))
        messages.check()
    return messages.warnings


def _add_index(file: OpenFile, layer: Any, progress: Progress) -> None:
    """One call of a few seconds for a million rows, which a cancel breaks off."""
    table, shape = (name.replace("'", "''") for name in (layer.GetName(), layer.GetGeometryColumn()))

    def build() -> None:
        with gdal_messages() as messages:
            messages.check(file.first_values(f"SELECT CreateSpatialIndex('{table}', '{shape}')") == [1])

    with ThreadPoolExecutor(1) as pool:
        building = pool.submit(build)
        try:
            while not wait([building], _POLL_SECONDS).done:
                progress(0)
        except Cancelled:
            while not wait([building], _POLL_SECONDS).done:
                file.dataset.AbortSQL()
            raise
        building.result()


def _add_rows(layer: Any, layout: Layout, messages: Messages, progress: Progress) -> None:
    key, shape = layer.GetFIDColumn(), layer.GetGeometryColumn()
    arrays = [(array, group.index) for group in layout.columns for array in group.arrays or ()]
    # A field with the name of the key is the key, and is numbered afresh.
    fields = {name: each for name, each in zip(layout.fields.names(), arrays) if name.lower() != key.lower()}
    for rows, shapes in layout.batches(_ROWS_AT_ONCE, progress):
        fitted = _as_declared(shapes, layout.wkb_type)
        columns = {name: array.take(index[rows]) for name, (array, index) in fields.items()}
        columns[shape] = ArrowColumn(arrow.BYTES, fitted.content, np.zeros(len(fitted), dtype=bool), fitted.offsets)
        with arrow.lent(columns) as (schema, batch):
            messages.check(layer.WriteArrowBatch(schema, batch, [f"GEOMETRY_NAME={shape}"]) == ogr.OGRERR_NONE)


def _as_declared(shapes: Encoded, wkb_type: Any) -> Encoded:
    """As QGIS's writer fits shapes to their table: in the number of parts, in Z and M, and empty where missing."""
    misfits = np.flatnonzero(shapes.kinds() != int(wkb_type)).tolist()
    if not misfits:
        return shapes
    geometry, fitted = QgsGeometry(), shapes.as_list()
    for row in misfits:
        if fitted[row] is None:
            fitted[row] = empty_wkb(int(wkb_type))
            continue
        geometry.fromWkb(fitted[row])
        if QgsWkbTypes.isMultiType(wkb_type):
            geometry.convertToMultiType()
        shape = geometry.get()
        shape.addZValue(0) if QgsWkbTypes.hasZ(wkb_type) else shape.dropZValue()
        shape.addMValue(0) if QgsWkbTypes.hasM(wkb_type) else shape.dropMValue()
        fitted[row] = geometry.asWkb().data()
    return Encoded.of_list(fitted)
