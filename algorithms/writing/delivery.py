"""All outputs of a run, written as one: either every destination gets its new contents, or none changes."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import AbstractContextManager, ExitStack
from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingUtils,
    QgsVectorLayer,
)
from qgis.PyQt import sip

from ...jobs.job import Job
from ...jobs.outcome import Outcome
from ...support.messages import InputError, tr
from ...support.progress import SILENT, Progress
from ..bindings.gdal_calls import WriteError, check_count
from ..styles.presets import apply_when_loaded
from .appending import remapped, stored_layer
from .destination import Destination, narrowed
from .failures import explained
from .features import add_features, feature_batches
from .formats import GEOPACKAGE, has_contents
from .layout import Layout, layout_of
from .refusals import refuse_edited, refuse_missing_crs, refuse_too_many_rows
from .server_tables import ServerStage
from .shown import layers_showing, refresh
from .staging import Stage, turn_at
from .table_file import TableFile, write_table

# The key and geometry of a GeoPackage that only carries rows to another format, under names that no field has.
_CARRIER_OPTIONS = {"FID": "planform_key", "GEOMETRY_NAME": "planform_shape", "SPATIAL_INDEX": "NO"}
_ONLY_IDS = QgsFeatureRequest().setNoAttributes().setFlags(QgsFeatureRequest.Flag.NoGeometry)


class Delivery:
    def __init__(
        self,
        tool: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        destinations: Mapping[str, Destination],
        job: Job,
    ) -> None:
        self._tool, self._parameters, self._context, self._job = tool, parameters, context, job
        self._destinations = dict(destinations)
        self._crs = QgsCoordinateReferenceSystem() if job.crs is None else job.crs
        self._stages: dict[Path, tuple[Destination, Stage]] = {}  # each with the first output that uses it
        self._servers: dict[str, tuple[Destination, ServerStage]] = {}  # likewise
        self._is_delivered = False

    def deliver(self, outcome: Outcome) -> dict[str, str]:
        """Gives the path or the layer's id of each output."""
        for name in outcome.documents:
            file = self._tool.parameterAsFileOutput(self._parameters, name, self._context)
            self._destinations[name] = replace(self._destinations[name], file=file)
        names = [*outcome.tables, *outcome.documents]
        files = [name for name in names if self._destinations[name].file]
        waiting = self._job.progress.part(0.8, 0.8)
        with ExitStack() as cleanup:
            for path in sorted({self._destinations[name].path for name in files}):
                cleanup.enter_context(turn_at(path, waiting))
            cleanup.callback(self._close_stages)
            layouts, shown = {}, {}
            for name, rows in outcome.tables.items():
                with self._explained(self._destinations[name]):
                    shown[name] = self._settle(name, waiting)
                    layouts[name] = layout_of(rows, self._crs, self._destinations[name], self._job.warn, waiting)
            replaced = [name for name in files if name in outcome.tables and self._destinations[name].path.exists()]
            results = self._write_all(layouts, outcome.documents)
        for name in replaced:
            _forget_open_copies(self._destinations[name], results[name])
        for name, layout in layouts.items():
            for layer in shown[name]:
                refresh(layer, self._destinations[name])
            self._show_when_done(self._destinations[name], results[name], layout)
        return results

    def _settle(self, name: str, progress: Progress) -> list[QgsVectorLayer]:
        """Which table is meant, now that the file is ours. Gives the layers that show it."""
        given, destination = self._destinations[name], narrowed(self._destinations[name])
        shown = layers_showing(destination, self._context, progress)
        refuse_edited(destination, shown)  # editing may have begun during the run
        if destination.only_table and any("layername=" in layer.source() for layer in shown):
            destination = replace(destination, table=destination.only_table)
        elif destination.table and not given.table and not destination.only_table:
            message = tr(
                '{output}: "{path}" holds several tables. The output is its table "{table}", and the others stay.'
            )
            self._job.warn(message.format(output=name, path=destination.file, table=destination.table))
        self._destinations[name] = destination
        return shown

    def _write_all(self, layouts: Mapping[str, Layout], documents: Mapping[str, str | bytes]) -> dict[str, str]:
        results, progress = {}, self._job.progress.part(0.8, 1)
        direct = [
            name for name in layouts if self._destinations[name].provider and not self._destinations[name].is_postgis
        ]
        total, done = sum(map(len, layouts.values())) or 1, 0
        for name in [name for name in layouts if name not in direct]:
            destination = self._destinations[name]
            share = progress.part(0, 0.8).part(done / total, (done + len(layouts[name])) / total)
            write = self._stage_table if destination.file else self._fill_sink
            with self._explained(destination):
                results[name] = (self._send if destination.is_postgis else write)(destination, layouts[name], share)
            done += len(layouts[name])
        for name, content in documents.items():
            destination = self._destinations[name]
            data = content.encode(errors="replace") if isinstance(content, str) else content
            with self._explained(destination):
                self._stage(destination).new_file().write_bytes(data)
            results[name] = destination.file
        for destination, stage in self._stages.values():
            with self._explained(destination):
                stage.prepare(progress.part(0.8, 0.95))
        for destination, server in self._servers.values():
            with self._explained(destination):
                server.prepare()
        progress(0.95)  # the last chance to cancel
        # Other servers' tables cannot be staged, so they are written once the rest is sure, and to their end.
        for name in direct:
            with self._explained(self._destinations[name]):
                results[name] = self._write_directly(self._destinations[name], layouts[name])
        self._put_in_place()
        return results

    def _send(self, destination: Destination, layout: Layout, progress: Progress) -> str:
        address = destination.address
        login = address.connectionInfo(False) + address.param("session_role")
        if login not in self._servers:
            self._servers[login] = destination, ServerStage(address, progress.quiet())
        self._servers[login][1].write(destination, layout, self._context, self._job.warn, progress)
        return f"{destination.provider}://{destination.uri}"

    def _write_directly(self, destination: Destination, layout: Layout) -> str:
        """QGIS's writer may lose rows without a word, so they are counted."""
        if destination.provider == "ogr":  # one of GDAL's virtual files, which may be a stream
            return self._fill_sink(destination, layout, SILENT)
        expected = len(layout) + (stored_layer(destination).featureCount() if destination.appends else 0)
        identifier = self._fill_sink(destination, layout, SILENT)
        check_count(sum(1 for _ in stored_layer(destination).getFeatures(_ONLY_IDS)), expected)
        return identifier

    def _stage(self, destination: Destination) -> Stage:
        if destination.path not in self._stages:
            self._stages[destination.path] = destination, Stage(destination.path, destination.format)
        return self._stages[destination.path][1]

    def _stage_table(self, destination: Destination, layout: Layout, progress: Progress) -> str:
        name, file_format = destination.name, destination.format
        refuse_missing_crs(destination, layout.crs.isValid())
        refuse_too_many_rows(destination, len(layout))
        batches = None
        if destination.appends:
            layout, batches = remapped(layout, feature_batches(layout, progress), destination, self._context)
        written = write_table(self._table_file(destination), layout, batches, progress)
        for remark in written.remarks:
            (self._job.warn if "truncated" in remark else self._job.inform)(f"{name}: {remark}")
        if written.dropped_rows:
            message = tr("{output}: {count} rows are left out, since they have nothing that a {ending} file can hold.")
            self._job.warn(message.format(output=name, count=written.dropped_rows, ending=file_format.ending))
        return destination.source

    def _table_file(self, destination: Destination) -> TableFile:
        stage, table = self._stage(destination), destination.table
        joins_others = bool(table) and (bool(stage.pieces) or has_contents(destination.path))
        if destination.appends or (joins_others and not destination.format.is_sqlite):
            path = stage.new_file(table, destination.appends, GEOPACKAGE.ending)
            return TableFile(path, GEOPACKAGE, "rows", table_options=_CARRIER_OPTIONS)
        # SQLite's driver would change a table's name, perhaps into that of another.
        options = {"LAUNDER": "NO"} if table and destination.format.driver == "SQLite" else {}
        encoding, transforms = self._encoding(destination), self._context.transformContext()
        path = stage.new_file(table, replaces=destination.only_table)
        return TableFile(path, destination.format, table, encoding, options, transforms)

    def _encoding(self, destination: Destination) -> str:
        """The user's, if one was chosen. That of Windows would turn most scripts into question marks."""
        options = {} if destination.definition is None else destination.definition.createOptions
        encoding = str(options.get("fileEncoding") or self._context.defaultEncoding())
        return "UTF-8" if encoding.lower() in ("", "system") else encoding

    def _fill_sink(self, destination: Destination, layout: Layout, progress: Progress) -> str:
        """Layers in memory, and tables on servers other than PostGIS, are QGIS's to make."""
        name = destination.name
        sink, identifier = self._tool.parameterAsSink(
            self._parameters, name, self._context, layout.fields, layout.wkb_type, layout.crs
        )
        if sink is None:
            raise InputError(self._tool.invalidSinkError(self._parameters, name))
        try:
            for features in feature_batches(layout, progress):
                add_features(sink, features)
            if not sink.flushBuffer():
                raise WriteError(sink.lastError())
        finally:
            sip.delete(sink)
        made = self._context.temporaryLayerStore().mapLayer(identifier)
        if made is not None and not layout.crs.isValid():
            made.setCrs(layout.crs)  # QGIS 3.22 takes a layer in memory with no CRS to be in degrees
        return str(identifier)

    def _put_in_place(self) -> None:
        """Moves can be undone and a database's commit cannot, so the commits come last, and the least sure first."""
        steps = [(destination, stage.swap) for destination, stage in self._stages.values()]
        steps += [(destination, server.commit) for destination, server in self._servers.values()]
        steps += [(destination, stage.commit) for destination, stage in self._stages.values()]
        try:
            for destination, step in steps:
                with self._explained(destination):
                    step()
        except BaseException:
            for destination, stage in self._stages.values():
                with self._explained(destination):
                    stage.undo()
            raise
        self._is_delivered = True

    def _close_stages(self) -> None:
        for _, stage in self._stages.values():
            stage.close(self._is_delivered)
        for _, server in self._servers.values():
            server.close()

    def _explained(self, destination: Destination) -> AbstractContextManager[None]:
        return explained(destination, lambda: self._folder_of(destination))

    def _folder_of(self, destination: Destination) -> Path | None:
        staged = self._stages.get(destination.path) if destination.file else None
        return staged[1].folder if staged else None

    def _show_when_done(self, destination: Destination, identifier: str, layout: Layout) -> None:
        name, definition = destination.name, destination.definition
        if (
            (destination.file or destination.is_postgis)
            and definition is not None
            and definition.destinationProject is not None
        ):
            title = definition.destinationName or self._tool.parameterDefinition(name).description()
            hint = QgsProcessingUtils.LayerHint.Vector
            details = QgsProcessingContext.LayerDetails(title, definition.destinationProject, name, hint)
            self._context.addLayerToLoadOnCompletion(identifier, details)
        is_as_made = destination.format.holds_fields and destination.format.holds_geometry and not destination.appends
        if name in self._tool.STYLES and is_as_made:
            apply_when_loaded(self._context, identifier, self._tool.STYLES[name], layout.fields.names())


def _forget_open_copies(destination: Destination, identifier: str) -> None:
    """QGIS keeps such files open for the layers that show them, and would hand the old contents to the next layer."""
    if destination.format.is_sqlite or destination.format.is_folder or destination.format.ending == ".shp":
        QgsVectorLayer(identifier, destination.name, "ogr").reload()
