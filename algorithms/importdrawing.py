from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

from qgis.core import (
    QgsProcessingParameterExtent,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterString,
)

from ..support.messages import tr
from .bases.tool import Group, Tool
from .bindings.compat import LINE_LAYER, POLYGON_LAYER
from .styles import presets

if TYPE_CHECKING:
    from ..jobs.outcome import Outcome
    from .bases.run import Run

_ENDINGS = "dxf ifc pdf png jpg jpeg tif tiff bmp gif pgm yaml"


class ImportDrawing(Tool):
    ID = "importdrawing"
    GROUP = Group.GUARDS
    TAGS = "dxf, dwg, cad, ifc, bim, pdf, scan, robot map, floor plan, rooms, doors, walls, import"
    READS_LAYERS = False
    STYLES = {"OUTPUT": presets.pieces, "ROOMS": presets.pieces}

    def displayName(self) -> str:
        return tr("Import drawing")

    def purpose(self) -> str:
        return tr(
            "Finds the floor, the rooms and the doors in an architect's DXF, an IFC model, a PDF sheet, a scan or a "
            "robot's map, and writes them in metres. The log and the preview show every guess."
        )

    def example(self) -> str:
        return tr("a shop's DXF gives its floor with the doors open, ready for placing cameras, and its named rooms.")

    def declare(self) -> None:
        patterns = " ".join(f"*.{ending}" for ending in _ENDINGS.split())
        drawing = QgsProcessingParameterFile(
            "INPUT", tr("Drawing"), fileFilter=f"* (*.*);;DXF, IFC, PDF, ... ({patterns})"
        )
        self.add(drawing, tr("A DXF, IFC, PDF or picture file, or the .yaml of a robot's map."))
        self.add_number(
            "UNIT_SIZE",
            tr("Size of a drawing unit (m)"),
            tr("Found by itself in a DXF or IFC file. For a picture, the size of a pixel; for a PDF, that of a point."),
            None,
        )
        self.add(
            QgsProcessingParameterExtent("EXTENT", tr("Part of the drawing"), optional=True),
            tr("In the drawing's own coordinates. It picks one plan from a sheet."),
        )
        layers = {
            "WALL_LAYERS": tr("Layers of walls"),
            "DOOR_LAYERS": tr("Layers of doors"),
            "WINDOW_LAYERS": tr("Layers of windows and glass"),
            "OUTDOOR_LAYERS": tr("Layers with outlines of yards and voids"),
            "IGNORED_LAYERS": tr("Layers to leave out"),
        }
        for name, label in layers.items():
            self.add(
                QgsProcessingParameterString(name, label, optional=True),
                tr("Names or patterns such as *wall*, separated by commas. Empty means a guess, and - means none."),
                advanced=name in ("OUTDOOR_LAYERS", "IGNORED_LAYERS"),
            )
        self.add_number(
            "MAX_OPENING",
            tr("Close openings to the outside up to (m)"),
            tr("Doors, windows and open entrances up to this width do not let the outside in."),
            6.0,
        )
        self.add_flag(
            "KEEP_ENCLOSED",
            tr("Keep all that is enclosed"),
            tr("Otherwise courtyards, voids, porches, shafts and the sheet's frame are left out."),
            advanced=True,
        )
        self.add_number("PAGE", tr("Page"), tr("Of a PDF."), 1, whole=True, advanced=True)
        self.add_choice(
            "READ_AS",
            tr("Read a picture or a PDF as"),
            tr("A robot's map shows free space in white. On paper, the walls are most often the heavy strokes."),
            [
                tr("What it looks like"),
                tr("A map of free space"),
                tr("Heavy strokes as walls"),
                tr("All strokes as walls"),
            ],
            advanced=True,
            optional=True,
        )
        self.add(
            QgsProcessingParameterString("PRIVATE_ROOMS", tr("Private rooms"), optional=True),
            tr(
                "Names or patterns such as *toilet*, separated by commas. Rooms gets the field private, "
                "and as zones it keeps cameras out of them."
            ),
        )
        self.add_sink("OUTPUT", tr("Floor plan"), tr("The floor with its doors open, in metres."), POLYGON_LAYER)
        self.add_sink("ROOMS", tr("Rooms"), tr("The floor with its doors shut, and each room's name."), POLYGON_LAYER)
        self.add_sink("DOORS", tr("Doors"), tr("A line across each doorway."), LINE_LAYER)
        self.add_sink("WALLS", tr("Walls"), tr("The lines that were taken as walls and as glass."), LINE_LAYER)
        self.add_sink("FURNITURE", tr("Furniture"), tr("Closed outlines of furniture, for obstacles."), POLYGON_LAYER)
        self.add(
            QgsProcessingParameterFileDestination("PREVIEW", tr("Preview"), "HTML (*.html)", None, True, True),
            tr("One page that shows what was found, and every guess."),
        )
        self.add_result("UNIT_SIZE_USED", tr("Size of a drawing unit (m)"))
        self.add_result("FLOOR_AREA", tr("Floor area (m²)"))

    def compute(self, run: Run) -> Outcome:
        from ..jobs.drawings.importing import DrawingOptions, import_drawing
        from ..jobs.drawings.tones import ReadAs

        extent = None
        if run.given("EXTENT"):
            box = self.parameterAsExtent(run.parameters, "EXTENT", run.context)
            extent = (box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum())
        options = DrawingOptions(
            unit_size=run.optional_number("UNIT_SIZE"),
            extent=extent,
            wall_layers=run.text("WALL_LAYERS"),
            door_layers=run.text("DOOR_LAYERS"),
            window_layers=run.text("WINDOW_LAYERS"),
            outdoor_layers=run.text("OUTDOOR_LAYERS"),
            max_opening=run.number("MAX_OPENING"),
            keep_enclosed=run.flag("KEEP_ENCLOSED"),
            page=run.whole_number("PAGE"),
            ignored_layers=run.text("IGNORED_LAYERS"),
            read_as=ReadAs(run.choice("READ_AS")),
            private_rooms=run.text("PRIVATE_ROOMS"),
        )
        return import_drawing(run.job, Path(run.text("INPUT")), options)
