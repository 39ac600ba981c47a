"""Which locations may see which witnesses."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import chain

import numpy as np
from scipy import sparse

from ...geometry.shapes.boxes import gathered
from ...support.arrays import incidence, shuffled
from ...support.progress import Progress
from ..sight.pairs import PointIndex
from ..site.locations import Locations
from ..site.plan import Plan
from .sightlines import Sightlines, WitnessViews
from .witnesses import Witnesses

_VIEWS_PER_ROUND = 1_500_000
_PROBES = 30


class Watchers:
    """A location is *credited* with a witness if it stands in one of its views, as every location that sees it does."""

    def __init__(self, plan: Plan, locations: Locations) -> None:
        self.locations, self._index = locations, PointIndex.of_locations(plan, locations)

    def credited(self, views: Iterable[WitnessViews], witness_count: int, progress: Progress) -> sparse.csr_matrix:
        """The (witness, location) matrix."""
        found = chain(*(self._index.within(some.row, some.triangle, some.planes, progress) for some in views))
        return incidence(*gathered(found), (witness_count, len(self.locations)))


def affordable_views(
    lines: Sightlines, witnesses: Witnesses, progress: Progress, share: float = 1.0, is_trimmed: bool = False
) -> tuple[Witnesses, list[WitnessViews]]:
    """Of all of them or, in a hall where each is seen from thousands of triangles, a sample for `share` of a round."""
    order = shuffled(len(witnesses))
    if not lines.views_per_copy and len(witnesses) > _PROBES:
        list(lines.views(witnesses.take(order[:_PROBES]), progress))
    count = max(int(share * most_affordable(lines)), _PROBES)
    witnesses = witnesses if len(witnesses) <= count else witnesses.take(np.sort(order[:count]))
    # The estimate can be far too low.
    return leading_views(lines, witnesses, progress, 2 * share, is_trimmed)


def leading_views(
    lines: Sightlines, witnesses: Witnesses, progress: Progress, share: float, is_trimmed: bool = False
) -> tuple[Witnesses, list[WitnessViews]]:
    """Of the first ones, until they have taken `share` of a round."""
    found: list[WitnessViews] = []
    for views in lines.views(witnesses, progress, is_trimmed):
        found.append(views)
        # The last witness so far may have copies in the next batch.
        whole = int(views.row.max())
        if whole >= _PROBES and sum(map(len, found)) > share * _VIEWS_PER_ROUND:
            return witnesses.take(np.arange(whole)), [each.take(each.row < whole) for each in found]
    return witnesses, found


def most_affordable(lines: Sightlines) -> int:
    return int(_VIEWS_PER_ROUND / (lines.views_per_copy + 1))
