from __future__ import annotations

from typing import TYPE_CHECKING

from ..support.messages import tr
from .bases.camera_tool import CameraTool
from .bases.documents import declare_documents, document_options
from .bindings.compat import ANY_LAYER, POINTS_OR_TABLE
from .styles import presets

if TYPE_CHECKING:
    from ..jobs.outcome import Outcome
    from .bases.run import Run


class PlaceCameras(CameraTool):
    ID = "placecameras"
    TAGS = "camera, cctv, security, coverage, budget, range, field of view, sensor, scanner, price, pixel density"
    STYLES = {"OUTPUT": presets.cameras, "VIEWS": presets.views, "UNSEEN": presets.blind_spots, **CameraTool.STYLES}

    def displayName(self) -> str:
        return tr("Place cameras")

    def purpose(self) -> str:
        return tr(
            "Chooses where cameras go and how they are aimed: the fewest that reach a coverage, or the most coverage "
            "for a budget. With a catalogue it also chooses models and zooms, for the lowest price. Cameras are ranked "
            "by what each adds, so that the plan can be built in phases. The lower bound is relative to the candidate "
            "cameras and test points that the log counts; the coverage is computed, not sampled."
        )

    def example(self) -> str:
        return tr("a shopping floor with 90° cameras that reach 25 m, covered to 0.99, with a report for the client.")

    def declare(self) -> None:
        self.add_plan()
        self.add_number("RANGE", tr("Range (m)"), tr("0 means no limit."), 0.0)
        self.add_number("FIELD_OF_VIEW", tr("Field of view (°)"), tr("360 sees all round."), 90.0)
        self.add_number(
            "MIN_COVERAGE", tr("Coverage to reach (0 to 1)"), tr("The last percent often costs many cameras."), 0.99
        )
        self.add_number(
            "BUDGET",
            tr("Budget (cameras)"),
            tr("If given, this many cameras cover as much as they can."),
            None,
            whole=True,
        )
        self.add_sight()
        self.add_layer(
            "CATALOGUE",
            tr("Catalogue"),
            tr("A table of model, price, pixels, and fov or fov_min and fov_max. The cheapest design is chosen."),
            POINTS_OR_TABLE,
            optional=True,
        )
        self.add_number(
            "MAX_COST",
            tr("Most to spend"),
            tr("If given, models from the catalogue cover as much as they can for this sum."),
            None,
            advanced=True,
        )
        self.add_layer(
            "MOUNTS",
            tr("Mounts"),
            tr("Poles, walls, ceilings or buildings. New cameras stand only on or in these points, lines or polygons."),
            ANY_LAYER,
            optional=True,
            advanced=True,
        )
        self.add_number(
            "REDUNDANCY",
            tr("Cameras on each place"),
            tr("A place is covered when this many see it."),
            1,
            whole=True,
            advanced=True,
        )
        self.add_constraints()
        self.add_placement_outputs(
            tr("Cameras"), tr("With the plan's fields, and each camera's settings, rank, gain, model, price and room.")
        )
        self.outputDefinition("OPTIMAL").setDescription(tr("Best among the candidates"))
        self.add_result("COST", tr("Cost"))
        self.add_audit_outputs()
        declare_documents(self)

    def compute(self, run: Run) -> Outcome:
        from ..jobs.cameras.placing import CameraOptions, place_cameras
        from ..planning.cameras.goal import CameraGoal
        from ..planning.coverage.constraints import Positions, Target

        goal = CameraGoal(
            min_coverage=run.number("MIN_COVERAGE"),
            budget=run.whole_number("BUDGET") if run.given("BUDGET") else None,
            max_cost=run.optional_number("MAX_COST"),
            redundancy=run.whole_number("REDUNDANCY"),
            time_limit=run.number("TIME_LIMIT"),
        )
        options = CameraOptions(
            plan=self.plan_options(run),
            goal=goal,
            positions=Positions(run.choice("POSITIONS")),
            target=Target(run.choice("TARGET")),
            range=run.number("RANGE"),
            field_of_view=run.number("FIELD_OF_VIEW"),
            sight=self.sight_options(run),
            documents=document_options(run),
        )
        return place_cameras(run.job, options)
