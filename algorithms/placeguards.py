from ..jobs.guards.options import MARGIN, METHOD, SIDE, GuardOptions
from ..jobs.plans.options import BLIND_WIDTH
from ..support.messages import Phrase, tr
from .bases.arguments import Arguments, Work
from .bases.plan_tool import PlanTool
from .bindings.compat import POINT_LAYER
from .styles import presets


class PlaceGuards(PlanTool):
    ID = "placeguards"
    TAGS = "guard, art gallery, visibility, set cover, scanner, 360, security, ghosh, optimal, fortress, prison yard"
    STYLES = {"OUTPUT": presets.guards, "VIEWS": presets.views, "UNSEEN": presets.blind_spots}
    TITLE = Phrase("Place guards")
    PURPOSE = Phrase(
        "Places the fewest all-round guards or cameras that see everything, inside a plan or round buildings. The "
        "default method also proves that no fewer will do, or says how far from that proof it got. For laser "
        "scanner stations, use Plan laser scans."
    )
    EXAMPLE = Phrase("on a museum floor, set the blind width to 0.001 and get the fewest posts from which all is seen.")

    def declare(self) -> None:
        self.add_plan()
        self.add_constraints()
        self.add_settings(METHOD)
        self.add_settings(BLIND_WIDTH, SIDE, optional=True)
        self.add_settings(MARGIN, advanced=True)
        self.add_placement_outputs(
            tr("Guards"), tr("With the plan's fields, the area seen and the area that no other guard sees.")
        )
        self.add_sink(
            "WITNESSES",
            tr("Witnesses"),
            tr("The proof: points that no fewer guards than the lower bound can all see."),
            POINT_LAYER,
        )

    def work(self, given: Arguments) -> Work:
        from ..jobs.guards.placing import place_guards

        return lambda job: place_guards(job, given.options(GuardOptions))
