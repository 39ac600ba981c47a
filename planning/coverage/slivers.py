"""The blind width: which unseen places are too narrow to count.

Unseen patches that touch form a *blind spot*. An area counts, as a whole, if it holds a disc as wide as the blind
width. A line counts if it is that long, and a point always counts. The others are *slivers*, and are taken as seen.
"""

from __future__ import annotations

from functools import partial

import numpy as np
import shapely

from ...geometry.shapes.boxes import gathered, grown, pairs_between
from ...geometry.shapes.convex import Convex
from ...geometry.shapes.flat import LINES, POLYGONS
from ...support.arrays import Bools, Floats, Geometries, Ints, Lookup, components, no_geometries, sum_by
from ...support.progress import SILENT, Progress
from ...support.threads import cancellable
from ..site.patches import Patches
from ..site.plan import Plan

_MANY_PATCHES = 2000


def without_slivers(plan: Plan, missed: Patches, progress: Progress = SILENT) -> Patches:
    return missed.take(~is_sliver(plan, missed, plan.blind_width, progress))


def is_sliver(plan: Plan, missed: Patches, width: Floats, progress: Progress = SILENT) -> Bools:
    """By patch. `width` is by floor, in metres."""
    floor = plan.floor[missed.triangle]
    shape, width = in_metres(plan, missed), width[floor]
    areas, perimeters = np.abs(shape.areas()), perimeters_of(shape)
    # The widest disc in a convex patch has a radius of at least its area over its perimeter.
    counts = np.choose(missed.dimension, [True, perimeters >= 2 * width, 2 * areas > width * perimeters])
    if counts.all():
        return ~counts
    count, spot = blind_spots(plan, missed, shape, np.flatnonzero(~counts))
    is_long = (missed.dimension == LINES) & (sum_by(spot, perimeters, count)[spot] >= 2 * width)
    counts = sum_by(spot, counts | is_long, count) > 0
    is_large = (missed.dimension == POLYGONS) & (sum_by(spot, areas, count)[spot] >= width**2 / 2)
    members = Lookup(spot, count)
    for doubtful in np.unique(spot[is_large & ~counts[spot]]):
        progress.check()
        patch = members.of(doubtful)
        work = partial(_holds_disc, shape.take(patch), width[patch[0]], plan.hair_metres[floor[patch[0]]])
        counts[doubtful] = cancellable(work, progress) if len(patch) > _MANY_PATCHES else work()
    return ~counts[spot]


def _holds_disc(shape: Convex, width: float, hair: float) -> bool:
    return not united(shape, hair).buffer(-width / 2 - hair).is_empty


def in_metres(plan: Plan, patches: Patches) -> Convex:
    """Measured from the middle of each one's floor."""
    shape = patches.shape
    return Convex(plan.to_metres(shape.xy, plan.floor[patches.triangle[shape.owner]]), shape.offsets)


def perimeters_of(shape: Convex) -> Floats:
    return sum_by(shape.owner, np.hypot(*shape.steps().T), len(shape))


def blind_spots(plan: Plan, missed: Patches, shape: Convex, seeds: Ints) -> tuple[int, Ints]:
    """(Their number, the spot of each patch), joining only the `seeds` to what they touch. `shape` is in metres."""
    floor = plan.floor[missed.triangle]
    kind, reach, boxes = 3 * floor + missed.dimension, 2 * plan.hair_metres[floor], shape.boxes()
    seed, other = gathered(pairs_between(grown(boxes[:, seeds], reach[seeds]), boxes, kind[seeds], kind))
    used, number = np.unique(np.append(seeds[seed], other), return_inverse=True)
    first, second = hulls_of(shape.take(used))[number.reshape(2, -1)]
    touch = shapely.distance(first, second) <= reach[other]
    return components(len(missed), seeds[seed][touch], other[touch])


def united(shape: Convex, hair: float) -> shapely.Geometry:
    """Patches meet only to within rounding, so each is grown by a hair first."""
    return shapely.union_all(shapely.buffer(hulls_of(shape), hair, quad_segs=1))


def hulls_of(shape: Convex) -> Geometries:
    if not len(shape):
        return no_geometries()
    return shapely.convex_hull(shapely.multipoints(shape.xy, indices=shape.owner))
