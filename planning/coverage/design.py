"""Cameras on a site, with their coverage kept current as they are added, changed and removed."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import shapely

from ...support.arrays import Bools, Floats, Ints, Lookup, distinct
from ...support.messages import InputError, tr
from ...support.progress import SILENT, Progress
from ..optics.lenses import Optics
from ..optics.mounting import mounted
from ..optics.observers import Observers
from ..site.demand import Demand
from ..site.layers import Layer
from ..site.locations import openings
from ..site.plan import Plan
from ..site.site import Site
from .constraints import Constraints
from .coverage import Coverage
from .observer_beams import Allowed, ObserverBeams
from .pieces import NOBODY, Pieces


@dataclass(frozen=True)
class Design:
    """An edit gives a new design, and leaves this one as it is.

    Cameras are *numbered* from 0 as they are added. A number stays while others come and go, and is never used again.
    Each piece of what has to be seen names the lowest numbers that see it, as many as the redundancy asks for.
    Each head of a multi-sensor has a number, and the first stands for all.
    """

    site: Site
    constraints: Constraints  # which say what has to be seen
    watch_outside: Ints  # the watched features that lie outside the free space
    demand: Demand
    sight: ObserverBeams  # by number, also of the cameras that have gone
    is_present: Bools  # by number
    pieces: Pieces  # of the demand's patches
    progress: Progress

    @classmethod
    def empty(
        cls, site: Site, constraints: Constraints, highest_camera: float, redundancy: int, progress: Progress = SILENT
    ) -> Design:
        """`highest_camera` picks the site's plan to start with."""
        plan, specification = site.under(highest_camera, progress.quiet())
        required, watch_outside = constraints.required(plan)
        demand = Demand(plan, required, specification, progress.quiet())
        nobody, pieces = _sight_of(demand, Observers.none(), SILENT), Pieces.whole(demand.patches, redundancy)
        return cls(site, constraints, watch_outside, demand, nobody, np.zeros(0, dtype=bool), pieces, progress)

    @property
    def plan(self) -> Plan:
        return self.demand.plan

    @cached_property
    def numbers(self) -> Ints:
        return np.flatnonzero(self.is_present)

    @cached_property
    def cameras(self) -> Observers:
        """In the order of `numbers`."""
        return self.sight.observers.take(self.numbers)

    @cached_property
    def coverage(self) -> Coverage:
        return Coverage(self.plan, self.demand.patches, self.pieces, self.progress, self.demand.is_whole)

    @cached_property
    def zone_missed(self) -> Floats:
        """(Zones, 3): the points, metres and square metres that are not covered."""
        missed = self.coverage.missed_pieces
        return self.demand.zone_sizes(missed.source, missed.measures(self.plan))

    @cached_property
    def zone_coverage(self) -> Floats:
        """By zone; NaN where there is nothing to be seen."""
        return self.demand.zone_coverage(self.zone_missed)

    def added(self, points: Layer, optics: Optics) -> Design:
        """With a camera for each feature of the points, under the next numbers. `optics` is by feature."""
        design = self._with_room_for(optics)
        return design.plus(design._mounted(points, optics))

    def changed(self, number: int, point: Layer, optics: Optics) -> Design:
        """With one camera or head moved, turned or replaced. The patches that it sees, or saw, are cut afresh, so that
        fragments do not pile up.
        """
        self._check(np.array([number]))
        design = self._with_room_for(optics)
        patches, new = design.demand.patches, _sight_of(design.demand, design._mounted(point, optics), SILENT)
        order = np.arange(len(design.sight))
        order[number] = len(order)
        design = replace(design, sight=design.sight.plus(new).take(order))
        home, triangle = patches.home_pairs(design.plan)
        is_affected = np.isin(patches.home, home[np.isin(triangle, new.beams.triangle)])
        is_affected[design.pieces.source[(design.pieces.viewers == self.sight.first_head[number]).any(axis=1)]] = True
        afresh = Pieces.whole(patches, design.pieces.viewers.shape[1]).take(is_affected)
        return design._recut(is_affected[design.pieces.source], afresh, lambda _, camera: self.is_present[camera])

    def without(self, numbers: Ints) -> Design:
        self._check(numbers)
        numbers = self.sight.first_head[numbers]
        is_present = self.is_present & ~np.isin(self.sight.first_head, numbers)
        is_own = np.isin(self.pieces.viewers, numbers).any(axis=1)
        own = self.pieces.take(is_own)
        # Only a later camera than its last viewer can see a piece, and none if it had too few.
        last = np.where(own.is_blind, len(is_present), own.viewers[:, -1])
        others = np.where(np.isin(own.viewers, numbers), NOBODY, own.viewers)
        own.viewers = np.take_along_axis(others, np.argsort(others == NOBODY, axis=1, kind="stable"), axis=1)
        design = replace(self, is_present=is_present)
        return design._recut(is_own, own, lambda piece, camera: is_present[camera] & (camera > last[piece]))

    def plus(self, cameras: Observers) -> Design:
        """As `added`, for cameras that are located in this design's plan, and no higher than it was made for."""
        if not len(cameras):
            return self
        first, sight = len(self.sight), self.sight.plus(_sight_of(self.demand, cameras, self.progress.part(0, 0.3)))
        design = replace(self, sight=sight, is_present=np.append(self.is_present, np.ones(len(cameras), dtype=bool)))
        return design._recut(self.pieces.is_blind, self.pieces.blind, (lambda _, new: new >= first) if first else None)

    def in_order(self, numbers: Ints, pieces: Pieces) -> Design:
        """These cameras with their heads, numbered anew from 0. The pieces must name their viewers in that order."""
        numbers = Lookup(self.sight.first_head, len(self.sight)).join(numbers)[1]
        renumbered = np.full(len(self.sight) + 1, NOBODY)
        renumbered[numbers] = np.arange(len(numbers))
        pieces = replace(pieces, viewers=renumbered[pieces.viewers])
        return replace(self, sight=self.sight.take(numbers), is_present=self.is_present[numbers], pieces=pieces)

    def _check(self, numbers: Ints) -> None:
        if not np.isin(numbers, self.numbers).all():
            raise KeyError(np.setdiff1d(numbers, self.numbers).tolist())

    def _recut(self, is_replaced: Bools, pieces: Pieces, allowed: Allowed | None) -> Design:
        """Some pieces give way to these, once the allowed cameras have cut them."""
        level, rank = self.demand.level[pieces.source], np.arange(len(self.sight))
        cut = self.sight.cut(pieces, level, rank, allowed, self.progress.part(0.3, 1))
        return replace(self, pieces=Pieces.joined([self.pieces.take(~is_replaced), cut]))

    def _mounted(self, points: Layer, optics: Optics, floor: Ints | None = None) -> Observers:
        """One for each feature. Where the plan's polygons overlap, on its given `floor`, or else on the first."""
        found = mounted(self.plan, self.demand.specification.scene, points, optics).observers
        if floor is not None:
            found = found.take(self.plan.floor[found.locations.triangle] == floor[found.feature])
        found = found.take(distinct(found.feature)[0])
        if len(found) < len(optics):
            raise InputError(tr("A camera must be in the free space, and not inside an obstacle that is as high."))
        return found

    def _with_room_for(self, optics: Optics) -> Design:
        """The same design, on a plan in which nothing is a wall that these cameras can see over."""
        highest = float(optics.height.max(initial=0.0))
        if self.site.is_low(highest).sum() <= len(self.demand.specification.scene.low):
            return self
        design = Design.empty(self.site, self.constraints, highest, self.pieces.viewers.shape[1], self.progress)
        old, plan = self.sight.observers, self.plan
        floor = plan.floor[old.locations.triangle]
        points = Layer(shapely.points(old.locations.xy), np.arange(len(old)), plan.floors.storey[floor])
        # A camera stays on its side of what was a wall, also if it looks straight along it.
        middle, size = openings(plan, old.locations)
        facing = replace(old.optics, azimuth=np.where(size < 360, middle, old.azimuth))
        locations = design._mounted(points, facing, floor).locations
        return design.plus(replace(old, locations=locations)).without(np.flatnonzero(~self.is_present))


def _sight_of(demand: Demand, cameras: Observers, progress: Progress) -> ObserverBeams:
    cameras = replace(cameras, scene=demand.specification.scene)
    return ObserverBeams.of(demand.plan, cameras, demand.patches, demand.needs, demand.level, progress)
