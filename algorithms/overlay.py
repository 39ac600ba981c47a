from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsProcessingParameterDistance, QgsProcessingParameterString

from ..support.messages import tr
from .bases.overlay_tool import OverlayTool
from .bindings.compat import ANY_LAYER, LINE_LAYER, POINT_LAYER, POLYGON_LAYER

if TYPE_CHECKING:
    from ..jobs.outcome import Outcome
    from .bases.run import Run


class Overlay(OverlayTool):
    ID = "overlay"
    TAGS = "union, intersection, difference, symmetrical, identity, clip, erase, sliver, apportion, dcel, lines, points"

    def displayName(self) -> str:
        return tr("Overlay")

    def purpose(self) -> str:
        return tr(
            "Union, intersection, difference, symmetric difference, identity or clip of polygons, lines or points with "
            "a polygon layer, with the rows and fields of QGIS's own tools. Every decision is exact, so it loses no "
            "area and does not depend on the order of the features. With no overlay layer, polygons are cut against "
            "each other."
        )

    def example(self) -> str:
        return tr(
            "intersect census blocks with districts and apportion the population, to count the people in each district."
        )

    def declare(self) -> None:
        shapes = POLYGON_LAYER, LINE_LAYER, POINT_LAYER
        self.add_layer("INPUT", tr("Input layer"), tr("The output has its CRS and its kind of geometry."), *shapes)
        self.add_layer("OVERLAY", tr("Overlay layer"), tr("Reprojected if need be."), POLYGON_LAYER, optional=True)
        self.add_choice(
            "OPERATION",
            tr("Operation"),
            tr("Identity keeps all of the input, cut by the overlay layer. Clip keeps what is inside that layer."),
            [tr("Union"), tr("Intersection"), tr("Difference"), tr("Symmetric difference"), tr("Identity"), tr("Clip")],
        )
        self.add_cleaning("INPUT")
        grid = QgsProcessingParameterDistance("GRID_SIZE", tr("Grid size"), None, "INPUT", optional=True, minValue=0)
        self.add(
            grid, tr("Every vertex of the output is put on a grid of this spacing. In layer units."), advanced=True
        )
        keep = tr("Leave empty to keep all.")
        self.add_field("INPUT_FIELDS", tr("Input fields to keep"), keep, several=True, advanced=True)
        self.add_field("OVERLAY_FIELDS", tr("Overlay fields to keep"), keep, "OVERLAY", several=True, advanced=True)
        prefix = QgsProcessingParameterString("OVERLAY_FIELDS_PREFIX", tr("Overlay fields prefix"), optional=True)
        self.add(prefix, tr("Put before the name of each overlay field."), advanced=True)
        split = tr("Counts such as population, split among the pieces by ground area, or by length for lines.")
        self.add_field("INPUT_APPORTION", tr("Input fields to apportion"), split, numeric=True, several=True)
        self.add_field(
            "OVERLAY_APPORTION", tr("Overlay fields to apportion"), split, "OVERLAY", numeric=True, several=True
        )
        self.add_choice(
            "APPORTION_MODE",
            tr("Where features overlap"),
            tr("Use the full share for catchments, where one person can be within reach of several shops."),
            [tr("Divide the amount, so that totals hold"), tr("Give each overlapping feature its full share")],
            optional=True,
        )
        self.add_flag(
            "ADD_SHARES",
            tr("Add each piece's share of its parents"),
            tr("Adds share_a and share_b, from 0 to 1, by ground area or length."),
            advanced=True,
        )
        self.add_outputs(ANY_LAYER)

    def compute(self, run: Run) -> Outcome:
        from ..jobs.overlay.overlaying import ApportionMode, LayerFields, OverlayOptions, overlay

        prefix = run.text("OVERLAY_FIELDS_PREFIX")
        options = OverlayOptions(
            self.geometry_options(run, run.choice("OPERATION"), run.optional_number("GRID_SIZE") or 0.0),
            LayerFields(run.field_names("INPUT_FIELDS"), run.field_names("INPUT_APPORTION")),
            LayerFields(run.field_names("OVERLAY_FIELDS"), run.field_names("OVERLAY_APPORTION"), prefix),
            run.flag("ADD_SHARES"),
            ApportionMode(run.choice("APPORTION_MODE")),
        )
        return overlay(run.job, options)
