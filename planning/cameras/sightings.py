"""Which positions could see which test points."""

from __future__ import annotations

from dataclasses import dataclass, replace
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
    sum_by,
)
from ..sight.pairs import PointIndex
from ..sight.quick_pairs import NearIndex, pairs_by_sweep
from ..site.locations import Locations, bearings, openings
from ..site.plan import Plan
from .aiming import Prospects
from .points import TestPoints
from .problem import Problem

_NEARLY_ALL_ROUND = 300.0  # degrees


@dataclass
class Sightings:
    """The (location, point) pairs, ascending by location, in which some lens could see the point."""

    locations: Locations
    location: Ints
    point: Ints
    step: Floats  # on the map
    metres: Floats
    grade: Ints
    height: Floats  # by location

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
        plan, models, height = problem.plan, problem.models, problem.heights(locations)
        step, frames = rows(points.xy, point) - rows(locations.xy, location), plan.ground.frames(locations.xy)
        (a, b), (c, d) = frames.transpose(1, 2, 0)
        east, north = (x[location] * step[:, 0] + y[location] * step[:, 1] for x, y in ((a, b), (c, d)))
        metres, need = np.sqrt(east * east + north * north), problem.demand.level[points.patch][point]
        grade, rung = models.grade[need], np.searchsorted(models.heights, height)[location]
        reach = models.reach[rung, grade]
        is_kept = (metres <= reach) & (reach > 0) & (metres >= models.nearest[rung, need])
        facing, most = np.radians([(each.facing, each.max_angle) for each in models.needs]).T
        if (most < np.pi).any():
            ahead = east * np.sin(facing)[need] + north * np.cos(facing)[need]
            is_kept &= (-ahead >= metres * np.cos(most)[need]) | (most == np.pi)[need]
        for target_height in np.unique(models.target_heights):
            problem.progress.check()
            scene = replace(models.needs[0].scene, target_height=target_height)
            eyes = scene.eyes(locations.xy, plan.storey_of(locations.triangle), height)
            pair = np.flatnonzero(is_kept & (models.target_heights == target_height)[grade])
            is_kept[pair] = ~scene.low.hide(eyes, location[pair], rows(step, pair))
        kept = np.flatnonzero(is_kept)
        return cls(locations, location[kept], point[kept], rows(step, kept), metres[kept], grade[kept], height)

    def prospects(self, plan: Plan) -> tuple[Ints, Prospects]:
        """(Location, prospect) for each grade that is in sight there, ascending by location."""
        first, prospect = distinct_pairs(self.location, self.grade)
        location, count = self.location[first], len(first)
        bearing = np.radians(bearings(rows(plan.ground.frames(self.locations.xy), self.location), self.step))
        east, north = (sum_by(prospect, each, count) for each in (np.sin(bearing), np.cos(bearing)))
        spread = np.degrees(np.arccos(np.minimum(np.hypot(east, north) / np.bincount(prospect), 1)))
        opening = np.column_stack(openings(plan, self.locations))[location]
        middle, size = opening.T
        about = np.where(size < 360, middle, np.degrees(np.arctan2(east, north)))
        order = stable_order(prospect)
        starts, turn = group_offsets(prospect, count)[:-1], (np.degrees(bearing) - about[prospect] + 180) % 360 - 180
        left, right = (each.reduceat(turn[order], starts) for each in (np.minimum, np.maximum))
        # In the plane, a view that fits the free angle exactly leaves no sliver along the wall.
        is_fitted = (self.height[location] > 0) & (right - left < _NEARLY_ALL_ROUND)
        middle, size = np.where(is_fitted, (about + (left + right) / 2, right - left), (middle, size))
        furthest = np.maximum.reduceat(self.metres[order], starts)
        return location, Prospects(self.height[location], self.grade[first], furthest, middle, size, opening, spread)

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
