"""QGIS shows a distance's unit from one layer, and "unknown" for a list of them. Here it is the list's first."""

from __future__ import annotations

from typing import Any

from processing.gui.AlgorithmDialog import AlgorithmDialog
from qgis.core import QgsProcessingAlgorithm, QgsProcessingContext, QgsProcessingParameterCrs
from qgis.gui import QgsProcessingHiddenWidgetWrapper


def dialog_with_units(tool: QgsProcessingAlgorithm, layers: str, parent: Any) -> AlgorithmDialog:
    """The usual dialog. `layers` names the list, which is the parent of the distances."""
    dialog = AlgorithmDialog(tool, parent=parent)
    wrappers = dialog.mainWidget().wrappers
    dialog.first_layer = QgsProcessingParameterCrs(layers)  # its wrapper does not own it
    first = QgsProcessingHiddenWidgetWrapper(dialog.first_layer, parent=dialog)
    for each in tool.parameterDefinitions():
        if each.type() == "distance":
            wrappers[each.name()].postInitialize([first])

    def follow(changed: Any) -> None:
        # QGIS has just set the unit to unknown, and hears of the first layer only if that changes.
        for value in (None, *(changed.parameterValue() or ())[:1]):
            first.setParameterValue(value, QgsProcessingContext())

    wrappers[layers].widgetValueHasChanged.connect(follow)
    return dialog
