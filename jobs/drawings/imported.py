"""What was read from a drawing, and the tables that are made of it."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Callable

import numpy as np
import shapely

from ...geometry.shapes.flat import collected, simple_parts
from ...planning.recognition import entrances, openings
from ...planning.recognition.closures import Closures
from ...planning.recognition.drawn_floor import DrawnFloor
from ...planning.recognition.strokes import lines_of, polygons_of
from ...planning.recognition.usual_sizes import Room
from ...support.arrays import Bools, Floats, Geometries, no_geometries
from ...support.messages import tr
from ..outcome import Kind, Rows
from ..plans.fixtures import FloorInfo
from ..tables.floor_fields import FLOOR_INFO
from . import room_uses
from .room_uses import PrivateNames

ShapesAndFields = tuple[Geometries, dict[str, Any]]
_FACE_DENSITY = 250.0  # pixels a metre


@dataclass
class ImportedStorey:
    """One storey, in metres from the origin of its `Imported`."""

    floor: DrawnFloor
    names: list[str | None]  # by room
    walls: Geometries  # lines and polygons
    glass: Geometries = field(default_factory=no_geometries)
    furniture: Geometries = field(default_factory=no_geometries)  # polygons
    background: Geometries = field(default_factory=no_geometries)  # for the preview
    name: str | None = None
    panels: Geometries = field(default_factory=no_geometries)  # lines: the doors that have no swing
    private: PrivateNames = field(default_factory=lambda: PrivateNames.of(""))

    @cached_property
    def spaces(self) -> Geometries:
        """The largest first."""
        return self.floor.spaces[np.argsort(-shapely.area(self.floor.spaces), kind="stable")]

    @cached_property
    def is_private(self) -> Bools:
        is_named = np.array([name in self.private for name in room_names(self)], dtype=bool)
        return room_uses.with_cubicles(self.floor, is_named)

    @cached_property
    def is_cupboard(self) -> Bools:
        return room_uses.is_cupboard(self.floor, self.names) & ~self.is_private

    @cached_property
    def zone_shapes(self) -> Geometries:
        """By room."""
        return room_uses.with_doorways(self.floor, self.is_private)

    @cached_property
    def is_window(self) -> Bools:
        """By entrance of the floor."""
        return entrances.is_window(self.floor.entrances, self.glass)

    @cached_property
    def is_way_in(self) -> Bools:
        return entrances.is_way_in(self.floor.entrances, self.glass, self.panels, self.background)

    @cached_property
    def faces(self) -> entrances.FaceZones:
        zones = entrances.face_zones(self.floor, self.floor.entrances.lines[self.is_way_in])
        return zones.take(~(self.is_private | self.is_cupboard)[zones.room])

    @cached_property
    def panes(self) -> Geometries:
        drawn = openings.glazed_sides(self.floor.spaces, lines_of(self.glass))
        return np.concatenate([drawn, self.floor.entrances.lines[self.is_window]])

    @cached_property
    def keep_clear(self) -> Geometries:
        lines = np.concatenate([self.panes, self.floor.doors.lines, self.floor.entrances.lines[~self.is_window]])
        return openings.clear_areas(self.floor.spaces, lines)


@dataclass
class Imported:
    levels: list[ImportedStorey]
    origin: Floats
    unit: float
    layers: list[tuple[str, str, str]] = field(default_factory=list)  # name, role and reason, for people to read

    @property
    def area(self) -> float:
        return float(sum(shapely.area(level.floor.spaces).sum() for level in self.levels))

    def rows(self, output: str) -> Rows:
        kind, table = TABLES[output]
        shapes, columns = zip(*map(table, self.levels))
        own = {name: np.concatenate([each[name] for each in columns]) for name in columns[0]}
        if self.levels[0].name is not None:
            own["level"] = np.repeat(_texts([level.name for level in self.levels]), list(map(len, shapes)))
        if output == "OUTPUT":
            own = {"space": 1 + np.arange(len(own["area"])), **own}
            own[FLOOR_INFO] = _texts([text for level in self.levels for text in self._floor_info(level)])
        return Rows(kind, self._placed(np.concatenate(shapes)), [own])

    def _placed(self, shapes: Geometries) -> Geometries:
        return shapely.transform(shapes, lambda xy: xy + self.origin)

    def _floor_info(self, level: ImportedStorey) -> list[str]:
        info = FloorInfo(
            glass=self._placed(level.panes),
            doorways=self._placed(level.floor.doors.lines),
            entrances=self._placed(level.floor.entrances.lines[~level.is_window]),
            keep_clear=self._placed(level.keep_clear),
            private=self._placed(level.zone_shapes[level.is_private]),
            private_names=_texts(room_names(level))[level.is_private],
            unit=self.unit,
        )
        return info.texts(self._placed(level.spaces))


def _texts(values: list[Any]) -> Any:
    return np.array(values, dtype=object)


def room_names(level: ImportedStorey) -> list[str]:
    return [name or tr("Room {number}").format(number=index + 1) for index, name in enumerate(level.names)]


def _spaces(level: ImportedStorey) -> ShapesAndFields:
    return level.spaces, {"area": shapely.area(level.spaces)}


def _rooms(level: ImportedStorey) -> ShapesAndFields:
    rooms = collected(*simple_parts(level.floor.rooms), len(level.names))
    return rooms, {"name": _texts(room_names(level)), "area": shapely.area(rooms), "private": level.is_private}


def face_names(level: ImportedStorey) -> list[str]:
    rooms = room_names(level)
    names = [tr("Entrance to {room}").format(room=rooms[each]) for each in level.faces.room]
    return [
        name if names.count(name) == 1 else f"{name} ({names[: at + 1].count(name)})" for at, name in enumerate(names)
    ]


def _zones(level: ImportedStorey) -> ShapesAndFields:
    faces, count = level.faces, len(level.names)
    shapes = np.concatenate([level.zone_shapes, faces.shapes])
    is_face, of_rooms = np.arange(len(shapes)) >= count, np.zeros(len(faces), dtype=bool)
    return collected(*simple_parts(shapes), len(shapes)), {
        "name": _texts(room_names(level) + face_names(level)),
        "private": np.append(level.is_private, of_rooms),
        "coverage": np.where(np.append(level.is_cupboard, of_rooms), 0.0, np.nan),
        "purpose": _texts([None] * count + ["face"] * len(faces)),
        "density": np.where(is_face, _FACE_DENSITY, np.nan),
        "facing": np.append(np.full(count, np.nan), faces.facing),
    }


def _doors(level: ImportedStorey) -> ShapesAndFields:
    doors = Closures.joined([level.floor.doors, level.floor.entrances])
    kinds = _texts(["door" if is_drawn else "gap" for is_drawn in doors.is_drawn])
    is_exterior = np.arange(len(doors)) >= len(level.floor.doors)
    return doors.lines, {"kind": kinds, "width": doors.width, "exterior": is_exterior}


def _walls(level: ImportedStorey) -> ShapesAndFields:
    walls, glass = lines_of(level.walls), lines_of(level.glass)
    return np.concatenate([walls, glass]), {"kind": _texts(["wall"] * len(walls) + ["glass"] * len(glass))}


def _furniture(level: ImportedStorey) -> ShapesAndFields:
    pieces = polygons_of(shapely.union_all(level.furniture))
    pieces = pieces[shapely.area(pieces) >= Room.SMALLEST_FURNITURE_AREA]
    pieces = pieces[np.unique(shapely.STRtree(pieces).query(level.floor.spaces, "intersects")[1])]
    return pieces, {"area": shapely.area(pieces)}


TABLES: dict[str, tuple[Kind, Callable[[ImportedStorey], ShapesAndFields]]] = {
    "OUTPUT": (Kind.POLYGON, _spaces),
    "ROOMS": (Kind.MULTIPOLYGON, _rooms),
    "ZONES": (Kind.MULTIPOLYGON, _zones),
    "DOORS": (Kind.LINE, _doors),
    "WALLS": (Kind.LINE, _walls),
    "FURNITURE": (Kind.POLYGON, _furniture),
}
