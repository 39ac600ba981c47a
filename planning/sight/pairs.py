"""Which of many points lie in which views."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Callable

import numpy as np

from ...geometry.exact.predicates import orient
from ...geometry.shapes.boxes import gathered
from ...support.arrays import Bools, Floats, Ints, Lookup, batches, distinct_pairs, rows, run_offsets
from ...support.progress import SILENT, Progress
from ..site.locations import Locations, home_triangles
from ..site.plan import Plan
from .expansion import WHOLE, Cones, entering_cones

_TESTS_PER_BATCH = 1 << 18

# Whether points are on the inner side of the right ray (0) or the left ray (1) of their cones.
RayTest = Callable[[int, Ints, Floats], Bools]


class PointIndex:
    """Points, listed in each triangle from which they can be seen."""

    def __init__(self, plan: Plan, xy: Floats, point: Ints, triangle: Ints) -> None:
        self.plan, self.xy, self._point = plan, xy, point
        self._by_triangle = Lookup(triangle, len(plan.mesh))

    @classmethod
    def of_locations(cls, plan: Plan, locations: Locations) -> PointIndex:
        return cls(plan, locations.xy, *home_triangles(plan, locations))

    def in_cones(
        self, viewer: Ints, triangle: Ints, passes: RayTest, progress: Progress
    ) -> Iterator[tuple[Ints, Ints]]:
        """(Viewer, point) pairs, which may repeat. `viewer` and `triangle` are by cone."""
        for batch in batches(self._by_triangle.counts(triangle), _TESTS_PER_BATCH):
            progress.check()
            cone, entry = self._by_triangle.join(triangle[batch])
            cone, point = cone + batch.start, self._point[entry]
            for ray in (0, 1):
                inside = passes(ray, cone, rows(self.xy, point))
                cone, point = cone[inside], point[inside]
            yield viewer[cone].astype(np.int32), point.astype(np.int32)

    def seen_from(
        self, locations: Locations, reach: Floats | None = None, progress: Progress = SILENT
    ) -> Iterator[tuple[Ints, Ints]]:
        """The distinct (location, point) pairs in exact sight, in batches. Some beyond the reach are among them."""
        for entries in entering_cones(self.plan, locations, reach, progress):
            cones = entries.take(np.argsort(entries.viewer, kind="stable"))
            offsets = run_offsets(cones.viewer)
            cost = np.add.reduceat(self._by_triangle.counts(cones.place), offsets[:-1])
            for some in batches(cost, 4 * _TESTS_PER_BATCH):
                yield self._exact_pairs(
                    locations, cones.take(np.arange(offsets[some.start], offsets[some.stop])), progress
                )

    def _exact_pairs(self, locations: Locations, cones: Cones, progress: Progress) -> tuple[Ints, Ints]:
        def passes(ray: int, cone: Ints, xy: Floats) -> Bools:
            vertex = (cones.right, cones.left)[ray][cone]
            turn = orient(rows(locations.xy, cones.viewer[cone]), rows(self.plan.mesh.xy, vertex), xy)
            return (turn != (-1, 1)[ray]) | (vertex == WHOLE)

        location, point = gathered(self.in_cones(cones.viewer, cones.place, passes, progress))
        once, _ = distinct_pairs(location, point)
        return location[once], point[once]
