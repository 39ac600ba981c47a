"""What a set of observers sees of the required places, measured and drawn."""

from __future__ import annotations

from functools import cached_property, partial

import numpy as np
import shapely

from ...geometry.shapes.flat import LINES, POLYGONS, collected, no_geometries, simple_parts, with_z
from ...support.arrays import Floats, Geometries, Ints, Lookup, distinct_pairs, no_ints, sum_by
from ...support.progress import SILENT, Progress
from ...support.threads import cancellable
from ..optics.observers import Observers
from ..sight.views import view_polygons
from ..site.patches import Patches, floor_patches
from ..site.plan import Plan
from .coverage import SightSplit, split_by_sight
from .slivers import without_slivers

_MANY_PATCHES = 2000


def measure_weights(plan: Plan, required: Patches) -> Floats:
    """The share of the whole in one point, metre or square metre. Where those mix, each kind weighs the same."""
    totals = sum_by(required.dimension, required.measures(plan), 3)
    return np.divide(1.0, totals * np.count_nonzero(totals), out=np.zeros(3), where=totals > 0)


class MeasuredCoverage:
    """A place counts as covered when `depth` observers see it, or it is in a sliver. `gains` needs `in_order`."""

    def __init__(
        self,
        plan: Plan,
        required: Patches,
        observers: Observers,
        depth: int = 1,
        progress: Progress = SILENT,
        in_order: bool = False,
    ) -> None:
        self.plan, self.required, self.observers, self._progress = plan, required, observers, progress.quiet()
        self._lenses = observers.lenses(plan)
        self._weights = measure_weights(plan, required)
        self._coverage = self._split(required, depth, in_order, progress)
        self.missed = without_slivers(plan, self._coverage.rest, self._progress)
        self.coverage = max(0.0, 1.0 - float(self.shares(self.missed).sum())) if len(required) else 0.0

    def _split(self, patches: Patches, depth: int, in_order: bool, progress: Progress) -> SightSplit:
        return split_by_sight(self.plan, patches, self.observers.locations, self._lenses, depth, in_order, progress)

    def shares(self, patches: Patches) -> Floats:
        return patches.measures(self.plan) * self._weights[patches.dimension]

    def gains(self) -> tuple[Floats, Floats]:
        """What each camera adds to those before it: (in points, metres or square metres; as a share)."""
        seen, last, count = self._coverage.seen, self._coverage.completed_by, len(self.observers)
        return sum_by(last, seen.measures(self.plan), count), sum_by(last, self.shares(seen), count)

    @property
    def floor(self) -> Ints:
        return self.plan.floor[self.observers.locations.triangle]

    def points(self) -> Geometries:
        locations = self.observers.locations
        return shapely.points(with_z(locations.xy, self.plan.heights(locations.xy, locations.triangle)))

    @cached_property
    def views(self) -> Geometries:
        return view_polygons(self.plan, self.observers.locations, self._lenses, self._progress)

    def sole_areas(self) -> Floats:
        """The square metres of floor that each observer alone sees."""
        twice = split_by_sight(
            self.plan, floor_patches(self.plan), self.observers.locations, self._lenses, 2, progress=self._progress
        )
        return self._seen_once(twice)

    def _seen_once(self, twice: SightSplit) -> Floats:
        once = np.flatnonzero(twice.rest_count == 1)
        return sum_by(twice.rest_viewer[once], twice.rest.take(once).measures(self.plan), len(self.observers))

    @cached_property
    def unseen(self) -> tuple[Geometries, Ints]:
        """The missed patches joined into single shapes, and the floor of each."""
        shapes, floor = self.missed.to_shapely(), self.plan.floor[self.missed.triangle]
        first, kind = distinct_pairs(floor, self.missed.dimension)
        members = Lookup(kind, len(first))
        found = [(no_geometries(), no_ints())]
        for index, example in enumerate(first):
            self._progress.check()
            some, slack = shapes[members.join(np.array([index]))[1]], self.plan.slack[floor[example]]
            dimension = self.missed.dimension[example]
            work = partial(dissolved, some, dimension, slack)
            whole = cancellable(work, self._progress) if len(some) > _MANY_PATCHES else work()
            parts, _ = simple_parts(whole, dimension)
            found.append((parts, np.full(len(parts), floor[example])))
        return np.concatenate([parts for parts, _ in found]), np.concatenate([floor for _, floor in found])


def dissolved(shapes: Geometries, dimension: int, slack: float) -> Geometries:
    """Patches meet only to within rounding, so areas are grown by the slack before they are united."""
    if dimension == POLYGONS:
        grown = shapely.buffer(shapely.convex_hull(shapes), slack, join_style="bevel")
        return shapely.make_valid(shapely.simplify([shapely.union_all(grown)], 4 * slack))
    if dimension == LINES:
        return shapely.line_merge(collected(shapes, np.zeros(len(shapes), dtype=np.int64), 1, LINES))
    return shapes
