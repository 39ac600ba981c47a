"""Choosing among designs of one price, by exchanging one camera at a time.

Fewer masks come first. Then comes the coverage that is left when each picture loses a margin, so that a camera may be
aimed a little wrongly; then how much lies in the middle of a picture; and then the least tilt.
"""

from __future__ import annotations

from dataclasses import replace
from itertools import product

import numpy as np
from scipy import sparse

from ...support.arrays import Floats, Ints, distinct_pairs, incidence, shuffled, sum_by
from ...support.progress import Deadline
from ..coverage.drawn_views import DrawnViews
from ..coverage.masks import masks_of, may_need_masks
from ..optics.lenses import DETECT_DENSITY, LensKind, Optics
from .candidates import CameraOffer, covers_of, sightings_at
from .completion import sightings_of
from .draft import Draft
from .goal import Cameras, Heads
from .points import TestPoints, by_nearness
from .positions import thinned
from .problem import EXACT_ENOUGH, MOST_POINTS, POINTS_PER_ZONE, Problem
from .variations import by_position, nudged, variations

_SCALES = (0.5, 1.0, 0.3, 0.2, 0.1)  # of the variations, by round
_POINTS_PER_CAMERA, _POINTS = 250, (2000, MOST_POINTS)
# Parts of a picture: (the shares of its width and height that are kept, degrees less on each side, weight).
_PARTS = ((1.0, 1.0, 0.0, 0.5), (1.0, 1.0, 2.5, 1.0), (0.5, 0.5, 0.0, 0.04), (0.1, 1.0, 0.0, 0.02))
_FOR_THE_MIDDLE = 0.15
# In shares of what the camera alone covers.
_PER_DEGREE_OF_TILT, _FOR_STANDING_UPRIGHT, _FOR_A_FRACTION, _PER_MASK, _LEAST_GAIN = 2e-4, 0.03, 0.03, 100.0, 1e-4
_RIVAL = 0.6  # of what a camera alone covers; one that covers less of that is not compared with it
_SPARED_SLACK = 0.7  # the share of a group's slack that a round may use up, as test points are not exact
_MASK_CHECKS, _MASKED_PER_ROUND, _POSITIONS_FOR_THE_MASKED = 6, 8, 60
_CAMERAS_PER_ROUND, _REPAIRS = 80, 3
_QUICK, _CONES_FOR_A_CAMERA, _SURE_ROUNDS = 600, 40, 2  # so little work gets these rounds whatever the time limit


def settled(base: Draft, draft: Draft, allowed: Floats, deadline: Deadline, is_only: bool = True) -> Draft:
    """No dearer, and missing no more than is `allowed`. `base` is the draft with no new cameras.

    A small design gets a few rounds whatever the deadline, if it `is_only` one, and not one task of many.
    """
    problem = draft.problem
    if not len(draft.cameras) or not (
        draft.cameras.heads.optics.needs_azimuth.any() or problem.demand.zones.private.any()
    ):
        return draft
    sure_rounds = _SURE_ROUNDS * is_only * (len(draft.cameras) * (_CONES_FOR_A_CAMERA + problem.view_size) < _QUICK)
    count, round_seconds = int(np.clip(_POINTS_PER_CAMERA * len(draft.cameras), *_POINTS)), 0.0
    helpings = np.array_split(by_nearness(draft.cameras.locations.xy), -(len(draft.cameras) // -_CAMERAS_PER_ROUND))
    for number, (scale, some) in enumerate(product(_SCALES, helpings)):
        left = deadline.left()
        if number >= sure_rounds and left <= round_seconds:
            break
        if not number:
            points = base.blind_points((count, 4 * POINTS_PER_ZONE), 0)
            masks = _mask_counts(problem, draft.cameras)
        exchange = _Exchange(draft, some, points, allowed, masks, scale, 1000 + number)
        draft, kept, doubtful = _checked(base, draft, exchange, allowed)
        points, masks = points.plus(doubtful), exchange.masks[kept]
        round_seconds = left - deadline.left()
    return draft


class _Exchange:
    """One round, for `some` cameras. The `pool` starts with the draft's, and `chosen` says what becomes of each."""

    def __init__(
        self, draft: Draft, some: Ints, points: TestPoints, allowed: Floats, masks: Floats, scale: float, seed: int
    ) -> None:
        problem, count = draft.problem, len(draft.cameras)
        self._problem, self._seed, self.chosen = problem, seed, np.arange(count)
        self._cover = CameraOffer.of(problem, draft.cameras, points).cover(problem)
        self._weight = self._cover.shares_by_row @ np.maximum(problem.urgency(count), EXACT_ENOUGH)
        self._slack = _SPARED_SLACK * np.maximum(allowed - draft.missed, 0)
        alone = self._cover.covers @ sparse.diags(self._weight * (self._cover.lack(self.chosen) == 0))
        others = Cameras.joined(
            [
                variations(problem, draft.cameras.take(some), scale, seed),
                nudged(problem.plan, draft.cameras.take(some)),
                *self._unmasked(points, alone, masks),
            ]
        )
        pool = Cameras.joined([draft.cameras, others.take(by_position(others))])
        sightings, position = sightings_at(problem, pool, points)
        covers = covers_of(problem, sightings, position, pool, points)
        used, self._rivals = self._rivals_among(covers, problem.catalogue.price[pool.model], alone)
        self.pool, self.no_points = pool.take(used), points.take(self.chosen[:0])
        parts = (_cropped(self.pool, *part[:3]) for part in _PARTS[1:])
        self._covers = [covers[used], *(covers_of(problem, sightings, position[used], each, points) for each in parts)]
        self.masks = np.where(may_need_masks(_drawn(problem, self.pool)), np.nan, 0)[self.pool.heads.offsets[:-1]]
        self.masks[:count] = masks
        self._lack = [points.need - np.bincount(each[:count].indices, minlength=len(points)) for each in self._covers]
        self._blemish = sum_by(self.pool.heads.camera, _blemishes(self.pool.heads.optics), len(self.pool))
        for camera in np.flatnonzero(np.diff(self._rivals.indptr)).tolist():
            problem.progress.check()
            self._exchange(camera, np.append(camera, self._rivals[camera].indices))

    def _unmasked(self, points: TestPoints, alone: sparse.csr_matrix, masks: Floats) -> list[Cameras]:
        """For some cameras that need a mask: many ways to see, from anywhere, what they alone see."""
        masked, found = np.flatnonzero(masks), []
        for camera in masked[shuffled(len(masked), self._seed)][:_MASKED_PER_ROUND].tolist():
            own = alone[camera].indices[alone[camera].data > 0]
            own_points = points.take(own[shuffled(len(own))[:_POINTS_PER_CAMERA]])
            sightings = sightings_of(self._problem, own_points)
            seen = np.bincount(sightings.location, minlength=len(sightings.locations))
            locations = sightings.locations.take(seen > _RIVAL * len(own_points))
            locations = thinned(self._problem.plan, locations, _POSITIONS_FOR_THE_MASKED)
            found.append(CameraOffer.at(self._problem, locations, own_points, only_best=False).cameras)
        return found

    def _rivals_among(
        self, covers: sparse.csr_matrix, price: Floats, alone: sparse.csr_matrix
    ) -> tuple[Ints, sparse.csr_matrix]:
        """(The draft's cameras and those that may stand in for one, the (camera, rival) pairs among them)."""
        taken_over, count = (covers @ alone.T).tocoo(), len(self.chosen)
        other, camera = taken_over.row, taken_over.col
        fits = taken_over.data > _RIVAL * (alone @ np.ones(alone.shape[1]))[camera]
        fits &= (price[other] <= price[camera]) & (other >= count)
        used = np.union1d(self.chosen, other[fits])
        return used, incidence(camera[fits], np.searchsorted(used, other[fits]), (count, len(used)))

    def _exchange(self, camera: int, options: Ints) -> None:
        """The first of the options is the camera itself."""
        decisive = []  # by part: the points that an option would make covered
        for covers, lack in zip(self._covers, self._lack):
            lack[covers[camera].indices] += 1
            decisive.append(covers[options])
            decisive[-1].data = 1.0 * (lack[decisive[-1].indices] == 1)
        # Its middle strip should show much, whoever else sees that.
        in_the_middle = self._covers[-1][options] @ self._weight / (self._covers[0][camera] @ self._weight + 1e-300)
        worth, by_group = np.array([each @ self._weight for each in decisive]), decisive[0] @ self._cover.shares_by_row
        group = np.unique(by_group.indices)
        loss = -by_group[:, group].toarray()
        loss -= loss[0]
        merit = (
            np.array(_PARTS)[:, 3] @ worth / max(worth[0, 0], 1e-300)
            + _FOR_THE_MIDDLE * in_the_middle
            - self._blemish[options]
        )
        merit[0] += _LEAST_GAIN
        best = self._best(options, np.where((loss <= self._slack[group] + 1e-12).all(axis=1), merit, -np.inf))
        self.chosen[camera], self._slack[group] = options[best], self._slack[group] - loss[best]
        for covers, lack in zip(self._covers, self._lack):
            lack[covers[options[best]].indices] -= 1

    def _best(self, options: Ints, merit: Floats) -> int:
        """Masks are slow to work out, so only a few options that may win are checked for them."""
        order = np.argsort(-merit, kind="stable")
        order = order[
            (merit[order] > merit[0] - _PER_MASK * self.masks[options[0]]) & np.isnan(self.masks[options[order]])
        ]
        some = order[np.union1d(np.arange(len(order))[:_MASK_CHECKS], shuffled(len(order), self._seed)[:_MASK_CHECKS])]
        self.masks[options[some]] = _mask_counts(self._problem, self.pool.take(options[some]))
        return int(np.nanargmax(merit - _PER_MASK * self.masks[options]))


def _checked(base: Draft, draft: Draft, exchange: _Exchange, allowed: Floats) -> tuple[Draft, Ints, TestPoints]:
    """(The new draft, its cameras in the pool, test points where it fell short).

    The computed coverage decides. Where a group falls short, the exchanges that cost it most are undone.
    """
    problem, old, chosen, found = draft.problem, np.arange(len(draft.cameras)), exchange.chosen, exchange.no_points
    for attempt in range(_REPAIRS):
        if (chosen == old).all():
            break
        new = base.plus(exchange.pool.take(chosen))
        if new.meets(allowed):
            return new, chosen, found
        points = new.blind_points((int(np.clip(20 * len(old), 300, MOST_POINTS)), POINTS_PER_ZONE), attempt, True)
        cover = CameraOffer.of(problem, draft.cameras, points).cover(problem)
        is_short = new.missed > allowed + EXACT_ENOUGH
        lost = cover.covers @ (cover.shares_by_row @ is_short) * (chosen != old)
        chosen = np.where(lost >= (np.median(lost[chosen != old]) if is_short[0] else 1e-300), old, chosen)
        found = found.plus(points.take(np.flatnonzero(cover.lack(old) <= 0)))
    return draft, old, found


def _cropped(cameras: Cameras, across: float, upward: float, margin: float) -> Cameras:
    """As sharp as they were, with only the middle of each picture."""
    optics = cameras.heads.optics
    kept = np.array([across * optics.field_of_view, upward * optics.vertical_angle])
    width, height = np.maximum(kept - 2 * margin, kept / 2)
    kind = np.select([optics.is_fisheye, optics.is_panoramic], [LensKind.FISHEYE, LensKind.PANORAMIC], optics.kind)
    is_whole = ~optics.needs_azimuth & (across < 1) | (optics.field_of_view == 360)
    width, height = np.where(is_whole, (optics.field_of_view, optics.vertical_angle), (width, height))
    optics = replace(optics, field_of_view=width, vfov=height, kind=kind, detect=optics.resolving / DETECT_DENSITY)
    return replace(cameras, heads=Heads(optics))


def _blemishes(optics: Optics) -> Floats:
    tilt = _PER_DEGREE_OF_TILT * np.abs(optics.tilt) * optics.needs_azimuth
    return tilt + _FOR_STANDING_UPRIGHT * optics.is_upright + _FOR_A_FRACTION * (optics.azimuth % 1 > 0)


def _drawn(problem: Problem, cameras: Cameras) -> DrawnViews:
    specification = problem.demand.specification
    return DrawnViews(problem.plan, cameras.observers(specification.scene), specification, problem.progress)


def _mask_counts(problem: Problem, cameras: Cameras) -> Floats:
    """How many private zones each sees into."""
    if not len(cameras) or not problem.demand.zones.private.any():
        return np.zeros(len(cameras))
    masks = masks_of(_drawn(problem, cameras))
    camera = cameras.heads.camera[masks.camera]
    return np.bincount(camera[distinct_pairs(camera, masks.zone)[0]], minlength=len(cameras)) * 1.0
