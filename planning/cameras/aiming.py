"""The catalogue's models at their mounting height: which lenses are worth trying, and how they are aimed."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...support.arrays import Bools, Floats, Ints, ragged_ranges, uniform
from ..optics.lenses import CHORD_DEPTH, Optics
from ..site.locations import Locations, openings
from ..site.plan import Plan
from ..site.scene import Scene
from .goal import Cameras, Catalogue

_ZOOM_STEP, _MOST_ZOOMS, _MOST_LENSES = 1.45, 5, 20
_TURNS_PER_FIELD = (6, 4)  # azimuths on offer differ by this part of the field of view: with one lens, with several
_LEAST_TURN, _MOST_TURN = 1.0, (15.0, 24.0)  # degrees
# Tilts, in half heights of the picture below the furthest target. The second has that target at the picture's top.
_TILTS = np.array([0.35, 0.97, 2.6, 4.2])
_TALL_PICTURE = 15.0  # degrees of half height from which a flatter tilt sees a markedly wider floor
_NEAR = 0.3  # of the furthest distance; a steeper tilt is tried while the picture starts further out
_DEGREES = 0.5  # settings are multiples of this, unless a view has to lie along a wall
_OTHER_MODEL = 0.3  # the share of variations that try another model


def centred(count: int, seed: int) -> Floats:
    """From -1 to 1, and more often small than large."""
    draws = 2 * uniform(count, seed) - 1
    return draws * np.abs(draws)


@dataclass(frozen=True)
class MountedModels:
    plan: Plan
    catalogue: Catalogue
    height: float
    scene: Scene
    densities: Floats  # those that are asked for somewhere, ascending

    def radii(self, optics: Optics) -> Floats:
        """(Camera, density): the metres within which it surely sees, although arcs are drawn as chords."""
        return np.column_stack([optics.radius(self.scene, each) for each in self.densities]) * CHORD_DEPTH

    @cached_property
    def lenses(self) -> tuple[Ints, Optics]:
        """(Model, optics) at a few zooms, less each lens that another one beats in width, reach and price."""
        catalogue = self.catalogue
        ratio = catalogue.widest / catalogue.narrowest
        steps = np.minimum(np.ceil(np.log(ratio) / np.log(_ZOOM_STEP)), _MOST_ZOOMS - 1).astype(np.int64)
        model, step = ragged_ranges(np.zeros_like(steps), steps + 1)
        width = catalogue.widest[model] / ratio[model] ** (step / np.maximum(steps[model], 1))
        optics = catalogue.optics(model, np.where(step > 0, np.floor(width / _DEGREES) * _DEGREES, width), self.height)
        merits = np.column_stack([-catalogue.price[model], optics.field_of_view, _tallness(optics), self.radii(optics)])
        kept: list[int] = []
        for lens in np.lexsort(-merits.T[::-1]).tolist():
            if not (merits[kept] >= merits[lens]).all(axis=1).any():
                kept.append(lens)
        chosen = np.array(kept)[self._a_few(merits[kept])]
        return model[chosen], optics.take(chosen)

    def _a_few(self, merits: Floats) -> Ints:
        """Of a long catalogue: the best in each respect, the best for their price, and some at every price."""
        if len(merits) <= _MOST_LENSES:
            return np.arange(len(merits))
        area = merits[:, 1] * np.minimum(merits[:, 3], 50) ** 2
        by_price = [part[area[part].argmax()] for part in np.array_split(np.arange(len(merits)), _MOST_LENSES // 2)]
        bargains = np.argsort(area / merits[:, 0])[: _MOST_LENSES // 3]
        return np.unique(np.concatenate([merits.argmax(axis=0), bargains, by_price]))

    @cached_property
    def reach(self) -> Floats:
        """By density: the metres that the furthest-seeing lens reaches."""
        return self.radii(self.lenses[1]).max(axis=0)

    @cached_property
    def nearest(self) -> float:
        """The metres within which no camera sees, as it would look down too steeply."""
        return float(self.lenses[1].nearest(self.scene)[0]) / CHORD_DEPTH

    def aimed(self, locations: Locations, furthest: Floats, level: Ints) -> tuple[Ints, Cameras]:
        """(Location, camera): each lens at a few tilts, with azimuths a small turn apart.

        Each location has targets up to `furthest` metres away, and the least density among them is `densities[level]`.
        """
        model, lenses = self.lenses
        location, lens = np.nonzero(self._worth_trying(furthest))
        far = np.minimum(self.radii(lenses)[lens, level[location]], furthest[location])
        setting, tilt = self._tilts(lenses.take(lens), far)
        location, lens = location[setting], lens[setting]
        optics = replace(lenses.take(lens), tilt=tilt)
        middle, size = openings(self.plan, locations)
        setting, azimuth = _azimuths(_ground_width(optics), middle[location], size[location], len(model) > 1)
        location = location[setting]
        return location, Cameras(
            locations.take(location), replace(optics.take(setting), azimuth=azimuth), model[lens[setting]]
        )

    def _worth_trying(self, furthest: Floats) -> Bools:
        """(Location, lens). Not if one as wide and no dearer sees as far, up to the `furthest` target there."""
        model, lenses = self.lenses
        price, width, tall = self.catalogue.price[model], lenses.field_of_view, _tallness(lenses)
        is_rival = np.triu((price[:, None] <= price) & (width[:, None] >= width) & (tall[:, None] >= tall), 1)
        radii = self.radii(lenses)
        # For each pair, the least distance at which the first sees less far than the second.
        falls_behind = np.where(radii[:, None] < radii, radii[:, None], np.inf).min(axis=2)
        return furthest[:, None] > np.where(is_rival, falls_behind, -1.0).max(axis=0)

    def _tilts(self, optics: Optics, far: Floats) -> tuple[Ints, Floats]:
        """(Lens, tilt), ascending by lens."""
        drop, half = optics.drop(self.scene)[:, None], optics.half_vertical[:, None]
        tilts = np.degrees(np.arctan2(np.abs(drop), far[:, None])) + half * _TILTS
        is_useful = np.ones(tilts.shape, dtype=bool)
        is_useful[:, 0] = half[:, 0] > _TALL_PICTURE
        is_useful[:, 2:] = tilts[:, 1:-1] + half < np.degrees(np.arctan2(np.abs(drop), _NEAR * far[:, None]))
        is_tilted = optics.is_pinhole[:, None] & (drop != 0)
        lens, step = np.nonzero(np.where(is_tilted, is_useful, np.arange(len(_TILTS)) == 0))
        return lens, (np.floor(np.minimum(tilts, 90) / _DEGREES) * _DEGREES * np.sign(drop) * is_tilted)[lens, step]

    def varied(self, cameras: Cameras, scale: float, seed: int) -> Cameras:
        """Each turned, tilted and zoomed at random, and some as another model. A `scale` of 1 is a bold change."""
        count, old, catalogue = len(cameras), cameras.optics, self.catalogue
        other = (uniform(count, seed) * len(catalogue) / _OTHER_MODEL).astype(np.int64)
        model = np.where(other < len(catalogue), other, cameras.model)
        zoom = np.exp(centred(count, seed + 1) * np.where(model == cameras.model, 0.4 * scale, 0.6))
        optics = catalogue.optics(model, _rounded(old.field_of_view * zoom), self.height)
        drop = optics.drop(self.scene)
        tilt = old.tilt + np.sign(drop) * 0.7 * (optics.half_vertical - old.half_vertical * old.is_pinhole)
        tilt += centred(count, seed + 2) * scale * optics.half_vertical * 0.7
        optics.tilt = np.where(
            optics.is_pinhole & (drop != 0), np.clip(_rounded(tilt) * np.sign(drop), 0, 90) * np.sign(drop), 0
        )
        width = _ground_width(optics)
        turn = centred(count, seed + 3) * (scale * np.minimum(width, 120) / 3 + np.abs(width - _ground_width(old)) / 2)
        middle, size = openings(self.plan, cameras.locations)
        play = np.where(size < 360, np.maximum(size - width, 0), 360.0) * (width < 360)
        optics.azimuth = _within(_rounded(old.azimuth + turn), middle, play)
        return Cameras(cameras.locations, optics, model)


def _tallness(optics: Optics) -> Floats:
    return np.where(optics.is_pinhole, optics.half_vertical, 90.0)


def _rounded(degrees: Floats) -> Floats:
    return np.round(degrees / _DEGREES) * _DEGREES


def _within(azimuth: Floats, middle: Floats, play: Floats) -> Floats:
    """The nearest azimuth in an angle of `play` round the `middle`."""
    off_middle = (azimuth - middle + 180) % 360 - 180
    return np.where(np.abs(off_middle) <= play / 2, azimuth, middle + np.sign(off_middle) * play / 2) % 360 % 360


def _ground_width(optics: Optics) -> Floats:
    """The degrees between the sides of the view on the ground, which close in as a pinhole is tilted."""
    tilted = 2 * np.degrees(np.arctan(optics.half_width * np.cos(np.radians(optics.tilt))))
    return np.where(optics.is_pinhole, tilted, optics.field_of_view)


def _azimuths(width: Floats, middle: Floats, size: Floats, is_coarse: bool) -> tuple[Ints, Floats]:
    """(Setting, azimuth). At a wall, the view's `width` stays inside the free angle, which has this `size`."""
    turn = np.clip(np.where(width < 15, 60, width) / _TURNS_PER_FIELD[is_coarse], _LEAST_TURN, _MOST_TURN[is_coarse])
    turn = np.minimum(turn, np.maximum(0.8 * width, _LEAST_TURN))
    play = np.where(size < 360, np.maximum(size - width, 0), 360 - turn) * (width < 360)
    count = np.ceil(play / turn - 1e-6).astype(np.int64) + 1
    setting, index = ragged_ranges(np.zeros_like(count), count)
    first = np.where(size < 360, middle - play / 2, 0.0)
    azimuth = first[setting] + index * (play / np.maximum(count - 1, 1))[setting]
    is_inner = (index > 0) & (index < count[setting] - 1) & (turn[setting] > 4 * _DEGREES)
    return setting, np.where(is_inner, _rounded(azimuth), azimuth) % 360 % 360
