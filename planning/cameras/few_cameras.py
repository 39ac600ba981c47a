"""Designs of one or two cameras, which can all be tried. The annealing and the linear program are poor at those."""

from __future__ import annotations

import numpy as np

from ...support.arrays import Floats, Ints, largest_by
from ..setcover.partial import PartialCover
from .candidates import CameraOffer
from .goal import Cameras
from .problem import Problem
from .variations import by_position, nudged, variations

FEW_CAMERAS = 3  # in a design that one or two may beat
_SCALES = (1.0, 0.5, 0.25, 0.1)  # of the variations, by round
_NEAR_MISS, _MOST_POLISHED = 0.12, 24  # a share that a single camera lacks; models
_MARGINS = (0.0, 0.003, 0.01)  # shares by which the test points may flatter a choice
_MOST_PAIRED, _MOST_GROUPS = 1500, 20


def best_singles(problem: Problem, offer: CameraOffer, cost: float, seed: int) -> CameraOffer:
    """For the models under this cost that nearly do by themselves: the best camera of each, with its aim refined."""
    for number, scale in enumerate((*_SCALES, None)):
        cover = offer.cover(problem)
        lacking = 1 - problem.asked - (cover.covers @ cover.shares_by_row).toarray() - (1 - cover.missed([]))
        lacking = lacking.max(axis=1, initial=-1)
        best = largest_by(offer.cameras.model, -lacking)
        best = best[(cover.price[best] < cost) & (lacking[best] < _NEAR_MISS)]
        best = best[np.argsort(cover.price[best], kind="stable")]
        # Those come first that no cheaper model beats by much.
        behind = lacking[best].clip(0) - np.minimum.accumulate(lacking[best].clip(0))
        offer = offer.take(best[np.argsort(behind, kind="stable")[:_MOST_POLISHED]])
        if scale is None or not len(best):
            break
        near = Cameras.joined(
            [variations(problem, offer.cameras, scale, seed + number), nudged(problem.plan, offer.cameras)]
        )
        offer = offer.plus(CameraOffer.of(problem, near.take(by_position(near)), offer.points))
    return offer


class Pairs:
    """Every choice of one or two of the more promising columns, with how much more it misses than is allowed."""

    def __init__(self, cover: PartialCover, allowed: Floats) -> None:
        worth = cover.covers @ cover.shares[0].toarray()[0] / cover.price
        self._column, self._least = np.argsort(-worth, kind="stable")[:_MOST_PAIRED], allowed.min()
        unseen, price = 1 - cover.covers[self._column].toarray(), cover.price[self._column]
        self._is_alone = np.eye(len(price), dtype=bool)  # a column with itself
        self._price = np.where(self._is_alone, price, price[:, None] + price)
        self._excess = np.full(self._price.shape, -np.inf)
        for group, most in enumerate(allowed):
            row = cover.shares[group]
            own = unseen[:, row.indices]
            self._excess = np.maximum(self._excess, (own * row.data.astype(np.float32)) @ own.T - most)

    @staticmethod
    def suit(cover: PartialCover, count: int) -> bool:
        """For improving on a design of so many cameras."""
        return count <= FEW_CAMERAS and cover.need.max(initial=0) == 1 and cover.shares.shape[0] <= _MOST_GROUPS

    def _columns(self, pair: int) -> Ints:
        return np.unique(self._column[list(divmod(pair, len(self._column)))])

    def enough(self, cost: float) -> list[Ints]:
        """The cheapest under this cost that miss no more than is allowed, and then some with a margin."""
        found = {}
        for margin in _MARGINS:
            pair = np.flatnonzero((self._excess <= 1e-9 - min(margin, self._least / 2)) & (self._price < cost))
            if len(pair):
                best = pair[np.lexsort((self._excess.flat[pair], self._price.flat[pair]))[0]]
                found[best] = self._columns(best)
        return list(found.values())

    def nearest(self, cost: float) -> list[int]:
        """The two under this cost that lack least, if there are any."""
        excess = np.where((self._price < cost) & ~self._is_alone, self._excess, np.inf)
        return self._columns(int(excess.argmin())).tolist() if excess.min() < np.inf else []
