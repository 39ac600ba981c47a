"""What has to be seen, by which cameras and from where.

A *group* is all that has to be seen, which comes first, or one zone. Each allows some share to be missed. Where zones
ask for more than the demand's whole, that is one more group, and comes last.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from scipy import sparse

from ...geometry.shapes.flat import LINES, POINTS, POLYGONS
from ...geometry.shapes.local_frames import map_units_per_metre
from ...support.arrays import Floats, Ints, shuffled
from ...support.progress import Progress
from ..coverage.coverage import measure_weights
from ..optics.lenses import CHORD_DEPTH
from ..optics.observers import Observers
from ..sight.expansion import look
from ..site.demand import Demand
from ..site.locations import Locations
from ..site.patches import Patches
from ..site.plan import Plan
from .aiming import MountedModels
from .dominance import unbeaten_models
from .goal import CameraGoal, Catalogue
from .points import TestPoints, spread_points
from .positions import Stands

MOST_POINTS, POINTS_PER_ZONE = 250_000, 40
EXACT_ENOUGH = 1e-9  # of a share
_PROBES = 6
_FOR_SMALL_PIECES = 0.3  # more test points, as a share of the others
_WALLS_PER_CONE, _CONES_PER_SWEEP = 10, 600  # what takes about the same time


class Portion(NamedTuple):
    """Some of the demand's patches, to be covered by themselves."""

    patches: Ints
    rates: sparse.csr_matrix  # as those of a problem
    asked: Floats
    extent: float  # metres across the largest of its cells


@dataclass(frozen=True)
class Problem:
    demand: Demand
    stands: Stands
    existing: Observers
    catalogue: Catalogue
    height: float
    goal: CameraGoal
    progress: Progress
    part: Portion | None = None
    only_model: int | None = None

    @property
    def plan(self) -> Plan:
        return self.stands.plan

    @cached_property
    def models(self) -> MountedModels:
        heights = np.unique(np.minimum(np.append(self.stands.mount_height, np.inf), self.height))
        return MountedModels(self.plan, self.catalogue, self._usable(heights), heights, self.demand.needs)

    def _usable(self, heights: Floats) -> Ints:
        if self.only_model is not None:
            return np.array([self.only_model])
        needs = [self.demand.needs[level] for level in np.unique(self.demand.level[self.patches])] or self.demand.needs
        drop = max(np.abs(heights - need.scene.target_height).max() for need in needs)
        extent = self.plan.extents(self.plan.space).max(initial=0.0) if self.part is None else self.part.extent
        return unbeaten_models(self.catalogue, np.array([need.density for need in needs]), extent, drop)

    @property
    def prices(self) -> Floats:
        """Of the models that are worth buying."""
        return self.catalogue.price[self.models.usable]

    @cached_property
    def grade(self) -> Ints:
        """By patch: its place among the models' grades."""
        return self.models.grade[self.demand.level]

    @cached_property
    def patches(self) -> Ints:
        """Those of the demand that are its own."""
        return np.arange(len(self.demand.patches)) if self.part is None else self.part.patches

    @cached_property
    def measures(self) -> Floats:
        """Of its own patches."""
        return self.demand.patches.take(self.patches).measures(self.plan)

    def heights(self, locations: Locations) -> Floats:
        return self.stands.heights(locations, self.height)

    @cached_property
    def rates(self) -> sparse.csr_matrix:
        """(Patch, group): the share of the group in one square metre, metre or point of the patch."""
        if self.part is not None:
            return self.part.rates
        patches = self.demand.patches
        groups = [measure_weights(self.plan, patches)[patches.dimension][:, None], self.demand.zone_rates()]
        if self.whole:
            is_whole = self.demand.is_whole
            groups.append((measure_weights(self.plan, patches.take(is_whole))[patches.dimension] * is_whole)[:, None])
        return sparse.hstack(list(map(sparse.csr_matrix, groups)), format="csr")

    @property
    def whole(self) -> int:
        """The group of the demand's whole."""
        return 0 if self.part is not None or self.demand.is_whole.all() else 1 + len(self.demand.zones)

    def shares(self, patch: Ints, measure: Floats) -> sparse.csr_matrix:
        """(Group, piece), for pieces or test points of this size in these patches."""
        return (sparse.diags(measure) @ self.rates[patch]).T.tocsr()

    @cached_property
    def asked(self) -> Floats:
        """By group: the share that may be missed."""
        if self.part is not None:
            return self.part.asked
        zones = self.demand.specification.zones.coverage
        asked = 1 - np.append(self.goal.min_coverage, np.where(np.isnan(zones), self.goal.min_coverage, zones))
        return np.concatenate([[asked[asked < 1].max()], asked[1:], asked[:1]]) if self.whole else asked

    def urgency(self, count: float) -> Floats:
        """By group: what missing all of it weighs. In a design of `count` cameras, a zone is worth several."""
        return np.append(1.0, np.full(len(self.asked) - 1, 0.0 if self.goal.is_capped else min(3 / max(count, 1), 1)))

    def test_points(self, pieces: Patches, patch: Ints, need: Ints, counts: tuple[int, int], seed: int) -> TestPoints:
        """`counts` are about how many the pieces get in all, and at least how many in each zone."""
        measure = pieces.measures(self.plan)
        shares = self.shares(patch, measure)
        wanted = np.append(counts[0], np.full(shares.shape[0] - 1, counts[1]))
        shares = sparse.diags(wanted / np.maximum(shares @ np.ones(len(patch)), 1e-300)) @ shares
        expected = shares.max(axis=0).toarray().ravel() if len(patch) else np.empty(0)
        # Small pieces are nooks and slivers, where designs differ, so they get more points for their size.
        favoured = np.sqrt(expected)
        expected = expected + _FOR_SMALL_PIECES * counts[0] * favoured / max(favoured.sum(), 1e-300)
        xy, piece = spread_points(pieces, expected, seed)
        stands_for = measure[piece] / np.where(pieces.dimension == POINTS, 1.0, expected)[piece]
        return TestPoints.at(self.plan, pieces.take(piece), xy, patch[piece], stands_for, need[piece])

    @cached_property
    def usual_reach(self) -> float:
        """Metres; that of the lens that sees the most for its price."""
        model, lenses = self.models.lenses
        radius = self.models.radii(lenses)[:, 0]
        value = self.catalogue.heads[model] * lenses.field_of_view * radius**2 / self.catalogue.price[model]
        return float(radius[value.argmax()]) or np.inf

    @cached_property
    def locations(self) -> Locations:
        """The first positions to try."""
        return self.stands.spaced(self.usual_reach)

    def reach_of(self, xy: Floats) -> Floats | None:
        """How many map units a camera at each of these places can see, if there is a limit."""
        metres = self.models.reach.max()
        return metres * map_units_per_metre(self.plan.ground.frames(xy)) * (1 + 1e-6) if metres < np.inf else None

    @cached_property
    def view_size(self) -> float:
        """The cones in a usual view, which say how long it takes to compute."""
        probes = self.locations.take(shuffled(len(self.locations))[:_PROBES])
        return len(look(self.plan, probes, self.reach_of(probes.xy), self.progress).entries) / max(len(probes), 1) + 1

    @property
    def view_work(self) -> float:
        """The time that it takes to find which test points a position sees, in cones."""
        return min(self.view_size, _CONES_PER_SWEEP + len(self.plan.walls) / _WALLS_PER_CONE)

    @property
    def has_wide_views(self) -> bool:
        return self.view_work < self.view_size

    @cached_property
    def least_counts(self) -> Floats:
        """By own patch: a rough least number of cameras, from their reach alone; 0 where no lens resolves it."""
        dimension, grade = self.demand.patches.dimension[self.patches], self.grade[self.patches]
        model, lenses = self.models.lenses
        angle = np.where(lenses.needs_azimuth, np.minimum(lenses.field_of_view * self.catalogue.heads[model], 360), 360)
        radius = self.models.radii(lenses) / CHORD_DEPTH
        area = (np.radians(angle)[:, None] / 2 * radius**2).max(axis=0)[grade]
        each = np.select([dimension == POLYGONS, dimension == LINES], [area, 4 * radius.max(axis=0)[grade]])
        return self.goal.redundancy * np.divide(self.measures, each, out=np.zeros(len(each)), where=each > 0)

    @property
    def least_count(self) -> float:
        return float(self.least_counts.sum())

    @cached_property
    def space_count(self) -> int:
        return len(np.unique(self.plan.space[self.demand.patches.triangle[self.patches]]))
