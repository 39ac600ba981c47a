"""What the tools that partition points share."""

from __future__ import annotations

from ...support.messages import tr
from ..bindings.compat import POINTS_OR_TABLE
from .tool import Group, Tool


class PointsTool(Tool):
    GROUP = Group.PARTITIONS

    def add_points(self) -> None:
        self.add_layer("INPUT", tr("Points"), tr("Each part of a multipoint counts."), POINTS_OR_TABLE)
