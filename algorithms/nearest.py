from ..jobs.shapes.options import MAX_DISTANCE, NEIGHBOURS
from ..support.messages import Phrase, tr
from .bases.arguments import Arguments, Work
from .bases.tool import Group, Tool
from .bindings.compat import POINT_LAYER, POINTS_OR_TABLE


class Nearest(Tool):
    ID = "nearest"
    GROUP = Group.PARTITIONS
    TAGS = "nearest, neighbour, knn, distance, join, closest, kd-tree"
    TITLE = Phrase("Nearest points")
    PURPOSE = Phrase(
        "Joins each point to its nearest targets, with the distance in ground metres in any CRS. A point with no "
        "target in reach keeps one row. In a layer against itself, a point is not its own neighbour."
    )
    EXAMPLE = Phrase("the three nearest hydrants within 200 m of each address.")

    def declare(self) -> None:
        self.add_layer("INPUT", tr("Points"), tr("A multipoint is as near as its nearest part."), POINTS_OR_TABLE)
        self.add_layer("TARGETS", tr("Targets"), tr("Reprojected if need be."), POINTS_OR_TABLE)
        self.add_settings(NEIGHBOURS, MAX_DISTANCE)
        self.add_sink(
            "OUTPUT", tr("Neighbours"), tr("The points, with the target's fields, rank and distance."), POINT_LAYER
        )

    def work(self, given: Arguments) -> Work:
        from ..jobs.shapes.searches import nearest_points

        is_self = given.is_same_layer("INPUT", "TARGETS")
        return lambda job: nearest_points(job, given[NEIGHBOURS], given[MAX_DISTANCE], is_self)
