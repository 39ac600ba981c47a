"""Exact visibility by triangular expansion, for all viewers at once (Bungiu, Hemmer, Hershberger, Huang and Kröller,
2014, "Efficient computation of visibility polygons").

A *cone* is the open angle at a viewer between the rays through two mesh vertices. A wavefront of cones advances one
triangle a step, and splits at each vertex that lies strictly inside a cone. Cones never have zero width, so views
have no spikes, and sight does not pass between obstacles that touch.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ...geometry.exact.predicates import orient
from ...geometry.shapes.vertices import distance_to_segment
from ...geometry.triangulation.mesh import WALL, next_side, previous_side
from ...support.arrays import Floats, Ints, no_ints, rows
from ...support.columns import Columns
from ...support.progress import SILENT, Progress
from ..site.locations import Locations, home_triangles, sides_of, wall_under
from ..site.plan import Plan

WHOLE = -1  # in place of a cone's vertices, in the triangles that touch the viewer
_CONES_PER_BATCH = 1_000_000


@dataclass
class Cones(Columns):
    viewer: Ints
    place: Ints  # the triangle that a cone enters, or the side at which it ends
    right: Ints  # vertex
    left: Ints  # vertex

    @classmethod
    def none(cls) -> Cones:
        return cls(no_ints(), no_ints(), no_ints(), no_ints())


@dataclass
class Sight:
    entries: Cones  # each cone in each triangle that it enters; all of the triangle within the cone is seen
    ends: Cones  # each cone at the wall, or the side out of reach, that ends it


def look(plan: Plan, locations: Locations, reach: Floats | None = None, progress: Progress = SILENT) -> Sight:
    """What the locations see. A cone ends at the first side that is further than its viewer's `reach`, in map units."""
    viewer, triangle = home_triangles(plan, locations)
    k, home = np.nonzero(sides_of(plan, rows(locations.xy, viewer), triangle) > 0)
    mesh, xy, whole = plan.mesh, locations.xy, np.full(len(viewer), WHOLE)
    entries, ends = [Cones(viewer, triangle, whole, whole)], []
    exits = 3 * triangle[home] + k
    if plan.boundary.is_two_sided:
        wall = wall_under(plan, locations)[viewer[home]]
        is_underfoot = (wall >= 0) & ((exits == plan.walls[wall]) | (exits == plan.walls[plan.far_face[wall]]))
        home, exits = home[~is_underfoot], exits[~is_underfoot]
    front = Cones(viewer[home], exits, mesh.corner[exits], mesh.corner[next_side(exits)])
    while len(front):
        progress.check()
        stops = mesh.across[front.place] == WALL
        if reach is not None:
            stops |= distance_to_segment(rows(xy, front.viewer), *plan.ends(front.place)) > reach[front.viewer]
        ends.append(front.take(stops))
        front = front.take(~stops)
        viewer, entered, right, left = front.viewer, mesh.across[front.place], front.right, front.left
        entries.append(Cones(viewer, entered // 3, right, left))
        far_side = previous_side(entered)
        apex = mesh.corner[far_side]
        eye, apex_xy = rows(xy, viewer), rows(mesh.xy, apex)
        goes_right = orient(eye, rows(mesh.xy, right), apex_xy) > 0
        goes_left = orient(eye, rows(mesh.xy, left), apex_xy) < 0
        rightward = Cones(viewer, next_side(entered), right, np.where(goes_left, apex, left))
        leftward = Cones(viewer, far_side, np.where(goes_right, apex, right), left)
        front = Cones.joined([rightward.take(goes_right), leftward.take(goes_left)])
    return Sight(Cones.joined(entries), Cones.joined(ends))


def sights(
    plan: Plan, locations: Locations, reach: Floats | None, progress: Progress = SILENT
) -> Iterator[tuple[slice, Sight]]:
    """`look` in batches whose size follows how much the last ones saw, so that memory stays bounded.

    Viewers are numbered within their batch.
    """
    start, size = 0, max(1, 4 * _CONES_PER_BATCH // int(np.bincount(plan.floor).max(initial=4000)))
    while start < len(locations):
        progress(start / len(locations))
        batch = slice(start, min(start + size, len(locations)))
        own_reach = None if reach is None or np.isinf(reach).all() else reach[batch]
        sight = look(plan, locations.take(batch), own_reach, progress)
        yield batch, sight
        start, size = batch.stop, max(1, min(16 * size, size * _CONES_PER_BATCH // (len(sight.entries) + 1)))


def entering_cones(plan: Plan, locations: Locations, reach: Floats | None, progress: Progress) -> Iterator[Cones]:
    """The `entries` of each batch, with the viewers numbered as the locations are."""
    for batch, sight in sights(plan, locations, reach, progress):
        yield replace(sight.entries, viewer=sight.entries.viewer + batch.start)
