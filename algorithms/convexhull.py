from ..support.messages import Phrase, tr
from .bases.arguments import Arguments, Work
from .bases.shape_tools import HullTool
from .bindings.compat import LINE_LAYER, POLYGON_LAYER
from .styles import presets


class ConvexHull(HullTool):
    ID = "convexhull"
    TAGS = "convex, hull, envelope, bounding, extent, home range, group"
    STYLES = {"OUTPUT": presets.pieces}
    TITLE = Phrase("Convex hull")
    PURPOSE = Phrase(
        "Draws the smallest convex polygon round a layer, each group or each feature, for extents, home ranges "
        "and compactness. Area and perimeter are in ground metres."
    )
    EXAMPLE = Phrase("sightings grouped by animal give each animal's range, with its count of sightings.")

    def declare(self) -> None:
        self.add_scope()
        self.add_sink(
            "OUTPUT", tr("Convex hulls"), tr("With the group's fields, count, area and perimeter."), POLYGON_LAYER
        )
        self.add_sink(
            "DEGENERATE",
            tr("Groups with no area"),
            tr("A group on one line, as that line; a group at one point, as a line of no length."),
            LINE_LAYER,
        )

    def work(self, given: Arguments) -> Work:
        from ..jobs.shapes.hulls import HullOptions, convex_hull

        return lambda job: convex_hull(job, HullOptions(self.group_fields(given)))
