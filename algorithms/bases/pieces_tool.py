"""What the tools that cut polygons into pieces share."""

from __future__ import annotations

from ...support.messages import tr
from ..bindings.compat import POLYGON_LAYER
from ..styles import presets
from .tool import Group, Tool


class PiecesTool(Tool):
    GROUP = Group.DECOMPOSITION
    STYLES = {"OUTPUT": presets.pieces}

    def add_pieces(self, label: str) -> None:
        self.add_sink("OUTPUT", label, tr("With the source's fields and the number of the piece."), POLYGON_LAYER)
