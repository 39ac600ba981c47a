"""A *frame* is the 2 x 2 matrix that turns a step on the map into metres east and north, at one place."""

from __future__ import annotations

import numpy as np

from ...support.arrays import Floats


def transformed(frames: Floats, steps: Floats) -> Floats:
    """Each step through its own frame."""
    return frames[:, :, 0] * steps[:, :1] + frames[:, :, 1] * steps[:, 1:]


def determinants(frames: Floats) -> Floats:
    return frames[:, 0, 0] * frames[:, 1, 1] - frames[:, 0, 1] * frames[:, 1, 0]


def metres_per_map_unit(frames: Floats) -> Floats:
    """In the direction in which it is most."""
    (a, b), (c, d) = frames.transpose(1, 2, 0)
    return (np.hypot(a + d, b - c) + np.hypot(a - d, b + c)) / 2


def map_units_per_metre(frames: Floats) -> Floats:
    """In the direction in which it is most."""
    return metres_per_map_unit(frames) / np.abs(determinants(frames))
