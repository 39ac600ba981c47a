from pathlib import Path

from qgis.core import QgsProcessingParameterFile

from ..support.messages import Phrase, tr
from .bases.arguments import Arguments, Work
from .bases.tool import Group, Tool
from .bindings.compat import POLYGON_LAYER


class ImportInstance(Tool):
    ID = "importinstance"
    GROUP = Group.GUARDS
    TAGS = "agplib, art gallery, pol, benchmark, import"
    READS_LAYERS = False
    TITLE = Phrase("Import art gallery instance")
    PURPOSE = Phrase("Reads a .pol file of the AGPLIB benchmark library as a polygon with no CRS.")
    EXAMPLE = Phrase("the file 3 0/1 0/1 4/1 0/1 0/1 7/2 is a triangle.")

    def declare(self) -> None:
        instance = QgsProcessingParameterFile("INPUT", tr("Instance file"), fileFilter="AGPLIB (*.pol);;* (*.*)")
        self.add(instance, tr("A vertex count and x y pairs; then, optionally, a hole count and each hole likewise."))
        self.add_sink(
            "OUTPUT", tr("Instance"), tr("With its name and its counts of vertices and holes."), POLYGON_LAYER
        )

    def work(self, given: Arguments) -> Work:
        from ..jobs.guards.instances import import_instance

        return lambda job: import_instance(job, Path(given.text("INPUT")))
