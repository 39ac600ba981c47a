"""The order of one run's layers on the map. Before 3.32, QGIS loads them in the order of their ids or paths."""

from __future__ import annotations

from qgis.core import QgsLayerTreeLayer, QgsVectorLayer

Heights = dict[str, int]  # of the layers that a run has loaded, by id


def stack(layer: QgsVectorLayer, height: int, heights: Heights) -> None:
    """Moves a layer that was just loaded to its place among those that came before it, and adds it to `heights`."""
    project = layer.project()
    node = None if project is None else project.layerTreeRoot().findLayer(layer.id())
    if node is not None:
        group = node.parent()
        ids = [each.layerId() if isinstance(each, QgsLayerTreeLayer) else "" for each in group.children()]
        others = {place: heights[each] for place, each in enumerate(ids) if each in heights}
        first = max((place + 1 for place, other in others.items() if other > height), default=0)
        last = min((place for place, other in others.items() if other < height), default=len(ids))
        place = ids.index(node.layerId())
        if not first <= place <= last:
            # The copy comes first, as QGIS closes a layer that is left with no node.
            group.insertChildNode(first if place < first else last, node.clone())
            group.removeChildNode(node)
    heights[layer.id()] = height
