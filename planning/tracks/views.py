"""The views from tracks as polygons."""

from __future__ import annotations

import numpy as np
import shapely

from ...geometry.shapes.convex import Convex
from ...geometry.shapes.flat import POLYGONS, collected, simple_parts
from ...support.arrays import Geometries, Ints, Lookup, no_geometries, run_offsets
from ...support.progress import SILENT, Progress
from ..coverage.cutting import Cutter
from ..coverage.drawn_views import on_floor
from ..coverage.pieces import Pieces
from ..site.patches import Patches, floor_patches
from .sight import TrackSight

_GROWTH = 1 / 8  # of the slack. That closes any crack of two hairs, and a view can still be laid on the walls.


def track_views(sight: TrackSight, track: Ints, floor: Ints, progress: Progress = SILENT) -> Geometries:
    """A MultiPolygon for what each track sees in each floor, or None if that has no area."""
    plan, views = sight.plan, no_geometries(len(track))
    for batch in progress.slices(len(track), 20):
        pieces, view = _seen_pieces(sight, track[batch], floor[batch], progress.quiet())
        by_view = Lookup(view, batch.stop - batch.start)
        for index in np.unique(view):
            progress.check()
            own = pieces.shape.take(by_view.of(index))
            views[batch.start + index] = _united(own, _GROWTH * plan.slack[floor[batch.start + index]])
    return on_floor(plan, collected(*simple_parts(views, POLYGONS), len(track)), floor)


def _seen_pieces(sight: TrackSight, track: Ints, floor: Ints, progress: Progress) -> tuple[Patches, Ints]:
    """(Pieces that do not overlap within a view, the view of each). A triangle that is seen whole stays whole."""
    plan, beams = sight.plan, sight.beams
    view, beam = sight.by_track.join(track)
    own = plan.floor[beams.triangle[beam]] == floor[view]
    view, beam = view[own], beam[own]
    if not len(beam):
        return floor_patches(plan).take(beam), view
    order = np.lexsort((-sight.areas(beam), beams.triangle[beam], view))
    view, beam = view[order], beam[order]
    offsets = run_offsets(view, beams.triangle[beam])
    whole = floor_patches(plan).take(beams.triangle[beam[offsets[:-1]]])
    pieces = (
        Cutter(plan, beams, Pieces.whole(whole)).cut(beam, offsets[:-1], offsets[1:], progress).seen_parts_of(whole)
    )
    return pieces.patches, view[offsets[pieces.source]]


def _united(pieces: Convex, growth: float) -> shapely.Geometry:
    """Pieces meet only to within rounding, so each is grown first. Near the origin, that takes no further rounding."""
    origin = pieces.xy[0]
    corners = (pieces.xy - origin)[:, None] + growth * np.array([[1, 1], [-1, 1], [-1, -1], [1, -1]])
    grown = shapely.convex_hull(shapely.linestrings(corners.reshape(-1, 2), indices=np.repeat(pieces.owner, 4)))
    # Old versions of GEOS keep the first vertex of a ring, so it is made a corner.
    united = shapely.simplify(shapely.normalize(shapely.union_all(grown)), 3 * growth)
    return shapely.make_valid(shapely.transform(united, lambda xy: xy + origin))
