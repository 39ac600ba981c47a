"""The one maker of beams: what guards and cameras have in sight and in their pictures, and the shadows cast on them."""

from __future__ import annotations

import numpy as np

from ...geometry.shapes.boxes import grown, segment_boxes
from ...geometry.shapes.convex import HalfPlanes
from ...support.arrays import Bools, Floats, Ints, rows
from ...support.progress import Progress
from ..optics.lenses import Lenses
from ..sight.expansion import WHOLE, Cones, entering_cones
from ..site.locations import Locations
from ..site.plan import Plan
from .cutting import SHADOW, Beams


def beams_of(
    plan: Plan, locations: Locations, lenses: Lenses, reach: Floats, is_wanted: Bools, progress: Progress
) -> Beams:
    """Those in the wanted triangles. One viewer's do not overlap. They may go past its `reach`, in map units."""
    edges = [plane for plane in lenses.half_planes(locations.xy) if plane.direction.any()]
    found = []
    for cones in entering_cones(plan, locations, reach, progress):
        cones = cones.take(is_wanted[cones.place])
        for plane in edges:
            deepest = np.max([plane.depths(cones.viewer, corner) for corner in plan.corners_of(cones.place)], axis=0)
            cones = cones.take((deepest >= -plan.hair[plan.floor[cones.place]]) | lenses.is_reflex[cones.viewer])
        found.append(cones)
    cones = Cones.joined(found)

    # A reflex field is two convex ones: all inside its right edge, and of the rest, all inside its left edge.
    count, reflex = len(cones), np.flatnonzero(lenses.is_reflex[cones.viewer])
    cones = Cones.joined([cones, cones.take(reflex)])
    limits = [plane.take(cones.viewer) for plane in edges]
    if len(reflex):
        limits[1].direction[reflex] = 0
        limits[0].direction[count:] *= -1
    eye, is_cone = rows(locations.xy, cones.viewer), (cones.right != WHOLE)[:, None]
    right, left = rows(plan.mesh.xy, cones.right) - eye, rows(plan.mesh.xy, cones.left) - eye
    rays = [HalfPlanes.along(eye, right * is_cone), HalfPlanes.along(eye, -left * is_cone)]
    return Beams(cones.viewer, cones.place, rays + limits)


def shadows_on(
    plan: Plan, locations: Locations, lenses: Lenses, reach: Floats, beams: Beams, progress: Progress
) -> tuple[Beams, Floats]:
    """(The shadows that may fall on these beams, the box round each)."""
    floor, scene = plan.floor[locations.triangle], lenses.scene
    reach = np.minimum(reach, 2 * plan.extent[floor])
    eyes = scene.eyes(locations.xy, plan.floors.storey[floor], lenses.optics.height)
    shadows = scene.low.all_shadows(
        eyes, _boxes_in_sight(plan, locations, beams.viewer, beams.triangle, reach), progress
    )
    dark = Beams(shadows.viewer, np.full(len(shadows), SHADOW), shadows.planes(locations.xy))
    return dark, shadows.boxes(locations.xy, reach)


def _boxes_in_sight(plan: Plan, locations: Locations, viewer: Ints, triangle: Ints, reach: Floats) -> Floats:
    """Round each camera and the triangles that it has beams in. An obstacle outside casts no shadow on them."""
    boxes = segment_boxes(locations.xy, locations.xy)
    limits = grown(boxes, reach)
    for axis in (0, 1):
        np.minimum.at(boxes[axis], viewer, plan.triangle_boxes[axis][triangle])
        np.maximum.at(boxes[axis + 2], viewer, plan.triangle_boxes[axis + 2][triangle])
    return np.vstack([np.maximum(boxes[:2], limits[:2]), np.minimum(boxes[2:], limits[2:])])
