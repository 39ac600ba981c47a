"""The layers of the project that show an output's file or table."""

from __future__ import annotations

from functools import cache

from qgis.core import QgsApplication, QgsDataProvider, QgsProject, QgsVectorLayer
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, pyqtSignal, pyqtSlot

from ....support.progress import Progress
from ..postgis.session import ServerError
from ..postgis.tables import address_of
from .destination import Destination
from .uses import use_of, uses_of_layer


def layers_showing(destination: Destination, project: QgsProject | None, progress: Progress) -> list[QgsVectorLayer]:
    layers = [] if project is None else project.mapLayers().values()
    layers = [each for each in layers if isinstance(each, QgsVectorLayer) and each.isValid()]
    if not layers or not (destination.is_postgis or (destination.file and destination.path.exists())):
        return []
    use, found = use_of(destination, progress), []

    def meets(layer: QgsVectorLayer, outputs: list[Destination]) -> bool:
        try:
            return any(map(use.meets, uses_of_layer("", layer, outputs, progress)))
        except ServerError:  # then it is not the output's server, which has just answered
            return False

    for layer in layers:
        address = address_of(layer)
        if address is None:
            # The first look opens no file.
            is_shown = meets(layer, []) and meets(layer, [destination])
        else:
            is_shown = address.table() == destination.address.table() and meets(layer, [destination])
        found += [layer] if is_shown else []
    return found


def refresh(layer: QgsVectorLayer) -> None:
    """From any thread. The layer keeps its style."""
    _messenger().wanted.emit(layer)


class _Messenger(QObject):
    """It lives on the main thread, as the project's layers do."""

    wanted = pyqtSignal(object)

    def __init__(self) -> None:
        super().__init__()
        self.moveToThread(QgsApplication.instance().thread())
        self.wanted.connect(self._read_again)

    @pyqtSlot(object)
    def _read_again(self, layer: QgsVectorLayer) -> None:
        if sip.isdeleted(layer):
            return
        layer.reload()
        if not layer.isEditable():  # only a new provider sees other fields, another CRS or another type of geometry
            options = QgsDataProvider.ProviderOptions()
            options.transformContext = layer.transformContext()
            layer.setDataSource(layer.source(), layer.name(), layer.providerType(), options)
        layer.triggerRepaint()


_messenger = cache(_Messenger)
