"""The parameters that the tools on pieces, on hulls, on points and on overlays share."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ...jobs.shapes.options import GROUP_FIELDS, SCOPE
from ...support.messages import tr
from ..bindings.compat import ANY_LAYER, POINTS_OR_TABLE, POLYGON_LAYER
from ..styles import presets
from .arguments import Arguments
from .tool import Group, Tool


class PiecesTool(Tool):
    GROUP = Group.DECOMPOSITION
    STYLES = {"OUTPUT": presets.pieces}

    def add_pieces(self, label: str) -> None:
        self.add_sink("OUTPUT", label, tr("With the source's fields and the number of the piece."), POLYGON_LAYER)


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


class PointsTool(Tool):
    GROUP = Group.PARTITIONS

    def add_points(self) -> None:
        self.add_layer("INPUT", tr("Points"), tr("Each part of a multipoint counts."), POINTS_OR_TABLE)


class OverlayTool(Tool):
    GROUP = Group.OVERLAY

    def add_outputs(self, kind: Any = POLYGON_LAYER) -> None:
        self.add_sink("OUTPUT", tr("Overlay"), tr("A row for each combination of parents, with their fields."), kind)
        self.add_result("MAX_SHIFT", tr("Largest shift of a border (layer units)"))
        self.add_result("REPAIRED", tr("Features repaired"))
        self.add_result("SLIVERS_MERGED", tr("Slivers merged"))
