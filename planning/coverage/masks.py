"""What cameras film of private zones. Coverage errs toward seeing less, but this errs toward seeing more."""

from __future__ import annotations

from dataclasses import replace
from itertools import combinations
from typing import NamedTuple

import numpy as np
import shapely

from ...geometry.shapes.convex import HalfPlanes
from ...support.arrays import Bools, Floats, Geometries, Ints, no_geometries, no_ints, run_heads, stable_order
from ..optics.facets import Facets, bulging_facets
from ..optics.lenses import Lenses, LensKind, Optics
from ..sight.views import view_polygons
from ..site.needs import PRIVATE_HEIGHT
from ..site.zones import meeting
from .drawn_views import DrawnViews, solid_parts

_LEVELS = np.linspace(0.0, PRIVATE_HEIGHT, 5)  # between two, only what is hidden at the upper one counts as hidden
LEAST_MASK = 1e-4  # square metres
_CURVE_MARGIN = 0.2  # degrees, which make up for the facets of a curved picture
_PAIRS_PER_BATCH = 16


class Masks(NamedTuple):
    """The ground above which each camera has some of each private zone in its picture, sorted by camera."""

    camera: Ints
    zone: Ints
    shapes: Geometries
    area: Floats  # square metres


def filming(optics: Optics) -> Optics:
    """A PTZ may be turned any way."""
    is_ptz = optics.kind == LensKind.PTZ
    is_curved = (optics.is_fisheye | optics.is_panoramic) & optics.has_picture
    width = np.where(is_ptz, 360, np.minimum(optics.field_of_view + _CURVE_MARGIN * is_curved, 360))
    height = np.where(is_ptz, 180, optics.vertical_angle + _CURVE_MARGIN * is_curved)
    return replace(
        optics, field_of_view=width, vfov=height, kind=np.where(optics.is_fisheye, LensKind.FISHEYE, optics.kind)
    )


def filming_facets(lenses: Lenses) -> Facets:
    """On the map, ascending by camera, for lenses whose optics are `filming`."""
    optics = lenses.optics
    width, height, bulges, _ = optics.picture()
    flat, curved = np.flatnonzero(bulges), np.flatnonzero(~bulges)
    fans = bulging_facets(width[flat], height[flat])
    others = optics.take(curved).facets(PRIVATE_HEIGHT)
    fans.camera, others.camera = flat[fans.camera], curved[others.camera]
    facets = Facets.joined([fans, others])
    return lenses.on_map(facets.take(stable_order(facets.camera)))


def may_need_masks(drawn: DrawnViews) -> Bools:
    """Whether a private zone is in sight of each camera's place, whatever its lens."""
    zones, locations = drawn.specification.zones, drawn.observers.locations
    if not zones.private.any() or not len(locations):
        return np.zeros(len(locations), dtype=bool)
    is_new = run_heads(locations.triangle, *locations.xy.T)
    views = view_polygons(drawn.plan, locations.take(is_new), None, drawn.progress.quiet())
    place, _ = meeting(zones.areas(zones.private), views, drawn.storey[is_new])
    return np.isin(np.cumsum(is_new) - 1, place)


def masks_of(drawn: DrawnViews) -> Masks:
    """From the floor to 2 m, at any density and angle."""
    plan, zones = drawn.plan, drawn.specification.zones
    private = np.flatnonzero(zones.private & (shapely.area(zones.layer.geometries) > 0))
    if not len(private):
        return Masks(no_ints(), no_ints(), no_geometries(), np.empty(0))
    locations, progress = drawn.observers.locations, drawn.progress.quiet()
    lenses = Lenses.of(plan.ground.frames(locations.xy), filming(drawn.observers.optics))
    views = shapely.force_2d(view_polygons(plan, locations, lenses, progress))
    camera, zone = meeting(zones.layer.take(private), views, drawn.storey)
    shapes = shapely.intersection(views[camera], zones.layer.geometries[private[zone]])
    shapes = solid_parts(shapes, plan.slack[drawn.floor[camera]])
    in_sight = np.flatnonzero(shapely.is_geometry(shapes))
    for some in progress.slices(len(in_sight), _PAIRS_PER_BATCH):
        pair = in_sight[some]
        shapes[pair] = _filmed(drawn, camera[pair], lenses.take(camera[pair]), shapes[pair])
    area = plan.ground.areas(shapes)
    return Masks(*(column[area > LEAST_MASK] for column in (camera, private[zone], shapes, area)))


def _filmed(drawn: DrawnViews, camera: Ints, lenses: Lenses, shapes: Geometries) -> Geometries:
    scene, height, facets = drawn.observers.scene, lenses.optics.height, filming_facets(lenses)
    levels, found = _LEVELS if scene.low.height.any() else _LEVELS[[0, -1]], []
    for low, high in zip(levels, levels[1:]):
        planes = _over(
            facets, drawn.observers.locations.xy[camera], *((height - z) * (height > 0) for z in (high, low))
        )
        found.append(drawn.within(camera, shapes, facets.camera, planes))
        if scene.low.height.any():
            found[-1] = drawn.unshadowed(camera, found[-1], replace(scene, target_height=high), drawn.progress.quiet())
    return solid_parts(shapely.union_all(found, axis=0), drawn.plan.slack[drawn.floor[camera]])


def _over(facets: Facets, eyes: Floats, least: Floats, most: Floats) -> list[HalfPlanes]:
    """The ground above which a facet holds a point at some drop between these two (Fourier-Motzkin elimination)."""
    planes, normals = [], facets.normals.transpose(1, 0, 2)
    by_facet, eye = np.arange(len(facets)), eyes[facets.camera]
    for normal in normals:
        drop = np.where(normal[:, 2] > 0, most[facets.camera], least[facets.camera])
        planes += Facets(by_facet, normal[:, None]).half_planes(eye, drop)
    for first, second in combinations(normals, 2):
        inward = (np.abs(second[:, 2:]) * first + np.abs(first[:, 2:]) * second)[:, :2]
        planes.append(HalfPlanes.along(eye, inward[:, ::-1] * (1, -1) * (first[:, 2:] * second[:, 2:] < 0)))
    return planes
