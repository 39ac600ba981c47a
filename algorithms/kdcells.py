from __future__ import annotations

from typing import TYPE_CHECKING

from ..support.messages import tr
from .bases.points_tool import PointsTool
from .bindings.compat import POLYGON_LAYER
from .styles import presets

if TYPE_CHECKING:
    from ..jobs.outcome import Outcome
    from .bases.run import Run


class KdCells(PointsTool):
    ID = "kdcells"
    TAGS = "kd-tree, median, zones, equal, workload, districts, balance"
    STYLES = {"OUTPUT": presets.pieces}

    def displayName(self) -> str:
        return tr("Cells of equal count (kd-tree)")

    def purpose(self) -> str:
        return tr(
            "Splits an area at medians into rectangles with equal numbers of points, or equal weight, for work zones."
        )

    def example(self) -> str:
        return tr("1,000 water meters with a capacity of 125 give eight rounds of 125.")

    def declare(self) -> None:
        self.add_points()
        self.add_number("CAPACITY", tr("Capacity"), tr("The most points, or the most weight, in one cell."), 100.0)
        self.add_weight("INPUT")
        self.add_sink("OUTPUT", tr("Cells"), tr("With their depth, count and weight."), POLYGON_LAYER)

    def compute(self, run: Run) -> Outcome:
        from ..jobs.shapes.partitions import kd_cells

        return kd_cells(run.job, run.number("CAPACITY"), run.optional_text("WEIGHT_FIELD"))
