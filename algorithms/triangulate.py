from ..jobs.shapes.options import MULTIPART, TRIANGULATION_METHOD
from ..support.messages import Phrase, tr
from .bases.arguments import Arguments, Work
from .bases.shape_tools import PiecesTool
from .bindings.compat import LINE_LAYER, POINT_LAYER, POLYGON_LAYER
from .styles import presets


class Triangulate(PiecesTool):
    ID = "triangulate"
    TAGS = "triangle, mesh, tessellate, delaunay, ear clipping, monotone, dual graph, colouring"
    STYLES = {"OUTPUT": presets.pieces, "VERTICES": presets.three_colours}
    TITLE = Phrase("Triangulate polygons")
    PURPOSE = Phrase(
        "Cuts each polygon into triangles between its own vertices, for meshes, 3D models and sampling. Holes "
        "stay open, and no triangle has zero area."
    )
    EXAMPLE = Phrase("a building with 12 corners and no courtyard gives 10 triangles, each with its attributes.")

    def declare(self) -> None:
        self.add_polygons()
        self.add_settings(TRIANGULATION_METHOD, MULTIPART)
        self.add_sink(
            "OUTPUT", tr("Triangles"), tr("With the source's fields and the number of the triangle."), POLYGON_LAYER
        )
        self.add_sink("DUAL", tr("Dual graph"), tr("A line between each two triangles that share a side."), LINE_LAYER)
        self.add_sink(
            "VERTICES",
            tr("Vertices"),
            tr("Each corner with its kind in a sweep from top to bottom, and its colour in a three-colouring."),
            POINT_LAYER,
        )

    def work(self, given: Arguments) -> Work:
        from ..jobs.shapes.decomposition import triangulate

        return lambda job: triangulate(job, given[TRIANGULATION_METHOD], given[MULTIPART])
