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
from ..site.locations import Sites
from .points import TestPoints
from .problem import Problem


@dataclass
class Sightings:
    """The (site, point) pairs, ascending by site, in which some lens could see the point."""

    sites: Sites
    site: Ints
    point: Ints
    step: Floats  # on the map
    metres: Floats

    @classmethod
    def from_sites(cls, problem: Problem, sites: Sites, points: TestPoints) -> Sightings:
        site, home = _pairs(problem, sites, points.homes)
        point = points.point[home]
        if len(points.point) > len(points):
            once, _ = distinct_pairs(site, point)
            site, point = site[once], point[once]
        return cls._in_reach(problem, sites, points, site, point)

    @classmethod
    def from_points(cls, problem: Problem, sites: Sites, points: TestPoints) -> Sightings:
        """The same pairs, found faster where the points are few. A point with several homes may repeat."""
        home, site = _pairs(problem, points.homes, sites)
        order = stable_order(site)
        return cls._in_reach(problem, sites, points, site[order], points.point[home[order]])

    @classmethod
    def _in_reach(cls, problem: Problem, sites: Sites, points: TestPoints, site: Ints, point: Ints) -> Sightings:
        plan, kit = problem.plan, problem.kit
        step = rows(points.xy, point) - rows(sites.xy, site)
        (a, b), (c, d) = plan.ground.frames(sites.xy).transpose(1, 2, 0)
        squares = (a * a + c * c)[site] * step[:, 0] ** 2 + (b * b + d * d)[site] * step[:, 1] ** 2
        metres = np.sqrt(np.maximum(squares + (2 * (a * b + c * d))[site] * step[:, 0] * step[:, 1], 0))
        reach = kit.reach[problem.level[points.patch]][point]
        kept = np.flatnonzero((metres <= reach) & (reach > 0) & (metres >= kit.nearest))
        eyes = kit.scene.eyes(sites.xy, plan.units.storey[plan.unit[sites.triangle]], np.full(len(sites), kit.height))
        problem.progress.check()
        kept = kept[~kit.scene.low.hide(eyes, site[kept], rows(step, kept))]
        return cls(sites, site[kept], point[kept], rows(step, kept), metres[kept])

    @cached_property
    def offsets(self) -> Ints:
        return group_offsets(self.site, len(self.sites))


def _pairs(problem: Problem, viewers: Sites, targets: Sites) -> tuple[Ints, Ints]:
    """(Viewer, target) in sight, ascending by viewer. Some targets beyond a camera's reach are among them."""
    plan, reach = problem.plan, problem.reach_of(viewers.xy)
    if problem.has_wide_views:
        return pairs_by_sweep(plan, viewers, targets, problem.progress)
    if reach is None or not reach.any() or not len(targets):
        return gathered(PointIndex.of_sites(plan, targets).seen_from(viewers, reach, problem.progress))
    index = NearIndex(plan, targets, viewers.xy, float(reach.max()))
    return gathered(index.seen_from(viewers, reach, problem.progress))
