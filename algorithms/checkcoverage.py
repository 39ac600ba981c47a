from __future__ import annotations

from typing import TYPE_CHECKING

from ..support.messages import tr
from .bases.camera_tool import CameraTool
from .bases.documents import declare_documents, document_options
from .bindings.compat import POLYGON_LAYER
from .styles import presets

if TYPE_CHECKING:
    from ..jobs.outcome import Outcome
    from .bases.run import Run


class CheckCoverage(CameraTool):
    ID = "checkcoverage"
    TAGS = "camera, cctv, audit, blind spot, coverage, overlap, pixel density, dori, redundancy, report"
    STYLES = {"OUTPUT": presets.depth_of_coverage, "UNSEEN": presets.blind_spots, **CameraTool.STYLES}

    def displayName(self) -> str:
        return tr("Check coverage")

    def purpose(self) -> str:
        return tr(
            "Audits cameras or guards that already exist: which of them see each part of the plan, and where the "
            "blind spots are. Cameras may have a height and a tilt, and each zone may ask for a pixel density. "
            "Settings typed as text, such as 12,5 or 90°, are read."
        )

    def example(self) -> str:
        return tr(
            "load the installer's camera list with its range, fov and azimuth columns, and look for faces seen by 0."
        )

    def declare(self) -> None:
        self.add_plan()
        self.add_observers()
        self.add_sight()
        self.add_blind_width()
        self.add_sink(
            "OUTPUT",
            tr("Coverage"),
            tr("Faces with the count and the ids of the observers that see them."),
            POLYGON_LAYER,
        )
        self.add_unseen(POLYGON_LAYER)
        self.add_audit_outputs()
        declare_documents(self)

    def compute(self, run: Run) -> Outcome:
        from ..jobs.cameras.checking import check_coverage
        from .bases.lens_parameters import lens_settings

        lens, documents = lens_settings(run), document_options(run)
        return check_coverage(run.job, self.plan_options(run), lens, self.sight_options(run), documents)
