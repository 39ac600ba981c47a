"""What the two overlay tools share."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...support.messages import tr
from ..bindings.compat import POLYGON_LAYER
from .tool import Group, Tool

if TYPE_CHECKING:
    from ...geometry.overlay.options import Options
    from .run import Run


class OverlayTool(Tool):
    GROUP = Group.OVERLAY

    def add_cleaning(self, layer: str) -> None:
        self.add_map_distance(
            "TOLERANCE",
            tr("Tolerance"),
            tr("Borders closer than this become one; the earlier layer stays and the later one moves. In layer units."),
            layer,
        )
        self.add_map_distance(
            "SLIVER_WIDTH",
            tr("Sliver width"),
            tr("A thinner piece made by the overlay joins the neighbour with the longest border. In layer units."),
            layer,
        )

    def add_outputs(self, kind: Any = POLYGON_LAYER) -> None:
        self.add_sink("OUTPUT", tr("Overlay"), tr("A row for each combination of parents, with their fields."), kind)
        self.add_result("MAX_SHIFT", tr("Largest shift of a border (layer units)"))
        self.add_result("REPAIRED", tr("Features repaired"))
        self.add_result("SLIVERS_MERGED", tr("Slivers merged"))

    def geometry_options(self, run: Run, operation: int, grid_size: float = 0.0) -> Options:
        from ...geometry.overlay.options import Options
        from ...geometry.overlay.rows import Operation

        return Options(Operation(operation), run.number("TOLERANCE"), run.number("SLIVER_WIDTH"), grid_size=grid_size)
