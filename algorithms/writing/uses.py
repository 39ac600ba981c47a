"""Which files and tables a layer reads and an output writes, however they are spelt."""

from __future__ import annotations

import re
import sys
from dataclasses import dataclass
from pathlib import Path

from qgis.core import QgsDataSourceUri, QgsProject, QgsProviderRegistry, QgsVectorLayer, QgsVirtualLayerDefinition
from qgis.PyQt.QtCore import QUrl

from ...support.progress import Progress
from ..bindings.compat import plain
from ..bindings.gdal_calls import file_list, table_names, tables_behind
from ..bindings.postgis.tables import address_of, table_written, tables_read
from .destination import Destination
from .formats import NO_FILE, files_of, format_of


@dataclass(frozen=True)
class Use:
    """A file, a table in a file, or a table on a server, that a parameter reads or writes."""

    parameter: str
    path: Path | None
    table: str = ""  # none for the whole file
    server: tuple[str, ...] = ()

    def meets(self, other: Use) -> bool:
        if self.path is None or other.path is None:
            return bool(self.server) and self.server == other.server
        is_other_table = self.table and other.table and self.table.lower() != other.table.lower()
        return not is_other_table and _share_a_file(self.path, other.path)


def use_of(destination: Destination, progress: Progress) -> Use:
    if destination.is_postgis:
        return Use(destination.name, None, server=table_written(destination.address, progress))
    path, table = destination.path if destination.file else None, destination.only_table or destination.table
    return Use(destination.name, path, table, _server_table(destination.provider, destination.uri))


def uses_of_layer(parameter: str, layer: QgsVectorLayer, outputs: list[Destination], progress: Progress) -> list[Use]:
    """A file is opened, and a server asked, only if the answer can matter to one of the outputs."""
    address, by_table = address_of(layer), any(each.table for each in outputs)
    if address is not None:
        tables = tables_read(address, progress) if any(each.is_postgis for each in outputs) else []
        return [Use(parameter, None, server=table) for table in tables]
    if layer.providerType() == "virtual":
        return [use for each in _sources_of(layer) for use in uses_of_layer(parameter, each, outputs, progress)]
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    if not plain(parts.get("path")):
        return [Use(parameter, None, server=_server_table(layer.providerType(), layer.source()))]
    path = Path(re.sub(r"^(/vsi\w+/)+", "", parts["path"])).resolve()
    table, file_format = plain(parts.get("layerName")) or "", format_of(path) or NO_FILE
    if layer.subsetString().lstrip().upper().startswith("SELECT"):
        return [Use(parameter, path)]
    if file_format.has_tables:
        names = [] if table or not by_table else (table_names(path) or [])[plain(parts.get("layerId")) or 0 :]
        table = names[0] if names else table
        behind = tables_behind(path, table) if by_table and file_format.is_sqlite else []
        return [Use(parameter, path, each) for each in (table, *behind)]
    if path.is_dir():
        return [Use(parameter, file) for file in file_list(path) if not table or file.stem == table]
    files = [path, *file_list(path)] if path.suffix.lower() == ".vrt" else [path]
    return [Use(parameter, file.resolve()) for file in files]


def _sources_of(virtual: QgsVectorLayer) -> list[QgsVectorLayer]:
    sources = QgsVirtualLayerDefinition.fromUrl(QUrl.fromEncoded(virtual.source().encode())).sourceLayers()
    loaded = [QgsProject.instance().mapLayer(each.layerId()) for each in virtual.dataProvider().dependencies()]
    embedded = [QgsVectorLayer(each.source(), each.name(), each.provider()) for each in sources if each.source()]
    return [each for each in (*loaded, *embedded) if isinstance(each, QgsVectorLayer)]


def _server_table(provider: str, uri: str) -> tuple[str, ...]:
    address = QgsDataSourceUri(uri)
    if provider == "memory" or not address.table():
        return ()
    # Without the host, which has many names.
    return provider, address.database(), address.schema(), address.table()


def _share_a_file(first: Path, second: Path) -> bool:
    """Also by a link, by another letter case, as parts of one shapefile, or as an archive and a file in it."""
    if _spelling(first) == _spelling(second) or first in second.parents or second in first.parents:
        return True
    files = [files_of(path, format_of(path) or NO_FILE) for path in (first, second)]
    return any(one.samefile(other) for one in files[0] for other in files[1])


def _spelling(path: Path) -> str:
    """For files that do not exist yet."""
    parts = (format_of(path) or NO_FILE).parts
    text = str(path.with_suffix(parts[0]) if parts else path)
    return text.casefold() if sys.platform in ("win32", "darwin") else text
