from __future__ import annotations

from typing import TYPE_CHECKING

from ..support.messages import tr
from .bases.points_tool import PointsTool
from .bindings.compat import POLYGON_LAYER
from .styles import presets

if TYPE_CHECKING:
    from ..jobs.outcome import Outcome
    from .bases.run import Run


class Quadtree(PointsTool):
    ID = "quadtree"
    TAGS = "quadtree, adaptive grid, density, tiles, balanced, aggregate, anonymise"
    STYLES = {"OUTPUT": presets.pieces}

    def displayName(self) -> str:
        return tr("Quadtree")

    def purpose(self) -> str:
        return tr(
            "Makes a grid of squares that is fine where points are dense, for density maps and for tiles of equal load."
        )

    def example(self) -> str:
        return tr("addresses with a capacity of 500 give small cells in town and large ones in the country.")

    def declare(self) -> None:
        self.add_points()
        self.add_number(
            "CAPACITY",
            tr("Capacity"),
            tr("A cell with more points is split, unless they are all at one place."),
            1,
            whole=True,
        )
        self.add_number(
            "MAX_DEPTH", tr("Greatest depth"), tr("Cells on this level are never split. At most 50."), 24, whole=True
        )
        self.add_flag("BALANCED", tr("Balanced"), tr("Cells that share a side differ by at most one level."))
        self.add_sink("OUTPUT", tr("Cells"), tr("With their depth and count."), POLYGON_LAYER)

    def compute(self, run: Run) -> Outcome:
        from ..jobs.shapes.partitions import quadtree

        return quadtree(run.job, run.whole_number("CAPACITY"), run.whole_number("MAX_DEPTH"), run.flag("BALANCED"))
