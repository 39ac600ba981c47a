from ..support.messages import Phrase, tr
from .bases.arguments import Arguments, Work
from .bases.tool import Group, Tool
from .bindings.compat import LINE_LAYER, POINT_LAYER, POLYGON_LAYER
from .styles import presets


class HalfEdges(Tool):
    ID = "halfedges"
    GROUP = Group.OVERLAY
    TAGS = "dcel, half-edge, topology, planar graph, faces, polygonize, node"
    STYLES = {"FACES": presets.pieces}
    TITLE = Phrase("Half-edges (DCEL)")
    PURPOSE = Phrase(
        "Writes the doubly connected edge list of polygons or lines, for teaching and for finding gaps, overlaps "
        "and neighbours. Each half-edge has its face on its left; face 0 is the outside."
    )
    EXAMPLE = Phrase("in a parcel layer, a face whose count is 0 is a gap, and one whose count is 2 is an overlap.")

    def declare(self) -> None:
        self.add_layer("INPUT", tr("Input layer"), tr("Polygons or lines."), POLYGON_LAYER, LINE_LAYER)
        self.add_sink("OUTPUT", tr("Half-edges"), tr("With origin, twin, next, previous and face."), LINE_LAYER)
        self.add_sink("VERTICES", tr("Vertices"), tr("With the degree and one half-edge that leaves."), POINT_LAYER)
        self.add_sink(
            "FACES", tr("Faces"), tr("The bounded faces, with the ids of the features that cover each."), POLYGON_LAYER
        )

    def work(self, given: Arguments) -> Work:
        from ..jobs.shapes.linework import half_edges

        return half_edges
