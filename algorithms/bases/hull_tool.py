"""What the two hull tools share: the scope, and the groups that it makes."""

from __future__ import annotations

from collections.abc import Sequence

from ...jobs.shapes.options import GROUP_FIELDS, SCOPE
from ...support.messages import tr
from ..bindings.compat import ANY_LAYER
from .arguments import Arguments
from .tool import Group, Tool


class HullTool(Tool):
    GROUP = Group.HULLS

    def add_scope(self) -> None:
        self.add_layer(
            "INPUT", tr("Input layer"), tr("Points, lines or polygons; only their vertices count."), ANY_LAYER
        )
        self.add_settings(SCOPE, GROUP_FIELDS)

    def group_fields(self, given: Arguments) -> Sequence[str] | None:
        """None for a hull of each feature."""
        return None if given[SCOPE] == "features" else given[GROUP_FIELDS]
