from ..support.messages import Phrase, tr
from .bases.arguments import Arguments, Work
from .bases.tool import Group, Tool
from .bindings.compat import LINE_LAYER, POLYGON_LAYER
from .styles import presets


class Bsp(Tool):
    ID = "bsp"
    GROUP = Group.PARTITIONS
    TAGS = "bsp, binary space partition, auto-partition, convex cells, painter, rooms"
    STYLES = {"OUTPUT": presets.pieces}
    TITLE = Phrase("Binary space partition")
    PURPOSE = Phrase(
        "Cuts the layer's extent along its own segments into convex cells that no segment passes through, for "
        "drawing order, ray tracing and finding rooms between walls. The random order is fixed."
    )
    EXAMPLE = Phrase("wall lines give convex cells, each wholly on one side of every wall.")

    def declare(self) -> None:
        self.add_layer("INPUT", tr("Input layer"), tr("Polygons or lines."), POLYGON_LAYER, LINE_LAYER)
        self.add_sink("OUTPUT", tr("Cells"), tr("With their depth in the tree."), POLYGON_LAYER)
        self.add_sink("FRAGMENTS", tr("Fragments"), tr("The pieces into which the segments are cut."), LINE_LAYER)

    def work(self, given: Arguments) -> Work:
        from ..jobs.shapes.linework import binary_space_partition

        return binary_space_partition
