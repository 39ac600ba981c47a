"""How a scan plan looks when QGIS loads it."""

from __future__ import annotations

from typing import Any, Callable

from qgis.core import QgsGraduatedSymbolRenderer, QgsLineSymbol, QgsRendererRange, QgsVectorLayer

from . import presets


def stations(layer: QgsVectorLayer, field: Callable[[str], str]) -> Any:
    presets.show_labels(layer, field("station"))
    return presets.guards(layer, field)


def links(layer: QgsVectorLayer, field: Callable[[str], str]) -> Any:
    from ...jobs.scans.link_classes import link_classes

    ranges = []
    for each in link_classes():
        symbol = QgsLineSymbol.createSimple({"color": each.colour, "width": str(each.width)})
        ranges.append(QgsRendererRange(each.least, min(each.below, 1.0), symbol, each.label))
    return QgsGraduatedSymbolRenderer(field("overlap"), ranges)
