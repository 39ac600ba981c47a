from __future__ import annotations

from typing import TYPE_CHECKING

from ..support.messages import tr
from .bases.plan_tool import PlanTool
from .bindings.compat import POINT_LAYER
from .styles import presets

if TYPE_CHECKING:
    from ..jobs.outcome import Outcome
    from .bases.run import Run


class PlaceGuards(PlanTool):
    ID = "placeguards"
    TAGS = "guard, art gallery, visibility, set cover, scanner, 360, security, ghosh, optimal, fortress, prison yard"
    STYLES = {"OUTPUT": presets.guards, "VIEWS": presets.views, "UNSEEN": presets.blind_spots}

    def displayName(self) -> str:
        return tr("Place guards")

    def purpose(self) -> str:
        return tr(
            "Places the fewest all-round guards or cameras that see everything, inside a plan or round buildings. The "
            "default method also proves that no fewer will do, or says how far from that proof it got. For laser "
            "scanner stations, use Plan laser scans."
        )

    def example(self) -> str:
        return tr("on a museum floor, set the blind width to 0.001 and get the fewest posts from which all is seen.")

    def declare(self) -> None:
        self.add_plan()
        self.add_constraints()
        self.add_choice(
            "METHOD",
            tr("Method"),
            tr("The last three are classic approximations. They guard the whole floor from corners."),
            [tr("Fewest guards, with proof"), tr("Ghosh's approximation"), tr("Triangle cover"), tr("Three-colouring")],
        )
        self.add_blind_width()
        self.add_choice(
            "SIDE",
            tr("Side"),
            tr("For the outside, the polygons are the buildings. With both sides, a guard on a wall sees both ways."),
            [tr("Inside"), tr("Outside (fortress)"), tr("Both sides (prison yard)")],
            optional=True,
        )
        self.add_number(
            "MARGIN",
            tr("Margin round the buildings (m)"),
            tr("The outside is their bounding rectangle, grown by this. By default, by half its longer side."),
            None,
            advanced=True,
        )
        self.add_placement_outputs(
            tr("Guards"), tr("With the plan's fields, the area seen and the area that no other guard sees.")
        )
        self.add_sink(
            "WITNESSES",
            tr("Witnesses"),
            tr("The proof: points that no fewer guards than the lower bound can all see."),
            POINT_LAYER,
        )

    def compute(self, run: Run) -> Outcome:
        from ..jobs.guards.placing import GuardOptions, place_guards
        from ..planning.coverage.constraints import Positions, Target
        from ..planning.guards.placement import GuardMethod
        from ..planning.guards.sides import Side

        options = GuardOptions(
            plan=self.plan_options(run),
            method=GuardMethod(run.choice("METHOD")),
            positions=Positions(run.choice("POSITIONS")),
            target=Target(run.choice("TARGET")),
            time_limit=run.number("TIME_LIMIT"),
            side=Side(run.choice("SIDE")),
            margin=run.optional_number("MARGIN"),
        )
        return place_guards(run.job, options)
