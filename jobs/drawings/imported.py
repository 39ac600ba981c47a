"""What was read from a drawing, and the tables that are made of it."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any, Callable

import numpy as np
import shapely

from ...geometry.shapes.flat import collected, simple_parts
from ...planning.recognition.closures import Closures
from ...planning.recognition.drawn_floor import DrawnFloor
from ...planning.recognition.strokes import lines_of, polygons_of
from ...planning.recognition.usual_sizes import Room
from ...support.arrays import Floats, Geometries, no_geometries
from ...support.messages import tr
from ..outcome import Kind, Rows
from .vocabulary import fits, patterns_in

ShapesAndFields = tuple[Geometries, dict[str, Any]]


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


@dataclass
class Imported:
    levels: list[ImportedStorey]
    origin: Floats
    unit: float
    layers: list[tuple[str, str, str]] = field(default_factory=list)  # name, role and reason, for people to read
    private: str = ""  # names or patterns of rooms, separated by commas

    @property
    def area(self) -> float:
        return float(sum(shapely.area(level.floor.spaces).sum() for level in self.levels))

    def is_private(self, room: str) -> bool:
        return any(fits(room, pattern) for pattern in patterns_in(self.private))

    def rows(self, output: str) -> Rows:
        kind, table = TABLES[output]
        shapes, columns = zip(*map(table, self.levels))
        own = {name: np.concatenate([each[name] for each in columns]) for name in columns[0]}
        if self.levels[0].name is not None:
            own["level"] = np.repeat(_texts([level.name for level in self.levels]), list(map(len, shapes)))
        if output == "ROOMS" and self.private:
            own["private"] = np.array([self.is_private(name) for name in own["name"]], dtype=bool)
        if output == "OUTPUT":
            own = {"space": 1 + np.arange(len(own["area"])), **own}
        return Rows(kind, shapely.transform(np.concatenate(shapes), lambda xy: xy + self.origin), [own])


def _texts(values: list[Any]) -> Any:
    return np.array(values, dtype=object)


def room_names(level: ImportedStorey) -> list[str]:
    return [name or tr("Room {number}").format(number=index + 1) for index, name in enumerate(level.names)]


def _spaces(level: ImportedStorey) -> ShapesAndFields:
    spaces = level.floor.spaces[np.argsort(-shapely.area(level.floor.spaces), kind="stable")]
    return spaces, {"area": shapely.area(spaces)}


def _rooms(level: ImportedStorey) -> ShapesAndFields:
    rooms = collected(*simple_parts(level.floor.rooms), len(level.names))
    return rooms, {"name": _texts(room_names(level)), "area": shapely.area(rooms)}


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
    "DOORS": (Kind.LINE, _doors),
    "WALLS": (Kind.LINE, _walls),
    "FURNITURE": (Kind.POLYGON, _furniture),
}
