from ..jobs.shapes.options import MIN_SIZE
from ..support.messages import Phrase, tr
from .bases.arguments import Arguments, Work
from .bases.tool import Group, Tool
from .bindings.compat import POLYGON_LAYER
from .styles import presets


class QuadtreeMesh(Tool):
    ID = "quadtreemesh"
    GROUP = Group.PARTITIONS
    TAGS = "mesh, quadtree, graded, steiner, finite element, triangle, hydraulic"
    STYLES = {"OUTPUT": presets.pieces}
    TITLE = Phrase("Quadtree mesh")
    PURPOSE = Phrase(
        "Fills each polygon with a conforming triangle mesh that is fine along its edges and coarse inside, for "
        "flow, heat and noise models. Where edges follow the grid or its diagonals, all triangles are "
        "right isosceles."
    )
    EXAMPLE = Phrase(
        "a lake with a smallest cell of 5 m gets small triangles at the shore and large ones in open water."
    )

    def declare(self) -> None:
        self.add_polygons()
        self.add_settings(MIN_SIZE)
        self.add_sink(
            "OUTPUT", tr("Mesh"), tr("With the source's fields and the number of the triangle."), POLYGON_LAYER
        )

    def work(self, given: Arguments) -> Work:
        from ..jobs.shapes.partitions import quadtree_mesh

        return lambda job: quadtree_mesh(job, given[MIN_SIZE])
