"""Words for the guesses that are made in reading a drawing, each with the parameter that overrides it."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

import numpy as np
import shapely

from ...planning.recognition.not_floor import Exclusion
from ...planning.recognition.strokes import Spot, Strokes, is_near, lines_of, polygons_of
from ...planning.recognition.units import Clue
from ...planning.recognition.usual_sizes import Grounds, Wall
from ...support.arrays import Floats, Geometries
from ...support.messages import Warn, name_some, tr
from .imported import ImportedStorey
from .roles import Basis, Verdicts
from .sorting import SortedDrawing
from .vocabulary import Role

NOTABLE_AREA = 10.0  # square metres
_MOST_LEAKS = 5


@dataclass
class Notes:
    """The log, with a copy for the preview."""

    to_warn: Warn
    to_inform: Warn
    warnings: list[str] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)

    def warn(self, text: str) -> None:
        self.warnings.append(text)
        self.to_warn(text)

    def inform(self, text: str) -> None:
        self.remarks.append(text)
        self.to_inform(text)


def place(shape: shapely.Geometry, origin: Floats) -> str:
    x, y = shapely.get_coordinates(shape.point_on_surface() if shape.area else shape.centroid)[0] + origin
    return f"({x:.1f}, {y:.1f})"


def extent_text(bounds: Floats) -> str:
    """As QGIS writes an extent, rounded outward to about a thousandth of its size."""
    digits = max(0, 2 - int(np.floor(np.log10((bounds[2:] - bounds[:2]).max()))))
    rounded = np.append(np.floor(bounds[:2] * 10**digits), np.ceil(bounds[2:] * 10**digits)) / 10**digits
    return ",".join(f"{value:.{digits}f}" for value in rounded[[0, 2, 1, 3]])


def report_openings(entrances: list[Spot], leaks: list[Spot], where: Callable[[Spot], str], notes: Notes) -> None:
    if entrances:
        closed = [f"{spot.width:.1f} m {where(spot)}" for spot in entrances]
        notes.inform(tr("Openings closed to the outside: {openings}").format(openings=name_some(closed)))
    message = tr(
        "About {area} m² count as outdoors, because they are open to the outside over {width} m at {place}. "
        "If they are indoors, raise MAX_OPENING above that width."
    )
    for leak in sorted(leaks, key=lambda spot: -spot.area)[:_MOST_LEAKS]:
        if leak.area >= NOTABLE_AREA:
            notes.warn(message.format(area=f"{leak.area:.0f}", width=f"{leak.width:.1f}", place=where(leak)))


def _unit_name(size: float) -> str:
    names = {
        0.001: tr("millimetres"),
        0.01: tr("centimetres"),
        1.0: tr("metres"),
        0.0254: tr("inches"),
        0.3048: tr("feet"),
    }
    return names.get(size) or tr("units of {size} m").format(size=f"{size:g}")


def report_unit(drawing: SortedDrawing, stated: float | None, is_given: bool, notes: Notes) -> None:
    guess = drawing.guess
    phrases = {
        Clue.DOOR_LEAF: tr("doors are {size} m wide"),
        Clue.WALL_GAP: tr("gaps in walls are {size} m wide"),
        Clue.WALL_THICKNESS: tr("walls are {size} m thick"),
        Clue.ROOM_WIDTH: tr("rooms are {size} m across"),
        Clue.PLAN_SIZE: tr("the plan is about {size} m long"),
    }
    sizes = (
        phrases[clue].format(size=f"{guess.clues[clue] * drawing.unit:.3g}") for clue in Clue if clue in guess.clues
    )
    values = {"unit": _unit_name(drawing.unit), "sizes": ", ".join(sizes)}
    notes.inform(tr("The drawing is read in {unit}, so that {sizes}.").format(**values))
    if is_given:
        if guess.rival is None and not 0.4 < drawing.unit / guess.size < 2.5:
            notes.warn(tr("The sizes suggest {unit}. Check UNIT_SIZE.").format(unit=_unit_name(guess.size)))
    elif not guess.is_usual:
        message = tr(
            "No usual unit fits this drawing, so {unit} are a rough estimate. Measure a wall and give UNIT_SIZE."
        )
        notes.warn(message.format(**values))
    elif stated not in (None, guess.size):
        message = tr("The header says {stated}, but the sizes fit {unit}, which are used. UNIT_SIZE overrides this.")
        notes.warn(message.format(stated=_unit_name(stated or 1.0), **values))
    elif guess.rival is not None:
        message = tr(
            "The unit is uncertain: {unit} are used, but {rival} may fit too. Check a length, and give UNIT_SIZE."
        )
        notes.warn(message.format(rival=_unit_name(guess.rival), **values))


def layer_table(verdicts: Verdicts) -> list[tuple[str, str, str]]:
    roles = {
        Role.WALL: tr("walls"),
        Role.DOOR: tr("doors"),
        Role.WINDOW: tr("windows"),
        Role.OUTLINE: tr("the building's outline"),
        Role.OUTDOORS: tr("yards and voids"),
        Role.FURNITURE: tr("furniture"),
        Role.HIDDEN: tr("switched off"),
    }
    bases = {Basis.GIVEN: tr("as given"), Basis.NAME: tr("by name"), Basis.SHAPE: tr("by shape")}
    table = []
    for layer, verdict in sorted(verdicts.items(), key=lambda item: item[1].role.value):
        why = (
            "" if verdict.role is Role.HIDDEN else bases[Basis.SHAPE if verdict.role is Role.UNKNOWN else verdict.basis]
        )
        table.append((layer, roles.get(verdict.role) or tr("not used"), why))
    return table


def report_layers(drawing: SortedDrawing, external: Sequence[str], notes: Notes) -> None:
    by_role: dict[str, list[str]] = {}
    for layer, role, _ in layer_table(drawing.verdicts):
        by_role.setdefault(role, []).append(f'"{layer}"')
    for role, layers in by_role.items():
        notes.inform(tr("Layers, {role}: {layers}").format(role=role, layers=name_some(layers)))
    guessed = [layer for layer, each in drawing.verdicts.items() if (each.role, each.basis) == (Role.WALL, Basis.SHAPE)]
    if guessed and len(drawing.verdicts) > 1:
        message = tr(
            "Only their shapes say that these layers hold walls: {layers}. Check PREVIEW, or give WALL_LAYERS."
        )
        notes.warn(message.format(layers=name_some(guessed)))
    if external:
        message = tr(
            "The drawing refers to other files, which are not read: {names}. If they hold walls, bind them first."
        )
        notes.warn(message.format(names=name_some(external)))
    if drawing.strays:
        notes.warn(
            tr("{count} entities far from the plan were left out. EXTENT chooses another part.").format(
                count=drawing.strays
            )
        )
    if drawing.surroundings:
        message = tr("{count} lines round the building were left out as frame and site. KEEP_ENCLOSED keeps them.")
        notes.warn(message.format(count=drawing.surroundings))
    if drawing.fittings:
        message = tr(
            "The walls share their layer with other things. {count} lines were left out as furniture, and some "
            "furniture may still count as wall. Check PREVIEW. KEEP_ENCLOSED takes every line as wall."
        )
        notes.warn(message.format(count=drawing.fittings))


def report_floor(level: ImportedStorey, origin: Floats, unit: float, notes: Notes) -> None:
    floor, area = level.floor, shapely.area(level.floor.spaces)
    message = tr("Floor: {area} m². Rooms: {rooms}. Doorways: {doors} between rooms, {outer} to the outside.")
    message = message.format(
        area=f"{area.sum():.1f}", rooms=len(floor.rooms), doors=len(floor.doors), outer=len(floor.entrances)
    )
    notes.inform(message if level.name is None else f"{level.name}: {message}")
    widest_first = floor.entrances.lines[np.argsort(-floor.entrances.width, kind="stable")]
    entrances = [Spot(line, width=line.length) for line in widest_first]
    report_openings(entrances, floor.leaks, lambda spot: place(spot.place, origin), notes)
    _report_left_out(level, origin, notes)
    if len(area) and level.name is None:
        _report_parts(floor.spaces, origin, unit, notes)


def _report_left_out(level: ImportedStorey, origin: Floats, notes: Notes) -> None:
    messages = {
        Exclusion.MARKED: tr("Left out, since a layer or a name marks them as outdoors or void: {areas}."),
        Exclusion.OPEN_SIDED: tr("Left out as porches, since they are open on most sides: {areas}."),
        Exclusion.RECESS: tr("Left out as alleys or recesses of the facade: {areas}."),
        Exclusion.COURTYARD: tr("Left out as courtyards, since they are empty and windows surround them: {areas}."),
        Exclusion.ISLAND: tr(
            "Left out as solids or fenced ground, being empty rings of single lines with no door: {areas}."
        ),
        Exclusion.CAVITY: tr("Left out as thick walls or shafts, since they are narrow and have no door: {areas}."),
    }
    for reason, message in messages.items():
        shapes = sorted((shape for why, shape in level.floor.left_out if why is reason), key=lambda shape: -shape.area)
        if shapes:
            text = message.format(areas=name_some([f"{shape.area:.1f} m² {place(shape, origin)}" for shape in shapes]))
            say = notes.warn if shapes[0].area >= NOTABLE_AREA else notes.inform
            say(f"{text} " + tr("KEEP_ENCLOSED keeps them."))


def _report_parts(spaces: Geometries, origin: Floats, unit: float, notes: Notes) -> None:
    area, margin = shapely.area(spaces), Grounds.ROUND_BUILDING
    buildings = polygons_of(shapely.union_all(shapely.buffer(shapely.convex_hull(spaces), margin, quad_segs=1)))
    buildings = buildings[shapely.area(buildings) > 0.1 * shapely.area(buildings).max()]
    if len(buildings) > 1:
        bounds = (shapely.bounds(buildings) + np.tile(origin, 2) + (-margin, -margin, margin, margin)) / unit
        extents = list(map(extent_text, bounds))
        message = tr(
            "The drawing shows {count} separate plans or buildings. To take one, give as EXTENT one of: {extents}"
        )
        notes.warn(message.format(count=len(buildings), extents="; ".join(extents[:20])))
    elif area.max() < 0.8 * area.sum():
        message = tr("The floor is {count} spaces that no door joins. Check PREVIEW, and in a DXF give DOOR_LAYERS.")
        notes.warn(message.format(count=len(spaces)))


def report_doubts(level: ImportedStorey, notes: Notes) -> None:
    """Signs that the walls are not what they were taken for."""
    walls, floor = Strokes.of(lines_of(level.walls)), level.floor
    if not len(walls) or not len(floor.spaces):
        return
    enclosed = np.concatenate([floor.spaces, np.array([shape for _, shape in floor.left_out], dtype=object)])
    spots = shapely.points(walls.middle[walls.sample(300)])
    apart = 1 - is_near(spots, Strokes.of(lines_of(enclosed)).lines, Wall.THICKEST_MASONRY).mean()
    if apart > 0.3:
        message = tr(
            "{percent}% of the walls bound no floor, so much of the building may be missing. "
            "Check PREVIEW; then raise MAX_OPENING, or set WALL_LAYERS, WINDOW_LAYERS or EXTENT."
        )
        notes.warn(message.format(percent=f"{100 * apart:.0f}"))
    if not len(floor.doors) + len(floor.entrances):
        notes.warn(tr("No door or opening was found, so this may not be a floor plan. Check PREVIEW."))
