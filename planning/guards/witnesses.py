"""Witnesses: small places of which every complete cover must see some part.

On the floor, a witness is a disc a little wider than the blind width. On a line, it is a stretch a little longer than
that, and at a watched point it is the point. Guards that miss all of a witness leave a blind spot that counts. Each
witness is then grown by two hairs, for what cutting a patch can forgive and round.
Fixed random draws keep them off the lines on which a regular plan has many vertices.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
import shapely

from ...geometry.exact.predicates import cross, orient
from ...geometry.shapes.boxes import gathered_in_order, grown, pairs_between, segment_boxes
from ...geometry.shapes.convex import Convex, HalfPlanes
from ...geometry.shapes.flat import LINES, POINTS, POLYGONS
from ...geometry.triangulation.mesh import WALL, next_side, previous_side
from ...support.arrays import (
    Bools,
    Floats,
    Ints,
    Lookup,
    largest_by,
    no_ints,
    rows,
    run_heads,
    scrambled,
    shuffled,
    uniform,
)
from ...support.progress import Progress
from ..coverage.slivers import blind_spots, in_metres, united
from ..site.patches import Patches, home_locations
from ..site.plan import Plan

_HALF = 0.51  # of the blind width. GEOS, which looks for discs in blind spots, may simplify by 1% of their radius.
_GROWTH = 2  # hairs
_INSET = 1e-3  # of the way from a patch's corner to its middle
_ALONG_THE_WALL = 3  # how much further a witness in a tip is from the other wall than from its own
_DISCS_PER_SPOT = 8
_SPARE = 1.5  # times the depth that a disc needs, so that rounding does not rule it out


@dataclass
class Witnesses:
    """A witness has a *copy* in each triangle that it meets. The copies share a `row`."""

    xy: Floats  # the middle
    half_step: Floats  # from there to one end of a stretch, in map units
    radius: Floats  # metres
    triangle: Ints
    row: Ints  # ascending from 0, with no gaps

    def __len__(self) -> int:
        return int(self.row[-1]) + 1 if len(self.row) else 0

    @property
    def is_binding(self) -> Bools:
        """By row: whether it is a witness proper, and no probe."""
        return self.radius[run_heads(self.row)] > 0

    @classmethod
    def none(cls) -> Witnesses:
        return cls(np.empty((0, 2)), np.empty((0, 2)), np.empty(0), no_ints(), no_ints())

    def plus(self, other: Witnesses) -> Witnesses:
        renumbered = replace(other, row=other.row + len(self))
        return Witnesses(*map(np.concatenate, zip(vars(self).values(), vars(renumbered).values())))

    def take(self, wanted_rows: Ints) -> Witnesses:
        row, copy = Lookup(self.row, len(self)).join(wanted_rows)
        return Witnesses(self.xy[copy], self.half_step[copy], self.radius[copy], self.triangle[copy], row)


def disc_radius(plan: Plan) -> Floats:
    """By floor, in metres."""
    return _HALF * plan.blind_width + _GROWTH * plan.hair_metres


def least_depth(plan: Plan) -> Floats:
    """By floor, how far inside a blind spot the middle of a disc must be, for those who miss the spot to miss it."""
    return disc_radius(plan) + plan.hair_metres


def tip_witnesses(plan: Plan, depth: Floats) -> Witnesses:
    """Two in each convex corner, where least is seen: one against either wall, `depth` metres (by floor) from it."""
    start, end = plan.ends(plan.walls)
    tip = np.flatnonzero(orient(plan.ends(plan.wall_before)[0], start, end) > 0)
    leaving, arriving = plan.walls[tip], plan.wall_before[tip]
    side = np.append(leaving, arriving)
    floor = plan.floor[side // 3]
    corners = (np.append(leaving, next_side(arriving)), np.append(next_side(leaving), arriving), previous_side(side))
    xy, along, across = (rows(plan.mesh.xy, plan.mesh.corner[each]) for each in corners)
    at_tip, at_end, at_apex = (plan.to_metres(each, floor) for each in (xy, along, across))
    doubled_area = np.abs(cross(at_end - at_tip, at_apex - at_tip))
    # The share of a corner that puts a point at this depth from the side opposite.
    with np.errstate(divide="ignore", invalid="ignore"):
        of_tip, of_end, of_apex = (
            depth[floor] * np.hypot(*opposite.T) / doubled_area
            for opposite in (at_end - at_apex, at_apex - at_tip, at_end - at_tip)
        )
        spare = 1 - of_tip - of_end - of_apex
        of_end = of_end + np.minimum(_ALONG_THE_WALL * of_end, spare / 8)
        xy = xy + of_end[:, None] * (along - xy) + of_apex[:, None] * (across - xy)
    fits = np.flatnonzero(spare > 0)
    discs = disc_radius(plan)[floor[fits]]
    return Witnesses(xy[fits], np.zeros((len(fits), 2)), discs, side[fits] // 3, np.arange(len(fits)))


def witnesses_in(plan: Plan, missed: Patches, depth: Floats, seed: int) -> Witnesses:
    """Towards the corners and ends of the patches, which are harder to see than their middles.

    A disc lies `depth` metres (by floor) inside its patch. A patch that is too small for a witness gets none.
    """
    areas, lines, points = (missed.take(missed.dimension == each) for each in (POLYGONS, LINES, POINTS))
    found = _discs(plan, areas, depth, seed)
    if len(lines):
        found = found.plus(_stretches(plan, lines, depth, seed))
    if len(points):
        found = found.plus(_on(plan, points, points.shape.centres(), _GROWTH * plan.hair_metres))
    return found


def wall_witnesses(plan: Plan, missed: Patches, depth: Floats) -> tuple[Witnesses, Floats]:
    """(Discs `depth` metres from the middles of the patches' sides along walls, the direction in which each faces).

    The wall hides half of the plan from such a disc, which makes it harder to see than the floor round it.
    """
    patch, k = np.nonzero(plan.mesh.across.reshape(-1, 3)[missed.triangle] == WALL)
    areas, (start, end) = missed.take(patch), plan.ends(3 * missed.triangle[patch] + k)
    shape, floor, wall = areas.shape, plan.floor[areas.triangle], HalfPlanes.along(start, end - start)
    middles = shape.xy + shape.steps() / 2
    vertex = largest_by(shape.owner, -wall.depths(shape.owner, middles))
    inward = wall.direction[:, ::-1] * [-1, 1]
    xy = middles[vertex] + (_SPARE * depth * plan.scale / plan.area_scale)[floor, None] * inward
    metres = in_metres(plan, areas)
    sides, at = HalfPlanes.along(metres.xy, metres.steps()), plan.to_metres(xy, floor)
    room = metres.extremes(sides.depths(np.arange(len(sides)), rows(at, metres.owner)))[0]
    is_on_wall = wall.depths(np.arange(len(vertex)), middles[vertex]) <= plan.hair[floor]
    fits = np.flatnonzero(is_on_wall & (room >= depth[floor]) & (areas.dimension == POLYGONS))
    radius = disc_radius(plan)[floor[fits]]
    return Witnesses(xy[fits], np.zeros((len(fits), 2)), radius, areas.triangle[fits], np.arange(len(fits))), inward[
        fits
    ]


def probes_in(plan: Plan, missed: Patches, seed: int) -> Witnesses:
    """A bare point in each patch. Probes can lead a search, but prove nothing, since a cover may leave one unseen."""
    shape = missed.shape
    centres = shape.centres()
    corner = shape.offsets[:-1] + scrambled(np.arange(len(shape)), seed) % np.diff(shape.offsets)
    share = 0.9 * uniform(len(shape), seed + 1)
    return _on(plan, missed, centres + share[:, None] * (rows(shape.xy, corner) - centres), 0 * plan.hair)


def witnesses_across(plan: Plan, missed: Patches, progress: Progress) -> Witnesses:
    """Discs that lie across several patches, for blind spots that are cut too finely to hold one in any."""
    areas = missed.take(missed.dimension == POLYGONS)
    shape = in_metres(plan, areas)
    count, spot = blind_spots(plan, areas, shape, np.arange(len(areas)))
    members, found = Lookup(spot, count), [(np.empty((0, 2)), no_ints())]
    for index in range(count):
        progress.check()
        patch = members.of(index)
        floor = plan.floor[areas.triangle[patch[0]]]
        area = united(shape.take(patch), plan.hair_metres[floor])
        depth = least_depth(plan)[floor] + plan.hair_metres[floor]
        middles = shapely.get_coordinates(area.buffer(-1.02 * depth))
        middles = middles[shuffled(len(middles))[:_DISCS_PER_SPOT]]
        points = shapely.points(middles)
        middles = middles[shapely.contains(area, points) & (shapely.distance(area.boundary, points) >= depth)]
        found.append(
            (middles @ np.linalg.inv(plan.frames[floor]).T + plan.middles[floor], np.full(len(middles), floor))
        )
    return _spread(plan, *(np.concatenate(column) for column in zip(*found)))


def _spread(plan: Plan, xy: Floats, floor: Ints) -> Witnesses:
    """Discs with a copy in each triangle that they meet."""
    radius = disc_radius(plan)[floor]
    boxes = grown(segment_boxes(xy, xy), radius * (plan.scale / plan.area_scale)[floor])
    disc, triangle = gathered_in_order(pairs_between(boxes, plan.triangle_boxes, floor, plan.floor))
    corners = np.stack([plan.to_metres(each, floor[disc]) for each in plan.corners_of(triangle)], axis=1)
    distance = shapely.distance(shapely.polygons(corners), shapely.points(plan.to_metres(xy[disc], floor[disc])))
    disc, triangle = disc[distance <= radius[disc]], triangle[distance <= radius[disc]]
    row = np.unique(disc, return_inverse=True)[1]
    return Witnesses(xy[disc], np.zeros((len(disc), 2)), radius[disc], triangle, row)


def _discs(plan: Plan, areas: Patches, depth: Floats, seed: int) -> Witnesses:
    shape, floor = areas.shape, plan.floor[areas.triangle]
    # Shrinking a convex patch towards a point moves each side in by that share of its distance from the point.
    with np.errstate(divide="ignore"):
        least_inset = depth[floor] / _depth_of_centres(in_metres(plan, areas), plan.hair_metres[floor])
    vertex = np.flatnonzero(least_inset[shape.owner] <= 1)
    patch = shape.owner[vertex]
    inset = np.minimum(np.maximum(least_inset[patch], _INSET) * (1 + uniform(len(vertex), seed) / 4), 1)
    corner = rows(shape.xy, vertex)
    xy = corner + inset[:, None] * (rows(shape.centres(), patch) - corner)
    return Witnesses(xy, np.zeros_like(xy), disc_radius(plan)[floor[patch]], areas.triangle[patch], np.arange(len(xy)))


def _depth_of_centres(shape: Convex, hair: Floats) -> Floats:
    """A side shorter than a hair has no reliable direction, and takes no room from a disc."""
    steps = shape.steps()
    lengths = np.hypot(*steps.T)
    moments = np.abs(cross(steps, rows(shape.centres(), shape.owner) - shape.xy))
    depth = np.divide(moments, lengths, out=np.full(len(lengths), np.inf), where=lengths > hair[shape.owner])
    least = shape.extremes(depth)[0]
    return np.where(np.isfinite(least), least, 0.0)


def _stretches(plan: Plan, lines: Patches, depth: Floats, seed: int) -> Witnesses:
    (start, end), floor = lines.ends(), plan.floor[lines.triangle]
    length = np.hypot(*(plan.to_metres(end, floor) - plan.to_metres(start, floor)).T)
    fits = np.flatnonzero(length >= 2 * depth[floor])
    patch, first, last = np.tile(fits, 2), np.vstack([start[fits], end[fits]]), np.vstack([end[fits], start[fits]])
    floor, length = floor[patch], length[patch]
    inset = np.minimum(np.maximum(depth[floor] / length, _INSET) * (1 + uniform(len(patch), seed) / 4), 0.5)
    half_step = (_HALF * plan.blind_width[floor] / length)[:, None] * (last - first)
    found = _on(plan, lines.take(patch), first + inset[:, None] * (last - first), _GROWTH * plan.hair_metres)
    found.half_step = half_step[found.row]
    return found


def _on(plan: Plan, patches: Patches, xy: Floats, radius: Floats) -> Witnesses:
    """At the given point of each patch. `radius` is by floor."""
    patch, locations = home_locations(plan, patches, xy)
    return Witnesses(
        locations.xy, np.zeros_like(locations.xy), radius[plan.floor[locations.triangle]], locations.triangle, patch
    )
