"""Directions and distances that are given on the ground, as they are on the map."""

from __future__ import annotations

import numpy as np

from ...geometry.shapes.local_frames import transformed
from ...support.arrays import Floats, Ints
from .angles import TURN, angle_between, angle_of
from .tracks import Tracks


def metres_along(tracks: Tracks, xy: Floats, step: Floats) -> Floats:
    return np.hypot(*transformed(tracks.plan.ground.frames(xy), step).T)


def normals(tracks: Tracks, leg: Ints) -> Floats:
    """Steps to the left of the legs on the map, at a right angle on the ground."""
    start, end = tracks.legs.start[leg], tracks.legs.end[leg]
    frames = tracks.plan.ground.frames((start + end) / 2)
    return np.einsum("nki,nkj,nj->ni", frames, frames, end - start)[:, ::-1] * [-1, 1]


def field_angles(tracks: Tracks, track: Ints, xy: Floats) -> tuple[Floats, Floats]:
    """(The angle of the right edge of each track's field of view at these places, the width of the field)."""
    frames, degrees = tracks.plan.ground.frames(xy), tracks.optics.field_of_view[track]
    half = np.where(np.linalg.det(frames) < 0, -degrees, degrees) / 2  # a few CRSs are mirrored
    bearings = np.radians(np.nan_to_num(tracks.optics.azimuth[track]) + np.array([half, -half]))
    right, left = (np.einsum("nij,jn->ni", np.linalg.inv(frames), [np.sin(each), np.cos(each)]) for each in bearings)
    is_full = degrees == 360
    return np.where(is_full, 0.0, angle_of(right)), np.where(is_full, TURN, angle_between(right, left) % TURN)
