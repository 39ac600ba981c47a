from __future__ import annotations

from typing import TYPE_CHECKING

from ..support.messages import tr
from .bases.pieces_tool import PiecesTool

if TYPE_CHECKING:
    from ..jobs.outcome import Outcome
    from .bases.run import Run


class Trapezoids(PiecesTool):
    ID = "trapezoids"
    TAGS = "trapezoid, trapezoidal map, sweep, decomposition, strips, motion planning"

    def displayName(self) -> str:
        return tr("Trapezoids")

    def purpose(self) -> str:
        return tr(
            "Cuts polygons into trapezoids and triangles, with a cut along the sweep line at each vertex. Use them "
            "for motion planning, for strips of work and for surveyors' area sheets."
        )

    def example(self) -> str:
        return tr("set the angle across the crop rows, and each piece has two sides along the rows.")

    def declare(self) -> None:
        self.add_polygons()
        self.add_angle()
        self.add_pieces(tr("Trapezoids"))

    def compute(self, run: Run) -> Outcome:
        from ..jobs.shapes.decomposition import trapezoids

        return trapezoids(run.job, run.number("ANGLE"))
