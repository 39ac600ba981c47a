"""What some tracks see of the floor, measured and drawn."""

from __future__ import annotations

from functools import cached_property

import numpy as np
import shapely

from ...geometry.shapes.flat import POLYGONS, collected, simple_parts
from ...support.arrays import Floats, Geometries, Ints, Lookup, sum_by
from ...support.progress import SILENT, Progress
from ..coverage.measured import MeasuredCoverage
from ..optics.observers import Observers
from ..site.patches import Patches, floor_patches
from .sight import TrackSight
from .views import track_views


class TrackCoverage:
    """A track has a view in each floor that it enters. `floor`, `member` and `views` are by view."""

    def __init__(self, sight: TrackSight, chosen: Ints, progress: Progress = SILENT) -> None:
        self.plan, self.sight, self.chosen, self._progress = sight.plan, sight, chosen, progress.quiet()
        track, floor = sight.tracks.places
        self.member, place = Lookup(track, len(sight.tracks)).join(chosen)  # a position in `chosen`
        self.floor = floor[place]

    @cached_property
    def _rest(self) -> MeasuredCoverage:
        """What the tracks leave is judged and drawn like any other floor that no observer sees."""
        rest = self.sight.split(self.required, self.chosen, progress=self._progress).rest
        return MeasuredCoverage(self.plan, rest, Observers.none(), progress=self._progress)

    @cached_property
    def required(self) -> Patches:
        return floor_patches(self.plan)

    @property
    def missed(self) -> Patches:
        return self._rest.missed

    @property
    def unseen(self) -> tuple[Geometries, Ints]:
        return self._rest.unseen

    @property
    def coverage(self) -> float:
        if not len(self.required):
            return 0.0
        return max(0.0, 1 - float(self.missed.measures(self.plan).sum() / self.required.measures(self.plan).sum()))

    @cached_property
    def views(self) -> Geometries:
        return track_views(self.sight, self.chosen[self.member], self.floor, self._progress)

    @cached_property
    def whole_views(self) -> Geometries:
        """One MultiPolygon for each chosen track, or None."""
        parts, view = simple_parts(self.views, POLYGONS)
        views = collected(parts, self.member[view], len(self.chosen))
        for index in np.flatnonzero(np.bincount(self.member, minlength=len(views)) > 1):
            united = simple_parts(np.array([shapely.union_all(parts[self.member[view] == index])]), POLYGONS)
            views[index] = collected(*united, 1)[0]
        return views

    def sole_areas(self) -> Floats:
        """The square metres that each chosen track alone sees."""
        twice = self.sight.split(self.required, self.chosen, 2, progress=self._progress)
        once = np.flatnonzero(twice.rest_count == 1)
        areas = twice.rest.take(once).measures(self.plan)
        return sum_by(twice.rest_viewer[once], areas, len(self.sight.tracks))[self.chosen]
