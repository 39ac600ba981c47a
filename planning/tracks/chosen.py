"""Some of the tracks, with their views and their coverage."""

from __future__ import annotations

from functools import cached_property

import numpy as np
import shapely

from ...geometry.shapes.flat import POLYGONS, collected, simple_parts
from ...support.arrays import Floats, Geometries, Ints, Lookup
from ...support.progress import SILENT, Progress
from ..coverage.coverage import Coverage
from ..site.patches import floor_patches
from .sight import TrackSight
from .views import track_views


class ChosenTracks:
    """A track has a view in each floor that it enters. `floor`, `member` and `views` are by view."""

    def __init__(self, sight: TrackSight, chosen: Ints, progress: Progress = SILENT) -> None:
        self.plan, self.sight, self.chosen, self._progress = sight.plan, sight, chosen, progress.quiet()
        track, floor = sight.tracks.places
        self.member, place = Lookup(track, len(sight.tracks)).join(chosen)  # a position in `chosen`
        self.floor = floor[place]

    @cached_property
    def coverage(self) -> Coverage:
        whole = floor_patches(self.plan)
        return Coverage(self.plan, whole, self.sight.split(whole, self.chosen, 1, self._progress), self._progress)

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
        twice = self.sight.split(floor_patches(self.plan), self.chosen, 2, self._progress)
        return twice.seen_alone(self.plan, len(self.sight.tracks))[self.chosen]
