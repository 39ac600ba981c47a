"""What an imported floor knows besides its shape: its glass, its doorways and its drawing's unit."""

from __future__ import annotations

from dataclasses import dataclass, field

from ...planning.site.layers import Layer
from ..tables.table import Table
from .room_names import ROOM_LIST

FIXTURES = "fixtures"
FLOOR_FIELDS = (ROOM_LIST, FIXTURES)  # they are long, and say nothing about a row that is made of the floor


@dataclass
class Fixtures:
    """The `feature` of each item is that of the floor to which it belongs."""

    glass: Layer = field(default_factory=Layer.empty)  # lines
    doorways: Layer = field(default_factory=Layer.empty)  # lines across the doorways between rooms
    entrances: Layer = field(default_factory=Layer.empty)  # lines across the doorways to the outside
    keep_clear: Layer = field(default_factory=Layer.empty)  # polygons in which no camera hangs
    unit: float | None = None  # metres to a unit of the drawing


def fixtures_of(table: Table, floors: Layer) -> Fixtures:
    """`floors` is the table on storeys. All is empty for a plan that was not imported."""
    return Fixtures()
