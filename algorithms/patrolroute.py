from __future__ import annotations

from typing import TYPE_CHECKING

from ..support.messages import tr
from .bases.plan_tool import PlanTool
from .bindings.compat import LINE_LAYER, POINTS_OR_TABLE
from .styles import presets

if TYPE_CHECKING:
    from ..jobs.outcome import Outcome
    from .bases.run import Run


class PatrolRoute(PlanTool):
    ID = "patrolroute"
    TAGS = "patrol, route, tour, shortest path, robot, travelling salesman, walk, watchman"
    STYLES = {"OUTPUT": presets.route}

    def displayName(self) -> str:
        return tr("Patrol route")

    def purpose(self) -> str:
        return tr(
            "Finds a short closed walk through all stops or, with no stops, one from which the whole plan is seen. "
            "Each connected space gets its own walk. It is short, but not proven the shortest."
        )

    def example(self) -> str:
        return tr("give only a museum floor, and get the round of a night watchman or a scanning robot.")

    def declare(self) -> None:
        self.add_plan()
        self.add_layer(
            "STOPS",
            tr("Stops"),
            tr("The walk starts at the first stop in each space. Leave this empty for a walk that sees everything."),
            POINTS_OR_TABLE,
            optional=True,
        )
        self.add_number(
            "TIME_LIMIT",
            tr("Time limit (s)"),
            tr("With no stops: when the search has taken this long, the shortest walk so far is returned."),
            60.0,
            advanced=True,
            optional=True,
        )
        self.add_sink(
            "OUTPUT", tr("Routes"), tr("With the length in metres and the ids of the stops in order."), LINE_LAYER
        )

    def compute(self, run: Run) -> Outcome:
        from ..jobs.guards.patrols import patrol_route

        return patrol_route(run.job, self.plan_options(run), run.number("TIME_LIMIT"))
