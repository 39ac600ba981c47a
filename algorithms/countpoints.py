from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsProcessingParameterString

from ..support.messages import tr
from .bases.points_tool import PointsTool
from .bindings.compat import POINTS_OR_TABLE, POLYGON_LAYER

if TYPE_CHECKING:
    from ..jobs.outcome import Outcome
    from .bases.run import Run


class CountPoints(PointsTool):
    ID = "countpoints"
    TAGS = (
        "count, points in polygon, sum, aggregate, range tree, kd-tree, partition tree, cutting tree, catchment, grid"
    )

    def displayName(self) -> str:
        return tr("Count points in polygons")

    def purpose(self) -> str:
        return tr(
            "Counts the points in each polygon, or sums their weights. It counts whole groups of points at a time, so "
            "large and overlapping polygons are quick. As in QGIS's own tool, a point on a border is not counted."
        )

    def example(self) -> str:
        return tr("a million addresses in a thousand overlapping catchment areas.")

    def declare(self) -> None:
        self.add_polygons()
        self.add_layer(
            "POINTS", tr("Points"), tr("A multipoint counts once, where all of it is in the polygon."), POINTS_OR_TABLE
        )
        self.add_weight("POINTS")
        self.add_field(
            "CLASSFIELD",
            tr("Class field"),
            tr("Counts the different values of this field among a polygon's points. A weight field overrides it."),
            "POINTS",
        )
        name = QgsProcessingParameterString("FIELD", tr("Count field name"), "count", optional=True)
        self.add(name, tr("If the polygons already have a field of this name, the new one gets a number."))
        self.add_choice(
            "METHOD",
            tr("Method"),
            tr("All give the same counts. The cutting tree takes points at no more than 10,000 places."),
            [tr("Fastest"), tr("Range tree"), tr("Partition tree"), tr("Cutting tree")],
            advanced=True,
            optional=True,
        )
        self.add_sink(
            "OUTPUT", tr("Counts"), tr("The polygons, with the count or the summed weight in count."), POLYGON_LAYER
        )

    def compute(self, run: Run) -> Outcome:
        from ..geometry.trees.counting import CountMethod
        from ..jobs.shapes.searches import count_points

        field = run.text("FIELD") or "count"
        weights, classes = run.optional_text("WEIGHT_FIELD"), run.optional_text("CLASSFIELD")
        return count_points(run.job, weights, field, classes, CountMethod(run.choice("METHOD")))
