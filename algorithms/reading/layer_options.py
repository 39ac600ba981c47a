"""What QGIS knows of an input beyond its features: its file, and the options that the user set for it."""

from __future__ import annotations

import os
import re
from pathlib import Path

from qgis.core import QgsFeatureRequest, QgsProcessingFeatureSourceDefinition, QgsProviderRegistry, QgsVectorLayer

from ...jobs.tables.sources import OnInvalid


def own_choice_for_invalid(given: object) -> OnInvalid | None:
    """What the user set under the spanner beside the layer. No tool can work on an unrepaired polygon."""
    override = QgsProcessingFeatureSourceDefinition.Flag.FlagOverrideDefaultGeometryCheck
    if not isinstance(given, QgsProcessingFeatureSourceDefinition) or not given.flags & override:
        return None
    if given.geometryCheck == QgsFeatureRequest.InvalidGeometryCheck.GeometrySkipInvalid:
        return OnInvalid.SKIP
    if given.geometryCheck == QgsFeatureRequest.InvalidGeometryCheck.GeometryAbortOnInvalid:
        return OnInvalid.STOP
    return OnInvalid.REPAIR


def without_password(text: str) -> str:
    """A layer that is given by its address may be named by it."""
    return re.sub(r"password=('(\\.|[^'\\])*'|[^\s|\"]+)", "password=...", text)


def file_of(layer: QgsVectorLayer | None) -> Path | None:
    if layer is None or layer.providerType() != "ogr":
        return None
    path = Path(QgsProviderRegistry.instance().decodeUri("ogr", layer.source()).get("path") or "")
    return path if os.path.isfile(path) else None


def whole_file(layer: QgsVectorLayer | None, given: object) -> Path | None:
    """The file that GDAL reads for a layer, unless a selection, a filter, a join or an edit stands between."""
    if layer is None or layer.providerType() != "ogr" or layer.subsetString() or layer.isModified():
        return None
    if layer.fields().count() != layer.dataProvider().fields().count():
        return None
    if isinstance(given, QgsProcessingFeatureSourceDefinition) and (
        given.selectedFeaturesOnly or given.featureLimit >= 0 or getattr(given, "filterExpression", "")
    ):
        return None
    return (
        None if QgsProviderRegistry.instance().decodeUri("ogr", layer.source()).get("geometryType") else file_of(layer)
    )
