from ..jobs.guards.options import PATROL_TIME_LIMIT
from ..jobs.plans.options import PlanOptions
from ..support.messages import Phrase, tr
from .bases.arguments import Arguments, Work
from .bases.plan_tool import PlanTool
from .bindings.compat import LINE_LAYER, POINTS_OR_TABLE
from .styles import presets


class PatrolRoute(PlanTool):
    ID = "patrolroute"
    TAGS = "patrol, route, tour, shortest path, robot, travelling salesman, walk, watchman"
    STYLES = {"OUTPUT": presets.route}
    TITLE = Phrase("Patrol route")
    PURPOSE = Phrase(
        "Finds a short closed walk through all stops or, with no stops, one from which the whole plan is seen. "
        "Each connected space gets its own walk. It is short, but not proven the shortest."
    )
    EXAMPLE = Phrase("give only a museum floor, and get the round of a night watchman or a scanning robot.")

    def declare(self) -> None:
        self.add_plan()
        self.add_layer(
            "STOPS",
            tr("Stops"),
            tr("The walk starts at the first stop in each space. Leave this empty for a walk that sees everything."),
            POINTS_OR_TABLE,
            optional=True,
        )
        self.add_settings(PATROL_TIME_LIMIT, advanced=True, optional=True)
        self.add_sink(
            "OUTPUT", tr("Routes"), tr("With the length in metres and the ids of the stops in order."), LINE_LAYER
        )

    def work(self, given: Arguments) -> Work:
        from ..jobs.guards.patrols import patrol_route

        return lambda job: patrol_route(job, given.options(PlanOptions), given[PATROL_TIME_LIMIT])
