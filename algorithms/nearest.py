from __future__ import annotations

from typing import TYPE_CHECKING

from ..support.messages import tr
from .bases.tool import Group, Tool
from .bindings.compat import POINT_LAYER, POINTS_OR_TABLE

if TYPE_CHECKING:
    from ..jobs.outcome import Outcome
    from .bases.run import Run


class Nearest(Tool):
    ID = "nearest"
    GROUP = Group.PARTITIONS
    TAGS = "nearest, neighbour, knn, distance, join, closest, kd-tree"

    def displayName(self) -> str:
        return tr("Nearest points")

    def purpose(self) -> str:
        return tr(
            "Joins each point to its nearest targets, with the distance in ground metres in any CRS. A point with no "
            "target in reach keeps one row. In a layer against itself, a point is not its own neighbour."
        )

    def example(self) -> str:
        return tr("the three nearest hydrants within 200 m of each address.")

    def declare(self) -> None:
        self.add_layer("INPUT", tr("Points"), tr("A multipoint is as near as its nearest part."), POINTS_OR_TABLE)
        self.add_layer("TARGETS", tr("Targets"), tr("Reprojected if need be."), POINTS_OR_TABLE)
        self.add_number("K", tr("Number of neighbours"), tr("Each gets a row."), 1, whole=True)
        self.add_number("MAX_DISTANCE", tr("Largest distance (m)"), tr("Leave empty for no limit."), None)
        self.add_sink(
            "OUTPUT", tr("Neighbours"), tr("The points, with the target's fields, rank and distance."), POINT_LAYER
        )

    def compute(self, run: Run) -> Outcome:
        from ..jobs.shapes.searches import nearest_points

        is_self = run.is_same_layer("INPUT", "TARGETS")
        return nearest_points(run.job, run.whole_number("K"), run.optional_number("MAX_DISTANCE"), is_self)
