from ..jobs.shapes.options import BALANCED, MAX_DEPTH, QUADTREE_CAPACITY
from ..support.messages import Phrase, tr
from .bases.arguments import Arguments, Work
from .bases.shape_tools import PointsTool
from .bindings.compat import POLYGON_LAYER
from .styles import presets


class Quadtree(PointsTool):
    ID = "quadtree"
    TAGS = "quadtree, adaptive grid, density, tiles, balanced, aggregate, anonymise"
    STYLES = {"OUTPUT": presets.pieces}
    TITLE = Phrase("Quadtree")
    PURPOSE = Phrase(
        "Makes a grid of squares that is fine where points are dense, for density maps and for tiles of equal load."
    )
    EXAMPLE = Phrase("addresses with a capacity of 500 give small cells in town and large ones in the country.")

    def declare(self) -> None:
        self.add_points()
        self.add_settings(QUADTREE_CAPACITY, MAX_DEPTH, BALANCED)
        self.add_sink("OUTPUT", tr("Cells"), tr("With their depth and count."), POLYGON_LAYER)

    def work(self, given: Arguments) -> Work:
        from ..jobs.shapes.partitions import quadtree

        return lambda job: quadtree(job, given[QUADTREE_CAPACITY], given[MAX_DEPTH], given[BALANCED])
