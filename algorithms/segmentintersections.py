from __future__ import annotations

from typing import TYPE_CHECKING

from ..support.messages import tr
from .bases.tool import Group, Tool
from .bindings.compat import LINE_LAYER, POINT_LAYER, POLYGON_LAYER

if TYPE_CHECKING:
    from ..jobs.outcome import Outcome
    from .bases.run import Run


class FindSegmentIntersections(Tool):
    ID = "segmentintersections"
    GROUP = Group.OVERLAY
    TAGS = "line intersections, crossing, junction, sweep, bentley-ottmann, overlap, self-intersection"

    def displayName(self) -> str:
        return tr("Segment intersections")

    def purpose(self) -> str:
        return tr(
            "Finds each point where lines or polygon borders cross or touch, once, with all the features that meet "
            "there. With an overlay layer, only places where the two layers meet count."
        )

    def example(self) -> str:
        return tr("roads against streams give the bridges and culverts; pipes against themselves give the junctions.")

    def declare(self) -> None:
        kinds = (LINE_LAYER, POLYGON_LAYER)
        self.add_layer("INPUT", tr("Input layer"), tr("Polygons or lines."), *kinds)
        self.add_layer("OVERLAY", tr("Overlay layer"), tr("Reprojected if need be."), *kinds, optional=True)
        self.add_choice(
            "METHOD",
            tr("Method"),
            tr("Both give the same rows. The fastest tests pairs of boxes, or sweeps where boxes overlap too much."),
            [tr("Fastest"), tr("Bentley-Ottmann sweep")],
            advanced=True,
        )
        self.add_sink("OUTPUT", tr("Intersections"), tr("With the count and the ids of the features."), POINT_LAYER)
        self.add_sink("OVERLAPS", tr("Overlaps"), tr("The stretches along which features run together."), LINE_LAYER)

    def compute(self, run: Run) -> Outcome:
        from ..jobs.shapes.linework import segment_intersections

        return segment_intersections(run.job, force_sweep=run.choice("METHOD") == 1)
