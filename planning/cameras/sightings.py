"""Which positions could see which test points."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...geometry.shapes.boxes import gathered
from ...support.arrays import (
    Floats,
    Ints,
    distinct_pairs,
    group_offsets,
    rows,
    stable_order,
)
from ..sight.pairs import PointIndex
from ..sight.quick_pairs import NearIndex, pairs_by_sweep
from ..site.locations import Locations
from .points import TestPoints
from .problem import Problem


@dataclass
class Sightings:
    """The (location, point) pairs, ascending by location, in which some lens could see the point."""

    locations: Locations
    location: Ints
    point: Ints
    step: Floats  # on the map
    metres: Floats

    @classmethod
    def of(cls, problem: Problem, locations: Locations, points: TestPoints, from_points: bool = False) -> Sightings:
        """Looking `from_points` is faster where those are few, but one with several homes may then repeat."""
        if from_points:
            home, location = _pairs(problem, points.homes, locations)
            order = stable_order(location)
            location, point = location[order], points.point[home[order]]
        else:
            location, home = _pairs(problem, locations, points.homes)
            point = points.point[home]
            if len(points.point) > len(points):
                once, _ = distinct_pairs(location, point)
                location, point = location[once], point[once]
        plan, models = problem.plan, problem.models
        step = rows(points.xy, point) - rows(locations.xy, location)
        (a, b), (c, d) = plan.ground.frames(locations.xy).transpose(1, 2, 0)
        squares = (a * a + c * c)[location] * step[:, 0] ** 2 + (b * b + d * d)[location] * step[:, 1] ** 2
        metres = np.sqrt(np.maximum(squares + (2 * (a * b + c * d))[location] * step[:, 0] * step[:, 1], 0))
        reach = models.reach[problem.level[points.patch]][point]
        kept = np.flatnonzero((metres <= reach) & (reach > 0) & (metres >= models.nearest))
        eyes = models.scene.eyes(
            locations.xy, plan.storey_of(locations.triangle), np.full(len(locations), models.height)
        )
        problem.progress.check()
        kept = kept[~models.scene.low.hide(eyes, location[kept], rows(step, kept))]
        return cls(locations, location[kept], point[kept], rows(step, kept), metres[kept])

    @cached_property
    def offsets(self) -> Ints:
        return group_offsets(self.location, len(self.locations))


def _pairs(problem: Problem, viewers: Locations, targets: Locations) -> tuple[Ints, Ints]:
    """(Viewer, target) in sight, ascending by viewer. Some targets beyond a camera's reach are among them."""
    plan, reach = problem.plan, problem.reach_of(viewers.xy)
    if problem.has_wide_views:
        return pairs_by_sweep(plan, viewers, targets, problem.progress)
    if reach is None or not reach.any() or not len(targets):
        return gathered(PointIndex.of_locations(plan, targets).seen_from(viewers, reach, problem.progress))
    index = NearIndex(plan, targets, viewers.xy, float(reach.max()))
    return gathered(index.seen_from(viewers, reach, problem.progress))
