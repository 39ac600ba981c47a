"""The storeys of an IFC model in plan, through IfcOpenShell. All sizes are metres."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
import shapely

from ....geometry.exact.predicates import cross
from ....planning.recognition.strokes import long_axes, polygons_of
from ....planning.recognition.usual_sizes import Door, Glass, Wall
from ....support.arrays import Floats, Geometries
from ....support.messages import InputError, LimitError, tr
from ....support.progress import Progress
from .files import check_bytes, check_ending, unreadable

MOST_ELEMENTS = 100_000
_GRID = 1e-6
_SOLID_KINDS = ("IfcWall", "IfcColumn", "IfcCurtainWall")


@dataclass
class ModelStorey:
    name: str
    spaces: Geometries
    space_names: list[str | None]
    walls: Geometries  # polygons, unbroken at doors and windows
    doors: Geometries  # a line along each door, and each empty opening that reaches the floor
    glass: Geometries  # polygons: curtain walls, and the part of a wall that each window takes


@dataclass
class BuildingModel:
    storeys: list[ModelStorey]
    unit: float
    origin: Floats  # add it to get the model's own coordinates
    shapeless: list[str]  # spaces, walls and doors whose shape could not be made
    without_spaces: list[str]  # storeys with walls that are left out, since only others have spaces


@dataclass
class _Body:
    footprint: shapely.Geometry
    bottom: float
    top: float


def read_ifc(path: Path, progress: Progress) -> BuildingModel:
    model = _opened(path)
    from ifcopenshell.util.unit import calculate_unit_scale

    spaces, doors = model.by_type("IfcSpace"), model.by_type("IfcDoor")
    solids = [part for kind in _SOLID_KINDS for each in model.by_type(kind) for part in _parts(each)]
    solids = [each for each in solids if not each.is_a("IfcDoor")]
    voids = [(each.RelatedOpeningElement, each.RelatingBuildingElement) for each in model.by_type("IfcRelVoidsElement")]
    voids, windows = [(void, host) for void, host in voids if host.is_a("IfcWall")], model.by_type("IfcWindow")
    elements = {each.id(): each for each in (*spaces, *solids, *doors, *(void for void, _ in voids))}
    # The shape of a window is slow to make, and its opening says as much.
    elements |= {each.id(): each for each in windows if not each.FillsVoids}
    if len(elements) > MOST_ELEMENTS:
        message = tr('File "{name}" has over {limit} spaces, walls and doors. Export fewer storeys.')
        raise LimitError(message.format(name=path.name, limit=f"{MOST_ELEMENTS:,}"))
    bodies, origin = _bodies(list(elements.values()), progress)
    if not bodies:
        raise unreadable(path, tr("it holds no spaces and no walls. Export the architectural model."))
    walls = [bodies[key] for key in dict.fromkeys(each.id() for each in solids) if key in bodies]
    doorways = _openings([pair for pair in voids if _is_doorway(pair[0])], doors, bodies)
    glazing = _openings([pair for pair in voids if not _is_doorway(pair[0])], windows, bodies)
    curtains = {part.id() for each in model.by_type("IfcCurtainWall") for part in _parts(each)}
    glazing += [bodies[each.id()] for each in solids if each.id() in curtains and each.id() in bodies]
    spaces_drawn = [each for each in spaces if each.id() in bodies]
    storeys = []
    for name, members in _by_storey(spaces_drawn or solids, bodies):
        level = float(np.median([bodies[each.id()].bottom for each in members]))
        members = members if spaces_drawn else []
        footprints = np.array([bodies[each.id()].footprint for each in members], dtype=object)
        names = [" ".join(str(each.LongName or each.Name or "").split()) or None for each in members]
        standing = [each.footprint for each in walls if each.bottom <= level + Wall.CUT_HEIGHT <= each.top]
        passable = [
            each.footprint
            for each in doorways
            if each.bottom <= level + Door.HIGHEST_SILL and each.top >= level + Wall.CUT_HEIGHT
        ]
        axes = long_axes(np.array(passable, dtype=object))[0]
        lines = axes.take(axes.length >= Door.NARROWEST).lines
        panes = [
            each.footprint
            for each in glazing
            if each.bottom < level + Glass.HIGHEST_SILL and each.top > level + Wall.CUT_HEIGHT
        ]
        solid, glass = (polygons_of(np.array(each, dtype=object)) for each in (standing, panes))
        storeys.append(ModelStorey(name, footprints, names, solid, lines, glass))
    wanted = (*spaces, *(each for each in (*solids, *doors) if each.Representation))
    shapeless = [str(each.Name or each.GlobalId) for each in wanted if each.id() not in bodies]
    bare = set(map(_storey_of, solids)) - set(map(_storey_of, spaces_drawn)) - {None} if spaces_drawn else set()
    return BuildingModel(
        storeys, float(calculate_unit_scale(model)), origin, shapeless, sorted(str(each.Name) for each in bare)
    )


def _opened(path: Path) -> Any:
    check_bytes(path)
    check_ending(path, b"END-ISO-10303-21")
    try:
        import ifcopenshell.geom
    except ImportError:
        message = tr(
            "Reading IFC needs the Python package IfcOpenShell. Install it into the Python that runs Planform "
            "(python -m pip install ifcopenshell), or export the storey as DXF."
        )
        raise InputError(message) from None
    try:
        return ifcopenshell.open(str(path), format=".ifc")
    except (OSError, RuntimeError, ifcopenshell.Error) as error:
        raise unreadable(path, error) from None


def _parts(element: Any) -> list[Any]:
    """An element and those of which it is made, such as the panes and mullions of a curtain wall."""
    return [element, *(part for relation in element.IsDecomposedBy for part in relation.RelatedObjects)]


def _is_doorway(void: Any) -> bool:
    return all(each.RelatedBuildingElement.is_a("IfcDoor") for each in getattr(void, "HasFillings", ()))


def _bodies(elements: list[Any], progress: Progress) -> tuple[dict[int, _Body], Floats]:
    from ifcopenshell import geom

    settings = geom.settings()
    for name in ("use-world-coords", "disable-opening-subtractions"):
        # Before 0.8, settings were constants.
        settings.set(getattr(settings, name.upper().replace("-", "_"), name), True)
    bodies, origin = {}, None
    for index, element in enumerate(elements):
        progress(index / len(elements))
        if not element.Representation:
            continue
        try:
            shape = geom.create_shape(settings, element)
        except RuntimeError:
            continue
        points = np.array(shape.geometry.verts).reshape(-1, 3)
        triangles = points[np.array(shape.geometry.faces, dtype=np.int64).reshape(-1, 3), :2]
        twice_area = cross(triangles[:, 1] - triangles[:, 0], triangles[:, 2] - triangles[:, 0])
        triangles = triangles[np.abs(twice_area) > 1e-8]
        if not len(triangles):
            continue
        origin = np.round(points[0, :2]) if origin is None else origin
        if element.is_a("IfcDoor"):
            footprint = shapely.convex_hull(shapely.multipoints(points[:, :2] - origin))
        else:
            footprint = shapely.union_all(shapely.polygons(triangles - origin), grid_size=_GRID)
        bodies[element.id()] = _Body(shapely.set_precision(footprint, 0), points[:, 2].min(), points[:, 2].max())
    return bodies, np.zeros(2) if origin is None else origin


def _openings(voids: list[tuple[Any, Any]], fillings: list[Any], bodies: dict[int, _Body]) -> list[_Body]:
    """The part of a wall that each opening takes, and each door or window that has no opening."""
    found, filled = [], set()
    for void, host in voids:
        if void.id() in bodies and host.id() in bodies:
            body = bodies[void.id()]
            footprint = shapely.intersection(body.footprint, bodies[host.id()].footprint)
            if footprint.area:
                found.append(_Body(footprint, body.bottom, body.top))
                filled |= {each.RelatedBuildingElement.id() for each in getattr(void, "HasFillings", ())}
    return found + [bodies[each.id()] for each in fillings if each.id() in bodies and each.id() not in filled]


def _by_storey(elements: list[Any], bodies: dict[int, _Body]) -> list[tuple[str, list[Any]]]:
    """From the lowest up, under names that differ."""
    groups: dict[Any, list[Any]] = {}
    for element in elements:
        if element.id() in bodies:
            groups.setdefault(_storey_of(element), []).append(element)
    named: dict[str, list[Any]] = {}
    for storey in sorted(groups, key=lambda each: min(bodies[member.id()].bottom for member in groups[each])):
        name = str(storey is not None and storey.Name or tr("Storey {number}").format(number=len(named) + 1))
        named[f"{name} ({len(named) + 1})" if name in named else name] = groups[storey]
    return list(named.items())


def _storey_of(element: Any) -> Any:
    for _ in range(20):  # a damaged file may nest in a circle
        if element is None or element.is_a("IfcBuildingStorey"):
            return element
        parents = [each.RelatingStructure for each in getattr(element, "ContainedInStructure", ())]
        element = next(iter(parents + [each.RelatingObject for each in element.Decomposes]), None)
    return None
