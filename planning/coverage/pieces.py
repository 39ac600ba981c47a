"""The one record of who sees what."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...geometry.shapes.convex import Convex
from ...support.arrays import Bools, Floats, Ints, sum_by
from ...support.columns import Columns
from ..site.patches import Patches
from ..site.plan import Plan

NOBODY = -1


@dataclass
class Pieces(Columns):
    """Patches, cut so that all of each piece has the same viewers. It is *seen* once it has as many as the *depth*."""

    patches: Patches
    source: Ints  # the patch that each was cut from
    viewers: Ints  # (n, depth) the first few that see it, filled up with `NOBODY`
    _measure: Floats  # NaN until it is asked for

    @classmethod
    def whole(cls, patches: Patches, depth: int = 1) -> Pieces:
        count = len(patches)
        return cls(patches, np.arange(count), np.full((count, depth), NOBODY), np.full(count, np.nan))

    def reshaped(self, shape: Convex, piece: Ints) -> Pieces:
        """Parts of these pieces, with the same viewers."""
        patches = self.patches.reshaped(shape, piece)
        return Pieces(patches, self.source[piece], self.viewers[piece], np.full(len(piece), np.nan))

    @property
    def count(self) -> Ints:
        return np.count_nonzero(self.viewers != NOBODY, axis=1)

    @property
    def is_blind(self) -> Bools:
        return self.viewers[:, -1] == NOBODY

    @property
    def seen(self) -> Pieces:
        return self.take(~self.is_blind)

    @property
    def blind(self) -> Pieces:
        return self.take(self.is_blind)

    def seen_parts_of(self, whole: Patches) -> Pieces:
        """The seen pieces, except that each patch that is seen all over stays whole, and names no viewer."""
        is_cut = np.bincount(self.source[self.is_blind], minlength=len(whole)) > 0
        return Pieces.joined([Pieces.whole(whole).take(~is_cut), self.take(is_cut[self.source] & ~self.is_blind)])

    def measures(self, plan: Plan) -> Floats:
        """As those of patches. A piece keeps its measure for as long as it is not cut."""
        unknown = np.flatnonzero(np.isnan(self._measure))
        if len(unknown):
            self._measure[unknown] = self.patches.take(unknown).measures(plan)
        return self._measure

    def gains(self, plan: Plan, viewer_count: int) -> Floats:
        """By viewer: the mean, over the depths, of the measure that it is credited with."""
        measure = self.measures(plan)
        return np.mean([sum_by(viewer + 1, measure, viewer_count + 1)[1:] for viewer in self.viewers.T], axis=0)

    def seen_alone(self, plan: Plan, viewer_count: int) -> Floats:
        """By viewer: the measure that no other sees. The depth must be at least 2."""
        once = self.take(self.count == 1)
        return sum_by(once.viewers[:, 0], once.measures(plan), viewer_count)
