"""The surroundings of a job's first layer, as a box in another layer's CRS."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import shapely

from ...geometry.shapes.flat import POINTS, POLYGONS, simple_parts
from ...geometry.shapes.projections import Projection
from ...geometry.shapes.validity import assembled, valid_areas
from ...geometry.shapes.warping import PointMap, shifted
from ...support.arrays import Bools, Floats

_SAMPLES = 21  # along each side
_MARGIN_METRES, _MARGIN_SHARE = 10_000.0, 0.1
ROUND_TRIP_METRES = 1000.0  # the two ways may use different datum shifts


@dataclass(frozen=True)
class MapScale:
    """The nominal scale of a CRS."""

    unit_size: float  # metres
    in_degrees: bool
    turn: float  # the equator in map units: 360 for degrees, the width of a Mercator map, infinite for a drawing

    @classmethod
    def of(cls, projection: Projection) -> MapScale:
        if projection.ellipsoid is None:
            return cls(projection.unit, False, np.inf)
        radius = projection.ellipsoid.a
        unit_size = projection.unit * (radius if projection.is_geographic else 1.0)
        return cls(unit_size, projection.is_geographic, round(2 * np.pi * radius / unit_size, 9))

    def gaps(self, first: Floats, second: Floats) -> Floats:
        """Roughly the metres between points. Those that are a full turn apart are the same."""
        with np.errstate(invalid="ignore"):
            across, up = np.abs(first - second).T
            if np.isfinite(self.turn):
                across = np.abs((across + self.turn / 2) % self.turn - self.turn / 2)
            if self.in_degrees:
                across = across * np.cos(2 * np.pi * first[:, 1] / self.turn)
            return np.hypot(across, up) * self.unit_size


@dataclass(frozen=True)
class Vicinity:
    """On a map that repeats from east to west, the box may run past the 180th meridian."""

    box: Floats  # xmin, ymin, xmax, ymax; NaN for no place at all
    shifts: tuple[float, ...] = (0.0,)  # along x, to the box's repeats
    is_certain: bool = True  # false if the CRS cannot show all of the surroundings, so that the box may miss some
    holds_pole: bool = False

    @classmethod
    def around(
        cls, extent: Floats, target: MapScale, source: MapScale, forward: PointMap, backward: PointMap
    ) -> Vicinity:
        """`extent` is the first layer's box, in the `target` CRS."""
        if np.isnan(extent).any():
            return cls(extent)
        margin = max(_MARGIN_METRES / target.unit_size, _MARGIN_SHARE * (extent[2:] - extent[:2]).max())
        low, high = extent[:2] - margin, extent[2:] + margin
        if target.in_degrees:
            low[1], high[1] = np.clip([low[1], high[1]], -target.turn / 4, target.turn / 4)
        grid = np.stack(np.meshgrid(*np.linspace(low, high, _SAMPLES).T), axis=-1).reshape(-1, 2)
        samples = backward(grid)
        is_good = np.isfinite(samples).all(axis=1)
        is_good[is_good] = target.gaps(grid[is_good], forward(samples[is_good])) < ROUND_TRIP_METRES
        if not is_good.any():
            return cls(np.full(4, np.nan), is_certain=False)
        samples, turn = samples[is_good], source.turn
        repeats = source.in_degrees or _repeats(samples[:1], turn, forward, target)
        if repeats:
            samples[:, 0] = _unrolled(samples[:, 0], turn)
        box = np.append(samples.min(axis=0), samples.max(axis=0))
        box += np.tile(box[2:] - box[:2], 2) * [-1, -1, 1, 1] / _SAMPLES
        holds_pole = False
        if source.in_degrees:
            poles = np.array([[0, -turn / 4], [0, turn / 4]])
            images = forward(poles)
            for latitude in poles[((images >= low) & (images <= high)).all(axis=1), 1]:
                box = np.array([-turn, min(box[1], latitude), turn, max(box[3], latitude)])
                holds_pole = True
        if repeats and box[2] - box[0] >= turn:
            box[[0, 2]], repeats = (-2 * turn, 2 * turn), False
        return cls(box, (0.0, -turn, turn) if repeats else (0.0,), bool(is_good.all()), holds_pole)

    def _boxes(self) -> list[Floats]:
        return [self.box + np.array([shift, 0, shift, 0]) for shift in self.shifts]

    def meets(self, bounds: Floats) -> Bools:
        """For (n, 4) bounds."""
        each = [((bounds[:, :2] <= box[2:]) & (bounds[:, 2:] >= box[:2])).all(axis=1) for box in self._boxes()]
        return np.logical_or.reduce(each)

    def holds(self, bounds: Floats) -> Bools:
        each = [((bounds[:, :2] >= box[:2]) & (bounds[:, 2:] <= box[2:])).all(axis=1) for box in self._boxes()]
        return np.logical_or.reduce(each)

    def part_of(self, geometry: shapely.Geometry) -> shapely.Geometry | None:
        """What lies in the vicinity of a valid geometry. Pieces from both sides of the 180th meridian are joined."""
        if np.isnan(self.box).any():
            return None
        parts, _ = simple_parts(np.array([geometry], dtype=object))
        found = []
        for shift, box in zip(self.shifts, self._boxes()):
            one_box, bounds = Vicinity(box), shapely.bounds(parts)
            pieces = parts.copy()
            pieces[~one_box.meets(bounds)] = None
            cut = one_box.meets(bounds) & ~one_box.holds(bounds)
            pieces[cut] = shapely.intersection(parts[cut], shapely.box(*box))
            pieces, part = simple_parts(pieces)
            pieces = pieces[shapely.get_dimensions(pieces) == shapely.get_dimensions(parts[part])]
            found.append(shifted(pieces, -shift) if shift else pieces)
        pieces = np.concatenate(found)
        is_polygon = shapely.get_dimensions(pieces) == POLYGONS
        # A multipoint counts only where all of it is, so one of its far points must not simply go.
        if shapely.get_dimensions(geometry) == POINTS and len(pieces):
            return geometry
        return assembled(np.concatenate([valid_areas(pieces[is_polygon]), pieces[~is_polygon]]))


def _repeats(point: Floats, turn: float, forward: PointMap, target: MapScale) -> bool:
    if not np.isfinite(turn):
        return False
    return bool(target.gaps(forward(point), forward(point + np.array([turn, 0])))[0] < 1e-3)


def _unrolled(x: Floats, turn: float) -> Floats:
    """Moved by whole turns into the shortest stretch that holds them all."""
    ordered = np.sort(x)
    steps = np.diff(ordered, append=ordered[0] + turn)
    return np.where(x <= ordered[steps.argmax()], x + turn, x) if steps.argmax() < len(x) - 1 else x
