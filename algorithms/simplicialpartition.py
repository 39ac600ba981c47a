from __future__ import annotations

from typing import TYPE_CHECKING

from ..support.messages import tr
from .bases.points_tool import PointsTool
from .bindings.compat import POINT_LAYER, POLYGON_LAYER
from .styles import presets

if TYPE_CHECKING:
    from ..jobs.outcome import Outcome
    from .bases.run import Run


class SimplicialPartition(PointsTool):
    ID = "simplicialpartition"
    TAGS = "simplicial partition, partition tree, matousek, crossing number, triangles, equal, groups"
    STYLES = {"OUTPUT": presets.pieces}

    def displayName(self) -> str:
        return tr("Simplicial partition")

    def purpose(self) -> str:
        return tr(
            "Divides points into parts of equal count, each in a triangle, so that a straight line in any direction "
            "crosses few of the triangles. The triangles may overlap, but each point belongs to one part."
        )

    def example(self) -> str:
        return tr("10,000 trees in 100 parts of 100, of which a straight road crosses about 25 at most.")

    def declare(self) -> None:
        self.add_points()
        self.add_number("PARTS", tr("Parts (r)"), tr("Their counts differ by at most one."), 16, whole=True)
        self.add_sink("OUTPUT", tr("Triangles"), tr("With the number of their part, and its count."), POLYGON_LAYER)
        self.add_sink("MEMBERS", tr("Points by part"), tr("Each point, with the number of its part."), POINT_LAYER)

    def compute(self, run: Run) -> Outcome:
        from ..jobs.shapes.partitions import simplicial_partition

        return simplicial_partition(run.job, run.whole_number("PARTS"))
