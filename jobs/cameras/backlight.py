"""Which cameras film faces against the light of a window or an entrance."""

from __future__ import annotations

from dataclasses import replace
from itertools import product

import numpy as np
import shapely

from ...geometry.shapes.flat import LINES, POLYGONS, simple_parts
from ...planning.coverage.drawn_views import DrawnViews, solid_parts
from ...planning.site.layers import Layer
from ...planning.site.locations import steps_from
from ...planning.site.plan import Plan
from ...planning.site.zones import meeting, on_storey
from ...support.arrays import Bools, Floats, Geometries, Ints
from .audit import Audit

_FACE_DENSITY = 250.0  # pixels a metre
_LOWEST_FACE = 1.0  # metres; a lower target is a number plate
_FURTHEST_LIGHT = 10.0  # metres behind a face
_THICKEST_WALL = 0.6  # metres; glass and doors are drawn inside their walls
_RIGHT_BEHIND = 1.0  # metres from a zone to the wall that holds its entrance
_GRID = np.array(list(product((1 / 6, 1 / 2, 5 / 6), repeat=2)))


def backlit(audit: Audit) -> Bools:
    """By row: whether a line of sight through a face that the camera serves goes on to a window or an entrance."""
    plan, drawn, low = audit.design.plan, audit.drawn, audit.design.cameras.scene.low
    found, (camera, zone, served) = np.zeros(len(drawn.floor), dtype=bool), _served_faces(audit)
    fixtures = audit.inputs.fixtures
    lights = Layer.joined([fixtures.glass, fixtures.entrances, low.layer.take(low.height == 0).parts(LINES)])
    for storey in np.unique(drawn.storey[camera]).tolist():
        here, bright = np.flatnonzero(drawn.storey[camera] == storey), lights.geometries[on_storey(lights, storey)]
        walls = _Walls(plan, storey)
        if not len(bright):
            here = here[(zone[here] >= 0) & (not audit.inputs.is_site)]
            found[camera[here[_is_entrance(audit, zone[here], walls)]]] = True
            continue
        for some in drawn.progress.quiet().slices(len(here), 50):
            viewer, faces = np.repeat(camera[here[some]], len(_GRID)), _spread_over(served[here[some]])
            step = (plan.ground.frames(faces) @ (faces - drawn.observers.locations.xy[viewer])[:, :, None])[:, :, 0]
            bearing = np.arctan2(*step.T)
            beyond = _rays(plan, faces, bearing, walls.distance(faces, bearing) + _THICKEST_WALL)
            found[viewer[shapely.STRtree(bright).query(beyond, "intersects")[0]]] = True
    return found


def _served_faces(audit: Audit) -> tuple[Ints, Ints, Geometries]:
    """(Row, zone or -1, what it sees there as is asked) wherever faces are to be known."""
    zones, drawn = audit.zones, audit.drawn
    is_for_faces = (zones.density >= _FACE_DENSITY) | ~np.isnan(zones.facing)
    chosen = np.flatnonzero(is_for_faces & ~(zones.target_height < _LOWEST_FACE) & audit.zone_is_asked)
    outlines = replace(zones.layer, geometries=audit.zone_outlines)
    if len(zones.layer.take(chosen).parts(LINES)):  # views heed only what areas ask for
        specification = replace(drawn.specification, zones=replace(zones, layer=outlines))
        drawn = DrawnViews(drawn.plan, drawn.observers, specification, drawn.progress.quiet())
    camera, item = meeting(outlines.take(chosen), drawn.views, drawn.storey)
    zone = chosen[item]
    # A view only borders on a zone that it does not serve.
    served = shapely.intersection(drawn.views[camera], outlines.geometries[zone])
    served = solid_parts(served, 4 * drawn.plan.slack[drawn.floor[camera]])
    is_real = shapely.is_geometry(served)
    whole = np.flatnonzero(shapely.is_geometry(drawn.views) & (audit.density >= _FACE_DENSITY))
    return (
        np.append(camera[is_real], whole),
        np.append(zone[is_real], np.full(len(whole), -1)),
        np.append(served[is_real], drawn.views[whole]),
    )


def _spread_over(shapes: Geometries) -> Floats:
    """As many points of each shape as the grid has."""
    boxes = shapely.bounds(shapes)[:, None]
    grid = shapely.points(boxes[..., :2] + _GRID * (boxes[..., 2:] - boxes[..., :2]))
    return shapely.get_coordinates(shapely.shortest_line(shapes[:, None], grid).ravel())[::2]


def _rays(plan: Plan, xy: Floats, bearing: Floats, metres: Floats) -> Geometries:
    return shapely.linestrings(np.stack([xy, steps_from(plan, xy, bearing[:, None], metres[:, None])], axis=1))


class _Walls:
    """Of one storey."""

    def __init__(self, plan: Plan, storey: int) -> None:
        walls = plan.walls[plan.storey_of(plan.walls // 3) == storey]
        self._plan, self._tree = plan, shapely.STRtree(shapely.linestrings(np.stack(plan.ends(walls), axis=1)))
        floors = simple_parts(plan.floors.geometries[on_storey(plan.floors, storey)], POLYGONS)[0]
        self._indoors = shapely.STRtree(shapely.polygons(shapely.get_exterior_ring(floors)))

    def distance(self, xy: Floats, bearing: Floats) -> Floats:
        """Metres to the first wall, and no more than light matters."""
        metres = np.full(len(xy), _FURTHEST_LIGHT)
        rays = _rays(self._plan, xy, bearing, metres)
        ray, wall = self._tree.query(rays, "intersects")
        hits, hit = shapely.get_coordinates(
            shapely.intersection(rays[ray], self._tree.geometries[wall]), return_index=True
        )
        np.minimum.at(metres, ray[hit], self._plan.ground.distances(xy[ray[hit]], hits))
        return metres

    def is_outdoors(self, xy: Floats) -> Bools:
        return ~np.isin(np.arange(len(xy)), self._indoors.query(shapely.points(xy), "intersects")[0])


def _is_entrance(audit: Audit, zone: Ints, walls: _Walls) -> Bools:
    """On a plan that knows no doors: whether people in each zone have an outer wall right behind them."""
    plan, outlines, facing = audit.design.plan, audit.zones.layer.geometries[zone], audit.zones.facing[zone]
    middle, back = shapely.get_coordinates(shapely.point_on_surface(outlines)), np.radians(np.nan_to_num(facing) + 180)
    inside = plan.ground.lengths(shapely.intersection(_rays(plan, middle, back, np.full(len(zone), 100.0)), outlines))
    # From a little ahead, since a zone that is a line may lie on the wall.
    start = steps_from(plan, middle, back[:, None], -_RIGHT_BEHIND / 10)
    metres = walls.distance(start, back)
    beyond = steps_from(plan, start, back[:, None], metres[:, None] + _THICKEST_WALL)
    return ~np.isnan(facing) & (metres <= inside + _RIGHT_BEHIND) & walls.is_outdoors(beyond)
