from __future__ import annotations

from typing import TYPE_CHECKING

from ..support.messages import tr
from .bases.hull_tool import HullTool
from .bindings.compat import LINE_LAYER, POLYGON_LAYER
from .styles import presets

if TYPE_CHECKING:
    from ..jobs.outcome import Outcome
    from .bases.run import Run


class ConvexHull(HullTool):
    ID = "convexhull"
    TAGS = "convex, hull, envelope, bounding, extent, home range, group"
    STYLES = {"OUTPUT": presets.pieces}

    def displayName(self) -> str:
        return tr("Convex hull")

    def purpose(self) -> str:
        return tr(
            "Draws the smallest convex polygon round a layer, each group or each feature, for extents, home ranges "
            "and compactness. Area and perimeter are in ground metres."
        )

    def example(self) -> str:
        return tr("sightings grouped by animal give each animal's range, with its count of sightings.")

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

    def compute(self, run: Run) -> Outcome:
        from ..jobs.shapes.hulls import HullOptions, convex_hull

        return convex_hull(run.job, HullOptions(self.group_fields(run)))
