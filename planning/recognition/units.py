"""A drawing's unit, judged from the sizes that all buildings share."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum

import numpy as np
import shapely

from ...support.arrays import Bools, Floats, Geometries, Ints, no_ints
from .strokes import Strokes, dot, norm
from .swings import find_swings

# Odds are natural logarithms.
_ODDS_OF_UNITS = {0.001: 0.0, 0.01: 0.0, 1.0: 0.0, 0.0254: -0.3, 0.3048: -1.5}
_TEMPLATE_UNITS = (0.001, 0.0254)  # what a header says when nobody has set it
_TEMPLATE_ODDS = 0.7
_STATED_ODDS = 3.0
_CLEAR_LEAD = 1.5
_WORST_FIT = 6.0
_SAMPLES = 600


class Clue(Enum):
    """The sizes that it takes, as (share of the drawings, metres, spread of the logarithm)."""

    DOOR_LEAF = ((0.95, 0.85, 0.16), (0.05, 0.7, 1.0))
    WALL_GAP = ((0.45, 0.86, 0.15), (0.55, 1.7, 0.7))  # doors, or windows
    WALL_THICKNESS = ((0.85, 0.17, 0.5), (0.15, 0.12, 1.1))
    ROOM_WIDTH = ((0.8, 4.6, 0.45), (0.2, 2.5, 1.0))
    PLAN_SIZE = ((0.9, 32.0, 0.9), (0.1, 32.0, 1.6))

    def misfit(self, metres: Floats) -> Floats:
        """The wide kinds keep one false clue from outvoting the rest."""
        kinds = [
            np.log(share / spread) - (np.log(metres / usual) / spread) ** 2 / 2 for share, usual, spread in self.value
        ]
        return -np.logaddexp(*kinds)


@dataclass(frozen=True)
class UnitGuess:
    size: float  # metres
    clues: dict[Clue, float]  # in the drawing's units
    is_usual: bool  # otherwise no unit fits, and the size is an estimate
    rival: float | None  # a unit that fits nearly as well


def guess_unit(walls: Geometries, doors: Sequence[Geometries], stated: float | None) -> UnitGuess:
    """`doors` are sets of lines, in which swings are looked for until some are found."""
    strokes = Strokes.of(walls)
    clues = _wall_clues(strokes) if len(strokes) else {}
    for lines in doors:
        radii = _leaf_widths(lines, strokes, clues.get(Clue.PLAN_SIZE))
        if len(radii):
            clues[Clue.DOOR_LEAF] = _commonest(radii, favour=0.5)
            break

    def misfit(sizes: Floats) -> Floats:
        return sum((clue.misfit(sizes * value) for clue, value in clues.items()), np.zeros(len(sizes)))

    odds = dict(_ODDS_OF_UNITS)
    if stated is not None:
        odds[stated] = odds.get(stated, 0) + (_TEMPLATE_ODDS if stated in _TEMPLATE_UNITS else _STATED_ODDS)
    units = np.array(list(odds))
    costs = misfit(units) - list(odds.values())
    best, second = np.argsort(costs, kind="stable")[:2]
    free = np.geomspace(1e-6, 1e4, 2000)
    if costs[best] > misfit(free).min() + _WORST_FIT:
        power = np.log10(free[np.argmin(misfit(free))])
        # An estimate this close to a power of ten is most likely that.
        power = round(power) if abs(power - round(power)) < 0.05 else power
        return UnitGuess(float(f"{10.0**power:.2g}"), clues, False, None)
    is_borne_out = units[best] == stated or Clue.DOOR_LEAF in clues or Clue.WALL_GAP in clues
    rival = None if is_borne_out and costs[second] >= costs[best] + _CLEAR_LEAD else float(units[second])
    return UnitGuess(float(units[best]), clues, True, rival)


def most_like_walls(layers: Sequence[Geometries]) -> Bools:
    """Whatever the unit: the layers with most length in long pairs of lines. All of them, if none has such pairs."""
    all_strokes = Strokes.of(np.concatenate(layers))
    size, lengths = _plan_size(all_strokes), np.zeros(len(layers))
    for index, lines in enumerate(layers):
        strokes = Strokes.of(lines)
        long = _long(strokes, size)
        if len(long):
            some = long[strokes.take(long).sample(100)]
            near, far = _beside(strokes, some, size)
            is_wall = _is_double(strokes.length[some], near, far, size) & (near < 0.04 * size)
            is_wall &= (far > 0.04 * size) & np.isfinite(far)
            lengths[index] = is_wall.mean() * strokes.length[long].sum()
    return lengths >= (0.5 * lengths.max() if lengths.max() > size else 0)


def _leaf_widths(lines: Geometries, walls: Strokes, plan_size: float | None) -> Floats:
    """Furniture has arcs with a radius too, but with both radii, of a narrow angle, or with more lines inside."""
    radii = (0, np.inf) if plan_size is None else (plan_size / 1000, plan_size / 3)
    swings, rest = find_swings(lines, radii)
    is_door = (swings.has_leaf.sum(axis=1) == 1) & (norm(swings.tips[:, 0] - swings.tips[:, 1]) > swings.radius)
    swings = swings.take(is_door) if is_door.any() else swings
    if not len(swings):
        return swings.radius
    swings = swings.take(np.unique(walls.tree.query(shapely.points(swings.hinge), "dwithin", 0.5 * swings.radius)[0]))
    middles = shapely.points((swings.hinge + swings.tips.sum(axis=1)) / 3)
    crossed = Strokes.of(rest).tree.query(middles, "dwithin", 0.2 * swings.radius)[0]
    return swings.radius[np.bincount(crossed, minlength=len(middles)) < 2]


def _commonest(sizes: Floats, favour: float = 0.0) -> float:
    """The middle of the fullest range of sizes within 30% of one another, where each weighs size ** favour."""
    sizes = np.sort(sizes)
    stop = np.searchsorted(sizes, sizes * 1.3, side="right")
    start = np.argmax((stop - np.arange(len(sizes))) * sizes**favour)
    return float(np.median(sizes[start : stop[start]]))


def _plan_size(strokes: Strokes) -> float:
    """Without stray lines, of which one may be longer than all the walls together."""
    if not len(strokes):
        return 0.0
    xy = np.vstack([strokes.start, strokes.end])
    away = norm(xy - np.median(xy, axis=0))
    return float(np.ptp(np.percentile(xy[away <= 20 * np.percentile(away, 75)], (2, 98), axis=0), axis=0).max())


def _long(strokes: Strokes, size: float) -> Ints:
    """Furniture has more line than the walls have, but in short strokes."""
    fitting = strokes.length[strokes.length <= 3 * size]
    if not len(fitting):
        return no_ints()
    shortest = min(0.02 * size, np.sort(fitting)[-200:][0])
    return np.flatnonzero((strokes.length >= shortest) & (strokes.length <= 3 * size))


def _beside(strokes: Strokes, some: Ints, size: float) -> Floats:
    """As `Strokes.beside`, past the chords of small arcs, which can be most of a drawing."""
    kept = np.union1d(np.flatnonzero(strokes.length > size / 1000), some)
    some, copies = np.unique(np.searchsorted(kept, some), return_inverse=True)
    strokes = strokes.take(kept)
    return strokes.beside(some, np.minimum(20 * strokes.length[some], size))[copies].T


def _is_double(length: Floats, near: Floats, far: Floats, size: float) -> Bools:
    return (near < 0.3 * far) & (near < 0.3 * length) & (near < 0.1 * size)


def _wall_clues(strokes: Strokes) -> dict[Clue, float]:
    size = _plan_size(strokes)
    long = _long(strokes, size)
    if not size or not len(long):
        return {}
    clues, some = {Clue.PLAN_SIZE: size}, long[strokes.take(long).sample(_SAMPLES)]
    near, far = _beside(strokes, some, size)
    is_double = _is_double(strokes.length[some], near, far, size)
    # Furniture may be among the walls, so a room is as wide as the way to the next of the longest lines.
    widths = _room_widths(strokes.take(long[strokes.length[long] >= 0.5 * np.median(strokes.length[some])]), size)
    if len(widths) > _SAMPLES / 10:
        clues[Clue.ROOM_WIDTH] = float(np.median(widths))
    if is_double.mean() > 0.25 or (is_double & np.isfinite(far)).mean() > 0.1:
        clues[Clue.WALL_THICKNESS] = thickness = float(np.median(near[is_double]))
        gaps = _gaps(strokes, thickness)
        if len(gaps) >= 4:
            clues[Clue.WALL_GAP] = _commonest(gaps)
    return clues


def _room_widths(strokes: Strokes, size: float) -> Floats:
    some = strokes.sample(_SAMPLES)
    length, (near, far) = strokes.length[some], _beside(strokes, some, size)
    return far[np.isfinite(far) & (_is_double(length, near, far, size) | (near > 0.3 * length))]


def _gaps(strokes: Strokes, thickness: float) -> Floats:
    """The distances between ends of walls that face each other, with no wall along the way."""
    ends = np.flatnonzero((strokes.length > thickness / 3) & (strokes.length < 3 * thickness))[: 4 * _SAMPLES]
    found = []
    for side in (1, -1):
        heading = side * strokes.right[ends]
        hit, distance = strokes.first_hits(strokes.middle[ends], heading, 30 * thickness)
        faces = np.flatnonzero((hit >= 0) & (distance > 2 * strokes.length[ends]))
        end, hit, distance, heading = ends[faces], hit[faces], distance[faces], heading[faces]
        halfway = strokes.middle[end] + heading * distance[:, None] / 2
        is_open = strokes.first_hits(halfway, strokes.along[end], strokes.length[end])[0] < 0
        is_twin = norm(strokes.middle[hit] - strokes.middle[end]) < distance + 0.01 * thickness
        is_twin &= np.abs(dot(strokes.end[hit] - strokes.start[hit], strokes.along[end])) < 1.3 * strokes.length[end]
        found.append(distance[is_open & is_twin])
    return np.concatenate(found)
