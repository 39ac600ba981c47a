from __future__ import annotations

from typing import TYPE_CHECKING

from ..support.messages import tr
from .bases.tool import Group, Tool
from .bindings.compat import LINE_LAYER, POINT_LAYER, POLYGON_LAYER
from .styles import presets

if TYPE_CHECKING:
    from ..jobs.outcome import Outcome
    from .bases.run import Run


class Triangulate(Tool):
    ID = "triangulate"
    GROUP = Group.DECOMPOSITION
    TAGS = "triangle, mesh, tessellate, delaunay, ear clipping, monotone, dual graph, colouring"
    STYLES = {"OUTPUT": presets.pieces, "VERTICES": presets.three_colours}

    def displayName(self) -> str:
        return tr("Triangulate polygons")

    def purpose(self) -> str:
        return tr(
            "Cuts each polygon into triangles between its own vertices, for meshes, 3D models and sampling. Holes "
            "stay open, and no triangle has zero area."
        )

    def example(self) -> str:
        return tr("a building with 12 corners and no courtyard gives 10 triangles, each with its attributes.")

    def declare(self) -> None:
        self.add_polygons()
        self.add_choice(
            "METHOD",
            tr("Method"),
            tr("Constrained Delaunay gives the best shapes. The sweep and ear clipping are the textbook methods."),
            [tr("Fastest"), tr("Monotone sweep"), tr("Ear clipping"), tr("Constrained Delaunay")],
        )
        self.add_flag(
            "MULTIPART", tr("One row per feature"), tr("Collects each feature's triangles in one multipolygon.")
        )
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

    def compute(self, run: Run) -> Outcome:
        from ..geometry.triangulation.methods import TriangulationMethod
        from ..jobs.shapes.decomposition import triangulate

        return triangulate(run.job, TriangulationMethod(run.choice("METHOD")), run.flag("MULTIPART"))
