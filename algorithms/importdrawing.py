from dataclasses import replace
from pathlib import Path

from qgis.core import QgsProcessingParameterExtent, QgsProcessingParameterFile

from ..jobs.drawings import options
from ..support.messages import Phrase, tr
from .bases.arguments import Arguments, Work
from .bases.tool import Group, Tool
from .bindings.compat import LINE_LAYER, POLYGON_LAYER
from .styles import presets

_ENDINGS = "dxf ifc pdf png jpg jpeg tif tiff bmp gif pgm yaml"


class ImportDrawing(Tool):
    ID = "importdrawing"
    GROUP = Group.GUARDS
    TAGS = "dxf, dwg, cad, ifc, bim, pdf, scan, robot map, floor plan, rooms, doors, walls, import"
    READS_LAYERS = False
    STYLES = {"OUTPUT": presets.pieces, "ROOMS": presets.pieces, "ZONES": presets.pieces}
    TITLE = Phrase("Import drawing")
    PURPOSE = Phrase(
        "Finds the floor, the rooms and the doors in an architect's DXF, an IFC model, a PDF sheet, a scan or a "
        "robot's map, and writes them in metres. The log and the preview show every guess."
    )
    EXAMPLE = Phrase(
        "a shop's DXF gives its floor with the doors open, ready for placing cameras, and its named rooms."
    )

    def declare(self) -> None:
        patterns = " ".join(f"*.{ending}" for ending in _ENDINGS.split())
        drawing = QgsProcessingParameterFile(
            "INPUT", tr("Drawing"), fileFilter=f"* (*.*);;DXF, IFC, PDF, ... ({patterns})"
        )
        self.add(drawing, tr("A DXF, IFC, PDF or picture file, or the .yaml of a robot's map."))
        self.add_settings(options.UNIT_SIZE)
        self.add(
            QgsProcessingParameterExtent("EXTENT", tr("Part of the drawing"), optional=True),
            tr("In the drawing's own coordinates. It picks one plan from a sheet."),
        )
        self.add_settings(options.WALL_LAYERS, options.DOOR_LAYERS, options.WINDOW_LAYERS)
        self.add_settings(options.OUTDOOR_LAYERS, options.IGNORED_LAYERS, advanced=True)
        self.add_settings(options.MAX_OPENING)
        self.add_settings(options.KEEP_ENCLOSED, options.PAGE, advanced=True)
        self.add_settings(options.READ_AS, advanced=True, optional=True)
        self.add_settings(options.PRIVATE_ROOMS)
        self.add_sink("OUTPUT", tr("Floor plan"), tr("The floor with its doors open, in metres."), POLYGON_LAYER)
        self.add_sink("ROOMS", tr("Rooms"), tr("The floor with its doors shut, and each room's name."), POLYGON_LAYER)
        zones = tr(
            "For placing cameras: the rooms, with the private ones marked, and a zone for faces at each entrance."
        )
        self.add_sink("ZONES", tr("Zones"), zones, POLYGON_LAYER)
        self.add_sink("DOORS", tr("Doors"), tr("A line across each doorway."), LINE_LAYER)
        self.add_sink("WALLS", tr("Walls"), tr("The lines that were taken as walls and as glass."), LINE_LAYER)
        self.add_sink("FURNITURE", tr("Furniture"), tr("Closed outlines of furniture, for obstacles."), POLYGON_LAYER)
        preview = tr("One page that shows what was found, and every guess.")
        self.add_document("PREVIEW", tr("Preview"), preview, "HTML (*.html)", by_default=True)
        self.add_result("UNIT_SIZE_USED", tr("Size of a drawing unit (m)"))
        self.add_result("FLOOR_AREA", tr("Floor area (m²)"))

    def work(self, given: Arguments) -> Work:
        from ..jobs.drawings.importing import import_drawing

        chosen = given.options(options.DrawingOptions)
        if given.has("EXTENT"):
            box = self.parameterAsExtent(given.parameters, "EXTENT", given.context)
            chosen = replace(chosen, extent=(box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()))
        return lambda job: import_drawing(job, Path(given.text("INPUT")), chosen)
