"""Rooms: the named polygons by which cameras and blind spots are listed."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
import shapely

from ...geometry.shapes.flat import POLYGONS, simple_parts
from ...support.arrays import Floats, Geometries, Ints, distinct_pairs, largest_by, run_heads
from ...support.progress import SILENT, Progress
from .layers import Layer
from .locations import Locations, openings, steps_from
from .plan import Plan
from .zones import meeting

NO_ROOM = ANY_FLOOR = -1
_PROBES = 9
_PROBE_METRES = (0.01, 0.3)  # in the open, and from a wall, where it must clear a door's frame


class BlindSpots(NamedTuple):
    """Connected, each in one room, and the largest first."""

    shapes: Geometries
    floor: Ints
    room: list[str | None]
    area: Floats  # square metres
    length: Floats  # metres, of a line or round an area


@dataclass
class Rooms:
    """By item of `layer`. Where rooms overlap, a place belongs to the first."""

    layer: Layer
    name: list[str]
    floor: Ints  # the one floor of the plan that a room is part of, or `ANY_FLOOR`

    def names(self, room: Ints) -> list[str | None]:
        return [None if each == NO_ROOM else self.name[each] for each in room]

    def _meeting(self, plan: Plan, shapes: Geometries, floor: Ints) -> tuple[Ints, Ints]:
        shape, room = meeting(self.layer, shapes, plan.floors.storey[floor])
        own = (self.floor[room] == ANY_FLOOR) | (self.floor[room] == floor[shape])
        return shape[own], room[own]

    def of_cameras(self, plan: Plan, locations: Locations, azimuth: Floats, field_of_view: Floats) -> Ints:
        """The room that holds most of a fan of points just in front of each camera, on its own side of a wall."""
        middle, size = openings(plan, locations)
        ahead = np.where(np.isnan(azimuth) | (field_of_view == 360), middle, azimuth)
        turn, half = (ahead - middle + 180) % 360 - 180, field_of_view / 2
        limit = np.where(size < 360, size / 2, np.inf)
        first, last = np.clip(turn - half, -limit, limit), np.clip(turn + half, -limit, limit)
        first, last = np.where(first < last, (first, last), (-size / 2, size / 2))
        bearing = np.radians((middle + first)[:, None] + np.outer(last - first, (np.arange(_PROBES) + 0.5) / _PROBES))
        probes = shapely.points(steps_from(plan, locations.xy, bearing, np.take(_PROBE_METRES, size < 360)[:, None]))
        probe, room = self._meeting(plan, probes, np.repeat(plan.floor[locations.triangle], _PROBES))
        camera, room = probe[run_heads(probe)] // _PROBES, room[run_heads(probe)]
        example, pair = distinct_pairs(camera, room)
        best = example[largest_by(camera[example], np.bincount(pair, minlength=len(example)))]
        found = np.full(len(locations), NO_ROOM)
        found[camera[best]] = room[best]
        return found

    def blind_spots(self, plan: Plan, shapes: Geometries, floor: Ints, progress: Progress = SILENT) -> BlindSpots:
        """Single shapes, each in a floor, cut into the rooms."""
        rest, dimension, slack = shapes.copy(), shapely.get_dimensions(shapes), plan.slack[floor]
        # A stretch of wall lies on its room's border only to within rounding.
        margin = 4 * float(slack.max(initial=0.0))
        rooms = replace(self, layer=self.layer.grown(margin))
        (spot, room), found = rooms._meeting(plan, shapes, floor), []
        while len(spot):
            progress.check()
            first = run_heads(spot)
            some, outline = spot[first], rooms.layer.geometries[room[first]]
            found.append((shapely.intersection(rest[some], outline), some, room[first]))
            rest[some], spot, room = shapely.difference(rest[some], outline), spot[~first], room[~first]
        found.append((rest, np.arange(len(rest)), np.full(len(rest), NO_ROOM)))
        pieces, spot, room = (np.concatenate(column) for column in zip(*found))
        parts, piece = simple_parts(pieces)
        spot, room = spot[piece], room[piece]
        width = np.where(dimension[spot] == POLYGONS, shapely.area(parts), shapely.length(parts) ** 2)
        is_real = (shapely.get_dimensions(parts) == dimension[spot]) & (width >= 2 * margin * shapely.length(parts))
        parts, spot, room = parts[is_real], spot[is_real], room[is_real]
        area, length = plan.ground.areas(parts), plan.ground.lengths(parts)
        order = np.lexsort((-length, -area))
        return BlindSpots(parts[order], floor[spot[order]], self.names(room[order]), area[order], length[order])
