from ..jobs.cameras.options import SightOptions
from ..jobs.plans.options import PlanOptions
from ..support.messages import Phrase, tr
from .bases.arguments import Arguments, Work
from .bases.camera_tool import CameraTool
from .bindings.compat import POLYGON_LAYER
from .styles import presets


class Visibility(CameraTool):
    ID = "visibility"
    TAGS = "isovist, viewshed, view, line of sight, camera, visibility polygon"
    STYLES = {"OUTPUT": presets.views, **CameraTool.STYLES}
    TITLE = Phrase("Visibility polygons")
    PURPOSE = Phrase(
        "Draws exactly what each observer sees of a plan, within its range and field of view. Observers may "
        "stand in the open, on a wall or on a corner. A camera with a height and a tilt sees over low obstacles."
    )
    EXAMPLE = Phrase(
        "a grid of points gives the isovist at each; colour them by area to find the open and the hidden places."
    )

    def declare(self) -> None:
        self.add_plan()
        self.add_observers()
        self.add_sink("OUTPUT", tr("Views"), tr("With the observer's fields, area and perimeter."), POLYGON_LAYER)
        self.add_audit_outputs()

    def work(self, given: Arguments) -> Work:
        from ..jobs.cameras.checking import visibility
        from .bases.lens_parameters import lens_settings

        return lambda job: visibility(
            job, given.options(PlanOptions), lens_settings(given), given.options(SightOptions)
        )
