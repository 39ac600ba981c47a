from dataclasses import replace

from ..jobs.shapes.options import CLASS_FIELD, COUNT_FIELD, COUNT_METHOD, WEIGHT_FIELD
from ..support.messages import Phrase, tr
from .bases.arguments import Arguments, Work
from .bases.shape_tools import PointsTool
from .bindings.compat import POINTS_OR_TABLE, POLYGON_LAYER


class CountPoints(PointsTool):
    ID = "countpoints"
    TAGS = (
        "count, points in polygon, sum, aggregate, range tree, kd-tree, partition tree, cutting tree, catchment, grid"
    )
    TITLE = Phrase("Count points in polygons")
    PURPOSE = Phrase(
        "Counts the points in each polygon, or sums their weights. It counts whole groups of points at a time, so "
        "large and overlapping polygons are quick. As in QGIS's own tool, a point on a border is not counted."
    )
    EXAMPLE = Phrase("a million addresses in a thousand overlapping catchment areas.")

    def declare(self) -> None:
        self.add_polygons()
        self.add_layer(
            "POINTS", tr("Points"), tr("A multipoint counts once, where all of it is in the polygon."), POINTS_OR_TABLE
        )
        self.add_settings(replace(WEIGHT_FIELD, layer="POINTS"), CLASS_FIELD, COUNT_FIELD)
        self.add_settings(COUNT_METHOD, advanced=True, optional=True)
        self.add_sink(
            "OUTPUT", tr("Counts"), tr("The polygons, with the count or the summed weight in count."), POLYGON_LAYER
        )

    def work(self, given: Arguments) -> Work:
        from ..jobs.shapes.searches import count_points

        weights, classes = given[WEIGHT_FIELD], given[CLASS_FIELD]
        return lambda job: count_points(job, weights, given[COUNT_FIELD], classes, given[COUNT_METHOD])
