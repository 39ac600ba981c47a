"""The layers of the project that show an output's file or table."""

from __future__ import annotations

from functools import cache

from qgis.core import QgsApplication, QgsDataProvider, QgsDataSourceUri, QgsProcessingContext, QgsVectorLayer
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, QThread, pyqtSignal, pyqtSlot

from ...support.progress import Progress
from ..bindings.compat import Wkb
from ..bindings.postgis.session import PROVIDER, ServerError
from ..bindings.postgis.tables import address_of
from .destination import Destination
from .uses import use_of, uses_of_layer


def layers_showing(destination: Destination, context: QgsProcessingContext, progress: Progress) -> list[QgsVectorLayer]:
    """Also those that Processing has opened for earlier steps, and would use again."""
    stores = [each for each in (context.project(), context.temporaryLayerStore()) if each is not None]
    layers = [layer for store in stores for layer in store.mapLayers().values() if isinstance(layer, QgsVectorLayer)]
    layers = [each for each in layers if each.isValid() and each.providerType() not in ("memory", "virtual")]
    if not layers or not (destination.is_postgis or (destination.file and destination.path.exists())):
        return []
    use = use_of(destination, progress)

    def meets(layer: QgsVectorLayer, outputs: list[Destination]) -> bool:
        try:
            return any(map(use.meets, uses_of_layer("", layer, outputs, progress)))
        except ServerError:  # then it is not the output's server, which has just answered
            return False

    def may_show(layer: QgsVectorLayer) -> bool:
        """This first look opens no file."""
        address = address_of(layer)
        return meets(layer, []) if address is None else address.table() == destination.address.table()

    return [layer for layer in layers if may_show(layer) and meets(layer, [destination])]


def refresh(layer: QgsVectorLayer, destination: Destination) -> None:
    """From any thread. The layer keeps its style."""
    if sip.isdeleted(layer) or layer.thread() == QThread.currentThread():
        _read_again(layer, destination)
    else:
        _messenger().wanted.emit(layer, destination)


def _read_again(layer: QgsVectorLayer, destination: Destination) -> None:
    if sip.isdeleted(layer):
        return
    shown_in, stored_in = layer.crs(), layer.dataProvider().crs()
    layer.reload()
    source, provider = _new_source(layer, destination), layer.providerType()
    # Only a new provider sees other fields, another CRS or another type of geometry. One that has no shapes, as
    # where a file is empty or lacks the field of a filter, would cost the layer its style.
    if not destination.appends and not layer.isEditable() and QgsVectorLayer(source, "", provider).isSpatial():
        options = QgsDataProvider.ProviderOptions()
        options.transformContext = layer.transformContext()
        layer.setDataSource(source, layer.name(), provider, options)
        if layer.dataProvider().crs() == stored_in:
            layer.setCrs(shown_in)  # which the user may have assigned
    layer.triggerRepaint()


def _new_source(layer: QgsVectorLayer, destination: Destination) -> str:
    """An address on PostGIS describes the old table."""
    if layer.providerType() != PROVIDER:
        return str(layer.source())
    address = QgsDataSourceUri(layer.source())
    address.setSrid("")
    address.setWkbType(Wkb.Unknown)
    address.setKeyColumn("")
    address.setGeometryColumn(destination.address.geometryColumn())
    return str(address.uri(False))


class _Messenger(QObject):
    """It lives on the main thread, as the project's layers do."""

    wanted = pyqtSignal(object, object)

    def __init__(self) -> None:
        super().__init__()
        self.moveToThread(QgsApplication.instance().thread())
        self.wanted.connect(self._deliver)

    @pyqtSlot(object, object)
    def _deliver(self, layer: QgsVectorLayer, destination: Destination) -> None:
        _read_again(layer, destination)


_messenger = cache(_Messenger)
