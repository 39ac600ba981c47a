"""The one measure of coverage: the share of the required places that is seen, and the blind spots."""

from __future__ import annotations

from functools import cached_property, partial

import numpy as np
import shapely

from ...geometry.shapes.flat import LINES, POLYGONS, collected, simple_parts
from ...support.arrays import Bools, Floats, Geometries, Ints, Lookup, distinct_pairs, no_geometries, no_ints, sum_by
from ...support.progress import SILENT, Progress
from ...support.threads import cancellable
from ..site.patches import Patches
from ..site.plan import Plan
from .pieces import Pieces
from .slivers import is_sliver

_MANY_PATCHES = 2000


def measure_weights(plan: Plan, required: Patches) -> Floats:
    """The share of the whole in one point, metre or square metre. Where those mix, each kind weighs the same."""
    totals = sum_by(required.dimension, required.measures(plan), 3)
    return np.divide(1.0, totals * np.count_nonzero(totals), out=np.zeros(3), where=totals > 0)


class Coverage:
    """`pieces` are those of what is `required`. A place counts as covered when it is seen, or lies in a sliver."""

    def __init__(
        self, plan: Plan, required: Patches, pieces: Pieces, progress: Progress = SILENT, counts: Bools | None = None
    ) -> None:
        """Shares are of the required patches that `counts` marks, which by default are all."""
        self.plan, self.required, self._pieces, self._progress = plan, required, pieces, progress.quiet()
        counts = np.ones(len(required), dtype=bool) if counts is None else counts
        self._rates, blind = measure_weights(plan, required.take(counts))[required.dimension] * counts, pieces.blind
        self.missed_pieces = blind.take(~is_sliver(plan, blind.patches, plan.blind_width, self._progress))
        self.missed = self.missed_pieces.patches
        self.share = max(0.0, 1.0 - float(self._shares(self.missed_pieces).sum())) if len(required) else 0.0

    def _shares(self, pieces: Pieces) -> Floats:
        return pieces.measures(self.plan) * self._rates[pieces.source]

    def gains(self, viewer_count: int) -> Floats:
        """The share that each viewer adds to those before it, if the pieces were cut in that order."""
        seen = self._pieces.seen
        return sum_by(seen.viewers[:, -1], self._shares(seen), viewer_count)

    @cached_property
    def unseen(self) -> tuple[Geometries, Ints]:
        """The missed patches joined into single shapes, and the floor of each."""
        shapes, floor = self.missed.to_shapely(), self.plan.floor[self.missed.triangle]
        first, kind = distinct_pairs(floor, self.missed.dimension)
        members = Lookup(kind, len(first))
        found = [(no_geometries(), no_ints())]
        for index, example in enumerate(first):
            self._progress.check()
            some, slack = shapes[members.of(index)], self.plan.slack[floor[example]]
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
