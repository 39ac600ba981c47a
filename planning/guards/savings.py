"""What slivers cost: choices of fewer guards that a greater blind width would accept."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...geometry.shapes.flat import LINES, POINTS
from ...support.progress import Progress
from ..coverage.slivers import in_metres, is_sliver, perimeters_of
from ..site.patches import Patches
from ..site.plan import Plan

_WIDTHS = (0.001, 0.002, 0.005, 0.01)  # metres
_MOST_SHARE = 1e-3  # of the plan's extent: anything wider is no sliver


class Saving(NamedTuple):
    blind_width: float
    guard_count: int  # that would do


class NearMisses:
    def __init__(self, plan: Plan) -> None:
        self._plan = plan
        widest = _MOST_SHARE * (plan.extent * plan.scale).max(initial=0)
        self._widths = [width for width in _WIDTHS if plan.blind_width.max(initial=0) < width <= widest]
        self._unseen: dict[int, tuple[float, Patches]] = {}  # for each count, the narrowest that a choice left

    def note(self, count: int, unseen: Patches) -> bool:
        """Says whether all of the patches are thin enough to be slivers at the first width."""
        if not self._widths or not len(unseen) or (unseen.dimension == POINTS).any():
            return False
        shape = in_metres(self._plan, unseen)
        perimeters = np.maximum(perimeters_of(shape), np.finfo(float).tiny)
        least_width = np.where(unseen.dimension == LINES, perimeters / 2, 2 * np.abs(shape.areas()) / perimeters).max()
        if least_width < self._unseen.get(count, (self._widths[-1],))[0]:
            self._unseen[count] = least_width, unseen
        return bool(2 * least_width < self._widths[0])

    def saving(self, count: int, progress: Progress) -> Saving | None:
        """The least width that saves some of `count` guards, and the fewest guards known for it."""
        for width in self._widths:
            for fewer in sorted(each for each in self._unseen if each < count):
                if is_sliver(
                    self._plan, self._unseen[fewer][1], np.full(len(self._plan.floors), width), progress
                ).all():
                    return Saving(width, fewer)
        return None
