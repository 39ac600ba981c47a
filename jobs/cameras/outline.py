"""Whether a plan is a site: open ground, whose outline is a line on the map and carries no camera."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np
import shapely

from ...geometry.shapes.flat import POINTS, POLYGONS, simple_parts
from ...planning.cameras.placement import Installation
from ...planning.site.layers import Layer
from ...planning.site.site import Site
from ...planning.site.zones import meeting, on_storey
from ...support.arrays import Bools, Geometries, Ints
from ...support.messages import tr
from ..plans.fixtures import is_imported
from ..plans.room_names import names_in
from ..plans.storeys import StoreyedLayers
from ..plans.words import any_of, plain
from ..tables.floor_fields import ROOM_LIST
from ..tables.headings import Heading
from ..tables.table import Table
from .kinds import kinds_in

_OUTDOORS = """
    site sites plot plots parcel parcels yard yards backyard farmyard scrapyard car_park carpark parking grounds
    compound outdoor outdoors grundstuck* *gelande parkplatz parcelle* parcela* dvoriste parkiraliste telek udvar
    parkolo dzialk* podworze
"""
_INDOORS = """
    floor room rooms hall office offices shop store mall warehouse building indoor interior garage underground basement
    storey deck
"""
_BUILDINGS = "building buildings house houses gebaude batiment* edifici* zgrad* epulet* budyn* budov*"
_LAND_FIELDS = Heading(("landuse", "plot", "plot id", "plot number", "parcel", "parcel id", "parcel number"))

_LEAST_SITE, _LARGEST_FLOOR, _LEAST_BUILDING = 1500.0, 100_000.0, 40.0  # square metres
_MOST_BUILT = 0.4  # of a site's area; the shops of a mall take more
_FEW_OTHERS = 3  # obstacles that are no buildings; more suggest columns or shelves
_LEAST_WIDTH, _LEAST_HEIGHT, _STRIP = 4.0, 2.5, 0.05  # metres: of a building, and to either side of an outline
_BRACKET = 0.3  # metres, by which a camera may stand off its wall


class _Obstacles(NamedTuple):
    """Those in the plan's largest polygon, with its holes."""

    outline: shapely.Polygon
    shapes: Geometries
    is_building: Bools


def sign_of_site(plan: StoreyedLayers, site: Site) -> str | None:
    """What shows that the plan is a site, if anything does."""
    floors = site.floors.parts(POLYGONS)
    if not len(floors) or len(plan.storeys.names) > 1 or is_imported(plan.table):
        return None
    largest = int(np.argmax(shapely.area(floors.geometries)))
    # "Floor plan" is what our own tool calls its result, indoors or not.
    words = f"{plain(plan.table.origin.layer)} {_words_of(plan.table)[floors.feature[largest]]}".replace(
        "floor plan", ""
    )
    outdoors, indoors = any_of(_OUTDOORS).search(words), any_of(_INDOORS).search(words)
    if outdoors and not indoors:
        return tr('it is called "{word}"').format(word=outdoors[0])
    land = _LAND_FIELDS.find(plan.table.attributes.names)
    if land is not None and not indoors and plan.table.values(land.name)[floors.feature[largest]]:
        return tr('it has the field "{field}"').format(field=land.name)
    obstacles = _obstacles_in(floors.geometries[largest], site)
    if obstacles.is_building.any() and "OBSTACLES" in plan.tables and _holds_buildings(plan.tables["OBSTACLES"]):
        return tr("its obstacles are called buildings")
    is_of_rooms = plan.table.has_field(ROOM_LIST)
    if (outdoors or not (indoors or is_of_rooms)) and _is_open_ground(obstacles, site):
        return tr("it is large and open, with obstacles of the size of buildings")
    return None


def outline_note(sign: str | None) -> str:
    if sign is None:
        return tr('The outline of the plan is taken to be a wall. For open ground, set OUTLINE to "open".')
    message = tr(
        "The plan is taken to be open ground, since {sign}. Cameras go on its outline only where nothing else will do, "
        'and then need poles. If the outline is a wall, set OUTLINE to "wall".'
    )
    return message.format(sign=sign)


def _words_of(table: Table) -> list[str]:
    """By feature, its name and its kind. Looking at them does not count as using them."""
    names = names_in(replace(table, used=set()))
    return [plain(" ".join([name or "", *kinds])) for name, kinds in zip(names, kinds_in(table))]


def _holds_buildings(table: Table) -> bool:
    if any_of(_BUILDINGS).search(plain(table.origin.layer)):
        return True
    tags = replace(table, used=set()).values_under(Heading(("building",)))
    is_tagged = 2 * sum(map(bool, tags)) > len(table)
    return is_tagged or any(map(any_of(_BUILDINGS).search, set(_words_of(table))))


def _obstacles_in(floor: shapely.Polygon, site: Site) -> _Obstacles:
    rings = shapely.polygons(shapely.get_rings(shapely.force_2d(floor)))
    shapes, item = simple_parts(site.obstacles.geometries, POLYGONS)
    shapely.prepare(rings[0])
    is_inside = shapely.intersects(rings[0], shapely.point_on_surface(shapes))
    height = np.append(site.obstacle_height[item[is_inside]], np.full(len(rings) - 1, np.nan))
    shapes = np.append(shapes[is_inside], rings[1:])
    is_building = ~(height < _LEAST_HEIGHT) & (site.ground.areas(shapes) >= _LEAST_BUILDING)
    cores = shapely.buffer(shapes[is_building], -_LEAST_WIDTH / 2 * site.ground.metre_at(floor), quad_segs=1)
    is_building[is_building] = ~shapely.is_empty(cores)
    return _Obstacles(rings[0], shapes, is_building)


def _is_open_ground(obstacles: _Obstacles, site: Site) -> bool:
    outline, shapes, is_building = obstacles
    area = site.ground.areas(np.array([outline]))[0]
    return bool(
        area >= _LEAST_SITE
        and (area > _LARGEST_FLOOR or shapely.area(shapes).sum() <= _MOST_BUILT * outline.area)
        and (~is_building).sum() <= max(_FEW_OTHERS, is_building.sum())
        and shapely.contains_properly(outline, shapes[is_building]).any()
    )


def bare_outline(plan: StoreyedLayers, site: Site, camera_height: float, candidates: Layer | None) -> Layer:
    """Strips along the outline of the open ground, but for where a wall stands on it or the user put a candidate."""
    strips, firm = _open_and_firm(plan, site, camera_height, candidates)
    tree = shapely.STRtree(firm.geometries)
    for index, ring in enumerate(shapely.get_exterior_ring(strips.geometries)):
        plan.job.progress.check()
        width = _STRIP * site.ground.metre_at(ring)
        strip = shapely.buffer(ring, width, join_style="mitre")
        near = tree.query(strip, "intersects")
        near = firm.geometries[near[on_storey(firm, strips.storey[index])[near]]]
        strips.geometries[index] = shapely.difference(strip, shapely.union_all(shapely.buffer(near, width / 5)))
    return strips.parts(POLYGONS)


def is_in_the_open(
    plan: StoreyedLayers, site: Site, installation: Installation, points: Geometries, storey: Ints
) -> Bools:
    """Whether a camera has no wall to hang on, and is at no candidate point."""
    ground, firm = _open_and_firm(plan, site, installation.height, installation.constraints.candidates)
    ground.geometries = shapely.difference(_shells(ground), ground.geometries)  # its holes are buildings
    metre = np.array([site.ground.metre_at(point) for point in points])
    held, _ = meeting(Layer.joined([firm, ground]), shapely.buffer(points, _BRACKET * metre), storey)
    return ~np.isin(np.arange(len(points)), held)


def _open_and_firm(
    plan: StoreyedLayers, site: Site, camera_height: float, candidates: Layer | None
) -> tuple[Layer, Layer]:
    """(The polygons of open ground, all that can carry a camera)."""
    floors = site.floors.parts(POLYGONS)
    floors.geometries = shapely.force_2d(floors.geometries)
    is_house = _is_house(floors, plan.table)
    walls = site.obstacles.take(~(site.obstacle_height < (camera_height or _LEAST_HEIGHT)))
    points = (candidates or Layer.empty()).parts(POINTS)
    return floors.take(~is_house), Layer.joined([walls, floors.take(is_house), points])


def _shells(floors: Layer) -> Geometries:
    return shapely.polygons(shapely.get_exterior_ring(floors.geometries))


def _is_house(floors: Layer, table: Table) -> Bools:
    """A site's plan may hold the insides of its buildings too: in a hole of the ground, or beside it and so named."""
    shells, words = _shells(floors), _words_of(table)
    is_named = [any_of(_INDOORS).search(each) and not any_of(_OUTDOORS).search(each) for each in words]
    is_house = np.array(list(map(bool, is_named)))[floors.feature]
    is_house[np.argmax(shapely.area(floors.geometries))] = False
    outer, inner = shapely.STRtree(shells).query(shells, "contains_properly")
    is_house[inner[floors.storey[inner] == floors.storey[outer]]] = True
    return is_house
