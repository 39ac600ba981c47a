"""What an imported floor knows besides its shape: its glass, doorways, private rooms and its drawing's unit.

Each space has them in one field, as JSON with shapes as WKT: {"unit": 0.001, "glass": "MULTILINESTRING (...)", ...}.
Some of the space's corners are among them, which show whether it is still where it was.
"""

from __future__ import annotations

import json
import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import shapely

from ...planning.site.layers import Layer
from ...support.arrays import Geometries, no_geometries
from ...support.messages import tr
from ..tables.floor_fields import FLOOR_INFO
from ..tables.table import Table

_LAYERS = ("glass", "doorways", "entrances", "keep_clear")
_CORNERS = 16
_DIGITS = 3  # of a metre


@dataclass
class Fixtures:
    """The `feature` of each item is that of the floor to which it belongs."""

    glass: Layer = field(default_factory=Layer.empty)  # lines along the floor's border
    doorways: Layer = field(default_factory=Layer.empty)  # lines across the doorways between rooms
    entrances: Layer = field(default_factory=Layer.empty)  # lines across the openings to the outside
    keep_clear: Layer = field(default_factory=Layer.empty)  # polygons in which no camera hangs
    private: Layer = field(default_factory=Layer.empty)  # rooms, with the doorways between them
    private_names: list[str] = field(default_factory=list)  # by item of `private`
    unit: float | None = None  # metres to a unit of the drawing


@dataclass
class FloorInfo:
    """What is to be stored with the spaces of one storey, in their coordinates. The names are those of `Fixtures`."""

    glass: Geometries = field(default_factory=no_geometries)
    doorways: Geometries = field(default_factory=no_geometries)
    entrances: Geometries = field(default_factory=no_geometries)
    keep_clear: Geometries = field(default_factory=no_geometries)
    private: Geometries = field(default_factory=no_geometries)
    private_names: Sequence[str] = ()
    unit: float | None = None

    def texts(self, spaces: Geometries, metre: float = 1.0) -> list[str]:
        """The field's value for each space. `metre` is the length of one in their coordinates."""
        digits, tree = _DIGITS + max(0, math.ceil(-math.log10(metre))), shapely.STRtree(spaces)
        records: list[dict[str, Any]] = [
            {"unit": self.unit, "digits": digits, "corners": shapely.to_wkt(_some_corners(space), digits)}
            for space in spaces
        ]
        for name in _LAYERS:
            shapes = getattr(self, name)
            # An area may reach over a thin wall into the next space. A line is listed once.
            shape, space = tree.query(shapes, "intersects") if name == "keep_clear" else _nearest(tree, shapes)
            for each, text in zip(space.tolist(), shapely.to_wkt(shapes[shape], digits)):
                records[each].setdefault(name, []).append(text)
        for room, each in zip(*_nearest(tree, shapely.point_on_surface(self.private))):
            # Rounded, a room would leave slivers of itself along its walls.
            shape = shapely.to_wkt(self.private[room], rounding_precision=-1)
            records[each].setdefault("private", []).append([self.private_names[room], shape])
        return [json.dumps(record, ensure_ascii=False, separators=(",", ":")) for record in records]


def _nearest(tree: shapely.STRtree, shapes: Geometries) -> Any:
    return tree.query_nearest(shapes, all_matches=False)


def _some_corners(space: shapely.Geometry) -> shapely.Geometry:
    corners = np.unique(shapely.get_coordinates(space), axis=0)
    return shapely.multipoints(corners[:: math.ceil(len(corners) / _CORNERS)])


def fixtures_of(table: Table, floors: Layer) -> Fixtures:
    """`floors` is the table on storeys. All is empty for a plan that was not imported."""
    if not table.has_field(FLOOR_INFO):
        return Fixtures()
    # The pieces of a space that the user has split have the same value.
    pieces: dict[tuple[str, int], list[int]] = {}
    values = table.values(FLOOR_INFO)
    for item, (feature, storey) in enumerate(zip(floors.feature.tolist(), floors.storey.tolist())):
        if value := values[feature]:
            pieces.setdefault((value if isinstance(value, str) else json.dumps(value), storey), []).append(item)
    found, damaged, moved = [], [], []
    for (text, _), items in pieces.items():
        try:
            fixtures = _read(json.loads(text), floors.take(np.array(items)))
        except (ValueError, TypeError, KeyError, AttributeError, shapely.errors.GEOSException):
            damaged += items
            continue
        found += [] if fixtures is None else [fixtures]
        moved += items if fixtures is None else []
    causes = (
        (damaged, tr('whose "{field}" is cut short or damaged, as in a Shapefile')),
        (moved, tr('moved, reprojected or redrawn since "{field}" was written')),
    )
    loss = tr("{cause}, so their glass, doorways, private rooms and drawing's unit are not known")
    cure = tr("Import the drawing again into a GeoPackage, or give them as FORBIDDEN, ZONES and DRAWING_UNIT.")
    for items, cause in causes:
        table.origin.report(np.unique(floors.feature[items]), loss.format(cause=cause.format(field=FLOOR_INFO)), cure)
    units = {each.unit for each in found}
    return Fixtures(
        **{
            name: Layer.joined([Layer.empty(), *(getattr(each, name) for each in found)])
            for name in (*_LAYERS, "private")
        },
        private_names=[name for each in found for name in each.private_names],
        unit=units.pop() if len(units) == 1 else None,
    )


def is_imported(table: Table) -> bool:
    """Only the import knows a drawing's unit, which comes first and so survives a field that is cut short."""
    values = table.values(FLOOR_INFO) if table.has_field(FLOOR_INFO) else []
    return any(re.search(r"unit\W+\d", str(value)) for value in values)


def _read(record: dict[str, Any], pieces: Layer) -> Fixtures | None:
    """None unless most of the corners are still corners, as they are after a small edit."""

    def layer(texts: list[str]) -> Layer:
        shapes = shapely.make_valid(shapely.from_wkt(np.array(texts, dtype=object)))
        return Layer(shapes, np.full(len(shapes), pieces.feature[0]), np.full(len(shapes), pieces.storey[0]))

    corners = shapely.get_parts(shapely.from_wkt(record["corners"]))
    present = shapely.multipoints(shapely.get_coordinates(pieces.geometries))
    if 2 * (shapely.distance(corners, present) <= 10.0 ** (1 - record["digits"])).sum() <= len(corners):
        return None
    private, unit = record.get("private", []), record.get("unit")
    if unit is not None and not 0 < unit < math.inf:
        raise ValueError(unit)
    return Fixtures(
        **{name: layer(record.get(name, [])) for name in _LAYERS},
        private=layer([shape for _, shape in private]),
        private_names=[str(name) for name, _ in private],
        unit=unit,
    )
