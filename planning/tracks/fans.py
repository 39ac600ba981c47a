"""What is seen from a track by turning about a point.

    track  a-----q-------b        A place p sees a point of the track. Slide that point along. Either it reaches an
                  \\               end of the track, or the line of sight comes to graze a corner v. So the view from a
           ########v              track is the union of the views from its ends and of *fans*: the part of the view
           ######## \\             from each such *pivot* v that lies straight across from what v sees of the track.
                     p

With a range, the point slides towards p, and may also come to rest at a bend, or square across from p: see `sweeps`.

Suri and O'Rourke (1986), "Worst-case optimal algorithms for constructing visibility polygons with holes".
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ...geometry.exact.predicates import cross, orient
from ...geometry.shapes.convex import HalfPlanes
from ...geometry.shapes.local_frames import transformed
from ...geometry.shapes.vertices import same_points
from ...geometry.triangulation.mesh import next_side
from ...support.arrays import Floats, Ints, Lookup, batches, distinct_pairs, rows
from ...support.progress import Progress
from ..coverage.cutting import Beams
from ..optics.lenses import ARC_STEP
from ..sight.expansion import WHOLE, Cones, entering_cones
from ..site.locations import Locations
from ..site.plan import Plan
from .angles import NO_ANGLE, TURN, angle_between, angle_of, direction_of, merged, overlaps, subdivided, unwrapped
from .tracks import Tracks

_PAIRS_PER_BATCH = 500_000
_STEPS_IN_RANGE = 50  # along a track, where a fan's far edge bends most


@dataclass
class Outlook:
    """The cones of some locations in the triangles that they enter, as intervals of angle."""

    locations: Locations
    viewer: Ints
    triangle: Ints
    low: Floats
    high: Floats


def outlooks(plan: Plan, locations: Locations, reach: Floats | None, progress: Progress) -> Iterator[Outlook]:
    """In batches of viewers."""
    corner = plan.mesh.corner
    for cones in entering_cones(plan, locations, reach, progress):
        home = cones.take(cones.right == WHOLE)
        side = (3 * home.place[:, None] + np.arange(3)).ravel()
        home = Cones(np.repeat(home.viewer, 3), side // 3, corner[side], corner[next_side(side)])
        is_real = orient(rows(locations.xy, home.viewer), *plan.ends(side)) > 0
        cones = Cones.joined([cones.take(cones.right != WHOLE), home.take(is_real)])
        right, left = (rows(plan.mesh.xy, ray) - rows(locations.xy, cones.viewer) for ray in (cones.right, cones.left))
        cone, low, high = unwrapped(angle_of(right), np.abs(angle_between(right, left)))
        yield Outlook(locations, cones.viewer[cone], cones.place[cone], low, high)


@dataclass
class Fans:
    viewer: Ints
    track: Ints
    leg: Ints  # from which the range is measured, or -1 if from the viewer itself
    low: Floats
    high: Floats

    def narrowed(self, source: Ints, low: Floats, high: Floats) -> Fans:
        return Fans(self.viewer[source], self.track[source], self.leg[source], low, high)


def standing_fans(tracks: Tracks) -> tuple[Locations, Fans]:
    """From the ends of the tracks, all round. With a range, also from the outside of each bend."""
    track, ends = tracks.ends()
    leg, bends = tracks.bends()
    limited = np.flatnonzero(np.isfinite(tracks.range[tracks.legs.track[leg]]))
    leg, bends = leg[limited], bends.take(limited)
    before, after = tracks.normals(leg), tracks.normals(leg + 1)
    turn = angle_between(before, after)
    outside = angle_of(np.where((turn > 0)[:, None], -before, after))
    viewer, low, high = unwrapped(
        np.append(np.zeros(len(ends)), outside), np.append(np.full(len(ends), TURN), np.abs(turn))
    )
    track = np.append(track, tracks.legs.track[leg])[viewer]
    return Locations.joined([ends, bends]), Fans(viewer, track, np.full(len(viewer), -1), low, high)


def pivot_fans(tracks: Tracks, outlook: Outlook, by_triangle: Lookup, progress: Progress) -> Iterator[Fans]:
    """`by_triangle` lists the stretches."""
    for batch in batches(by_triangle.counts(outlook.triangle), _PAIRS_PER_BATCH):
        progress.check()
        cone, stretch = by_triangle.join(outlook.triangle[batch])
        cone += batch.start
        viewer, track, leg = outlook.viewer[cone], tracks.track[stretch], tracks.stretches.leg[stretch]
        pivot = rows(outlook.locations.xy, viewer)
        start, end = rows(tracks.stretches.start, stretch), rows(tracks.stretches.end, stretch)
        is_apart = ~same_points(start, pivot) & ~same_points(end, pivot)  # or else the pivot is one of the ends
        start, end = _within_range(tracks, track, pivot, start - pivot, end - pivot)
        right, width = direction_of(outlook.low[cone]), (outlook.high - outlook.low)[cone]
        low, high = np.clip(np.sort([_into_cone(right, width, start), _into_cone(right, width, end)], axis=0), 0, width)
        seen = np.flatnonzero(is_apart & (high > low))
        source, low, high = unwrapped((outlook.low[cone] + low + np.pi)[seen], (high - low)[seen])
        source = seen[source]
        leg = np.where(np.isfinite(tracks.range[track]), leg, -1)[source]
        _, group = distinct_pairs(viewer[source], np.where(leg < 0, track[source], len(tracks) + leg))
        yield Fans(viewer[source], track[source], leg, low, high).narrowed(*merged(group, low, high))


def _into_cone(right: Floats, width: Floats, step: Floats) -> Floats:
    """The angle from a cone's right ray. What rounding puts just past half a turn must not come back from behind."""
    angle = angle_between(right, step)
    return np.where(angle < width / 2 - np.pi, angle + TURN, angle)


def _within_range(tracks: Tracks, track: Ints, pivot: Floats, start: Floats, end: Floats) -> tuple[Floats, Floats]:
    """The part of each stretch that is within range of the pivot. The ends are steps from the pivot."""
    some = np.flatnonzero(np.isfinite(tracks.range[track]))
    frames, first, step = tracks.plan.ground.frames(pivot[some]), start[some], (end - start)[some]
    offset, along = (transformed(frames, each) for each in (first, step))
    square = (along * along).sum(axis=1)
    nearest = -(offset * along).sum(axis=1) / square
    half = np.sqrt(np.maximum(tracks.range[track[some]] ** 2 / square - (cross(offset, along) / square) ** 2, 0))
    start[some], end[some] = (first + np.clip(nearest + each, 0, 1)[:, None] * step for each in (-half, half))
    return start, end


def fan_beams(tracks: Tracks, outlook: Outlook, fans: Fans) -> Beams:
    """The fans of the outlook's viewers, cut to the fields of view and the ranges, in each triangle."""
    xy = outlook.locations.xy
    fans = _in_steps(tracks, xy, _in_field(tracks, xy, fans))
    fan, cone = overlaps((fans.viewer, fans.low, fans.high), (outlook.viewer, outlook.low, outlook.high))
    low, high = np.maximum(fans.low[fan], outlook.low[cone]), np.minimum(fans.high[fan], outlook.high[cone])
    keep, limits = high - low > NO_ANGLE, []
    if np.isfinite(tracks.range).any():
        chords = _chords(tracks, xy, fans)
        deepest = np.max(
            [chords.depths(fan, corner) for corner in tracks.plan.corners_of(outlook.triangle[cone])], axis=0
        )
        keep &= deepest >= 0
        limits = [chords.take(fan[keep])]
    fan, eye = fan[keep], rows(xy, fans.viewer[fan[keep]])
    rays = [HalfPlanes(eye, direction_of(low[keep])), HalfPlanes(eye, -direction_of(high[keep]))]
    return Beams(fans.track[fan], outlook.triangle[cone[keep]], rays + limits)


def _in_field(tracks: Tracks, xy: Floats, fans: Fans) -> Fans:
    if (tracks.optics.field_of_view == 360).all():
        return fans
    fan, low, high = unwrapped(*tracks.field_angles(fans.track, rows(xy, fans.viewer)))
    low, high = np.maximum(low, fans.low[fan]), np.minimum(high, fans.high[fan])
    return fans.narrowed(fan[low < high], low[low < high], high[low < high])


def _in_steps(tracks: Tracks, xy: Floats, fans: Fans) -> Fans:
    """Those with a range are cut so finely that a chord can stand for the far edge."""
    if not np.isfinite(tracks.range).any():
        return fans
    frames = tracks.plan.ground.frames(rows(xy, fans.viewer))
    distortion = np.linalg.cond(frames) if len(frames) else np.empty(0)  # the most that a ground angle is wider
    steps = (fans.high - fans.low) * distortion / ARC_STEP * np.isfinite(tracks.range[fans.track])
    fans = fans.narrowed(*subdivided(fans.low, fans.high, steps))
    first, last = (_share_used(tracks, xy, fans, angle)[0] for angle in (fans.low, fans.high))
    return fans.narrowed(*subdivided(fans.low, fans.high, np.abs(last - first) * _STEPS_IN_RANGE))


def _share_used(tracks: Tracks, xy: Floats, fans: Fans, angle: Floats) -> tuple[Floats, Floats]:
    """Along one ray of each fan: (the share of the range that lies behind the viewer, the range in map units)."""
    eye, ray, legs = rows(xy, fans.viewer), direction_of(angle), tracks.legs
    reach = tracks.range[fans.track] / tracks.metres_along(eye, ray)
    used, some = np.zeros(len(angle)), np.flatnonzero(fans.leg >= 0)
    start, along = legs.start[fans.leg[some]], (legs.end - legs.start)[fans.leg[some]]
    with np.errstate(divide="ignore", invalid="ignore"):
        used[some] = np.fmin(np.abs(cross(eye[some] - start, along) / cross(ray[some], along)) / reach[some], 1)
    return used, reach


def _chords(tracks: Tracks, xy: Floats, fans: Fans) -> HalfPlanes:
    """The far edge is an arc of a circle or of a conchoid. Both bulge outwards, so a chord never overstates it."""
    is_limited, ends = np.isfinite(tracks.range[fans.track]), []
    for angle in (fans.low, fans.high):
        used, reach = _share_used(tracks, xy, fans, angle)
        ends.append(direction_of(angle) * np.where(is_limited, (1 - used) * reach, 0.0)[:, None])
    # A chord of no length would stand for the whole plane, so a fan that reaches nowhere ends at its viewer.
    is_spent = is_limited & (cross(*ends) <= 0)
    step = np.where(is_spent[:, None], direction_of((fans.low + fans.high + np.pi) / 2), ends[1] - ends[0])
    return HalfPlanes.along(rows(xy, fans.viewer) + ends[0] * ~is_spent[:, None], step)
