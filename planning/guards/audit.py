"""The coverage of placed guards."""

from __future__ import annotations

import numpy as np

from ...support.arrays import Floats
from ...support.progress import Progress
from ..coverage.coverage import SightSplit
from ..coverage.measured import MeasuredCoverage
from ..site.patches import Patches


class FloorCoverage(MeasuredCoverage):
    """Of the whole floor. One pass finds both what nobody sees and what each guard alone sees, but no `gains`."""

    def _split(self, patches: Patches, depth: int, in_order: bool, progress: Progress) -> SightSplit:
        twice = self._twice = super()._split(patches, 2, in_order, progress)
        never = np.flatnonzero(twice.rest_count == 0)
        rest = twice.rest.take(never), twice.rest_count[never], twice.rest_viewer[never]
        return SightSplit(twice.seen, twice.completed_by, *rest)

    def sole_areas(self) -> Floats:
        return self._seen_once(self._twice)
