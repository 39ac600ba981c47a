"""The plan's own toilets, showers and changing rooms, which are private with no ZONES given, and their doorways."""

from __future__ import annotations

from dataclasses import fields, replace

import numpy as np
import shapely

from ...geometry.shapes.flat import POLYGONS
from ...planning.recognition.usual_sizes import Door
from ...planning.site.layers import Layer
from ...planning.site.zones import Zones, meeting, on_storey
from ...support.arrays import Bools, sum_by
from ...support.messages import name_some, tr
from ..plans.fixtures import Fixtures
from ..plans.privacy import is_private_name
from ..plans.room_names import names_in, rooms_of
from ..plans.storeys import StoreyedLayers
from ..tables.floor_fields import ROOM_LIST
from .kinds import private_kinds_in
from .zones import PRIVATE, says_private

_ROUNDING = 0.025  # metres, by which a room in a floor's list may miss its walls
_HAIR = 0.005  # metres, which is more than a floor rounds its doorways by
_SAME_ROOM = 0.8  # of the room's area


def with_private_rooms(zones: Zones, is_public: Bools, plan: StoreyedLayers, fixtures: Fixtures) -> Zones:
    """`is_public` says which zones are marked as not private. The rooms come last, and their `feature` is -1."""
    named, names = _named_as_private(plan)
    rooms, names = Layer.joined([fixtures.private, named]), fixtures.private_names + names
    rooms.feature = np.full(len(rooms), -1)
    is_left = ~_is_covered(rooms, zones.layer.take(zones.private | is_public))
    if not is_left.any():
        return zones
    rooms, names = rooms.take(is_left), [name for name, flag in zip(names, is_left) if flag]
    message = tr(
        'These rooms of the plan are private by their names (a zone with "private" set to "no" overrides that): {names}'
    )
    plan.job.inform(message.format(names=name_some([f'"{name}"' for name in dict.fromkeys(names)])))
    count = len(names)
    return _joined(zones, Zones(rooms, names, np.zeros(count), np.full(count, np.nan), np.ones(count, dtype=bool)))


def private_doorways(zones: Zones, plan: StoreyedLayers, fixtures: Fixtures) -> Layer:
    """A doorway into a private room is seen only by a camera that looks in. So it need not be seen."""
    private, doorways = zones.areas(zones.private), fixtures.keep_clear.parts(POLYGONS)
    if not len(private) or not len(doorways):
        return Layer.empty()
    metre = plan.job.ground.metre_at(private.geometries[0])
    doorways.geometries = shapely.buffer(doorways.geometries, (_HAIR - Door.CLEARANCE) * metre, join_style="mitre")
    doorways = doorways.parts(POLYGONS)
    doorways = doorways.take(np.unique(meeting(fixtures.doorways, doorways.geometries, doorways.storey)[0]))
    beside = meeting(private, shapely.buffer(doorways.geometries, _ROUNDING * metre), doorways.storey)[0]
    doorways = doorways.take(np.unique(beside))
    storeys, shapes = np.unique(doorways.storey), []
    for storey in storeys:
        own, rooms = (shapely.union_all(each.geometries[on_storey(each, storey)]) for each in (doorways, private))
        parts = shapely.get_parts(shapely.difference(own, rooms))
        # One that is private already, or in a wall of no thickness, leaves only a sliver.
        shapes.append(shapely.union_all(parts[~shapely.is_empty(shapely.buffer(parts, -2 * _HAIR * metre))]))
    layer = Layer(np.array(shapes, dtype=object), np.full(len(storeys), -1), storeys)
    return layer.parts(POLYGONS)


def _joined(zones: Zones, added: Zones) -> Zones:
    arrays = {each.name: np.append(getattr(zones, each.name), getattr(added, each.name)) for each in fields(Zones)[2:]}
    return Zones(Layer.joined([zones.layer, added.layer]), zones.name + added.name, **arrays)


def _named_as_private(plan: StoreyedLayers) -> tuple[Layer, list[str]]:
    table, floors = plan.table, replace(plan.main, geometries=shapely.force_2d(plan.main.geometries))
    lists = table.values(ROOM_LIST) if table.has_field(ROOM_LIST) else [None] * len(table)
    marks, own, kinds = table.values_under(PRIVATE), names_in(table), private_kinds_in(table)
    # The fields of a space with a list of rooms are those of its largest room, and say nothing of the whole.
    is_private = [
        not listed and says_private(mark) is not False and is_private_name(kind or name)
        for listed, mark, name, kind in zip(lists, marks, own, kinds)
    ]
    whole = floors.take(np.array(is_private, dtype=bool)[floors.feature])
    # Names that are lost are reported where the rooms are listed.
    rooms = rooms_of(Zones(), replace(table, origin=replace(table.origin, warn=lambda _: None)), floors)
    is_listed = np.array([bool(lists[each]) for each in rooms.layer.feature], dtype=bool)
    chosen = np.flatnonzero(is_listed & np.array([is_private_name(name) for name in rooms.name], dtype=bool))
    parts = rooms.layer.take(chosen)
    reach = _ROUNDING * np.array([plan.job.ground.metre_at(shape) for shape in parts.geometries])
    parts.geometries = shapely.buffer(shapely.snap(parts.geometries, floors.geometries[rooms.floor[chosen]], reach), 0)
    names = [own[each] or str(kinds[each]) for each in whole.feature] + [rooms.name[each] for each in chosen]
    return Layer.joined([whole, parts]), names


def _is_covered(rooms: Layer, zones: Layer) -> Bools:
    room, zone = meeting(zones, rooms.geometries, rooms.storey)
    shared = shapely.area(shapely.intersection(rooms.geometries[room], zones.geometries[zone]))
    return sum_by(room, shared, len(rooms)) >= _SAME_ROOM * shapely.area(rooms.geometries)
