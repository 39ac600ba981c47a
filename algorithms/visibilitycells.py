from ..jobs.plans.options import PlanOptions
from ..support.messages import Phrase, tr
from .bases.arguments import Arguments, Work
from .bases.plan_tool import PlanTool
from .bindings.compat import POLYGON_LAYER
from .styles import presets


class VisibilityCells(PlanTool):
    ID = "visibilitycells"
    TAGS = "ghosh, convex components, visibility, partition, art gallery, exposure"
    STYLES = {"OUTPUT": presets.pieces}
    TITLE = Phrase("Visibility cells")
    PURPOSE = Phrase(
        "Cuts a plan into Ghosh's convex cells, which each corner sees wholly or not at all. It shows how hard "
        "each place is to guard from the corners."
    )
    EXAMPLE = Phrase("colour the cells by seen_by; those with the lowest count decide where guards must stand.")

    def declare(self) -> None:
        self.add_plan()
        self.add_sink(
            "OUTPUT", tr("Cells"), tr("With the plan's fields and the number of corners that see each."), POLYGON_LAYER
        )

    def work(self, given: Arguments) -> Work:
        from ..jobs.guards.placing import visibility_cells

        return lambda job: visibility_cells(job, given.options(PlanOptions))
