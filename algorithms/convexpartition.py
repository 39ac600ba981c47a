from ..support.messages import Phrase, tr
from .bases.arguments import Arguments, Work
from .bases.shape_tools import PiecesTool


class ConvexPartition(PiecesTool):
    ID = "convexpartition"
    TAGS = "convex, decomposition, hertel-mehlhorn, navigation mesh, collision, space syntax"
    TITLE = Phrase("Convex partition")
    PURPOSE = Phrase(
        "Cuts polygons into few convex pieces, for navigation meshes and zones in which everyone sees everyone. "
        "A polygon with r reflex corners gets at most 2r + 1 pieces. If it has no holes, min_pieces is a "
        "lower bound for any method."
    )
    EXAMPLE = Phrase("a Z-shaped hall becomes two or three convex zones.")

    def declare(self) -> None:
        self.add_polygons()
        self.add_pieces(tr("Convex pieces"))

    def work(self, given: Arguments) -> Work:
        from ..jobs.shapes.decomposition import convex_partition

        return convex_partition
