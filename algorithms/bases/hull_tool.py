"""What the two hull tools share: the scope, and the groups that it makes."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...support.messages import tr
from ..bindings.compat import ANY_LAYER
from .tool import Group, Tool

if TYPE_CHECKING:
    from .run import Run

EACH_FEATURE = 1


class HullTool(Tool):
    GROUP = Group.HULLS

    def add_scope(self) -> None:
        self.add_layer(
            "INPUT", tr("Input layer"), tr("Points, lines or polygons; only their vertices count."), ANY_LAYER
        )
        self.add_choice(
            "SCOPE",
            tr("One hull for"),
            tr("The whole layer gets one hull, or one for each group if fields are chosen."),
            [tr("The layer, or each group"), tr("Each feature")],
        )
        self.add_field(
            "GROUP_FIELDS",
            tr("Group by"),
            tr("Features with the same values in these fields share a hull."),
            several=True,
        )

    def group_fields(self, run: Run) -> list[str] | None:
        """None for a hull of each feature."""
        return None if run.choice("SCOPE") == EACH_FEATURE else run.field_names("GROUP_FIELDS")
