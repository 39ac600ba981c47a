"""What a scanner sees and captures of the walls.

Sight is that of the guards. The ranges and the incidence then each bound how far along a wall a point may be from
the *foot*, the point of the wall's line that is nearest to the station:

    ----[=====)---+---(=====]----     + foot    ( ) the least range    [ ] the incidence, or the greatest range
                  |
               station
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...geometry.exact.predicates import cross
from ...geometry.shapes.local_frames import transformed
from ...geometry.triangulation.mesh import next_side
from ...support.arrays import Floats, Ints, rows
from ...support.columns import Columns
from ...support.progress import SILENT, Progress
from ..sight.expansion import Cones, sights
from ..site.locations import Locations
from .intervals import Intervals, StationIntervals
from .walls import Walls

ANY_INCIDENCE = 90.0


@dataclass(frozen=True)
class Scanner:
    min_range: float  # metres
    range: float  # metres; 0 for no limit
    max_incidence: float  # degrees from the wall's normal

    @property
    def reach(self) -> float:
        return self.range or np.inf


@dataclass
class WallViews(Columns):
    """By station."""

    locations: Locations
    seen: StationIntervals  # between the two ranges, at any incidence
    captured: StationIntervals

    @classmethod
    def none(cls) -> WallViews:
        return cls(Locations.none(), StationIntervals.joined([]), StationIntervals.joined([]))


def views_of(walls: Walls, locations: Locations, scanner: Scanner, progress: Progress = SILENT) -> WallViews:
    plan = walls.plan
    frames = plan.ground.frames(locations.xy)
    reach = scanner.range / np.linalg.svd(frames, compute_uv=False)[:, 1] * (1 + 1e-9)
    found = []
    for batch, sight in sights(plan, locations, reach if scanner.range else None, progress):
        cones = sight.ends.take(plan.is_wall(sight.ends.place))
        spans = _Spans(walls, locations.xy[batch], frames[batch], cones)
        seen, captured = (spans.limited(scanner, each) for each in (ANY_INCIDENCE, scanner.max_incidence))
        found.append(WallViews(locations.take(batch), seen, captured))
    return WallViews.joined(found)


class _Spans:
    """The piece of wall at the end of each cone, in metres along the wall from the foot."""

    def __init__(self, walls: Walls, xy: Floats, frames: Floats, cones: Cones) -> None:
        mesh = walls.plan.mesh
        self._walls, self._count = walls, len(xy)
        self._station, self._wall = cones.viewer, walls.of_side[cones.place]
        eye, frames = rows(xy, cones.viewer), rows(frames, cones.viewer)
        start, end = rows(walls.start, self._wall), rows(walls.end, self._wall)
        along, to_start = transformed(frames, end - start), transformed(frames, start - eye)
        self._size = np.hypot(*along.T)
        along /= self._size[:, None]
        self._first = (to_start * along).sum(axis=1)  # where the wall starts
        depth = cross(to_start, along)  # negative in a mirrored CRS
        self._depth = np.abs(depth)

        def hit(vertex: Ints, wall_end: Ints, at_end: Floats) -> Floats:
            ray = transformed(frames, rows(mesh.xy, vertex) - eye)
            towards = cross(ray, along)
            is_inside = (vertex != mesh.corner[wall_end]) & (towards != 0)
            return np.divide(depth * (ray * along).sum(axis=1), towards, out=at_end.copy(), where=is_inside)

        self._low = hit(cones.right, cones.place, self._first)
        self._high = hit(cones.left, next_side(cones.place), self._first + self._size)

    def limited(self, scanner: Scanner, incidence: float) -> StationIntervals:
        near, far = (np.sqrt(np.maximum(each**2 - self._depth**2, 0)) for each in (scanner.min_range, scanner.reach))
        if incidence < ANY_INCIDENCE:
            far = np.minimum(far, self._depth * np.tan(np.radians(incidence)))
        low = np.append(np.maximum(self._low, -far), np.maximum(self._low, near))
        high = np.append(np.minimum(self._high, -near), np.minimum(self._high, far))
        real = np.flatnonzero(high > low)
        span = real % max(len(near), 1)
        shares = ((each[real] - self._first[span]) / self._size[span] for each in (low, high))
        stretches = Intervals(*(self._walls.position(self._wall[span], share) for share in shares))
        return StationIntervals.of(stretches, self._station[span], self._count)
