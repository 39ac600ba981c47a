from qgis.core import QgsProcessingParameterExpression

from ..jobs.drawings import options
from ..support.messages import Phrase, tr
from .bases.arguments import Arguments, Work
from .bases.plan_tool import PlanTool
from .bindings.compat import ANY_LAYER, LINE_LAYER, POLYGON_LAYER
from .styles import presets


class BuildFloorPlan(PlanTool):
    ID = "buildfloorplan"
    TAGS = "floor plan, rooms, doors, walls, cad, dxf, free space, indoor, clean"
    STYLES = {"OUTPUT": presets.pieces, "ROOMS": presets.pieces}
    TITLE = Phrase("Build floor plan")
    PURPOSE = Phrase(
        "Makes the free space that the guard and camera tools need: from an outline less obstacles, from rooms "
        "joined through doors, or from loose CAD lines. Cracks and small pockets go, and corners stay sharp."
    )
    EXAMPLE = Phrase(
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
        self.add_settings(options.GAP, options.MIN_WIDTH, options.MIN_AREA)
        self.add_settings(options.DOOR_WIDTH, options.WALL_WIDTH, options.KEEP_ISLANDS, advanced=True)
        self.add_settings(options.MAX_OPENING_IN_LINES, optional=True)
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

    def work(self, given: Arguments) -> Work:
        from ..jobs.drawings.building import build_floor_plan
        from .bases.lens_parameters import expression_of

        text = given.text("OPEN_AREAS")
        open_areas = expression_of(given, text) if text.strip() else None
        return lambda job: build_floor_plan(job, given.options(options.FloorOptions), open_areas=open_areas)
