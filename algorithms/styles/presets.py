"""How results look when QGIS loads them."""

from __future__ import annotations

import re
from typing import Any, Callable

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsExpression,
    QgsFillSymbol,
    QgsGraduatedSymbolRenderer,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProcessingContext,
    QgsProcessingLayerPostProcessorInterface,
    QgsProperty,
    QgsRendererCategory,
    QgsRendererRange,
    QgsSimpleMarkerSymbolLayer,
    QgsSingleSymbolRenderer,
    QgsSymbolLayer,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
    QgsWkbTypes,
)
from qgis.PyQt import sip

from ...support.messages import tr
from .stacking import Heights, stack

Quote = Callable[[str], str]  # one of our own fields, for an expression
Style = Callable[[QgsVectorLayer, Quote], Any]  # gives a renderer

BLUE, GREEN, GREY, RED = "31,90,166", "26,127,90", "110,110,110", "215,48,39"
_DEPTH_COLOURS = (RED, "199,233,180", "127,205,187", "65,182,196", "34,94,168")

# QGIS owns a post-processor, but its Python half lives only while Python holds it.
_waiting: list[_Styler] = []


class _Styler(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, style: Style, names: list[str], heights: Heights) -> None:
        super().__init__()
        self._style, self._names, self.heights = style, names, heights
        self.is_done = False

    def _own_field(self, name: str) -> str:
        """Our fields come last, and one that clashed with a source field has a number after its name."""
        own = [each for each in self._names if re.fullmatch(rf"{name}(_\d+)?", each)]
        return str(QgsExpression.quotedColumnRef(own[-1] if own else name))

    def postProcessLayer(self, layer: QgsVectorLayer, context: QgsProcessingContext, feedback: Any) -> None:
        layer.setRenderer(self._style(layer, self._own_field))
        layer.triggerRepaint()
        stack(layer, _height(self._style), self.heights)
        self.is_done = True


def apply_when_loaded(context: QgsProcessingContext, identifier: str, style: Style, names: list[str]) -> None:
    if context.willLoadLayerOnCompletion(identifier):
        _waiting[:] = [each for each in _waiting if not (each.is_done or sip.isdeleted(each))]
        others = (details.postProcessor() for details in context.layersToLoadOnCompletion().values())
        heights = next((other.heights for other in others if isinstance(other, _Styler)), {})
        _waiting.append(_Styler(style, names, heights))
        details = context.layerToLoadOnCompletionDetails(identifier)
        details.setPostProcessor(_waiting[-1])
        if hasattr(details, "layerSortKey"):  # from QGIS 3.32
            details.layerSortKey = _height(style)


def _height(style: Style) -> int:
    """Of the layers of one run, a higher one is drawn over a lower one. Points and lines are above all of these."""
    areas: list[Style] = [pieces, depth_of_coverage, bands, views, reach, blind_spots, zone_coverage]
    return areas.index(style) if style in areas else len(areas) + (style is not route)


def _show_labels(layer: QgsVectorLayer, expression: str, distance: float = 1.2) -> None:
    settings, text = QgsPalLayerSettings(), QgsTextFormat()
    halo = text.buffer()
    halo.setEnabled(True)
    text.setBuffer(halo)
    text.setSize(8)
    settings.setFormat(text)
    settings.fieldName, settings.isExpression, settings.dist = expression, True, distance
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)


def _fill(colour: str, alpha: int, outline: str) -> QgsFillSymbol:
    return QgsFillSymbol.createSimple({"color": f"{colour},{alpha}", "outline_color": outline, "outline_width": "0.15"})


def _dot(colour: str, size: float = 2.8) -> QgsMarkerSymbol:
    outline = {"outline_color": "white", "outline_width": "0.3"}
    return QgsMarkerSymbol.createSimple({"name": "circle", "color": colour, "size": str(size), **outline})


def _categories(expression: str, entries: list[tuple[Any, Any, str]]) -> QgsCategorizedSymbolRenderer:
    return QgsCategorizedSymbolRenderer(expression, [QgsRendererCategory(*entry) for entry in entries])


def _new_and_existing(symbol: Callable[[str], Any], field: Quote) -> QgsCategorizedSymbolRenderer:
    entries = [(0, symbol(BLUE), tr("New")), (1, symbol(GREY), tr("Existing"))]
    return _categories(f"if({field('existing')}, 1, 0)", entries)


def guards(layer: QgsVectorLayer, field: Quote) -> Any:
    return _new_and_existing(_dot, field)


def cameras(layer: QgsVectorLayer, field: Quote) -> Any:
    def arrow(colour: str) -> QgsMarkerSymbol:
        properties = {"name": "arrow", "color": colour, "outline_color": "white", "size": "5", "offset": "0,-2.5"}
        pointer = QgsSimpleMarkerSymbolLayer.create(properties)
        pointer.setDataDefinedProperty(
            QgsSymbolLayer.Property.PropertyAngle, QgsProperty.fromExpression(field("azimuth"))
        )
        has_direction = f"{field('fov')} < 360 AND ({field('fov')} < 150 OR {field('tilt')} < 90)"  # no ceiling fisheye
        pointer.setDataDefinedProperty(
            QgsSymbolLayer.Property.PropertyLayerEnabled, QgsProperty.fromExpression(has_direction)
        )
        symbol = _dot(colour, 2.2)
        symbol.insertSymbolLayer(0, pointer)
        return symbol

    _show_labels(layer, f"if({field('head')} > 1, NULL, {field('camera')})", 3.0)
    return _new_and_existing(arrow, field)


def views(layer: QgsVectorLayer, field: Quote) -> Any:
    return QgsSingleSymbolRenderer(_fill("255,196,37", 50, "204,140,0,130"))


def reach(layer: QgsVectorLayer, field: Quote) -> Any:
    outline = {"outline_color": "194,24,156", "outline_style": "dash", "outline_width": "0.4"}
    return QgsSingleSymbolRenderer(QgsFillSymbol.createSimple({"style": "no", **outline}))


def bands(layer: QgsVectorLayer, field: Quote) -> Any:
    from ...jobs.cameras.band_colours import band_colour

    density, band = (field(name).strip('"') for name in ("density", "band"))
    labels = {float(feature[density]): str(feature[band]) for feature in layer.getFeatures()}
    entries = []
    for least in sorted(labels, reverse=True):
        symbol = QgsFillSymbol.createSimple({"color": band_colour(least), "outline_style": "no"})
        entries.append((least, symbol, labels[least]))
    return _categories(field("density"), entries)


def zone_coverage(layer: QgsVectorLayer, field: Quote) -> Any:
    def outlined(colour: str, alpha: int) -> QgsFillSymbol:
        symbol = _fill(colour, alpha, colour)
        symbol.symbolLayer(0).setStrokeWidth(0.5)
        return symbol

    _show_labels(layer, field("name"))
    entries = [(0, outlined(GREEN, 0), tr("Reached")), (1, outlined(RED, 40), tr("Not reached"))]
    entries += [(2, outlined(GREY, 90), tr("Private")), (3, outlined(GREY, 0), tr("Not judged"))]
    return _categories(f"if({field('private')}, 2, if({field('met')} IS NULL, 3, if({field('met')}, 0, 1)))", entries)


def blind_spots(layer: QgsVectorLayer, field: Quote) -> Any:
    if layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry:
        return QgsSingleSymbolRenderer(_dot(RED))
    if layer.geometryType() == QgsWkbTypes.GeometryType.LineGeometry:
        return QgsSingleSymbolRenderer(QgsLineSymbol.createSimple({"color": RED, "width": "0.8"}))
    return QgsSingleSymbolRenderer(_fill(RED, 200, RED))


def depth_of_coverage(layer: QgsVectorLayer, field: Quote) -> Any:
    labels = [tr("Unseen"), "1", "2", "3", tr("4 or more")]
    entries = [
        (depth, _fill(colour, 220, "255,255,255,60"), labels[depth]) for depth, colour in enumerate(_DEPTH_COLOURS)
    ]
    return _categories(f"min({field('seen_by')}, 4)", entries)


def three_colours(layer: QgsVectorLayer, field: Quote) -> Any:
    colours = ("213,94,0", "0,158,115", "0,114,178")
    return _categories(field("colour"), [(index, _dot(colour), str(index)) for index, colour in enumerate(colours)])


def pieces(layer: QgsVectorLayer, field: Quote) -> Any:
    return QgsSingleSymbolRenderer(_fill("198,219,239", 140, BLUE))


def route(layer: QgsVectorLayer, field: Quote) -> Any:
    return QgsSingleSymbolRenderer(QgsLineSymbol.createSimple({"color": "117,42,131", "width": "0.7"}))


def stations(layer: QgsVectorLayer, field: Quote) -> Any:
    _show_labels(layer, field("station"))
    return guards(layer, field)


def links(layer: QgsVectorLayer, field: Quote) -> Any:
    from ...jobs.scans.link_classes import link_classes

    ranges = []
    for each in link_classes():
        symbol = QgsLineSymbol.createSimple({"color": each.colour, "width": str(each.width)})
        ranges.append(QgsRendererRange(each.least, min(each.below, 1.0), symbol, each.label))
    return QgsGraduatedSymbolRenderer(field("overlap"), ranges)
