"""Drawing what observers see: each view in the plane, less what the picture, the shadows and the pixels rule out."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property

import numpy as np
import shapely

from ...geometry.shapes.boxes import grown
from ...geometry.shapes.convex import Convex, HalfPlanes
from ...geometry.shapes.flat import POLYGONS, Polygons, collected, ring_polygons, simple_parts
from ...geometry.shapes.local_frames import metres_per_map_unit
from ...support.arrays import Floats, Geometries, Ints, group_offsets
from ...support.progress import SILENT, Progress
from ...support.threads import cancellable
from ..optics.lenses import ARC_STEP, CHORD_DEPTH, TURN
from ..optics.observers import Observers
from ..sight.views import view_polygons
from ..site.layers import Layer, share_a_storey
from ..site.needs import ANY_ANGLE, SightNeed, Specification, facing_planes
from ..site.plan import Plan, bounds_of
from ..site.scene import Scene
from .slivers import hulls_of

_CAMERAS_PER_BATCH = 64
_QUICK_UNION, _SMALL_PART = 5000, 200  # vertices


def solid_parts(shapes: Geometries, slack: Floats) -> Geometries:
    """The polygons of each shape, less those as thin as a rounding error; None where none is left."""
    parts, source = simple_parts(shapes, POLYGONS)
    is_solid = shapely.area(parts) > shapely.length(parts) * slack[source]
    return collected(parts[is_solid], source[is_solid], len(shapes))


def united(shapes: Geometries, progress: Progress) -> shapely.Geometry:
    if shapely.get_num_coordinates(shapes).sum() <= _QUICK_UNION:
        return shapely.union_all(shapes)
    return cancellable(lambda: shapely.union_all(shapes), progress)


def on_floor(plan: Plan, shapes: Geometries, floor: Ints) -> Geometries:
    """Flat polygons, each in a floor, as MultiPolygons with the heights of the floor."""
    if plan.mesh.z is None:
        return shapes
    polygons = plan.draped(Polygons.from_shapely(shapes), floor)
    return collected(polygons.parts_to_shapely(), polygons.part_feature, len(shapes))


class _Region:
    """An overlay takes as long as its shapes are large, so each view is given only the part that is near to it."""

    def __init__(self, shape: shapely.Geometry) -> None:
        self._tree = shapely.STRtree(simple_parts(np.array([shape]), POLYGONS)[0])

    def near(self, views: Geometries) -> Geometries:
        view, part = self._tree.query(views, "intersects")
        parts = self._tree.geometries[part]
        large = np.flatnonzero(shapely.get_num_coordinates(parts) > _SMALL_PART)
        parts[large] = shapely.intersection(parts[large], shapely.box(*_roomy(bounds_of(views[view[large]]))))
        parts, source = simple_parts(parts, POLYGONS)
        found = collected(parts, view[source], len(views))
        return np.where(shapely.is_missing(found), shapely.Polygon(), found)


class DrawnViews:
    """Each is a MultiPolygon by camera, or None where a camera sees nothing."""

    def __init__(
        self, plan: Plan, observers: Observers, specification: Specification, progress: Progress = SILENT
    ) -> None:
        self.plan, self.observers, self.specification, self.progress = plan, observers, specification, progress
        self.floor = plan.floor[observers.locations.triangle]
        self.storey, self._slack = plan.floors.storey[self.floor], plan.slack[self.floor]
        self._lenses = observers.all_lenses(plan)

    @cached_property
    def _in_plane(self) -> Geometries:
        lenses = None if self.observers.sees_all_round else self._lenses
        return view_polygons(self.plan, self.observers.locations, lenses, self.progress.part(0, 0.3))

    @cached_property
    def _pictured(self) -> Geometries:
        return self._pictures(np.arange(len(self.observers)), self.observers.scene, self.progress.part(0.3, 1))

    def _pictures(self, camera: Ints, scene: Scene, progress: Progress) -> Geometries:
        """What is in each camera's picture and range, at any density and from however steep an angle."""
        views, xy, slack = shapely.force_2d(self._in_plane[camera]), self.observers.locations.xy, self._slack[camera]
        tilted = np.flatnonzero(self.observers.optics.has_picture[camera] & shapely.is_geometry(views))
        for some in progress.part(0, 0.15).slices(len(tilted), _CAMERAS_PER_BATCH):
            row, own = tilted[some], camera[tilted[some]]
            lenses = self._lenses.take(own)
            facets = lenses.facets(scene.target_height)
            planes = facets.half_planes(xy[own], lenses.optics.drop(scene))
            views[row] = self.within(own, views[row], facets.camera, planes)
        if scene.low.height.any():
            views = self.unshadowed(camera, views, scene, progress.part(0.15, 1))
        return solid_parts(views, slack)

    def within(self, camera: Ints, views: Geometries, owner: Ints, planes: list[HalfPlanes]) -> Geometries:
        """The part of each view that is in one of its convex sets. `owner` ascends, and gives the view of each set."""
        slack, offsets = self._slack[camera], group_offsets(owner, len(views))
        # Neighbouring sets meet only to within rounding.
        planes = _widened(planes, (slack * (np.diff(offsets) > 1))[owner, None])
        parts = _clipped_boxes(bounds_of(views)[:, owner], planes, self.plan.hair[self.floor[camera[owner]]])
        whole = parts if len(parts) == len(views) else list(map(shapely.union_all, np.split(parts, offsets[1:-1])))
        return solid_parts(shapely.intersection(views, whole), slack)

    @cached_property
    def _solids(self) -> tuple[Layer, shapely.STRtree]:
        """The footprints of the low obstacles. Their `feature` is the obstacle."""
        layer = self.observers.scene.low.layer
        solids = replace(layer, feature=np.arange(len(layer))).parts(POLYGONS)
        return solids, shapely.STRtree(solids.geometries)

    def unshadowed(self, camera: Ints, views: Geometries, scene: Scene, progress: Progress) -> Geometries:
        """Less what low obstacles hide."""
        row, views = np.flatnonzero(shapely.is_geometry(views)), views.copy()
        own, boxes = camera[row], bounds_of(views[row])
        eyes = scene.eyes(self.observers.locations.xy[own], self.storey[own], self.observers.optics.height[own])
        boxes = np.vstack([np.minimum(boxes[:2], eyes.xy.T), np.maximum(boxes[2:], eyes.xy.T)])
        shadows = scene.low.all_shadows(eyes, boxes, progress)
        offsets, (solids, tree) = group_offsets(shadows.viewer, len(row)), self._solids
        for some in progress.slices(len(row), _CAMERAS_PER_BATCH):
            cast = shadows.take(np.arange(offsets[some.start], offsets[some.stop]))
            viewer, caster = cast.viewer - some.start, own[cast.viewer]
            planes = _widened(cast.planes(eyes.xy), self._slack[caster, None])  # neighbours meet only within rounding
            seen = views[row[some]]
            dark = _clipped_boxes(bounds_of(seen)[:, viewer], planes, self.plan.hair[self.floor[caster]])
            shapely.prepare(seen)
            falls = shapely.intersects(seen[viewer], dark)
            # A target cannot be inside a solid.
            near, solid = tree.query(seen, "intersects")
            is_tall = scene.low.height[solids.feature[solid]] > eyes.target_height[some][near]
            is_tall &= share_a_storey(solids.storey[solid], eyes.storey[some][near])
            dark, viewer = (
                np.append(dark[falls], solids.geometries[solid[is_tall]]),
                np.append(viewer[falls], near[is_tall]),
            )
            for each in np.unique(viewer):
                progress.check()
                views[row[some][each]] = shapely.difference(seen[each], united(dark[viewer == each], progress))
        return views

    @cached_property
    def usable(self) -> Geometries:
        """What is in each camera's picture and range, at any density, and not seen from too steep an angle."""
        views, scene = self._pictured.copy(), self.observers.scene
        steep = np.flatnonzero(self.observers.optics.nearest(scene) > 0)
        views[steep] = shapely.difference(views[steep], self._steep_discs(steep, scene))
        return solid_parts(views, self._slack)

    @cached_property
    def views(self) -> Geometries:
        """What each camera sees as it has to be seen there."""
        specification, optics, scene = self.specification, self.observers.optics, self.observers.scene
        is_directed = not np.isnan(specification.zones.facing).all()
        if not (optics.height.any() or scene.low.height.any() or specification.asks_density or is_directed):
            return self._in_plane  # only the walls, the range and the field of view limit it
        views, usual = self._pictured.copy(), SightNeed(scene, specification.density)
        for storey in np.unique(self.storey):
            here, regions = np.flatnonzero(self.storey == storey), specification.regions(storey)
            special = _Region(shapely.union_all([region for region, _ in regions]))
            for some in self._batches(here if usual.density or scene.max_down_angle < 90 else here[:0]):
                kept = self._served(some, usual)
                kept = shapely.union(kept, special.near(self._in_plane[some])) if regions else kept
                views[some] = solid_parts(shapely.intersection(views[some], kept), self._slack[some])
            for shape, needs in regions:
                region = _Region(shape)
                shapely.prepare(shape)
                for some in self._batches(here[shapely.intersects(shape, self._in_plane[here])]):
                    near = region.near(self._in_plane[some])
                    views[some] = solid_parts(self._as_needed(some, views[some], near, needs), self._slack[some])
        return on_floor(self.plan, views, self.floor)

    def _batches(self, camera: Ints) -> Iterator[Ints]:
        return (camera[some] for some in self.progress.quiet().slices(len(camera), _CAMERAS_PER_BATCH))

    def _as_needed(self, camera: Ints, views: Geometries, region: Geometries, needs: list[SightNeed]) -> Geometries:
        """In the region, which is by camera, only what meets one of its needs."""
        served = [self._served(camera, need) for need in needs]
        if all(need.scene.target_height == self.observers.scene.target_height for need in needs):
            return shapely.difference(views, shapely.difference(region, shapely.union_all(served, axis=0)))
        pictures = [self._pictures(camera, need.scene, self.progress.quiet()) for need in needs]
        seen = [solid_parts(each, self._slack[camera]) for each in shapely.intersection(pictures, served)]
        inside = solid_parts(shapely.intersection(shapely.union_all(seen, axis=0), region), self._slack[camera])
        return shapely.union_all([shapely.difference(views, region), inside], axis=0)

    def _served(self, camera: Ints, need: SightNeed) -> Geometries:
        """The ground that is near enough, not too steeply below, and faces each camera."""
        metres = self.observers.optics.take(camera).sharp_radius(need.scene, need.density)
        ground = shapely.difference(self._discs(camera, metres), self._steep_discs(camera, need.scene))
        if need.max_angle < ANY_ANGLE:
            row = np.flatnonzero(~shapely.is_empty(ground))
            xy, one = self.observers.locations.xy[camera[row]], np.ones(len(row))
            planes = facing_planes(xy, self.plan.ground.frames(xy), need.facing * one, need.max_angle * one)
            ground[row] = self.within(camera[row], ground[row], np.arange(len(row)), planes)
        return np.where(shapely.is_missing(ground), shapely.Polygon(), ground)

    def _steep_discs(self, camera: Ints, scene: Scene) -> Geometries:
        return self._discs(camera, self.observers.optics.take(camera).nearest(scene) / CHORD_DEPTH)

    def sharp_discs(self, camera: Ints, density: float) -> Geometries:
        """The ground within which each of these cameras gives this density, whatever its range."""
        return self._discs(camera, self.observers.optics.take(camera).sharp_radius(self.observers.scene, density))

    def _discs(self, camera: Ints, metres: Floats) -> Geometries:
        """With the chords that coverage is measured by."""
        count, whole = round(TURN / ARC_STEP), 4 * self.plan.extent[self.floor[camera]]
        scale = metres_per_map_unit(self._lenses.frames[camera])
        metres = np.minimum(metres, whole * scale)
        viewer, angle = np.repeat(camera, count), np.tile(np.arange(count) * ARC_STEP, len(camera))
        rim = self.observers.locations.xy[viewer] + self._lenses.to_map(viewer, angle, np.repeat(metres, count))
        discs = ring_polygons(rim, count * np.arange(len(camera) + 1, dtype=np.int64))
        discs[metres <= 1e3 * self._slack[camera] * scale] = shapely.Polygon()
        return discs


def _widened(planes: list[HalfPlanes], by: Floats | float) -> list[HalfPlanes]:
    return [HalfPlanes(each.base - by * each.direction[:, ::-1] * (-1, 1), each.direction) for each in planes]


def _roomy(boxes: Floats) -> Floats:
    return grown(boxes, (boxes[2:] - boxes[:2]).max(axis=0, initial=0.0) / 8)


def _clipped_boxes(boxes: Floats, planes: list[HalfPlanes], hair: Floats) -> Geometries:
    """The part of each box, a little grown, that is inside its half-planes; empty where there is none."""
    west, south, east, north = _roomy(boxes)
    corners = [np.column_stack(each) for each in ((west, south), (east, south), (east, north), (west, north))]
    (inside, source), _ = Convex.of(*corners).clipped(planes, np.arange(len(hair)), hair)
    found, hulls = np.full(len(hair), shapely.Polygon()), hulls_of(inside)
    is_area = shapely.area(hulls) > 0
    found[source[is_area]] = hulls[is_area]
    return found
