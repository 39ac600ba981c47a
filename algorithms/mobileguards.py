from __future__ import annotations

from typing import TYPE_CHECKING

from ..support.messages import tr
from .bases.plan_tool import PlanTool
from .bindings.compat import LINE_LAYER, POINT_LAYER, POLYGON_LAYER
from .styles import presets

if TYPE_CHECKING:
    from ..jobs.outcome import Outcome
    from .bases.run import Run


class MobileGuards(PlanTool):
    ID = "mobileguards"
    TAGS = "mobile guard, edge guard, track, rail, sliding camera, weak visibility, art gallery, patrol"
    STYLES = {"OUTPUT": presets.route, "VIEWS": presets.views, "UNSEEN": presets.blind_spots}

    def displayName(self) -> str:
        return tr("Mobile guards")

    def purpose(self) -> str:
        return tr(
            "Chooses the fewest walls, or given tracks, from which the whole floor is seen by guards who walk along "
            "them. It also proves that no fewer will do, or says how far from that proof it got."
        )

    def example(self) -> str:
        return tr("give the aisles of a warehouse as the tracks, and learn which of them need a camera on a rail.")

    def declare(self) -> None:
        self.add_plan()
        self.add_layer(
            "TRACKS",
            tr("Tracks"),
            tr("The lines to choose from. Without them, each straight wall is a track."),
            LINE_LAYER,
            optional=True,
        )
        self.add_number(
            "TIME_LIMIT",
            tr("Time limit (s)"),
            tr("When the search has taken this long, the best answer so far is returned with its lower bound."),
            60.0,
            advanced=True,
        )
        self.add_sink(
            "OUTPUT", tr("Chosen tracks"), tr("With the area seen and the area that no other track sees."), LINE_LAYER
        )
        self.add_sink("VIEWS", tr("Views"), tr("What each one sees."), POLYGON_LAYER)
        self.add_unseen(POLYGON_LAYER)
        self.add_sink(
            "WITNESSES",
            tr("Witnesses"),
            tr("Points that no fewer tracks than the lower bound can all see."),
            POINT_LAYER,
        )
        self.add_result("GUARD_COUNT", tr("Number placed"))
        self.add_result("LOWER_BOUND", tr("Lower bound"))
        self.add_result("OPTIMAL", tr("Proven optimal"), is_flag=True)

    def compute(self, run: Run) -> Outcome:
        from ..jobs.guards.mobile import mobile_guards

        return mobile_guards(run.job, self.plan_options(run), run.number("TIME_LIMIT"))
