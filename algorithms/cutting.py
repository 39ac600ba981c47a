from ..jobs.shapes.options import CUTTING_PARTS
from ..support.messages import Phrase, tr
from .bases.arguments import Arguments, Work
from .bases.tool import Group, Tool
from .bindings.compat import LINE_LAYER, POLYGON_LAYER
from .styles import presets


class Cutting(Tool):
    ID = "cutting"
    GROUP = Group.PARTITIONS
    TAGS = "cutting, 1/r, epsilon, chazelle, arrangement, divide and conquer, triangles, tiles"
    STYLES = {"OUTPUT": presets.pieces}
    TITLE = Phrase("Cutting")
    PURPOSE = Phrase(
        "Tiles the layer's extent with triangles, each crossed by at most n / r of its n segments, to divide work "
        "on lines into small jobs. A segment that only touches a triangle, or runs along a side, does not count."
    )
    EXAMPLE = Phrase("1,000 flight paths with r = 10 give a few hundred triangles, each crossed by at most 100.")

    def declare(self) -> None:
        self.add_layer("INPUT", tr("Input layer"), tr("Polygons or lines."), LINE_LAYER, POLYGON_LAYER)
        self.add_settings(CUTTING_PARTS)
        self.add_sink("OUTPUT", tr("Triangles"), tr("With the count of the segments that cross each."), POLYGON_LAYER)

    def work(self, given: Arguments) -> Work:
        from ..jobs.shapes.partitions import cutting

        return lambda job: cutting(job, given[CUTTING_PARTS])
