from __future__ import annotations

from typing import TYPE_CHECKING

from ..support.messages import tr
from .bases.camera_tool import CameraTool
from .bindings.compat import POLYGON_LAYER
from .styles import presets

if TYPE_CHECKING:
    from ..jobs.outcome import Outcome
    from .bases.run import Run


class Visibility(CameraTool):
    ID = "visibility"
    TAGS = "isovist, viewshed, view, line of sight, camera, visibility polygon"
    STYLES = {"OUTPUT": presets.views, **CameraTool.STYLES}

    def displayName(self) -> str:
        return tr("Visibility polygons")

    def purpose(self) -> str:
        return tr(
            "Draws exactly what each observer sees of a plan, within its range and field of view. Observers may "
            "stand in the open, on a wall or on a corner. A camera with a height and a tilt sees over low obstacles."
        )

    def example(self) -> str:
        return tr(
            "a grid of points gives the isovist at each; colour them by area to find the open and the hidden places."
        )

    def declare(self) -> None:
        self.add_plan()
        self.add_observers()
        self.add_sight()
        self.add_sink("OUTPUT", tr("Views"), tr("With the observer's fields, area and perimeter."), POLYGON_LAYER)
        self.add_audit_outputs()

    def compute(self, run: Run) -> Outcome:
        from ..jobs.cameras.checking import visibility
        from .bases.lens_parameters import lens_settings

        return visibility(run.job, self.plan_options(run), lens_settings(run), self.sight_options(run))
