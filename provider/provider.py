"""The Processing provider."""

from __future__ import annotations

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..algorithms.bases.tool import icon_path
from ..algorithms.catalogue import TOOLS
from .models import example_models


class PlanformProvider(QgsProcessingProvider):
    ID = "planform"

    def id(self) -> str:
        return self.ID

    def name(self) -> str:
        return "Planform"

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def svgIconPath(self) -> str:
        return icon_path("planform")

    def loadAlgorithms(self) -> None:
        for tool in TOOLS:
            self.addAlgorithm(tool())
        for model in example_models():
            self.addAlgorithm(model)
