"""What QGIS loads. `qgis_process` calls only `initProcessing`; the desktop calls `initGui`."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsApplication, QgsProcessingProvider
from qgis.PyQt.QtCore import QCoreApplication, QTranslator
from qgis.PyQt.QtGui import QIcon

from ..algorithms.bases.tool import icon_path
from ..algorithms.catalogue import TOOLS
from ..support.messages import set_translator
from .models import example_models

_TRANSLATIONS = Path(__file__).parents[1] / "i18n"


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


class PlanformPlugin:
    def __init__(self) -> None:
        self._provider: PlanformProvider | None = None
        self._translator = QTranslator()

    def initProcessing(self) -> None:
        if self._provider is None:
            self._translate()
            self._provider = PlanformProvider()
            QgsApplication.processingRegistry().addProvider(self._provider)

    def initGui(self) -> None:
        self.initProcessing()

    def unload(self) -> None:
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider(self._provider.ID)
            self._provider = None
            set_translator(str)
            QCoreApplication.removeTranslator(self._translator)

    def _translate(self) -> None:
        """Into QGIS's language. English is the fallback."""
        language = str(QgsApplication.locale() or "en").replace("-", "_").split("_")[0]
        if self._translator.load(str(_TRANSLATIONS / f"planform_{language}.qm")):
            QCoreApplication.installTranslator(self._translator)
            # As UTF-8, since PyQt5 takes a str here only if it is ASCII.
            set_translator(lambda text: QCoreApplication.translate("Planform", text.encode()))
