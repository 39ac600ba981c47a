"""The order of one run's layers on the map. Before 3.32, QGIS loads them in the order of their ids or paths."""

from __future__ import annotations

from qgis.core import QgsLayerTreeLayer, QgsVectorLayer


class Stack:
    def __init__(self) -> None:
        self._heights: dict[str, int] = {}  # by layer id

    def add(self, layer: QgsVectorLayer, height: int) -> None:
        """Moves a layer that was just loaded to its place among those that came before it."""
        project = layer.project()
        node = None if project is None else project.layerTreeRoot().findLayer(layer.id())
        if node is not None:
            self._move(node, height)
        self._heights[layer.id()] = height

    def _move(self, node: QgsLayerTreeLayer, height: int) -> None:
        group = node.parent()
        ids = [each.layerId() if isinstance(each, QgsLayerTreeLayer) else "" for each in group.children()]
        others = {place: self._heights[each] for place, each in enumerate(ids) if each in self._heights}
        first = max((place + 1 for place, other in others.items() if other > height), default=0)
        last = min((place for place, other in others.items() if other < height), default=len(ids))
        place = ids.index(node.layerId())
        if not first <= place <= last:
            # The copy comes first, as QGIS closes a layer that is left with no node.
            group.insertChildNode(first if place < first else last, node.clone())
            group.removeChildNode(node)
