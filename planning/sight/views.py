"""Views as polygons."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import shapely

from ...geometry.exact.crossings import crossing_points
from ...geometry.shapes.flat import POLYGONS, collected, ring_polygons, simple_parts, with_z
from ...geometry.shapes.validity import is_valid
from ...geometry.shapes.vertices import same_points
from ...geometry.triangulation.mesh import next_side
from ...support.arrays import (
    Floats,
    Geometries,
    Ints,
    cyclic_next,
    find_sorted,
    group_offsets,
    no_geometries,
    rows,
    stable_order,
    walk_cycles,
)
from ...support.progress import SILENT, Progress
from ..optics.lenses import Lenses
from ..site.locations import Locations
from ..site.plan import Plan
from .expansion import Cones, sights
from .limited_views import limited_outline

AT_VIEWER = -1


@dataclass
class Outline:
    """Stretches of wall, anticlockwise round each viewer. One on a wall also has a stretch of no length at itself."""

    viewer: Ints  # ascending
    side: Ints  # or AT_VIEWER
    start: Floats
    end: Floats


def outline_of(plan: Plan, locations: Locations, ends: Cones) -> Outline:
    """Neighbouring cones share the vertex of the ray between them, which links them with no sorting by angle."""
    mesh, vertex_count = plan.mesh, len(plan.mesh.xy)
    key = ends.viewer * vertex_count + ends.right
    order = np.argsort(key)
    ends, key = ends.take(order), key[order]
    successor = find_sorted(key, ends.viewer * vertex_count + ends.left)
    last = np.flatnonzero(successor < 0)
    first = np.flatnonzero(np.bincount(successor[successor >= 0], minlength=len(ends)) == 0)
    successor[last] = len(ends) + np.arange(len(last))
    walk, _ = walk_cycles(np.append(successor, first))

    points = []
    for ray, wall_end in ((ends.right, ends.place), (ends.left, next_side(ends.place))):
        point = rows(mesh.xy, ray)
        far = np.flatnonzero(ray != mesh.corner[wall_end])
        point[far] = crossing_points(rows(locations.xy, ends.viewer[far]), point[far], *plan.ends(ends.place[far]))
        points.append(rows(np.concatenate([point, locations.xy[ends.viewer[last]]]), walk))
    viewer, side = np.append(ends.viewer, ends.viewer[last]), np.append(ends.place, np.full(len(last), AT_VIEWER))
    return Outline(viewer[walk], side[walk], *points)


def view_polygons(
    plan: Plan, locations: Locations, lenses: Lenses | None = None, progress: Progress = SILENT
) -> Geometries:
    """A valid MultiPolygon for each location, or None where it sees no area."""
    views = no_geometries(len(locations))
    for batch, sight in sights(plan, locations, None if lenses is None else lenses.reach(), progress):
        some = locations.take(batch)
        outline = outline_of(plan, some, sight.ends)
        viewer, start, end = outline.viewer, outline.start, outline.end
        triangle = np.where(outline.side == AT_VIEWER, some.triangle[viewer], outline.side // 3)
        if lenses is not None:
            stretch, start, end = limited_outline(some.xy, lenses.take(batch), viewer, start, end)
            viewer, triangle = viewer[stretch], triangle[stretch]
        xy = np.hstack([start, end]).reshape(-1, 2)
        z = None
        if plan.mesh.z is not None:
            at_viewer = same_points(xy, rows(some.xy, np.repeat(viewer, 2)))
            z = plan.heights(xy, np.where(at_viewer, np.repeat(some.triangle[viewer], 2), np.repeat(triangle, 2)))
        views[batch] = _valid_polygons(with_z(xy, z), np.repeat(viewer, 2), len(some))
    return views


def _valid_polygons(points: Floats, viewer: Ints, count: int) -> Geometries:
    """Rounding can fold a sliver of a view over, and a camera on a wall can have a view in two parts."""
    keep = ~same_points(points, rows(points, cyclic_next(group_offsets(viewer, count))))
    keep &= np.bincount(viewer[keep], minlength=count)[viewer] > 2
    order = np.flatnonzero(keep)[stable_order(viewer[keep])]
    offsets = np.unique(group_offsets(viewer[order], count))
    polygons, owner = ring_polygons(points[order], offsets), viewer[order][offsets[:-1]]
    with np.errstate(all="ignore"):
        invalid = ~is_valid(polygons)
        polygons[invalid] = shapely.make_valid(polygons[invalid])
    parts, source = simple_parts(polygons, POLYGONS)
    return collected(parts, owner[source], count)
