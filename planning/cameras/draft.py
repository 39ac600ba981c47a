"""A design while it is searched for: its new cameras with their models, and what each group still misses."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy import sparse

from ...support.arrays import Floats, Ints, find_sorted, incidence
from ..coverage.design import Design
from ..coverage.pieces import NOBODY, Pieces
from .goal import Cameras
from .points import TestPoints
from .problem import EXACT_ENOUGH, Problem


@dataclass(frozen=True)
class Draft:
    """The existing cameras have the design's first numbers."""

    problem: Problem
    design: Design
    _added: Cameras  # also those that have gone since

    @classmethod
    def of_existing(cls, problem: Problem, empty: Design) -> Draft:
        return cls(problem, empty.plus(problem.existing), Cameras.none())

    @cached_property
    def numbers(self) -> Ints:
        """Of the new cameras, which are those of their first heads."""
        numbers = self.design.numbers[len(self.problem.existing) :]
        return numbers[self.design.sight.first_head[numbers] == numbers]

    @cached_property
    def cameras(self) -> Cameras:
        """The new ones."""
        return self._added.take(self._added.heads.camera[self.numbers - len(self.problem.existing)])

    @cached_property
    def cost(self) -> float:
        return float(self.problem.catalogue.price[self.cameras.model].sum())

    @cached_property
    def _blind(self) -> Pieces:
        return self.design.pieces.blind

    def _shares(self, pieces: Pieces, patch: Ints) -> sparse.csr_matrix:
        return self.problem.shares(patch, pieces.measures(self.problem.plan))

    @cached_property
    def missed(self) -> Floats:
        """The share of each group that is not covered."""
        return self._shares(self._blind, self._blind.source) @ np.ones(len(self._blind))

    def meets(self, allowed: Floats) -> bool:
        return bool((self.missed <= allowed + EXACT_ENOUGH).all())

    def blind_points(self, counts: tuple[int, int], seed: int, after_existing: bool = False) -> TestPoints:
        """Test points in the blind spots. They need what is lacking now, or what was lacking `after_existing`."""
        blind = self._blind
        lacks = (blind.viewers == NOBODY) | (after_existing & (blind.viewers >= len(self.problem.existing)))
        return self.problem.test_points(blind.patches, blind.source, lacks.sum(axis=1), counts, seed)

    def gains(self) -> Floats:
        """By new camera: what it is credited with."""
        return self.design.pieces.gains(self.problem.plan, len(self.design.sight))[self.numbers]

    def plus(self, cameras: Cameras) -> Draft:
        design = self.design.plus(cameras.observers(self.problem.existing.scene))
        return Draft(self.problem, design, Cameras.joined([self._added, cameras])) if len(cameras) else self

    def without(self, numbers: Ints) -> Draft:
        return replace(self, design=self.design.without(numbers))

    def losses(self, numbers: Ints) -> sparse.csr_matrix:
        """(Camera, group): the share that would be missed as well without each of these, which ascend."""
        design, pieces = self.design, self.design.pieces
        own = pieces.take(np.isin(pieces.viewers, numbers).any(axis=1) & ~pieces.is_blind)
        lost = design.sight.cut(
            Pieces.whole(own.patches),
            design.demand.level[own.source],
            np.arange(len(design.sight)),
            lambda piece, camera: design.is_present[camera] & (camera > own.viewers[piece, -1]),
            design.progress,
        ).blind
        place = find_sorted(numbers, own.viewers[lost.source].ravel()).reshape(len(lost), own.viewers.shape[1])
        piece, depth = np.nonzero(place >= 0)
        needs = incidence(piece, place[piece, depth], (len(lost), len(numbers)))
        return (self._shares(lost, own.source[lost.source]) @ needs).T.tocsr()
