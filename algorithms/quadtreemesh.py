from __future__ import annotations

from typing import TYPE_CHECKING

from ..support.messages import tr
from .bases.tool import Group, Tool
from .bindings.compat import POLYGON_LAYER
from .styles import presets

if TYPE_CHECKING:
    from ..jobs.outcome import Outcome
    from .bases.run import Run


class QuadtreeMesh(Tool):
    ID = "quadtreemesh"
    GROUP = Group.PARTITIONS
    TAGS = "mesh, quadtree, graded, steiner, finite element, triangle, hydraulic"
    STYLES = {"OUTPUT": presets.pieces}

    def displayName(self) -> str:
        return tr("Quadtree mesh")

    def purpose(self) -> str:
        return tr(
            "Fills each polygon with a conforming triangle mesh that is fine along its edges and coarse inside, for "
            "flow, heat and noise models. Where edges follow the grid or its diagonals, all triangles are "
            "right isosceles."
        )

    def example(self) -> str:
        return tr("a lake with a smallest cell of 5 m gets small triangles at the shore and large ones in open water.")

    def declare(self) -> None:
        self.add_polygons()
        self.add_number("MIN_SIZE", tr("Smallest cell (m)"), tr("At 0, each polygon gets 16 to 32 cells across."), 0.0)
        self.add_sink(
            "OUTPUT", tr("Mesh"), tr("With the source's fields and the number of the triangle."), POLYGON_LAYER
        )

    def compute(self, run: Run) -> Outcome:
        from ..jobs.shapes.partitions import quadtree_mesh

        return quadtree_mesh(run.job, run.number("MIN_SIZE"))
