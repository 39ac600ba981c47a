from ..jobs.overlay import options
from ..support.messages import Phrase, tr
from .bases.arguments import Arguments, Work
from .bases.shape_tools import OverlayTool
from .bindings.compat import ANY_LAYER, LINE_LAYER, POINT_LAYER, POLYGON_LAYER


class Overlay(OverlayTool):
    ID = "overlay"
    TAGS = "union, intersection, difference, symmetrical, identity, clip, erase, sliver, apportion, dcel, lines, points"
    TITLE = Phrase("Overlay")
    PURPOSE = Phrase(
        "Union, intersection, difference, symmetric difference, identity or clip of polygons, lines or points with "
        "a polygon layer, with the rows and fields of QGIS's own tools. Every decision is exact, so it loses no "
        "area and does not depend on the order of the features. With no overlay layer, polygons are cut against "
        "each other."
    )
    EXAMPLE = Phrase(
        "intersect census blocks with districts and apportion the population, to count the people in each district."
    )

    def declare(self) -> None:
        shapes = POLYGON_LAYER, LINE_LAYER, POINT_LAYER
        self.add_layer("INPUT", tr("Input layer"), tr("The output has its CRS and its kind of geometry."), *shapes)
        self.add_layer("OVERLAY", tr("Overlay layer"), tr("Reprojected if need be."), POLYGON_LAYER, optional=True)
        self.add_settings(options.OPERATION, options.TOLERANCE, options.SLIVER_WIDTH)
        self.add_settings(options.GRID_SIZE, options.INPUT_FIELDS, options.OVERLAY_FIELDS, advanced=True)
        self.parameterDefinition("GRID_SIZE").setMinimum(0)
        self.add_settings(options.OVERLAY_FIELDS_PREFIX, advanced=True)
        self.add_settings(options.INPUT_APPORTION, options.OVERLAY_APPORTION, options.APPORTION_MODE, optional=True)
        self.add_settings(options.ADD_SHARES, advanced=True)
        self.add_outputs(ANY_LAYER)

    def work(self, given: Arguments) -> Work:
        from ..jobs.overlay.overlaying import overlay

        return lambda job: overlay(job, given.options(options.OverlayOptions))
