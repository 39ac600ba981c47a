from ..jobs.guards.options import TRACKS_TIME_LIMIT
from ..jobs.plans.options import PlanOptions
from ..support.messages import Phrase, tr
from .bases.arguments import Arguments, Work
from .bases.plan_tool import PlanTool
from .bindings.compat import LINE_LAYER, POINT_LAYER, POLYGON_LAYER
from .styles import presets


class MobileGuards(PlanTool):
    ID = "mobileguards"
    TAGS = "mobile guard, edge guard, track, rail, sliding camera, weak visibility, art gallery, patrol"
    STYLES = {"OUTPUT": presets.route, "VIEWS": presets.views, "UNSEEN": presets.blind_spots}
    TITLE = Phrase("Mobile guards")
    PURPOSE = Phrase(
        "Chooses the fewest walls, or given tracks, from which the whole floor is seen by guards who walk along "
        "them. It also proves that no fewer will do, or says how far from that proof it got."
    )
    EXAMPLE = Phrase("give the aisles of a warehouse as the tracks, and learn which of them need a camera on a rail.")

    def declare(self) -> None:
        self.add_plan()
        self.add_layer(
            "TRACKS",
            tr("Tracks"),
            tr("The lines to choose from. Without them, each straight wall is a track."),
            LINE_LAYER,
            optional=True,
        )
        self.add_settings(TRACKS_TIME_LIMIT, advanced=True)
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
        self.add_count_and_bound()

    def work(self, given: Arguments) -> Work:
        from ..jobs.guards.mobile import mobile_guards

        return lambda job: mobile_guards(job, given.options(PlanOptions), given[TRACKS_TIME_LIMIT])
