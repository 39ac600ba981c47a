"""Candidates that differ a little from given cameras, in position and in aim."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...geometry.shapes.vertices import merge_points
from ...support.arrays import Floats, Ints, first_rows, stable_order
from .aiming import centred
from .goal import Cameras
from .points import by_nearness
from .problem import Problem

_MOVES, _AIMS = 8, 7  # for each camera: other positions, and ways to aim it at each
_MOST_VARIED = 400  # of a larger design, each round takes another part
_FEWEST_MOVES = 40  # in all


def variations(problem: Problem, cameras: Cameras, scale: float, seed: int) -> Cameras:
    """A `scale` of 1 is a bold change."""
    if not len(cameras):
        return cameras
    strides = _strides(problem, cameras)
    if len(cameras) > _MOST_VARIED:
        some = np.roll(by_nearness(cameras.locations.xy), -seed * _MOST_VARIED)[:_MOST_VARIED]
        cameras, strides = cameras.take(some), strides[some]
    is_aimed = (problem.catalogue.narrowest < 360).any() or len(problem.catalogue) > 1
    moves = max(_MOVES if is_aimed else 3 * _MOVES, _FEWEST_MOVES // len(cameras))
    camera = np.repeat(np.arange(len(cameras)), moves)
    step = centred(2 * len(camera), 10 * seed).reshape(-1, 2) * (scale * strides)[camera, None]
    step *= np.abs(centred(len(camera), 10 * seed + 1))[:, None] ** 0.5
    space = problem.plan.space[cameras.locations.triangle[camera]]
    moved, locations = problem.stands.nearest(cameras.locations.xy[camera] + step, space, np.abs(step).max(axis=1))
    nearby = Cameras.joined([cameras, replace(cameras.take(camera[moved]), locations=locations)])
    aims = np.repeat(np.arange(len(nearby)), _AIMS if is_aimed else 1)
    return problem.models.varied(nearby.take(aims), scale, 10 * seed + 2)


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
