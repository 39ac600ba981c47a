from ..jobs.shapes.options import INTERSECTION_METHOD
from ..support.messages import Phrase, tr
from .bases.arguments import Arguments, Work
from .bases.tool import Group, Tool
from .bindings.compat import LINE_LAYER, POINT_LAYER, POLYGON_LAYER


class FindSegmentIntersections(Tool):
    ID = "segmentintersections"
    GROUP = Group.OVERLAY
    TAGS = "line intersections, crossing, junction, sweep, bentley-ottmann, overlap, self-intersection"
    TITLE = Phrase("Segment intersections")
    PURPOSE = Phrase(
        "Finds each point where lines or polygon borders cross or touch, once, with all the features that meet "
        "there. With an overlay layer, only places where the two layers meet count."
    )
    EXAMPLE = Phrase(
        "roads against streams give the bridges and culverts; pipes against themselves give the junctions."
    )

    def declare(self) -> None:
        kinds = (LINE_LAYER, POLYGON_LAYER)
        self.add_layer("INPUT", tr("Input layer"), tr("Polygons or lines."), *kinds)
        self.add_layer("OVERLAY", tr("Overlay layer"), tr("Reprojected if need be."), *kinds, optional=True)
        self.add_settings(INTERSECTION_METHOD, advanced=True)
        self.add_sink("OUTPUT", tr("Intersections"), tr("With the count and the ids of the features."), POINT_LAYER)
        self.add_sink("OVERLAPS", tr("Overlaps"), tr("The stretches along which features run together."), LINE_LAYER)

    def work(self, given: Arguments) -> Work:
        from ..jobs.shapes.linework import segment_intersections

        return lambda job: segment_intersections(job, given[INTERSECTION_METHOD])
