"""Which of many points lie in which views."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...geometry.exact.predicates import orient
from ...geometry.shapes.boxes import gathered
from ...geometry.shapes.convex import HalfPlanes
from ...support.arrays import Floats, Ints, Lookup, batches, distinct_pairs, rows, run_offsets
from ...support.progress import SILENT, Progress
from ..site.locations import Locations, home_triangles
from ..site.plan import Plan
from .expansion import WHOLE, Cones, entering_cones

_TESTS_PER_BATCH = 1 << 18


class PointIndex:
    """Points, listed in each triangle from which they can be seen."""

    def __init__(self, plan: Plan, xy: Floats, point: Ints, triangle: Ints) -> None:
        self.plan, self.xy, self._point = plan, xy, point
        self._by_triangle = Lookup(triangle, len(plan.mesh))

    @classmethod
    def of_locations(cls, plan: Plan, locations: Locations) -> PointIndex:
        return cls(plan, locations.xy, *home_triangles(plan, locations))

    def _nearby(self, viewer: Ints, triangle: Ints, progress: Progress) -> Iterator[tuple[Ints, Ints]]:
        """The (cone, point) pairs that have to be tested. `viewer` and `triangle` are by cone."""
        for batch in batches(self._by_triangle.counts(triangle), _TESTS_PER_BATCH):
            progress.check()
            cone, entry = self._by_triangle.join(triangle[batch])
            yield cone + batch.start, self._point[entry]

    def within(
        self, viewer: Ints, triangle: Ints, planes: list[HalfPlanes], progress: Progress, leeway: Floats | None = None
    ) -> Iterator[tuple[Ints, Ints]]:
        """(Viewer, point) pairs, which may repeat, for convex parts of triangles. `leeway` is by point."""
        for part, point in self._nearby(viewer, triangle, progress):
            for plane in planes:
                inside = plane.depths(part, rows(self.xy, point)) >= (0 if leeway is None else -leeway[point])
                part, point = part[inside], point[inside]
            yield viewer[part].astype(np.int32), point.astype(np.int32)

    def seen_from(
        self, locations: Locations, reach: Floats | None = None, progress: Progress = SILENT
    ) -> Iterator[tuple[Ints, Ints]]:
        """The distinct (location, point) pairs in exact sight, in batches. Some beyond the reach are among them."""
        for entries in entering_cones(self.plan, locations, reach, progress):
            cones = entries.take(np.argsort(entries.viewer, kind="stable"))
            offsets = run_offsets(cones.viewer)
            cost = np.add.reduceat(self._by_triangle.counts(cones.place), offsets[:-1])
            for some in batches(cost, 4 * _TESTS_PER_BATCH):
                yield self._exact_pairs(locations, cones.take(slice(offsets[some.start], offsets[some.stop])), progress)

    def _exact_pairs(self, locations: Locations, cones: Cones, progress: Progress) -> tuple[Ints, Ints]:
        found = []
        for cone, point in self._nearby(cones.viewer, cones.place, progress):
            for ray, outward in ((cones.right, -1), (cones.left, 1)):
                vertex, eye = ray[cone], rows(locations.xy, cones.viewer[cone])
                turn = orient(eye, rows(self.plan.mesh.xy, vertex), rows(self.xy, point))
                inside = (turn != outward) | (vertex == WHOLE)
                cone, point = cone[inside], point[inside]
            found.append((cones.viewer[cone], point))
        location, point = gathered(found)
        once, _ = distinct_pairs(location, point)
        return location[once], point[once]
