"""Where a parameter's value sends an output."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsDataSourceUri,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterDefinition,
    QgsProperty,
    QgsProviderRegistry,
)

from ...support.messages import InputError, tr
from ..bindings.compat import plain
from ..bindings.gdal_calls import is_geopackage, table_names
from ..bindings.postgis.session import PROVIDER
from .formats import GEOPACKAGE, NO_FILE, Format, format_of, has_contents

_TEMPORARY = "TEMPORARY_OUTPUT"
_POSTGRES_COLUMNS = ("tableoid", "xmin", "cmin", "xmax", "cmax", "ctid")  # which every table has
_FILE_PROVIDERS = ("ogr", "spatialite")


@dataclass(frozen=True)
class Destination:
    name: str  # of the parameter
    text: str = ""  # empty if the output is not wanted
    definition: QgsProcessingOutputLayerDefinition | None = None  # how to load it, or to append to it
    file: str = ""  # as the user spelt it, with the ending that it gets; empty for memory and for servers
    table: str = ""  # where only one table of the file is meant
    only_table: str = ""  # of an existing GeoPackage that is named as a whole, and to which `table` is to be written
    format: Format = NO_FILE
    provider: str = ""  # of a table on a server, whose address is `uri`
    uri: str = ""

    @property
    def path(self) -> Path:
        """Through any links, which so stay links."""
        return Path(self.file).resolve()

    @property
    def source(self) -> str:
        """As a layer of its provider has it."""
        return self.uri or self.file + (f"|layername={self.table}" if self.table and not self.only_table else "")

    @property
    def title(self) -> str:
        """For messages. A server's address may hold a password."""
        return self.source if self.file or self.provider == "ogr" else str(self.address.table())

    @property
    def is_postgis(self) -> bool:
        return self.provider == PROVIDER

    @property
    def address(self) -> QgsDataSourceUri:
        return QgsDataSourceUri(self.uri)

    @property
    def is_in_place(self) -> bool:
        """Whether a transaction changes the file, so that it may stay open elsewhere."""
        return self.format.is_sqlite and bool(self.table or self.appends) and has_contents(self.path)

    @property
    def appends(self) -> bool:
        return self.definition is not None and bool(self.definition.useRemapping())


def destination_of(
    parameter: QgsProcessingParameterDefinition, value: Any, context: QgsProcessingContext
) -> Destination:
    definition = value if isinstance(value, QgsProcessingOutputLayerDefinition) else None
    if definition is not None:
        value = definition.sink
    if isinstance(value, QgsProperty):
        value = value.valueAsString(context.expressionContext(), "")[0]
    destination = Destination(parameter.name(), str(plain(value) or ""), definition)
    if destination.text in ("", _TEMPORARY):
        return destination
    if parameter.type() == "sink":
        return _of_table(destination)
    return replace(destination, file=destination.text)


def narrowed(destination: Destination) -> Destination:
    """To a table, where a database that exists is named as a whole.

    QGIS would replace the file. One with several tables is worth more than that, and a GeoPackage is often open.
    """
    is_database = destination.format.is_sqlite or destination.format.is_folder
    if not is_database or destination.table or destination.appends or not has_contents(destination.path):
        return destination
    names, stem = table_names(destination.path) or [], Path(destination.file).stem
    names = [name for name in names if name != "layer_styles"] or names  # which QGIS adds when a style is saved
    if len(names) == 1 and destination.format.driver == "GPKG" and is_geopackage(destination.path):
        return replace(destination, table=stem, only_table=names[0])
    return replace(destination, table=stem) if len(names) > 1 else destination


def _of_table(destination: Destination) -> Destination:
    provider, uri = _provider_and_uri(destination.text)
    if provider == "memory":
        return destination
    if provider == PROVIDER:
        return _on_postgis(destination, QgsDataSourceUri(uri))
    if provider not in _FILE_PROVIDERS or uri.startswith("/vsi"):
        return replace(destination, provider=provider, uri=uri)
    file, table = _file_and_table(uri)
    file_format = format_of(Path(file))
    if file_format is None:
        # QGIS's rule, also for a name such as "floor v1.2".
        file, file_format = file + GEOPACKAGE.ending, GEOPACKAGE
    return replace(destination, file=file, table=table if file_format.has_tables else "", format=file_format)


def _on_postgis(destination: Destination, address: QgsDataSourceUri) -> Destination:
    if not address.table():
        raise InputError(tr("{output} names no table on the server.").format(output=destination.name))
    if not address.geometryColumn() and not destination.appends:
        address.setGeometryColumn("geom")
    reserved = (address.geometryColumn().lower(), *_POSTGRES_COLUMNS)
    return replace(destination, provider=PROVIDER, uri=address.uri(False), format=Format(reserved=reserved))


def _provider_and_uri(text: str) -> tuple[str, str]:
    """A colon may also be part of a path, so only the name of a provider counts as one."""
    prefix = re.match(r"(\w+):(?://)?(.*)", text, re.S)
    provider = prefix[1].replace("postgis", PROVIDER) if prefix else ""
    if prefix and provider in QgsProviderRegistry.instance().providerList():
        return provider, prefix[2]
    return "ogr", text


def _file_and_table(uri: str) -> tuple[str, str]:
    if uri.lstrip().startswith("dbname="):
        address = QgsDataSourceUri(uri)
        return address.database(), address.table()
    file, _, options = uri.partition("|")
    table = re.search(r"layername=([^|]*)", options, re.I)
    return file, table[1] if table else ""
