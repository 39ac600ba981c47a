"""The names of rooms: those of the zones, and those that the plan itself has.

A space that `buildfloorplan` makes of several rooms has the fields of the largest. So that the others keep their names,
it lists them all in one more field, as JSON: [["Lobby", "POLYGON (...)"], ["Vault", "POLYGON (...)"]].
"""

from __future__ import annotations

import json
from typing import Any

import numpy as np
import shapely

from ...geometry.shapes.flat import POLYGONS
from ...planning.site.layers import Layer
from ...planning.site.rooms import ANY_FLOOR, Rooms
from ...planning.site.zones import Zones, meeting
from ...support.arrays import Floats, Geometries, Ints
from ...support.messages import tr
from ..outcome import Computed
from ..tables.floor_fields import ROOM_LIST
from ..tables.headings import Heading
from ..tables.table import Table
from .storeys import StoreyedLayers

_NAME = Heading(("name", "room name", "zone name", "room", "zone", "space name", "long name", "label"))
_PRECISION = 0.01  # metres
_LONGEST_LIST = 20_000  # characters; other tools copy the field to every row that they make of the space
_LEAST_SHARE = 0.01  # of a room, for it to count as part of a space


def names_in(table: Table) -> list[str | None]:
    """By feature, as the user wrote them."""
    return [table.attributes.text(value).strip() or None for value in table.values_under(_NAME)]


def room_list_column(layers: StoreyedLayers, spaces: Geometries, item: Ints) -> Computed:
    """For spaces, each with an item of INPUT on its storey. There is no column unless one joins rooms with a name."""
    names = np.array(names_in(layers.table), dtype=object)
    if not any(names) or layers.table.has_field(ROOM_LIST):
        return {}
    rooms = layers.main.parts(POLYGONS)
    space, room = meeting(rooms, spaces, layers.main.storey[item])
    outlines, lists = shapely.force_2d(rooms.geometries[room]), np.full(len(spaces), None, dtype=object)
    is_part = _shares(outlines, spaces[space], layers) > _LEAST_SHARE
    space, outlines, names = space[is_part], outlines[is_part], names[rooms.feature[room[is_part]]]
    for each in np.flatnonzero(np.bincount(space, minlength=len(spaces)) > 1):
        own = np.flatnonzero((space == each) & names.astype(bool))
        if len(own):
            metre = layers.job.ground.area_scales(shapely.get_coordinates(outlines[own[0]])[:1])[0] ** -0.5
            digits = max(0, round(-np.log10(_PRECISION * metre)))
            texts = shapely.to_wkt(shapely.simplify(outlines[own], _PRECISION * metre), digits)
            text = json.dumps(list(zip(names[own], texts)), ensure_ascii=False)
            lists[each] = text if len(text) <= _LONGEST_LIST else "[]"
    return {ROOM_LIST: lists} if any(lists) else {}


def _shares(outlines: Geometries, spaces: Geometries, layers: StoreyedLayers) -> Floats:
    """How much of each outline is in its space."""
    shares = np.empty(len(outlines))
    for some in layers.job.progress.quiet().slices(len(outlines), 50):
        shares[some] = shapely.area(shapely.intersection(outlines[some], spaces[some])) / shapely.area(outlines[some])
    return shares


def rooms_of(zones: Zones, plan: Table, floors: Layer) -> Rooms:
    """The zones, and then the plan's own rooms that have a name; of each, the smallest first."""
    names, found, lost = names_in(plan), [], []
    lists = plan.values(ROOM_LIST) if plan.has_field(ROOM_LIST) else [None] * len(plan)
    for item, (feature, space) in enumerate(zip(floors.feature, floors.geometries)):
        own = _listed(lists[feature], space) if lists[feature] else [(names[feature], space)]
        found += [(name, shape, item) for name, shape in own if name is not None]
        lost += [] if own else [feature]
    if not len(zones):
        what = tr("made of several rooms, whose names are not known here (give the rooms as ZONES to name them)")
        plan.origin.report(np.array(lost, dtype=np.int64), what)
    found.sort(key=lambda room: room[1].area)
    zone = np.argsort(shapely.area(zones.layer.geometries), kind="stable")
    floor = np.array([each for _, _, each in found], dtype=np.int64)
    shapes = np.array([shape for _, shape, _ in found], dtype=object)
    return Rooms(
        Layer.joined([zones.layer.take(zone), Layer(shapes, floors.feature[floor], floors.storey[floor])]),
        [zones.name[each] for each in zone] + [name for name, _, _ in found],
        np.append(np.full(len(zone), ANY_FLOOR), floor),
    )


def _listed(value: Any, space: shapely.Geometry) -> list[tuple[Any, shapely.Geometry]]:
    """None of them if the list was cut short, as in a Shapefile, or if the space has since been moved."""
    try:
        rooms = json.loads(value) if isinstance(value, str) else value
        found = [(str(name), shapely.from_wkt(text).buffer(0)) for name, text in rooms]
    except (ValueError, TypeError, AttributeError, shapely.errors.GEOSException):
        return []
    return found if all(shapely.intersects(space, shape) for _, shape in found) else []
