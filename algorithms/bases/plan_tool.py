"""The parameters that the tools on plans share."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import (
    QgsProcessingParameterNumber,
    QgsPropertyDefinition,
)

from ...support.messages import tr
from ..bindings.compat import ANY_LAYER, LINE_LAYER, POINT_LAYER, POINTS_OR_TABLE, POLYGON_LAYER
from .tool import Group, Tool

if TYPE_CHECKING:
    from ...jobs.plans.reading import PlanOptions
    from .run import Run


class PlanTool(Tool):
    GROUP = Group.GUARDS

    def add_plan(self) -> None:
        self.add_layer(
            "INPUT", tr("Floor plan"), tr("The free space. Each polygon is a space of its own."), POLYGON_LAYER
        )
        self.add_obstacles()
        self.add_number(
            "MIN_AREA",
            tr("Ignore spaces under (m²)"),
            tr("Smaller pockets of free space are left out."),
            0.0,
            advanced=True,
        )

    def plan_options(self, run: Run) -> PlanOptions:
        from ...jobs.plans.reading import PlanOptions

        blind_width = run.number("BLIND_WIDTH") if self.parameterDefinition("BLIND_WIDTH") else 0.0
        return PlanOptions(run.optional_text("LEVEL_FIELD"), run.number("MIN_AREA"), blind_width)

    def add_blind_width(self) -> None:
        self.add_number(
            "BLIND_WIDTH",
            tr("Ignore blind strips narrower than (m)"),
            tr("Such a strip counts as seen. On a surveyed or reprojected plan, 0.001 saves chasing slivers."),
            0.0,
            optional=True,
        )

    def add_obstacles(self) -> None:
        self.add_layer(
            "OBSTACLES",
            tr("Obstacles"),
            tr("Polygons, or lines as thin walls."),
            POLYGON_LAYER,
            LINE_LAYER,
            optional=True,
        )
        self.add_field("LEVEL_FIELD", tr("Level field"), tr("Keeps storeys apart, in every layer that has this field."))

    def add_constraints(self) -> None:
        self.add_choice(
            "POSITIONS",
            tr("Positions"),
            tr("Where a new one may stand. Candidate points are allowed in every case."),
            [tr("Corners"), tr("Along walls"), tr("Anywhere"), tr("Only the candidate points")],
        )
        self.add_choice(
            "TARGET", tr("What to see"), tr("Walls include the sides of obstacles."), [tr("Floor area"), tr("Walls")]
        )
        extras = (
            ("CANDIDATES", tr("Candidate points"), tr("Places such as poles and sockets."), POINTS_OR_TABLE),
            ("EXISTING", tr("Existing points"), tr("Kept and written out, but not counted."), POINTS_OR_TABLE),
            (
                "FORBIDDEN",
                tr("Forbidden zones"),
                tr("Nothing new is placed in them or on their border."),
                POLYGON_LAYER,
            ),
            ("WATCH", tr("Watch only"), tr("Only these polygons, lines or points have to be seen."), ANY_LAYER),
        )
        for name, label, help_text, kind in extras:
            self.add_layer(name, label, help_text, kind, optional=True, advanced=True)
        self.add_number(
            "TIME_LIMIT",
            tr("Time limit (s)"),
            tr("The run ends after about this long, with the best answer so far and its lower bound."),
            60.0,
            advanced=True,
        )

    def add_placement_outputs(self, label: str, help_text: str) -> None:
        self.add_sink("OUTPUT", label, help_text, POINT_LAYER)
        self.add_sink("VIEWS", tr("Views"), tr("What each one sees."), POLYGON_LAYER)
        self.add_unseen(ANY_LAYER)
        self.add_result("GUARD_COUNT", tr("Number placed"))
        self.add_result("LOWER_BOUND", tr("Lower bound"))
        self.add_result("OPTIMAL", tr("Proven optimal"), is_flag=True)

    def add_unseen(self, kind: object) -> None:
        self.add_sink(
            "UNSEEN", tr("Blind spots"), tr("What is not seen, with its size in metres or square metres."), kind
        )
        self.add_result("COVERAGE", tr("Coverage (0 to 1)"))

    def add_observers(self) -> None:
        self.add_layer(
            "OBSERVERS",
            tr("Observers"),
            tr("Guards or cameras, as points. A line sees all that some point of it sees."),
            POINTS_OR_TABLE,
        )
        settings = (
            ("RANGE", tr("Range (m)"), tr("0 means no limit."), 0.0),
            ("FIELD_OF_VIEW", tr("Field of view (°)"), tr("360 sees all round."), 360.0),
            ("AZIMUTH", tr("Azimuth (°)"), tr("Clockwise from north. On a wall, it also picks the side."), None),
        )
        for name, label, help_text, default in settings:
            number = QgsProcessingParameterNumber(
                name, label, QgsProcessingParameterNumber.Type.Double, default, default is None
            )
            number.setIsDynamic(True)
            number.setDynamicLayerParameterName("OBSERVERS")
            number.setDynamicPropertyDefinition(
                QgsPropertyDefinition(name, label, QgsPropertyDefinition.StandardPropertyTemplate.Double)
            )
            self.add(number, help_text)
        self.add_flag(
            "USE_FIELDS",
            tr("Use the observers' range, fov and azimuth fields"),
            tr("Where the layer has such a field, it replaces a setting that is left at its default."),
            default=True,
            advanced=True,
        )
