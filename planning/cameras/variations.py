"""Candidates that differ a little from given cameras, in position and in aim."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...geometry.shapes.vertices import merge_points
from ...support.arrays import Floats, Ints, first_rows, ragged_ranges, stable_order, uniform
from ..site.locations import openings
from ..site.plan import Plan
from .aiming import ground_width, may_turn, settable, within
from .goal import Cameras, Heads
from .points import by_nearness
from .problem import Problem

_MOVES, _AIMS = 4, 6  # for each camera: other positions, and ways to aim it at each
_MOST_VARIED = 400  # of a larger design, each round takes another part
_FEWEST_MOVES = 40  # in all
_NUDGES = [
    (0, 0),
    *((side * turn, 0) for side in (-1, 1) for turn in (1, 3, 7, 15, 30)),
    (0, 1),
    (0, -1),
    (0, -3),
    (0, -8),
]
_OTHER_MODEL, _OTHER_FORMAT = 0.3, 0.05  # the shares of variations that try another model, or turn the picture


def centred(count: int, seed: int) -> Floats:
    """From -1 to 1, and more often small than large."""
    draws = 2 * uniform(count, seed) - 1
    return draws * np.abs(draws)


def variations(problem: Problem, cameras: Cameras, scale: float, seed: int) -> Cameras:
    """A `scale` of 1 is a bold change."""
    if not len(cameras):
        return cameras
    some = np.roll(by_nearness(cameras.locations.xy), -seed * _MOST_VARIED)[:_MOST_VARIED]
    cameras, strides = cameras.take(some), _strides(problem, cameras)[some]
    is_aimed = (problem.catalogue.narrowest < 360).any() or len(problem.models.usable) > 1
    moves = max(_MOVES if is_aimed else _AIMS * _MOVES, _FEWEST_MOVES // len(cameras))
    camera = np.repeat(np.arange(len(cameras)), moves)
    step = centred(2 * len(camera), 10 * seed).reshape(-1, 2) * (scale * strides)[camera, None]
    step *= np.abs(centred(len(camera), 10 * seed + 1))[:, None] ** 0.5
    space = problem.plan.space[cameras.locations.triangle[camera]]
    moved, locations = problem.stands.nearest(cameras.locations.xy[camera] + step, space, np.abs(step).max(axis=1))
    nearby = Cameras.joined([cameras, replace(cameras.take(camera[moved]), locations=locations)])
    aims = np.repeat(np.arange(len(nearby)), _AIMS if is_aimed else 1)
    return _reset(problem, nearby.take(aims), problem.heights(nearby.locations)[aims], scale, 10 * seed + 2)


def nudged(plan: Plan, cameras: Cameras) -> Cameras:
    """Each only turned, or only tilted, by a few set angles."""
    some = np.arange(len(cameras))
    cameras = cameras.take(np.repeat(some, len(_NUDGES)))
    (turn, tilt), optics = np.tile(_NUDGES, (len(some), 1))[cameras.heads.camera].T, cameras.heads.optics
    tilt = np.where(optics.needs_azimuth, np.clip(optics.tilt + tilt, -89, 89), optics.tilt)
    optics = replace(optics, azimuth=np.round(optics.azimuth + turn), tilt=tilt)
    middle, size = (each[cameras.heads.camera] for each in openings(plan, cameras.locations))
    return replace(cameras, heads=Heads(settable(optics, middle, size)))


def _reset(problem: Problem, cameras: Cameras, height: Floats, scale: float, seed: int) -> Cameras:
    """Each turned, tilted and zoomed at random, and some as another model."""
    catalogue, had = problem.catalogue, np.diff(cameras.heads.offsets)
    usable = problem.models.usable
    other = (uniform(len(cameras), seed) * len(usable) / _OTHER_MODEL).astype(np.int64)
    models = np.where(other < len(usable), usable[other % len(usable)], cameras.model)
    camera, head = ragged_ranges(np.zeros_like(models), catalogue.heads[models])
    old, count = cameras.heads.optics.take(cameras.heads.offsets[camera] + head % had[camera]), len(camera)
    model, is_same = models[camera], (models == cameras.model)[camera]
    # The heads of a multi-sensor seldom all gain by a change at once.
    scales = scale * (uniform(count, seed + 4) * catalogue.heads[model] < 1.5)
    is_upright = old.is_upright ^ (uniform(count, seed + 5) < _OTHER_FORMAT * (1 + 3 * old.is_upright))
    is_upright &= may_turn(catalogue, model) & (height[camera] > 0)
    zoom = np.exp(centred(count, seed + 1) * np.where(is_same, 0.4 * scales, 0.6))
    width = np.round(np.where(old.is_upright, old.vertical_angle, old.field_of_view) * zoom)
    optics = catalogue.optics(model, width, height[camera], is_upright)
    optics.head[:], half = head, optics.vertical_angle / 2
    side = np.sign(old.tilt + 0.1 * optics.drop(problem.models.grades[0].scene))
    tilt = np.abs(old.tilt) + 0.7 * (half - old.vertical_angle / 2 * old.has_picture)
    tilt = side * np.clip(tilt + centred(count, seed + 2) * scales * half * 0.7, 0, 90)
    optics.tilt = np.where(optics.field_of_view < 360, np.where(is_same & ~old.needs_azimuth, old.tilt, tilt), 0)
    width = ground_width(optics)
    turn = centred(count, seed + 3) * (scales * np.minimum(width, 120) / 3 + np.abs(width - ground_width(old)) / 2)
    middle, size = (each[camera] for each in openings(problem.plan, cameras.locations))
    # In the plane, nothing is gained by looking at the wall. A raised camera sees furthest and nearest on its axis.
    play = np.where(size < 360, np.maximum(size - width * (optics.height == 0), 0), 360.0)
    optics.azimuth = within(np.round(old.azimuth + turn + head // had[camera] * had[camera] * width), middle, play)
    return Cameras(models, cameras.locations, Heads(settable(optics, middle, size)))


def _strides(problem: Problem, cameras: Cameras) -> Floats:
    """By camera, in map units: about the size of the floor that falls to it."""
    plan, triangle = problem.plan, cameras.locations.triangle
    space = plan.space[triangle]
    size = np.sqrt(np.bincount(plan.space, plan.mesh.areas())[space] / np.bincount(space)[space])
    return 0.7 * np.minimum(size, problem.usual_reach / np.sqrt(plan.area_scale)[plan.floor[triangle]])


def by_position(cameras: Cameras) -> Ints:
    """An order in which cameras at one position follow each other, and near positions mostly do."""
    order = by_nearness(cameras.locations.xy)
    position = merge_points(cameras.locations.xy)[1]
    return stable_order(first_rows(position[order], len(order))[position])
