"""What tracks see: a place is seen if some point of a track sees it. This is known as weak visibility.

The view is a union of beams, as for a point, but those of one track overlap.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import TypeVar

import numpy as np
from scipy import sparse

from ...geometry.shapes.boxes import gathered
from ...geometry.shapes.convex import Convex
from ...geometry.shapes.local_frames import map_units_per_metre
from ...support.arrays import Floats, Ints, Lookup, group_offsets, incidence
from ...support.messages import LimitError, tr
from ...support.progress import SILENT, Progress
from ..coverage.cutting import Beams, Cutter
from ..coverage.pieces import Pieces
from ..sight.pairs import PointIndex
from ..site.locations import Locations, pivots
from ..site.patches import Patches
from .fans import Outlook, fan_beams, outlooks, pivot_fans, standing_fans
from .sweeps import sweep_beams
from .tracks import Tracks

MOST_BEAMS = 10_000_000

_Batch = TypeVar("_Batch", Beams, Outlook)


def within_limit(batches_of_beams: Iterable[_Batch]) -> list[_Batch]:
    found, count = [], 0
    for batch in batches_of_beams:
        found.append(batch)
        count += len(batch.viewer)
        if count > MOST_BEAMS:
            message = tr(
                "The views in this plan have more than {limit} parts. Simplify round walls and columns, or take fewer "
                "lines or a smaller part of the plan at a time."
            )
            raise LimitError(message.format(limit=f"{MOST_BEAMS:,}"))
    return found


class TrackSight:
    """A caller with many sets of tracks in one plan may keep the outlooks of the pivots, and pass them as `known`."""

    def __init__(self, tracks: Tracks, progress: Progress = SILENT, known: Iterable[Outlook] | None = None) -> None:
        self.plan, self.tracks = tracks.plan, tracks
        self.beams = Beams.joined(within_limit(_beams(tracks, known, progress)))
        self.by_track = Lookup(self.beams.viewer, len(tracks))

    def areas(self, beam: Ints) -> Floats:
        """In map units."""
        triangle = self.beams.triangle[beam]
        whole, area = Convex.of(*self.plan.corners_of(triangle)), np.zeros(len(beam))
        (inside, source), _ = whole.clipped(self.beams.planes, beam, self.plan.hair[self.plan.floor[triangle]])
        area[source] = inside.areas()
        return area

    def split(
        self, patches: Patches, chosen: Ints | None = None, depth: int = 1, progress: Progress = SILENT
    ) -> Pieces:
        """Cut patches of floor until `depth` of the chosen tracks see each."""
        beams, count = self.beams, len(self.plan.mesh)
        beam = np.arange(len(beams.viewer)) if chosen is None else self.by_track.join(chosen)[1]
        beam = beam[np.bincount(patches.triangle, minlength=count)[beams.triangle[beam]] > 0]
        # The largest beams go first, which leaves the others little to cut.
        track = beams.viewer[beam] * (depth > 1)
        beam = beam[np.lexsort((-self.areas(beam), track, beams.triangle[beam]))]
        offsets = group_offsets(beams.triangle[beam], count)
        start, stop = offsets[patches.triangle], offsets[patches.triangle + 1]
        return Cutter(self.plan, beams, Pieces.whole(patches, depth)).cut(beam, start, stop, progress)

    def who_sees(self, points: Locations, leeway: Floats, progress: Progress = SILENT) -> sparse.csr_matrix:
        """The (point, track) matrix. A point within `leeway` (by floor) of each edge of a beam counts as in it."""
        index, beams = PointIndex(self.plan, points.xy, np.arange(len(points)), points.triangle), self.beams
        leeway = leeway[self.plan.floor[points.triangle]]
        track, point = gathered(index.within(beams.viewer, beams.triangle, beams.planes, progress, leeway))
        return incidence(point, track, (len(points), len(self.tracks)))


def _beams(tracks: Tracks, known: Iterable[Outlook] | None, progress: Progress) -> Iterator[Beams]:
    plan = tracks.plan

    def looks(locations: Locations, metres: Floats | float, stage: Progress) -> Iterator[Outlook]:
        reach = metres * map_units_per_metre(plan.ground.frames(locations.xy)) * (1 + 1e-9)
        return outlooks(plan, locations, reach, stage)

    locations, fans = standing_fans(tracks)
    metres = np.zeros(len(locations))
    metres[fans.viewer] = tracks.range[fans.track]
    for outlook in looks(locations, metres, progress.part(0, 0.3)):
        own = np.flatnonzero(np.isin(fans.viewer, outlook.viewer))
        yield fan_beams(tracks, outlook, fans.narrowed(own, fans.low[own], fans.high[own]))
    yield from sweep_beams(tracks, progress.part(0.3, 0.3))
    if known is None:
        corners = pivots(plan, plan.space[tracks.stretches.triangle])
        known = looks(corners, tracks.range.max(initial=0.0), progress.part(0.3, 1))
    by_triangle = Lookup(tracks.stretches.triangle, len(plan.mesh))
    for outlook in known:
        for fans in pivot_fans(tracks, outlook, by_triangle, progress.quiet()):
            yield fan_beams(tracks, outlook, fans)
