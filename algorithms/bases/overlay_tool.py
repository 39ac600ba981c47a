"""What the two overlay tools share."""

from __future__ import annotations

from typing import Any

from ...support.messages import tr
from ..bindings.compat import POLYGON_LAYER
from .tool import Group, Tool


class OverlayTool(Tool):
    GROUP = Group.OVERLAY

    def add_outputs(self, kind: Any = POLYGON_LAYER) -> None:
        self.add_sink("OUTPUT", tr("Overlay"), tr("A row for each combination of parents, with their fields."), kind)
        self.add_result("MAX_SHIFT", tr("Largest shift of a border (layer units)"))
        self.add_result("REPAIRED", tr("Features repaired"))
        self.add_result("SLIVERS_MERGED", tr("Slivers merged"))
