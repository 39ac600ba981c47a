"""The parameters that the tools on plans share."""

from __future__ import annotations

from functools import partial

from ...jobs.plans.options import FOUND_LEVEL_FIELD, LEVEL_FIELD, MIN_AREA, POSITIONS, TARGET, TIME_LIMIT
from ...jobs.settings import FieldName, OneOf
from ...support.messages import tr
from ..bindings.compat import ANY_LAYER, LINE_LAYER, POINT_LAYER, POINTS_OR_TABLE, POLYGON_LAYER
from .tool import Group, Tool


class PlanTool(Tool):
    GROUP = Group.GUARDS

    def add_plan(self) -> None:
        self.add_layer(
            "INPUT", tr("Floor plan"), tr("The free space. Each polygon is a space of its own."), POLYGON_LAYER
        )
        self.add_obstacles(FOUND_LEVEL_FIELD)
        self.add_settings(MIN_AREA, advanced=True)

    def add_obstacles(self, level_field: FieldName = LEVEL_FIELD) -> None:
        self.add_layer(
            "OBSTACLES",
            tr("Obstacles"),
            tr("Polygons, or lines as thin walls."),
            POLYGON_LAYER,
            LINE_LAYER,
            optional=True,
        )
        self.add_settings(level_field)

    def add_constraints(self, positions: OneOf = POSITIONS) -> None:
        self.add_settings(positions, TARGET)
        add_extra = partial(self.add_layer, optional=True, advanced=True)
        add_extra("CANDIDATES", tr("Candidate points"), tr("Places such as poles and sockets."), POINTS_OR_TABLE)
        add_extra("EXISTING", tr("Existing points"), tr("Kept and written out, but not counted."), POINTS_OR_TABLE)
        forbidden = tr("Nothing new is placed in them or on their border.")
        add_extra("FORBIDDEN", tr("Forbidden zones"), forbidden, POLYGON_LAYER)
        add_extra("WATCH", tr("Watch only"), tr("Only these polygons, lines or points have to be seen."), ANY_LAYER)
        self.add_settings(TIME_LIMIT, advanced=True)

    def add_placement_outputs(self, label: str, help_text: str) -> None:
        self.add_sink("OUTPUT", label, help_text, POINT_LAYER)
        self.add_sink("VIEWS", tr("Views"), tr("What each one sees."), POLYGON_LAYER)
        self.add_unseen(ANY_LAYER)
        self.add_count_and_bound()

    def add_count_and_bound(self) -> None:
        self.add_result("GUARD_COUNT", tr("Number placed"))
        self.add_result("LOWER_BOUND", tr("Lower bound"))
        self.add_result("OPTIMAL", tr("Proven optimal"), is_flag=True)

    def add_unseen(self, kind: object) -> None:
        self.add_sink(
            "UNSEEN", tr("Blind spots"), tr("What is not seen, with its size in metres or square metres."), kind
        )
        self.add_result("COVERAGE", tr("Coverage (0 to 1)"))
