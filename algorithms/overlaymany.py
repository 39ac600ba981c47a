from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingParameterMultipleLayers

from ..support.messages import tr
from .bases.overlay_tool import OverlayTool
from .bindings.compat import HAS_ALGORITHM_DIALOG, POLYGON_LAYER

if TYPE_CHECKING:
    from ..jobs.outcome import Outcome
    from .bases.run import Run


class OverlayMany(OverlayTool):
    ID = "overlaymany"
    TAGS = "union, multiple, many, combine, suitability, sliver"

    def displayName(self) -> str:
        return tr("Union of many layers")

    def purpose(self) -> str:
        return tr("Unites any number of polygon layers in one pass. Each piece has the fields of all layers.")

    def example(self) -> str:
        return tr("parcels, zoning, soils and flood zones become one layer that a single expression can query.")

    def declare(self) -> None:
        layers = QgsProcessingParameterMultipleLayers("LAYERS", tr("Layers"), POLYGON_LAYER)
        self.add(layers, tr("The output has the CRS of the first."))
        self.add_cleaning("LAYERS")
        self.add_outputs()

    def createCustomParametersWidget(self, parent: Any = None) -> Any:
        if not HAS_ALGORITHM_DIALOG:
            return None
        from .bases.units_dialog import dialog_with_units

        return dialog_with_units(self, "LAYERS", parent)

    def compute(self, run: Run) -> Outcome:
        from ..geometry.overlay.rows import Operation
        from ..jobs.overlay.overlaying import OverlayOptions, overlay_many

        return overlay_many(run.job, OverlayOptions(self.geometry_options(run, Operation.UNION)))
