"""The catalogue's models at their mounting heights: which lenses are worth trying, and how they are aimed."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...support.arrays import Bools, Floats, Ints, ragged_ranges
from ..optics.lenses import CHORD_DEPTH, NARROWEST_FISHEYE, LensKind, Optics
from ..site.needs import SightNeed
from ..site.plan import Plan
from .goal import Catalogue

_ZOOM_STEP, _MOST_ZOOMS, _LENSES_AT_A_TIME = 1.45, 5, 20
_TURNS_PER_FIELD = (6, 4)  # azimuths on offer differ by this part of the field of view: with one lens, with several
_LEAST_TURN, _MOST_TURN = 1.0, (15.0, 24.0)  # degrees
# Tilts, in half heights of the picture below the furthest target. The second has that target at the picture's top.
_TILTS = np.array([0.35, 0.97, 2.6, 4.2])
_TALL_PICTURE = 15.0  # degrees of half height from which a flatter tilt sees a markedly wider floor
_NEAR = 0.3  # of the furthest distance; a steeper tilt is tried while the picture starts further out
_OFF_THE_WALL = 1.0  # degrees that an azimuth keeps from a wall before it is rounded
_CORRIDOR = 25.0  # degrees; where most targets lie within this of one bearing, a camera is also tried upright


class Prospects(NamedTuple):
    """What there is to see from a position, of one grade."""

    height: Floats
    grade: Ints
    furthest: Floats  # metres
    middle: Floats  # with `size`: the angle that holds the targets
    size: Floats
    opening: Floats  # (n, 2) the middle and the size of the free angle
    spread: Floats  # degrees from their mean bearing at which the usual target lies


@dataclass(frozen=True)
class MountedModels:
    """A *grade* is a density at a target height. The rest of a need does not depend on the lens or its aim."""

    plan: Plan
    catalogue: Catalogue
    usable: Ints  # the models that are worth buying
    heights: Floats  # at which cameras go somewhere, ascending
    needs: Sequence[SightNeed]

    @cached_property
    def grade(self) -> Ints:
        """By need, in the order of density."""
        pairs = [(need.density, need.scene.target_height) for need in self.needs]
        return np.unique(pairs, axis=0, return_inverse=True)[1].ravel()

    @cached_property
    def grades(self) -> list[SightNeed]:
        return [self.needs[first] for first in np.unique(self.grade, return_index=True)[1]]

    @cached_property
    def target_heights(self) -> Floats:
        return np.array([need.scene.target_height for need in self.grades])

    def radii(self, optics: Optics) -> Floats:
        """(Camera, grade): the metres within which it surely sees, although arcs are drawn as chords."""
        return np.column_stack([optics.radius(need.scene, need.density) for need in self.grades]) * CHORD_DEPTH

    @cached_property
    def lenses(self) -> tuple[Ints, Optics]:
        """(Model, optics) at a few zooms, less each lens that another one beats in width, reach and price."""
        catalogue, height = self.catalogue, self.heights[-1]
        ratio = catalogue.widest / catalogue.narrowest
        steps = np.minimum(np.ceil(np.log(ratio) / np.log(_ZOOM_STEP)), _MOST_ZOOMS - 1).astype(np.int64)
        place, step = ragged_ranges(np.zeros_like(self.usable), steps[self.usable] + 1)
        model = self.usable[place]
        width = catalogue.widest[model] / ratio[model] ** (step / np.maximum(steps[model], 1))
        optics = catalogue.optics(model, np.where(step > 0, np.floor(width), width), height)
        # A wide lens of no stated type is a fisheye only while it points straight down.
        is_wide = (optics.field_of_view >= NARROWEST_FISHEYE) & (optics.field_of_view < 360)
        overhead = np.flatnonzero(is_wide & np.isin(optics.kind, (LensKind.PLAIN, LensKind.FISHEYE)))
        model = np.append(model, model[overhead])
        optics = Optics.joined([optics, replace(optics.take(overhead), tilt=np.full(len(overhead), 90.0))])
        merits = np.column_stack([-catalogue.price[model], *self._shapes(model, optics), self._longest_radii(optics)])
        kept: list[int] = []
        for lens in np.lexsort(-merits.T[::-1]).tolist():
            if not (merits[kept] >= merits[lens]).all(axis=1).any():
                kept.append(lens)
        return model[kept], optics.take(kept)

    def _shapes(self, model: Ints, optics: Optics) -> list[Floats]:
        """A lens with no less of each takes in no less. Pictures of different kinds cannot be compared."""
        tall = np.where(optics.has_picture, optics.vertical_angle, 180)
        kinds = [optics.is_panoramic * optics.has_picture, optics.is_fisheye * optics.has_picture, optics.tilt == 90]
        heads = self.catalogue.heads[model] * 1.0
        return [optics.field_of_view, heads, tall, *(sign * kind for kind in kinds for sign in (1.0, -1.0))]

    def _radii_by_height(self, optics: Optics) -> Floats:
        return np.array([self.radii(replace(optics, height=np.full(len(optics), each))) for each in self.heights])

    def _longest_radii(self, optics: Optics) -> Floats:
        return self._radii_by_height(optics).max(axis=0)

    @property
    def turns(self) -> int:
        """So many helpings hold every lens."""
        return 1 if len(self.lenses[0]) <= _LENSES_AT_A_TIME else 1 - len(self.lenses[0]) // -_LENSES_AT_A_TIME

    def _helping(self, turn: int) -> Ints:
        """Some of the lenses. The first has the best in each respect, the best for their price, and some at every
        price. The others have all in turn.
        """
        (model, lenses), turn = self.lenses, turn % self.turns
        every, price, radii = np.arange(len(model)), self.catalogue.price[model], self._longest_radii(lenses)
        if turn or self.turns == 1:
            return every[max(turn - 1, 0) :: max(self.turns - 1, 1)]
        area = lenses.field_of_view * self.catalogue.heads[model] * np.minimum(radii[:, 0], 50) ** 2
        by_price = [part[area[part].argmax()] for part in np.array_split(every, _LENSES_AT_A_TIME // 2)]
        best = np.column_stack([-price, *self._shapes(model, lenses), radii]).argmax(axis=0)
        return np.unique(np.concatenate([best, np.argsort(-area / price)[: _LENSES_AT_A_TIME // 3], by_price]))

    @cached_property
    def reach(self) -> Floats:
        """(Height, grade): the metres that the furthest-seeing lens reaches."""
        return self._radii_by_height(self.lenses[1]).max(axis=1)

    @cached_property
    def nearest(self) -> Floats:
        """(Height, need): the metres within which no camera sees, as it would look down too steeply."""
        optics = Optics.of(np.zeros(len(self.heights)), 360.0, 0.0, height=self.heights)
        return np.column_stack([optics.nearest(need.scene) for need in self.needs]) / CHORD_DEPTH

    def aimed(self, prospects: Prospects, turn: int) -> tuple[Ints, Ints, Optics]:
        """(Prospect, model, the optics of one head): each lens at a few tilts, with azimuths a small turn apart."""
        some = self._helping(turn)
        models, lenses = self.lenses[0][some], self.lenses[1].take(some)
        prospect, lens = np.nonzero(self._worth_trying(models, lenses, prospects.furthest))
        is_narrow = (prospects.spread < _CORRIDOR) & (prospects.height > 0)
        turned = np.flatnonzero(is_narrow[prospect] & may_turn(self.catalogue, models)[lens])
        is_upright = np.arange(len(lens) + len(turned)) >= len(lens)
        prospect, lens = np.append(prospect, prospect[turned]), np.append(lens, lens[turned])
        optics = self.catalogue.optics(models[lens], lenses.field_of_view[lens], prospects.height[prospect], is_upright)
        optics.tilt, grade = lenses.tilt[lens], prospects.grade[prospect]
        far = np.minimum(self.radii(optics)[np.arange(len(lens)), grade], prospects.furthest[prospect])
        setting, tilt = _tilts(optics, (optics.height - self.target_heights[grade]) * (optics.height > 0), far)
        prospect, lens, optics = prospect[setting], lens[setting], replace(optics.take(setting), tilt=tilt)
        angle = prospects.middle[prospect], prospects.size[prospect]
        setting, azimuth = _azimuths(ground_width(optics), *angle, len(models) > 1)
        optics = replace(optics.take(setting), azimuth=azimuth)
        return prospect[setting], models[lens[setting]], settable(optics, *prospects.opening[prospect[setting]].T)

    def _worth_trying(self, model: Ints, lenses: Optics, furthest: Floats) -> Bools:
        """(Prospect, lens). Not if one as wide and no dearer sees as far, up to the `furthest` target there."""
        merits = np.column_stack([-self.catalogue.price[model], *self._shapes(model, lenses)])
        is_rival, radii = np.triu((merits[:, None] >= merits).all(axis=2), 1), self._radii_by_height(lenses)
        # For each pair, the least distance at which the first sees less far than the second.
        falls_behind = np.where(radii[:, :, None] < radii[:, None], radii[:, :, None], np.inf).min(axis=(0, 3))
        return furthest[:, None] > np.where(is_rival, falls_behind, -1.0).max(axis=0)


def may_turn(catalogue: Catalogue, model: Ints) -> Bools:
    """Whether it can stand upright, and is then a plain lens with a taller picture."""
    return catalogue.may_turn[model] & (catalogue.aspect[model] > 1) & (catalogue.widest[model] < NARROWEST_FISHEYE)


def settable(optics: Optics, middle: Floats, size: Floats) -> Optics:
    """In whole degrees, and facing into the free angle that has this `middle` and `size`: an azimuth also says on which
    side of a wall a camera is. In the plane, a view may keep the very azimuth that lays its edge along a wall.
    """
    optics = replace(optics, tilt=np.round(optics.tilt))
    play = np.where(size < 360, np.maximum(size - 2 * _OFF_THE_WALL, 0), 360.0) * optics.needs_azimuth
    azimuth = within(optics.azimuth, middle, play)
    azimuth = np.where((optics.height > 0) | (azimuth != optics.azimuth), np.round(azimuth), azimuth)
    tilt = optics.tilt * (optics.has_picture | optics.is_overhead) + 0.0
    return replace(optics, azimuth=azimuth % 360 % 360, tilt=tilt)


def within(azimuth: Floats, middle: Floats, play: Floats) -> Floats:
    """The nearest azimuth in an angle of `play` round the `middle`."""
    off_middle = (azimuth - middle + 180) % 360 - 180
    return np.where(np.abs(off_middle) <= play / 2, azimuth, middle + np.sign(off_middle) * play / 2)


def ground_width(optics: Optics) -> Floats:
    """The degrees between the sides of the view on the ground, which close in as a pyramid is tilted."""
    half = np.tan(np.radians(np.minimum(optics.field_of_view, 180) / 2))
    tilted = 2 * np.degrees(np.arctan(half * np.cos(np.radians(optics.tilt))))
    is_flat = optics.has_picture & (optics.field_of_view < 180) & ~optics.is_panoramic
    return np.where(optics.needs_azimuth, np.where(is_flat, tilted, optics.field_of_view), 360.0)


def _tilts(optics: Optics, drop: Floats, far: Floats) -> tuple[Ints, Floats]:
    """(Lens, tilt), ascending by lens. One that points straight down stays so."""
    half, fall = optics.vertical_angle[:, None] / 2, np.abs(drop)[:, None]
    tilts = np.degrees(np.arctan2(fall, far[:, None])) + half * _TILTS
    is_useful = np.ones(tilts.shape, dtype=bool)
    is_useful[:, 0] = half[:, 0] > _TALL_PICTURE
    is_useful[:, 2:] = tilts[:, 1:-1] + half < np.degrees(np.arctan2(fall, _NEAR * far[:, None]))
    is_tilted = (optics.has_picture & (optics.field_of_view < 360) & (optics.tilt < 90))[:, None] & (fall != 0)
    lens, step = np.nonzero(np.where(is_tilted, is_useful, np.arange(len(_TILTS)) == 0))
    steepest = np.where(optics.field_of_view < NARROWEST_FISHEYE, 90, 89)[:, None]
    tilts = np.where(is_tilted, np.floor(np.minimum(tilts, steepest)) * np.sign(drop)[:, None], optics.tilt[:, None])
    return lens, tilts[lens, step]


def _azimuths(width: Floats, middle: Floats, size: Floats, is_coarse: bool) -> tuple[Ints, Floats]:
    """(Setting, azimuth). The view's `width` stays inside the angle of this `size`, or else round it."""
    turn = np.clip(np.where(width < 15, 60, width) / _TURNS_PER_FIELD[is_coarse], _LEAST_TURN, _MOST_TURN[is_coarse])
    turn = np.minimum(turn, np.maximum(0.8 * width, _LEAST_TURN))
    play = np.where(size < 360, np.maximum(size - width, 0), 360 - turn) * (width < 360)
    count = np.ceil(play / turn - 1e-6).astype(np.int64) + 1
    setting, index = ragged_ranges(np.zeros_like(count), count)
    first = np.where(size < 360, middle - play / 2, 0.0)
    azimuth = first[setting] + index * (play / np.maximum(count - 1, 1))[setting]
    is_inner = (index > 0) & (index < count[setting] - 1) & (turn[setting] > 2)
    return setting, np.where(is_inner, np.round(azimuth), azimuth)
