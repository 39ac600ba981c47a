from __future__ import annotations

from typing import TYPE_CHECKING

from ..support.messages import tr
from .bases.plan_tool import PlanTool
from .bindings.compat import POLYGON_LAYER
from .styles import presets

if TYPE_CHECKING:
    from ..jobs.outcome import Outcome
    from .bases.run import Run


class VisibilityCells(PlanTool):
    ID = "visibilitycells"
    TAGS = "ghosh, convex components, visibility, partition, art gallery, exposure"
    STYLES = {"OUTPUT": presets.pieces}

    def displayName(self) -> str:
        return tr("Visibility cells")

    def purpose(self) -> str:
        return tr(
            "Cuts a plan into Ghosh's convex cells, which each corner sees wholly or not at all. It shows how hard "
            "each place is to guard from the corners."
        )

    def example(self) -> str:
        return tr("colour the cells by seen_by; those with the lowest count decide where guards must stand.")

    def declare(self) -> None:
        self.add_plan()
        self.add_sink(
            "OUTPUT", tr("Cells"), tr("With the plan's fields and the number of corners that see each."), POLYGON_LAYER
        )

    def compute(self, run: Run) -> Outcome:
        from ..jobs.guards.placing import visibility_cells

        return visibility_cells(run.job, self.plan_options(run))
