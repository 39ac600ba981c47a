from ..jobs.cameras.options import ASKED_COVERAGE, SightOptions
from ..jobs.plans.options import BLIND_WIDTH, PlanOptions
from ..support.messages import Phrase, tr
from .bases.arguments import Arguments, Work
from .bases.camera_tool import CameraTool, document_options
from .bindings.compat import POINTS_OR_TABLE, POLYGON_LAYER
from .styles import presets


class CheckCoverage(CameraTool):
    ID = "checkcoverage"
    TAGS = "camera, cctv, audit, blind spot, coverage, overlap, pixel density, dori, redundancy, report"
    STYLES = {"OUTPUT": presets.depth_of_coverage, "UNSEEN": presets.blind_spots, **CameraTool.STYLES}
    TITLE = Phrase("Check coverage")
    PURPOSE = Phrase(
        "Audits cameras or guards that already exist: which of them see each part of the plan, and where the "
        "blind spots are. Cameras may have a height and a tilt, and each zone may ask for a pixel density. "
        "Settings typed as text, such as 12,5 or 90°, are read."
    )
    EXAMPLE = Phrase(
        "load the installer's camera list with its range, fov and azimuth columns, and look for faces seen by 0."
    )

    def declare(self) -> None:
        self.add_plan()
        self.add_observers()
        catalogue = tr("A table of models. It fills in what a camera with a model leaves empty.")
        self.add_layer("CATALOGUE", tr("Catalogue"), catalogue, POINTS_OR_TABLE, optional=True)
        self.add_settings(ASKED_COVERAGE, BLIND_WIDTH, optional=True)
        self.add_sink(
            "OUTPUT",
            tr("Coverage"),
            tr("Faces with the count and the ids of the observers that see them."),
            POLYGON_LAYER,
        )
        self.add_unseen(POLYGON_LAYER)
        self.add_audit_outputs()
        self.add_documents()

    def work(self, given: Arguments) -> Work:
        from ..jobs.cameras.checking import check_coverage
        from .bases.lens_parameters import lens_settings

        plan, sight = given.options(PlanOptions), given.options(SightOptions)
        asked = given[ASKED_COVERAGE]
        return lambda job: check_coverage(job, plan, lens_settings(given), sight, document_options(given), asked)
