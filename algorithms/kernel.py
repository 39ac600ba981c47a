from ..support.messages import Phrase, tr
from .bases.arguments import Arguments, Work
from .bases.shape_tools import PiecesTool
from .bindings.compat import POLYGON_LAYER


class Kernel(PiecesTool):
    ID = "kernel"
    TAGS = "kernel, star-shaped, convex, monotone, one camera, half-plane, shape"
    TITLE = Phrase("Kernel")
    PURPOSE = Phrase(
        "Finds the region from which a whole polygon can be seen: where one lamp or dome camera is enough. Each "
        "row also says whether the polygon is convex, star-shaped, and monotone in some direction."
    )
    EXAMPLE = Phrase("the kernel of an L-shaped room is the square where its two wings meet.")

    def declare(self) -> None:
        self.add_polygons()
        self.add_sink(
            "OUTPUT",
            tr("Kernels"),
            tr("A row for each feature, with no geometry where there is no such region."),
            POLYGON_LAYER,
        )

    def work(self, given: Arguments) -> Work:
        from ..jobs.shapes.decomposition import kernel

        return kernel
