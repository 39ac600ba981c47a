"""From the entities of a DXF file to walls, doors and hints, in metres round a nearby origin."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np
import shapely
from numpy.typing import NDArray

from ...geometry.shapes.flat import LINES, POINTS, simple_parts
from ...planning.recognition.mixed_layers import is_fitting, is_frame, is_mixed, is_outside
from ...planning.recognition.strokes import lines_of, merged, polygons_of, rings_among
from ...planning.recognition.swings import Swings, find_swings, is_quarter_circle
from ...planning.recognition.symbols import Linework, read_symbols
from ...planning.recognition.units import UnitGuess, guess_unit, most_like_walls
from ...planning.recognition.usual_sizes import Grounds, Room
from ...planning.recognition.wall_evidence import main_site
from ...support.arrays import Bools, Floats, Geometries, Ints
from ...support.messages import InputError, tr
from ...support.progress import Progress
from .formats.dxf import Dxf, Entities
from .labels import RoomLabels
from .options import DrawingOptions, Extent
from .roles import Basis, LayerTrials, Verdicts, by_names, by_shapes, given_layers, is_on, layers_with, longest
from .vocabulary import Role, role_of_name

_BUILT = (Role.WALL, Role.DOOR, Role.WINDOW, Role.UNKNOWN)


@dataclass
class SortedDrawing:
    linework: Linework
    labels: RoomLabels
    outdoors: Geometries  # polygons
    furniture: Geometries  # lines and polygons
    background: Geometries  # all else that is shown
    verdicts: Verdicts
    unit: float
    guess: UnitGuess  # made also where the unit is given
    origin: Floats  # in metres; add it to get the drawing's own coordinates
    strays: int  # entities far from the plan
    surroundings: int  # lines among the walls that are a frame, or lie beyond the building
    fittings: int  # lines of furniture among the walls


def sort_drawing(dxf: Dxf, options: DrawingOptions, progress: Progress) -> SortedDrawing:
    given = given_layers(options)
    verdicts = by_names(dxf.entities, given)
    chosen = is_on(dxf.entities, [layer for layer, each in verdicts.items() if each.basis is Basis.GIVEN])
    is_shown = np.where(chosen, ~is_on(dxf.entities, layers_with(verdicts, Role.IGNORED)), ~dxf.entities.is_hidden)
    entities = _within(dxf.entities.take(is_shown), options.extent)
    is_text = shapely.get_dimensions(entities.shapes) == POINTS
    texts, entities = entities.take(is_text), entities.take(~is_text)
    entities = entities.take(~_is_overhead(entities, verdicts))
    if not len(entities):
        raise InputError(tr("The drawing shows no lines. Check EXTENT, or name switched-off layers in WALL_LAYERS."))
    guess = _unit_of(entities, verdicts, dxf.unit)
    unit = options.unit_size or guess.size
    progress(0.2)

    built = is_on(entities, layers_with(verdicts, *_BUILT))
    bounds = main_site(shapely.bounds(entities.shapes[built] if built.any() else entities.shapes) * unit)
    origin = np.round((bounds[:2] + bounds[2:]) / 2)
    bounds = bounds - np.tile(origin, 2)
    entities, texts = (
        replace(each, shapes=shapely.transform(each.shapes, lambda xy: xy * unit - origin))
        for each in (entities, texts)
    )
    nearby = shapely.box(*(bounds[:2] - Grounds.SURROUNDINGS), *(bounds[2:] + Grounds.SURROUNDINGS))
    is_close = shapely.covers(nearby, entities.shapes)
    strays, entities = int((built & ~is_close).sum()), entities.take(is_close)

    symbol = _symbol_roles(entities, dxf.inserts)
    is_plain = symbol == Role.UNKNOWN
    symbols = set(entities.insert[~is_plain])  # their texts are tags and makers' names
    texts = texts.take(np.array([handle not in symbols for handle in texts.insert], dtype=bool))
    swinging = is_on(entities, layers_with(verdicts, *_BUILT)) & is_plain | (symbol == Role.DOOR)
    swings = find_swings(lines_of(entities.shapes[swinging]))[0]
    trials = LayerTrials(entities.take(is_plain), bounds, shapely.points(swings.hinge), options.max_opening)
    verdicts = by_shapes(trials, verdicts, given, progress.part(0.3, 0.7))
    del trials  # its grids are large
    role = np.array([verdicts[layer].role for layer in entities.layer], dtype=object)
    role = np.where(~is_plain & (role != Role.IGNORED), symbol, role)

    surroundings, fittings = _not_walls(entities, role == Role.WALL, verdicts, swings, options)
    role[surroundings], role[fittings] = Role.IGNORED, Role.FURNITURE
    others = np.concatenate([entities.shapes[role == Role.UNKNOWN], entities.shapes[fittings]])

    def shapes(*roles: Role) -> Geometries:
        return entities.shapes[np.any([role == each for each in roles], axis=0)]

    progress(0.8)
    linework = read_symbols(
        shapes(Role.WALL), shapes(Role.DOOR), shapes(Role.WINDOW), shapes(Role.OUTLINE), others, shapes(Role.IGNORED)
    )
    return SortedDrawing(
        linework,
        RoomLabels.among(texts.shapes, texts.text.tolist(), (texts.height * unit).tolist(), texts.layer.tolist()),
        closed_shapes(shapes(Role.OUTDOORS)),
        shapes(Role.FURNITURE),
        shapes(Role.FURNITURE, Role.IGNORED, Role.UNKNOWN, Role.OUTLINE, Role.OUTDOORS, Role.DOOR),
        verdicts,
        unit,
        guess,
        origin,
        strays,
        len(surroundings),
        len(fittings),
    )


def _not_walls(
    entities: Entities, is_wall: Bools, verdicts: Verdicts, swings: Swings, options: DrawingOptions
) -> tuple[Ints, Ints]:
    """(The frame and the site, the furniture). A layer that is not named for walls may hold the whole drawing."""
    shapes, is_suspect = entities.shapes, np.zeros(len(is_wall), dtype=bool)
    for layer in layers_with(verdicts, Role.WALL):
        own = is_wall & (entities.layer == layer) & (shapely.get_dimensions(shapes) == LINES)
        if role_of_name(layer) is not Role.WALL and own.any() and is_mixed(shapes[own], shapes):
            is_suspect |= own
    mixed, hinges = np.flatnonzero(is_suspect), shapely.points(swings.hinge)
    if options.keep_enclosed or not len(mixed):
        return mixed[:0], mixed[:0]
    rest = mixed[~is_frame(shapes[mixed], hinges)]
    rest = rest[~is_outside(shapes[rest], hinges, options.max_opening)]
    return np.setdiff1d(mixed, rest), rest[is_fitting(shapes[rest], swings)]


def closed_shapes(shapes: Geometries) -> Geometries:
    """The filled shapes, and what each closed line or chain of lines surrounds."""
    lines = simple_parts(shapes, LINES)[0]
    is_closed = shapely.is_closed(lines)
    rings = rings_among(np.concatenate([lines[is_closed], merged(lines[~is_closed])]))
    return np.concatenate([polygons_of(shapes), polygons_of(shapely.make_valid(rings))])


def _within(entities: Entities, extent: Extent | None) -> Entities:
    if extent is None or not len(entities):
        return entities
    box, shapes = shapely.box(*extent), entities.shapes.copy()
    crossing = ~shapely.covers(box, shapes)
    shapes[crossing] = shapely.intersection(shapes[crossing], box)
    parts, source = simple_parts(shapes)
    if not len(parts):
        left, bottom, right, top = (f"{value:.10g}" for value in shapely.total_bounds(entities.shapes))
        message = tr("EXTENT holds no part of the drawing, which spans x {left} to {right} and y {bottom} to {top}.")
        raise InputError(message.format(left=left, right=right, bottom=bottom, top=top))
    return replace(entities.take(source), shapes=parts)


def _is_overhead(entities: Entities, verdicts: Verdicts) -> Bools:
    """Dashed lines show what is above or below, except for door swings and on a layer of walls that is all dashed."""
    is_kept = ~entities.is_dashed
    is_kept |= is_on(entities, layers_with(verdicts, Role.DOOR)) & (shapely.get_num_coordinates(entities.shapes) > 6)
    is_kept[~is_kept] = is_quarter_circle(entities.shapes[~is_kept])
    for layer in layers_with(verdicts, Role.WALL, Role.OUTDOORS):
        own = entities.layer == layer
        is_wanted = verdicts[layer].basis is Basis.GIVEN or verdicts[layer].role is Role.OUTDOORS
        if is_wanted and entities.is_dashed[own].all():
            is_kept |= own
    return ~is_kept


def _unit_of(entities: Entities, verdicts: Verdicts, stated: float | None) -> UnitGuess:
    def lines(*roles: Role) -> Geometries:
        return lines_of(entities.shapes[is_on(entities, layers_with(verdicts, *roles))])

    walls = lines(Role.WALL)
    if shapely.length(walls).sum() < 0.05 * shapely.length(lines(Role.UNKNOWN)).sum() or not len(walls):
        layers = layers_with(verdicts, Role.WALL, Role.UNKNOWN) or list(verdicts)
        each = [lines_of(entities.shapes[is_on(entities, [layer])]) for layer in longest(entities, layers) or layers]
        walls = np.concatenate([lines for lines, is_like in zip(each, most_like_walls(each)) if is_like])
    doors = lines(Role.DOOR), lines(*_BUILT, Role.IGNORED)
    return guess_unit(walls if len(walls) else lines_of(entities.shapes), doors, stated)


def _symbol_roles(entities: Entities, inserts: Mapping[str, tuple[str, str]]) -> NDArray[np.object_]:
    """For the parts of a small block: the role that its name gives, or else that of the layer on which it stands."""
    roles = np.full(len(entities), Role.UNKNOWN, dtype=object)
    parts: dict[str, list[int]] = {}
    for index, handle in enumerate(entities.insert):
        parts.setdefault(handle, []).append(index)
    bounds = shapely.bounds(entities.shapes)
    for handle, own in parts.items():
        if handle and (bounds[own, 2:].max(axis=0) - bounds[own, :2].min(axis=0)).max() <= Room.LARGEST_SYMBOL:
            block, layer = map(role_of_name, inserts[handle])
            # A cabinet with doors is furniture.
            told = [role for role in (layer, block) if role in (Role.DOOR, Role.WINDOW, Role.FURNITURE)]
            if told:
                roles[own] = Role.FURNITURE if told[0] is Role.FURNITURE else told[-1]
    return roles
