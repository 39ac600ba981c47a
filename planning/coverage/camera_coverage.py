"""What cameras with a height and a pixel density see of what is demanded."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ...support.arrays import Floats, Geometries
from ...support.progress import SILENT, Progress
from ..optics.observers import Observers
from ..site.demand import Demand
from ..site.patches import Patches
from .beams import CameraBeams
from .camera_views import CameraViews, is_flat
from .coverage import SightSplit, split_by_sight
from .cutting import NOBODY
from .measured import MeasuredCoverage


def split_by_cameras(
    demand: Demand,
    pieces: Patches,
    cameras: Observers,
    depth: int = 1,
    in_order: bool = False,
    progress: Progress = SILENT,
) -> SightSplit:
    """As `split_by_sight`, for pieces of the demand's patches, each at the density that is asked for there."""
    plan = demand.plan
    are_guards = is_flat(cameras, demand.specification) and cameras.lenses(plan) is None
    if are_guards or not len(cameras) or not len(pieces):
        return split_by_sight(plan, pieces, cameras.locations, None, depth, in_order, progress)
    density = demand.density if pieces is demand.patches else demand.densities(pieces)
    beams = CameraBeams.of(
        plan, cameras.locations, cameras.all_lenses(plan), float(density.min()), progress.part(0, 0.3)
    )
    seen_by = np.full((len(pieces), depth), NOBODY)
    cut = beams.cut(pieces, density, seen_by, np.arange(len(cameras)), None, progress.part(0.3, 1))
    pieces, count = pieces.reshaped(cut.shape, cut.source), (cut.owners != NOBODY).sum(axis=1)
    last = cut.owners[np.arange(len(count)), np.maximum(count - 1, 0)]
    seen, rest = np.flatnonzero(count >= depth), np.flatnonzero(count < depth)
    return SightSplit(pieces.take(seen), last[seen], pieces.take(rest), count[rest], last[rest])


class CameraCoverage(MeasuredCoverage):
    def __init__(
        self, demand: Demand, cameras: Observers, depth: int = 1, progress: Progress = SILENT, in_order: bool = False
    ) -> None:
        self.demand = demand
        super().__init__(demand.plan, demand.patches, cameras, depth, progress, in_order)
        self.drawn = CameraViews(demand.plan, cameras, demand.specification, progress.part(1, 1))

    def _split(self, patches: Patches, depth: int, in_order: bool, progress: Progress) -> SightSplit:
        return split_by_cameras(self.demand, patches, self.observers, depth, in_order, progress)

    @cached_property
    def views(self) -> Geometries:
        return self.drawn.views

    @cached_property
    def zone_coverage(self) -> Floats:
        """By zone; NaN where there is nothing to be seen."""
        return self.demand.zone_coverage(self.missed)
