"""Rows for the end of an existing table, in that table's fields, geometry type and CRS."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace

from qgis.core import (
    QgsExpressionContext,
    QgsFeature,
    QgsFeatureStore,
    QgsField,
    QgsFieldConstraints,
    QgsFields,
    QgsProcessingContext,
    QgsRemappingProxyFeatureSink,
    QgsRemappingSinkDefinition,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...support.messages import InputError, tr
from ..bindings.compat import MAP_TYPE, new_field
from .destination import Destination
from .layout import Layout

_SHAPELESS = (QgsWkbTypes.GeometryType.NullGeometry, QgsWkbTypes.GeometryType.UnknownGeometry)


def stored_layer(destination: Destination) -> QgsVectorLayer:
    return QgsVectorLayer(destination.source, destination.name, destination.provider or "ogr")


def appended_layer(destination: Destination) -> QgsVectorLayer:
    layer = stored_layer(destination)
    if not layer.isValid():
        message = tr('{output} cannot be appended to "{path}", which is not an existing layer.')
        raise InputError(message.format(output=destination.name, path=destination.title))
    return layer


def remapped(
    layout: Layout, batches: Iterable[list[QgsFeature]], destination: Destination, context: QgsProcessingContext
) -> tuple[Layout, Iterator[list[QgsFeature]]]:
    """Fields that the user has not mapped are left out, so that the table's defaults fill them. So is a key that the
    table numbers itself.
    """
    target = appended_layer(destination)
    kinds = [QgsWkbTypes.geometryType(layout.wkb_type), target.geometryType()]
    if kinds[0] != kinds[1] and not any(kind in _SHAPELESS for kind in kinds):
        message = tr('{output} cannot be appended to "{path}", which holds another type of geometry.')
        raise InputError(message.format(output=destination.name, path=destination.title))
    mapping = QgsRemappingSinkDefinition(destination.definition.remappingDefinition())  # type: ignore[union-attr]
    fields = _mapped_fields(target, mapping)
    mapping.setSourceCrs(layout.crs)
    mapping.setDestinationCrs(target.crs())
    mapping.setDestinationWkbType(target.wkbType())
    mapping.setDestinationFields(fields)
    in_target = replace(layout, fields=fields, wkb_type=target.wkbType(), crs=target.crs(), json_fields=[])
    return in_target, _remapped_batches(batches, layout.fields, mapping, context)


def _mapped_fields(target: QgsVectorLayer, mapping: QgsRemappingSinkDefinition) -> QgsFields:
    fields, provider = QgsFields(), target.dataProvider()
    keys = [each for each in target.primaryKeyAttributes() if provider.defaultValueClause(each)]
    for position, each in enumerate(target.fields()):
        if each.name() in mapping.fieldMap() and position not in keys:
            copy = new_field(each.name(), str) if each.type() == MAP_TYPE else QgsField(each)
            copy.setConstraints(QgsFieldConstraints())
            fields.append(copy)
    return fields


def _remapped_batches(
    batches: Iterable[list[QgsFeature]],
    source_fields: QgsFields,
    mapping: QgsRemappingSinkDefinition,
    context: QgsProcessingContext,
) -> Iterator[list[QgsFeature]]:
    unused_sink = QgsFeatureStore()
    remapper = QgsRemappingProxyFeatureSink(mapping, unused_sink)
    expressions = QgsExpressionContext(context.expressionContext())
    expressions.setFields(source_fields)
    remapper.setExpressionContext(expressions)
    remapper.setTransformContext(context.transformContext())
    for features in batches:
        for feature in features:
            feature.setFields(source_fields, False)
        yield [each for feature in features for each in remapper.remapFeature(feature)]
