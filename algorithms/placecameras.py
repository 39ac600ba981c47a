from dataclasses import replace

from ..jobs.cameras.options import (
    BUDGET,
    CAMERA_POSITIONS,
    DENSITY_LEVEL,
    MAX_COST,
    NEW_DENSITY,
    NEW_FIELD_OF_VIEW,
    NEW_HEIGHT,
    OUTLINE,
    REDUNDANCY,
    CameraOptions,
)
from ..jobs.plans.lens_options import RANGE
from ..jobs.plans.options import MIN_COVERAGE
from ..support.messages import Phrase, tr
from .bases.arguments import Arguments, Work
from .bases.camera_tool import CameraTool, document_options
from .bindings.compat import ANY_LAYER, POINTS_OR_TABLE
from .styles import presets


class PlaceCameras(CameraTool):
    ID = "placecameras"
    TAGS = "camera, cctv, security, coverage, budget, range, field of view, sensor, scanner, price, pixel density"
    STYLES = {"OUTPUT": presets.cameras, "VIEWS": presets.views, "UNSEEN": presets.blind_spots, **CameraTool.STYLES}
    TITLE = Phrase("Place cameras")
    PURPOSE = Phrase(
        "Chooses where cameras go and how they are aimed: the fewest that reach a coverage, or the most coverage "
        "for a budget. With a catalogue it also chooses models and zooms, for the lowest price. Cameras are ranked "
        "by what each adds, so that the plan can be built in phases. The lower bound is relative to the candidate "
        "cameras and test points that the log counts; the coverage is computed, not sampled."
    )
    EXAMPLE = Phrase(
        "a shopping floor with 90° cameras that reach 25 m, covered to 0.99, with a report for the client."
    )

    def declare(self) -> None:
        self.add_plan()
        self.add_settings(RANGE, NEW_FIELD_OF_VIEW, MIN_COVERAGE, BUDGET)
        self.add_sight(NEW_HEIGHT, DENSITY_LEVEL, NEW_DENSITY)
        self.add_layer(
            "CATALOGUE",
            tr("Catalogue"),
            tr("A table of model, price, pixels, and fov or fov_min and fov_max. The cheapest design is chosen."),
            POINTS_OR_TABLE,
            optional=True,
        )
        self.add_settings(MAX_COST, advanced=True)
        self.add_layer(
            "MOUNTS",
            tr("Mounts"),
            tr(
                "Poles, walls, ceilings or buildings. New cameras stand only on or in these points, lines or polygons. "
                "They may have a name, and a height, which is the highest that a camera goes there."
            ),
            ANY_LAYER,
            optional=True,
            advanced=True,
        )
        self.add_settings(OUTLINE, advanced=True, optional=True)
        self.add_settings(REDUNDANCY, advanced=True)
        self.add_constraints(CAMERA_POSITIONS)
        self.parameterDefinition("EXISTING").setHelp(
            tr("Kept where they are. One whose status is pinned or proposed is billed; the others are already there.")
        )
        self.add_placement_outputs(
            tr("Cameras"), tr("With the plan's fields, and each camera's settings, rank, gain, model, price and room.")
        )
        self.outputDefinition("OPTIMAL").setDescription(tr("Best among the candidates"))
        self.add_result("COST", tr("Cost"))
        self.add_audit_outputs()
        self.add_documents()

    def work(self, given: Arguments) -> Work:
        from ..jobs.cameras.placing import place_cameras

        options = replace(given.options(CameraOptions), documents=document_options(given))
        return lambda job: place_cameras(job, options)
