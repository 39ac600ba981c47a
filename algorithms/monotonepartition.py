from ..jobs.shapes.options import ANGLE
from ..support.messages import Phrase, tr
from .bases.arguments import Arguments, Work
from .bases.shape_tools import PiecesTool


class MonotonePartition(PiecesTool):
    ID = "monotonepartition"
    TAGS = "monotone, sweep, decomposition, coverage path, mowing, hatching"
    TITLE = Phrase("Monotone partition")
    PURPOSE = Phrase(
        "Cuts polygons between their own vertices into pieces that every sweep line crosses at most once. A "
        "mower, a drone or a plotter can cover such a piece back and forth without lifting."
    )
    EXAMPLE = Phrase("a field with a pond gives one piece on each side of the pond.")

    def declare(self) -> None:
        self.add_polygons()
        self.add_settings(ANGLE)
        self.add_pieces(tr("Monotone pieces"))

    def work(self, given: Arguments) -> Work:
        from ..jobs.shapes.decomposition import monotone_partition

        return lambda job: monotone_partition(job, given[ANGLE])
