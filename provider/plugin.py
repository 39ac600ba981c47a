"""What QGIS loads. `qgis_process` calls only `initProcessing`; the desktop calls `initGui`."""

from __future__ import annotations

from qgis.core import QgsApplication

from .provider import PlanformProvider
from .translation import Translation


class PlanformPlugin:
    def __init__(self) -> None:
        self._provider: PlanformProvider | None = None
        self._translation = Translation()

    def initProcessing(self) -> None:
        if self._provider is None:
            self._translation.install()
            self._provider = PlanformProvider()
            QgsApplication.processingRegistry().addProvider(self._provider)

    def initGui(self) -> None:
        self.initProcessing()

    def unload(self) -> None:
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider(self._provider.ID)
            self._provider = None
            self._translation.remove()
