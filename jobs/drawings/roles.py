"""What each entity of a drawing stands for. The user's word comes first, then names, and geometry has the last say."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from enum import Enum, auto

import numpy as np
import shapely

from ...planning.recognition.strokes import is_near, lines_of
from ...planning.recognition.swings import find_swings
from ...planning.recognition.usual_sizes import Door, Drafting, Glass, Grounds, Wall
from ...planning.recognition.wall_evidence import CoarseGrid, pane_share, rim_share, ring_share, wall_share
from ...support.arrays import Bools, Floats, Geometries
from ...support.messages import InputError, name_some, tr
from ...support.progress import Progress
from .formats.dxf import Entities
from .options import DrawingOptions
from .vocabulary import Role, fits, may_name_walls, own_name, patterns_in, role_of_name

_PARAMETERS = {
    Role.WALL: "WALL_LAYERS",
    Role.DOOR: "DOOR_LAYERS",
    Role.WINDOW: "WINDOW_LAYERS",
    Role.OUTDOORS: "OUTDOOR_LAYERS",
    Role.IGNORED: "IGNORED_LAYERS",
}
_MOST_TRIED = 12
_MOST_IN_FURNITURE = 0.4  # of the faces of walls, by `wall_share`
_MISNAMED = 0.25  # how much of its merit a layer keeps whose name says that it is something else


class Basis(Enum):
    """Why a layer has its role."""

    GIVEN = auto()
    NAME = auto()
    SHAPE = auto()


@dataclass(frozen=True)
class Verdict:
    role: Role
    basis: Basis


Verdicts = dict[str, Verdict]


def given_layers(options: DrawingOptions) -> dict[Role, str]:
    """Names or patterns, separated by commas."""
    given = {role: getattr(options, parameter.lower()) for role, parameter in _PARAMETERS.items()}
    return {role: patterns for role, patterns in given.items() if patterns.strip()}


def by_names(entities: Entities, given: Mapping[Role, str]) -> Verdicts:
    """A role that is given goes to no other layer."""
    shown = set(entities.layer[~entities.is_hidden])
    verdicts = {}
    for layer in sorted(set(entities.layer)):
        role = role_of_name(layer) if layer in shown else Role.HIDDEN
        verdicts[layer] = Verdict(Role.IGNORED if role in given else role, Basis.NAME)
    # A layer that is given for both doors and windows is one of doors, whose other lines count as glass.
    for role in (Role.OUTDOORS, Role.WINDOW, Role.DOOR, Role.WALL, Role.IGNORED):
        for layer in _matching(list(verdicts), given.get(role, ""), _PARAMETERS[role]):
            verdicts[layer] = Verdict(role, Basis.GIVEN)
    return verdicts


def _matching(layers: list[str], patterns: str, parameter: str) -> list[str]:
    if patterns in layers:
        return [patterns]
    found = []
    for pattern in patterns_in(patterns):
        matches = [layer for layer in layers if fits(layer, pattern) or fits(own_name(layer), pattern)]
        if not matches and pattern != "-":
            message = tr('{parameter}: no layer matches "{pattern}". The layers are: {layers}')
            raise InputError(message.format(parameter=parameter, pattern=pattern, layers=name_some(layers)))
        found += matches
    return found


def layers_with(verdicts: Verdicts, *roles: Role) -> list[str]:
    return [layer for layer, verdict in verdicts.items() if verdict.role in roles]


def is_on(entities: Entities, layers: list[str]) -> Bools:
    wanted = set(layers)
    return np.array([layer in wanted for layer in entities.layer], dtype=bool)


def longest(entities: Entities, layers: list[str]) -> list[str]:
    """As many of these layers as are worth a trial, those with most line first."""
    lengths = dict.fromkeys(layers, 0.0)
    for layer, length in zip(entities.layer, shapely.length(entities.shapes).tolist()):
        if layer in lengths:
            lengths[layer] += length
    return [layer for layer in sorted(layers, key=lambda each: -lengths[each]) if lengths[layer]][:_MOST_TRIED]


class LayerTrials:
    """Layers drawn on a coarse grid, alone and together."""

    def __init__(self, entities: Entities, bounds: Floats, hinges: Geometries, max_opening: float) -> None:
        self.grid = CoarseGrid(bounds, max_opening / 2 + Grounds.BEYOND_CLOSING)
        self.max_opening, self._hinges = max_opening, hinges
        self._entities = entities.take(shapely.length(entities.shapes) >= Wall.SHORTEST_PIECE)
        self._distances: dict[tuple[str, ...], Floats] = {}

    def lines(self, *layers: str) -> Geometries:
        return lines_of(self._entities.shapes[is_on(self._entities, list(layers))])

    def distances(self, *layers: str) -> Floats:
        if layers not in self._distances:
            self._distances[layers] = self.grid.distances(self.lines(*layers))
        return self._distances[layers]

    def longest(self, layers: list[str]) -> list[str]:
        return longest(self._entities, layers)

    def is_mostly_swings(self, layer: str) -> bool:
        lines = self.lines(layer)
        if is_near(self._hinges, lines, Door.HINGE_ON_LINE).sum() < 2:
            return False
        return bool(shapely.length(find_swings(lines)[1]).sum() < 0.4 * shapely.length(lines).sum())

    def carries_doors(self, layer: str, walls: list[str]) -> bool:
        """Whether most of the doors that hang on no wall, and at least two, hang on this layer."""
        loose = self._hinges[~is_near(self._hinges, self.lines(*walls), Door.HINGE_AT_WALL)]
        return is_near(loose, self.lines(layer), Door.HINGE_ON_LINE).sum() >= max(2, len(loose) / 2)

    def merit(self, *layers: str) -> float:
        """Walls make rooms, run in pairs and carry the doors."""
        lines = self.lines(*layers)
        if not len(lines):
            return 0.0
        hinged = is_near(self._hinges, lines, Door.HINGE_AT_WALL).mean() if len(self._hinges) else 0.0
        # Windows are gaps too, while they are on another layer.
        distances = self.distances(*layers)
        rooms = max(self.grid.roominess(distances, gap) for gap in (Door.WIDEST_SINGLE, Glass.WIDEST_WINDOW))
        rooms += np.sqrt(self.grid.enclosed_area(distances, Door.WIDEST_ENTRANCE))
        if not hinged and rim_share(lines) > 0.6:
            rooms /= 10
        share = wall_share(lines)
        rooms += 0.4 * max(share - _MOST_IN_FURNITURE, 0) * shapely.length(lines).sum()
        return float(
            rooms * (0.3 + share) * (1 + (3 if len(self._hinges) > 2 else 1) * hinged) * (1 - 0.5 * ring_share(lines))
        )


def by_shapes(trials: LayerTrials, verdicts: Verdicts, given: Collection[Role], progress: Progress) -> Verdicts:
    """Finds the walls where no name fits or the named ones make no rooms, and what else closes the building."""
    verdicts = dict(verdicts)
    if Role.DOOR not in given:
        swung = filter(trials.is_mostly_swings, trials.longest(layers_with(verdicts, Role.UNKNOWN)))
        verdicts |= dict.fromkeys(swung, Verdict(Role.DOOR, Basis.SHAPE))
    walls, unknown = layers_with(verdicts, Role.WALL), trials.longest(layers_with(verdicts, Role.UNKNOWN))
    is_given = any(verdicts[layer].basis is Basis.GIVEN for layer in walls)
    openings = layers_with(verdicts, Role.DOOR, Role.WINDOW)
    if not is_given:
        others = layers_with(verdicts, Role.IGNORED, Role.FURNITURE, Role.OUTDOORS, Role.WINDOW, Role.DOOR)
        others = [layer for layer in others if verdicts[layer].basis is not Basis.GIVEN]
        weights = dict.fromkeys([] if walls else trials.longest(others), _MISNAMED)
        weights |= dict.fromkeys(unknown + trials.longest(list(filter(may_name_walls, others))), 1.0)
        best = _better_walls(trials, walls + openings if walls else [], weights, progress.part(0, 0.5))
        if best is not None:
            verdicts[best] = Verdict(Role.WALL, Basis.SHAPE)
            walls, unknown = [*walls, best], [layer for layer in unknown if layer != best]
    if walls and unknown:
        bar = np.inf if is_given else 1.1 if any(verdicts[each].basis is Basis.SHAPE for each in walls) else 1.3
        verdicts |= _additions(trials, walls, openings, unknown, bar, Role.WINDOW not in given, progress.part(0.5, 1))
    return verdicts


def _better_walls(trials: LayerTrials, named: list[str], weights: dict[str, float], progress: Progress) -> str | None:
    best, most = None, 3 * trials.merit(*named) if weights else 0.0
    for index, (layer, weight) in enumerate(weights.items()):
        progress(index / len(weights))
        merit = weight * trials.merit(layer)
        if merit > most:
            best, most = layer, merit
    return best


def _additions(
    trials: LayerTrials,
    built: list[str],
    openings: list[str],
    layers: list[str],
    bar: float,
    may_find_glass: bool,
    progress: Progress,
) -> Verdicts:
    """Double lines that raise the roominess by the factor `bar` are walls. Others may be glass, or an outline."""
    walls = built + openings
    grid, distances, found = trials.grid, trials.distances(*walls), {}
    hull = shapely.buffer(shapely.convex_hull(shapely.multilinestrings(trials.lines(*walls))), Grounds.AT_SHELL)
    shapely.prepare(hull)
    rooms, area = grid.roominess(distances), grid.enclosed_area(distances, trials.max_opening)
    shares = {layer: wall_share(trials.lines(layer)) for layer in layers}
    for index, layer in enumerate(sorted(layers, key=lambda each: shares[each] < _MOST_IN_FURNITURE)):
        progress(index / len(layers))
        lines, both = trials.lines(layer), np.minimum(distances, trials.distances(layer))
        length = shapely.length(lines)
        is_within = length[shapely.contains(hull, lines)].sum() > 0.8 * length.sum()
        touches = is_near(lines, trials.lines(*walls), Drafting.NEARLY_TOUCH)
        is_wall = touches.any() and shares[layer] >= _MOST_IN_FURNITURE and ring_share(lines) < 0.5
        more, roomier = grid.enclosed_area(both, trials.max_opening), grid.roominess(both)
        least = 1.0 if is_wall and bar < np.inf and trials.carries_doors(layer, built) else bar
        is_glass = may_find_glass and length[touches].sum() > 0.5 * length.sum() and pane_share(lines) > 0.8
        if is_wall and (roomier > least * rooms or more > bar * 1.2 * area):
            role = Role.WALL
        elif is_glass and ring_share(lines) < 0.5 and (roomier > 1.1 * rooms or more > 1.1 * area):
            role = Role.WINDOW
        elif is_within and more > 1.2 * area:
            found[layer] = Verdict(Role.OUTLINE, Basis.SHAPE)
            continue
        else:
            continue
        found[layer], walls = Verdict(role, Basis.SHAPE), [*walls, layer]
        distances, rooms, area = both, roomier, more
    return found
