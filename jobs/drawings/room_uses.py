"""Which rooms of a drawing are private, and which are cupboards, shafts or lifts."""

from __future__ import annotations

import re
from dataclasses import dataclass

import numpy as np
import shapely

from ...planning.recognition.drawn_floor import DrawnFloor
from ...planning.recognition.outlines import sharp_buffer
from ...planning.recognition.strokes import is_near, mask_of, polygons_of
from ...planning.recognition.usual_sizes import Drafting, Room, Wall
from ...support.arrays import Bools, Geometries
from ..plans.privacy import is_private_name
from ..plans.words import plain
from .vocabulary import fits, names_cupboard, patterns_in

_NO_DEFAULT = "-"
# The example model of release 0.2.0 gives these. They stand for what is now the default.
_RELEASED_DEFAULT = {"*toil*", "*wc*", "*restroom*", "*bath*", "*shower*", "*changing*"}
_ABBREVIATION = re.compile(r"\*([a-z]{1,3})\*", re.I)


@dataclass(frozen=True)
class PrivateNames:
    """The meaning of PRIVATE_ROOMS."""

    patterns: list[str]
    has_default: bool

    @classmethod
    def of(cls, text: str) -> PrivateNames:
        given = patterns_in(text)
        replaced = _RELEASED_DEFAULT if _RELEASED_DEFAULT.issubset(given) and _NO_DEFAULT not in given else set()
        return cls([each for each in given if each not in {_NO_DEFAULT, *replaced}], _NO_DEFAULT not in given)

    def __contains__(self, name: str) -> bool:
        return self.is_given(name) or self.has_default and is_private_name(name)

    def is_given(self, name: str) -> bool:
        return any(_picks(pattern, name) for pattern in self.patterns)


def _picks(pattern: str, name: str) -> bool:
    """A few letters are in the middle of many words, as "wc" is in "Showcase". They must begin or end one."""
    letters = _ABBREVIATION.fullmatch(pattern)
    if letters and not re.search(r"\b{0}|{0}\b".format(letters[1].lower()), f"{plain(name)} {name.casefold()}"):
        return False
    return fits(name, pattern)


def with_cubicles(floor: DrawnFloor, is_private: Bools) -> Bools:
    """A small room that opens only into private ones is private too, whatever its name."""
    room, door = floor.doors.sides(floor.rooms)
    is_public_door = np.bincount(door[~is_private[room]], minlength=len(floor.doors)) > 1
    leads_in = mask_of(len(floor.doors), door[is_private[room]])
    count = len(floor.rooms)
    is_behind = mask_of(count, room[leads_in[door]]) & ~mask_of(count, room[is_public_door[door]])
    is_behind &= ~is_near(floor.rooms, floor.entrances.lines[floor.entrances.is_drawn], Wall.THICKEST_COMMON)
    return is_private | is_behind & (shapely.area(floor.rooms) <= Room.LARGEST_CUBICLE_AREA)


def is_cupboard(floor: DrawnFloor, names: list[str | None]) -> Bools:
    """By its name; or it has no word for a name, is too small for a room, and is no way through."""
    ways = np.concatenate([each.sides(floor.rooms)[0] for each in (floor.doors, floor.entrances)])
    is_small = (shapely.area(floor.rooms) < Room.SMALLEST_AREA) & (np.bincount(ways, minlength=len(names)) <= 1)
    is_nameless = np.array([len(plain(name or "")) <= 1 for name in names], dtype=bool)
    return is_small & is_nameless | np.array([names_cupboard(name or "") for name in names], dtype=bool)


def with_doorways(floor: DrawnFloor, is_chosen: Bools) -> Geometries:
    """The rooms. A doorway that joins only chosen rooms becomes a part of one of them."""
    rooms, (room, door) = floor.rooms.copy(), floor.doors.sides(floor.rooms)
    for each in np.setdiff1d(door, door[~is_chosen[room]]):
        own, strip = room[door == each], sharp_buffer(floor.doors.strips[each], Drafting.SNAPPED)
        floors = shapely.intersection(floor.spaces[shapely.intersects(floor.spaces, strip)], strip)
        rooms[own[0]] = shapely.union_all(polygons_of(np.append(floors, rooms[own[0]])))
    return rooms
