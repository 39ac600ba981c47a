from __future__ import annotations

from typing import TYPE_CHECKING

from ..support.messages import tr
from .bases.tool import Group, Tool
from .bindings.compat import LINE_LAYER, POLYGON_LAYER
from .styles import presets

if TYPE_CHECKING:
    from ..jobs.outcome import Outcome
    from .bases.run import Run


class Cutting(Tool):
    ID = "cutting"
    GROUP = Group.PARTITIONS
    TAGS = "cutting, 1/r, epsilon, chazelle, arrangement, divide and conquer, triangles, tiles"
    STYLES = {"OUTPUT": presets.pieces}

    def displayName(self) -> str:
        return tr("Cutting")

    def purpose(self) -> str:
        return tr(
            "Tiles the layer's extent with triangles, each crossed by at most n / r of its n segments, to divide work "
            "on lines into small jobs. A segment that only touches a triangle, or runs along a side, does not count."
        )

    def example(self) -> str:
        return tr("1,000 flight paths with r = 10 give a few hundred triangles, each crossed by at most 100.")

    def declare(self) -> None:
        self.add_layer("INPUT", tr("Input layer"), tr("Polygons or lines."), LINE_LAYER, POLYGON_LAYER)
        self.add_number(
            "PARTS",
            tr("Parts (r)"),
            tr("Long segments that cross each other need a few times r squared triangles, and short ones far fewer."),
            8,
            whole=True,
        )
        self.add_sink("OUTPUT", tr("Triangles"), tr("With the count of the segments that cross each."), POLYGON_LAYER)

    def compute(self, run: Run) -> Outcome:
        from ..jobs.shapes.partitions import cutting

        return cutting(run.job, run.whole_number("PARTS"))
