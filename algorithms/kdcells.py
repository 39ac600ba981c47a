from ..jobs.shapes.options import KD_CAPACITY, WEIGHT_FIELD
from ..support.messages import Phrase, tr
from .bases.arguments import Arguments, Work
from .bases.shape_tools import PointsTool
from .bindings.compat import POLYGON_LAYER
from .styles import presets


class KdCells(PointsTool):
    ID = "kdcells"
    TAGS = "kd-tree, median, zones, equal, workload, districts, balance"
    STYLES = {"OUTPUT": presets.pieces}
    TITLE = Phrase("Cells of equal count (kd-tree)")
    PURPOSE = Phrase(
        "Splits an area at medians into rectangles with equal numbers of points, or equal weight, for work zones."
    )
    EXAMPLE = Phrase("1,000 water meters with a capacity of 125 give eight rounds of 125.")

    def declare(self) -> None:
        self.add_points()
        self.add_settings(KD_CAPACITY, WEIGHT_FIELD)
        self.add_sink("OUTPUT", tr("Cells"), tr("With their depth, count and weight."), POLYGON_LAYER)

    def work(self, given: Arguments) -> Work:
        from ..jobs.shapes.partitions import kd_cells

        return lambda job: kd_cells(job, given[KD_CAPACITY], given[WEIGHT_FIELD])
