from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

from qgis.core import QgsProcessingParameterFile

from ..support.messages import tr
from .bases.tool import Group, Tool
from .bindings.compat import POLYGON_LAYER

if TYPE_CHECKING:
    from ..jobs.outcome import Outcome
    from .bases.run import Run


class ImportInstance(Tool):
    ID = "importinstance"
    GROUP = Group.GUARDS
    TAGS = "agplib, art gallery, pol, benchmark, import"
    READS_LAYERS = False

    def displayName(self) -> str:
        return tr("Import art gallery instance")

    def purpose(self) -> str:
        return tr("Reads a .pol file of the AGPLIB benchmark library as a polygon with no CRS.")

    def example(self) -> str:
        return tr("the file 3 0/1 0/1 4/1 0/1 0/1 7/2 is a triangle.")

    def declare(self) -> None:
        instance = QgsProcessingParameterFile("INPUT", tr("Instance file"), fileFilter="AGPLIB (*.pol);;* (*.*)")
        self.add(instance, tr("A vertex count and x y pairs; then, optionally, a hole count and each hole likewise."))
        self.add_sink(
            "OUTPUT", tr("Instance"), tr("With its name and its counts of vertices and holes."), POLYGON_LAYER
        )

    def compute(self, run: Run) -> Outcome:
        from ..jobs.guards.instances import import_instance

        return import_instance(run.job, Path(run.text("INPUT")))
