from __future__ import annotations

from typing import TYPE_CHECKING

from ..support.messages import tr
from .bases.pieces_tool import PiecesTool

if TYPE_CHECKING:
    from ..jobs.outcome import Outcome
    from .bases.run import Run


class ConvexPartition(PiecesTool):
    ID = "convexpartition"
    TAGS = "convex, decomposition, hertel-mehlhorn, navigation mesh, collision, space syntax"

    def displayName(self) -> str:
        return tr("Convex partition")

    def purpose(self) -> str:
        return tr(
            "Cuts polygons into few convex pieces, for navigation meshes and zones in which everyone sees everyone. "
            "A polygon with r reflex corners gets at most 2r + 1 pieces. If it has no holes, min_pieces is a "
            "lower bound for any method."
        )

    def example(self) -> str:
        return tr("a Z-shaped hall becomes two or three convex zones.")

    def declare(self) -> None:
        self.add_polygons()
        self.add_pieces(tr("Convex pieces"))

    def compute(self, run: Run) -> Outcome:
        from ..jobs.shapes.decomposition import convex_partition

        return convex_partition(run.job)
