"""What viewers see of a set of patches, computed by cutting each patch with the beams that reach its triangle.

A *beam* is the convex part of one triangle that one viewer sees: between two rays and, for a camera, within a chord.
The beams of one viewer do not overlap.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...geometry.exact.predicates import cross, orient
from ...geometry.shapes.convex import Convex, HalfPlanes
from ...geometry.shapes.flat import POLYGONS
from ...geometry.triangulation.mesh import previous_side
from ...support.arrays import Bools, Floats, Ints, Lookup, group_offsets, no_ints, ragged_ranges, rows, stable_order
from ...support.progress import SILENT, Progress
from ..optics.lenses import ARC_STEP, Lenses
from ..sight.expansion import WHOLE, Cones, Sight, in_batches, look
from ..sight.limited_views import in_field
from ..site.locations import Locations
from ..site.patches import Patches
from ..site.plan import Plan

_TESTS_PER_ROUND = 20_000


@dataclass
class Beams:
    viewer: Ints
    triangle: Ints
    planes: list[HalfPlanes]


def beams_of(
    plan: Plan, locations: Locations, lenses: Lenses | None, wanted: Bools, progress: Progress = SILENT
) -> Beams:
    """The beams in the `wanted` triangles."""
    reach = None if lenses is None else lenses.reach()

    def sight_of(batch: slice) -> Sight:
        return look(plan, locations.take(batch), None if reach is None else reach[batch], progress)

    found = []
    for batch, sight in in_batches(plan, len(locations), sight_of, progress):
        sight.entries.viewer += batch.start
        found.append(sight.entries.take(np.flatnonzero(wanted[sight.entries.place])))
    cones = Cones.joined(found)
    if lenses is not None:
        return _camera_beams(plan, locations, lenses, cones)
    eye, is_cone = rows(locations.xy, cones.viewer), (cones.right != WHOLE)[:, None]
    right, left = rows(plan.mesh.xy, cones.right), rows(plan.mesh.xy, cones.left)
    planes = [HalfPlanes.along(right, (right - eye) * is_cone), HalfPlanes.along(left, (eye - left) * is_cone)]
    return Beams(cones.viewer, cones.place, planes)


def _camera_beams(plan: Plan, locations: Locations, lenses: Lenses, cones: Cones) -> Beams:
    home = np.flatnonzero(cones.right == WHOLE)
    side = (3 * cones.place[home, None] + np.arange(3)).ravel()
    corner = plan.mesh.corner
    fans = Cones(np.repeat(cones.viewer[home], 3), side // 3, corner[previous_side(side)], corner[side])
    cones = Cones.joined([cones.take(np.flatnonzero(cones.right != WHOLE)), fans])
    eye = rows(locations.xy, cones.viewer)
    right, left = rows(plan.mesh.xy, cones.right) - eye, rows(plan.mesh.xy, cones.left) - eye
    real = np.flatnonzero(orient(eye, rows(plan.mesh.xy, cones.right), rows(plan.mesh.xy, cones.left)) > 0)
    cones, eye, right, left = cones.take(real), eye[real], right[real], left[real]

    sectors = in_field(
        lenses, cones.viewer, lenses.to_ground(cones.viewer, right), lenses.to_ground(cones.viewer, left)
    )
    furthest = np.max(
        [np.hypot(*lenses.to_ground(cones.viewer, xy - eye).T) for xy in plan.corners_of(cones.place)], axis=0
    )
    past_range = furthest > lenses.range[cones.viewer]
    sectors = sectors.cut_into_steps(past_range[sectors.source])
    cone = sectors.source
    viewer, eye = cones.viewer[cone], eye[cone]
    right = np.where(sectors.own_start[:, None], right[cone], lenses.to_map(viewer, sectors.start))
    left = np.where(sectors.own_stop[:, None], left[cone], lenses.to_map(viewer, sectors.stop))
    metres = np.where(past_range[cone], lenses.range[viewer], 0.0)
    step = np.floor((sectors.start + sectors.stop) / 2 / ARC_STEP) * ARC_STEP
    chord_start, chord_end = lenses.to_map(viewer, step, metres), lenses.to_map(viewer, step + ARC_STEP, metres)
    chords = HalfPlanes.along(eye + chord_start, chord_end - chord_start)
    return Beams(viewer, cones.place[cone], [HalfPlanes.along(eye, right), HalfPlanes.along(eye, -left), chords])


@dataclass
class SightSplit:
    """Patches in two sets: those seen as often as was asked, and the rest."""

    seen: Patches
    completed_by: Ints  # for each seen patch, the viewer that was the last one needed
    rest: Patches
    rest_count: Ints  # how many viewers see each of the rest
    rest_viewer: Ints  # the last of them, or -1


def split_by_sight(
    plan: Plan,
    patches: Patches,
    locations: Locations,
    lenses: Lenses | None = None,
    depth: int = 1,
    in_order: bool = False,
    progress: Progress = SILENT,
) -> SightSplit:
    """Cut patches until each is seen by `depth` viewers or by all who can. `in_order` credits the earliest viewers."""
    home, triangle = patches.home_pairs(len(plan.mesh))
    wanted = np.bincount(triangle, minlength=len(plan.mesh)) > 0
    beams = beams_of(plan, locations, lenses, wanted, progress.part(0, 0.3))
    pair, beam = Lookup(beams.triangle, len(plan.mesh)).join(triangle)
    priority = beams.viewer[beam]
    if not in_order and lenses is None:
        # Beams that take a whole triangle go first, and spare it any cutting.
        cuts = _cutting_planes(plan, beams)
        priority = priority + len(locations) * np.where(home[pair] < len(plan.mesh), cuts[beam], 0)
    order = stable_order(home[pair] * (3 * len(locations) + 1) + priority)
    offsets = group_offsets(home[pair], int(home.max(initial=0)) + 1)
    return subtract(
        plan,
        patches,
        beams,
        beam[order],
        offsets[patches.home],
        offsets[patches.home + 1],
        depth,
        progress.part(0.3, 1),
    )


def _cutting_planes(plan: Plan, beams: Beams) -> Ints:
    """For each beam, how many of its half-planes leave out a part of its triangle."""
    corners, least = plan.corners_of(beams.triangle), -plan.hair[plan.floor[beams.triangle]]
    count = np.zeros(len(least), dtype=np.int64)
    for plane in beams.planes:
        first, second, third = (cross(plane.direction, corner - plane.base) < least for corner in corners)
        count += first | second | third
    return count


def subtract(
    plan: Plan, patches: Patches, beams: Beams, queue: Ints, start: Ints, stop: Ints, depth: int, progress: Progress
) -> SightSplit:
    """Each patch meets the beams `queue[start:stop]` in turn."""
    hair = plan.hair[plan.floor[patches.triangle]]
    # Columns of `state`: the first patch that a piece came from, its place in the queue, its count, its last viewer.
    state = np.column_stack([np.arange(len(patches)), start, np.zeros_like(start), np.full_like(start, -1)])
    shape = patches.shape
    done = [(shape.take(no_ints()), state[:0])]
    most = int((stop - start).max(initial=1))
    while len(shape):
        progress(1 - float((stop[state[:, 0]] - state[:, 1]).max()) / max(most, 1))
        _skip_misses(shape, state, beams, queue, stop[state[:, 0]], hair[state[:, 0]], patches.dimension[state[:, 0]])
        over = (state[:, 1] >= stop[state[:, 0]]) | (state[:, 2] >= depth)
        done.append((shape.take(np.flatnonzero(over)), state[over]))
        shape, state = shape.take(np.flatnonzero(~over)), state[~over]
        beam = queue[state[:, 1]]
        state[:, 1] += 1
        (inside, hit), cut_off = shape.clipped(beams.planes, beam, hair[state[:, 0]])
        missed = np.ones(len(shape), dtype=bool)
        missed[hit] = False
        outside = [(part.take(np.flatnonzero(~missed[source])), source[~missed[source]]) for part, source in cut_off]
        outside.append((shape.take(np.flatnonzero(missed)), np.flatnonzero(missed)))
        lit = state[hit]
        # A line or point on the border of two beams of one viewer counts once.
        lit[:, 2] += lit[:, 3] != beams.viewer[beam[hit]]
        lit[:, 3] = beams.viewer[beam[hit]]
        shape = Convex.joined([inside, *(part for part, _ in outside)])
        state = np.concatenate([lit, *(state[source] for _, source in outside)])
    state = np.concatenate([each for _, each in done])
    pieces = patches.reshaped(Convex.joined([each for each, _ in done]), state[:, 0])
    seen, rest = np.flatnonzero(state[:, 2] >= depth), np.flatnonzero(state[:, 2] < depth)
    return SightSplit(pieces.take(seen), state[seen, 3], pieces.take(rest), state[rest, 2], state[rest, 3])


def _skip_misses(
    shape: Convex, state: Ints, beams: Beams, queue: Ints, stop: Ints, hair: Floats, dimension: Ints
) -> None:
    """Move each piece on in its queue, past the next few beams that lie plainly beside it."""
    ahead = np.minimum(state[:, 1] + max(2, _TESTS_PER_ROUND // len(shape)), stop)
    piece, place = ragged_ranges(state[:, 1], ahead)
    least = np.where(dimension == POLYGONS, hair, -hair)
    for plane in beams.planes:
        reaches = shape.take(piece).depth_range(plane, queue[place])
        keep = (reaches[1] > least[piece]) | (reaches[0] >= -hair[piece])
        piece, place = piece[keep], place[keep]
    ahead[piece[::-1]] = place[::-1]
    state[:, 1] = ahead
