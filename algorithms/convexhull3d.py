from ..jobs.shapes.options import Z_FIELD
from ..support.messages import Phrase, tr
from .bases.arguments import Arguments, Work
from .bases.shape_tools import HullTool
from .bindings.compat import POLYGON_LAYER


class ConvexHull3d(HullTool):
    ID = "convexhull3d"
    TAGS = "convex, hull, 3d, volume, point cloud, crown, stockpile, polyhedron"
    TITLE = Phrase("Convex hull in 3D")
    PURPOSE = Phrase(
        "Wraps points with heights in the smallest convex solid, and gives its volume and surface in metres. "
        "Heights are in the layer's unit, or in metres if that is degrees."
    )
    EXAMPLE = Phrase("laser points grouped by tree give the volume of each crown.")

    def declare(self) -> None:
        self.add_scope()
        self.add_settings(Z_FIELD)
        self.add_sink("OUTPUT", tr("Solids"), tr("With the group's fields, count, volume and surface."), POLYGON_LAYER)

    def work(self, given: Arguments) -> Work:
        from ..jobs.shapes.hulls import HullOptions, convex_hull_3d

        return lambda job: convex_hull_3d(job, HullOptions(self.group_fields(given), given[Z_FIELD]))
