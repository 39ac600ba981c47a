"""Drawing what observers see: each view in the plane, less what the picture, the shadows and the pixels rule out."""

from __future__ import annotations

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
from ..site.demand import Specification
from ..site.plan import Plan, bounds_of
from ..site.zones import on_storey
from .slivers import hulls_of

_CAMERAS_PER_BATCH = 32
_QUICK_UNION = 5000  # vertices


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
        return view_polygons(
            self.plan, self.observers.locations, self.observers.lenses(self.plan), self.progress.part(0, 0.3)
        )

    @cached_property
    def pictured(self) -> Geometries:
        """What is in each camera's picture and range, at any density and from however steep an angle."""
        views = shapely.force_2d(self._in_plane)
        for some in self.progress.part(0.3, 0.4).slices(len(views), _CAMERAS_PER_BATCH):
            camera = np.arange(some.start, some.stop)
            pinhole = camera[self.observers.optics.is_pinhole[camera] & shapely.is_geometry(views[camera])]
            planes = self._lenses.take(pinhole).half_planes(self.observers.locations.xy[pinhole])
            pictures = self._clipped_boxes(bounds_of(views[pinhole]), planes, self.plan.hair[self.floor[pinhole]])
            views[pinhole] = solid_parts(shapely.intersection(views[pinhole], pictures), self._slack[pinhole])
        if self.observers.scene.low.height.any():
            self._take_shadows_from(views)
        return solid_parts(views, self._slack)

    def _take_shadows_from(self, views: Geometries) -> None:
        scene, camera = self.observers.scene, np.flatnonzero(shapely.is_geometry(views))
        eyes = scene.eyes(
            self.observers.locations.xy[camera], self.storey[camera], self.observers.optics.height[camera]
        )
        boxes = bounds_of(views[camera])
        boxes = np.vstack([np.minimum(boxes[:2], eyes.xy.T), np.maximum(boxes[2:], eyes.xy.T)])
        shadows = scene.low.all_shadows(eyes, boxes, self.progress)
        offsets = group_offsets(shadows.viewer, len(camera))
        for index, each in enumerate(camera):
            self.progress(0.4 + 0.6 * index / len(camera))
            planes = shadows.take(np.arange(*offsets[index : index + 2])).planes(eyes.xy)
            dark = self._hidden(each, views[each : each + 1], planes, eyes.target_height[index])
            views[each] = shapely.difference(views[each], united(dark, self.progress))

    @cached_property
    def usable(self) -> Geometries:
        """`pictured`, less what is seen from too steep an angle."""
        views, nearest = self.pictured.copy(), self.observers.optics.nearest(self.observers.scene) / CHORD_DEPTH
        steep = np.flatnonzero(nearest > 0)
        views[steep] = shapely.difference(views[steep], self._discs(steep, nearest[steep]))
        return solid_parts(views, self._slack)

    @cached_property
    def views(self) -> Geometries:
        """`usable`, where it has the density that is asked for there."""
        has_heights = self.observers.optics.height.any() or self.observers.scene.low.height.any()
        if not (has_heights or self.specification.asks_density):
            return self._in_plane  # only the walls, the range and the field of view limit it
        views, zones, usual = self.usable.copy(), self.specification.zones, self.specification.density
        for storey in np.unique(self.storey):
            camera, here = np.flatnonzero(self.storey == storey), on_storey(zones.layer, storey)
            laxer = shapely.union_all(zones.layer.geometries[here & (zones.density < usual)])
            for density in np.unique([usual, *zones.density[here]]):
                asking = shapely.union_all(zones.layer.geometries[here & (zones.density == density)])
                for some in self.progress.quiet().slices(len(camera) * bool(density), _CAMERAS_PER_BATCH):
                    views[camera[some]] = self._sharp(camera[some], views[camera[some]], density, asking, laxer)
        return on_floor(self.plan, views, self.floor)

    def _sharp(
        self, camera: Ints, views: Geometries, density: float, asking: shapely.Geometry, laxer: shapely.Geometry
    ) -> Geometries:
        """Less what is too coarse in the zones `asking` for this density. The usual one holds outside the `laxer`."""
        slack, discs = self._slack[camera], self.sharp_discs(camera, density)
        if density == self.specification.density:
            spared = shapely.difference(laxer, asking)
            kept = discs if shapely.is_empty(spared) else shapely.union(discs, spared)
            return solid_parts(shapely.intersection(views, kept), slack)
        met = np.flatnonzero(shapely.intersects(asking, views))
        views[met] = shapely.difference(views[met], shapely.difference(asking, discs[met]))
        return solid_parts(views, slack)

    def sharp_discs(self, camera: Ints, density: float) -> Geometries:
        """The ground within which each of these cameras gives this density, whatever its range."""
        return self._discs(camera, self.observers.optics.sharp_radius(self.observers.scene, density)[camera])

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

    def _hidden(self, camera: int, view: Geometries, planes: list[HalfPlanes], target_height: float) -> Geometries:
        """The shadows within these `planes` that fall on one view, and the solids that the target would be inside."""
        low, count, slack = self.observers.scene.low, len(planes[0].base), self._slack[camera]
        # Neighbouring shadows meet only to within rounding, so each is grown by the slack.
        planes = [HalfPlanes(each.base - slack * each.direction[:, ::-1] * (-1, 1), each.direction) for each in planes]
        dark = self._clipped_boxes(
            np.repeat(bounds_of(view), count, axis=1), planes, np.full(count, self.plan.hair[self.floor[camera]])
        )
        is_solid = on_storey(low.layer, self.storey[camera]) & (low.height > target_height)
        dark = np.append(dark, low.footprints(is_solid).geometries)
        shapely.prepare(view[0])
        return dark[shapely.intersects(view[0], dark)]

    @staticmethod
    def _clipped_boxes(boxes: Floats, planes: list[HalfPlanes], hair: Floats) -> Geometries:
        """The part of each box, a little grown, that is inside its half-planes; empty where there is none."""
        west, south, east, north = grown(boxes, (boxes[2:] - boxes[:2]).max(axis=0, initial=0.0) / 8)
        corners = [np.column_stack(each) for each in ((west, south), (east, south), (east, north), (west, north))]
        (inside, source), _ = Convex.of(*corners).clipped(planes, np.arange(len(hair)), hair)
        found, hulls = np.full(len(hair), shapely.Polygon()), hulls_of(inside)
        is_area = shapely.area(hulls) > 0
        found[source[is_area]] = hulls[is_area]
        return found
