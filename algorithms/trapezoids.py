from ..jobs.shapes.options import ANGLE
from ..support.messages import Phrase, tr
from .bases.arguments import Arguments, Work
from .bases.shape_tools import PiecesTool


class Trapezoids(PiecesTool):
    ID = "trapezoids"
    TAGS = "trapezoid, trapezoidal map, sweep, decomposition, strips, motion planning"
    TITLE = Phrase("Trapezoids")
    PURPOSE = Phrase(
        "Cuts polygons into trapezoids and triangles, with a cut along the sweep line at each vertex. Use them "
        "for motion planning, for strips of work and for surveyors' area sheets."
    )
    EXAMPLE = Phrase("set the angle across the crop rows, and each piece has two sides along the rows.")

    def declare(self) -> None:
        self.add_polygons()
        self.add_settings(ANGLE)
        self.add_pieces(tr("Trapezoids"))

    def work(self, given: Arguments) -> Work:
        from ..jobs.shapes.decomposition import trapezoids

        return lambda job: trapezoids(job, given[ANGLE])
