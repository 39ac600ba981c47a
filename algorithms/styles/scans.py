"""How a scan plan looks when QGIS loads it."""

from __future__ import annotations

from typing import Any, Callable

from qgis.core import (
    QgsGraduatedSymbolRenderer,
    QgsLineSymbol,
    QgsPalLayerSettings,
    QgsRendererRange,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)

from . import presets


def stations(layer: QgsVectorLayer, field: Callable[[str], str]) -> Any:
    settings, text = QgsPalLayerSettings(), QgsTextFormat()
    halo = text.buffer()
    halo.setEnabled(True)
    text.setBuffer(halo)
    text.setSize(8)
    settings.setFormat(text)
    settings.fieldName, settings.isExpression, settings.dist = field("station"), True, 1.2
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)
    return presets.guards(layer, field)


def links(layer: QgsVectorLayer, field: Callable[[str], str]) -> Any:
    from ...jobs.scans.link_classes import link_classes

    ranges = []
    for each in link_classes():
        symbol = QgsLineSymbol.createSimple({"color": each.colour, "width": str(each.width)})
        ranges.append(QgsRendererRange(each.least, min(each.below, 1.0), symbol, each.label))
    return QgsGraduatedSymbolRenderer(field("overlap"), ranges)
