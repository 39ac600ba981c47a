from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsProcessingParameterExpression

from ..support.messages import tr
from .bases.plan_tool import PlanTool
from .bindings.compat import ANY_LAYER, LINE_LAYER, POLYGON_LAYER
from .styles import presets

if TYPE_CHECKING:
    from ..jobs.outcome import Outcome
    from .bases.run import Run


class BuildFloorPlan(PlanTool):
    ID = "buildfloorplan"
    TAGS = "floor plan, rooms, doors, walls, cad, dxf, free space, indoor, clean"
    STYLES = {"OUTPUT": presets.pieces, "ROOMS": presets.pieces}

    def displayName(self) -> str:
        return tr("Build floor plan")

    def purpose(self) -> str:
        return tr(
            "Makes the free space that the guard and camera tools need: from an outline less obstacles, from rooms "
            "joined through doors, or from loose CAD lines. Cracks and small pockets go, and corners stay sharp."
        )

    def example(self) -> str:
        return tr(
            "rooms and door points from an indoor map give one connected floor, with the walls between the rooms kept."
        )

    def declare(self) -> None:
        self.add_layer(
            "INPUT",
            tr("Rooms, outline or CAD lines"),
            tr("Rooms that touch have a wall between them."),
            POLYGON_LAYER,
            LINE_LAYER,
        )
        self.add_obstacles()
        self.add_layer("OPENINGS", tr("Openings"), tr("Doors, as polygons, lines or points."), ANY_LAYER, optional=True)
        self.add_number(
            "GAP", tr("Close gaps in lines up to (m)"), tr("A loose end is joined to the nearest line."), 0.1
        )
        self.add_number(
            "MIN_WIDTH", tr("Remove cracks narrower than (m)"), tr("This also empties double-line walls."), 0.4
        )
        self.add_number(
            "MIN_AREA", tr("Ignore spaces under (m²)"), tr("Smaller pockets of free space are left out."), 2.0
        )
        self.add_number("DOOR_WIDTH", tr("Door width (m)"), tr("For doors given as points."), 0.9, advanced=True)
        self.add_number(
            "WALL_WIDTH", tr("Wall width (m)"), tr("For walls given as lines or shared borders."), 0.02, advanced=True
        )
        self.add_flag(
            "KEEP_ISLANDS",
            tr("Keep closed rings of lines as rooms"),
            tr("Otherwise a ring inside a larger space, with no opening into it, is a column, a shaft or a courtyard."),
            advanced=True,
        )
        self.add_number(
            "MAX_OPENING",
            tr("Close openings to the outside up to (m)"),
            tr("Among lines, entrances and window gaps up to this width do not let the outside in."),
            3.0,
            optional=True,
        )
        self.add(
            QgsProcessingParameterExpression("OPEN_AREAS", tr("Rooms with no wall between them"), None, "INPUT", True),
            tr("An expression, such as indoor = 'corridor'. Where two such rooms touch, they are one space."),
        )
        self.add_sink(
            "OUTPUT",
            tr("Floor plan"),
            tr("A polygon for each connected space, with the fields of its main room."),
            POLYGON_LAYER,
        )
        self.add_sink("ROOMS", tr("Rooms"), tr("The same floor with its doors shut."), POLYGON_LAYER)

    def compute(self, run: Run) -> Outcome:
        from ..jobs.drawings.building import build_floor_plan
        from ..planning.recognition.site_spaces import Sizes
        from .bases.lens_parameters import expression_of

        gap, width, area, door, wall = map(run.number, ("GAP", "MIN_WIDTH", "MIN_AREA", "DOOR_WIDTH", "WALL_WIDTH"))
        sizes = Sizes(gap, width, area, door, wall, run.flag("KEEP_ISLANDS"), run.number("MAX_OPENING"))
        open_areas = expression_of(run, run.text("OPEN_AREAS")) if run.text("OPEN_AREAS").strip() else None
        return build_floor_plan(run.job, run.optional_text("LEVEL_FIELD"), sizes, open_areas=open_areas)
