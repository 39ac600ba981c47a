"""Room names, from the texts of a drawing."""

from __future__ import annotations

import re
from dataclasses import dataclass

import numpy as np
import shapely
from scipy.spatial import cKDTree

from ...planning.recognition.usual_sizes import Room
from ...support.arrays import Bools, Floats, Geometries, largest_by
from .vocabulary import names_outdoors, names_room

_LONGEST_NAME = 40
_MEASURE = re.compile(
    r"[\w.]{0,6}\s*[=:]\s*\S*\d.*|[+±~-]?\s*\d[\d.,]*\s*(m2|m²|м2|м²|㎡|qm|sq\.? ?\w+\.?|sf|m|cm|mm)$", re.I
)
_WORD = re.compile(r"[^\W\d_]{3}|[^\W\d_]\.?[^\W\d_]\.?(\s|$)|[\u3040-\ud7af]")
# Arrows on stairs, and notes with a size in them.
_NOTE = re.compile(r"^(up|dn|down)$|\d ?[\"'] |\d ?[x\u00d7] ?\d|[^\W\d_]\d{4}|^H\d", re.I)
_NUMBER = re.compile(r"[A-Za-z]?[-.]?\d{1,4}[A-Za-z]?")


@dataclass
class RoomLabels:
    """The best name first: the words for rooms, other words, then numbers; large text before small."""

    points: Geometries
    texts: list[str]

    @classmethod
    def among(cls, points: Geometries, texts: list[str], heights: list[float], layers: list[str]) -> RoomLabels:
        """The texts that could name a room, without the areas and heights that follow the name."""
        names = [_name_in(text) for text in texts]
        _join_lines(names, shapely.get_coordinates(points), heights)
        kept = [index for index, name in enumerate(names) if name]

        def rank(index: int) -> tuple[bool, bool, bool, float, int]:
            name = names[index]
            return (
                not names_room(name),
                not _WORD.search(name),
                not names_room(layers[index]),
                -heights[index],
                len(name),
            )

        kept.sort(key=rank)
        return cls(points[kept], [names[index] for index in kept])

    def is_outdoors(self) -> Bools:
        return np.array([names_outdoors(text) for text in self.texts], dtype=bool)

    def names_of(self, rooms: Geometries) -> list[str | None]:
        room, label = shapely.STRtree(self.points).query(rooms, "contains")
        names: list[str | None] = [None] * len(rooms)
        # Of the names of rooms in one open space, one that is a metre from the walls; a wardrobe's is not.
        is_room = np.array([names_room(self.texts[each]) for each in label], dtype=bool)
        depth = shapely.distance(self.points[label], shapely.boundary(rooms)[room])
        for pair in largest_by(room, is_room * (1 + np.minimum(depth, Room.NAME_FROM_WALL)) - 1e-9 * label):
            names[room[pair]] = self.texts[label[pair]]
        return names


def _join_lines(names: list[str], xy: Floats, heights: list[float]) -> None:
    """A name of two lines is often two texts of one size. The upper one takes the words of the lower."""
    words = [index for index in np.argsort(xy[:, 1], kind="stable") if _WORD.search(names[index])]
    tree = cKDTree(xy[words])
    for lower in words:
        for upper in (words[each] for each in tree.query_ball_point(xy[lower], 4 * heights[lower])):
            is_next = heights[upper] == heights[lower] and 1 < (xy[upper, 1] - xy[lower, 1]) / (heights[lower] or 1) < 2
            if is_next and names[upper] and 0 < len(names[lower]) < _LONGEST_NAME - len(names[upper]):
                names[upper], names[lower] = f"{names[upper]} {names[lower]}", ""


def _name_in(text: str) -> str:
    lines = (line.strip() for line in text[:400].splitlines())
    name = " ".join(" ".join(line for line in lines if not _MEASURE.match(line)).split())
    is_name = (_NUMBER.fullmatch(name) or _WORD.search(name)) and not _NOTE.search(name)
    return name if is_name and len(name) <= _LONGEST_NAME else ""
