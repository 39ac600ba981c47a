"""What cameras have to see, and what it takes to see each part."""

from __future__ import annotations

from functools import cached_property

import numpy as np
import shapely
from scipy import sparse

from ...geometry.shapes.flat import LINES, POLYGONS
from ...support.arrays import Floats, Ints, Lookup, largest_by, no_ints, sum_by
from ...support.progress import SILENT, Progress
from .borders import cut_along, inner_points
from .layers import Layer
from .needs import Specification
from .patches import Patches, line_patches
from .plan import Plan
from .zones import meeting


class Demand:
    """`patches` are the required places and the zones that are lines, less all that is not asked for.

    Each lies wholly inside or outside each zone, and has the need `needs[level]`. A place that has to be seen in
    several ways has a patch for each. The *whole* is each required place once; the other patches count only for zones.
    """

    def __init__(
        self, plan: Plan, required: Patches, specification: Specification, progress: Progress = SILENT
    ) -> None:
        self.plan, self.specification, self.zones = plan, specification, specification.zones
        self._progress, zones = progress, self.zones
        spared = Layer.joined([specification.scene.low.footprints(), zones.areas(zones.private), specification.waived])
        ground, patch, zone = self._asked_for(*self._in_zones(self._outside(required, spared)))
        sets, pairs, count = [ground], [(patch, zone)], len(ground)
        for line, own in self._lines():
            sets.append(self._outside(own, spared))
            pairs.append((count + np.arange(len(sets[-1])), np.full(len(sets[-1]), line)))
            count += len(sets[-1])
        place, self.level, self.needs, (patch, zone) = specification.asks(count, *map(np.concatenate, zip(*pairs)))
        self.patches = Patches.joined(sets).take(place)
        self.is_whole = np.arange(len(place)) < (len(ground) or len(place))
        self._zone, self._by_patch = zone, Lookup(patch, len(place))

    def _meeting(self, patches: Patches, polygons: Layer) -> tuple[Ints, Ints]:
        """(Patch, item) for patches that lie wholly inside or outside each polygon."""
        if not len(polygons):
            return no_ints(), no_ints()
        points = shapely.points(inner_points(self.plan, patches))
        return meeting(polygons, points, self.plan.storey_of(patches.triangle))

    def _outside(self, patches: Patches, polygons: Layer) -> Patches:
        patches = cut_along(self.plan, patches, polygons, self._progress)
        return patches.take(np.setdiff1d(np.arange(len(patches)), self._meeting(patches, polygons)[0]))

    def _in_zones(self, patches: Patches) -> tuple[Patches, Ints, Ints]:
        """(The patches cut along the zones, and (patch, zone) for each zone that one lies in)."""
        areas = self.zones.areas(~self.zones.private)
        patches = cut_along(self.plan, patches, areas, self._progress)
        patch, item = self._meeting(patches, areas)
        return patches, patch, areas.feature[item]

    def _asked_for(self, patches: Patches, patch: Ints, zone: Ints) -> tuple[Patches, Ints, Ints]:
        """Less the patches whose smallest zone has a coverage of 0. Such a zone has no part in the others."""
        is_waived, is_kept = self.zones.coverage[zone] == 0, np.ones(len(patches), dtype=bool)
        smallest = largest_by(patch, -shapely.area(self.zones.layer.geometries)[zone] * np.where(is_waived, 1.001, 1))
        is_kept[patch[smallest]] = ~is_waived[smallest]
        counts = is_kept[patch] & ~is_waived
        return patches.take(is_kept), (np.cumsum(is_kept) - 1)[patch[counts]], zone[counts]

    def _lines(self) -> list[tuple[int, Patches]]:
        """Each zone that has lines, with their patches."""
        lines = self.zones.parts(~self.zones.private & (self.zones.coverage != 0), LINES)
        if not len(lines):
            return []
        patches, zone = line_patches(self.plan, lines)
        return [(each, patches.take(zone == each)) for each in np.unique(zone).tolist()]

    @cached_property
    def area(self) -> float:
        """The square metres that have to be seen."""
        ground = self.patches.take(self.is_whole)
        return float(ground.measures(self.plan)[ground.dimension == POLYGONS].sum())

    def zone_sizes(self, patch: Ints, measure: Floats) -> Floats:
        """(Zones, 3): the points, metres and square metres in each zone, of pieces of these patches."""
        piece, pair = self._by_patch.join(patch)
        kind = 3 * self._zone[pair] + self.patches.dimension[patch[piece]]
        return sum_by(kind, measure[piece], 3 * len(self.zones)).reshape(-1, 3)

    @cached_property
    def zone_totals(self) -> Floats:
        """`zone_sizes` of all that has to be seen. A zone that only borders on it has none, whatever the rounding."""
        totals = self.zone_sizes(np.arange(len(self.patches)), self.patches.measures(self.plan))
        trace = 64 * (self.plan.slack * np.sqrt(self.plan.area_scale)).max(initial=0.0)
        girth = self.plan.ground.lengths(self.zones.layer.geometries)
        totals[:, LINES] *= totals[:, LINES] > trace
        totals[:, POLYGONS] *= totals[:, POLYGONS] > trace * girth / 64
        return totals

    @cached_property
    def _zone_weights(self) -> Floats:
        """Where points, lines and areas mix in a zone, each kind weighs the same."""
        totals = self.zone_totals
        kinds = np.count_nonzero(totals, axis=1)[:, None]
        return np.divide(1.0, totals * kinds, out=np.zeros_like(totals), where=totals > 0)

    def zone_rates(self) -> sparse.csr_matrix:
        """(Patch, zone): the share of the zone in one square metre, metre or point of the patch."""
        patch, pair = self._by_patch.join(np.arange(len(self.patches)))
        rate = self._zone_weights[self._zone[pair], self.patches.dimension[patch]]
        return sparse.csr_matrix((rate, (patch, self._zone[pair])), shape=(len(self.patches), len(self.zones)))

    def zone_coverage(self, missed: Floats) -> Floats:
        """By zone, from the `zone_sizes` of what is missed; NaN where there is nothing to be seen."""
        share = (missed * self._zone_weights).sum(axis=1)
        return np.where(self.zone_totals.any(axis=1), np.maximum(1 - share, 0), np.nan)
