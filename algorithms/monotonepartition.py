from __future__ import annotations

from typing import TYPE_CHECKING

from ..support.messages import tr
from .bases.pieces_tool import PiecesTool

if TYPE_CHECKING:
    from ..jobs.outcome import Outcome
    from .bases.run import Run


class MonotonePartition(PiecesTool):
    ID = "monotonepartition"
    TAGS = "monotone, sweep, decomposition, coverage path, mowing, hatching"

    def displayName(self) -> str:
        return tr("Monotone partition")

    def purpose(self) -> str:
        return tr(
            "Cuts polygons between their own vertices into pieces that every sweep line crosses at most once. A "
            "mower, a drone or a plotter can cover such a piece back and forth without lifting."
        )

    def example(self) -> str:
        return tr("a field with a pond gives one piece on each side of the pond.")

    def declare(self) -> None:
        self.add_polygons()
        self.add_angle()
        self.add_pieces(tr("Monotone pieces"))

    def compute(self, run: Run) -> Outcome:
        from ..jobs.shapes.decomposition import monotone_partition

        return monotone_partition(run.job, run.number("ANGLE"))
