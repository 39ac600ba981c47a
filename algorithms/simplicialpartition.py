from ..jobs.shapes.options import POINT_PARTS
from ..support.messages import Phrase, tr
from .bases.arguments import Arguments, Work
from .bases.shape_tools import PointsTool
from .bindings.compat import POINT_LAYER, POLYGON_LAYER
from .styles import presets


class SimplicialPartition(PointsTool):
    ID = "simplicialpartition"
    TAGS = "simplicial partition, partition tree, matousek, crossing number, triangles, equal, groups"
    STYLES = {"OUTPUT": presets.pieces}
    TITLE = Phrase("Simplicial partition")
    PURPOSE = Phrase(
        "Divides points into parts of equal count, each in a triangle, so that a straight line in any direction "
        "crosses few of the triangles. The triangles may overlap, but each point belongs to one part."
    )
    EXAMPLE = Phrase("10,000 trees in 100 parts of 100, of which a straight road crosses about 25 at most.")

    def declare(self) -> None:
        self.add_points()
        self.add_settings(POINT_PARTS)
        self.add_sink("OUTPUT", tr("Triangles"), tr("With the number of their part, and its count."), POLYGON_LAYER)
        self.add_sink("MEMBERS", tr("Points by part"), tr("Each point, with the number of its part."), POINT_LAYER)

    def work(self, given: Arguments) -> Work:
        from ..jobs.shapes.partitions import simplicial_partition

        return lambda job: simplicial_partition(job, given[POINT_PARTS])
