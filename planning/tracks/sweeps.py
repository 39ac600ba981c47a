"""What is seen from a track along parallel rays: square across it as far as the range, and at the edges of the field.

These are the places where a point that slides along the track, to get nearer or to stay in the picture, comes to rest
before it meets an end or a corner. A track that sees all round and without limit needs none.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...geometry.exact.predicates import cross
from ...geometry.shapes.convex import HalfPlanes
from ...geometry.triangulation.mesh import WALL
from ...support.arrays import Floats, Ints, rows
from ...support.progress import Progress
from ..coverage.cutting import Beams
from .angles import TURN, angle_of, direction_of
from .tracks import Tracks


def sweep_beams(tracks: Tracks, progress: Progress) -> Iterator[Beams]:
    """A wavefront of strips advances one triangle a step. A strip is an interval of distance to the left of a ray."""
    plan, stretches = tracks.plan, tracks.stretches
    stretch, ray = _directions(tracks)
    track, start, end = tracks.track[stretch], stretches.start[stretch], stretches.end[stretch]
    width = cross(ray, end - start)
    along = (tracks.legs.end - tracks.legs.start)[stretches.leg[stretch]] * np.sign(width)[:, None]
    reach = tracks.range[track] / tracks.metres_along(start, ray)
    is_limited = np.isfinite(reach)
    near = HalfPlanes.along(start, -along)
    far = HalfPlanes.along(start + ray * np.where(is_limited, reach, 0.0)[:, None], along * is_limited[:, None])

    sweep = np.flatnonzero(np.abs(width) > plan.hair[plan.floor[stretches.triangle[stretch]]])
    triangle, low, high = stretches.triangle[stretch[sweep]], np.minimum(width, 0)[sweep], np.maximum(width, 0)[sweep]
    while len(sweep):
        progress.check()
        base, forward = rows(start, sweep), rows(ray, sweep)
        leftward = forward[:, ::-1] * [-1, 1]
        edges = [
            HalfPlanes(base + low[:, None] * leftward, forward),
            HalfPlanes(base + high[:, None] * leftward, -forward),
        ]
        yield Beams(track[sweep], triangle, [*edges, far.take(sweep), near.take(sweep)])

        side, sweep = (3 * triangle[:, None] + np.arange(3)).ravel(), np.repeat(sweep, 3)
        first, second = plan.ends(side)
        low = np.maximum(np.repeat(low, 3), cross(rows(ray, sweep), first - rows(start, sweep)))
        high = np.minimum(np.repeat(high, 3), cross(rows(ray, sweep), second - rows(start, sweep)))
        is_in_range = np.maximum(far.depths(sweep, first), far.depths(sweep, second)) >= 0
        goes_on = np.flatnonzero((low < high) & is_in_range & (plan.mesh.across[side] != WALL))
        sweep, triangle, low, high = sweep[goes_on], plan.mesh.across[side[goes_on]] // 3, low[goes_on], high[goes_on]


def _directions(tracks: Tracks) -> tuple[Ints, Floats]:
    """(Stretch, ray of length 1) for each sweep."""
    leg, track = tracks.stretches.leg, tracks.track
    right, width = tracks.field_angles(track, (tracks.legs.start + tracks.legs.end)[leg] / 2)
    square = angle_of(tracks.normals(leg))
    angles = np.array([square, square + np.pi, right, right + width])
    in_field = ((angles[:2] - right) % TURN <= width) & np.isfinite(tracks.range[track])
    kind, stretch = np.nonzero(np.vstack([in_field, width < TURN, width < TURN]))
    return stretch, direction_of(angles[kind, stretch])
