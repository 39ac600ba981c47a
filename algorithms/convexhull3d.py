from __future__ import annotations

from typing import TYPE_CHECKING

from ..support.messages import tr
from .bases.hull_tool import HullTool
from .bindings.compat import POLYGON_LAYER

if TYPE_CHECKING:
    from ..jobs.outcome import Outcome
    from .bases.run import Run


class ConvexHull3d(HullTool):
    ID = "convexhull3d"
    TAGS = "convex, hull, 3d, volume, point cloud, crown, stockpile, polyhedron"

    def displayName(self) -> str:
        return tr("Convex hull in 3D")

    def purpose(self) -> str:
        return tr(
            "Wraps points with heights in the smallest convex solid, and gives its volume and surface in metres. "
            "Heights are in the layer's unit, or in metres if that is degrees."
        )

    def example(self) -> str:
        return tr("laser points grouped by tree give the volume of each crown.")

    def declare(self) -> None:
        self.add_scope()
        self.add_field("Z_FIELD", tr("Height field"), tr("Used in place of the geometry's Z."), numeric=True)
        self.add_sink("OUTPUT", tr("Solids"), tr("With the group's fields, count, volume and surface."), POLYGON_LAYER)

    def compute(self, run: Run) -> Outcome:
        from ..jobs.shapes.hulls import HullOptions, convex_hull_3d

        return convex_hull_3d(run.job, HullOptions(self.group_fields(run), run.optional_text("Z_FIELD")))
