"""What is wrong with a destination, found before the work starts wherever that can be done."""

from __future__ import annotations

import os
import tempfile
from collections.abc import Sequence
from pathlib import Path

import numpy as np
import shapely
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingContext,
    QgsProcessingParameterDefinition,
    QgsVectorLayer,
)

from ...jobs.outcome import Kind, Rows
from ...support.messages import InputError, LimitError, tr
from ...support.progress import SILENT, Progress
from ..bindings.compat import LINE_LAYER, POINT_LAYER
from ..bindings.gdal_calls import WriteError, table_names
from .appending import appended_layer, stored_layer
from .destination import Destination, narrowed
from .disk import may_be_full
from .failures import explained
from .formats import files_of, has_contents
from .layout import layout_of
from .merging import try_transaction
from .server_tables import try_table
from .shown import layers_showing
from .staging import hidden_folder, turn_at
from .table_file import TableFile, write_table
from .uses import Use, use_of

_ALWAYS_WORK = (".gpkg", ".shp", ".geojson")


def refuse_overwriting(destinations: Sequence[Destination], inputs: Sequence[Use], progress: Progress) -> None:
    taken = list(inputs)
    for destination in destinations:
        with explained(destination):
            use = use_of(destination, progress)
        for other in filter(use.meets, taken):
            message = tr('{output} would overwrite "{path}", which {other} uses. Choose another file or table.')
            raise InputError(
                message.format(output=use.parameter, path=use.path or use.server[-1], other=other.parameter)
            )
        taken.append(use)


def refuse_unfit(
    destination: Destination,
    parameter: QgsProcessingParameterDefinition,
    has_crs: bool,
    context: QgsProcessingContext,
    progress: Progress,
) -> None:
    if destination.file:
        _refuse_unwritable(destination)
        if destination.format.driver:
            _refuse_unfit_format(destination, parameter, has_crs)
    destination = narrowed(destination)
    refuse_edited(destination, layers_showing(destination, context, progress))
    (_refuse_held if destination.file else _refuse_unfit_table)(destination, progress)


def _refuse_unwritable(destination: Destination) -> None:
    path = destination.path
    is_right_kind = path.is_dir() if destination.format.is_folder else path.is_file()
    try:
        hidden_folder(path).rmdir()  # on Windows, `os.access` does not know who may write to a folder
        may_write = all(os.access(file, os.W_OK) for file in files_of(path, destination.format))
    except OSError as error:
        may_write = may_be_full(error, None)  # which is for the writing to say
    if not may_write or (path.exists() and not is_right_kind):
        message = tr('{output} cannot be written to "{path}". Choose a file in a folder that exists and is writable.')
        raise InputError(message.format(output=destination.name, path=path))
    if destination.appends:
        appended_layer(destination)
    elif (destination.table or path.is_dir()) and has_contents(path) and table_names(path) is None:
        message = tr('{output} cannot be written to "{path}", which exists and is not a {ending} file.')
        raise InputError(message.format(output=destination.name, path=path, ending=destination.format.ending))


def _refuse_held(destination: Destination, progress: Progress) -> None:
    """A file that another program has locked. On Windows, that is any file that is open, also in QGIS."""
    path = destination.path
    with turn_at(path, progress), explained(destination):
        if destination.is_in_place:
            try_transaction(path)
        else:
            for file in files_of(path, destination.format):
                os.rename(file, file)


def _refuse_unfit_table(destination: Destination, progress: Progress) -> None:
    """On a server."""
    if destination.appends:
        appended_layer(destination)
    if destination.is_postgis:
        with explained(destination):
            try_table(destination, progress)
    elif destination.provider != "ogr" and not destination.appends and stored_layer(destination).isValid():
        message = tr(
            '{output}: the table "{table}" exists, and QGIS would drop it before the new rows are in. Choose a new '
            "name, or drop the table first."
        )
        raise InputError(message.format(output=destination.name, table=destination.title))


def refuse_edited(destination: Destination, shown: Sequence[QgsVectorLayer]) -> None:
    for layer in shown:
        if layer.isEditable() and not destination.appends:
            message = tr(
                '{output} would replace the layer "{layer}", which is being edited. Save or discard the edits and stop '
                "editing, or choose another file or table."
            )
            raise InputError(message.format(output=destination.name, layer=layer.name()))


def refuse_missing_crs(destination: Destination, has_crs: bool) -> None:
    if destination.format.needs_crs and not has_crs:
        message = tr("{output}: a {ending} file needs a CRS, and the input has none. Write to a GeoPackage.")
        raise InputError(message.format(output=destination.name, ending=destination.format.ending))


def refuse_too_many_rows(destination: Destination, count: int) -> None:
    ending, limit = destination.format.ending, destination.format.most_rows
    if limit is not None and count > limit:
        message = tr("{output} has {count} rows, and a {ending} file holds {limit}. Write to a GeoPackage.")
        raise LimitError(message.format(output=destination.name, count=count, ending=ending, limit=limit))


def _refuse_unfit_format(destination: Destination, sink: QgsProcessingParameterDefinition, has_crs: bool) -> None:
    """What a format takes differs between versions of GDAL, so one row is written on trial."""
    ending = destination.format.ending
    if ending in _ALWAYS_WORK or destination.appends:
        return
    refuse_missing_crs(destination, has_crs)
    crs = QgsCoordinateReferenceSystem("EPSG:4326")
    layout = layout_of(_trial_row(sink), crs, destination, lambda _: None)
    with tempfile.TemporaryDirectory() as folder:
        file = TableFile(Path(folder, "trial" + ending), destination.format)
        try:
            if destination.format.needs_model:
                raise WriteError(tr("it needs a data model of its own"))
            write_table(file, layout, None, SILENT)
        except (WriteError, OSError) as error:
            message = tr("{output}: a {ending} file cannot hold this output ({reason}). Write to a GeoPackage.")
            reason = " ".join(str(error).replace(folder + os.sep, "").split())
            raise InputError(message.format(output=destination.name, ending=ending, reason=reason)) from None


def _trial_row(sink: QgsProcessingParameterDefinition) -> Rows:
    kind, shape = Kind.POLYGON, shapely.box(10, 10, 11, 11)
    if sink.dataType() == POINT_LAYER:
        kind, shape = Kind.POINT, shapely.Point(10, 10)
    elif sink.dataType() == LINE_LAYER:
        kind, shape = Kind.LINE, shapely.LineString([(10, 10), (11, 11)])
    values = {"whole": np.array([1]), "real": np.array([0.5]), "word": np.array(["a"], dtype=object)}
    return Rows(kind, np.array([shape]), [values])
