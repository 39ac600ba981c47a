"""The one maker of beams: what guards and cameras have in sight and in their pictures, and the shadows cast on them."""

from __future__ import annotations

import numpy as np

from ...geometry.shapes.boxes import grown, segment_boxes
from ...geometry.shapes.convex import HalfPlanes
from ...support.arrays import Bools, Floats, Ints, group_offsets, no_ints, ragged_rows, rows
from ...support.progress import Progress
from ..optics.lenses import Lenses
from ..sight.expansion import WHOLE, Cones, entering_cones
from ..site.locations import Locations
from ..site.plan import Plan
from ..site.scene import Scene
from .cutting import SHADOW, Beams


def beams_of(
    plan: Plan,
    locations: Locations,
    lenses: Lenses,
    scene: Scene,
    reach: Floats,
    is_wanted: Bools,
    progress: Progress,
) -> Beams:
    """Those in the wanted triangles. One viewer's do not overlap. They may go past its `reach`, in map units."""
    facets = lenses.facets(scene.target_height)
    edges = [each for each in facets.half_planes(locations.xy, lenses.optics.drop(scene)) if each.direction.any()]
    offsets, found, facet_of = group_offsets(facets.camera, len(locations)), [], [no_ints()]
    for cones in entering_cones(plan, locations, reach, progress):
        wanted = np.flatnonzero(is_wanted[cones.place])
        cone, facet = ragged_rows(offsets, cones.viewer[wanted])
        cone = wanted[cone]
        for plane in edges:
            triangle = cones.place[cone]
            deepest = np.max([plane.depths(facet, corner) for corner in plan.corners_of(triangle)], axis=0)
            meets = deepest >= -plan.hair[plan.floor[triangle]]
            cone, facet = cone[meets], facet[meets]
        found.append(cones.take(cone))
        facet_of.append(facet)
    cones, facet = Cones.joined(found), np.concatenate(facet_of)
    eye, is_cone = rows(locations.xy, cones.viewer), (cones.right != WHOLE)[:, None]
    right, left = rows(plan.mesh.xy, cones.right) - eye, rows(plan.mesh.xy, cones.left) - eye
    rays = [HalfPlanes.along(eye, right * is_cone), HalfPlanes.along(eye, -left * is_cone)]
    return Beams(cones.viewer, cones.place, rays + [plane.take(facet) for plane in edges])


def shadows_on(
    plan: Plan, locations: Locations, height: Floats, scene: Scene, reach: Floats, beams: Beams, progress: Progress
) -> tuple[Beams, Floats]:
    """(The shadows that may fall on these beams, the box round each)."""
    floor = plan.floor[locations.triangle]
    reach = np.minimum(reach, 2 * plan.extent[floor])
    eyes = scene.eyes(locations.xy, plan.floors.storey[floor], height)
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
