from __future__ import annotations

from typing import TYPE_CHECKING

from ..support.messages import tr
from .bases.tool import Group, Tool
from .bindings.compat import POLYGON_LAYER
from .styles import presets

if TYPE_CHECKING:
    from ..jobs.outcome import Outcome
    from .bases.run import Run


class Kernel(Tool):
    ID = "kernel"
    GROUP = Group.DECOMPOSITION
    TAGS = "kernel, star-shaped, convex, monotone, one camera, half-plane, shape"
    STYLES = {"OUTPUT": presets.pieces}

    def displayName(self) -> str:
        return tr("Kernel")

    def purpose(self) -> str:
        return tr(
            "Finds the region from which a whole polygon can be seen: where one lamp or dome camera is enough. Each "
            "row also says whether the polygon is convex, star-shaped, and monotone in some direction."
        )

    def example(self) -> str:
        return tr("the kernel of an L-shaped room is the square where its two wings meet.")

    def declare(self) -> None:
        self.add_polygons()
        self.add_sink(
            "OUTPUT",
            tr("Kernels"),
            tr("A row for each feature, with no geometry where there is no such region."),
            POLYGON_LAYER,
        )

    def compute(self, run: Run) -> Outcome:
        from ..jobs.shapes.decomposition import kernel

        return kernel(run.job)
