from typing import Any

from qgis.core import QgsProcessingParameterMultipleLayers

from ..jobs.overlay.options import SLIVER_WIDTH, TOLERANCE, OverlayOptions
from ..support.messages import Phrase, tr
from .bases.arguments import Arguments, Work
from .bases.shape_tools import OverlayTool
from .bindings.compat import HAS_ALGORITHM_DIALOG, POLYGON_LAYER


class OverlayMany(OverlayTool):
    ID = "overlaymany"
    TAGS = "union, multiple, many, combine, suitability, sliver"
    TITLE = Phrase("Union of many layers")
    PURPOSE = Phrase("Unites any number of polygon layers in one pass. Each piece has the fields of all layers.")
    EXAMPLE = Phrase("parcels, zoning, soils and flood zones become one layer that a single expression can query.")

    def declare(self) -> None:
        layers = QgsProcessingParameterMultipleLayers("LAYERS", tr("Layers"), POLYGON_LAYER)
        self.add(layers, tr("The output has the CRS of the first."))
        self.add_settings(TOLERANCE, SLIVER_WIDTH)
        for setting in (TOLERANCE, SLIVER_WIDTH):
            self.parameterDefinition(setting.name).setParentParameterName("LAYERS")
        self.add_outputs()

    def createCustomParametersWidget(self, parent: Any = None) -> Any:
        if not HAS_ALGORITHM_DIALOG:
            return None
        from .bases.units_dialog import dialog_with_units

        return dialog_with_units(self, "LAYERS", parent)

    def work(self, given: Arguments) -> Work:
        from ..jobs.overlay.overlaying import overlay_many

        return lambda job: overlay_many(job, given.options(OverlayOptions))
