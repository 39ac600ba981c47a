"""What cameras have to see, and at which pixel density."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
import shapely
from scipy import sparse

from ...geometry.shapes.flat import POLYGONS
from ...support.arrays import Floats, Ints, sum_by
from ...support.progress import SILENT, Progress
from .borders import cut_along, inner_points
from .layers import Layer
from .patches import Patches
from .plan import Plan
from .scene import Scene
from .zones import Zones, meeting


@dataclass(frozen=True)
class Specification:
    scene: Scene
    zones: Zones = field(default_factory=Zones)
    density: float = 0.0  # pixels a metre, outside the zones

    @property
    def asks_density(self) -> bool:
        return bool(self.density or self.zones.density.any())


class Demand:
    """`patches` are the required places less the obstacles' footprints and the private zones.

    Each lies wholly inside or outside each zone, and the methods take any pieces of them, such as blind spots.
    """

    def __init__(
        self, plan: Plan, required: Patches, specification: Specification, progress: Progress = SILENT
    ) -> None:
        self.plan, self.specification, self.zones = plan, specification, specification.zones
        spared = Layer.joined([specification.scene.low.footprints(), self.zones.layer.take(self.zones.private)])
        if len(spared):
            required = cut_along(plan, required, spared, progress)
            inside, _ = meeting(spared, shapely.points(inner_points(plan, required)), plan.storey_of(required.triangle))
            required = required.take(np.setdiff1d(np.arange(len(required)), inside))
        self.patches = cut_along(plan, required, self.zones.layer.take(~self.zones.private), progress)

    @cached_property
    def density(self) -> Floats:
        """By patch."""
        density = np.full(len(self.patches), self.specification.density, dtype=np.float64)
        if (self.zones.density != self.specification.density).any():
            piece, zone = self.members(self.patches)
            density[piece] = 0
            np.maximum.at(density, piece, self.zones.density[zone])
        return density

    def members(self, pieces: Patches) -> tuple[Ints, Ints]:
        """(Piece, zone) for each zone that a piece lies in."""
        if not len(self.zones):
            return pieces.triangle[:0], pieces.triangle[:0]
        points = shapely.points(inner_points(self.plan, pieces))
        piece, zone = meeting(self.zones.layer, points, self.plan.storey_of(pieces.triangle))
        return piece[~self.zones.private[zone]], zone[~self.zones.private[zone]]

    def zone_sizes(self, pieces: Patches) -> Floats:
        """(Zones, 3): the points, metres and square metres of these pieces in each zone."""
        piece, zone = self.members(pieces)
        kind, count = 3 * zone + pieces.dimension[piece], 3 * len(self.zones)
        return sum_by(kind, pieces.measures(self.plan)[piece], count).reshape(-1, 3)

    @cached_property
    def zone_totals(self) -> Floats:
        """`zone_sizes` of all that has to be seen. A zone that only borders on it has none, whatever the rounding."""
        totals, metres = self.zone_sizes(self.patches), self.plan.slack * np.sqrt(self.plan.area_scale)
        trace = 64 * metres.max(initial=0.0)
        girth = self.plan.ground.lengths(self.zones.layer.geometries)
        totals[:, 1] *= totals[:, 1] > trace
        totals[:, POLYGONS] *= totals[:, POLYGONS] > trace * girth / 64
        return totals

    @cached_property
    def _zone_weights(self) -> Floats:
        """Where points, lines and areas mix in a zone, each kind weighs the same."""
        totals = self.zone_totals
        kinds = np.count_nonzero(totals, axis=1)[:, None]
        return np.divide(1.0, totals * kinds, out=np.zeros_like(totals), where=totals > 0)

    def zone_shares(self, pieces: Patches) -> sparse.csr_matrix:
        """(Zones, pieces): each piece's share of what has to be seen in each zone."""
        piece, zone = self.members(pieces)
        share = pieces.measures(self.plan)[piece] * self._zone_weights[zone, pieces.dimension[piece]]
        return sparse.csr_matrix((share, (zone, piece)), shape=(len(self.zones), len(pieces)))

    def zone_coverage(self, missed: Patches) -> Floats:
        """By zone; NaN where there is nothing to be seen."""
        share = (self.zone_sizes(missed) * self._zone_weights).sum(axis=1)
        return np.where(self.zone_totals.any(axis=1), np.maximum(1 - share, 0), np.nan)
